/** Distances and age bands, as people type them. */
import { InputError, quote } from "../../errors.js";
import type { AgeBand } from "../../population/ages.js";
import { normalize, parseAge } from "../values.js";

/** Metres, from `500m`, `1.5km` or a bare number of metres. */
export function readDistance(given: string | number): number {
  if (typeof given === "number") return given;
  const [, digits, kilo] = /^(\d+\.?\d*|\.\d+)(?:(km|キロ(?:メートル)?)|m|メートル)?$/.exec(normalize(given)) ?? [];
  if (digits === undefined) throw new InputError(`${quote(given)} is not a distance.`, "Write it as 500m or 1.5km.");
  return Number(kilo ? `${digits}e3` : digits);
}

/** `0-14`, `65+` or `65歳以上`. */
export function readBand(text: string): AgeBand {
  const band = parseAge(text);
  if (typeof band !== "object") throw new InputError(`${quote(text)} is not an age band.`, "Write it as 0-14 or 65+.");
  return band;
}
