/** Who will live in circles, rings and polygons. */

import { InputError, type Warn } from "../errors.js";
import type { MappedResult, ResultInfo } from "../mesh/result.js";
import { ageLabel } from "../population/ages.js";
import { withScratch } from "../simd/scratch.js";
import { chosenYears } from "../stored/years.js";
import { type Ages, agesOf } from "./bands.js";
import { entriesOf } from "./entries.js";
import { checkedRadii, type Figure, figuresOf } from "./figures.js";
import { huffShares, marketOf } from "./huff.js";
import { Land } from "./land.js";
import { warnOfOutside, withoutOutsiders } from "./outside.js";
import { LEAST_OVERLAP, Overlaps } from "./overlaps.js";
import { Sums } from "./sums.js";
import type { CatchmentQuery, CatchmentTable, Overlap } from "./types.js";
import { valuesOver } from "./values.js";

/** The sites and polygons must have passed the checks of `read/places`. */
export function catchmentsOf(result: MappedResult, query: CatchmentQuery): CatchmentTable {
  const { info, grid } = result;
  const warnings: string[] = [];
  const warn: Warn = (message) => warnings.push(message);
  const [years, ages, radii] = [chosenYears(info, query.years), agesOf(info, query.bands), checkedRadii(query)];
  if (query.huff && (query.areas?.length || !query.sites?.length)) {
    throw new InputError("The Huff model needs sites, and a polygon has none.", "Ask about the polygons separately.");
  }
  const market = query.huff && marketOf(query.sites ?? [], query.huff, radii[radii.length - 1], warn);

  const land = new Land(result);
  const figures = withoutOutsiders(figuresOf(query, radii, land), query.skipOutside ?? false, warn);
  warnOfOutside(figures, land, warn);
  const covers = figures.map(({ cover }) => cover);
  const entries = entriesOf(covers, grid.keys.length);
  const overlaps = new Overlaps(figures, entries, land);
  const others = { shared: overlaps.sharedShares(), huff: market && huffShares(market, figures, entries, grid) };

  const { columns, values, cellTotals } = withScratch(() =>
    valuesOver(years, new Sums(result, covers, entries, others), ages.columns, info),
  );
  return {
    catchments: figures,
    years,
    baseYear: info.years[0],
    columns,
    values,
    modelledAges: ages.modelled.length > 0,
    notes: notesOn(info, ages, query, land),
    warnings,
    overlaps: () => listPairs(overlaps, figures, cellTotals),
  };
}

function notesOn(info: ResultInfo, { modelled }: Ages, { bands }: CatchmentQuery, land: Land): string[] {
  const which = bands?.length ? `The ages ${modelled.map(ageLabel).join(", ")}` : "The five-year ages";
  const published = `the census of ${info.baseYear} has only bands that start at ${info.publishedAges.join(", ")}`;
  return [
    ...(modelled.length > 0 ? [`${which} are modelled: ${published}.`] : []),
    ...(land.hasBoundaries ? [] : ["The result has no boundaries, so a cell counts by its plain area, sea included."]),
  ];
}

function listPairs(overlaps: Overlaps, figures: readonly Figure[], cellTotals: readonly Float32Array[]): Overlap[] {
  const partners = figures.map(() => new Map<number, number[]>());
  overlaps.visitPairs((first, second, cell, share) => {
    let people = partners[first].get(second);
    if (!people) {
      people = cellTotals.map(() => 0);
      partners[first].set(second, people);
    }
    for (let year = 0; year < people.length; year++) people[year] += share * cellTotals[year][cell];
  });
  return figures.flatMap(({ name, radius }, first) =>
    [...partners[first]]
      .filter(([, people]) => people.some((count) => count >= LEAST_OVERLAP))
      .sort(([a], [b]) => a - b)
      .map(([second, people]) => ({ site: name, other: figures[second].name, radius, people })),
  );
}
