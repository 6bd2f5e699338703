import { nameParts, type OtherScore, type Trial } from "../../mesh/score/score.js";
import { halfWidths } from "../../mesh/score/totals.js";
import type { Truth } from "../../mesh/score/truth.js";
import type { CellColumns } from "../layer/cell-layer.js";

/** The first trial in full, and then every trial's error. */
export function cellErrors(
  { grid, zones, zoneOfCell, base, actual }: Truth,
  trials: readonly Trial[],
  others: readonly Trial<OtherScore>[],
): CellColumns {
  const scores = trials.map(({ score }) => score);
  const errors = [...trials, ...others].map(({ totals }) =>
    totals.projected.map((people, cell) => people - actual[cell]),
  );
  const names = [
    ...scores.map((score) => nameParts(score, scores).join("_")),
    ...others.map(({ score }) => `other_${score.name}`),
  ];
  const { projected } = trials[0].totals;
  const halves = halfWidths(trials[0].totals) as Float64Array;
  return {
    grid,
    numbers: {
      base,
      actual,
      projected,
      projected_low: projected.map((people, cell) => Math.max(0, people - halves[cell])),
      projected_high: projected.map((people, cell) => people + halves[cell]),
      error: errors[0],
      error_pct: errors[0].map((error, cell) => (100 * error) / actual[cell]),
      ...Object.fromEntries(names.map((name, at) => [`error_${name}`, errors[at]])),
    },
    texts: { municipality: Array.from(zoneOfCell, (zone) => zones[zone].code) },
  };
}
