import type { ProjectSummary } from "../../jobs/project.js";
import { describeHolder } from "../../mesh/totals/goals.js";
import type { Say } from "../../messages/message.js";
import { grouped } from "../../numbers.js";
import { PROJECT_OPTIONS } from "../../options/project.js";
import { describeNote } from "../../scenarios/notes.js";
import { describeTowns } from "../../write/towns/report.js";
import { defineCommand } from "../command.js";
import { textTable, wrote } from "../terminal.js";

export const command = defineCommand({
  ...PROJECT_OPTIONS,
  async run(options, _, say) {
    const { project } = await import("../../jobs/project.js");
    const summary = await project(options);
    return { data: summary, text: describeProjection(summary, say) };
  },
});

export function describeProjection(summary: ProjectSummary, say: Say): string {
  const { method, cells, metres, municipalities, baseMisfit, largestResidual, outputs } = summary;
  return [
    say("summary.projected", { cells, metres, municipalities, method }),
    "",
    ...(summary.towns?.isBase ? [] : [censusTable(summary, say), ""]),
    yearTable(summary, say),
    "",
    ...(summary.scenarios ?? []).flatMap(({ notes }) => notes.map((note) => say(describeNote(note)))),
    ...(summary.towns ? describeTowns(summary.towns, say) : []),
    ...(baseMisfit === undefined ? [] : [say("summary.baseMisfit", { people: baseMisfit })]),
    say("summary.residual", { people: largestResidual }),
    ...(summary.modelledAges ? [say("summary.modelledAges")] : []),
    ...(outputs.length > 0 ? wrote(outputs, say) : [say("summary.nothingWritten")]),
  ].join("\n");
}

function censusTable({ censuses }: ProjectSummary, say: Say): string {
  const counts = [say("summary.cellsRead"), say("summary.cellsFilled"), say("summary.cellsLeftOut")];
  return textTable([
    [say("summary.census"), ...counts.flatMap((cells) => [cells, say("summary.people")])],
    ...censuses.map(({ year, read, filled, leftOut }) => [
      String(year),
      ...[read, filled, leftOut].flatMap((count) => [grouped(count.cells), grouped(count.people)]),
    ]),
  ]);
}

function yearTable({ years, scenarios = [], towns }: ProjectSummary, say: Say): string {
  const hasHouseholds = years[0].households !== undefined;
  const heading = [
    say("summary.year"),
    say("summary.rakedTo"),
    say("summary.people"),
    ...(hasHouseholds ? [say("summary.households")] : []),
    ...scenarios.map(({ name }) => name),
  ];
  const rows = years.map(({ year, source, heldBy, total, households }) => [
    String(year),
    source === "census" || source === "none"
      ? say(towns?.isBase ? "towns.source" : `summary.source.${source}`)
      : heldBy.map((holder) => say(describeHolder(holder))).join(" → "),
    ...(households === undefined ? [total] : [total, households]).map((count) => grouped(count)),
    ...scenarios.map((scenario) => grouped(scenario.years.find((own) => own.year === year)?.total ?? total)),
  ]);
  return textTable([heading, ...rows], 2);
}
