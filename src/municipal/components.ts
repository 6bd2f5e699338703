/** The component method (コーホート要因法): a cohort's ratio is its survival plus its net migration. */
import { InputError, listSome, type Warn } from "../errors.js";
import { type AgeBand, ageLabel, SEX_NAMES, SEXES, type Sex } from "../population/ages.js";
import { sum } from "../population/arithmetic.js";
import { NATION, parentOf, prefectureOf } from "./codes.js";
import type { Series } from "./series.js";
import { OLDEST, STANDARD_ALIVE } from "./standard.js";

/** One number from a life table, or from a table of rates. */
export interface Assumption {
  readonly kind: "personYears" | "survival" | "migration";
  readonly file: string;
  /** An area, a prefecture, or the nation for everywhere. */
  readonly code: string;
  /** A life table's year, or the year from which a rate holds. -Infinity where none is given. */
  readonly from: number;
  /** The year that a rate's period ends in, or Infinity. */
  readonly until: number;
  /** The years that a rate spans, where its table says. */
  readonly step?: number;
  readonly sex: Sex | "both";
  /** The age at the start of a step. */
  readonly age: AgeBand;
  /** NaN stands for the area's past rate. */
  readonly value: number;
}

/** Turns an area's change ratios into those of the step that starts in `year`. */
type Components = (code: string, year: number, ratios: Float64Array) => Float64Array;

interface Frame {
  readonly classes: number;
  readonly step: number;
}

/** The ages at the start of a step of those who will be in class `index`. */
function cohortAges(index: number, { classes, step }: Frame): AgeBand {
  return {
    from: Math.min((index - 1) * step, OLDEST - 20),
    to: index === classes - 1 ? OLDEST : Math.min(index * step, OLDEST - 19),
  };
}

/** Rates laid out like change ratios, with NaN where none is set. A later row wins over an earlier one. */
function layOut(rows: readonly Assumption[], frame: Frame, past?: Float64Array): Float64Array {
  const rates = new Float64Array(2 * frame.classes).fill(NaN);
  for (const sex of SEXES) {
    const byAge = new Array<number>(OLDEST).fill(NaN);
    for (const row of rows) if (row.sex === sex || row.sex === "both") byAge.fill(row.value, row.age.from, row.age.to);
    for (let index = 1; index < frame.classes; index++) {
      const slot = sex * frame.classes + index;
      const { from, to } = cohortAges(index, frame);
      // A cohort that spans several rows, as the open class does, weighs them by how many live to each age.
      let weighted = 0;
      for (let age = from; age < to; age++) {
        weighted += STANDARD_ALIVE[sex][age] * (Number.isNaN(byAge[age]) ? (past?.[slot] ?? NaN) : byAge[age]);
      }
      rates[slot] = weighted / sum(STANDARD_ALIVE[sex], from, to);
    }
  }
  return rates;
}

/** `L(g+1) / L(g)`, and for the open class all the years lived in it over those lived from a step earlier. */
function lifeTableSurvival(rows: readonly Assumption[], { classes, step }: Frame): Float64Array {
  const rates = new Float64Array(2 * classes);
  for (const sex of SEXES) {
    const own = rows.filter((row) => row.sex === sex || row.sex === "both").sort((a, b) => a.age.from - b.age.from);
    const last = own.at(-1)?.age.from ?? 0;
    const top = Math.min(classes - 1, Math.floor(last / step)) * step;
    const gap = own.find(({ age }, index) => age.from !== (own[index - 1]?.age.to ?? 0));
    const isCutShort = last < 40 || (last < 100 && own.at(-1)?.age.to !== Infinity);
    const lived = (from: number, to: number): number => {
      if (gap || isCutShort || !own.some(({ age }) => age.from === from)) {
        const age = gap ? (own[own.indexOf(gap) - 1]?.age.to ?? 0) : isCutShort ? (own.at(-1)?.age.to ?? 0) : from;
        throw new InputError(
          `The ${SEX_NAMES[sex]} life table of ${rows[0].code} does not have exactly one class that starts at ${age}.`,
          `Give every ${step === 1 ? "single age" : "five-year class or single age"} once, for both sexes, and end with an open class.`,
          { file: rows[0].file },
        );
      }
      return sum(own.map(({ age, value }) => (age.from >= from && age.from < to ? value : 0)));
    };
    for (let index = 1; index < classes; index++) {
      const from = Math.min(index * step, top);
      const isOpen = from === top;
      const [later, earlier] = [
        lived(from, isOpen ? Infinity : from + step),
        lived(from - step, isOpen ? Infinity : from),
      ];
      rates[sex * classes + index] = earlier > 0 ? later / earlier : 0;
    }
  }
  return rates;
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
  throw new InputError(
    `The ${misfit.kind} rate for age ${ageLabel(misfit.age)} is not for a ${step}-year step, which the tables call for.`,
    "Give rates over that step, or a life table by single age, or choose the step with --step.",
    { file: misfit.file },
  );
}

/** `used` are the tables of `series` at which the intervals in use end. */
export function buildComponents(
  assumptions: readonly Assumption[],
  { tables, step }: Series,
  used: readonly number[],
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
    warn(`${idle[0].file}: no area here has the code ${listSome(new Set(idle.map(({ code }) => code)))}.`);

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
      throw new InputError(
        `${rows[0].code} lacks a ${SEX_NAMES[Math.floor(gap / frame.classes)]} survival rate at or above age ${from}.`,
        "Give a rate for every age at the start of a step, and end with an open class such as 85+.",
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
    throw new InputError(
      `There is no survival for ${code} or for its prefecture.`,
      "Add its life table or its survival rates to --survival, or leave the area out with --area.",
      { file: assumptions.find(({ kind }) => kind !== "migration")?.file },
    );
  };

  return (code, year, ratios) => {
    const past = pastSurvival(code);
    const stated = rowsOf("survival", code).at(-1);
    const survival = stated && stated[0].from <= year ? statedSurvival(stated, year) : past;
    const pastMigration = ratios.map((ratio, slot) => ratio - past[slot]);
    const scenario = rowsOf("migration", code)
      .flat()
      .filter(({ from, until }) => from <= year && year < until);
    const migration = scenario.length > 0 ? layOut(scenario, frame, pastMigration) : pastMigration;
    return ratios.map((ratio, slot) =>
      slot % frame.classes === 0 ? ratio : Math.max(0, survival[slot] + migration[slot]),
    );
  };
}
