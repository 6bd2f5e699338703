/** What the terminal's tables and the report's have in common. */
import { zoneLabel } from "../../mesh/profiles.js";
import type { Score } from "../../mesh/score/score.js";
import type { Errors } from "../../mesh/score/tally.js";

export const BREAKDOWNS = ["size", "age", "sex", "municipality"] as const;
export type Breakdown = (typeof BREAKDOWNS)[number];

export const WAPES = ["wape", "wape3x3", "wapeAge", "wapeFiveYear"] as const;

export function figure(value: number | null | undefined, decimals = 2): string {
  return value?.toFixed(decimals).replace(/^-(?=[0.]+$)/, "") ?? "-";
}

/** The errors that the held-out census allows. */
export function wapesOf(scores: readonly Score[]): (typeof WAPES)[number][] {
  return WAPES.filter((name) => scores.some((score) => score[name] !== null));
}

type Group = Errors & { readonly label: string; readonly coverage?: number | null };

export interface BreakdownRow extends Group {
  /** For each score. The row's other figures are the first score's. */
  readonly wapes: readonly (number | null)[];
}

const GROUPS: Record<Breakdown, (score: Score) => Group[]> = {
  size: ({ bySize }) => bySize.map((row) => ({ ...row, label: row.size })),
  age: ({ byAge }) => byAge.map((row) => ({ ...row, label: row.age })),
  sex: ({ bySex }) => bySex.map((row) => ({ ...row, label: row.sex })),
  municipality: ({ byMunicipality }) =>
    byMunicipality.map((row) => ({ ...row, label: zoneLabel(row) })).sort((a, b) => b.actual - a.actual),
};

export function breakdownRows(scores: readonly Score[], by: Breakdown): BreakdownRow[] {
  const wapes = scores.map((score) => new Map(GROUPS[by](score).map(({ label, wape }) => [label, wape])));
  return GROUPS[by](scores[0])
    .filter(({ actual, projected }) => actual > 0 || projected > 0)
    .map((group) => ({ ...group, wapes: wapes.map((byLabel) => byLabel.get(group.label) ?? null) }));
}
