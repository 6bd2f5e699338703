/** A result cut down to some of its cells, or to some of their parts. */
import { gridOf, type Range } from "../grid/grid.js";
import { runsOf, spanOf } from "../grid/runs.js";
import { shared, sharedCopy } from "../population/shared.js";
import { quantityOf } from "./labels.js";
import { resultOf } from "./reader.js";
import { type CellFacts, factsReader, type Label, type Result, type Unit } from "./result.js";

/** Plain data on shared memory, which is cheap to send to a worker. */
export interface Narrowing {
  /** The cells and the parts that stay, ascending. */
  readonly cells: Int32Array;
  readonly parts: Int32Array;
  /** True if a cell loses some of its parts, and their people. */
  readonly isClipped: boolean;
}

/** Keeps the cells that pass, with those of their parts whose zones pass. */
export function narrowingOf(
  result: Pick<Result, "parts" | "grid">,
  keepsCell: (cell: number) => boolean,
  keepsZone?: (zone: number) => boolean,
): Narrowing {
  const { starts, indexes } = result.parts();
  const [cells, parts]: number[][] = [[], []];
  for (let cell = 0; cell < result.grid.keys.length; cell++) {
    if (!keepsCell(cell)) continue;
    const before = parts.length;
    for (let part = starts[cell]; part < starts[cell + 1]; part++)
      if (keepsZone?.(indexes[part]) ?? true) parts.push(part);
    if (parts.length > before) cells.push(cell);
  }
  return { cells: sharedCopy(Int32Array, cells), parts: sharedCopy(Int32Array, parts), isClipped: Boolean(keepsZone) };
}

/** It has the same zones, whether or not any of their parts stay. */
export function narrowed(whole: Result, narrowing?: Narrowing): Result {
  if (!narrowing) return whole;
  const { cells, parts, isClipped } = narrowing;
  const { info, quantities, scenarios, grid } = whole;
  const contents = {
    info,
    quantities,
    scenarios,
    grid: gridOf(
      cells.map((cell) => grid.keys[cell]),
      grid.perKm,
    ),
  };
  const heldBy = (quantity: string): Unit => (isClipped ? "part" : whole.heldBy(quantity));
  return resultOf(contents, factsReader(narrowedFacts(whole, narrowing)), {
    heldBy,
    rows(label, { from, to }, room) {
      const by = heldBy(label.quantity);
      return gatherRows(whole, label, by, (by === "cell" ? cells : parts).subarray(from, to), room());
    },
  });
}

/** Fills `rows` with those of the ascending `units`. */
export function gatherRows(
  result: Result,
  label: Label,
  by: Unit,
  units: Int32Array,
  rows: Float32Array,
): Float32Array {
  const width = quantityOf(result, label.quantity).columns.length;
  for (const run of runsOf(units)) {
    const span = spanOf(units, run);
    const read = readUnits(result, label, by, span);
    for (let at = run.from; at < run.to; ) {
      const first = at++;
      while (at < run.to && units[at] === units[at - 1] + 1) at++;
      const start = (units[first] - span.from) * width;
      rows.set(read.subarray(start, start + (at - first) * width), first * width);
    }
  }
  return rows;
}

export function readUnits(result: Result, label: Label, by: Unit, units: Range): Float32Array {
  return by === "cell" ? result.read(label, units) : result.readParts(label, units);
}

function narrowedFacts(whole: Result, { cells, parts }: Narrowing): CellFacts {
  const { imputed, land, zoneErrors } = whole.facts({ from: 0, to: whole.grid.keys.length });
  const all = whole.parts();
  const starts = shared(Int32Array, cells.length + 1);
  for (let at = 0, part = 0; at < cells.length; at++) {
    while (part < parts.length && parts[part] < all.starts[cells[at] + 1]) part++;
    starts[at + 1] = part;
  }
  return {
    imputed: Uint8Array.from(cells, (cell) => imputed[cell]),
    land: Float32Array.from(cells, (cell) => land[cell]),
    zoneErrors: Float32Array.from(cells, (cell) => zoneErrors[cell]),
    zones: {
      starts,
      indexes: Int32Array.from(parts, (part) => all.indexes[part]),
      shares: Float64Array.from(parts, (part) => all.shares[part]),
    },
  };
}
