/** What would stop, or mislead, a projection from the surveyed files. */
import { grouped, InputError, listSome, orRefusal, type Warn } from "../../errors.js";
import { gridOf, unionOfKeys } from "../../grid/grid.js";
import { squaresOf } from "../../grid/squares.js";
import { matchRows, peopleIn } from "../../mesh/census.js";
import { zoneLabel } from "../../mesh/profiles.js";
import { buildZones } from "../../municipal/zones.js";
import { sum } from "../../population/arithmetic.js";
import { checkFiveYearsApart, groupCensuses, type MeshCensus, yearOf } from "../../read/mesh/censuses.js";
import type { MeshTable } from "../../read/mesh/table.js";
import { readMunicipalTables } from "../../read/municipal/tables.js";
import { rounded } from "../../write/table.js";
import { overlay } from "../mesh/overlay.js";
import { withPool } from "../pool/pool.js";
import { squareList } from "./describe.js";
import type { Survey } from "./survey.js";

/** No prefecture changes by so much from one census to the next. */
const MOST_GROWTH = 1.2;

/** One year's tables of one cell size, with nobody counted twice. */
export interface InspectedCensus {
  readonly year: number;
  readonly metres: number;
  readonly cells: number;
  readonly people: number;
  /** In the cells that touch the boundaries, if any were given. */
  readonly peopleInBoundaries?: number;
}

export async function checkFit(
  survey: Survey,
  warn: Warn,
): Promise<{ censuses: InspectedCensus[]; conflicts: string[] }> {
  const conflicts = new Set<string>();
  const conflict: Warn = (message) => void conflicts.add(message);
  const groups = await censusesOf(survey, conflict, warn);
  const sizes = [...new Set(groups.map(({ perKm }) => perKm))];
  if (sizes.length > 1)
    conflict(`The mesh tables have cells of ${sizes.map((perKm) => `${1000 / perKm} m`).join(" and ")}. Use one size.`);
  const censuses: InspectedCensus[] = [];
  for (const perKm of sizes) {
    const series = groups.filter((census) => census.perKm === perKm);
    await checkSeries(series, conflict);
    const counted = await checkRegion(series, survey, conflict, warn);
    checkGrowth(counted, conflict);
    censuses.push(...counted);
  }
  await checkMunicipal(survey, groups, conflict);
  return { censuses, conflicts: [...conflicts] };
}

async function censusesOf({ meshes }: Survey, conflict: Warn, warn: Warn): Promise<MeshCensus[]> {
  const groups = new Map<string, { year: number; tables: MeshTable[] }>();
  for (const input of meshes) {
    for (const table of input.tables) {
      const year = await orRefusal(() => yearOf(table, input.year));
      if (year instanceof InputError) {
        conflict(year.message);
        continue;
      }
      const key = `${year} ${table.perKm}`;
      groups.set(key, { year, tables: [...(groups.get(key)?.tables ?? []), table] });
    }
  }
  const censuses: MeshCensus[] = [];
  for (const group of groups.values()) {
    const grouping = await orRefusal(() => groupCensuses([group], warn));
    if (grouping instanceof InputError) conflict(grouping.message);
    else censuses.push(...grouping);
  }
  return censuses.sort((a, b) => a.perKm - b.perKm || a.year - b.year);
}

async function checkSeries(series: readonly MeshCensus[], conflict: Warn): Promise<void> {
  const gap = await orRefusal(() => checkFiveYearsApart(series));
  if (gap) conflict(gap.message);
  const squares = series.map((census) => squareList(census.keys, census.perKm));
  for (const [index, { year, datum }] of series.entries()) {
    const before = series[index - 1];
    if (!before) continue;
    const lacking = squares[index].filter((square) => !squares[index - 1].includes(square));
    if (lacking.length > 0)
      conflict(`The census of ${year} has square ${listSome(lacking)}, which ${before.year} lacks.`);
    if (datum && before.datum && datum !== before.datum)
      conflict(
        `The census of ${before.year} is on ${before.datum} and ${year} on ${datum}. They differ in prefectures 02 to 21.`,
      );
  }
}

function checkGrowth(series: readonly InspectedCensus[], conflict: Warn): void {
  const people = series.map((census) => census.peopleInBoundaries ?? census.people);
  for (let index = 1; index < series.length; index++) {
    const [before, after] = [people[index - 1], people[index]];
    if (Math.max(before, after) <= MOST_GROWTH * Math.min(before, after)) continue;
    conflict(
      `The census of ${series[index - 1].year} has ${grouped(before)} people and that of ${series[index].year} ` +
        `${grouped(after)}. They may not cover the same region.`,
    );
  }
}

async function checkRegion(
  series: readonly MeshCensus[],
  survey: Survey,
  conflict: Warn,
  warn: Warn,
): Promise<InspectedCensus[]> {
  const { shards } = survey;
  const grid = gridOf(unionOfKeys(series.map(({ keys }) => keys)), series[0].perKm);
  const pieces = await withPool(1, (pool) => overlay(shards, grid, squaresOf(grid.keys, grid.perKm), pool, warn));
  const touched = new Uint8Array(grid.keys.length);
  for (const { cells } of pieces) for (const cell of cells) touched[cell] = 1;
  const inUse = new Map(pieces.filter(({ cells }) => cells.length > 0).map((piece) => [piece.code, piece]));
  if (shards.length > 0 && inUse.size === 0) conflict(`No cell of ${1000 / grid.perKm} m touches the boundaries.`);
  for (const { finding, codes } of survey.municipal) {
    if (Number.parseInt(finding.date, 10) < series[series.length - 1].year) continue;
    const { zoneOf } = buildZones([inUse.keys(), codes], { level: "ward", mergers: survey.mergers }, () => {});
    const sameDate = survey.municipal.filter((other) => other.finding.date === finding.date);
    const known = new Set(sameDate.flatMap((other) => other.codes.map(zoneOf)));
    const lacking = [...inUse.values()].filter(({ code }) => !known.has(zoneOf(code))).map(zoneLabel);
    if (lacking.length > 0)
      conflict(`There are no totals of ${finding.date} for ${listSome(lacking.sort())}, where the mesh has cells.`);
  }
  return series.map((census) => {
    let inside = 0;
    for (const table of census.tables) {
      matchRows(table, grid, { from: 0, to: grid.keys.length }, (cell, row) => {
        if (touched[cell]) inside += sum(table.totals, 2 * row, 2 * row + 2);
      });
    }
    return {
      year: census.year,
      metres: 1000 / census.perKm,
      cells: census.keys.length,
      people: rounded(sum(census.tables.map(peopleIn))),
      peopleInBoundaries: shards.length > 0 ? rounded(inside) : undefined,
    };
  });
}

async function checkMunicipal(
  { municipal, shards }: Survey,
  censuses: readonly MeshCensus[],
  conflict: Warn,
): Promise<void> {
  const sexless = municipal.filter(({ finding }) => !finding.hasSexes);
  for (const { finding } of sexless) conflict(`${finding.file} has no sexes, which a projection needs.`);
  const usable = municipal.filter(({ finding }) => finding.hasSexes && finding.scope !== "foreign");
  const rivals = usable.filter(({ finding, input }) =>
    usable.some(
      (other) => other.input !== input && other.finding.date === finding.date && other.finding.scope === finding.scope,
    ),
  );
  const inputs = [...new Set(rivals.map(({ input }) => input))];
  const joined = await orRefusal(() => readMunicipalTables(inputs, { level: "ward" }, () => {}));
  if (joined instanceof InputError) conflict(joined.message);
  const broad = censuses.filter(({ edges }) => edges.length === 1 || edges[1] !== 5).map(({ year }) => year);
  if (broad.length > 0 && (usable.length === 0 || shards.length === 0))
    conflict(
      `The census of ${listSome(new Set(broad))} has no five-year ages. Add boundaries and a municipal table to model them.`,
    );
}
