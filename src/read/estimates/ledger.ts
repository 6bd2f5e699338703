/** Every count in the input tables of `estimate`, by column, year, area and sex. */
import { type Place, refusal, type Warn } from "../../errors.js";
import { type Message, message } from "../../messages/message.js";
import { ALL_AGES, type Sex } from "../../population/ages.js";
import { findTable, type LabelledTable, requireTables } from "../columns.js";
import { parseDate } from "../dates.js";
import type { Row } from "../delimited.js";
import { mapAll } from "../faults.js";
import { FIELD_LABELS, readDate } from "../municipal/fields.js";
import { readSheets, type Sheet } from "../sheets.js";
import { PEOPLE } from "../units.js";
import { normalize, readAge, readSex } from "../values.js";
import { AgeRows, type RowAge } from "./age-rows.js";
import { ABROAD, ALL_PREFECTURES, MEASURES, type Measure, UNKNOWN, unplacedCode } from "./measures.js";
import { namesNation, readPrefecture } from "./prefecture-cell.js";

const PREFECTURE_LABELS = ["prefecture", "都道府県", "都道府県名"];
const LABELS = {
  year: [...FIELD_LABELS.year, "date", ...FIELD_LABELS.date],
  code: ["都道府県コード", "prefecture_code", ...FIELD_LABELS.code, ...PREFECTURE_LABELS],
  sex: FIELD_LABELS.sex,
  age: FIELD_LABELS.age,
  ...MEASURES,
};
type Table = LabelledTable<keyof typeof LABELS>;
const MEASURE_NAMES = Object.keys(MEASURES) as Measure[];

/** One year and sex of the input. */
export interface Slice {
  readonly year: number;
  readonly sex: Sex;
}

function areaName(area: string): Message {
  if (area === ALL_PREFECTURES) return message("estimate.nation");
  return message(area === UNKNOWN || area === ABROAD ? "estimate.otherArea" : "estimate.prefecture", { area });
}

function subjectOf(measure: Measure, code: string, { year, sex }: Slice): Message {
  return message("estimate.measureOf", { measure, year, area: areaName(code), sex });
}

const keyOf = (measure: Measure, code: string, { year, sex }: Slice): string => `${measure} ${code} ${year} ${sex}`;

export class Ledger {
  private readonly rows = new Map<string, AgeRows>();
  /** For each measure, its years and the file of each. */
  private readonly files = new Map<Measure, Map<number, string | undefined>>();

  add(measure: Measure, code: string, slice: Slice, row: { age: RowAge; count: number; place: Place }): void {
    const key = keyOf(measure, code, slice);
    let rows = this.rows.get(key);
    if (!rows) {
      rows = new AgeRows(subjectOf(measure, code, slice), row.place);
      this.rows.set(key, rows);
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
    return this.rows.get(keyOf(measure, code, slice));
  }

  /** Rows that must be there. */
  get(measure: Measure, code: string, slice: Slice): AgeRows {
    const rows = this.find(measure, code, slice);
    if (rows) return rows;
    const file = this.files.get(measure)?.get(slice.year);
    if (file) {
      throw refusal("estimate.missingRow", { subject: subjectOf(measure, code, slice) }, { file });
    }
    throw refusal("estimate.missingMeasure", { measure, year: slice.year });
  }
}

export async function readLedger(paths: readonly string[], warn: Warn): Promise<Ledger> {
  const ledger = new Ledger();
  const others: string[] = [];
  for (const path of paths) {
    for (const sheet of await readSheets(path, warn)) if (!addSheet(ledger, sheet)) others.push(sheet.file);
  }
  if (others.length > 0) warn(message("estimate.otherTables", { files: others }));
  return ledger;
}

/** False if the sheet is none of our tables. */
function addSheet(ledger: Ledger, sheet: Sheet): boolean {
  const table = findMeasures(sheet);
  if (!table) return false;
  const measures = MEASURE_NAMES.filter((name) => table.columns[name] >= 0);
  mapAll(rowsWithNation(table), (row) => {
    const read = <T>(name: keyof typeof LABELS, parse: (text: string, place: Place) => T): T =>
      parse(table.text(row, name), table.place(row, name));
    const sex = read("sex", readSex);
    if (sex === "both") return;
    const slice = { year: read("year", readYear), sex };
    const code = table.columns.code < 0 ? ALL_PREFECTURES : read("code", readPrefecture);
    const age = table.columns.age < 0 ? ALL_AGES : read("age", readRowAge);
    for (const measure of measures) {
      const count =
        measure === "registered_foreign_change" ? table.number(row, measure, PEOPLE) : table.count(row, measure);
      const place = table.place(row, measure);
      if (count !== 0) checkBelongs(measure, code, age, place);
      ledger.add(measure, code, slice, { age, count, place });
    }
  });
  return true;
}

/** A total of one year and sex is the nation's row. Any other total is passed over. */
function rowsWithNation(table: Table): Row[] {
  const plain = new Set(Array.from(table.rows(), ({ line }) => line));
  const isNation = (row: Row): boolean =>
    namesNation(table.text(row, "code")) && parseDate(table.text(row, "year")) !== undefined;
  return [...table.rows({ totals: true })].filter((row) => plain.has(row.line) || isNation(row));
}

/** Counts without a year or a sex are refused, not passed over. */
function findMeasures(sheet: Sheet): Table | undefined {
  if (!findTable(sheet, LABELS, [MEASURE_NAMES])) return undefined;
  return requireTables([sheet], LABELS, ["year", "sex"], (heading) => PREFECTURE_LABELS.includes(heading))[0];
}

/** The year of a 1 October, or of the twelve months that end the day before. */
function readYear(text: string, place: Place): number {
  const { year, month, day } = readDate(text, place);
  if ((month === 10 && day === 1) || (month === 9 && day === 30)) return year;
  throw refusal("estimate.notOctober", { text }, place);
}

function readRowAge(text: string, place: Place): RowAge {
  return /^(newborn|-1歳?|出生|期間中出生)$/.test(normalize(text)) ? "newborn" : readAge(text, place);
}

/** Refuses people in a row that no rule would ever take up. */
function checkBelongs(measure: Measure, code: string, age: RowAge, place: Place): void {
  if ((code === UNKNOWN || code === ABROAD) && code !== unplacedCode(measure)) {
    throw refusal("estimate.unplaced", { measure, area: code }, place);
  }
  if (age === "newborn" && !/_deaths$|^nationality_/.test(measure)) {
    throw refusal("estimate.noNewborn", { measure }, place);
  }
}
