/** Fits the user's developments into a projection's cells and steps. */
import { located, refusal, type Warn } from "../errors.js";
import { unionOfKeys } from "../grid/grid.js";
import { message } from "../messages/message.js";
import { labelOf } from "../municipal/areas.js";
import { sum } from "../population/arithmetic.js";
import { shared } from "../population/shared.js";
import {
  addPeople,
  type Development,
  footprintOf,
  goalsLessArrivals,
  removePeople,
  rowsOf,
  type SitedDevelopment,
  siteDevelopment,
} from "./developments.js";
import type { Study } from "./study.js";
import { mainZone } from "./weights.js";

/** Past this part of its municipality, a development changes the rest of it enough to matter. */
const LARGE = 0.05;
/** Less of a development than this, on land or after raking, earns a warning. */
const MOST_OF_IT = 0.9;

/** Those that fall within the projection's `years`. Any other is named. */
export function withinYears(developments: readonly Development[], years: readonly number[], warn: Warn): Development[] {
  const [baseYear, lastYear] = [years[0] - 5, years[years.length - 1]];
  return developments.filter(({ label, place, year, people }) => {
    if (year <= baseYear) warn(located(message("development.past", { label, year, baseYear }), place));
    if (year > lastYear) warn(located(message("development.tooLate", { label, year, lastYear }), place));
    return year > baseYear && year <= lastYear && people !== 0;
  });
}

/** The cells that people will move into, which may be in neither census. */
export function keysOfArrivals(developments: readonly Development[], perKm: number): Int32Array {
  return unionOfKeys(
    developments.filter(({ people }) => people > 0).map((each) => Int32Array.from(footprintOf(each, perKm).keys())),
  );
}

export interface SitedInZone extends SitedDevelopment {
  /** The zone with most of it. */
  readonly zone: number;
}

export function siteInZone(development: Development, study: Study, warn: Warn): SitedInZone {
  const sited = siteDevelopment(development, study);
  const { label, place, cells, people } = sited;
  const { row } = rowsOf(sited, study).reduce((a, b) => (b.share * b.part > a.share * a.part ? b : a));
  const zone = mainZone(study.rows.byCell, row);
  const width = 2 * study.classes;
  const { starts, indexes } = study.rows.byZone;
  const isEmpty = (each: number): boolean => sum(study.base.people, each * width, (each + 1) * width) === 0;
  if (study.zones[zone].partial && indexes.subarray(starts[zone], starts[zone + 1]).every(isEmpty))
    throw refusal("development.notCovered", { label, zone: labelOf(study.zones[zone]) }, place);
  const footprint = footprintOf(development, study.grid.perKm);
  const onLand = sum(cells.map(({ share }) => share)) / sum([...footprint.values()]);
  if (people > 0 && footprint.size > 1 && onLand < MOST_OF_IT)
    warn(message("development.partlyOutside", { label, percent: 100 * onLand }));
  return { ...sited, zone };
}

/** Rakes to some goals, and returns the zones' sums. */
type Rake = (goals: Float64Array) => Promise<Float64Array>;

export class Developer {
  /** The part of each cell's people that developments have brought so far. */
  readonly newcomers: Float32Array;
  private readonly developments: readonly SitedInZone[];

  constructor(
    developments: readonly SitedInZone[],
    private readonly study: Study,
    private readonly warn: Warn,
  ) {
    this.newcomers = shared(Float32Array, study.grid.keys.length);
    // Demolition comes before the building that replaces it.
    this.developments = developments.toSorted((a, b) => a.year - b.year || a.people - b.people);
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
  ): Promise<Float64Array> {
    const due = this.developments.filter((each) => each.year > year - 5 && each.year <= year);
    if (due.length === 0) return rake(goals);
    const { study, warn } = this;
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
      const { label, people: count } = development;
      if (count > 0) addPeople(development, study, people, this.newcomers);
      else {
        const removed = removePeople(development, study, people);
        if (removed < -count - 0.5)
          warn(message("development.tooFewToRemove", { label, removed, people: -count, year }));
      }
    }
    const peopleIn = (development: SitedDevelopment): number =>
      sum(rowsOf(development, study).map(({ row }) => sum(people, row * width, (row + 1) * width)));
    const meant = due.map(peopleIn);
    const sums = await rake(goals);
    for (const [index, development] of due.entries()) {
      const { label, zone } = development;
      const count = Math.abs(development.people);
      const undone = Math.sign(development.people) * (meant[index] - peopleIn(development));
      const town = labelOf(study.zones[zone]);
      if (undone > Math.max(0.5, (1 - MOST_OF_IT) * count))
        warn(message("development.undone", { label, town, year, undone, people: count }));
      else if (count > LARGE * sum(goals, zone * width, (zone + 1) * width))
        warn(message("development.large", { label, town }));
    }
    return sums;
  }
}
