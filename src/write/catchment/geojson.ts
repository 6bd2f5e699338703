/** One feature for each catchment, with `total_2025`, `m_0_4_2025` and so on. */
import type { MultiPolygon, Polygon } from "geojson";
import type { CatchmentTable } from "../../catchment/types.js";
import { type Shape, signedArea } from "../../grid/shape.js";
import { rounded } from "../table.js";
import { FACT_COLUMNS, factsOf, recordOf, valuesOf } from "./rows.js";

export function* geoJsonPieces(table: CatchmentTable): Generator<string> {
  const { catchments, years, columns } = table;
  const yearColumns = years.flatMap((year) => columns.map((column) => `${column}_${year}`));
  const names = ["site", "radius_m", ...FACT_COLUMNS, ...yearColumns];
  yield '{"type":"FeatureCollection","features":[';
  for (const [index, catchment] of catchments.entries()) {
    const values = years.flatMap((_, year) => valuesOf(table, index, year));
    const properties = recordOf(names, [
      catchment.name,
      catchment.radius ?? null,
      ...factsOf(catchment, table),
      ...values,
    ]);
    const feature = { type: "Feature", properties, geometry: geometryOf(catchment.shape) };
    yield `${index > 0 ? "," : ""}\n${JSON.stringify(feature)}`;
  }
  yield "\n]}\n";
}

/** Rings are closed, and wind as RFC 7946 asks. */
export function geometryOf(shape: Shape): Polygon | MultiPolygon {
  const polygons: number[][][][] = [];
  for (const { points, hole } of shape) {
    const ring = Array.from({ length: points.length / 2 }, (_, at) => [
      rounded(points[2 * at], 8),
      rounded(points[2 * at + 1], 8),
    ]);
    if (String(ring[0]) !== String(ring.at(-1))) ring.push(ring[0]);
    if (signedArea(points) > 0 === hole) ring.reverse();
    if (hole) polygons[polygons.length - 1].push(ring);
    else polygons.push([ring]);
  }
  return polygons.length === 1
    ? { type: "Polygon", coordinates: polygons[0] }
    : { type: "MultiPolygon", coordinates: polygons };
}
