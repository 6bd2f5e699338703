import { describe, expect, it } from "vitest";
import { summed } from "./oracle.js";
import { alike, BROAD, FIVE, only, projectTown, USUAL } from "./support.js";

const MIDDLE = { x: 5, y: 5 };
const aged = (people, from = 0, to = 100) =>
  people.flatMap((ages) => ages.slice(from / 5, to / 5)).reduce((a, b) => a + b);

/** A synthetic town of like cells with one odd one, whose totals stay as they are. */
function townAround(people, { earlier = undefined, households = undefined, ...options } = {}) {
  const cells = Array.from({ length: 121 }, (_, at) => {
    const usual = { people: alike(USUAL), earlier: earlier && alike(USUAL), households: households && 140 };
    return { x: at % 11, y: Math.floor(at / 11), ...(at === 60 ? { people, earlier, households } : usual) };
  });
  return projectTown(cells, Array(6).fill(summed(cells.map((cell) => cell.people))), options);
}

describe("places whose ages never move", () => {
  const hospital = alike(only({ 45: 20, 50: 30, 55: 40, 60: 40, 65: 30 }));
  const flats = alike(only({ 30: 100, 35: 100, 40: 60 }));
  it.each([
    ["a care home", [only({ 75: 3, 80: 5, 85: 8, 90: 6 }), only({ 75: 5, 80: 14, 85: 28, 90: 36 })], 75, 100, {}],
    ["a dormitory", [only({ 15: 70, 20: 130 }), only({})], 15, 25, {}],
    ["barracks", [only({ 20: 150, 25: 150, 30: 140, 35: 120, 40: 100, 45: 80, 50: 40 }), only({ 20: 10 })], 20, 55, {}],
    ["a hospital, by its households", hospital, 45, 70, { households: 2 }],
    ["company flats, by two censuses", flats, 30, 45, { earlier: flats }],
  ])("keeps %s for thirty years", async (_, people, from, to, options) => {
    const later = (await townAround(people, options)).peopleAt(2050, MIDDLE);
    expect(aged(later) / aged(people)).toSatisfy((part) => part > 0.85 && part < 1.2);
    expect(aged(later, from, to) / aged(later)).toBeGreaterThan(0.85);
  });

  it("leaves a dormitory empty once a development has cleared it", async () => {
    const developments = { "plans.csv": "mesh,year,people\n533900224,2025,-200\n" };
    const { peopleAt } = await townAround([only({ 15: 70, 20: 130 }), only({})], { developments });
    expect(aged(peopleAt(2020, MIDDLE))).toBe(200);
    expect(aged(peopleAt(2050, MIDDLE))).toBeLessThan(10);
  });
});

it("lets an old hamlet dwindle and stay older than its town", async () => {
  const hamlet = alike(only({ 45: 1, 50: 1, 55: 2, 60: 2, 65: 4, 70: 4, 75: 3, 80: 3, 85: 1 }));
  const { peopleAt } = await townAround(hamlet);
  for (const year of [2030, 2040, 2050]) {
    const [own, usual] = [MIDDLE, { x: 0, y: 0 }].map((cell) => peopleAt(year, cell));
    expect(aged(own, 65) / aged(own)).toBeGreaterThan((1.5 * aged(usual, 65)) / aged(usual));
  }
  expect(aged(peopleAt(2050, MIDDLE))).toBeLessThan(0.6 * aged(hamlet));
});

it("gives nobody to a cell that has emptied", async () => {
  const { row } = await townAround(alike(only({})), { earlier: alike(USUAL) });
  expect(row(2050, 5, 5)?.total ?? 0).toBe(0);
});

describe("a synthetic estate that filled between the censuses", () => {
  const ESTATE = alike([150, 130, 50, 10, 10, 60, 200, 220, 90, 30, 10, 10, 10, 5, 5, 0, 0, 0, 0]);
  const town = (twoCensuses) =>
    Array.from({ length: 441 }, (_, at) => ({
      x: at % 21,
      y: Math.floor(at / 21),
      people: at === 220 ? ESTATE : alike(USUAL),
      earlier: twoCensuses ? alike(at === 220 ? only({}) : USUAL) : undefined,
    }));

  it.each([
    ["five-year ages", FIVE, 2, true],
    ["broad bands", BROAD, 2, true],
    ["broad bands and one census", BROAD, 2, false],
    ["five-year ages on 250 m cells", FIVE, 4, true],
  ])("grows old, and neither explodes nor drains its neighbours, with %s", async (_, columns, perKm, twoCensuses) => {
    const { row, rows, peopleAt } = await projectTown(town(twoCensuses), [], { columns, perKm, to: 2070 });
    const elders = (year, x) => aged(peopleAt(year, { x, y: x }), 60) / row(year, x, x).total;
    expect(elders(2020, 10)).toBeLessThan(0.1);
    expect(elders(2055, 10)).toBeGreaterThan(elders(2055, 0));
    const growth = (x, y, year) =>
      row(year, x, y).total / row(2020, x, y).total / (row(year, 2, 2).total / row(2020, 2, 2).total);
    for (const year of new Set(rows.map((each) => each.year))) {
      expect(growth(10, 10, year)).toSatisfy((factor) => factor > 0.7 && factor < 1.8);
      expect(growth(9, 10, year)).toSatisfy((factor) => factor > 0.9 && factor < 1.5);
    }
  });
});
