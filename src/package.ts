import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** A file of this package. The code runs from dist/src/ when built, and from src/ in tests. */
export function packageFile(path: string): string {
  return fileURLToPath(new URL(`${import.meta.url.endsWith(".ts") ? "../" : "../../"}${path}`, import.meta.url));
}

export function packageVersion(): string {
  return JSON.parse(readFileSync(packageFile("package.json"), "utf8")).version;
}
