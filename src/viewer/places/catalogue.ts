/** The named places of a result: prefectures, whole cities, counties, municipalities and towns. */
import type { Range } from "../../grid/grid.js";
import type { Shape } from "../../grid/shape.js";
import { allAreas } from "../../municipal/areas.js";
import { isRegion, NATION, parentOf, prefectureOf } from "../../municipal/codes.js";
import type { District } from "../../result/districts.js";
import { type Members, municipalitiesOf, pickMembers, zoneMembers } from "../../result/members.js";
import type { MappedResult, ResultInfo } from "../../result/result.js";
import type { PlaceKind, PlaceName } from "../api.js";

export interface Entry extends PlaceName {
  readonly kind: PlaceKind;
  /** Its own, or for a county or a town that of a municipality in it or around it. */
  readonly code: string;
  /** Its places in `info.zones`, or for a town its place among the result's districts. */
  readonly zones: readonly number[];
  readonly district?: number;
  /** The ids of the larger places that it may lie in, the largest first. */
  readonly within: readonly string[];
}

const countyId = (code: string, county: string): string => `${prefectureOf(code)}-${county}`;

function areasOf({ zones }: ResultInfo): Entry[] {
  const municipalities = new Map(municipalitiesOf(zones).map((each) => [each.code, each]));
  return allAreas(municipalities.values())
    .filter(({ code }) => code !== NATION)
    .map(({ code, name, codes }) => {
      const own = codes.flatMap((each) => municipalities.get(each)?.zones ?? []);
      const kind = municipalities.has(code) ? "municipality" : isRegion(code) ? "prefecture" : "city";
      const county = kind === "municipality" && zones[own[0]].county;
      const within = [prefectureOf(code), county ? countyId(code, county) : parentOf(code)];
      return {
        id: code,
        code,
        kind,
        name: name || code,
        zones: own,
        within: within.flatMap((id) => (id && id !== code ? id : [])),
      };
    });
}

function countiesOf({ zones }: ResultInfo): Entry[] {
  const counties = new Map<string, Entry & { zones: number[] }>();
  for (const [zone, { code, county }] of zones.entries()) {
    if (!county) continue;
    const id = countyId(code, county);
    if (!counties.has(id))
      counties.set(id, { id, code, kind: "county", name: county, zones: [], within: [prefectureOf(code)] });
    counties.get(id)?.zones.push(zone);
  }
  return [...counties.values()];
}

const townId = ({ code, key }: District): string => `${code}-${key}`;

function townsOf(result: MappedResult): Entry[] {
  return (result.districts()?.list ?? []).flatMap((town, district): Entry[] => {
    const { code, name } = town;
    return code
      ? [{ id: townId(town), code, kind: "town", name, zones: [], district, within: [prefectureOf(code), code] }]
      : [];
  });
}

const catalogues = new WeakMap<MappedResult, Map<string, Entry>>();

/** By id. */
export function catalogueOf(result: MappedResult): ReadonlyMap<string, Entry> {
  const list = (): Entry[] => [...areasOf(result.info), ...countiesOf(result.info), ...townsOf(result)];
  const catalogue = catalogues.get(result) ?? new Map(list().map((entry) => [entry.id, entry]));
  catalogues.set(result, catalogue);
  return catalogue;
}

export function namesOf(result: MappedResult, ids: readonly string[]): PlaceName[] {
  return [...new Set(ids)].flatMap((id) => catalogueOf(result).get(id) ?? []).map(({ id, name }) => ({ id, name }));
}

/** The towns that have some of a range of parts. */
export function townsAt(result: MappedResult, { from, to }: Range): PlaceName[] {
  const { list = [], weights } = result.districts() ?? {};
  const holds = (_: District, line: number): boolean =>
    weights?.indexes
      .subarray(weights.starts[line], weights.starts[line + 1])
      .some((part) => part >= from && part < to) ?? false;
  return namesOf(result, list.filter(holds).map(townId));
}

/** A town's own, or one for each municipality. */
export function shapesOf(result: MappedResult, { zones, district }: Entry): Shape[] {
  if (district !== undefined) return [result.districts()?.list[district].shape ?? []];
  return zones.map((zone) => result.outline(zone)).filter((shape) => shape.length > 0);
}

export function membersOf(result: MappedResult, { zones, district }: Entry): Members {
  const towns = result.districts();
  return towns && district !== undefined
    ? pickMembers({ ...towns.weights, by: "part" }, [district])
    : zoneMembers(result, [zones]);
}
