import { grouped } from "../../numbers.js";
import { type Catalogue, type Items, quote } from "../entry.js";
import { some } from "./phrases.js";

export const MUNICIPAL_TABLES = {
  "municipalTable.notCode": ({ text }: { text: string }) => [
    `${quote(text)} is not a municipal code.`,
    "Write five digits, such as 34202, or six with the right check digit.",
  ],
  "municipalTable.noCode": [
    "The municipal code is missing.",
    "Write five digits, such as 34202, or six with the right check digit.",
  ],
  "municipalTable.codeInTwoWays": ({ code }: { code: string }) => [
    `The code ${code} is written in two ways.`,
    "Write all codes alike.",
  ],
  "municipalTable.notScope": ({ text }: { text: string }) => [
    `${quote(text)} is not a scope.`,
    "Write all, japanese or foreign.",
  ],
  "municipalTable.notDate": ({ text }: { text: string }) => [
    `${quote(text)} is not a year or a date.`,
    "Write it as 2020 or 2020-10-01.",
  ],
  "municipalTable.noDate": ["This table has no date.", "Add a year column, or give the file as YEAR=PATH."],
  "municipalTable.dateNotInYear": ({ date, year }: { date: string; year: number }) => [
    `The date ${date} is not in the year ${year}.`,
    "Correct one of them.",
  ],
  "municipalTable.noCounts": ["This table has no counts.", "Add rows under its header."],
  "municipalTable.who": ({ sex, age }: { sex: number; age: string }) =>
    `${["men", "women", "people"][sex]}${age === "0+" ? "" : age === "unknown" ? " of unknown age" : ` aged ${age}`}`,
  "municipalTable.bothSexes": "men and women",
  "municipalTable.twoCounts": ({
    code,
    earlier,
    count,
    who,
  }: {
    code: string;
    earlier: number;
    count: number;
    who: string;
  }) => [
    `${code} already has ${earlier} for ${who} on this date, and here it has ${count}.`,
    "Keep one row for each area, date, sex and age.",
  ],
  "municipalTable.repeats": ({ repeats }: { repeats: number }) =>
    `${repeats} of its counts repeat an earlier one. Each was counted once.`,
  "municipalTable.missingClass": ({ date, gap }: { date: string; gap: number }) => [
    `No age class of ${date} starts at ${gap}.`,
    "Add the missing class, with 0 where there is nobody.",
  ],
  "municipalTable.noOpenClass": ({ date, gap }: { date: string; gap: number }) => [
    `No age class of ${date} starts at ${gap}.`,
    "End with an open class, such as 85+.",
  ],
  "municipalTable.missingCount": ({ code, who, date }: { code: string; who: string; date: string }) => [
    `${code} has no count of ${who} on ${date}.`,
    "Add it, with 0 where there is nobody.",
  ],
  "municipalTable.wrongTotal": ({
    code,
    who,
    parts,
    total,
  }: {
    code: string;
    who: string;
    parts: number;
    total: number;
  }) => [
    `The ${who} of ${code} add up to ${grouped(parts)}, but their total is ${grouped(total)}.`,
    "Correct the count that is wrong.",
  ],
  "municipalTable.agesExceed": ({ code }: { code: string }) => [
    `The broad ages of ${code} hold more people than the ages that include them.`,
    "Correct the count that is wrong.",
  ],
  "municipalTable.noAges": ({ code }: { code: string }) => [`Nobody in ${code} has a known age.`, "Add the ages."],
  "municipalTable.allUnknown": ["Everyone here is of unknown age.", "Add the known ages."],
  "municipalTable.agesLent": ({ codes }: { codes: readonly string[] }) =>
    `${some(codes)} have totals but no ages, so they were given the ages of the rest of the table.`,
  "municipalTable.agesShort": ({ codes }: { codes: readonly string[] }) =>
    `The ages of ${some(codes)} fall over 2% short of their totals. The rest were taken as of unknown age, and spread.`,
  "municipalTable.districtsExceed": ({ code }: { code: string }) =>
    `The districts of ${code} add up to more than this row, which has no district or stands for them all. Check for a lost name, or for subtotals.`,
  "municipalTable.manyScenarios": ({ scenarios }: { scenarios: readonly string[] }) => [
    `This table has several scenarios, and none is the trend: ${some(scenarios.map(quote))}.`,
    "Keep the rows of one.",
  ],
  "municipalTable.onlyTrend": ({ scenarios }: { scenarios: readonly string[] }) =>
    `Only the trend is read, and not ${some(scenarios.map(quote))}.`,
  "municipalTable.onlyParts": ({ part }: { part: string }) => [
    `This table has no row for the whole population, only for parts such as ${quote(part)}.`,
    "Download it again with 総数 or 全域 selected.",
  ],
  "municipalTable.noTotals": [
    "These broad ages do not give the whole population.",
    "Give IPSS's workbook of totals, kekkahyo1.xlsx, with it.",
  ],
  "municipalTable.areaOnlyIn": ({ code, other }: { code: string; other: string }) => [
    `This table lacks ${code}, which ${other} has.`,
    "Give IPSS's workbooks as they were published.",
  ],
  "municipalTable.householdsTwice": ({ code, date }: { code: string; date: string }) => [
    `${code} has two counts of the same households on ${date}.`,
    "Keep one of them.",
  ],
  "municipalTable.otherTypes": ({ types }: { types: readonly string[] }) =>
    `These rows are no kind of household that is projected, and are not read: ${some(types.map(quote))}.`,
  "municipalTable.onlyHouseholds": [
    "This table counts households, and people are needed.",
    "Give a table of population too.",
  ],
  "municipalTable.householdsUnused": "Its households are not used here.",
  "municipalTable.passedOver": ({ files }: { files: readonly string[] }) =>
    `These are not municipal tables, or only sums of the others, and were passed over: ${some(files, 5)}.`,
  "municipalTable.otherYears": ({ year, years }: { year: number; years: Items }) => [
    `There is no table of ${year} here, only of ${some(years)}.`,
    "Correct the year in front of the path, or leave it out.",
  ],
  "municipalTable.noForeign": ["This table has no counts of foreign residents.", "Give one that has."],
  "municipalTable.onlyForeign": [
    "This table counts only foreign residents.",
    "Give a table of everyone, or of Japanese nationals.",
  ],
  "municipalTable.someWards": ({ file, cities }: { file: string; cities: readonly string[] }) =>
    `${file} has only some wards of ${some(cities)}, and their sum stands for the city. See --level.`,
  "municipalTable.disagree": ({
    other,
    area,
    date,
    here,
    there,
  }: {
    other: string;
    area: string;
    date: string;
    here: number;
    there: number;
  }) => [
    `This table and ${other} disagree on ${area} on ${date} (${grouped(here)} and ${grouped(there)} people, compared by sex and age).`,
    `Give the one to use as ${date.slice(0, 4)}=PATH.`,
  ],
  "municipalTable.agesDiffer": ({ date, file }: { date: string; file: string }) =>
    `The tables of ${date} differ in their ages, so only the classes that all have are kept: ${file}.`,
  "municipalTable.northernVillages": ({ codes }: { codes: readonly string[] }) =>
    `The Northern Territories' villages have no residents, and are left out: ${some(codes)}.`,
  "municipalTable.partsExceed": ({ area, people, parts }: { area: string; people: number; parts: number }) =>
    `${area} has ${grouped(people)} people and its parts ${grouped(parts)}. The parts' own counts are used.`,
  "municipalTable.wardsShort": ({ area, people, parts }: { area: string; people: number; parts: number }) =>
    `The wards of ${area} have ${grouped(parts)} of its ${grouped(people)} people, so the city is taken as a whole.`,
  "municipalTable.prefectureGap": ({ area, people, parts }: { area: string; people: number; parts: number }) =>
    `${area} has ${grouped(people)} and its municipalities ${grouped(parts)}`,
  "municipalTable.prefectureGaps": ({ gaps }: { gaps: readonly string[] }) =>
    `${some(gaps, 4)}. The municipalities' own counts are used.`,
  "municipalTable.undivided": ({ codes }: { codes: readonly string[] }) =>
    `These prefectures have no municipalities in it, and are left out: ${some(codes)}.`,
  "municipalTable.splitArea": ({ from, first, second }: { from: string; first: string; second: string }) => [
    `${from} goes to both ${first} and ${second}.`,
    "An area cannot be split: keep the row for the part with most of its people.",
  ],
  "municipalTable.mergerLoop": ({ from, to }: { from: string; to: string }) => [
    `${from} goes to ${to}, which leads back to ${from}.`,
    "Remove one of the rows.",
  ],
  "municipalTable.lostZero": ({ written, code }: { written: string; code: string }) => [
    `No table has ${written}, but one has ${code}, which it would be with a zero in front.`,
    "Format the codes as text, and write them with their zeros.",
  ],
  "births.twice": ({ code, year }: { code: string; year: number }) => [
    `${code} has these births of ${year} twice.`,
    "Keep one of the rows.",
  ],
  "births.wideClass": ({ code, year, ages }: { code: string; year: number; ages: string }) => [
    `Mothers aged ${ages} in ${code} in ${year} span more than one five-year class.`,
    "Give births by the classes 15-19 to 45-49.",
  ],
  "births.missingClass": ({ code, year, ages }: { code: string; year: number; ages: string }) => [
    `${code} in ${year} has no births to mothers aged ${ages}.`,
    "Add the row, with 0 if there were none.",
  ],
  "births.wrongTotal": ({ code, year, parts, total }: { code: string; year: number; parts: number; total: number }) => [
    `The births of ${code} in ${year} by mother's age add up to ${parts}, but their total is ${total}.`,
    "Correct the count that is wrong.",
  ],
  "births.noAges": ({ code, year, oneSex }: { code: string; year: number; oneSex: boolean }) => [
    `${code} in ${year} has no births by mother's age${oneSex ? " for one of the sexes" : ""}.`,
    "Add rows for the classes 15-19 to 45-49.",
  ],
  "extra.twice": ({ code, year }: { code: string; year: number }) => [
    `${code} has two values for ${year}.`,
    "Keep one.",
  ],
  "extra.noNumbersIn": ({ label }: { label: string }) =>
    `The column ${quote(label)} holds no numbers, and is left out.`,
  "extra.strangers": ({ codes }: { codes: readonly string[] }) =>
    `${some(codes)} are not areas of the tables, and are not ranked.`,
  "extra.noNumbers": ({ prefecture }: { prefecture: string }) => [
    `There are no numbers here for the areas of prefecture ${prefecture}.`,
    "Give a code column, and a column of numbers for each indicator.",
  ],
  "rates.none": ["This table has no rates.", "Add rows under its header."],
  "rates.huge": ({ value }: { value: number }) =>
    `A migration rate of ${value} more than doubles a cohort in a step. For a percentage, write ${value}%.`,
  "rates.twice": ({ code, age }: { code: string; age: string }) => [
    `There are two values for ${code}, age ${age}, with the same sex and year.`,
    "Keep one of them.",
  ],
  "rates.notPeriod": ({ text }: { text: string }) => [
    `${quote(text)} is not a year or a period.`,
    "Write it as 2025 or 2025-2030.",
  ],
  "rates.noPeriod": ["This row has no period.", "Write it as 2020年→2025年."],
  "rates.unknownAge": ["A rate needs a known age.", "Remove the row."],
  "rates.unreadArea": ({ label }: { label: string }) => [
    `The column ${quote(label)} seems to say where a rate applies, and cannot be read.`,
    "Give each area's municipal code in a column named code.",
  ],
  "rates.otherKind": ({ kind, title }: { kind: "survival" | "migration"; title: string }) => [
    `These are not ${kind} rates: the title is ${quote(title)}.`,
    "Check the flag.",
  ],
  "rates.personYearsRange": ({ text }: { text: string }) => [
    `${quote(text)} is out of range.`,
    "Person-years cannot be negative.",
  ],
  "rates.survivalRange": ({ text }: { text: string }) => [
    `${quote(text)} is out of range.`,
    "Write a survival rate from 0 to 1, such as 0.995.",
  ],
  "rates.migrationRange": ({ text }: { text: string }) => [
    `${quote(text)} is out of range.`,
    "Write a rate of 5% as 0.05 or as 5%.",
  ],
} satisfies Catalogue;
