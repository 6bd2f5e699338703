import { expect, it } from "vitest";
import { parseArguments } from "../../src/cli/arguments.js";
import { splitList } from "../../src/cli/lists.js";
import { loadCommand } from "../../src/cli/registry.js";

const parse = async (name, ...words) => parseArguments(name, await loadCommand(name), words);

it.each([
  ["2020,2050", ["2020", "2050"]],
  ["2020  2050", ["2020", "2050"]],
  ["広島県、岡山市", ["広島県", "岡山市"]],
  ["呉市 広島県 岡山県", ["呉市", "広島県", "岡山県"]],
  ["0-14 15 - 64 65歳 以上 75 +", ["0-14", "15-64", "65歳以上", "75+"]],
  ["Hiroshima Prefecture Tokyo", ["HiroshimaPrefecture", "Tokyo"]],
  ["安芸郡 府中町", ["安芸郡府中町"]],
  ["広島県　府中市", ["広島県　府中市"]],
  ["new town,", ["new town"]],
])("splits %j", (text, items) => {
  expect(splitList("--list", text)).toEqual(items);
});

it.each(["広島県 府中市", "呉市 広島市 中区"])("does not guess how many places %j is", (text) => {
  expect(() => splitList("--area", text)).toThrow(/could be one place or two/);
});

it("takes a list that arrives as several words", async () => {
  expect(await parse("export", "--years", "2020", "2050", "a.meshpop", "--bbox=132", "34.5", "133", "35")).toEqual({
    values: { years: [2020, 2050], bbox: [132, 34.5, 133, 35] },
    paths: ["a.meshpop"],
  });
  expect((await parse("export", "--years", "2020,", "2050")).values.years).toEqual([2020, 2050]);
  expect((await parse("catchment", "a.meshpop", "--at", "34.2", "132.5")).values.at).toEqual(["34.2 132.5"]);
});

it.each(["census.csv", "2020=census", "tables/*", "docs"])("leaves the path %j after a list alone", async (path) => {
  expect(await parse("municipal", "--area", "34202", path)).toEqual({ values: { area: ["34202"] }, paths: [path] });
});
