/** Plain tables of `mesh,sex,age,population`. A sex and age without a row has nobody. */
import { InputError } from "../../errors.js";
import { ALL_AGES, ageLabel, bandsAt, SEXES } from "../../population/ages.js";
import { findTable, type LabelledTable } from "../columns.js";
import type { Sheet } from "../sheets.js";
import { readAge, readCount, readSex } from "../values.js";
import { SUPPRESSED } from "./bands.js";
import { CODE_LABELS, type Group, sameGroup, YEAR_LABELS } from "./layout.js";
import { type MeshTable, readMeshCode, TableBuilder } from "./table.js";
import { checkYearCount, readMeshCount, readYear } from "./wide.js";

const LABELS = {
  mesh: CODE_LABELS,
  year: YEAR_LABELS,
  sex: ["性別", "男女", "性"],
  age: ["年齢", "年齢階級", "age_group"],
  population: ["人口", "人数", "people", "count", "value"],
};

interface Cell {
  readonly key: number;
  readonly digits: number;
  readonly line: number;
  /** By group, with gaps where the cell has no row. */
  readonly counts: number[];
}

/** One table for each year in the sheet, or undefined if the sheet is not a long table. */
export function readLongTable(sheet: Sheet): MeshTable[] | undefined {
  const table = findTable(sheet, LABELS, ["mesh", "sex", "population"]);
  if (!table) return undefined;
  const years = gather(table);
  if (years.size === 0) throw new InputError("This table has no cells.", "Save it again.", { file: sheet.file });
  return [...years].map(([year, { groups, cells }]) => {
    const stated = groups.length;
    const columns = [...groups, ...unstatedGroups(groups)].map((group) => ({ ...group, label: "population" }));
    const builder = new TableBuilder({ file: sheet.file, line: table.header.line }, columns, cells.size);
    for (const { key, digits, line, counts } of cells.values()) {
      const hidden = counts.includes(SUPPRESSED);
      const row = Float64Array.from(columns, (group, index) => {
        const missing = index < stated && isTotal(group) ? totalOf(group, groups, counts) : hidden ? SUPPRESSED : 0;
        return counts[index] ?? missing;
      });
      builder.add(key, digits, row, 0, line);
    }
    return builder.finish({ year: year || undefined });
  });
}

function gather(table: LabelledTable<keyof typeof LABELS>): Map<number, { groups: Group[]; cells: Map<string, Cell> }> {
  const years: ReturnType<typeof gather> = new Map();
  const groupOfText = new Map<string, number>();
  for (const row of table.rows()) {
    const field = <T>(name: keyof typeof LABELS, read: (text: string, place: ReturnType<typeof table.place>) => T): T =>
      read(table.text(row, name), table.place(row, name));
    const year = table.columns.year < 0 ? 0 : field("year", readYear);
    const { groups, cells } = years.get(year) ?? { groups: [], cells: new Map<string, Cell>() };
    checkYearCount(years.set(year, { groups, cells }).size, table.file);
    const groupText = `${year}\n${table.text(row, "sex")}\n${table.text(row, "age")}`;
    if (!groupOfText.has(groupText)) {
      const group = { sex: field("sex", readSex), ages: table.columns.age < 0 ? ALL_AGES : field("age", readAge) };
      const known = groups.findIndex((other) => sameGroup(other, group));
      groupOfText.set(groupText, known >= 0 ? known : groups.push(group) - 1);
    }
    const group = groupOfText.get(groupText) as number;
    const { key, digits } = field("mesh", readMeshCode);
    const cell = cells.get(`${key}/${digits}`) ?? { key, digits, line: row.line, counts: [] };
    cells.set(`${key}/${digits}`, cell);
    if (cell.counts[group] !== undefined) {
      const { ages } = groups[group];
      const problem = `This cell has a row for this sex and age ${ages === "unknown" ? ages : ageLabel(ages)} already.`;
      throw new InputError(problem, "Remove one of the two, or add them up.", table.place(row, "mesh"));
    }
    cell.counts[group] =
      field("population", readMeshCount) === SUPPRESSED ? SUPPRESSED : field("population", readCount);
  }
  return years;
}

function isTotal({ ages }: Group): boolean {
  return ages !== "unknown" && ages.from === 0 && ages.to === Infinity;
}

/** For a cell without the row of a total that other cells have: the sum of its ages, or NaN if that cannot be told. */
function totalOf({ sex }: Group, groups: readonly Group[], counts: readonly number[]): number {
  if (sex === "both" || counts.includes(SUPPRESSED)) return NaN;
  return groups.reduce((total, group, index) => total + (group.sex === sex ? (counts[index] ?? 0) : 0), 0);
}

/** The ages that no row of a sex mentions, as happens when rows of nobody are left out. */
function unstatedGroups(groups: readonly Group[]): Group[] {
  const aged = groups.flatMap(({ sex, ages }) =>
    sex === "both" || ages === "unknown" || isTotal({ sex, ages }) ? [] : [{ sex, ages }],
  );
  const edges = [...new Set([0, ...aged.flatMap(({ ages }) => [ages.from, ages.to])])].filter(Number.isFinite);
  if (aged.length === 0) return [];
  return SEXES.flatMap((sex) => bandsAt(edges.sort((a, b) => a - b)).map((ages) => ({ sex, ages }))).filter(
    ({ sex, ages }) =>
      !aged.some((group) => group.sex === sex && group.ages.from <= ages.from && group.ages.to >= ages.to),
  );
}
