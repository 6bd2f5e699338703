/** What one new store would win, were it to stand in the middle of each cell in turn. */
import { refusal } from "../../errors.js";
import { lowerBound } from "../../grid/grid.js";
import { columnOf, columnsPerDegree, keyAt, latitudeOfRow, rowOf, rowsPerDegree } from "../../grid/mesh-code.js";
import { METRES_PER_DEGREE } from "../circle.js";
import type { Moment, Surface } from "../types.js";
import type { Demand } from "./demand.js";
import type { Market } from "./market.js";
import { metresToNearest } from "./nearest.js";
import { RowView } from "./pull.js";

/** Places times the cells in reach of one. All Japan at 500 m and 10 km has 600 million. */
const MOST_PAIRS = 20_000_000_000;

/** `places` are ascending cells, and the market has no candidates. */
export function surfaceOf(market: Market, places: Int32Array, size: number, demand: Demand, moment: Moment): Surface {
  const { grid } = market.land.result;
  const { reach } = market.settings;
  if (places.length * Math.PI * ((reach / 1000) * grid.perKm) ** 2 > MOST_PAIRS)
    throw refusal("catchment.surfaceTooLarge");
  const keys = places.map((cell) => grid.keys[cell]);
  const [fromRivals, fromOwn, fromUnserved] = [0, 1, 2].map(() => new Float64Array(places.length));
  const rows = Math.ceil(((1.01 * reach) / METRES_PER_DEGREE) * rowsPerDegree(grid.perKm)) + 1;
  const [south, north] = [rowOf(keys[0]) - rows, rowOf(keys[keys.length - 1]) + rows];
  const homes = grid.keys
    .map((_, cell) => cell)
    .subarray(...[south, north + 1].map((row) => lowerBound(grid.keys, keyAt(row, 0))));
  const customers = demand.at(moment, homes);
  let near: { row: number; lines: Line[] } | undefined;
  for (const [index, home] of homes.entries()) {
    const [row, column] = [rowOf(grid.keys[home]), columnOf(grid.keys[home])];
    if (near?.row !== row)
      near = { row, lines: linesNear(new RowView(row, grid.perKm, market.settings), rows, keys, size, grid.perKm) };
    const lines = near.lines.filter((line) => moveTo(line, column, keys));
    if (lines.length === 0 || customers[index] === 0) continue;
    market.visit(home, ({ own, rivals }) => {
      for (const line of lines) {
        if (own + rivals > 0)
          addWinnings(line, column, keys, { own, rivals, customers: customers[index] }, fromRivals, fromOwn);
        else for (let place = line.from; place < line.to; place++) fromUnserved[place] += customers[index];
      }
    });
  }
  const netGain = fromRivals.map((count, place) => count + fromUnserved[place]);
  const own = market.stores.filter(({ rival }) => !rival);
  const numbers = {
    customers: netGain.map((count, place) => count + fromOwn[place]),
    from_rivals: fromRivals,
    from_own: fromOwn,
    from_unserved: fromUnserved,
    net_gain: netGain,
    nearest_store_m: metresToNearest(market.stores, places, grid),
    nearest_own_m: metresToNearest(own, places, grid),
  };
  return { cells: places, numbers };
}

/** One row of places, as a row of homes sees it. */
interface Line {
  readonly firstKey: number;
  /** A new store's pull, by how many columns away it stands, as far as it has any. */
  readonly pulls: Float64Array;
  /** The places in reach of the home in hand. */
  from: number;
  to: number;
}

/** What a store in each place of a line would take from one home's stores, whose pulls are `own` and `rivals`. */
function addWinnings(
  { from, to, firstKey, pulls }: Line,
  column: number,
  keys: Int32Array,
  { own, rivals, customers }: { own: number; rivals: number; customers: number },
  fromRivals: Float64Array,
  fromOwn: Float64Array,
): void {
  const open = own + rivals;
  const ofRivals = (customers * rivals) / open;
  const ofOwn = (customers * own) / open;
  const middle = firstKey + column;
  for (let place = from; place < to; place++) {
    const pull = pulls[Math.abs(keys[place] - middle)];
    const won = pull / (open + pull);
    fromRivals[place] += won * ofRivals;
    fromOwn[place] += won * ofOwn;
  }
}

function linesNear(view: RowView, rows: number, keys: Int32Array, size: number, perKm: number): Line[] {
  const lines: Line[] = [];
  for (let row = view.row - rows; row <= view.row + rows; row++) {
    const pullAt = (columns: number): number =>
      size * view.pull(columns / columnsPerDegree(perKm), latitudeOfRow(row + 0.5, perKm));
    const pulls: number[] = [];
    for (let pull = pullAt(0); pull > 0; pull = pullAt(pulls.length)) pulls.push(pull);
    const firstKey = keyAt(row, 0);
    const from = lowerBound(keys, firstKey);
    if (pulls.length > 0) lines.push({ firstKey, pulls: Float64Array.from(pulls), from, to: from });
  }
  return lines;
}

/** Moves east to the places in reach of a home's column, and says whether there are any. */
function moveTo(line: Line, column: number, keys: Int32Array): boolean {
  const middle = line.firstKey + column;
  const width = line.pulls.length;
  while (line.from < keys.length && keys[line.from] <= middle - width) line.from++;
  while (line.to < keys.length && keys[line.to] < middle + width) line.to++;
  return line.from < line.to;
}
