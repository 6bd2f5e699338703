import { cellOf } from "../grid/grid.js";
import { boxOfKey, codeOfKey } from "../grid/mesh-code.js";
import type { Result } from "../mesh/result.js";
import { withScratch } from "../simd/scratch.js";
import { ValueColumns } from "../write/columns.js";
import { rounded } from "../write/table.js";
import type { Cell, Estimate } from "./api.js";
import { boundsOf } from "./places.js";

/** From a row of an output, whose columns start with `total`, the ages, `total_low` and `total_high`. */
export function estimateOf(year: number, columns: readonly string[], values: readonly number[]): Estimate {
  const low = columns.indexOf("total_low");
  return { year, total: values[0], low: values[low], high: values[low + 1], people: values.slice(1, low) };
}

/** A cell's numbers, as the CSV has them. Null where the result has no such cell. */
export function describeCell(result: Result, key: number): Cell | null {
  const { info, grid } = result;
  const cell = cellOf(grid, key);
  if (cell < 0) return null;
  const cells = { from: cell, to: cell + 1 };
  const { imputed, zoneErrors, zones } = result.facts(cells);
  const municipalities = Array.from({ length: zones.starts[1] - zones.starts[0] }, (_, at) => zones.starts[0] + at)
    .sort((one, other) => zones.shares[other] - zones.shares[one])
    .map((at) => info.zones[zones.indexes[at]])
    .map(({ name, code }) => name || code)
    .filter(Boolean);
  const years = info.years.map((year): Estimate => {
    const columns = new ValueColumns(info, "five", year);
    const values = withScratch(() =>
      Array.from(columns.cellTable(result.people(year, cells), zoneErrors, 1), (value) => rounded(value)),
    );
    return estimateOf(year, columns.names, values);
  });
  const mesh = String(codeOfKey(key, grid.perKm));
  return { mesh, bounds: boundsOf(boxOfKey(key, grid.perKm)), municipalities, imputed: imputed[0] === 1, years };
}
