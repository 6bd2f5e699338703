/** Huff's model: a resident goes to each store in proportion to its size over a power of its distance. */
import { refusal, type Warn } from "../../errors.js";
import { columnOf, longitudeOfColumn, rowOf } from "../../grid/mesh-code.js";
import { message } from "../../messages/message.js";
import { METRES_PER_DEGREE, visitCellsNear } from "../circle.js";
import { LARGEST_RADIUS } from "../distances.js";
import type { Land } from "../land.js";
import type { HuffSettings, Site } from "../types.js";
import { type Piece, Pieces } from "./pieces.js";
import { RowView } from "./pull.js";
import type { Trip } from "./trips.js";

const STEEPEST_DECAY = 10;
const [OWN, RIVAL, CANDIDATE] = [0, 1, 2];

/** The stores that the people of one piece of a cell choose among. It is good only while it is visited. */
export interface Choice {
  piece: Piece;
  /** Places in the market's `stores`: the first `count` are in reach. */
  readonly stores: Int32Array;
  count: number;
  /** By store: 0 for one out of reach. */
  readonly pulls: Float64Array;
  /** The pulls added up, for the stores that are open and for the candidates. */
  own: number;
  rivals: number;
  candidates: number;
}

export function checkedSettings(given: HuffSettings, largestRadius: number): Required<HuffSettings> {
  const { decay = 2, reach = Math.max(10_000, largestRadius) } = given;
  if (!(decay >= 0 && decay <= STEEPEST_DECAY)) throw refusal("catchment.badDecay", { decay, most: STEEPEST_DECAY });
  if (!(reach >= largestRadius && reach <= LARGEST_RADIUS)) {
    throw refusal("catchment.badReach", { metres: reach, least: largestRadius, most: LARGEST_RADIUS });
  }
  return { decay, reach };
}

export function checkSizes(stores: readonly Site[], warn: Warn): void {
  const unsized = stores.find(({ size }) => !(size !== undefined && size > 0 && size < Infinity));
  if (!unsized) return;
  const { name, place } = unsized;
  if (stores.every(({ size }) => size === undefined)) warn(message("catchment.noSizes"));
  else throw refusal("catchment.badSize", { name }, { ...place, column: place?.line && "size" });
}

export class Market {
  /** True if distances are the polygons' minutes. That takes every store to have polygons of several times. */
  readonly isTimed: boolean;
  readonly numbers: ReadonlyMap<Site, number>;
  /** The stores that have no polygon, from west to east. */
  private readonly byLine: readonly number[];
  private readonly pieces: Pieces;
  /** By trip: the minutes halfway between its edge and that of its store's next smaller polygon. */
  private readonly minutes: readonly number[];
  /** By store, since the innermost loop cannot wait on objects of many shapes. */
  private readonly lons: Float64Array;
  private readonly lats: Float64Array;
  private readonly sizes: Float64Array;
  private readonly kinds: Uint8Array;
  private readonly choice: Choice;
  private view?: RowView;
  /** Those of `byLine` in reach of the row in hand, and the first that is not too far west of the cell in hand. */
  private inRow: readonly number[] = [];
  private first = 0;
  private lastCell = Infinity;

  constructor(
    readonly stores: readonly Site[],
    readonly trips: readonly Trip[],
    readonly settings: Required<HuffSettings>,
    readonly land: Land,
  ) {
    this.numbers = new Map(stores.map((store, number) => [store, number]));
    this.lons = Float64Array.from(stores, ({ lon }) => lon);
    this.lats = Float64Array.from(stores, ({ lat }) => lat);
    this.sizes = Float64Array.from(stores, ({ size = 1 }) => size);
    this.kinds = Uint8Array.from(stores, ({ rival, candidate }) => (candidate ? CANDIDATE : rival ? RIVAL : OWN));
    const times = new Map<Site, number[]>();
    for (const { store, area } of trips) times.set(store, [...(times.get(store) ?? []), area.trip?.minutes ?? NaN]);
    this.byLine = [...stores.keys()]
      .filter((at) => !times.has(stores[at]))
      .sort((a, b) => stores[a].lon - stores[b].lon);
    const hasSeveral = (own: readonly number[]): boolean => own.every((each) => each > 0) && new Set(own).size > 1;
    this.isTimed = trips.length > 0 && this.byLine.length === 0 && [...times.values()].every(hasSeveral);
    this.minutes = trips.map(({ store, area }) => {
      const edge = area.trip?.minutes ?? NaN;
      return (edge + Math.max(0, ...(times.get(store) ?? []).filter((other) => other < edge))) / 2;
    });
    this.pieces = new Pieces(
      trips.map(({ area }) => area.shape),
      land,
    );
    const [places, pulls] = [new Int32Array(stores.length), new Float64Array(stores.length)];
    this.choice = {
      piece: { share: 1, polygons: [] },
      stores: places,
      count: 0,
      pulls,
      own: 0,
      rivals: 0,
      candidates: 0,
    };
  }

  /** Hears the choice in each piece of a cell. It is quickest if the cells ascend. */
  visit(cell: number, hear: (choice: Readonly<Choice>) => void): void {
    const { lons, lats, choice } = this;
    const { keys, perKm } = this.land.result.grid;
    const view = this.viewOf(cell);
    const lon = longitudeOfColumn(columnOf(keys[cell]) + 0.5, perKm);
    const [inRow, degrees] = [this.inRow, view.reach / view.metresEast];
    while (this.first < inRow.length && lons[inRow[this.first]] < lon - degrees) this.first++;
    for (const piece of this.pieces.of(cell)) {
      for (let at = this.first; at < inRow.length && lons[inRow[at]] <= lon + degrees; at++) {
        this.add(inRow[at], view.pull(lons[inRow[at]] - lon, lats[inRow[at]]));
      }
      for (const trip of piece.polygons) {
        const { store } = this.trips[trip];
        const pull = this.isTimed
          ? this.minutes[trip] ** -this.settings.decay
          : view.pull(store.lon - lon, store.lat, Infinity);
        this.add(this.numbers.get(store) as number, pull);
      }
      choice.piece = piece;
      hear(choice);
      while (choice.count > 0) choice.pulls[choice.stores[--choice.count]] = 0;
      choice.own = choice.rivals = choice.candidates = 0;
    }
  }

  /** Of a store's polygons, the one with the most pull counts. */
  private add(number: number, pullOfOne: number): void {
    const { choice } = this;
    const kind = this.kinds[number];
    const more = this.sizes[number] * pullOfOne - choice.pulls[number];
    if (!(more > 0)) return;
    if (choice.pulls[number] === 0) choice.stores[choice.count++] = number;
    choice.pulls[number] += more;
    if (kind === CANDIDATE) choice.candidates += more;
    else if (kind === RIVAL) choice.rivals += more;
    else choice.own += more;
  }

  private viewOf(cell: number): RowView {
    const { keys, perKm } = this.land.result.grid;
    if (this.view?.row !== rowOf(keys[cell]) || cell < this.lastCell) {
      const view = new RowView(rowOf(keys[cell]), perKm, this.settings);
      this.inRow = this.byLine.filter((at) => Math.abs(this.lats[at] - view.lat) * METRES_PER_DEGREE <= view.reach);
      [this.view, this.first] = [view, 0];
    }
    this.lastCell = cell;
    return this.view;
  }

  /** The cells that these stores may pull, ascending. */
  cellsOf(stores: ReadonlySet<number>): Int32Array {
    const { grid } = this.land.result;
    const isNear = new Uint8Array(grid.keys.length);
    const reach = 1.03 * this.settings.reach + 1000 / grid.perKm;
    for (const number of this.byLine.filter((at) => stores.has(at))) {
      visitCellsNear(grid, this.stores[number], reach, ({ from, to }) => isNear.fill(1, from, to));
    }
    for (const [trip, { store }] of this.trips.entries()) {
      if (stores.has(this.numbers.get(store) as number)) for (const cell of this.pieces.cells[trip]) isNear[cell] = 1;
    }
    return grid.keys.map((_, cell) => cell).filter((cell) => isNear[cell]);
  }
}
