/** Takes a projection's years as they are finished, and writes the outputs from them. */
import { dirname } from "node:path";
import { setImmediate } from "node:timers/promises";
import type { Pool } from "../../../workers/pool.js";
import { refusal } from "../../errors.js";
import { rangesOf } from "../../grid/grid.js";
import { heldYears } from "../../result/labels.js";
import type { Unit } from "../../result/result.js";
import {
  emptySpool,
  type ResultFrame,
  readSpool,
  type Spool,
  spoolKey,
  spoolValues,
  withScratchFile,
} from "../../write/spool.js";
import { writeProjection } from "../write-result.js";
import { checkContents, viewOf, type Writing, writeView } from "./view.js";
import type { RunRecord } from "./write-stored.js";

/** One five-year step of one scenario. What a scenario leaves out, a year or a quantity, is the same as the trend's. */
export interface ProjectedRows {
  readonly scenario: string;
  readonly year: number;
  /** For each quantity, on shared memory. A quantity is by cell in every year, or by part in every year. */
  readonly rows: Readonly<Record<string, { readonly by: Unit; readonly values: Float32Array }>>;
}

/** Takes the steps in order, the trend first in each year. The arrays are free again once it settles. */
export type Sink = (projected: ProjectedRows) => Promise<void>;

/** The values that one task writes to the spool. */
const SPOOLED_AT_ONCE = 1 << 20;

/** Runs `project`, which hands every step to the sink, the base year included. The outputs are whole when it settles. */
export function writeProjected<T>(
  frame: ResultFrame,
  record: RunRecord,
  writing: Writing,
  project: (sink: Sink) => Promise<T>,
): Promise<T> {
  checkContents(frame, writing.options);
  if (writing.options.by === "town" && !record.towns?.length) throw refusal("output.noTowns");
  if (writing.outputs.length === 0) return project(async () => {});
  // Beside the output, since the system's temporary folder may be memory.
  return withScratchFile(dirname(writing.outputs[0].draft), (fd) => {
    const empty = emptySpool(frame, fd);
    return takesYearsInTurn(frame, writing)
      ? writeInTurn(empty, writing, project)
      : writeAfterwards(empty, record, writing, project);
  });
}

/** True if the only output takes each step once and in order, so that none has to be kept. */
function takesYearsInTurn({ info, scenarios }: ResultFrame, { outputs, options }: Writing): boolean {
  const isLoneTable = outputs.length === 1 && outputs[0].extension === ".csv" && options.columns !== "mlit";
  // Change needs the first year, and so do the shares of towns.
  const looksBack = options.change || options.by === "town";
  return isLoneTable && !looksBack && scenarios.length === 1 && heldYears(info).join() === info.years.join();
}

/** The spool with one more step, which is written from byte `start` on. Also returns where it ends. */
async function spooled(
  spool: Spool,
  { scenario, year, rows: given }: ProjectedRows,
  start: number,
  pool: Pool,
): Promise<[Spool, number]> {
  const [heldBy, rows] = [{ ...spool.heldBy }, { ...spool.rows }];
  let offset = start;
  for (const [quantity, { by, values }] of Object.entries(given)) {
    heldBy[quantity] = by;
    rows[spoolKey({ quantity, scenario, year })] = offset;
    await pool.each(spoolValues, { fd: spool.fd, offset, values }, rangesOf(values.length, SPOOLED_AT_ONCE));
    offset += values.byteLength;
  }
  return [{ ...spool, heldBy, rows }, offset];
}

async function writeAfterwards<T>(
  empty: Spool,
  record: RunRecord,
  writing: Writing,
  project: (sink: Sink) => Promise<T>,
): Promise<T> {
  const result = readSpool(empty);
  // A sheet is refused before the work if it will be too long. Towns are known only afterwards.
  const sheets = writing.outputs.filter(({ extension }) => extension === ".xlsx");
  if (sheets.length > 0 && writing.options.by !== "town")
    await viewOf(result, result.info.years, {}, { ...writing, outputs: sheets });
  const held = heldYears(result.info);
  let [spool, end] = [empty, 0];
  const outcome = await project(async (step) => {
    if (held.includes(step.year)) [spool, end] = await spooled(spool, step, end, writing.pool);
  });
  await writeProjection({ ...record, spool }, writing);
  return outcome;
}

/**
 * A file takes one thread's bytes at a time, so a year is written while the next is projected. It waits in the spool,
 * in the place of the year before, where it takes none of the program's memory.
 */
async function writeInTurn<T>(empty: Spool, writing: Writing, project: (sink: Sink) => Promise<T>): Promise<T> {
  const { pool } = writing;
  const result = readSpool(empty);
  const view = await viewOf(result, result.info.years, {}, writing);
  let written = Promise.resolve();
  try {
    const outcome = await project(async (step) => {
      if (!view.years.includes(step.year)) return;
      await written;
      const [spool] = await spooled(empty, step, 0, pool);
      written = writeView(spool, { ...view, years: [step.year] }, writing, true);
      written.catch(() => {});
      // The pause lets the writer start its batch, which is then the one that the workers keep to.
      await (pool.threads > 1 ? setImmediate() : written);
    });
    await written;
    return outcome;
  } finally {
    await written.catch(() => {});
  }
}
