/** Reads a job's towns: their outlines, their tables and the links between them. */

import { orRefusal, refusal, type Warn } from "../../errors.js";
import { ownerOf } from "../../read/boundaries/attributes.js";
import { findLayers, sourcesOfLayer } from "../../read/boundaries/layers.js";
import { splitYear } from "../../read/files.js";
import { tableFiles } from "../../read/sheets.js";
import { readTownLinks } from "../../read/towns/links.js";
import { readOutlines } from "../../read/towns/outlines.js";
import { readTownTables } from "../../read/towns/tables.js";
import type { TownSummary } from "../../towns/account.js";
import type { TownHistory } from "../../towns/history.js";
import { historiesOf } from "../../towns/municipalities.js";
import { townKey } from "../../towns/names.js";
import type { Outline } from "../../towns/outline.js";
import { withOutputs } from "../../write/outputs.js";
import { TABLE_OUTPUTS, writeTables } from "../../write/table.js";
import { reportTable } from "../../write/towns/report.js";

export interface TownOptions {
  /** Tables of people by town (町丁・字) as `PATH` or `YEAR=PATH`. A path is a file, zip, folder or glob. */
  readonly towns?: readonly string[];
  /** Outlines of towns, or of any other districts. */
  readonly townBoundaries?: readonly string[];
  /** A `from,to` table of towns that split, merged or were renamed. */
  readonly townLinks?: string;
  /** A .csv or .xlsx file for the list of towns that were joined or not matched. */
  readonly townReport?: string;
}

interface TownFile {
  readonly role: "towns" | "townBoundaries" | "townLinks";
  readonly path: string;
  readonly year?: number;
}

export interface Towns {
  readonly outlines: readonly Outline[];
  /** Empty where there are outlines only. */
  readonly histories: readonly TownHistory[];
  readonly files: readonly TownFile[];
  /** The outlines' paths, if they say their municipalities and so can serve as those too. */
  readonly boundaries: readonly string[];
}

/** Every file on disk that the options name. */
async function findTownFiles({
  towns = [],
  townBoundaries = [],
  townLinks,
  townReport,
}: TownOptions): Promise<TownFile[]> {
  if (towns.length > 0 && townBoundaries.length === 0) throw refusal("towns.needBoundaries");
  if (towns.length === 0 && (townLinks || townReport)) throw refusal("towns.needTables");
  const files: TownFile[] = [];
  for (const { year, path } of towns.map(splitYear))
    for (const file of await tableFiles([path])) files.push({ role: "towns", path: file, year });
  const sources = (await findLayers(townBoundaries)).flatMap(sourcesOfLayer);
  for (const path of new Set(sources.map(({ entry, name }) => entry?.archive ?? name)))
    files.push({ role: "townBoundaries", path });
  for (const path of await tableFiles([townLinks])) files.push({ role: "townLinks", path });
  return files;
}

/** Undefined where the options name none. */
export async function loadTowns(options: TownOptions, warn: Warn): Promise<Towns | undefined> {
  const { towns = [], townBoundaries = [], townLinks } = options;
  const files = await findTownFiles(options);
  if (files.length === 0) return undefined;
  const outlines = await readOutlines(townBoundaries, warn);
  const links = townLinks ? await readTownLinks(townLinks, warn) : [];
  const drawn = new Set(outlines.map(({ name }) => townKey(name)));
  const tables = await readTownTables(towns, warn, (name) => drawn.has(townKey(name)));
  const histories = tables.length > 0 ? historiesOf(outlines, tables, links, warn) : [];
  const owners = await orRefusal(() => outlines.map(({ attributes }) => ownerOf(attributes, "", 0).code));
  const areCoded = Array.isArray(owners) && outlines.every(({ code }, index) => code && code === owners[index]);
  return { outlines, histories, files, boundaries: areCoded ? townBoundaries : [] };
}

/** Runs a job, and writes its list of towns where the options ask for one. */
export function withTownReport<Summary extends { towns?: TownSummary }>(
  { townReport, force }: TownOptions & { force?: boolean },
  inputs: readonly string[],
  work: () => Promise<Summary>,
): Promise<Summary> {
  return withOutputs(townReport ? [townReport] : [], { extensions: TABLE_OUTPUTS, force, inputs }, async ([output]) => {
    const summary = await work();
    if (output && summary.towns) await writeTables(output, [reportTable(summary.towns)]);
    return summary;
  });
}
