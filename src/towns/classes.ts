/** A year's towns in a study's five-year classes, and an earlier year's on the same ground. */
import { splitBand } from "../mesh/base/split.js";
import { fiveYearEdges, SEXES } from "../population/ages.js";
import { ratio, sum } from "../population/arithmetic.js";
import { sumOf } from "./groups.js";
import { comparableSets, type TownHistory, type TownYear } from "./history.js";
import { onEdges, sumRows } from "./table.js";

/** A band that is wider than a class, such as 75+, is split like `profile`, which is a row of classes. */
export function inClasses(
  { people, edges }: Pick<TownYear, "people" | "edges">,
  profile: Float64Array,
): Float64Array[] {
  const classes = profile.length / 2;
  const kept = edges.filter((edge) => fiveYearEdges(classes).includes(edge));
  const starts = [...kept.map((edge) => edge / 5), classes];
  return people.map((given) => {
    const [bands, row] = [onEdges(given, edges, kept), new Float64Array(profile.length)];
    for (const sex of SEXES) {
      for (const band of kept.keys())
        splitBand(
          bands[sex * kept.length + band],
          profile,
          sex * classes + starts[band],
          sex * classes + starts[band + 1],
          row,
        );
    }
    return row;
  });
}

/** The class that a class's people are in, `steps` five-year steps later. */
export function laterSlot(slot: number, classes: number, steps: number): number {
  return Math.min(slot + steps, (Math.floor(slot / classes) + 1) * classes - 1);
}

/** A year's rows in classes. */
export interface Dated {
  readonly year: TownYear;
  readonly rows: readonly Float64Array[];
}

/**
 * The earlier people, such that no change of borders reads as migration. Within a set of outlines that were
 * counted differently, each cohort is put where it is found later, so all of them show the change of the set.
 * An outline that the earlier table knows nothing of shows the change of the municipality.
 */
export function onLaterGround(history: TownHistory, earlier: Dated, later: Dated): Float64Array[] {
  const rows = [...earlier.rows];
  const width = rows[0].length;
  const steps = Math.round((later.year.year - earlier.year.year) / 5);
  const shareIn = (whole: Float64Array, outline: number, slot: number): number => {
    const [own, at] = [later.rows[outline], laterSlot(slot, width / 2, steps)];
    return ratio(own[at], whole[at], ratio(sum(own), sum(whole)));
  };
  const unknown = new Set(earlier.year.unknown);
  const [before, after] = [earlier, later].map((each) => sumRows(each.rows, width));
  for (const set of comparableSets(history, [earlier.year, later.year])) {
    const isNew = set.every((outline) => unknown.has(outline));
    if ((set.length === 1 && !isNew) || sumOf(set, (outline) => sum(later.rows[outline])) === 0) continue;
    const [then, now] = isNew
      ? [before, after]
      : [earlier, later].map((each) =>
          sumRows(
            set.map((at) => each.rows[at]),
            width,
          ),
        );
    for (const outline of set) rows[outline] = then.map((people, slot) => people * shareIn(now, outline, slot));
  }
  const sums = sumRows(rows, width);
  return rows.map((row) => row.map((people, slot) => people * ratio(before[slot], sums[slot])));
}
