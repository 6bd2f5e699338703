/** The date of a table that has no column for it: from its title, its sheet's name or its file's name. */
import { type PartialDate, parseDate } from "../dates.js";

const IN_WORDS =
  /(?:(?:昭和|平成|令和)\s*(?:元|\d\d?)|(?<!\d)(?:19|20)\d\d)\s*(?:\([^()]*\))?\s*年度?(?:\s*\([^()]*\))?(?:\s*\d\d?\s*月(?:\s*(?:\d\d?\s*日|末))?)?/;
const WITH_MARKS = /(?<!\d)(?:19|20)\d\d[-/.]\d\d?(?!\d)/;
const ERA = /(?<![a-z])([hr])\.?_?(\d\d?)[._-]?(\d\d)?(?:\d\d)?(?!\d)/;
const DIGITS = /(?<!\d)((?:19|20)\d\d)[._-]?(\d\d)?[._-]?(?:\d\d)?(?!\d)/;

const plain = (text: string): string => text.slice(0, 2000).normalize("NFKC").toLowerCase();
const isMonth = (digits = ""): boolean => Number(digits) >= 1 && Number(digits) <= 12;

export function dateInTitle(title: string): PartialDate | undefined {
  const text = plain(title);
  // The day that a table was printed may stand in its title too.
  const lines = text.split("\n").toSorted((a, b) => Number(/現在|時点/.test(b)) - Number(/現在|時点/.test(a)));
  return parseDate(lines.map((line) => (IN_WORDS.exec(line) ?? WITH_MARKS.exec(line))?.[0]).find(Boolean) ?? "");
}

function dateInName(name: string): PartialDate | undefined {
  const [, era, inEra, eraMonth] = ERA.exec(name) ?? [];
  const [, year, month] = DIGITS.exec(name) ?? [];
  if (year) return dateInTitle(name) ?? { year: Number(year), month: isMonth(month) ? Number(month) : undefined };
  return dateInTitle(name) ?? (era ? parseDate(`${era}${inEra}${isMonth(eraMonth) ? `.${eraMonth}` : ""}`) : undefined);
}

/**
 * The dates in some files' names. `naka2009` alone is of 2009; beside `naka1509` it is September 2020,
 * since the names can then all be read in that way only.
 */
export function datesInNames(names: readonly string[]): (PartialDate | undefined)[] {
  const texts = names.map(plain);
  const short = texts.map((text) => (/(?<![a-z])[hr]\d/.test(text) ? null : /(?<!\d)(\d\d)(\d\d)(?!\d)/.exec(text)));
  const fours = short.filter((match) => match !== null);
  const areYearAndMonth = fours.every(([, , month]) => isMonth(month)) && fours.some(([, year]) => !/19|20/.test(year));
  return texts.map((text, index) => {
    const [, year, month] = (areYearAndMonth && short[index]) || [];
    return year ? { year: Number(year) + (Number(year) > 70 ? 1900 : 2000), month: Number(month) } : dateInName(text);
  });
}
