/** What the synthetic samples of `municipal`, `estimate` and `revise` share. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { csvText, type Value } from "../../src/write/table.js";
import { Chance } from "../synthetic/chance.js";

export type Rows = Value[][];
export const SEX_LETTERS = ["m", "f"] as const;

const chance = new Chance(20201001);

export function between(low: number, high: number): number {
  return low + (high - low) * chance.uniform();
}

/** A whole number near `mean`. */
export function about(mean: number): number {
  return chance.round(mean * between(0.95, 1.05));
}

export function bell(age: number, peak: number, width: number): number {
  return Math.exp(-(((age - peak) / width) ** 2));
}

/** The yearly risk of death. */
export function mortality(age: number, sex: number): number {
  return (sex === 0 ? 3e-5 : 1.2e-5) * Math.exp((sex === 0 ? 0.094 : 0.099) * age) + 1e-4;
}

/** The share of one sex and single age in a population that was born in two booms. */
export function ageShare(age: number, sex: number, year: number): number {
  const born = year - age;
  const cohort = 0.0033 + 0.0028 * bell(born, 1972, 22) + 0.0034 * bell(born, 1945, 14) + 0.001 * bell(born, 1925, 12);
  return cohort * Math.exp(-mortality(age, sex) * 10.4);
}

export function save(folder: string, name: string, header: string, rows: Rows): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${name}.csv`), csvText({ name, columns: header.split(","), rows }));
}
