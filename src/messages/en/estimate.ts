import { grouped } from "../../numbers.js";
import { SEX_NAMES, type Sex } from "../../population/ages.js";
import type { Catalogue } from "../entry.js";
import { ESTIMATE_TABLES } from "./estimate-tables.js";

export const ESTIMATE = {
  ...ESTIMATE_TABLES,
  "help.estimate": "Carry the nation and the prefectures forward from births, deaths and moves",
  "help.estimate.base": "An earlier estimate to start from, in place of a census",
  "help.estimate.from": "The first year to estimate (default: the first that can be)",
  "help.estimate.to": "The last year to estimate (default: the last with births)",
  "help.estimate.out": "An .xlsx file, or a .csv file with three more beside it",
  "help.estimate.template": "Write empty input tables to this folder or .xlsx file",
  "estimate.noTables": ["No tables are given.", "Name them, or start with --template."],
  "estimate.templateOnly": ["--template only writes empty tables.", "Leave out the input tables and --out."],
  "estimate.templateFolder": ["The templates are several files.", "Name a folder for them."],
  "estimate.badYears": ({ from, to }: { from: number; to: number }) => [
    `The years cannot run from ${from} to ${to}.`,
    "Check --from, --to and the year of --base.",
  ],
  "estimate.noBirths": [
    'No table has rows of "japanese_births".',
    "Add them; meshpop estimate --template shows every table.",
  ],
  "estimate.noCensus": ({ year }: { year: number }) => [
    `No table has a census before ${year}.`,
    "Add the last one, in the columns census_japanese, census_foreign and census_unknown.",
  ],
  "estimate.olderCensus": ({ wanted, used }: { wanted: number; used: number }) =>
    `The census of ${wanted} is not given, so that of ${used} is used.`,
  "estimate.baseNotUsed": ({ year }: { year: number }) => `${year} follows a census, which takes the place of --base.`,
  "estimate.noBase": ({ year }: { year: number }) => [
    `The estimate of ${year} needs the population of ${year - 1}.`,
    "Give that year's estimate as --base, or start in the year after a census.",
  ],
  "estimate.slice": ({ year, sex }: { year: number; sex: Sex }) => `${year}, ${SEX_NAMES[sex]}`,
  "estimate.inSlice": ({ subject, slice, scope }: { subject: string; slice: string; scope: string }) =>
    `${subject} (${slice}, scope ${scope})`,
  "estimate.belowZero": ({ subject, value }: { subject: string; value: number }) => [
    `The result for ${subject} is below zero: ${grouped(value, Number.isInteger(value) ? 0 : 3)}.`,
    "More are taken away there than there are: check its base and its changes.",
  ],
  "estimate.movesWithoutAges": ({ area, slice, census }: { area: string; slice: string; census: number }) => [
    `The moves of prefecture ${area} (${slice}) have no ages, and there is no census of ${census}.`,
    `Add its moves by age, or the census of ${census}.`,
  ],
  "estimate.japaneseExceed": ({ slice, rows, most }: { slice: string; rows: number; most: number }) =>
    `${slice}: Japanese nationals outnumber everyone in ${rows} of the rows by age, by up to ${grouped(most)}.`,
  "estimate.fitMisses": ({ year, scope, residual }: { year: number; scope: string; residual: number }) =>
    `${year}, scope ${scope}: the two-way fit misses a total by ${grouped(residual, 1)} people.`,
  "estimate.fallback": ({ slice, rule, isEven }: { slice: string; rule: string; isEven: boolean }) =>
    `${slice}: ${rule}${isEven ? ", which here means evenly" : ""}.`,
  "estimate.fallback.foreigners":
    "registered foreign residents change nowhere, so net foreign entries follow the foreign population",
  "estimate.fallback.deaths": "no death of one nationality has a known prefecture, so they follow the population",
  "estimate.fallback.abroad":
    "in some age group every migrant has an address abroad, so they follow the migrants of all ages",
  "estimate.fallback.nationAges": "an area's deaths or migrants have no known age, and take the nation's ages",
  "estimate.fallback.peopleAges": "some deaths or migrants have no known age, and take the population's ages",
  "estimate.fallback.nationality": "a prefecture has nobody of known nationality, so its people count as Japanese",
  "estimate.fallback.otherNationality":
    "a prefecture has a nationality with no known age, which takes the ages of the other",
  "estimate.fallback.moves": "nothing tells the ages of a prefecture's moves, so they follow its people",
  "estimate.fallback.events": "some of the nation's events have no known age at all, and take the population's ages",
  "estimate.summary.rounds": "fit rounds",
  "estimate.sheet": ({ name }: { name: string }) => name,
  "estimate.heading": ({ name }: { name: string }) => name,
  "estimate.cell": ({ value }: { value: string }) => value,
  "estimate.note.date":
    "Populations are of 1 October, by the Statistics Bureau's method. Changes are those of the twelve months before.",
  "estimate.note.fit":
    "A prefecture's population by age is its first value plus the adjustment that fits it to the nation's ages and its own total.",
  "estimate.note.rounding":
    "Nothing is rounded in the calculation. Figures have three decimals, so a row can miss its sum by a few thousandths.",
} satisfies Catalogue;
