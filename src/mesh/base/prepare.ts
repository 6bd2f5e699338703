/** Makes a study of a region: divides its cells, completes its censuses, and fits the base year. */

import type { Warn } from "../../errors.js";
import { type Range, rangesOf } from "../../grid/grid.js";
import { baseHouseholds } from "../../households/base.js";
import { inOrder, meanwhile, type Runner } from "../../population/runner.js";
import { shared } from "../../population/shared.js";
import { bandStarts, type Census, placeCensus, rowsOf } from "../census.js";
import type { Method } from "../methods/method.js";
import { municipalProfiles, type Profiles, profilesOfCounts, withOverallRow } from "../profiles.js";
import type { Region } from "../region.js";
import { type Layout, layoutOf, type Population, rowCount, type Study } from "../study.js";
import { borderOf, lineCount } from "../weights.js";
import { addUp, sumZones } from "../zone-sums.js";
import { type CensusSummary, reportCensus, tallyCensus } from "./census-report.js";
import { type Closing, closeTotals } from "./close-totals.js";
import { type Completion, completeCells } from "./complete.js";
import { type Division, type DivisionRules, divideCells } from "./division.js";
import { fitAges } from "./fit-ages.js";
import { findGroups } from "./groups.js";
import { reportMisfit } from "./misfit.js";
import { sumPublished } from "./surroundings.js";

export interface StudySettings extends Pick<DivisionRules, "weights"> {
  readonly base: Method["needs"]["base"];
  readonly window: number;
  readonly mothers: Range;
}

export interface PreparedStudy {
  readonly study: Study;
  readonly censuses: readonly CensusSummary[];
  /** The people by which the base year is off the municipal table of its census, if there is one. */
  readonly misfit?: number;
}

export async function prepareStudy(
  region: Region,
  settings: StudySettings,
  runner: Runner,
  warn: Warn,
): Promise<PreparedStudy> {
  const { grid, classes, censuses } = region;
  const { window, mothers } = settings;
  const isFitted = settings.base === "fitted";
  const last = censuses.length - 1;
  const placing = inOrder(censuses.map((census) => placeCensus(census, { grid, classes: 0 }, runner)));
  const [totals, area] = await meanwhile(placing, region.area);
  const dividing = divideCells(region, area, totals, { weights: settings.weights, byPart: isFitted }, runner, warn);
  const [division, { groups, tallies }] = await meanwhile(dividing, () => ({
    groups: censuses.map((census) => (isFitted ? findGroups(rowsOf(census)) : undefined)),
    tallies: totals.map((each, index) => tallyCensus(region, index, each)),
  }));
  const { zones, held, zoneErrors } = division;
  const layout = layoutOf(division.weights, isFitted ? "part" : "cell");

  const complete = async (index: number, later?: Completion): Promise<Completion> => {
    const census = censuses[index];
    const completion = {
      ...layout,
      grid,
      tables: rowsOf(census),
      starts: bandStarts(census.edges, classes),
      groups: groups[index],
      readsBands: isFitted,
      window,
      profiles: await profilesOf(census, region, division, runner, warn),
      later: later && { people: later.people, profiles: later.profiles },
      people: shared(Float32Array, rowCount(layout) * 2 * classes),
      filled: shared(Uint8Array, grid.keys.length),
      known: shared(Float32Array, 2 * grid.keys.length),
    };
    await runner.each(completeCells, completion, rangesOf(grid.keys.length));
    return completion;
  };
  const base = await complete(last);
  const table = tableOfBase(region, division);
  const closing = isFitted ? await fitBase(base, layout, table, division, runner) : undefined;
  const closed = closing && runner.each(closeTotals, closing, [division.goals as Float64Array]);
  // An earlier census with fewer bands borrows the base's ages. Any other is completed while the totals are closed.
  const borrows = censuses[0].edges.length < censuses[last].edges.length;
  if (borrows) await closed;
  const [earlier] = await Promise.all([last > 0 ? complete(0, borrows ? base : undefined) : undefined, closed]);

  const population = ({ people, starts }: Completion): Population => ({ people, starts });
  const study = {
    ...layout,
    grid,
    classes,
    zones,
    baseYear: censuses[last].year,
    base: population(base),
    earlier: earlier && population(earlier),
    profiles: base.profiles.byZone,
    held,
    window,
    mothers,
    imputed: base.filled,
    land: area.land,
    zoneErrors,
  };
  const households = baseHouseholds(censuses[last].households ?? [], study, division.peopleOfCells, warn);
  return {
    study: { ...study, households },
    censuses: (earlier ? [earlier, base] : [base]).map((each, index) =>
      reportCensus(region, index, tallies[index], { ...each, totals: totals[index].totals }, warn),
    ),
    misfit: table.every(Number.isNaN)
      ? undefined
      : reportMisfit(study, { sums: await sumZones(layout.rows, base.people, runner), table }, warn),
  };
}

async function profilesOf(
  census: Census,
  region: Region,
  { weights }: Division,
  runner: Runner,
  warn: Warn,
): Promise<Profiles> {
  const { grid, classes, tables, zones } = region;
  const zoneCount = lineCount(weights.byZone);
  if (tables.all.length > 0) return withOverallRow(municipalProfiles(tables, zones, census.year, warn), zoneCount);
  const source = {
    grid,
    tables: rowsOf(census),
    starts: bandStarts(census.edges, classes),
    byCell: weights.byCell,
    zoneCount,
  };
  const sums = await runner.each(sumPublished, source, rangesOf(grid.keys.length));
  return profilesOfCounts(addUp(sums, zoneCount, 2 * classes), 2 * classes);
}

/** A row for each zone: the municipal table of the base census, or NaN where the mesh cannot be held against it. */
function tableOfBase({ tables, censuses, classes }: Region, { zones }: Division): Float64Array {
  const areas = tables.census.get(censuses[censuses.length - 1].year)?.areas;
  const table = shared(Float64Array, zones.length * 2 * classes).fill(NaN);
  for (const [zone, { code, partial }] of zones.entries())
    if (!partial) table.set(areas?.get(code) ?? [], zone * 2 * classes);
  return table;
}

/** Returns what is left for `closeTotals`, where the zones have goals. */
async function fitBase(
  base: Completion,
  { weights, rows, firstRows }: Layout,
  table: Float64Array,
  { people: totals, goals }: Division,
  runner: Runner,
): Promise<Closing | undefined> {
  const { people, known, profiles, starts } = base;
  const edges = Int32Array.of(...starts, profiles.overall.length / 2);
  const fitting = fitAges(
    { parts: weights.byCell, edges, people, known, profiles: profiles.byZone, table, totals },
    runner,
  );
  const [, border] = await meanwhile(fitting, () => goals && borderOf(weights));
  return border && { border, firstRows, people, sums: await sumZones(rows, people, runner) };
}
