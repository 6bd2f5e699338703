import { refusal } from "../errors.js";
import { ageLabel, bandsAt, SEXES } from "../population/ages.js";
import { sum } from "../population/arithmetic.js";
import type { NamedArea } from "./areas.js";

export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** People by area, sex and age on one date. Plain data, so a worker can send it. */
export interface MunicipalTable {
  /** The file or files that it came from, for messages. */
  readonly file: string;
  readonly date: CalendarDate;
  readonly scope: "all" | "japanese";
  /** Set where the table says that it is a projection, not a count. */
  readonly projected?: boolean;
  /** Where each age class starts, ascending from 0. The last class is open, so totals alone are `[0]`. */
  readonly ages: readonly number[];
  /** Set where the table does not tell men from women. Then only the sum of a class's two places means anything. */
  readonly sexless?: boolean;
  /** By five-digit code: men by age, then women by age. No area lies inside another. */
  readonly areas: ReadonlyMap<string, Float64Array>;
  readonly names: ReadonlyMap<string, string>;
}

/** Households of one kind by area on one date. */
export interface HouseholdTable extends Pick<MunicipalTable, "file" | "date" | "projected" | "names"> {
  readonly kind:
    | "all"
    | "general"
    | "single"
    | "elderlySingle"
    | "elderlyCouple"
    | "withSmallChild"
    | "withElderly"
    | "youngSingle";
  /** By the code of a municipality, a prefecture or the nation. No area lies inside another. */
  readonly areas: ReadonlyMap<string, number>;
}

/** Hands out `count` zeroed rows of one buffer, which is several times faster than allocating each. */
export function rowMaker(count: number, size: number): () => Float64Array {
  const buffer = new ArrayBuffer(8 * count * size);
  let made = 0;
  return () => new Float64Array(buffer, 8 * size * made++, size);
}

/** `2020-10-01`. */
export function isoDate({ year, month, day }: CalendarDate): string {
  return `${year}-${String(month).padStart(2, "0")}-${String(day).padStart(2, "0")}`;
}

/** Months since the year 0, to the nearest first of a month, so that 31 March stands for 1 April. */
export function nearestMonth({ year, month, day }: CalendarDate): number {
  return 12 * year + month - 1 + (day > 15 ? 1 : 0);
}

/** The year that the twelve months after `date` start in: 2020 for 31 December 2019. */
export function startYear(date: CalendarDate): number {
  return Math.floor(nearestMonth(date) / 12);
}

export function yearsLater(date: CalendarDate, years: number): CalendarDate {
  return { ...date, year: date.year + years, day: date.month === 2 ? Math.min(date.day, 28) : date.day };
}

/** `07564 飯舘村`, or the bare code where the table has no name for it. */
export function areaLabel({ names }: Pick<MunicipalTable, "names">, code: string): string {
  return `${code} ${names.get(code) ?? ""}`.trim();
}

export function namedAreas({ areas, names }: MunicipalTable): NamedArea[] {
  return Array.from(areas.keys(), (code) => ({ code, name: names.get(code) ?? "" }));
}

/** A table's `file` without its folders. */
export function fileNames(file: string): string {
  return file
    .split(", ")
    .map((path) => path.replace(/.*[\\/]/, ""))
    .join(", ");
}

/** `0-4, 5-9 … 90+`. */
export function describeAges(ages: readonly number[]): string {
  const labels = bandsAt(ages).map(ageLabel);
  return labels.length > 4 ? `${labels[0]}, ${labels[1]} … ${labels.at(-1)}` : labels.join(", ");
}

/** Whether a table has both sexes in five-year classes, to 40+ at the least. */
export function hasFullAges({ ages, sexless }: MunicipalTable): boolean {
  const top = ages[ages.length - 1];
  return !sexless && top >= 40 && ages.filter((age) => age % 5 === 0).length === Math.floor(top / 5) + 1;
}

/** The edges that all the tables have. */
export function sharedAges(tables: readonly Pick<MunicipalTable, "ages">[]): number[] {
  return tables[0].ages.filter((age) => tables.every(({ ages }) => ages.includes(age)));
}

/** The table with its classes added up to the coarser `ages`. */
export function withAges(table: MunicipalTable, ages: readonly number[]): MunicipalTable {
  const lacking = ages.find((age) => !table.ages.includes(age));
  if (lacking !== undefined) {
    throw refusal(
      "municipal.agesLackEdge",
      { date: isoDate(table.date), ages: describeAges(table.ages), edge: lacking, wanted: describeAges(ages) },
      { file: table.file },
    );
  }
  if (ages.length === table.ages.length) return table;
  const targets = SEXES.flatMap((sex) =>
    table.ages.map((age) => sex * ages.length + ages.findLastIndex((edge) => edge <= age)),
  );
  const areas = new Map<string, Float64Array>();
  const newRow = rowMaker(table.areas.size, 2 * ages.length);
  for (const [code, people] of table.areas) {
    const coarse = newRow();
    for (let index = 0; index < people.length; index++) coarse[targets[index]] += people[index];
    areas.set(code, coarse);
  }
  return { ...table, ages, areas };
}

/** The table with the areas that share a `groupOf` added up under that code. */
export function regroup(table: MunicipalTable, groupOf: (code: string) => string): MunicipalTable {
  const areas = new Map<string, Float64Array>();
  for (const [code, people] of table.areas) addPeople(areas, groupOf(code), people);
  return { ...table, areas };
}

/** Adds to an area without changing either array, since tables share them. */
export function addPeople(areas: Map<string, Float64Array>, code: string, people: Float64Array): void {
  areas.set(code, areas.get(code)?.map((count, index) => count + people[index]) ?? people);
}

export function totalPeople({ areas }: Pick<MunicipalTable, "areas">): number {
  let total = 0;
  for (const people of areas.values()) total += sum(people);
  return total;
}
