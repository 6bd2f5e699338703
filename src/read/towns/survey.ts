/** What a table of towns holds, for `inspect`. */
import { sum } from "../../population/arithmetic.js";
import { sumOf } from "../../towns/groups.js";
import { namesIn } from "../../towns/table.js";
import type { Sheet } from "../sheets.js";
import { findTownLayout } from "./layout.js";
import { readTownSheet, tablesOf } from "./tables.js";

export interface TownSurvey {
  /** Empty where the sheet does not say. */
  readonly years: readonly number[];
  /** The rest is of its newest year. Municipalities are codes, or else names, and empty where it has neither. */
  readonly municipalities: readonly string[];
  readonly towns: number;
  readonly masked: number;
  readonly people: number;
  readonly edges: readonly number[];
}

/** These head a column of municipalities as often as one of towns. */
const VAGUE = /^(name|名称|地域名?|区分)$/i;

/** Undefined for a sheet of another kind. One of towns that is faulty is refused. */
export function surveyTowns(sheet: Sheet): TownSurvey | undefined {
  const layout = findTownLayout({ ...sheet, warn: undefined });
  if (!layout) return undefined;
  const { columns, table } = layout;
  const isNamed = columns.town >= 0 && !VAGUE.test(table.header.cells[columns.town].trim());
  const isOpenData = columns.code >= 0 && columns.townCode >= 0 && columns.town >= 0;
  const read = isNamed || isOpenData || (columns.keyCode >= 0 && columns.town >= 0) ? readTownSheet(sheet) : undefined;
  if (!read) return undefined;
  const entries = read.entries.map((entry) => ({ ...entry, date: entry.date ?? read.date }));
  const tables = tablesOf([{ ...read, entries }], sheet.warn ?? (() => {}));
  if (tables.length === 0) return undefined;
  const years = [...new Set(tables.map(({ year }) => year))].sort((a, b) => a - b);
  const newest = tables.filter(({ year }) => year === years.at(-1));
  const counts = newest.flatMap((each) => each.counts);
  return {
    years: years.filter(Boolean),
    municipalities: [...new Set(newest.map(({ code, name }) => code || name).filter(Boolean))],
    towns: sumOf(counts, (count) => namesIn(count).length),
    masked: sumOf(counts, ({ hidden }) => hidden.length),
    people: Math.round(sumOf(counts, ({ people }) => sum(people))),
    edges: read.edges,
  };
}
