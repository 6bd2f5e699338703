import { describe, expect, it } from "vitest";
import { codeOfKey } from "../../src/grid/mesh-code.js";
import { peopleIn } from "../../src/mesh/census.js";
import { describeRealData, realData } from "../support/files.js";
import { CELLS_READ, cellsOf, estatRows, readCensus, readCensuses, textOf } from "./support.js";

const HOUSEHOLDS = [
  ["T000847025", "　世帯総数", 900, 2, 20, 1],
  ["T000847026", "　一般世帯数", 898, 2, 19, 1],
  ["T000847027", "　１人世帯の一般世帯数", 300, "*", 9, "*"],
  ["T000847028", "　２人世帯の一般世帯数", 250, "*", 8, "*"],
  ["T000847037", "　６歳未満世帯員のいる一般世帯数", 80, "*", 2, "*"],
  ["T000847039", "　世帯主の年齢が２０～２９歳の１人世帯の一般世帯数", 40, "*", 1, "*"],
  ["T000847040", "　高齢単身の一般世帯数", 90, "*", 3, "*"],
  ["T000847041", "　高齢夫婦のみの一般世帯数", 110, "*", 4, "*"],
];
const broad = estatRows().map((row, at) => [...row.slice(0, -3), ...HOUSEHOLDS.map((column) => column[at])]);
const READ = {
  all: [900, 2, 20, 1],
  general: [898, 2, 19, 1],
  single: [300, NaN, 9, NaN],
  withSmallChild: [80, NaN, 2, NaN],
  youngSingle: [40, NaN, 1, NaN],
  elderlySingle: [90, NaN, 3, NaN],
  elderlyCouple: [110, NaN, 4, NaN],
};

/** Each kind's counts, in the order of the cells' codes. */
function householdsOf({ households, perKm }) {
  const kinds = {};
  const cells = households.flatMap((table) => Array.from(table.keys, (key, at) => [codeOfKey(key, perKm), table, at]));
  for (const [, table, at] of cells.sort(([a], [b]) => a - b))
    for (const [kind, counts] of Object.entries(table.households))
      kinds[kind] = [...(kinds[kind] ?? []), counts[table.rows[at]]];
  return kinds;
}

describe("a mesh table's households", () => {
  it.each([
    ["with labels", broad],
    ["without labels", broad.toSpliced(1, 1)],
    ["quoted", broad.map((row) => row.map((cell) => `"${cell}"`))],
    ["with only the receivers' links", broad.map((row) => row.toSpliced(2, 1))],
  ])("are read %s", async (_, rows) => {
    const census = await readCensus({ "a.csv": textOf(rows) });
    expect(householdsOf(census)).toEqual(READ);
    expect(cellsOf(census)).toMatchObject({ 533946112: { receiver: 533946113 } });
  });

  it("come from the broad table, and ages from the five-year one", async () => {
    const ages = Array.from({ length: 18 }, (_, at) => (at < 17 ? `${5 * at}_${5 * at + 4}` : "85_plus"));
    const fine = [
      ["mesh", "male", "female", "households", ...["m", "f"].flatMap((sex) => ages.map((age) => `${sex}_${age}`))],
      ...Object.entries(CELLS_READ).map(([code, { totals, receiver }]) => [
        ...[code, ...totals, 7],
        ...Array(36).fill(receiver ? "*" : 1),
      ]),
    ];
    const warnings = [];
    const files = { "fine.csv": textOf(fine), "tblT000847H5339.txt": textOf(broad) };
    const census = await readCensus(files, 2015, (warning) => warnings.push(warning));
    expect(census.edges).toHaveLength(18);
    expect(census.tables.map(peopleIn)).toEqual([2556]);
    expect(householdsOf(census)).toEqual(READ);
    expect(cellsOf(census)[533946114].receiver).toBe(533946113);
    expect(warnings).toEqual([]);
  });

  it("are absent from a table of people alone", async () => {
    expect((await readCensus({ "a.csv": "mesh,male,female\n533946111,1,2\n" }, 2020)).households).toEqual([]);
  });
});

it("the five-year table of 2015 ends at 85+, with or without its labels", async () => {
  const ids = Array.from({ length: 59 }, (_, at) => `T001177${String(at + 1).padStart(3, "0")}`);
  const row = [533946111, 54, 18, 36, ...Array(18).fill([3, 1, 2]).flat(), 45.5, 47];
  const census = await readCensus({ "a.csv": textOf([["KEY_CODE", ...ids], row]) });
  expect(census.edges.at(-1)).toBe(85);
  expect(cellsOf(census)[533946111].bands).toEqual([...Array(18).fill(1), ...Array(18).fill(2)]);
});

describeRealData("published households", () => {
  it("add up to Hiroshima's 1,211,425 of 2015, and every kind of 2020 is found", async () => {
    const [earlier, later] = await readCensuses([realData("hiroshima-500m/2015"), realData("kyushu-500m")]);
    expect(earlier.households[0].households.all.reduce((total, count) => total + count)).toBe(1_211_425);
    expect(Object.keys(later.households[0].households)).toHaveLength(8);
  });
});
