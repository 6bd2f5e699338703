/** Synthetic input for `revise`: 60 months for one prefecture. Only the codes, which are Toyama's, are real. */
import { groupLabel, toGroups } from "../../../src/estimates/counts.js";
import { firstDay, monthLabel, monthNumber, monthsBetween } from "../../../src/estimates/months.js";
import { reviseAges } from "../../../src/estimates/revision.js";
import { GROUPS } from "../../../src/estimates/types.js";
import { about, ageShare, between, type Rows, SEX_LETTERS, save } from "../synthetic.js";

const CODES = [201, 202, 204, 205, 206, 207, 208, 209, 210, 211, 321, 322, 323, 342, 343].map((area) => `16${area}`);
const START = monthNumber({ year: 2015, month: 10 });

interface Tables {
  readonly monthly: Rows;
  readonly census: Rows;
  readonly ages: Rows;
}

/** `[age, count]` for `total` people, of whom `unknown` have no age. */
function byAge(total: number, unknown: number, sex: number, month: number): Rows {
  const shares = Array.from({ length: 101 }, (_, age) => Math.round(1e6 * ageShare(age, sex, month / 12)));
  const { known } = reviseAges(toGroups(shares, GROUPS), total, unknown);
  return [...known.map((count, group) => [groupLabel(group, GROUPS), count]), ["unknown", unknown]];
}

/** Households stand on the men's rows. */
function addSeries(tables: Tables, code: string, sex: number, size: number): void {
  const letter = SEX_LETTERS[sex];
  const unknown = about(size / 200);
  let [people, households] = [about(size), about(size * 0.75)];
  const addCensus = (year: number, unknownAge: number): void => {
    const rows = byAge(people, unknownAge, sex, monthNumber({ year, month: 10 }));
    tables.census.push(
      ...rows.map((row, index) => [code, year, letter, ...row, sex + index === 0 ? households : null]),
    );
  };
  addCensus(2015, unknown);
  for (const month of monthsBetween(START, START + 60)) {
    if (month > START && (month - START) % 6 === 0) {
      tables.ages.push(...byAge(people, unknown, sex, month).map((row) => [code, firstDay(month), letter, ...row]));
    }
    const spring = /-0[34]$/.test(monthLabel(month)) ? 4 : 1;
    const natural = about(size * 0.0005) - about(size * 0.001);
    const social = Math.round(size * spring * between(-0.0005, 0.0004));
    const newHouseholds = Math.round(size * spring * between(-0.0003, 0.0008));
    people += natural + social;
    households += newHouseholds;
    tables.monthly.push([code, letter, monthLabel(month), natural, social, sex === 0 ? newHouseholds : null]);
  }
  people += Math.round(size * between(-0.008, 0.006));
  households += Math.round(size * between(-0.01, 0.004));
  addCensus(2020, about(unknown * 1.8));
}

export function writeReviseSample(folder: string): void {
  const tables: Tables = { monthly: [], census: [], ages: [] };
  for (const code of CODES) {
    const size = code === CODES[0] ? 200_000 : code < "16300" ? between(14_000, 60_000) : between(1_500, 13_000);
    for (const sex of [0, 1]) addSeries(tables, code, sex, size);
  }
  save(folder, "monthly", "code,sex,month,natural,social,household_change", tables.monthly);
  save(folder, "census", "code,year,sex,age,population,households", tables.census);
  save(folder, "age-tables", "code,date,sex,age,population", tables.ages);
}
