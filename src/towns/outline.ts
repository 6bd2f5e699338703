/** The outline of a town, or of any other district. */
import { type Shape, signedArea } from "../grid/shape.js";

export type Attributes = Readonly<Record<string, string | number | boolean | null>>;

export interface Outline {
  /** Its own code, or else its name. No two outlines of a municipality share one. */
  readonly key: string;
  readonly name: string;
  /** Its municipality's code and name. They are empty where the file does not say. */
  readonly code: string;
  readonly municipality: string;
  readonly attributes: Attributes;
  readonly shape: Shape;
}

/** The census's count, which e-Stat's boundaries carry. */
export function statedPeople({ attributes }: Pick<Outline, "attributes">): number | undefined {
  const stated = attributes.JINKO ?? attributes.jinko;
  return stated === null || stated === "" || !(Number(stated) >= 0) ? undefined : Number(stated);
}

/** In square degrees, which serves to compare neighbours. */
export function areaOf({ shape }: Pick<Outline, "shape">): number {
  const area = shape.reduce((total, { points, hole }) => total + (hole ? -1 : 1) * Math.abs(signedArea(points)), 0);
  return Math.max(area, 1e-12);
}

/** About 50 m. Outlines that were simplified one by one still meet in a bin of this size. */
const BIN_DEGREES = 0.0005;
const BINS_IN_ROW = 1e6;

/** For each outline, those that it touches. */
export function neighboursOf(outlines: readonly Outline[]): Set<number>[] {
  const neighbours = outlines.map(() => new Set<number>());
  const bins = new Map<number, number[]>();
  outlines.forEach(({ shape }, outline) => {
    const enter = (x: number, y: number): void => {
      const bin = Math.floor(y / BIN_DEGREES) * BINS_IN_ROW + Math.floor(x / BIN_DEGREES);
      const others = bins.get(bin) ?? [];
      if (others.at(-1) === outline) return;
      for (const other of others) {
        neighbours[other].add(outline);
        neighbours[outline].add(other);
      }
      others.push(outline);
      bins.set(bin, others);
    };
    for (const { points } of shape) walkRing(points, enter);
  });
  return neighbours;
}

function walkRing(points: Float64Array, visit: (x: number, y: number) => void): void {
  for (let at = 0, before = points.length - 2; at < points.length; before = at, at += 2) {
    const [x, y] = [points[before], points[before + 1]];
    const [east, north] = [points[at] - x, points[at + 1] - y];
    const steps = Math.ceil(Math.hypot(east, north) / BIN_DEGREES);
    for (let step = 0; step < steps; step++) visit(x + (east * step) / steps, y + (north * step) / steps);
  }
}
