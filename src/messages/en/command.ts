import { type Catalogue, type Items, quote } from "../entry.js";
import { SETTINGS } from "./command-settings.js";

type Usage = { command: string; flag: string };

const seeHelp = (command: string): string => `See meshpop ${command} --help.`;

export const COMMAND = {
  ...SETTINGS,
  "help.config": "Take settings from a JSON file; flags override it",
  "help.json": "Print the result as JSON",
  "help.help": "Show this help",
  "help.overview": ({ commands }: { commands: string }) =>
    `meshpop: population projections for Japan's census mesh cells\n\nUsage: meshpop COMMAND [flags]\n\n${commands}\n\nmeshpop COMMAND --help lists a command's flags, with an example.`,
  "help.command": ({ summary, usage, flags, example }: Record<"summary" | "usage" | "flags" | "example", string>) =>
    `${summary}\n\nUsage: ${usage} [flags]\n\n${flags}\n\nExample:\n${example}`,
  "help.flag": ({ help, isRequired, repeats }: { help: string; isRequired: boolean; repeats: boolean }) => {
    const notes = [isRequired && "required", repeats && "repeats"].filter(Boolean).join(", ");
    return help + (notes && ` (${notes})`);
  },
  "usage.unknownCommand": ({ name }: { name: string }) => [`${quote(name)} is not a command.`, "See meshpop --help."],
  "usage.unknownFlag": ({ command, flag }: Usage) => [
    `${quote(flag)} is not a flag of this command.`,
    seeHelp(command),
  ],
  "usage.takesNoValue": ({ command, flag }: Usage) => [`${flag} takes no value.`, seeHelp(command)],
  "usage.needsValue": ({ command, flag }: Usage) => [`${flag} needs a value.`, seeHelp(command)],
  "usage.givenTwice": ({ command, flag }: Usage) => [`${flag} is given twice.`, seeHelp(command)],
  "usage.missing": ({ command, missing }: { command: string; missing: Items }) => [
    `Missing: ${missing.join(", ")}.`,
    seeHelp(command),
  ],
  "usage.strayWord": ({ command, word }: { command: string; word: string }) => [
    `${quote(word)} belongs to no flag. A glob, or a path with spaces, needs quotation marks around it.`,
    seeHelp(command),
  ],
  "usage.oneOrTwo": ({ flag, text }: { flag: string; text: string }) => [
    `In ${flag}, ${quote(text)} could be one place or two.`,
    `Write ${text.replace(" ", "")} for one, or "${text.replace(" ", ",")}" in quotation marks for two.`,
  ],
  "terminal.warning": ({ text }: { text: string }) => `Warning: ${text}`,
  "terminal.error": ({ text }: { text: string }) => `Error: ${text}`,
  "terminal.wrote": ({ outputs }: { outputs: Items }) => `Wrote ${outputs.join(", ")}.`,
  "terminal.cutShort": ({ cause }: { cause: string }) => [
    `The result could not be written to standard output in full (${cause}).`,
    "Send it somewhere else.",
  ],
  "fault.memory": "There is not enough memory. Close other programs, or use fewer --threads or a smaller region.",
  "fault.internal": ({ trace }: { trace: string }) =>
    `meshpop failed, through no fault of your input. Please report this.\n${trace}`,
  "outputFile.namedTwice": ["This output is named twice.", "Name it once."],
  "outputFile.unknownFormat": ({ extensions }: { extensions: Items }) => [
    "This output's format is not known.",
    `End its name with ${extensions.join(", ")}.`,
  ],
  "outputFile.notAFile": ["This output is not an ordinary file.", "Choose another name."],
  "outputFile.isInput": ["This output is also an input.", "Choose another name."],
  "outputFile.isSettings": ["This is a settings file, which no output may replace.", "Choose another name."],
  "outputFile.exists": ["This file exists already.", "Add --force to replace it."],
} satisfies Catalogue;
