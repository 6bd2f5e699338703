import * as turf from "@turf/turf";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { metresToNearest } from "../../src/catchment/huff/nearest.js";
import { boxOfKey } from "../../src/grid/mesh-code.js";
import { openStored } from "../../src/read/stored/open.js";
import { areaOf, ask, block, boxRing, SIDE, siteAt, storeTiny, storeUneven, TOWN, within } from "./support.js";

let [even, inland] = ["", ""];

beforeAll(async () => {
  even = await storeTiny(
    block(SIDE, () => ({ m_0_4: 10, m_20_24: 20, f_20_24: 30, f_50_plus: 40 })),
    TOWN,
  );
  inland = await storeUneven();
});

const store = fc.tuple(within(2, 18), within(2, 18), fc.integer({ min: 100, max: 5000 }));
const storesOf = (list, name, more = {}) =>
  list.map(([x, y, size], at) => siteAt(`${name}${at}`, x, y, { size, ...more }));
const metres = (a, b) => turf.distance([a.lon, a.lat], [b.lon, b.lat], { units: "meters" });

describe("before and after", () => {
  /** Each store's customers in a plain run, whose circles hold all the cells that it pulls. */
  const customersIn = (sites) => {
    const open = sites.map((site) => ({ ...site, candidate: false }));
    const { rows } = ask(inland, { sites: open, radii: [20_000], huff: {} });
    return Object.fromEntries(rows.map((row) => [row.site, row.huff_total]));
  };

  test("equals two runs subtracted, for each candidate alone and for all", () => {
    const some = fc.array(store, { minLength: 2, maxLength: 3 });
    const agrees = (own, rivals, added) => {
      const open = [...storesOf(own, "own"), ...storesOf(rivals, "rival", { rival: true })];
      const candidates = storesOf(added, "new", { candidate: true });
      const { openings } = ask(inland, { sites: [...open, ...candidates], radii: [1000], huff: { reach: 20_000 } });
      expect(openings.map((opening) => opening.candidates)).toEqual([...candidates.map((each) => [each]), candidates]);
      const before = customersIn(open);
      for (const opening of openings) {
        const after = customersIn([...open, ...opening.candidates]);
        const gainOf = (kind) =>
          Object.keys(after).reduce(
            (sum, name) => sum + (name.startsWith(kind) ? after[name] - (before[name] ?? 0) : 0),
            0,
          );
        expect(opening.impacts).toHaveLength(Object.keys(after).length);
        for (const { store, before: had, change } of opening.impacts) {
          expect([had[0], had[0] + change[0]]).toEqual(
            [before[store.name] ?? 0, after[store.name]].map((it) => expect.closeTo(it, 2)),
          );
        }
        expect([opening.customers, opening.fromRivals, opening.fromOwn, opening.netGain].flat()).toEqual(
          [gainOf("new"), -gainOf("rival"), -gainOf("own"), gainOf("new") + gainOf("own")].map((it) =>
            expect.closeTo(it, 1),
          ),
        );
      }
    };
    fc.assert(fc.property(some, some, some, agrees), { numRuns: 4 });
  });

  test("within each circle too", () => {
    const [own, added] = [siteAt("own", 9, 9), siteAt("new", 10, 11, { candidate: true })];
    const sites = [own, siteAt("rival", 12, 8, { rival: true })];
    const [before] = ask(inland, { sites, huff: {} }).rows;
    const [after] = ask(inland, { sites: [...sites, { ...added, candidate: false }], huff: {} }).rows;
    const [row] = ask(inland, { sites: [...sites, added], huff: {} }).rows;
    expect([row.huff_before, row.huff_total]).toEqual([before.huff_total, after.huff_total]);
    expect(row.huff_change).toBeCloseTo(after.huff_total - before.huff_total, 2);
  });

  test("people with no store in reach are nobody's loss, and only the chosen customers count", () => {
    const sites = [siteAt("own", 2, 2), siteAt("new", 15, 15, { candidate: true })];
    const [all, women] = [undefined, { ages: { from: 20, to: 40 }, sex: 1 }].map(
      (customers) => ask(even, { sites, huff: { reach: 1000 }, customers }).openings[0],
    );
    expect([all.fromOwn, all.fromUnserved]).toEqual([[0], all.customers]);
    expect(all.customers[0]).toBeGreaterThan(1200);
    expect(women.customers[0]).toBeCloseTo(0.3 * all.customers[0], 2);
  });
});

describe("with drive-time polygons", () => {
  const huffOf = (query) => ask(even, { huff: { decay: 0 }, ...query }).rows.map((row) => [row.site, row.huff_total]);
  const sites = [siteAt("A", 3, 3, { size: 300 }), siteAt("B", 8, 3, { size: 100, rival: true })];
  // They have 10 and 9.5 cells, of which they share 1.5.
  const [west, east] = [areaOf("A 10分", boxRing(1, 2, 6, 4)), areaOf("B 10分", boxRing(5.25, 2, 10, 4))];

  test("a store pulls only within its polygon, and shares what another's holds too", () => {
    expect(huffOf({ sites, areas: [west, east] })).toEqual([
      ["A 10分", 850 + 0.75 * 150],
      ["B 10分", 800 + 0.25 * 150],
    ]);
  });

  test("a candidate's polygon takes only from the ground that they share", () => {
    const query = {
      sites: [sites[0], { ...sites[1], rival: false, candidate: true }],
      areas: [west, east],
      huff: { decay: 0 },
    };
    const [{ customers, fromOwn, fromUnserved }] = ask(even, query).openings;
    expect([customers, fromOwn, fromUnserved].flat()).toEqual([837.5, 37.5, 800].map((it) => expect.closeTo(it, 3)));
  });

  test("where every store has several times, distance is the minutes", () => {
    const timed = (store, minutes, ring) => ({ ...areaOf(`${store} ${minutes}`, ring), trip: { store, minutes } });
    const [all, left, right] = [boxRing(2, 2, 10, 4), boxRing(2, 2, 4, 4), boxRing(8, 2, 10, 4)];
    const areas = [timed("A", 4, left), timed("A", 8, all), timed("B", 4, right), timed("B", 8, all)];
    // In its own inner polygon a store is 2 minutes away, and anywhere else 6.
    const [near, middle, far] = [150 / (150 + 100 / 6), 0.75, 50 / (50 + 50)];
    const [inner, outer] = huffOf({ sites, areas, huff: { decay: 1 } });
    expect([inner[1], outer[1]]).toEqual(
      [400 * near, 400 * near + 800 * middle + 400 * far].map((it) => expect.closeTo(it, 2)),
    );
  });

  test("a polygon without a name belongs to the one site in it, and is refused if there are two", () => {
    expect(huffOf({ sites: [sites[0]], areas: [{ ...west, name: "area 1" }] })).toEqual([["area 1", 1000]]);
    expect(() => huffOf({ sites, areas: [areaOf("area 1", boxRing(1, 2, 10, 4))] })).toThrow(
      /whose drive time "area 1".*"A", "B"/,
    );
  });

  test("polygons alone are stores in their own middles", () => {
    const areas = [west, east].map((area, at) => ({ ...area, name: `area ${at + 1}` }));
    const { rows, warnings } = ask(even, { areas, huff: { decay: 0 } });
    expect(rows.map((row) => row.huff_total)).toEqual([925, 875]);
    expect(metres(rows[0], siteAt("", 3.5, 3))).toBeLessThan(1);
    expect(warnings[0]).toMatch(/in the middle of its polygon/);
  });
});

describe("the best next sites", () => {
  const sites = [siteAt("own", 5, 5, { size: 800 }), siteAt("rival", 14, 12, { size: 2000, rival: true })];
  const query = { sites, huff: { reach: 3000 }, best: { count: 5, spacing: 1500, size: 500 } };

  test("win what they would as candidates, in falling order and far enough apart", () => {
    const { rows, surface } = ask(inland, query);
    const candidates = rows.map(({ site: name, lat, lon }) => ({ name, lat, lon, size: 500, candidate: true }));
    const { openings } = ask(inland, { sites: [...sites, ...candidates], huff: query.huff });
    for (const [at, row] of rows.entries()) {
      const { customers, fromRivals, fromOwn, fromUnserved, netGain } = openings[at];
      expect([row.customers, row.from_rivals, row.from_own, row.from_unserved, row.net_gain]).toEqual(
        [customers, fromRivals, fromOwn, fromUnserved, netGain].map(([it]) => expect.closeTo(it, 1)),
      );
      for (const better of rows.slice(0, at)) {
        expect(better.net_gain).toBeGreaterThanOrEqual(row.net_gain);
        expect(metres(better, row)).toBeGreaterThan(1499);
      }
    }
    expect(rows.map(({ rank }) => rank)).toEqual([1, 2, 3, 4, 5]);
    expect(rows[0].net_gain).toBeCloseTo(Math.max(...surface.numbers.net_gain), 2);
  });

  test("stand only within the given area, and are ranked for the chosen year and ages", async () => {
    const two = await storeTiny(
      [
        [2, 2, { f_20_24: 900 }],
        [17, 17, { f_50_plus: 100 }],
      ],
      TOWN,
    );
    const bestOf = (more) => ask(two, { huff: { reach: 1000 }, best: { count: 1 }, ...more }).rows.at(-1);
    expect(bestOf({}).customers).toBe(900);
    expect(bestOf({ customers: { ages: { from: 50, to: Infinity } } }).customers).toBe(100);
    expect(bestOf({ within: [areaOf("north", boxRing(10, 10, 20, 20))] }).customers).toBe(100);
    const later = bestOf({ years: [2020, 2023] });
    expect([later.year, later.customers]).toEqual([2023, expect.closeTo(later.total, 2)]);
  });

  test("the surface has the distance to the nearest store", () => {
    const result = openStored(inland);
    const { grid } = result;
    result.close();
    const cells = grid.keys.map((_, cell) => cell).filter((cell) => cell % 7 === 0);
    const nearest = (list) => {
      // Stores may share a meridian, or a point.
      const stores = storesOf([...list, list[0], [list[0][0], 1]], "s");
      for (const [at, found] of metresToNearest(stores, cells, grid).entries()) {
        const { west, south, east, north } = boxOfKey(grid.keys[cells[at]], grid.perKm);
        const middle = { lat: (south + north) / 2, lon: (west + east) / 2 };
        expect(Math.abs(found - Math.min(...stores.map((each) => metres(each, middle))))).toBeLessThan(3);
      }
    };
    fc.assert(fc.property(fc.array(store, { minLength: 1, maxLength: 15 }), nearest), { numRuns: 20 });
  });
});
