/** The monthly changes that `revise` starts from. */
import { type Place, refusal, type Warn } from "../../errors.js";
import { monthLabel } from "../../estimates/months.js";
import { message } from "../../messages/message.js";
import { type LabelledTable, requireTables } from "../columns.js";
import type { Row } from "../delimited.js";
import { mapAll } from "../faults.js";
import { codeReader, FIELD_LABELS } from "../municipal/fields.js";
import { readSheets } from "../sheets.js";
import { HOUSEHOLDS, PEOPLE, type Units } from "../units.js";
import { normalize, readSex } from "../values.js";
import { repeatedRow } from "./age-rows.js";
import { MONTH_LABELS, readMonth, whole } from "./cells.js";
import { type HouseholdCell, sameHouseholds } from "./households.js";
import { MEASURES } from "./measures.js";

const LABELS = {
  code: FIELD_LABELS.code,
  name: FIELD_LABELS.name,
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
  /** Empty where the table gives none. */
  readonly name: string;
  /** Of its first row. */
  readonly place: Place;
  /** By sex, then month. */
  readonly people: readonly Map<number, Change>[];
  readonly households: Map<number, Partial<Record<HouseholdColumn, HouseholdCell>>>;
}

/** By code. */
export async function readMonthly(paths: readonly string[], warn?: Warn): Promise<Map<string, MonthlyArea>> {
  const areas = new Map<string, MonthlyArea>();
  for (const path of paths) {
    for (const table of requireTables(await readSheets(path, warn), LABELS, ["code", "sex", "month"]))
      addTable(areas, table);
  }
  if (areas.size > 0) return areas;
  throw refusal("revise.noRows", { file: paths.join(", ") });
}

function addTable(areas: Map<string, MonthlyArea>, table: Table): void {
  checkColumns(table);
  const codeOf = codeReader(table, ["code"]);
  mapAll(table.rows(), (row) => {
    const place = { file: table.file, line: row.line };
    const code = codeOf(row, "code");
    const month = readMonth(table.text(row, "month"), table.text(row, "year"), table.place(row, "month"));
    const sex = readSex(table.text(row, "sex"), table.place(row, "sex"));
    const area = areas.get(code) ?? {
      name: table.text(row, "name").trim(),
      place,
      people: [new Map(), new Map()],
      households: new Map(),
    };
    areas.set(code, area);
    addHouseholds(area, month, table, row);
    if (sex === "both") return;
    const earlier = area.people[sex].get(month);
    if (earlier)
      throw repeatedRow(message("revise.inMonth", { area: code, sex, month: monthLabel(month) }), place, earlier.place);
    area.people[sex].set(month, {
      natural: change(table, row, "natural"),
      social: change(table, row, "social"),
      place,
    });
  });
}

function checkColumns({ columns, file, header }: Table): void {
  for (const [name, parts] of Object.entries(PARTS)) {
    if (columns[name as Name] >= 0 || parts.every((part) => columns[part] >= 0)) continue;
    const place = { file, line: header.line };
    throw refusal("revise.missingChange", { column: name, parts }, place);
  }
}

/** A signed whole number. Published tables print no change as a dash. */
function signed(table: Table, row: Row, name: Name, units: Units = PEOPLE): number {
  if (/^[-ー]$/.test(normalize(table.text(row, name)))) return 0;
  return whole(table.number(row, name, units), table.place(row, name));
}

/** A stated social change may hold other changes than moves, so only the natural change must match its parts. */
function change(table: Table, row: Row, name: keyof typeof PARTS): number {
  const given = (each: Name): boolean => table.text(row, each).trim() !== "";
  const hasParts = PARTS[name].every(given) || table.columns[name] < 0;
  if (!hasParts) return signed(table, row, name);
  const [plus, minus] = PARTS[name].map((part) => whole(table.count(row, part), table.place(row, part)));
  if (!given(name)) return plus - minus;
  const stated = signed(table, row, name);
  if (name === "social" || stated === plus - minus) return stated;
  throw refusal("revise.naturalDiffers", { stated, parts: plus - minus }, table.place(row, name));
}

function addHouseholds({ households }: MonthlyArea, month: number, table: Table, row: Row): void {
  for (const name of HOUSEHOLD_COLUMNS) {
    if (!table.text(row, name).trim()) continue;
    const cells = households.get(month) ?? {};
    cells[name] = sameHouseholds(cells[name], {
      count: signed(table, row, name, HOUSEHOLDS),
      place: table.place(row, name),
    });
    households.set(month, cells);
  }
}
