/** Towns beside a census mesh: the mesh says where people live, and is divided among the towns. */
import { refusal, type Warn } from "../errors.js";
import type { PreparedStudy } from "../mesh/base/prepare.js";
import type { Region } from "../mesh/region.js";
import type { Population, Study } from "../mesh/study.js";
import { message } from "../messages/message.js";
import { labelOf } from "../municipal/areas.js";
import { sum } from "../population/arithmetic.js";
import { shared } from "../population/shared.js";
import { inClasses, laterSlot } from "./classes.js";
import { cutsOf, peopleAt, sharesByAge } from "./cuts.js";
import { divisionOf, type TownStudy } from "./division.js";
import { largest } from "./groups.js";
import type { TownHistory, TownYear } from "./history.js";
import { type Outline, statedPeople } from "./outline.js";

/** The table that stands for the census: of its year, or else of the next or the last. */
export function anchorOf({ years }: TownHistory, baseYear: number): TownYear | undefined {
  const months = ({ year, month = 10 }: TownYear): number => Math.abs(12 * (year - baseYear) + month - 10);
  return largest(
    years.filter((year) => months(year) <= 12),
    (year) => -months(year),
  );
}

/** The newest table of each five-year step after the census. */
export function updatesOf(history: TownHistory, baseYear: number, steps: readonly number[]): Map<number, TownYear> {
  const later = history.years.filter(({ year }) => year > Math.max(baseYear, anchorOf(history, baseYear)?.year ?? 0));
  return new Map(
    steps.flatMap((step) => {
      const newest = later.findLast(({ year }) => year > step - 5 && year <= step);
      return newest ? [[step, newest] as const] : [];
    }),
  );
}

export function profileOf({ profiles, classes }: Study, zone: number): Float64Array {
  return profiles.subarray(zone * 2 * classes, (zone + 1) * 2 * classes);
}

export function dividedByTowns(
  all: readonly TownHistory[],
  region: Region,
  prepared: PreparedStudy,
  warn: Warn,
): TownStudy {
  const { study } = prepared;
  const { baseYear, classes, grid, zones } = study;
  const zoneNumbers = new Map(
    zones.flatMap(({ code, beyond, partial }, zone) => (beyond || partial ? [] : [[code, zone]])),
  );
  const histories = all.filter(({ code }) => zoneNumbers.has(region.zoneOf(code)));
  const outside = all.filter((history) => !histories.includes(history)).map(labelOf);
  if (histories.length === 0) throw refusal("towns.outsideMesh", { areas: outside });
  if (outside.length > 0) warn(message("towns.someOutsideMesh", { areas: outside }));
  const anchors = new Map<Outline, Float64Array>();
  const used = new Map<TownHistory, TownYear[]>();
  for (const history of histories) {
    const [anchor, updates] = [anchorOf(history, baseYear), [...updatesOf(history, baseYear, region.years).values()]];
    used.set(history, anchor ? [anchor, ...updates] : updates);
    if (!anchor)
      warn(
        message(updates.length > 0 ? "towns.noAnchor" : "towns.onlyOlder", { area: labelOf(history), year: baseYear }),
      );
    const rows = anchor
      ? inClasses(anchor, profileOf(study, zoneNumbers.get(region.zoneOf(history.code)) as number))
      : [];
    for (const [index, row] of rows.entries()) anchors.set(history.outlines[index], row);
  }
  const outlines = histories.flatMap((history) => history.outlines);
  const newest = histories.flatMap(({ years }) => years[years.length - 1].people);
  const counts = outlines.map(
    (outline, index) =>
      (anchors.has(outline) ? undefined : statedPeople(outline)) ?? sum(anchors.get(outline) ?? newest[index]),
  );
  const cuts = cutsOf(study, outlines, counts, region.zoneOf, warn);
  const { layout, towns } = divisionOf(cuts, grid.keys.length, zones, outlines);
  const shares = sharesByAge(study, cuts, anchors);
  const divide = (population: Population, steps: number): Population => {
    const people = shared(Float32Array, cuts.length * 2 * classes);
    for (const [part, cut] of cuts.entries()) {
      const row = peopleAt(study, population, cut);
      const own = shares.get(cut);
      if (own) for (const slot of row.keys()) row[slot] *= own[laterSlot(slot, classes, steps)];
      people.set(row, part * 2 * classes);
    }
    return { ...population, people };
  };
  const divided = {
    ...study,
    ...layout,
    base: divide(study.base, 0),
    earlier: study.earlier && divide(study.earlier, 1),
  };
  return { region, prepared: { ...prepared, study: divided }, towns, used, parts: cuts };
}
