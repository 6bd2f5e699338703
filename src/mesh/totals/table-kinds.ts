/** Counts and projections, full and coarse: which table outranks which in one year. */
import { hasFullAges, type MunicipalTable, nearestMonth, totalPeople } from "../../municipal/table.js";
import { sum } from "../../population/arithmetic.js";

export function isOnCensusBasis({ date, scope }: MunicipalTable): boolean {
  return scope === "all" && nearestMonth(date) % 12 === 9;
}

/** Two tables of one census differ in how they spread unknown ages, but not in their totals. */
function isSameCensus(one: MunicipalTable, other: MunicipalTable): boolean {
  const common = [...one.areas.keys()].filter((code) => other.areas.has(code));
  const [mine, theirs] = [one, other].map(({ areas }) => sum(common.map((code) => sum(areas.get(code) ?? []))));
  return Math.abs(mine - theirs) <= 1e-4 * theirs && totalPeople(one) >= (1 - 1e-4) * totalPeople(other);
}

interface Ranked {
  readonly census: Map<number, MunicipalTable>;
  readonly outranked: Map<number, MunicipalTable>;
  readonly coarse: MunicipalTable[];
}

/**
 * For each year, a count outranks a projection, and a projection that starts later outranks an older one.
 * `years` start with the one before the base year.
 */
export function rankTables(tables: readonly MunicipalTable[], years: readonly number[]): Ranked {
  const projections = new Set(tables.filter(({ projected }) => projected).map(({ file }) => file));
  const edition = ({ file }: MunicipalTable): number =>
    Math.min(...tables.filter((table) => table.file === file).map(({ date }) => date.year));
  const newestFirst = tables
    .filter(isOnCensusBasis)
    .sort((a, b) => edition(b) - edition(a) || b.ages.length - a.ages.length);
  const ranked: Ranked = { census: new Map(), outranked: new Map(), coarse: [] };
  for (const year of years) {
    const own = newestFirst.filter(({ date }) => date.year === year);
    const [full, coarse] = [own.filter(hasFullAges), own.filter((table) => !hasFullAges(table))];
    const projection = full.find(({ projected }) => projected);
    const start = full.find(({ projected, file }) => !projected && projections.has(file));
    const counted = full.find(({ projected, file }) => !projected && !projections.has(file));
    // A projection's own table of its census has the ages that its later years go on from.
    const count = start && (!counted || (year >= years[1] && isSameCensus(start, counted))) ? start : counted;
    const best = count ?? projection;
    if (best) ranked.census.set(year, best);
    if (year < years[1]) continue;
    if (count && projection && edition(projection) >= (start ? edition(start) : 0))
      ranked.outranked.set(year, projection);
    const outlook = coarse.find(({ projected }) => projected);
    const newest = start ?? projection;
    if (outlook && (!newest || edition(outlook) >= edition(newest))) ranked.coarse.push(outlook);
    if (!count && year > years[1]) ranked.coarse.push(...coarse.filter(({ projected }) => !projected));
  }
  return ranked;
}
