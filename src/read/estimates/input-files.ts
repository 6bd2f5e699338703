import { findFiles } from "../files.js";
import { TABLE_EXTENSIONS } from "../sheets.js";

/** The files behind paths that may be folders or globs, each once. No output may replace one of them. */
export async function inputFiles(paths: readonly string[] = []): Promise<string[]> {
  const found = await Promise.all(paths.map((path) => findFiles(path, [...TABLE_EXTENSIONS, ".zip"])));
  return [...new Set(found.flat())];
}
