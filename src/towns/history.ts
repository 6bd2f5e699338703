/** One municipality's people in every year that its tables give, on one set of outlines. */
import { sum } from "../population/arithmetic.js";
import { Atlas } from "./atlas.js";
import { type Change, inferChanges, type Tally } from "./changes.js";
import { type Draft, draftsOf, peopleOf } from "./divide.js";
import { addTo, joinOverlapping, sumOf } from "./groups.js";
import { townKey } from "./names.js";
import type { TownNote } from "./notes.js";
import { type Outline, statedPeople } from "./outline.js";
import { settle } from "./settle.js";
import type { TownLink, TownTable } from "./table.js";

export interface TownYear extends Pick<TownTable, "file" | "year" | "month" | "day" | "edges"> {
  /** For each outline: men by band, then women. */
  readonly people: readonly Float64Array[];
  readonly households?: readonly number[];
  /** Outlines of which only the sum is known. */
  readonly shared: readonly (readonly number[])[];
  /** Outlines that nothing is known of. */
  readonly unknown: readonly number[];
  readonly notes: readonly TownNote[];
}

export interface TownHistory {
  readonly code: string;
  readonly name: string;
  readonly outlines: readonly Outline[];
  /** Earliest first. */
  readonly years: readonly TownYear[];
  readonly changes: readonly (Change & { readonly note: Omit<TownNote, "year"> })[];
  readonly usedLinks: readonly TownLink[];
}

/** For each municipality, the years of its tables that a job uses. */
export type UsedYears = ReadonlyMap<TownHistory, readonly TownYear[]>;

/** How much a town may change by itself: between two tables, for each year more, and between a table and the census. */
const NOISE = 0.03;
const YEARLY_NOISE = 0.02;
const CENSUS_NOISE = 0.2;

const tallyOf = ({ rows }: Draft): Tally => new Map([...rows].map(([place, row]) => [place, peopleOf(row)]));

/** `tables` are one for each year, earliest first. */
export function historyOf(
  outlines: readonly Outline[],
  tables: readonly TownTable[],
  links: readonly TownLink[],
): TownHistory {
  const atlas = new Atlas(outlines, new Set(links.flatMap(({ from, to }) => [townKey(from), townKey(to)])));
  const { drafts, sizes } = draftsOf(tables, atlas);
  const tallies = drafts.map(tallyOf);
  const usedLinks = links.filter(({ from, to }) => atlas.called(from).length > 0 && atlas.called(to).length > 0);
  const linked = usedLinks.map(
    ({ from, to, year }): Change => ({ from: atlas.called(from), to: atlas.called(to), year, source: "links" }),
  );
  const changes = [...linked, ...betweenTables(atlas, drafts, tallies, placesIn(linked))];
  const settled = placesIn(changes);
  const years = drafts.map((draft, index) => {
    const byPlace = new Map<number, Change[]>();
    for (const change of [...changes, ...againstOutlines(atlas, tallies[index], settled)])
      for (const place of [...change.from, ...change.to]) addTo(byPlace, place, change);
    settle(draft, { atlas, sizes, changes: byPlace });
    return yearOf(draft, tables[index], outlines);
  });
  const noteOf = ({ from, to, amounts, source }: Change): Omit<TownNote, "year"> => ({
    kind: source === "links" ? "linked" : "inferred",
    towns: from.map((place) => atlas.names[place]),
    others: to.map((place) => atlas.names[place]),
    people: sumOf(to, (place) => amounts?.get(place) ?? tallies.findLast((each) => each.has(place))?.get(place) ?? 0),
  });
  const { code, municipality } = outlines[0];
  const noted = changes.map((change) => ({ ...change, note: noteOf(change) }));
  return { code, name: municipality || tables[0].name, outlines, years, changes: noted, usedLinks };
}

function placesIn(changes: readonly Change[]): Set<number> {
  return new Set(changes.flatMap(({ from, to }) => [...from, ...to]));
}

function betweenTables(
  atlas: Atlas,
  drafts: readonly Draft[],
  tallies: readonly Tally[],
  settled: Set<number>,
): Change[] {
  return drafts.slice(1).flatMap(({ year }, index) => {
    const noise = NOISE + YEARLY_NOISE * (year - drafts[index].year);
    const comparison = { before: tallies[index], after: tallies[index + 1], noise, settled, trustsCounts: true };
    return inferChanges(atlas, comparison).map((change): Change => ({ ...change, year, source: "tables" }));
  });
}

/** The counts that e-Stat's outlines carry are one more table, of a year that is not known. */
function againstOutlines(atlas: Atlas, before: Tally, settled: Set<number>): Change[] {
  const stated = atlas.outlines.map(statedPeople);
  if (stated.includes(undefined)) return [];
  const after = new Map((stated as number[]).entries());
  for (const [place, people] of after) if (people === 0 && !before.has(place)) after.delete(place);
  const comparison = { before, after, noise: CENSUS_NOISE, settled, trustsCounts: false };
  return inferChanges(atlas, comparison).map((change) => ({ ...change, source: "outlines" }));
}

function yearOf(draft: Draft, { file, month, day }: TownTable, outlines: readonly Outline[]): TownYear {
  const { year, edges, rows, shared, notes, hasHouseholds } = draft;
  const all = outlines.map((_, place) => rows.get(place) ?? new Float64Array(2 * edges.length + 1));
  return {
    file,
    year,
    month,
    day,
    edges,
    people: all.map((row) => row.subarray(0, -1)),
    households: hasHouseholds ? all.map((row) => row[row.length - 1]) : undefined,
    shared,
    unknown: [...outlines.keys()].filter((place) => !rows.has(place)),
    notes,
  };
}

export const peopleIn = ({ people }: TownYear): number => sumOf(people, (row) => sum(row));

export function yearIn({ years }: TownHistory, year: number): TownYear | undefined {
  return years.find((each) => each.year === year);
}

/** The changes that fall between two years. A link may have fallen anywhere in its year, or without one at any time. */
export function changesBetween({ changes }: TownHistory, from: number, to: number): TownHistory["changes"] {
  return from === to
    ? []
    : changes.filter(({ year = to, source }) => year <= to && (year > from || (year === from && source === "links")));
}

/** The smallest sets of outlines that are counted alike in all of `years`. Most are one outline. */
export function comparableSets(history: TownHistory, years: readonly TownYear[]): number[][] {
  const { length } = history.outlines;
  const changes = changesBetween(history, years[0].year, years[years.length - 1].year);
  return joinOverlapping([
    ...history.outlines.map((_, outline) => [outline]),
    ...years.flatMap(({ shared }) => shared),
    ...changes.map(({ from, to }) => [...from, ...to]),
  ])
    .map((places) => places.filter((place) => place < length))
    .filter((places) => places.length > 0);
}
