/** Several tables under one output name: the sheets of a workbook, or CSV files side by side. */
import { extname, join } from "node:path";
import { InputError } from "../../errors.js";
import { withOutputs } from "../outputs.js";
import { TABLE_OUTPUTS, type Table, writeTables } from "../table.js";

interface Target {
  readonly path: string;
  readonly tables: readonly Table[];
}

/** `a.csv` holds the first table, and `a-NAME.csv` each of the others. */
function targetsOf(path: string, tables: readonly Table[]): Target[] {
  if (extname(path).toLowerCase() !== ".csv") return [{ path, tables }];
  return tables.map((table, index) => ({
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
  tables: readonly Table[],
  { out = [], force }: { readonly out?: readonly string[]; readonly force?: boolean },
  inputs: readonly string[],
): Promise<string[]> {
  return writeTargets(
    out.flatMap((path) => targetsOf(path, tables)),
    force,
    inputs,
  );
}

/** One file for each table, in a folder. */
export function writeTableFolder(folder: string, tables: readonly Table[], force?: boolean): Promise<string[]> {
  if (TABLE_OUTPUTS.includes(extname(folder).toLowerCase())) {
    throw new InputError("The templates are several files.", "Name a folder for them.", { file: folder });
  }
  return writeTargets(
    tables.map((table) => ({ path: join(folder, `${table.name}.csv`), tables: [table] })),
    force,
  );
}
