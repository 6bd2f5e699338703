import fc from "fast-check";
import { expect, test } from "vitest";
import { censusStock, completeCensus } from "../../src/estimates/census-base.js";
import { addUp, toGroups } from "../../src/estimates/counts.js";
import { mapDirections, mapNationalities, mapScopes } from "../../src/estimates/types.js";
import { estimateYear, stockOf } from "../../src/estimates/yearly.js";
import { aged, listener, total } from "./support.js";

const AGES = 18;
const GROUPS = 4;
const same = (a, b) => expect(Math.abs(a - b)).toBeLessThan(1e-6);

/** A small country, drawn from a stream of numbers. A third of its event counts are zero. */
function country(prefectures, numbers) {
  const next = (low, high) => low + (numbers.next().value % (high - low + 1));
  const list = (length, make) => Array.from({ length }, make);
  const few = () => Math.max(0, next(-3, 6));
  const counts = (length, make) => aged(list(length, make), make());
  const census = (ages) =>
    completeCensus(
      list(prefectures, () => ({
        japanese: counts(ages, () => next(2000, 3000)),
        foreign: counts(ages, () => next(300, 500)),
        unknownNationality: next(0, 500),
      })),
      listener(),
    );
  /** Events of each prefecture and of none, as the nation and the prefectures count them. */
  const flow = (newborn) => {
    const areas = list(prefectures + 1, () => counts(AGES, few));
    const local = areas.map(({ known, unknown }) => aged(toGroups(known, GROUPS), unknown));
    const [youngest, ...older] = addUp(areas.map(({ known }) => known));
    const first = newborn ? [youngest / 2, youngest / 2] : [youngest];
    const nation = aged([...first, ...older], total(areas.map(({ unknown }) => unknown)));
    return { nation, local: { prefectures: local.slice(1), unplaced: local[0] } };
  };
  const eventsOf = (year) => {
    const deaths = mapNationalities(() => flow(true));
    const border = mapDirections(() => flow(false));
    const changes = mapDirections(() => list(prefectures, () => list(AGES + 1, few)));
    const leaving = list(prefectures, () => next(0, 200));
    return {
      year,
      nation: {
        deaths: mapNationalities((each) => deaths[each].nation),
        nationality: mapDirections((each) => aged(addUp(changes[each]))),
        border: {
          japanese: mapDirections((each) => border[each].nation),
          foreign: mapDirections(() => counts(AGES, few)),
        },
      },
      births: { japanese: list(prefectures, () => next(2000, 3000)), foreign: list(prefectures, () => next(300, 500)) },
      deaths: mapNationalities((each) => deaths[each].local),
      japaneseBorder: mapDirections((each) => border[each].local),
      moves: leaving.map((out, index) => {
        const byAge = () => (index % 2 ? list(GROUPS, few) : undefined);
        return { in: { total: leaving.at(index - 1), byAge: byAge() }, out: { total: out, byAge: byAge() } };
      }),
      registeredForeignChange: list(prefectures, () => few() - few()),
      nationality: mapDirections((each) => changes[each].map(total)),
      ownOldest: mapScopes(() =>
        list(prefectures, () => (next(0, 1) ? list(GROUPS - 1, () => next(2000, 3000)) : undefined)),
      ),
    };
  };
  return { censuses: { year: 2020, last: census(AGES), earlier: census(GROUPS) }, eventsOf };
}

/** Checks each series of each year in a chain of three. */
function forEveryEstimate(check) {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 5 }), fc.infiniteStream(fc.nat(1e6)), (prefectures, numbers) => {
      const { censuses, eventsOf } = country(prefectures, numbers);
      let base = mapScopes((scope) => censusStock(censuses.last[scope], GROUPS));
      for (const year of [2021, 2022, 2023]) {
        const result = estimateYear(base, eventsOf(year), censuses, listener());
        mapScopes((scope) => check(result[scope], base[scope]));
        base = mapScopes((scope) => stockOf(result[scope]));
      }
    }),
    { numRuns: 60 },
  );
}

const people = (rows) => rows.map(({ population }) => population);

test("prefectures add up to the nation, in total and by age", () => {
  forEveryEstimate(({ nation, prefectures, fit }) => {
    same(total(people(prefectures)), total(people(nation)));
    for (const [index, groups] of fit.values.entries()) same(total(groups), prefectures[index].population);
    const byAge = addUp(fit.values);
    for (const [group, count] of toGroups(people(nation), GROUPS).entries()) same(byAge[group], count);
  });
});

test("each row's components add up to its change", () => {
  forEveryEstimate(({ nation, prefectures, firstValues }, base) => {
    const natural = (row) => row.births - row.deaths;
    const nationality = (row) => row.nationalityGained - row.nationalityLost;
    const border = (row) => row.japaneseEntries - row.japaneseExits;
    same(total(nation.map((row) => row.base)), total(base.nation));
    for (const row of nation)
      same(row.population - row.base, natural(row) + row.entries - row.exits + nationality(row));
    for (const [index, row] of prefectures.entries()) {
      const moves = row.movesIn - row.movesOut;
      same(row.population - row.base, natural(row) + border(row) + row.foreignNet + moves + nationality(row));
      const groups = firstValues[index];
      for (const each of groups) {
        same(each.firstValue - each.base, natural(each) + each.agedIn - each.agedOut + border(each) + each.netMoves);
      }
      same(total(groups.map((each) => each.firstValue)), row.base + natural(row) + border(row) + moves);
    }
  });
});
