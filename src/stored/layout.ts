/** What the reader and the writer of .meshpop files agree on. schema/meshpop.fbs and docs/stored.md specify it. */
import type { Shape } from "../grid/shape.js";
import { shared } from "../population/shared.js";
import type { Quantity } from "../result/quantity.js";
import { type Contents, type Label, type ResultInfo, TREND } from "../result/result.js";
import type { Fields } from "./flat-tables.js";

export const MAGIC = Buffer.from("\x89MESHPOP", "latin1");
/** Raised only by a change that an older reader would misread. New fields and sections do not raise it. */
export const FORMAT_VERSION = 2;
/** Where the numbers after the magic stand. The header comes last, so a cut-off file is seen at once. */
export const PREAMBLE = { version: 8, headerCrc: 12, headerOffset: 16, headerBytes: 24, bytes: 32 } as const;

export interface StoredInput {
  /** The option that named it, such as `mesh`. */
  readonly role: string;
  /** Without its folder. */
  readonly name: string;
  readonly year?: number;
  readonly bytes: number;
  readonly sha256: string;
}

/** Where a stored result came from. */
export interface Provenance {
  /** The name and version of the program that wrote it. */
  readonly program: string;
  readonly inputs: readonly StoredInput[];
  /** The options that would repeat the run, by their library names. */
  readonly settings: Readonly<Record<string, string | number>>;
  readonly warnings: readonly string[];
}

export interface Section {
  readonly name: string;
  readonly offset: number;
  readonly bytes: number;
}

export interface Header {
  readonly info: ResultInfo;
  readonly provenance: Omit<Provenance, "settings"> & {
    /** JSON. */
    readonly settings: string;
    /** The warnings again, as JSON of their codes and values. */
    readonly messages: string;
  };
  readonly perKm: number;
  readonly pageBytes: number;
  readonly sections: readonly Section[];
  /** These two are empty in version 1. */
  readonly quantities: readonly (Quantity & { readonly byPart: boolean })[];
  readonly scenarios: readonly string[];
}

const ERROR_MODEL_FIELDS: Fields = {
  scale: "double",
  sizePower: "double",
  horizonPower: "double",
  dependence: "double",
  sizeOffset: "double",
  split: "double",
  splitPower: "double",
  householdScale: "double",
  emptying: ["double"],
};

export const HEADER_FIELDS: Fields = {
  info: {
    method: "string",
    baseYear: "int",
    years: ["int"],
    classes: "int",
    modelledAges: "bool",
    publishedAges: ["int"],
    zones: [
      {
        code: "string",
        name: "string",
        partial: "bool",
        beyond: "bool",
        county: "string",
        readings: ["string"],
        town: { key: "string", name: "string" },
      },
    ],
    errorModel: ERROR_MODEL_FIELDS,
  },
  provenance: {
    program: "string",
    inputs: [{ role: "string", name: "string", year: "int", bytes: "ulong", sha256: "string" }],
    settings: "string",
    warnings: ["string"],
    messages: "string",
  },
  perKm: "int",
  pageBytes: "int",
  sections: [{ name: "string", offset: "ulong", bytes: "ulong" }],
  quantities: [
    {
      name: "string",
      columns: ["string"],
      total: "string",
      errorModel: ERROR_MODEL_FIELDS,
      peoplePer: "string",
      byPart: "bool",
    },
  ],
  scenarios: ["string"],
};

/** The names of the sections that hold a label's rows. */
export function rowSections(
  { scenarios }: Contents,
  { quantity, scenario, year }: Required<Label>,
): Record<"values" | "exceptions" | "changed", string> {
  const values = `${quantity}/${year}${scenario === TREND ? "" : `/${scenarios.indexOf(scenario)}`}`;
  return { values, exceptions: `${values}/exceptions`, changed: `${values}/changed` };
}

const UNITS_PER_DEGREE = 1e7;

/** Each ring is its number of points, negative for a hole, and then its points in ten-millionths of a degree. */
export function packShape(shape: Shape): Int32Array {
  const words = new Int32Array(shape.reduce((count, { points }) => count + 1 + points.length, 0));
  let at = 0;
  for (const { points, hole } of shape) {
    words[at++] = (hole ? -points.length : points.length) / 2;
    for (const degrees of points) words[at++] = Math.round(degrees * UNITS_PER_DEGREE);
  }
  return words;
}

export function unpackShape(words: Int32Array): Shape {
  const rings = [];
  for (let at = 0; at < words.length; ) {
    const hole = words[at] < 0;
    const points = new Float64Array(words.subarray(at + 1, at + 1 + 2 * Math.abs(words[at])));
    for (let index = 0; index < points.length; index++) points[index] /= UNITS_PER_DEGREE;
    rings.push({ points, hole });
    at += 1 + points.length;
  }
  return rings;
}

/** Packed shapes one after another, on shared memory. */
export function joinOutlines(parts: readonly Int32Array[]): { starts: Int32Array; words: Int32Array } {
  const starts = shared(Int32Array, parts.length + 1);
  for (const [index, { length }] of parts.entries()) starts[index + 1] = starts[index] + length;
  const words = shared(Int32Array, starts[parts.length]);
  for (const [index, part] of parts.entries()) words.set(part, starts[index]);
  return { starts, words };
}
