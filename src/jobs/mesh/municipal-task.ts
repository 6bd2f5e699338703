import type { Message } from "../../messages/message.js";
import type { HouseholdTable, MunicipalTable } from "../../municipal/table.js";
import type { Mergers } from "../../municipal/zones.js";
import { readMergers } from "../../read/municipal/mergers.js";
import { readMunicipalFiles } from "../../read/municipal/tables.js";

export interface MunicipalInputs {
  readonly tables: readonly MunicipalTable[];
  readonly households: readonly HouseholdTable[];
  readonly mergers: Mergers;
  readonly warnings: readonly Message[];
}

export async function readMunicipal(
  paths: readonly string[],
  options: { mergers?: string; level: "city" | "ward" },
): Promise<MunicipalInputs> {
  const warnings: Message[] = [];
  const read =
    paths.length > 0
      ? await readMunicipalFiles(paths, options, (message) => warnings.push(message))
      : { tables: [], households: [] };
  return { ...read, mergers: await readMergers(options.mergers), warnings };
}
