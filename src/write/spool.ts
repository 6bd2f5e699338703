/** Finished years wait in a nameless file, so that memory does not grow with their number. */
import { randomUUID } from "node:crypto";
import { closeSync, openSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import type { Grid, Range } from "../grid/grid.js";
import { type CellFacts, peopleReader, type Result, type ResultInfo } from "../mesh/result.js";
import { sharedCopy } from "../population/shared.js";
import { readAt } from "../read/files.js";
import { writeAll } from "./outputs.js";

/** All that a worker needs to read a result. It is cheap to send. */
export interface Spool {
  readonly fd: number;
  /** The `ResultInfo` as JSON, on shared memory. */
  readonly info: Uint8Array;
  readonly grid: Grid;
  readonly facts: CellFacts;
  /** Set where the years are written as they are projected: it holds the current one, and the file stays empty. */
  readonly current?: Float32Array;
}

/** The file has no name from the start, so not even a kill leaves it behind. */
export async function withScratchFile<T>(folder: string, use: (fd: number) => Promise<T>): Promise<T> {
  const path = join(folder, `.meshpop-${randomUUID()}`);
  const fd = openSync(path, "wx+");
  try {
    unlinkSync(path);
    return await use(fd);
  } finally {
    closeSync(fd);
  }
}

export function withSpool<T>(
  folder: string,
  { info, ...cells }: Pick<Result, "info"> & Omit<Spool, "fd" | "info">,
  use: (spool: Spool) => Promise<T>,
): Promise<T> {
  const json = sharedCopy(Uint8Array, Buffer.from(JSON.stringify(info)));
  return withScratchFile(folder, (fd) => use({ fd, info: json, ...cells }));
}

export interface SpoolYear {
  readonly fd: number;
  /** The year's place among the result's years. */
  readonly index: number;
  readonly people: Float32Array;
  readonly width: number;
}

export function spoolCells({ fd, index, people, width }: SpoolYear, { from, to }: Range): void {
  writeAll(fd, people.subarray(from * width, to * width), 4 * (index * people.length + from * width));
}

export function readSpool({ fd, info: json, grid, facts, current }: Spool): Result {
  const info: ResultInfo = JSON.parse(Buffer.from(json).toString());
  const yearLength = 2 * info.classes * grid.keys.length;
  return {
    info,
    grid,
    facts: ({ from, to }) => ({
      imputed: facts.imputed.subarray(from, to),
      land: facts.land.subarray(from, to),
      zoneErrors: facts.zoneErrors.subarray(from, to),
      zones: { ...facts.zones, starts: facts.zones.starts.subarray(from, to + 1) },
    }),
    people: current
      ? (_, { from, to }) => current.subarray(2 * info.classes * from, 2 * info.classes * to)
      : peopleReader(info, (year, target, first) =>
          readAt(fd, target, 4 * (info.years.indexOf(year) * yearLength + first)),
        ),
  };
}
