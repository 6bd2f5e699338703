/** The table of scenarios that a planner fills in. */
import { refusal, type Warn } from "../../errors.js";
import { TREND } from "../../result/result.js";
import { ASSUMPTIONS } from "../../scenarios/assumptions.js";
import type { Scenario, ScenarioRow } from "../../scenarios/scenario.js";
import { findTable, type LabelledTable, requireTables } from "../columns.js";
import { readYear } from "../dates.js";
import type { Row } from "../delimited.js";
import { mapAll } from "../faults.js";
import { FIELD_LABELS } from "../municipal/fields.js";
import { readSheets, type Sheet } from "../sheets.js";
import { RATE } from "../units.js";
import { codeText, normalize } from "../values.js";

const LABELS = {
  scenario: ["シナリオ", "シナリオ名", "ケース", "ケース名", "パターン", "case"],
  code: [...FIELD_LABELS.code, "area", "地域", "対象地域"],
  name: FIELD_LABELS.name,
  year: [...FIELD_LABELS.year, "目標年", "目標年次"],
  fertility: ["合計特殊出生率", "出生率", "出生", "tfr", "total_fertility_rate"],
  migration: ["移動", "純移動", "社会移動", "人口移動", "社会増減", "移動の割合", "純移動の割合", "移動率", "純移動率"],
  population: ["目標人口", "人口", "総人口", "人口目標", "target", "target_population"],
  note: ["備考", "説明", "メモ", "notes", "comment"],
} as const;
type Table = LabelledTable<keyof typeof LABELS>;

const MOST = { scenarios: 20, rows: 50_000, nameLength: 40 };
const RANGES = { fertility: [0.1, 5], migration: [0, 3] } as const;
const BLANK = /^[-―—ー]?$/;
const EVERYWHERE = /^([-―—ー*]?|all|全て|すべて|全域|全体|全地域|全市区?町村)$/;

export function isScenarioSheet(sheet: Sheet): boolean {
  return findTable(sheet, LABELS, ["scenario", ["fertility", "migration", "code"]]) !== undefined;
}

/** In the order that the file first names them. */
export async function readScenarios(path: string, warn: Warn): Promise<Scenario[]> {
  return scenariosOf(await readSheets(path, warn));
}

export function scenariosOf(sheets: readonly Sheet[]): Scenario[] {
  const scenarios = new Map<string, { name: string; rows: ScenarioRow[] }>();
  let count = 0;
  const tables = requireTables(sheets, LABELS, ["scenario", ASSUMPTIONS]);
  const rows = tables.flatMap((table) =>
    Array.from(table.rows({ totals: true }), (row) => {
      if (++count > MOST.rows) throw refusal("scenario.tooManyRows", { most: MOST.rows }, { file: table.file });
      return { table, row };
    }),
  );
  mapAll(rows, ({ table, row }) => {
    const [name, read] = [nameOf(table, row), rowOf(table, row)];
    const place = table.place(row, "scenario");
    // A name is the same in either width or case, and keeps its first spelling.
    const key = name.normalize("NFKC").toLowerCase();
    if (key === TREND) {
      if (read) throw refusal("scenario.isTrend", place);
      return;
    }
    if (!scenarios.has(key)) scenarios.set(key, { name, rows: [] });
    if (read) scenarios.get(key)?.rows.push(read);
  });
  const { file } = tables[0];
  if (scenarios.size === 0) throw refusal("scenario.none", { file });
  if (scenarios.size > MOST.scenarios)
    throw refusal("scenario.tooMany", { count: scenarios.size, most: MOST.scenarios }, { file });
  return [...scenarios.values()];
}

function nameOf(table: Table, row: Row): string {
  const name = table.text(row, "scenario").trim();
  if (name && name.length <= MOST.nameLength && !/[,\p{Cc}]/u.test(name)) return name;
  throw refusal("scenario.badName", { name, most: MOST.nameLength }, table.place(row, "scenario"));
}

/** Undefined for a row that only names its scenario. */
function rowOf(table: Table, row: Row): ScenarioRow | undefined {
  const text = (name: keyof typeof LABELS): string => normalize(table.text(row, name));
  const within = (name: keyof typeof RANGES, value: number): number => {
    const [least, most] = RANGES[name];
    if (value >= least && value <= most) return value;
    throw refusal(`scenario.${name}Range`, { value, least, most }, table.place(row, name));
  };
  const [fertility, migration, population] = ASSUMPTIONS.map((name) => {
    if (BLANK.test(text(name))) return undefined;
    if (name === "population") return table.count(row, name);
    if (name === "fertility") return within(name, table.number(row, name));
    return /^((移動)?均衡|封鎖|balanced?)$/.test(text(name)) ? 0 : within(name, table.number(row, name, RATE));
  });
  if ((fertility ?? migration ?? population) === undefined) return undefined;
  const place = { file: table.file, line: row.line };
  if (migration !== undefined && population !== undefined) throw refusal("scenario.migrationAndTarget", place);
  const [code, name] = (["code", "name"] as const).map((each) =>
    EVERYWHERE.test(text(each)) ? "" : table.text(row, each).trim(),
  );
  const year = readYear(table.text(row, "year"), table.place(row, "year"));
  const area = /^\d+$/.test(codeText(code)) ? codeText(code) : code || name;
  return { place, area, areaName: code && name, year, fertility, migration, population };
}
