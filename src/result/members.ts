/** The usual sets of cells and parts, for the aggregator. */
import { lineCount, pickLines, type Sparse } from "../mesh/weights.js";
import { shared } from "../population/shared.js";
import type { Result, Unit, Zone } from "./result.js";

/** Each line is one sum: so much of each of these cells, or parts. */
export interface Members extends Sparse {
  readonly by: Unit;
  /** 1 for a line that is whole municipalities, within which raking cancels the cells' own errors. */
  readonly whole?: Uint8Array;
}

/** Some cells, each whole unless it has a share. */
export interface CellSet {
  readonly cells: ArrayLike<number>;
  readonly shares?: ArrayLike<number>;
}

/** A line for each set of cells. */
export function cellMembers(sets: readonly CellSet[]): Members {
  const members = emptyLines(sets.map(({ cells }) => cells.length));
  for (const [line, { cells, shares }] of sets.entries()) {
    members.indexes.set(cells, members.starts[line]);
    if (shares) members.shares.set(shares, members.starts[line]);
  }
  return { ...members, by: "cell" };
}

/** A line for each group of zones, by their places in `info.zones`: their own people, and no neighbour's. */
export function zoneMembers(result: Pick<Result, "info" | "parts">, groups: readonly (readonly number[])[]): Members {
  const { zones } = result.info;
  const parts = result.parts();
  const zoneOfPart = parts.indexes.subarray(0, parts.starts[parts.starts.length - 1]);
  const linesOfZone = zones.map((): number[] => []);
  for (const [line, group] of groups.entries()) for (const zone of group) linesOfZone[zone].push(line);
  const lengths = groups.map(() => 0);
  for (let part = 0; part < zoneOfPart.length; part++)
    for (const line of linesOfZone[zoneOfPart[part]]) lengths[line]++;
  const members = emptyLines(lengths);
  const next = Int32Array.from(members.starts);
  for (let part = 0; part < zoneOfPart.length; part++)
    for (const line of linesOfZone[zoneOfPart[part]]) members.indexes[next[line]++] = part;
  const zoneCounts = new Map(municipalitiesOf(zones).map(({ code, zones: own }) => [code, own.length]));
  const isWhole = (group: readonly number[]): boolean =>
    group.every((zone) => !zones[zone].partial && !zones[zone].beyond) &&
    [...new Set(group.map((zone) => zones[zone].code))].reduce(
      (count, code) => count + (zoneCounts.get(code) ?? 0),
      0,
    ) === group.length;
  return { ...members, by: "part", whole: Uint8Array.from(groups, (group) => Number(isWhole(group))) };
}

/** The same shares of cells, but only of their parts in the `wanted` zones. */
export function withinZones(members: Members, parts: Sparse, wanted: (zone: number) => boolean): Members {
  const eachPart = (line: number, visit: (part: number, share: number) => void): void => {
    for (let at = members.starts[line]; at < members.starts[line + 1]; at++) {
      const cell = members.indexes[at];
      for (let part = parts.starts[cell]; part < parts.starts[cell + 1]; part++)
        if (wanted(parts.indexes[part])) visit(part, members.shares[at]);
    }
  };
  const lengths = Array.from({ length: lineCount(members) }, () => 0);
  for (const line of lengths.keys()) eachPart(line, () => lengths[line]++);
  const within = emptyLines(lengths);
  let entry = 0;
  for (const line of lengths.keys()) {
    eachPart(line, (part, share) => {
      within.indexes[entry] = part;
      within.shares[entry++] = share;
    });
  }
  return { ...within, by: "part" };
}

export interface Municipality extends Pick<Zone, "code" | "name"> {
  /** Its places in `info.zones`: one, or one for each of its towns. */
  readonly zones: readonly number[];
}

/** Each municipality once. What lies beyond the boundaries is none, and neither is the one zone of a result without them. */
export function municipalitiesOf(zones: readonly Zone[]): Municipality[] {
  const byCode = new Map<string, Municipality & { zones: number[] }>();
  for (const [zone, { code, name, beyond }] of zones.entries()) {
    if (beyond || code === "") continue;
    if (!byCode.has(code)) byCode.set(code, { code, name, zones: [] });
    byCode.get(code)?.zones.push(zone);
  }
  return [...byCode.values()];
}

/** Some of the lines, on shared memory. */
export function pickMembers(members: Members, lines: readonly number[]): Members {
  const { by, whole } = members;
  return { ...pickLines(members, lines), by, whole: whole && Uint8Array.from(lines, (line) => whole[line]) };
}

/** A way to find a zone of the municipality with the most weight in some cells. It is `beyond` only if all theirs are. */
export function mainZones(result: Pick<Result, "info" | "parts">): (cells: ArrayLike<number>) => number {
  const { zones } = result.info;
  const { starts, indexes, shares } = result.parts();
  const firstOf = zones.map((_, zone) => zone);
  for (const own of municipalitiesOf(zones)) for (const zone of own.zones) firstOf[zone] = own.zones[0];
  const weights = new Float64Array(zones.length).fill(-1);
  const met = new Int32Array(zones.length);
  return (cells) => {
    let main = indexes[starts[cells[0]]];
    if (cells.length === 1 && starts[cells[0] + 1] - starts[cells[0]] === 1) return main;
    let count = 0;
    for (let at = 0; at < cells.length; at++) {
      for (let part = starts[cells[at]]; part < starts[cells[at] + 1]; part++) {
        const zone = firstOf[indexes[part]];
        if (weights[zone] < 0) met[count++] = zone;
        weights[zone] = Math.max(weights[zone], 0) + shares[part];
      }
    }
    for (let at = 0, most = -1; at < count; at++) {
      if (weights[met[at]] > most && !zones[met[at]].beyond) {
        main = met[at];
        most = weights[main];
      }
      weights[met[at]] = -1;
    }
    return main;
  };
}

/** On shared memory, with every share 1. */
function emptyLines(lengths: readonly number[]): Sparse {
  const starts = shared(Int32Array, lengths.length + 1);
  for (const [line, length] of lengths.entries()) starts[line + 1] = starts[line] + length;
  const entries = starts[lengths.length];
  return { starts, indexes: shared(Int32Array, entries), shares: shared(Float64Array, entries).fill(1) };
}
