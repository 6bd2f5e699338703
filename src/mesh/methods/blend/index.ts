/** The default method: cohorts grow older where they are, corrected by a fitted model. docs/blend.md describes it. */
import { errorModelOf } from "../../../result/intervals.js";
import type { Method } from "../method.js";
import { type Learned, learn, PASSES } from "./learn.js";
import { type Planned, plan } from "./plan.js";
import { advance } from "./step.js";

export const blend: Method<Learned, Planned> = {
  needs: { censuses: 1, zones: true, base: "fitted" },
  learn,
  passes: PASSES,
  plan,
  advance,
  errorModel: ({ earlier, grid }) => errorModelOf("blend", earlier ? 2 : 1, grid.perKm),
};
