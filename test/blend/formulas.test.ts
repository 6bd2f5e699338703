import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { COEFFICIENTS } from "../../src/mesh/methods/blend/coefficients.js";
import { projectByHand, summed } from "./oracle.js";
import { alike, BROAD, FIVE, only, projectTown, USUAL } from "./support.js";

const noise = fc.sample(fc.noBias(fc.integer({ min: 40, max: 160 })), { seed: 15, numRuns: 4000 });
const varied = (people, size) =>
  people.map((ages) => ages.map((count) => Math.round((count * size * noise.pop()) / 100)));
const plus = (a, b) => summed([a, b]);
const total = (people) => people.flat().reduce((a, b) => a + b);

const WORKERS = alike(only({ 35: 200, 40: 150 }));
const KINDS = [
  alike(USUAL),
  alike(USUAL.map((count, age) => count * (age < 12 ? 0.3 : 3))),
  plus(alike(USUAL), [only({ 15: 90, 20: 160 }), only({ 20: 60 })]),
  plus(alike(USUAL), [only({ 30: 80, 35: 80, 40: 70, 45: 60, 55: 60, 60: 40 }), only({})]),
  plus(alike(USUAL), alike(only({ 75: 9, 80: 20, 85: 40, 90: 50 }))),
];
/** A synthetic town with ordinary and old places, dormitories, lodgers, care homes, an institution and still ages. */
const CELLS = [
  ...Array.from({ length: 20 }, (_, at) => {
    const [kind, size] = [KINDS[at < 10 ? 0 : at % 5], [0.2, 1, 9][at % 3]];
    const people = varied(kind, size);
    const households = Math.ceil(total(people) / (at === 4 ? 9 : 1.6 + (at % 4) / 2));
    const earlier = varied(alike(USUAL), (total(people) / total(alike(USUAL))) * [0.55, 1, 1.1, 0.9][at % 4]);
    return {
      x: at % 5,
      y: Math.floor(at / 5),
      people,
      earlier,
      households,
      withChild: Math.floor(households / (6 + (at % 7))),
    };
  }),
  { x: 7, y: 0, people: WORKERS, earlier: WORKERS, households: 400, withChild: 0 },
];
const TOWN = summed(CELLS.map(({ people }) => people));
const GOALS = [1, 2, 3].map((step) =>
  TOWN.map((ages) => ages.map((count, age) => Math.round(count * (0.85 + age / 60) ** step))),
);

function largestGap(ours, byHand) {
  return Math.max(...ours.map((count, at) => Math.abs(count - byHand[at]) / (1 + count / 100)));
}

describe("blend against its formulas, written out again", () => {
  const runs = {};
  const INPUTS = {
    "five-year ages twice": { columns: FIVE, hasCohorts: true },
    "five-year ages after broad ones": { columns: FIVE, earlierColumns: BROAD },
    "one census": { columns: FIVE, isAlone: true },
    "broad ages": { columns: BROAD, broad: true },
  };
  beforeAll(async () => {
    for (const [name, { columns, earlierColumns, isAlone, ...inputs }] of Object.entries(INPUTS)) {
      const given = CELLS.map((cell) => ({ ...cell, earlier: isAlone ? undefined : cell.earlier }));
      const { peopleAt } = await projectTown(given, GOALS, { columns, earlierColumns });
      // Broad bands are split before the method sees them.
      const cells = given.map((cell) => ({ ...cell, people: peopleAt(2020, cell) }));
      const ours = [2025, 2030, 2035].map((year) => cells.map((cell) => peopleAt(year, cell))).flat(3);
      runs[name] = (coefficients) => largestGap(ours, projectByHand(cells, GOALS, inputs, coefficients).flat(3));
    }
  });

  it.each(Object.keys(INPUTS))("agrees for three steps with %s", (name) => {
    expect(runs[name](COEFFICIENTS)).toBeLessThan(0.01);
  });

  it.each(Object.keys(COEFFICIENTS))("would not agree without the term %s", (term) => {
    const run = runs[term.startsWith("broad") ? "broad ages" : "five-year ages twice"];
    expect(run({ ...COEFFICIENTS, [term]: COEFFICIENTS[term].map(() => 0) })).toBeGreaterThan(0.1);
  });
});
