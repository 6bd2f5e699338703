/** The features of a result's layer: its cells, larger cells, municipalities or towns. */
import { refusal } from "../../errors.js";
import { coarseKey } from "../../grid/coarse.js";
import { cellOf, type Grid, gridOf } from "../../grid/grid.js";
import { lineCount, weightsOf } from "../../mesh/weights.js";
import { shared } from "../../population/shared.js";
import type { Districts } from "../../result/districts.js";
import { type Members, mainZones, municipalitiesOf, pickMembers, zoneMembers } from "../../result/members.js";
import type { Result } from "../../result/result.js";
import { cellOfPart } from "../../result/units.js";
import { joinOutlines } from "../../stored/layout.js";
import { packDistrict } from "../stored/simplify.js";
import type { Tagging } from "./layer.js";
import { inBox, perKmOf, type Selection, someOf, wantedZones } from "./selection.js";
import { cellTagging, municipalityTagging, townTagging } from "./tags.js";

export interface Areas {
  readonly codes: readonly string[];
  /** For a map: each one's packed outline, from `starts[feature]` on. */
  readonly outlines?: ReturnType<typeof joinOutlines>;
}

/** Plain data, mostly on shared memory, which is cheap to send to a worker. */
export interface Features {
  readonly places: Grid | Areas;
  /** What each feature adds up. Undefined where the features are just the result's cells. */
  readonly members?: Members;
  readonly tagging: Tagging;
}

export interface Outlining {
  /** A way to get a zone's outline, as `packShape` gives it. Undefined where no output is a map, so that none is needed. */
  readonly ofZones?: () => Promise<(zone: number) => Int32Array>;
  readonly districts?: Districts;
}

/** `result` is narrowed by `narrowingFor` already. */
export async function chooseFeatures(result: Result, selection: Selection, outlining: Outlining): Promise<Features> {
  if (selection.by === "municipality") return municipalities(result, selection, outlining);
  if (selection.by === "town") return towns(result, selection, outlining);
  return perKmOf(result.grid, selection) < result.grid.perKm ? largerCells(result, selection) : ownCells(result);
}

function ownCells(result: Result): Features {
  const { grid, info } = result;
  const { imputed } = result.facts({ from: 0, to: grid.keys.length });
  const mainZoneOf = mainZones(result);
  const tags = shared(Int32Array, grid.keys.length);
  for (let cell = 0; cell < tags.length; cell++) tags[cell] = 2 * mainZoneOf([cell]) + imputed[cell];
  return { places: grid, tagging: cellTagging(info, tags) };
}

function largerCells(result: Result, selection: Selection): Features {
  const { grid: fine, info } = result;
  const perKm = perKmOf(fine, selection);
  const keys = fine.keys.map((key) => coarseKey(key, fine.perKm, perKm));
  const grid = gridOf(
    keys.toSorted().filter((key, at, sorted) => key !== sorted[at - 1]),
    perKm,
  );
  const oneEach = {
    starts: new Int32Array(keys.length + 1).map((_, cell) => cell),
    indexes: keys.map((key) => cellOf(grid, key)),
    shares: new Float64Array(keys.length).fill(1),
  };
  const all: Members = { ...weightsOf(oneEach, grid.keys.length).byZone, by: "cell" };
  const [parts, wanted] = [result.parts(), wantedZones(info.zones, selection)];
  const chosen = chosenLines(
    all,
    (line) => inBox(selection.box, grid, line) && someOf(all, line, (cell) => someOf(parts, cell, wanted)),
  );
  const { imputed } = result.facts({ from: 0, to: fine.keys.length });
  const mainZoneOf = mainZones(result);
  const tags = shared(Int32Array, chosen.length);
  for (const [feature, line] of chosen.entries()) {
    const cells = all.indexes.subarray(all.starts[line], all.starts[line + 1]);
    tags[feature] = 2 * mainZoneOf(cells) + Number(cells.some((cell) => imputed[cell]));
  }
  const places = gridOf(
    Int32Array.from(chosen, (line) => grid.keys[line]),
    perKm,
  );
  return { places, members: pickMembers(all, chosen), tagging: cellTagging(info, tags) };
}

async function municipalities(result: Result, selection: Selection, outlining: Outlining): Promise<Features> {
  const { info } = result;
  const wanted = wantedZones(info.zones, selection);
  const list = municipalitiesOf(info.zones).filter(({ zones }) => wanted(zones[0]));
  const all = zoneMembers(
    result,
    list.map(({ zones }) => zones),
  );
  const chosen = chosenLines(all, (line) => touchesBox(result, selection, all, line));
  const kept = chosen.map((line) => list[line]);
  const outlineOf = await outlining.ofZones?.();
  return {
    places: {
      codes: kept.map(({ code }) => code),
      outlines: outlineOf && joinOutlines(kept.map(({ zones }) => outlineOf(zones[0]))),
    },
    members: pickMembers(all, chosen),
    tagging: municipalityTagging(info, kept),
  };
}

function towns(result: Result, selection: Selection, { districts, ofZones }: Outlining): Features {
  const { info } = result;
  if (!districts) throw refusal("output.noTowns");
  const wanted = wantedZones(info.zones, selection);
  const codes = new Set(info.zones.filter((_, zone) => wanted(zone)).map(({ code }) => code));
  const all: Members = { ...districts.weights, by: "part" };
  const isInResult = (line: number): boolean => {
    const { code } = districts.list[line];
    return code ? codes.has(code) : someOf(all, line, (part) => wanted(result.parts().indexes[part]));
  };
  const chosen = chosenLines(all, (line) => isInResult(line) && touchesBox(result, selection, all, line));
  const kept = chosen.map((line) => districts.list[line]);
  const outlines = ofZones ? joinOutlines(kept.map(({ shape }) => packDistrict(shape))) : undefined;
  return {
    places: { codes: kept.map(({ code }) => code), outlines },
    members: pickMembers(all, chosen),
    tagging: townTagging(info, kept),
  };
}

function touchesBox(result: Result, { box }: Selection, members: Members, line: number): boolean {
  return !box || someOf(members, line, (part) => inBox(box, result.grid, cellOfPart(result.parts(), part)));
}

function chosenLines(members: Members, isChosen: (line: number) => boolean): number[] {
  const chosen = Array.from({ length: lineCount(members) }, (_, line) => line).filter(isChosen);
  if (chosen.length === 0) throw refusal("output.nothingInBox", { hasArea: true });
  return chosen;
}
