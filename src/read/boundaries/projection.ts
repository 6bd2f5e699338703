/** Coordinates that are not JGD degrees: plane rectangular metres, and the Tokyo datum, which lies 400 m off. */
import { InputError } from "../../errors.js";
import type { Shape } from "../../grid/shape.js";

const TOKYO_DATUM = /DATUM\["(D_)?Tokyo/i;
const TOKYO_WKT = 'GEOGCS["Tokyo",DATUM["Tokyo",SPHEROID["Bessel 1841",6377397.155,299.1528128]]]';
/** EPSG's three-parameter shift from Tokyo to JGD2000, good to about 9 m on the main islands. */
const TOKYO_DEGREES = "+proj=longlat +ellps=bessel +towgs84=-146.414,507.337,680.507";

export function isTokyoDatum(wkt: string): boolean {
  return TOKYO_DATUM.test(wkt);
}

export function needsConversion(wkt: string): boolean {
  return /PROJCS|PROJCRS/i.test(wkt) || isTokyoDatum(wkt);
}

/** For the `crs` member of older GeoJSON. */
export function projectionOfCrs(crs: string, file: string): string | undefined {
  const epsg = /EPSG\D*(?:[\d.]+[:/])?(\d{4,5})\b/i.exec(crs)?.[1];
  if (epsg === undefined || ["4326", "4612", "6668", "4979", "6697"].includes(epsg)) return undefined;
  if (epsg === "4301") return TOKYO_WKT;
  throw new InputError(
    `This GeoJSON is in EPSG:${epsg}, not in longitude and latitude.`,
    "Export it in EPSG:6668 or EPSG:4326, or as a Shapefile with its .prj.",
    { file },
  );
}

/** Returns a function that converts a shape in place. */
export async function converterFrom(wkt: string, file: string): Promise<(shape: Shape) => void> {
  const { default: proj4 } = await import("proj4");
  const unreadable = new InputError(
    "The coordinate system in this file's .prj is not known.",
    "Export it in EPSG:6668.",
    { file },
  );
  const steps: { forward(point: number[]): number[] }[] = [];
  try {
    // Under an unknown name the datum is left alone, and the shift below is the only one.
    const datumless = wkt.replace(/DATUM\["[^"]*"/i, 'DATUM["none"').replace(/,\s*(TOWGS84|AUTHORITY)\[[^\]]*\]/gi, "");
    if (/PROJCS|PROJCRS/i.test(wkt)) steps.push(proj4(datumless, "WGS84"));
    if (isTokyoDatum(wkt)) steps.push(proj4(TOKYO_DEGREES, "WGS84"));
  } catch {
    throw unreadable;
  }
  return (shape) => {
    try {
      for (const { points } of shape) {
        for (let at = 0; at < points.length; at += 2) {
          points.set(
            steps.reduce((point, step) => step.forward(point), [points[at], points[at + 1]]),
            at,
          );
        }
      }
    } catch {
      throw unreadable;
    }
  };
}
