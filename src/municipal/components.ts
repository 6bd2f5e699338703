/** The component method (コーホート要因法): a cohort's ratio is its survival plus its net migration. */
import { refusal, type Warn } from "../errors.js";
import { message } from "../messages/message.js";
import { ageLabel } from "../population/ages.js";
import { sum } from "../population/arithmetic.js";
import { cityOf, NATION, parentOf, prefectureOf } from "./codes.js";
import { type Assumption, cohortAges, layOut, lifeTableSurvival } from "./rates.js";
import type { Series } from "./series.js";
import { OLDEST } from "./standard.js";

interface Components {
  /** Turns an area's change ratios into those of the step that starts in `year`. Stated survival replaces the `gain`. */
  ratios(code: string, year: number, ratios: Float64Array, gain?: Float64Array): Float64Array;
  survival(code: string, year: number, gain?: Float64Array): Float64Array;
}

/** The codes whose rows apply to an area, the widest first. */
function reach(code: string): string[] {
  return [...new Set([NATION, prefectureOf(code), parentOf(code) ?? code, code])];
}

function checkStep(assumptions: readonly Assumption[], step: number): void {
  const misfit = assumptions.find(
    ({ kind, age, step: own }) =>
      (own ?? step) !== step || (kind === "survival" && age.to < Infinity && age.to - age.from !== step),
  );
  if (!misfit) return;
  throw refusal("municipal.rateOffStep", { kind: misfit.kind, age: ageLabel(misfit.age), step }, { file: misfit.file });
}

/** `used` are the tables of `series` at which the intervals in use end, and `codes` the areas to project. */
export function buildComponents(
  assumptions: readonly Assumption[],
  { tables, step }: Series,
  used: readonly number[],
  codes: readonly string[],
  warn: Warn,
): Components {
  checkStep(assumptions, step);
  const latest = tables[tables.length - 1];
  const frame = { classes: latest.ages.length, step };
  const groups = new Map<string, Assumption[]>();
  const width = ({ age, sex }: Assumption): number => Math.min(age.to, OLDEST) - age.from + (sex === "both" ? 0.5 : 0);
  for (const row of assumptions.toSorted((a, b) => a.from - b.from || width(b) - width(a))) {
    const key = `${row.kind} ${row.code}`;
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  const rowsOf = (kind: Assumption["kind"], code: string): Assumption[][] =>
    reach(code)
      .map((each) => groups.get(`${kind} ${each}`) ?? [])
      .filter((rows) => rows.length > 0);
  const reached = new Set([...latest.areas.keys()].flatMap(reach));
  // Published tables, which state their step, cover the whole country.
  const idle = assumptions.filter(({ kind, code, step }) => kind === "migration" && !step && !reached.has(code));
  if (idle.length > 0)
    warn(message("municipal.ratesIdle", { file: idle[0].file, codes: [...new Set(idle.map(({ code }) => code))] }));
  const published = assumptions.find(({ kind, step }) => kind === "migration" && step);
  const unrated = published ? codes.filter((code) => rowsOf("migration", code).length === 0) : [];
  if (published && unrated.length > 0) {
    warn(message("municipal.ratesLacking", { file: published.file, areas: unrated }));
  }

  const known = new Map<string, Float64Array>();
  const remembered = (key: string, make: () => Float64Array): Float64Array =>
    known.get(key) ?? (known.set(key, make()).get(key) as Float64Array);
  const lifeTableNear = (rows: readonly Assumption[], year: number): Float64Array => {
    const { from, code } = rows.reduce((best, row) =>
      Math.abs(row.from - year) <= Math.abs(best.from - year) ? row : best,
    );
    return remembered(`life ${code} ${from}`, () =>
      lifeTableSurvival(
        rows.filter((row) => row.from === from),
        frame,
      ),
    );
  };
  const statedSurvival = (rows: readonly Assumption[], year: number): Float64Array =>
    remembered(`rates ${rows[0].code} ${year}`, () => {
      const rates = layOut(
        rows.filter(({ from }) => from <= Math.max(year, rows[0].from)),
        frame,
      );
      const gap = rates.findIndex((rate, slot) => slot % frame.classes > 0 && Number.isNaN(rate));
      if (gap < 0) return rates;
      const { from } = cohortAges(gap % frame.classes, frame);
      throw refusal(
        "municipal.survivalGap",
        { female: gap >= frame.classes, area: rows[0].code, age: from },
        { file: rows[0].file },
      );
    });
  const pastSurvival = (code: string): Float64Array => {
    const [life, stated] = [rowsOf("personYears", code).at(-1), rowsOf("survival", code).at(-1)];
    if (life) {
      return remembered(`past ${life[0].code}`, () => {
        const ends = step === 1 ? [latest] : used.flatMap((end) => [tables[end - 1], tables[end]]);
        const each = ends.map(({ date }) => lifeTableNear(life, date.year));
        return each[0].map((_, slot) => sum(each.map((rates) => rates[slot])) / each.length);
      });
    }
    if (stated) return statedSurvival(stated, latest.date.year - step);
    throw refusal(
      "municipal.noSurvival",
      { area: code, byWard: assumptions.some((row) => row.code !== code && cityOf(row.code) === code) },
      { file: assumptions.find(({ kind }) => kind !== "migration")?.file },
    );
  };

  const statedFor = (code: string, year: number): Float64Array | undefined => {
    const stated = rowsOf("survival", code).at(-1);
    return stated && stated[0].from <= year ? statedSurvival(stated, year) : undefined;
  };

  return {
    survival: (code, year, gain) =>
      statedFor(code, year) ?? pastSurvival(code).map((rate, slot) => rate * (gain?.[slot] ?? 1)),
    ratios(code, year, ratios, gain) {
      const [past, stated] = [pastSurvival(code), statedFor(code, year)];
      const pastMigration = ratios.map((ratio, slot) => ratio - past[slot]);
      const rows = rowsOf("migration", code)
        .flat()
        .filter(({ from, until }) => from <= year && year < until);
      const migration = rows.length > 0 ? layOut(rows, frame, pastMigration) : pastMigration;
      return ratios.map((ratio, slot) =>
        slot % frame.classes === 0
          ? ratio
          : Math.max(0, (stated ?? past)[slot] + migration[slot]) * (gain && !stated ? gain[slot] : 1),
      );
    },
  };
}
