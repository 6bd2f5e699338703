/** From a row's published counts, whose bands may overlap, to totals by sex and bands that do not. */
import { type InputError, type Place, refusal } from "../../errors.js";
import { ALL_AGES, ageLabel, bandsAt, SEXES, type Sex } from "../../population/ages.js";
import { type Group, sameGroup } from "./layout.js";

/** A count printed as `*`. An empty one is NaN. */
export const SUPPRESSED = -1;

/** Our own CSV's sums differ from their rounded parts by less than this. */
export const ROUNDING = 0.05;

const BOTH = 2;
const sexIndex = ({ sex }: Group): number => (sex === "both" ? BOTH : sex);

/** A column as an equation: people aged `from` and over, less those aged `to` and over, in a sex's row of `older`. */
interface Equation {
  readonly column: number;
  readonly from: number;
  readonly to: number;
}

/** What the cutter noticed in one table's rows. */
export interface Notes {
  hasNegativeBand: boolean;
  hasSuppressed: boolean;
}

const cutters = new WeakMap<readonly Group[], BandCutter>();

/** Files with one header share their cutter. */
export function cutterOf(groups: readonly Group[], header: Place): BandCutter {
  const cutter = cutters.get(groups) ?? new BandCutter(groups, header);
  cutters.set(groups, cutter);
  return cutter;
}

export class BandCutter {
  /** Every published edge that five divides and that the columns fix. */
  readonly edges: number[];
  /** For men, women and both: the column of their total, and of their unknown ages; -1 where there is none. */
  readonly totalColumns: number[];
  readonly unknownColumns: number[];
  /** For each sex and band: its own column, or else that of everyone from its lower edge up; -1 if neither. */
  private readonly own: Int32Array;
  private readonly andOver: Int32Array;
  private readonly columnCount: number;
  private readonly allEdges: number[];
  private readonly equations: Equation[] = [];
  /** True if no band starts at 0, so that the youngest is whatever the total leaves. */
  private readonly youngestFromTotal: boolean;

  constructor(groups: readonly Group[], header: Place) {
    const find = (group: Group): number => groups.findIndex((other) => sameGroup(other, group));
    this.columnCount = groups.length;
    this.totalColumns = [...SEXES, "both" as const].map((sex) => find({ sex, ages: ALL_AGES }));
    this.unknownColumns = [...SEXES, "both" as const].map((sex) => find({ sex, ages: "unknown" }));
    const ends = groups.flatMap(({ ages }) => (ages === "unknown" ? [] : [ages.from, ages.to]));
    this.allEdges = [...new Set([0, ...ends, Infinity])].sort((a, b) => a - b);
    for (const [column, group] of groups.entries()) {
      if (group.ages === "unknown" || this.totalColumns.includes(column)) continue;
      const at = (age: number): number => sexIndex(group) * this.allEdges.length + this.allEdges.indexOf(age);
      this.equations.push({ column, from: at(group.ages.from), to: at(group.ages.to) });
    }
    const zeros = new Float64Array(groups.length);
    this.youngestFromTotal = !this.fixedEdges(this.solve(zeros, false)).includes(0);
    this.edges = this.fixedEdges(this.solve(zeros, this.youngestFromTotal)).filter((edge) => edge % 5 === 0);
    if (this.edges[0] !== 0) throw missingColumn(groups, this.allEdges, header);
    const bands = SEXES.flatMap((sex) => bandsAt(this.edges).map((ages) => ({ sex, ages })));
    this.own = Int32Array.from(bands, find);
    this.andOver = Int32Array.from(bands, ({ sex, ages }) => find({ sex, ages: { from: ages.from, to: Infinity } }));
  }

  /**
   * Writes one sex's bands to the zeros of `into` from `at` on, by differencing from the oldest down, and returns their sum.
   * Suppressed ages are all zero. Returns NaN if an empty cell does not follow from the others.
   */
  cut(counts: Float64Array, sex: Sex, into: Float32Array, at: number, notes: Notes): number {
    const { own, andOver } = this;
    const bands = this.edges.length;
    let older = 0;
    for (let band = bands - 1, index = sex * bands + band; band >= 0; band--, index--) {
      const ownColumn = own[index];
      const column = ownColumn >= 0 ? ownColumn : andOver[index];
      let people = column >= 0 ? counts[column] : NaN;
      if (!(people >= 0)) {
        const suppressed = people === SUPPRESSED && band === bands - 1;
        notes.hasSuppressed ||= suppressed;
        return suppressed ? 0 : this.cutIncomplete(counts, sex, into, at);
      }
      if (ownColumn < 0) people -= older;
      if (people >= 0) into[at + band] = people;
      else if (people < -ROUNDING && !(band === 0 && this.youngestFromTotal)) notes.hasNegativeBand = true;
      older += people;
    }
    return older;
  }

  /** Only the columns of people tell: those of households may follow them. */
  isSuppressed(counts: Float64Array): boolean {
    const first = counts.indexOf(SUPPRESSED);
    return first >= 0 && first < this.columnCount;
  }

  private cutIncomplete(counts: Float64Array, sex: Sex, into: Float32Array, at: number): number {
    const older = this.solve(counts, this.youngestFromTotal).subarray(sex * this.allEdges.length);
    const from = [...this.edges, Infinity].map((edge) => older[this.allEdges.indexOf(edge)]);
    if (from.some(Number.isNaN)) {
      into.fill(0, at, at + this.edges.length);
      return this.isSuppressed(counts) ? 0 : NaN;
    }
    for (const band of this.edges.keys()) into[at + band] = Math.max(0, from[band] - from[band + 1]);
    return from[0];
  }

  /** The people of known age from each edge up, for men, women and both; NaN where the counts do not fix it. */
  private solve(counts: Float64Array, useTotals: boolean): Float64Array {
    const width = this.allEdges.length;
    const older = new Float64Array(3 * width).fill(NaN);
    for (const [sex, column] of this.totalColumns.entries()) {
      older[sex * width + width - 1] = 0;
      if (useTotals && counts[column] >= 0) older[sex * width] = counts[column];
    }
    let learned = true;
    const learn = (index: number, value: number): void => {
      if (!Number.isNaN(older[index]) || Number.isNaN(value)) return;
      older[index] = value;
      learned = true;
    };
    while (learned) {
      learned = false;
      for (const { column, from, to } of this.equations) {
        if (!(counts[column] >= 0)) continue;
        learn(from, older[to] + counts[column]);
        learn(to, older[from] - counts[column]);
      }
      for (let edge = 0; edge < width; edge++) {
        const [men, women, both] = [edge, width + edge, 2 * width + edge];
        learn(both, older[men] + older[women]);
        learn(men, older[both] - older[women]);
        learn(women, older[both] - older[men]);
      }
    }
    return older;
  }

  private fixedEdges(older: Float64Array): number[] {
    return this.allEdges.filter((_, index) => !Number.isNaN(older[index] + older[this.allEdges.length + index]));
  }
}

function missingColumn(groups: readonly Group[], edges: readonly number[], header: Place): InputError {
  if (groups.every(({ sex }) => sex === "both")) {
    return refusal("meshTable.noSexes", header);
  }
  const [gap] = SEXES.flatMap((sex) => bandsAt(edges.slice(0, -1)).map((ages) => ({ sex, ages }))).filter(
    (wanted) => !groups.some((group) => sameGroup(group, wanted)),
  );
  return refusal("meshTable.missingColumn", { sex: gap.sex, ages: ageLabel(gap.ages) }, header);
}
