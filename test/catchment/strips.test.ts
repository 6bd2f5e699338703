import { afterAll, beforeAll, expect, test } from "vitest";
import { catchmentsOf } from "../../src/catchment/catchments.js";
import { isWorthStrips } from "../../src/catchment/strips.js";
import { countInStrips } from "../../src/jobs/catchment-count.js";
import { openStored } from "../../src/read/stored/open.js";
import { catchmentBytes } from "../../src/write/catchment/formats.js";
import { block, siteAt, storeTiny } from "./support.js";

let result: ReturnType<typeof openStored>;
beforeAll(async () => {
  const cells = block(30, (x, y) => ({ m_20_24: 5 + x, f_20_24: 9 + y }));
  result = openStored(await storeTiny(cells, { 34101: [0.3, 0, 29.6, 29.5] }));
});
afterAll(() => result.close());

const sites = Array.from({ length: 60 }, (_, at) => siteAt(`s${at}`, (at * 7.3) % 30, (at * 3.1) % 30));
const far = siteAt("far", 15, 90);

test.each([false, true])("strips give the table of one count, with rings %s", async (rings) => {
  const query = { sites: [far, ...sites], radii: [1500, 400], rings, skipOutside: true };
  const [whole, joined] = [catchmentsOf(result, query), await countInStrips(result, query, 3)];
  expect(joined.values).toEqual(whole.values);
  expect(String(await catchmentBytes(joined, ".geojson"))).toBe(String(await catchmentBytes(whole, ".geojson")));
  expect(joined.warnings).toEqual(whole.warnings);
  expect(joined.warnings[0]).toContain("far");
  expect(joined.overlaps()).toEqual(whole.overlaps());
});

test("a refusal names the sites of every strip", async () => {
  const query = { sites: [siteAt("east", 90, 15), ...sites, siteAt("west", 0, 90)], radii: [400] };
  await expect(countInStrips(result, query, 2)).rejects.toThrow(/east.*Outside too.*west/);
});

test("one site starts no threads, and ten thousand do", () => {
  const radii = [500, 1000, 3000];
  expect(isWorthStrips({ sites: [far], radii }, 2)).toBe(false);
  expect(isWorthStrips({ sites: Array(10_000).fill(far), radii }, 2)).toBe(true);
});
