import { normalize } from "./values.js";

/** A date with as many parts as were written. */
export interface PartialDate {
  readonly year: number;
  readonly month?: number;
  readonly day?: number;
}

/** The year before each era's first. */
const ERAS: Record<string, number> = {
  大正: 1911,
  t: 1911,
  昭和: 1925,
  s: 1925,
  平成: 1988,
  h: 1988,
  令和: 2018,
  r: 2018,
};
const DATE =
  /^(?:(大正|昭和|平成|令和|[tshr])\.?(元|\d\d?)|(\d{4}))(?:[年./-](\d\d?)(?:[月./-](\d\d?)日?|月)?|年度?)?$/;

/** `2020`, `2020-10`, `2020/10/1`, `20201001`, `2020年10月1日現在`, `令和2年10月` or `H12.10.1`; otherwise undefined. */
export function parseDate(text: string): PartialDate | undefined {
  const bare = normalize(text.replace(/[T ]\d\d?:\d\d.*/s, ""))
    .replace(/^'|現在$|\([^()]*\)/g, "")
    .replace(/^(\d{4})\.0$/, "$1")
    .replace(/^(\d{4})(\d\d)(\d\d)?$/, (_, year, month, day) => `${year}-${month}${day ? `-${day}` : ""}`);
  const match = DATE.exec(bare);
  if (!match) return undefined;
  const year = match[1] ? ERAS[match[1]] + (match[2] === "元" ? 1 : Number(match[2])) : Number(match[3]);
  const [month, day] = [match[4], match[5]].map((part) => (part === undefined ? undefined : Number(part)));
  if (month !== undefined && (month < 1 || month > 12)) return undefined;
  if (day !== undefined && (day < 1 || day > new Date(Date.UTC(year, month ?? 0, 0)).getUTCDate())) return undefined;
  return { year, month, day };
}
