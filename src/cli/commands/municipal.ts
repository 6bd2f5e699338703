import { grouped } from "../../errors.js";
import type { MunicipalSummary } from "../../jobs/municipal.js";
import type { MunicipalValidation } from "../../municipal/back-test.js";
import { defineCommand, FORCE_FLAG } from "../command.js";
import { MUNICIPAL_INPUT_FLAGS, MUNICIPAL_PATHS } from "../municipal-flags.js";
import { textTable, wrote } from "../terminal.js";

export const command = defineCommand({
  summary: "Project municipalities by sex and age, from the census or the resident register",
  paths: MUNICIPAL_PATHS,
  flags: {
    to: { kind: "integer", value: "YEAR", help: "The last year to project" },
    out: { kind: "path", value: "FILE", many: "repeat", help: "A .csv or .xlsx file to write" },
    validate: { kind: "switch", help: "Hold the last table out, and score its projection" },
    area: { kind: "text", value: "CODE,…", many: "list", help: "Project only these municipalities or prefectures" },
    ...MUNICIPAL_INPUT_FLAGS,
    birthYears: { kind: "integer", value: "COUNT", help: "The last years whose fertility is averaged (default 5)" },
    ratios: { kind: ["steady", "raw"], help: "Drawn toward the prefecture's (default), or as measured" },
    step: { kind: "integer", value: "1|5", help: "Years in a step (default: from the tables)" },
    intervals: { kind: "integer", value: "COUNT", help: "The last intervals whose ratios are averaged (default 1)" },
    skip: { kind: "integer", value: "YEAR,…", many: "list", help: "Leave out the intervals that end in these years" },
    childWoman: { kind: ["own", "prefecture"], help: "Whose child-woman ratio an area takes (default own)" },
    survival: { kind: "path", many: "repeat", help: "Life tables or survival rates, for the component method" },
    migration: { kind: "path", many: "repeat", help: "Future net migration rates; needs --survival" },
    singleAges: { kind: ["same-age", "same-cohort"], help: "Split five-year classes; same-age is the usual way" },
    april: { kind: "switch", help: "Give each 1 April, by interpolation" },
    force: FORCE_FLAG,
  },
  example: "meshpop municipal data-samples/municipal/census.csv --to 2050 --out projection.csv",
  async run(options, tables) {
    const { municipal } = await import("../../jobs/municipal.js");
    const data = await municipal({ ...options, tables });
    return { data, text: describe(data) };
  },
});

function describe({
  method,
  ratios,
  step,
  scope,
  areas,
  intervals,
  totals,
  validation,
  outputs,
}: MunicipalSummary): string {
  const who = `${grouped(areas)} area${areas === 1 ? "" : "s"}, ${scope === "all" ? "everyone" : "Japanese nationals"}`;
  const measured = intervals.map(({ from, to }) => `${from} to ${to}`).join(", ");
  const rows = totals.map(({ date, projected, population }) => [
    date,
    projected ? "projected" : "observed",
    grouped(population),
  ]);
  const parts = [
    `${who}: ${method} (${ratios}) in ${step}-year steps, measured over ${measured}.`,
    textTable([["date", "kind", "population"], ...rows], 2),
    validation && describeValidation(validation),
    ...wrote(outputs),
  ];
  return parts.filter(Boolean).join("\n\n");
}

function describeValidation(validation: MunicipalValidation): string {
  const rows = (["projection", "unchanged"] as const).map((name) => {
    const { totals, sexAndAge, bias } = validation[name];
    return [name, ...[totals, sexAndAge, bias].map((error) => `${error.toFixed(2)}%`)];
  });
  const { from, to, areas } = validation;
  return `From ${from}, scored on ${to} in ${grouped(areas)} area${areas === 1 ? "" : "s"}:
${textTable([["", "WAPE of totals", "WAPE of sex × age", "bias"], ...rows])}`;
}
