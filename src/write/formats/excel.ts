/** A layer as one sheet, with the rows and columns of its CSV. */
import { writeFileSync } from "node:fs";
import { rangesOf } from "../../grid/grid.js";
import { withScratch } from "../../simd/scratch.js";
import { codeOfFeature, type Layer, tableColumns } from "../layer/layer.js";
import { encodeWorkbook, type Value } from "../workbook.js";
import { thousandthsOf } from "./dictionary.js";
import type { LayerJob } from "./job.js";

const ROWS_AT_ONCE = 2048;

export async function writeExcel({ layer, output }: LayerJob): Promise<void> {
  const { keyColumns, leadingTags = 0 } = layer;
  const frozenColumns = 1 + leadingTags + keyColumns.length;
  const formats = [
    ...new Array(frozenColumns),
    ...(keyColumns.length > 0 ? [0] : layer.slices).flatMap(() => layer.numberColumns.map(formatOf)),
  ];
  writeFileSync(
    output.draft,
    encodeWorkbook([{ name: "meshpop", columns: tableColumns(layer), rows: rowsOf(layer), formats, frozenColumns }]),
  );
}

/** Counts are shown whole. */
function formatOf(column: string): string {
  return /_pct$/.test(column) ? "0.0" : /^RT|_per_|_chance$/.test(column) ? "0.00" : "#,##0";
}

function* rowsOf(layer: Layer): Generator<Value[]> {
  const { keyColumns, slices, leadingTags = 0 } = layer;
  const width = layer.numberColumns.length;
  const all = [...slices.keys()];
  for (const shown of keyColumns.length > 0 ? all.map((slice) => [slice]) : [all]) {
    const keys = keyColumns.map((key) => slices[shown[0]][key] ?? null);
    for (const { from, to } of rangesOf(layer.count, ROWS_AT_ONCE)) {
      const tables = shown.map((slice) =>
        withScratch(() => layer.numbers(slice, { from, to }).map((value) => thousandthsOf(value) / 1000)),
      );
      for (let feature = from; feature < to; feature++) {
        const tags = layer.tagRows[layer.tags[feature]];
        const numbers = tables.flatMap((table) => [
          ...table.subarray((feature - from) * width, (feature - from + 1) * width),
        ]);
        yield [
          codeOfFeature(layer, feature),
          ...tags.slice(0, leadingTags),
          ...keys,
          ...numbers,
          ...tags.slice(leadingTags),
        ];
      }
    }
  }
}
