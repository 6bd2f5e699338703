import { grouped, signed } from "../../numbers.js";
import { type Catalogue, type Items, quote } from "../entry.js";
import { some } from "./phrases.js";

export const SCENARIOS = {
  "help.scenarios": "Your own fertility, migration or target population, to project beside the trend",
  "scenario.none": ["This table has no scenario under its header.", "Add a row, as in data-samples/scenarios."],
  "scenario.tooMany": ({ count, most }: { count: number; most: number }) => [
    `This table has ${count} scenarios, and the limit is ${most}.`,
    "Split it, and run each part.",
  ],
  "scenario.tooManyRows": ({ most }: { most: number }) => [
    `This table has more than the limit of ${grouped(most)} rows.`,
    "Leave the code blank, or give a prefecture, where areas share an assumption.",
  ],
  "scenario.badName": ({ name, most }: { name: string; most: number }) => [
    `${name ? `${quote(name)} cannot be the name of a scenario` : "This row has no scenario"}.`,
    `Give each row a name of up to ${most} characters, without commas.`,
  ],
  "scenario.isTrend": [
    "The name trend is kept for the projection without any assumption.",
    "Call this scenario something else.",
  ],
  "scenario.fertilityRange": ({ value, least, most }: { value: number; least: number; most: number }) => [
    `A total fertility rate cannot be ${value}.`,
    `Give children per woman, from ${least} to ${most}, such as 1.8.`,
  ],
  "scenario.migrationRange": ({ value, least, most }: { value: number; least: number; most: number }) => [
    `The part of migration that goes on cannot be ${value}.`,
    `Give ${least} to ${most}: 0 for balance, 0.5 or 50% for half, and 1 for the trend. It is not a number of people.`,
  ],
  "scenario.migrationAndTarget": [
    "This row sets both migration and a target population, but a target is met by changing migration.",
    "Keep one of them.",
  ],
  "scenario.contradicts": ({ line, year }: { line: number; year: number }) => [
    `Line ${line} gives the same scenario and area another value for ${year}.`,
    "Keep one of them.",
  ],
  "scenario.otherName": ({ area, name }: { area: string; name: string }) => [
    `The code is that of ${area}, and the name ${quote(name)} is that of another area.`,
    "Correct one of them.",
  ],
  "scenario.counted": ({ year, first }: { year: number; first: number }) => [
    `A scenario cannot change ${year}: the people of ${first} have been counted.`,
    `Give a year after ${first}.`,
  ],
  "scenario.targetTooLate": ({ year, last }: { year: number; last: number }) => [
    `This target is for ${year}, and the projection ends in ${last}.`,
    "Give a later --to, or an earlier target.",
  ],
  "scenario.targetsTooClose": ({ year, other }: { year: number; other: number }) => [
    `The targets of ${other} and ${year} lie in one five-year step.`,
    "Keep one of them.",
  ],
  "scenario.partOfArea": ({ area }: { area: string }) => [
    `This target is for all of ${area}, of which only a part is projected.`,
    "Project all of it, or give targets for its municipalities.",
  ],
  "scenario.outOfReach": ({
    population,
    year,
    least,
    most,
  }: {
    population: number;
    year: number;
    least: number;
    most: number;
  }) => [
    `No migration gives ${grouped(population)} people in ${year}: it can give from ${grouped(least)} to ${grouped(most)}.`,
    "Check the number and the code. With a blank code, the target is for all the areas together.",
  ],
  "scenario.empty": ({ name }: { name: string }) =>
    `The scenario ${quote(name)} has no assumption, so it is the trend.`,
  "scenario.noEffect": ({ last }: { last: number }) => `This row starts too late to change anything up to ${last}.`,
  "scenario.noTotals": ({ areas }: { areas: Items }) =>
    `${some(areas)} are not raked to totals, so they keep the trend in every scenario.`,
  "scenario.unlikely": ({ netMovers, trendNetMovers }: { netMovers: number; trendNetMovers: number }) =>
    `This target needs ${signed(netMovers)} net movers a year, where the trend has ${signed(trendNetMovers)}. Is that likely?`,
  "scenario.everywhere": "all areas",
  "scenario.note": ({
    scenario,
    area,
    population,
    to,
    trendPopulation,
    netMovers,
    from,
    trendNetMovers,
    fertilityToday,
  }: {
    scenario: string;
    area: string;
    population: number;
    to: number;
    trendPopulation: number;
    netMovers: number;
    from: number;
    trendNetMovers: number;
    fertilityToday: number;
  }) =>
    `${scenario}, ${area}: ${grouped(population)} people in ${to} (trend ${grouped(trendPopulation)}), with ${signed(netMovers)} net movers a year from ${from} (trend ${signed(trendNetMovers)}). Today's fertility is taken as ${grouped(fertilityToday, 2)}.`,
  "scenario.needsTo": ["Scenarios need years to project.", "Give --to YEAR."],
} satisfies Catalogue;
