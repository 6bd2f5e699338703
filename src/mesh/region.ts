/** The study's cells and zones: what is settled before any method runs. */
import { refusal, type Warn } from "../errors.js";
import { type Grid, gridOf, type Range } from "../grid/grid.js";
import type { Box } from "../grid/mesh-code.js";
import { message } from "../messages/message.js";
import { labelOf, zoneName } from "../municipal/areas.js";
import { lacksParts } from "../municipal/codes.js";
import type { MunicipalTable } from "../municipal/table.js";
import { buildZones, type Mergers, onZones } from "../municipal/zones.js";
import type { Zone } from "../result/result.js";
import type { Census } from "./census.js";
import type { StudyZone } from "./partial-zones.js";
import { chooseTables, classesOf, convertTables, type TableChoice } from "./totals/table-choice.js";
import { type AreaWeights, areaWeights, type Cover, touchedCells } from "./weights.js";

export const LEVELS = ["ward", "city"] as const;

/** What one boundary file has of one municipality. */
export interface Piece extends Cover, Pick<Zone, "code" | "name" | "county" | "readings"> {
  readonly file: string;
  readonly box: Box;
  /** True if it reaches outside the first-level squares of the base census. */
  readonly cut: boolean;
}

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
  readonly censuses: readonly Census[];
  /** The years to project. */
  readonly years: readonly number[];
}

export interface RegionInputs extends Pick<Region, "censuses" | "years"> {
  /** Every cell that may be in the region, and the boundaries' pieces of them. */
  readonly everywhere: Grid;
  readonly boundaries?: { readonly file: string; readonly pieces: readonly Piece[] };
  readonly tables: readonly MunicipalTable[];
  readonly mergers: Mergers;
  readonly level: (typeof LEVELS)[number];
  readonly mothers: Range;
}

export function regionOf(inputs: RegionInputs, warn: Warn): Region {
  const { censuses, years, everywhere, boundaries, mergers, level, mothers } = inputs;
  const pieces = boundaries?.pieces ?? [wholeGrid(everywhere)];
  const choice = chooseTables(
    inputs.tables,
    censuses.map(({ year }) => year),
    years,
  );
  if (choice.unused.length > 0) warn(message("totals.unused", { dates: choice.unused, baseYear: years[0] - 5 }));
  const classes = choice.all.length > 0 ? classesOf(choice, mothers.to + 1) : classesOfMesh(censuses, mothers.to + 1);
  if (pieces.every(({ cells }) => cells.length === 0)) throw refusal("region.noCell", { file: boundaries?.file });
  const codeSets = [pieces.map(({ code }) => code), ...choice.all.map(({ areas }) => areas.keys())];
  const zoning = boundaries ? buildZones(codeSets, { level, mergers }, warn) : { zoneOf: String };
  const tables = convertTables(choice, classes, (table) => onZones(table, zoning));
  const byZone = groupByZone(pieces, zoning.zoneOf, tables, warn);
  const touched = touchedCells(pieces, everywhere.keys.length);
  const grid =
    touched.length === everywhere.keys.length
      ? everywhere
      : gridOf(
          touched.map((cell) => everywhere.keys[cell]),
          everywhere.perKm,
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
    hasBoundaries: Boolean(boundaries),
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
function classesOfMesh(censuses: readonly Census[], leastClasses: number): number {
  const classes = Math.min(...censuses.map(({ edges }) => edges[edges.length - 1] / 5 + 1));
  const coarse = censuses.find(
    ({ edges }) => edges.length < leastClasses || edges.some((edge, band) => band < classes && edge !== 5 * band),
  );
  if (!coarse) return classes;
  throw refusal("region.noAges", { year: coarse.year }, { file: coarse.tables[0].file });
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
      const name = zoneName(code, own, tables.all.find(({ names }) => names.has(code))?.names.get(code));
      const { county, readings } = own.find((piece) => piece.code === code) ?? {};
      const cut =
        own.some((piece) => piece.cut) ||
        lacksParts(
          code,
          own.map((piece) => piece.code),
        );
      return { zone: { code, name, county, readings, cut }, pieces: own };
    });
  const hasCells = ({ pieces: own }: (typeof all)[number]): boolean => own.some(({ cells }) => cells.length > 0);
  const hasPeople = ({ code }: StudyZone): boolean =>
    tables.all.some(({ areas }) => areas.get(code)?.some((people) => people > 0));
  const absent = all.filter((group) => !hasCells(group) && hasPeople(group.zone));
  if (absent.length > 0) warn(message("region.zonesWithoutCells", { zones: absent.map(({ zone }) => labelOf(zone)) }));
  return all.filter(hasCells);
}

/** The 2011 earthquake moved the ground of prefectures 02 to 21 only. */
function warnOfDatums([first, second]: readonly Census[], zones: readonly StudyZone[], warn: Warn): void {
  const moved = zones.some(({ code }) => code === "" || (code >= "02" && code < "22"));
  if (!moved || !first.datum || !second?.datum || first.datum === second.datum) return;
  warn(
    message("region.datums", {
      first: first.year,
      firstDatum: first.datum,
      second: second.year,
      secondDatum: second.datum,
    }),
  );
}

function withoutExcessLand(area: AreaWeights, warn: Warn): AreaWeights {
  const { land } = area;
  let overlaps = 0;
  for (let cell = 0; cell < land.length; cell++) {
    if (land[cell] > 1.2) overlaps++;
    if (land[cell] > 1) land[cell] = 1;
  }
  if (overlaps > 0) warn(message("region.overlaps", { cells: overlaps }));
  return area;
}
