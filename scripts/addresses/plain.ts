/** The yardstick for locating addresses: the gazetteer's longest name that an address starts with. */
import type { Point } from "../../src/catchment/types.js";
import type { Municipality } from "../../src/read/places/addresses/locate.js";

const DIGITS = "一二三四五六七八九";

function numberOf(numeral: string): string {
  const [tens, ones] = numeral.split("十").map((digit) => (digit ? DIGITS.indexOf(digit) + 1 : 0));
  return String(ones === undefined ? tens : 10 * (tens || 1) + ones);
}

/** Only what anyone would even out: widths, spaces, the postal code, 大字 and 字, ケ, and the ways to write a 丁目. */
function keyOf(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/\s|大?字/g, "")
    .replace(/^〒?\d{3}-\d{4}/, "")
    .replace(/ヶ/g, "ケ")
    .replace(/[一二三四五六七八九十]+(?=丁目|条)/g, numberOf)
    .replace(/丁目|(?<=\d)[ー−‐]/g, "-");
}

export function plainMatcher(municipalities: readonly Municipality[]): (address: string) => Point | undefined {
  const points = new Map<string, Point>();
  for (const { prefecture, name, rows } of municipalities) {
    // A town's own row comes first, and then its 丁目 and 小字 stand in for one that has none.
    const names = rows.map((row) => [keyOf(row.town + row.koaza), row] as const);
    const wholes = rows.map((row) => [keyOf(row.town).replace(/\d+-$/, ""), row] as const);
    for (const [town, row] of [...names, ...wholes])
      for (const start of [prefecture + name, name].map(keyOf))
        if (!points.has(start + town)) points.set(start + town, row);
  }
  return (address) => {
    const key = keyOf(address);
    for (let length = key.length; length > 0; length--) {
      const point = points.get(key.slice(0, length));
      if (point) return point;
    }
    return undefined;
  };
}
