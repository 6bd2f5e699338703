import type { Group } from "../api.js";
import type { Words } from "./words.js";

// Japanese writes numbers as English does.
const fixed = (value: number, decimals: number): string =>
  value.toLocaleString("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });

/** Whole people, but a tenth where that would hide much. */
export const count = (people: number): string => fixed(people, people > 0 && people < 9.95 ? 1 : 0);

export const percent = (part: number, decimals = 1): string => `${fixed(100 * part, decimals)}%`;

export function signedPercent(part: number, decimals = 1): string {
  const size = percent(Math.abs(part), decimals);
  return /[1-9]/.test(size) ? `${part < 0 ? "−" : "+"}${size}` : size;
}

export const distance = (metres: number): string => (metres < 1000 ? `${metres} m` : `${metres / 1000} km`);

/** Metres from a list such as `500m, 1 km、１．５ｋｍ`. A bare number is metres. NaN for what is no distance. */
export function parseDistances(text: string): number[] {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/(?<![\d.])(\d{1,2}),(\d00)(?=\s*m)/g, "$1$2")
    .replace(/\s+(?=k?m)/g, "")
    .split(/[\s,、;]+/)
    .filter(Boolean)
    .map((item) => /^(\d*\.?\d+)(km|m)?$/.exec(item))
    .map((match) => (match ? Math.round(Number(match[1]) * (match[2] === "km" ? 1000 : 1)) : NaN));
}

export function ageRange(words: Words, classes: number, from: number, to: number): string {
  return words.ageRange(5 * from, to < classes ? 5 * to - 1 : undefined);
}

export function groupName(words: Words, classes: number, { sex, from, to }: Group): string {
  const ages = from > 0 || to < classes ? ageRange(words, classes, from, to) : undefined;
  return words.group(sex === "both" ? undefined : words[sex], ages);
}
