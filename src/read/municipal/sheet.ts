/** One sheet of municipal counts, in whichever layout. */
import { InputError, type Warn } from "../../errors.js";
import { codeParser } from "../../municipal/codes.js";
import { type CalendarDate, type MunicipalTable, totalPeople } from "../../municipal/table.js";
import type { Sheet } from "../sheets.js";
import { normalize } from "../values.js";
import { classify } from "./classes.js";
import { estatLayout } from "./estat.js";
import { notACode, type Scope } from "./fields.js";
import { ipssLayout } from "./ipss.js";
import { finestAreas } from "./levels.js";
import { plainLayout } from "./plain.js";
import { registerLayout } from "./register.js";
import { COUNTY, type TalliedArea, type Tally, tally } from "./tally.js";

/** One date and scope of a sheet. Its areas may still lie inside one another, and may lack sexes. */
export interface SheetTable extends Omit<MunicipalTable, "scope"> {
  readonly scope: Scope;
  readonly hasSexes: boolean;
}

/** Undefined if the sheet is no municipal table. `year` dates a sheet that does not date itself. */
export function readMunicipalSheet(
  sheet: Sheet,
  year: number | undefined,
  warn: Warn,
  bytes?: Buffer,
): { layout: string; tables: SheetTable[] } | undefined {
  const layout = estatLayout(sheet) ?? ipssLayout(sheet) ?? registerLayout(sheet) ?? plainLayout(sheet, bytes);
  if (!layout) return undefined;
  const { file } = sheet;
  const tallies = tally(layout, file, year, warn);
  if (tallies.length === 0) throw new InputError("This table has no counts.", "Add rows under its header.", { file });
  const tables = tallies.map((each) => {
    const areas = byCode(each);
    const names = new Map([...areas].flatMap(([code, { name }]) => (name ? [[code, name] as const] : [])));
    const { date, scope, projected } = each;
    return { file, date, scope, projected, names, ...classify(each, areas, file, warn) };
  });
  return { layout: layout.name, tables };
}

function byCode({ areas }: Tally): Map<string, TalliedArea> {
  const parse = codeParser(areas.keys());
  const coded = new Map<string, TalliedArea>();
  for (const [text, area] of areas) {
    const code = parse(text);
    if (!code) throw notACode(text, area.place);
    // A name alone does not tell: people write 蒲郡 for 蒲郡市, and a town's county in place of its name.
    if (COUNTY.test(normalize(area.name)) && /^\d\d(0\d\d|[3-9]\d0)$/.test(code)) continue;
    if (coded.has(code)) {
      throw new InputError(`The code ${code} is written in two ways.`, "Write all codes alike.", area.place);
    }
    coded.set(code, area);
  }
  return coded;
}

interface MunicipalSheetSummary {
  readonly layout: string;
  readonly tables: readonly {
    readonly date: CalendarDate;
    readonly scope: Scope;
    readonly hasSexes: boolean;
    /** Where each class starts. */
    readonly ages: readonly number[];
    /** The codes of its municipalities and wards, none inside another. */
    readonly areas: readonly string[];
    readonly people: number;
  }[];
}

/** What a sheet holds, or undefined if it is no municipal table. */
export function describeMunicipalSheet(sheet: Sheet, warn: Warn, year?: number): MunicipalSheetSummary | undefined {
  const read = readMunicipalSheet(sheet, year, warn);
  if (!read) return undefined;
  const tables = read.tables.map((table) => {
    const { date, scope, hasSexes, ages } = table;
    const areas = finestAreas(table, warn);
    return { date, scope, hasSexes, ages, areas: [...areas.keys()], people: totalPeople({ areas }) };
  });
  return { layout: read.layout, tables };
}
