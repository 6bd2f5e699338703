import { expect, it } from "vitest";
import { sample } from "../support/files.js";
import { sampleOptions } from "../support/sample.js";
import { boundaries, code, degrees, projectRows, projectTiny } from "../support/tiny.js";

const town = { m_20_24: 300, f_20_24: 100 };
const latLon = (x, y) => degrees(x, y).reverse().join();

/** Two cells of 200 people in a town of ten cells, whose totals of 2025 already allow for the development. */
const develop = (content, later = town, name = "plans.csv", method = "share") =>
  projectTiny({
    base: [
      [0, 0, { m_20_24: 100, f_20_24: 100 }],
      [1, 0, { m_20_24: 200 }],
    ],
    towns: { 13201: [0, 0, 10, 1] },
    totals: { 2020: { 13201: town }, 2025: { 13201: later } },
    developments: { [name]: content },
    method,
  });

it("puts people in an empty cell, by their own ages and within a band like the town", async () => {
  const { at } = await develop(`lat,lon,year,people,m_0_4,15-64\n${latLon(5.5, 0.5)},2023,50,1,4\n`, {
    m_0_4: 10,
    m_20_24: 330,
    f_20_24: 110,
  });
  expect([at(2020, 5), at(2025, 5)]).toEqual([{}, { m_0_4: 10, m_20_24: 30, f_20_24: 10 }]);
  expect(at(2025, 1)).toEqual({ m_20_24: 200 });
});

it("arrives whole, while the rest of the town makes room", async () => {
  const { at, warned } = await develop(`mesh,year,people,m_20_24\n${code(5)},2025,60,1\n`);
  // The other 300 men become 240.
  expect([at(2025, 5), at(2025, 0), at(2025, 1)]).toEqual([
    { m_20_24: 60 },
    { m_20_24: 80, f_20_24: 100 },
    { m_20_24: 160 },
  ]);
  expect(warned).toMatch(/all its people in the ages 20-24[\s\S]*is large for 13201/);
});

it("is raked down where the totals have no room for it, and says so", async () => {
  // The town gives up half of its 400, and the 600 are then scaled to 400.
  const { row, warned } = await develop(`mesh,year,people,profile\n${code(5)},2025,400,local\n`);
  expect(row(2025, 5).total).toBeCloseTo(800 / 3, 2);
  expect(warned).toMatch(/raking undoes 133 of its 400 people/);
});

it("brings its children under cohort too, whose step holds mothers in their place", async () => {
  const { at } = await develop(`mesh,year,people,m_0_4\n${code(5)},2025,4,1\n`, { m_0_4: 10 }, "plans.csv", "cohort");
  expect([at(2025, 5), at(2025, 0)]).toEqual([{ m_0_4: 4 }, { m_0_4: 6 }]);
});

const polygon = (box, properties) => {
  const collection = JSON.parse(boundaries({ site: box }));
  collection.features[0].properties = properties;
  return JSON.stringify(collection);
};

it("shares a polygon's arrivals by area", async () => {
  const { row } = await develop(
    polygon([4.5, 0, 6, 2], { year: 2025, people: 60, m_0_4: 1 }),
    { ...town, m_0_4: 60 },
    "plans.geojson",
  );
  expect([row(2025, 4).total, row(2025, 5).total]).toEqual([20, 40]);
});

it("removes people in proportion to those under the polygon", async () => {
  // It covers 100 people of the first cell and 200 of the second, and takes a fifth of them.
  // Raking then brings the men back from 250 to 300, and the women from 90 to 100.
  const { at } = await develop(polygon([0.5, 0, 2, 1], { year: 2025, people: -60 }), town, "plans.geojson");
  expect([at(2025, 0), at(2025, 1)]).toEqual([{ m_20_24: 108, f_20_24: 100 }, { m_20_24: 192 }]);
});

it("says when there are too few to remove, or the year is outside the projection", async () => {
  const { row, warned } = await develop(
    `name,mesh,year,people\nA,${code(1)},2025,-500\nB,${code(1)},2020,5\nC,${code(1)},2026,5\n`,
  );
  expect(row(2025, 1).total).toBe(0);
  expect(warned).toMatch(/"B" is of 2020, and is left out[\s\S]*"C" is of 2026[\s\S]*"A" removes only 200 of 500/);
});

it.each([
  [`lat,lon,year,people\n${degrees(1, 0.5)},2025,5`, /line 2: .*swapped/],
  [`lat,lon,year,people\n${latLon(50, 50)},2025,5`, /line 2: .*outside the boundaries/],
  [`mesh,year,people\n${code(7)},2025,-5`, /where nobody lives/],
  [`mesh,year,people\n${code(1)},soon,5`, /column "year": "soon" is not a year/],
  [`mesh,year,people,profile\n${code(1)},2025,5,cats`, /Choose from families/],
  [`mesh,year,people,0-17\n${code(1)},2025,5,1`, /split a five-year class/],
  [`mesh;year;people\n${code(1)};2025;1.500`, /"1.500" is not a whole number/],
  [`mesh,year,people,65+,75+\n${code(1)},2025,5,2,1`, /overlap/],
  ["name,year,people\nA,2025,5", /has no place/],
])("refuses %j", (content, message) => expect(develop(content)).rejects.toThrow(message));

it("lets the families of the sample's new estate grow old there", async () => {
  const options = { ...sampleOptions(), years: [2010, 2015, 2050] };
  const { rows } = await projectRows({ ...options, developments: sample("mesh", "developments-synthetic.csv") });
  const [before, built, later] = rows.filter(({ mesh }) => mesh === "483347852");
  expect(built.total - before.total).toBeGreaterThan(1200);
  const largestAdultClass = (row) =>
    Object.keys(row)
      .filter((name) => /^f_[2-9]\d_/.test(name))
      .reduce((a, b) => (row[b] > row[a] ? b : a));
  expect([built, later].map(largestAdultClass)).toEqual(["f_30_34", "f_65_69"]);
});
