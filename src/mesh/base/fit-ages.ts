/**
 * Fits the base year's parts to the municipal table by sex and class, while each cell keeps what it published. Each zone
 * has a factor for each sex and class. The factors move only what the census leaves open: the ages within a band, the
 * people of unknown age, and who lives on which side of a border. `tiltCells` has the formula.
 */
import { rangesOf } from "../../grid/grid.js";
import { clamp, sum } from "../../population/arithmetic.js";
import type { Runner } from "../../population/runner.js";
import { shared, sharedCopy } from "../../population/shared.js";
import { type Tilted, type Tilting, tiltCells } from "../../simd/ages.js";
import { lineCount } from "../weights.js";

const ROUNDS = 12;
/** People of unknown age resemble their cell; where it has about this few others, they resemble the zone as much. */
const LIKE_THE_ZONE = 10;
/** Bounds on a factor, and on the change of its log in one round. */
const [MOST_FACTOR, MOST_MOVE] = [50, 1.5];
/** The parts of Newton's steps that are taken, since the neighbours move too. */
const [OF_LEVEL, OF_CLASS] = [0.7, 0.8];
/** People's worth of slope that keeps a step finite where almost nobody can move. */
const [LEVEL_STIFFNESS, CLASS_STIFFNESS] = [2, 0.2];

export interface AgeFit extends Pick<Tilting, "parts" | "edges" | "people" | "known"> {
  /** A row for each zone: its shares by sex and class, and its table, or NaN where it has none to be fitted to. */
  readonly profiles: Float64Array;
  readonly table: Float64Array;
  /** Each zone's people in the first guess, which the fitted weights have settled. */
  readonly totals: Float64Array;
}

/** Replaces the first guess in `people`. */
export async function fitAges(fit: AgeFit, runner: Runner): Promise<void> {
  const { parts, edges, people, known, profiles, table } = fit;
  const usual = sharedCopy(
    Float64Array,
    profiles.map((share) => LIKE_THE_ZONE * share),
  );
  const factors = shared(Float64Array, table.length).fill(1);
  const tilt = (replaces: boolean): Promise<Tilted[]> =>
    runner.each(tiltCells, { parts, edges, people, known, usual, factors, replaces }, rangesOf(lineCount(parts)));
  for (let round = 0; round < ROUNDS && !table.every(Number.isNaN); round++) improve(fit, await tilt(false), factors);
  await tilt(true);
}

/** One step of Newton's method for each zone's factors. */
function improve({ table, totals }: AgeFit, pieces: readonly Tilted[], factors: Float64Array): void {
  const classes = table.length / totals.length / 2;
  const [sums, slopes] = (["sums", "slopes"] as const).map((name) => gather(pieces, name, table.length));
  const across = gather(pieces, "across", 2 * totals.length);
  for (let slot = 0; slot < across.length; slot++) {
    const [zone, first, end] = [slot >> 1, slot * classes, (slot + 1) * classes];
    const [wanted, held] = [sum(table, first, end), sum(sums, first, end)];
    if (!(wanted > 0)) continue;
    // A sex of a zone trades people with the neighbours' as a whole, and its classes trade with each other.
    const lack = (totals[zone] * wanted) / sum(table, 2 * zone * classes, 2 * (zone + 1) * classes) - held;
    const level = across[slot] > 0 ? (OF_LEVEL * lack) / (across[slot] + LEVEL_STIFFNESS) : 0;
    for (let index = first; index < end; index++) {
      const miss = (table[index] * held) / wanted - sums[index];
      const move = clamp(level + (OF_CLASS * miss) / (slopes[index] + CLASS_STIFFNESS), -MOST_MOVE, MOST_MOVE);
      factors[index] = clamp(factors[index] * Math.exp(move), 1 / MOST_FACTOR, MOST_FACTOR);
    }
  }
}

function gather(pieces: readonly Tilted[], name: Exclude<keyof Tilted, "zones">, length: number): Float64Array {
  const all = new Float64Array(length);
  for (const { zones, [name]: values } of pieces) {
    const width = values.length / zones.length;
    for (let row = 0; row < zones.length; row++)
      for (let index = 0; index < width; index++) all[zones[row] * width + index] += values[row * width + index];
  }
  return all;
}
