import type { Range } from "../grid/grid.js";
import { runsOf, spanOf } from "../grid/runs.js";
import { lineCount } from "../mesh/weights.js";
import type { Members } from "./members.js";
import type { Result, Unit } from "./result.js";
import { cellsOfParts } from "./units.js";

/** The members turned round: for each unit, the lines that hold some of it. Units count from the start of `span`. */
export interface Plan {
  readonly members: Members;
  readonly span: Range;
  readonly units: Int32Array;
  readonly starts: Int32Array;
  readonly targets: Int32Array;
  readonly shares: Float64Array;
  /** Ranges of `units` that are read in one piece. */
  readonly runs: readonly Range[];
  readonly zoneErrors: Float32Array;
  readonly imputed: Uint8Array;
}

export function planOf(result: Result, members: Members): Plan {
  const held = members.indexes.subarray(members.starts[0], members.starts[lineCount(members)]);
  let [first, last] = [held[0] ?? 0, -1];
  for (let at = 0; at < held.length; at++) {
    if (held[at] < first) first = held[at];
    if (held[at] > last) last = held[at];
  }
  const next = new Int32Array(last + 1 - first);
  let used = 0;
  for (let at = 0; at < held.length; at++) if (next[held[at] - first]++ === 0) used++;
  const [units, starts] = [new Int32Array(used), new Int32Array(used + 1)];
  for (let unit = 0, index = 0; index < used; unit++) {
    if (next[unit] === 0) continue;
    units[index] = unit;
    starts[index + 1] = starts[index] + next[unit];
    next[unit] = starts[index++];
  }
  const [targets, shares] = [new Int32Array(held.length), new Float64Array(held.length)];
  for (let line = 0; line < lineCount(members); line++) {
    for (let at = members.starts[line]; at < members.starts[line + 1]; at++) {
      const entry = next[members.indexes[at] - first]++;
      targets[entry] = line;
      shares[entry] = members.shares[at];
    }
  }
  const [runs, span] = [runsOf(units), { from: first, to: last + 1 }];
  const read = runs.map((run) => spanOf(units, run));
  return { members, span, units, starts, targets, shares, runs, ...factsOf(result, members.by, span, read) };
}

/** A part has its cell's facts. Only the ranges in `read`, which count from the start of `span`, are filled. */
function factsOf(result: Result, by: Unit, span: Range, read: readonly Range[]): Pick<Plan, "zoneErrors" | "imputed"> {
  const [zoneErrors, imputed] = [new Float32Array(span.to - span.from), new Uint8Array(span.to - span.from)];
  const parts = by === "part" ? result.parts() : undefined;
  for (const { from, to } of read) {
    const units = { from: span.from + from, to: span.from + to };
    const cells = parts ? cellsOfParts(parts, units) : units;
    const facts = result.facts(cells);
    for (let unit = units.from, cell = cells.from; unit < units.to; unit++) {
      if (!parts) cell = unit;
      else while (parts.starts[cell + 1] <= unit) cell++;
      zoneErrors[unit - span.from] = facts.zoneErrors[cell - cells.from];
      imputed[unit - span.from] = facts.imputed[cell - cells.from];
    }
  }
  return { zoneErrors, imputed };
}
