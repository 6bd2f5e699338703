/** Births by area, year and mother's age, and perhaps by the child's sex: `code,year,age,sex,births`. */
import { InputError, type Place } from "../../errors.js";
import { type Births, MOTHER_AGES, type YearOfBirths } from "../../municipal/births.js";
import { isRegion, parentOf } from "../../municipal/codes.js";
import type { Zones } from "../../municipal/zones.js";
import { type AgeBand, ageLabel, SEXES } from "../../population/ages.js";
import { ratio, sum } from "../../population/arithmetic.js";
import { requireTables } from "../columns.js";
import { readSheets } from "../sheets.js";
import { normalize, readAge, readCount, readSex } from "../values.js";
import { codeReader, FIELD_LABELS, readDate } from "./fields.js";

const LABELS = {
  code: FIELD_LABELS.code,
  year: ["fiscal_year", ...FIELD_LABELS.year],
  age: ["mother_age", "母の年齢", "母の年齢階級", ...FIELD_LABELS.age],
  sex: ["子の性別", ...FIELD_LABELS.sex],
  births: ["出生数", "出生", "count"],
};

/** One area's year: by `sex age` as labels. */
interface Cells {
  readonly place: Place;
  readonly counts: Map<string, { sex: number | "both"; age: AgeBand | "unknown"; count: number }>;
}

/** Areas are added up to their zones. */
export async function readBirths(path: string, zones: Zones): Promise<Births> {
  const cells = await readCells(path);
  const births = new Map<string, Map<number, YearOfBirths>>();
  for (const [code, years] of cells) {
    const zone = zones.zoneOf(code);
    if (isRegion(code) && [...cells.keys()].some((other) => !isRegion(other))) continue;
    const byYear = births.get(zone) ?? new Map<number, YearOfBirths>();
    births.set(zone, byYear);
    for (const [year, own] of years) {
      const parent = parentOf(code);
      if (parent && cells.get(parent)?.has(year) && zones.zoneOf(parent) === zone) continue;
      byYear.set(year, added(yearOfBirths(own, `${code} in ${year}`), byYear.get(year)));
    }
  }
  return births;
}

async function readCells(path: string): Promise<Map<string, Map<number, Cells>>> {
  const cells = new Map<string, Map<number, Cells>>();
  for (const table of requireTables(await readSheets(path), LABELS, ["code", "year", "age", "births"])) {
    const codeOf = codeReader(table, ["code"]);
    for (const row of table.rows()) {
      const code = codeOf(row, "code");
      const { year } = readDate(table.text(row, "year"), table.place(row, "year"));
      const sex = table.text(row, "sex").trim() ? readSex(table.text(row, "sex"), table.place(row, "sex")) : "both";
      const ageText = normalize(table.text(row, "age")).replace(/^(-14歳?|14歳以下)$/, "0-14");
      const age = readAge(ageText, table.place(row, "age"));
      const years = cells.get(code) ?? new Map<number, Cells>();
      const own = years.get(year) ?? { place: { file: table.file, line: row.line }, counts: new Map() };
      cells.set(code, years.set(year, own));
      const key = `${sex} ${age === "unknown" ? age : ageLabel(age)}`;
      const place = table.place(row, "births");
      if (own.counts.has(key)) {
        throw new InputError(`${code} has these births of ${year} twice.`, "Keep one of the rows.", place);
      }
      own.counts.set(key, { sex, age, count: readCount(table.text(row, "births"), place) });
    }
  }
  return cells;
}

/** Younger and older mothers join the first and the last class. Those of unknown age are spread. */
function byMother({ counts, place }: Cells, sex: number | "both", who: string): number[] | undefined {
  const classes = new Array<number | undefined>(MOTHER_AGES.length - 1).fill(undefined);
  const classOf = (age: number): number => Math.min(Math.max(Math.floor(age / 5) - 3, 0), classes.length - 1);
  let unknown = 0;
  for (const cell of counts.values()) {
    const { age, count } = cell;
    if (cell.sex !== sex || (age !== "unknown" && ageLabel(age) === "0+")) continue;
    if (age === "unknown") unknown = count;
    else if (classOf(age.from) === classOf(age.to - 1))
      classes[classOf(age.from)] = (classes[classOf(age.from)] ?? 0) + count;
    else {
      const problem = `Mothers aged ${ageLabel(age)} in ${who} span more than one five-year class.`;
      throw new InputError(problem, "Give births by the classes 15-19 to 45-49.", place);
    }
  }
  if (classes.every((count) => count === undefined)) return undefined;
  // Tables often omit the two outer classes where they have no births.
  const gap = classes.slice(1, -1).indexOf(undefined);
  if (gap >= 0) {
    const problem = `${who} has no births to mothers aged ${MOTHER_AGES[gap + 1]}-${MOTHER_AGES[gap + 2] - 1}.`;
    throw new InputError(problem, "Add the row, with 0 if there were none.", place);
  }
  const known = classes.map((count) => count ?? 0);
  const total = counts.get(`${sex} 0+`)?.count ?? sum(known) + unknown;
  if (total < sum(known) || (total > 0 && sum(known) === 0)) {
    const problem = `The births of ${who} by mother's age add up to ${sum(known)}, but their total is ${total}.`;
    throw new InputError(problem, "Correct the count that is wrong.", place);
  }
  return known.map((count) => count * ratio(total, sum(known)));
}

function yearOfBirths(cells: Cells, who: string): YearOfBirths {
  const [boys, girls] = SEXES.map((sex) => byMother(cells, sex, who));
  if (boys && girls) {
    return { byMother: plus(boys, girls), bySex: [sum(boys), sum(girls)], bySexAndMother: [boys, girls] };
  }
  const both = byMother(cells, "both", who);
  if (!both) {
    const problem = `${who} has no births by mother's age${boys || girls ? " for one of the sexes" : ""}.`;
    throw new InputError(problem, "Add rows for the classes 15-19 to 45-49.", cells.place);
  }
  const bySex = SEXES.flatMap((sex) => cells.counts.get(`${sex} 0+`)?.count ?? []);
  return { byMother: both, bySex: bySex.length === 2 ? bySex : undefined };
}

function plus(a: readonly number[], b: readonly number[]): number[] {
  return a.map((count, index) => count + b[index]);
}

function added(a: YearOfBirths, b: YearOfBirths | undefined): YearOfBirths {
  if (!b) return a;
  const other = b.bySexAndMother;
  return {
    byMother: plus(a.byMother, b.byMother),
    bySex: a.bySex && b.bySex && plus(a.bySex, b.bySex),
    bySexAndMother: other && a.bySexAndMother?.map((counts, sex) => plus(counts, other[sex])),
  };
}
