/** Zones are the finest areas that every input can give. */
import type { Warn } from "../errors.js";
import { message } from "../messages/message.js";
import { cityOf, HAMADORI, parentOf } from "./codes.js";
import { type MunicipalTable, regroup } from "./table.js";

/** Old code → today's code, with chains resolved. */
export type Mergers = ReadonlyMap<string, string>;

export interface Zones {
  zoneOf(code: string): string;
}

/**
 * How many wards these cities had before they gained more. An input with exactly the first so many is an old one,
 * whose wards have other borders; any other subset is an extract.
 */
const EARLIER_WARD_COUNTS: Readonly<Record<string, readonly number[]>> = {
  "01100": [7, 9],
  "11100": [9],
  "14100": [14, 16],
  "14130": [5],
  "23100": [14],
  "26100": [9],
  "34100": [7],
  "40130": [5],
};

/** Each of `codeSets` is one input's codes, and may cover any part of the country. */
export function buildZones(
  codeSets: readonly Iterable<string>[],
  options: { level: "city" | "ward"; mergers?: Mergers },
  warn: Warn,
): Zones {
  const current = (code: string): string => {
    const merged = options.mergers?.get(code) ?? code;
    return options.level === "city" ? cityOf(merged) : merged;
  };
  const inputs = codeSets.map((codes) => byParent(new Set(Array.from(codes, current))));
  const parents = new Set(inputs.flatMap((families) => [...families.keys()]));
  const partsOf = (parent: string): string[][] => inputs.map((families) => families.get(parent) ?? []);
  const pooled = new Set([...parents].filter((parent) => disagree(parent, partsOf(parent))));
  const reached = [...pooled].filter((parent) => partsOf(parent).every((parts) => parts.length > 0)).sort();
  const cities = reached.filter((parent) => parent !== HAMADORI);
  if (cities.length > 0) {
    warn(message("municipal.wardsDiffer", { cities }));
  }
  if (reached.includes(HAMADORI)) {
    warn(message("municipal.hamadori", { area: HAMADORI }));
  }
  return {
    zoneOf(code) {
      const area = current(code);
      const parent = parentOf(area);
      return parent && pooled.has(parent) ? parent : area;
    },
  };
}

/** The codes under their parents. A code without one stands under itself. */
function byParent(codes: Iterable<string>): Map<string, string[]> {
  const families = new Map<string, string[]>();
  for (const code of codes) {
    const parent = parentOf(code) ?? code;
    families.set(parent, [...(families.get(parent) ?? []), code]);
  }
  return families;
}

function disagree(parent: string, partsByInput: readonly string[][]): boolean {
  const all = new Set(partsByInput.flat());
  if (all.size === 1) return false;
  if (all.has(parent)) return true;
  // The borders of these municipalities are the same in every year.
  if (cityOf([...all][0]) !== parent) return false;
  const isOld = (wards: string[]): boolean =>
    wards.length < all.size &&
    (EARLIER_WARD_COUNTS[parent] ?? []).includes(wards.length) &&
    wards.every((ward) => Number(ward) - Number(parent) <= wards.length);
  return partsByInput.some(isOld) || partsByInput.every((wards) => wards.length < all.size);
}

/** The table keyed by zone. */
export function onZones(table: MunicipalTable, zones: Zones): MunicipalTable {
  return regroup(table, zones.zoneOf);
}
