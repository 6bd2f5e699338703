/** The accuracy report. */
import { grouped } from "../../numbers.js";
import type { Catalogue, Items } from "../entry.js";
import { counted, some } from "./phrases.js";

type Named = { name: string };
type Missed = Named & { wape: number };
const perCent = (value: number): string => `${grouped(value, 1)}%`;

export const ACCURACY = {
  "accuracy.title": ({ region }: { region: string }) => `How accurate is the projection? ${region}`,
  "accuracy.region.japan": "Japan",
  "accuracy.region.some": ({ names }: { names: Items }) => some(names, 5),
  "accuracy.region.within": ({ names, count }: { names: Items; count: number }) =>
    `${some(names, 5)} (${grouped(count)} municipalities and wards)`,
  "accuracy.region.squares": ({ codes }: { codes: Items }) => `First-level squares ${some(codes, 5)}`,
  "accuracy.intro": (given: { from: Items; years: Items; cells: number; size: string; people: number }) =>
    `The population was projected from ${given.from.join(" and ")}, and compared with what was counted in ${some(given.years)}. ` +
    `The last count has ${grouped(given.people)} people in ${grouped(given.cells)} cells of ${given.size}.`,

  "accuracy.verdict": "Verdict",
  "accuracy.verdict.best": "The best method",
  "accuracy.verdict.trust": "How far to trust it",
  "accuracy.verdict.limits": "What this does not show",
  "accuracy.best": ({ name, wape, year, unchanged }: Missed & { year: number; unchanged: number }) =>
    `${name} came closest: it missed the cells' totals of ${year} by ${perCent(wape)}. Leaving the base census unchanged misses them by ${perCent(unchanged)}.`,
  "accuracy.noneBetter": ({ year, unchanged }: { year: number; unchanged: number }) =>
    `No method beat leaving the base census unchanged, which misses the cells' totals of ${year} by ${perCent(unchanged)}.`,
  "accuracy.alsoMissed": ({ name, wape }: Missed) => `${name} missed them by ${perCent(wape)}.`,
  "accuracy.trustIntro": ({ name, years }: Named & { years: number }) => `With ${name}, ${years} years ahead:`,
  "accuracy.trust.small": "A small cell, of 10 to 99 people,",
  "accuracy.trust.large": "A cell of 1,000 people or more",
  "accuracy.trust.block": ({ km }: { km: number }) => `A block of 3×3 cells, ${km} km across,`,
  "accuracy.trust.district": "A district of 5 km by 5 km",
  "accuracy.trust": ({ what, wape, advice }: { what: string; wape: number; advice: string }) =>
    `${what} is off by ${perCent(wape)} on average. ${advice}`,
  "accuracy.advice.firm": "You can plan on the figure.",
  "accuracy.advice.rough": "Use the figure with its interval.",
  "accuracy.advice.weak": "Do not rely on one alone; add up its neighbours.",
  "accuracy.held": ({ coverage }: { coverage: number }) =>
    `The 80% intervals held the count in ${grouped(coverage)}% of the cells, so they were ${coverage < 75 ? "too narrow" : coverage > 87 ? "wider than needed" : "about right"} here.`,
  "accuracy.hindsight":
    "The methods were given each municipality's actual total, which no forecast has. A true forecast (--controls projected) errs more, above all for large areas.",
  "accuracy.outOfSample": "blend was not fitted on these municipalities in these years, so the test is a blind one.",
  "accuracy.beyond": ({ years }: { years: number }) =>
    `Nothing past ${years} years ahead is measured here, and errors grow with time.`,
  "accuracy.noFiveYear": "Five-year ages are not measured: the held-out census does not have them.",
  "accuracy.noHouseholds": "Households are not measured: the base or the held-out census does not have them.",

  "accuracy.methods": "The methods side by side",
  "accuracy.year": ({ year, years }: { year: number; years: number }) => `${year}, ${years} years ahead`,
  "accuracy.methodsNote": "Errors are in per cent, and lower is better. The lowest in each column is bold.",
  "accuracy.method": "Method",
  "accuracy.unchanged": "unchanged",
  "accuracy.controls": "Municipal totals",
  "accuracy.controls.actual": "actual",
  "accuracy.controls.projected": "projected",
  "accuracy.controls.none": "none",
  "accuracy.controls.own": "its own",
  "accuracy.window": "Window",
  "accuracy.error.wape": "Cell totals",
  "accuracy.error.wape3x3": "3×3 blocks",
  "accuracy.error.wapeDistrict": "5 km districts",
  "accuracy.error.wapeAge": "Sex × age band",
  "accuracy.error.wapeFiveYear": "Sex × 5-year age",
  "accuracy.error.wapeElderly": "Aged 65+",
  "accuracy.error.wapeHouseholds": "Households",
  "accuracy.bias": "Bias",
  "accuracy.coverage": "In 80% interval",

  "accuracy.terms": "What the terms mean",
  "accuracy.errorOf": "Error (WAPE, %)",
  "accuracy.term.error":
    "Each cell's miss, too many or too few alike, added up and divided by the actual people. At 8%, eight people in a hundred were put in the wrong cell or were missing from the right one.",
  "accuracy.term.bias": "The same sum with its signs. Above zero, too many people were projected.",
  "accuracy.term.r":
    "The correlation of projected and actual totals. Changing nothing also passes 0.99, so judge by the errors.",
  "accuracy.term.coverage":
    "Each projected total comes with a range that should hold the count four times in five. This is how often it did, in cells of 10 or more people.",
  "accuracy.term.controls":
    "After each step the cells are scaled so that they add up to their municipality. Its total is either the one that was later counted, or a projected one.",
  "accuracy.term.ages": ({ bands, cells }: { bands: Items; cells: number }) =>
    `The error in men and women aged ${some(bands)}. Ages are scored in the ${counted(cells, "cell")} where the census did not hide or pool them.`,
  "accuracy.about.blend":
    "The default. People grow older where they live, with fitted corrections for those who move. Dormitories and care homes keep their ages.",
  "accuracy.about.paper":
    "Each cohort (the people born in the same five years) changes as it last did in the cells around.",
  "accuracy.about.cohort": "Each cohort changes as it does in the whole municipality.",
  "accuracy.about.share": "Each cell keeps its share of its municipality's people of each sex and age.",
  "accuracy.about.unchanged": "The base census as it is. A method has to beat this to be of any use.",
  "accuracy.about.other": "Someone else's projection, scored on the same cells.",

  "accuracy.scatter": ({ year }: { year: number }) => `Projected against actual, ${year}`,
  "accuracy.actual": "Actual",
  "accuracy.projected": "Projected",
  "accuracy.linear": ({ name }: Named) => `${name}: people in each cell. Darker dots stand for more cells.`,
  "accuracy.log": ({ name }: Named) => `${name} on a logarithmic scale, which shows the small cells.`,
  "accuracy.map": ({ year }: { year: number }) => `Where the errors are, ${year}`,
  "accuracy.mapCaption": ({ name, cells }: Named & { cells: number }) =>
    `${name}: projected less actual people in each ${cells > 1 ? `block of ${cells}×${cells} cells` : "cell"}. North is up.`,
  "accuracy.tooFew": "too few",
  "accuracy.tooMany": "too many",
  "accuracy.by.size": "By cell size",
  "accuracy.by.age": "By age",
  "accuracy.by.sex": "By sex",
  "accuracy.by.households": "By type of household",
  "accuracy.by.municipality": "By municipality",
  "accuracy.group.size": "People in the base census",
  "accuracy.group.age": "Age",
  "accuracy.group.sex": "Sex",
  "accuracy.group.households": "Type",
  "accuracy.group.municipality": "Municipality",
  "accuracy.row.male": "Men",
  "accuracy.row.female": "Women",
  "accuracy.row.households": "All households",
  "accuracy.row.households_single": "One person",
  "accuracy.row.households_elderly_single": "Elderly alone",
  "accuracy.row.households_elderly_couple": "Elderly couple",
  "accuracy.row.households_with_small_child": "With a child under six",
  "accuracy.municipalityNote": "Largest first. A cell counts in the municipality that has most of its land.",
  "accuracy.more": ({ count }: { count: number }) => `The other ${grouped(count)} (open on screen)`,

  "accuracy.scored": "What was scored",
  "accuracy.cells": "Cells",
  "accuracy.people": "People",
  "accuracy.count.read": "Read from the held-out census",
  "accuracy.count.outside": "Not scored: outside the boundaries",
  "accuracy.count.notInBase": "Not scored: ground that the base census does not cover",
  "accuracy.count.notInHeldOut": "Not scored: the base census, on ground that the held-out one does not cover",
  "accuracy.count.scored": "Scored",
  "accuracy.count.newlySettled": "… of which in no earlier census, so projected as empty",
  "accuracy.count.withAges": "… of which scored by age too",
  "accuracy.warnings": "Warnings",
  "accuracy.repeat": "To repeat this",
  "accuracy.madeBy": ({ program }: { program: string }) => `Made by ${program}.`,
  "accuracy.files": ({ count }: { count: number }) => `Input files (${grouped(count)})`,
  "accuracy.file": "File",
  "accuracy.bytes": "Bytes",
} satisfies Catalogue;
