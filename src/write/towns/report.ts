/** The list of towns that were joined or not matched. */
import type { Say } from "../../messages/message.js";
import { grouped } from "../../numbers.js";
import type { TownSummary } from "../../towns/account.js";
import type { Table } from "../table.js";

export function reportTable({ notes }: TownSummary): Table {
  return {
    name: "towns",
    columns: ["municipality", "year", "status", "town", "joined_with", "people"],
    rows: notes.map(({ municipality, year, kind, towns, others, people }) => [
      municipality,
      year,
      kind,
      towns.join("、"),
      others.join("、"),
      people,
    ]),
  };
}

/** Lines for the terminal. */
export function describeTowns({ outlines, years }: TownSummary, say: Say): string[] {
  return years.map(({ year, people, unmatched }) =>
    say("towns.placed", {
      year,
      people,
      outlines,
      percent: grouped(Math.floor(1e4 * (1 - unmatched / people)) / 100, 2),
    }),
  );
}
