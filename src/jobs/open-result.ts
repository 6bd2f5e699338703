/** A stored result, for programs. */

import { InputError, quote } from "../errors.js";
import { cellOf } from "../grid/grid.js";
import { codeOfKey, keyOfCode, perKmOfDigits, sizeName } from "../grid/mesh-code.js";
import { IntervalSum } from "../mesh/intervals.js";
import { stepsAhead } from "../mesh/result.js";
import { mainZone } from "../mesh/weights.js";
import { ageLabel, bandsAt, fiveYearEdges } from "../population/ages.js";
import { openStored, type StoredResult } from "../read/stored/open.js";
import type { Provenance } from "../stored/layout.js";
import { checkYear } from "../stored/years.js";

/** One cell in one year. The counts are not rounded. */
export interface ResultCell {
  readonly total: number;
  /** The 80% interval of the total. */
  readonly totalLow: number;
  readonly totalHigh: number;
  /** By the result's `ages`. */
  readonly male: readonly number[];
  readonly female: readonly number[];
  /** The code of the municipality with the largest part of the cell. It is empty without boundaries. */
  readonly municipality: string;
  /** True if the census suppressed the cell's ages, and they were filled in. */
  readonly imputed: boolean;
}

export interface ResultFile {
  readonly method: string;
  readonly metres: number;
  readonly baseYear: number;
  readonly years: readonly number[];
  /** `0-4`, `5-9` and so on. */
  readonly ages: readonly string[];
  readonly modelledAges: boolean;
  readonly municipalities: readonly { readonly code: string; readonly name: string }[];
  readonly provenance: Provenance;
  /** The mesh codes of its cells, from south to north. */
  meshCodes(): string[];
  /** Undefined for a cell that the result lacks: nobody lived there, or it is outside the projected area. */
  cell(mesh: string, year: number): ResultCell | undefined;
  close(): void;
}

/** Opens a `.meshpop` file, which is read in pieces as they are asked for. */
export function openResult(path: string): ResultFile {
  const stored = openStored(path);
  const { method, baseYear, years, classes, modelledAges, zones } = stored.info;
  const { keys, perKm } = stored.grid;
  return {
    method,
    metres: 1000 / perKm,
    baseYear,
    years,
    ages: bandsAt(fiveYearEdges(classes)).map(ageLabel),
    modelledAges,
    municipalities: zones.filter(({ code }) => code !== "").map(({ code, name }) => ({ code, name })),
    provenance: stored.provenance,
    meshCodes: () => Array.from(keys, (key) => String(codeOfKey(key, perKm))),
    cell: (mesh, year) => readCell(stored, String(mesh), year),
    close: stored.close,
  };
}

function readCell(stored: StoredResult, mesh: string, year: number): ResultCell | undefined {
  const { info, grid } = stored;
  checkYear(info, year, stored.source.file);
  const key = keyOfCode(mesh);
  if (key < 0 || perKmOfDigits(mesh.length) !== grid.perKm)
    throw new InputError(`${quote(mesh)} is not the code of a ${sizeName(grid.perKm)} cell.`, "Check its digits.");
  const cell = cellOf(grid, key);
  if (cell < 0) return undefined;
  const range = { from: cell, to: cell + 1 };
  const people = [...stored.people(year, range)];
  const { zones, imputed, zoneErrors } = stored.facts(range);
  const total = people.reduce((sum, count) => sum + count);
  const halfWidth = new IntervalSum(info.errorModel, stepsAhead(info, year)).add(1, total, zoneErrors[0]).halfWidth();
  return {
    total,
    totalLow: Math.max(0, total - halfWidth),
    totalHigh: total + halfWidth,
    male: people.slice(0, info.classes),
    female: people.slice(info.classes),
    municipality: info.zones[mainZone(zones, 0)].code,
    imputed: imputed[0] === 1,
  };
}
