/** Where next: the places where a new store would win most, some distance apart. */
import { refusal, type Warn } from "../../errors.js";
import { codeOfKey } from "../../grid/mesh-code.js";
import { type Message, message } from "../../messages/message.js";
import { labelOf } from "../../municipal/areas.js";
import { rounded } from "../../numbers.js";
import { mainZones } from "../../result/members.js";
import { MASK_SIDE } from "../../result/result.js";
import { metresBetween, middleOfKey, visitCellsNear } from "../circle.js";
import { LARGEST_RADIUS } from "../distances.js";
import { ALL_LAND, type Land } from "../land.js";
import type { Attributes, BestSettings, Moment, Point, Site, Surface } from "../types.js";
import type { Demand } from "./demand.js";
import type { Market } from "./market.js";
import { surfaceOf } from "./surface.js";

const MOST_PLACES = 10_000;
const DEFAULT_SPACING = 2000;

interface Ranking {
  /** The best first, with what was found of each. */
  readonly places: ReadonlyMap<Site, Attributes>;
  readonly surface: Surface;
  readonly note: Message;
}

export function checkBest({ count, spacing = DEFAULT_SPACING, size = 1 }: BestSettings): void {
  if (!(Number.isInteger(count) && count >= 1 && count <= MOST_PLACES))
    throw refusal("catchment.badBest", { count, most: MOST_PLACES });
  if (!(spacing >= 0 && spacing <= LARGEST_RADIUS))
    throw refusal("catchment.badSpacing", { metres: spacing, most: LARGEST_RADIUS });
  if (!(size > 0 && size < Infinity)) throw refusal("catchment.badNewSize", { size });
}

/**
 * Each place is judged alone, against the stores that are open. `cells` are where a store may stand.
 * Where no store is marked as a rival, all of them are the others to win from.
 */
export function rankPlaces(
  market: Market,
  cells: Int32Array,
  best: BestSettings,
  demand: Demand,
  moment: Moment,
  warn: Warn,
): Ranking {
  const { stores, land } = market;
  const { grid, info } = land.result;
  const zoneOf = mainZones(land.result);
  const { count, spacing = DEFAULT_SPACING, size = usualSize(stores) } = best;
  const surface = surfaceOf(market, cells, size, demand, moment);
  const hasRivals = stores.some(({ rival }) => rival);
  if (!hasRivals && stores.length > 0) warn(message("catchment.noRivals"));
  const scores = hasRivals ? surface.numbers.net_gain : surface.numbers.customers;
  const isCrowded = new Uint8Array(grid.keys.length);
  const places = new Map<Site, Attributes>();
  for (const at of cells.map((_, index) => index).sort((a, b) => scores[b] - scores[a] || a - b)) {
    if (places.size === count || !(scores[at] > 0)) break;
    if (isCrowded[cells[at]] || !hasDryMiddle(land, cells[at])) continue;
    const key = grid.keys[cells[at]];
    const point = middleOfKey(key, grid.perKm);
    visitCellsNear(grid, point, 1.03 * spacing, ({ from, to }) => {
      for (let cell = from; cell < to; cell++) {
        if (metresBetween(point, middleOfKey(grid.keys[cell], grid.perKm)) < spacing) isCrowded[cell] = 1;
      }
    });
    const rank = places.size + 1;
    const found = Object.entries(surface.numbers).map(([name, values]) => [
      name,
      Number.isNaN(values[at]) ? null : rounded(values[at]),
    ]);
    places.set(
      { name: `best_${rank}`, ...point, size, candidate: true },
      {
        rank,
        mesh: String(codeOfKey(key, grid.perKm)),
        municipality: labelOf(info.zones[zoneOf([cells[at]])]),
        size,
        ...Object.fromEntries(found),
        nearest_store: nearestTo(point, stores),
      },
    );
  }
  if (places.size === 0) throw refusal("catchment.nothingToWin");
  if (places.size < count) warn(message("catchment.fewerPlaces", { found: places.size, count }));
  return {
    places,
    surface,
    note: message("catchment.note.best", { ...moment, who: demand.who, size, spacing, hasRivals }),
  };
}

function usualSize(stores: readonly Site[]): number {
  const own = stores.filter(({ rival }) => !rival);
  const sizes = Float64Array.from(own.length > 0 ? own : stores, ({ size = 1 }) => size).sort();
  return sizes.length > 0 ? (sizes[(sizes.length - 1) >> 1] + sizes[sizes.length >> 1]) / 2 : 1;
}

function hasDryMiddle(land: Land, cell: number): boolean {
  const middle = ((MASK_SIDE + 1) * MASK_SIDE) / 2;
  return (land.maskOfCell(cell)?.[middle] ?? ALL_LAND) > ALL_LAND / 2;
}

function nearestTo(point: Point, stores: readonly Site[]): string | null {
  const nearer = (best: Site, store: Site): Site =>
    metresBetween(point, store) < metresBetween(point, best) ? store : best;
  return stores.length > 0 ? stores.reduce(nearer).name : null;
}
