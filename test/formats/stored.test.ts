import { createHash } from "node:crypto";
import { closeSync, copyFileSync, openSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { exportResult } from "../../src/jobs/export.js";
import { openResult } from "../../src/jobs/open-result.js";
import { openStored } from "../../src/read/stored/open.js";
import { decodeTable, encodeTable } from "../../src/stored/flat-tables.js";
import { HEADER_FIELDS } from "../../src/stored/layout.js";
import { SectionWriter } from "../../src/write/stored/sections.js";
import { describeWithProgram, meshpop, root, sample, scratch } from "../support/files.js";
import { exportedRows, projectSample, run, sumOf, versionOne } from "./support.js";

const [stored] = await projectSample(["x.meshpop"]);
const bytes = readFileSync(stored);
const headerBytes = bytes.subarray(Number(bytes.readBigUInt64LE(16)));
const header = decodeTable(HEADER_FIELDS, headerBytes);

const sha256 = (file) => createHash("sha256").update(readFileSync(file)).digest("hex");
const fileOf = (content) => join(scratch({ "x.meshpop": content }), "x.meshpop");

function withStored(file, use) {
  const result = openStored(file);
  try {
    return use(result);
  } finally {
    result.close();
  }
}

function readAll(result) {
  const all = { from: 0, to: result.grid.keys.length };
  const joined = (arrays) => arrays.map((array) => array?.join());
  const { zones, ...facts } = result.facts(all);
  return JSON.stringify([
    result.info,
    result.provenance,
    joined([result.grid.keys, ...Object.values(facts), ...Object.values(zones)]),
    joined(result.info.years.map((year) => result.read({ year }, all))),
    joined(Array.from(result.grid.keys, (_, cell) => result.landMask(cell))),
    result.info.zones.map((_, zone) => result.outline(zone)),
  ]);
}

function flipped(at) {
  const copy = Buffer.from(bytes);
  copy[at] ^= 4;
  return fileOf(copy);
}

describe("the synthetic file of version 1, which must open for ever", () => {
  test("has not been written again", () => {
    expect(sha256(versionOne)).toBe("8cbdd528c20d3f6ef39d3cea7b3dfd8b701971bed547fcf76230f0d27d54fd2d");
  });

  // The figures are from the CSV that the same run wrote.
  test("gives what it was written with", async () => {
    const result = openResult(versionOne);
    expect(result).toMatchObject({ method: "blend", metres: 500, baseYear: 2005, years: [2005, 2010] });
    expect(result.municipalities).toEqual([
      { code: "39292", name: "合成市" },
      { code: "39492", name: "例示村" },
    ]);
    expect([result.meshCodes().length, result.ages[1], result.ages.at(-1)]).toEqual([211, "5-9", "90+"]);
    const cell = result.cell("483440902", 2010);
    expect([cell.total, cell.totalLow, cell.totalHigh, cell.male[0], cell.female[18]]).toEqual(
      [51.361, 38.256, 64.466, 0.257, 2.086].map((value) => expect.closeTo(value, 3)),
    );
    expect(cell).toMatchObject({ municipality: "39492", imputed: false });
    expect(result.cell("533946111", 2010)).toBeUndefined();
    expect(() => result.cell("48344090", 2010)).toThrow(/not the code of a 500 m cell/);
    expect(() => result.cell("483440902", 2015)).toThrow(/no year 2015/);
    result.close();
    expect(() => result.cell("483440902", 2010)).toThrow(/closed/);
    expect(sumOf(await exportedRows(versionOne, { years: [2010] }), "total")).toBeCloseTo(16_917.908, 3);
  });
});

describe("the synthetic file of version 2, which must open for ever", () => {
  const versionTwo = join(root, "test/fixtures/v2.meshpop");

  test("has not been written again", () => {
    expect(sha256(versionTwo)).toBe("f805799d56baed56060d7a0074b63210e6d170acae2b6d821e370ecf2e565a45");
  });

  // The figures are from the CSV files that the same run wrote.
  test("gives its scenarios, households and towns", async () => {
    const result = openResult(versionTwo, { lang: "ja" });
    expect(result).toMatchObject({ scenarios: ["trend", "vision"], quantities: ["people", "households"] });
    expect(result.municipalities.map(({ name }) => name)).toEqual(["見本市", "合成市"]);
    expect(result.provenance.warnings).toEqual([expect.stringMatching(/2010/)]);
    const { total, households } = result.cell("483440523", 2005, "vision");
    expect([
      total,
      households.total,
      households.single,
      households.elderlyCouple,
      households.personsPerHousehold,
    ]).toEqual([123, 49, 12, 4, 2.51].map((value) => expect.closeTo(value, 2)));
    result.close();
    const rowsIn = (scenario, options) => exportedRows(versionTwo, { years: [2010], scenario, ...options });
    const [trend, vision] = [await rowsIn("trend"), await rowsIn("vision")];
    expect([sumOf(trend, "total"), sumOf(vision, "total"), sumOf(vision, "households")]).toEqual(
      [70_939.711, 71_137.226, 28_847.849].map((value) => expect.closeTo(value, 3)),
    );
    const towns = await rowsIn("trend", { by: "town" });
    expect(towns.at(-1)).toMatchObject({ municipality: "39291", town: "大字川上", total: "1679.742" });
  });
});

test.each([
  ["a new file", stored],
  ["version 1", versionOne],
])("in %s, masks hold each cell's land, and outlines lie in the sample", (_, file) => {
  withStored(file, (result) => {
    const { land } = result.facts({ from: 0, to: result.grid.keys.length });
    expect(land.filter((part) => part < 0.9).length).toBeGreaterThan(5);
    for (const [cell, part] of land.entries())
      expect((result.landMask(cell)?.reduce((sum, each) => sum + each) ?? 255 * 256) / 255 / 256).toBeCloseTo(part, 2);
    const [{ points }] = result.outline(0);
    expect([points[0], points[1]]).toEqual([expect.closeTo(134, 0), expect.closeTo(32.4, 0)]);
  });
});

test("the inputs are recorded by name and hash, without their folders", () => {
  const { inputs, settings, program } = withStored(stored, ({ provenance }) => provenance);
  const zip = sample("mesh", "2005", "tblT992005H4834.zip");
  expect(inputs).toContainEqual({
    role: "mesh",
    name: "tblT992005H4834.zip",
    year: 2005,
    bytes: readFileSync(zip).length,
    sha256: sha256(zip),
  });
  expect(settings).toMatchObject({ method: "blend", to: 2015 });
  expect(program).toMatch(/^meshpop \d/);
  expect(bytes.includes("data-samples")).toBe(false);
});

test("a municipality that two boundary files hold is stored once", async () => {
  const boundaries = [sample("mesh", "N03-synthetic.zip"), join(scratch(), "again.zip")];
  copyFileSync(...boundaries);
  const [twice] = await projectSample(["x.meshpop"], { boundaries });
  expect(withStored(twice, (result) => result.outline(0))).toEqual(withStored(stored, (result) => result.outline(0)));
});

test("any range of cells is that part of the whole", () => {
  const whole = withStored(stored, (result) => result.read({ year: 2010 }, { from: 0, to: 503 }));
  fc.assert(
    fc.property(fc.nat(503), fc.nat(503), (a, b) => {
      const [from, to] = [Math.min(a, b), Math.max(a, b)];
      const piece = withStored(stored, (result) => result.read({ year: 2010 }, { from, to }));
      expect(piece.join()).toBe(whole.subarray(38 * from, 38 * to).join());
    }),
    { numRuns: 40 },
  );
});

test("sections that a later release adds are passed over, and a file may pass 4 GB", () => {
  const file = fileOf("");
  const fd = openSync(file, "r+");
  const writer = new SectionWriter(fd);
  writer.reserve("later", 5e9);
  for (const { name, offset, bytes: length } of header.sections)
    writer.add(name, bytes.subarray(offset, offset + length));
  writer.finish(header);
  closeSync(fd);
  expect(withStored(file, readAll)).toBe(withStored(stored, readAll));
});

test("fields that a later release adds are passed over", () => {
  const later = encodeTable({ ...HEADER_FIELDS, added: "string" }, { ...header, added: "new" });
  expect(decodeTable(HEADER_FIELDS, later)).toEqual(header);
});

describe("a bad file", () => {
  test.each([
    ["empty", "", /is empty/],
    ["foreign", "mesh,year,total\n", /not a \.meshpop file/],
    ["cut in its first bytes", bytes.subarray(0, 12), /cut off/],
    ["cut in the middle", bytes.subarray(0, 100_000), /cut off/],
    ["short of one byte", bytes.subarray(0, -1), /cut off/],
    ["newer", Buffer.concat([bytes.subarray(0, 8), Buffer.of(3), bytes.subarray(9)]), /newer.*version 3.*Update/],
  ])("that is %s is refused", (_, content, message) => {
    const { status, stderr } = meshpop(["export", fileOf(content), "--out", join(scratch(), "x.csv")]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });

  test("with any bit changed is refused, unless the bit is padding", () => {
    const intact = withStored(stored, readAll);
    const anywhere = fc.oneof(
      fc.nat(31),
      fc.nat(bytes.length - 1).map((at) => (at * 7919) % bytes.length),
    );
    const outcome = (at) => {
      try {
        return withStored(flipped(at), readAll) === intact ? "intact" : "misread";
      } catch (error) {
        return error.name;
      }
    };
    fc.assert(fc.property(anywhere, (at) => ["intact", "InputError"].includes(outcome(at))));
  });

  test.each([1, 2])("that is found damaged midway leaves no output, with %i threads", async (threads) => {
    const result = flipped(header.sections.find(({ name }) => name === "people/2015").offset + 50_000);
    const folder = scratch();
    await expect(exportResult({ result, threads, out: [join(folder, "x.csv")] })).rejects.toMatchObject({
      name: "InputError",
      message: expect.stringMatching(/people\/2015 fails its checksum/),
    });
    expect(readdirSync(folder)).toEqual([]);
  });
});

describeWithProgram("flatc", "the schema", () => {
  test("lets flatc read the header as meshpop does", () => {
    const folder = scratch({ "header.bin": headerBytes });
    const flags = ["--json", "--strict-json", "--defaults-json", "--raw-binary", "-o", folder];
    run("flatc", ...flags, join(root, "schema/meshpop.fbs"), "--", join(folder, "header.bin"));
    const camelCase = readFileSync(join(folder, "header.json"), "utf8").replace(/_([a-z])(?=\w*":)/g, (_, letter) =>
      letter.toUpperCase(),
    );
    // flatc leaves out the strings and vectors that the bytes lack.
    const given = (text) => JSON.parse(text, (_, value) => (value?.length === 0 ? undefined : value));
    expect(given(camelCase)).toEqual(given(JSON.stringify(header)));
  });
});
