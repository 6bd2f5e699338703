/** What the shipped method makes of unusual places by 2050, from the five-year ages of 2020. Nothing here can be scored. */
import { join } from "node:path";
import { cellOf, type Grid } from "../../src/grid/grid.js";
import { keyOfCode } from "../../src/grid/mesh-code.js";
import type { Inputs } from "../../src/jobs/mesh/inputs.js";
import { forecasterFor } from "../../src/jobs/validate/back-test.js";
import { ELDERLY } from "../../src/mesh/methods/blend/terms.js";
import type { MethodName } from "../../src/mesh/methods/index.js";
import { type Forecast, peopleOfCell } from "../../src/mesh/score/forecast.js";
import { grouped } from "../../src/numbers.js";
import { sum } from "../../src/population/arithmetic.js";
import { figure } from "../../src/write/accuracy/figures.js";
import type { Pool } from "../../workers/pool.js";
import { readMlitRows } from "../fit/nara.js";
import { DEFAULTS } from "../fit/observations.js";
import { FILES, quiet } from "../fit/regions.js";
import type { Bench } from "./errors.js";
import { print } from "./print.js";

/** A cell's people in the classes `from…to`. */
type Ages = (cell: number, from?: number, to?: number) => number;

export interface Run {
  readonly grid: Grid;
  readonly first: Ages;
  readonly last: Ages;
}

export async function runTo2050(known: Inputs, method: MethodName, pool: Pool): Promise<Run> {
  const later = [{ ...known.censuses[0], year: 2050 }];
  const model = await forecasterFor({ known, later }, "actual", DEFAULTS, pool, { warn: quiet });
  const settings = DEFAULTS.trials.find((each) => each.method === method) ?? DEFAULTS.unchanged;
  const agesOf =
    (forecast: Forecast): Ages =>
    (cell, from = 0, to = forecast.classes) =>
      peopleOfCell(forecast, cell, 0, from, to) + peopleOfCell(forecast, cell, 1, from, to);
  const first = agesOf(await model.unchanged(settings, pool));
  let last = first;
  for await (const forecast of model.project(settings, pool)) last = agesOf(forecast);
  return { grid: model.region.grid, first, last };
}

const isOld = (ages: Ages, cell: number): boolean => ages(cell) > 0 && 2 * ages(cell, ELDERLY) >= ages(cell) - 1e-3;

/** The kinds of place are told by their ages in 2020. */
function figuresOf({ grid, first, last }: Run, ages: Ages): string[] {
  const cells = [...grid.keys.keys()];
  const mostly = (from: number, to?: number): number[] =>
    cells.filter((cell) => first(cell) >= 50 && 2 * first(cell, from, to) >= first(cell));
  const people = (some: readonly number[], from?: number, to?: number): number =>
    sum(some.map((cell) => ages(cell, from, to)));
  const withShare = (some: readonly number[], from: number, to?: number): string =>
    `${grouped(people(some))} (${figure((100 * people(some, from, to)) / people(some), 1)}%)`;
  const old = cells.filter((cell) => isOld(first, cell) && last(cell) > 0);
  return [
    grouped(cells.filter((cell) => isOld(ages, cell)).length),
    withShare(old, 0, 3),
    withShare(mostly(16), 16),
    withShare(mostly(3, 5), 3, 5),
    withShare([cellOf(grid, keyOfCode("513224741"))], ELDERLY),
  ];
}

export async function printLongRun({ folder, data, pool }: Bench): Promise<void> {
  const alone = { ...data.Hiroshima, censuses: [data.ages2020] };
  const withBroad = { ...alone, censuses: [data.Hiroshima.censuses[1], data.ages2020] };
  const runs: [string, Run][] = [
    ["2050, `blend`", await runTo2050(alone, "blend", pool)],
    ["2050, `blend` with 2015", await runTo2050(withBroad, "blend", pool)],
    ["2050, `cohort`", await runTo2050(alone, "cohort", pool)],
  ];
  print(
    "Hiroshima",
    [
      "",
      "Cells half 65+",
      "People of 2020's such cells (under 15)",
      "Care homes (80+)",
      "Dormitories (15–24)",
      "Naval base (65+)",
    ],
    [
      ["2020", ...figuresOf(runs[0][1], runs[0][1].first)],
      ...runs.map(([label, run]) => [label, ...figuresOf(run, run.last)]),
    ],
  );

  const mlit = (await readMlitRows(join(folder, FILES.mlitNara))).filter((row) => Number(row.PT0_2050) > 0);
  const nara = { ...data.Nara, censuses: [data.ages2020] };
  const [blend, cohort] = [await runTo2050(nara, "blend", pool), await runTo2050(nara, "cohort", pool)];
  const shared = mlit.filter((row) => blend.first(cellOf(blend.grid, keyOfCode(String(row.MESH_ID)))) > 0);
  const ours = (ages: Ages): string[] => {
    const cells = shared.map((row) => cellOf(blend.grid, keyOfCode(String(row.MESH_ID))));
    const share = sum(cells.map((cell) => ages(cell, ELDERLY))) / sum(cells.map((cell) => ages(cell)));
    return [grouped(cells.filter((cell) => isOld(ages, cell)).length), `${figure(100 * share, 1)}%`];
  };
  const theirs = (column: string): number => sum(shared.map((row) => Number(row[column])));
  print(
    `Nara, in the ${grouped(shared.length)} cells that have people in 2020 and MLIT's ages for 2050`,
    ["", "Cells half 65+", "People aged 65+"],
    [
      ["2020", ...ours(blend.first)],
      ["2050, `blend`", ...ours(blend.last)],
      ["2050, `cohort`", ...ours(cohort.last)],
      [
        "2050, MLIT",
        grouped(shared.filter((row) => 2 * Number(row.PTC_2050) >= Number(row.PT0_2050)).length),
        `${figure((100 * theirs("PTC_2050")) / theirs("PT0_2050"), 1)}%`,
      ],
    ],
  );
}
