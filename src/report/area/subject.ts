/** The place that an area report is about, and the districts of its table. */
import { areaOf, dissolved, unionInPieces } from "../../catchment/shapes/overlay.js";
import { refusal, type Warn } from "../../errors.js";
import { type Message, message } from "../../messages/message.js";
import { areaFinder } from "../../municipal/areas.js";
import type { Districts } from "../../result/districts.js";
import { cellMembers, type Members, municipalitiesOf, zoneMembers } from "../../result/members.js";
import type { MappedResult } from "../../result/result.js";
import { groupBy, sumOf } from "../../towns/groups.js";
import { stemOf, townKey } from "../../towns/names.js";
import { focusOn } from "../drawing/focus.js";
import type { Focus } from "../drawing/map.js";
import { byDistrict, bySquare, byZone, type Division } from "./divisions.js";

export interface Choice {
  /** Codes or names. */
  readonly areas?: readonly string[];
  /** Some of the districts, by key or name. */
  readonly towns?: readonly string[];
  /** In place of the result's own. */
  readonly districts?: Districts;
}

export interface Subject {
  readonly name: Message;
  /** One line, by part. */
  readonly members: Members;
  /** True if it is made of districts, and not of municipalities. */
  readonly isDistricts: boolean;
  /** The municipalities in it that the mesh holds only in part. */
  readonly partial: readonly string[];
  readonly focus?: Focus;
  readonly division: Division;
}

/** Some forty pages of table. */
const MOST_DISTRICTS = 2000;
/** Simplified outlines of neighbours overlap by less than this. */
const NOTABLE_OVERLAP = 0.03;

export function subjectOf(result: MappedResult, choice: Choice, warn: Warn): Subject {
  const { areas = [], towns = [] } = choice;
  const all = municipalitiesOf(result.info.zones);
  const named = [...new Set(areas.map(areaFinder(all)))];
  const codes = new Set(named.flatMap((area) => area.codes));
  const inside = all.filter(({ code }) => areas.length === 0 || codes.has(code));
  const districts = choice.districts ?? result.districts();
  const lines = districts ? linesOf(districts, areas.length > 0 ? codes : undefined, towns) : [];
  if (towns.length > 0 && !districts) throw refusal("report.noDistricts");
  const isAsked = towns.length > 0 || choice.districts !== undefined;
  if (isAsked && lines.length === 0) throw refusal("report.districtsOutside");
  if (isAsked && lines.length > MOST_DISTRICTS)
    throw refusal("report.tooManyDistricts", { count: lines.length, most: MOST_DISTRICTS });
  const drawn = districts && lines.length > 0 && lines.length <= MOST_DISTRICTS && byDistrict(districts, lines, all);
  const ofDistricts = drawn && isAsked ? checkedFocus(drawn, warn) : undefined;
  if (drawn && ofDistricts && (towns.length > 0 || areas.length === 0)) {
    const asked = towns.map((town) => districts.list.find(({ key }) => key === town)?.name || town);
    const name = message("report.names", { names: towns.length > 0 ? asked : drawn.list.map((each) => each.name) });
    return {
      name,
      members: joined(drawn.members),
      isDistricts: true,
      partial: [],
      focus: ofDistricts,
      division: drawn,
    };
  }
  const { zones } = result.info;
  const members = zoneMembers(result, [all.length > 0 ? inside.flatMap((own) => own.zones) : [...zones.keys()]]);
  const names = (areas.length > 0 ? named : inside.length === 1 ? inside : []).map(({ name, code }) => name || code);
  const shapes = inside.map((own) => result.outline(own.zones[0]));
  // Towns of one city do not stand for a whole prefecture.
  const drawnCodes = new Set(lines.map((line) => districts?.list[line].code));
  const serves = drawn && (isAsked || inside.every(({ code }) => drawnCodes.has(code)));
  return {
    name: names.length > 0 ? message("report.names", { names }) : message("map.wholeResult"),
    members,
    isDistricts: false,
    partial: inside.filter((own) => zones[own.zones[0]].partial).map(({ name, code }) => name || code),
    focus: shapes.length > 0 && inside.length < all.length ? focusOn(shapes) : undefined,
    division: serves ? drawn : (byZone(result, inside) ?? bySquare(result, members)),
  };
}

/** The districts that hold any of the result, in the chosen municipalities and with the chosen names. */
function linesOf(
  { list, weights }: Districts,
  codes: ReadonlySet<string> | undefined,
  towns: readonly string[],
): number[] {
  const isInside = (line: number): boolean =>
    codes ? codes.has(list[line].code) : list[line].code !== "" || weights.starts[line + 1] > weights.starts[line];
  const lines = [...list.keys()].filter(isInside);
  if (towns.length === 0) return lines;
  const picked = towns.flatMap((name) => {
    const wanted = townKey(name);
    const exact = lines.filter((line) => list[line].key === name || townKey(list[line].name) === wanted);
    const found = exact.length > 0 ? exact : lines.filter((line) => stemOf(townKey(list[line].name)) === wanted);
    const homes = [...new Set(found.map((line) => list[line].code))];
    if (found.length === 0)
      throw refusal("report.unknownDistrict", { name, known: lines.map((line) => list[line].name) });
    if (homes.length > 1) throw refusal("report.ambiguousDistrict", { name, homes });
    return found;
  });
  return [...new Set(picked)];
}

function checkedFocus({ list }: Division, warn: Warn): Focus {
  const shapes = list.map(({ shape }) => shape);
  const union = unionInPieces(shapes);
  if (areaOf(union) >= (1 - NOTABLE_OVERLAP) * sumOf(shapes, areaOf)) return focusOn(shapes);
  warn(message("report.districtsOverlap"));
  return focusOn([dissolved(union)]);
}

/** All the lines as one. */
function joined({ indexes, shares }: Members): Members {
  const byPart = groupBy(indexes.keys(), (entry) => indexes[entry]);
  const parts = [...byPart.keys()].sort((one, other) => one - other);
  const held = parts.map((part) =>
    Math.min(
      1,
      sumOf(byPart.get(part) ?? [], (entry) => shares[entry]),
    ),
  );
  return { ...cellMembers([{ cells: parts, shares: held }]), by: "part" };
}
