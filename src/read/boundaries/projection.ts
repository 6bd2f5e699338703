/** Coordinates that are not JGD degrees: plane rectangular metres, and the Tokyo datum, which lies 400 m off. */
import { InputError } from "../../errors.js";
import type { Shape } from "../../grid/shape.js";

const TOKYO_DATUM = /DATUM\["(D_)?Tokyo/i;
const TOKYO_WKT = geographicWkt("Tokyo", '"Bessel 1841",6377397.155,299.1528128');
const JGD_WKT = geographicWkt("JGD", '"GRS 1980",6378137,298.257222101');
/** EPSG's three-parameter shift from Tokyo to JGD2000, good to about 9 m on the main islands. */
const TOKYO_DEGREES = "+proj=longlat +ellps=bessel +towgs84=-146.414,507.337,680.507";

/** The origins of the plane rectangular zones I to XIX: degrees north, and degrees and minutes east. */
const ZONES =
  `33 129 30, 33 131 0, 36 132 10, 33 133 30, 36 134 20, 36 136 0, 36 137 10, 36 138 30, 36 139 50, 40 140 50,
  44 140 15, 44 142 15, 44 144 15, 26 142 0, 26 127 30, 26 124 0, 26 131 0, 20 136 0, 26 154 0`
    .split(/,\s+/)
    .map((origin) => origin.split(" ").map(Number));
/** The EPSG code of zone I on JGD2011, JGD2000 and the Tokyo datum. */
const FIRST_ZONES = [
  [6669, JGD_WKT],
  [2443, JGD_WKT],
  [30161, TOKYO_WKT],
] as const;

function geographicWkt(datum: string, spheroid: string): string {
  return `GEOGCS["${datum}",DATUM["${datum}",SPHEROID[${spheroid}]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]]`;
}

function zoneWkt(geographic: string, [north, degrees, minutes]: readonly number[]): string {
  const origin = { latitude_of_origin: north, central_meridian: degrees + minutes / 60 };
  const parameters = Object.entries({ ...origin, scale_factor: 0.9999, false_easting: 0, false_northing: 0 });
  const list = parameters.map(([name, value]) => `PARAMETER["${name}",${value}]`);
  return `PROJCS["zone",${geographic},PROJECTION["Transverse_Mercator"],${list},UNIT["metre",1]]`;
}

export function isTokyoDatum(wkt: string): boolean {
  return TOKYO_DATUM.test(wkt);
}

export function isProjected(wkt: string): boolean {
  return /PROJCS|PROJCRS/i.test(wkt);
}

export function needsConversion(wkt: string): boolean {
  return isProjected(wkt) || isTokyoDatum(wkt);
}

/** For the `crs` member of older GeoJSON. */
export function projectionOfCrs(crs: string, file: string): string | undefined {
  const epsg = /EPSG\D*(?:[\d.]+[:/])?(\d{4,5})\b/i.exec(crs)?.[1];
  if (epsg === undefined || ["4326", "4612", "6668", "4979", "6697"].includes(epsg)) return undefined;
  if (epsg === "4301") return TOKYO_WKT;
  for (const [first, geographic] of FIRST_ZONES) {
    const zone = ZONES[Number(epsg) - first];
    if (zone) return zoneWkt(geographic, zone);
  }
  throw new InputError(
    `This GeoJSON is in EPSG:${epsg}, neither longitude and latitude nor a plane rectangular zone.`,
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
    // Under an unknown name the Tokyo datum is left alone, and the shift below is the only one.
    const bare = wkt.replace(/,\s*(TOWGS84|AUTHORITY)\[[^\]]*\]/gi, "").replace(/DATUM\["[^"]*"/i, 'DATUM["none"');
    if (isProjected(wkt)) steps.push(proj4(isTokyoDatum(wkt) ? bare : wkt, "WGS84"));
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
