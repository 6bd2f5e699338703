/** Arithmetic on short lists of counts. */
import { refusal } from "../errors.js";
import { type Message, message } from "../messages/message.js";
import { ageLabel } from "../population/ages.js";
import { sum } from "../population/arithmetic.js";
import type { AgeCounts, ByNationality, Context, Counts, Scope } from "./types.js";

/** Less than this is the noise of floating point. */
export const NOISE = 1e-6;

/** Adds lists of one length, place by place. */
export function addUp(lists: readonly Counts[]): number[] {
  return lists[0].map((_, index) => sum(lists.map((list) => list[index])));
}

export function totalOf({ known, unknown }: AgeCounts): number {
  return sum(known) + unknown;
}

export function inScope(counts: ByNationality<Counts>, scope: Scope): Counts {
  return scope === "all" ? addUp([counts.japanese, counts.foreign]) : counts.japanese;
}

/** Single ages as `groups` five-year groups. */
export function toGroups(ages: Counts, groups: number): number[] {
  return Array.from({ length: groups }, (_, group) =>
    sum(ages, 5 * group, group === groups - 1 ? ages.length : 5 * group + 5),
  );
}

export function groupLabel(group: number, groups: number): string {
  return ageLabel({ from: 5 * group, to: group === groups - 1 ? Infinity : 5 * group + 5 });
}

export function singleAgeLabel(age: number, ages: number): string {
  return ageLabel({ from: age, to: age === ages - 1 ? Infinity : age + 1 });
}

/** A result, which cannot be below zero. `subject` says whose it is. */
export function notBelowZero(value: number, subject: Message): number {
  if (value >= -NOISE) return Math.max(value, 0);
  throw refusal("estimate.belowZero", { subject, value });
}

/** Names a row of a result in messages: a prefecture or else the nation, and perhaps an age. */
export function rowSubject({ label }: Context, scope: Scope, { area, age }: { area?: string; age?: string }): Message {
  const place = area ? message("estimate.prefecture", { area }) : message("estimate.nation");
  const subject = age ? message("estimate.atAge", { subject: place, age }) : place;
  return message("estimate.inSlice", { subject, slice: label, scope });
}
