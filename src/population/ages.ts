/**
 * The layout of counts. One area's people are `[men by age…, women by age…]`,
 * and a population is those rows one after another in a flat typed array.
 */
export const MALE = 0;
export const FEMALE = 1;
export type Sex = typeof MALE | typeof FEMALE;
export const SEXES: readonly Sex[] = [MALE, FEMALE];
export const SEX_NAMES = ["male", "female"] as const;

/** Ages `from` up to but not including `to`, which is Infinity for an open band. */
export interface AgeBand {
  readonly from: number;
  readonly to: number;
}

export const ALL_AGES: AgeBand = { from: 0, to: Infinity };

/** The bands that start at ascending `edges`; the last is open. */
export function bandsAt(edges: readonly number[]): AgeBand[] {
  return edges.map((from, index) => ({ from, to: edges[index + 1] ?? Infinity }));
}

/** 0, 5, 10…: where each of `classes` five-year classes starts. */
export function fiveYearEdges(classes: number): number[] {
  return Array.from({ length: classes }, (_, index) => 5 * index);
}

/** `7`, `0-4` or `90+`. */
export function ageLabel({ from, to }: AgeBand): string {
  if (to === Infinity) return `${from}+`;
  return to === from + 1 ? `${from}` : `${from}-${to - 1}`;
}

/** `m_0_4` or `f_90_plus`. */
export function ageColumn(sex: Sex, { from, to }: AgeBand): string {
  return `${"mf"[sex]}_${from}_${to === Infinity ? "plus" : to - 1}`;
}
