/** The back-tests that the real censuses allow, each also as the coarser inputs that users may have. */
import { unionOfKeys } from "../../src/grid/grid.js";
import { columnOf, keyAt, rowOf } from "../../src/grid/mesh-code.js";
import type { Split } from "../../src/jobs/validate/back-test.js";
import type { MeshCensus } from "../../src/read/mesh/censuses.js";
import type { RealData, RegionName } from "./regions.js";

export interface Case extends Split {
  readonly region: RegionName;
}

/** What a user has of the censuses before the held-out ones. */
export interface Detail {
  readonly base?: "five" | "broad";
  readonly earlier?: "five" | "broad" | "totals" | "none";
  readonly km?: true;
}

const EDGES = { five: undefined, broad: [0, 15, 20, 65, 75], totals: [0] };

export function caseOf(data: RealData, region: RegionName, baseYear: number, detail: Detail = {}): Case {
  const { base = "five", earlier = "five", km } = detail;
  const censuses = data[region].censuses.map((census) => (km ? inKilometres(census) : census));
  const of = (year: number, kind: keyof typeof EDGES): MeshCensus[] =>
    censuses.filter((each) => each.year === year).map((each) => ({ ...each, edges: EDGES[kind] ?? each.edges }));
  const known = [...(earlier === "none" ? [] : of(baseYear - 5, earlier)), ...of(baseYear, base)];
  return { region, known: { ...data[region], censuses: known }, later: censuses.filter(({ year }) => year > baseYear) };
}

/** Each case's first step is fitted on. The same people in another guise count for less. Hiroshima alone has both a trend and census cells of 500 m. */
export function fittedCases(data: RealData): (Case & { weight: number })[] {
  const weighed = (weight: number, ...own: [RegionName, number, Detail?]): Case & { weight: number } => ({
    ...caseOf(data, ...own),
    weight,
  });
  return [
    weighed(1.5, "Hiroshima", 2015),
    weighed(0.5, "Hiroshima", 2015, { km: true }),
    weighed(1, "Fuji", 2015),
    weighed(1, "Nara", 2015),
    weighed(0.3, "Nara", 2015, { base: "broad" }),
    weighed(1, "Yokohama", 2000),
    ...[2005, 2010, 2015].flatMap((year) => [
      weighed(1, "Yokohama", year),
      weighed(0.15, "Yokohama", year, { earlier: "broad" }),
      weighed(0.1, "Yokohama", year, { base: "broad", earlier: "totals" }),
    ]),
  ];
}

/** A census of 500 m at 1 km. Rows of one cell in several tables add up, so each quarter becomes a table. */
export function inKilometres(census: MeshCensus): MeshCensus {
  const tables = census.tables
    .flatMap(byQuarter)
    .map((table) => ({ ...table, receivers: table.receivers.map(() => 0) }));
  const keys = unionOfKeys(tables.map((table) => table.keys));
  return { ...census, perKm: 1, keys, tables, households: census.households.flatMap(byQuarter) };
}

function byQuarter<Rows extends { keys: Int32Array; rows: Int32Array }>(table: Rows): Rows[] {
  return [0, 1, 2, 3].flatMap((quarter) => {
    const isIn = (_: number, at: number): boolean =>
      2 * (rowOf(table.keys[at]) & 1) + (columnOf(table.keys[at]) & 1) === quarter;
    const keys = table.keys.filter(isIn).map((key) => keyAt(rowOf(key) >> 1, columnOf(key) >> 1));
    return keys.length > 0 ? [{ ...table, keys, rows: table.rows.filter(isIn) }] : [];
  });
}
