import { type Catalogue, type Items, quote } from "../entry.js";
import { some } from "./phrases.js";

export const AREAS = {
  "area.ambiguous": ({ text, choices }: { text: string; choices: Items }) => [
    `${quote(text)} names several areas.`,
    `Give the code of one, or put its prefecture or city in front: ${some(choices)}.`,
  ],
  "area.unknown": ({ text, choices }: { text: string; choices: Items }) => [
    `This data has no area ${quote(text)}.`,
    `Give the code or name of one that it has, such as ${some(choices, 6)}.`,
  ],
  "area.noNames": ({ text, choices }: { text: string; choices: Items }) => [
    `This data gives its areas no names, so ${quote(text)} cannot be found.`,
    `Give a code, such as ${some(choices, 3)}, or add a name column to the tables.`,
  ],
  "area.noAreas": ({ text }: { text: string }) => [
    `There is no area ${quote(text)}, because this result was made without municipal boundaries.`,
    "Project again with --boundaries.",
  ],
  "area.onlyWhole": ({ text, whole }: { text: string; whole: string }) => [
    `This data has no area ${quote(text)}.`,
    `It has only the whole of ${whole}: give that.`,
  ],
  "area.takenWhole": ({ text, whole }: { text: string; whole: string }) =>
    `${text} is a part of ${whole} here, which is taken whole. See --level and --mergers.`,
} satisfies Catalogue;
