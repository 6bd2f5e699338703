/** What the terminal's tables and the report's have in common. */
import type { OtherScore, Score } from "../../mesh/score/score.js";
import type { Errors } from "../../mesh/score/tally.js";
import { labelOf } from "../../municipal/areas.js";
import { grouped } from "../../numbers.js";

export const BREAKDOWNS = ["size", "age", "sex", "households", "municipality"] as const;
export type Breakdown = (typeof BREAKDOWNS)[number];

const WAPES = ["wape", "wape3x3", "wapeDistrict", "wapeAge", "wapeFiveYear", "wapeElderly", "wapeHouseholds"] as const;
export type Wape = (typeof WAPES)[number];

/** One of ours, or someone else's, which has the errors of totals alone. */
export type AnyScore = Score | (OtherScore & Partial<Omit<Score, keyof OtherScore>>);

export function figure(value: number | null | undefined, decimals = 2): string {
  return typeof value === "number" && !Number.isNaN(value) ? grouped(value, decimals) : "-";
}

/** The errors that the held-out census allows. */
export function wapesOf(scores: readonly Score[]): Wape[] {
  return WAPES.filter((name) => scores.some((score) => score[name] !== null));
}

/** Ours, other people's, and `unchanged` last. */
export function allScores({ scores, others }: { scores: readonly Score[]; others: readonly OtherScore[] }): AnyScore[] {
  return [...scores.slice(0, -1), ...others, ...scores.slice(-1)];
}

type Group = Errors & { readonly label: string; readonly coverage?: number | null };

export interface BreakdownRow extends Group {
  /** For each score. The row's other figures are the first score's. */
  readonly wapes: readonly (number | null)[];
}

const GROUPS: Record<Breakdown, (score: AnyScore) => Group[]> = {
  size: ({ bySize }) => bySize.map((row) => ({ ...row, label: row.size })),
  age: ({ byAge = [] }) => byAge.map((row) => ({ ...row, label: row.age })),
  sex: ({ bySex = [] }) => bySex.map((row) => ({ ...row, label: row.sex })),
  households: ({ byHouseholdType = [] }) => byHouseholdType.map((row) => ({ ...row, label: row.type })),
  municipality: ({ byMunicipality }) =>
    byMunicipality.map((row) => ({ ...row, label: labelOf(row) })).sort((a, b) => b.actual - a.actual),
};

/** The scores that have this breakdown, and its rows. */
export function breakdownOf(all: readonly AnyScore[], by: Breakdown): { scores: AnyScore[]; rows: BreakdownRow[] } {
  const scores = all.filter((score) => GROUPS[by](score).length > 0);
  const wapes = scores.map((score) => new Map(GROUPS[by](score).map(({ label, wape }) => [label, wape])));
  const rows = GROUPS[by](all[0])
    .filter(({ actual, projected }) => actual > 0 || projected > 0)
    .map((group) => ({ ...group, wapes: wapes.map((byLabel) => byLabel.get(group.label) ?? null) }));
  return { scores, rows };
}
