/** What part of a place's people the sites cover together. */
import { distanceLabel } from "../../../catchment/distances.js";
import type { Theme } from "../../../map/theme.js";
import { count, percent } from "../../../map/words.js";
import type { Course, Coverage } from "../../api.js";
import { type Child, tag } from "../dom.js";
import { totalsOf } from "../figures.js";
import type { Store } from "../store.js";
import { type Column, plainTable } from "./table.js";

type Row = Coverage["rows"][number];

export function coverageSummary({ say, about }: Store, theme: Theme, { within, everyone, rows }: Coverage): Child {
  const years = [...new Set([about.years[0], theme.year])];
  const people = (course: Course, year: number): number => totalsOf(course, { ...theme, year }).people;
  const rate = (row: Row, year: number): string =>
    people(everyone, year) > 0 ? percent(people(row, year) / people(everyone, year)) : "–";
  const columns: Column<Row>[] = [
    {
      id: "party",
      title: within ?? say("map.wholeResult"),
      kind: "party",
      cell: ({ party }) => say(`map.party.${party}`),
    },
    { id: "radius", title: say("map.radius"), cell: ({ radius }) => (radius ? distanceLabel(radius) : "–") },
    ...years.flatMap((year): Column<Row>[] => [
      {
        id: `in-${year}`,
        title: String(year),
        kind: year === theme.year ? "" : "medium",
        cell: (row) => count(people(row, year)),
      },
      { id: `rate-${year}`, title: say("map.covered", { year }), kind: "rate", cell: (row) => rate(row, year) },
    ]),
  ];
  return [
    plainTable(columns, rows),
    tag("p", { class: "note" }, say(within ? "map.coverageHelp" : "map.coverageHint")),
  ];
}
