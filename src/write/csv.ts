/** One row for each feature and year, or for each feature. */
import { codeOfCell } from "../grid/coarse.js";
import { rangesOf } from "../grid/grid.js";
import { type BlockFormat, longest, wideBlocks } from "./block-format.js";
import { labelOf, NUMBER_BYTES, putLabel, putText, putWhole } from "./bytes.js";
import { CountWriter } from "./counts.js";
import { isGrid, type Layer, wideColumns } from "./layer/layer.js";
import { csvField } from "./table.js";

export function csvFormat(layer: Layer): BlockFormat {
  const { places, rowPerYear, tags } = layer;
  const numbers = rowPerYear ? ["year", ...layer.numberColumns] : wideColumns(layer);
  const head = [layer.codeColumn, ...numbers, ...layer.tagColumns.map(({ name }) => name)].map(csvField).join();
  const endingTexts = layer.tagRows.map((row) => `${row.map((tag) => `,${csvField(tag)}`).join("")}\n`);
  const endings = endingTexts.map(labelOf);
  const blocksByYear: BlockFormat["blocks"] = (size) =>
    layer.years.flatMap((year) => rangesOf(layer.count, size).map((features) => ({ ...features, year })));
  return {
    // Without a byte order mark Excel garbles Japanese.
    head: `${/\P{ASCII}/u.test(head + endingTexts.join()) ? "\ufeff" : ""}${head}\n`,
    tail: "",
    featureBytes: (numbers.length + 1) * NUMBER_BYTES + longest(endings),
    blocks: rowPerYear ? blocksByYear : wideBlocks(layer),
    write({ year, from, to }, view) {
      const fillers = (rowPerYear ? [year] : layer.years).map((each) => layer.numbers(each, { from, to }));
      const yearLabel = labelOf(rowPerYear ? `,${year}` : "");
      const counts = new CountWriter(
        view,
        layer.numberColumns.map(() => ","),
        "",
      );
      let at = 0;
      for (let feature = from; feature < to; feature++) {
        at = isGrid(places)
          ? putWhole(view, at, codeOfCell(places.keys[feature], places.perKm))
          : putText(view, at, places.codes[feature]);
        at = putLabel(view, at, yearLabel);
        for (let index = 0; index < fillers.length; index++) {
          fillers[index](feature - from, counts.values);
          at = counts.put(at);
        }
        at = putLabel(view, at, endings[tags[feature]]);
      }
      return at;
    },
  };
}
