/** Scores other people's projections on the same cells as ours. */
import { refusal, type Warn } from "../../errors.js";
import { cellOf } from "../../grid/grid.js";
import { columnOf, keyAt, rowOf, sizeName } from "../../grid/mesh-code.js";
import type { OtherScore, Trial } from "../../mesh/score/score.js";
import { scoreTotals } from "../../mesh/score/totals.js";
import type { Truth } from "../../mesh/score/truth.js";
import { message } from "../../messages/message.js";
import { sum } from "../../population/arithmetic.js";
import type { OtherProjection } from "../../read/projections/collect.js";

/** A projection that lacks the cells of more than this part of the people is scored with a warning. */
const MOST_LACKING = 0.005;

/** Two projections of one name are told apart by a number. Those that lack the year are left out. */
export function otherTrials(
  others: readonly OtherProjection[],
  truth: Truth,
  baseYear: number,
  warn: Warn,
): Trial<OtherScore>[] {
  return others.flatMap((other, at) => {
    const people = other.years.get(truth.year);
    if (!people) return [];
    const isShared = others.some((each) => each !== other && each.name === other.name);
    const projected = onScoredCells(other, people, truth);
    checkGround(other, projected, truth, warn);
    const start = other.years.get(baseYear);
    if (start) putOnFooting(projected, onScoredCells(other, start, truth), truth.base);
    for (let cell = 0; cell < projected.length; cell++) projected[cell] ||= 0;
    const totals = { projected, zoneErrors: new Float32Array(projected.length), steps: 0 };
    return [
      { score: { name: isShared ? `${other.name}-${at + 1}` : other.name, ...scoreTotals(totals, truth) }, totals },
    ];
  });
}

/** Finer cells are added up. NaN where the projection lacks the cell. */
function onScoredCells(
  { path, perKm }: OtherProjection,
  people: ReadonlyMap<number, number>,
  { grid }: Truth,
): Float64Array {
  const side = perKm / grid.perKm;
  if (side < 1)
    throw refusal("compare.tooCoarse", { theirs: sizeName(perKm), ours: sizeName(grid.perKm) }, { file: path });
  const cells = new Float64Array(grid.keys.length).fill(NaN);
  for (const [key, count] of people) {
    const cell = cellOf(grid, keyAt(Math.floor(rowOf(key) / side), Math.floor(columnOf(key) / side)));
    if (cell >= 0) cells[cell] = (cells[cell] || 0) + count;
  }
  return cells;
}

function checkGround({ path }: OtherProjection, projected: Float64Array, { base }: Truth, warn: Warn): void {
  const part = sum(base.filter((_, cell) => Number.isNaN(projected[cell]))) / sum(base);
  if (part > 0.5) throw refusal("compare.otherGround", { percent: 100 * part }, { file: path });
  if (part > MOST_LACKING) warn(message("compare.lacksCells", { path, percent: 100 * part }));
}

/**
 * A projection is judged by the change that it foresaw. Its base may count other people than the census does, as MLIT's
 * counts a border cell whole where a prefecture's file has only its own part.
 */
function putOnFooting(projected: Float64Array, start: Float64Array, census: Float64Array): void {
  for (let cell = 0; cell < projected.length; cell++)
    if (start[cell] > 0) projected[cell] *= census[cell] / start[cell];
}
