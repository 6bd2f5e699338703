/** Adds up cells or parts by sparse weights, with intervals. Layers, catchments, the map and reports all use it. */
import { spanOf } from "../grid/runs.js";
import { lineCount, type Sparse } from "../mesh/weights.js";
import { scratch, withScratch } from "../simd/scratch.js";
import { addShares } from "../simd/shares.js";
import { type ErrorModel, IntervalSum } from "./intervals.js";
import { quantityOf } from "./labels.js";
import type { Members } from "./members.js";
import { readUnits } from "./narrow.js";
import { type Plan, planOf } from "./plan.js";
import { type Quantity, startsWithTotal, totalOfRow } from "./quantity.js";
import { type Label, type Result, stepsAhead, type Unit } from "./result.js";
import { townErrorModel, townLines } from "./town-errors.js";
import { cellOfPart } from "./units.js";

export interface Sums {
  readonly quantity: Quantity;
  /** A row of the quantity's columns for each line. */
  readonly rows: Float64Array;
  readonly totals: Float64Array;
  /** The 80% interval is the total give or take this, and never below zero. NaN for a quantity without an error model. */
  halfWidths(): Float64Array;
  /** How much of each total lies in cells whose ages the census suppressed. */
  imputed(): Float64Array;
  /** Members by cell only: the whole total of each cell that a line holds, at `cell - firstCell`. */
  readonly cellTotals: Float64Array;
  readonly firstCell: number;
}

/** Prepare it once for some lines, and ask it for any number of labels. It reads only the rows that the lines hold. */
export class Aggregator {
  private readonly plans: Partial<Record<Unit, Plan>> = {};

  constructor(
    private readonly result: Result,
    private readonly members: Members,
  ) {}

  sum(label: Label): Sums {
    const { result, members } = this;
    const quantity = quantityOf(result, label.quantity);
    const by = result.heldBy(quantity.name) === "cell" ? "cell" : members.by;
    this.plans[by] ??= planOf(result, by === members.by ? members : asCells(members, result.parts()));
    const plan = this.plans[by];
    const { rows, unitTotals } = withScratch(() => addRows(result, plan, label, quantity));
    const totals = new Float64Array(lineCount(members));
    for (let line = 0; line < totals.length; line++) totals[line] = totalOfRow(quantity, rows, line);
    const { errorModel } = quantity;
    const steps = stepsAhead(result.info, label.year);
    return {
      quantity,
      rows,
      totals,
      halfWidths: () =>
        errorModel
          ? halfWidthsOf(plan, unitTotals, errorModel, steps, townLines(result, members))
          : totals.map(() => NaN),
      imputed: () => imputedOf(plan, unitTotals),
      cellTotals: unitTotals,
      firstCell: plan.span.from,
    };
  }
}

/** Where only cells are held, a share of a part is a smaller share of its cell. */
function asCells(members: Members, parts: Sparse): Members {
  const { indexes, shares } = members;
  const cells = indexes.map((part) => cellOfPart(parts, part));
  return {
    ...members,
    by: "cell",
    indexes: cells,
    shares: shares.map((share, at) => share * parts.shares[indexes[at]]),
  };
}

function addRows(
  result: Result,
  { members, span, runs, targets, shares, ...plan }: Plan,
  label: Label,
  quantity: Quantity,
): { rows: Float64Array; unitTotals: Float64Array } {
  const width = quantity.columns.length;
  const [sums, totals] = [
    scratch(Float64Array, lineCount(members) * width),
    scratch(Float64Array, span.to - span.from),
  ];
  for (const run of runs) {
    const { from, to } = spanOf(plan.units, run);
    const rows = readUnits(result, label, members.by, { from: span.from + from, to: span.from + to });
    const [units, starts] = [plan.units.subarray(run.from, run.to), plan.starts.subarray(run.from, run.to + 1)];
    withScratch(() => addShares({ rows, width, units, starts, targets, shares, sums, totals }));
    if (startsWithTotal(quantity)) for (const unit of units) totals[unit] = rows[(unit - from) * width];
  }
  return { rows: sums.slice(), unitTotals: totals.slice() };
}

function halfWidthsOf(
  { members, span, units, zoneErrors }: Plan,
  totals: Float64Array,
  model: ErrorModel,
  steps: number,
  isTown?: Uint8Array,
): Float64Array {
  const [ofCells, ofTown] = [model, townErrorModel(model)].map((each) => new IntervalSum(each, steps));
  const { starts, indexes, shares, whole } = members;
  const errors = new Float64Array(totals.length);
  for (let at = 0; at < units.length; at++) errors[units[at]] = ofCells.errorOf(totals[units[at]]);
  const halfWidths = new Float64Array(lineCount(members));
  for (let line = 0; line < halfWidths.length; line++) {
    const sum = (isTown?.[line] ? ofTown : ofCells).clear();
    for (let at = starts[line]; at < starts[line + 1]; at++) {
      const unit = indexes[at] - span.from;
      sum.add(shares[at], totals[unit], zoneErrors[unit], errors[unit]);
    }
    halfWidths[line] = whole?.[line] ? sum.halfWidthOfWholeZone() : sum.halfWidth();
  }
  return halfWidths;
}

function imputedOf({ members, units, starts, targets, shares, imputed }: Plan, totals: Float64Array): Float64Array {
  const sums = new Float64Array(lineCount(members));
  for (let index = 0; index < units.length; index++) {
    if (!imputed[units[index]]) continue;
    for (let at = starts[index]; at < starts[index + 1]; at++) sums[targets[at]] += shares[at] * totals[units[index]];
  }
  return sums;
}
