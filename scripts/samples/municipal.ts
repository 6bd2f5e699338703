// Writes the synthetic samples of municipal and indicators again: node dist/scripts/samples/municipal.js [FOLDER]
import { join } from "node:path";
import { MOTHER_AGES } from "../../src/municipal/births.js";
import { rounded } from "../../src/numbers.js";
import { type AgeBand, ageLabel, bandsAt, fiveYearEdges, SEX_NAMES, SEXES } from "../../src/population/ages.js";
import { sum } from "../../src/population/arithmetic.js";
import { Chance } from "../synthetic/chance.js";
import { ageShare, bell, mortality, type Rows, save } from "./synthetic.js";

const folder = join(process.argv[2] ?? "data-samples", "municipal");
const chance = new Chance(2003);
const AGES = Array.from({ length: 106 }, (_, age) => age);
const [FIRST, LAST] = [2010, 2024];

/** Invented places, under codes that no real one has. `pull` is the yearly net inflow of people in their twenties. */
const PLACES = [
  { code: "32291", name: "架空中央市", people: 190_000, pull: 0.008, fertility: 1.5 },
  { code: "32292", name: "架空港市", people: 72_000, pull: -0.016, fertility: 1.6 },
  { code: "32293", name: "架空丘市", people: 48_000, pull: 0.012, fertility: 1.7 },
  { code: "32294", name: "架空川市", people: 33_000, pull: -0.024, fertility: 1.55 },
  { code: "32591", name: "架空野町", people: 14_000, pull: -0.01, fertility: 1.65 },
  { code: "32592", name: "架空浜町", people: 8_500, pull: -0.035, fertility: 1.4 },
  { code: "32593", name: "架空谷町", people: 4_200, pull: -0.045, fertility: 1.75 },
  { code: "32594", name: "架空島村", people: 900, pull: -0.03, fertility: 1.9 },
];
/** A new estate fills here in the last year, which makes that interval unusual. */
const NEW_ESTATE = "32591";
/** A fifth of this city was a town of its own in the first census. */
const MERGER = { from: "32595", name: "架空旧町", to: "32294" };

const histories = PLACES.map((place) => {
  const years = [SEXES.map((sex) => AGES.map((age) => chance.poisson(place.people * ageShare(age, sex, FIRST))))];
  const births: number[][][] = [];
  for (let year = FIRST; year < LAST; year++) {
    const people = years[years.length - 1];
    const born = [0.512, 0.488].map((share) =>
      MOTHER_AGES.slice(0, -1).map((from) =>
        chance.poisson(
          sum(
            AGES.slice(from, from + 5).map(
              (age) => (share * people[1][age] * place.fertility * bell(age, 30.5, 7)) / 12.4,
            ),
          ),
        ),
      ),
    );
    const estate = place.code === NEW_ESTATE && year === LAST - 1 ? 0.2 : 0;
    const next = (sex: number, age: number): number => {
      const moves =
        place.pull * (bell(age, 23, 7) + 0.3 * bell(age, 3, 6)) + estate * (bell(age, 34, 7) + bell(age, 3, 5));
      const expected = people[sex][age] * (Math.exp(-mortality(age, sex)) + moves);
      return Math.max(0, Math.round(expected + 0.2 * chance.normal() * Math.sqrt(expected)));
    };
    births.push(born);
    years.push(SEXES.map((sex) => AGES.map((age) => (age === 0 ? sum(born[sex]) : next(sex, age - 1)))));
  }
  return { ...place, years, births };
});

function inBands(people: readonly number[], bands: readonly AgeBand[]): number[] {
  return bands.map(({ from, to }) => sum(people.slice(from, to)));
}

function longRows(code: string, name: string, year: number, people: number[][], bands: readonly AgeBand[]): Rows {
  return SEXES.flatMap((sex) =>
    inBands(people[sex], bands).map((count, index) => [
      code,
      name,
      year,
      SEX_NAMES[sex],
      ageLabel(bands[index]),
      count,
    ]),
  );
}

function census(years: readonly number[], edges: readonly number[]): Rows {
  return years.flatMap((year) =>
    histories.flatMap(({ code, name, years }) => longRows(code, name, year, years[year - FIRST], bandsAt(edges))),
  );
}

const HEADER = "code,name,year,sex,age,population";
const FIVE_YEARS = fiveYearEdges(19);
save(folder, "census", HEADER, census([2010, 2015, 2020], FIVE_YEARS));
save(folder, "census-single-ages", HEADER, census([2015, 2020], [...AGES.slice(0, 20), ...FIVE_YEARS.slice(4)]));
save(
  folder,
  "census-2010-before-merger",
  HEADER,
  histories.flatMap(({ code, name, years: [people] }) => {
    const town = people.map((counts) => counts.map((count) => (code === MERGER.to ? Math.round(count / 5) : 0)));
    const rest = people.map((counts, sex) => counts.map((count, age) => count - town[sex][age]));
    const rows = longRows(code, name, FIRST, rest, bandsAt(FIVE_YEARS));
    return code === MERGER.to
      ? [...rows, ...longRows(MERGER.from, MERGER.name, FIRST, town, bandsAt(FIVE_YEARS))]
      : rows;
  }),
);
save(folder, "mergers", "from,to", [[MERGER.from, MERGER.to]]);
save(
  folder,
  "totals-2025",
  "code,name,year,population",
  histories.map(({ code, name, years }) => [code, name, 2025, Math.round(0.99 * sum(years[LAST - FIRST].flat()))]),
);

const REGISTER_YEARS = [2020, 2021, 2022, 2023, 2024];
const SINGLE = bandsAt(AGES.slice(0, 101));
save(
  folder,
  "register",
  `code,name,date,scope,sex,${SINGLE.map(ageLabel)}`,
  REGISTER_YEARS.flatMap((year) =>
    histories.flatMap(({ code, name, years }) =>
      SEXES.map((sex) => [
        code,
        name,
        `${year}-04-01`,
        "japanese",
        SEX_NAMES[sex],
        ...inBands(years[year - FIRST][sex], SINGLE),
      ]),
    ),
  ),
);
save(
  folder,
  "births",
  "code,year,age,sex,births",
  histories.flatMap(({ code, births }) =>
    REGISTER_YEARS.slice(0, -1).flatMap((year) =>
      SEXES.flatMap((sex) =>
        births[year - FIRST][sex].map((count, index) => [
          code,
          year,
          ageLabel(bandsAt(MOTHER_AGES)[index]),
          SEX_NAMES[sex],
          count,
        ]),
      ),
    ),
  ),
);
const BROAD = bandsAt([0, 15, 25, 35, 65]);
save(
  folder,
  "foreign",
  `code,date,scope,sex,${BROAD.map(ageLabel)}`,
  [2020, 2025].flatMap((year) =>
    PLACES.flatMap(({ code, people }) =>
      SEX_NAMES.map((sex) => {
        const counts = [0.06, 0.25, 0.35, 0.3, 0.04].map((share) =>
          chance.poisson(share * people * (0.005 + 0.0003 * (year - 2020))),
        );
        return [code, `${year}-01-01`, "foreign", sex, ...counts];
      }),
    ),
  ),
);

/** Person-years at each age, with mortality falling by 1% a year. */
function personYears(sex: number, year: number): number[] {
  const hazards = AGES.map((age) => mortality(age, sex) * 0.99 ** (year - 2020));
  return hazards.map((hazard, age) => Math.round(100_000 * Math.exp(-sum(hazards, 0, age) - hazard / 2)));
}
save(
  folder,
  "life-table",
  "code,year,sex,age,Lx",
  [2015, 2020].flatMap((year) =>
    SEXES.flatMap((sex) =>
      inBands(personYears(sex, year), SINGLE).map((lived, age) => [
        "32",
        year,
        SEX_NAMES[sex],
        ageLabel(SINGLE[age]),
        lived,
      ]),
    ),
  ),
);
const PERIODS = [2020, 2025, 2030];
save(
  folder,
  "survival",
  `code,sex,age,${PERIODS.map((year) => `${year}-${year + 5}`)}`,
  SEXES.flatMap((sex) =>
    bandsAt(FIVE_YEARS.slice(0, -1)).map((band) => {
      const rate = (lived: number[]): number =>
        sum(lived.slice(band.from + 5, band.to + 5)) / sum(lived.slice(band.from, band.to));
      return [
        "32",
        SEX_NAMES[sex],
        ageLabel(band),
        ...PERIODS.map((year) => rounded(rate(personYears(sex, year + 2.5)), 5)),
      ];
    }),
  ),
);
save(folder, "new-town", "code,year,age,migration", [
  ["32293", "2025-2028", "0-9", 0.04],
  ["32293", "2025-2028", "25-39", 0.06],
]);
save(folder, "new-railway", "code,year,age,migration", [
  ["32292", 2025, "15-24", -0.02],
  ["32292", 2025, "25-39", 0.03],
]);
save(
  folder,
  "extra",
  "code,year,婚姻率（人口千対）,1世帯当たり人員,昼夜間人口比率",
  [2015, 2020].flatMap((year) =>
    PLACES.map(({ code, pull }) => {
      const fall = (year - 2015) / 10;
      return [
        code,
        year,
        rounded(4.4 + 30 * pull - fall + 0.1 * chance.normal(), 1),
        rounded(2.4 + 0.4 * chance.uniform() - fall / 4, 2),
        rounded(98 + 200 * pull + 2 * chance.normal(), 1),
      ];
    }),
  ),
);
