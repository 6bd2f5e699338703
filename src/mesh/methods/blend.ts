/**
 * Our method. Each step mixes two guesses: cohorts stay and grow older, or the same ages are there again because
 * people are replaced. The ages that move then follow the neighbourhood's recent trend.
 */
import { womenIn } from "../cohorts.js";
import { ZoneMix } from "../weights.js";
import type { ZoneRates } from "../zone-rates.js";
import { BLEND, isBroad, MOVERS } from "./blend-constants.js";
import { CHURN, LEARNED_BY_CELL, TREND } from "./blend-learn.js";
import type { Advance } from "./method.js";

export const advanceBlend: Advance = (step, { byClass: lastingTurnover, byCell }, { from, to }) => {
  const { study, people, newcomers } = step;
  const rates = step.rates as ZoneRates;
  const { classes, mothers } = study;
  const width = 2 * classes;
  const fade = BLEND.fade ** step.number;
  const blur = fade * (isBroad(study.base) ? 1 : BLEND.exactAges);
  const drift = BLEND.drift * blur;
  const [cohortRates, ageRates, structures] = [rates.ofCohort, rates.ofAge, rates.structure].map(
    (values) => new ZoneMix(study.weights.byCell, values, width),
  );
  const pushes = new Float64Array(width).fill(1);
  for (let cell = from; cell < to; cell++) {
    const row = cell * width;
    const ofCohort = cohortRates.of(cell);
    const ofAge = ageRates.of(cell);
    const structure = structures.of(cell);
    // The censuses say nothing about the people of a development.
    const known = newcomers ? 1 - newcomers[cell] : 1;
    const churn = byCell[cell * LEARNED_BY_CELL + CHURN] * blur * known;
    const trend = byCell[cell * LEARNED_BY_CELL + TREND] * fade * known;
    for (let age = 0; age < MOVERS.length; age++) {
      pushes[age] = age > 0 && MOVERS[age] === MOVERS[age - 1] ? pushes[age - 1] : Math.exp(trend * MOVERS[age]);
    }
    let total = 0;
    for (let at = row; at < row + width; at++) total += people[at];
    const women = womenIn(people, row, classes, mothers);
    for (let first = 0; first < width; first += classes) {
      // From the oldest down, so that each class is read before it is written. The open class keeps its own people.
      let same = people[row + first + classes - 1];
      let staying = same;
      for (let age = classes - 1, index = first + age; age >= 0; age--, index--) {
        const younger = age > 0 ? people[row + index - 1] : women;
        const aged = (younger + staying) * ofCohort[index];
        const lasting = lastingTurnover[row + index];
        const mixed = aged + (lasting + (1 - lasting) * churn) * (same * ofAge[index] - aged);
        people[row + index] = (mixed + drift * (total * structure[index] - mixed)) * pushes[age];
        same = younger;
        staying = 0;
      }
    }
  }
};
