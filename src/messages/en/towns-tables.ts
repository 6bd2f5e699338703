import { grouped } from "../../numbers.js";
import { type Catalogue, type Items, quote } from "../entry.js";
import { some } from "./phrases.js";

export const TOWN_TABLES = {
  "towns.notTownTable": [
    "This is not a table of people by town.",
    "Give it a header with town (町名 or 町丁目名) and columns of people, such as m_0_4 or 0～4歳.",
  ],
  "towns.unreadSheet": "This is not a table of people by town, so it is not read.",
  "towns.noTowns": ["This table has no rows for towns.", "Give a table by 町丁・字, or give this one as --municipal."],
  "towns.noYear": ["This table does not say its year.", "Give it as --towns 2020=PATH, or add a year column."],
  "towns.lacksYear": ({ year }: { year: number }) => [
    `No table of towns here is of ${year}.`,
    "Check the year before the = sign.",
  ],
  "towns.yearsFromNames": ({ name, year }: { name: string; year: number }) =>
    `The towns' years are read from the files' names: ${name} is taken to be of ${year}. If that is wrong, give each as YEAR=PATH.`,
  "towns.twoColumns": ({ other }: { other: string }) => [
    `This column counts the same people as ${quote(other)}.`,
    "Put the sex in the two headings, or keep one year on a sheet.",
  ],
  "towns.tooMany": ({ limit }: { limit: number }) => [
    `This passes the limit of ${grouped(limit)} towns.`,
    "Keep only the municipalities and years that you need.",
  ],
  "towns.tooManyAges": ({ limit }: { limit: number }) => [
    `This table passes the limit of ${grouped(limit)} different ages.`,
    "Check that it is the right file.",
  ],
  "towns.blankRows": ({ lines }: { lines: Items }) =>
    `These lines have no town's counts, and are not read: ${some(lines, 5)}.`,
  "towns.notCode": ({ text }: { text: string }) => [
    `${quote(text)} is not a municipal code.`,
    "Write five digits, such as 27227, or six with the right check digit.",
  ],
  "towns.agesIncomplete": ({ age }: { age: number }) => [
    `This table has no count of those aged ${age}.`,
    "Give every age from 0, and end with an open class such as 85歳以上.",
  ],
  "towns.agesExceedTotal": ({ town, ages, total }: { town: string; ages: number; total: number }) => [
    `The ages of ${quote(town)} add up to ${grouped(ages)}, which is more than its total of ${grouped(total)}.`,
    "Correct the one that is wrong.",
  ],
  "towns.exceedTotal": ({ people, total }: { people: number; total: number }) => [
    `The towns add up to ${grouped(people)} people, and this total row has ${grouped(total)}.`,
    "Check the total. If some rows are subtotals of others, end their names with 計 or delete them.",
  ],
  "towns.maskedWithoutTotal": ({ towns }: { towns: Items }) =>
    `No total row says how many people the masked towns have, so they count as empty: ${some(towns)}.`,
  "towns.repeatedRow": ({ town, line }: { town: string; line: number }) =>
    `This row of ${quote(town)} repeats line ${line}, so it is counted once.`,
  "towns.oneSex": [
    "This table has counts for one sex only.",
    "Give the other's too, in a sheet or file of the same name with 男 or 女 changed.",
  ],
  "towns.noSexes": "This table does not count men and women apart by age, so both are given the same ages.",
  "towns.linkIncomplete": ["This link lacks a town.", "Write the old town in from, and the new one in to."],
  "towns.drawnTwice": ({ towns }: { towns: Items }) =>
    `Another file already has ${some(towns, 5)}. Each is taken from the first.`,
  "towns.noOutlines": ["These town boundaries have no land.", "Give polygons, such as e-Stat's small-area boundaries."],
  "towns.takenForSums": ({ towns }: { towns: Items }) =>
    `These rows are the sums of the rows beside them, and are taken for subtotals: ${some(towns, 6)}.`,
  "towns.oneSexRows": ({ towns }: { towns: Items }) =>
    `These towns have rows for one sex only, and count as having none of the other: ${some(towns, 6)}.`,
} satisfies Catalogue;
