/** Gathers a sheet's counts by date, scope, area, age and sex. A national table has 600,000 rows, so this is tight. */
import { located, type Place, refusal, type Warn } from "../../errors.js";
import { type Message, message } from "../../messages/message.js";
import { parseAreaCode } from "../../municipal/codes.js";
import { type CalendarDate, isoDate } from "../../municipal/table.js";
import { type AgeBand, ALL_AGES, ageLabel } from "../../population/ages.js";
import type { Row } from "../delimited.js";
import { Faults } from "../faults.js";
import { codeText, normalize, readAge, readSex } from "../values.js";
import { fullDate, readDate, readScope, type Scope } from "./fields.js";
import type { CountedRow, Field, Layout } from "./layout.js";

/** Each age has three slots: men, women, and both together. */
export const SLOTS = 3;
export const BOTH = 2;
/** Every tally's first two ages are all ages and unknown age. */
export const TOTAL_SLOT = 0;
export const UNKNOWN_SLOT = SLOTS;

export interface TalliedArea {
  /** Its code as written. */
  readonly written: string;
  readonly name: string;
  /** Blank for a whole municipality. */
  readonly district: { readonly code: string; readonly name: string };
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
  readonly ages: (AgeBand | "unknown")[];
  /** By the code as written, and the district. */
  readonly areas: Map<string, TalliedArea>;
}

/** Former municipalities, and densely inhabited districts. */
const PART_OF_ONE = /^\(旧|人口集中地区|^dids?$/;
export const COUNTY = /(郡|支庁|振興局|島しょ|島嶼)[部計]?$/;
/** Rows that repeat others, or that are no counts. */
const NO_CLASS = /再掲|平均|中位|割合/;
const SUM_OF_ALL = /^(合計|総計|総数|全国|計|total)$|[都道府県]合?計$/;

/** `year` dates a sheet that does not date itself. */
export function tally(layout: Layout, file: string, year: number | undefined, warn: Warn): Tally[] {
  const { fields, counts, labels } = layout;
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
      last = known.get(text) ?? parse(text, place(row, index));
      lastText = text;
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
  const ageOf = reader(
    "age",
    (text, at) => (NO_CLASS.test(text) ? NaN : ageSlot(readAge(text.replace(/【.*】/, ""), at))),
    TOTAL_SLOT,
  );
  const sexOf = reader("sex", (text, at) => sexSlot(readSex(text.replace(/[(（].*/, ""), at)), BOTH);
  const scopeOf = reader("scope", readScope, layout.scope ?? "all");
  const yearOf = reader(
    "year",
    (text, at) => readDate(text, at, layout.day),
    layout.date ?? (year === undefined ? undefined : fullDate({ year }, layout.day)),
  );
  const dayOf = reader("date", (text, at) => (text.trim() ? readDate(text, at) : undefined), undefined);
  const codeOf = reader(
    "code",
    (text) =>
      codeText(text)
        .replace(/^(\d{4,6})_?\P{ASCII}.*/u, "$1")
        .replace(/^\d{4}$/, "0$&"),
    "",
  );
  const hasCode = reader("code", (text) => /[\d０-９]/.test(text), false);
  const nameOf = reader("name", (text) => normalize(cleanName(text)), "");
  const isLeftOut = (row: Row): boolean =>
    PART_OF_ONE.test(nameOf(row)) || (COUNTY.test(nameOf(row)) && !parseAreaCode(codeOf(row)));
  const [districtOf, districtCodeOf] = (["district", "districtCode"] as const).map((field) =>
    reader(field, cleanName, ""),
  );
  const columns = counts.map((source) => {
    const { index, sex, age, date, scope } = source;
    return { source, index, date, scope, sex: sex === undefined ? undefined : sexSlot(sex), age: age && ageSlot(age) };
  });

  const variesByColumn = columns.some(({ date, scope }) => date || scope);

  const tallies = new Map<string, Tally>();
  let current: { date: CalendarDate; scope: Scope; code: string; area: TalliedArea } | undefined;
  const areaOf = (row: Row, date: CalendarDate, scope: Scope, written: string): TalliedArea => {
    const district = { code: districtCodeOf(row), name: hasCode(row) ? districtOf(row) : nameOf(row) };
    const code = district.code || district.name ? `${written}\n${district.code}\n${district.name}` : written;
    if (current?.code === code && current.date === date && current.scope === scope) return current.area;
    const key = `${isoDate(date)} ${scope}`;
    const dated = tallies.get(key) ?? { date, scope, projected: layout.isProjected?.(row), ages, areas: new Map() };
    tallies.set(key, dated);
    const { areas }: Tally = dated;
    const name = cleanName(row.cells[fields.name ?? -1] ?? "");
    const area = areas.get(code) ?? {
      written,
      name,
      district,
      place: place(row, fields.code),
      counts: new Array(SLOTS * ages.length),
    };
    areas.set(code, area);
    current = { date, scope, code, area };
    return area;
  };
  const dateOf = (row: Row): CalendarDate => {
    const [day, dated] = [dayOf(row), yearOf(row)];
    // A fiscal year ends in the next calendar year, so the two may differ by one.
    if (day && dated && (fields.year ?? -1) >= 0 && Math.abs(day.year - dated.year) > 1) {
      throw refusal("municipalTable.dateNotInYear", { date: isoDate(day), year: dated.year }, place(row, fields.date));
    }
    const date = day ?? dated;
    if (date) return date;
    throw refusal("municipalTable.noDate", { file });
  };

  let repeats = 0;
  const record = (area: TalliedArea, row: CountedRow, column: (typeof columns)[number]): void => {
    const slot = (column.age ?? ageOf(row)) + (column.sex ?? sexOf(row));
    if (Number.isNaN(slot)) return;
    const count = row.count ?? layout.count(row, column.source);
    const earlier = area.counts[slot];
    area.counts[slot] = count;
    if (earlier === undefined) return;
    repeats++;
    if (earlier === count) return;
    throw refusal(
      "municipalTable.twoCounts",
      { code: codeOf(row), earlier, count, who: describeSlot(ages, slot) },
      place(row, column.index),
    );
  };
  /** Returns the area of the row's last count, or nothing for a row that is passed over. */
  const recordRow = (row: CountedRow): TalliedArea | undefined => {
    const isSum = !hasCode(row) && row.cells.some((cell, index) => isSumLabel(cell, index, layout));
    if (isSum || isLeftOut(row)) return undefined;
    let area: TalliedArea | undefined;
    for (const column of columns) {
      if (!area || variesByColumn)
        area = areaOf(row, column.date ?? dateOf(row), column.scope ?? scopeOf(row), codeOf(row));
      record(area, row, column);
    }
    return area;
  };

  let above: TalliedArea | undefined;
  const faults = new Faults();
  for (const row of layout.rows) {
    try {
      if (above && row.sameArea) record(above, row, columns[0]);
      else above = recordRow(row);
    } catch (error) {
      above = undefined;
      faults.add(error);
    }
  }
  faults.refuse();
  if (repeats > 0) warn(located(message("municipalTable.repeats", { repeats }), { file }));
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
export function describeSlot(ages: Tally["ages"], slot: number): Message {
  return message("municipalTable.who", { sex: slot % SLOTS, age: nameOfAge(ages[Math.floor(slot / SLOTS)]) });
}
