/** The user's own indicators: `code`, perhaps `year`, and a column of numbers for each. */
import { InputError, listSome, quote, type Warn } from "../../errors.js";
import { prefectureOf } from "../../municipal/codes.js";
import type { Indicator } from "../../municipal/indicators.js";
import type { MunicipalTable } from "../../municipal/table.js";
import { requireTables } from "../columns.js";
import { readSheets } from "../sheets.js";
import { normalize, parseNumber, readNumber } from "../values.js";
import { codeReader, FIELD_LABELS, readDate } from "./fields.js";

const LABELS = { code: FIELD_LABELS.code, name: FIELD_LABELS.name, year: FIELD_LABELS.year };
const NO_VALUE = /^(|-|\*+|\.\.\.|x|na|n\/a)$/;

/** For the areas of `reference`, which lie in one prefecture and date a table without years. */
export async function readExtra(path: string, reference: MunicipalTable, warn: Warn): Promise<Indicator[]> {
  const prefecture = prefectureOf([...reference.areas.keys()][0]);
  const columns = new Map<string, Map<number, Map<string, number>>>();
  const strangers = new Set<string>();
  for (const table of requireTables(await readSheets(path), LABELS, ["code"])) {
    const codeOf = codeReader(table, ["code"]);
    const rows = [...table.rows()].filter((row) => prefectureOf(codeOf(row, "code")) === prefecture);
    for (const [index, heading] of table.header.cells.entries()) {
      const label = heading.trim();
      if (!label || Object.values(table.columns).includes(index)) continue;
      const cell = ({ cells }: (typeof rows)[number]): string => (cells[index] ?? "").replace(/[%％]\s*$/, "");
      if (rows.length > 0 && rows.every((row) => Number.isNaN(parseNumber(cell(row))))) {
        warn(`${table.file}: the column ${quote(label)} holds no numbers, and is left out.`);
        continue;
      }
      const years = columns.get(label) ?? new Map<number, Map<string, number>>();
      columns.set(label, years);
      for (const row of rows.filter((row) => !NO_VALUE.test(normalize(cell(row))))) {
        const [code, place] = [codeOf(row, "code"), { file: table.file, line: row.line, column: label }];
        const { year } =
          table.columns.year < 0 ? reference.date : readDate(table.text(row, "year"), table.place(row, "year"));
        const values = years.get(year) ?? new Map<string, number>();
        if (values.has(code)) throw new InputError(`${code} has two values for ${year}.`, "Keep one.", place);
        if (code === prefecture || reference.areas.has(code))
          years.set(year, values.set(code, readNumber(cell(row), place)));
        else strangers.add(code);
      }
    }
  }
  if (strangers.size > 0) warn(`${path}: ${listSome(strangers)} are not areas of the tables, and are not ranked.`);
  if ([...columns.values()].every((years) => years.size === 0)) {
    const problem = `There are no numbers here for the areas of prefecture ${prefecture.slice(0, 2)}.`;
    throw new InputError(problem, "Give a code column, and a column of numbers for each indicator.", { file: path });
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
