import type { Finding } from "../../jobs/inspect/findings.js";
import type { InspectSummary } from "../../jobs/inspect.js";
import { type Message, message, type Say } from "../../messages/message.js";
import { grouped } from "../../numbers.js";
import { INSPECT_OPTIONS } from "../../options/inspect.js";
import { ageLabel, bandsAt } from "../../population/ages.js";
import { defineCommand } from "../command.js";
import { textTable } from "../terminal.js";

export const command = defineCommand({
  ...INSPECT_OPTIONS,
  async run({ mesh = [], boundaries = [], municipal = [], mergers = [], ...options }, paths, say) {
    const { inspect } = await import("../../jobs/inspect.js");
    const data = await inspect({ ...options, paths: [...paths, ...mesh, ...boundaries, ...municipal, ...mergers] });
    return { data, text: describe(data, say), failed: data.findings.some(({ kind }) => kind === "unreadable") };
  },
});

function describe({ findings, censuses, conflicts }: InspectSummary, say: Say): string {
  const files = findings.flatMap((finding, index) => [
    ...(finding.file === findings[index - 1]?.file ? [] : [finding.file]),
    ...linesOf(finding).map((line) => `  ${say(line)}`),
  ]);
  const inside = censuses[0]?.peopleInBoundaries === undefined ? [] : [say("inspect.column.inside")];
  const header = [say("inspect.column.census"), say("inspect.column.cells"), say("inspect.column.people"), ...inside];
  const totals = censuses.map(({ year, metres, cells, people, peopleInBoundaries = 0 }) => [
    `${year}, ${metres} m`,
    ...[cells, people, ...inside.map(() => peopleInBoundaries)].map((count) => grouped(count)),
  ]);
  return [
    files.join("\n"),
    ...(totals.length > 0 ? [textTable([header, ...totals])] : []),
    conflicts.length > 0
      ? [say("inspect.conflicts"), ...conflicts.map((text) => `- ${text}`)].join("\n")
      : say("inspect.noConflicts"),
  ].join("\n\n");
}

function linesOf(found: Finding): Message[] {
  switch (found.kind) {
    case "mesh": {
      const { table = "", year = 0, metres, datum = "", people, cells, suppressedCells, squares, households } = found;
      const kinds = (found.householdKinds ?? []).map((kind) => message(`inspect.household.${kind}`));
      return [
        message("inspect.mesh", { table, year, metres, datum, ages: ages(found.ages) }),
        message("inspect.meshCounts", { people, cells, suppressedCells }),
        ...(kinds.length > 0 ? [message("inspect.meshHouseholds", { households: households ?? 0, kinds })] : []),
        message("inspect.meshPlace", { extent: extent(found), squares }),
      ];
    }
    case "boundaries": {
      const { coordinates, vertices, municipalities, towns = 0 } = found;
      return [
        message("inspect.boundaries", {
          isMetres: coordinates === "metres",
          isTokyo: found.datum === "Tokyo",
          vertices,
          towns,
        }),
        message("inspect.boundaryCounts", { municipalities, where: prefectures(found), extent: extent(found) }),
      ];
    }
    case "municipal": {
      const { layout, date, hasSexes, people, areas, projected = false } = found;
      const scope = message(`inspect.scope.${found.scope}`);
      return [
        message("inspect.municipal", { layout, date, scope, hasSexes, projected, ages: ages(found.ages) }),
        message("inspect.municipalCounts", { people, areas, where: prefectures(found) }),
      ];
    }
    case "result": {
      const { method, metres, cells, suppressedCells, scenarios, towns } = found;
      return [
        message("inspect.result", { method, metres, ages: ages(found.ages) }),
        message("inspect.resultCells", { cells, suppressedCells, towns, extent: extent(found) }),
        ...(scenarios.length > 1 ? [message("inspect.resultScenarios", { scenarios })] : []),
        ...found.years.map((year, at) =>
          message("inspect.resultYear", { year, people: found.people[at], households: found.households?.[at] ?? 0 }),
        ),
      ];
    }
    default:
      return [message("inspect.other", { kind: message(`inspect.kind.${found.kind}`), note: found.note })];
  }
}

const prefectures = ({ prefectures: codes }: { prefectures: readonly string[] }): Message =>
  message("inspect.prefectures", { codes });

function ages(edges: readonly number[]): Message {
  const labels = bandsAt(edges).map(ageLabel);
  return message("inspect.ages", {
    labels: labels.length > 8 ? [labels[0], labels[1], "…", ...labels.slice(-1)] : labels,
  });
}

function extent({ extent: { west, south, east, north } }: Extract<Finding, { extent: object }>): string {
  return `${south.toFixed(2)}–${north.toFixed(2)}°N, ${west.toFixed(2)}–${east.toFixed(2)}°E`;
}
