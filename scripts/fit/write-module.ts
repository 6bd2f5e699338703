import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { packageFile } from "../../src/package.js";

/** Writes a source file, by its path in the repository, and formats it as the others are. */
export function writeModule(path: string, source: string): void {
  writeFileSync(packageFile(path), source);
  execFileSync(process.execPath, [packageFile("node_modules/@biomejs/biome/bin/biome"), "format", "--write", path], {
    cwd: packageFile("."),
  });
}
