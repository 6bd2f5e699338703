/** What `blend` keeps from the censuses. */
import { ratio, sum } from "../../../population/arithmetic.js";
import { shared } from "../../../population/shared.js";
import { rowCount, type Study } from "../../study.js";
import { zoneRates } from "../../zone-rates.js";
import type { LearningTools } from "../method.js";
import { COEFFICIENTS } from "./coefficients.js";
import { packedChange, readArrivals } from "./last-step.js";
import { countHouseholds, HOUSEHOLD_COUNTS, READ_SIGNS, readGrowth, readHouseholds, readNeighbours } from "./signs.js";
import { findStanding, type Standing, sumStanding } from "./standing.js";
import { type Coefficients, isBroad } from "./terms.js";

export interface Learned {
  readonly coefficients: Coefficients;
  readonly standing: Standing;
  /** Each zone's people in the base year, and those of them who stand. */
  readonly baseSums: Float64Array;
  readonly standingSums: Float64Array;
  /** `READ_SIGNS` numbers for each part. */
  readonly signs: Float32Array;
  /** `ageCame` for each part and class, where both censuses have five-year ages. */
  readonly arrivals?: Int16Array;
}

export const PASSES = [readGrowth, readNeighbours, readArrivals, countHouseholds, readHouseholds, findStanding];

export async function learn(study: Study, { pass, sumZones }: LearningTools): Promise<Learned> {
  const { base, earlier, classes } = study;
  const parts = rowCount(study);
  const baseSums = await sumZones(base.people);
  const earlierSums = earlier ? await sumZones(earlier.people) : baseSums;
  const totalOf = (sums: Float64Array, zone: number): number => sum(sums, 2 * classes * zone, 2 * classes * (zone + 1));
  const zoneGrowth = Float64Array.from(study.zones, (_, zone) =>
    ratio(totalOf(baseSums, zone), totalOf(earlierSums, zone), 1),
  );
  const signs = shared(Float32Array, READ_SIGNS * parts);
  const growth = { study, zoneGrowth, signs, sizes: shared(Float32Array, 2 * study.grid.keys.length) };
  await pass(readGrowth, growth);
  await pass(readNeighbours, growth);

  // Ages that were split out of broad bands hold no history of their own.
  const hasCohorts = earlier && !isBroad(earlier) && !isBroad(base);
  const arrivals = hasCohorts ? shared(Int16Array, classes * parts) : undefined;
  if (arrivals) {
    const rates = packedChange(zoneRates(earlierSums, baseSums, study), classes);
    await pass(readArrivals, { study, rates, signs, arrivals });
  }

  if (study.households && isBroad(base)) {
    const counts = shared(Float32Array, HOUSEHOLD_COUNTS * parts);
    await pass(countHouseholds, { study, counts });
    await pass(readHouseholds, { study, counts, signs, zoneCounts: await sumZones(counts) });
  }

  // Few parts have standing people, and the rows that are never written take no memory.
  const standing = { slots: shared(Int32Array, parts), rows: shared(Float32Array, base.people.length + 2 * classes) };
  await pass(findStanding, { study, sums: baseSums, signs, standing, taken: shared(Int32Array, 1) });
  return {
    coefficients: COEFFICIENTS,
    standing,
    baseSums,
    standingSums: sumStanding(study, standing),
    signs,
    arrivals,
  };
}
