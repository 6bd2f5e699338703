import { basename, resolve, sep } from "node:path";
import { rangesOf } from "../../grid/grid.js";
import { packageVersion } from "../../package.js";
import { type Header, joinOutlines, peopleSection } from "../../stored/layout.js";
import type { Output } from "../../write/outputs.js";
import { readSpool, type Spool } from "../../write/spool.js";
import { PAGE_BYTES, SectionWriter } from "../../write/stored/sections.js";
import type { InputFile } from "../mesh/inputs.js";
import { type Pool, runEach } from "../pool/pool.js";
import type { Geography } from "./geography.js";
import { withDraft } from "./streaming.js";

/** What a stored result records of the run that made it. */
export interface RunRecord {
  readonly inputs: readonly InputFile[];
  /** The options that would repeat the run, by their library names. */
  readonly settings: Readonly<Record<string, string | number>>;
  readonly warnings: readonly string[];
}

const COPY_BYTES = 256 * PAGE_BYTES;

export async function writeStored(
  { spool, ...record }: RunRecord & { readonly spool: Spool },
  geography: Geography,
  output: Output,
  pool: Pool,
): Promise<void> {
  const { info, grid } = readSpool(spool);
  const provenance = await provenanceOf(record, pool);
  await withDraft(output, async (fd) => {
    const writer = new SectionWriter(fd);
    for (const [name, array] of Object.entries(arraysOf(spool, geography))) writer.add(name, array);
    const yearBytes = 8 * info.classes * grid.keys.length;
    for (const [index, year] of info.years.entries()) {
      const section = writer.reserve(peopleSection(year), yearBytes);
      const copy = { fromFd: spool.fd, fromOffset: index * yearBytes, fd, section };
      await runEach(pool, "copyPages", copy, rangesOf(yearBytes, COPY_BYTES));
    }
    writer.finish({ info, provenance, perKm: grid.perKm });
  });
}

function arraysOf({ grid, facts }: Spool, { maskCells, masks, outlines }: Geography): Record<string, ArrayBufferView> {
  const { starts, indexes, shares } = facts.zones;
  const cells = grid.keys.length;
  const joined = joinOutlines(outlines);
  return {
    keys: grid.keys,
    imputed: facts.imputed.subarray(0, cells),
    land: facts.land.subarray(0, cells),
    zone_errors: facts.zoneErrors.subarray(0, cells),
    zone_starts: starts,
    zone_indexes: indexes.subarray(0, starts[cells]),
    zone_shares: shares.subarray(0, starts[cells]),
    mask_cells: maskCells,
    masks,
    outline_starts: joined.starts,
    outlines: joined.words,
  };
}

async function provenanceOf({ inputs, settings, warnings }: RunRecord, pool: Pool): Promise<Header["provenance"]> {
  const hashes = await pool.runAll(
    "hashFile",
    inputs.map(({ path }) => [path]),
  );
  return {
    program: `meshpop ${packageVersion()}`,
    inputs: inputs.map(({ role, path, year }, index) => ({ role, name: basename(path), year, ...hashes[index] })),
    settings: JSON.stringify(settings),
    warnings: warnings.map((warning) => withoutFolders(warning, inputs)),
  };
}

/** A result is passed on, and should not show its author's folders. */
function withoutFolders(text: string, inputs: readonly InputFile[]): string {
  const paths = inputs.flatMap(({ path }) => [resolve(path), path]).filter((path) => path.includes(sep));
  return paths.reduce((rest, path) => rest.replaceAll(path, () => basename(path)), text);
}
