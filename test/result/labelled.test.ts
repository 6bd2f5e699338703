/** A made-up result, with parts, a scenario and a second quantity, through the writers as they are. */
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { gridOf } from "../../src/grid/grid.js";
import { keyAt } from "../../src/grid/mesh-code.js";
import { openResult } from "../../src/jobs/open-result.js";
import { message } from "../../src/messages/message.js";
import { openStored } from "../../src/read/stored/open.js";
import { bitsOf, pack, unpack } from "../../src/stored/packed.js";
import { ask } from "../catchment/support.js";
import { exported, exportedRows, rowsOf } from "../formats/support.js";
import { scratch } from "../support/files.js";
import { frame, madeUpResult, towns, writeMadeUp } from "./support.js";

const [stored, direct] = await writeMadeUp(["x.meshpop", "x.csv"]);
const pick = (rows, ...columns) => rows.map((row) => columns.map((column) => row[column]).join(" "));

test("a second quantity reaches CSV, with its own columns and interval", () => {
  expect(rowsOf(direct).find(({ year, scenario }) => year === "2025" && scenario === "trend")).toMatchObject({
    mesh: "513224741",
    total: "16",
    pets: "6",
    dogs: "2",
    cats: "4",
    birds: "0",
    // √(7 + (6 ÷ 8)²) is 2.75.
    pets_low: "3.25",
    pets_high: "8.75",
  });
});

test("a second quantity reaches a catchment", () => {
  const { rows } = ask(stored, { areas: [towns[0]], scenario: "trend" });
  // The outline covers 0.984 of a cell with 8 people, a dog and two cats.
  expect(rows).toMatchObject([{ total: 7.872, pets: 2.952, cats: 1.968 }]);
});

test("the stored file gives back every label, by cell and by part", async () => {
  const [made, read] = [madeUpResult(), openStored(stored)];
  expect(read.quantities).toMatchObject(made.quantities);
  for (const quantity of ["people", "pets"]) {
    for (const label of ["trend", "boom"].flatMap((scenario) =>
      [2020, 2027, 2030].map((year) => ({ quantity, scenario, year })),
    )) {
      expect(read.read(label, { from: 0, to: 3 })).toEqual(made.read(label, { from: 0, to: 3 }));
      expect(read.readParts(label, { from: 2, to: 5 })).toEqual(made.readParts(label, { from: 2, to: 5 }));
    }
  }
  read.close();
  expect(await exportedRows(stored)).toEqual(rowsOf(direct));
});

describe("scenarios", () => {
  const firstCell = { years: [2030], bbox: [132.551, 34.226, 132.552, 34.227] };

  test("a table gives all, one, or the difference from the trend", async () => {
    const totals = async (options) =>
      pick(await exportedRows(stored, { ...firstCell, ...options }), "scenario", "total", "pets");
    expect(await totals({})).toEqual(["trend 24 9", "boom 64 9"]);
    expect(await totals({ scenario: "boom" })).toEqual(["boom 64 9"]);
    expect(await totals({ difference: true })).toEqual(["boom 40 0"]);
    expect((await exportedRows(stored, { difference: true }))[0]).not.toHaveProperty("total_low");
  });

  test("a map names a scenario in its columns only beside another", async () => {
    const propertiesOf = async (options) =>
      JSON.parse(readFileSync(await exported(stored, "x.geojsonl", { ...firstCell, ...options }))).properties;
    expect(await propertiesOf({})).toMatchObject({ total_2030: 24, total_2030_boom: 64 });
    expect(await propertiesOf({ scenario: ["boom"] })).toMatchObject({ total_2030: 64 });
  });

  test("a program reads one", () => {
    const result = openResult(stored);
    expect([result.scenarios, result.quantities]).toEqual([
      ["trend", "boom"],
      ["people", "pets"],
    ]);
    expect([result.cell("513224741", 2030).total, result.cell("513224741", 2030, "boom").total]).toEqual([24, 64]);
    result.close();
  });
});

describe("one city", () => {
  const base = { years: [2020], scenario: "trend" };

  test("--area keeps its border cells whole, and --clip only its own people in them", async () => {
    const cells = async (options) =>
      pick(
        await exportedRows(stored, { ...base, area: ["呉市"], ...options }),
        "mesh",
        "total",
        "pets",
        "municipality",
      );
    expect(await cells({})).toEqual(["513224741 8 3 34202", "513224742 102 16 34304"]);
    expect(await cells({ clip: true })).toEqual(["513224741 8 3 34202", "513224742 99 4 34202"]);
    expect(await cells({ clip: true, by: "1km" })).toEqual(["51322474 107 7 34202"]);
  });

  test("people beyond the boundaries count in their cell, and in no municipality", async () => {
    expect(pick(await exportedRows(stored, base), "total", "municipality")[2]).toBe("115 34304");
    expect(pick(await exportedRows(stored, { ...base, by: "municipality" }), "name", "total")).toEqual([
      "呉市 107",
      "海田町 18",
    ]);
  });

  test.each([false, true])("--area narrows a stored result to the same numbers (clip: %s)", async (clip) => {
    const options = { area: ["海田町"], clip };
    const [city] = await writeMadeUp(["x.meshpop"], options);
    const numbers = (rows) => pick(rows, "mesh", "year", "scenario", "total", "total_high", "cats");
    expect(numbers(await exportedRows(city))).toEqual(numbers(await exportedRows(stored, options)));
    expect(pick(await exportedRows(city, { ...base, by: "municipality" }), "name", "total")).toEqual(["海田町 18"]);
  });
});

test("--by town shares out a municipality, and keeps each town's own attributes", async () => {
  const [result, table] = await writeMadeUp(["x.meshpop", "x.csv"], { by: "town" }, { record: { towns } });
  const rows = rowsOf(table).filter(({ year, scenario }) => year === "2020" && scenario === "trend");
  expect(Object.keys(rows[0]).slice(0, 3)).toEqual(["municipality", "town", "year"]);
  expect(pick(rows, "municipality", "town", "total", "source_total", "SIZE")).toEqual([
    "34202 西町 8 x 1.5",
    "34202 東町 99  ",
  ]);
  expect(await exportedRows(result, { by: "town" })).toEqual(rowsOf(table));
});

test("--years 2026 stores the steps around it, and writes that year", async () => {
  const [result, table] = await writeMadeUp(
    ["x.meshpop", "x.csv"],
    {},
    { frame: { info: { ...frame.info, years: [2026] } } },
  );
  expect(pick(rowsOf(table), "year", "total")[0]).toBe("2026 17.6");
  expect(await exportedRows(result)).toEqual(rowsOf(table));
  await expect(exportedRows(result, { years: [2024] })).rejects.toThrow(/Choose from 2025–2030/);
});

test("bands, shares and change", async () => {
  const [row] = await exportedRows(stored, {
    years: [2030],
    scenario: "boom",
    bands: ["0-4"],
    shares: true,
    change: true,
  });
  expect(row).toMatchObject({ total: "64", m_0_4: "43", f_0_4: "9", total_0_4: "52", share_0_4_pct: "81.25" });
  expect(row).toMatchObject({ change: "56", change_pct: "700", pets_change: "6", pets_change_pct: "200" });
  const [together] = await exportedRows(stored, { sexes: "together", quantity: "people" });
  expect(Object.keys(together).slice(3, 7)).toEqual(["total", "total_0_4", "total_5_plus", "total_low"]);
  expect(together).not.toHaveProperty("pets");
});

test("a stored warning is shown in either language, without its folder", async () => {
  const path = join(scratch({ "big.geojson": "" }), "big.geojson");
  const warnings = [message("output.largeGeoJson", { path, megabytes: 300 })];
  const [file] = await writeMadeUp(["x.meshpop"], {}, { record: { inputs: [{ role: "mesh", path }], warnings } });
  const shown = ["en", "ja"].map((lang) => {
    const result = openResult(file, { lang });
    result.close();
    return result.provenance.warnings[0];
  });
  expect(shown).toEqual([
    expect.stringMatching(/^big.geojson will take/),
    expect.stringMatching(/^big.geojson は約 300 MB/),
  ]);
});

test("a long result gives back any range of any values, and a scenario takes room only where it differs", async () => {
  const cells = 70_001;
  const places = new Int32Array(cells + 1).map((_, cell) => cell);
  const ones = new Float32Array(cells).fill(1);
  const zones = { starts: places, indexes: new Int32Array(cells), shares: Float64Array.from(ones) };
  const long = {
    info: { ...frame.info, years: [2020] },
    grid: gridOf(
      places.subarray(1).map((cell) => keyAt(8400 + (cell >> 8), 5600 + (cell & 255))),
      2,
    ),
    facts: { imputed: new Uint8Array(cells), land: ones, zoneErrors: ones, zones },
  };
  const pets = new Float32Array(3 * cells).map((_, at) => (at % 997 === 0 ? [1e-9, -1, 1e9][at % 3] : (at % 500) / 7));
  const boom = pets.map((count, at) => (at % 151 === 0 ? count + 1e5 : count));
  const stepOf = (scenario, values) => ({
    scenario,
    year: 2020,
    rows: { people: { by: "cell", values: new Float32Array(4 * cells) }, pets: { by: "cell", values } },
  });
  const steps = [stepOf("trend", pets), stepOf("boom", boom)];
  const [both] = await writeMadeUp(["x.meshpop"], {}, { frame: long, steps });
  const [alone] = await writeMadeUp(["x.meshpop"], {}, { frame: { ...long, scenarios: ["trend"] }, steps: [steps[0]] });
  expect(statSync(both).size / statSync(alone).size).toBeLessThan(1.02);
  const result = openStored(both);
  const check = (from, to) => {
    const { buffer, byteOffset, byteLength } = result.read(
      { quantity: "pets", scenario: "boom", year: 2020 },
      { from, to },
    );
    expect(Buffer.from(buffer, byteOffset, byteLength).equals(Buffer.from(boom.slice(3 * from, 3 * to).buffer))).toBe(
      true,
    );
  };
  check(0, cells);
  fc.assert(
    fc.property(fc.nat(cells), fc.oneof(fc.nat(9), fc.nat(cells)), (from, length) =>
      check(from, Math.min(cells, from + length)),
    ),
  );
  result.close();
});

test("packing loses no bit of any float", () => {
  const floats = fc.oneof(fc.float(), fc.float({ min: 0, max: 40_000 }), fc.constantFrom(0, 2 ** -17, 2 ** 15));
  fc.assert(
    fc.property(fc.array(floats, { maxLength: 40 }), (list) => {
      const values = Float32Array.from(list);
      const { words, places, bits } = pack(values);
      const back = new Int32Array(48);
      unpack(words, back);
      for (const [index, place] of places.entries()) back[place] = bits[index];
      expect(back.subarray(0, values.length)).toEqual(bitsOf(values));
      expect(places.every((place) => !(values[place] > 2 ** -17 && values[place] < 2 ** 15))).toBe(true);
    }),
  );
});
