/** A Shapefile's table, read by the `shapefile` package. */
import { isAscii } from "node:buffer";
import { createRequire } from "node:module";
import { InputError } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import { message } from "../../messages/message.js";
import { headOf, readSource, type Source, sourceBeside, vetPacking } from "../source.js";
import { eightBitEncoding, encodingOfCodePage } from "../text.js";
import { damaged, pastLimit } from "./shard.js";

const DELETED = 42;

/** Gets a row's attributes, or undefined for a row that is marked as deleted, and its number from 1. */
type RowReader<T> = (row: Record<string, unknown> | undefined, number: number) => T;

/** What `read` makes of each row. A municipality has a row for each island, all alike: only a run's first is read. */
export async function readDbf<T>(dbf: Source, read: RowReader<T>): Promise<T[]> {
  const head = await headOf(dbf);
  const [rowsAt, rowBytes] = head.length < 32 ? [0, 0] : [head.readUInt16LE(8), head.readUInt16LE(10)];
  if (rowsAt < 33 || rowsAt > dbf.size || rowBytes === 0) throw damaged(dbf.label, message("boundaries.badTable"));
  const stated = head.readUInt32LE(4);
  if (stated > LIMITS.features) throw pastLimit(dbf.label, "features");
  await vetPacking(dbf, LIMITS.textBytes);
  const bytes = readSource(dbf);
  const runs = runsOfRows(bytes.subarray(rowsAt, rowsAt + stated * rowBytes), rowBytes);
  const firsts = Buffer.concat([bytes.subarray(0, rowsAt), ...runs.map(({ row }) => row)]);
  // This build decodes with Node's own TextDecoder. The main one brings its own, which is ten times slower.
  const { openDbf }: typeof import("shapefile") = createRequire(import.meta.url)("shapefile/dist/shapefile.js");
  const encoding = encodingOf(dbf, firsts, rowsAt);
  const all: T[] = [];
  try {
    const table = await openDbf(firsts, { encoding });
    for (const { row, count } of runs) {
      const { done, value } = await table.read();
      if (done) break;
      const made = read(row[0] === DELETED ? undefined : (value ?? {}), all.length + 1);
      for (let copy = 0; copy < count; copy++) all.push(made);
    }
  } catch (error) {
    throw error instanceof InputError ? error : damaged(dbf.label, message("boundaries.badTable"));
  }
  return all;
}

/** What the .cpg says, and where there is none, as in older editions, what the names and values look like. */
function encodingOf(dbf: Source, table: Buffer, rowsAt: number): string {
  const names: Buffer[] = [];
  for (let at = 32; at + 32 < rowsAt; at += 32) names.push(table.subarray(at, at + 11));
  // A value that was cut to fit its field may end within a character, and so may a name: whole values tell first.
  const values = table.subarray(rowsAt);
  const text = isAscii(values) ? Buffer.concat(names) : values;
  const codePage = sourceBeside(dbf, ".cpg");
  const stated = codePage && encodingOfCodePage(readSource(codePage, LIMITS.lineBytes).toString("latin1"), text);
  return stated ?? eightBitEncoding(text);
}

function runsOfRows(rows: Buffer, rowBytes: number): { row: Buffer; count: number }[] {
  const runs: { row: Buffer; count: number }[] = [];
  for (let at = 0; at < rows.length; at += rowBytes) {
    const end = Math.min(at + rowBytes, rows.length);
    const last = runs.at(-1);
    if (last?.row.compare(rows, at, end) === 0) last.count++;
    else runs.push({ row: rows.subarray(at, end), count: 1 });
  }
  return runs;
}
