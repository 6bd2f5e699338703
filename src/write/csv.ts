/** One row for each cell and year. */
import { rangesOf } from "../grid/grid.js";
import { codeOfKey } from "../grid/mesh-code.js";
import type { Result } from "../mesh/result.js";
import { mainZone } from "../mesh/weights.js";
import { labelOf, NUMBER_BYTES, putCount, putLabel, putWhole } from "./bytes.js";
import { type AgeDetail, ValueColumns } from "./columns.js";
import type { TextFormat } from "./text-format.js";

const COMMA = 44;

export function csvFormat(result: Result, ages: AgeDetail): TextFormat {
  const { info, grid } = result;
  const { names } = new ValueColumns(info, ages, info.baseYear);
  const values = new Float64Array(names.length);
  const endings = info.zones.flatMap(({ code }) =>
    [0, 1].map((imputed) => labelOf(`,${code},${imputed},${Number(info.modelledAges)}\n`)),
  );
  return {
    head: `mesh,year,${names.join()},municipality,imputed,ages_modelled\n`,
    tail: "",
    cellBytes: (names.length + 2) * NUMBER_BYTES,
    blocks: (size) =>
      info.years.flatMap((year) => rangesOf(grid.keys.length, size).map((cells) => ({ ...cells, year }))),
    write({ year = info.baseYear, ...cells }, view) {
      const columns = new ValueColumns(info, ages, year);
      const people = result.people(year, cells);
      const { zones, imputed, zoneErrors } = result.facts(cells);
      const yearLabel = labelOf(`,${year}`);
      let at = 0;
      for (let cell = 0; cell < cells.to - cells.from; cell++) {
        at = putLabel(view, putWhole(view, at, codeOfKey(grid.keys[cells.from + cell], grid.perKm)), yearLabel);
        columns.fill(people, cell, zoneErrors[cell], values);
        at = putLabel(view, putCounts(view, at, values), endings[2 * mainZone(zones, cell) + imputed[cell]]);
      }
      return at;
    },
  };
}

function putCounts(view: DataView, start: number, values: Float64Array): number {
  let at = start;
  for (let column = 0; column < values.length; column++) {
    view.setUint8(at, COMMA);
    at = putCount(view, at + 1, values[column]);
  }
  return at;
}
