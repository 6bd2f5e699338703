import { grouped } from "../../numbers.js";
import { SEX_NAMES, type Sex } from "../../population/ages.js";
import { type Catalogue, type Items, quote } from "../entry.js";
import { some } from "./phrases.js";

export const ESTIMATE_TABLES = {
  "estimate.nation": "the nation",
  "estimate.prefecture": ({ area }: { area: string }) => `prefecture ${area}`,
  "estimate.otherArea": ({ area }: { area: string }) => `code ${area}`,
  "estimate.measureOf": ({ measure, year, area, sex }: { measure: string; year: number; area: string; sex: Sex }) =>
    `${measure} of ${year} for ${area}, ${SEX_NAMES[sex]}`,
  "estimate.countedOn": ({ area, sex, date, scope }: { area: string; sex: Sex; date: string; scope?: string }) =>
    `${area}, ${SEX_NAMES[sex]}, on ${date}${scope ? ` (${scope})` : ""}`,
  "estimate.atAge": ({ subject, age }: { subject: string; age: string }) => `${subject}, age ${age}`,
  "estimate.repeatedRow": ({ subject, earlier }: { subject: string; earlier: string }) => [
    `This row repeats ${earlier}: ${subject}.`,
    "Remove or correct one of them.",
  ],
  "estimate.missingAge": ({ subject, age }: { subject: string; age: string }) => [
    `Age ${age} is missing from ${subject}.`,
    "Add its row, with 0 for none.",
  ],
  "estimate.noOpenClass": ({ subject, from }: { subject: string; from: number }) => [
    `Age ${from} and over (the last class must be open, like 85+) is missing from ${subject}.`,
    "Add its row, with 0 for none.",
  ],
  "estimate.agesOverlap": ({ subject, age }: { subject: string; age: string }) => [
    `Age ${age} overlaps another class of ${subject}.`,
    "Give every age once, in classes that follow one another.",
  ],
  "estimate.wrongAgeSum": ({
    subject,
    age,
    parts,
    count,
  }: {
    subject: string;
    age: string;
    parts: number;
    count: number;
  }) => [
    `The ages of ${subject} add up to ${grouped(parts)}, but this row (${age}) has ${grouped(count)}.`,
    "Correct the row that is wrong.",
  ],
  "estimate.classTooWide": ({ subject, age, classes }: { subject: string; age: string; classes: Items }) => [
    `The age class ${age} is too wide for ${subject}.`,
    `Give the ages as ${classes.slice(0, 2).join(", ")} … ${classes.at(-1)}, or finer.`,
  ],
  "estimate.noUnknownRow": ({ subjects }: { subjects: Items }) =>
    `other areas have a row of unknown age, and these count as having none: ${some(
      subjects.map((each) => `(${each})`),
      3,
    )}.`,
  "estimate.missingRow": ({ subject }: { subject: string }) => [
    `There is no row of ${subject}.`,
    "Add it, with 0 for none.",
  ],
  "estimate.missingMeasure": ({ measure, year }: { measure: string; year: number }) => [
    `No table has the column ${quote(measure)} for ${year}.`,
    "Add it; meshpop estimate --template shows every table.",
  ],
  "estimate.otherTables": ({ files }: { files: Items }) =>
    `No column that this command reads was found in ${some(files, 5)}.`,
  "estimate.notOctober": ({ text }: { text: string }) => [
    `${quote(text)} is not 1 October.`,
    "Give whole years, from October to September.",
  ],
  "estimate.notFirstDay": ({ text }: { text: string }) => [
    `${quote(text)} is not the first day of a month.`,
    "Date the table as 2001-04-01.",
  ],
  "estimate.notAPrefecture": ({ text }: { text: string }) => [
    `${quote(text)} is not a prefecture.`,
    "Write 01 to 47 or its name, or 00 for the nation.",
  ],
  "estimate.unplaced": ({ measure, area }: { measure: string; area: string }) => [
    `No rule gives a prefecture to ${measure} of code ${area}.`,
    "Only deaths may be unknown, and only Japanese entries and exits abroad: add these to a prefecture, or remove them.",
  ],
  "estimate.noNewborn": ({ measure }: { measure: string }) => [
    `${measure} has no age "newborn".`,
    "Count these people at age 0.",
  ],
  "estimate.nationDiffers": ({
    subject,
    nation,
    parts,
    rest,
  }: {
    subject: string;
    nation: number;
    parts: number;
    rest?: string;
  }) => [
    `The ${subject}, are ${grouped(nation)}, but the prefectures' add up to ${grouped(parts)}.`,
    `Correct the one that is wrong${rest ? `, or give the rest under the code ${rest}` : ""}.`,
  ],
  "estimate.movesDiffer": ({
    year,
    sex,
    movesIn,
    movesOut,
  }: {
    year: number;
    sex: Sex;
    movesIn: number;
    movesOut: number;
  }) => [
    `The ${SEX_NAMES[sex]} moves of ${year} add up to ${grouped(movesIn)} in and ${grouped(movesOut)} out.`,
    "Give only moves between prefectures, so that the two are equal.",
  ],
  "estimate.baseLacks": ({ hasNation, year, scope }: { hasNation: boolean; year: number; scope: string }) => [
    `The base lacks ${hasNation ? "the prefectures by age" : "the nation by single age (code 00000)"} on ${year}-10-01, in the scope ${scope}.`,
    "Give the workbook of that estimate, or --base twice: its CSV file, and the one that ends in -nation.csv.",
  ],
  "estimate.baseDiffers": ({
    year,
    sex,
    scope,
    nation,
    parts,
  }: {
    year: number;
    sex: Sex;
    scope: string;
    nation: number;
    parts: number;
  }) => [
    `The base of ${year} (${SEX_NAMES[sex]}, ${scope}) has ${grouped(nation)} people in the nation and ${grouped(parts)} in the prefectures.`,
    "Give both tables from one estimate, unrounded.",
  ],
  "estimate.baseUnknownAges": ({ subject }: { subject: string }) => [
    `The base has unknown ages in ${subject}.`,
    "Give a finished estimate.",
  ],
} satisfies Catalogue;
