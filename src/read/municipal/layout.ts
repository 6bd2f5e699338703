/** A layout says where a sheet keeps its counts and what each is of. One loop, in tally.ts, reads them all. */
import type { CalendarDate } from "../../municipal/table.js";
import { type AgeBand, ALL_AGES, FEMALE, MALE, type Sex } from "../../population/ages.js";
import { HEADER_ROWS, labelKey } from "../columns.js";
import type { Row } from "../delimited.js";
import type { Sheet } from "../sheets.js";
import { parseAge } from "../values.js";
import type { Scope } from "./fields.js";

/** A column of counts, with what its heading says about them. The row says the rest. */
export interface CountColumn {
  readonly index: number;
  readonly sex?: Sex | "both";
  readonly age?: AgeBand | "unknown";
  readonly date?: CalendarDate;
  readonly scope?: Scope;
}

export interface CountedRow extends Row {
  /** The row's only count, where it has been read already. */
  readonly count?: number;
  /** Set where only its sex, age and count can differ from the row above. */
  readonly sameArea?: boolean;
}

export type Field = "code" | "name" | "year" | "date" | "sex" | "age" | "scope";

export interface Layout {
  readonly name: string;
  /** What messages call the columns. */
  readonly labels: readonly string[];
  /** The column of each field; -1 or absent where there is none. */
  readonly fields: Readonly<Partial<Record<Field, number>>>;
  readonly counts: readonly CountColumn[];
  /** What the title says, for rows and columns that do not. */
  readonly date?: CalendarDate;
  readonly scope?: Scope;
  /** Marks that the publisher prints for nobody, or for a number that only the total includes. */
  readonly marks?: RegExp;
  readonly isProjected?: (row: Row) => boolean;
  readonly rows: Iterable<CountedRow>;
}

export function topRows(sheet: Sheet): Row[] {
  const rows: Row[] = [];
  for (const row of sheet.rows) if (rows.push(row) === HEADER_ROWS) break;
  return rows;
}

/** Sex and age from a heading such as `0～4歳`, `男0～4歳`, `0-4歳の女性`, `f_90_plus` or `男`. */
export function parseHeading(text: string): Pick<CountColumn, "sex" | "age"> | undefined {
  const label = labelKey(text.replace(/(\d)_(\d)/, "$1-$2"));
  const [, before, age, after] =
    /^(男性?|女性?|female|male|[mf](?=\d))?(.*?)の?(男性?|女性?|female|male)?$/.exec(label) ?? [];
  const word = before ?? after;
  const band = word && !age ? ALL_AGES : parseAge(age ?? "");
  if (!band) return undefined;
  return word ? { sex: /^[男m]/.test(word) ? MALE : FEMALE, age: band } : { age: band };
}

/** The columns whose headings are ages, or none if too few are. */
export function ageColumns(headings: readonly string[]): CountColumn[] {
  const columns = headings.flatMap((text, index) => {
    const heading = parseHeading(text);
    return heading ? [{ index, ...heading }] : [];
  });
  return columns.some(({ age }) => age !== ALL_AGES && age !== "unknown") ? columns : [];
}
