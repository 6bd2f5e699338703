/** Bad rows are reported together, so that a user mends a file in one sitting. */
import { InputError, located, refusal } from "../errors.js";
import { LIMITS } from "../limits.js";

export class Faults {
  private readonly found = new Map<string, InputError>();

  /** Keeps a refusal for later. Throws anything else, and all the refusals once there are enough of them. */
  add(error: unknown): void {
    if (!(error instanceof InputError)) throw error;
    this.found.set(error.message, error);
    if (this.found.size > LIMITS.badRows) this.refuse();
  }

  /** Throws if there is any. */
  refuse(): void {
    const [first, ...rest] = this.found.values();
    if (!first) return;
    if (rest.length === 0 || first.code === "table.badRows") throw first;
    const others = rest
      .slice(0, LIMITS.badRows - 1)
      .map(({ reason, place }) => located(reason, place.file === first.place.file ? { ...place, file: "" } : place));
    throw refusal("table.badRows", { first: first.reason, others, hasMore: rest.length > others.length }, first.place);
  }
}

/** Reads every item, and refuses all the bad ones at once. With `onFault`, they go there and the good ones return. */
export function mapAll<Item, Made>(
  items: Iterable<Item>,
  read: (item: Item, index: number) => Made,
  onFault?: (error: InputError) => void,
): Made[] {
  const [made, faults]: [Made[], Faults] = [[], new Faults()];
  let index = 0;
  for (const item of items) {
    try {
      made.push(read(item, index++));
    } catch (error) {
      if (onFault && error instanceof InputError) onFault(error);
      else faults.add(error);
    }
  }
  faults.refuse();
  return made;
}
