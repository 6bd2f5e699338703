/** What a user's tables of households hold groups of zones to. */
import type { Warn } from "../../errors.js";
import { message } from "../../messages/message.js";
import { labelOf, type NamedArea } from "../../municipal/areas.js";
import { commonGroups } from "../../municipal/groups.js";
import { type HouseholdTable, isoDate } from "../../municipal/table.js";
import { sum } from "../../population/arithmetic.js";
import { HOUSEHOLDS } from "../../result/quantity.js";

export interface HouseholdGoal {
  readonly year: number;
  /** One of the result's columns of households. */
  readonly column: string;
  /** Their places in `zones`. No zone is in two goals of one year and column. */
  readonly zones: readonly number[];
  readonly households: number;
  readonly file: string;
}

export interface HouseholdInputs {
  readonly tables: readonly HouseholdTable[];
  /** Municipalities or wards. */
  readonly zones: readonly NamedArea[];
  /** The zone of any code, after mergers. */
  readonly zoneOf: (code: string) => string;
  /** The part of each zone that the mesh holds, and its people there in the base year. */
  readonly parts: ArrayLike<number>;
  readonly people: ArrayLike<number>;
  readonly baseYear: number;
}

/** Where two kinds set one column, the first outranks the second. */
const COLUMNS = new Map<HouseholdTable["kind"], string>([
  ["all", HOUSEHOLDS],
  ["general", HOUSEHOLDS],
  ["single", `${HOUSEHOLDS}_single`],
  ["elderlySingle", `${HOUSEHOLDS}_elderly_single`],
  ["elderlyCouple", `${HOUSEHOLDS}_elderly_couple`],
  ["withSmallChild", `${HOUSEHOLDS}_with_small_child`],
]);

/** The goals of the `years` that a table gives, or that lie between two of its dates. Finer areas outrank wider ones. */
export function householdGoals(inputs: HouseholdInputs, years: readonly number[], warn: Warn): HouseholdGoal[] {
  const { tables, zones, baseYear } = inputs;
  const goals: HouseholdGoal[] = [];
  for (const column of new Set(COLUMNS.values())) {
    const series = [...COLUMNS.keys()]
      .filter((kind) => COLUMNS.get(kind) === column)
      .flatMap((kind) => seriesOf(tables, kind));
    for (const year of years) {
      const offered = series.flatMap((each) => goalsOf(inputs, each, year, column));
      const [taken, held]: [HouseholdGoal[], Set<number>] = [[], new Set()];
      for (const goal of offered.sort((a, b) => a.zones.length - b.zones.length)) {
        const rest = without(goal, goal.zones.length > 1 ? taken : [], held);
        if (!rest) continue;
        for (const zone of rest.zones) held.add(zone);
        taken.push(rest);
      }
      goals.push(...taken);
      const free = zones.filter((_, zone) => !held.has(zone));
      if (column === HOUSEHOLDS && held.size > 0 && free.length > 0)
        warn(message("totals.householdsFree", { areas: free.map(labelOf) }));
    }
  }
  const used = new Set(goals.map(({ file }) => file));
  const idle = tables.filter(({ file }) => !used.has(file));
  for (const file of new Set(idle.map((table) => table.file))) {
    const dates = [...new Set(idle.filter((table) => table.file === file).map(({ date }) => isoDate(date)))];
    warn(message("totals.householdsUnused", { file, dates, baseYear }));
  }
  return goals;
}

/** A wider goal, less the narrower ones inside it. */
function without(
  goal: HouseholdGoal,
  narrower: readonly HouseholdGoal[],
  held: ReadonlySet<number>,
): HouseholdGoal | undefined {
  const zones = goal.zones.filter((zone) => !held.has(zone));
  const inside = narrower.filter((other) => goal.zones.includes(other.zones[0]));
  const households = goal.households - sum(inside.map((other) => other.households));
  return zones.length > 0 && households >= 0 ? { ...goal, zones, households } : undefined;
}

/** Each file's tables of one kind by date. A file that ends sooner is likelier a count, and comes first. */
function seriesOf(tables: readonly HouseholdTable[], kind: HouseholdTable["kind"]): HouseholdTable[][] {
  const own = tables.filter((table) => table.kind === kind).sort((a, b) => a.date.year - b.date.year);
  const series = [...new Set(own.map(({ file }) => file))].map((file) => own.filter((table) => table.file === file));
  const lastYear = (each: readonly HouseholdTable[]): number => each[each.length - 1].date.year;
  return series.sort((a, b) => lastYear(a) - lastYear(b));
}

function goalsOf(
  { zones, zoneOf, parts, people }: HouseholdInputs,
  series: readonly HouseholdTable[],
  year: number,
  column: string,
): HouseholdGoal[] {
  const before = series.findLast(({ date }) => date.year <= year);
  const after = series.find(({ date }) => date.year >= year);
  if (!before || !after) return [];
  const late = before.date.year === year ? 0 : (year - before.date.year) / (after.date.year - before.date.year);
  const ends = [before, after].map(({ areas }) => {
    const byZone = new Map<string, number>();
    for (const [code, households] of areas) byZone.set(zoneOf(code), (byZone.get(zoneOf(code)) ?? 0) + households);
    return byZone;
  });
  const places = new Map(zones.map(({ code }, zone) => [code, zone]));
  return commonGroups([places.keys(), ...ends.map((end) => end.keys())]).flatMap(
    ({ members: [own, ...rows], whole }) => {
      const members = own.map((code) => places.get(code) as number);
      const [first, last] = rows.map((codes, end) => sum(codes.map((code) => ends[end].get(code) as number)));
      const everyone = sum(members.map((zone) => people[zone] / parts[zone]));
      const part = everyone === 0 ? 1 : sum(members.map((zone) => people[zone])) / everyone;
      return whole && part > 0
        ? [{ year, column, zones: members, households: part * (first + late * (last - first)), file: after.file }]
        : [];
    },
  );
}
