/** What a table's title says of its date, and of whom it counts. */

import { nearestMonth } from "../../municipal/table.js";
import type { Scope } from "../count-headings.js";
import { parseDate } from "../dates.js";
import { normalize } from "../values.js";
import { fullDate } from "./fields.js";
import type { Layout } from "./layout.js";

const FOREIGN_RESIDENTS_JOINED = nearestMonth({ year: 2012, month: 7, day: 9 });
const YEAR = String.raw`(?:(?:昭和|平成|令和)[元\d]\d?(?:\(\d{4}\))?|\d{4})年(?:\([^()]*\))?`;
const DAY = String.raw`\d\d?月(?:\d\d?|末)日?`;
/** A day may also be when the table was made, so it must say that it is the count's. */
const COUNTED_ON = new RegExp(
  String.raw`(${YEAR}${DAY}|\d{4}[/.-]\d\d?[/.-]\d\d?)(?=現在|時点|住民基本台帳)|(${YEAR})国勢調査`,
);
const EVERY_YEAR_ON = new RegExp(`(${DAY})(?:現在|時点)`);

export function titleFacts(title: string): Pick<Layout, "date" | "scope" | "day"> & { isRegister: boolean } {
  const text = title.split("\n").map(normalize).join("\n");
  const [, counted, census] = COUNTED_ON.exec(text) ?? [];
  const written = parseDate(counted ?? census ?? "");
  const date = written && fullDate(written);
  const yearly = parseDate(`2001年${EVERY_YEAR_ON.exec(text)?.[1]}`);
  const { month, day } = (counted && date) || (yearly && fullDate(yearly)) || {};
  const isRegister = /住民基本台帳.*(年齢|世帯数)/.test(text);
  const isOldRegister = isRegister && date !== undefined && nearestMonth(date) < FOREIGN_RESIDENTS_JOINED;
  return {
    isRegister,
    date,
    scope: isOldRegister ? "japanese" : scopeOf(text),
    day: month && day ? { month, day } : undefined,
  };
}

function scopeOf(title: string): Scope {
  if (/[(【]日本人(住民|人口|のみ)?[)】]|^日本人(住民|人口|のみ)$|外国人(住民)?を(除く|含まない)/m.test(title))
    return "japanese";
  return /[(【]外国人(住民|人口|のみ)?[)】]|^外国人(住民|人口)数?$/m.test(title) ? "foreign" : "all";
}
