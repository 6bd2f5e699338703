import type { Items } from "../entry.js";

/** The first few items of a list. */
export function some(items: Items, most = 12): string {
  return items.slice(0, most).join("、") + (items.length > most ? ` ほか${items.length - most}件` : "");
}
