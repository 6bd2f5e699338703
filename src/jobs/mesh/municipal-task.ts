import type { MunicipalTable } from "../../municipal/table.js";
import type { Mergers } from "../../municipal/zones.js";
import { readMergers } from "../../read/municipal/mergers.js";
import { readMunicipalTables } from "../../read/municipal/tables.js";

export interface MunicipalInputs {
  readonly tables: readonly MunicipalTable[];
  readonly mergers: Mergers;
  readonly warnings: readonly string[];
}

export async function readMunicipal(
  paths: readonly string[],
  options: { mergers?: string; level: "city" | "ward" },
): Promise<MunicipalInputs> {
  const warnings: string[] = [];
  const tables = paths.length > 0 ? await readMunicipalTables(paths, options, (message) => warnings.push(message)) : [];
  return { tables, mergers: await readMergers(options.mergers), warnings };
}
