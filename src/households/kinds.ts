/** The households that are projected: all of them, and four types among them. Types may overlap. */
export const KINDS = ["all", "single", "elderlySingle", "elderlyCouple", "withSmallChild"] as const;
export type Kind = (typeof KINDS)[number];

/** A row for each cell or part, with a value for each of `kinds`. The first is `all`. */
export interface Households {
  readonly kinds: readonly Kind[];
  readonly values: Float32Array;
  /** Set where the rows are a study's parts, as when towns are its base. */
  readonly byPart?: true;
}

/** `elderlySingle` → `households_elderly_single`. */
export function columnOfKind(kind: Kind): string {
  return kind === "all" ? "households" : `households_${kind.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)}`;
}

/** Holds a row to what can be: no more households than people, and no more of a type than there is room for. */
export class Bounds {
  private readonly places: readonly number[];

  constructor(kinds: readonly Kind[]) {
    this.places = KINDS.map((kind) => kinds.indexOf(kind));
  }

  apply(values: Float32Array, first: number, people: number): void {
    const [, single, elderlySingle, couple, withChild] = this.places;
    values[first] = Math.min(values[first], people);
    const all = values[first];
    // These three cannot be the same households.
    const apart = this.at(values, first, single) + this.at(values, first, couple) + this.at(values, first, withChild);
    if (apart > all)
      for (const place of [single, couple, withChild])
        if (place > 0) values[first + place] = Math.min(all, (values[first + place] * all) / apart);
    if (elderlySingle > 0)
      values[first + elderlySingle] = Math.min(
        values[first + elderlySingle],
        single > 0 ? values[first + single] : all,
      );
  }

  private at(values: Float32Array, first: number, place: number): number {
    return place > 0 ? values[first + place] : 0;
  }
}
