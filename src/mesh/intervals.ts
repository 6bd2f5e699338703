/** 80% intervals for a cell's total, or for any weighted sum of cells. docs/accuracy.md has the calibration. */
import type { MethodName } from "./methods/method.js";

/** Stored with a result, since bounds cannot be added up. */
export interface ErrorModel {
  /** Given its municipality's total, a cell's half-width is `scale × (people + 1)^sizePower × steps^horizonPower`. */
  readonly scale: number;
  readonly sizePower: number;
  readonly horizonPower: number;
  /** 0 if cells err independently, 0.5 if they all err alike. */
  readonly dependence: number;
}

const BY_METHOD: Record<MethodName, Pick<ErrorModel, "scale" | "dependence">> = {
  blend: { scale: 1, dependence: 0.07 },
  paper: { scale: 1.05, dependence: 0.07 },
  cohort: { scale: 1.05, dependence: 0.13 },
  share: { scale: 1.1, dependence: 0.22 },
};

/** With one census `blend` sees no trend, and errs like `cohort`. */
export function errorModelOf(method: MethodName, censuses: number): ErrorModel {
  return { ...BY_METHOD[method === "blend" && censuses < 2 ? "cohort" : method], sizePower: 0.645, horizonPower: 0.75 };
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
  private readonly scale: number;

  /** `steps` is the number of five-year steps from the base year. */
  constructor(
    private readonly model: ErrorModel,
    private readonly steps: number,
  ) {
    this.scale = model.scale * steps ** model.horizonPower;
  }

  clear(): this {
    this.people = this.errors = this.squaredErrors = this.zoneErrors = 0;
    return this;
  }

  /** The half-width of one whole cell, given its municipality's total. */
  errorOf(people: number): number {
    return this.scale * Math.exp(this.model.sizePower * Math.log(people + 1));
  }

  /** Adds `share` of a cell. `zoneError` is the cell's own, or 0 where the municipal totals are known. */
  add(share: number, people: number, zoneError: number, cellError = this.errorOf(people)): this {
    const error = share * cellError;
    this.people += share * people;
    this.errors += error;
    this.squaredErrors += error * error;
    this.zoneErrors += share * people * zoneError * this.steps;
    return this;
  }

  /** The interval is the sum give or take this, and never below zero. */
  halfWidth(): number {
    const { errors, squaredErrors, zoneErrors } = this;
    const effectiveCells = squaredErrors > 0 ? (errors * errors) / squaredErrors : 1;
    const together = effectiveCells === 1 ? 1 : effectiveCells ** (2 * this.model.dependence);
    return Math.sqrt(squaredErrors * together + zoneErrors * zoneErrors);
  }

  /** For a sum that is a whole municipality, within which raking cancels the cells' own errors. */
  halfWidthOfWholeZone(): number {
    return this.zoneErrors;
  }
}
