/** The user's own indicators: `code`, perhaps `year`, and a column of numbers for each. */
import { located, refusal, type Warn } from "../../errors.js";
import { message } from "../../messages/message.js";
import { prefectureOf } from "../../municipal/codes.js";
import type { Indicator } from "../../municipal/indicators.js";
import type { MunicipalTable } from "../../municipal/table.js";
import { requireTables, yearColumns } from "../columns.js";
import { parseDate } from "../dates.js";
import { withDecimalPoint } from "../decimal-marks.js";
import { mapAll } from "../faults.js";
import { readSheets, type Sheet } from "../sheets.js";
import { normalize, parseNumber, readNumber } from "../values.js";
import { codeReader, FIELD_LABELS, readDate } from "./fields.js";

const LABELS = { code: FIELD_LABELS.code, name: FIELD_LABELS.name, year: FIELD_LABELS.year };
const NO_VALUE = /^(|-|\*+|\.\.\.|x|na|n\/a)$/;

interface Reference {
  readonly areas: ReadonlyMap<string, unknown>;
  readonly date: { readonly year: number };
}

/** An indicator whose years run across is named by the label above them, or by the table's title. */
function nameWithoutYear(tiers: readonly string[], title: string): string {
  return tiers.filter((tier) => !parseDate(tier)).join(" ") || title.split("\n")[0].trim() || "value";
}

/** For the areas of `reference`, which lie in one prefecture and date a table without years. */
export async function readExtra(path: string, reference: MunicipalTable, warn: Warn): Promise<Indicator[]> {
  return extraOf(await readSheets(path, warn), path, reference, warn);
}

export function extraOf(sheets: readonly Sheet[], path: string, reference: Reference, warn: Warn): Indicator[] {
  const prefecture = prefectureOf([...reference.areas.keys()][0]);
  const columns = new Map<string, Map<number, Map<string, number>>>();
  const strangers = new Set<string>();
  for (const table of requireTables(sheets, LABELS, ["code"], () => true)) {
    const codeOf = codeReader(table, ["code"]);
    const dated =
      table.columns.year < 0
        ? yearColumns(table).filter(({ index }) => table.headings[index].tiers.some(parseDate))
        : [];
    const rows = table
      .map((row) => (prefectureOf(codeOf(row, "code")) === prefecture ? row : undefined))
      .filter((row) => row !== undefined);
    for (const [index, heading] of table.header.cells.entries()) {
      const across = dated.find((column) => column.index === index)?.date;
      const label = across ? nameWithoutYear(table.headings[index].tiers, table.title) : heading.trim();
      if (!label || Object.values(table.columns).includes(index)) continue;
      const cell = ({ cells }: (typeof rows)[number]): string => (cells[index] ?? "").replace(/[%％]\s*$/, "");
      if (rows.length > 0 && rows.every((row) => Number.isNaN(parseNumber(cell(row).replace(",", ""))))) {
        warn(located(message("extra.noNumbersIn", { label }), { file: table.file }));
        continue;
      }
      const years = columns.get(label) ?? new Map<number, Map<string, number>>();
      columns.set(label, years);
      mapAll(
        rows.filter((row) => !NO_VALUE.test(normalize(cell(row)))),
        (row) => {
          const [code, place] = [codeOf(row, "code"), { file: table.file, line: row.line, column: label }];
          const { year } =
            table.columns.year < 0
              ? (across ?? reference.date)
              : readDate(table.text(row, "year"), table.place(row, "year"));
          const values = years.get(year) ?? new Map<string, number>();
          if (values.has(code)) throw refusal("extra.twice", { code, year }, place);
          if (code === prefecture || reference.areas.has(code))
            years.set(
              year,
              values.set(code, readNumber(withDecimalPoint(cell(row), table.sheet, false, place), place)),
            );
          else strangers.add(code);
        },
      );
    }
  }
  if (strangers.size > 0) warn(located(message("extra.strangers", { codes: [...strangers] }), { file: path }));
  if ([...columns.values()].every((years) => years.size === 0)) {
    throw refusal("extra.noNumbers", { prefecture: prefecture.slice(0, 2) }, { file: path });
  }
  return [...columns].map(([id, years]) => ({
    id,
    unit: "own",
    points: [...years]
      .sort(([a], [b]) => a - b)
      .map(([year, all]) => {
        const values = new Map([...all].filter(([code]) => code !== prefecture));
        return { year, projected: false, values, prefecture: all.get(prefecture) };
      }),
  }));
}
