import { join } from "node:path";
import { expect, test } from "vitest";
import { indicators } from "../../src/jobs/indicators.js";
import { inspect } from "../../src/jobs/inspect.js";
import { municipal } from "../../src/jobs/municipal.js";
import { scratch } from "../support/files.js";
import { ipssWorkbook } from "../support/ipss.js";
import { COLUMNS, projectTiny } from "../support/tiny.js";
import { file } from "./support.js";

/** `size` people in each of the 40 classes in 2020, and a tenth of that fewer every five years. */
const people = (size) => (year) => [0, 1].map(() => new Array(20).fill(size - (size * (year - 2020)) / 50));
const WARDS = ["14151", "14152", "14153"];
const bytes = ipssWorkbook([
  ["07000", "a", "", people(130)],
  ["07203", "2", "郡山市", people(100)],
  ["07999", "9", "浜通り地域", people(30)],
  ["14000", "a", "", people(70)],
  ["14150", "1", "相模原市", people(70)],
  ...WARDS.map((code, at) => [code, "0", `相模原市${["緑", "中央", "南"][at]}区`, people(10 << at)]),
]);
const workbook = join(scratch({ "suikei_kekka.xlsx": bytes }), "suikei_kekka.xlsx");

/** One cell for each town, with so many people in each class. Returns each cell's total in 2050. */
async function totalsOf(sizes, options = {}) {
  const codes = Object.keys(sizes).sort();
  const counts = (size) => Object.fromEntries(COLUMNS.map((name) => [name, name.endsWith("plus") ? 10 * size : size]));
  const cells = codes.map((code, x) => [x, 0, counts(sizes[code])]);
  const towns = Object.fromEntries(codes.map((code, x) => [code, [x, 0, x + 1, 1]]));
  const { row, warned } = await projectTiny({
    earlier: cells,
    base: cells,
    towns,
    municipal: [workbook],
    to: 2050,
    ...options,
  });
  return { totals: codes.map((_, x) => Math.round(row(2050, x).total)), warned };
}

test.each(["paper", "blend"])("%s rakes to wards, and to 浜通り地域 as one area", async (method) => {
  const { totals, warned } = await totalsOf(
    { "07203": 100, "07204": 20, "07541": 10, 14151: 10, 14152: 20, 14153: 40 },
    { method },
  );
  // 40 classes × 40% of the size; the two towns of 浜通り地域 share its 480.
  const [city, first, second, ...wards] = totals;
  expect([city, first + second, ...wards]).toEqual([1600, 480, 160, 320, 640]);
  expect(warned).toContain("浜通り地域");
});

test("a city that the boundaries have whole takes its wards' sum once", async () => {
  expect((await totalsOf({ 14150: 70 })).totals).toEqual([1120]);
});

test("inspect counts everyone once", async () => {
  const { findings } = await inspect({ paths: [workbook] });
  expect(findings.map(({ areas, people }) => [areas, people])).toEqual(
    [8000, 7200, 6400, 5600, 4800, 4000, 3200].map((count) => [5, count]),
  );
});

test("indicators take its years as projected", async () => {
  const summary = await indicators({ tables: [workbook], area: "郡山市" });
  expect(summary.indicators.findLast(({ indicator }) => indicator === "population")).toMatchObject({
    year: 2050,
    kind: "projected",
    value: 1600,
    prefecture: 2080,
  });
});

test("rates that IPSS gives only by ward are not passed over in silence", async () => {
  const moves = ["0～4歳→5～9歳", "5歳以上→10歳以上"];
  const rates = (rate) => [
    file(
      [
        "コード,市などの別,市区町村,年,男,,女,",
        `,,,,${moves},${moves}`,
        ...WARDS.map((code) => `${code},0,区,2020年→2025年,${rate},${rate},${rate},${rate}`),
      ].join("\n"),
    ),
  ];
  const options = { tables: [workbook], to: 2055, area: ["14150"] };
  const ages = Array.from({ length: 19 }, (_, at) => (at < 18 ? `${5 * at}-${5 * at + 4}` : "90+"));
  const survivalOf = (code) => [file(`code,age,survival\n${ages.map((age) => `${code},${age},0.9\n`).join("")}`)];
  await expect(municipal({ ...options, survival: survivalOf(WARDS[0]) })).rejects.toThrow("add --level ward");
  const { warnings } = await municipal({ ...options, survival: survivalOf("14"), migration: rates(0.01) });
  expect(warnings.join()).toContain("no rates for 14150");
});

test("one town of 浜通り地域 is raked to its own part of the area, not to all of it", async () => {
  // 22 of the area's 30 in each class, and 40% of them in 2050.
  const { totals, warned } = await totalsOf({ "07203": 100, "07204": 22 });
  expect(totals).toEqual([1600, 352]);
  expect(warned).toMatch(/only part of 07999/);
});
