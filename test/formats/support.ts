import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { exportResult } from "../../src/jobs/export.js";
import { project } from "../../src/jobs/project.js";
import { root, scratch } from "../support/files.js";
import { sampleOptions } from "../support/sample.js";

export const versionOne = join(root, "test/fixtures/v1.meshpop");

/** Projects the synthetic sample to 2015, into files of these names. */
export async function projectSample(names, options = {}) {
  const folder = scratch();
  const out = names.map((name) => join(folder, name));
  await project({ ...sampleOptions(), to: 2015, out, ...options });
  return out;
}

export async function exported(result, name, options = {}) {
  const file = join(scratch(), name);
  await exportResult({ result, out: [file], ...options });
  return file;
}

/** For CSV whose fields hold no comma. */
export function rowsOfText(text) {
  const [head, ...lines] = text
    .replace(/^\ufeff|"/g, "")
    .trimEnd()
    .split(/\r?\n/);
  const names = head.split(",");
  return lines.map((line) => Object.fromEntries(line.split(",").map((field, at) => [names[at], field])));
}

export const rowsOf = (file) => rowsOfText(readFileSync(file, "utf8"));
export const exportedRows = async (result, options) => rowsOf(await exported(result, "x.csv", options));
export const sumOf = (rows, column) => rows.reduce((sum, row) => sum + Number(row[column]), 0);

/** Runs a program, which must not even warn. */
export function run(program, ...args) {
  const { status, stdout, stderr, error } = spawnSync(program, args.map(String), {
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  expect({ status, stderr, error }).toEqual({ status: 0, stderr: "", error: undefined });
  return stdout;
}

/** The edges of a 500 m cell, from its code as JIS X 0410 defines it. */
export function edgesOf(mesh) {
  const digit = (from, length = 1) => Number(mesh.slice(from, from + length));
  const quarter = digit(8) - 1;
  const south = digit(0, 2) / 1.5 + digit(4) / 12 + digit(6) / 120 + (quarter >> 1) / 240;
  const west = 100 + digit(2, 2) + digit(5) / 8 + digit(7) / 80 + (quarter & 1) / 160;
  return { west, south, east: west + 1 / 160, north: south + 1 / 240 };
}
