/**
 * Mesh codes (JIS X 0410) and cell keys. Rows count north from the equator and columns east from 100° E,
 * and a key is `row * STRIDE + column`, so sorted keys run row by row. `perKm` is the cells along a 1 km square's side.
 */

/** More than Japan's columns at 125 m, and small enough for every key to be a 32-bit integer. */
const STRIDE = 40_000;
/** 1 km squares along the side of a first-level square. */
export const SQUARE_KM = 80;

export interface Box {
  readonly west: number;
  readonly south: number;
  readonly east: number;
  readonly north: number;
}

/** The part of the world that Japan's mesh codes cover. */
export const JAPAN: Box = { west: 122, south: 20, east: 154, north: 46 };

export const keyAt = (row: number, column: number): number => row * STRIDE + column;
export const rowOf = (key: number): number => (key / STRIDE) | 0;
export const columnOf = (key: number): number => key % STRIDE;

export const rowsPerDegree = (perKm: number): number => 120 * perKm;
export const columnsPerDegree = (perKm: number): number => 80 * perKm;
export const latitudeOfRow = (row: number, perKm: number): number => row / rowsPerDegree(perKm);
export const longitudeOfColumn = (column: number, perKm: number): number => 100 + column / columnsPerDegree(perKm);
export const rowAt = (latitude: number, perKm: number): number => Math.floor(latitude * rowsPerDegree(perKm));
export const columnAt = (longitude: number, perKm: number): number =>
  Math.floor((longitude - 100) * columnsPerDegree(perKm));

export const perKmOfDigits = (digits: number): number => 1 << (digits - 8);

export function sizeName(perKm: number): string {
  return perKm > 1 ? `${1000 / perKm} m` : `${1 / perKm} km`;
}

const ZERO = 48;
const twoDigits = (tens: number, ones: number): number => (tens - ZERO) * 10 + ones - ZERO;

/** The key of the code whose ASCII digits are `digits[from…to)`, or -1 if that is no cell of 1 km to 125 m in Japan. */
export function keyOfDigits(digits: Uint8Array, from: number, to: number): number {
  if (to - from < 8 || to - from > 11) return -1;
  for (let at = from; at < to; at++) if (digits[at] < ZERO || digits[at] > ZERO + 9) return -1;
  const squareRow = twoDigits(digits[from], digits[from + 1]);
  const squareColumn = twoDigits(digits[from + 2], digits[from + 3]);
  if (squareRow < JAPAN.south * 1.5 || squareRow >= JAPAN.north * 1.5) return -1;
  if (squareColumn < JAPAN.west - 100 || squareColumn >= JAPAN.east - 100) return -1;
  if (digits[from + 4] > ZERO + 7 || digits[from + 5] > ZERO + 7) return -1;
  let row = squareRow * SQUARE_KM + twoDigits(digits[from + 4], digits[from + 6]);
  let column = squareColumn * SQUARE_KM + twoDigits(digits[from + 5], digits[from + 7]);
  for (let at = from + 8; at < to; at++) {
    const quarter = digits[at] - ZERO - 1;
    if (quarter < 0 || quarter > 3) return -1;
    row = row * 2 + (quarter >> 1);
    column = column * 2 + (quarter & 1);
  }
  return keyAt(row, column);
}

export function keyOfCode(code: string): number {
  const digits = new TextEncoder().encode(code);
  return keyOfDigits(digits, 0, digits.length);
}

/** The code as a number, for cells of 1 km or less. No code in Japan starts with a zero. */
export function codeOfKey(key: number, perKm: number): number {
  const halvings = 31 - Math.clz32(perKm);
  const row = rowOf(key);
  const column = columnOf(key);
  const kmRow = row >> halvings;
  const kmColumn = column >> halvings;
  let code = ((kmRow / SQUARE_KM) | 0) * 100 + ((kmColumn / SQUARE_KM) | 0);
  code = code * 10 + (((kmRow % SQUARE_KM) / 10) | 0);
  code = code * 10 + (((kmColumn % SQUARE_KM) / 10) | 0);
  code = code * 100 + (kmRow % 10) * 10 + (kmColumn % 10);
  for (let bit = halvings - 1; bit >= 0; bit--) code = code * 10 + 1 + ((row >> bit) & 1) * 2 + ((column >> bit) & 1);
  return code;
}

/** The four-digit code of the first-level square that holds a cell. */
export function squareOf(key: number, perKm: number): number {
  const side = SQUARE_KM * perKm;
  return ((rowOf(key) / side) | 0) * 100 + ((columnOf(key) / side) | 0);
}

export function boxOfKey(key: number, perKm: number): Box {
  const [row, column] = [rowOf(key), columnOf(key)];
  return {
    west: longitudeOfColumn(column, perKm),
    south: latitudeOfRow(row, perKm),
    east: longitudeOfColumn(column + 1, perKm),
    north: latitudeOfRow(row + 1, perKm),
  };
}
