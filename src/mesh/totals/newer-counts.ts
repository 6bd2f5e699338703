/** A newer count outranks an older projection, whose later years then continue from it. */
import type { Warn } from "../../errors.js";
import { message } from "../../messages/message.js";
import { labelOf } from "../../municipal/areas.js";
import { continueFrom, coveredBy, followGrowth, type Held, holdTo } from "../../municipal/hold.js";
import type { MunicipalTable } from "../../municipal/table.js";
import { asCensus, type GoalInputs, type Holder, holder, type Totals, tableOfSums } from "./basis.js";
import { followCourse, type Path } from "./path.js";
import type { Series } from "./table-choice.js";

const fromTable = (table: MunicipalTable): Totals => ({
  basis: "census",
  table,
  heldBy: [holder(table.projected ? "projection" : "count", table)],
});

/** The base year and the years that `census` or the register give. The base prefers a basis with two tables. */
function givenYears(inputs: GoalInputs, census: Series, years: readonly number[]): Map<number, Totals> {
  const { choice, baseYear, baseSums } = inputs;
  const given = new Map<number, Totals>();
  for (const year of [baseYear, ...years]) {
    const [table, register] = [census.get(year), choice.register.get(year)];
    const longer = year === baseYear && !census.has(year - 5) && choice.register.has(year - 5);
    if (register && (!table || longer))
      given.set(year, { basis: "register", table: register, heldBy: [holder("register", register)] });
    else if (table) given.set(year, fromTable(table));
  }
  if (!given.has(baseYear))
    given.set(baseYear, { basis: "mesh", table: tableOfSums(inputs, baseYear, baseSums), heldBy: [] });
  return given;
}

/** Names the zones that a table could not hold. */
function settle({ zones }: GoalInputs, totals: Totals, held: Held, by: Holder, warn: Warn): Totals {
  const areas = zones.filter(({ code }) => !held.codes.has(code)).map(labelOf);
  if (areas.length > 0) warn(message("totals.notHeld", { file: by.file, areas }));
  // Our own projection is worth naming only where it still sets a total.
  const earlier = totals.heldBy.filter(({ kind }) => kind !== "steady" || areas.length > 0 || by.kind === "register");
  return areas.length === zones.length
    ? totals
    : {
        ...totals,
        table: held.table,
        heldBy: [...earlier, by],
        changed: [...(totals.changed ?? []), ...held.codes],
      };
}

function holdToAll(inputs: GoalInputs, totals: Totals, coarse: readonly MunicipalTable[], warn: Warn): Totals {
  return coarse.reduce((held, table) => {
    const by = holder(table.projected ? "projection" : "count", table);
    return settle(inputs, held, holdTo(held.table, asCensus(inputs, held), table), by, warn);
  }, totals);
}

/** The user's projections as they stand, up to their last year. */
function outlookOf(inputs: GoalInputs, years: readonly number[], warn: Warn): Path {
  const { census, outranked, coarse } = inputs.choice;
  const summaries = coarse.filter(({ projected }) => projected);
  const stated = new Map([...census, ...outranked]);
  const last = Math.max(
    ...[...stated.values(), ...summaries].filter(({ projected }) => projected).map(({ date }) => date.year),
  );
  const reach = years.filter((year) => year <= last);
  if (reach.length === 0) return new Map();
  const given = givenYears(inputs, stated, reach);
  const amend = (year: number, totals: Totals, _: unknown, warn: Warn): Totals =>
    holdToAll(
      inputs,
      totals,
      summaries.filter(({ date }) => date.year === year),
      warn,
    );
  given.set(inputs.baseYear, amend(inputs.baseYear, given.get(inputs.baseYear) as Totals, undefined, warn));
  const amended = new Set(summaries.map(({ date }) => date.year));
  return followCourse(inputs, { given: withLackingZones(inputs, given, reach, warn), amended, amend }, reach, warn);
}

/** A projection may leave areas out, as IPSS's of 2018 does Fukushima. Those are projected from the base year. */
function withLackingZones(inputs: GoalInputs, given: Path, years: readonly number[], warn: Warn): Path {
  const { choice, zones, baseYear } = inputs;
  const lackingIn = ({ areas, projected }: MunicipalTable): typeof zones =>
    zones.filter(({ code }) => projected && !areas.has(code));
  const base = choice.census.get(baseYear);
  if (!base || years.every((year) => !given.has(year) || lackingIn((given.get(year) as Totals).table).length === 0))
    return given;
  const course = {
    given: new Map([[baseYear, fromTable(base)]]),
    amended: new Set<number>(),
    amend: (_: number, totals: Totals) => totals,
  };
  const own = followCourse(inputs, course, years, warn);
  return new Map(
    [...given].map(([year, totals]) => {
      const { table } = totals;
      const rows = (own.get(year) as Totals).table.areas;
      const filled = lackingIn(table).filter(({ code }) => rows.has(code));
      if (filled.length === 0) return [year, totals];
      warn(message("totals.filled", { file: table.file, areas: filled.map(labelOf) }));
      const areas = new Map([
        ...table.areas,
        ...filled.map(({ code }) => [code, rows.get(code) as Float64Array] as const),
      ]);
      return [year, { ...totals, table: { ...table, areas } }];
    }),
  );
}

/** The counts, and after each the outlook moved to continue from it. */
export function withNewerCounts(inputs: GoalInputs, years: readonly number[], warn: Warn): Path {
  const { choice, baseYear } = inputs;
  const outlook = outlookOf(inputs, years, warn);
  const counts = new Map([...choice.census].filter(([year, { projected }]) => year <= baseYear || !projected));
  const given = givenYears(inputs, counts, years);
  const isCounted = (year: number): boolean => year > baseYear && counts.has(year);
  for (const [year, totals] of outlook) if (year > baseYear && !isCounted(year)) given.set(year, totals);
  const coarse = choice.coarse.filter(({ projected }) => !projected);
  const lastCensus = Math.max(baseYear, ...counts.keys(), ...coarse.map(({ date }) => date.year));
  const updated = years.filter((year) => year > lastCensus && coveredBy(choice.updates, year - 5));
  const moved: number[] = [];
  /** Whether the projection had its own idea of a year that has since been counted. */
  const isBehind = (expected: Totals, actual: Totals, year: number): boolean =>
    expected.table !== actual.table &&
    (moved.includes(year) || expected.heldBy.some(({ kind }) => kind === "projection"));

  const amend = (year: number, planned: Totals, before: Totals | undefined, warn: Warn): Totals => {
    let totals = planned;
    const expected = outlook.get(year - 5);
    if (
      before &&
      expected &&
      planned === outlook.get(year) &&
      expected.basis === planned.basis &&
      isBehind(expected, before, year - 5)
    ) {
      const heldBy = planned.heldBy.map((by): Holder => (by.kind === "projection" ? { ...by, kind: "moved" } : by));
      totals = {
        ...planned,
        basis: before.basis,
        table: continueFrom(before.table, expected.table, planned.table),
        heldBy,
      };
      moved.push(year);
    }
    totals = holdToAll(
      inputs,
      totals,
      coarse.filter(({ date }) => date.year === year),
      warn,
    );
    const months = coveredBy(choice.updates, year - 5);
    if (!before || !months || !updated.includes(year) || totals.heldBy.at(-1)?.kind === "register") return totals;
    const ends = [before, totals].map((each) => (before.basis === totals.basis ? each.table : asCensus(inputs, each)));
    const by = holder("register", months.last);
    const held = settle(inputs, totals, followGrowth(totals.table, ends, choice.updates, months), by, warn);
    if (held !== totals)
      warn(message("totals.updated", { year, date: by.date, japanese: months.last.scope === "japanese" }));
    return held;
  };
  const amended = new Set([...coarse.map(({ date }) => date.year), ...updated]);
  const path = followCourse(inputs, { given, amended, amend }, years, warn);
  if (moved.length > 0) warn(message("totals.moved", { years: moved }));
  return path;
}
