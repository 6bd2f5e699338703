import { type Catalogue, quote } from "../entry.js";

type Setting = { key: string; command: string };

const nameLikeFlag = (command: string): string =>
  `Name it like a flag in meshpop ${command} --help, without the dashes in front.`;
const USE_SLASHES = "Write / in paths, not \\.";

export const SETTINGS = {
  "settings.unknown": ({ key, command }: Setting) => [
    `${quote(key)} is not a setting of any command.`,
    nameLikeFlag(command),
  ],
  "settings.notOfCommand": ({ key, command }: Setting) => [
    `${quote(key)} is not a setting of ${command}.`,
    nameLikeFlag(command),
  ],
  "settings.notASwitchValue": ({ key }: { key: string }) => [
    `${quote(key)} is a switch.`,
    "Write true or false, without quotation marks.",
  ],
  "settings.wrongShape": ({ key, isList }: { key: string; isList: boolean }) => [
    `${quote(key)} cannot have this value.`,
    `Give ${isList ? "a list of texts or numbers" : "one text or number"}.`,
  ],
  "settings.backslash": ({ text }: { text: string }) => [`${quote(text)} is not a path.`, USE_SLASHES],
  "settings.notAnObject": ["Settings belong here.", 'Write them as { "name": value }.'],
  "settings.tooNew": ({ version, latest }: { version: number; latest: number }) => [
    `These settings are of version ${version}, and this meshpop reads up to ${latest}.`,
    "Update meshpop.",
  ],
  "settings.noVersion": ({ latest }: { latest: number }) => [
    "These settings do not state a known version.",
    `Write "version": ${latest}.`,
  ],
  "json.invalid": ({ token, cure }: { token?: string; cure: string }) => [
    `This is not valid JSON: ${token ? `${quote(token)} cannot stand here` : "it ends too soon"}.`,
    cure,
  ],
  "json.givenTwice": ({ key }: { key: string }) => [`${quote(key)} is given twice.`, "Remove one of the two."],
  "json.addComma": "Put a comma or a closing bracket before it.",
  "json.removeComma": "Remove the comma before it, or add a value.",
  "json.useSlashes": USE_SLASHES,
  "json.addQuotes": "Put text in double quotation marks.",
  "json.nestLess": "Nest it less deeply.",
  "json.addColon": "Put a colon before it.",
  "json.removeRest": "Remove what follows the last bracket.",
} satisfies Catalogue;
