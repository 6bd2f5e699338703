import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { peopleIn } from "../../src/mesh/census.js";
import { describeRealData, realData, scratch } from "../support/files.js";
import {
  CELLS,
  CELLS_READ,
  cellsOf,
  encodeCp932,
  estatRows,
  readCensus,
  readCensuses,
  textOf,
  workbookOf,
  zipOf,
} from "./support.js";

const rows = estatRows();
const [ids, labels, ...body] = rows;
const text = textOf(rows);
const mapBody = (change) => textOf([ids, labels, ...body.map((row) => row.map(change))]);
const edited = (row, column, value) => textOf(rows.with(row, rows[row].with(column, value)));
const fullWidth = (cell) => cell.replace(/\d/g, (digit) => String.fromCharCode(0xff10 + Number(digit)));
const eucJp = (source) => {
  const pairs = new Map();
  for (let pair = 0xa1a1; pair < 0xd000; pair++) {
    const bytes = [pair >> 8, pair & 255];
    pairs.set(new TextDecoder("euc-jp").decode(Uint8Array.from(bytes)), bytes);
  }
  return Buffer.from([...source].flatMap((letter) => (letter < "\x80" ? [letter.charCodeAt(0)] : pairs.get(letter))));
};

describe("an e-Stat table reads the same", () => {
  it.each(
    Object.entries({
      "as published": { "a.zip": zipOf({ "tblT000847H5339.txt": encodeCp932(text) }) },
      "in a Mac's zip": { "a.zip": zipOf({ "a/t.txt": Buffer.from(text), "__MACOSX/a/._t.txt": Buffer.alloc(9) }) },
      "in UTF-8 with a mark": { "a.csv": `\ufeff${text}` },
      "in UTF-16": { "a.txt": Buffer.from(`\ufeff${textOf(rows, "\t")}`, "utf16le") },
      "in UTF-16 without a mark, under a title": { "a.txt": Buffer.from(`一覧\n${text}`, "utf16le") },
      "in EUC-JP": { "a.txt": eucJp(text) },
      "with the other wave dash": { "a.csv": text.replaceAll("\uff5e", "\u301c") },
      "with tabs and line feeds": { "a.tsv": textOf(rows, "\t", "\n") },
      "with bare returns": { "a.csv": textOf(rows, ",", "\r") },
      "without its last line end": { "a.csv": text.trimEnd() },
      "with semicolons": {
        "a.csv": textOf(
          rows.map((row) => row.map((cell) => (cell.includes(";") ? `"${cell}"` : cell))),
          ";",
        ),
      },
      "with titles, empty rows, sums and a note": {
        "a.csv": `平成27年国勢調査\n\n${textOf([ids, labels, [",,,"], ...body, ["合計", "", "", "", 2556]])}\n出典：e-Stat\n`,
      },
      "with full-width digits": { "a.csv": mapBody(fullWidth) },
      "with thousands separators": {
        "a.csv": mapBody((cell, at) => (at > 3 && cell > 999 ? `"${Number(cell).toLocaleString("en")}"` : cell)),
      },
      "with decimals, as pandas leaves it": { "a.csv": mapBody((cell) => cell.replace(/^\d+$/, "$&.0")) },
      "without its labels": { "a.csv": textOf([ids, ...body]) },
      "with a column dropped and one added": {
        "a.csv": textOf(rows.map((row, at) => [at ? "甲" : "memo", ...row.toSpliced(3, 1)])),
      },
      "joined from two files": {
        "a.csv": `${textOf(rows.slice(0, 4))}\ufeff${textOf([ids, labels, ...body.slice(2)])}`,
      },
      "with a blank that the other bands fix": { "a.csv": edited(2, 8, "") },
      "with a blank total": { "a.csv": edited(2, 5, "") },
      "as .xlsx": { "a.xlsx": workbookOf(rows) },
      "as .xls": { "a.xls": workbookOf(rows, "biff8") },
      "as .xlsx in a zip": { "a.zip": zipOf({ "a.xlsx": workbookOf(rows) }) },
      "beside an editor's litter": { "a.csv": text, "~$a.xlsx": "x", ".DS_Store": "x" },
    }),
  )("%s", async (_, files) => {
    const census = await readCensus(files);
    expect(census).toMatchObject({ year: 2015, perKm: 2, edges: [0, 15, 20, 65, 75], datum: "JGD2000" });
    expect(cellsOf(census)).toEqual(CELLS_READ);
  });

  it("without its ids, once it is given a year", async () => {
    const cells = cellsOf(await readCensus({ "a.csv": textOf([labels, ...body]) }, 2015));
    expect(cells[533946111]).toEqual(CELLS_READ[533946111]);
  });
});

describe("the other published layouts", () => {
  it("reads totals by sex under the labels of 2010", async () => {
    const table = "KEY_CODE,T000608001,T000608002,T000608003,T000608004\n,人口総数,男,女,世帯総数\n53394611,9,4,5,3\n";
    const census = await readCensus({ "a.txt": table });
    expect(census).toMatchObject({ year: 2010, perKm: 1, edges: [0] });
    expect(cellsOf(census)).toEqual({ 53394611: { totals: [4, 5], bands: [4, 5] } });
  });

  it.each([true, false])("reads five-year ages and passes over mean and median age (labels: %s)", async (labelled) => {
    const ages = [...Array.from({ length: 19 }, (_, at) => `${5 * at}～${5 * at + 4}歳`), "95歳以上"];
    const names = ["人口（総数）", ...ages.map((age) => `${age}人口`)].flatMap((name, at) => [
      at ? `${name}　総数` : name,
      `${name}　男`,
      `${name}　女`,
    ]);
    const columns = [...names, "平均年齢", "年齢中位数"];
    const counts = [230, 210, 20, ...ages.flatMap((_, at) => [at + 2, at + 1, 1])];
    const table = [
      ["KEY_CODE", ...columns.map((_, at) => `T001196${String(at + 1).padStart(3, "0")}`)],
      ...(labelled ? [["", ...columns]] : []),
      ["5339461111", ...counts, "45.25", "Y"],
    ];
    const census = await readCensus({ "a.txt": textOf(table) });
    expect(census).toMatchObject({ year: 2020, perKm: 4, datum: "JGD2011" });
    expect(cellsOf(census)[5339461111].bands).toEqual([...ages.map((_, at) => at + 1), ...ages.map(() => 1)]);
  });
});

describe("plain tables", () => {
  const expected = { 53394611341: { totals: [3, 7], bands: [1, 2, 0, 7] } };
  it.each([
    ["wide", "mesh,m_0_4,m_5_plus,f_0_4,f_5_plus\n53394611341,1,2,0,7\n"],
    ["wide with words for labels", "Mesh,M 0 4,M 5 Plus,F 0 4,F 5 Plus\n53394611341,1,2,0,7\n"],
    ["wide in Japanese", "メッシュコード,男0～4歳,男5歳以上,女0～4歳,女5歳以上\n5339-46-11-3-4-1,1,2,-,7\n"],
    [
      "long, without the rows of nobody",
      "mesh,sex,age,population\n53394611341,m,0-4,1\n53394611341,m,5+,2\n53394611341,f,5+,7\n",
    ],
    [
      "long in Japanese, with sums",
      "人口,年齢,性別,メッシュ\n1,0～4歳,男,53394611341\n2,5歳以上,男,53394611341\n7,5歳以上,女,53394611341\n3,総数,男,53394611341\n10,総数,総数,53394611341\n",
    ],
  ])("%s", async (_, table) => {
    const census = await readCensus({ "a.csv": table }, 2000);
    expect(census.perKm).toBe(8);
    expect(cellsOf(census)).toEqual(expected);
  });

  it("reads a long table without ages as totals", async () => {
    const census = await readCensus({ "a.csv": "mesh,sex,population\n53394611,m,1\n53394611,f,2\n" }, 2000);
    expect(cellsOf(census)).toEqual({ 53394611: { totals: [1, 2], bands: [1, 2] } });
  });

  it("takes each year from a year column", async () => {
    const folder = scratch({ "a.csv": "mesh,year,male,female\n53394611,2000,1,2\n53394611,2005,3,4\n" });
    expect((await readCensuses([folder])).map(({ year }) => year)).toEqual([2000, 2005]);
    expect((await readCensuses([`2005=${folder}`])).map(cellsOf)).toEqual([
      { 53394611: { totals: [3, 4], bands: [3, 4] } },
    ]);
  });
});

describe("a message names the place and the cause", () => {
  it.each([
    [edited(2, 0, "533986111"), /line 3, column "KEY_CODE": "533986111" is not a mesh code/],
    [edited(2, 0, "5.33946E+08"), /Excel has rounded it/],
    [edited(3, 0, "53394611"), /line 4: This is a 1 km cell, but those above are 500 m/],
    [edited(2, 5, "-4"), /line 3, column "T000847002": The count "-4" is negative/],
    [edited(2, 8, "abc"), /line 3, column "T000847005": "abc" is not a number/],
    [edited(2, 8, "1e40"), /line 3.*more people than/],
    [edited(2, 5, "1,210"), /line 3, column 29: This row has 29 fields, and the header has 28/],
    [edited(2, 4, "100"), /line 3.*does not fit/],
    [text.slice(0, -30), /line 6: This row has \d+ fields/],
    [
      textOf(
        rows.with(
          2,
          rows[2].map((cell, at) => (at >= 4 && at < 7 ? "" : cell)),
        ),
      ),
      /line 3.*is empty/,
    ],
    [text + textOf(estatRows(CELLS, "T001101")), /line 7: Another table starts here/],
    [textOf([ids, labels]), /has no cells/],
    [textOf(body), /no column is headed KEY_CODE or mesh/],
    ["mesh,total\n53394611,5\n", /no counts by sex/],
    ["<!DOCTYPE html><p>混雑しています", /is a web page/],
    ["", /is empty/],
  ])("case %#", async (table, message) => {
    await expect(readCensus({ "a.csv": table }, 2015)).rejects.toThrow(message);
  });

  it("warns of ages past a row's totals, except where suppressed cells explain them", async () => {
    const warnings = [];
    await readCensus({ "a.csv": edited(2, 8, "2000") }, 2015, (message) => warnings.push(message));
    expect(warnings).toEqual([expect.stringMatching(/a.csv, line 3: the ages add up to more than the totals/)]);
  });

  it("refuses a year that contradicts the table id, and a plain table without one", async () => {
    await expect(readCensus({ "a.csv": text }, 2020)).rejects.toThrow(/T000847 is of the 2015 census, not of 2020/);
    await expect(readCensus({ "a.csv": "mesh,male,female\n53394611,1,2\n" })).rejects.toThrow(/does not say its year/);
  });

  it("refuses two datums in one census", async () => {
    const table = (id, code) => textOf(estatRows([CELLS[0].with(0, code)], id));
    const files = { "a.csv": table("T001101", "533946111"), "b.csv": table("T001141", "533946112") };
    await expect(readCensus(files)).rejects.toThrow(/is on JGD2011, but .* is on JGD2000/);
  });

  it("does not pass over a zip in a zip", async () => {
    const zip = zipOf({ "a.csv": Buffer.from(text), "more.zip": zipOf({ "b.csv": Buffer.from(text) }) });
    await expect(readCensus({ "a.zip": zip })).rejects.toThrow(/holds another zip, more.zip/);
  });
});

describe("finding files", () => {
  it("takes a glob under a folder with brackets in its name", async () => {
    const folder = scratch({ "data [2015] (copy)/a.csv": text, "data [2015] (copy)/b.txt": "other" });
    expect(cellsOf((await readCensuses([join(folder, "data [2015] (copy)", "*.csv")]))[0])).toEqual(CELLS_READ);
  });

  it.skipIf(process.platform === "win32")("goes round a circle of links once", async () => {
    const folder = scratch({ "a.csv": text });
    symlinkSync(folder, join(folder, "again"));
    symlinkSync("nowhere", join(folder, "dangling"));
    expect(cellsOf((await readCensuses([folder]))[0])).toEqual(CELLS_READ);
  });
});

describe("cells that are given more than once", () => {
  const cell = (code, men) => [code, 0, "", "", [men, 0, men, men, men, 0, 0], [1, 0, 1, 1, 1, 0, 0]];
  const inner = (first) => [1, 2, 3, 4].map((quarter) => cell(`${first}${quarter}`, 10));
  const [west, east] = [
    [...inner("53394600"), cell("533946111", 5)],
    [...inner("53394699"), cell("533946111", 7)],
  ];
  const table = (cells) => textOf(estatRows(cells));
  const people = ({ tables }) => tables.reduce((total, each) => total + peopleIn(each), 0);

  it.each([
    ["two prefectures' files", { "tblT000847H13.txt": table(west), "tblT000847H14.txt": table(east) }],
    ["the same, renamed", { "west.csv": table(west), "east.csv": table(east) }],
    ["the same, joined", { "both.csv": table(west) + table(east) }],
    [
      "a square beside a prefecture",
      {
        "tblT000847H13.txt": table(west),
        "tblT000847H5339.txt": table([
          ...inner("53394600"),
          ...inner("53394699"),
          cell("533946111", 12).with(5, [2, 0, 2, 2, 2, 0, 0]),
        ]),
      },
    ],
  ])("a border cell has both sides' people: %s", async (_, files) => {
    const census = await readCensus(files);
    expect(cellsOf(census)[533946111].totals).toEqual([12, 2]);
    expect(people(census)).toBe(8 * 11 + 14);
  });

  it("adds a border cell whose two sides are alike", async () => {
    const files = {
      "tblT000847H13.txt": table([cell("533946111", 5)]),
      "tblT000847H14.txt": table([cell("533946111", 5)]),
    };
    expect(people(await readCensus(files))).toBe(12);
  });

  it.each([
    [
      "a zip beside its unpacked copy",
      { "t.zip": zipOf({ "tblT000847H13.txt": encodeCp932(text) }), "tblT000847H13.txt": text },
    ],
    ["a renamed copy", { "tblT000847H13.txt": text, "copy.xlsx": workbookOf(rows) }],
    ["a file pasted twice", { "a.csv": text + text }],
  ])("counts once, and says so: %s", async (_, files) => {
    const warnings = [];
    expect(cellsOf(await readCensus(files, 2015, (message) => warnings.push(message)))).toEqual(CELLS_READ);
    expect(warnings).toEqual([expect.stringMatching(/counted once/)]);
  });

  it("keeps the finer ages of a five-year table beside the basic one", async () => {
    const fine = `KEY_CODE,${Array.from({ length: 57 }, (_, at) => `T001177${String(at + 1).padStart(3, "0")}`)}\n533946111,6,5,1,6,5,1${",0".repeat(51)}\n`;
    const census = await readCensus({ "tblT000847H13.txt": table([cell("533946111", 5)]), "tblT001177H13.txt": fine });
    expect([people(census), census.edges.length]).toEqual([6, 18]);
  });

  it("refuses two versions of one area, by name", async () => {
    const files = {
      "a/tblT000847H13.txt": table(west),
      "b/tblT000847H13.txt": table(west.with(4, cell("533946111", 6))),
    };
    await expect(readCensus(files)).rejects.toThrow(
      /b.tblT000847H13.txt, line 7: Cell 533946111 has other counts on line 7 of .*a.tblT/,
    );
  });
});

describeRealData("Yamanashi's prefecture file", () => {
  const [yamanashi, squares] = [realData("fuji-1km/by-prefecture/tblT001100S19.zip"), realData("fuji-1km/2020")];
  const total = (cells) => Object.values(cells).reduce((people, { totals }) => people + totals[0] + totals[1], 0);
  const read = async (...paths) => cellsOf((await readCensuses(paths))[0]);

  it("counts nobody twice when it is given twice", async () => {
    expect(total(await read(yamanashi, yamanashi))).toBe(809_974);
  });

  it("adds only its cells outside squares 5238 and 5338 to them, in either order", async () => {
    const outside = Object.entries(await read(yamanashi)).filter(([code]) => !/^5[23]38/.test(code));
    const expected = { ...(await read(squares)), ...Object.fromEntries(outside) };
    expect(total(await read(squares))).toBe(3_179_577);
    expect(await read(yamanashi, squares)).toEqual(expected);
    expect(await read(squares, yamanashi, yamanashi)).toEqual(expected);
  });
});
