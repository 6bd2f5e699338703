/** What would stop, or mislead, a projection from the surveyed files. */

import { withPool } from "../../../workers/pool.js";
import { InputError, messageOf, orRefusal, type Warn } from "../../errors.js";
import { gridOf, unionOfKeys } from "../../grid/grid.js";
import { squaresOf } from "../../grid/squares.js";
import { matchRows, peopleIn } from "../../mesh/census.js";
import { type Message, message } from "../../messages/message.js";
import { labelOf } from "../../municipal/areas.js";
import { buildZones } from "../../municipal/zones.js";
import { rounded } from "../../numbers.js";
import { sum } from "../../population/arithmetic.js";
import { checkFiveYearsApart, groupCensuses, type MeshCensus, yearOf } from "../../read/mesh/censuses.js";
import type { MeshTable } from "../../read/mesh/table.js";
import { readMunicipalFiles } from "../../read/municipal/tables.js";
import { overlay } from "../mesh/overlay.js";
import { squareList } from "./describe.js";
import type { Survey } from "./survey.js";

/** No prefecture changes by so much from one census to the next. */
const MOST_GROWTH = 1.2;

type Conflict = (conflict: Message) => void;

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
): Promise<{ censuses: InspectedCensus[]; conflicts: Message[] }> {
  const conflicts: Message[] = [];
  const conflict: Conflict = (found) => void conflicts.push(found);
  const groups = await censusesOf(survey, conflict, warn);
  const sizes = [...new Set(groups.map(({ perKm }) => perKm))];
  if (sizes.length > 1) conflict(message("inspect.sizes", { metres: sizes.map((perKm) => 1000 / perKm) }));
  const censuses: InspectedCensus[] = [];
  for (const perKm of sizes) {
    const series = groups.filter((census) => census.perKm === perKm);
    await checkSeries(series, conflict);
    const counted = await checkRegion(series, survey, conflict, warn);
    checkGrowth(counted, conflict);
    censuses.push(...counted);
  }
  await checkMunicipal(survey, groups, conflict);
  return { censuses, conflicts };
}

async function censusesOf({ meshes }: Survey, conflict: Conflict, warn: Warn): Promise<MeshCensus[]> {
  const groups = new Map<string, { year: number; tables: MeshTable[] }>();
  for (const input of meshes) {
    for (const table of input.tables) {
      const year = await orRefusal(() => yearOf(table, input.year));
      if (year instanceof InputError) {
        conflict(messageOf(year));
        continue;
      }
      const key = `${year} ${table.perKm}`;
      groups.set(key, { year, tables: [...(groups.get(key)?.tables ?? []), table] });
    }
  }
  const censuses: MeshCensus[] = [];
  for (const group of groups.values()) {
    const grouping = await orRefusal(() => groupCensuses([group], warn));
    if (grouping instanceof InputError) conflict(messageOf(grouping));
    else censuses.push(...grouping);
  }
  return censuses.sort((a, b) => a.perKm - b.perKm || a.year - b.year);
}

async function checkSeries(series: readonly MeshCensus[], conflict: Conflict): Promise<void> {
  const gap = await orRefusal(() => checkFiveYearsApart(series));
  if (gap) conflict(messageOf(gap));
  const squares = series.map((census) => squareList(census.keys, census.perKm));
  for (const [index, { year, datum }] of series.entries()) {
    const before = series[index - 1];
    if (!before) continue;
    const lacking = squares[index].filter((square) => !squares[index - 1].includes(square));
    if (lacking.length > 0) conflict(message("inspect.loneSquares", { year, squares: lacking, before: before.year }));
    if (datum && before.datum && datum !== before.datum)
      conflict(message("inspect.datums", { before: before.year, datumBefore: before.datum, year, datum }));
  }
}

function checkGrowth(series: readonly InspectedCensus[], conflict: Conflict): void {
  const people = series.map((census) => census.peopleInBoundaries ?? census.people);
  for (let index = 1; index < series.length; index++) {
    const [before, after] = [people[index - 1], people[index]];
    if (Math.max(before, after) <= MOST_GROWTH * Math.min(before, after)) continue;
    conflict(
      message("inspect.growth", { yearBefore: series[index - 1].year, before, year: series[index].year, after }),
    );
  }
}

async function checkRegion(
  series: readonly MeshCensus[],
  survey: Survey,
  conflict: Conflict,
  warn: Warn,
): Promise<InspectedCensus[]> {
  const { shards } = survey;
  const grid = gridOf(unionOfKeys(series.map(({ keys }) => keys)), series[0].perKm);
  const pieces = await withPool(1, (pool) => overlay(shards, grid, squaresOf(grid.keys, grid.perKm), pool, warn));
  const touched = new Uint8Array(grid.keys.length);
  for (const { cells } of pieces) for (const cell of cells) touched[cell] = 1;
  const inUse = new Map(pieces.filter(({ cells }) => cells.length > 0).map((piece) => [piece.code, piece]));
  if (shards.length > 0 && inUse.size === 0) conflict(message("inspect.noCellTouches", { metres: 1000 / grid.perKm }));
  for (const { finding, codes } of survey.municipal) {
    if (Number.parseInt(finding.date, 10) < series[series.length - 1].year) continue;
    const { zoneOf } = buildZones([inUse.keys(), codes], { level: "ward", mergers: survey.mergers }, () => {});
    const sameDate = survey.municipal.filter((other) => other.finding.date === finding.date);
    const known = new Set(sameDate.flatMap((other) => other.codes.map(zoneOf)));
    const lacking = [...inUse.values()].filter(({ code }) => !known.has(zoneOf(code))).map(labelOf);
    if (lacking.length > 0) conflict(message("inspect.noTotals", { date: finding.date, areas: lacking.sort() }));
  }
  return series.map((census) => {
    let inside = 0;
    for (const table of census.tables) {
      const { rows, cells } = matchRows(table, grid, { from: 0, to: grid.keys.length });
      for (const [at, row] of rows.entries()) if (touched[cells[at]]) inside += sum(table.totals, 2 * row, 2 * row + 2);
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
  conflict: Conflict,
): Promise<void> {
  const usable = municipal.filter(({ finding }) => finding.scope !== "foreign");
  const rivals = usable.filter(({ finding, input }) =>
    usable.some(
      (other) => other.input !== input && other.finding.date === finding.date && other.finding.scope === finding.scope,
    ),
  );
  const inputs = [...new Set(rivals.map(({ input }) => input))];
  const joined = await orRefusal(() => readMunicipalFiles(inputs, { level: "ward" }, () => {}));
  if (joined instanceof InputError) conflict(messageOf(joined));
  const broad = censuses.filter(({ edges }) => edges.length === 1 || edges[1] !== 5).map(({ year }) => year);
  if (broad.length > 0 && (!usable.some(({ finding }) => finding.hasSexes) || shards.length === 0))
    conflict(message("inspect.noFiveYearAges", { years: [...new Set(broad)] }));
}
