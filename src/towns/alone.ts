/** A study of towns alone. Each town keeps its own ages, even where several share a cell. */
import { refusal, type Warn } from "../errors.js";
import type { Households } from "../households/kinds.js";
import type { PreparedStudy, StudySettings } from "../mesh/base/prepare.js";
import { bandStarts } from "../mesh/census.js";
import { profilesOfCounts } from "../mesh/profiles.js";
import { type RegionInputs, regionOf } from "../mesh/region.js";
import { message } from "../messages/message.js";
import { labelOf } from "../municipal/areas.js";
import { describeAges } from "../municipal/table.js";
import { rounded } from "../numbers.js";
import { sum } from "../population/arithmetic.js";
import { shared } from "../population/shared.js";
import { zoneErrorOf } from "../result/intervals.js";
import { inStudyClasses } from "./base-rows.js";
import { divisionOf, type TownStudy } from "./division.js";
import { sumOf } from "./groups.js";
import { peopleIn, type TownHistory, type TownYear, type UsedYears, yearIn } from "./history.js";
import { householdsOf } from "./households.js";
import { Spread } from "./spread.js";
import { addScaled, commonEdges } from "./table.js";

export interface AloneRequest
  extends Pick<RegionInputs, "years" | "tables" | "mergers" | "level">,
    Pick<StudySettings, "window" | "mothers"> {
  readonly baseYear: number;
}

/** The years that every municipality has, earliest first. */
export function commonYears(histories: readonly TownHistory[]): number[] {
  const years = histories[0].years
    .map(({ year }) => year)
    .filter((year) => histories.every((each) => yearIn(each, year)));
  if (years.length > 0) return years;
  const areas = histories.map((each) => `${labelOf(each)} (${each.years.at(-1)?.year})`);
  throw refusal("towns.noCommonYear", { areas });
}

export function studyOfTowns(histories: readonly TownHistory[], request: AloneRequest, warn: Warn): TownStudy {
  const { baseYear, window, mothers } = request;
  const years = commonYears(histories).filter((year) => year === baseYear - 5 || year === baseYear);
  const used = new Map(histories.map((history) => [history, years.map((year) => yearIn(history, year) as TownYear)]));
  const { rows, tables } = inStudyClasses(used, request.tables, warn);
  const outlines = histories.flatMap((history) => history.outlines);
  const spread = new Spread(outlines);
  const { grid } = spread;
  const censuses = years.map((year, at) => {
    const edges = commonEdges([...used.values()].map((own) => own[at]));
    return { year, edges, perKm: grid.perKm, tables: [], keys: grid.keys };
  });
  const boundaries = { file: "", pieces: spread.pieces() };
  const region = regionOf({ ...request, censuses, everywhere: grid, boundaries, tables }, warn);
  const { classes } = region;
  const width = 2 * classes;
  const zones = region.zones.map((zone) => ({ ...zone, cut: false, partial: false }));
  const zoneNumbers = new Map(zones.map(({ code }, zone) => [code, zone]));
  const zoneOf = outlines.map(({ code }) => zoneNumbers.get(region.zoneOf(code)) as number);

  const base = rows[rows.length - 1];
  const shares = spread.sharesOfCells(base.map((row) => sum(row)));
  const parts = spread.patches.map(({ cell, outline }, part) => ({
    cell,
    zone: zoneOf[outline],
    outline: outlines[outline],
    share: shares[part],
  }));
  const { layout, towns } = divisionOf(parts, grid.keys.length, zones, outlines);
  const populations = rows.map((own, at) => ({
    people: spread.byPart(own),
    starts: bandStarts(censuses[at].edges, classes),
  }));
  const sums = new Float64Array(zones.length * width);
  for (const [outline, row] of base.entries()) addScaled(sums.subarray(zoneOf[outline] * width), row);
  const errors = zones.map((_, zone) => zoneErrorOf(sum(sums, zone * width, (zone + 1) * width)));
  const zoneErrors = shared(Float32Array, grid.keys.length);
  for (const { cell, zone, share } of parts) zoneErrors[cell] += share * errors[zone];
  const study = {
    ...layout,
    grid,
    classes,
    zones,
    baseYear,
    base: populations[populations.length - 1],
    earlier: populations.at(-2),
    households: householdsByPart(used, spread),
    profiles: profilesOfCounts(sums, width).byZone,
    held: shared(Float64Array, zones.length).fill(1),
    window,
    mothers,
    imputed: shared(Uint8Array, grid.keys.length),
    land: region.area().land,
    zoneErrors,
  };
  const none = { cells: 0, people: 0 };
  const summaries: PreparedStudy["censuses"] = censuses.map(({ year, edges }, at) => {
    const modelledAges = populations[at].starts.length < classes;
    if (modelledAges) warn(message("towns.modelledAges", { year, ages: describeAges(edges) }));
    const people = rounded(sumOf(used.values(), (own) => peopleIn(own[at])));
    return { year, read: { cells: grid.keys.length, people }, filled: none, leftOut: none, modelledAges };
  });
  return { region, prepared: { study, censuses: summaries }, towns, used, parts };
}

function householdsByPart(used: UsedYears, spread: Spread): Households | undefined {
  const counts = [...used].flatMap(([history, years]) => householdsOf(history, years[years.length - 1]) ?? NaN);
  if (counts.includes(NaN)) return undefined;
  return { kinds: ["all"], values: spread.byPart(counts.map((count) => [count])), byPart: true };
}
