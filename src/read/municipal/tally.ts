/** Gathers a sheet's counts by date, scope, area, age and sex. A national table has 600,000 rows, so this is tight. */
import { InputError, type Place, type Warn } from "../../errors.js";
import { parseAreaCode } from "../../municipal/codes.js";
import { type CalendarDate, isoDate } from "../../municipal/table.js";
import { type AgeBand, ALL_AGES, ageLabel } from "../../population/ages.js";
import type { Row } from "../delimited.js";
import { codeText, normalize, parseNumber, readAge, readCount, readSex } from "../values.js";
import { fullDate, readDate, readScope, type Scope } from "./fields.js";
import type { CountedRow, Field, Layout } from "./layout.js";

/** Each age has three slots: men, women, and both together. */
export const SLOTS = 3;
export const BOTH = 2;
/** Every tally's first two ages are all ages and unknown age. */
export const TOTAL_SLOT = 0;
export const UNKNOWN_SLOT = SLOTS;

export interface TalliedArea {
  readonly name: string;
  /** Where its first code stands. */
  readonly place: Place;
  /** At `SLOTS × age + sex`, with holes. */
  readonly counts: (number | undefined)[];
}

export interface Tally {
  readonly date: CalendarDate;
  readonly scope: Scope;
  readonly projected?: boolean;
  /** The sheet's ages in the order met. A date may use only some of them. */
  readonly ages: readonly (AgeBand | "unknown")[];
  /** By the code as written. */
  readonly areas: Map<string, TalliedArea>;
}

/** Former municipalities, and densely inhabited districts. */
const PART_OF_ONE = /^\(旧|人口集中地区|^dids?$/;
export const COUNTY = /(郡|支庁|振興局|島しょ|島嶼)[部計]?$/;
const SUM_OF_ALL = /^(合計|総計|総数|全国|計|total)$/;

/** `year` dates a sheet that does not date itself. */
export function tally(layout: Layout, file: string, year: number | undefined, warn: Warn): Tally[] {
  const { fields, counts, labels, marks } = layout;
  const place = (row: Row, index = -1): Place => ({ file, line: row.line, column: labels[index]?.trim() || index + 1 });
  /** Reads a field, parsing each distinct text once. */
  const reader = <T>(field: Field, parse: (text: string, place: Place) => T, absent: T): ((row: Row) => T) => {
    const index = fields[field] ?? -1;
    if (index < 0) return () => absent;
    const known = new Map<string, T>();
    let lastText: string | undefined;
    let last = absent;
    return (row) => {
      const text = row.cells[index] ?? "";
      if (text === lastText) return last;
      lastText = text;
      last = known.get(text) ?? parse(text, place(row, index));
      known.set(text, last);
      return last;
    };
  };

  const ages: (AgeBand | "unknown")[] = [ALL_AGES, "unknown"];
  const ageSlot = (age: AgeBand | "unknown"): number => {
    const index = ages.findIndex((each) => nameOfAge(each) === nameOfAge(age));
    return SLOTS * (index < 0 ? ages.push(age) - 1 : index);
  };
  const sexSlot = (sex: number | "both"): number => (sex === "both" ? BOTH : sex);
  const ageOf = reader("age", (text, at) => ageSlot(readAge(text.replace(/【.*】/, ""), at)), TOTAL_SLOT);
  const sexOf = reader("sex", (text, at) => sexSlot(readSex(text.replace(/[(（].*/, ""), at)), BOTH);
  const scopeOf = reader("scope", readScope, layout.scope ?? "all");
  const yearOf = reader("year", readDate, layout.date ?? (year === undefined ? undefined : fullDate({ year })));
  const dayOf = reader("date", (text, at) => (text.trim() ? readDate(text, at) : undefined), undefined);
  const codeOf = reader("code", (text) => codeText(text).replace(/^\d{4}$/, "0$&"), "");
  const hasCode = reader("code", (text) => /[\d０-９]/.test(text), false);
  const nameOf = reader("name", (text) => normalize(cleanName(text)), "");
  const isLeftOut = (row: Row): boolean =>
    PART_OF_ONE.test(nameOf(row)) || (COUNTY.test(nameOf(row)) && !parseAreaCode(codeOf(row)));
  const columns = counts.map(({ index, sex, age, date, scope }) => ({
    index,
    date,
    scope,
    sex: sex === undefined ? undefined : sexSlot(sex),
    age: age && ageSlot(age),
  }));

  const tallies = new Map<string, Tally>();
  let current: { date: CalendarDate; scope: Scope; code: string; area: TalliedArea } | undefined;
  const areaOf = (row: Row, date: CalendarDate, scope: Scope, code: string): TalliedArea => {
    if (current?.code === code && current.date === date && current.scope === scope) return current.area;
    const key = `${isoDate(date)} ${scope}`;
    const dated = tallies.get(key) ?? { date, scope, projected: layout.isProjected?.(row), ages, areas: new Map() };
    tallies.set(key, dated);
    const { areas }: Tally = dated;
    const name = cleanName(row.cells[fields.name ?? -1] ?? "");
    const area = areas.get(code) ?? { name, place: place(row, fields.code), counts: new Array(SLOTS * ages.length) };
    areas.set(code, area);
    current = { date, scope, code, area };
    return area;
  };
  const dateOf = (row: Row): CalendarDate => {
    const [day, dated] = [dayOf(row), yearOf(row)];
    // A fiscal year ends in the next calendar year, so the two may differ by one.
    if (day && dated && (fields.year ?? -1) >= 0 && Math.abs(day.year - dated.year) > 1) {
      const problem = `The date ${isoDate(day)} is not in the year ${dated.year}.`;
      throw new InputError(problem, "Correct one of them.", place(row, fields.date));
    }
    const date = day ?? dated;
    if (date) return date;
    throw new InputError("This table has no date.", "Add a year column, or give the file as YEAR=PATH.", { file });
  };

  const countIn = (row: Row, index: number): number => {
    const text = row.cells[index] ?? "";
    const count = parseNumber(text);
    return count >= 0 ? count : marks?.test(text.trim()) ? 0 : readCount(text, place(row, index));
  };

  let repeats = 0;
  const record = (area: TalliedArea, row: CountedRow, column: (typeof columns)[number]): void => {
    const count = row.count ?? countIn(row, column.index);
    const slot = (column.age ?? ageOf(row)) + (column.sex ?? sexOf(row));
    const earlier = area.counts[slot];
    area.counts[slot] = count;
    if (earlier === undefined) return;
    repeats++;
    if (earlier === count) return;
    throw new InputError(
      `${codeOf(row)} already has ${earlier} for ${describeSlot(ages, slot)} on this date, and here it has ${count}.`,
      "Keep one row for each area, date, sex and age.",
      place(row, column.index),
    );
  };
  /** Returns the area of the row's last count, or nothing for a row that is passed over. */
  const recordRow = (row: CountedRow): TalliedArea | undefined => {
    const isSum = !hasCode(row) && row.cells.some((cell, index) => isSumLabel(cell, index, layout));
    if (isSum || isLeftOut(row)) return undefined;
    let area: TalliedArea | undefined;
    for (const column of columns) {
      area = areaOf(row, column.date ?? dateOf(row), column.scope ?? scopeOf(row), codeOf(row));
      record(area, row, column);
    }
    return area;
  };

  let above: TalliedArea | undefined;
  for (const row of layout.rows) {
    if (above && row.sameArea) record(above, row, columns[0]);
    else above = recordRow(row);
  }
  if (repeats > 0) warn(`${file}: ${repeats} of its counts repeat an earlier one. Each was counted once.`);
  return [...tallies.values()];
}

/** Whether this cell says that a row without a code is the sum of the others. */
function isSumLabel(cell: string, index: number, { fields }: Layout): boolean {
  return index !== fields.sex && index !== fields.age && index !== fields.scope && SUM_OF_ALL.test(normalize(cell));
}

/** The register of 2000 has a control character in a name, and later ones a dash for none. */
function cleanName(text: string): string {
  return text.replace(/\p{Cc}|^-$/gu, "").trim();
}

function nameOfAge(age: AgeBand | "unknown"): string {
  return age === "unknown" ? age : ageLabel(age);
}

/** `women aged 5-9`. */
export function describeSlot(ages: Tally["ages"], slot: number): string {
  const age = nameOfAge(ages[Math.floor(slot / SLOTS)]);
  const who = ["men", "women", "people"][slot % SLOTS];
  return age === "0+" ? who : age === "unknown" ? `${who} of unknown age` : `${who} aged ${age}`;
}
