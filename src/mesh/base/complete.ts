/** From a census as published to everyone in a five-year class. */
import type { Range } from "../../grid/grid.js";
import { Windows } from "../../grid/windows.js";
import { FEMALE, MALE } from "../../population/ages.js";
import { ratio, sum } from "../../population/arithmetic.js";
import type { Profiles } from "../profiles.js";
import { joinRows, type Layout, shareOfRow } from "../study.js";
import { ZoneMix } from "../weights.js";
import { BandSplitter, splitBand } from "./split.js";
import { type Source, type Surroundings, surroundingsOf } from "./surroundings.js";

export interface Completion extends Source, Pick<Layout, "by" | "weights" | "firstRows"> {
  readonly window: number;
  readonly profiles: Profiles;
  /** A later census that knows more of each cell's ages. */
  readonly later?: { readonly people: Float32Array; readonly profiles: Profiles };
  /** True to let a cell's own bands say how they split, and not its municipality's ages alone. */
  readonly readsBands: boolean;
  /** Gets the rows. The parts of a cell are alike. */
  readonly people: Float32Array;
  /** Gets a 1 for each cell whose ages were filled in. */
  readonly filled: Uint8Array;
  /** Gets, for each cell and sex, the part of its people whose band was published. */
  readonly known: Float32Array;
}

export function completeCells(completion: Completion, cells: Range): void {
  new Completer(completion, surroundingsOf(completion, cells, completion.window >> 1)).complete(cells);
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
  private readonly splitter?: BandSplitter;
  private readonly pattern: Float64Array;
  /** The cell at hand. */
  private readonly whole: Float64Array;

  constructor(
    private readonly completion: Completion,
    private readonly published: Surroundings,
  ) {
    const { weights, window, starts, profiles, later, readsBands } = completion;
    const width = profiles.overall.length;
    this.classes = width / 2;
    this.edges = Int32Array.of(...starts, this.classes);
    this.ages = new Float64Array(starts.length);
    this.windows = new Windows(published.grid, published.bands, 2 * starts.length, window);
    this.profiles = new ZoneMix(weights.byCell, profiles.byZone, width);
    this.laterProfiles = later && new ZoneMix(weights.byCell, later.profiles.byZone, width);
    this.splitter = readsBands && !later && starts.length < this.classes ? new BandSplitter(this.edges) : undefined;
    this.pattern = new Float64Array(width);
    this.whole = new Float64Array(width);
  }

  complete({ from, to }: Range): void {
    const { filled } = this.completion;
    const { isShared, first } = this.published;
    for (let cell = from; cell < to; cell++) {
      const pattern = this.ages.length < this.classes ? this.patternOf(cell) : undefined;
      filled[cell] = isShared[cell - first];
      for (let sex = MALE; sex <= FEMALE; sex++) this.completeSex(cell, sex, pattern);
      this.splitter?.splitAgain(this.whole, this.profiles.of(cell));
      this.store(cell);
    }
  }

  private completeSex(cell: number, sex: number, pattern: Float64Array | undefined): void {
    const { ages, edges, classes, whole, published } = this;
    const slot = 2 * (cell - published.first) + sex;
    const total = published.totals[slot];
    let aged = take(ages, published.bands, slot * ages.length);
    // More ages than people are partly those of suppressed cells, so they too are less than certain.
    this.completion.known[2 * cell + sex] = aged > total ? total / aged : ratio(aged, total, 1);
    if (aged === 0 && total > 0) aged = this.fillSuppressed(cell, sex);
    // This spreads unknown ages, and takes out of a receiving cell those who were folded into it.
    const scale = ratio(total, aged);
    const first = sex * classes;
    if (!pattern) for (let age = 0; age < classes; age++) whole[first + age] = ages[age] * scale;
    else
      for (let band = 0; band < ages.length; band++)
        splitBand(ages[band] * scale, pattern, first + edges[band], first + edges[band + 1], whole);
  }

  private store(cell: number): void {
    const { whole } = this;
    const { firstRows, people } = this.completion;
    for (let row = firstRows[cell]; row < firstRows[cell + 1]; row++) {
      const share = shareOfRow(this.completion, row);
      for (let index = 0; index < whole.length; index++) people[row * whole.length + index] = share * whole[index];
    }
  }

  /** Takes the ages of the window, or else of the municipality, the region or an even spread. Returns their sum. */
  private fillSuppressed(cell: number, sex: number): number {
    const { ages } = this;
    this.completion.filled[cell] = 1;
    return (
      take(ages, this.windows.around(cell - this.published.first), sex * ages.length) ||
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
    const { later, firstRows } = this.completion;
    const profile = this.profiles.of(cell);
    const laterProfile = this.laterProfiles?.of(cell);
    if (!later || !laterProfile) return profile;
    joinRows(firstRows, later.people, cell, pattern);
    for (let first = 0; first < 2 * classes; first += classes) {
      const isKnown = sum(pattern, first, first + classes) > 0;
      for (let index = first; index < first + classes; index++)
        pattern[index] = isKnown ? pattern[index] * ratio(profile[index], laterProfile[index]) : profile[index];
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
