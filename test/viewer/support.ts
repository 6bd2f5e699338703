import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inflateSync } from "node:zlib";
import { expect } from "vitest";
import { exportResult } from "../../src/jobs/export.js";
import { project } from "../../src/jobs/project.js";
import { meshpop, scratch } from "../support/files.js";
import { sampleOptions } from "../support/sample.js";

export const CENTRE = { lat: 32.381, lon: 133.966 };
export const ISLAND = { lat: 32.347, lon: 134.022 };

export function run(args) {
  const { status, stdout, stderr } = meshpop(args);
  expect(status, stderr).toBe(0);
  return stdout;
}

/** For tables with no quoted field. */
export function parseCsv(text) {
  const [head, ...lines] = text.replace("\ufeff", "").trim().split("\n");
  const names = head.split(",");
  return lines.map((line) => Object.fromEntries(line.split(",").map((value, at) => [names[at], value])));
}

export const rowsIn = (file) => parseCsv(readFileSync(file, "utf8"));

/** The synthetic sample from 2005 to 2020, stored and as the rows of its CSV. */
export async function projectSample(options = {}) {
  const folder = scratch();
  const [result, csv] = ["synthetic.meshpop", "synthetic.csv"].map((name) => join(folder, name));
  await project({ ...sampleOptions(), to: 2020, ...options, out: [result, csv] });
  return { result, rows: rowsIn(csv) };
}

/** The rows that `export` writes. */
export async function sumsBy(result, options) {
  const csv = join(scratch(), "sums.csv");
  await exportResult({ result, ...options, out: [csv] });
  return rowsIn(csv);
}

export const add = (list, value) => list.reduce((total, each) => total + Number(value(each)), 0);

/** From a row of an output. `sex` is `m` or `f`. */
export function peopleAged(row, sex, youngest, oldest = Infinity) {
  const startOf = (name) => Number(new RegExp(`^${sex}_(\\d+)_`).exec(name)?.[1]);
  return add(
    Object.keys(row).filter((name) => startOf(name) >= youngest && startOf(name) <= oldest),
    (name) => row[name],
  );
}

/** The centre of a 500 m cell, by the definition in JIS X 0410. */
export function centreOf(mesh) {
  const digits = (from, to = from + 1) => Number(mesh.slice(from, to));
  const quarter = digits(8) - 1;
  return {
    lat: digits(0, 2) / 1.5 + digits(4) / 12 + digits(6) / 120 + ((quarter >> 1) + 0.5) / 240,
    lon: 100 + digits(2, 4) + digits(5) / 8 + digits(7) / 80 + ((quarter & 1) + 0.5) / 160,
  };
}

/** In tiles from the north-west, by the formula of OpenStreetMap's slippy map. */
export function tilePoint({ lat, lon }, zoom) {
  const radians = (lat * Math.PI) / 180;
  const y = (1 - Math.log(Math.tan(radians) + 1 / Math.cos(radians)) / Math.PI) / 2;
  return { x: ((lon + 180) / 360) * 2 ** zoom, y: y * 2 ** zoom };
}

/** The colour at a point of an unfiltered PNG with a palette, from 0 to 1 each way. Undefined where it is clear. */
export function pngColours(png) {
  const chunk = (type) => png.subarray(png.indexOf(type) + 4).subarray(0, png.readUInt32BE(png.indexOf(type) - 4));
  const [side, palette, lines] = [chunk("IHDR").readUInt32BE(), chunk("PLTE"), inflateSync(chunk("IDAT"))];
  return (x, y) => {
    const index = lines[Math.floor(y * side) * (side + 1) + 1 + Math.floor(x * side)];
    return index === 0 ? undefined : `#${palette.toString("hex", 3 * index, 3 * index + 3)}`;
  };
}

export const colourOf = ({ breaks, colours }, value) => colours[breaks.filter((edge) => value >= edge).length];
