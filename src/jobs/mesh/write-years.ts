/** Runs a projection's years, and hands them to the writers. */
import { tmpdir } from "node:os";
import { dirname } from "node:path";
import { rangesOf } from "../../grid/grid.js";
import type { CellFacts, Result } from "../../mesh/result.js";
import { withSpool } from "../../write/spool.js";
import { rounded } from "../../write/table.js";
import { runEach } from "../pool/pool.js";
import { type Projection, takesYearsInTurn, type Writing, writeProjection } from "../write-result.js";
import type { ProjectedYear } from "./steps.js";

export interface YearSummary extends Pick<ProjectedYear, "year" | "total" | "residual"> {
  /** Where its municipal totals came from: `census` in the base year, and `none` where nothing is raked. */
  readonly source: ProjectedYear["source"];
}

/** Cells that one task writes to the spool. */
const SPOOLED_AT_ONCE = 65_536;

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
  const inTurn = takesYearsInTurn(writing);
  // Beside the output, since the system's temporary folder may be memory.
  const folder = outputs.length > 0 ? dirname(outputs[0].draft) : tmpdir();
  await withSpool(folder, { ...result, current: inTurn ? people : undefined }, async (spool) => {
    for (const [index, year] of inTurn || outputs.length === 0 ? [] : info.years.entries()) {
      await reachYear(year);
      const ranges = rangesOf(grid.keys.length, SPOOLED_AT_ONCE);
      await runEach(pool, "spoolCells", { fd: spool.fd, index, people, width: 2 * info.classes }, ranges);
    }
    if (!inTurn) await reachYear(Infinity);
    await writeProjection({ spool, ...record }, { ...writing, reachYear });
  });
  await reachYear(Infinity);
  return years;
}
