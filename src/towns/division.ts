/** A study whose parts each lie in one town. Its zones are still the municipalities, which are what is raked. */
import type { PreparedStudy } from "../mesh/base/prepare.js";
import type { StudyZone } from "../mesh/partial-zones.js";
import type { Region } from "../mesh/region.js";
import { type Layout, layoutOf } from "../mesh/study.js";
import { type Sparse, weightsOf } from "../mesh/weights.js";
import { shared, sharedCopy } from "../population/shared.js";
import { groupBy } from "./groups.js";
import type { UsedYears } from "./history.js";
import type { Outline } from "./outline.js";

export interface TownPart {
  readonly cell: number;
  /** The study's zone. */
  readonly zone: number;
  /** None for a part that no town of the tables covers. */
  readonly outline?: Outline;
  /** Of its cell. */
  readonly share: number;
}

/** What a result knows of the towns: a zone for each, and the zone of each part. */
export interface TownZones {
  readonly zones: readonly StudyZone[];
  readonly byCell: Sparse;
}

export interface TownStudy {
  readonly region: Region;
  readonly prepared: PreparedStudy;
  readonly parts: readonly TownPart[];
  readonly towns: TownZones;
  readonly used: UsedYears;
}

/** `parts` are sorted by cell. */
export function divisionOf(
  parts: readonly TownPart[],
  cells: number,
  zones: readonly StudyZone[],
  outlines: readonly Outline[],
): { layout: Layout; towns: TownZones } {
  const starts = shared(Int32Array, cells + 1);
  for (const { cell } of parts) starts[cell + 1]++;
  for (let cell = 0; cell < cells; cell++) starts[cell + 1] += starts[cell];
  const shares = sharedCopy(
    Float64Array,
    parts.map(({ share }) => share),
  );
  const ranks = new Map<Outline | undefined, number>(outlines.map((outline, index) => [outline, index]));
  const [townZones, townOfPart]: [StudyZone[], Int32Array] = [[], shared(Int32Array, parts.length)];
  const byZone = groupBy(parts.keys(), (part) => parts[part].zone);
  for (const [index, zone] of zones.entries()) {
    const own = [...groupBy(byZone.get(index) ?? [], (part) => parts[part].outline)];
    if (own.length === 0) townZones.push(zone);
    for (const [outline, members] of own.sort(([a], [b]) => (ranks.get(a) ?? -1) - (ranks.get(b) ?? -1))) {
      for (const part of members) townOfPart[part] = townZones.length;
      townZones.push(outline ? { ...zone, town: { key: outline.key, name: outline.name } } : zone);
    }
  }
  const indexes = sharedCopy(
    Int32Array,
    parts.map(({ zone }) => zone),
  );
  return {
    layout: layoutOf(weightsOf({ starts, indexes, shares }, zones.length), "part"),
    towns: { zones: townZones, byCell: { starts, indexes: townOfPart, shares } },
  };
}
