/** What `blend` takes from the censuses: better ages within broad bands, a trend, and how fast people are replaced. */
import type { Range } from "../../grid/grid.js";
import { Windows } from "../../grid/windows.js";
import { clamp, ratio, sum } from "../../population/arithmetic.js";
import { cohortsOf } from "../cohorts.js";
import { splitBand } from "../complete.js";
import type { Population, Study } from "../study.js";
import { mixValue, ZoneMix } from "../weights.js";
import type { ZoneRates } from "../zone-rates.js";
import { BLEND, ELDERS, forBothSexes, isBroad, PARENTS, sizeConstants, TEENS, YOUNG } from "./blend-constants.js";
import type { Learned } from "./method.js";

/** The numbers for each cell in `signs`, and then in `Learned.byCell`. */
const [PEOPLE, PULL, GROWTH, CHILDREN] = [0, 1, 2, 3];
export const SIGNS = 4;
export const [TREND, CHURN, LEARNED_BY_CELL] = [0, 1, 2];

export interface SignReading {
  readonly study: Study;
  /** Each zone's base population over its earlier one. */
  readonly zoneGrowth: Float64Array;
  readonly signs: Float32Array;
}

/** The first pass, which looks at each cell alone. It also splits the base's broad bands again, in place. */
export function readSigns({ study, zoneGrowth, signs }: SignReading, { from, to }: Range): void {
  const { classes, weights, base, earlier } = study;
  const width = 2 * classes;
  const profiles = new ZoneMix(weights.byCell, study.profiles, width);
  const resplit = isBroad(base) && base.starts.length > 1 ? bandSplitter(base, classes) : undefined;
  for (let cell = from; cell < to; cell++) {
    const row = cell * width;
    const people = sum(base.people, row, row + width);
    const profile = profiles.of(cell);
    /** The log of the cell's people in some classes over what its municipality's structure would give. */
    const excess = (first: number, end: number): number => {
      let found = 0;
      let usual = 0;
      for (let age = first; age < end && age < classes; age++) {
        found += base.people[row + age] + base.people[row + classes + age];
        usual += profile[age] + profile[classes + age];
      }
      return Math.log((found + 3) / (people * usual + 3));
    };
    const children = excess(0, 3);
    resplit?.(row, children, excess(3, 4), excess(13, 15));
    const expected = earlier && sum(earlier.people, row, row + width) * mixValue(weights.byCell, cell, zoneGrowth);
    // Ten people on both sides keep a hamlet's one new family from reading as a boom.
    const growth = Math.log((people + 10) / ((expected ?? people) + 10));
    signs[cell * SIGNS + PEOPLE] = people;
    signs[cell * SIGNS + PULL] = people * clamp(growth, -0.15, 0.15);
    signs[cell * SIGNS + GROWTH] = growth;
    signs[cell * SIGNS + CHILDREN] = children;
  }
}

function bandSplitter(
  { people, starts }: Population,
  classes: number,
): (row: number, children: number, teens: number, elders: number) => void {
  const ofChildren = forBothSexes(PARENTS, classes, BLEND.parents);
  const ofTeens = forBothSexes(TEENS, classes, BLEND.teens);
  const ofElders = forBothSexes(ELDERS, classes, BLEND.elders);
  const edges = [...starts, ...starts.map((start) => classes + start), 2 * classes];
  const pattern = new Float64Array(2 * classes);
  return (row, children, teens, elders) => {
    for (let age = 0; age < classes; age++) {
      const tilt = Math.exp(ofChildren[age] * children + ofTeens[age] * teens + ofElders[age] * elders);
      pattern[age] = people[row + age] * tilt;
      pattern[classes + age] = people[row + classes + age] * tilt;
    }
    for (let band = 0; band + 1 < edges.length; band++) {
      splitBand(
        sum(people, row + edges[band], row + edges[band + 1]),
        pattern,
        edges[band],
        edges[band + 1],
        people,
        row,
      );
    }
  };
}

export interface BlendLesson {
  readonly study: Study;
  readonly signs: Float32Array;
  /** The zones' change from the earlier census to the base. */
  readonly pastRates?: ZoneRates;
  readonly learned: Learned;
}

/** The second pass, which looks at each cell's eight neighbours. `Learned.byClass` gets the lasting turnover. */
export function learnBlend({ study, signs, pastRates, learned }: BlendLesson, { from, to }: Range): void {
  const { perKm } = study.grid;
  const { own, near, infill, crowd } = sizeConstants(perKm);
  const windows = new Windows(study.grid, signs, SIGNS, 3);
  const learnTurnover = turnoverLearner(study, pastRates, learned.byClass);
  for (let cell = from; cell < to; cell++) {
    const first = cell * SIGNS;
    const people = signs[first + PEOPLE];
    const growth = signs[first + GROWTH];
    const around = windows.around(cell);
    const meanPeople = around[PEOPLE] / 9;
    learned.byCell[cell * LEARNED_BY_CELL + TREND] =
      own * clamp(growth, -0.1, 0.5) +
      (near * (around[PULL] - signs[first + PULL])) / (around[PEOPLE] - people + 50) +
      infill * Math.log((meanPeople + 10) / (people + 10));
    // A cell that has just filled keeps its people, and so does one with many families.
    const mobility = Math.exp(-2 * Math.max(growth, 0));
    const density = meanPeople * perKm * perKm * Math.exp(-signs[first + CHILDREN]) * mobility;
    learned.byCell[cell * LEARNED_BY_CELL + CHURN] = density / (density + crowd);
    learnTurnover(cell, people, mobility);
  }
}

/** Finds places like dormitories, where the base census looks more like the same ages than like the same cohorts. */
function turnoverLearner(
  study: Study,
  rates: ZoneRates | undefined,
  turnover: Float32Array,
): (cell: number, people: number, mobility: number) => void {
  const { classes, weights, base, earlier } = study;
  const width = 2 * classes;
  const usual = forBothSexes(YOUNG, classes, BLEND.young);
  const ownBand = ({ starts }: Population, age: number): boolean =>
    starts.includes(age) && (age === classes - 1 || starts.includes(age + 1));
  const observed = Uint8Array.from(usual, (_, index) =>
    Number(!!earlier && ownBand(base, index % classes) && ownBand(earlier, index % classes)),
  );
  if (!earlier || !rates || !observed.includes(1)) return (cell) => turnover.set(usual, cell * width);
  const [cohortRates, ageRates] = [rates.ofCohort, rates.ofAge].map(
    (values) => new ZoneMix(weights.byCell, values, width),
  );
  const [cohorts, expected, gaps] = [new Float64Array(width), new Float64Array(width), new Float64Array(width)];
  const [before, now] = [earlier.people, base.people];
  const { evidence } = BLEND;
  return (cell, people, mobility) => {
    const row = cell * width;
    cohortsOf(before, row, study, cohorts);
    const ofCohort = cohortRates.of(cell);
    const ofAge = ageRates.of(cell);
    let expectedTotal = 0;
    for (let index = 0; index < width; index++) {
      const aged = cohorts[index] * ofCohort[index];
      const gap = before[row + index] * ofAge[index] - aged;
      const guess = aged + usual[index] * gap;
      gaps[index] = gap;
      expected[index] = guess;
      expectedTotal += guess;
    }
    const scale = ratio(people, expectedTotal, 1);
    for (let index = 0; index < width; index++) {
      const gap = gaps[index] * scale;
      const found = now[row + index];
      const shown = (gap * (found - expected[index] * scale)) / (gap * gap + evidence * (found + 1));
      turnover[row + index] = clamp(usual[index] + observed[index] * mobility * shown, 0, 1);
    }
  };
}
