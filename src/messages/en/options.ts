import { type Catalogue, type Items, quote } from "../entry.js";
import { some } from "./phrases.js";

export const OPTIONS = {
  "help.force": "Replace output files that exist",
  "help.lang": "The language of messages and pages (default: the system's)",
  "help.paths": "The paths that follow the command's name",
  "help.threads": "Threads to work on (default: one a core, or just one for a small job)",
  "option.wrongType": ({ name, type, isList }: { name: string; type: string; isList: boolean }) => [
    `The option ${name} has the wrong type.`,
    isList ? `Give an array of ${type}s.` : `Give a ${type}.`,
  ],
  "option.unknown": ({ name, known }: { name: string; known: Items }) => [
    `${quote(name)} is not an option of this function.`,
    `Choose from ${some(known, 40)}.`,
  ],
  "option.missing": ({ name }: { name: string }) => [`The option ${name} is missing.`, "Add it."],
  "option.notAChoice": ({ name, value, choices }: { name: string; value: string; choices: Items }) => [
    `${name} cannot be ${quote(value)}.`,
    `Choose one of ${choices.join(", ")}.`,
  ],
  "option.notANumber": ({ name, value, isWhole }: { name: string; value: string; isWhole: boolean }) => [
    `${name} cannot be ${quote(value)}.`,
    `Give a ${isWhole ? "whole " : ""}number.`,
  ],
  "option.notUsed": ({ name, command }: { name: string; command: string }) =>
    `The option ${name} belongs to another function, and ${command} does not use it.`,
  "option.noObject": ["The function was given no options.", "Pass them as one object."],
} satisfies Catalogue;
