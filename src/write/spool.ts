/** Finished years wait in a nameless file, so that memory does not grow with their number. */
import { randomUUID } from "node:crypto";
import { closeSync, openSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import type { Grid, Range } from "../grid/grid.js";
import { sharedCopy } from "../population/shared.js";
import { readAt } from "../read/files.js";
import { quantityOf } from "../result/labels.js";
import { resultOf } from "../result/reader.js";
import {
  type CellFacts,
  type Contents,
  factsReader,
  type Label,
  type Result,
  TREND,
  type Unit,
} from "../result/result.js";
import { writeAll } from "./outputs.js";

/** A result whose numbers are still to come. The arrays are on shared memory. */
export interface ResultFrame extends Contents {
  readonly facts: CellFacts;
}

/** All that a worker needs to read a result that is being projected. It is cheap to send. */
export interface Spool {
  /** The info, quantities and scenarios as JSON, on shared memory. */
  readonly contents: Uint8Array;
  readonly grid: Grid;
  readonly facts: CellFacts;
  /** For each quantity. */
  readonly heldBy: Readonly<Record<string, Unit>>;
  /** By `spoolKey`: where in the file its rows start. A scenario has the trend's unless it is here. */
  readonly rows: Readonly<Record<string, number>>;
  readonly fd: number;
}

export const spoolKey = ({ quantity, scenario, year }: Required<Label>): string => `${quantity}/${year}/${scenario}`;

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

export function emptySpool({ info, quantities, scenarios, grid, facts }: ResultFrame, fd: number): Spool {
  const contents = sharedCopy(Uint8Array, Buffer.from(JSON.stringify({ info, quantities, scenarios })));
  return { contents, grid, facts, heldBy: {}, rows: {}, fd };
}

/** Writes a range of `values`, all of which have their place from `offset` on. */
export function spoolValues(
  { fd, offset, values }: { fd: number; offset: number; values: Float32Array },
  { from, to }: Range,
): void {
  writeAll(fd, values.subarray(from, to), offset + 4 * from);
}

export function readSpool({ contents: json, grid, facts, heldBy, rows, fd }: Spool): Result {
  const contents: Contents = { ...JSON.parse(Buffer.from(json).toString()), grid };
  return resultOf(contents, factsReader(facts), {
    heldBy: (quantity) => heldBy[quantity],
    rows(label, { from }, room) {
      const width = quantityOf(contents, label.quantity).columns.length;
      const start = rows[spoolKey(label)] ?? rows[spoolKey({ ...label, scenario: TREND })];
      const target = room();
      readAt(fd, target, start + 4 * from * width);
      return target;
    },
  });
}
