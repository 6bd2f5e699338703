import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { afterAll, beforeAll, beforeEach, expect, it } from "vitest";
import { boundariesOf, householdTable, IPSS_TABLE, meshTable } from "../../src/download/plan.js";
import { download } from "../../src/jobs/download.js";
import { parsePrefectureName } from "../../src/read/prefectures.js";
import { meshpop, scratch } from "../support/files.js";
import { forgetProxies, GAZETTEER, meshZip, published } from "./publishers.js";
import { start } from "./support.js";

let mirror = "";
let requests = [];
/** May answer a request in place of the stand-in, and then returns something truthy. */
let mishap = (_request) => false;
const server = createServer((request, response) => {
  const body = published(new URL(request.url, mirror));
  requests.push(request);
  const tries = requests.filter(({ url }) => url === request.url).length;
  if (!mishap({ url: request.url, tries, body, response })) response.end(body);
});
beforeAll(async () => {
  forgetProxies();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  mirror = `http://127.0.0.1:${server.address().port}`;
});
beforeEach(() => {
  [requests, mishap] = [[], () => false];
});
afterAll(() => {
  server.closeAllConnections();
  server.close();
});

const fetchInto = (out, options) => download({ prefecture: ["高知県"], out, mirror, pause: 0, ...options });
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.includes("."))
    .map((name) => name.replaceAll("\\", "/"))
    .sort();
const FILES = [
  "CREDITS.txt",
  "boundaries/N03-20230101_39_GML.zip",
  "mesh-500m/2015/tblT001177H39.zip",
  "mesh-500m/2020/tblT001101H39.zip",
  "mesh-500m/2020/tblT001173H39.zip",
  "meshpop.json",
  "municipal/suikei_kekka.xlsx",
];

it.each(["prefecture", "square"])("fills a folder by %s, whose settings file runs as it is", async (by) => {
  const out = join(scratch(), "my data [1]");
  const run = await start([
    "download",
    "--prefecture",
    "Kochi",
    "--by",
    by,
    "--out",
    out,
    "--mirror",
    mirror,
    "--pause",
    "0",
  ]).ended;
  expect(run).toMatchObject({ status: 0, stderr: "" });
  expect(requests.map(({ headers }) => headers["user-agent"].split("/")[0])).toEqual(
    Array(by === "square" ? 8 : 5).fill("meshpop"),
  );
  expect(readFileSync(join(out, "CREDITS.txt"), "utf8")).toMatch(/e-Stat.*国土数値情報.*国立社会保障/s);
  const { stdout, stderr, status } = meshpop(["project", "--config", join(out, "meshpop.json"), "--json"]);
  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout).years.at(-1)).toMatchObject({
    year: 2050,
    source: "table",
    total: expect.closeTo(0.88 * 75_929, 0),
  });
  expect(existsSync(join(out, "projection.csv"))).toBe(true);
});

it("knows the publishers' addresses", () => {
  expect(
    [meshTable(500, 2015, "34"), meshTable(250, 2020, "5132"), boundariesOf("01"), IPSS_TABLE].map(
      ({ address }) => address,
    ),
  ).toEqual([
    "https://www.e-stat.go.jp/gis/statmap-search/data?statsId=T001177&code=34&downloadType=2",
    "https://www.e-stat.go.jp/gis/statmap-search/data?statsId=T001175&code=5132&downloadType=2",
    "https://nlftp.mlit.go.jp/ksj/gml/data/N03/N03-2023/N03-20230101_01_GML.zip",
    "https://www.ipss.go.jp/pp-shicyoson/j/shicyoson23/3kekka/suikei_kekka.xlsx",
  ]);
});

it("takes prefectures by name or code, several or all", async () => {
  const texts = [
    "広島県",
    "広島",
    "HIROSHIMA",
    "３４",
    "1",
    "北海道",
    "京都",
    "東京都",
    "Kyōto-fu",
    "48",
    "0",
    "広島市",
  ];
  expect(texts.map(parsePrefectureName)).toEqual([
    "34",
    "34",
    "34",
    "34",
    "01",
    "01",
    "26",
    "13",
    "26",
    undefined,
    undefined,
    undefined,
  ]);
  await expect(fetchInto(scratch(), { prefecture: ["広島市"] })).rejects.toThrow(/"広島市" is not a prefecture/);
  expect(requests).toEqual([]);
  expect((await fetchInto(scratch(), { prefecture: ["all", 34] })).files).toHaveLength(4 * 47 + 1);
});

it.each([
  ["an error page", ({ response }) => response.end("\n<!DOCTYPE html><p>混雑しています"), /web page/],
  ["a busy server", ({ response }) => response.writeHead(503, { "retry-after": "0" }).end(), /status 503/],
  ["half a zip", ({ response, body }) => response.end(body.subarray(0, 2000)), /damaged/],
  ["a changed byte", ({ response, body }) => response.end(body.with(500, ~body[500])), /damaged/],
  ["another table", ({ response }) => response.end(meshZip("T001177", "39")), /other files/],
  [
    "a dropped line",
    ({ response, body }) => response.write(body.subarray(0, 2000), () => response.destroy()) || true,
    /connection failed/,
  ],
])("keeps nothing of %s, tries again, and resumes", async (_, answer, reason) => {
  const out = scratch();
  mishap = (request) => request.url.includes("T001173") && answer(request);
  await expect(fetchInto(out)).rejects.toThrow(reason);
  expect(requests.filter(({ url }) => url.includes("T001173"))).toHaveLength(4);
  expect(filesIn(out)).toEqual(FILES.filter((name) => !/T001173|T001101|json/.test(name)));

  requests = [];
  mishap = (request) => request.url.includes("T001173") && request.tries === 1 && answer(request);
  const { files, warnings } = await fetchInto(out);
  expect(files.map(({ fetched }) => fetched)).toEqual([false, false, false, true, true]);
  expect(warnings).toEqual([expect.stringMatching(reason)]);
  expect(filesIn(out)).toEqual(FILES);
});

it.each([
  [404, {}, /status 404.*--by square/],
  [429, { "retry-after": "86400" }, /stay away/],
])("does not ask again after status %i", async (status, headers, message) => {
  mishap = ({ url, response }) => url.includes("statsId") && response.writeHead(status, headers).end();
  await expect(fetchInto(scratch())).rejects.toThrow(message);
  expect(requests).toHaveLength(3);
});

it("passes over a square only if neither census has it", async () => {
  mishap = ({ url, response }) => url.includes("code=4834") && response.writeHead(404).end();
  expect((await fetchInto(scratch(), { by: "square" })).warnings).toEqual([expect.stringMatching(/square 4834/)]);
  mishap = ({ url, response }) => url.includes("T001177&code=4834") && response.writeHead(404).end();
  await expect(fetchInto(scratch(), { by: "square" })).rejects.toThrow(/tblT001177H4834/);
});

it("fetches a damaged file again, and keeps edited settings", async () => {
  const out = scratch();
  const { settings } = await fetchInto(out);
  writeFileSync(join(out, FILES[2]), "<html>");
  writeFileSync(settings, "mine");
  const { files, warnings } = await fetchInto(out);
  expect(files.map(({ fetched }) => fetched)).toEqual([false, false, true, false, false]);
  expect(warnings).toEqual([expect.stringMatching(/fetched again/), expect.stringMatching(/is kept/)]);
  expect(readFileSync(settings, "utf8")).toBe("mine");
});

it("gives up on a server that stays silent", async () => {
  mishap = () => true;
  await expect(fetchInto(scratch(), { timeout: 0.05 })).rejects.toThrow(/silent for 0.05 s/);
});

it.each([
  [1000, ["T001176S34", "T001171S34", "T001100S34"]],
  [125, ["T001221E34", "T001233E34", "T001231E34"]],
])("knows the tables of %i m", (metres, names) => {
  const tables = [meshTable(metres, 2015, "34"), meshTable(metres, 2020, "34"), householdTable(metres, "34")];
  expect(tables.map(({ path }) => /tbl(.*)\.zip/.exec(path)[1])).toEqual(names);
});

it("goes on without the households where a mirror lacks them", async () => {
  mishap = ({ url, response }) => url.includes("T001101") && response.writeHead(404).end();
  const { warningCodes, warnings, settings } = await fetchInto(scratch(), { lang: "ja" });
  expect([warningCodes, existsSync(settings)]).toEqual([["download.noHouseholds"], true]);
  expect(warnings[0]).toMatch(/^39 の世帯数.*ステータス 404/);
});

it("adds towns and the gazetteer to the settings and credits of earlier runs", async () => {
  const out = scratch();
  for (const extras of [[], ["gazetteer"], ["towns"]])
    expect((await fetchInto(out, { with: extras })).warnings).toEqual([]);
  expect(requests.slice(5).map(({ url }) => url)).toEqual([
    "/japanese-addresses/latest.csv",
    "/gis/statmap-search/data?dlserveyId=A002005212020&code=39&coordSys=1&format=shape&downloadType=5&datum=2011",
  ]);
  const read = (name) => readFileSync(join(out, name), "utf8");
  const settings = JSON.parse(read("meshpop.json"));
  expect([read(settings.gazetteer), filesIn(join(out, settings["town-boundaries"]))]).toEqual([
    GAZETTEER,
    ["r2ka39.zip"],
  ]);
  expect(read("CREDITS.txt")).toMatch(/町丁・字等別境界.*Geolonia/s);
  const { status, stderr } = meshpop(["project", "--config", join(out, "meshpop.json"), "--to", "2025"]);
  expect(status, stderr).toBe(0);
});

it.each([
  [GAZETTEER.slice(0, -15), /damaged/],
  ["a,b\n1,2\n", /other files or columns/],
])("keeps nothing of the gazetteer %j", async (text, reason) => {
  const out = scratch();
  mishap = ({ url, response }) => url.endsWith(".csv") && response.end(text);
  await expect(fetchInto(out, { with: ["gazetteer"] })).rejects.toThrow(reason);
  expect(existsSync(join(out, "gazetteer.csv"))).toBe(false);
});
