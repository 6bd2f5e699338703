/** Fits the width of the 80% intervals, and a cell's chance to be empty, to the errors of back-tests. */
import { cellOf, gridOf } from "../../src/grid/grid.js";
import { columnOf, keyAt, rowOf } from "../../src/grid/mesh-code.js";
import { ELDERLY } from "../../src/mesh/methods/blend/terms.js";
import { METHOD_NAMES } from "../../src/mesh/methods/index.js";
import { peopleOfCell, totalOfCell } from "../../src/mesh/score/forecast.js";
import { householdsOfCell } from "../../src/mesh/score/households.js";
import { cellTotals, scoreBlocks } from "../../src/mesh/score/totals.js";
import { rounded } from "../../src/numbers.js";
import { SEXES } from "../../src/population/ages.js";
import { sum } from "../../src/population/arithmetic.js";
import type { MeshCensus } from "../../src/read/mesh/censuses.js";
import { emptyingTerms } from "../../src/result/empty-chance.js";
import { type Calibrated, type Calibration, errorModelOf } from "../../src/result/intervals.js";
import { inKilometres } from "./cases.js";
import { foldOf, type Outcome } from "./folds.js";
import { fitLogistic } from "./linear.js";
import { fitWidth, LEVEL, type Miss, type Width, weighedBySize } from "./quantile.js";

export const kindOf = ({ method, study }: Outcome): Calibrated =>
  method === "blend" && !study.earlier ? "blendAlone" : method;

/** The scored cells of an outcome that had people in the base census, but for those of the fold that is `leftOut`. */
function cellsOf({ truth, region }: Outcome, leftOut?: number): number[] {
  const { base, zones, zoneOfCell } = truth;
  return [...base.keys()].filter((cell) => base[cell] > 0 && foldOf(region, zones[zoneOfCell[cell]].code) !== leftOut);
}

function missesOf(outcome: Outcome, leftOut?: number, ofHouseholds = false): Miss[] {
  const { forecast, truth } = outcome;
  const { projected } = cellTotals(forecast, truth);
  const terms = [Math.log(forecast.steps), Math.log2(2 / truth.grid.perKm), Number(kindOf(outcome) === "blendAlone")];
  return weighedBySize(
    cellsOf(outcome, leftOut).map((cell) => {
      const counted = ofHouseholds ? truth.households : undefined;
      const people = counted ? householdsOfCell(forecast, truth.sources[cell], 0) : projected[cell];
      return { people, miss: people - (counted?.values[cell * counted.kinds.length] ?? truth.actual[cell]), terms };
    }),
  );
}

export function calibrate(outcomes: readonly Outcome[], census: MeshCensus, leftOut?: number): Calibration {
  const ofBlend = outcomes.filter(({ method }) => method === "blend");
  const { power, offset, factors } = fitWidth(ofBlend.flatMap((each) => missesOf(each, leftOut)));
  const shared = {
    sizeOffset: rounded(offset, 1),
    sizePower: rounded(power),
    horizonPower: rounded(factors[0]),
    coarser: rounded(Math.exp(factors[1])),
    ...fitSplit(census),
    householdScale: fitHouseholds(ofBlend, { power, offset, factors }, leftOut),
    emptying: fitEmptying(ofBlend, leftOut),
  };
  const kinds: Calibrated[] = [...METHOD_NAMES, "blendAlone"];
  const byMethod = kinds.map((kind) => {
    const own = outcomes.filter((each) => kindOf(each) === kind);
    const fixed = { power, offset, factors: [factors[0], factors[1], 0] };
    const scale = rounded(
      fitWidth(
        own.flatMap((each) => missesOf(each, leftOut)),
        fixed,
      ).scale,
    );
    const calibrationAt = (dependence: number): Calibration => ({
      ...shared,
      byMethod: { [kind]: { scale, dependence } } as Calibration["byMethod"],
    });
    const fitted = own.filter(({ region }) => region === "Yokohama" || foldOf(region, "") !== leftOut);
    return [kind, { scale, dependence: fitDependence(fitted, calibrationAt) }];
  });
  return { ...shared, byMethod: Object.fromEntries(byMethod) };
}

function fitHouseholds(outcomes: readonly Outcome[], shape: Omit<Width, "scale">, leftOut?: number): number {
  const own = outcomes.filter(({ forecast, truth }) => forecast.households && truth.households);
  const [people, households] = [false, true].map((kind) =>
    fitWidth(
      own.flatMap((each) => missesOf(each, leftOut, kind)),
      shape,
    ),
  );
  return rounded(households.scale / people.scale);
}

/** The least with which blocks of 3×3 cells and squares of 5 km are held four times in five, on average. */
function fitDependence(outcomes: readonly Outcome[], calibrationAt: (dependence: number) => Calibration): number {
  // Yokohama's towns lie in scattered cells, which make no true blocks.
  const meshes = outcomes.filter(({ region }) => region !== "Yokohama");
  const totals = meshes.map(({ forecast, truth }) => cellTotals(forecast, truth));
  let [low, high] = [0, 0.5];
  while (high - low > 0.004) {
    const dependence = (low + high) / 2;
    const coverages = meshes.flatMap((each, at) => {
      const { grid, blocks, districts } = each.truth;
      const errorModel = errorModelOf(kindOf(each), 2, grid.perKm, calibrationAt(dependence));
      return [blocks, districts].map(
        (sums) => scoreBlocks({ ...totals[at], errorModel }, each.truth, sums).coverage ?? 0,
      );
    });
    if (sum(coverages) / coverages.length < 100 * LEVEL) low = dependence;
    else high = dependence;
  }
  return rounded(high, 2);
}

function fitEmptying(outcomes: readonly Outcome[], leftOut?: number): number[] {
  // A register's town does not empty as a cell does.
  const rows = outcomes
    .filter(({ region }) => region !== "Yokohama")
    .flatMap((outcome) => {
      const { forecast, truth, study } = outcome;
      // More cells emptied after 2010 than after 2015. The runs from 2010 tell only how the chance grows with time.
      const isEarly = Number(study.baseYear < 2015);
      return cellsOf(outcome, leftOut).flatMap((cell) => {
        const source = truth.sources[cell];
        const people = totalOfCell(forecast, source);
        const elderly = sum(SEXES.map((sex) => peopleOfCell(forecast, source, sex, ELDERLY, forecast.classes)));
        return people > 0
          ? { terms: [...emptyingTerms(people, elderly, forecast.steps), isEarly], happened: truth.actual[cell] === 0 }
          : [];
      });
    });
  return fitLogistic(rows)
    .slice(0, -1)
    .map((value) => rounded(value));
}

/** How far the quarters and halves of cells of 1 km are from an even share of their people. */
function fitSplit(census: MeshCensus): Pick<Calibration, "split" | "splitPower"> {
  const grid = gridOf(inKilometres(census).keys, 1);
  const quarters = new Float64Array(4 * grid.keys.length);
  for (const { keys, rows, totals } of census.tables) {
    for (const [at, key] of keys.entries()) {
      const cell = cellOf(grid, keyAt(rowOf(key) >> 1, columnOf(key) >> 1));
      quarters[4 * cell + 2 * (rowOf(key) & 1) + (columnOf(key) & 1)] += sum(totals, 2 * rows[at], 2 * rows[at] + 2);
    }
  }
  const misses = [...grid.keys.keys()].flatMap((cell) =>
    [1, 2].map((count) => {
      const [people, share] = [sum(quarters, 4 * cell, 4 * cell + 4), count / 4];
      const miss = (sum(quarters, 4 * cell, 4 * cell + count) - share * people) / Math.sqrt(share * (1 - share));
      return { people, miss, terms: [] };
    }),
  );
  const { scale, power } = fitWidth(weighedBySize(misses.filter(({ people }) => people >= 10)), { offset: 0 });
  return { split: rounded(scale), splitPower: rounded(power) };
}
