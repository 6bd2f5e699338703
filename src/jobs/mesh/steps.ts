/** The projection itself: five years on, then rake, again and again. */
import { grouped, InputError, listSome, type Warn } from "../../errors.js";
import { rangesOf } from "../../grid/grid.js";
import { type GoalSource, goalsByYear, type YearGoals } from "../../mesh/goals.js";
import { followsZones, type MethodName } from "../../mesh/methods/method.js";
import { zoneLabel } from "../../mesh/profiles.js";
import { columnGroups, passesOwed, type Raking, TOLERANCE } from "../../mesh/rake.js";
import { seedEmptyClasses } from "../../mesh/rake-seed.js";
import type { Study } from "../../mesh/study.js";
import { type Border, borderOf } from "../../mesh/weights.js";
import { withPooledGoals, zoneRates } from "../../mesh/zone-rates.js";
import { sum } from "../../population/arithmetic.js";
import { shared } from "../../population/shared.js";
import { meanwhile, type Pool, runEach } from "../pool/pool.js";
import type { Developer } from "./developments.js";
import { learn } from "./learn.js";
import type { Region } from "./region.js";
import { copyInPool, type PreparedStudy, reuse, sumZones } from "./study.js";

export interface ProjectedYear {
  readonly year: number;
  /** The same array every year, so good only until the next is asked for. */
  readonly people: Float32Array;
  readonly total: number;
  readonly source: GoalSource | "census";
  /** The most people by which any zone misses a goal. */
  readonly residual: number;
}

/** Yields the base year and then each year of the region's. It uses up the study's earlier census. */
export async function* projectYears(
  region: Region,
  prepared: PreparedStudy,
  method: MethodName,
  pool: Pool,
  warn: Warn,
  developer?: Developer,
): AsyncGenerator<ProjectedYear> {
  const { study } = prepared;
  const [learned, border] = await meanwhile(learn(method, prepared, pool), () => borderOf(study.weights));
  let sums = await sumZones(study.weights, study.base.people, pool);
  const plan = await planGoals(region, prepared, sums, pool, warn);
  warnOfPartialZones(region, prepared, plan, method, warn);
  const people = reuse(study.earlier?.people, study.base.people.length);
  await copyInPool(study.base.people, people, pool);
  yield {
    year: region.censuses[region.censuses.length - 1].year,
    people,
    total: sum(sums),
    source: "census",
    residual: 0,
  };

  for (const [number, { year, source, goals: stated }] of plan.entries()) {
    const goals = followsZones(method) ? withPooledGoals(sums, stated, study) : stated;
    const rates = method === "blend" ? zoneRates(sums, goals, study) : undefined;
    const step = { study, number, people, rates, newcomers: developer?.newcomers };
    await runEach(pool, "advanceCells", { method, learned, step }, rangesOf(study.grid.keys.length));
    const rakeTo = (targets: Float64Array): Promise<Raking> => rake(study, border, people, targets, pool);
    const raking = await (developer?.rakeWith(year, people, goals, sums, rakeTo) ?? rakeTo(goals));
    sums = raking.sums;
    if (!Number.isFinite(sum(sums))) {
      throw new InputError(
        `Unraked cells grow past all bounds by ${year}.`,
        "Add boundaries and municipal tables, or project less far.",
      );
    }
    yield { year, people, total: sum(sums), source, residual: reportResiduals(region, raking, year, warn) };
  }
}

async function rake(
  { weights, classes }: Study,
  border: Border,
  people: Float32Array,
  goals: Float64Array,
  pool: Pool,
): Promise<Raking> {
  const width = 2 * classes;
  const innerSums = await sumZones(weights, people, pool, true);
  const [factors, sums] = [shared(Float64Array, goals.length), shared(Float64Array, goals.length)];
  const raking = { weights, border, people, goals, innerSums, factors, sums };
  seedEmptyClasses(raking);
  const groups = columnGroups(width, pool.threads);
  const owed = passesOwed(raking, (await runEach(pool, "rakeColumns", raking, groups)).flat());
  if (owed) await runEach(pool, "rakeColumns", { ...raking, owed }, groups);
  await runEach(
    pool,
    "scaleInnerCells",
    { byCell: weights.byCell, values: people, width, factors },
    rangesOf(people.length / width),
  );
  return raking;
}

async function planGoals(
  region: Region,
  { study, parts }: PreparedStudy,
  baseSums: Float64Array,
  pool: Pool,
  warn: Warn,
): Promise<YearGoals[]> {
  const { zones, tables: choice, censuses, years } = region;
  if (!region.hasBoundaries) {
    warn("Without --boundaries the cells are not raked to municipal totals, and may drift far in the long run.");
    return years.map((year) => ({ year, source: "none", goals: shared(Float64Array, baseSums.length).fill(NaN) }));
  }
  const allGiven = years.every((year) => choice.census.has(year));
  const earlierSums =
    study.earlier && !allGiven ? await sumZones(study.weights, study.earlier.people, pool) : undefined;
  return goalsByYear(
    { choice, zones, baseYear: censuses[censuses.length - 1].year, parts, baseSums, earlierSums },
    years,
    warn,
  );
}

function warnOfPartialZones(
  { zones, tables, censuses }: Region,
  { partial, parts }: PreparedStudy,
  plan: readonly YearGoals[],
  method: MethodName,
  warn: Warn,
): void {
  const baseYear = censuses[censuses.length - 1].year;
  const width = plan[0].goals.length / zones.length;
  const named = (test: (zone: number) => boolean): string[] =>
    zones.filter((_, zone) => partial[zone] && test(zone)).map(zoneLabel);
  const unraked = named((zone) => plan.some(({ goals }) => Number.isNaN(goals[zone * width])));
  if (unraked.length === zones.length && followsZones(method)) {
    throw new InputError(
      "The mesh holds only part of each municipality, so none can be raked.",
      `Add a municipal table of ${baseYear}, or the mesh files around these.`,
    );
  }
  if (unraked.length > 0) {
    const instead = followsZones(method) ? "they follow the other municipalities' cohort ratios" : "they are not raked";
    warn(`The mesh holds only part of ${listSome(unraked)}. Without their totals of ${baseYear}, ${instead}.`);
  }
  const scaled = named((zone) => tables.census.has(baseYear) && Math.abs(parts[zone] - 1) > 0.01);
  if (scaled.length > 0)
    warn(`The mesh holds only part of ${listSome(scaled)}. Each is raked to that part of its totals.`);
}

function reportResiduals({ zones }: Region, { goals, sums }: Raking, year: number, warn: Warn): number {
  const width = goals.length / zones.length;
  const misses = new Float64Array(zones.length);
  for (let slot = 0; slot < goals.length; slot++) {
    const miss = Math.abs(goals[slot] - sums[slot]);
    if (miss > misses[(slot / width) | 0]) misses[(slot / width) | 0] = miss;
  }
  const missed = [...misses.keys()].filter((zone) => misses[zone] > TOLERANCE).sort((a, b) => misses[b] - misses[a]);
  if (missed.length > 0) {
    const list = listSome(
      missed.map((zone) => `${zoneLabel(zones[zone])} (${grouped(misses[zone], 3)})`),
      6,
    );
    warn(`Raking cannot meet every total of ${year}. The most people off in one sex and class: ${list}.`);
  }
  return misses.reduce((most, miss) => Math.max(most, miss), 0);
}
