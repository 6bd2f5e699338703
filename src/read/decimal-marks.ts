/** Whether a table writes 1,234.5 or 1.234,5. A number that could be either is refused unless the others tell. */
import { type Place, refusal } from "../errors.js";
import type { Sheet } from "./sheets.js";
import { normalize } from "./values.js";

/** One mark with three digits after it. */
const EITHER = /^[1-9]\d{0,2}[.,]\d{3}$/;
const WITH_POINT = /^(\d*|[1-9]\d{0,2}(,\d{3})+)\.\d+$|^[1-9]\d{0,2}(,\d{3})+$/;
const WITH_COMMA = /^(\d+|[1-9]\d{0,2}(\.\d{3})+),\d+$|^[1-9]\d{0,2}(\.\d{3})+$/;
const ENOUGH_EVIDENCE = 20;

type Evidence = Record<"points" | "commas", number>;
const evidences = new WeakMap<Sheet, Evidence>();

const unsigned = (text: string): string => normalize(text).replace(/^['+△▲(-]+|[%)]$/g, "");

/** How many of a sheet's numbers can only have a decimal point, and how many only a decimal comma. */
function evidenceIn(sheet: Sheet): Evidence {
  const known = evidences.get(sheet);
  if (known) return known;
  const found = { points: 0, commas: 0 };
  for (const { cells } of sheet.rows) {
    for (const cell of cells) {
      const digits = /[.,．，]/.test(cell) ? unsigned(cell) : "";
      if (digits === "" || EITHER.test(digits)) continue;
      if (WITH_POINT.test(digits)) found.points++;
      else if (WITH_COMMA.test(digits)) found.commas++;
    }
    if (found.points + found.commas >= ENOUGH_EVIDENCE) break;
  }
  evidences.set(sheet, found);
  return found;
}

/** A cell's number with a decimal point. `isWhole` is for counts, which have decimals only where a model made them. */
export function withDecimalPoint(text: string, sheet: Sheet, isWhole: boolean, place: Place): string {
  const digits = unsigned(text);
  if (!WITH_COMMA.test(digits)) return text;
  const hasComma = digits.includes(",");
  const { points, commas } = evidenceIn(sheet);
  const converted = normalize(text).replaceAll(".", "").replace(",", ".");
  if (!EITHER.test(digits)) {
    // In a table of points, or alone among whole numbers, 12,34 is a slip of the hand.
    const isStyle = points === 0 && (commas > 1 || sheet.separator === ";" || !isWhole);
    return isStyle ? converted : text;
  }
  if (points > 0 !== commas > 0) return commas > 0 ? converted : text;
  const isUsual = isWhole ? hasComma : sheet.separator !== ";";
  if (isUsual && commas === 0) return text;
  throw refusal("table.ambiguousMark", { text, whole: digits.replace(/[.,]/, "") }, place);
}

/** Whether a text's points can be taken for decimal points without a look at its cells, as the fast readers do. */
export function hasPlainPoints(bytes: Buffer): boolean {
  let isPlain = true;
  for (let at = bytes.indexOf("."), seen = 0; at >= 0 && seen < 1000; at = bytes.indexOf(".", at + 1), seen++) {
    const before = /[\d.]*$/.exec(bytes.toString("latin1", Math.max(0, at - 12), at))?.[0];
    const digits = `${before}${/^[\d.]*(,\d+;)?/.exec(bytes.toString("latin1", at, at + 20))?.[0]}`;
    if (EITHER.test(digits)) isPlain = false;
    else if (/^\d+\.\d+$/.test(digits)) return true;
  }
  return isPlain;
}
