/** Coordinates that are not JGD degrees: plane rectangular metres, and the Tokyo datum, which lies 400 m off. */
import { refusal } from "../../errors.js";
import type { Shape } from "../../grid/shape.js";

const TOKYO_DATUM = /DATUM\["(D_)?Tokyo/i;
const TOKYO_WKT = geographicWkt("Tokyo", '"Bessel 1841",6377397.155,299.1528128');
const JGD_WKT = geographicWkt("JGD", '"GRS 1980",6378137,298.257222101');
/** EPSG's three-parameter shift from Tokyo to JGD2000, good to about 9 m on the main islands. */
export const TOKYO_DEGREES = "+proj=longlat +ellps=bessel +towgs84=-146.414,507.337,680.507";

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

/** The EPSG code of UTM zone 51 on WGS 84, JGD2011, JGD2000 and the Tokyo datum, and how many zones follow it. */
const FIRST_UTM_ZONES = [
  [32651, JGD_WKT, 6],
  [6688, JGD_WKT, 5],
  [3097, JGD_WKT, 5],
  [3092, TOKYO_WKT, 5],
] as const;
const WEB_MERCATOR = "+proj=merc +a=6378137 +b=6378137 +lat_ts=0 +lon_0=0 +units=m +nadgrids=@null";

function mercatorWkt(geographic: string, north: number, east: number, scale: number, easting: number): string {
  const origin = { latitude_of_origin: north, central_meridian: east };
  const parameters = Object.entries({ ...origin, scale_factor: scale, false_easting: easting, false_northing: 0 });
  const list = parameters.map(([name, value]) => `PARAMETER["${name}",${value}]`);
  return `PROJCS["zone",${geographic},PROJECTION["Transverse_Mercator"],${list},UNIT["metre",1]]`;
}

export function isTokyoDatum(wkt: string): boolean {
  return TOKYO_DATUM.test(wkt);
}

export function isProjected(wkt: string): boolean {
  return /PROJCS|PROJCRS|\+proj=merc/i.test(wkt);
}

export function needsConversion(wkt: string): boolean {
  return isProjected(wkt) || isTokyoDatum(wkt);
}

/** For the `crs` member of older GeoJSON. */
export function projectionOfCrs(crs: string, file: string): string | undefined {
  const epsg = /EPSG\D*(?:[\d.]+[:/])?(\d{4,6})\b/i.exec(crs)?.[1];
  return epsg === undefined ? undefined : projectionOfEpsg(Number(epsg), file);
}

/** What `converterFrom` takes, or undefined for degrees that need no conversion. */
export function projectionOfEpsg(epsg: number, file: string): string | undefined {
  if ([4326, 4612, 6668, 4979, 6697].includes(epsg)) return undefined;
  if (epsg === 4301) return TOKYO_WKT;
  if ([3857, 3785, 102100, 900913].includes(epsg)) return WEB_MERCATOR;
  for (const [first, geographic] of FIRST_ZONES) {
    const zone = ZONES[epsg - first];
    if (zone) return mercatorWkt(geographic, zone[0], zone[1] + zone[2] / 60, 0.9999, 0);
  }
  for (const [first, geographic, count] of FIRST_UTM_ZONES)
    if (epsg >= first && epsg < first + count)
      return mercatorWkt(geographic, 0, 123 + 6 * (epsg - first), 0.9996, 500_000);
  throw refusal("boundaries.unknownEpsg", { epsg }, { file });
}

/** Returns a function that converts a shape in place. */
export async function converterFrom(wkt: string, file: string): Promise<(shape: Shape) => void> {
  const { default: proj4 } = await import("proj4");
  const unreadable = refusal("boundaries.unknownPrj", { file });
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
