/**
 * Our method. Each step mixes two guesses: cohorts stay and grow older, or the same ages are there again because
 * people are replaced. The ages that move then follow the neighbourhood's recent trend.
 */
import { sum } from "../../population/arithmetic.js";
import { cohortsOf } from "../cohorts.js";
import { mixZones } from "../weights.js";
import type { ZoneRates } from "../zone-rates.js";
import { BLEND, forBothSexes, isBroad, MOVERS } from "./blend-constants.js";
import { CHURN, LEARNED_BY_CELL, TREND } from "./blend-learn.js";
import type { Advance } from "./method.js";

export const advanceBlend: Advance = (step, { byClass: lastingTurnover, byCell }, { from, to }) => {
  const { study, people, newcomers } = step;
  const rates = step.rates as ZoneRates;
  const { classes } = study;
  const zones = study.weights.byCell;
  const width = 2 * classes;
  const fade = BLEND.fade ** step.number;
  const blur = fade * (isBroad(study.base) ? 1 : BLEND.exactAges);
  const movers = forBothSexes(MOVERS, classes);
  const [cohorts, ofCohort, ofAge, structure, pushes] = [0, 1, 2, 3, 4].map(() => new Float64Array(width));
  let mixedZone = -1;
  for (let cell = from; cell < to; cell++) {
    const row = cell * width;
    // Neighbours in a row mostly lie in one zone, whose rates are then at hand.
    const onlyZone = zones.starts[cell + 1] - zones.starts[cell] === 1 ? zones.indexes[zones.starts[cell]] : -1;
    if (onlyZone < 0 || onlyZone !== mixedZone) {
      mixZones(zones, cell, rates.ofCohort, ofCohort);
      mixZones(zones, cell, rates.ofAge, ofAge);
      mixZones(zones, cell, rates.structure, structure);
      mixedZone = onlyZone;
    }
    // The censuses say nothing about the people of a development.
    const known = newcomers ? 1 - newcomers[cell] : 1;
    const churn = byCell[cell * LEARNED_BY_CELL + CHURN] * blur * known;
    const trend = byCell[cell * LEARNED_BY_CELL + TREND] * fade * known;
    for (let age = 0; age < classes; age++) {
      pushes[age] = pushes[classes + age] =
        age > 0 && movers[age] === movers[age - 1] ? pushes[age - 1] : Math.exp(trend * movers[age]);
    }
    const total = sum(people, row, row + width);
    cohortsOf(people, row, study, cohorts);
    for (let index = 0; index < width; index++) {
      const aged = cohorts[index] * ofCohort[index];
      const replaced = people[row + index] * ofAge[index];
      const lasting = lastingTurnover[row + index];
      const mixed = aged + (lasting + (1 - lasting) * churn) * (replaced - aged);
      people[row + index] = (mixed + BLEND.drift * blur * (total * structure[index] - mixed)) * pushes[index];
    }
  }
};
