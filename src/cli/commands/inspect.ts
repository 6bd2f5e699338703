import { grouped, listSome } from "../../errors.js";
import type { Box } from "../../grid/mesh-code.js";
import type { Finding } from "../../jobs/inspect/findings.js";
import type { InspectSummary } from "../../jobs/inspect.js";
import { ageLabel, bandsAt } from "../../population/ages.js";
import { defineCommand } from "../command.js";
import { textTable } from "../terminal.js";

/** With these, the flags or the settings file of a projection can be inspected as they are. */
const AS_IN_PROJECT = { kind: "path", many: "repeat", help: "More paths, as project takes them" } as const;

export const command = defineCommand({
  summary: "Say what each file is and holds, and what will not fit together",
  paths: { name: "[YEAR=]PATH…", least: 0, most: Infinity },
  flags: { mesh: AS_IN_PROJECT, boundaries: AS_IN_PROJECT, municipal: AS_IN_PROJECT, mergers: AS_IN_PROJECT },
  example:
    "meshpop inspect 2000=data-samples/mesh/2000 2005=data-samples/mesh/2005 data-samples/mesh/N03-synthetic.zip",
  async run({ mesh = [], boundaries = [], municipal = [], mergers = [], ...options }, paths) {
    const { inspect } = await import("../../jobs/inspect.js");
    const data = await inspect({ ...options, paths: [...paths, ...mesh, ...boundaries, ...municipal, ...mergers] });
    return { data, text: describe(data), failed: data.findings.some(({ kind }) => kind === "unreadable") };
  },
});

const SCOPES = { all: "everyone", japanese: "Japanese nationals", foreign: "foreign residents" };

function describe({ findings, censuses, conflicts }: InspectSummary): string {
  const files = findings.flatMap((finding, index) => [
    ...(finding.file === findings[index - 1]?.file ? [] : [finding.file]),
    ...linesOf(finding).map((line) => `  ${line}`),
  ]);
  const inside = censuses[0]?.peopleInBoundaries === undefined ? [] : ["in cells that touch the boundaries"];
  const totals = censuses.map(({ year, metres, cells, people, peopleInBoundaries = 0 }) => [
    `${year}, ${metres} m`,
    ...[cells, people, ...inside.map(() => peopleInBoundaries)].map((count) => grouped(count)),
  ]);
  return [
    files.join("\n"),
    ...(totals.length > 0 ? [textTable([["census", "cells", "people", ...inside], ...totals])] : []),
    conflicts.length > 0
      ? ["What will not fit together:", ...conflicts.map((message) => `- ${message}`)].join("\n")
      : "No conflict was found among the files that could be read.",
  ].join("\n\n");
}

function linesOf(found: Finding): string[] {
  switch (found.kind) {
    case "mesh":
      return [
        facts(
          "mesh table",
          found.table,
          found.year ?? "year not stated",
          `${found.metres} m`,
          found.datum,
          ages(found.ages),
        ),
        `${grouped(found.people)} people in ${grouped(found.cells)} cells, ${grouped(found.suppressedCells)} of them suppressed`,
        `${extent(found.extent)}; square ${listSome(found.squares)}`,
      ];
    case "boundaries":
      return [
        facts(
          "boundaries",
          `in ${found.coordinates}`,
          found.datum === "Tokyo" ? "Tokyo datum" : undefined,
          `${grouped(found.vertices)} vertices`,
        ),
        `${grouped(found.municipalities)} municipalities and wards in ${prefectures(found.prefectures)}; ${extent(found.extent)}`,
      ];
    case "municipal":
      return [
        facts(
          `municipal table (${found.layout})`,
          found.date,
          SCOPES[found.scope],
          found.hasSexes ? undefined : "no sexes",
          ages(found.ages),
        ),
        `${grouped(found.people)} people in ${grouped(found.areas)} area${found.areas === 1 ? "" : "s"} of ${prefectures(found.prefectures)}`,
      ];
    case "result":
      return [
        facts(`projection by ${found.method}`, `${found.metres} m`, ages(found.ages)),
        `${grouped(found.cells)} cells, ${grouped(found.suppressedCells)} of them filled in; ${extent(found.extent)}`,
        ...found.years.map((year, index) => `${year}: ${grouped(found.people[index])} people`),
      ];
    default:
      return [`${found.kind}: ${found.note}`];
  }
}

const facts = (...parts: (string | number | undefined)[]): string => parts.filter(Boolean).join(", ");

const prefectures = (codes: readonly string[]): string =>
  codes[0] === "00" ? "Japan" : codes.length > 6 ? `${codes.length} prefectures` : `prefecture ${codes.join(", ")}`;

function ages(edges: readonly number[]): string {
  const labels = bandsAt(edges).map(ageLabel);
  if (labels.length === 1) return "no ages";
  return `ages ${(labels.length > 8 ? [labels[0], labels[1], "…", labels.at(-1)] : labels).join(" ")}`;
}

function extent({ west, south, east, north }: Box): string {
  return `${south.toFixed(2)}–${north.toFixed(2)}°N, ${west.toFixed(2)}–${east.toFixed(2)}°E`;
}
