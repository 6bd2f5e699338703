import { grouped } from "../../numbers.js";
import { SEX_NAMES, type Sex } from "../../population/ages.js";
import { type Catalogue, type Items, quote } from "../entry.js";
import { counted, some } from "./phrases.js";

export const REVISE = {
  "help.revise": "Revise monthly populations so that they end on the next census",
  "help.revise.census": "A plain municipal table with the censuses on both sides",
  "help.revise.ageTables": "The unrevised age tables of each April and October",
  "help.revise.area": "Revise only these municipalities or prefectures, by name or code",
  "help.revise.out": "An .xlsx file, or a .csv file with the other tables beside it",
  "help.revise.template": "Write empty input tables to this folder",
  "help.revise.from": "The year of the templates' first census",
  "revise.fromAlone": ["--from only dates a template.", "Leave it out."],
  "revise.badYear": ({ year }: { year: number }) => [`--from cannot be ${year}.`, "Give the year of a census."],
  "revise.noRows": ["This table has no rows.", "Add them under its header."],
  "revise.otherScope": ({ scope }: { scope: string }) => [
    `This table has no rows of the census's scope, ${scope}.`,
    "Add them.",
  ],
  "revise.unclearMonth": ({ text }: { text: string }) => [
    `${quote(text)} could be January or October.`,
    "Write months as 2000-10.",
  ],
  "revise.notAMonth": ({ text }: { text: string }) => [
    `${quote(text)} is not a month.`,
    "Write it as 2000-10 or 平成12年10月.",
  ],
  "revise.notWhole": ({ count }: { count: number }) => [
    `${count} is not a whole number.`,
    "Give the counts as they were counted.",
  ],
  "revise.series": ({ area, sex }: { area: string; sex?: Sex }) =>
    `${area} (${sex === undefined ? "households" : SEX_NAMES[sex]})`,
  "revise.inMonth": ({ area, sex, month }: { area: string; sex: Sex; month: string }) =>
    `${area}, ${SEX_NAMES[sex]}, ${month}`,
  "revise.atMonthEnd": ({ series, month }: { series: string; month: string }) => `${series} at the end of ${month}`,
  "revise.knownAgesOf": ({ series, date }: { series: string; date: string }) =>
    `the known ages of ${series} on ${date}`,
  "revise.naturalDiffers": ({ stated, parts }: { stated: number; parts: number }) => [
    `The natural change is ${grouped(stated)}, but births less deaths are ${grouped(parts)}.`,
    "Correct the one that is wrong.",
  ],
  "revise.missingChange": ({ column, parts }: { column: string; parts: Items }) => [
    `The header has no column ${quote(column)}.`,
    `Add it, or both ${parts.join(" and ")}.`,
  ],
  "revise.missingMonths": ({
    months,
    area,
    sex,
    first,
    last,
  }: {
    months: Items;
    area: string;
    sex?: Sex;
    first: string;
    last: string;
  }) => [
    `${some(months, 6)} ${months.length > 1 ? "are" : "is"} missing for ${sex === undefined ? `the households of ${area}` : `${area}, ${SEX_NAMES[sex]}`}.`,
    `Give every month from ${first} to ${last}, with 0 for no change.`,
  ],
  "revise.householdsDiffer": ({ earlier, line, count }: { earlier: number; line?: number; count: number }) => [
    `This area's households are ${earlier} on line ${line}, and ${count} here.`,
    "Households are not counted by sex or age: give them on one row, and leave the cell empty on the others.",
  ],
  "revise.householdsNotChange": ({ area }: { area: string }) => [
    `The monthly households of ${area} look like their number, not their change.`,
    "Give each month's change as household_change.",
  ],
  "revise.householdParts": ["This is not the sum of the natural and the social change.", "Correct one of them."],
  "revise.noCensusHouseholds": ({ date, area }: { date: string; area: string }) => [
    `The months have households, but the census of ${date} has none for ${area}.`,
    'Give them in a column "households".',
  ],
  "revise.noMonthlyHouseholds": "The census has households, but the months have none, so households are not revised.",
  "revise.roundedCensus": ({ date }: { date: string }) =>
    `Some totals of the census of ${date} are not whole, and were rounded.`,
  "revise.noEnclosingCensuses": ({ dates }: { dates: Items }) => [
    `No two censuses enclose the months. The censuses are of ${some(dates)}.`,
    "Give the census before the first month and the one after the last.",
  ],
  "revise.monthsOutside": ({ months }: { months: Items }) =>
    `These months lie between no two censuses, and were left out: ${some(months, 6)}.`,
  "revise.ageTablesOutside": ({ dates }: { dates: Items }) =>
    `These age tables lie outside the revised months, and were left out: ${some(dates)}.`,
  "revise.missingAgeTables": ({ dates }: { dates: Items }) => `There is no age table of ${some(dates)}.`,
  "revise.censusWithoutAges": ({ date }: { date: string }) =>
    `The census of ${date} has no ages, so nobody in it counts as of unknown age.`,
  "revise.subtotals": ({ areas }: { areas: Items }) =>
    `The monthly rows of ${some(areas)} are subtotals, and were left out.`,
  "revise.notInCensus": ({ area, date, file }: { area: string; date: string; file: string }) => [
    `${area} is not in the census of ${date} (${file}).`,
    "Add it there. After a merger, give every table by the merged areas.",
  ],
  "revise.noMonths": ({ areas, date }: { areas: Items; date: string }) => [
    `There are no months for ${some(areas)}, which the census of ${date} has.`,
    "Add their rows, remove them from the census, or choose areas with --area.",
  ],
  "revise.spreadEvenly": ({ month, series }: { month: string; series: Items }) =>
    `With no social change from ${month} on, the closure is spread evenly for ${some(series)}.`,
  "revise.noKnownAges": ({ series, date, people }: { series: string; date: string; people: number }) => [
    `${series} has nobody of known age on ${date}, and should have ${people} after revision.`,
    "Give it ages to scale.",
  ],
  "revise.ageTableDiffers": ({ date, series }: { date: string; series: Items }) =>
    `The age table of ${date} differs in its total from the census plus the months since, for ${some(series, 6)}. Its ages were scaled to the revised total all the same.`,
  "revise.summary": ({
    from,
    to,
    areas,
    closure,
    householdClosure,
  }: {
    from: string;
    to: string;
    areas: number;
    closure: number;
    householdClosure: number | null;
  }) =>
    `${from} to ${to}, ${counted(areas, "area")}: the error of closure is ${grouped(closure)} people${householdClosure === null ? "" : ` and ${grouped(householdClosure)} households`}.`,
  "revise.note.months":
    "Monthly figures are of the month's end: the previous month's, plus the natural, the social and the other change.",
  "revise.note.closure":
    "The other change is the gap to the second census, shared among the months by the size of their social change.",
  "revise.note.prefectures": "A code that ends in 000 is the sum of the given areas of that prefecture.",
} satisfies Catalogue;
