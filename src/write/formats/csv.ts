/** One row for each feature and slice, or for each feature. */
import { codeOfCell } from "../../grid/coarse.js";
import { type Range, rangesOf } from "../../grid/grid.js";
import { type Label, labelOf, NUMBER_BYTES, putLabel, putText, putWhole } from "../bytes.js";
import { CountWriter, countLabels } from "../counts.js";
import { isGrid, type Layer, type Tag, tableColumns } from "../layer/layer.js";
import { csvField } from "../table.js";
import { type BlockFormat, longest, wideBlocks } from "./block-format.js";

export function csvFormat(layer: Layer): BlockFormat {
  const { keyColumns, slices, leadingTags = 0 } = layer;
  const fields = (values: readonly Tag[]): string => values.map((value) => `,${csvField(value)}`).join("");
  const head = tableColumns(layer).map(csvField).join();
  const texts = {
    openings: layer.tagRows.map((row) => fields(row.slice(0, leadingTags))),
    keys: slices.map((slice) => fields(keyColumns.map((key) => slice[key] ?? null))),
    endings: layer.tagRows.map((row) => `${fields(row.slice(leadingTags))}\n`),
  };
  const [openings, keys, endings] = Object.values(texts).map((own) => own.map(labelOf));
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
    featureBytes: tableColumns(layer).length * NUMBER_BYTES + longest(openings) + longest(keys) + longest(endings),
    blocks: isLong ? longBlocks : wideBlocks(layer),
    write({ slice = 0, from, to }, view) {
      const counts: CountWriter[] = [];
      for (const each of isLong ? [slice] : slices.keys())
        counts.push(new CountWriter(view, layer.numbers(each, { from, to }), commas));
      return putRows(view, layer, { from, to }, { openings, key: keys[slice], counts, endings });
    },
  };
}

interface RowPieces {
  readonly openings: readonly Label[];
  readonly key: Label;
  readonly counts: readonly CountWriter[];
  readonly endings: readonly Label[];
}

function putRows(
  view: DataView,
  { places, tags }: Layer,
  { from, to }: Range,
  { openings, key, counts, endings }: RowPieces,
): number {
  let at = 0;
  for (let feature = from; feature < to; feature++) {
    at = isGrid(places)
      ? putWhole(view, at, codeOfCell(places.keys[feature], places.perKm))
      : putLabel(view, putText(view, at, places.codes[feature]), openings[tags[feature]]);
    at = putLabel(view, at, key);
    for (let index = 0; index < counts.length; index++) at = counts[index].put(at, feature - from);
    at = putLabel(view, at, endings[tags[feature]]);
  }
  return at;
}
