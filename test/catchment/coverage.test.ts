import * as turf from "@turf/turf";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { areaOf as areaInDegrees, dissolved, unionInPieces } from "../../src/catchment/shapes/overlay.js";
import { clip } from "../../src/grid/clip.js";
import { boxOfShape, shapeOfPolygons } from "../../src/grid/shape.js";
import { degrees } from "../support/tiny.js";
import {
  areaOf,
  ask,
  block,
  boxRing,
  byTurf,
  off,
  ringOf,
  SIDE,
  siteAt,
  storeTiny,
  storeUneven,
  turfCircle,
  within,
} from "./support.js";

let [inland, towns] = ["", ""];

beforeAll(async () => {
  inland = await storeUneven();
  // The border runs through the middle of the cells at x = 4. Everyone is 20-24 in the south, and 50+ in the north.
  const cells = block(8, (_, y) => (y < 4 ? { f_20_24: 100 } : { f_50_plus: 100 }));
  towns = await storeTiny(cells, { "13101": [0, 0, 4.5, 8], "13102": [4.5, 0, 8, 8] });
});

const unionOf = (features) => (features.length > 1 ? turf.union(turf.featureCollection(features)) : features[0]);
const both = (...pair) => turf.intersect(turf.featureCollection(pair));

describe("against turf", () => {
  const stops = fc.array(fc.tuple(within(6, 14), within(6, 14), fc.constantFrom(undefined, 300, 500)), {
    minLength: 2,
    maxLength: 9,
  });
  const sitesOf = (list) => list.map(([x, y, radius], at) => siteAt(`s${at}`, x, y, { radius }));
  const circlesOf = (sites) => sites.map((site) => turfCircle(site, site.radius ?? 800, 128));
  const district = ringOf([3.2, 4.1], [16.7, 3.4], [10.3, 9.8], [15.1, 16.6], [4.9, 15.2]);

  test("a union of circles of several radii agrees within 0.2%, and so does what a polygon holds of it", () => {
    const agrees = (list) => {
      const sites = [...sitesOf(list), siteAt("inside", 7, 9)];
      const union = unionOf(circlesOf(sites));
      const query = { sites, radii: [800], union: true };
      const [row] = ask(inland, query).rows;
      expect(off(row.total, byTurf(union))).toBeLessThan(0.002);
      expect(off(row.land_km2, turf.area(union) / 1e6)).toBeLessThan(0.002);
      expect(row.per_ha).toBeCloseTo(row.total / row.land_km2 / 100, 1);

      const [cut] = ask(inland, { ...query, within: [areaOf("district", district)] }).rows;
      const [covered, everyone] = [both(union, turf.polygon([district])), turf.polygon([district])].map(byTurf);
      expect(off(cut.total, covered)).toBeLessThan(0.002);
      expect(off(cut.covered_pct, (100 * covered) / everyone)).toBeLessThan(0.002);
    };
    fc.assert(fc.property(stops, agrees), { numRuns: 2, endOnFailure: true });
  }, 60_000);

  test("each circle within a polygon agrees within 0.2%, and one that does not reach it has no row", () => {
    const sites = [siteAt("edge", 10.5, 9.5), siteAt("away", 18, 10)];
    const { rows } = ask(inland, { sites, radii: [900], within: [areaOf("district", district)] });
    expect(rows.map((row) => [row.site, row.within])).toEqual([["edge", "district"]]);
    expect(off(rows[0].total, byTurf(both(turfCircle(sites[0], 900), turf.polygon([district]))))).toBeLessThan(0.002);
  });
});

test("a jagged shape that was cut to a box keeps its area, as its halves do when they are joined", () => {
  const box = boxOfShape(shapeOfPolygons([[boxRing(-1, -1, 1, 1)]]));
  const keeps = (radii) => {
    const corners = radii.map((r, at) =>
      [Math.cos, Math.sin].map((wave) => r * wave((2 * Math.PI * at) / radii.length)),
    );
    const shape = clip(shapeOfPolygons([[ringOf(...corners)]]), box);
    const halves = [{ north: degrees(0, 0.3)[1] }, { south: degrees(0, 0.1)[1] }].map((side) =>
      clip(shape, { ...box, ...side }),
    );
    for (const same of [dissolved(shape), dissolved(unionInPieces(halves))]) {
      expect(off(areaInDegrees(same), areaInDegrees(shape))).toBeLessThan(0.001);
    }
  };
  fc.assert(fc.property(fc.array(fc.noBias(within(0.4, 2)), { minLength: 30, maxLength: 70 }), keeps), {
    numRuns: 200,
  });
});

test("a union counts a site that is given many times once, and its rings add up to it", () => {
  const [alone] = ask(inland, { sites: [siteAt("a", 9, 9)], radii: [1000] }).rows;
  const sites = Array.from({ length: 40 }, () => siteAt("a", 9, 9));
  const rings = ask(inland, { sites, radii: [400, 1000], union: true, rings: true });
  expect(rings.rows[0].total + rings.rows[1].total).toBeCloseTo(alone.total, 0);
  expect(rings.catchments.map(({ shape }) => shape.map(({ hole }) => hole))).toEqual([[false], [false, true]]);
});

test("own stores, candidates and rivals get a union each, and a site outside is left out", () => {
  const sites = [
    siteAt("own", 3, 3),
    siteAt("new", 10, 10, { candidate: true }),
    siteAt("rival", 16, 16, { rival: true }),
  ];
  const [own, added, rival] = ask(inland, { sites, radii: [500] }).rows.map(({ total }) => total);
  const { rows, warnings } = ask(inland, { sites: [...sites, siteAt("far", 3 * SIDE, 0)], radii: [500], union: true });
  expect(Object.fromEntries(rows.map((row) => [row.site, row.total]))).toEqual({
    union: expect.closeTo(own + added + rival, 1),
    union_own: expect.closeTo(own, 1),
    union_own_and_candidates: expect.closeTo(own + added, 1),
    union_rivals: expect.closeTo(rival, 1),
  });
  expect(warnings).toEqual([expect.stringMatching(/left out: "far"/)]);
});

describe("within a municipality", () => {
  const count = (ring, more = {}) =>
    ask(towns, { areas: [areaOf("a", ring)], within: ["13101", "13102"], union: true, ...more }).rows;

  test("only its own part of a shared cell counts, and only where its ground is covered", () => {
    const [west, east] = count(boxRing(3, 0, 4.75, 6), { bands: [{ from: 50, to: Infinity }] });
    expect([west.total, west.within_total, west.covered_pct]).toEqual([900, 3600, 25]);
    expect([east.total, east.within_total]).toEqual([150, 2800]);
    expect(west.covered_pct_50_plus).toBeCloseTo((100 * 300) / 1800, 2);
  });

  test("a polygon over all of it covers exactly everyone", () => {
    expect(count(boxRing(-1, -1, 9, 9)).map((row) => row.covered_pct)).toEqual([100, 100]);
  });

  test("an unknown one is refused with those that there are", () => {
    expect(() => count(boxRing(0, 0, 1, 1), { within: ["34202"] })).toThrow(/13101/);
  });
});
