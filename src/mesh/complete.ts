/** From a census as published to everyone in a five-year class. */
import type { Grid, Range } from "../grid/grid.js";
import { Windows } from "../grid/windows.js";
import { FEMALE, MALE } from "../population/ages.js";
import { ratio, sum } from "../population/arithmetic.js";
import type { Published } from "./census.js";
import { type Sparse, ZoneMix } from "./weights.js";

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

export function completeCells(completion: Completion, cells: Range): void {
  new Completer(completion).complete(cells);
}

class Completer {
  private readonly classes: number;
  /** The first class of each band, and then the number of classes. */
  private readonly edges: Int32Array;
  /** One sex's people by band, before they are scaled to the cell's total. */
  private readonly ages: Float64Array;
  private readonly windows: Windows;
  private readonly profiles: ZoneMix;
  private readonly laterProfiles?: ZoneMix;
  private readonly pattern: Float64Array;

  constructor(private readonly completion: Completion) {
    const { grid, zonesOfCells, window, published, profiles, later } = completion;
    const width = profiles.overall.length;
    this.classes = width / 2;
    this.edges = Int32Array.of(...published.starts, this.classes);
    this.ages = new Float64Array(published.starts.length);
    this.windows = new Windows(grid, published.bands, 2 * this.ages.length, window);
    this.profiles = new ZoneMix(zonesOfCells, profiles.byZone, width);
    this.laterProfiles = later && new ZoneMix(zonesOfCells, later.profiles.byZone, width);
    this.pattern = new Float64Array(width);
  }

  complete({ from, to }: Range): void {
    for (let cell = from; cell < to; cell++) {
      const pattern = this.ages.length < this.classes ? this.patternOf(cell) : undefined;
      for (let sex = MALE; sex <= FEMALE; sex++) this.completeSex(cell, sex, pattern);
    }
  }

  private completeSex(cell: number, sex: number, pattern: Float64Array | undefined): void {
    const { ages, edges, classes } = this;
    const { published, people } = this.completion;
    const total = published.totals[2 * cell + sex];
    let aged = take(ages, published.bands, (2 * cell + sex) * ages.length);
    if (aged === 0 && total > 0) aged = this.fillSuppressed(cell, sex);
    // This spreads unknown ages, and takes out of a receiving cell those who were folded into it.
    const scale = ratio(total, aged);
    const row = 2 * cell * classes;
    const first = sex * classes;
    for (let band = 0; band < ages.length; band++) {
      if (pattern) splitBand(ages[band] * scale, pattern, first + edges[band], first + edges[band + 1], people, row);
      else people[row + first + band] = ages[band] * scale;
    }
  }

  /** Takes the ages of the window, or else of the municipality, the region or an even spread. Returns their sum. */
  private fillSuppressed(cell: number, sex: number): number {
    const { ages } = this;
    this.completion.filled[cell] = 1;
    return (
      take(ages, this.windows.around(cell), sex * ages.length) ||
      this.takeBands(this.patternOf(cell), sex) ||
      this.takeBands(this.completion.profiles.overall, sex) ||
      sum(ages.fill(1))
    );
  }

  private takeBands(pattern: Float64Array, sex: number): number {
    const { ages, edges } = this;
    const first = sex * this.classes;
    for (let band = 0; band < ages.length; band++)
      ages[band] = sum(pattern, first + edges[band], first + edges[band + 1]);
    return sum(ages);
  }

  /** A cell's municipal profile; or, given a later census, its own later ages carried back by the profile's change. */
  private patternOf(cell: number): Float64Array {
    const { pattern, classes } = this;
    const profile = this.profiles.of(cell);
    const laterProfile = this.laterProfiles?.of(cell);
    const later = this.completion.later?.people;
    if (!later || !laterProfile) return profile;
    const row = 2 * classes * cell;
    for (let first = 0; first < 2 * classes; first += classes) {
      const isKnown = sum(later, row + first, row + first + classes) > 0;
      for (let index = first; index < first + classes; index++)
        pattern[index] = isKnown ? later[row + index] * ratio(profile[index], laterProfile[index]) : profile[index];
    }
    return pattern;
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
