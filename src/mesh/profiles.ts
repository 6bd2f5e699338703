/** The age structures that stand in where a mesh table has none. */

import type { Warn } from "../errors.js";
import { message } from "../messages/message.js";
import { labelOf } from "../municipal/areas.js";
import { isoDate, type MunicipalTable } from "../municipal/table.js";
import { ratio, sum } from "../population/arithmetic.js";
import { shared } from "../population/shared.js";
import type { Zone } from "../result/result.js";
import { noTotals } from "./totals/basis.js";
import { alongCohorts } from "./totals/stand-in.js";
import { byNearness, type TableChoice } from "./totals/table-choice.js";

/** Each zone's shares by sex and class, adding to 1, and the same for all zones together. */
export interface Profiles {
  readonly byZone: Float64Array;
  readonly overall: Float64Array;
}

/** `counts` has a row for each zone. */
export function profilesOfCounts(counts: Float64Array, width: number): Profiles {
  const byZone = shared(Float64Array, counts.length);
  const overall = new Float64Array(width);
  const everyone = sum(counts);
  for (let row = 0; row < counts.length; row += width) {
    const total = sum(counts, row, row + width);
    for (let index = 0; index < width; index++) {
      byZone[row + index] = ratio(counts[row + index], total);
      overall[index] += ratio(counts[row + index], everyone);
    }
  }
  return { byZone, overall };
}

/** Each zone's profile comes from the table nearest to the census that has the zone. */
export function municipalProfiles(choice: TableChoice, zones: readonly Zone[], year: number, warn: Warn): Profiles {
  const tables = byNearness(choice.all, year);
  const width = 2 * tables[0].ages.length;
  const counts = new Float64Array(zones.length * width);
  const lacking = zones.filter(({ code }) => !tables[0].areas.has(code));
  const nowhere = lacking.filter(({ code }) => !tables.some(({ areas }) => areas.has(code)));
  if (nowhere.length > 0) throw noTotals(nowhere, tables[0]);
  for (const [zone, { code }] of zones.entries()) {
    const { areas, date } = tables.find((table) => table.areas.has(code)) as MunicipalTable;
    // Another year's ages as they stand would hide that cohorts grow older, and ratios taken from them would stop it.
    counts.set(alongCohorts(areas.get(code) as Float64Array, Math.round((year - date.year) / 5)), zone * width);
  }
  const date = isoDate(tables[0].date);
  if (tables[0] !== choice.census.get(year)) warn(message("base.standInTable", { year, date }));
  if (lacking.length > 0) warn(message("base.tableLacksZones", { date, zones: lacking.map(labelOf) }));
  return profilesOfCounts(counts, width);
}

/** The ground beyond the boundaries has no table, and takes the whole region's profile. */
export function withOverallRow({ byZone, overall }: Profiles, zoneCount: number): Profiles {
  const all = shared(Float64Array, zoneCount * overall.length);
  all.set(overall, all.length - overall.length);
  all.set(byZone);
  return { byZone: all, overall };
}
