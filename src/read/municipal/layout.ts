/** A layout says where a sheet keeps its counts and what each is of. One loop, in tally.ts, reads them all. */
import type { CalendarDate, MunicipalTable } from "../../municipal/table.js";
import type { AgeBand, Sex } from "../../population/ages.js";
import type { Row } from "../delimited.js";
import { splitLabel } from "../labels.js";
import { type NumberReader, numberReader } from "../number-cells.js";
import type { Sheet } from "../sheets.js";
import { PEOPLE } from "../units.js";
import type { Scope } from "./fields.js";

/** A column of counts, with what its heading says about them. The row says the rest. */
export interface CountColumn {
  readonly index: number;
  readonly sex?: Sex | "both";
  readonly age?: AgeBand | "unknown";
  readonly date?: CalendarDate;
  readonly scope?: Scope;
  /** What else its heading says, such as a unit. */
  readonly note?: string;
}

export interface CountedRow extends Row {
  /** The row's only count, where it has been read already. */
  readonly count?: number;
  /** Set where only its sex, age and count can differ from the row above. */
  readonly sameArea?: boolean;
}

export type Field = "code" | "name" | "district" | "districtCode" | "year" | "date" | "sex" | "age" | "scope";

export type LayoutName =
  | "plain table"
  | "resident register"
  | "e-Stat database table"
  | "e-Stat Excel table"
  | "IPSS projection"
  | "IPSS summary";

export interface Layout {
  readonly name: LayoutName;
  /** What messages call the columns. */
  readonly labels: readonly string[];
  /** The column of each field; -1 or absent where there is none. */
  readonly fields: Readonly<Partial<Record<Field, number>>>;
  readonly counts: readonly CountColumn[];
  /** The people in a row's cell, whatever unit it is written in. */
  count(row: Row, column: CountColumn): number;
  /** What the title says, for rows and columns that do not. */
  readonly date?: CalendarDate;
  readonly scope?: Scope;
  /** The day of the year that the title gives to dates that are only years. */
  readonly day?: Pick<CalendarDate, "month" | "day">;
  /** The headings of the columns that are left unread. */
  readonly unread?: readonly string[];
  readonly isProjected?: (row: Row) => boolean;
  readonly rows: Iterable<CountedRow>;
}

/** One date and scope of a sheet. Its areas may still lie inside one another, and may lack sexes. */
export interface SheetTable extends Omit<MunicipalTable, "scope"> {
  readonly scope: Scope;
  readonly hasSexes: boolean;
  /** The first year of a published projection, whose past years are no counts either. It tells editions apart. */
  readonly baseYear?: number;
}

interface CountStyle {
  readonly labels: readonly string[];
  readonly title?: string;
  /** Marks that the publisher prints for nobody, or for a number that only the total includes. */
  readonly marks?: RegExp;
  /** Where each row has its own unit. */
  readonly unitOf?: (row: Row) => string;
}

export function countReader(sheet: Sheet, { labels, title = "", marks, unitOf }: CountStyle): Layout["count"] {
  const readers = new Map<string, NumberReader[]>();
  return (row, { index, note = splitLabel(labels[index] ?? "").note }) => {
    if (marks?.test(row.cells[index]?.trim() ?? "")) return 0;
    const unit = unitOf?.(row) ?? "";
    const ofUnit = readers.get(unit) ?? [];
    if (!ofUnit[index]) {
      const column = { index, label: labels[index]?.trim() || index + 1, note: `${note},${unit}`, title };
      ofUnit[index] = numberReader(sheet, column, PEOPLE);
      readers.set(unit, ofUnit);
    }
    return ofUnit[index].count(row);
  };
}
