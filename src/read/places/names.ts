import type { Warn } from "../../errors.js";
import { message } from "../../messages/message.js";

/** A table's rows are told apart by name, so a repeated name gets a number: `Ekimae`, `Ekimae (2)`. */
export function withDistinctNames<T extends { readonly name: string }>(places: readonly T[], warn: Warn): T[] {
  const taken = new Set(places.map(({ name }) => name));
  const lastNumbers = new Map<string, number>();
  const named = places.map((place) => {
    let number = (lastNumbers.get(place.name) ?? 0) + 1;
    while (number > 1 && taken.has(`${place.name} (${number})`)) number++;
    lastNumbers.set(place.name, number);
    return number > 1 ? { ...place, name: `${place.name} (${number})` } : place;
  });
  const names = [...lastNumbers].filter(([, number]) => number > 1).map(([name]) => name);
  if (names.length > 0) warn(message("places.repeatedNames", { names }));
  return named;
}
