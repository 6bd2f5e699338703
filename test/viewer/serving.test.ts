import { copyFileSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { type Viewer, view } from "../../src/jobs/view.js";
import { scratch } from "../support/files.js";
import { add, CENTRE, projectSample } from "./support.js";

const GAZETTEER = "都道府県名,市区町村名,大字町丁目名,緯度,経度\n徳島県,見本市,本町一丁目,32.381,133.966\n";
let results: Awaited<ReturnType<typeof projectSample>>[];
let path: string;
let viewer: Viewer;

beforeAll(async () => {
  results = [await projectSample(), await projectSample({ method: "share" })];
});
beforeEach(async () => {
  const folder = scratch({ "gazetteer.csv": GAZETTEER });
  path = join(folder, "open.meshpop");
  copyFileSync(results[0].result, path);
  viewer = await view({ result: path, gazetteer: join(folder, "gazetteer.csv"), port: 0, lang: "en" });
});
afterEach(async () => {
  await viewer.close();
  expect(viewer.warnings).toEqual([]);
});

const get = (route, query = {}, init = {}) => fetch(`${viewer.url}api/${route}?${new URLSearchParams(query)}`, init);
const ask = async (...question) => (await get(...question)).json();
const post = (body) => ({ method: "POST", body: typeof body === "string" ? body : JSON.stringify(body) });
const sites = (count, radii) => ({
  pins: Array.from({ length: count }, (_, at) => ({ name: `${at}`, at: [CENTRE.lon + at / 1e4, CENTRE.lat] })),
  areas: [],
  radii,
});
/** The people of the 80 km square that holds the sample's centre, as a worker counts them and as a CSV has them. */
const counted = async (query) => (await ask("place", { id: "mesh-4833", ...query })).years.at(-1).total;
const expected = ({ rows }) =>
  add(
    rows.filter(({ mesh, year }) => mesh.startsWith("4833") && year === "2020"),
    ({ total }) => total,
  );

test("everything else is answered while a long download is made, and the next does not wait for one given up", async () => {
  const givingUp = new AbortController();
  const long = get(
    "download",
    { format: "xlsx" },
    { ...post(sites(300, [2e4, 4e4, 6e4, 8e4, 1e5])), signal: givingUp.signal },
  );
  const ended = long.then(
    () => "finished first",
    (error) => error.name,
  );
  await ask("about");
  expect(await ask("cell", CENTRE)).toHaveProperty("mesh");
  expect(await ask("catchments", {}, post(sites(1, [500])))).toHaveLength(1);
  givingUp.abort();
  expect(await ended).toBe("AbortError");
  expect((await get("download", { format: "csv" }, post(sites(1, [500])))).status).toBe(200);
});

test.each([
  ["copied over it", (from) => copyFileSync(from, path)],
  ["moved over it", (from) => [copyFileSync(from, `${path}.new`), renameSync(`${path}.new`, path)]],
])("a result that is %s is served as itself, and never to a page of the old one", async (_, replace) => {
  const { edition } = await ask("about");
  expect(await counted({ edition })).toBeCloseTo(expected(results[0]), 0);
  replace(results[1].result);
  expect((await get("cell", { ...CENTRE, edition })).status).toBe(409);
  expect((await ask("about")).method).toBe("share");
  expect(Math.abs(expected(results[1]) - expected(results[0]))).toBeGreaterThan(2);
  expect(await counted()).toBeCloseTo(expected(results[1]), 0);
});

test("a file that is half copied is waited for, and one that is deleted is still served", async () => {
  const bytes = readFileSync(results[1].result);
  writeFileSync(path, bytes.subarray(0, bytes.length >> 1));
  const refused = await get("cell", CENTRE);
  expect([refused.status, (await refused.json()).error]).toEqual([409, expect.stringContaining("cannot be read yet")]);
  writeFileSync(path, bytes);
  expect((await ask("about")).method).toBe("share");
  rmSync(path);
  expect(await counted()).toBeCloseTo(expected(results[1]), 0);
});

test("refusals are in the page's language, on a worker too", async () => {
  const swapped = post("name,lat,lon\nA,133.9,32.4\n");
  for (const question of [
    ["square", { z: 99 }],
    ["sites", {}, swapped],
    ["nothing", {}],
  ]) {
    const [route, query, init] = question;
    expect((await ask(route, { ...query, lang: "ja" }, init)).error).toMatch(/^[^.]*[ぁ-ん].*。$/);
    expect((await ask(route, query, init)).error).toMatch(/^[ -~]+\.$/);
  }
});

test("a file's addresses are located, and its rivals, sizes and radii are kept", async () => {
  const text = "店名,住所,競合,売場面積,半径\nA,徳島県見本市本町1-2-3,1,1200,300m\n";
  expect(await ask("site-file", {}, post(text))).toEqual({
    pins: [{ name: "A", at: [133.966, 32.381], role: "rival", size: 1200, radius: 300 }],
    outside: [],
    notes: [expect.stringContaining("middle of their town")],
  });
});
