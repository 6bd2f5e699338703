import { type Catalogue, type Items, quote } from "../entry.js";
import { counted, some } from "./phrases.js";

export const INDICATORS = {
  "help.indicators": "Compare and rank one municipality among the others of its prefecture",
  "help.indicators.area": "The municipality's code or name",
  "help.indicators.out": "An .html page, or a .csv or .xlsx table, to write",
  "help.indicators.to": "Project to this year first",
  "help.indicators.extra": "Your own indicators: a code column, and one for each",
  "indicators.notOneArea": ({ text, codes }: { text: string; codes: Items }) => [
    `${quote(text)} is not one area.`,
    `Give one of ${some(codes)}.`,
  ],
  "indicators.unnamed": ({ area }: { area: string }) =>
    `The tables give no name for ${area}, so it is shown by its code. To show names, add a column called name to a table, or give one as e-Stat publishes it.`,
  "indicators.noBirths": ({ area }: { area: string }) => [`There are no births for ${area}.`, "Add its rows."],
  "indicators.alone": ({ area }: { area: string }) =>
    `The tables have no other area of the prefecture to rank ${area} among.`,
  "indicators.coarseAges":
    "The tables' ages are too coarse for some bands, which are left out. Children by school age need single ages.",
  "indicators.coarseUnused": ({ dates }: { dates: Items }) =>
    `The totals or broad ages of ${some(dates)} are not shown. Give --to, and they hold the projection.`,
  "indicators.unranked": ({ area, names }: { area: string; names: readonly string[] }) =>
    `${area} has no value for ${some(names.map(quote))}, which are left out.`,
  "indicators.summary": ({ area, areas }: { area: string; areas: number }) =>
    `${area}, among ${counted(areas, "area")} of its prefecture. Rank 1 is the highest.`,
  "indicators.rank": ({ rank, of }: { rank: number; of: number }) => `${rank} of ${of}`,
  "indicators.label.indicator": "indicator",
  "indicators.label.year": "year",
  "indicators.label.value": "value",
  "indicators.label.rank": "rank",
  "indicators.label.prefecture": "prefecture",
} satisfies Catalogue;
