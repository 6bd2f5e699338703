/** Several tables under one output name: the sheets of a workbook, or CSV files side by side. */

import { extname, join } from "node:path";
import { refusal } from "../../errors.js";
import type { Language } from "../../messages/language.js";
import { type PlainCode, speaker } from "../../messages/message.js";
import { withOutputs } from "../outputs.js";
import { TABLE_OUTPUTS, type Table, writeTables } from "../table.js";

interface Target {
  readonly path: string;
  readonly tables: readonly Table[];
}

export interface TableSet {
  readonly tables: readonly Table[];
  /** What a colleague needs to know to read the workbook. */
  readonly notes: readonly PlainCode[];
}

/** Only a workbook whose language is asked for gets that language's words, and a last sheet of notes. */
function sheetsOf({ tables, notes }: TableSet, lang?: Language): readonly Table[] {
  if (!lang) return tables;
  const say = speaker(lang);
  const noteSheet: Table = { name: "notes", columns: ["notes"], rows: notes.map((note) => [say(note)]) };
  return [...tables, ...(notes.length > 0 ? [noteSheet] : [])].map(({ name, columns, rows }) => ({
    name: say("estimate.sheet", { name }),
    columns: columns.map((column) => say("estimate.heading", { name: column })),
    rows: rows.map((row) => row.map((value) => (typeof value === "string" ? say("estimate.cell", { value }) : value))),
  }));
}

/** `a.csv` holds the first table, and `a-NAME.csv` each of the others. */
function targetsOf(path: string, set: TableSet, lang?: Language): Target[] {
  if (extname(path).toLowerCase() !== ".csv") return [{ path, tables: sheetsOf(set, lang) }];
  return set.tables.map((table, index) => ({
    path: index === 0 ? path : `${path.slice(0, -4)}-${table.name}${path.slice(-4)}`,
    tables: [table],
  }));
}

async function writeTargets(
  targets: readonly Target[],
  force?: boolean,
  inputs?: readonly string[],
): Promise<string[]> {
  const paths = targets.map(({ path }) => path);
  await withOutputs(paths, { extensions: TABLE_OUTPUTS, force, inputs }, async (outputs) => {
    for (const [index, output] of outputs.entries()) await writeTables(output, targets[index].tables);
  });
  return paths;
}

/** Writes all the files or none, and returns their names. */
export function writeTableSet(
  set: TableSet,
  { out = [], force, lang }: { readonly out?: readonly string[]; readonly force?: boolean; readonly lang?: Language },
  inputs: readonly string[],
): Promise<string[]> {
  return writeTargets(
    out.flatMap((path) => targetsOf(path, set, lang)),
    force,
    inputs,
  );
}

/** One file for each table, in a folder. */
export function writeTableFolder(folder: string, tables: readonly Table[], force?: boolean): Promise<string[]> {
  if (TABLE_OUTPUTS.includes(extname(folder).toLowerCase())) {
    throw refusal("estimate.templateFolder", { file: folder });
  }
  return writeTargets(
    tables.map((table) => ({ path: join(folder, `${table.name}.csv`), tables: [table] })),
    force,
  );
}
