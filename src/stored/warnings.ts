/** A run's warnings are stored as messages, for either language, and as English for when a message is not known. */
import { basename, resolve, sep } from "node:path";
import type { Language } from "../messages/language.js";
import { type Message, speaker } from "../messages/message.js";
import type { Header } from "./layout.js";

type StoredWarnings = Pick<Header["provenance"], "warnings" | "messages">;

/** A result is passed on, and should not show its author's folders. */
export function storedWarnings(told: readonly (Message | string)[], inputPaths: readonly string[]): StoredWarnings {
  const paths = inputPaths.flatMap((path) => [resolve(path), path]).filter((path) => path.includes(sep));
  const withoutFolders = (text: string): string =>
    paths.reduce((rest, path) => rest.replaceAll(path, () => basename(path)), text);
  return {
    warnings: told.map((each) => withoutFolders(typeof each === "string" ? each : speaker("en")(each))),
    messages: JSON.stringify(told, (_, value) => (typeof value === "string" ? withoutFolders(value) : value)),
  };
}

export function warningsIn({ warnings, messages }: StoredWarnings, language: Language): string[] {
  if (language === "en" || !messages) return [...warnings];
  const told: Message[] = JSON.parse(messages);
  return warnings.map((english, index) => {
    try {
      // Another release may have worded it from other values, and then its English differs too.
      return speaker("en")(told[index]) === english ? speaker(language)(told[index]) : english;
    } catch {
      return english;
    }
  });
}
