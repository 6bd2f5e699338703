/** A query, checked, and the shape of its table. None of this counts anyone, so a limit can be met before the work. */
import { refusal } from "../errors.js";
import { bandsAt } from "../population/ages.js";
import { type Ages, agesOf, columnsTogether } from "../result/bands.js";
import { chosenQuantities, chosenScenarios, chosenYears } from "../result/labels.js";
import type { Quantity } from "../result/quantity.js";
import type { Contents } from "../result/result.js";
import { type Column, columnsFor } from "./columns.js";
import { checkedRadii, radiiOf } from "./figures.js";
import { checkBest } from "./huff/best.js";
import type { CatchmentQuery, Moment } from "./types.js";
import { partiesOf, unionRadii } from "./unions.js";

export interface Layout {
  readonly years: readonly number[];
  readonly moments: readonly Moment[];
  /** People always, and first. */
  readonly quantities: readonly Quantity[];
  readonly ages: Ages;
  readonly radii: readonly number[];
  readonly columns: readonly Column[];
  /** Catchments are compared unless they are joined, or cut to a region. */
  readonly areCompared: boolean;
}

const BROAD_AGES = bandsAt([0, 15, 65]);

export function layoutOf(result: Contents, query: CatchmentQuery): Layout {
  const { info } = result;
  const quantities = [...new Set([result.quantities[0], ...chosenQuantities(result, query)])];
  const { sites = [], areas = [], within = [], union = false, best, huff } = query;
  if (union && (huff || best)) throw refusal("catchment.unionAndHuff");
  if (best) checkBest(best);
  if (best && areas.length > 0) throw refusal("catchment.bestAndAreas");
  const years = chosenYears(info, best && !query.years?.length ? info.years.slice(0, 1) : query.years);
  const moments = chosenScenarios(result, query).flatMap((scenario) => years.map((year) => ({ scenario, year })));
  const ages = agesOf(info, query.bands);
  const coverage = within.length > 0 && !best;
  const isHuff = huff !== undefined && !best;
  const candidates = isHuff && [...sites, ...areas.map(({ trip }) => trip)].some((store) => store?.candidate);
  const broad = columnsTogether(
    BROAD_AGES.filter(({ from, to }) => (to === Infinity ? from : to) < 5 * info.classes),
    info.classes,
  );
  const covered = query.bands?.length ? columnsTogether(query.bands, info.classes) : broad;
  const columns = columnsFor({ quantities, ages, broad, covered, huff: isHuff, candidates, coverage });
  return { years, moments, quantities, ages, radii: checkedRadii(query), columns, areCompared: !union && !coverage };
}

/** How many rows the table will have, and how many numbers each. Within an area there may be fewer rows. */
export function sizeOfTable(result: Contents, query: CatchmentQuery): { rows: number; columns: number } {
  const { moments, radii, columns } = layoutOf(result, query);
  const { sites = [], areas = [], within = [], union, best } = query;
  const count = best
    ? best.count * radii.length
    : union
      ? partiesOf(query).length * unionRadii(query, radii).length * Math.max(1, within.length)
      : sites.reduce((circles, site) => circles + radiiOf(site, radii).length, areas.length);
  return { rows: count * moments.length, columns: columns.length };
}
