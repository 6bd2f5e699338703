/** What two censuses with five-year ages show: how a part's people differ from what its earlier cohorts led one to expect. */
import type { Range } from "../../../grid/grid.js";
import { clamp, ratio } from "../../../population/arithmetic.js";
import { shared } from "../../../population/shared.js";
import { strideOf } from "../../../simd/blend.js";
import { compareSteps, STEP_SUMS } from "../../../simd/last-step.js";
import type { Population, Study } from "../../study.js";
import type { ZoneRates } from "../../zone-rates.js";
import { ELDERS_CAME, FAMILIES_CAME, PER_ARRIVAL, READ_SIGNS, STILLNESS } from "./signs.js";
import { contrast } from "./terms.js";

/** Ages begin to count as still where the same ages explain this part of the cohorts' miss. City centres stay below it. */
const [LEAST_STILL, WHOLLY_STILL] = [0.8, 0.95];
/** Added to both misses, which are chi-squares, so that a handful of people prove nothing. */
const DOUBT = 10;

const CONSTANTS = {
  slack: 10,
  noise: 5,
  perArrival: PER_ARRIVAL,
  /** The parents of 30–44, and the people of 75 and over. */
  groups: [
    { from: 6, to: 9 },
    { from: 15, to: Infinity },
  ],
} as const;

export interface ArrivalReading {
  readonly study: Study;
  /** The zones' change from the earlier census to the base, from `packedChange`. */
  readonly rates: Float32Array;
  readonly signs: Float32Array;
  /** Gets `ageCame` for each part and class. */
  readonly arrivals: Int16Array;
}

/** In the layout of `Comparison.rates`. */
export function packedChange({ ofCohort, ofAge }: ZoneRates, classes: number): Float32Array {
  const stride = strideOf(classes);
  const rates = shared(Float32Array, (2 * stride * ofAge.length) / classes);
  for (let row = 0; row * classes < ofAge.length; row++) {
    const first = (4 * (row >> 1) + (row & 1)) * stride;
    rates.set(ofCohort.subarray(row * classes, (row + 1) * classes), first);
    rates.set(ofAge.subarray(row * classes, (row + 1) * classes), first + 2 * stride);
  }
  return rates;
}

/** Which ages were there in the base year beyond what the earlier cohorts explain, and how still they were. */
export function readArrivals({ study, rates, signs, arrivals }: ArrivalReading, cells: Range): void {
  const { classes, mothers, firstRows } = study;
  const parts = study.weights.byCell;
  const [from, to] = [firstRows[cells.from], firstRows[cells.to]];
  const censuses = { earlier: (study.earlier as Population).people, later: study.base.people };
  const sums = compareSteps({ ...CONSTANTS, ...censuses, classes, mothers, parts, rates, arrivals }, { from, to });
  putSigns(sums, parts.shares.subarray(from, to), signs.subarray(from * READ_SIGNS));
}

function putSigns(sums: Float32Array, shares: Float64Array, signs: Float32Array): void {
  for (let part = 0, at = 0; part < shares.length; part++, at += STEP_SUMS) {
    const share = shares[part];
    const explained = 1 - ratio(sums[at + 1] + DOUBT * share, sums[at] + DOUBT * share, 1);
    signs[part * READ_SIGNS + STILLNESS] = clamp((explained - LEAST_STILL) / (WHOLLY_STILL - LEAST_STILL), 0, 1);
    signs[part * READ_SIGNS + FAMILIES_CAME] = contrast(sums[at + 2], sums[at + 3], 20 * share);
    signs[part * READ_SIGNS + ELDERS_CAME] = contrast(sums[at + 4], sums[at + 5], 20 * share);
  }
}
