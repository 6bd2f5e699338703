/** 80% intervals for a cell's total, or for any weighted sum of cells. docs/accuracy.md has the calibration. */
import { takeExponentials, takeLogs } from "../simd/logs.js";
import { dirtyScratch, withScratch } from "../simd/scratch.js";
import { CALIBRATION } from "./intervals-fitted.js";

/** Stored with a result, since bounds cannot be added up. Results of version 1 lack the optional fields. */
export interface ErrorModel {
  /** Given its municipality's total, a cell's half-width is `scale × (people + sizeOffset)^sizePower × steps^horizonPower`. */
  readonly scale: number;
  readonly sizePower: number;
  readonly horizonPower: number;
  /** 0 if cells err independently, 0.5 if they all err alike. */
  readonly dependence: number;
  /** 1 where it is absent. */
  readonly sizeOffset?: number;
  /** Nobody knows where in a cell people live, so a share `s` of one is off by `split × √(s(1 − s)) × people^splitPower`. */
  readonly split?: number;
  readonly splitPower?: number;
  /** The half-width of some households over that of as many people. */
  readonly householdScale?: number;
  /** The coefficients of `emptyChance`. */
  readonly emptying?: readonly number[];
}

/** The methods. With one census `blend` sees no trend, and has wider intervals. */
export type Calibrated = keyof typeof CALIBRATION.byMethod;

/** The figures are for cells of 500 m. */
export interface Calibration extends Required<Omit<ErrorModel, "scale" | "dependence">> {
  readonly byMethod: Readonly<Record<Calibrated, Pick<ErrorModel, "scale" | "dependence">>>;
  /** What `scale` is multiplied by when the cells' side is doubled: as many people over more ground are steadier. */
  readonly coarser: number;
}

export function errorModelOf(
  method: Calibrated,
  censuses: number,
  perKm = 2,
  { byMethod, coarser, ...shared }: Calibration = CALIBRATION,
): ErrorModel {
  const { scale, dependence } = byMethod[method === "blend" && censuses < 2 ? "blendAlone" : method];
  return { ...shared, scale: scale * coarser ** Math.log2(2 / perKm), dependence };
}

/** For an `IntervalSum` that is given households in place of people. */
export function householdErrorModel(model: ErrorModel): ErrorModel {
  return { ...model, scale: model.scale * (model.householdScale || 1), householdScale: 1, emptying: [] };
}

/** The half-width of a projected municipal total for each step ahead, as a part of it. */
export function zoneErrorOf(basePeople: number): number {
  return Math.sqrt(0.02 ** 2 + 3 / Math.max(basePeople, 100));
}

/** Adds up cells, and gives the interval of their sum. */
export class IntervalSum {
  people = 0;
  private errors = 0;
  private squaredErrors = 0;
  private zoneErrors = 0;
  private squaredSplits = 0;
  private readonly scale: number;
  private readonly sizeOffset: number;
  private readonly split: number;
  private readonly splitPower: number;

  /** `steps` is the years from the base year over five. It need not be whole. */
  constructor(
    private readonly model: ErrorModel,
    private readonly steps: number,
  ) {
    this.scale = model.scale * steps ** model.horizonPower;
    this.sizeOffset = model.sizeOffset || 1;
    this.split = model.split ?? 0;
    this.splitPower = model.splitPower ?? 0;
  }

  clear(): this {
    this.people = this.errors = this.squaredErrors = this.zoneErrors = this.squaredSplits = 0;
    return this;
  }

  /** The half-width of one whole cell, given its municipality's total. */
  errorOf(people: number): number {
    return this.scale * Math.exp(this.model.sizePower * Math.log(people + this.sizeOffset));
  }

  /** The half-width of each of some whole cells alone: what `add` and `halfWidth` give, for all Japan at speed. */
  halfWidthsOfCells(people: Float64Array, zoneErrors: Float32Array): Float64Array {
    const halfWidths = new Float64Array(people.length);
    withScratch(() => {
      const powers = powersOf(people, this.sizeOffset, this.model.sizePower);
      for (let cell = 0; cell < people.length; cell++)
        halfWidths[cell] = Math.sqrt(
          (this.scale * powers[cell]) ** 2 + (people[cell] * zoneErrors[cell] * this.steps) ** 2,
        );
    });
    return halfWidths;
  }

  /** Adds `share` of a cell. `zoneError` is the cell's own, or 0 where the municipal totals are known. */
  add(share: number, people: number, zoneError: number, cellError = this.errorOf(people)): this {
    const error = share * cellError;
    this.people += share * people;
    this.errors += error;
    this.squaredErrors += error * error;
    this.zoneErrors += share * people * zoneError * this.steps;
    if (share < 1 && people > 0 && this.split > 0)
      this.squaredSplits += share * (1 - share) * Math.exp(2 * this.splitPower * Math.log(people));
    return this;
  }

  /** The interval is the sum give or take this, and never below zero. */
  halfWidth(): number {
    const { errors, squaredErrors, zoneErrors, split } = this;
    const effectiveCells = squaredErrors > 0 ? (errors * errors) / squaredErrors : 1;
    const together = effectiveCells === 1 ? 1 : effectiveCells ** (2 * this.model.dependence);
    return Math.sqrt(squaredErrors * together + zoneErrors * zoneErrors + split * split * this.squaredSplits);
  }

  /** For a sum that is a whole municipality, within which raking cancels the cells' own errors. */
  halfWidthOfWholeZone(): number {
    return this.zoneErrors;
  }
}

/** `(value + offset) ** power`, in scratch memory. */
function powersOf(values: Float64Array, offset: number, power: number): Float64Array {
  const powers = dirtyScratch(Float64Array, values.length);
  for (let at = 0; at < values.length; at++) powers[at] = values[at] + offset;
  takeLogs(powers);
  for (let at = 0; at < values.length; at++) powers[at] *= power;
  return takeExponentials(powers);
}
