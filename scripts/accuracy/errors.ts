/** The tables of errors. `blend` has coefficients that were fitted without the scored places, unless a row says otherwise. */
import { join } from "node:path";
import { findInputs, loadInputs } from "../../src/jobs/mesh/inputs.js";
import { otherTrials } from "../../src/jobs/validate/others.js";
import { COEFFICIENTS } from "../../src/mesh/methods/blend/coefficients.js";
import { METHOD_NAMES } from "../../src/mesh/methods/index.js";
import { totalOfCell } from "../../src/mesh/score/forecast.js";
import { type Score, trialOf } from "../../src/mesh/score/score.js";
import type { Study } from "../../src/mesh/study.js";
import { ratio } from "../../src/population/arithmetic.js";
import { readProjection } from "../../src/read/projections/read.js";
import { figure } from "../../src/write/accuracy/figures.js";
import type { Pool } from "../../workers/pool.js";
import { type Case, caseOf, type Detail } from "../fit/cases.js";
import { type Fits, FOLDS, type Outcome, outcomesOf } from "../fit/folds.js";
import { DEFAULTS } from "../fit/observations.js";
import { FILES, filesOf, quiet, type RealData } from "../fit/regions.js";
import { figures, print } from "./print.js";

export interface Bench {
  readonly folder: string;
  readonly data: RealData;
  readonly fits: Fits;
  readonly pool: Pool;
}

export const SHIPPED = FOLDS.map(() => COEFFICIENTS);

export function scoreOf({ method, forecast, truth }: Outcome): Score {
  return trialOf({ ...DEFAULTS.unchanged, method, controls: forecast.controls }, forecast, truth).score;
}

/** Doing nothing: the base census against the same truth. */
function unchanged(outcome: Outcome): Outcome {
  return { ...outcome, forecast: { ...outcome.forecast, people: outcome.study.base.people } };
}

/** For each method, and for `blend` as shipped and doing nothing: the outcomes of all the cases. */
async function byMethod({ fits, pool }: Bench, cases: readonly Case[]): Promise<[string, Outcome[]][]> {
  const [all, shipped]: Outcome[][] = [[], []];
  for (const own of cases) {
    all.push(...(await outcomesOf(own, METHOD_NAMES, fits.without, pool)));
    shipped.push(...(await outcomesOf(own, ["blend"], SHIPPED, pool)));
  }
  const of = (name: string): Outcome[] => all.filter(({ method }) => method === name);
  return [
    ...METHOD_NAMES.map((name): [string, Outcome[]] => [`\`${name}\``, of(name)]),
    ["unchanged", of("share").map(unchanged)],
    ["`blend` as shipped, in sample", shipped],
  ];
}

const ofFiveYears = ({ wape, wapeFiveYear, wapeElderly }: Score): string => figures([wape, wapeFiveYear, wapeElderly]);
const ofBroad = ({ wape, wape3x3, wapeDistrict, wapeAge }: Score): string =>
  figures([wape, wape3x3, wapeDistrict, wapeAge]);

export async function printYokohama(bench: Bench): Promise<void> {
  const { data, fits, pool } = bench;
  const rows = await byMethod(bench, [caseOf(data, "Yokohama", 2005)]);
  const details: [string, Detail][] = [
    ["`blend`, broad ages in 2000", { earlier: "broad" }],
    ["`blend`, 2005 alone", { earlier: "none" }],
    ["`blend`, broad ages in both", { base: "broad", earlier: "broad" }],
  ];
  for (const [label, detail] of details)
    rows.push([label, await outcomesOf(caseOf(data, "Yokohama", 2005, detail), ["blend"], fits.without, pool)]);
  print(
    "Yokohama from 2000 and 2005: totals / sex × five-year age / 65+",
    ["", "2010", "2015", "2020"],
    rows.map(([label, outcomes]) => [label, ...outcomes.map(scoreOf).map(ofFiveYears)]),
  );
}

export async function printMeshes(bench: Bench): Promise<void> {
  const { data, fits, pool } = bench;
  const regions = ["Hiroshima", "Fuji"] as const;
  const cases = regions.map((region) => caseOf(data, region, 2015));
  const rows = await byMethod(bench, cases);
  const inBoth = async (label: string, run: (own: Case) => Promise<Outcome[]>): Promise<void> =>
    void rows.push([label, [...(await run(cases[0])), ...(await run(cases[1]))]]);
  for (const method of ["blend", "paper"] as const)
    await inBoth(`\`${method}\`, projected totals`, (own) =>
      outcomesOf(own, [method], fits.without, pool, "projected"),
    );
  await inBoth("`blend`, 2015 alone", ({ region }) =>
    outcomesOf(caseOf(data, region, 2015, { earlier: "none" }), ["blend"], fits.without, pool),
  );
  print(
    "2020 from 2010 and 2015: cells / 3×3 blocks / 5 km squares / sex × broad age",
    ["", ...regions],
    rows.map(([label, outcomes]) => [label, ...outcomes.map(scoreOf).map(ofBroad)]),
  );

  const [blend, paper] = rows.map(([, outcomes]) => outcomes.map(scoreOf));
  const inBothRegions = (errors: (score: Score) => readonly { wape: number | null }[], at: number): string[] =>
    regions.map((_, region) =>
      figures(
        [blend, paper].map((scores) => errors(scores[region])[at].wape),
        1,
      ),
    );
  print(
    "By size and age: blend / paper",
    ["", ...regions],
    [
      ...blend[0].bySize.map(({ size }, at) => [`${size} people`, ...inBothRegions(({ bySize }) => bySize, at)]),
      ...blend[0].byAge.map(({ age }, at) => [`Ages ${age}`, ...inBothRegions(({ byAge }) => byAge, at)]),
    ],
  );

  const nara = await outcomesOf(caseOf(data, "Nara", 2015), ["blend", "cohort", "share"], fits.without, pool);
  print(
    "Nara, 2020 from the five-year ages of 2015",
    ["", "cells / sex × five-year age / 65+"],
    nara.map((outcome) => [`\`${outcome.method}\``, ofFiveYears(scoreOf(outcome))]),
  );
}

/** Both are held to IPSS's projection of 2018, and neither knew anything of 2020. */
export async function printMlit({ folder, data, fits, pool }: Bench): Promise<void> {
  const files = filesOf(folder, "Hiroshima");
  const options = { ...files, municipal: [...files.municipal, `2020=${join(folder, FILES.ipss2018)}`] };
  const Hiroshima = await loadInputs(await findInputs(options), options, pool, quiet);
  const own = caseOf({ ...data, Hiroshima }, "Hiroshima", 2015);
  const [[leftOut], [shipped]] = [
    await outcomesOf(own, ["blend"], fits.without, pool),
    await outcomesOf(own, ["blend"], SHIPPED, pool),
  ];
  const [{ score: mlit }] = otherTrials(
    [await readProjection(join(folder, FILES.mlit), 2015, [2020], quiet)],
    leftOut.truth,
    2015,
    quiet,
  );
  const rows = { MLIT: mlit, "`blend`": scoreOf(leftOut), "`blend` as shipped, in sample": scoreOf(shipped) };
  print(
    "Hiroshima in 2020, held to IPSS's totals of 2018",
    ["", "cells / 3×3 blocks / 5 km squares", "cells, under MLIT by"],
    Object.entries(rows).map(([label, { wape, wape3x3, wapeDistrict }]) => [
      label,
      figures([wape, wape3x3, wapeDistrict]),
      `${figure(100 * (1 - Number(wape) / Number(mlit.wape)), 1)}%`,
    ]),
  );
}

/** By cell: the base year's households, times the change in its people. */
function atConstantSize({ study, forecast }: Outcome): Study["households"] {
  const base = { ...forecast, people: study.base.people };
  const { kinds, values } = study.households as NonNullable<Study["households"]>;
  const changeOf = (cell: number): number => ratio(totalOfCell(forecast, cell), totalOfCell(base, cell));
  return { kinds, values: values.map((count, at) => count * changeOf(Math.floor(at / kinds.length))) };
}

export async function printHouseholds({ data, fits, pool }: Bench): Promise<void> {
  const regions = ["Hiroshima", "Fuji"] as const;
  const scores: Score[][] = [];
  const asShipped: string[] = [];
  for (const region of regions) {
    const [outcome] = await outcomesOf(caseOf(data, region, 2015), ["blend"], fits.without, pool);
    const [shipped] = await outcomesOf(caseOf(data, region, 2015), ["blend"], SHIPPED, pool);
    asShipped.push(figure(scoreOf(shipped).wapeHouseholds));
    const { study, forecast } = outcome;
    const firstRows = study.firstRows.map((_, cell) => cell);
    const before = { ...forecast, firstRows, households: study.households };
    const sameSize = { ...before, households: atConstantSize(outcome) };
    scores.push([forecast, before, sameSize].map((each) => scoreOf({ ...outcome, forecast: each })));
  }
  print(
    "Households of 2020 from 2010 and 2015: projected / unchanged / constant size / bias of the projected",
    ["", ...regions],
    [
      ...scores[0][0].byHouseholdType.map(({ type }, at) => [
        `\`${type}\``,
        ...scores.map((both) =>
          figures([...both.map((each) => each.byHouseholdType[at].wape), both[0].byHouseholdType[at].bias]),
        ),
      ]),
      ["`households` as shipped, in sample", ...asShipped],
      ["In the 80% interval", ...scores.map(([own]) => figure(own.coverageHouseholds, 0))],
    ],
  );
}
