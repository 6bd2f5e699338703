/** A result as a layer. */
import type { Range } from "../../grid/grid.js";
import { type Result, TREND } from "../../result/result.js";
import { dirtyScratch, withScratch } from "../../simd/scratch.js";
import { unpackShape } from "../../stored/layout.js";
import { type Amounts, cellAmounts, summedAmounts } from "./amounts.js";
import { type ColumnChoice, columnsOf } from "./columns.js";
import type { Areas, Features } from "./features.js";
import { isGrid, type Layer, type Outlines, type Slice, wideColumns } from "./layer.js";

/** What to show of a result. It is plain data, and cheap to send to a worker. */
export interface View {
  readonly features: Features;
  readonly years: readonly number[];
  readonly scenarios: readonly string[];
  readonly columns: ColumnChoice;
}

export function resultLayer(result: Result, { features, years, scenarios, columns }: View): Layer {
  const { members, places, tagging } = features;
  const isMlit = columns.style === "mlit";
  const { groups, elderly } = columnsOf(result, columns, !members);
  const numberColumns = groups.flatMap(({ names }) => names);
  const amountsOf = members ? summedAmounts(result, members) : cellAmounts(result);
  const suffixOf = (scenario: string): string => (scenarios.length === 1 || scenario === TREND ? "" : `_${scenario}`);
  const slices = years.flatMap((year) =>
    scenarios.map((scenario) => ({ year, scenario, suffix: `_${year}${suffixOf(scenario)}` })),
  );

  function tableOf({ year, scenario }: Required<Slice>, range: Range): Float64Array {
    const [count, stride] = [range.to - range.from, numberColumns.length];
    const known = new Map<string, Amounts>();
    const amounts = (quantity: string, of = year): Amounts => {
      const found = known.get(`${of}/${quantity}`) ?? amountsOf({ quantity, scenario, year: of }, range);
      known.set(`${of}/${quantity}`, found);
      return found;
    };
    const sheet = { year, count, table: dirtyScratch(Float64Array, count * stride), stride, amounts };
    let first = 0;
    for (const group of groups) {
      withScratch(() => group.fill(sheet, first));
      first += group.names.length;
    }
    return sheet.table;
  }

  const ours = [
    "year",
    "scenario",
    "geometry",
    "geom",
    "bbox",
    "fid",
    ...numberColumns,
    ...wideColumns({ slices, numberColumns }),
  ];
  const named = distinctNames(ours, isMlit ? MLIT_NAMES : new Map());
  return {
    ...tagging,
    count: tagging.tags.length,
    places: isGrid(places) ? places : outlinesOf(places),
    codeColumn: named(isGrid(places) ? "mesh" : "municipality"),
    tagColumns: tagging.tagColumns.map((column) => ({ ...column, name: named(column.name) })),
    slices,
    keyColumns: isMlit ? [] : result.scenarios.length > 1 ? ["year", "scenario"] : ["year"],
    numberColumns,
    elderlyColumns: elderly,
    isDifference: columns.difference,
    numbers(slice, range) {
      const table = tableOf(slices[slice], range);
      if (!columns.difference) return table;
      const trend = tableOf({ ...slices[slice], scenario: TREND }, range);
      for (let at = 0; at < table.length; at++) table[at] -= trend[at];
      return table;
    },
  };
}

const MLIT_NAMES = new Map([
  ["mesh", "MESH_ID"],
  ["municipality", "SHICODE"],
]);

/** A town's own attribute may have a name that is taken. Databases take no heed of case. */
function distinctNames(taken: readonly string[], renamed: ReadonlyMap<string, string>): (name: string) => string {
  const used = new Set(taken.map((name) => name.toLowerCase()));
  return (given) => {
    let name = renamed.get(given) ?? given;
    while (used.has(name.toLowerCase())) name = `source_${name}`;
    used.add(name.toLowerCase());
    return name;
  };
}

function outlinesOf({ codes, outlines }: Areas): Outlines {
  const shapeOf = (feature: number): Outlines["shapes"][number] =>
    outlines ? unpackShape(outlines.words.subarray(outlines.starts[feature], outlines.starts[feature + 1])) : [];
  return { codes, shapes: codes.map((_, feature) => shapeOf(feature)) };
}
