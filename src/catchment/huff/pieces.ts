/** A cell, cut up by the drive-time polygons that hold some of it. */
import { lowerBound } from "../../grid/grid.js";
import type { Shape } from "../../grid/shape.js";
import { MASK_SIDE } from "../../result/result.js";
import { ALONG_COAST, coverLand, WHOLE } from "../cover.js";
import { type Entries, entriesOf } from "../entries.js";
import { ALL_LAND, type Land, landOfMask } from "../land.js";
import { addParts } from "../parts.js";

export interface Piece {
  /** The part of the cell's people who live in it. */
  share: number;
  /** The polygons that hold it. */
  readonly polygons: readonly number[];
}

/** A piece, and those that one more polygon holds. */
interface Branch extends Piece {
  readonly next: Map<number, Branch>;
}

const PARTS = MASK_SIDE * MASK_SIDE;
const UNCUT: readonly Piece[] = [{ share: 1, polygons: [] }];

export class Pieces {
  private readonly entries: Entries;
  private readonly known = new Map<number, readonly Piece[]>();
  /** The cells that each polygon holds some of. */
  readonly cells: readonly Int32Array[];

  constructor(
    private readonly shapes: readonly Shape[],
    private readonly land: Land,
  ) {
    const covers = shapes.map((shape) => coverLand(shape, land, ALONG_COAST));
    this.cells = covers.map(({ cells }) => cells);
    this.entries = entriesOf(land.result, covers);
  }

  /** Their shares add up to 1. */
  of(cell: number): readonly Piece[] {
    const { cells, starts, catchments, shares } = this.entries;
    const index = lowerBound(cells, cell);
    if (cells[index] !== cell) return UNCUT;
    const [wholes, partials]: number[][] = [[], []];
    for (let at = starts[index]; at < starts[index + 1]; at++)
      (shares[at] > WHOLE ? wholes : partials).push(catchments[at]);
    if (partials.length === 0) return [{ share: 1, polygons: wholes }];
    const pieces = this.known.get(cell) ?? this.cut(cell, wholes, partials);
    this.known.set(cell, pieces);
    return pieces;
  }

  /** Within one of the cell's 256 parts, a polygon that holds less is taken to lie inside one that holds more. */
  private cut(cell: number, wholes: readonly number[], partials: readonly number[]): Piece[] {
    const { keys, perKm } = this.land.result.grid;
    const found = this.land.maskOfCell(cell);
    const mask = found && landOfMask(found) > 0 ? found : undefined;
    const held = partials.map((polygon) => {
      const parts = new Float64Array(PARTS);
      addParts(this.shapes[polygon], keys[cell], perKm, parts);
      return { polygon, parts };
    });
    const all: Branch[] = [{ share: 0, polygons: wholes, next: new Map() }];
    const allLand = mask ? landOfMask(mask) : PARTS;
    for (let part = 0; part < PARTS; part++) {
      let [branch, left] = [all[0], mask ? mask[part] / ALL_LAND : 1];
      const inPart = held.filter(({ parts }) => parts[part] > 1 - WHOLE);
      for (const { polygon, parts } of inPart.sort(
        (a, b) => Math.min(WHOLE, b.parts[part]) - Math.min(WHOLE, a.parts[part]),
      )) {
        const inside = Math.min(left, parts[part]);
        branch.share += (left - inside) / allLand;
        left = inside;
        if (!branch.next.has(polygon)) {
          all.push({ share: 0, polygons: [...branch.polygons, polygon], next: new Map() });
          branch.next.set(polygon, all[all.length - 1]);
        }
        branch = branch.next.get(polygon) as Branch;
      }
      branch.share += left / allLand;
    }
    return all.filter(({ share }) => share > 1e-12).map(({ share, polygons }) => ({ share, polygons }));
  }
}
