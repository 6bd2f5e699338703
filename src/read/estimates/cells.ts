/** The cells that give a month or a whole count. */
import { type Place, refusal } from "../../errors.js";
import { monthNumber } from "../../estimates/months.js";
import { parseDate } from "../dates.js";
import { normalize } from "../values.js";

export const MONTH_LABELS: readonly string[] = ["年月", "月", "year_month"];
const MONTH_NAMES = "janfebmaraprmayjunjulaugsepoctnovdec";

/** A month's number, counted from January of year 0. `yearText` serves a month that is written without its year. */
export function readMonth(text: string, yearText: string, place: Place): number {
  const label = normalize(text);
  // Excel saves 2000-10 as Oct-00.
  const [, name, shortYear] = /^([a-z]{3})-(\d\d)$/.exec(label) ?? [];
  const named = MONTH_NAMES.indexOf(name) / 3;
  if (Number.isInteger(named)) return monthNumber({ year: 1950 + ((Number(shortYear) + 50) % 100), month: named + 1 });
  if (/^\d{4}\.1$/.test(label)) {
    throw refusal("revise.unclearMonth", { text }, place);
  }
  const alone = /^(\d\d?)(\.0+|月)?$/.exec(label)?.[1];
  const { year, month } = parseDate(alone ? `${parseDate(yearText)?.year}-${alone}` : text) ?? {};
  if (year !== undefined && month !== undefined) return monthNumber({ year, month });
  throw refusal("revise.notAMonth", { text }, place);
}

/** `count`, which must be whole because revised series are. */
export function whole(count: number, place: Place): number {
  if (Number.isSafeInteger(count)) return count;
  throw refusal("revise.notWhole", { count }, place);
}
