import { sum } from "../../population/arithmetic.js";

/** How far projected people are from actual ones. The per cents are null where nobody lives. */
export interface Errors {
  readonly actual: number;
  readonly projected: number;
  /** Σ|projected − actual| / Σ actual, in per cent. */
  readonly wape: number | null;
  /** Σ(projected − actual) / Σ actual, in per cent. */
  readonly bias: number | null;
}

export function perCent(part: number, whole: number): number | null {
  return whole > 0 ? Math.round((1e5 * part) / whole) / 1000 + 0 : null;
}

/** Adds up pairs of projected and actual people. */
export class Tally {
  /** The pairs with people on either side. */
  count = 0;
  private actual = 0;
  private projected = 0;
  private error = 0;

  add(projected: number, actual: number): void {
    if (projected > 0 || actual > 0) this.count++;
    this.actual += actual;
    this.projected += projected;
    this.error += Math.abs(projected - actual);
  }

  errors(): Errors {
    const { actual, projected, error } = this;
    return {
      actual: Math.round(actual),
      projected: Math.round(projected),
      wape: perCent(error, actual),
      bias: perCent(projected - actual, actual),
    };
  }
}

export function tallies(count: number): Tally[] {
  return Array.from({ length: count }, () => new Tally());
}

/** Pearson's r to four decimals; null where a side does not vary. */
export function correlation(projected: Float64Array, actual: Float64Array): number | null {
  const [meanX, meanY] = [sum(projected) / actual.length, sum(actual) / actual.length];
  let [xx, xy, yy] = [0, 0, 0];
  for (let cell = 0; cell < actual.length; cell++) {
    const x = projected[cell] - meanX;
    const y = actual[cell] - meanY;
    xx += x * x;
    xy += x * y;
    yy += y * y;
  }
  return xx > 0 && yy > 0 ? Math.round((1e4 * xy) / Math.sqrt(xx * yy)) / 1e4 : null;
}
