/** Every count in the input tables of `estimate`, by column, year, area and sex. */
import { InputError, listSome, type Place, quote, type Warn } from "../../errors.js";
import { ALL_AGES, SEX_NAMES, type Sex } from "../../population/ages.js";
import { findTable, type LabelledTable, MissingColumn } from "../columns.js";
import { FIELD_LABELS, readDate } from "../municipal/fields.js";
import { readSheets, type Sheet } from "../sheets.js";
import { normalize, readAge, readCount, readNumber, readSex } from "../values.js";
import { AgeRows, type RowAge } from "./age-rows.js";
import { ABROAD, MEASURES, type Measure, NATION, UNKNOWN, unplacedCode } from "./measures.js";
import { readPrefecture } from "./prefecture-cell.js";

const LABELS = {
  year: [...FIELD_LABELS.year, "date", ...FIELD_LABELS.date],
  code: ["都道府県コード", "prefecture_code", ...FIELD_LABELS.code, "prefecture", "都道府県", "都道府県名"],
  sex: FIELD_LABELS.sex,
  age: FIELD_LABELS.age,
  ...MEASURES,
};
const MEASURE_NAMES = Object.keys(MEASURES) as Measure[];

/** One year and sex of the input. */
export interface Slice {
  readonly year: number;
  readonly sex: Sex;
}

function areaName(code: string): string {
  if (code === NATION) return "the nation";
  return code === UNKNOWN || code === ABROAD ? `code ${code}` : `prefecture ${code}`;
}

function subjectOf(measure: Measure, code: string, { year, sex }: Slice): string {
  return `${measure} of ${year} for ${areaName(code)}, ${SEX_NAMES[sex]}`;
}

export class Ledger {
  private readonly rows = new Map<string, AgeRows>();
  /** For each measure, its years and the file of each. */
  private readonly files = new Map<Measure, Map<number, string | undefined>>();

  add(measure: Measure, code: string, slice: Slice, row: { age: RowAge; count: number; place: Place }): void {
    const subject = subjectOf(measure, code, slice);
    let rows = this.rows.get(subject);
    if (!rows) {
      rows = new AgeRows(subject, row.place);
      this.rows.set(subject, rows);
      this.files.set(measure, (this.files.get(measure) ?? new Map()).set(slice.year, row.place.file));
    }
    rows.add(row.age, row.count, row.place);
  }

  measures(): Measure[] {
    return [...this.files.keys()];
  }

  years(measure: Measure): number[] {
    return [...(this.files.get(measure)?.keys() ?? [])].sort((a, b) => a - b);
  }

  find(measure: Measure, code: string, slice: Slice): AgeRows | undefined {
    return this.rows.get(subjectOf(measure, code, slice));
  }

  /** Rows that must be there. */
  get(measure: Measure, code: string, slice: Slice): AgeRows {
    const rows = this.find(measure, code, slice);
    if (rows) return rows;
    const file = this.files.get(measure)?.get(slice.year);
    if (file) {
      throw new InputError(`There is no row of ${subjectOf(measure, code, slice)}.`, "Add it, with 0 for none.", {
        file,
      });
    }
    throw new InputError(
      `No table has the column ${quote(measure)} for ${slice.year}.`,
      "Add it; meshpop estimate --template shows every table.",
    );
  }
}

export async function readLedger(paths: readonly string[], warn: Warn): Promise<Ledger> {
  const ledger = new Ledger();
  const others: string[] = [];
  for (const path of paths) {
    for (const sheet of await readSheets(path)) if (!addSheet(ledger, sheet)) others.push(sheet.file);
  }
  if (others.length > 0) warn(`No column that estimate reads was found in ${listSome(others, 5)}.`);
  return ledger;
}

/** False if the sheet is none of our tables. */
function addSheet(ledger: Ledger, sheet: Sheet): boolean {
  const table = findMeasures(sheet);
  if (!table) return false;
  const measures = MEASURE_NAMES.filter((name) => table.columns[name] >= 0);
  for (const row of table.rows()) {
    const read = <T>(name: keyof typeof LABELS, parse: (text: string, place: Place) => T): T =>
      parse(table.text(row, name), table.place(row, name));
    const sex = read("sex", readSex);
    if (sex === "both") continue;
    const slice = { year: read("year", readYear), sex };
    const code = table.columns.code < 0 ? NATION : read("code", readPrefecture);
    const age = table.columns.age < 0 ? ALL_AGES : read("age", readRowAge);
    for (const measure of measures) {
      const count = read(measure, measure === "registered_foreign_change" ? readNumber : readCount);
      const place = table.place(row, measure);
      if (count !== 0) checkBelongs(measure, code, age, place);
      ledger.add(measure, code, slice, { age, count, place });
    }
  }
  return true;
}

function findMeasures(sheet: Sheet): LabelledTable<keyof typeof LABELS> | undefined {
  const table = findTable(sheet, LABELS, ["year", "sex"]);
  if (table) return MEASURE_NAMES.some((name) => table.columns[name] >= 0) ? table : undefined;
  const keyless = MEASURE_NAMES.map((name) => findTable(sheet, LABELS, [name])).find(Boolean);
  if (!keyless) return undefined;
  throw new MissingColumn(
    `The header has no column ${keyless.columns.year < 0 ? '"year"' : '"sex"'}.`,
    "Give every table the columns year and sex.",
    { file: sheet.file, line: keyless.header.line },
  );
}

/** The year of a 1 October, or of the twelve months that end the day before. */
function readYear(text: string, place: Place): number {
  const { year, month, day } = readDate(text, place);
  if ((month === 10 && day === 1) || (month === 9 && day === 30)) return year;
  throw new InputError(`${quote(text)} is not 1 October.`, "Give whole years, from October to September.", place);
}

function readRowAge(text: string, place: Place): RowAge {
  return /^(newborn|-1歳?|出生|期間中出生)$/.test(normalize(text)) ? "newborn" : readAge(text, place);
}

/** Refuses people in a row that no rule would ever take up. */
function checkBelongs(measure: Measure, code: string, age: RowAge, place: Place): void {
  if ((code === UNKNOWN || code === ABROAD) && code !== unplacedCode(measure)) {
    throw new InputError(
      `No rule gives a prefecture to ${measure} of code ${code}.`,
      "Only deaths may be unknown, and only Japanese entries and exits abroad: add these to a prefecture, or remove them.",
      place,
    );
  }
  if (age === "newborn" && !/_deaths$|^nationality_/.test(measure)) {
    throw new InputError(`${measure} has no age "newborn".`, "Count these people at age 0.", place);
  }
}
