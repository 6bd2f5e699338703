/**
 * Fits src/households/rates.ts. The rates of all households come from the national mesh of 2020, those of the types
 * from two squares of Kyushu, and the trends from the prefectures' censuses up to 2015.
 */

import { readFileSync, writeFileSync } from "node:fs";
import { squareOf } from "../../src/grid/mesh-code.js";
import { placeHouseholds } from "../../src/households/census.js";
import { Heads } from "../../src/households/headship.js";
import { KINDS, type Kind } from "../../src/households/kinds.js";
import { mainZone } from "../../src/mesh/weights.js";
import { withAges } from "../../src/municipal/table.js";
import { packageFile } from "../../src/package.js";
import { fiveYearEdges } from "../../src/population/ages.js";
import { sum } from "../../src/population/arithmetic.js";
import { readMunicipalTables } from "../../src/read/municipal/tables.js";
import { sharedFile } from "../bench/workbench.js";
import { LEFT_OUT, type Loaded, loadCensus, loadJapan } from "./census.js";

const FUJI_SQUARES = [5238, 5338];
const CLASSES = 18;
const LEAST_PEOPLE = 30;
/** Past this many people for each household, a cell is mostly an institution. */
const MOST_SIZE = 4.5;
type Span = readonly [first: number, last: number];

/**
 * Rates are sums of steps, so that they never fall with age. Left free, they would tell kinds of place apart, and not
 * ages: the young would head a household each, as in their quarters, and the oldest none, as in care homes.
 */
const risingFrom = (first: number): Span[] =>
  Array.from({ length: CLASSES - first }, (_, step) => [first + step, CLASSES - 1]);
const STEPS: Record<Kind, readonly Span[]> = {
  all: risingFrom(3),
  single: risingFrom(3),
  elderlySingle: risingFrom(13),
  elderlyCouple: risingFrom(12),
  withSmallChild: [
    [0, 0],
    [0, 1],
  ],
};
/** The prefectures' series has no households with a small child, whose rate is taken to stay. */
const ITEMS: Partial<Record<Kind, string>> = {
  all: "A7101",
  single: "A810105",
  elderlySingle: "A8301",
  elderlyCouple: "A8201",
};
const [FIRST_YEAR, LAST_YEAR] = [2005, 2015];

interface Example {
  readonly people: Float64Array;
  readonly households: number;
}

/** The top classes are joined, since the very old are too few in a cell to tell apart. */
function inClasses(row: ArrayLike<number>): Float64Array {
  const [people, classes] = [new Float64Array(2 * CLASSES), row.length / 2];
  for (let index = 0; index < row.length; index++)
    people[Math.floor(index / classes) * CLASSES + Math.min(index % classes, CLASSES - 1)] += row[index];
  return people;
}

function examplesOf(
  { study, isOwn }: Loaded,
  { censuses: [{ households = [] }] }: Loaded["region"],
  kind: Kind,
): Example[] {
  const { kinds, values } = placeHouseholds(households, study.grid) ?? { kinds: [] as Kind[], values: [] };
  const width = 2 * study.classes;
  return [...study.grid.keys.keys()].flatMap((cell) => {
    const [all, count] = [0, kinds.indexOf(kind)].map((place) => values[cell * kinds.length + place]);
    if (!(all > 0 && count >= 0 && isOwn(cell)) || FUJI_SQUARES.includes(squareOf(study.grid.keys[cell], 2))) return [];
    const people = inClasses(study.base.people.subarray(cell * width, (cell + 1) * width));
    const prefecture = study.zones[mainZone(study.weights.byCell, cell)].code.slice(0, 2);
    return sum(people) < LEAST_PEOPLE || sum(people) > MOST_SIZE * all || LEFT_OUT.includes(prefecture)
      ? []
      : [{ people, households: count }];
  });
}

/** Least squares, weighted like counts, with no step below zero. */
function fitRates(examples: readonly Example[], spans: readonly Span[]): number[] {
  const products = spans.map(() => new Float64Array(spans.length));
  const [right, steps] = [0, 1].map(() => new Float64Array(spans.length));
  for (const { people, households } of examples) {
    const within = spans.map(
      ([first, last]) => sum(people, first, last + 1) + sum(people, CLASSES + first, CLASSES + last + 1),
    );
    const weight = 1 / sum(people);
    for (const [row, count] of within.entries()) {
      right[row] += weight * count * households;
      for (const [column, other] of within.entries()) products[row][column] += weight * count * other;
    }
  }
  for (let pass = 0; pass < 20_000; pass++)
    for (const [row, own] of products.entries())
      steps[row] = Math.max(
        0,
        steps[row] + (right[row] - sum(own.map((product, column) => product * steps[column]))) / own[row],
      );
  return Array.from({ length: CLASSES }, (_, age) =>
    Number(sum(steps.filter((_, at) => age >= spans[at][0] && age <= spans[at][1])).toFixed(3)),
  );
}

/** For each year, the people of the prefectures that are not left out, by sex and class. */
async function peopleByYear(): Promise<Map<number, Float64Array>> {
  const tables = await readMunicipalTables(
    [sharedFile("more-data/series/census-1980-2015.zip")],
    { level: "city" },
    () => {},
  );
  return new Map(
    tables.map((table) => {
      const people = new Float64Array(2 * CLASSES);
      for (const [code, row] of withAges(table, fiveYearEdges(CLASSES)).areas)
        if (!LEFT_OUT.includes(code.slice(0, 2))) for (const [index, count] of row.entries()) people[index] += count;
      return [table.date.year, people];
    }),
  );
}

function fitTrend(kind: Kind, rates: readonly number[], people: Map<number, Float64Array>): number {
  if (!ITEMS[kind]) return 0;
  const rows = readFileSync(sharedFile("more-data/series/prefecture-households-and-fertility.csv"), "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const heads = new Heads(kind, CLASSES, rates);
  const [before, after] = [FIRST_YEAR, LAST_YEAR].map((year) => {
    const own = rows.filter(
      ([code, when, item]) => Number(when) === year && item === ITEMS[kind] && !LEFT_OUT.includes(code),
    );
    return sum(own.map((row) => Number(row.at(-1)))) / heads.of(people.get(year) as Float64Array, 0);
  });
  return Number(((5 * Math.log(after / before)) / (LAST_YEAR - FIRST_YEAR)).toFixed(4));
}

export async function fitHouseholds(): Promise<void> {
  const japan = await loadJapan();
  const kyushu = await loadCensus(
    {
      mesh: [sharedFile("data/kyushu-500m")],
      boundaries: [sharedFile("more-data/japan-500m/N03_japan.zip")],
      municipal: [sharedFile("data/municipal-2010-2020.csv")],
    },
    "share",
  );
  const people = await peopleByYear();
  const entries = KINDS.map((kind) => {
    const examples = examplesOf(japan, (kind === "all" ? japan : kyushu).region, kind);
    const rates = fitRates(examples, STEPS[kind]);
    const trend = fitTrend(kind, rates, people);
    console.log(`Households, ${kind}: ${examples.length} cells, and a trend of ${trend} in five years.`);
    return `  ${kind}: {\n    rates: [${rates.slice(0, rates.findLastIndex((rate) => rate !== rates.at(-1)) + 2).join(", ")}],\n    trend: ${trend},\n  },\n`;
  });
  writeFileSync(
    packageFile("src/households/rates.ts"),
    `/**\n * Written by scripts/fit/households.ts, from censuses outside the prefectures ${LEFT_OUT.join(", ")}.\n * \`rates\` are households for each person, by five-year class from 0–4 up; the last holds for all who are older.\n * \`trend\` is the log of how much households outgrew their heads in five years, as they became smaller.\n */\nexport const HEADSHIP = {\n${entries.join("")}};\n`,
  );
}
