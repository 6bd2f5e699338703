import { expect, it } from "vitest";
import { householdGoals } from "../../src/mesh/totals/household-goals.js";
import { english, range } from "../municipal/support.js";

/** Tottori's 19 municipalities, under made-up codes, and one city of Shimane. */
const CODES = [...range(19).map((index) => String(31201 + index)), "32201"];
const table = (year, areas, more) => ({
  file: "h.csv",
  date: { year, month: 10, day: 1 },
  kind: "general",
  areas: new Map(Object.entries(areas)),
  ...more,
});

function goalsOf(tables, { parts = CODES.map(() => 1), years = [2025] } = {}) {
  const warnings = [];
  const inputs = {
    tables,
    zones: CODES.map((code) => ({ code, name: "" })),
    zoneOf: (code) => (code === "31399" ? "31201" : code),
    parts,
    people: parts.map((part) => 100 * part),
    baseYear: 2020,
  };
  const goals = householdGoals(inputs, years, (told) => warnings.push(english(told)));
  return {
    goals: goals.map(({ year, column, zones, households }) => [year, column, zones.length, households]),
    warned: warnings.join("\n"),
  };
}

it("holds a whole prefecture, and names one of which there is only a part", () => {
  const { goals, warned } = goalsOf([
    table(2025, { 31000: 900, 32000: 800 }),
    table(2025, { 31000: 300 }, { kind: "single" }),
  ]);
  expect(goals).toEqual([
    [2025, "households", 19, 900],
    [2025, "households_single", 19, 300],
  ]);
  expect(warned).toMatch(/households of 32201/);
});

it("gives the years between two dates, and none after the last", () => {
  const { goals } = goalsOf([table(2020, { 32201: 100 }), table(2030, { 32201: 80 })], { years: [2025, 2030, 2035] });
  expect(goals).toEqual([
    [2025, "households", 1, 90],
    [2030, "households", 1, 80],
  ]);
});

it("takes a city's own table out of its prefecture's, after mergers", () => {
  const { goals } = goalsOf([
    table(2025, { 31000: 900 }),
    table(2025, { 31201: 150, 31399: 50 }, { file: "city.csv" }),
  ]);
  expect(goals).toEqual([
    [2025, "households", 1, 200],
    [2025, "households", 18, 700],
  ]);
});

it("gives a partly covered area its part, and leaves one whose part is not known", () => {
  const tables = [table(2025, { 32201: 100 })];
  expect(goalsOf(tables, { parts: CODES.map(() => 0.25) }).goals).toEqual([[2025, "households", 1, 25]]);
  expect(goalsOf(tables, { parts: CODES.map(() => NaN) })).toMatchObject({
    goals: [],
    warned: expect.stringContaining("h.csv"),
  });
});
