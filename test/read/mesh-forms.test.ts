import { join } from "node:path";
import { utils, write } from "@e965/xlsx";
import { describe, expect, it } from "vitest";
import { NAMED_PROFILES } from "../../src/mesh/developments.js";
import { speaker } from "../../src/messages/message.js";
import { readDevelopments } from "../../src/read/developments.js";
import { findMeshTables } from "../../src/read/mesh/file.js";
import { scratch } from "../support/files.js";
import { cellsOf, collection, encodeCp932, estatRows, readCensus, readCensuses, textOf } from "./support.js";

const CLEAN = "mesh,m_0_14,m_15_plus,f_0_14,f_15_plus\n533946111,100,2000,300,4000\n";
const READ = { 533946111: { totals: [2100, 4300], bands: [100, 2000, 300, 4000] } };

async function read(content) {
  const warnings = [];
  const census = await readCensus({ "a.csv": content }, 2020, (warning) => warnings.push(warning));
  return { cells: cellsOf(census), warnings };
}

function book(...sheets) {
  const made = utils.book_new();
  for (const text of sheets)
    utils.book_append_sheet(made, utils.aoa_to_sheet(text.split("\n").map((line) => line.split(","))));
  return write(made, { type: "buffer", bookType: "xlsx" });
}

describe("a mesh table reads like the clean one", () => {
  it.each(
    Object.entries({
      "with sexes over ages": "メッシュ番号,男,,女,\n,0～14,15歳以上,0～14,15歳以上\n533946111,100,2000,300,4000\n",
      "in thousands": `単位：千人\n${CLEAN.replace("100,2000,300,4000", "0.1,2,0.3,4")}`,
      "with a row of units": CLEAN.replace("\n", "\n,百人,百人,百人,百人\n").replace("100,2000,300,4000", "1,20,3,40"),
      "with a total and notes": `${CLEAN}合計,100,2000,300,4000\n＊秘匿を含む,,,,\n`,
      "with decimal commas": CLEAN.replaceAll(",", ";").replace("2000;300", "2.000;300,0"),
      "long, with its sexes across": "mesh,年齢,男,女\n533946111,0-14,100,300\n,15+,2000,4000\n",
    }),
  )("%s", async (_, text) => expect(await read(text)).toEqual({ cells: READ, warnings: [] }));

  it("with its years across", async () => {
    const folder = scratch({ "a.csv": "mesh,2015年,,2020年,\n,男,女,男,女\n533946111,1,2,3,4\n" });
    const censuses = await readCensuses([folder]);
    expect(censuses.map((census) => [census.year, ...cellsOf(census)[533946111].totals])).toEqual([
      [2015, 1, 2],
      [2020, 3, 4],
    ]);
  });

  it("and names the sheets and columns that are not read", async () => {
    const { warnings } = await read(book(CLEAN.replace("plus\n", "plus,担当\n"), CLEAN.replace("mesh", "区画")));
    expect(warnings).toEqual([
      expect.stringMatching(/not read: "担当"/),
      expect.stringMatching(/Sheet2.*no column "mesh"/),
    ]);
  });
});

it.each([
  [CLEAN.replace("533946111", ""), /line 2, column "mesh": This row has no mesh code/],
  [`${CLEAN}533946112,a,1,1,1\n533946119,1,1,1,1\n`, /line 3.*"a".*\n.*line 4.*not a mesh code/],
  [CLEAN.replace("2000", "2.000"), /could be 2000/],
  ["MESH_ID,SHICODE,PTN_2020\n533946111,13101,5\n", /MLIT's mesh projection/],
])("a mesh table is refused, case %#", (text, message) => expect(read(text)).rejects.toThrow(message));

it("reads a published table from its bytes, without opening it as a sheet", async () => {
  const bytes = encodeCp932(textOf(estatRows()));
  const tables = await findMeshTables(
    { label: "a", name: "a", size: 0 },
    bytes,
    expect.unreachable,
    expect.unreachable,
  );
  expect(tables[0].keys).toHaveLength(4);
});

describe("developments", () => {
  async function plans(content) {
    const warnings = [];
    const file = join(scratch({ "a.csv": content }), "a.csv");
    return { found: await readDevelopments(file, (warning) => warnings.push(speaker("en")(warning))), warnings };
  }
  const HOME = { where: { lat: 34.4, lon: 132.5 }, year: 2030, people: 1200, profile: NAMED_PROFILES.seniors };
  const point = { type: "Point", coordinates: [132.5, 34.4] };

  it.each([
    "緯度,経度,完成年度,計画人口（千人）,プロファイル,シナリオ\n34.4,132.5,令和12年度,1.2,高齢者向け,新駅\n合計,,,1.2,,\n",
    collection([
      {
        type: "Feature",
        geometry: point,
        properties: { year: 2030, people: 1200, profile: "seniors", scenario: "新駅" },
      },
    ]),
  ])("are read with their profile and scenario, case %#", async (text) => {
    expect(await plans(text)).toMatchObject({ found: [{ ...HOME, scenario: "新駅" }], warnings: [] });
  });

  it("are people, not dwellings", () =>
    expect(plans("緯度,経度,完成年,計画人口（戸）\n34.4,132.5,2030,400\n")).rejects.toThrow(/unit "戸"/));
});
