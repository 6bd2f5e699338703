import { closeSync, existsSync, fstatSync, openSync, readdirSync, readSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, extname, join, relative, sep } from "node:path";
import { explainFileError, refusal } from "../errors.js";
import { LIMITS } from "../limits.js";

/** How much of a file is held at a time where it is not read whole. */
export const PIECE_BYTES = 1 << 20;

export function extensionOf(name: string): string {
  return extname(name).toLowerCase();
}

/** What editors and archivers leave beside real files. */
export function isLitter(name: string): boolean {
  return /^(\.|~\$)/.test(basename(name)) || name.includes("__MACOSX");
}

/** Splits `2020=census/2020` into its year and path. A bare path has no year. */
export function splitYear(input: string): { year?: number; path: string } {
  const match = /^(\d{4})=(.+)$/s.exec(input);
  return match ? { year: Number(match[1]), path: match[2] } : { path: input };
}

/** The files that a file, folder or glob names, sorted. Folders and globs yield only files with one of `extensions`. */
export async function findFiles(path: string, extensions: readonly string[]): Promise<string[]> {
  const wanted = (file: string): boolean => extensions.includes(extensionOf(file)) && !isLitter(file);
  // Links may lead to a folder twice, or in a circle.
  const seen = new Set<string>();
  const inside = (found: string): string[] => {
    if (!wanted(found) && !existsSync(found)) return [];
    if (!statSync(found).isDirectory()) return [found].filter(wanted);
    const folder = realpathSync(found);
    if (seen.has(folder)) return [];
    seen.add(folder);
    return readdirSync(found).flatMap((name) => (isLitter(name) ? [] : inside(join(found, name))));
  };
  let files: string[];
  try {
    if (/[*?[{]/.test(path) && !existsSync(path)) files = (await matchesOf(path)).flatMap(inside);
    else files = statSync(path).isDirectory() ? inside(path) : [path];
  } catch (error) {
    throw explainFileError(error);
  }
  if (files.length === 0) {
    throw refusal("table.noFiles", { extensions }, { file: path });
  }
  return [...new Set(files)].sort();
}

async function matchesOf(pattern: string): Promise<string[]> {
  // The folders that exist are no part of the pattern, whatever brackets their names have.
  let cwd = dirname(pattern);
  while (!existsSync(cwd) && cwd !== dirname(cwd)) cwd = dirname(cwd);
  const { glob } = await import("tinyglobby");
  const rest = relative(cwd, pattern).replaceAll(sep, "/");
  const matches = await glob(rest, { cwd, onlyFiles: false, expandDirectories: false });
  return matches.sort().map((match) => join(cwd, match));
}

export function withOpenFile<T>(file: string, use: (fd: number, size: number) => T): T {
  let fd: number | undefined;
  try {
    fd = openSync(file, "r");
    return use(fd, fstatSync(fd).size);
  } catch (error) {
    throw explainFileError(error, file);
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}

/** Fills `target` from `position` on, and returns how many bytes there were. */
export function readAt(fd: number, target: ArrayBufferView, position: number): number {
  const bytes = new Uint8Array(target.buffer, target.byteOffset, target.byteLength);
  let filled = 0;
  while (filled < bytes.length) {
    const count = readSync(fd, bytes, filled, Math.min(bytes.length - filled, 1 << 30), position + filled);
    if (count === 0) break;
    filled += count;
  }
  return filled;
}

/** Up to `length` bytes from `position` on. */
export function readPiece(fd: number, position: number, length: number): Buffer {
  const piece = Buffer.allocUnsafe(length);
  return piece.subarray(0, readAt(fd, piece, position));
}

export function checkSize(file: string, size: number, limit: number): void {
  if (size <= limit) return;
  throw refusal("table.fileTooLarge", { size, limit }, { file });
}

export function readWhole(file: string, limit: number = LIMITS.textBytes): Buffer {
  return withOpenFile(file, (fd, size) => {
    checkSize(file, size, limit);
    if (size > 0) return readPiece(fd, 0, size);
    // A pipe does not say its size.
    const pieces: Buffer[] = [];
    const room = Buffer.allocUnsafe(PIECE_BYTES);
    for (let total = 0, count = readSync(fd, room); count > 0; count = readSync(fd, room)) {
      total += count;
      checkSize(file, total, limit);
      pieces.push(Buffer.from(room.subarray(0, count)));
    }
    return Buffer.concat(pieces);
  });
}
