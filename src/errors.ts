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

  constructor(
    /** What is wrong, as a sentence. */
    readonly problem: string,
    /** What to do about it, as a sentence. */
    readonly cure: string,
    readonly place: Place = {},
  ) {
    const where = describePlace(place);
    super(`${where && `${where}: `}${problem} ${cure}`);
  }
}

export function describePlace({ file, line, column }: Place): string {
  const parts = [
    file,
    line && `line ${line}`,
    column && `column ${typeof column === "string" ? quote(column) : column}`,
  ];
  return parts.filter(Boolean).join(", ");
}

/** The user's text, made safe and short for a message. */
export function quote(text: string): string {
  const printable = text.replace(/\p{Cc}/gu, "?");
  return `"${printable.length > 60 ? `${printable.slice(0, 60)}…` : printable}"`;
}

/** The first few items of a list, for a message. */
export function listSome(items: Iterable<string | number>, most = 12): string {
  const all = [...items];
  return all.slice(0, most).join(", ") + (all.length > most ? ` and ${all.length - most} more` : "");
}

/** A number with thousands separators, for a message. */
export function grouped(value: number, decimals = 0): string {
  const [whole, fraction] = value.toFixed(decimals).split(".");
  return whole.replace(/\B(?=(\d{3})+$)/g, ",") + (fraction ? `.${fraction}` : "");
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
export type Warn = (message: string) => void;

const FILE_PROBLEMS: Record<string, [problem: string, cure: string]> = {
  ENOENT: ["There is no such file or folder.", "Check the path."],
  ENOTDIR: ["Part of this path is a file, not a folder.", "Check the path."],
  EISDIR: ["This is a folder, not a file.", "Name a file."],
  ENAMETOOLONG: ["This path is too long.", "Use a shorter one."],
  ELOOP: ["This path is a link that leads back to itself.", "Mend the link."],
  EACCES: ["Permission was denied.", "Check who may read or write it."],
  EPERM: ["Permission was denied.", "Close it in other programs, and check who may read or write it."],
  EBUSY: ["Another program is using this file.", "Close it there and run again."],
  EROFS: ["This disk is read-only.", "Write somewhere else."],
  ENOSPC: ["The disk is full.", "Free some space or write somewhere else. Earlier output is untouched."],
  EDQUOT: ["The disk quota is used up.", "Free some space or write somewhere else. Earlier output is untouched."],
  EFBIG: ["The file grew past what this disk allows.", "Write somewhere else. Earlier output is untouched."],
};

/** Turns a file system error that the user can mend into an InputError, and leaves any other as it is. */
export function explainFileError(error: unknown, file?: string): unknown {
  const { code, path } = (error ?? {}) as NodeJS.ErrnoException;
  const known = code === undefined ? undefined : FILE_PROBLEMS[code];
  return known ? new InputError(...known, { file: file ?? path }) : error;
}
