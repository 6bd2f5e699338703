/** The tables of intervals, emptied cells and old places. */
import { ELDERLY } from "../../src/mesh/methods/blend/terms.js";
import { peopleOfCell, totalOfCell } from "../../src/mesh/score/forecast.js";
import type { Score } from "../../src/mesh/score/score.js";
import { grouped } from "../../src/numbers.js";
import { SEXES } from "../../src/population/ages.js";
import { ratio, sum } from "../../src/population/arithmetic.js";
import { type Calibration, errorModelOf } from "../../src/result/intervals.js";
import { figure } from "../../src/write/accuracy/figures.js";
import { calibratingOutcomes } from "../fit/blend.js";
import { calibrate, kindOf } from "../fit/calibrate.js";
import { caseOf } from "../fit/cases.js";
import { FOLDS, foldOf, type Outcome, outcomesOf } from "../fit/folds.js";
import { type Bench, SHIPPED, scoreOf } from "./errors.js";
import { figures, print } from "./print.js";

function labelOf({ region, study, truth }: Outcome): string {
  const size = region === "Hiroshima" && study.grid.perKm === 1 ? " at 1 km" : "";
  return `${region}${size}, ${truth.year} from ${study.earlier ? `${study.baseYear - 5} and ` : ""}${study.baseYear}`;
}

/** Scores each fold's cells by the intervals that were fitted without them. */
function scoresLeftOut(outcome: Outcome, calibrations: readonly Calibration[]): Score[] {
  const { truth, region, forecast } = outcome;
  const folds = truth.zones.map(({ code }) => foldOf(region, code));
  return [...new Set(folds)].map((fold) => {
    const errorModel = errorModelOf(kindOf(outcome), 2, truth.grid.perKm, calibrations[fold]);
    const isIn = (cell: number): boolean => folds[truth.zoneOfCell[cell]] === fold;
    const only = (people: Float64Array): Float64Array => people.map((count, cell) => (isIn(cell) ? count : 0));
    const sources = truth.sources.map((source, cell) => (isIn(cell) ? source : -1));
    const own = { ...truth, sources, base: only(truth.base), actual: only(truth.actual) };
    return scoreOf({ ...outcome, truth: own, forecast: { ...forecast, errorModel } });
  });
}

/** Over some of the size classes, in all the scores. */
function coverageOf(scores: readonly Score[], from: number, to = from + 1): number {
  const sizes = scores.flatMap(({ bySize }) => bySize.slice(from, to));
  return ratio(
    sum(sizes.map(({ cells, coverage }) => cells * (coverage ?? 0))),
    sum(sizes.map(({ cells }) => cells)),
    NaN,
  );
}

export async function printIntervals({ data, fits, pool }: Bench): Promise<void> {
  const outcomes = await calibratingOutcomes(data, fits, pool);
  const calibrations = FOLDS.map((fold) => calibrate(outcomes, data.ages2020, fold));
  const scored = outcomes.map((outcome) => ({ outcome, scores: scoresLeftOut(outcome, calibrations) }));
  const ofBlend = scored.filter(({ outcome }) => outcome.method === "blend");
  const meshes = ofBlend.filter(({ outcome }) => outcome.region !== "Yokohama");
  print(
    "Per cent of cells in blend's interval, all left out; and as shipped",
    ["", "10 or more", "under 10", "10–99", "100–999", "1,000 or more", "3×3 / 5 km", "as shipped"],
    ofBlend.map(({ outcome, scores }) => {
      const isMesh = outcome.region !== "Yokohama";
      return [
        labelOf(outcome),
        figure(coverageOf(scores, 1, 4), 0),
        ...[0, 1, 2, 3].map((size) => (isMesh || size > 1 ? figure(coverageOf(scores, size), 0) : "-")),
        isMesh ? figures([scores[0].coverage3x3, scores[0].coverageDistrict], 0) : "-",
        figure(scoreOf(outcome).coverage, 0),
      ];
    }),
  );
  const others = scored
    .filter(({ outcome }) => outcome.method !== "blend")
    .map(({ scores }) => coverageOf(scores, 1, 4));
  console.log(`The other methods hold ${figure(Math.min(...others), 0)}% to ${figure(Math.max(...others), 0)}%.\n`);
  print(
    "Emptied cells",
    ["", "actual", "expected", "as shipped"],
    meshes.map(({ outcome, scores: [{ emptied }] }) => [
      labelOf(outcome),
      ...[emptied?.actual, emptied?.expected, scoreOf(outcome).emptied?.expected].map((count) => grouped(count ?? NaN)),
    ]),
  );
}

/** Over the cells that were half 65+ in the base, and whose ages neither census suppressed. */
function childrenOfOldPlaces({ study, forecast, truth }: Outcome): {
  cells: number;
  projected: number;
  actual: number;
} {
  const { starts, bands, totals } = truth.published;
  const base = { ...forecast, people: study.base.people };
  const found = { cells: 0, projected: 0, actual: 0 };
  for (const [cell, source] of truth.sources.entries()) {
    if (truth.base[cell] === 0 || study.imputed[source] || !truth.hasAges[cell]) continue;
    const elderly = sum(SEXES.map((sex) => peopleOfCell(base, source, sex, ELDERLY, study.classes)));
    if (2 * elderly < totalOfCell(base, source) - 1e-3) continue;
    found.cells++;
    for (const sex of SEXES) {
      const first = (2 * cell + sex) * starts.length;
      found.projected += peopleOfCell(forecast, source, sex, 0, 3);
      found.actual +=
        totals[2 * cell + sex] *
        ratio(sum(bands, first, first + starts.indexOf(3)), sum(bands, first, first + starts.length));
    }
  }
  return found;
}

export async function printOldPlaces({ data, fits, pool }: Bench): Promise<void> {
  const rows = [];
  for (const region of ["Hiroshima", "Fuji", "Nara"] as const) {
    const own = caseOf(data, region, 2015);
    const outcomes = [
      ...(await outcomesOf(own, ["blend", "cohort"], fits.without, pool)),
      ...(await outcomesOf(own, ["blend"], SHIPPED, pool)),
    ];
    const counts = outcomes.map(childrenOfOldPlaces);
    rows.push([
      region,
      grouped(counts[0].cells),
      grouped(counts[0].actual),
      ...counts.map(({ projected, actual }) => `${figure(100 * (projected / actual - 1), 1)}%`),
    ]);
  }
  print(
    "Children of 2020 in cells that were half 65+ in 2015",
    ["", "cells", "census", "`blend`", "`cohort`", "`blend` as shipped"],
    rows,
  );
}
