import { grouped } from "../../numbers.js";
import type { Catalogue, Items } from "../entry.js";
import { some } from "./phrases.js";

export const SERIES = {
  "municipal.noTables": ["No municipal table is given.", "Name one or more."],
  "municipal.foreignTwice": [
    "These tables count everyone, so --foreign would count foreign residents twice.",
    "If they count only Japanese nationals, give them a scope column that says japanese.",
  ],
  "municipal.mixedScopes": ({ dates }: { dates: Items }) =>
    `The tables of ${some(dates)} count Japanese nationals and the others everyone, so foreign residents will look like migrants. Add them with --foreign, or give tables of one scope.`,
  "municipal.lacksScope": ({ date, scope }: { date: string; scope: string }) => [
    `The table of ${date} does not have the scope ${scope}.`,
    `${scope === "all" ? "Add foreign residents with --foreign" : "Give a table of Japanese nationals"}.`,
  ],
  "municipal.toOutOfRange": ({ to, year, least, most }: { to: number; year: number; least: number; most: number }) => [
    `--to cannot be ${to}, as the last table is of ${year}.`,
    `Give a year from ${least} to ${most}.`,
  ],
  "municipal.toOffStep": ({ to, year, near }: { to: number; year: number; near: Items }) => [
    `Five-year steps from ${year} do not land on ${to}.`,
    `Give --to ${near.join(" or ")}.`,
  ],
  "municipal.agesLackEdge": ({
    date,
    ages,
    edge,
    wanted,
  }: {
    date: string;
    ages: string;
    edge: number;
    wanted: string;
  }) => [
    `The ages of ${date} (${ages}) are too coarse: no class starts at ${edge}.`,
    `Give a table with the classes ${wanted}, or finer ones.`,
  ],
  "municipal.agesTooCoarse": ({ date, ages, step, top }: { date: string; ages: string; step: number; top: number }) => [
    `The ages of ${date} (${ages}) are too coarse for ${step}-year steps.`,
    `Give ${step === 1 ? "single ages" : "five-year classes"}, up to ${top}+ at the least.`,
  ],
  "municipal.oneTable": ({ date }: { date: string }) => [
    `A second table is needed: there is only that of ${date}.`,
    "Five-year classes need two tables five years apart. Single ages may be one year apart.",
  ],
  "municipal.datesMisfit": ({ dates, step, usable }: { dates: Items; step: number; usable: string }) => [
    `The dates ${some(dates)} do not fit the step: no table lies ${step === 1 ? "one year" : "five years"} before the last.`,
    `${usable ? `Leave out the tables after ${usable}, or add the one that is missing` : "Five-year classes need two tables five years apart. Single ages may be one year apart"}.`,
  ],
  "municipal.unusedTables": ({ dates, step, last }: { dates: Items; step: number; last: string }) =>
    `The tables of ${some(dates)} are not used: their dates or ages do not fit ${step}-year steps back from ${last}.`,
  "municipal.monthsOff": ({ from, to, months }: { from: string; to: string; months: number }) =>
    `${from} to ${to} is ${months} months, and is taken as five years.`,
  "municipal.lastIsProjection": ({ date }: { date: string }) =>
    `The last table, of ${date}, is itself a projection, so the ratios only carry its trend on.`,
  "municipal.areasChanged": ({
    people,
    vanish,
    from,
    to,
    areas,
  }: {
    people: number;
    vanish: boolean;
    from: string;
    to: string;
    areas: Items;
  }) =>
    `These areas, with ${grouped(people)} people, ${vanish ? "vanish" : "appear"} between ${from} and ${to}: ${some(areas, 20)}. If they merged or changed their codes, give --mergers, or their people will count as migrants.`,
  "municipal.wardsDiffer": ({ cities }: { cities: Items }) =>
    `The inputs do not have the same wards for ${some(cities)}, so each of these cities is taken as a whole.`,
  "municipal.hamadori": ({ area }: { area: string }) =>
    `A table has only the sum of the 13 municipalities of 浜通り地域, so they are taken as one area, ${area}.`,
  "municipal.foreignBetween": ({ day, from, to }: { day: string; from: string; to: string }) =>
    `Foreign residents on ${day} are interpolated between ${from} and ${to}.`,
  "municipal.foreignNearest": ({ day, date }: { day: string; date: string }) =>
    `Foreign residents on ${day} are those of ${date}, as no table lies on the other side.`,
  "municipal.foreignSplit": ({ ages }: { ages: string }) =>
    `Foreign residents' classes (${ages}) are split by the ages of each area's Japanese nationals.`,
  "municipal.foreignLacking": ({ file, areas }: { file: string; areas: Items }) =>
    `${file} has no row for ${some(areas)}, so nobody is added there.`,
  "municipal.foreignSpare": ({ areas }: { areas: Items }) =>
    `The foreign residents of ${some(areas)} are left out: the main table lacks these areas. See --mergers.`,
  "municipal.noSingleAges": ({ date, ages, last }: { date: string; ages: string; last: number }) => [
    `The table of ${date} has no single ages (${ages}) to split classes by.`,
    `Give the last two tables with single ages, from 0 to ${last} at the least.`,
  ],
  "municipal.validateNeedsThree": ({ count }: { count: number }) => [
    `--validate needs three tables, two for the ratios and one to score, and there ${count > 1 ? "are two" : "is one"}.`,
    "Add an earlier or a later table.",
  ],
  "municipal.validateProjection": ({ date }: { date: string }) => [
    `The table of ${date} is a projection, so it cannot show any error.`,
    "End with a table of people who were counted.",
  ],
  "municipal.validateOffStep": ({ from, to, step }: { from: string; to: string; step: number }) => [
    `The table of ${to} cannot be scored: its date does not fit ${step}-year steps from ${from}.`,
    "End with a table that a step lands on.",
  ],
  "municipal.validateNoAreas": ({ from, to }: { from: string; to: string }) => [
    `No area is in both ${from} and ${to}.`,
    "Link old and new codes with --mergers.",
  ],
} satisfies Catalogue;
