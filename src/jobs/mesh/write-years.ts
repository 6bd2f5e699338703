/** Runs a projection's years, and hands them to the writers. */
import { tmpdir } from "node:os";
import { dirname } from "node:path";
import { setImmediate } from "node:timers/promises";
import { rangesOf } from "../../grid/grid.js";
import type { CellFacts, Result } from "../../mesh/result.js";
import { shared } from "../../population/shared.js";
import { withSpool } from "../../write/spool.js";
import { rounded } from "../../write/table.js";
import { type Pool, runEach } from "../pool/pool.js";
import { type Projection, takesYearsInTurn, type Writing, writeProjection } from "../write-result.js";
import type { ProjectedYear } from "./steps.js";
import { copyInPool } from "./study.js";

export interface YearSummary extends Pick<ProjectedYear, "year" | "total" | "residual"> {
  /** Where its municipal totals came from: `census` in the base year, and `none` where nothing is raked. */
  readonly source: ProjectedYear["source"];
}

/** Cells that one task writes to the spool. */
const SPOOLED_AT_ONCE = 65_536;

type ReachYear = (year: number) => Promise<void>;

/** `count` is the number of years that the projection yields. */
export async function writeYears(
  projection: AsyncIterator<ProjectedYear>,
  count: number,
  result: Pick<Result, "info" | "grid"> & { facts: CellFacts },
  record: Omit<Projection, "spool">,
  writing: Writing,
): Promise<YearSummary[]> {
  const { options, outputs, pool } = writing;
  const { info, grid } = result;
  const years: YearSummary[] = [];
  const step = async (): Promise<Float32Array> => {
    options.onProgress?.("projecting", Math.max(0, years.length - 1) / count);
    const { people, year, total, source, residual }: ProjectedYear = (await projection.next()).value;
    years.push({ year, total: rounded(total), source, residual: rounded(residual, 6) });
    return people;
  };
  const people = await step();
  const reachYear = async (year: number): Promise<void> => {
    while (years.length < count && years[years.length - 1].year < year) await step();
  };
  // Beside the output, since the system's temporary folder may be memory.
  const folder = outputs.length > 0 ? dirname(outputs[0].draft) : tmpdir();
  if (takesYearsInTurn(writing)) {
    await withYearsInTurn(people, info.years, reachYear, pool, (current, turnTo) =>
      withSpool(folder, { ...result, current }, (spool) =>
        writeProjection({ spool, ...record }, { ...writing, reachYear: turnTo }),
      ),
    );
  } else {
    await withSpool(folder, result, async (spool) => {
      for (const [index, year] of outputs.length === 0 ? [] : info.years.entries()) {
        await reachYear(year);
        const ranges = rangesOf(grid.keys.length, SPOOLED_AT_ONCE);
        await runEach(pool, "spoolCells", { fd: spool.fd, index, people, width: 2 * info.classes }, ranges);
      }
      await reachYear(Infinity);
      await writeProjection({ spool, ...record }, writing);
    });
  }
  await reachYear(Infinity);
  return years;
}

/**
 * Gives `write` an array, and a way to turn it to each of `years`. A file takes one thread's bytes at a time, so with
 * several threads that array is a copy, and the next year is projected while it is written.
 */
async function withYearsInTurn(
  people: Float32Array,
  years: readonly number[],
  reachYear: ReachYear,
  pool: Pool,
  write: (current: Float32Array, turnTo: ReachYear) => Promise<void>,
): Promise<void> {
  if (pool.threads === 1) return write(people, reachYear);
  const current = shared(Float32Array, people.length);
  let ahead = reachYear(years[0]);
  ahead.catch(() => {});
  try {
    await write(current, async (year) => {
      await ahead;
      await copyInPool(people, current, pool);
      // After the writer has started its batch, which is then the one that the workers keep to.
      ahead = setImmediate().then(() => reachYear(years[years.indexOf(year) + 1] ?? Infinity));
      ahead.catch(() => {});
    });
  } finally {
    await ahead.catch(() => {});
  }
  await ahead;
}
