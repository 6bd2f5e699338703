/** What all the parts share in one step: their zones' rates, and the coefficients as they stand by then. */
import { ratio } from "../../../population/arithmetic.js";
import { shared, sharedCopy } from "../../../population/shared.js";
import { type Moving, strideOf } from "../../../simd/blend.js";
import type { Study } from "../../study.js";
import { type ZoneRates, zoneRates } from "../../zone-rates.js";
import type { ZoneChange } from "../method.js";
import type { Learned } from "./learn.js";
import {
  APPLIED_TERMS,
  BROAD_EXTRAS,
  type Coefficients,
  GROUP_STARTS,
  isBroad,
  PAST_SIGNS,
  type Term,
} from "./terms.js";

/**
 * The part of what the censuses showed that is left after each step. The pull to typical ages fades too: much of it
 * smooths out the chance in one count, and repeated in full it would make the oldest places young again.
 */
const FADE = 0.7;
const FADING: readonly Term[] = [...PAST_SIGNS, "ageCame", "typicalAges", "typicalAgesInTown"];

/** No correction takes a cohort below this part of itself. */
const FLOOR = 0.1;

/** The rates are those of the residents: everyone who does not stand. */
export interface Planned extends Pick<Moving, "rates" | "groups" | "table" | "floor"> {
  /** For each zone, sex and class: the part of the base year's standing people that is there before and after the step. */
  readonly standingBefore: Float64Array;
  readonly standingAfter: Float64Array;
}

export function plan(study: Study, { number, sums, goals }: ZoneChange, learned: Learned): Planned {
  const { baseSums, standingSums } = learned;
  // Beds do not multiply, but they do empty where the zone has fewer people of that age to fill them.
  const [standingBefore, standingAfter] = [sums, goals].map((people) =>
    sharedCopy(
      Float64Array,
      people.map((count, slot) => Math.min(1, ratio(count, baseSums[slot]))),
    ),
  );
  const residents = (people: Float64Array, left: Float64Array): Float64Array =>
    people.map((count, slot) => Math.max(0, count - standingSums[slot] * left[slot]));
  const groups = Int32Array.from([...GROUP_STARTS, study.classes], (start) => Math.min(start, study.classes));
  return {
    rates: packed(zoneRates(residents(sums, standingBefore), residents(goals, standingAfter), study), groups),
    groups,
    floor: FLOOR,
    standingBefore,
    standingAfter,
    table: tableOf(learned.coefficients, study.classes, number, isBroad(study.base)),
  };
}

/** In the layout of `Moving.rates`. */
function packed({ ofCohort, ofAge, structure }: ZoneRates, groups: Int32Array): Float32Array {
  const classes = groups[GROUP_STARTS.length];
  const [stride, zones] = [strideOf(classes), structure.length / classes / 2];
  const size = 6 * stride + GROUP_STARTS.length;
  const rates = shared(Float32Array, zones * size);
  for (let row = 0; row < 2 * zones; row++) {
    const [zone, sex] = [(row >> 1) * size, (row & 1) * stride];
    for (let age = 0, at = row * classes, group = 0; age < classes; age++, at++) {
      if (age === groups[group + 1]) group++;
      rates[zone + sex + age] = ofCohort[at];
      rates[zone + 2 * stride + sex + age] = ofAge[at];
      rates[zone + 4 * stride + sex + age] = structure[at];
      rates[zone + 6 * stride + group] += structure[at];
    }
  }
  return rates;
}

/** For each term: the applied term that it counts toward in a step, and how much of its coefficient does. */
function weightsOfTerms(step: number, broad: boolean): { term: Term; applied: number; weight: number }[] {
  const mending = Number(broad && step === 0);
  const weightOf = (term: Term): number => {
    if (term.startsWith("broad")) return mending;
    return FADING.includes(term) ? FADE ** step : 1;
  };
  return [
    ...APPLIED_TERMS.map((term, applied) => ({ term, applied, weight: weightOf(term) })),
    ...Object.entries(BROAD_EXTRAS).map(([term, applied]) => ({
      term: term as Term,
      applied: APPLIED_TERMS.indexOf(applied),
      weight: mending,
    })),
  ];
}

function tableOf(coefficients: Coefficients, classes: number, step: number, broad: boolean): Float32Array {
  const table = new Float32Array(strideOf(classes) * APPLIED_TERMS.length);
  for (const { term, applied, weight } of weightsOfTerms(step, broad)) {
    const byAge = coefficients[term];
    for (let age = 0; age < classes; age++)
      table[applied * strideOf(classes) + age] += weight * byAge[Math.min(age, byAge.length - 1)];
  }
  return table;
}
