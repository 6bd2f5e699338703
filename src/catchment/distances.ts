/** Distances as people type them. The map's page uses this too, so it imports nothing. */

export const SMALLEST_RADIUS = 10;
export const LARGEST_RADIUS = 200_000;

const DISTANCE = /^(\d+\.?\d*|\.\d+)(?:(km|キロ(?:メートル)?)|m|メートル)?$/;
/** `1,500` and `10,000` are no lists: no radius is under 10 m, or starts with 0. PowerShell makes the comma a space. */
const THOUSANDS = /(?<![\d.])(?:([1-9])[, ](\d{3})|([1-9]\d{1,2})[, ](0\d\d))(?!\d|[ ]?[kキ])/g;
/** `12,500m` may be 12.5 km, or 12 m and 500 m. */
const EITHER = /(?<![\d.])[1-4]\d[, ]500(?![\d.])/;

/** The metres in `500m,1km`, `500 1000`, `1,000m` or `1.5キロ`. Undefined unless the text is plainly that. */
export function parseDistances(text: string): number[] | undefined {
  const plain = text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/半径|圏/g, "")
    .replace(/\s+/g, " ")
    .trim();
  if (EITHER.test(plain)) return undefined;
  const items = plain
    .replace(THOUSANDS, "$1$2$3$4")
    .replace(/ (?=[kmキメ])/g, "")
    .split(/[ ,、;・/]+/)
    .filter(Boolean);
  const metres = items.map((item) => {
    const [, digits, kilo] = DISTANCE.exec(item) ?? [];
    return Number(kilo ? `${digits}e3` : digits);
  });
  return metres.length > 0 && metres.every(Number.isFinite) ? metres : undefined;
}

/** `500 m` or `1.5 km`. */
export function distanceLabel(metres: number): string {
  return metres < 1000 ? `${metres} m` : `${metres / 1000} km`;
}
