import type { MunicipalSummary } from "../../jobs/municipal.js";
import type { Say } from "../../messages/message.js";
import type { MunicipalValidation } from "../../municipal/back-test.js";
import { fileNames } from "../../municipal/table.js";
import { grouped } from "../../numbers.js";
import { MUNICIPAL_OPTIONS } from "../../options/municipal.js";
import { describeNote } from "../../scenarios/notes.js";
import { defineCommand } from "../command.js";
import { textTable, wrote } from "../terminal.js";

export const command = defineCommand({
  ...MUNICIPAL_OPTIONS,
  async run(options, tables, say) {
    const { municipal } = await import("../../jobs/municipal.js");
    const data = await municipal({ ...options, tables });
    return { data, text: describe(data, say) };
  },
});

function describe(summary: MunicipalSummary, say: Say): string {
  const {
    method,
    ratios,
    mortality,
    step,
    scope,
    areas,
    intervals,
    totals,
    validation,
    outputs,
    scenarios = [],
  } = summary;
  const heading = [
    say("municipal.label.date"),
    say("municipal.label.kind"),
    say("municipal.label.population"),
    ...scenarios.map(({ name }) => name),
  ];
  const rows = totals.map(({ date, projected, population, heldBy, moved }) => [
    date,
    heldBy
      ? say(moved ? "municipal.heldMoved" : "municipal.held", { file: fileNames(heldBy) })
      : say(projected ? "municipal.label.projected" : "municipal.label.observed"),
    grouped(population),
    ...scenarios.map((each) => grouped(each.totals.find((total) => total.date === date)?.population ?? population)),
  ]);
  const parts = [
    say("municipal.summary", {
      areas,
      japanese: scope === "japanese",
      method,
      ratios,
      step,
      intervals: intervals.map(({ from, to }) => [from, to]),
      improving: mortality === "improving",
    }),
    textTable([heading, ...rows], 2),
    scenarios.flatMap(({ notes }) => notes.map((note) => say(describeNote(note)))).join("\n"),
    validation && describeValidation(validation, say),
    ...wrote(outputs, say),
  ];
  return parts.filter(Boolean).join("\n\n");
}

function describeValidation(validation: MunicipalValidation, say: Say): string {
  const heading = ["", say("municipal.label.wapeTotals"), say("municipal.label.wapeAges"), say("municipal.label.bias")];
  const rows = (["projection", "unchanged"] as const).map((name) => {
    const { totals, sexAndAge, bias } = validation[name];
    return [say(`municipal.label.${name}`), ...[totals, sexAndAge, bias].map((error) => `${grouped(error, 2)}%`)];
  });
  const { from, to, areas } = validation;
  return `${say("municipal.scored", { from, to, areas })}\n${textTable([heading, ...rows])}`;
}
