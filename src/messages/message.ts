/** A message is a stable code and its values. Its words stand in one catalogue for each language. */
import { ENGLISH } from "./en/index.js";
import type { Entry, Wording } from "./entry.js";
import { JAPANESE } from "./ja/index.js";
import type { Language } from "./language.js";

type Entries = typeof ENGLISH;
export type Code = keyof Entries;

/** The codes whose wording is a problem and its cure. */
export type RefusalCode = {
  [C in Code]: Entries[C] extends readonly string[] | ((values: never) => readonly string[]) ? C : never;
}[Code];

/** The codes that take no values, such as labels. */
export type PlainCode = { [C in Code]: Entries[C] extends string ? C : never }[Code];

/** Plain data, so that it passes between threads and into files. */
export interface Message {
  readonly code: Code;
  readonly values?: object;
}

/** Where an entry takes text, a message may stand, and is put into words first. */
type Given<Value> = Value extends string
  ? string extends Value
    ? string | Message
    : Value
  : Value extends object
    ? { readonly [Key in keyof Value]: Given<Value[Key]> }
    : Value;

export type ValuesOf<C extends Code> = Entries[C] extends (values: infer Values) => unknown ? Given<Values> : undefined;

type ValueArguments<C extends Code> = ValuesOf<C> extends undefined ? [] : [values: ValuesOf<C>];

export function message<C extends Code>(code: C, ...[values]: ValueArguments<C>): Message {
  return values ? { code, values } : { code };
}

/** Puts a code and its values, or a whole message, into the words of one language. */
export interface Say {
  <C extends Code>(code: C, ...values: ValueArguments<C>): string;
  (message: Message): string;
  readonly language: Language;
}

const CATALOGUES: Record<Language, Record<Code, Entry>> = { en: ENGLISH, ja: JAPANESE };

export function speaker(language: Language): Say {
  const say = (given: Code | Message, values?: object): string => {
    const wording = wordingOf(typeof given === "string" ? { code: given, values } : given, language);
    return typeof wording === "string" ? wording : joinSentences(wording, language);
  };
  return Object.assign(say, { language }) as Say;
}

export function joinSentences(sentences: readonly string[], language: Language): string {
  return sentences.join(language === "ja" ? "" : " ");
}

export function wordingOf({ code, values }: Message, language: Language): Wording {
  const entry = CATALOGUES[language][code];
  return typeof entry === "function" ? entry(inWords(values, language) as never) : entry;
}

function inWords(value: unknown, language: Language): unknown {
  if (Array.isArray(value)) return value.map((item) => inWords(item, language));
  if (typeof value !== "object" || value === null) return value;
  if (isMessage(value)) return speaker(language)(value);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inWords(item, language)]));
}

export function isMessage(value: object): value is Message {
  return "code" in value && typeof value.code === "string" && Object.hasOwn(ENGLISH, value.code);
}

export const takesValues = (code: Code): boolean => typeof ENGLISH[code] === "function";
