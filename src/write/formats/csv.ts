/** One row for each feature and slice, or for each feature. */
import { codeOfCell } from "../../grid/coarse.js";
import { rangesOf } from "../../grid/grid.js";
import { sum } from "../../population/arithmetic.js";
import { packLabels, putCountLines } from "../../simd/counts.js";
import { dirtyScratch } from "../../simd/scratch.js";
import { type Label, labelOf, NUMBER_BYTES, putLabel, putText, putWhole } from "../bytes.js";
import { CountWriter, countLabels } from "../counts.js";
import { isGrid, type Layer, type Tag, tableColumns } from "../layer/layer.js";
import { csvField } from "../table.js";
import { type BlockFormat, longest, wideBlocks } from "./block-format.js";

/** For one unit of a string's length. */
const MOST_UTF8_BYTES = 3;

export function csvFormat(layer: Layer): BlockFormat {
  const { places, tags, keyColumns, slices, leadingTags = 0 } = layer;
  const fields = (values: readonly Tag[]): string => values.map((value) => `,${csvField(value)}`).join("");
  const head = tableColumns(layer).map(csvField).join();
  const texts = {
    openings: layer.tagRows.map((row) => fields(row.slice(0, leadingTags))),
    keys: slices.map((slice) => fields(keyColumns.map((key) => slice[key] ?? null))),
    endings: layer.tagRows.map((row) => `${fields(row.slice(leadingTags))}\n`),
  };
  const [openingOf, keyOf, endingOf] = Object.values(texts).map(labelsOnDemand);
  const [packedKeys, packedEndings] = [texts.keys.map((key) => packLabels([key])), packLabels(texts.endings)];
  const commas = countLabels(
    layer.numberColumns.map(() => ","),
    "",
  );
  const isLong = keyColumns.length > 0;
  const longBlocks: BlockFormat["blocks"] = (size) =>
    slices.flatMap((_, slice) => rangesOf(layer.count, size).map((features) => ({ ...features, slice })));
  return {
    // Without a byte order mark Excel garbles Japanese.
    head: `${/\P{ASCII}/u.test(head + Object.values(texts).join()) ? "\ufeff" : ""}${head}\n`,
    tail: "",
    featureBytes: tableColumns(layer).length * NUMBER_BYTES + sum(Object.values(texts).map(longest)) * MOST_UTF8_BYTES,
    blocks: isLong ? longBlocks : wideBlocks(layer),
    write({ slice = 0, from, to }, view) {
      const tables = (isLong ? [slice] : [...slices.keys()]).map((each) => layer.numbers(each, { from, to }));
      const counts = tables.map((table) => new CountWriter(view, table, commas));
      const putRow = (start: number, row: number): number => {
        const feature = from + row;
        let at = isGrid(places)
          ? putWhole(view, start, codeOfCell(places.keys[feature], places.perKm))
          : putLabel(view, putText(view, start, places.codes[feature]), openingOf(tags[feature]));
        at = putLabel(view, at, keyOf(slice));
        for (let index = 0; index < counts.length; index++) at = counts[index].put(at, row);
        return putLabel(view, at, endingOf(tags[feature]));
      };
      // Nearly all of a national file is such rows.
      if (isLong && isGrid(places)) {
        const codes = codesOf(places.keys.subarray(from, to), places.perKm);
        const own = { codes, key: packedKeys[slice], tags: tags.subarray(from, to), endings: packedEndings };
        return putCountLines({ text: view, table: tables[0], ...own }, putRow);
      }
      let at = 0;
      for (let row = 0; row < to - from; row++) at = putRow(at, row);
      return at;
    },
  };
}

function codesOf(keys: Int32Array, perKm: number): Float64Array {
  const codes = dirtyScratch(Float64Array, keys.length);
  for (let cell = 0; cell < keys.length; cell++) codes[cell] = codeOfCell(keys[cell], perKm);
  return codes;
}

/** All Japan has thousands of endings, and few rows that are written with one of these. */
function labelsOnDemand(texts: readonly string[]): (index: number) => Label {
  const labels = new Array<Label>(texts.length);
  return (index) => {
    labels[index] ??= labelOf(texts[index]);
    return labels[index];
  };
}
