/** What each zone is raked to in each year. */
import type { Warn } from "../../errors.js";
import { type Message, message } from "../../messages/message.js";
import { fileNames, isoDate, type MunicipalTable } from "../../municipal/table.js";
import { type GoalInputs, goalsOf, type Holder, type Totals } from "./basis.js";
import { withNewerCounts } from "./newer-counts.js";

/** `table`: a municipal table's own. `growth`: a register's growth from the base year. `projected`: our projection. */
export type GoalSource = "table" | "growth" | "projected" | "none";

export interface YearGoals {
  readonly year: number;
  readonly source: GoalSource;
  /** What set these goals. The last has the final word. */
  readonly heldBy?: readonly Holder[];
  /** A row for each zone, of NaN for one that is not raked. */
  readonly goals: Float64Array;
}

const SOURCES = {
  count: "table",
  projection: "table",
  moved: "table",
  register: "growth",
  steady: "projected",
} as const;

export function goalsByYear(inputs: GoalInputs, years: readonly number[], warn: Warn): YearGoals[] {
  const path = withNewerCounts(inputs, years, warn);
  const { choice, zones, baseYear } = inputs;
  // Ratios are measured again after a held year. That must not move the areas that no such table speaks of.
  const changed = new Set([...path.values()].flatMap((totals) => totals.changed ?? []));
  const untouched = [...zones.keys()].filter((zone) => changed.size > 0 && !changed.has(zones[zone].code));
  const plain =
    untouched.length > 0 &&
    withNewerCounts({ ...inputs, choice: { ...choice, coarse: [], updates: [] } }, years, () => {});
  const all = years.map((year): YearGoals => {
    const totals = path.get(year) as Totals;
    const { heldBy } = totals;
    const goals = goalsOf(inputs, totals);
    if (plain) {
      const [own, width] = [goalsOf(inputs, plain.get(year) as Totals), goals.length / zones.length];
      for (const zone of untouched) goals.set(own.subarray(zone * width, (zone + 1) * width), zone * width);
    }
    return {
      year,
      source: goals.every(Number.isNaN) ? "none" : SOURCES[heldBy[heldBy.length - 1].kind],
      heldBy,
      goals,
    };
  });
  const grown = years.filter(
    (year) => choice.register.has(year) && path.get(year)?.table === choice.register.get(year),
  );
  if (grown.length > 0) {
    const since = isoDate((choice.register.get(baseYear) as MunicipalTable).date);
    warn(message("totals.growth", { years: grown, since }));
  }
  const projected = all.filter(({ source }) => source === "projected").map(({ year }) => year);
  if (projected.length > 0 && !choice.laterHidden) warn(message("totals.projected", { years: projected }));
  return all;
}

/** `count of 2025-10-01 (census-2025.csv)`, for a summary. */
export function describeHolder({ kind, file, date }: Holder): Message {
  return message(`totals.by.${kind}`, { file: fileNames(file), date });
}
