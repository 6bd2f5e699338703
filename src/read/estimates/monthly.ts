/** The monthly changes that `revise` starts from. */
import { grouped, InputError, type Place, quote } from "../../errors.js";
import { monthLabel } from "../../estimates/months.js";
import { SEX_NAMES } from "../../population/ages.js";
import { type LabelledTable, MissingColumn, requireTables } from "../columns.js";
import type { Row } from "../delimited.js";
import { codeReader, FIELD_LABELS } from "../municipal/fields.js";
import { readSheets } from "../sheets.js";
import { normalize, readCount, readNumber, readSex } from "../values.js";
import { repeatedRow } from "./age-rows.js";
import { MONTH_LABELS, readMonth, whole } from "./cells.js";
import { type HouseholdCell, sameHouseholds } from "./households.js";
import { MEASURES } from "./measures.js";

const LABELS = {
  code: FIELD_LABELS.code,
  sex: FIELD_LABELS.sex,
  month: [...MONTH_LABELS, "date", ...FIELD_LABELS.date],
  year: FIELD_LABELS.year,
  natural: ["natural_change", "自然増減", "自然増減数", "自然動態", "自然増加数"],
  social: ["social_change", "社会増減", "社会増減数", "社会動態", "社会増加数"],
  births: ["出生", "出生数", "出生者数", "出生児数"],
  deaths: ["死亡", "死亡数", "死亡者数"],
  moves_in: ["in", ...MEASURES.moves_in],
  moves_out: ["out", ...MEASURES.moves_out],
  household_change: ["households_change", "世帯増減", "世帯増減数", "世帯数増減", "households", "世帯数", "世帯"],
  household_natural: ["households_natural", "世帯自然増減", "世帯自然増減数"],
  household_social: ["households_social", "世帯社会増減", "世帯社会増減数"],
} as const;
type Name = keyof typeof LABELS;
type Table = LabelledTable<Name>;

/** Each change, and the two columns that can stand for it. */
const PARTS = { natural: ["births", "deaths"], social: ["moves_in", "moves_out"] } as const;
const HOUSEHOLD_COLUMNS = ["household_change", "household_natural", "household_social"] as const;
type HouseholdColumn = (typeof HOUSEHOLD_COLUMNS)[number];

export interface Change {
  readonly natural: number;
  readonly social: number;
  readonly place: Place;
}

export interface MonthlyArea {
  /** Of its first row. */
  readonly place: Place;
  /** By sex, then month. */
  readonly people: readonly Map<number, Change>[];
  readonly households: Map<number, Partial<Record<HouseholdColumn, HouseholdCell>>>;
}

/** By code. */
export async function readMonthly(paths: readonly string[]): Promise<Map<string, MonthlyArea>> {
  const areas = new Map<string, MonthlyArea>();
  for (const path of paths) {
    for (const table of requireTables(await readSheets(path), LABELS, ["code", "sex", "month"])) addTable(areas, table);
  }
  if (areas.size > 0) return areas;
  throw new InputError("This table has no rows.", "Add them under its header.", { file: paths.join(", ") });
}

function addTable(areas: Map<string, MonthlyArea>, table: Table): void {
  checkColumns(table);
  const codeOf = codeReader(table, ["code"]);
  for (const row of table.rows()) {
    const place = { file: table.file, line: row.line };
    const code = codeOf(row, "code");
    const month = readMonth(table.text(row, "month"), table.text(row, "year"), table.place(row, "month"));
    const sex = readSex(table.text(row, "sex"), table.place(row, "sex"));
    const area = areas.get(code) ?? { place, people: [new Map(), new Map()], households: new Map() };
    areas.set(code, area);
    addHouseholds(area, month, table, row);
    if (sex === "both") continue;
    const earlier = area.people[sex].get(month);
    if (earlier) throw repeatedRow(`${code}, ${SEX_NAMES[sex]}, ${monthLabel(month)}`, place, earlier.place);
    area.people[sex].set(month, {
      natural: change(table, row, "natural"),
      social: change(table, row, "social"),
      place,
    });
  }
}

function checkColumns({ columns, file, header }: Table): void {
  for (const [name, parts] of Object.entries(PARTS)) {
    if (columns[name as Name] >= 0 || parts.every((part) => columns[part] >= 0)) continue;
    const place = { file, line: header.line };
    throw new MissingColumn(
      `The header has no column ${quote(name)}.`,
      `Add it, or both ${parts.join(" and ")}.`,
      place,
    );
  }
}

/** A signed whole number. Published tables print no change as a dash. */
function signed(table: Table, row: Row, name: Name): number {
  const [text, place] = [table.text(row, name), table.place(row, name)];
  return /^[-ー]$/.test(normalize(text)) ? 0 : whole(readNumber(text, place), place);
}

/** A stated social change may hold other changes than moves, so only the natural change must match its parts. */
function change(table: Table, row: Row, name: keyof typeof PARTS): number {
  const given = (each: Name): boolean => table.text(row, each).trim() !== "";
  const hasParts = PARTS[name].every(given) || table.columns[name] < 0;
  if (!hasParts) return signed(table, row, name);
  const [plus, minus] = PARTS[name].map((part) => {
    const place = table.place(row, part);
    return whole(readCount(table.text(row, part), place), place);
  });
  if (!given(name)) return plus - minus;
  const stated = signed(table, row, name);
  if (name === "social" || stated === plus - minus) return stated;
  throw new InputError(
    `The natural change is ${grouped(stated)}, but births less deaths are ${grouped(plus - minus)}.`,
    "Correct the one that is wrong.",
    table.place(row, name),
  );
}

function addHouseholds({ households }: MonthlyArea, month: number, table: Table, row: Row): void {
  for (const name of HOUSEHOLD_COLUMNS) {
    if (!table.text(row, name).trim()) continue;
    const cells = households.get(month) ?? {};
    cells[name] = sameHouseholds(cells[name], { count: signed(table, row, name), place: table.place(row, name) });
    households.set(month, cells);
  }
}
