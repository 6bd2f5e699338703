/** Web Mercator, with the world from 0 to 1 eastwards and southwards. */
export interface Tile {
  readonly zoom: number;
  readonly x: number;
  readonly y: number;
}

const RADIANS = Math.PI / 180;

export const xOfLongitude = (longitude: number): number => longitude / 360 + 0.5;
export const yOfLatitude = (latitude: number): number => 0.5 - Math.asinh(Math.tan(latitude * RADIANS)) / (2 * Math.PI);
export const longitudeOfX = (x: number): number => 360 * (x - 0.5);
export const latitudeOfY = (y: number): number => Math.atan(Math.sinh(2 * Math.PI * (0.5 - y))) / RADIANS;
