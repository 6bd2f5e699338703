/** What became of the towns' people in the years that were used, for the summary and its warnings. */
import { refusal, type Warn } from "../errors.js";
import { message } from "../messages/message.js";
import { labelOf } from "../municipal/areas.js";
import { rounded } from "../numbers.js";
import { sum } from "../population/arithmetic.js";
import { groupBy, sumOf } from "./groups.js";
import {
  changesBetween,
  comparableSets,
  peopleIn,
  type TownHistory,
  type TownYear,
  type UsedYears,
} from "./history.js";
import type { TownNote } from "./notes.js";

export interface TownSummary {
  /** True where the towns are the base year, and there is no mesh. */
  readonly isBase: boolean;
  readonly outlines: number;
  /** Each year of the tables that was used: its people, and those of them who have no outline. */
  readonly years: readonly { readonly year: number; readonly people: number; readonly unmatched: number }[];
  /** The towns that did not simply match an outline. */
  readonly notes: readonly (TownNote & { readonly municipality: string })[];
}

const unmatchedIn = ({ notes }: TownYear): number =>
  sumOf(notes, ({ kind, people }) => (kind === "unmatched" ? people : 0));

export function accountOf(used: UsedYears, isBase: boolean, warn: Warn): TownSummary {
  const notes = [...used].flatMap(([history, years]) => {
    const lost = years.find((year) => unmatchedIn(year) > peopleIn(year) / 2 || peopleIn(year) === 0);
    if (lost) {
      const towns = lost.notes.flatMap((note) => (note.kind === "unmatched" ? note.towns : []));
      const values = {
        area: labelOf(history),
        year: lost.year,
        towns,
        outlines: history.outlines.map(({ name }) => name),
      };
      throw refusal("towns.mostUnmatched", values, { file: lost.file });
    }
    return notesOf(history, years).map((note) => ({
      municipality: history.code,
      ...note,
      towns: [...new Set(note.towns)],
      others: [...new Set(note.others)],
      people: rounded(note.people, 1),
    }));
  });
  const years = [...groupBy([...used.values()].flat(), ({ year }) => year)]
    .sort(([a], [b]) => a - b)
    .map(([year, own]) => ({
      year,
      people: rounded(sumOf(own, peopleIn)),
      unmatched: rounded(sumOf(own, unmatchedIn)),
    }));
  const summary = { isBase, outlines: sumOf(used.keys(), ({ outlines }) => outlines.length), years, notes };
  warnOfNotes(summary, warn);
  return summary;
}

function notesOf(history: TownHistory, years: readonly TownYear[]): TownNote[] {
  if (years.length === 0) return [];
  const [first, last] = [years[0], years[years.length - 1]];
  const changes = changesBetween(history, first.year, last.year).map(({ note, year = last.year }) => ({
    ...note,
    year,
  }));
  const unknown = new Set(first.unknown);
  const fresh = comparableSets(history, years)
    .filter((set) => set.every((outline) => unknown.has(outline)))
    .flat()
    .map(
      (outline): TownNote => ({
        kind: "new",
        year: last.year,
        towns: [history.outlines[outline].name],
        others: [],
        people: sum(last.people[outline]),
      }),
    )
    .filter(({ people }) => people > 0);
  return [...years.flatMap(({ notes }) => notes), ...changes, ...fresh].sort((a, b) => a.year - b.year);
}

function warnOfNotes({ years, notes }: TownSummary, warn: Warn): void {
  const ofKinds = (...kinds: TownNote["kind"][]): TownNote[] =>
    notes.filter(({ kind }) => kinds.includes(kind)).sort((a, b) => b.people - a.people);
  const withPeople = ({ towns, people }: TownNote): ReturnType<typeof message> =>
    message("towns.withPeople", { name: towns.join("・") || message("towns.unnamedRest"), people });
  for (const { year, people, unmatched } of years) {
    const towns = ofKinds("unmatched").filter((note) => note.year === year);
    if (towns.length > 0)
      warn(
        message("towns.unmatched", {
          year,
          people: unmatched,
          percent: (100 * unmatched) / people,
          towns: towns.map(withPeople),
        }),
      );
  }
  const joined = ofKinds("inferred", "by_name", "renamed").map(
    ({ towns, others }) => `${towns.join("・")} → ${others[0]}${others.length > 1 ? "…" : ""}`,
  );
  if (joined.length > 0) warn(message("towns.joined", { towns: [...new Set(joined)] }));
  if (ofKinds("new").length > 0) warn(message("towns.new", { towns: ofKinds("new").map(withPeople) }));
  const year = years.at(-1)?.year ?? 0;
  const empty = ofKinds("no_row")
    .filter((note) => note.year === year)
    .flatMap(({ towns }) => towns);
  if (empty.length > 0) warn(message("towns.noRow", { year, towns: empty }));
}
