/**
 * `blend` written out again from docs/blend.md, for whole cells of 500 m in one municipality, with 19 classes.
 * It shares only the table of coefficients with the code under test. A cell's people are `[men, women]`, each by class.
 */
import { COEFFICIENTS } from "../../src/mesh/methods/blend/coefficients.js";

const AGES = [...Array(19).keys()];
const add = (values) => values.reduce((a, b) => a + b, 0);
const over = (a, b, otherwise = 0) => (b > 0 ? a / b : otherwise);
const clip = (value, low, high) => Math.min(high, Math.max(low, value));
const each = (value) => [0, 1].map((sex) => AGES.map((age) => value(sex, age)));
/** Ages in years, `to` included. */
function aged(people, from = 0, to = 99, sexes = [0, 1]) {
  let total = 0;
  for (const sex of sexes) for (let age = from / 5; age < 19 && 5 * age <= to; age++) total += people[sex][age];
  return total;
}
const contrast = (a, b, slack) => (2 * (a - b)) / (a + b + 2 * slack);
export const summed = (cells) => each((sex, age) => add(cells.map((people) => people[sex][age])));
const shifted = (people) =>
  each((sex, age) =>
    age === 0 ? aged(people, 15, 49, [1]) : people[sex][age - 1] + (age === 18 ? people[sex][18] : 0),
  );
const scaled = (own, all, goal) => each((sex, age) => own[sex][age] * over(goal[sex][age], all[sex][age], 1));

const belief = (excess, usual) =>
  excess > 0 ? Math.max(0, excess ** 3 - (1.5 * usual + 6) ** 3) / (excess ** 3 + (3 * usual + 12) ** 3) : 0;

function standingOf({ people, households }, town, past) {
  const usual = (from, to, sexes) => over(aged(people, from, to, sexes), aged(town, from, to, sexes));
  const excessOf = (sex, ages, expected) => {
    const together = belief(add(ages.map((age) => people[sex][age] - expected(age))), add(ages.map(expected)));
    return (age) => {
      const excess = ages.includes(age) ? Math.max(0, people[sex][age] - expected(age)) : 0;
      return excess && excess * Math.max(together, belief(excess, expected(age)));
    };
  };
  const students = [0, 1].map((sex) => excessOf(sex, [3, 4, 5], (age) => town[sex][age] * usual(30, 59, [1])));
  const men = excessOf(0, AGES.slice(6, 16), (age) => town[0][age] * usual(5 * age - 5, 5 * age + 9, [1]));
  const leave = clip(2 - 4 * over(add(AGES.slice(11).map(men)), add(AGES.map(men))), 0, 1);
  const oldest = aged(town, 85) * usual(50, 79);
  const inCare = belief(aged(people, 85) - oldest, oldest);
  const unhoused = aged(people, 20) - 2 * households;
  const inInstitution = households > 0 ? belief(unhoused, 2 * households) * over(unhoused, aged(people, 20)) : 0;
  const whole = Math.max(inInstitution, past ? stillness(people, past) : 0);
  return each((sex, age) =>
    Math.max(
      students[sex](age),
      sex === 0 ? leave * men(age) : 0,
      age >= 13 ? inCare * (people[sex][age] - town[sex][age] * usual(50, 64)) : 0,
      whole * people[sex][age],
    ),
  );
}

function stillness(people, { cohort, same }) {
  const [found, ofCohort, ofSame] = [people, cohort, same].map((guess) =>
    AGES.map((age) => (guess[0][age] + guess[1][age]) * over(aged(people), aged(guess))),
  );
  const miss = (guess) => 10 + add(AGES.map((age) => (found[age] - guess[age]) ** 2 / (found[age] + 5)));
  return clip((1 - miss(ofSame) / miss(ofCohort) - 0.8) / 0.15, 0, 1);
}

/** `cells` are `{ x, y, people, earlier?, households?, withChild? }`. */
function learn(cells, { broad, hasCohorts }) {
  const town = summed(cells.map(({ people }) => people));
  const before = cells[0].earlier && summed(cells.map(({ earlier }) => earlier));
  const growthOf = ({ people, earlier }) =>
    before ? Math.log((aged(people) + 10) / ((aged(earlier) * aged(town)) / aged(before) + 10)) : 0;
  const like = (cell, count, from, to, slack) =>
    broad && cell[count] !== undefined
      ? contrast(
          cell[count],
          (aged(cell.people, from, to) * add(cells.map((other) => other[count]))) / aged(town, from, to),
          slack,
        )
      : 0;
  return cells.map((cell) => {
    const { x, y, people, earlier } = cell;
    const others = cells.filter((other) => other !== cell && Math.abs(other.x - x) <= 1 && Math.abs(other.y - y) <= 1);
    const around = add(others.map((other) => aged(other.people)));
    const mean = (around + aged(people)) / 9;
    const past = hasCohorts && {
      cohort: scaled(shifted(earlier), shifted(before), town),
      same: scaled(earlier, before, town),
    };
    const came = (from, to, slack) => (past ? contrast(aged(people, from, to), aged(past.cohort, from, to), slack) : 0);
    return {
      standing: standingOf(cell, town, past),
      fading: AGES.map((age) => ({
        growth: clip(growthOf(cell), -0.15, 0.15),
        boom: clip(growthOf(cell) - 0.15, 0, 0.55),
        neighbours:
          add(others.map((other) => aged(other.people) * clip(growthOf(other), -0.15, 0.15))) /
          (around + 50) /
          (1 + aged(people) / 1000),
        room: Math.log((mean + 10) / (aged(people) + 10)) / 5,
        town: mean / (mean + 1000),
        ageCame: came(5 * age, 5 * age + 4, 10),
        familiesCame: came(30, 44, 20),
        eldersCame: came(75, 99, 20),
      })),
      alone: like(cell, "households", 20, 99, 10),
      smallChildren: like(cell, "withChild", 0, 14, 5),
    };
  });
}

const GROUPS = { aged0to4: [0, 4], aged5to14: [5, 14], aged15to19: [15, 19], aged20to29: [20, 29] };
Object.assign(GROUPS, { aged30to44: [30, 44], aged45to64: [45, 64], aged65to74: [65, 74], aged75up: [75, 99] });

/** Each cell's people after each of the `goals`. */
export function projectByHand(cells, goals, inputs, coefficients = COEFFICIENTS) {
  const learned = learn(cells, inputs);
  const base = summed(cells.map(({ people }) => people));
  const beds = (standing, town) =>
    each((sex, age) => standing[sex][age] * Math.min(1, over(town[sex][age], base[sex][age])));
  const allStanding = summed(learned.map(({ standing }) => standing));
  const less = (people, standing) => each((sex, age) => Math.max(0, people[sex][age] - standing[sex][age]));
  let now = cells.map(({ people }) => people);
  return goals.map((goal, step) => {
    const town = summed(now);
    const [from, to] = [less(town, beds(allStanding, town)), less(goal, beds(allStanding, goal))];
    const first = inputs.broad && step === 0 ? 1 : 0;
    const unraked = now.map((people, cell) => {
      const { standing, fading, alone, smallChildren } = learned[cell];
      const residents = less(people, beds(standing, town));
      const cohort = scaled(shifted(residents), shifted(from), to);
      const same = scaled(residents, from, to);
      const typical = each((sex, age) => (aged(cohort) * to[sex][age]) / aged(to));
      const oldPlace = clip(over(aged(cohort, 65) - aged(typical, 65), aged(cohort)) / 0.3, 0, 1);
      const [filled, kept] = [beds(standing, town), beds(standing, goal)];
      return each((sex, age) => {
        const of = (term) => coefficients[term][age];
        const { town: inTown } = fading[age];
        const toSame =
          of("sameAges") +
          inTown * of("sameAgesInTown") +
          first * (of("broadSameAges") + alone * of("broadSameAgesAlone"));
        const toTypical =
          0.7 ** step * (of("typicalAges") + inTown * of("typicalAgesInTown")) + first * of("broadTypicalAges");
        const push =
          add(
            Object.entries(GROUPS).map(
              ([term, ages]) => of(term) * contrast(aged(cohort, ...ages), aged(typical, ...ages), 10),
            ),
          ) +
          oldPlace * (of("oldPlace") + first * of("broadOldPlace")) +
          0.7 ** step * add(Object.entries(fading[age]).map(([term, sign]) => of(term) * sign)) +
          first * (smallChildren * of("broadSmallChildren"));
        const [c, s, t] = [cohort, same, typical].map((guess) => guess[sex][age]);
        const moved = Math.max(c + toSame * (s - c) + toTypical * (t - c) + push * (0.8 * c + 0.2 * t), 0.1 * c);
        return moved + kept[sex][age] * Math.min(1, over(people[sex][age], filled[sex][age]));
      });
    });
    const sums = summed(unraked);
    now = unraked.map((people) => scaled(people, sums, goal));
    return now;
  });
}
