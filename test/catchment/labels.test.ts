/** The made-up result has three cells in a row, with a second quantity and a second scenario. */
import { expect, test } from "vitest";
import { catchmentsOf } from "../../src/catchment/catchments.js";
import { boxOfKey } from "../../src/grid/mesh-code.js";
import { shapeOfPolygons } from "../../src/grid/shape.js";
import { catchmentBytes } from "../../src/write/catchment/formats.js";
import { rowsOf } from "../../src/write/catchment/rows.js";
import { madeUpResult } from "../result/support.js";

const result = { ...madeUpResult(), landMask: () => undefined, outline: () => [] };
const { west, south, east, north } = boxOfKey(result.grid.keys[0], 2);
/** The first cell, and half of the second. */
const far = east + (east - west) / 2;
const areas = [
  {
    name: "a",
    shape: shapeOfPolygons([
      [
        [
          [west, south],
          [far, south],
          [far, north],
          [west, north],
        ],
      ],
    ]),
  },
];
const ask = (query) => rowsOf(catchmentsOf(result, { areas, ...query }));

test("a made-up quantity has its columns, its total and its interval, unless only people are asked for", () => {
  const [row] = ask({ years: [2025] });
  expect(row).toMatchObject({ total: 2 * (8 + 102 / 2), dogs: 10, cats: 8, birds: 4, pets: 22 });
  expect(row.pets_high).toBeGreaterThan(22);
  expect(ask({ quantity: "people" })[0]).not.toHaveProperty("pets");
});

test("a quantity that says so has people for each one", () => {
  const quantities = result.quantities.map((each) =>
    each.name === "pets" ? { ...each, peoplePer: "people_per_pet" } : each,
  );
  expect(rowsOf(catchmentsOf({ ...result, quantities }, { areas }))[0].people_per_pet).toBeCloseTo(59 / 11, 3);
});

test("a year between two steps lies between them", () => {
  expect(ask({ years: [2027], scenario: "trend" }).map(({ year, total }) => [year, total])).toEqual([[2027, 141.6]]);
});

test("every scenario, one, or the difference from the trend", async () => {
  const totalsOf = (query) => ask({ years: [2030], ...query }).map(({ scenario, total }) => [scenario, total]);
  expect(totalsOf({})).toEqual([
    ["trend", 177],
    ["boom", 217],
  ]);
  expect(totalsOf({ scenario: "boom" })).toEqual([["boom", 217]]);
  expect(ask({ years: [2030], difference: true })).toMatchObject([
    { scenario: "boom", total: 40, m_0_4: 40, pets: 0, total_low: null },
  ]);
  const table = catchmentsOf(result, { areas, years: [2030] });
  expect(String(await catchmentBytes(table, ".csv"))).toMatch(
    /^site,radius_m,year,scenario,total,.*\na,,2030,trend,177,.*\na,,2030,boom,217,/,
  );
  expect(JSON.parse(await catchmentBytes(table, ".geojson")).features[0].properties).toMatchObject({
    total_2030: 177,
    total_2030_boom: 217,
  });
});

test("within a municipality only its own parts count", () => {
  expect(ask({ years: [2020], scenario: "trend", within: ["呉市"] })).toMatchObject([
    { total: 8 + 99 / 2, within_total: 107, pets: 3 + 4 / 2 },
  ]);
});

test("candidates can be after any column", () => {
  const sites = [{ name: "new", lat: south, lon: west, candidate: true }];
  const { openings } = catchmentsOf(result, {
    sites,
    huff: {},
    customers: { column: "dogs" },
    years: [2020],
    scenario: "trend",
  });
  expect(openings[0].customers).toEqual([9]);
});
