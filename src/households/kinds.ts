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
  /** Each type's place in a row, or -1. */
  private readonly single: number;
  private readonly elderlySingle: number;
  /** Those of the types that cannot be the same households. */
  private readonly apart: Int32Array;

  constructor(kinds: readonly Kind[]) {
    this.single = kinds.indexOf("single");
    this.elderlySingle = kinds.indexOf("elderlySingle");
    this.apart = Int32Array.of(this.single, kinds.indexOf("elderlyCouple"), kinds.indexOf("withSmallChild")).filter(
      (place) => place > 0,
    );
  }

  apply(values: Float32Array, first: number, people: number): void {
    const { single, elderlySingle, apart } = this;
    values[first] = Math.min(values[first], people);
    const all = values[first];
    let together = 0;
    for (let type = 0; type < apart.length; type++) together += values[first + apart[type]];
    for (let type = 0; together > all && type < apart.length; type++)
      values[first + apart[type]] = Math.min(all, (values[first + apart[type]] * all) / together);
    if (elderlySingle > 0)
      values[first + elderlySingle] = Math.min(
        values[first + elderlySingle],
        single > 0 ? values[first + single] : all,
      );
  }
}
