/** A result's answers, from the rows that it holds: for years between the steps, and for cells and parts alike. */
import type { Range } from "../grid/grid.js";
import type { Sparse } from "../mesh/weights.js";
import { checkYear, chosenScenarios, quantityOf, stepsAround } from "./labels.js";
import { PEOPLE } from "./quantity.js";
import { type Contents, type Label, type Result, TREND, type Unit } from "./result.js";
import { cellsOfParts, joinParts, splitCells } from "./units.js";

/** Where the rows of the five-year steps are held: in a file, or in memory. */
export interface RowStore {
  heldBy(quantity: string): Unit;
  /** The rows of some cells or parts, whichever it holds. `room` gives an array of their length, to fill and return. */
  rows(label: Required<Label>, units: Range, room: () => Float32Array): Float32Array;
}

/** A longer array is not kept for the next read. */
const LONGEST_KEPT = 1 << 20;

/** `file` is for messages. */
export function resultOf(contents: Contents, facts: Result["facts"], store: RowStore, file?: string): Result {
  const { info, grid } = contents;
  const rooms = new Map<string, Float32Array>();
  let allParts: Sparse | undefined;

  function roomFor(use: string, length: number): Float32Array {
    const last = rooms.get(use);
    if (last && last.length >= length) return last.subarray(0, length);
    const room = new Float32Array(length);
    if (length <= LONGEST_KEPT) rooms.set(use, room);
    return room;
  }

  function parts(): Sparse {
    allParts ??= facts({ from: 0, to: grid.keys.length }).zones;
    return allParts;
  }

  /** Between two steps, each number lies on the straight line from one to the other. */
  function heldRows(label: Required<Label>, units: Range, width: number, use: string): Float32Array {
    const length = (units.to - units.from) * width;
    const [before, after] = stepsAround(info.baseYear, label.year);
    if (after === undefined) return store.rows(label, units, () => roomFor(use, length));
    const first = store.rows({ ...label, year: before }, units, () => roomFor("before", length));
    const second = store.rows({ ...label, year: after }, units, () => roomFor("after", length));
    const [rows, way] = [roomFor(use, length), (label.year - before) / 5];
    for (let at = 0; at < length; at++) rows[at] = first[at] + way * (second[at] - first[at]);
    return rows;
  }

  function readBy(unit: Unit, { quantity = PEOPLE, scenario = TREND, year }: Label, units: Range): Float32Array {
    const width = quantityOf(contents, quantity, file).columns.length;
    chosenScenarios(contents, { scenario }, file);
    checkYear(info, year, file);
    const [label, use] = [{ quantity, scenario, year }, `${unit}/${quantity}/${year}/${scenario}`];
    if (store.heldBy(quantity) === unit) return heldRows(label, units, width, use);
    const { starts } = parts();
    const others = unit === "cell" ? { from: starts[units.from], to: starts[units.to] } : cellsOfParts(parts(), units);
    const [held, rows] = [heldRows(label, others, width, "held"), roomFor(use, (units.to - units.from) * width)];
    return (unit === "cell" ? joinParts : splitCells)(parts(), units, width, held, rows);
  }

  return {
    ...contents,
    parts,
    facts,
    heldBy: store.heldBy,
    read: (label, cells) => readBy("cell", label, cells),
    readParts: (label, range) => readBy("part", label, range),
  };
}
