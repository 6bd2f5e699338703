/** The study's cells and zones: what is settled before any method runs. */
import { grouped, InputError, listSome, type Warn } from "../../errors.js";
import { type Grid, gridOf, unionOfKeys } from "../../grid/grid.js";
import { squaresOf } from "../../grid/squares.js";
import type { StudyZone } from "../../mesh/partial-zones.js";
import { zoneLabel } from "../../mesh/profiles.js";
import {
  chooseTables,
  classesOf,
  convertTables,
  type TableChoice,
  warnOfUnusedTables,
} from "../../mesh/table-choice.js";
import { type AreaWeights, areaWeights, touchedCells } from "../../mesh/weights.js";
import { lacksParts } from "../../municipal/codes.js";
import { buildZones, onZones } from "../../municipal/zones.js";
import type { MeshCensus } from "../../read/mesh/censuses.js";
import type { Pool } from "../pool/pool.js";
import type { Inputs } from "./inputs.js";
import type { MeshOptions, ModelSettings } from "./options.js";
import { overlay } from "./overlay.js";
import type { Piece } from "./overlay-task.js";

export interface Region {
  readonly grid: Grid;
  /** Worked out at the first call, which can be made while the workers have something else to do. */
  area(): AreaWeights;
  /** Those that have cells, by code. Without boundaries there is one, whose code is empty. */
  readonly zones: readonly StudyZone[];
  /** The zone of a boundary's code. */
  readonly zoneOf: (code: string) => string;
  readonly hasBoundaries: boolean;
  /** The municipal tables in use, by zone and in five-year classes. */
  readonly tables: TableChoice;
  readonly classes: number;
  /** The base census, after the one before it if there is one. */
  readonly censuses: readonly MeshCensus[];
  /** The years to project. */
  readonly years: readonly number[];
}

export interface RegionRequest extends Pick<MeshOptions, "level">, Pick<ModelSettings, "mothers"> {
  readonly years: readonly number[];
  /** Sorted keys of further cells, where people may come to live. */
  readonly extraKeys?: Int32Array;
}

export async function settleRegion(inputs: Inputs, request: RegionRequest, pool: Pool, warn: Warn): Promise<Region> {
  const { censuses, shards } = inputs;
  const { years, mothers, level = "ward", extraKeys = new Int32Array(0) } = request;
  const { perKm } = censuses[0];
  const censusKeys = censuses.map(({ keys }) => keys);
  const everywhere = gridOf(unionOfKeys([...censusKeys, extraKeys].filter(({ length }) => length > 0)), perKm);
  const hasBoundaries = shards.length > 0;
  const squares = squaresOf(censusKeys[censusKeys.length - 1], perKm);
  const pieces = hasBoundaries ? await overlay(shards, everywhere, squares, pool, warn) : [wholeGrid(everywhere)];

  const municipal = await inputs.municipal;
  for (const message of municipal.warnings) warn(message);
  const choice = chooseTables(
    municipal.tables,
    censuses.map(({ year }) => year),
    years,
  );
  warnOfUnusedTables(municipal.tables, choice, years, warn);
  const classes = choice.all.length > 0 ? classesOf(choice, mothers.to + 1) : classesOfMesh(censuses, mothers.to + 1);
  if (pieces.every(({ cells }) => cells.length === 0)) {
    throw new InputError(
      "No cell of the mesh touches these boundaries.",
      "Give the boundaries of the region that the mesh covers.",
      { file: shards[0].file },
    );
  }
  const codeSets = [pieces.map(({ code }) => code), ...choice.all.map(({ areas }) => areas.keys())];
  const zoning = hasBoundaries ? buildZones(codeSets, { level, mergers: municipal.mergers }, warn) : { zoneOf: String };
  const tables = convertTables(choice, classes, (table) => onZones(table, zoning));
  const byZone = groupByZone(pieces, zoning.zoneOf, tables, warn);
  const touched = touchedCells(pieces, everywhere.keys.length);
  const grid =
    touched.length === everywhere.keys.length
      ? everywhere
      : gridOf(
          touched.map((cell) => everywhere.keys[cell]),
          perKm,
        );
  const zones = byZone.map(({ zone }) => zone);
  warnOfDatums(censuses, zones, warn);
  let area: AreaWeights | undefined;
  return {
    grid,
    area() {
      area ??= withoutExcessLand(
        areaWeights(
          byZone.map(({ pieces }) => pieces),
          touched,
        ),
        warn,
      );
      return area;
    },
    zones,
    zoneOf: zoning.zoneOf,
    hasBoundaries,
    tables,
    classes,
    censuses,
    years,
  };
}

function wholeGrid({ keys }: Grid): Piece {
  const box = { west: 0, south: 0, east: 0, north: 0 };
  return {
    file: "",
    code: "",
    name: "",
    box,
    cut: false,
    cells: keys.map((_, cell) => cell),
    shares: new Float64Array(keys.length).fill(1),
  };
}

/** Without municipal tables nothing can split a broad band. */
function classesOfMesh(censuses: readonly MeshCensus[], leastClasses: number): number {
  const classes = Math.min(...censuses.map(({ edges }) => edges[edges.length - 1] / 5 + 1));
  const coarse = censuses.find(
    ({ edges }) => edges.length < leastClasses || edges.some((edge, band) => band < classes && edge !== 5 * band),
  );
  if (!coarse) return classes;
  throw new InputError(
    `The census of ${coarse.year} has no five-year ages, and there is no municipal table to split its people by.`,
    "Add --boundaries and --municipal, or use the five-year mesh tables.",
    { file: coarse.tables[0].file },
  );
}

function groupByZone(
  pieces: readonly Piece[],
  zoneOf: Region["zoneOf"],
  tables: TableChoice,
  warn: Warn,
): { zone: StudyZone; pieces: Piece[] }[] {
  const groups = new Map<string, Piece[]>();
  for (const piece of pieces) groups.set(zoneOf(piece.code), [...(groups.get(zoneOf(piece.code)) ?? []), piece]);
  const all = [...groups]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([code, own]) => {
      const name =
        own.find((piece) => piece.code === code)?.name ||
        tables.all.find(({ names }) => names.has(code))?.names.get(code);
      const cut =
        own.some((piece) => piece.cut) ||
        lacksParts(
          code,
          own.map((piece) => piece.code),
        );
      return { zone: { code, name: name ?? "", cut }, pieces: own };
    });
  const hasCells = ({ pieces: own }: (typeof all)[number]): boolean => own.some(({ cells }) => cells.length > 0);
  const hasPeople = ({ code }: StudyZone): boolean =>
    tables.all.some(({ areas }) => areas.get(code)?.some((people) => people > 0));
  const absent = all.filter((group) => !hasCells(group) && hasPeople(group.zone));
  if (absent.length > 0)
    warn(
      `The mesh has no cell in ${listSome(absent.map(({ zone }) => zoneLabel(zone)))}, so their people are not in the result.`,
    );
  return all.filter(hasCells);
}

/** The 2011 earthquake moved the ground of prefectures 02 to 21 only. */
function warnOfDatums([first, second]: readonly MeshCensus[], zones: readonly StudyZone[], warn: Warn): void {
  const moved = zones.some(({ code }) => code === "" || (code >= "02" && code < "22"));
  if (!moved || !first.datum || !second?.datum || first.datum === second.datum) return;
  warn(
    `The census of ${first.year} is on ${first.datum} and that of ${second.year} on ${second.datum}. ` +
      "In prefectures 02 to 21 a few people fall in different cells for that reason alone.",
  );
}

function withoutExcessLand(area: AreaWeights, warn: Warn): AreaWeights {
  const { land } = area;
  let overlaps = 0;
  for (let cell = 0; cell < land.length; cell++) {
    if (land[cell] > 1.2) overlaps++;
    if (land[cell] > 1) land[cell] = 1;
  }
  if (overlaps > 0)
    warn(`The boundaries overlap in ${grouped(overlaps)} cells, which are shared among them. Are two editions mixed?`);
  return area;
}
