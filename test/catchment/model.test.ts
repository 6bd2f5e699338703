import * as turf from "@turf/turf";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { shapeOfPolygons } from "../../src/grid/shape.js";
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
  TOWN,
  turfCircle,
  within,
} from "./support.js";

let [even, inland, harbour] = ["", "", ""];

beforeAll(async () => {
  even = await storeTiny(
    block(SIDE, () => ({ m_0_4: 10, m_20_24: 20, f_20_24: 30, f_50_plus: 40 })),
    TOWN,
  );
  inland = await storeUneven();
  // The south half of the row y = 2 is sea, and nobody lives in the cell 3, 2.
  const cells = [1, 2, 4].map((x) => [x, 2, { f_20_24: 1000 }]);
  harbour = await storeTiny(cells, { "13101": [0, 2.5, 8, 8] });
});

const anywhere = fc.tuple(within(7, 13), within(7, 13));

describe("inland, against turf's intersections", () => {
  test("circles agree within 0.1%", () => {
    const agrees = ([x, y], radius) => {
      const site = siteAt("a", x, y);
      const [row] = ask(inland, { sites: [site], radii: [radius] }).rows;
      expect(off(row.total, byTurf(turfCircle(site, radius)))).toBeLessThan(0.001);
      expect(row.area_km2).toBeCloseTo((Math.PI * radius ** 2) / 1e6, 2);
      expect(row.outside_pct).toBe(0);
    };
    fc.assert(fc.property(anywhere, fc.constantFrom(100, 500, 1000), agrees), {
      numRuns: 8,
      examples: [[[9.3, 10.6], 3000]],
    });
  });

  test("so does a concave polygon with a hole", () => {
    const rings = [ringOf([2.2, 3.1], [15.7, 2.4], [9.3, 8.8], [14.1, 16.6], [3.9, 13.2]), boxRing(4.4, 5.5, 6.7, 9.1)];
    const [{ total }] = ask(inland, { areas: [areaOf("a", ...rings)] }).rows;
    expect(off(total, byTurf(turf.polygon(rings)))).toBeLessThan(0.001);
  });

  test("overlaps agree within 1%", () => {
    const sites = [siteAt("a", 9.2, 9.4), siteAt("b", 10.9, 10.3), siteAt("c", 8.1, 11.2), siteAt("far", 17, 3)];
    const [a, b, c] = sites.map((site) => turfCircle(site, 1000));
    const both = (...pair) => byTurf(turf.intersect(turf.featureCollection(pair)));
    const table = ask(inland, { sites, radii: [1000] });
    const pairs = table.overlaps();
    expect(pairs.map(({ site, other }) => site + other)).toEqual(["ab", "ac", "bc"]);
    expect(off(pairs[0].people[0], both(a, b))).toBeLessThan(0.01);
    expect(off(pairs[1].people[0], both(a, c))).toBeLessThan(0.01);
    const others = turf.union(turf.featureCollection([b, c]));
    expect(off(table.rows[0].shared, both(a, others))).toBeLessThan(0.01);
    expect(table.rows[3].shared).toBe(0);

    const ring = turf.difference(turf.featureCollection([a, turfCircle(sites[0], 500)]));
    const { rows } = ask(inland, { sites, radii: [500, 1000], rings: true });
    expect(off(rows[1].shared, both(ring, others))).toBeLessThan(0.01);
  });
});

describe("on the coast", () => {
  test("a circle over the sea half of a cell gets nobody, and one over its land gets its share of the land", () => {
    const sites = [siteAt("sea", 1.5, 2.25, { rival: true }), siteAt("land", 1.5, 2.75)];
    const [sea, land] = ask(harbour, { sites, radii: [100] }).rows;
    const dryHalf = turf.area(turf.polygon([boxRing(1, 2.5, 2, 3)]));
    expect([sea.total, sea.outside_pct, sea.change_pct]).toEqual([0, 100, null]);
    expect(off(land.total, (1000 * Math.PI * 100 ** 2) / dryHalf)).toBeLessThan(0.001);
  });

  test("a polygon along the shore holds everyone, however detailed", () => {
    const shore = Array.from({ length: 401 }, (_, step) => [step / 50, 2.5]);
    for (const ring of [boxRing(0, 2.5, 8, 8), ringOf(...shore, [8, 8], [0, 8])]) {
      const { rows, warnings } = ask(harbour, { areas: [areaOf("town", ring)] });
      expect([rows[0].total, rows[0].outside_pct, warnings]).toEqual([3000, 0, []]);
    }
  });

  test("land where nobody lives is not outside", () => {
    const { rows, warnings } = ask(harbour, {
      sites: [siteAt("shore", 3.5, 2.75), siteAt("hill", 4, 6)],
      radii: [100],
    });
    expect(rows.map((row) => [row.total, row.outside_pct])).toEqual([
      [0, 0],
      [0, 0],
    ]);
    expect(warnings).toEqual([]);
  });

  test("in a municipality that the mesh holds only in part, land without a cell is outside", async () => {
    const cut = await storeTiny([[2, 2, { f_20_24: 1000 }]], { "13101": [-4, 0, 8, 8] });
    const { rows, warnings } = ask(cut, { areas: [areaOf("a", boxRing(2, 2, 6, 3))] });
    expect([rows[0].total, rows[0].outside_pct]).toEqual([1000, 75]);
    expect(warnings[0]).toMatch(/holds only in part/);
  });

  test("the part past the boundaries is given, with a warning where Japan has land", () => {
    const { rows, warnings } = ask(harbour, { sites: [siteAt("pier", 3, 2.5)], radii: [800] });
    expect(rows[0].outside_pct).toBe(50);
    expect(warnings).toEqual([expect.stringMatching(/people may live: "pier" at 800 m \(50% of its area\)/)]);
  });

  test("a site with no projected land in reach is refused, or left out on request", () => {
    const query = { sites: [siteAt("far", 40, 40), siteAt("near", 2, 2)], radii: [100, 1000] };
    expect(() => ask(harbour, query)).toThrow(/The site "far" .* lies outside the result.*--skip-outside/);
    const { rows, warnings } = ask(harbour, { ...query, skipOutside: true });
    expect(rows.map(({ site }) => site)).toEqual(["near", "near"]);
    expect(warnings[0]).toMatch(/left out: "far"/);
  });

  test("without boundaries a cell counts by its plain area, and the projected area is its first-level squares", async () => {
    const bare = await storeTiny([[0, 5, { f_20_24: 1000 }]]);
    const { rows, notes } = ask(bare, { areas: [areaOf("a", boxRing(-0.5, 5, 0.5, 6))] });
    expect([rows[0].total, rows[0].outside_pct]).toEqual([500, 50]);
    expect(notes[0]).toMatch(/no boundaries/);
  });
});

describe("the columns", () => {
  const areas = [areaOf("a", boxRing(3, 3, 5.5, 4))];

  test("own bands add up whole classes", () => {
    const bands = [
      { from: 0, to: 15 },
      { from: 20, to: Infinity },
    ];
    expect(ask(even, { areas, bands }).rows[0]).toMatchObject({
      total: 250,
      m_0_14: 25,
      f_0_14: 0,
      m_20_plus: 50,
      f_20_plus: 175,
      total_0_14: 25,
      total_20_plus: 225,
      share_0_14_pct: 10,
      ages_modelled: 0,
    });
  });

  test.each([
    [{ from: 0, to: 18 }, /"0-17" splits the class 15-19.*such as 0-19/],
    [{ from: 55, to: Infinity }, /splits the class 50\+/],
  ])("a band that splits a class is refused", (band, message) => {
    expect(() => ask(even, { areas, bands: [band] })).toThrow(message);
  });

  test("change is from the base year even if that is not asked for, and only whole cells are exact in it", () => {
    const [base, later] = ask(even, { areas, years: [] }).rows;
    const [whole] = ask(even, { areas: [areaOf("a", boxRing(3, 3, 5, 4))] }).rows;
    expect([whole.total_low, whole.total_high, base.change]).toEqual([200, 200, 0]);
    expect(base.total_high - 250).toBeGreaterThan(1);
    expect(later.total).not.toBe(250);
    expect(later.change).toBeCloseTo(later.total - 250, 2);
    expect(later.change_pct).toBeCloseTo((later.total - 250) / 2.5, 2);
    expect(later.total_high).toBeGreaterThan(later.total);
    expect(ask(even, { areas, years: [2025] }).rows).toEqual([later]);
  });

  test("rings add up to their circle, and a polygon's halves to the polygon", () => {
    const adds = ([x, y]) => {
      const query = { sites: [siteAt("a", x, y)], radii: [2000, 300, 900] };
      const rings = ask(inland, { ...query, rings: true }).rows;
      expect(rings.map((row) => [row.inner_m, row.radius_m])).toEqual([
        [0, 300],
        [300, 900],
        [900, 2000],
      ]);
      expect(rings[0].total + rings[1].total + rings[2].total).toBeCloseTo(ask(inland, query).rows[2].total, 2);
      const halves = [
        areaOf("w", ringOf([1, 1], [x, y], [1, 19])),
        areaOf("e", ringOf([1, 1], [19, 10], [1, 19], [x, y])),
      ];
      const [west, east] = ask(inland, { areas: halves }).rows;
      const whole = { name: "all", shape: shapeOfPolygons([[ringOf([1, 1], [19, 10], [1, 19])]]) };
      expect(west.total + east.total).toBeCloseTo(ask(inland, { areas: [whole] }).rows[0].total, 2);
      expect(west.shared).toBeLessThan(0.0005 * west.total);
    };
    fc.assert(fc.property(anywhere, adds), { numRuns: 20 });
  });
});

describe("the Huff model", () => {
  test("stores in one place share by size", () => {
    const sites = [siteAt("own", 10, 10, { size: 300 }), siteAt("rival", 10, 10, { size: 100, rival: true })];
    const [own, rival] = ask(even, { sites, radii: [1000], huff: {} }).rows;
    expect(own.huff_total).toBeCloseTo(0.75 * own.total, 2);
    expect(own.huff_f_20_24).toBeCloseTo(0.75 * own.f_20_24, 2);
    expect(rival.huff_total).toBeCloseTo(0.25 * own.total, 2);
  });

  test("one cell divides by distance to the power of the decay, among the stores in reach", async () => {
    const lone = await storeTiny([[10, 10, { f_20_24: 1000 }]], TOWN);
    const sites = [siteAt("near", 10.5, 14.5), siteAt("far", 10.5, -1.5, { rival: true })];
    // The cell is 463.3 m high and 566.7 m wide, so its mean squared distance from its middle is 44,650 m².
    const [near, far] = [4, 12].map((cells) => Math.sqrt((cells * 463.3) ** 2 + 44_650));
    for (const decay of [0, 1, 2, 3]) {
      const [{ huff_total }] = ask(lone, { sites, radii: [3000], huff: { decay } }).rows;
      expect(huff_total).toBeCloseTo(1000 / (1 + (near / far) ** decay), 1);
    }
    expect(ask(lone, { sites, radii: [3000], huff: { reach: 4000 } }).rows[0].huff_total).toBe(1000);
  });

  test("where every circle holds everyone, everyone shops exactly once", () => {
    const stores = fc.array(fc.tuple(anywhere, fc.integer({ min: 1, max: 5000 })), { minLength: 1, maxLength: 6 });
    const once = (list, decay) => {
      const sites = list.map(([[x, y], size], at) => siteAt(`s${at}`, x, y, { size }));
      const { rows } = ask(even, { sites, radii: [15_000], huff: { decay } });
      expect(rows.reduce((all, row) => all + row.huff_total, 0)).toBeCloseTo(100 * SIDE * SIDE, 1);
    };
    fc.assert(fc.property(stores, within(0, 4), once), { numRuns: 15 });
  });

  test("a store without a size among stores with one is refused", () => {
    const sites = [siteAt("a", 9, 9, { size: 1 }), siteAt("b", 10, 10)];
    expect(() => ask(even, { sites, radii: [500], huff: {} })).toThrow(/size of "b"/);
  });
});
