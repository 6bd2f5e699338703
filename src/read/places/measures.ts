/** Distances, depths and customers, as people type them. */
import { parseDistances } from "../../catchment/distances.js";
import type { Customers } from "../../catchment/types.js";
import { type Place, refusal } from "../../errors.js";
import { type AgeBand, FEMALE, MALE } from "../../population/ages.js";
import { normalize, parseAge } from "../values.js";

/** Metres, from `500m,1km` or a bare number of metres. */
export function readDistances(given: string | number, place?: Place): number[] {
  const metres = typeof given === "number" ? [given] : parseDistances(given);
  if (!metres) throw refusal("places.notADistance", { text: String(given) }, place);
  return metres;
}

export function readDistance(given: string | number, place?: Place): number {
  const [metres, ...more] = readDistances(given, place);
  if (more.length > 0) throw refusal("places.notADistance", { text: String(given) }, place);
  return metres;
}

const SEX = /^(?:(f|female|women|女性?)|m|male|men|男性?)[_:の]?(?=\d|$)/;

/** `65+`, `f20-39`, `女性20～39歳`, or a column such as `households`. */
export function readCustomers(text: string): Customers {
  const word = normalize(text);
  const [start = "", female] = SEX.exec(word) ?? [];
  const ages = parseAge(word.slice(start.length).replace(/^total_/, "") || "all");
  if (typeof ages !== "object") return { column: /^世帯数?$/.test(word) ? "households" : word };
  return { ages, sex: start ? (female ? FEMALE : MALE) : undefined };
}

/** `0-14`, `65+` or `65歳以上`. */
export function readBand(text: string): AgeBand {
  const band = parseAge(text);
  if (typeof band !== "object") throw refusal("places.notABand", { text });
  return band;
}
