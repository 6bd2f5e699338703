/**
 * Splitting broad bands into five-year classes. A cell's bands say much about the ages within them: children imply
 * parents, and a crowd of men of working age without women is young. So the municipality's ages are tilted:
 *
 *     pattern(sex, class) = profile(sex, class) × exp(Σ coefficient(sex, class, sign) × sign)
 */
import { ratio, sum } from "../../population/arithmetic.js";
import { SPLIT_COEFFICIENTS } from "./split-coefficients.js";

/** The first classes of the bands that the census publishes for every cell: 0, 15, 20, 65 and 75. */
export const SIGN_BANDS = [0, 3, 4, 13, 15];
/** People added to both sides of a ratio, so that a few people say little. */
const DAMPING = 5;
/** One for each sex and band, one for each sex's surplus at working age, and one for each sex's at 75 and over. */
export const SIGN_COUNT = 2 * SIGN_BANDS.length + 4;

/** The log of a cell's people in each sex and band over what its municipality's ages would give it. */
export function readSigns(row: Float64Array, profile: Float64Array, signs: Float64Array): void {
  const classes = row.length / 2;
  const people = sum(row);
  const bands = SIGN_BANDS.length;
  for (let sex = 0; sex < 2; sex++) {
    for (let band = 0; band < bands; band++) {
      const from = sex * classes + Math.min(SIGN_BANDS[band], classes);
      const to = sex * classes + Math.min(SIGN_BANDS[band + 1] ?? classes, classes);
      signs[sex * bands + band] = Math.log(
        (sum(row, from, to) + DAMPING) / (people * sum(profile, from, to) + DAMPING),
      );
    }
  }
  // Barracks, dormitories and care homes hold mostly one sex.
  const [working, oldest] = [signs[2] - signs[bands + 2], signs[4] - signs[bands + 4]];
  signs[2 * bands] = Math.max(working - 0.2, 0);
  signs[2 * bands + 1] = Math.max(-working - 0.2, 0);
  signs[2 * bands + 2] = Math.max(oldest - 0.2, 0);
  signs[2 * bands + 3] = Math.max(signs[bands + 4] - signs[bands + 3] - 0.4, 0);
}

export class BandSplitter {
  private readonly signs = new Float64Array(SIGN_COUNT);
  private readonly pattern: Float64Array;
  private readonly coefficients: Float64Array;

  /** `edges` has the first class of each published band, and then the number of classes. */
  constructor(
    private readonly edges: Int32Array,
    table: readonly (readonly (readonly number[])[])[] = SPLIT_COEFFICIENTS,
  ) {
    const classes = edges[edges.length - 1];
    this.pattern = new Float64Array(2 * classes);
    const ofSex = (rows: (typeof table)[number]): number[] =>
      Array.from({ length: classes }, (_, age) => rows[Math.min(age, rows.length - 1)]).flat();
    this.coefficients = Float64Array.from(table.flatMap(ofSex));
  }

  /** `row` was split like `profile`. Each band keeps its sum. */
  splitAgain(row: Float64Array, profile: Float64Array): void {
    const { edges, signs, pattern, coefficients } = this;
    readSigns(row, profile, signs);
    for (let first = 0; first < row.length; first += row.length / 2) {
      for (let band = 0; band + 1 < edges.length; band++) {
        const [from, to] = [first + edges[band], first + edges[band + 1]];
        const count = sum(row, from, to);
        if (to - from === 1 || count === 0) continue;
        for (let index = from; index < to; index++) {
          let tilt = 0;
          for (let sign = 0; sign < SIGN_COUNT; sign++) tilt += coefficients[index * SIGN_COUNT + sign] * signs[sign];
          pattern[index] = profile[index] * Math.exp(tilt);
        }
        splitBand(count, pattern, from, to, row);
      }
    }
  }
}

/** Shares `count` out over `row[from…to)` like `pattern[from…to)`, or evenly where that has nobody. */
export function splitBand(count: number, pattern: Float64Array, from: number, to: number, row: Float64Array): void {
  let whole = 0;
  for (let index = from; index < to; index++) whole += pattern[index];
  for (let index = from; index < to; index++) row[index] = count * ratio(pattern[index], whole, 1 / (to - from));
}
