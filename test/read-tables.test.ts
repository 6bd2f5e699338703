import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { requireTables } from "../src/read/columns.js";
import { parseDate } from "../src/read/dates.js";
import { splitRows } from "../src/read/delimited.js";
import { readSheets } from "../src/read/sheets.js";
import { parseAge, parseNumber, readCount } from "../src/read/values.js";
import { workbookBytes } from "../src/write/table.js";
import { scratch } from "./support/files.js";

const LABELS = { name: ["名前"], people: ["人口"] };

async function read(name, content) {
  const [table] = requireTables(await readSheets(join(scratch({ [name]: content }), name)), LABELS, ["name", "people"]);
  return [...table.rows()].map((row) => [
    table.text(row, "name"),
    readCount(table.text(row, "people"), table.place(row, "people")),
  ]);
}

describe("a table, however it was saved", () => {
  const clean = "name,people\n広島,1200\n";
  const japanese = (bytes) =>
    Buffer.concat([Buffer.from("name,people\n"), Buffer.from(bytes, "hex"), Buffer.from(",1200\n")]);
  it.each([
    ["UTF-8 with a mark", `\ufeff${clean}`],
    ["UTF-16", Buffer.from(`\ufeff${clean}`, "utf16le")],
    ["CP932", japanese("8d4c9387")],
    ["EUC-JP", japanese("b9adc5e7")],
    ["semicolons and CR", "name;people\r広島;1,200\r"],
    ["tabs, a title, blank rows and a footnote", "人口, 2020\n\n名前\t人口（人）\n\t\n広島\t１，２００\n※ 速報値\n"],
    ["quoted, with the header repeated", '"people","name"\r\n"people","name"\r\n"1,200","広島"'],
  ])("%s", async (_, content) => expect(await read("a.csv", content)).toEqual([["広島", 1200]]));

  it("zipped", async () => expect(await read("a.zip", zipSync({ "a.csv": strToU8(clean) }))).toEqual([["広島", 1200]]));

  it("as Excel", async () => {
    const book = await workbookBytes([{ name: "s", columns: ["name", "people"], rows: [["広島", 1200]] }]);
    expect(await read("a.xlsx", book)).toEqual([["広島", 1200]]);
  });
});

describe("a faulty table", () => {
  it.each([
    ["name,people\na,-1\n", /a\.csv, line 2, column "people": .*negative/],
    ["name,people\n\na,\n", /line 3, column "people": This cell is empty/],
    ["name;people\na;1,5\n", /decimals with a point/],
    ["name,people\na,1,200\n", /line 2, column 3: This row has 3 fields/],
    ['name,people\n"a,1\n', /line 2, column 1: A quotation mark/],
    ["name,count\na,1\n", /no column "people"/],
    ["<!DOCTYPE html><p>503", /web page/],
  ])("%j is refused with its place", (content, message) => expect(read("a.csv", content)).rejects.toThrow(message));

  it("a zip that is cut off or altered is refused", async () => {
    const zip = zipSync({ "a.csv": strToU8("name,people\na,1\n") }, { level: 0 });
    await expect(read("a.zip", zip.slice(0, 60))).rejects.toThrow(/not a whole zip/);
    zip[40] ^= 1;
    await expect(read("a.zip", zip)).rejects.toThrow(/checksum/);
  });
});

it("counts the lines inside a quoted field", () => {
  expect([...splitRows('a,"b\n""c"""\nd,e', "f")]).toEqual([
    { line: 1, cells: ["a", 'b\n"c"'] },
    { line: 3, cells: ["d", "e"] },
  ]);
});

it("reads numbers, ages and era dates", () => {
  expect(["△ 12", "1,234.5", "0,123", "", "1e999"].map(parseNumber)).toEqual([-12, 1234.5, NaN, NaN, NaN]);
  expect(["０〜４歳", "90歳以上", "7", "15歳未満"].map(parseAge)).toEqual([
    { from: 0, to: 5 },
    { from: 90, to: Infinity },
    { from: 7, to: 8 },
    { from: 0, to: 15 },
  ]);
  expect(["令和元年10月1日現在", "H12.10", "2021-02-30"].map(parseDate)).toEqual([
    { year: 2019, month: 10, day: 1 },
    { year: 2000, month: 10 },
    undefined,
  ]);
});
