import { type Place, refusal } from "../errors.js";
import { normalize } from "./values.js";

/** A date with as many parts as were written. */
export interface PartialDate {
  readonly year: number;
  readonly month?: number;
  readonly day?: number;
}

/** The year before each era's first. */
const ERAS: Record<string, number> = { 大: 1911, t: 1911, 昭: 1925, s: 1925, 平: 1988, h: 1988, 令: 2018, r: 2018 };
const DATE =
  /^(?:(大正?|昭和?|平成?|令和?|[tshr])\.?(元|\d\d?)|(\d{4}))(?:[年./-](\d\d?)(?:[月./-](\d\d?|末)日?|月)?|年度?)?$/;
const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

/** With the year first, where a date has it last and leaves no doubt which is its month. */
function yearFirst(text: string): string {
  const [, before, name, after, named] = /^(\d\d?)?-?([a-z]{3})[a-z]*\.?-?(?:(\d\d?),)?(\d{4})$/.exec(text) ?? [];
  if (MONTHS.includes(name)) return [named, MONTHS.indexOf(name) + 1, before ?? after].filter(Boolean).join("-");
  const [, first, second, year] = (/^(\d\d?)[./-](\d\d?)[./-](\d{4})$/.exec(text) ?? []).map(Number);
  const [month, day] = [Math.min(first, second), Math.max(first, second)];
  return day > 12 || month === day ? `${year}-${month}-${day}` : text;
}

/** `2020`, `2020-10`, `2020/10/1`, `20201001`, `2020年10月1日現在`, `令和2年9月末` or `H12.10.1`; otherwise undefined. */
export function parseDate(text: string): PartialDate | undefined {
  const bare = yearFirst(normalize(text.slice(0, 100).replace(/[T ]\d\d?:\d\d.*/s, "")))
    .replace(/^'|^="|"$|^(fy|西暦)|(現在|時点)$|\([^()]*\)/g, "")
    .replace(/^(\d),?(\d{3})([.,]0+)?$/, "$1$2")
    .replace(/^(\d{4})(\d\d)(\d\d)?$/, (_, year, month, day) => `${year}-${month}${day ? `-${day}` : ""}`);
  const match = DATE.exec(bare);
  if (!match) return undefined;
  const year = match[1] ? ERAS[match[1][0]] + (match[2] === "元" ? 1 : Number(match[2])) : Number(match[3]);
  const month = match[4] === undefined ? undefined : Number(match[4]);
  const lastDay = new Date(Date.UTC(year, month ?? 0, 0)).getUTCDate();
  const day = match[5] === undefined ? undefined : match[5] === "末" ? lastDay : Number(match[5]);
  if (month !== undefined && (month < 1 || month > 12)) return undefined;
  if (day !== undefined && (day < 1 || day > lastDay)) return undefined;
  return { year, month, day };
}

/** Excel's count of days, which a date becomes when its cell loses its format. */
export function parseSerialDate(text: string): PartialDate | undefined {
  if (!/^[2-6]\d{4}$/.test(text.trim())) return undefined;
  const date = new Date(Date.UTC(1899, 11, 30 + Number(text)));
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** The year of a date that must be there. */
export function readYear(text: string, place: Place): number {
  const date = parseDate(text) ?? parseSerialDate(text);
  if (!date) throw text.trim() ? refusal("table.notYear", { text }, place) : refusal("table.noYear", place);
  return date.year;
}
