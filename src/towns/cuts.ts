/** Cuts a study's parts among the towns that share them. */
import type { Warn } from "../errors.js";
import type { Region } from "../mesh/region.js";
import type { Population, Study } from "../mesh/study.js";
import { ratio, sum } from "../population/arithmetic.js";
import type { TownPart } from "./division.js";
import { addTo, groupBy, sumOf } from "./groups.js";
import { partsIn } from "./homes.js";
import type { Outline } from "./outline.js";
import { sumRows } from "./table.js";
import { townWeights } from "./weights.js";

/** A part of a town, with the study's part that it is cut from and its share of that. */
interface Cut extends TownPart {
  readonly source: number;
  readonly ofSource: number;
}

const AGE_ROUNDS = 10;
/** Added to both sides of a ratio of people, so that a few make no large factor. */
const CUSHION = 0.5;

/** The people of the study's part that a cut is from. */
export function peopleAt(
  { by, weights, classes }: Study,
  { people }: Population,
  { cell, source }: Pick<Cut, "cell" | "source">,
): Float64Array {
  const first = (by === "part" ? source : cell) * 2 * classes;
  const row = Float64Array.from(people.subarray(first, first + 2 * classes));
  return by === "part" ? row : row.map((count) => count * weights.byCell.shares[source]);
}

export function cutsOf(
  study: Study,
  outlines: readonly Outline[],
  counts: readonly number[],
  zoneOf: Region["zoneOf"],
  warn: Warn,
): Cut[] {
  const { byCell } = study.weights;
  const sources = [...study.grid.keys.keys()].flatMap((cell) =>
    partsIn(byCell, cell).map((source) => ({ cell, source })),
  );
  const people = sources.map((source) => sum(peopleAt(study, study.base, source)));
  const zoned = outlines.map((outline) => ({ ...outline, code: zoneOf(outline.code) }));
  const { weights } = townWeights(zoned, { ...study, byCell, people }, warn, counts);
  const claims = new Map<number, { outline?: Outline; ofSource: number }[]>();
  for (const [line, outline] of outlines.entries())
    for (const at of partsIn(weights, line))
      addTo(claims, weights.indexes[at], { outline, ofSource: weights.shares[at] });
  return sources.flatMap(({ cell, source }) => {
    const own = claims.get(source) ?? [];
    const rest = 1 - sumOf(own, ({ ofSource }) => ofSource);
    return [...own, ...(rest > 1e-9 ? [{ ofSource: rest }] : [])].map((claim) => ({
      ...claim,
      cell,
      source,
      zone: byCell.indexes[source],
      share: claim.ofSource * byCell.shares[source],
    }));
  });
}

/** Where towns share a part, each class leans to the town that has more of it, until all have their own ages. */
export function sharesByAge(
  study: Study,
  cuts: readonly Cut[],
  anchors: ReadonlyMap<Outline, Float64Array>,
): Map<Cut, Float64Array> {
  const width = 2 * study.classes;
  const bySource = [
    ...groupBy(
      cuts.filter(({ outline, ofSource }) => outline || ofSource < 1),
      ({ source }) => source,
    ).values(),
  ];
  const shares = new Map(bySource.flat().map((cut) => [cut, new Float64Array(width).fill(cut.ofSource)]));
  const sharesOf = (cut: Cut): Float64Array => shares.get(cut) as Float64Array;
  const rows = new Map(bySource.map(([first]) => [first.source, peopleAt(study, study.base, first)]));
  const towns = [...groupBy(shares.keys(), ({ outline }) => outline)].flatMap(([outline, own]) => {
    const anchor = outline && anchors.get(outline);
    return anchor ? [{ own, anchor, zone: own[0].zone }] : [];
  });
  const heldBy = (own: readonly Cut[]): Float64Array =>
    sumRows(
      own.map((cut) => sharesOf(cut).map((share, slot) => share * (rows.get(cut.source) as Float64Array)[slot])),
      width,
    );
  const wanted = new Map<readonly Cut[], Float64Array>();
  for (const group of groupBy(towns, ({ zone }) => zone).values()) {
    const [mesh, table] = [
      sumRows(
        group.map(({ own }) => heldBy(own)),
        width,
      ),
      sumRows(
        group.map(({ anchor }) => anchor),
        width,
      ),
    ];
    for (const { own, anchor } of group)
      wanted.set(
        own,
        anchor.map((people, slot) => people * ratio(mesh[slot], table[slot])),
      );
  }
  for (let round = 0; round < AGE_ROUNDS && wanted.size > 0; round++) {
    for (const [own, people] of wanted) {
      const factors = heldBy(own).map((held, slot) => (people[slot] + CUSHION) / (held + CUSHION));
      for (const row of own.map(sharesOf)) for (let slot = 0; slot < width; slot++) row[slot] *= factors[slot];
    }
    for (const own of bySource) {
      const whole = sumRows(own.map(sharesOf), width);
      for (const row of own.map(sharesOf)) for (let slot = 0; slot < width; slot++) row[slot] /= whole[slot];
    }
  }
  return shares;
}
