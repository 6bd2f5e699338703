/** Splits projected five-year classes into single ages (特定年齢人口割合). */
import { refusal } from "../errors.js";
import { SEXES } from "../population/ages.js";
import { ratio, sum } from "../population/arithmetic.js";
import { describeAges, isoDate, type MunicipalTable, sharedAges, withAges } from "./table.js";

/** `same-age`: age 5 has the share that age 5 had. `same-cohort`: the share that age 0 had five years earlier. */
export type SingleAges = "same-age" | "same-cohort";

const LAST_CHILD_AGE = 17;

export function hasChildAges({ ages }: MunicipalTable): boolean {
  return ages[LAST_CHILD_AGE + 1] === LAST_CHILD_AGE + 1;
}

/** Splits every class that both of the `last` two tables split. `projected` follow the second, step by step. */
export function splitAges(
  projected: readonly MunicipalTable[],
  last: readonly MunicipalTable[],
  by: SingleAges,
): MunicipalTable[] {
  const coarse = last.find((table) => !hasChildAges(table));
  if (coarse) {
    throw refusal(
      "municipal.noSingleAges",
      { date: isoDate(coarse.date), ages: describeAges(coarse.ages), last: LAST_CHILD_AGE },
      { file: coarse.file },
    );
  }
  const groups = projected[0].ages;
  const ages = sharedAges(last).filter((age) => age <= groups[groups.length - 1]);
  const censuses = last.map((table) => withAges(table, ages));
  /** The share of ages `from…to` in their five-year class, or NaN if that is empty or the edges are not there. */
  const share = (people: Float64Array | undefined, sex: number, from: number, to: number): number => {
    const start = from - (from % 5);
    const edges = [from, to, start, start + 5].map((age) => ages.indexOf(age));
    if (!people || edges.includes(-1)) return NaN;
    const [a, b, c, d] = edges.map((edge) => sex * ages.length + edge);
    return ratio(sum(people, a, b), sum(people, c, d), NaN);
  };
  const tables = [censuses[1]];
  for (const table of projected) {
    const areas = new Map<string, Float64Array>();
    for (const [code, people] of table.areas) {
      const before = tables[tables.length - 1].areas.get(code);
      const split = SEXES.flatMap((sex) => {
        const shares = ages.map((from, index) => {
          const to = ages[index + 1];
          if (to === undefined) return { own: 1, cohort: 1 };
          const known = censuses.map(({ areas }) => share(areas.get(code), sex, from, to)).filter((each) => each >= 0);
          const cohort = by === "same-cohort" ? share(before, sex, from - 5, to - 5) : NaN;
          return { own: ratio(sum(known), known.length, (to - from) / 5), cohort };
        });
        // One kind of share for a whole class, so that its ages add up.
        const noCohort = new Set(
          ages.filter((_, index) => Number.isNaN(shares[index].cohort)).map((age) => Math.floor(age / 5)),
        );
        return ages.map((age, index) => {
          const group = Math.floor(age / 5);
          return people[sex * groups.length + group] * shares[index][noCohort.has(group) ? "own" : "cohort"];
        });
      });
      areas.set(code, Float64Array.from(split));
    }
    tables.push({ ...table, ages, areas });
  }
  return tables.slice(1);
}
