/** Lays the censuses on a region's cells, settles the weights, and completes the ages. */
import type { Warn } from "../../errors.js";
import { rangesOf } from "../../grid/grid.js";
import { bandStarts, type Published, tablesIn } from "../../mesh/census.js";
import type { Completion } from "../../mesh/complete.js";
import { zoneErrorOf } from "../../mesh/intervals.js";
import { censusTotals, findPartial, nearestTotals, partsHeld } from "../../mesh/partial-zones.js";
import { municipalProfiles, profilesOfCounts } from "../../mesh/profiles.js";
import type { CellFacts } from "../../mesh/result.js";
import type { Population, Study } from "../../mesh/study.js";
import { lineCount, mixValue, type Weights, zoneTotals } from "../../mesh/weights.js";
import { warnOfLostGround, warnOfMismatches } from "../../mesh/zone-checks.js";
import { addPartialSums } from "../../mesh/zone-sums.js";
import { shared } from "../../population/shared.js";
import type { MeshCensus } from "../../read/mesh/censuses.js";
import { inOrder, meanwhile, type Pool, runEach } from "../pool/pool.js";
import { type CensusSummary, reportCensus, tallyCensus } from "./census-report.js";
import type { ModelSettings } from "./options.js";
import type { Region } from "./region.js";

export interface PreparedStudy {
  readonly study: Study;
  readonly facts: CellFacts;
  readonly censuses: readonly CensusSummary[];
  /** For each zone: whether the mesh holds only part of it, and what its totals are multiplied by. */
  readonly partial: readonly boolean[];
  readonly parts: Float64Array;
  /** An array that is no longer needed, whose memory can be used again. */
  readonly spare?: Float32Array;
}

/** Fresh memory is slow to touch, so a population takes over a finished array where one is large enough. */
export function reuse(spare: Float32Array | undefined, length: number): Float32Array {
  return spare && spare.length >= length ? spare.subarray(0, length) : shared(Float32Array, length);
}

export async function copyInPool(source: Float32Array, target: Float32Array, pool: Pool): Promise<void> {
  await runEach(pool, "copyRange", { source, target }, rangesOf(source.length, 1 << 20));
}

/** A row for each zone, as wide as a cell's row of `values`. `innerOnly` leaves out the border cells. */
export async function sumZones(
  { byCell, byZone }: Weights,
  values: Float32Array,
  pool: Pool,
  innerOnly = false,
): Promise<Float64Array> {
  const [width, zoneCount] = [values.length / lineCount(byCell), lineCount(byZone)];
  const sums = shared(Float64Array, zoneCount * width);
  const parts = await runEach(
    pool,
    "sumByZone",
    { byCell, values, width, zoneCount, innerOnly },
    rangesOf(lineCount(byCell)),
  );
  for (const part of parts) addPartialSums(part, sums);
  return sums;
}

export async function placeCensus(
  { edges, tables }: MeshCensus,
  { grid, classes }: Pick<Region, "grid" | "classes">,
  pool: Pool,
): Promise<Published> {
  const starts = bandStarts(edges, classes);
  const cells = grid.keys.length;
  const into = {
    starts,
    totals: shared(Float32Array, 2 * cells),
    bands: shared(Float32Array, 2 * cells * starts.length),
  };
  await pool.runAll(
    "placeRows",
    rangesOf(cells).map((range) => [{ tables: tablesIn(tables, grid, range), grid, into }, range]),
  );
  return into;
}

export async function prepareStudy(
  region: Region,
  settings: ModelSettings,
  pool: Pool,
  warn: Warn,
): Promise<PreparedStudy> {
  const { grid, classes, zones, tables, censuses } = region;
  const { window, mothers } = settings;
  const cells = grid.keys.length;
  const last = censuses.length - 1;
  const [published, { land }] = await meanwhile(
    inOrder(censuses.map((census) => placeCensus(census, region, pool))),
    region.area,
  );
  const { weights, errors, partial, parts } = await settleWeights(region, settings, published, pool, warn);

  const complete = async (index: number, spare?: Float32Array, later?: Completion): Promise<Completion> => {
    const profiles =
      tables.all.length > 0
        ? municipalProfiles(tables, zones, censuses[index].year, warn)
        : profilesOfCounts(await sumZones(weights, published[index].bands, pool), 2 * classes);
    const completion = {
      grid,
      zonesOfCells: weights.byCell,
      window,
      published: published[index],
      profiles,
      later:
        later && censuses[index].edges.length < censuses[last].edges.length
          ? { people: later.people, profiles: later.profiles }
          : undefined,
      people: reuse(spare, cells * 2 * classes),
      filled: shared(Uint8Array, cells),
    };
    await runEach(pool, "completeCells", completion, rangesOf(cells));
    return completion;
  };
  const [base, { zoneErrors, tallies }] = await meanwhile(complete(last), () => ({
    zoneErrors: mixedByCell(weights, errors),
    tallies: published.map((each, index) => tallyCensus(region, index, each)),
  }));
  const earlier = last > 0 ? await complete(0, published[last].bands, base) : undefined;

  const population = ({ people, published: { starts } }: Completion): Population => ({ people, starts });
  const profiles = base.profiles.byZone;
  return {
    study: {
      grid,
      classes,
      weights,
      base: population(base),
      earlier: earlier && population(earlier),
      profiles,
      window,
      mothers,
    },
    facts: { imputed: base.filled, land, zoneErrors, zones: weights.byCell },
    censuses: (earlier ? [earlier, base] : [base]).map((each, index) =>
      reportCensus(region, index, tallies[index], each, warn),
    ),
    partial,
    parts,
    spare: published[0].bands,
  };
}

function bothSexes({ totals }: Published): Float32Array {
  const people = shared(Float32Array, totals.length / 2);
  for (let cell = 0; cell < people.length; cell++) people[cell] = totals[2 * cell] + totals[2 * cell + 1];
  return people;
}

async function settleWeights(
  region: Region,
  settings: ModelSettings,
  published: readonly Published[],
  pool: Pool,
  warn: Warn,
): Promise<Pick<PreparedStudy, "partial" | "parts"> & { weights: Weights; errors: Float64Array }> {
  const { zones, tables, censuses } = region;
  const area = region.area().weights;
  const baseYear = censuses[censuses.length - 1].year;
  const people = bothSexes(published[published.length - 1]);
  const census = censusTotals(tables, zones, baseYear);
  const whole = nearestTotals(tables, zones, baseYear);
  let held = zoneTotals(area, people);
  const partial = findPartial(zones, held, whole);
  if (censuses.length > 1 && zones[0].code !== "") {
    const { year } = censuses[0];
    const earlier = { year, mesh: zoneTotals(area, bothSexes(published[0])), table: censusTotals(tables, zones, year) };
    warnOfLostGround(zones, earlier, { year: baseYear, mesh: held, table: census }, warn);
  }
  let weights = area;
  if (settings.weights === "census" && tables.census.has(baseYear)) {
    weights = await pool.run("fitWeights", {
      area,
      people,
      totals: census.map((total, zone) => (partial[zone] ? NaN : total)),
    });
    held = zoneTotals(weights, people);
  } else if (settings.weights === "census" && tables.all.length > 0) {
    warn(
      `No municipal table is of the ${baseYear} census, so the weights cannot be fitted to it. Area weights are used.`,
    );
  }
  warnOfMismatches(
    zones,
    held,
    census.map((total, zone) => (partial[zone] ? NaN : total)),
    warn,
  );
  const errors = whole.map((total, zone) => zoneErrorOf(Number.isNaN(total) ? held[zone] : total));
  return { weights, partial, parts: partsHeld(partial, held, census), errors };
}

/** For each cell, the mean of its zones' values. */
function mixedByCell({ byCell }: Weights, values: Float64Array): Float32Array {
  const mixed = shared(Float32Array, lineCount(byCell));
  for (let cell = 0; cell < mixed.length; cell++) mixed[cell] = mixValue(byCell, cell, values);
  return mixed;
}
