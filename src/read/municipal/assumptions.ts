/** Life tables, survival rates and net migration rates: plain tables, or IPSS's assumptions. */
import { InputError, type Place, quote, type Warn } from "../../errors.js";
import { codeParser, NATION } from "../../municipal/codes.js";
import type { Assumption } from "../../municipal/rates.js";
import { ALL_AGES, ageLabel } from "../../population/ages.js";
import { findTable, requireTables } from "../columns.js";
import { parseDate } from "../dates.js";
import type { Row } from "../delimited.js";
import { readSheets, type Sheet } from "../sheets.js";
import { codeText, normalize, parseAge, readAge, readNumber, readSex } from "../values.js";
import { codeReader, FIELD_LABELS, notACode } from "./fields.js";
import { ipssSheet } from "./ipss.js";
import { topRows } from "./layout.js";

type RateKind = "survival" | "migration";
type Period = Pick<Assumption, "from" | "until">;

const LABELS = {
  code: ["都道府県コード", ...FIELD_LABELS.code],
  year: ["period", "期間", ...FIELD_LABELS.year],
  name: FIELD_LABELS.name,
  sex: FIELD_LABELS.sex,
  age: FIELD_LABELS.age,
  personYears: ["nLx", "定常人口"],
  survival: ["生残率", "survival_rate"],
  migration: ["純移動率", "移動率", "migration_rate", "net_migration"],
};

const RANGES = {
  personYears: { least: 0, most: Infinity, cure: "Person-years cannot be negative." },
  survival: { least: 0, most: 1, cure: "Write a survival rate from 0 to 1, such as 0.995." },
  migration: { least: -1, most: 10, cure: "Write a rate of 5% as 0.05 or as 5%." },
};

/** With `survival`, life tables are read too. */
export async function readAssumptions(paths: readonly string[], kind: RateKind, warn: Warn): Promise<Assumption[]> {
  const found: Assumption[][] = [];
  for (const path of paths) {
    const sheets = await readSheets(path);
    const rows = sheets.flatMap((sheet) => ipssRates(sheet, kind) ?? plainRates(withoutSurvivors(sheet), kind, warn));
    if (rows.length === 0) {
      requireTables(sheets, LABELS, [kind]);
      throw new InputError("This table has no rates.", "Add rows under its header.", { file: path });
    }
    found.push(rows);
  }
  const all = found.flat();
  const huge = all.find(({ kind, value }) => kind === "migration" && value > 1);
  if (huge) {
    warn(
      `${huge.file}: a migration rate of ${huge.value} more than doubles a cohort in a step. For a percentage, write ${huge.value}%.`,
    );
  }
  const seen = new Set<string>();
  for (const { kind, code, from, sex, age, file } of all) {
    const key = [kind, code, from, sex, ageLabel(age)].join();
    if (seen.has(key)) {
      const problem = `There are two values for ${code}, age ${ageLabel(age)}, with the same sex and year.`;
      throw new InputError(problem, "Keep one of them.", { file });
    }
    seen.add(key);
  }
  return all;
}

/** A life table's `Lx` and `lx` differ only in case, which labels ignore. */
function withoutSurvivors(sheet: Sheet): Sheet {
  const relabel = (cell: string): string => (/^L[x(]?$|^L\(x\)$/.test(cell.trim()) ? "nLx" : cell);
  return { ...sheet, rows: [...sheet.rows].map((row) => ({ ...row, cells: row.cells.map(relabel) })) };
}

/** `2020-2025` or `2020年→2025年`. */
function parsePeriod(text: string): Period | undefined {
  const [, from, until] = /^(\d{4})年?度?(?:→|-+>?)(\d{4})年?度?$/.exec(normalize(text)) ?? [];
  return Number(from) < Number(until) ? { from: Number(from), until: Number(until) } : undefined;
}

function readPeriod(text: string, place: Place): Period {
  const from = text.trim() ? parseDate(text)?.year : -Infinity;
  const period = parsePeriod(text) ?? (from === undefined ? undefined : { from, until: Infinity });
  if (period) return period;
  throw new InputError(`${quote(text)} is not a year or a period.`, "Write it as 2025 or 2025-2030.", place);
}

/** The age at the start, from `5-9` or `5～9歳→10～14歳`. */
function startAge(text: string): string {
  return text.split("→")[0];
}

function readValue(text: string, kind: Assumption["kind"], place: Place): number {
  const label = normalize(text);
  if (kind === "migration" && /^(past|実績)$/.test(label)) return NaN;
  const value = label.endsWith("%") ? readNumber(label.slice(0, -1), place) / 100 : readNumber(text, place);
  const { least, most, cure } = RANGES[kind];
  if (value < least || value > most) throw new InputError(`${quote(text)} is out of range.`, cure, place);
  return value;
}

function plainRates(sheet: Sheet, wanted: RateKind, warn: Warn): Assumption[] {
  const table =
    findTable(sheet, LABELS, [wanted]) ??
    (wanted === "survival" ? findTable(sheet, LABELS, ["personYears"]) : undefined) ??
    findTable(sheet, LABELS, ["age"]);
  if (!table) return [];
  const { file, columns, header } = table;
  const kind = wanted === "survival" && columns.personYears >= 0 ? "personYears" : wanted;
  const values: { index: number; period?: Period }[] =
    columns[kind] >= 0
      ? [{ index: columns[kind] }]
      : header.cells.map((label, index) => ({ index, period: parsePeriod(label) })).filter(({ period }) => period);
  const used = [...Object.values(columns), ...values.map(({ index }) => index)];
  const unknown = header.cells.filter((label, index) => label.trim() && !used.includes(index));
  // A scenario whose code column went unseen would apply to every area.
  if (kind === "migration" && values.length > 0 && unknown.length > 0) {
    warn(`${file}: only code, year, sex and age say where a rate applies. Not read: ${unknown.map(quote).join(", ")}.`);
  }
  const codeOf = codeReader(table, ["code"]);
  return [...table.rows()].flatMap((row) => {
    const given = (name: "code" | "sex" | "age"): boolean => table.text(row, name).trim() !== "";
    const code = given("code") ? codeOf(row, "code") : NATION;
    const sex = given("sex") ? readSex(table.text(row, "sex"), table.place(row, "sex")) : "both";
    const age = given("age") ? readAge(startAge(table.text(row, "age")), table.place(row, "age")) : ALL_AGES;
    if (age === "unknown")
      throw new InputError("A rate needs a known age.", "Remove the row.", table.place(row, "age"));
    return values.map(({ index, period = readPeriod(table.text(row, "year"), table.place(row, "year")) }) => {
      const value = readValue(row.cells[index] ?? "", kind, { file, line: row.line, column: header.cells[index] });
      return { kind, file, code, ...period, sex, age, value };
    });
  });
}

/** One row for each area and period, and a column for each sex and move from one class to the next. */
function ipssRates(sheet: Sheet, kind: RateKind): Assumption[] | undefined {
  const frame = ipssSheet(sheet);
  if (!frame) return undefined;
  const { file } = sheet;
  const title = topRows(sheet)[0].cells.join("");
  if (title.includes(kind === "survival" ? "純移動率" : "生残率")) {
    throw new InputError(`These are not ${kind} rates: the title is ${quote(title)}.`, "Check the flag.", { file });
  }
  const columns = frame.labels.flatMap((label, index) => {
    const [age, sex] = [parseAge(startAge(label)), frame.sexes[index]];
    return label.includes("→") && typeof age === "object" && sex !== undefined ? [{ index, sex, age }] : [];
  });
  const codeColumn = frame.column(/^コード$/);
  const written = (row: Row): string => codeText(row.cells[codeColumn] ?? "");
  const parse = codeParser(frame.rows.map(written));
  const periods = frame.rows.map((row) => row.cells.slice(0, columns[0]?.index).map(parsePeriod).find(Boolean));
  const end = Math.max(...periods.map((period) => period?.until ?? 0));
  return frame.rows.flatMap((row, at) => {
    const [code, period, { line }] = [parse(written(row)), periods[at], row];
    if (!code) throw notACode(written(row), { file, line });
    if (!period) throw new InputError("This row has no period.", "Write it as 2020年→2025年.", { file, line });
    // The last period's rates go on after it.
    const when = {
      from: period.from,
      until: period.until === end ? Infinity : period.until,
      step: period.until - period.from,
    };
    return columns.flatMap(({ index, sex, age }) => {
      const text = row.cells[index] ?? "";
      if (text.trim() === "***") return [];
      return [{ kind, file, code, ...when, sex, age, value: readValue(text, kind, { file, line, column: index + 1 }) }];
    });
  });
}
