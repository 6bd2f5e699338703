import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, it } from "vitest";
import { InputError } from "../../src/errors.js";
import { splitRows } from "../../src/read/delimited.js";
import { readLedger } from "../../src/read/estimates/ledger.js";
import { parseJson } from "../../src/read/json.js";
import { gazetteerOf } from "../../src/read/places/addresses/gazetteer.js";
import { readOtherNames } from "../../src/read/places/other-names.js";
import { readSettings } from "../../src/read/settings.js";
import { readSheets } from "../../src/read/sheets.js";
import { scratch } from "../support/files.js";
import {
  CELLS_READ,
  cellsOf,
  collection,
  encodeCp932,
  estatRows,
  polygon,
  readCensuses,
  readFeatures,
  shapefileOf,
  squareRing,
  textOf,
  workbookOf,
  zipOf,
} from "./support.js";

const numRuns = Number(process.env.FUZZ_RUNS ?? 150);
const SNIPPETS = [
  '"',
  ",",
  "\n",
  "\r",
  "*",
  "-",
  "",
  "9",
  "1e308",
  "null",
  "{",
  "}",
  "[",
  "]",
  "\\",
  "\0",
  "\xff\xff\xff\xff",
  "\xff\xff\xff\x7f",
];
const edits = fc.array(
  fc.record({
    at: fc.noBias(fc.nat()),
    remove: fc.constantFrom("as many", "as many", "as many", 0, 1, 8, 1e9),
    insert: fc.oneof(
      fc.constantFrom(...SNIPPETS).map((text) => Buffer.from(text, "latin1")),
      fc.uint8Array({ maxLength: 3 }),
    ),
  }),
  { minLength: 1, maxLength: 3 },
);

function damaged(bytes, changes) {
  return changes.reduce((whole, { at, remove, insert }) => {
    const from = at % (whole.length + 1);
    return Buffer.concat([
      whole.subarray(0, from),
      insert,
      whole.subarray(from + (remove === "as many" ? insert.length : remove)),
    ]);
  }, Buffer.from(bytes));
}

async function readMesh(folder) {
  const cells = (await readCensuses([`2015=${folder}`])).map(cellsOf)[0];
  const counts = Object.values(cells).flatMap(({ totals, bands }) => [...totals, ...bands]);
  expect(counts.every((count) => count >= 0 && count < Infinity)).toBe(true);
  return cells;
}
const readShapes = async (folder) =>
  expect((await readFeatures(folder)).every(({ area }) => Number.isFinite(area))).toBe(true);

const table = encodeCp932(textOf(estatRows()));
const ring = squareRing(133, 34, 0.5);
const layer = shapefileOf("a", [
  { code: "34202", name: "呉市", rings: [ring, ring].map((each) => Float64Array.from(each.flat())) },
]);
const zone =
  'PROJCS["III",GEOGCS["T",DATUM["D_Tokyo",SPHEROID["B",6377397.155,299.15]],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["Central_Meridian",132.17],PARAMETER["Latitude_Of_Origin",36.0],UNIT["Meter",1.0]]';

it.each([
  ["a.txt", { "a.txt": table }, readMesh],
  [
    "wide.csv",
    { "wide.csv": "mesh,year,m_0_4,m_5_plus,f_0_4,f_5_plus\n53394611,2015,1.5,2,0,7\n53394612,2015,1,2,3,4\n" },
    readMesh,
  ],
  [
    "long.csv",
    { "long.csv": "mesh,sex,age,population\n53394611,m,0-4,1\n53394611,m,5+,2\n53394611,f,5+,7\n53394612,f,total,7\n" },
    readMesh,
  ],
  // The checksum leaves a zip no way to be read wrongly.
  [
    "a.zip",
    { "a.zip": zipOf({ "a.txt": table }) },
    async (folder) => expect(await readMesh(folder)).toEqual(CELLS_READ),
  ],
  ["a.xlsx", { "a.xlsx": workbookOf(estatRows()) }, readMesh],
  ["a.shp", layer, readShapes],
  ["a.dbf", layer, readShapes],
  ["a.prj", { ...layer, "a.prj": zone }, readShapes],
  ["a.geojson", { "a.geojson": collection([polygon({ N03_007: "34202" }, ring)]) }, readShapes],
  [
    "a.json",
    { "a.json": '{"version":1,"mesh":["a","b"],"commands":{"project":{"to":2050}}}' },
    (folder) => readSettings(join(folder, "a.json")),
  ],
  [
    "gazetteer.csv",
    {
      "gazetteer.csv":
        "都道府県名,市区町村名,大字町丁目名,緯度,経度\n見本県,見本市,中央一丁目,32.381,133.966\n見本県,見本市,港町,32.37,133.95\n",
    },
    async (folder) => gazetteerOf(await readSheets(join(folder, "gazetteer.csv"))).locate("見本市中央1-2-3"),
  ],
  [
    "names.csv",
    { "names.csv": "団体コード,市区町村名,カナ\n342025,呉市,ｸﾚｼ\n342076,福山市,ﾌｸﾔﾏｼ\n" },
    (folder) => readOtherNames(join(folder, "names.csv"), () => {}),
  ],
  [
    "deaths.csv",
    { "deaths.csv": "year,code,sex,age,japanese_deaths,foreign_deaths\n2021,00,m,newborn,772,9\n2021,00,f,0,193,2\n" },
    (folder) => readLedger([join(folder, "deaths.csv")], () => {}),
  ],
])("a damaged %s is read, or refused with a message", async (name, files, read) => {
  const folder = scratch(files);
  const whole = readFileSync(join(folder, name));
  await read(folder);
  await fc.assert(
    fc.asyncProperty(edits, async (changes) => {
      writeFileSync(join(folder, name), damaged(whole, changes));
      try {
        await read(folder);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }),
    { numRuns },
  );
});

it("splits any quoted table back into its cells", () => {
  const cell = fc.string({ unit: fc.constantFrom("a", ",", '"', "\n", "\r", " ", "人") });
  fc.assert(
    fc.property(fc.array(fc.array(cell).map((cells) => ["x", ...cells])), (rows) => {
      const text = textOf(rows.map((row) => row.map((each) => `"${each.replaceAll('"', '""')}"`)));
      expect([...splitRows(text, "a", ",")].map(({ cells }) => cells)).toEqual(rows);
    }),
  );
});

it("reads any JSON as JSON.parse does", () => {
  const plain = ({ value }) =>
    value instanceof Map
      ? Object.fromEntries([...value].map(([key, each]) => [key, plain(each)]))
      : Array.isArray(value)
        ? value.map(plain)
        : value;
  fc.assert(
    fc.property(fc.json({ maxDepth: 4, stringUnit: "binary" }), (text) => {
      expect(plain(parseJson(text, "a"))).toEqual(JSON.parse(text));
    }),
    { examples: [['"a\u2028\\\\"']] },
  );
});
