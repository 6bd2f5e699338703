import type { Language } from "./messages/language.js";
import {
  joinSentences,
  type Message,
  message,
  type RefusalCode,
  speaker,
  takesValues,
  type ValuesOf,
  wordingOf,
} from "./messages/message.js";

/** Where in the user's input something stands. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  /** A column's label, or its number from 1. */
  readonly column?: string | number;
}

/** A fault in the input or the options, which the user can mend. The command exits with 2. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** Names the kind of fault. It is the same in every language and release. */
  readonly code: string;

  constructor(
    /** What is wrong, as a sentence. */
    readonly problem: string,
    /** What to do about it, as a sentence. */
    readonly cure: string,
    readonly place: Place = {},
    /** @internal The same, before it was put into words. */
    readonly reason: Message = message("error.other", { problem, cure }),
    /** @internal */
    language: Language = "en",
  ) {
    super(speaker(language)(located(joinSentences([problem, cure], language), place)));
    this.code = reason.code;
  }
}

type RefusalArguments<C extends RefusalCode> =
  ValuesOf<C> extends undefined ? [place?: Place] : [values: ValuesOf<C>, place?: Place];

/** The error to throw for bad input: `refusal(code, values, place)`, without the values where the code takes none. */
export function refusal<C extends RefusalCode>(code: C, ...rest: RefusalArguments<C>): InputError {
  const [values, place] = (takesValues(code) ? rest : [undefined, ...rest]) as [object?, Place?];
  return refusalOf({ code, values }, place);
}

export function refusalOf(reason: Message, place: Place = {}, language: Language = "en"): InputError {
  const [problem, cure] = wordingOf(reason, language);
  return new InputError(problem, cure, place, reason, language);
}

/** A message with its place in front, as for a warning about one row. */
export function located(what: Message | string, { file, line, column }: Place): Message {
  return message("error.at", { where: message("error.place", { file, line, column }), what });
}

/** A whole refusal as one message, to list or to nest in another. */
export function messageOf(error: InputError): Message {
  return located(error.reason, error.place);
}

/** The same error, in a job's language if it is the user's to mend. */
export function inLanguage(thrown: unknown, language: Language): unknown {
  const error = explainFileError(thrown);
  return error instanceof InputError ? refusalOf(error.reason, error.place, language) : error;
}

/** What `work` returns, or the InputError that it throws. */
export async function orRefusal<T>(work: () => T | Promise<T>): Promise<T | InputError> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Receives what the user should know although the job goes on. */
export type Warn = (message: Message) => void;

const FILE_PROBLEMS: Record<string, RefusalCode> = {
  ENOENT: "file.missing",
  ENOTDIR: "file.notFolder",
  EISDIR: "file.isFolder",
  ENAMETOOLONG: "file.pathTooLong",
  ELOOP: "file.linkLoop",
  EACCES: "file.denied",
  EPERM: "file.notPermitted",
  EBUSY: "file.busy",
  EROFS: "file.readOnlyDisk",
  ENOSPC: "file.diskFull",
  EDQUOT: "file.quota",
  EFBIG: "file.tooLarge",
};

/** Turns a file system error that the user can mend into an InputError, and leaves any other as it is. */
export function explainFileError(error: unknown, file?: string): unknown {
  const { code, path } = (error ?? {}) as NodeJS.ErrnoException;
  const known = code === undefined ? undefined : FILE_PROBLEMS[code];
  return known ? refusalOf({ code: known }, { file: file ?? path }) : error;
}
