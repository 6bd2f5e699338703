/** Life tables and stated rates, laid out like change ratios. */
import { refusal } from "../errors.js";
import { type AgeBand, FEMALE, SEXES, type Sex } from "../population/ages.js";
import { sum } from "../population/arithmetic.js";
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

interface Frame {
  readonly classes: number;
  readonly step: number;
}

/** The ages at the start of a step of those who will be in class `index`. */
export function cohortAges(index: number, { classes, step }: Frame): AgeBand {
  return {
    from: Math.min((index - 1) * step, OLDEST - 20),
    to: index === classes - 1 ? OLDEST : Math.min(index * step, OLDEST - 19),
  };
}

/** Rates laid out like change ratios, with NaN where none is set. A later row wins over an earlier one. */
export function layOut(rows: readonly Assumption[], frame: Frame, past?: Float64Array): Float64Array {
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
export function lifeTableSurvival(rows: readonly Assumption[], { classes, step }: Frame): Float64Array {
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
        throw refusal(
          "municipal.lifeTableGap",
          { female: sex === FEMALE, area: rows[0].code, age, step },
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
