import { type Address, addressOf, copyIn, copyOut, dirtyScratch, kernel, scratch } from "./scratch.js";

type Floats = Address<Float32Array>;
type Ints = Address<Int32Array>;

const raw =
  kernel<
    [
      count: number,
      classes: number,
      starts: Ints,
      zones: Ints,
      shares: Address<Float64Array>,
      people: Floats,
      known: Floats,
      edges: Ints,
      bands: number,
      zoneCount: number,
      factors: Floats,
      usual: Floats,
      sums: Floats,
      slopes: Floats,
      across: Floats,
      room: Ints,
      replaces: number,
    ]
  >("tiltCells");

export interface Tilting {
  /** Cell `i` has the parts `starts[i]…starts[i + 1]`, which lie in the zones `indexes` and hold those `shares` of it. */
  readonly parts: { readonly starts: Int32Array; readonly indexes: Int32Array; readonly shares: Float64Array };
  /** The first class of each published band, and then the number of classes. */
  readonly edges: Int32Array;
  /** The first guess, by part. */
  readonly people: Float32Array;
  /** For each cell and sex, the part of its people whose band was published. */
  readonly known: Float32Array;
  /** A row for each zone: a few people like its own, and its factors. */
  readonly usual: Float64Array;
  readonly factors: Float64Array;
  /** True to put the tilted people in place of the first guess. */
  readonly replaces: boolean;
}

/** For each of the `zones` that the cells touch. */
export interface Tilted {
  readonly zones: Int32Array;
  /** A row of people, and of how fast each grows with the log of its own factor. */
  readonly sums: Float32Array;
  readonly slopes: Float32Array;
  /** For each sex: how fast its total grows with the log of all its factors at once. */
  readonly across: Float32Array;
}

/**
 * Divides each sex of a range of cells among parts and classes, under the zones' factors:
 *
 *     known(part, class)   ∝ guess × factor, adding up to the cell's known people of the band
 *     unknown(part, class) ∝ (known part × guess + share × usual) × factor, adding up to the rest of the cell's people
 *
 * Where nobody's band is known, the unknown are in proportion to guess × factor alone.
 */
export function tiltCells(tilting: Tilting, { from, to }: { from: number; to: number }): Tilted {
  const { parts, edges, people, known, usual, factors, replaces } = tilting;
  const classes = edges[edges.length - 1];
  const stride = 4 * Math.ceil(classes / 4);
  const [first, end] = [parts.starts[from], parts.starts[to]];
  const own = dirtyScratch(Int32Array, end - first);
  const touched = renumber(parts.indexes.subarray(first, end), factors.length / classes / 2, own);
  const [ownFactors, ownUsual] = [factors, usual].map((values) => padded(values, touched, stride, classes));
  const [sums, slopes] = [0, 1].map(() => scratch(Float32Array, ownFactors.length));
  const across = scratch(Float32Array, 2 * touched.length);
  const rows = copyIn(people, 2 * classes * first, 2 * classes * end);
  raw(
    to - from,
    classes,
    copyIn(parts.starts, from, to + 1),
    addressOf(own),
    copyIn(parts.shares, first, end),
    rows,
    copyIn(known, 2 * from, 2 * to),
    copyIn(edges),
    edges.length - 1,
    touched.length,
    addressOf(ownFactors),
    addressOf(ownUsual),
    addressOf(sums),
    addressOf(slopes),
    addressOf(across),
    addressOf(scratch(Int32Array, 4 * stride).fill(-1, 0, classes)),
    Number(replaces),
  );
  if (replaces) copyOut(rows, people, 2 * classes * first, 2 * classes * end);
  return {
    zones: touched,
    sums: unpadded(sums, stride, classes),
    slopes: unpadded(slopes, stride, classes),
    across: across.slice(),
  };
}

/** Returns the distinct `zones` as they come, and gives `into` the place of each among those. */
function renumber(zones: Int32Array, zoneCount: number, into: Int32Array): Int32Array {
  const numbers = new Int32Array(zoneCount).fill(-1);
  const touched = new Int32Array(zoneCount);
  let count = 0;
  for (let part = 0; part < zones.length; part++) {
    if (numbers[zones[part]] < 0) {
      touched[count] = zones[part];
      numbers[zones[part]] = count++;
    }
    into[part] = numbers[zones[part]];
  }
  return touched.slice(0, count);
}

/** The rows of some zones, in scratch memory. */
function padded(values: Float64Array, zones: Int32Array, stride: number, classes: number): Float32Array {
  const rows = scratch(Float32Array, 2 * zones.length * stride);
  for (let slot = 0; slot < 2 * zones.length; slot++) {
    const first = (2 * zones[slot >> 1] + (slot & 1)) * classes;
    for (let age = 0; age < classes; age++) rows[slot * stride + age] = values[first + age];
  }
  return rows;
}

function unpadded(values: Float32Array, stride: number, classes: number): Float32Array {
  const packed = new Float32Array((values.length / stride) * classes);
  for (let row = 0; row * stride < values.length; row++)
    for (let age = 0; age < classes; age++) packed[row * classes + age] = values[row * stride + age];
  return packed;
}
