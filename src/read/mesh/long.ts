/** Plain tables of `mesh,sex,age,population`, perhaps with one of those across the top. Without a row there is nobody. */
import { type Place, refusal } from "../../errors.js";
import { ALL_AGES, ageLabel, bandsAt, SEXES } from "../../population/ages.js";
import { filledDown } from "../body.js";
import { findTable, type LabelledTable, nameUnread } from "../columns.js";
import { type CountHeading, parseCountHeading } from "../count-headings.js";
import { readYear } from "../dates.js";
import { mapAll } from "../faults.js";
import { FIELD_LABELS } from "../municipal/fields.js";
import type { Sheet } from "../sheets.js";
import { readAge, readSex } from "../values.js";
import { SUPPRESSED } from "./bands.js";
import { CODE_LABELS, type Group, groupOf, sameGroup, YEAR_LABELS } from "./layout.js";
import { type MeshTable, readMeshCode, TableBuilder } from "./table.js";
import { checkYearCount, meshCountReader } from "./wide.js";

const LABELS = {
  mesh: CODE_LABELS,
  year: YEAR_LABELS,
  sex: FIELD_LABELS.sex,
  age: FIELD_LABELS.age,
  population: ["人口", "人数", "people", "count", "value"],
};
type Table = LabelledTable<keyof typeof LABELS>;

const findLongTable = (sheet: Sheet): Table | undefined => {
  const table = findTable(sheet, LABELS, ["mesh"]);
  return table && Math.max(table.columns.sex, table.columns.age) >= 0 && countColumns(table).length > 0
    ? table
    : undefined;
};

export const isLongTable = (sheet: Sheet): boolean => findLongTable(sheet) !== undefined;

function countColumns({ headings, columns }: Table): (CountHeading & { index: number })[] {
  return headings.flatMap((heading, index) => {
    const said = parseCountHeading(heading) ?? (index === columns.population ? { note: heading.note } : undefined);
    const isStatedTwice = (said?.age && columns.age >= 0) || (said?.sex !== undefined && columns.sex >= 0);
    return said && groupOf(said) && !isStatedTwice ? [{ ...said, index }] : [];
  });
}

interface Cell {
  readonly key: number;
  readonly digits: number;
  readonly line: number;
  /** By group, with gaps where the cell has no row. */
  readonly counts: number[];
}

/** One table for each year in the sheet, or undefined if the sheet is not a long table. */
export function readLongTable(sheet: Sheet): MeshTable[] | undefined {
  const table = findLongTable(sheet);
  if (!table) return undefined;
  const years = gather(table);
  if (years.size === 0) throw refusal("meshTable.noCells", { file: sheet.file });
  const read = [...Object.values(table.columns), ...countColumns(table).map(({ index }) => index)];
  nameUnread(
    sheet,
    table.header.cells.filter((_, index) => !read.includes(index)),
  );
  return [...years].map(([year, { groups, cells }]) => {
    const stated = groups.length;
    const columns = [...groups, ...unstatedGroups(groups)].map((group) => ({ ...group, label: "population" }));
    const builder = new TableBuilder({ file: sheet.file, line: table.header.line }, columns, cells.size);
    mapAll(cells.values(), ({ key, digits, line, counts }) => {
      const hidden = counts.includes(SUPPRESSED);
      const row = Float64Array.from(columns, (group, index) => {
        const missing = index < stated && isTotal(group) ? totalOf(group, groups, counts) : hidden ? SUPPRESSED : 0;
        return counts[index] ?? missing;
      });
      builder.add(key, digits, row, 0, line);
    });
    return builder.finish({ year: year || undefined });
  });
}

function gather(table: Table): Map<number, { groups: Group[]; cells: Map<string, Cell> }> {
  const years: ReturnType<typeof gather> = new Map();
  const groupOfText = new Map<string, number>();
  const columns = countColumns(table).map((column) => ({
    ...column,
    count: meshCountReader(table, { ...column, label: table.header.cells[column.index] }),
  }));
  const { mesh, year: yearColumn, sex, age } = table.columns;
  mapAll(filledDown(table.rows(), [mesh, yearColumn, sex]), (row) => {
    const field = <T>(index: number, read: (text: string, place: Place) => T, absent: T): T =>
      index < 0 ? absent : read(table.text(row, index), table.place(row, index));
    const { key, digits } = readMeshCode(table.text(row, mesh), table.place(row, mesh));
    for (const column of columns) {
      const year = column.date?.year ?? field(yearColumn, readYear, 0);
      const { groups, cells } = years.get(year) ?? { groups: [], cells: new Map<string, Cell>() };
      checkYearCount(years.set(year, { groups, cells }).size, table.file);
      const groupText = `${year}\n${column.index}\n${table.text(row, sex)}\n${table.text(row, age)}`;
      if (!groupOfText.has(groupText)) {
        const group = {
          sex: column.sex ?? field(sex, readSex, "both"),
          ages: column.age ?? field(age, readAge, ALL_AGES),
        };
        const known = groups.findIndex((other) => sameGroup(other, group));
        groupOfText.set(groupText, known >= 0 ? known : groups.push(group) - 1);
      }
      const group = groupOfText.get(groupText) as number;
      const cell = cells.get(`${key}/${digits}`) ?? { key, digits, line: row.line, counts: [] };
      cells.set(`${key}/${digits}`, cell);
      if (cell.counts[group] !== undefined) {
        const { ages } = groups[group];
        throw refusal("meshTable.ageTwice", { age: ages === "unknown" ? "?" : ageLabel(ages) }, table.place(row, mesh));
      }
      cell.counts[group] = column.count(row);
      if (Number.isNaN(cell.counts[group])) throw refusal("table.emptyCell", table.place(row, column.index));
    }
  });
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
