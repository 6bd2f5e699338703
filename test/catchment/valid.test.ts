import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { catchment } from "../../src/jobs/catchment.js";
import { describeWithProgram, scratch } from "../support/files.js";
import { degrees } from "../support/tiny.js";
import { collection, featureOf, ringOf, storeUneven } from "./support.js";

const QUERY = 'SELECT SUM(ST_IsValid(geometry)) AS valid, SUM(ST_Area(geometry)) AS area FROM rings GROUP BY "within"';

/** A star of slanting edges, as a coast has. */
function coastOf(seed: number): number[][] {
  const corners = Array.from({ length: 300 }, (_, at) => {
    const [angle, radius] = [(2 * Math.PI * at) / 300, 5 + Math.sin(seed + at * at) + Math.sin(at / 7)];
    return [10 + radius * Math.cos(angle), 10 + radius * Math.sin(angle)];
  });
  return ringOf(...corners);
}

describeWithProgram("ogr2ogr", "rings of a union that are cut to a coast", () => {
  test("are valid to GDAL, and together have the area within the coast", async () => {
    const coasts = [1, 2, 3, 4].map((seed) => featureOf({ name: `coast ${seed}` }, "Polygon", [coastOf(seed)]));
    const stops = Array.from({ length: 30 }, (_, at) => degrees(10 + 6 * Math.sin(at * at), 10 + 6 * Math.cos(3 * at)));
    const folder = scratch({ "coasts.geojson": collection(...coasts), "stops.csv": `lon,lat\n${stops.join("\n")}` });
    await catchment({
      result: await storeUneven(),
      sites: [join(folder, "stops.csv")],
      within: [join(folder, "coasts.geojson")],
      groupBy: "name",
      radius: ["300m", "500m", "800m", "1km", "20km"],
      union: true,
      rings: true,
      years: [2020],
      out: [join(folder, "rings.geojson")],
    });
    const select = (file: string, sql: string): number[][] => {
      const flags = ["-f", "CSV", "/vsistdout/", join(folder, file), "-dialect", "sqlite", "-sql", sql];
      const [, ...lines] = execFileSync("ogr2ogr", flags, { encoding: "utf8" }).trim().split("\n");
      return lines.map((line) => line.replaceAll('"', "").split(",").map(Number));
    };
    const areas = select("coasts.geojson", "SELECT ST_Area(geometry) FROM coasts ORDER BY name");
    const found = select("rings.geojson", QUERY).map(([valid, area], at) => [valid, area / areas[at][0]]);
    expect(found).toEqual(coasts.map(() => [5, expect.closeTo(1, 2)]));
  });
});
