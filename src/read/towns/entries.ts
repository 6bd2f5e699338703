/** Gathers a sheet's rows into one entry for each town and date, whichever way sexes and ages run. */
import { located, type Place, refusal } from "../../errors.js";
import { message } from "../../messages/message.js";
import { type AgeBand, ALL_AGES, type Sex } from "../../population/ages.js";
import type { Row } from "../delimited.js";
import { Faults } from "../faults.js";
import { readScope } from "../municipal/fields.js";
import { HOUSEHOLDS } from "../units.js";
import { readAge, readSex } from "../values.js";
import { type Identity, identityReader, remembering } from "./identity.js";
import type { TownLayout } from "./layout.js";
import { TOWN_LIMITS } from "./limits.js";

export interface Entry extends Identity {
  readonly place: Place;
  /** At `slotOf`. NaN where masked or blank, and nothing where the table does not say. */
  readonly values: (number | undefined)[];
  households?: number;
}

export interface SheetEntries {
  readonly entries: readonly Entry[];
  /** The ages that the values' slots stand for. The first is all ages, and the second unknown. */
  readonly bands: readonly (AgeBand | "unknown")[];
}

export const BOTH = 2;
export const slotOf = (band: number, sex: number): number => 3 * band + sex;

const MASK = /^\s*([xXｘＸχΧ×✕*＊…]+|\.{3}|秘匿|非公[開表]|n\/?a)\s*$/i;

/** `sheetSex` is for a sheet that has only men or only women. */
export function entriesOf(layout: TownLayout, sheetSex?: Sex): SheetEntries {
  const { table, columns, counts, labelRow } = layout;
  const bands: (AgeBand | "unknown")[] = [ALL_AGES, "unknown"];
  const numbers = new Map(bands.map((band, index) => [JSON.stringify(band), index]));
  const numberOf = (band: AgeBand | "unknown"): number => {
    const key = JSON.stringify(band);
    if (!numbers.has(key)) numbers.set(key, bands.push(band) - 1);
    if (bands.length > TOWN_LIMITS.ages)
      throw refusal("towns.tooManyAges", { limit: TOWN_LIMITS.ages }, { file: table.file });
    return numbers.get(key) as number;
  };
  const columnBands = counts.map(({ ages }) => numberOf(ages));
  const hasTotals = columns.age >= 0 || columnBands.includes(0);
  const ageOf = remembering((text, row) => numberOf(readAge(text, table.place(row, "age"))));
  const sexOf = remembering((text, row) => readSex(text, table.place(row, "sex")));
  const identityOf = identityReader(layout);
  const isWanted = scopeFilter(layout);
  const entries: Entry[] = [];
  const latest = new Map<string, Entry>();
  const skipped: number[] = [];
  const faults = new Faults();
  const readRow = (row: Row): void => {
    const identity = identityOf(row);
    const first = counts.findIndex(({ index }) => row.cells[index]?.trim());
    // A sheet that was written over may keep a column of the old one below its last row.
    const isLeftOver =
      columns.sex >= 0 &&
      counts.length > 2 &&
      !table.text(row, "sex").trim() &&
      counts.every(({ index }, at) => at === first || !row.cells[index]?.trim());
    if (first < 0 || isLeftOver) {
      if (columns.age < 0) skipped.push(row.line);
      return;
    }
    const rowBand = columns.age < 0 ? 0 : ageOf(table.text(row, "age"), row);
    const rowSex = columns.sex < 0 ? (sheetSex ?? "both") : sexOf(table.text(row, "sex"), row);
    const slots = counts.map(({ sex }, at) => {
      const own = sex === "both" ? rowSex : sex;
      return slotOf(columnBands[at] || rowBand, own === "both" ? BOTH : own);
    });
    const { areaCode, areaName, date, code, name } = identity;
    const key = [areaCode, areaName, date?.year, date?.month, date?.day, code, name].join("\n");
    let entry = latest.get(key);
    // A name that comes again is another row: a second 計, or a town that lies in two school districts.
    if (!entry || entry.values[slots[0]] !== undefined) {
      entry = { ...identity, place: { file: table.file, line: row.line }, values: [] };
      latest.set(key, entry);
      if (entries.push(entry) > TOWN_LIMITS.towns)
        throw refusal("towns.tooMany", { limit: TOWN_LIMITS.towns }, { file: table.file });
    }
    for (let at = 0; at < counts.length; at++) {
      const text = row.cells[counts[at].index] ?? "";
      // A blank can be worked out from its row's total.
      const isOpen =
        !(text.charCodeAt(0) >= 48 && text.charCodeAt(0) <= 57) && (MASK.test(text) || (hasTotals && !text.trim()));
      const people = isOpen ? NaN : table.count(row, counts[at].index);
      entry.values[slots[at]] = counts[at].isAdded ? (entry.values[slots[at]] ?? 0) + people : people;
    }
    const households = row.cells[layout.households]?.trim();
    if (households && !MASK.test(households) && !entry.households)
      entry.households = table.count(row, layout.households, HOUSEHOLDS);
  };
  for (const row of table.rows({ totals: true })) {
    try {
      if (row.line !== labelRow?.line && isWanted(row)) readRow(row);
    } catch (error) {
      if (entries.length > TOWN_LIMITS.towns) throw error;
      faults.add(error);
    }
  }
  faults.refuse();
  if (skipped.length > 0)
    table.sheet.warn?.(located(message("towns.blankRows", { lines: skipped }), { file: table.file }));
  return { entries, bands };
}

/** Rows for everyone are taken where there are any. Otherwise Japanese and foreign residents add up. */
function scopeFilter({ table, columns }: TownLayout): (row: Row) => boolean {
  if (columns.scope < 0) return () => true;
  const scopeOf = remembering((text, row) => readScope(text, table.place(row, "scope")));
  const isAll = (row: Row): boolean => scopeOf(table.text(row, "scope"), row) === "all";
  return [...table.rows()].some(isAll) ? isAll : () => true;
}
