import { ageRange, mapSpeaker, scenarioName } from "../../map/words.js";
import { lastOf, peopleAged } from "../figures.js";
import { number, type Row, share, withInterval, yearRow } from "../tables.js";
import { reachName } from "./names.js";
import type { Place, Reach } from "./places.js";

import type { Surroundings } from "./surroundings.js";

interface Wins {
  readonly year: number;
  readonly customers: number;
  readonly fromRivals: number;
  readonly fromOwn: number;
}

const NOTABLY_OUTSIDE = 0.05;

/** The columns of a catchment table that a page shows where it has them. */
export const EXTRA_COLUMNS = { huff_total: number, covered_pct: (value: number) => share(value / 100) };

/** The user's own bands and the other scenarios are given for the main catchment alone. */
export function rowsOf(reach: Reach, isMain: boolean, { atlas: { say, result }, bands }: Surroundings): Row[] {
  const { course, alternatives, valueIn } = reach;
  const words = mapSpeaker(say.language);
  const people = say("report.sites.peopleOf", { reach: reachName(say, reach) });
  const rows = [yearRow(people, course, (figures) => withInterval(say, figures.people), "main")];
  const add = (head: string, cellOf: Parameters<typeof yearRow>[2], of = course): number =>
    rows.push(yearRow(head, of, cellOf, "minor"));
  for (const { from, to } of isMain ? bands : []) {
    const ages = { from: from / 5, to: to / 5 };
    add(ageRange(words, result.info.classes, ages), (figures) => number(peopleAged(figures, ages)));
  }
  for (const other of isMain ? alternatives.slice(1) : [])
    add(scenarioName(words, other.scenario), (figures) => number(figures.people.total), other.course);
  if (course[0].households) add(say("map.count.households"), ({ households }) => withInterval(say, households));
  for (const column of ["huff_total", "covered_pct"] as const) {
    if (Number.isNaN(valueIn(column, course[0].year))) continue;
    add(say(`report.sites.${column}`), ({ year }) => EXTRA_COLUMNS[column](valueIn(column, year)));
  }
  return rows;
}

/** What a candidate or a best place would win if it opened alone. */
export function winsOf({ site, main }: Place, { openings, rankedYear }: Surroundings): Wins | undefined {
  const [opening, { details }] = [openings.get(site), main.catchment];
  if (opening) {
    const lists = [opening.customers, opening.fromRivals, opening.fromOwn];
    const [customers, fromRivals, fromOwn] = lists.map((byMoment) => byMoment[main.course.length - 1]);
    return { year: lastOf(main.course).year, customers, fromRivals, fromOwn };
  }
  if (!details.rank) return undefined;
  const [customers, fromRivals, fromOwn] = [details.customers, details.from_rivals, details.from_own].map(Number);
  return { year: rankedYear, customers, fromRivals, fromOwn };
}

export function remarksOn(place: Place, around: Surroundings): string[] {
  const [{ site, main }, { say }] = [place, around.atlas];
  const { catchment, course, valueIn } = main;
  const [{ year }, reach] = [lastOf(course), reachName(say, main)];
  const [shared, wins] = [valueIn("shared", year), winsOf(place, around)];
  return [
    wins && say("report.sites.wins", wins),
    shared >= 0.5 && say("report.sites.shared", { reach, year, people: shared }),
    catchment.outside >= NOTABLY_OUTSIDE && say("report.sites.outside", { reach, percent: 100 * catchment.outside }),
    site?.located && say("report.sites.located", { name: site.located.name, metres: site.located.within }),
  ].filter((remark) => typeof remark === "string");
}
