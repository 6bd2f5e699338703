import { createReadStream, existsSync, statSync } from "node:fs";
import { explainFileError, refusal } from "../errors.js";
import { LIMITS } from "../limits.js";
import { checkSize, extensionOf, findFiles, isLitter, PIECE_BYTES, readWhole } from "./files.js";
import { lineChecker } from "./lines.js";
import { entryName, listZip, unpackedSize, unzip, unzipPieces, verifyEntry, type ZipEntry } from "./zip.js";

/** A file on disk or inside a zip. Plain data, so it can be sent to a worker. */
export interface Source {
  /** How messages name it. */
  readonly label: string;
  /** Its own name or path, which tells its extension. */
  readonly name: string;
  readonly size: number;
  readonly entry?: ZipEntry;
}

export const TABLE_EXTENSIONS: readonly string[] = [".csv", ".txt", ".tsv", ".xlsx", ".xls", ".xlsm"];

/** A file past this size is looked through piece by piece before it is given memory. */
const LARGE_BYTES = 16_000_000;
/** An entry that is packed no tighter than this costs little more memory than it takes on the disk. */
const HARMLESS_RATIO = 4;

/** Everything with one of `extensions` that a file, zip, folder or glob holds. A file named outright always counts. */
export async function findSources(path: string, extensions: readonly string[]): Promise<Source[]> {
  const files = await findFiles(path, [...extensions, ".zip"]);
  const sources = files.flatMap((file): Source[] =>
    extensionOf(file) === ".zip"
      ? sourcesInZip(file, extensions)
      : [{ label: file, name: file, size: statSync(file).size }],
  );
  if (sources.length === 0) {
    throw refusal("table.noFilesInside", { extensions }, { file: path });
  }
  // Where tables are wanted, a file of an unknown kind that is named outright is taken for one.
  const isTable = (extension: string): boolean =>
    TABLE_EXTENSIONS.includes(extension) || (extensions.includes(".csv") && !extensions.includes(extension));
  for (const source of sources) {
    if (source.size > LARGE_BYTES && isTable(extensionOf(source.name))) await vetLargeTable(source);
  }
  return sources;
}

function sourcesInZip(file: string, extensions: readonly string[]): Source[] {
  const entries = listZip(file).filter(({ name }) => !isLitter(name));
  const inner = entries.find(({ name }) => extensionOf(name) === ".zip");
  if (inner) {
    throw refusal("zip.nested", { name: inner.name }, { file });
  }
  const wanted = entries.filter(({ name }) => extensions.includes(extensionOf(name)));
  checkSize(file, unpackedSize(wanted), LIMITS.zipBytes);
  return wanted.map(sourceOfEntry);
}

/** The file of the same name with another extension, in the same zip or folder. */
export function sourceBeside({ name, entry }: Source, extension: string): Source | undefined {
  const stem = name.slice(0, name.length - extensionOf(name).length);
  const names = [stem + extension, stem + extension.toUpperCase()];
  if (entry) {
    const found = listZip(entry.archive, entry.held).find((other) => names.includes(other.name));
    return found && sourceOfEntry(found);
  }
  const path = names.find((each) => existsSync(each));
  return path === undefined ? undefined : { label: path, name: path, size: statSync(path).size };
}

function sourceOfEntry(entry: ZipEntry): Source {
  return { label: entryName(entry), name: entry.name, size: entry.size, entry };
}

export function isWorkbook(bytes: Buffer): boolean {
  return ["504b0304", "d0cf11e0"].includes(bytes.toString("hex", 0, 4));
}

async function vetLargeTable(source: Source): Promise<void> {
  checkSize(source.label, source.size, LIMITS.textBytes);
  if (isWorkbook(await headOf(source))) return vetPacking(source, LIMITS.textBytes);
  const check = lineChecker(source.label);
  for await (const piece of piecesOf(source)) check(piece);
}

/** Refuses a file past `limit`, and a large, tightly packed one that is not the size that its zip states. */
export async function vetPacking({ label, size, entry }: Source, limit: number): Promise<void> {
  checkSize(label, size, limit);
  if (entry && size > LARGE_BYTES && size > HARMLESS_RATIO * entry.packedSize) await verifyEntry(entry);
}

export function readSource(source: Source, limit?: number): Buffer {
  return source.entry ? unzip(source.entry, limit) : readWhole(source.name, limit);
}

/** Like `readSource`, in constant memory. */
export async function* piecesOf({ entry, name }: Source): AsyncGenerator<Buffer> {
  try {
    yield* entry ? unzipPieces(entry) : createReadStream(name, { highWaterMark: PIECE_BYTES });
  } catch (error) {
    throw explainFileError(error, name);
  }
}

/** The first piece of a file, which is enough to tell what it is. */
export async function headOf(source: Source): Promise<Buffer> {
  for await (const piece of piecesOf(source)) return piece;
  return Buffer.alloc(0);
}
