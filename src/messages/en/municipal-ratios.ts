import { grouped, signed } from "../../numbers.js";
import type { Catalogue, Items } from "../entry.js";
import { counted, some } from "./phrases.js";

export const RATIOS = {
  "municipal.abrupt": ({ year, areas }: { year: number; areas: Items }) =>
    `These areas changed too abruptly before ${year} to go by, so they take their prefecture's ratios: ${some(areas, 30)}.`,
  "municipal.bounded": ({ areas }: { areas: Items }) =>
    `Steady ratios cut the past growth or decline of these areas by over 0.5% a year: ${some(areas, 30)}.`,
  "municipal.noSuchInterval": ({ year, years }: { year: number; years: Items }) => [
    `No interval ends in ${year}.`,
    `Give --skip one of ${some(years)}.`,
  ],
  "municipal.tooFewIntervals": ({ wanted, left }: { wanted: number; left: number }) => [
    `The ratios need ${counted(wanted, "interval")}, and the tables leave ${left}.`,
    "Add earlier tables, lower --intervals, or skip fewer.",
  ],
  "municipal.noPast": ({ areas }: { areas: Items }) => [
    `The earlier table has nothing to measure ratios by for ${some(areas)}, or for others of the prefecture.`,
    "Give tables of the same areas, link old and new codes with --mergers, or choose areas with --area.",
  ],
  "municipal.fresh": ({ areas }: { areas: Items }) =>
    `These areas have no past to go by, so they take their prefecture's ratios: ${some(areas)}.`,
  "municipal.unusualCase": ({
    area,
    year,
    change,
    usual,
  }: {
    area: string;
    year: number;
    change: number;
    usual: number;
  }) => `${area} to ${year} (${signed(change, 1)}% a year, otherwise ${signed(usual, 1)}%)`,
  "municipal.unusual": ({ cases }: { cases: readonly string[] }) =>
    `These intervals are unusual for their areas: ${some(cases, 5)}. Leave one out with --skip YEAR, or take a mean with --intervals 3.`,
  "municipal.absurdCase": ({ area, from, to, year }: { area: string; from: number; to: number; year: number }) =>
    `${area} (${grouped(from)} to ${grouped(to)} by ${year})`,
  "municipal.absurd": ({ cases, raw }: { cases: readonly string[]; raw: boolean }) =>
    `These results are not credible, nor is any sum that includes them: ${some(cases, 8)}. ${raw ? "Raw ratios repeat a past boom in every step. Leave out --ratios raw" : "Check their tables and your rates"}.`,
  "municipal.birthsNeedYears": [
    "Births are used only with yearly steps, and these tables call for five-year steps.",
    "Leave out --births, or give single ages for two years in a row.",
  ],
  "municipal.noBirths": ({ areas, years }: { areas: Items; years: Items }) => [
    `The births table has nothing for ${some(areas)} in ${some(years)}.`,
    "Check its codes and years.",
  ],
  "municipal.birthsLacking": ({ areas, years }: { areas: Items; years: Items }) =>
    `There are no births for ${some(areas)} in ${some(years)}, so their age 0 comes from the child-woman ratio.`,
  "municipal.birthsSexless": ({ areas }: { areas: Items }) =>
    `The births of ${some(areas)} have no sexes: 105 boys to 100 girls are assumed.`,
  "municipal.lifeTableGap": ({
    female,
    area,
    age,
    step,
  }: {
    female: boolean;
    area: string;
    age: number;
    step: number;
  }) => [
    `The ${female ? "female" : "male"} life table of ${area} does not have exactly one class that starts at ${age}.`,
    `Give every ${step === 1 ? "single age" : "five-year class or single age"} once, for both sexes, and end with an open class.`,
  ],
  "municipal.rateOffStep": ({ kind, age, step }: { kind: string; age: string; step: number }) => [
    `The ${kind} rate for age ${age} is not for a ${step}-year step, which the tables call for.`,
    "Give rates over that step, or a life table by single age, or choose the step with --step.",
  ],
  "municipal.ratesIdle": ({ file, codes }: { file: string; codes: Items }) =>
    `${file}: no area here has the code ${some(codes)}.`,
  "municipal.ratesLacking": ({ file, areas }: { file: string; areas: Items }) =>
    `${file} has no rates for ${some(areas)}, which keep their past migration. See --level and --mergers.`,
  "municipal.survivalGap": ({ female, area, age }: { female: boolean; area: string; age: number }) => [
    `${area} lacks a ${female ? "female" : "male"} survival rate at or above age ${age}.`,
    "Give a rate for every age at the start of a step, and end with an open class such as 85+.",
  ],
  "municipal.noSurvival": ({ area, byWard }: { area: string; byWard: boolean }) => [
    `There is no survival for ${area} or for its prefecture.`,
    `${byWard ? "Its wards have rates: add --level ward" : "Add its life table or its survival rates to --survival, or leave the area out with --area"}.`,
  ],
} satisfies Catalogue;
