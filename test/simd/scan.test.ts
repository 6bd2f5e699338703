import fc from "fast-check";
import { expect, it } from "vitest";
import { PlainRows } from "../../src/simd/scan.js";
import { withScratch } from "../../src/simd/scratch.js";
import * as twin from "./scan.twin.js";

const COLUMNS = [0, 1, 2, 3];

function plainRow(table, start) {
  const rows = new PlainRows(table);
  const next = rows.read(start);
  const others = COLUMNS.filter((column) => !table.countColumns.includes(column)).map((column) =>
    table.text.toString("latin1", rows.spans[2 * column], rows.spans[2 * column + 1]),
  );
  return next === 0 ? undefined : { next, counts: [...rows.counts], others };
}

it("reads a row, or declines it, as its twin does", () => {
  const field = fc.oneof(
    { weight: 8, arbitrary: fc.stringMatching(/^(\*|\d{1,9}(\.\d{0,7})?)$/) },
    { weight: 1, arbitrary: fc.stringMatching(/^[0-9*.,\t\r a-]{0,4}$/) },
  );
  const fields = fc.array(field, { minLength: 4, maxLength: 4 });
  const ending = fc.constantFrom("\n1", "\r\n1", "", "\r1");
  fc.assert(
    fc.property(
      fields,
      fc.constantFrom(",", "\t"),
      ending,
      fc.shuffledSubarray(COLUMNS),
      (row, separator, end, countColumns) => {
        const table = { text: Buffer.from(`KEY\n${row.join(separator)}${end}`), separator, width: 4, countColumns };
        expect(withScratch(() => plainRow(table, 4))).toEqual(twin.plainRow(table, 4));
      },
    ),
    { numRuns: 2000 },
  );
});
