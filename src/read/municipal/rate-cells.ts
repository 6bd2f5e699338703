/** The periods, ages and values in a table of rates. */
import { type Place, refusal } from "../../errors.js";
import type { Assumption } from "../../municipal/rates.js";
import { parseDate } from "../dates.js";
import { normalize } from "../values.js";

export type RateKind = "survival" | "migration";
export type Period = Pick<Assumption, "from" | "until">;

const RANGES = { personYears: [0, Infinity], survival: [0, 1], migration: [-1, 10] } as const;

/** `2020-2025` or `2020年→2025年`. */
export function parsePeriod(text: string): Period | undefined {
  const [, from, until] = /^(\d{4})年?度?(?:→|-+>?)(\d{4})年?度?$/.exec(normalize(text)) ?? [];
  return Number(from) < Number(until) ? { from: Number(from), until: Number(until) } : undefined;
}

export function readPeriod(text: string, place: Place): Period {
  const from = text.trim() ? parseDate(text)?.year : -Infinity;
  const period = parsePeriod(text) ?? (from === undefined ? undefined : { from, until: Infinity });
  if (period) return period;
  throw refusal("rates.notPeriod", { text }, place);
}

/** The age at the start, from `5-9` or `5～9歳→10～14歳`. */
export function startAge(text: string): string {
  return text.split("→")[0];
}

export function inRange(value: number, kind: Assumption["kind"], text: string, place: Place): number {
  const [least, most] = RANGES[kind];
  if (value < least || value > most) throw refusal(`rates.${kind}Range`, { text }, place);
  return value;
}
