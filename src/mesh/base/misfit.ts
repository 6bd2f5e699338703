/** How far the base year is from the municipal table of its census. The first step shows that gap as change. */
import type { Warn } from "../../errors.js";
import { message } from "../../messages/message.js";
import { labelOf } from "../../municipal/areas.js";
import { rounded } from "../../numbers.js";
import { sum } from "../../population/arithmetic.js";
import type { Study } from "../study.js";

/** A gap is named from this many people, and this part of its zone. */
const [NOTABLE_PEOPLE, NOTABLE_PART] = [20, 0.005];
/** The paper's recipe always misses a little. From this part of everyone, that would bias a result. */
const BIASED_PART = 0.01;

/** `sums` and `table` have a row for each zone. Returns the gaps, added up over zones, sexes and classes. */
export function reportMisfit(
  { zones, classes, by, baseYear: year }: Study,
  { sums, table }: { sums: Float64Array; table: Float64Array },
  warn: Warn,
): number {
  const byZone = (values: Float64Array): number[] =>
    zones.map((_, zone) => sum(values, 2 * classes * zone, 2 * classes * (zone + 1)) || 0);
  const totals = byZone(table);
  const gaps = byZone(table.map((people, slot) => Math.abs(people - sums[slot])));
  const people = sum(gaps);
  const part = by === "part" ? NOTABLE_PART : people > BIASED_PART * sum(totals) ? BIASED_PART : 5 * BIASED_PART;
  const notable = [...gaps.keys()]
    .filter((zone) => gaps[zone] > Math.max(NOTABLE_PEOPLE, part * totals[zone]))
    .sort((a, b) => gaps[b] - gaps[a])
    .map((zone) => ({ zone: labelOf(zones[zone]), people: gaps[zone] }));
  if (notable.length > 0)
    warn(message(by === "part" ? "base.tableNotMet" : "base.notFitted", { year, people, gaps: notable }));
  return rounded(people);
}
