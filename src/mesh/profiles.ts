/** The age structures that stand in where a mesh table has none. */
import { InputError, listSome, type Warn } from "../errors.js";
import { isoDate, type MunicipalTable } from "../municipal/table.js";
import { ratio, sum } from "../population/arithmetic.js";
import { shared } from "../population/shared.js";
import type { Profiles } from "./complete.js";
import type { Zone } from "./result.js";
import { alongCohorts } from "./stand-in.js";
import { byNearness, type TableChoice } from "./table-choice.js";

export const zoneLabel = ({ code, name }: Zone): string => `${code} ${name}`.trim();

export function noTotals(zones: readonly Zone[], table: MunicipalTable): InputError {
  return new InputError(
    `There are no totals of ${isoDate(table.date)} for ${listSome(zones.map(zoneLabel))}, where the mesh has cells.`,
    "Add their rows, map changed codes with --mergers, or leave those municipalities out of the boundaries.",
    { file: table.file },
  );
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
  if (tables[0] !== choice.census.get(year)) {
    warn(
      `No municipal table is of the ${year} census, so that of ${isoDate(tables[0].date)} stands in for its age structure.`,
    );
  }
  if (lacking.length > 0) {
    warn(
      `The table of ${isoDate(tables[0].date)} lacks ${listSome(lacking.map(zoneLabel))}, so the nearest year's age structure stands in.`,
    );
  }
  return profilesOfCounts(counts, width);
}
