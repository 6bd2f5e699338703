import { describe, expect, test } from "vitest";
import { cityOf, codeParser, lacksParts, parseAreaCode } from "../../src/municipal/codes.js";
import { prefectureName } from "../../src/municipal/prefectures.js";
import { withAges } from "../../src/municipal/table.js";
import { buildZones, onZones } from "../../src/municipal/zones.js";
import { readMergers } from "../../src/read/municipal/mergers.js";
import { english, file, quiet, range, table } from "./support.js";

test.each([
  ["34202", "34202"],
  ["342025", "34202"],
  ["1101", "01101"],
  ["011002", "01100"],
  ["12025", "01202"],
  ["３４２０２", "34202"],
  ["342026", undefined],
  ["48201", undefined],
  ["0120B", undefined],
  ["", undefined],
])("the code %s is %s", (text, code) => expect(parseAreaCode(text)).toBe(code));

test("a column tells six digits without their zero from five", () => {
  expect(codeParser(["13030", "342025"])("13030")).toBe("01303");
  expect(codeParser(["11002", "12025"])("11002")).toBe("01100");
  expect(codeParser(["11002", "11201"])("11002")).toBe("11002");
});

test("wards know their cities, and Tokyo's are their own", () => {
  const codes = ["14118", "14137", "14151", "22140", "27128", "27141", "13102", "34202"];
  expect(codes.map(cityOf)).toEqual(["14100", "14130", "14150", "22130", "27100", "27140", "13102", "34202"]);
});

test("prefectures have names", () => {
  expect([prefectureName("01100", "ja"), prefectureName("34202", "en"), prefectureName("47382", "ja")]).toEqual([
    "北海道",
    "Hiroshima",
    "沖縄県",
  ]);
});

describe("zones", () => {
  const wards = (first, count) => range(count).map((index) => String(first + index));
  const zonesOf = (sets, options = {}) => {
    const warnings = [];
    return { ...buildZones(sets, { level: "ward", ...options }, (text) => warnings.push(english(text))), warnings };
  };

  test("redrawn wards fall back to their city, and others stay", () => {
    const { zoneOf, warnings } = zonesOf([
      [...wards(22138, 3), "22101"],
      [...wards(22131, 7), ...wards(22101, 3)],
    ]);
    expect(["22131", "22140", "22101"].map(zoneOf)).toEqual(["22130", "22130", "22101"]);
    expect(warnings).toEqual([expect.stringContaining("22130")]);
  });

  test("seven of Hiroshima's wards are its old ones, but two are an extract", () => {
    expect(zonesOf([wards(34101, 7), wards(34101, 8)]).zoneOf("34101")).toBe("34100");
    expect(zonesOf([wards(34101, 2), wards(34101, 8)]).zoneOf("34101")).toBe("34101");
  });

  test("a fallback that the boundaries do not reach is not reported", () => {
    const { zoneOf, warnings } = zonesOf([["34202"], ["34202", "22130"], ["34202", "22131"]]);
    expect([zoneOf("22131"), warnings]).toEqual(["22130", []]);
  });

  test("浜通り地域 pools its municipalities only where a table has it", () => {
    expect(["07204", "07546", "07564", "07201"].map(zonesOf([["07204"], ["07999"]]).zoneOf)).toEqual([
      "07999",
      "07999",
      "07999",
      "07201",
    ]);
    expect(zonesOf([["07204"], ["07564"]]).zoneOf("07564")).toBe("07564");
  });

  test("a table on zones adds up mergers and wards", () => {
    const zones = zonesOf([], { level: "city", mergers: new Map([["34324", "34100"]]) });
    const { areas } = onZones(table(2000, { 34101: [1, 2], 34102: [10, 20], 34324: [100, 200] }), zones);
    expect([...areas]).toEqual([["34100", Float64Array.of(111, 222)]]);
  });
});

test("classes add up to coarser ones, never to finer", () => {
  const fine = table(2020, { 34202: [1, 2, 3, 4, 5, 6] });
  expect([...withAges(fine, [0, 5]).areas.get("34202")]).toEqual([1, 5, 4, 11]);
  expect(() => withAges(fine, [0, 5, 10, 15])).toThrow(/too coarse: no class starts at 15/);
  expect(buildZones([], { level: "ward" }, quiet).zoneOf("34101")).toBe("34101");
});

test("mergers follow chains, and refuse splits and loops", async () => {
  const mergers = await readMergers(file("from,to\n1301,1302\n01302,01234\n"));
  expect([...mergers]).toEqual([
    ["01301", "01234"],
    ["01302", "01234"],
  ]);
  await expect(readMergers(file("from,to\n01301,01302\n01301,01234\n"))).rejects.toThrow(/line 3.*goes to both/);
  await expect(readMergers(file("from,to\n01301,01302\n01302,01301\n"))).rejects.toThrow(/leads back/);
});

test.each([
  ["07999", ["07204"], true],
  ["07999", "204 209 212 541 542 543 544 545 546 547 548 561 564".split(" ").map((town) => `07${town}`), false],
  ["14150", ["14151", "14152"], true],
  ["14150", ["14151", "14152", "14153"], false],
  ["14150", ["14150"], false],
  ["34202", ["34311"], false],
])("%s from %j lacks parts: %s", (zone, codes, lacks) => expect(lacksParts(zone, codes)).toBe(lacks));
