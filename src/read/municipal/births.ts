/** Births by area, year and mother's age, and perhaps by the child's sex: `code,year,age,sex,births`. */
import { type Place, refusal, type Warn } from "../../errors.js";
import { type Births, MOTHER_AGES, type YearOfBirths } from "../../municipal/births.js";
import { isRegion, parentOf } from "../../municipal/codes.js";
import type { Zones } from "../../municipal/zones.js";
import { type AgeBand, ALL_AGES, ageLabel, SEXES } from "../../population/ages.js";
import { ratio, sum } from "../../population/arithmetic.js";
import { filledDown } from "../body.js";
import { findTable, type LabelledTable, requireTables } from "../columns.js";
import { type CountHeading, parseCountHeading } from "../count-headings.js";
import { mapAll } from "../faults.js";
import type { Heading } from "../header.js";
import { readSheets } from "../sheets.js";
import { readAge, readSex } from "../values.js";
import { codeReader, FIELD_LABELS, readDate } from "./fields.js";

const LABELS = {
  code: FIELD_LABELS.code,
  name: FIELD_LABELS.name,
  year: ["fiscal_year", ...FIELD_LABELS.year],
  age: ["mother_age", "母の年齢", "母の年齢階級", "母親の年齢", ...FIELD_LABELS.age],
  sex: ["子の性別", ...FIELD_LABELS.sex],
  births: ["出生数", "出生", "出生者数", "出生児数", "人数", "count"],
};

/** One area's year: by `sex age` as labels. */
interface Cells {
  readonly place: Place;
  readonly counts: Map<string, { sex: number | "both"; age: AgeBand | "unknown"; count: number }>;
}

type Who = { readonly code: string; readonly year: number };

/** Areas are added up to their zones. */
export async function readBirths(path: string, zones: Zones, warn?: Warn): Promise<Births> {
  const cells = await readCells(path, warn);
  const births = new Map<string, Map<number, YearOfBirths>>();
  for (const [code, years] of cells) {
    const zone = zones.zoneOf(code);
    if (isRegion(code) && [...cells.keys()].some((other) => !isRegion(other))) continue;
    const byYear = births.get(zone) ?? new Map<number, YearOfBirths>();
    births.set(zone, byYear);
    for (const [year, own] of years) {
      const parent = parentOf(code);
      if (parent && cells.get(parent)?.has(year) && zones.zoneOf(parent) === zone) continue;
      byYear.set(year, added(yearOfBirths(own, { code, year }), byYear.get(year)));
    }
  }
  return births;
}

/** The years, the mothers' ages or the children's sexes may run across the top. */
function acrossOf({ tiers, note }: Heading): CountHeading | undefined {
  return parseCountHeading({ tiers: tiers.map((tier) => tier.replace(/出生数|母の年齢|births/gi, "")), note });
}

function columnsAcross({
  headings,
}: LabelledTable<keyof typeof LABELS>): (Partial<CountHeading> & { index: number })[] {
  return headings.flatMap((heading, index) => {
    const own = acrossOf(heading);
    return own ? [{ index, ...own }] : [];
  });
}

async function readCells(path: string, warn?: Warn): Promise<Map<string, Map<number, Cells>>> {
  const cells = new Map<string, Map<number, Cells>>();
  const sheets = await readSheets(path, warn);
  const isAcross = (heading: string): boolean => acrossOf({ tiers: heading.split(" "), note: "" }) !== undefined;
  const isWide = sheets.some((sheet) => {
    const table = findTable(sheet, LABELS, ["code"]);
    return (
      table &&
      table.columns.births < 0 &&
      /出生|母|birth|mother/i.test(table.title + table.header.cells) &&
      table.header.cells.some(isAcross)
    );
  });
  for (const table of requireTables(
    sheets,
    LABELS,
    isWide ? ["code"] : ["code", "year", "age", "births"],
    (heading) => isWide && isAcross(heading),
  )) {
    const codeOf = codeReader(table, ["code"]);
    const columns: ReturnType<typeof columnsAcross> = isWide ? columnsAcross(table) : [{ index: table.columns.births }];
    mapAll(filledDown(table.rows(), [table.columns.code, table.columns.year]), (row) => {
      const code = codeOf(row, "code");
      for (const column of columns) {
        const { year } = column.date ?? readDate(table.text(row, "year"), table.place(row, "year"));
        const sex =
          column.sex ??
          (table.text(row, "sex").trim() ? readSex(table.text(row, "sex"), table.place(row, "sex")) : "both");
        const age =
          column.age ??
          (isWide && table.columns.age < 0 ? ALL_AGES : readAge(table.text(row, "age"), table.place(row, "age")));
        const years = cells.get(code) ?? new Map<number, Cells>();
        const own = years.get(year) ?? { place: { file: table.file, line: row.line }, counts: new Map() };
        cells.set(code, years.set(year, own));
        const key = `${sex} ${age === "unknown" ? age : ageLabel(age)}`;
        if (own.counts.has(key)) throw refusal("births.twice", { code, year }, table.place(row, column.index));
        own.counts.set(key, { sex, age, count: table.count(row, column.index) });
      }
    });
  }
  return cells;
}

/** Younger and older mothers join the first and the last class. Those of unknown age are spread. */
function byMother({ counts, place }: Cells, sex: number | "both", who: Who): number[] | undefined {
  const classes = new Array<number | undefined>(MOTHER_AGES.length - 1).fill(undefined);
  const classOf = (age: number): number => Math.min(Math.max(Math.floor(age / 5) - 3, 0), classes.length - 1);
  let unknown = 0;
  for (const cell of counts.values()) {
    const { age, count } = cell;
    if (cell.sex !== sex || (age !== "unknown" && ageLabel(age) === "0+")) continue;
    if (age === "unknown") unknown = count;
    else if (classOf(age.from) === classOf(age.to - 1))
      classes[classOf(age.from)] = (classes[classOf(age.from)] ?? 0) + count;
    else throw refusal("births.wideClass", { ...who, ages: ageLabel(age) }, place);
  }
  if (classes.every((count) => count === undefined)) return undefined;
  // Tables often omit the two outer classes where they have no births.
  const gap = classes.slice(1, -1).indexOf(undefined);
  if (gap >= 0) {
    const ages = ageLabel({ from: MOTHER_AGES[gap + 1], to: MOTHER_AGES[gap + 2] });
    throw refusal("births.missingClass", { ...who, ages }, place);
  }
  const known = classes.map((count) => count ?? 0);
  const total = counts.get(`${sex} 0+`)?.count ?? sum(known) + unknown;
  if (total < sum(known) || (total > 0 && sum(known) === 0)) {
    throw refusal("births.wrongTotal", { ...who, parts: sum(known), total }, place);
  }
  return known.map((count) => count * ratio(total, sum(known)));
}

function yearOfBirths(cells: Cells, who: Who): YearOfBirths {
  const [boys, girls] = SEXES.map((sex) => byMother(cells, sex, who));
  if (boys && girls) {
    return { byMother: plus(boys, girls), bySex: [sum(boys), sum(girls)], bySexAndMother: [boys, girls] };
  }
  const both = byMother(cells, "both", who);
  if (!both) {
    throw refusal("births.noAges", { ...who, oneSex: Boolean(boys || girls) }, cells.place);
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
