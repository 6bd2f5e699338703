/** One feature for each catchment, with `total_2025`, `m_0_4_2025` and so on. */
import type { MultiPolygon, Polygon } from "geojson";
import type { CatchmentTable } from "../../catchment/types.js";
import type { Shape } from "../../grid/shape.js";
import { polygonsOfShape } from "../polygons.js";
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

function positionsOf(ring: readonly number[]): number[][] {
  return Array.from({ length: ring.length / 2 }, (_, at) => [rounded(ring[2 * at], 8), rounded(ring[2 * at + 1], 8)]);
}

export function geometryOf(shape: Shape): Polygon | MultiPolygon {
  const polygons = polygonsOfShape(shape).map((rings) => rings.map(positionsOf));
  return polygons.length === 1
    ? { type: "Polygon", coordinates: polygons[0] }
    : { type: "MultiPolygon", coordinates: polygons };
}
