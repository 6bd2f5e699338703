import type { Catalogue, Items } from "../entry.js";
import { counted, some } from "./phrases.js";

export const MUNICIPAL_COMMAND = {
  "municipal.needsSexes": [
    "These tables do not tell men from women, and sexes are needed.",
    "Add tables by sex and five-year age. A table without sexes then holds the projection for its year.",
  ],
  "municipal.undeclared": ({ file, date }: { file: string; date: string }) =>
    `${file} has dates in the future, and does not say which are projected, so those up to ${date} are taken as counts. To say so, add a column kind with observed or projected.`,
  "municipal.outranked": ({ file, date }: { file: string; date: string }) =>
    `The table of ${date} in ${file} is not used, since another file gives that date.`,
  "municipal.coarseUnused": ({ dates, step, last }: { dates: Items; step: number; last: string }) =>
    `The totals or broad ages of ${some(dates)} are not used: they must count the same people as the table of ${last}, on the date of a ${step}-year step after it.`,
  "municipal.birthYearsAlone": ["--birth-years has no births to average.", "Add --births, or leave it out."],
  "municipal.nothingToDo": ["There is nothing to do.", "Give --to YEAR to project, or --validate to score the method."],
  "municipal.badStep": ({ step }: { step: number }) => [`--step cannot be ${step}.`, "Give 1 or 5."],
  "municipal.noIntervals": ({ count }: { count: number }) => [`--intervals cannot be ${count}.`, "Give 1 or more."],
  "municipal.noBirthYears": ({ count }: { count: number }) => [`--birth-years cannot be ${count}.`, "Give 1 or more."],
  "municipal.migrationAlone": [
    "Migration rates are added to survival, and there is none.",
    "Give a life table with --survival, or use --scenarios, which needs none.",
  ],
  "municipal.stage.reading": "Reading tables",
  "municipal.stage.projecting": "Projecting",
  "municipal.stage.writing": "Writing",
  "municipal.summary": ({
    areas,
    japanese,
    method,
    ratios,
    step,
    intervals,
    improving,
  }: {
    areas: number;
    japanese: boolean;
    method: string;
    ratios: string;
    step: number;
    intervals: readonly (readonly string[])[];
    improving: boolean;
  }) =>
    `${counted(areas, "area")}, ${japanese ? "Japanese nationals" : "everyone"}: ${method} (${ratios}) in ${step}-year steps, measured over ${intervals.map(([from, to]) => `${from} to ${to}`).join(", ")}.${improving ? " Survival goes on improving." : ""}`,
  "municipal.held": ({ file }: { file: string }) => `held to ${file}`,
  "municipal.heldMoved": ({ file }: { file: string }) => `${file}, moved`,
  "municipal.scored": ({ from, to, areas }: { from: string; to: string; areas: number }) =>
    `From ${from}, scored on ${to} in ${counted(areas, "area")}:`,
  "municipal.label.date": "date",
  "municipal.label.kind": "kind",
  "municipal.label.population": "population",
  "municipal.label.observed": "observed",
  "municipal.label.projected": "projected",
  "municipal.label.projection": "projection",
  "municipal.label.unchanged": "unchanged",
  "municipal.label.wapeTotals": "WAPE of totals",
  "municipal.label.wapeAges": "WAPE of sex × age",
  "municipal.label.bias": "bias",
} satisfies Catalogue;
