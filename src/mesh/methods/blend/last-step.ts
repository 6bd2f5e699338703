/** What two censuses with five-year ages show: how a part's people differ from what its earlier cohorts led one to expect. */
import { clamp, ratio } from "../../../population/arithmetic.js";
import { cohortsOf } from "../../cohorts.js";
import { type Study, shareOfRow } from "../../study.js";
import type { ZoneRates } from "../../zone-rates.js";

export interface Past {
  /** The earlier census, by part. */
  readonly people: Float32Array;
  /** The zones' change from it to the base. */
  readonly rates: ZoneRates;
}

/** Ages begin to count as still where the same ages explain this part of the cohorts' miss. City centres stay below it. */
const [LEAST_STILL, WHOLLY_STILL] = [0.8, 0.95];
/** Added to both misses, which are chi-squares, so that a handful of people prove nothing. */
const DOUBT = 10;

/** Its arrays have both sexes together, by class. */
export class LastStep {
  readonly found: Float64Array;
  /** Had the cohorts stayed, and had the same ages been there again. */
  readonly aged: Float64Array;
  private readonly same: Float64Array;
  private readonly cohorts: Float64Array;
  private share = 1;

  constructor(
    private readonly study: Study,
    private readonly past: Past,
  ) {
    [this.found, this.aged, this.same] = [0, 1, 2].map(() => new Float64Array(study.classes));
    this.cohorts = new Float64Array(2 * study.classes);
  }

  of(part: number): this {
    const { study, cohorts, found, aged, same } = this;
    const { people, rates } = this.past;
    const { classes } = study;
    const [row, zone] = [2 * classes * part, 2 * classes * study.rows.byCell.indexes[part]];
    cohortsOf(people, row, study, cohorts);
    for (let men = 0, women = classes; men < classes; men++, women++) {
      found[men] = study.base.people[row + men] + study.base.people[row + women];
      aged[men] = cohorts[men] * rates.ofCohort[zone + men] + cohorts[women] * rates.ofCohort[zone + women];
      same[men] = people[row + men] * rates.ofAge[zone + men] + people[row + women] * rates.ofAge[zone + women];
    }
    this.share = shareOfRow(study, part);
    return this;
  }

  /** From 0 to 1: how clearly the same ages were there again, in place of the cohorts. */
  stillness(): number {
    const { found, aged, same, share } = this;
    let [people, allAged, allSame] = [0, 0, 0];
    for (let age = 0; age < found.length; age++) {
      people += found[age];
      allAged += aged[age];
      allSame += same[age];
    }
    const [ofAged, ofSame] = [ratio(people, allAged), ratio(people, allSame)];
    let [missOfAged, missOfSame] = [DOUBT * share, DOUBT * share];
    for (let age = 0; age < found.length; age++) {
      const noise = found[age] + 5 * share;
      missOfAged += (found[age] - aged[age] * ofAged) ** 2 / noise;
      missOfSame += (found[age] - same[age] * ofSame) ** 2 / noise;
    }
    const explained = 1 - ratio(missOfSame, missOfAged, 1);
    return clamp((explained - LEAST_STILL) / (WHOLLY_STILL - LEAST_STILL), 0, 1) || 0;
  }
}
