/** From a census as published to everyone in a five-year class. */
import type { Grid, Range } from "../grid/grid.js";
import { Windows } from "../grid/windows.js";
import { SEXES } from "../population/ages.js";
import { ratio, sum } from "../population/arithmetic.js";
import type { Published } from "./census.js";
import { mixZones, type Sparse } from "./weights.js";

/** Each zone's shares by sex and class, adding to 1, and the same for all zones together. */
export interface Profiles {
  readonly byZone: Float64Array;
  readonly overall: Float64Array;
}

export interface Completion {
  readonly grid: Grid;
  readonly zonesOfCells: Sparse;
  readonly window: number;
  readonly published: Published;
  readonly profiles: Profiles;
  /** A later census that knows more of each cell's ages. */
  readonly later?: { readonly people: Float32Array; readonly profiles: Profiles };
  readonly people: Float32Array;
  /** Gets a 1 for each cell whose ages were filled in. */
  readonly filled: Uint8Array;
}

export function completeCells(completion: Completion, { from, to }: Range): void {
  const { grid, window, published, profiles, people, filled } = completion;
  const { starts, totals, bands } = published;
  const classes = profiles.overall.length / 2;
  const count = starts.length;
  const ends = [...starts.slice(1), classes];
  const windows = new Windows(grid, bands, 2 * count, window);
  const ages = new Float64Array(count);
  const patternOf = patternMaker(completion);
  for (let cell = from; cell < to; cell++) {
    const pattern = count < classes ? patternOf(cell) : undefined;
    for (const sex of SEXES) {
      const row = (2 * cell + sex) * classes;
      const total = totals[2 * cell + sex];
      let aged = take(ages, bands, (2 * cell + sex) * count);
      if (aged === 0 && total > 0) {
        filled[cell] = 1;
        aged =
          take(ages, windows.around(cell), sex * count) ||
          takeBands(ages, patternOf(cell), sex * classes, starts, ends) ||
          takeBands(ages, profiles.overall, sex * classes, starts, ends) ||
          sum(ages.fill(1));
      }
      // This spreads unknown ages, and takes out of a receiving cell those who were folded into it.
      const scale = ratio(total, aged);
      if (!pattern) for (let band = 0; band < count; band++) people[row + band] = ages[band] * scale;
      else {
        for (let band = 0; band < count; band++) {
          splitBand(
            ages[band] * scale,
            pattern,
            sex * classes + starts[band],
            sex * classes + ends[band],
            people,
            2 * cell * classes,
          );
        }
      }
    }
  }
}

/** Copies a sex's bands, and returns their sum. */
function take(ages: Float64Array, source: Float32Array | Float64Array, first: number): number {
  let total = 0;
  for (let band = 0; band < ages.length; band++) {
    ages[band] = source[first + band];
    total += ages[band];
  }
  return total;
}

function takeBands(
  ages: Float64Array,
  pattern: Float64Array,
  first: number,
  starts: readonly number[],
  ends: readonly number[],
): number {
  for (let band = 0; band < ages.length; band++) ages[band] = sum(pattern, first + starts[band], first + ends[band]);
  return sum(ages);
}

/** Shares `count` out over `people[row + from…to)` like `pattern[from…to)`, or evenly where that has nobody. */
export function splitBand(
  count: number,
  pattern: Float64Array,
  from: number,
  to: number,
  people: Float32Array,
  row: number,
): void {
  let whole = 0;
  for (let index = from; index < to; index++) whole += pattern[index];
  for (let index = from; index < to; index++)
    people[row + index] = count * ratio(pattern[index], whole, 1 / (to - from));
}

/** A cell's municipal profile; or, given a later census, its own later ages carried back by the profile's change. */
function patternMaker({ zonesOfCells, profiles, later }: Completion): (cell: number) => Float64Array {
  const width = profiles.overall.length;
  const classes = width / 2;
  const [pattern, laterProfile] = [new Float64Array(width), new Float64Array(width)];
  return (cell) => {
    mixZones(zonesOfCells, cell, profiles.byZone, pattern);
    if (!later) return pattern;
    mixZones(zonesOfCells, cell, later.profiles.byZone, laterProfile);
    for (let first = 0; first < width; first += classes) {
      if (sum(later.people, cell * width + first, cell * width + first + classes) === 0) continue;
      for (let index = first; index < first + classes; index++) {
        pattern[index] = later.people[cell * width + index] * ratio(pattern[index], laterProfile[index]);
      }
    }
    return pattern;
  };
}
