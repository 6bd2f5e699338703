import type { Range } from "../../grid/grid.js";
import { blend } from "./blend/index.js";
import { cohort } from "./cohort/index.js";
import type { Method, Pass, Step } from "./method.js";
import { paper } from "./paper/index.js";
import { share } from "./share/index.js";

const LIST = { blend, paper, cohort, share };

export type MethodName = keyof typeof LIST;
export const METHODS: Readonly<Record<MethodName, Method>> = LIST;
export const METHOD_NAMES = Object.keys(LIST) as readonly MethodName[];

/** A function cannot go to another thread, so these two tasks find it by its method's name. */
export function runPass(
  { method, pass, input }: { method: MethodName; pass: number; input: unknown },
  cells: Range,
): void {
  (METHODS[method].passes[pass] as Pass<unknown>)(input, cells);
}

export function advanceCells(
  { method, step }: { method: MethodName; step: Step<unknown, unknown> },
  cells: Range,
): void {
  METHODS[method].advance(step, cells);
}
