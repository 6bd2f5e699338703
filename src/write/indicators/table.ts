import type { Language } from "../../messages/language.js";
import { rankOf, referenceTable, type Situation } from "../../municipal/indicators.js";
import { isoDate } from "../../municipal/table.js";
import { rounded } from "../../numbers.js";
import type { Table } from "../table.js";
import { indicatorLabel, WORDS } from "./words.js";

export interface IndicatorRow {
  readonly indicator: string;
  readonly unit: string;
  readonly year: number;
  readonly date: string | null;
  readonly kind: "observed" | "projected";
  readonly value: number;
  /** 1 is the highest of the `of` areas that have a value. */
  readonly rank: number;
  readonly of: number;
  readonly prefecture: number | null;
}

const FIELDS = ["indicator", "unit", "year", "date", "kind", "value", "rank", "of", "prefecture"] as const;

export function indicatorRows({ indicators }: Situation, code: string): IndicatorRow[] {
  return indicators.flatMap(({ id, unit, points }) =>
    points
      .filter(({ values }) => values.has(code))
      .map((point) => ({
        indicator: id,
        unit,
        year: point.year,
        date: point.date ? isoDate(point.date) : null,
        kind: point.projected ? "projected" : "observed",
        value: rounded(point.values.get(code) ?? NaN, unit === "own" ? 9 : 3),
        rank: rankOf(point, code),
        of: point.values.size,
        prefecture: point.prefecture === undefined ? null : rounded(point.prefecture, unit === "own" ? 9 : 3),
      })),
  );
}

/** Each indicator's name in words, by its id. */
export function indicatorNames({ indicators, tables }: Situation, language: Language): Record<string, string> {
  const { year } = referenceTable(tables).date;
  return Object.fromEntries(indicators.map((each) => [each.id, indicatorLabel(each, WORDS[language], year)]));
}

/** The municipality's rows, and then those of every area of its prefecture. */
export function indicatorTables(situation: Situation, labels?: Readonly<Record<string, string>>): Table[] {
  const { names } = situation.tables[0];
  const table = (name: string, codes: readonly string[]): Table => ({
    name,
    columns: ["code", "name", ...FIELDS],
    rows: codes.flatMap((code) =>
      indicatorRows(situation, code).map((row) => [
        code,
        names.get(code) ?? "",
        ...FIELDS.map((field) => (field === "indicator" && labels ? labels[row[field]] : row[field])),
      ]),
    ),
  });
  const all = new Set(situation.tables.flatMap(({ areas }) => [...areas.keys()]));
  return [table("municipality", [situation.code]), table("prefecture", [...all].sort())];
}
