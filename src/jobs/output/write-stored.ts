/** Writes a projection as a .meshpop file. */
import { basename } from "node:path";
import { type Pool, runEach } from "../../../workers/pool.js";
import { rangesOf } from "../../grid/grid.js";
import type { Message } from "../../messages/message.js";
import { packageVersion } from "../../package.js";
import { sharedCopy } from "../../population/shared.js";
import type { Districts } from "../../result/districts.js";
import { heldYears, quantityOf } from "../../result/labels.js";
import { type Result, TREND, type Zone } from "../../result/result.js";
import { type Header, joinOutlines, rowSections } from "../../stored/layout.js";
import { packedWords } from "../../stored/packed.js";
import { storedWarnings } from "../../stored/warnings.js";
import type { Outline } from "../../towns/outline.js";
import { type ResultSource, resultAt } from "../../write/source.js";
import { ROWS_AT_ONCE, type Rows } from "../../write/stored/rows.js";
import { SectionWriter } from "../../write/stored/sections.js";
import { packDistrict } from "../../write/stored/simplify.js";
import { type Boundaries, type Geography, traceGeography } from "./geography.js";

/** What a stored result records of the run that made it. */
export interface RunRecord {
  readonly inputs: readonly { readonly role: string; readonly path: string; readonly year?: number }[];
  /** The options that would repeat the run, by their library names. */
  readonly settings: Readonly<Record<string, string | number>>;
  readonly warnings: readonly (Message | string)[];
  readonly boundaries: Boundaries;
  /** The towns or other districts whose boundaries were given. */
  readonly towns?: readonly Outline[];
}

/** Zones that `keepsZone` does not pass are stored as one, beyond the boundaries. */
export async function writeStored(
  source: ResultSource,
  record: RunRecord & { readonly districts?: Districts },
  keepsZone: (zone: number) => boolean,
  fd: number,
  pool: Pool,
): Promise<void> {
  const result = await resultAt(source);
  const { info, grid, scenarios } = result;
  const { zones, placeOf } = keptZones(result, keepsZone);
  const provenance = await provenanceOf(record, pool);
  const geography = await traceGeography(result, zones, record.boundaries, pool);
  const writer = new SectionWriter(fd);
  const arrays = { ...arraysOf(result, placeOf, geography), ...(record.districts && districtArrays(record.districts)) };
  for (const [name, array] of Object.entries(arrays)) writer.add(name, array);
  for (const { name: quantity } of result.quantities) {
    for (const year of heldYears(info))
      for (const scenario of scenarios)
        await addRows(writer, result, { source, label: { quantity, scenario, year } }, pool);
  }
  const quantities = result.quantities.map((quantity) => ({
    ...quantity,
    byPart: result.heldBy(quantity.name) === "part",
  }));
  writer.finish({ info: { ...info, zones }, provenance, perKm: grid.perKm, quantities, scenarios });
}

function keptZones(result: Result, keepsZone: (zone: number) => boolean): { zones: Zone[]; placeOf: number[] } {
  const isKept = result.info.zones.map(({ beyond }, zone) => !beyond && keepsZone(zone));
  const zones = result.info.zones.filter((_, zone) => isKept[zone]);
  let next = 0;
  const placeOf = isKept.map((kept) => (kept ? next++ : zones.length));
  const { indexes, starts } = result.parts();
  if (indexes.subarray(0, starts[result.grid.keys.length]).some((zone) => !isKept[zone]))
    zones.push({ code: "", name: "", beyond: true });
  return { zones, placeOf };
}

/** A scenario gets only the rows in which it differs from the trend. */
async function addRows(writer: SectionWriter, result: Result, rows: Rows, pool: Pool): Promise<void> {
  const { quantity, scenario } = rows.label;
  const names = rowSections(result, rows.label);
  const cells = result.grid.keys.length;
  const units = result.heldBy(quantity) === "cell" ? cells : result.parts().starts[cells];
  let changed: Int32Array | undefined;
  if (scenario !== TREND) {
    const found = await runEach(pool, "changedRows", rows, rangesOf(units, ROWS_AT_ONCE));
    changed = sharedCopy(
      Int32Array,
      found.flatMap((piece) => [...piece]),
    );
    writer.add(names.changed, changed);
  }
  const count = changed?.length ?? units;
  const section = writer.reserve(names.values, 4 * packedWords(count * quantityOf(result, quantity).columns.length));
  const pieces = await runEach(
    pool,
    "packRows",
    { ...rows, changed, fd: writer.fd, section },
    rangesOf(count, ROWS_AT_ONCE),
  );
  const exceptions = [pieces.flatMap(({ places }) => places), pieces.flatMap(({ bits }) => bits)];
  writer.add(names.exceptions, Int32Array.from(exceptions.flat()));
}

type Arrays = Record<string, ArrayBufferView>;

function arraysOf(result: Result, placeOf: readonly number[], { maskCells, masks, outlines }: Geography): Arrays {
  const cells = result.grid.keys.length;
  const { imputed, land, zoneErrors } = result.facts({ from: 0, to: cells });
  const { starts, indexes, shares } = result.parts();
  const joined = joinOutlines(outlines);
  return {
    keys: result.grid.keys,
    imputed,
    land,
    zone_errors: zoneErrors,
    zone_starts: starts,
    zone_indexes: indexes.subarray(0, starts[cells]).map((zone) => placeOf[zone]),
    zone_shares: shares.subarray(0, starts[cells]),
    mask_cells: maskCells,
    masks,
    outline_starts: joined.starts,
    outlines: joined.words,
  };
}

function districtArrays({ list, weights }: Districts): Arrays {
  const joined = joinOutlines(list.map(({ shape }) => packDistrict(shape)));
  return {
    districts: Buffer.from(
      JSON.stringify(list.map(({ key, name, code, attributes }) => ({ key, name, code, attributes }))),
    ),
    district_starts: weights.starts,
    district_parts: weights.indexes,
    district_shares: weights.shares,
    district_outline_starts: joined.starts,
    district_outlines: joined.words,
  };
}

async function provenanceOf({ inputs, settings, warnings }: RunRecord, pool: Pool): Promise<Header["provenance"]> {
  const paths = inputs.map(({ path }) => path);
  const hashes = await pool.runAll(
    "hashFile",
    paths.map((path) => [path]),
  );
  return {
    program: `meshpop ${packageVersion()}`,
    inputs: inputs.map(({ role, path, year }, index) => ({ role, name: basename(path), year, ...hashes[index] })),
    settings: JSON.stringify(settings),
    ...storedWarnings(warnings, paths),
  };
}
