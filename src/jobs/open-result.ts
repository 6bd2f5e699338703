/** A stored result, for programs. */

import { inLanguage, refusal } from "../errors.js";
import { cellOf } from "../grid/grid.js";
import { codeOfKey, keyOfCode, perKmOfDigits, sizeName } from "../grid/mesh-code.js";
import { ageLabel, bandsAt, fiveYearEdges } from "../population/ages.js";
import { openStored, type StoredResult } from "../read/stored/open.js";
import { emptyChances, hasEmptyChance } from "../result/empty-chance.js";
import { checkYear, chosenScenarios, quantityOf } from "../result/labels.js";
import { mainZones, municipalitiesOf } from "../result/members.js";
import { HOUSEHOLDS, PEOPLE, type Quantity, totalOfRow } from "../result/quantity.js";
import { stepsAhead, TREND } from "../result/result.js";
import type { Provenance } from "../stored/layout.js";
import { cellAmounts } from "../write/layer/amounts.js";
import { type JobOptions, languageOf } from "./job.js";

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
  /** How likely the cell is to have nobody, from 0 to 1. Results of format 1 lack it. */
  readonly emptyChance?: number;
  /** Only in a result that has households. */
  readonly households?: ResultHouseholds;
}

export interface ResultHouseholds {
  readonly total: number;
  /** The 80% interval of the total. */
  readonly totalLow: number;
  readonly totalHigh: number;
  /** Only the types that the census table had. They overlap, and do not add up to the total. */
  readonly single?: number;
  readonly elderlySingle?: number;
  readonly elderlyCouple?: number;
  readonly withSmallChild?: number;
  /** Undefined where there is no household. */
  readonly personsPerHousehold?: number;
}

export interface ResultFile {
  readonly method: string;
  readonly metres: number;
  readonly baseYear: number;
  /** The years that it was projected for. `cell` also answers for those between two five-year steps. */
  readonly years: readonly number[];
  /** `trend`, and then any others. */
  readonly scenarios: readonly string[];
  /** `people`, and `households` if it has them. */
  readonly quantities: readonly string[];
  /** `0-4`, `5-9` and so on. */
  readonly ages: readonly string[];
  readonly modelledAges: boolean;
  readonly municipalities: readonly { readonly code: string; readonly name: string }[];
  readonly provenance: Provenance;
  /** The mesh codes of its cells, from south to north. */
  meshCodes(): string[];
  /** Undefined for a cell that the result lacks: nobody lived there, or it is outside the projected area. */
  cell(mesh: string, year: number, scenario?: string): ResultCell | undefined;
  close(): void;
}

/** Opens a `.meshpop` file, which is read in pieces as they are asked for. */
export function openResult(path: string, options: Pick<JobOptions, "lang"> = {}): ResultFile {
  const language = languageOf(options);
  const spoken = <T>(work: () => T): T => {
    try {
      return work();
    } catch (error) {
      throw inLanguage(error, language);
    }
  };
  const stored = spoken(() => openStored(path));
  const { method, baseYear, years, classes, modelledAges, zones } = stored.info;
  const { keys, perKm } = stored.grid;
  let mainZoneOf: ReturnType<typeof mainZones> | undefined;
  const municipalityOf = (cell: number): string => {
    mainZoneOf ??= mainZones(stored);
    return zones[mainZoneOf([cell])].code;
  };
  return {
    method,
    metres: 1000 / perKm,
    baseYear,
    years,
    scenarios: stored.scenarios,
    quantities: stored.quantities.map(({ name }) => name),
    ages: bandsAt(fiveYearEdges(classes)).map(ageLabel),
    modelledAges,
    municipalities: municipalitiesOf(zones).map(({ code, name }) => ({ code, name })),
    provenance: { ...stored.provenance, warnings: stored.warningsIn(language) },
    meshCodes: () => Array.from(keys, (key) => String(codeOfKey(key, perKm))),
    cell: (mesh, year, scenario = TREND) =>
      spoken(() => {
        checkYear(stored.info, year, path);
        chosenScenarios(stored, { scenario }, path);
        const cell = cellOfCode(stored, String(mesh));
        return cell < 0 ? undefined : { ...readCell(stored, cell, year, scenario), municipality: municipalityOf(cell) };
      }),
    close: stored.close,
  };
}

function cellOfCode({ grid }: StoredResult, mesh: string): number {
  const key = keyOfCode(mesh);
  if (key < 0 || perKmOfDigits(mesh.length) !== grid.perKm)
    throw refusal("result.notACell", { mesh, size: sizeName(grid.perKm) });
  return cellOf(grid, key);
}

function readCell(
  stored: StoredResult,
  cell: number,
  year: number,
  scenario: string,
): Omit<ResultCell, "municipality"> {
  const range = { from: cell, to: cell + 1 };
  const read = (quantity: Quantity): [Pick<ResultCell, "total" | "totalLow" | "totalHigh">, number[]] => {
    const { rows, halfWidths } = cellAmounts(stored)({ quantity: quantity.name, scenario, year }, range);
    const total = totalOfRow(quantity, rows, 0);
    const [halfWidth] = halfWidths(Float64Array.of(total));
    return [{ total, totalLow: Math.max(0, total - halfWidth), totalHigh: total + halfWidth }, [...rows]];
  };
  const { classes, errorModel } = stored.info;
  const [totals, people] = read(quantityOf(stored, PEOPLE));
  const own = {
    ...totals,
    male: people.slice(0, classes),
    female: people.slice(classes),
    imputed: stored.facts(range).imputed[0] === 1,
    ...(hasEmptyChance(errorModel) && {
      emptyChance: emptyChances(errorModel, stepsAhead(stored.info, year), Float32Array.from(people), classes)[0],
    }),
  };
  const quantity = stored.quantities.find(({ name }) => name === HOUSEHOLDS);
  if (!quantity) return own;
  const [counts, row] = read(quantity);
  const keyOf = (column: string): string =>
    column.slice(HOUSEHOLDS.length + 1).replace(/_(.)/g, (_, letter) => letter.toUpperCase());
  const types = Object.fromEntries(quantity.columns.map((column, at) => [keyOf(column), row[at]]).slice(1));
  return {
    ...own,
    households: { ...counts, ...types, personsPerHousehold: counts.total > 0 ? own.total / counts.total : undefined },
  };
}
