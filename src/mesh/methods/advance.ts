import type { Range } from "../../grid/grid.js";
import { advanceBlend } from "./blend.js";
import { advanceCohort } from "./cohort.js";
import type { Advance, Learned, MethodName, Step } from "./method.js";
import { advancePaper } from "./paper.js";
import { advanceShare } from "./share.js";

const ADVANCES: Record<MethodName, Advance> = {
  blend: advanceBlend,
  paper: advancePaper,
  cohort: advanceCohort,
  share: advanceShare,
};

export function advanceCells(
  { method, step, learned }: { method: MethodName; step: Step; learned: Learned },
  cells: Range,
): void {
  ADVANCES[method](step, learned, cells);
}
