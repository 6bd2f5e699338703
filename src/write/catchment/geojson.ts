/** One feature for each catchment, with `total_2025`, `m_0_4_2025` and so on. */
import type { MultiPolygon, Polygon } from "geojson";
import type { CatchmentTable } from "../../catchment/types.js";
import type { Shape } from "../../grid/shape.js";
import { rounded } from "../../numbers.js";
import { TREND } from "../../result/result.js";
import { polygonsOfShape } from "../polygons.js";
import { RowLayout, recordOf, valuesOf } from "./rows.js";

export function* geoJsonPieces(table: CatchmentTable): Generator<string> {
  const { catchments, moments, columns } = table;
  const layout = new RowLayout(table);
  const endings = moments.map(({ year, scenario }) => (scenario === TREND ? `_${year}` : `_${year}_${scenario}`));
  const numberColumns = endings.flatMap((ending) => columns.map((column) => column + ending));
  const extraColumns = layout.extraColumns.map((name) => (numberColumns.includes(name) ? `source_${name}` : name));
  const names = ["site", "radius_m", ...layout.factColumns, ...numberColumns, ...extraColumns];
  yield '{"type":"FeatureCollection","features":[';
  for (const [index, catchment] of catchments.entries()) {
    const { name, radius = null, shape } = catchment;
    const numbers = moments.flatMap((_, moment) => valuesOf(table, index, moment));
    const properties = recordOf(names, [
      name,
      radius,
      ...layout.factsOf(catchment),
      ...numbers,
      ...layout.extrasOf(catchment),
    ]);
    const feature = { type: "Feature", properties, geometry: shape.length > 0 ? geometryOf(shape) : null };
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
