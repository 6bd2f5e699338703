/**
 * Fits src/mesh/base/split-coefficients.ts on the five-year ages of the 2020 mesh, and scores the split on Hiroshima.
 * Within each published band, a cell's people are a multinomial draw from the tilted municipal profile.
 */
import { writeFileSync } from "node:fs";
import { cellOf } from "../../src/grid/grid.js";
import { codeOfKey } from "../../src/grid/mesh-code.js";
import { readSigns, SIGN_BANDS, SIGN_COUNT, splitBand } from "../../src/mesh/base/split.js";
import { byCell } from "../../src/mesh/study.js";
import { mainZone, ZoneMix } from "../../src/mesh/weights.js";
import { packageFile } from "../../src/package.js";
import { sum } from "../../src/population/arithmetic.js";
import { sharedFile } from "../bench/workbench.js";
import { JAPAN_2020, LEFT_OUT, type Loaded, loadCensus, loadJapan } from "./census.js";

const LEAST_PEOPLE = 30;
const ROUNDS = 12;
/** Keeps a sign that is rare from getting a wild coefficient. */
const RIDGE = 30;

interface Example {
  readonly signs: Float64Array;
  readonly profile: Float64Array;
  readonly people: Float64Array;
}

function examplesOf({ study, isOwn }: Loaded): Example[] {
  const { classes, weights, zones, base } = study;
  const profiles = new ZoneMix(weights.byCell, study.profiles, 2 * classes);
  return [...study.grid.keys.keys()].flatMap((cell) => {
    const people = Float64Array.from(base.people.subarray(2 * classes * cell, 2 * classes * (cell + 1)));
    const prefecture = zones[mainZone(weights.byCell, cell)].code.slice(0, 2);
    if (!isOwn(cell) || sum(people) < LEAST_PEOPLE || LEFT_OUT.includes(prefecture)) return [];
    const [profile, signs] = [profiles.of(cell).slice(), new Float64Array(SIGN_COUNT)];
    readSigns(people, profile, signs);
    return [{ signs, profile, people }];
  });
}

/** Newton's method on each class in turn, with each cell's band held to its sum. */
function fitBand(examples: readonly Example[], from: number, to: number, coefficients: number[][]): void {
  const [pattern, expected] = [0, 1].map(() => new Float64Array(to));
  for (let round = 0; round < ROUNDS && to - from > 1; round++) {
    const gradients = coefficients.map((own) => own.map((value) => -RIDGE * value));
    const curvatures = coefficients.map(() => new Float64Array(SIGN_COUNT ** 2));
    for (const { signs, profile, people } of examples) {
      for (let index = from; index < to; index++) {
        let tilt = 0;
        for (let sign = 0; sign < SIGN_COUNT; sign++) tilt += coefficients[index][sign] * signs[sign];
        pattern[index] = profile[index] * Math.exp(tilt);
      }
      splitBand(sum(people, from, to), pattern, from, to, expected);
      for (let index = from; index < to; index++) {
        for (let sign = 0; sign < SIGN_COUNT; sign++) {
          if (signs[sign] === 0) continue;
          gradients[index][sign] += (people[index] - expected[index]) * signs[sign];
          const weight = expected[index] * signs[sign];
          for (let other = 0; other <= sign; other++)
            curvatures[index][sign * SIGN_COUNT + other] += weight * signs[other];
        }
      }
    }
    for (let index = from; index < to; index++) {
      const step = solve(curvatures[index], gradients[index]);
      coefficients[index] = coefficients[index].map((value, sign) => value + (round < 3 ? 0.5 : 1) * step[sign]);
    }
  }
}

/** Gauss and Seidel's iteration, on a symmetric matrix of which the lower half is given, with the ridge added. */
function solve(lower: Float64Array, right: readonly number[]): number[] {
  const values = right.map(() => 0);
  const at = (a: number, b: number): number =>
    lower[Math.max(a, b) * SIGN_COUNT + Math.min(a, b)] + (a === b ? RIDGE : 0);
  for (let pass = 0; pass < 2000; pass++)
    for (const row of values.keys())
      values[row] += (right[row] - sum(values.map((value, column) => at(row, column) * value))) / at(row, row);
  return values;
}

export async function fitSplit(): Promise<void> {
  const loaded = await loadJapan();
  const { classes } = loaded.study;
  const examples = examplesOf(loaded);
  const coefficients = Array.from({ length: 2 * classes }, () => new Array<number>(SIGN_COUNT).fill(0));
  for (const first of [0, classes])
    for (const [band, from] of SIGN_BANDS.entries())
      fitBand(examples, first + from, first + (SIGN_BANDS[band + 1] ?? classes), coefficients);
  const rows = (first: number): string =>
    coefficients
      .slice(first, first + classes)
      .map((row) => `    [${row.map((value) => Number(value.toFixed(2)) + 0).join(", ")}],\n`)
      .join("");
  writeFileSync(
    packageFile("src/mesh/base/split-coefficients.ts"),
    `/**
 * Written by scripts/fit/split.ts, from ${examples.length} cells of the 2020 census outside the prefectures ${LEFT_OUT.join(", ")}.
 * Men and then women; a row for each class from 0–4 up, and a column for each sign of split.ts.
 */
export const SPLIT_COEFFICIENTS = [\n  [\n${rows(0)}  ],\n  [\n${rows(classes)}  ],\n];\n`,
  );
}

/** Hiroshima's broad bands of 2020, split, against its real five-year ages, where neither table suppresses them. */
export async function scoreSplit(): Promise<void> {
  const boundaries = [sharedFile("data/hiroshima-500m/N03_34.zip")];
  const municipal = [sharedFile("data/municipal-2010-2020.csv")];
  const truth = await loadCensus({ mesh: [JAPAN_2020], boundaries, municipal }, "share");
  for (const method of ["share", "blend"] as const) {
    const { study, isOwn } = await loadCensus(
      { mesh: [`2020=${sharedFile("data/hiroshima-500m/2020")}`], boundaries, municipal },
      method,
    );
    const [people, width] = [byCell(study, study.base.people), 2 * study.classes];
    let [missed, all, cells, navalBase] = [0, 0, 0, ""];
    for (const [cell, key] of study.grid.keys.entries()) {
      const other = cellOf(truth.study.grid, key);
      const [ours, real] = [
        people.subarray(cell * width, (cell + 1) * width),
        truth.study.base.people.subarray(other * width, (other + 1) * width),
      ];
      if (other < 0 || !isOwn(cell) || !truth.isOwn(other) || Math.abs(sum(ours) - sum(real)) > 0.5) continue;
      missed += sum(ours.map((count, index) => Math.abs(count - real[index])));
      all += sum(real);
      cells++;
      if (codeOfKey(key, 2) === 513224741)
        navalBase = [6, 10].map((age) => `${ours[age].toFixed(0)} (${real[age].toFixed(0)})`).join(" and ");
    }
    console.log(
      `The base of ${method}: WAPE ${((100 * missed) / all).toFixed(1)}% over ${cells} cells. Men of 30–34 and 50–54 in 513224741: ${navalBase}.`,
    );
  }
}
