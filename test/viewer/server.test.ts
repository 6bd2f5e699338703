import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { withViewer } from "../../scripts/bench/viewer.js";
import { view } from "../../src/jobs/view.js";
import { describeWithProgram, meshpop, sample, scratch } from "../support/files.js";
import {
  add,
  CENTRE,
  centreOf,
  colourOf,
  parseCsv,
  peopleAged,
  pngColours,
  projectSample,
  run,
  tilePoint,
} from "./support.js";

let result: string;
let rows: Record<string, string>[];
let viewer: Awaited<ReturnType<typeof view>>;

beforeAll(async () => {
  ({ result, rows } = await projectSample());
  viewer = await view({ result, port: 0 });
});
afterAll(() => viewer.close());

const get = (path, query = {}, init = {}) => fetch(`${viewer.url}${path}?${new URLSearchParams(query)}`, init);
const ask = async (path, query = {}, init = {}) => (await get(`api/${path}`, query, init)).json();
const post = (body) => ({ method: "POST", body: typeof body === "string" ? body : JSON.stringify(body) });
const bytesOf = async (response) => Buffer.from(await response.arrayBuffer());
const rowsOf = (year) => rows.filter((row) => row.year === String(year));
const EVERYONE = { sex: "both", from: 0, to: 19 };

/** Unlike fetch, this sends the path and the Host as given. It always goes to the viewer. */
function statusOf(path, headers = {}, chunks = []) {
  const { hostname, port } = new URL(viewer.url);
  const options = { hostname, port, path, headers, agent: false, method: chunks.length > 0 ? "POST" : "GET" };
  return new Promise((resolve, reject) => {
    const sent = request(options, (response) => resolve(response.resume().statusCode)).on("error", reject);
    for (const chunk of chunks) sent.write(chunk);
    sent.end();
  });
}

describe("tiles", () => {
  const cases = {
    population: [EVERYONE, (now) => (now.total < 0.5 ? undefined : Number(now.total))],
    change: [EVERYONE, (now, first) => (first.total < 0.5 ? null : now.total / first.total - 1)],
    net: [EVERYONE, (now, first) => (Math.max(now.total, first.total) < 0.5 ? undefined : now.total - first.total)],
    empty: [EVERYONE, (now, first) => (first.total < 0.5 ? undefined : Number(now.empty_chance))],
    share: [
      { sex: "female", from: 13, to: 19 },
      (now) => (now.total < 0.5 ? undefined : peopleAged(now, "f", 65) / now.total),
    ],
  };

  test.each(Object.keys(cases))(
    "every cell has the colour that the legend gives its %s in the CSV",
    async (measure) => {
      const [group, valueOfRow] = cases[measure];
      const theme = { measure, year: 2020, ...group };
      const legend = await ask("legend", theme);
      const [tiles, seen, firsts] = [new Map(), new Set(), rowsOf(2005)];
      for (const [at, row] of rowsOf(2020).entries()) {
        const value = valueOfRow(row, firsts[at]);
        // The CSV is rounded, so it cannot place a value that lies on a break.
        if (value === null || legend.breaks.some((edge) => Math.abs(edge - value) < 0.003)) continue;
        const { x, y } = tilePoint(centreOf(row.mesh), 11);
        const tile = { z: 11, x: Math.floor(x), y: Math.floor(y) };
        const key = `${tile.x}/${tile.y}`;
        if (!tiles.has(key)) tiles.set(key, pngColours(await bytesOf(await get("tiles/cells", { ...tile, ...theme }))));
        const expected = value === undefined ? undefined : colourOf(legend, value);
        expect(tiles.get(key)(x % 1, y % 1), row.mesh).toBe(expected);
        seen.add(expected);
      }
      expect(seen.size).toBeGreaterThan(3);
    },
  );

  test.each([
    [7, 4],
    [5, 8],
    [3, 32],
  ])("at zoom %i a square averages %i cells a side", async (z, side) => {
    const squareOf = ({ lat, lon }) => [(lat * 240) / side, ((lon - 100) * 160) / side].map(Math.floor).join();
    const inside = rowsOf(2015).filter(({ mesh }) => squareOf(centreOf(mesh)) === squareOf(CENTRE));
    const { value } = await ask("square", { z, ...CENTRE, measure: "population", year: 2015, ...EVERYONE });
    expect(value).toBeCloseTo(add(inside, (row) => row.total) / side ** 2, 2);
    expect((await ask("about")).squareMetres[z]).toBe(500 * side);
  });

  test("the legend has the CSV's totals, and one scale for all years", async () => {
    const theme = { measure: "share", sex: "male", from: 0, to: 1 };
    const legend = await ask("legend", { ...theme, year: 2015 });
    expect(legend.people).toBeCloseTo(
      add(rowsOf(2015), (row) => row.m_0_4),
      0,
    );
    expect(legend.firstPeople).toBeCloseTo(
      add(rowsOf(2005), (row) => row.m_0_4),
      0,
    );
    expect(legend.everyone).toBeCloseTo(
      add(rowsOf(2015), (row) => row.total),
      0,
    );
    expect((await ask("legend", { ...theme, year: 2005 })).breaks).toEqual(legend.breaks);
  });

  test("a tile far from Japan is clear", async () => {
    const response = await get("tiles/cells", { z: 2, x: 0, y: 3, measure: "change", year: 2020, ...EVERYONE });
    expect(pngColours(await bytesOf(response))(0.5, 0.5)).toBeUndefined();
  });
});

describeWithProgram("ogr2ogr", "outline tiles", () => {
  const areaOf = (file, layer, options = []) => {
    const sql = `SELECT sum(ST_Area(ST_Transform(geometry, 6933))) AS area FROM "${layer}"`;
    const words = ["-f", "CSV", "/vsistdout/", file, "-dialect", "sqlite", "-sql", sql, ...options];
    return Number(parseCsv(execFileSync("ogr2ogr", words, { encoding: "utf8" }))[0].area);
  };

  test("GDAL finds in the tiles the land that the boundaries have", async () => {
    const boundaries = `/vsizip/${sample("mesh", "N03-synthetic.zip")}`;
    const [, layer] = /^1: (\S+)/m.exec(execFileSync("ogrinfo", ["-q", boundaries], { encoding: "utf8" }));
    const [from, to] = [tilePoint({ lat: 32.46, lon: 133.87 }, 11), tilePoint({ lat: 32.32, lon: 134.11 }, 11)];
    let area = 0;
    for (let x = Math.floor(from.x); x < to.x; x++) {
      for (let y = Math.floor(from.y); y < to.y; y++) {
        const file = join(scratch(), "tile.pbf");
        writeFileSync(file, await bytesOf(await get("tiles/outlines", { z: 11, x, y })));
        area += areaOf(`MVT:${file}`, "municipalities", ["-oo", `X=${x}`, "-oo", `Y=${y}`, "-oo", "Z=11"]) || 0;
      }
    }
    expect(area / areaOf(boundaries, layer)).toBeCloseTo(1, 2);
  });
});

describe("cells and search", () => {
  test("a cell has every number and flag of its rows in the CSV", async () => {
    for (const imputed of ["0", "1"]) {
      const { mesh } = rows.find((row) => row.imputed === imputed);
      const cell = await ask("cell", centreOf(mesh));
      expect(cell).toMatchObject({ mesh, imputed: imputed === "1" });
      expect(cell.years).toEqual(
        rows
          .filter((row) => row.mesh === mesh)
          .map((row) => ({
            year: Number(row.year),
            total: Number(row.total),
            low: Number(row.total_low),
            high: Number(row.total_high),
            people: Object.keys(row).flatMap((name) => (/^[mf]_/.test(name) ? [Number(row[name])] : [])),
          })),
      );
    }
    expect(await ask("cell", { lat: 35, lon: 139 })).toBeNull();
    expect(await ask("cell", { lat: -35, lon: 1e9 })).toBeNull();
  });

  test.each([
    ["5339", [139, 35 + 1 / 3, 140, 36]],
    ["5339-46", [139.75, 35 + 2 / 3, 139.875, 35.75]],
    ["５３３９４６１１", [139.7625, 35.675, 139.775, 35.675 + 1 / 120]],
    ["533946114", [139.76875, 35.675 + 1 / 240, 139.775, 35.675 + 1 / 120]],
    ["34.39, 132.46", [132.46, 34.39, 132.46, 34.39]],
    ["132.46 34.39", [132.46, 34.39, 132.46, 34.39]],
    ["北緯34度30分、東経132度15分", [132.25, 34.5, 132.25, 34.5]],
  ])("finds %s", async (q, bounds) => {
    expect(await ask("search", { q })).toMatchObject([{ bounds: bounds.map((each) => expect.closeTo(each, 9)) }]);
  });

  test("finds a municipality by its code or part of its name, and nothing for nonsense", async () => {
    const [town] = await ask("search", { q: rows[0].municipality });
    const [west, south, east, north] = town.bounds;
    const { at } = (await ask("labels")).find(({ name }) => name === town.name);
    expect([at[0] > west, at[0] < east, at[1] > south, at[1] < north]).toEqual([true, true, true, true]);
    expect(await ask("search", { q: town.name.slice(1) })).toContainEqual(town);
    for (const q of ["", "((", "53399999", "0, 0"]) expect(await ask("search", { q })).toEqual([]);
  });
});

describe("catchments", () => {
  const pin = { name: "駅前", at: [CENTRE.lon, CENTRE.lat] };
  const far = { name: "far", at: [139, 35] };
  const corners = [
    [133.95, 32.37],
    [133.98, 32.37],
    [133.97, 32.4],
  ];

  test.each(["csv", "geojson"])("the %s download is the file that `catchment` writes", async (format) => {
    const geometry = { type: "Polygon", coordinates: [[...corners, corners[0]]] };
    const folder = scratch({
      "sites.csv": `name,lat,lon\n駅前,${CENTRE.lat},${CENTRE.lon}\n`,
      "areas.geojson": JSON.stringify({
        type: "FeatureCollection",
        features: [{ type: "Feature", properties: { name: "=1+1" }, geometry }],
      }),
    });
    const [sites, areas, out] = ["sites.csv", "areas.geojson", `out.${format}`].map((name) => join(folder, name));
    run(["catchment", result, "--sites", sites, "--areas", areas, "--radius", "500m,2km", "--out", out]);
    const body = { pins: [pin], areas: [{ name: "=1+1", corners }], radii: [500, 2000] };
    expect(String(await bytesOf(await get("api/download", { format }, post(body))))).toBe(readFileSync(out, "utf8"));
  });

  test("sites keep their places although one is outside and two share a name", async () => {
    const found = await ask("catchments", {}, post({ pins: [pin, far, pin], areas: [], radii: [500] }));
    expect(found.map(({ site }) => site)).toEqual([0, 2]);
    expect(await ask("catchments", {}, post({ pins: [far], areas: [], radii: [500] }))).toEqual([]);
  });

  test("a table with swapped coordinates is refused with its name and line", async () => {
    const { error } = await ask("sites", { name: "stores.csv" }, post("name,lat,lon\nA,133.9,32.4\n"));
    expect(error).toMatch(/stores\.csv, line 2.*swapped/);
  });
});

describe("guards", () => {
  test("it answers only to this machine's names", async () => {
    expect(viewer.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(await statusOf("/api/about", { host: "localhost:9000" })).toBe(200);
    for (const host of ["other.example", "127.0.0.1.other.example", "localhost@other.example"]) {
      expect([await statusOf("/", { host }), await statusOf("/api/about", { host })]).toEqual([403, 403]);
    }
  });

  test("another site may link to the page, but not ask for numbers", async () => {
    expect(await statusOf("/", { "sec-fetch-site": "cross-site" })).toBe(200);
    expect(await statusOf("/api/about", { "sec-fetch-site": "cross-site" })).toBe(403);
    expect(await statusOf("/api/about", { origin: "http://other.example" })).toBe(403);
  });

  test.each(["/../../package.json", "/%2e%2e/src/index.js", "//page.js", "/synthetic.meshpop", "/api/sites"])(
    "%s is not served",
    async (path) => expect(await statusOf(path)).toBe(404),
  );

  test("a large request is refused, whether or not it says its size", async () => {
    const body = Buffer.alloc(2_000_001, "a");
    expect((await get("api/sites", {}, { method: "POST", body })).status).toBe(413);
    expect(await statusOf("/api/sites", { connection: "keep-alive" }, [body.subarray(0, 9), body.subarray(9)])).toBe(
      413,
    );
    expect(await statusOf(`/api/search?q=${"a".repeat(17_000)}`)).toBe(431);
  });

  test("bad questions get 400, and never count as the server's own fault", async () => {
    const tile = { z: 8, x: 223, y: 103, measure: "share", year: 2020, ...EVERYONE };
    for (const bad of [
      { z: 40 },
      { x: 256 },
      { y: "" },
      { year: 2021 },
      { scenario: "other" },
      { count: "pets" },
      { measure: "difference" },
      { to: 99 },
      { from: 19 },
      { ratio: 64 },
    ]) {
      expect((await get("tiles/cells", { ...tile, ...bad })).status, JSON.stringify(bad)).toBe(400);
    }
    const pin = { name: "A", at: [CENTRE.lon, CENTRE.lat] };
    const changes = [
      { pins: [null] },
      { pins: Array(301).fill(pin) },
      { radii: [1e9] },
      { radii: [3] },
      { radii: ["5"] },
      { areas: [{ name: "B", corners: [] }] },
    ];
    for (const body of [
      "{",
      "null",
      "7",
      ...changes.map((change) => ({ pins: [pin], areas: [], radii: [500], ...change })),
    ]) {
      expect((await get("api/catchments", {}, post(body))).status).toBe(400);
    }
    expect(viewer.warnings).toEqual([]);
  });
});

describe("the command", () => {
  test("prints its address, and serves the page with MapLibre's licence", () =>
    withViewer(result, async (url) => {
      expect(await (await fetch(url)).text()).toContain('<div id="map">');
      expect(await (await fetch(`${url}licences.txt`)).text()).toContain("MapLibre contributors");
    }));

  test("names a port in use, a port that cannot be, and a file that is no result", () => {
    const cases = [
      [[result, "--port", new URL(viewer.url).port], /is in use/],
      [[result, "--port", "70000"], /--port cannot be 70000/],
      [[sample("mesh", "municipal-synthetic.csv")], /municipal-synthetic\.csv: /],
    ];
    for (const [words, message] of cases) {
      const { status, stderr } = meshpop(["view", ...words, "--no-open"], { timeout: 120_000 });
      expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
    }
  });
});
