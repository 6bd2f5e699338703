/** Fits the user's developments into a projection's cells and steps. */
import { describePlace, grouped, InputError, type Warn } from "../../errors.js";
import { unionOfKeys } from "../../grid/grid.js";
import { addPeople, type Development, footprintOf, removePeople, siteDevelopment } from "../../mesh/developments.js";
import { zoneLabel } from "../../mesh/profiles.js";
import { mainZone } from "../../mesh/weights.js";
import { sum } from "../../population/arithmetic.js";
import { shared } from "../../population/shared.js";
import type { Region } from "./region.js";
import type { PreparedStudy } from "./study.js";

/** Past this part of its municipality, raking takes back enough of a development to matter. */
const LARGE = 0.05;

/** Those that fall within the projection. Any other is named. */
export async function loadDevelopments(
  file: string | undefined,
  years: readonly number[],
  warn: Warn,
): Promise<Development[]> {
  if (file === undefined) return [];
  const { readDevelopments } = await import("../../read/developments.js");
  const [baseYear, lastYear] = [years[0] - 5, years[years.length - 1]];
  return (await readDevelopments(file)).filter(({ label, place, year, people }) => {
    const why =
      year <= baseYear
        ? `the census of ${baseYear} holds it already`
        : year > lastYear && `the projection ends in ${lastYear}`;
    if (why) warn(`${describePlace(place)}: ${label} is of ${year}, and is left out: ${why}.`);
    return !why && people !== 0;
  });
}

/** The cells that people will move into, which may be in neither census. */
export function keysOfArrivals(developments: readonly Development[], perKm: number): Int32Array {
  return unionOfKeys(
    developments.filter(({ people }) => people > 0).map((each) => Int32Array.from(footprintOf(each, perKm).keys())),
  );
}

export interface Developer {
  /** The part of each cell's people that developments have brought so far. */
  readonly newcomers?: Float32Array;
  /** Applies those of the five years up to `year`. `goals` has a row for each zone. */
  apply(year: number, people: Float32Array, goals: Float64Array): void;
}

export function developerOf(
  developments: readonly Development[],
  region: Region,
  { study, parts }: PreparedStudy,
  warn: Warn,
): Developer {
  if (developments.length === 0) return { apply() {} };
  const width = 2 * study.classes;
  const sited = developments.map((development) => {
    const { cells, ...rest } = siteDevelopment(development, study, region.land);
    const zone = mainZone(study.weights.byCell, cells.reduce((a, b) => (b.share > a.share ? b : a)).cell);
    if (parts[zone] === 0) {
      const problem = `${rest.label} lies in ${zoneLabel(region.zones[zone])}, which the mesh does not cover.`;
      throw new InputError(problem, "Add the mesh files for it, or check its place.", rest.place);
    }
    return { ...rest, cells, zone };
  });
  const newcomers = shared(Float32Array, study.grid.keys.length);
  return {
    newcomers,
    apply(year, people, goals) {
      // Demolition comes before the building that replaces it.
      const due = sited
        .filter((each) => each.year > year - 5 && each.year <= year)
        .sort((a, b) => a.year - b.year || a.people - b.people);
      for (const development of due) {
        const { label, zone } = development;
        const count = Math.abs(development.people);
        if (development.people > 0) addPeople(development, study, people, newcomers);
        else {
          const removed = removePeople(development, study, people);
          if (removed < count - 0.5)
            warn(
              `${label} removes only ${grouped(removed)} of ${grouped(count)} people: no more of those ages live there in ${year}.`,
            );
        }
        const part = count / sum(goals, zone * width, (zone + 1) * width);
        if (part > LARGE) {
          warn(
            `${label} is ${grouped(100 * part)}% of ${zoneLabel(region.zones[zone])}, whose totals stay as they are, so raking undoes some of it. ` +
              "If the change is new to the municipality, put it in the municipal table too.",
          );
        }
      }
    },
  };
}
