/** A result as a layer. */
import type { Range } from "../../grid/grid.js";
import type { Result, ResultInfo } from "../../mesh/result.js";
import type { Sparse } from "../../mesh/weights.js";
import { unpackShape } from "../../stored/layout.js";
import { type AgeDetail, ValueColumns } from "../columns.js";
import type { Features } from "./features.js";
import { type Layer, tableOfRows } from "./layer.js";
import { MlitColumns } from "./mlit.js";
import { type Sums, summer } from "./sums.js";

export const COLUMN_STYLES = ["meshpop", "mlit"] as const;
export type ColumnStyle = (typeof COLUMN_STYLES)[number];

/** What to show of a result. It is plain data, and cheap to send to a worker. */
export interface View extends Features {
  readonly years: readonly number[];
  readonly ages: AgeDetail;
  readonly columns: ColumnStyle;
  /** For a map of municipalities: each one's packed outline, from `starts[feature]` on. */
  readonly outlines?: { readonly starts: Int32Array; readonly words: Int32Array };
}

export function resultLayer(result: Result, view: View): Layer {
  const { info } = result;
  const { grid, members, tags, years, ages } = view;
  const mlit = view.columns === "mlit" ? new MlitColumns(info.classes, ages) : undefined;
  const tableOf = members ? sumTables(result, view, members, mlit) : cellTables(result, ages, mlit);
  return {
    count: tags.length,
    places: grid ?? outlinesOf(info, view),
    years,
    numberColumns: (mlit ?? new ValueColumns(info, ages, info.baseYear)).names,
    rowPerYear: !mlit,
    ...(grid ? cellTags(info, Boolean(mlit)) : zoneTags(info, Boolean(mlit))),
    tags,
    numbers: (year = info.baseYear, features) => tableOf(year, features),
  };
}

type Tables = (year: number, features: Range) => Float64Array;

function cellTables(result: Result, ages: AgeDetail, mlit?: MlitColumns): Tables {
  const byYear = new Map<number, ValueColumns>();
  return (year, cells) => {
    const people = result.people(year, cells);
    if (mlit) return mlit.table(people, cells.to - cells.from);
    const columns = byYear.get(year) ?? new ValueColumns(result.info, ages, year);
    byYear.set(year, columns);
    return columns.cellTable(people, result.facts(cells).zoneErrors, cells.to - cells.from);
  };
}

function sumTables(result: Result, { grid, tags, ages }: View, members: Sparse, mlit?: MlitColumns): Tables {
  let last: (Range & { sumsOf: (year: number) => Sums }) | undefined;
  const isWholeZone = (feature: number): boolean => !grid && !result.info.zones[tags[feature]].partial;
  return (year, { from, to }) => {
    if (last?.from !== from || last.to !== to) last = { from, to, sumsOf: summer(result, members, { from, to }) };
    const { people, intervals } = last.sumsOf(year);
    if (mlit) return mlit.table(people, to - from);
    const columns = new ValueColumns(result.info, ages, year);
    return tableOfRows(to - from, columns.names.length, (row, values) => {
      const halfWidth = isWholeZone(from + row) ? intervals[row].halfWidthOfWholeZone() : intervals[row].halfWidth();
      columns.fillSum(people, row, halfWidth, values);
    });
  };
}

function outlinesOf({ zones }: ResultInfo, { tags, outlines }: View): Layer["places"] {
  return {
    codes: Array.from(tags, (zone) => zones[zone].code),
    shapes: Array.from(tags, (_, feature) =>
      outlines ? unpackShape(outlines.words.subarray(outlines.starts[feature], outlines.starts[feature + 1])) : [],
    ),
  };
}

type Tags = Pick<Layer, "codeColumn" | "tagColumns" | "tagRows">;

const text = (name: string): Tags["tagColumns"][number] => ({ name, isText: true });
const flag = (name: string): Tags["tagColumns"][number] => ({ name, isText: false });

function cellTags({ zones, modelledAges }: ResultInfo, isMlit: boolean): Tags {
  return {
    codeColumn: isMlit ? "MESH_ID" : "mesh",
    tagColumns: [text(isMlit ? "SHICODE" : "municipality"), flag("imputed"), flag("ages_modelled")],
    tagRows: zones.flatMap(({ code }) => [0, 1].map((imputed) => [code, imputed, Number(modelledAges)])),
  };
}

function zoneTags({ zones, modelledAges }: ResultInfo, isMlit: boolean): Tags {
  return {
    codeColumn: isMlit ? "SHICODE" : "municipality",
    tagColumns: [text("name"), flag("partial"), flag("ages_modelled")],
    tagRows: zones.map(({ name, partial = false }) => [name, Number(partial), Number(modelledAges)]),
  };
}
