import { type Address, addressOf, copyIn, copyOut, kernel, scratch } from "./scratch.js";

type Floats = Address<Float32Array>;
type Ints = Address<Int32Array>;

const raw =
  kernel<
    [
      count: number,
      classes: number,
      youngestMother: number,
      pastMothers: number,
      people: Floats,
      zones: Ints,
      shares: Address<Float64Array>,
      knowns: Floats,
      readSigns: Floats,
      signsInRow: number,
      arrivals: Address<Uint8Array> | 0,
      perArrival: number,
      rates: Floats,
      groups: Ints,
      table: Floats,
      slack: number,
      whollyOld: number,
      typicalInReach: number,
      floor: number,
      room: Ints,
    ]
  >("moveResidents");

/** The numbers that a row of classes is padded to. */
export const strideOf = (classes: number): number => 4 * Math.ceil(classes / 4);

export interface Moving {
  readonly mothers: { readonly from: number; readonly to: number };
  /** Each part's zone, and its share of its cell. */
  readonly parts: { readonly indexes: Int32Array; readonly shares: Float64Array };
  readonly people: Float32Array;
  /** A row for each part: the signs that were read from the censuses, and then how small its households are. */
  readonly signs: Float32Array;
  /** For each part and class, `ageCame` in units of `perArrival`. */
  readonly arrivals?: Int16Array;
  readonly perArrival: number;
  /** For each part of the range, what its `signs` and `arrivals` are multiplied by. */
  readonly known: Float32Array;
  /** The first class of each of the eight age groups, and then the number of classes. */
  readonly groups: Int32Array;
  /** For each zone: padded rows of each sex's cohort rates, rates of the same ages and shares; then the groups' shares. */
  readonly rates: Float32Array;
  /** A padded row of coefficients for each term. */
  readonly table: Float32Array;
  readonly slack: number;
  readonly whollyOld: number;
  readonly typicalInReach: number;
  readonly floor: number;
}

/** Moves the people of a range of parts five years on, by the formula of src/mesh/methods/blend/step.ts. */
export function moveResidents(moving: Moving, { from, to }: { from: number; to: number }): void {
  const { mothers, parts, people, signs, arrivals, groups } = moving;
  const classes = groups[groups.length - 1];
  const signsInRow = signs.length / parts.indexes.length;
  const rows = copyIn(people, 2 * classes * from, 2 * classes * to);
  const bytes = arrivals && new Uint8Array(arrivals.buffer, arrivals.byteOffset, arrivals.byteLength);
  raw(
    to - from,
    classes,
    mothers.from,
    mothers.to,
    rows,
    copyIn(parts.indexes, from, to),
    copyIn(parts.shares, from, to),
    copyIn(moving.known),
    copyIn(signs, signsInRow * from, signsInRow * to),
    signsInRow,
    bytes ? copyIn(bytes, 2 * classes * from, 2 * classes * to) : 0,
    moving.perArrival,
    copyIn(moving.rates),
    copyIn(groups),
    copyIn(moving.table),
    moving.slack,
    moving.whollyOld,
    moving.typicalInReach,
    moving.floor,
    addressOf(scratch(Int32Array, 6 * strideOf(classes) + 32).fill(-1, 0, classes)),
  );
  copyOut(rows, people, 2 * classes * from, 2 * classes * to);
}
