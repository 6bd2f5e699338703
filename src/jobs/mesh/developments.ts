/** Fits the user's developments into a projection's cells and steps. */
import { describePlace, grouped, InputError, type Warn } from "../../errors.js";
import { unionOfKeys } from "../../grid/grid.js";
import {
  addPeople,
  type Development,
  footprintOf,
  goalsLessArrivals,
  removePeople,
  type SitedDevelopment,
  siteDevelopment,
} from "../../mesh/developments.js";
import { zoneLabel } from "../../mesh/profiles.js";
import type { Raking } from "../../mesh/rake.js";
import { mainZone } from "../../mesh/weights.js";
import { sum } from "../../population/arithmetic.js";
import { shared } from "../../population/shared.js";
import type { Region } from "./region.js";
import type { PreparedStudy } from "./study.js";

/** Past this part of its municipality, a development changes the rest of it enough to matter. */
const LARGE = 0.05;
/** Less of a development than this, on land or after raking, earns a warning. */
const MOST_OF_IT = 0.9;

/** Those that fall within the projection. Any other is named. */
export async function loadDevelopments(
  file: string | undefined,
  years: readonly number[],
  warn: Warn,
): Promise<Development[]> {
  if (file === undefined) return [];
  const { readDevelopments } = await import("../../read/developments.js");
  const [baseYear, lastYear] = [years[0] - 5, years[years.length - 1]];
  return (await readDevelopments(file, warn)).filter(({ label, place, year, people }) => {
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

type Rake = (goals: Float64Array) => Promise<Raking>;

export class Developer {
  /** The part of each cell's people that developments have brought so far. */
  readonly newcomers: Float32Array;
  private readonly developments: readonly (SitedDevelopment & { zone: number })[];

  constructor(
    developments: readonly Development[],
    private readonly region: Region,
    private readonly prepared: PreparedStudy,
    private readonly warn: Warn,
  ) {
    this.newcomers = shared(Float32Array, region.grid.keys.length);
    // Demolition comes before the building that replaces it.
    this.developments = developments
      .map((each) => this.site(each))
      .sort((a, b) => a.year - b.year || a.people - b.people);
  }

  /**
   * Rakes a step with the developments of its five years. The rest of each municipality first makes room for arrivals,
   * or else raking would take back much of a dormitory, whose people are all of a few classes.
   * `previous` is the zones' people before the step.
   */
  async rakeWith(
    year: number,
    people: Float32Array,
    goals: Float64Array,
    previous: Float64Array,
    rake: Rake,
  ): Promise<Raking> {
    const due = this.developments.filter((each) => each.year > year - 5 && each.year <= year);
    if (due.length === 0) return rake(goals);
    const { study } = this.prepared;
    const width = 2 * study.classes;
    await rake(
      goalsLessArrivals(
        due.filter((each) => each.people > 0),
        study,
        goals,
        previous,
      ),
    );
    for (const development of due) {
      const count = Math.abs(development.people);
      if (development.people > 0) addPeople(development, study, people, this.newcomers);
      else {
        const removed = removePeople(development, study, people);
        if (removed < count - 0.5)
          this.warn(
            `${development.label} removes only ${grouped(removed)} of ${grouped(count)} people: no more of those ages live there in ${year}.`,
          );
      }
    }
    const peopleIn = ({ cells }: SitedDevelopment): number =>
      sum(cells.map(({ cell }) => sum(people, cell * width, (cell + 1) * width)));
    const meant = due.map(peopleIn);
    const raking = await rake(goals);
    for (const [index, development] of due.entries()) {
      const { label, zone } = development;
      const count = Math.abs(development.people);
      const undone = Math.sign(development.people) * (meant[index] - peopleIn(development));
      const town = zoneLabel(this.region.zones[zone]);
      const advice = "If the change is new to the municipality, put it in the municipal table too.";
      if (undone > Math.max(0.5, (1 - MOST_OF_IT) * count)) {
        this.warn(
          `${label} does not fit the totals of ${town} in ${year}: raking undoes ${grouped(undone)} of its ${grouped(count)} people. ${advice}`,
        );
      } else if (count > LARGE * sum(goals, zone * width, (zone + 1) * width)) {
        this.warn(
          `${label} is large for ${town}, whose totals stay as they are, so its other cells make up for it. ${advice}`,
        );
      }
    }
    return raking;
  }

  private site(development: Development): SitedDevelopment & { zone: number } {
    const { study, partial } = this.prepared;
    const sited = siteDevelopment(development, study, this.prepared.facts.land);
    const { label, place, cells, people } = sited;
    const zone = mainZone(study.weights.byCell, cells.reduce((a, b) => (b.share > a.share ? b : a)).cell);
    const width = 2 * study.classes;
    const { starts, indexes } = study.weights.byZone;
    const isEmpty = (cell: number): boolean => sum(study.base.people, cell * width, (cell + 1) * width) === 0;
    if (partial[zone] && indexes.subarray(starts[zone], starts[zone + 1]).every(isEmpty)) {
      throw new InputError(
        `${label} lies in ${zoneLabel(this.region.zones[zone])}, which the mesh does not cover.`,
        "Add the mesh files for it, or check its place.",
        place,
      );
    }
    const footprint = footprintOf(development, study.grid.perKm);
    const onLand = sum(cells.map(({ share }) => share)) / sum([...footprint.values()]);
    if (people > 0 && footprint.size > 1 && onLand < MOST_OF_IT) {
      this.warn(
        `${label} has only ${grouped(100 * onLand)}% of its area within the boundaries. All its people are put there.`,
      );
    }
    return { ...sited, zone };
  }
}
