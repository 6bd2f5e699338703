/** One row for each feature and year, or for each feature. */
import { codeOfCell } from "../grid/coarse.js";
import { rangesOf } from "../grid/grid.js";
import { type BlockFormat, longest, wideBlocks } from "./block-format.js";
import { type Label, labelOf, NUMBER_BYTES, putLabel, putText, putWhole } from "./bytes.js";
import { CountWriter, countLabels } from "./counts.js";
import { isGrid, type Layer, wideColumns } from "./layer/layer.js";
import { csvField } from "./table.js";

export function csvFormat(layer: Layer): BlockFormat {
  const { rowPerYear } = layer;
  const numbers = rowPerYear ? ["year", ...layer.numberColumns] : wideColumns(layer);
  const head = [layer.codeColumn, ...numbers, ...layer.tagColumns.map(({ name }) => name)].map(csvField).join();
  const endingTexts = layer.tagRows.map((row) => `${row.map((tag) => `,${csvField(tag)}`).join("")}\n`);
  const endings = endingTexts.map(labelOf);
  const commas = countLabels(
    layer.numberColumns.map(() => ","),
    "",
  );
  const blocksByYear: BlockFormat["blocks"] = (size) =>
    layer.years.flatMap((year) => rangesOf(layer.count, size).map((features) => ({ ...features, year })));
  return {
    // Without a byte order mark Excel garbles Japanese.
    head: `${/\P{ASCII}/u.test(head + endingTexts.join()) ? "\ufeff" : ""}${head}\n`,
    tail: "",
    featureBytes: (numbers.length + 1) * NUMBER_BYTES + longest(endings),
    blocks: rowPerYear ? blocksByYear : wideBlocks(layer),
    write({ year, from, to }, view) {
      const counts: CountWriter[] = [];
      for (const each of rowPerYear ? [year] : layer.years)
        counts.push(new CountWriter(view, layer.numbers(each, { from, to }), commas));
      return putRows(view, layer, from, to, labelOf(rowPerYear ? `,${year}` : ""), counts, endings);
    },
  };
}

function putRows(
  view: DataView,
  { places, tags }: Layer,
  from: number,
  to: number,
  year: Label,
  counts: readonly CountWriter[],
  endings: readonly Label[],
): number {
  let at = 0;
  for (let feature = from; feature < to; feature++) {
    at = isGrid(places)
      ? putWhole(view, at, codeOfCell(places.keys[feature], places.perKm))
      : putText(view, at, places.codes[feature]);
    at = putLabel(view, at, year);
    for (let index = 0; index < counts.length; index++) at = counts[index].put(at, feature - from);
    at = putLabel(view, at, endings[tags[feature]]);
  }
  return at;
}
