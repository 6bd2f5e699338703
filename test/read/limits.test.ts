import { truncateSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { LIMITS } from "../../src/limits.js";
import { ObjectFinder } from "../../src/read/boundaries/json-objects.js";
import { findTable } from "../../src/read/columns.js";
import { parseDate } from "../../src/read/dates.js";
import { lineChecker } from "../../src/read/lines.js";
import { readMunicipalTables } from "../../src/read/municipal/tables.js";
import { textSheet } from "../../src/read/sheets.js";
import { parseAge, parseNumber } from "../../src/read/values.js";
import { scratch } from "../support/files.js";
import {
  readCensus,
  readCensuses,
  readFeatures,
  shapefileOf,
  squareRing,
  stating,
  workbookOf,
  zipOf,
} from "./support.js";

const ROLES = {
  mesh: (path) => readCensuses([`2020=${path}`]),
  municipal: (path) => readMunicipalTables([path], { level: "city" }, () => {}),
};
const fileOf = (name, content) => join(scratch({ [name]: content }), name);
/** A file of zero bytes that takes no room on the disk. */
function sparse(name, size, files = {}) {
  const path = join(scratch({ ...files, [name]: files[name] ?? "" }), name);
  truncateSync(path, size);
  return path;
}
const letters = Buffer.alloc(3_000_000, "a");
const layer = shapefileOf("a", [
  { code: "34202", name: "", rings: [Float64Array.from(squareRing(133, 34, 1).flat())] },
]);

describe.each(Object.entries(ROLES))("a %s table", (_, read) => {
  const zip = zipOf({ "a.csv": letters });
  const workbook = workbookOf([["a".repeat(9000)]]);
  it.each([
    ["past the size limit", () => sparse("a.csv", 1e9), /limit is 500,000,000/],
    ["of one line just under it", () => sparse("a.csv", 499e6), /line 1: This line is longer/],
    ["in a zip that says it is huge", () => fileOf("a.zip", stating(3e9, zip)), /limit is 500,000,000/],
    ["in a zip that says it is small", () => fileOf("a.zip", stating(1000, zip)), /stated size/],
    [
      "in a zip whose entries are huge together",
      () =>
        fileOf(
          "a.zip",
          stating(
            4e8,
            zipOf(Object.fromEntries(Array.from({ length: 25 }, (_, at) => [`${at}.csv`, Buffer.alloc(1)]))),
          ),
        ),
      /limit is 4,000,000,000/,
    ],
    ["with a long line in a zip", () => fileOf("a.zip", zip), /line 1: This line is longer/],
    ["in a workbook that says it is huge", () => fileOf("a.xlsx", stating(2e8, workbook)), /limit is 500,000,000/],
    ["in a workbook that is packed too well", () => fileOf("a.xlsx", stating(1e7, workbook)), /100 times its size/],
    [
      "in a zipped workbook that says it is small",
      () => fileOf("a.zip", zipOf({ "a.xlsx": stating(10, workbook) })),
      /stated size/,
    ],
    ["with too many columns", () => fileOf("a.csv", "a,".repeat(20_000)), /limit of 16,384 columns/],
  ])("is refused %s", async (_, make, message) => {
    await expect(read(make())).rejects.toThrow(message);
  });
});

describe("boundaries are refused", () => {
  it.each([
    ["past the size limit", () => sparse("a.geojson", 3e9), /limit is 2,000,000,000/],
    ["as one endless feature", () => sparse("a.geojson", 1e9), /bytes in one feature/],
    [
      "as a huge file that is no Shapefile",
      () => sparse("a.shp", 1e9, { "a.dbf": "" }),
      /does not start like a Shapefile/,
    ],
    [
      "in a zip that says they are huge",
      () => fileOf("a.zip", stating(3e9, zipOf({ "a.geojson": letters }))),
      /limit is 2,000,000,000/,
    ],
    [
      "in a zip that says they are small",
      () => fileOf("a.zip", stating(1000, zipOf({ "a.geojson": letters }))),
      /stated size/,
    ],
    ["in a zip that overstates a Shapefile", () => fileOf("a.zip", stating(4e8, zipOf(layer))), /stated size/],
  ])("%s", async (_, make, message) => {
    await expect(readFeatures(make())).rejects.toThrow(message);
  });

  it("with too many vertices", async () => {
    const header = Buffer.from(layer["a.shp"]);
    header.writeUInt32BE(0.9e9, 24);
    await expect(readFeatures(sparse("a.shp", 1.8e9, { ...layer, "a.shp": header }))).rejects.toThrow(
      /100,000,000 vertices/,
    );
  });

  it("with too many features", () => {
    const text = Buffer.from(`{"features":[${"{},".repeat(LIMITS.features + 1)}`);
    expect(() => new ObjectFinder("a").add(text)).toThrow(/2,000,000 features/);
  });
});

it("refuses a mesh table of too many years", async () => {
  const rows = Array.from({ length: 101 }, (_, at) => `53394611,${1900 + at},1,1\n`);
  await expect(readCensus({ "a.csv": `mesh,year,male,female\n${rows.join("")}` })).rejects.toThrow(
    /limit of 100 years/,
  );
});

it("draws the limit on a line at the same byte however the text is cut", () => {
  const checkIn = (size, length, end) => () => {
    const [text, check] = [Buffer.from(`ab${end}${"c".repeat(length)}${end}d`), lineChecker("a")];
    for (let at = 0; at < text.length; at += size) check(text.subarray(at, at + size));
  };
  fc.assert(
    fc.property(fc.integer({ min: 1000, max: 1_100_000 }), fc.constantFrom("\n", "\r", "\r\n"), (size, end) => {
      expect(checkIn(size, LIMITS.lineBytes, end)).not.toThrow();
      expect(checkIn(size, LIMITS.lineBytes + 1, end)).toThrow(/longer than the limit/);
    }),
    { numRuns: 10 },
  );
});

// A pattern that backtracks would take hours on these.
it.each(["1", "(", " ", "0.", "T1:11", "歳", '"'])("reads a cell of %j just under the limit as no value", (unit) => {
  const cell = `${unit.repeat(Math.floor(330_000 / unit.length))}x`;
  expect([parseNumber(cell), parseAge(cell), parseDate(cell)]).toEqual([NaN, undefined, undefined]);
  expect(findTable(textSheet(Buffer.from(`${cell}\n`.repeat(3)), "a"), { code: [] }, ["code"])).toBeUndefined();
});
