/** Tables that have little more than municipal codes: those of `view --names` and `indicators --extra`. */
import { InputError, orRefusal, type Warn } from "../../errors.js";
import { message } from "../../messages/message.js";
import { prefectureOf } from "../../municipal/codes.js";
import type { Indicator } from "../../municipal/indicators.js";
import { findTable } from "../../read/columns.js";
import { extraOf } from "../../read/municipal/extra.js";
import { codeReader, FIELD_LABELS } from "../../read/municipal/fields.js";
import { readOtherNames } from "../../read/places/other-names.js";
import type { Sheet } from "../../read/sheets.js";
import { parseNumber } from "../../read/values.js";
import type { Described } from "./findings.js";

interface Table {
  readonly path: string;
  readonly sheets: readonly Sheet[];
  readonly warn: Warn;
}

const CODE = /コード|code|番号/i;

const isFigure = (text: string): boolean => !Number.isNaN(parseNumber(text.replace(/[%％,]/g, "")));

/** Beyond codes. A table of figures often has names too, but that is not what it is for. */
function hasFigures(sheet: Sheet): boolean {
  const table = findTable(sheet, { code: FIELD_LABELS.code }, ["code"]);
  if (!table) return false;
  const columns = table.header.cells.flatMap((label, at) => (at === table.columns.code || CODE.test(label) ? [] : at));
  return [...table.rows()].some((row) => columns.some((at) => isFigure(table.text(row, at))));
}

export async function describeNames({ path, sheets, warn }: Table): Promise<Described | undefined> {
  if (sheets.some(hasFigures)) return undefined;
  return { kind: "names", note: message("inspect.names", { areas: (await readOtherNames(path, warn)).size }) };
}

export async function describeIndicators({ path, sheets }: Table): Promise<Described | undefined> {
  const codes = sheets.flatMap((sheet) => {
    const table = findTable(sheet, { code: FIELD_LABELS.code }, ["code"]);
    if (!table) return [];
    const codeOf = codeReader(table, ["code"]);
    return table.map((row) => codeOf(row, "code"));
  });
  const indicators: Indicator[] = [];
  // The command reads one prefecture's rows, and dates those without a year by its population.
  for (const prefecture of new Set(codes.map(prefectureOf))) {
    const areas = new Map(codes.filter((code) => prefectureOf(code) === prefecture).map((code) => [code, true]));
    const read = await orRefusal(() => extraOf(sheets, path, { areas, date: { year: 0 } }, () => {}));
    if (!(read instanceof InputError)) indicators.push(...read);
    else if (read.code !== "extra.noNumbers") throw read;
  }
  const labels = [...new Set(indicators.map(({ id }) => id))];
  if (labels.length === 0) return undefined;
  return { kind: "indicators", note: message("inspect.indicators", { labels, areas: new Set(codes).size }) };
}
