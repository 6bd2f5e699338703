import { statSync } from "node:fs";
import { InputError } from "../errors.js";
import { extensionOf, findFiles, readWhole } from "./files.js";
import { entryName, listZip, unzip, type ZipEntry } from "./zip.js";

/** A file on disk or inside a zip. Plain data, so it can be sent to a worker. */
export interface Source {
  /** How messages name it. */
  readonly label: string;
  /** Its own name or path, which tells its extension. */
  readonly name: string;
  readonly size: number;
  readonly entry?: ZipEntry;
}

/** Everything with one of `extensions` that a file, zip, folder or glob holds. A file named outright always counts. */
export async function findSources(path: string, extensions: readonly string[]): Promise<Source[]> {
  const files = await findFiles(path, [...extensions, ".zip"]);
  const sources = files.flatMap((file): Source[] =>
    extensionOf(file) === ".zip"
      ? listZip(file)
          .filter((entry) => extensions.includes(extensionOf(entry.name)))
          .map((entry) => ({ label: entryName(entry), name: entry.name, size: entry.size, entry }))
      : [{ label: file, name: file, size: statSync(file).size }],
  );
  if (sources.length === 0) {
    throw new InputError(`There is no ${extensions.join(", ")} file inside.`, "Check the path.", { file: path });
  }
  return sources;
}

export function readSource(source: Source, limit?: number): Buffer {
  return source.entry ? unzip(source.entry, limit) : readWhole(source.name, limit);
}
