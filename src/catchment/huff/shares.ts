/** How many of a catchment's people go to its store. */
import { ratio } from "../../population/arithmetic.js";
import type { Entries } from "../entries.js";
import type { Figure } from "../figures.js";
import type { Market } from "./market.js";

/**
 * For each entry, the part of the cell's people that it holds and that goes to its store: with every store open, and
 * then, if there are candidates, with none of those.
 */
export function huffShares(market: Market, figures: readonly Figure[], entries: Entries): Float64Array[] {
  const { cells, starts, catchments, shares } = entries;
  const hasCandidates = market.stores.some(({ candidate }) => candidate);
  const [after, before, asked] = [true, hasCandidates, true].map(
    (wanted) => new Float64Array(wanted ? shares.length : 0),
  );
  const tripNumbers = new Map(market.trips.map(({ area }, trip) => [area, trip]));
  const stores = Int32Array.from(figures, ({ site }) => (site && market.numbers.get(site)) ?? -1);
  const trips = Int32Array.from(figures, ({ area }) => (area && tripNumbers.get(area)) ?? -1);
  for (let index = 0; index < cells.length; index++) {
    market.visit(cells[index], ({ piece, pulls, own, rivals, candidates }) => {
      for (let entry = starts[index]; entry < starts[index + 1]; entry++) {
        const figure = catchments[entry];
        // A polygon's people are those of its own pieces; a circle's are taken to be like the whole cell's.
        if (trips[figure] >= 0 && !piece.polygons.includes(trips[figure])) continue;
        const pull = piece.share * pulls[stores[figure]];
        asked[entry] += piece.share;
        after[entry] += ratio(pull, own + rivals + candidates);
        if (hasCandidates && !market.stores[stores[figure]].candidate) before[entry] += ratio(pull, own + rivals);
      }
    });
  }
  const sets = hasCandidates ? [after, before] : [after];
  for (const won of sets) for (let at = 0; at < won.length; at++) won[at] = shares[at] * ratio(won[at], asked[at]);
  return sets;
}
