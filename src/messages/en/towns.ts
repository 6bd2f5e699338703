import { grouped } from "../../numbers.js";
import { type Catalogue, type Items, quote } from "../entry.js";
import { counted, some } from "./phrases.js";
import { TOWN_TABLES } from "./towns-tables.js";

export const TOWNS = {
  ...TOWN_TABLES,
  "help.towns.towns": "People by town (町丁・字), sex and age: e-Stat's small-area table or a city's register",
  "help.towns.boundaries": "Outlines of towns or other districts, such as e-Stat's small-area boundaries",
  "help.towns.links": "A from,to table of towns that split, merged or were renamed",
  "help.towns.report": "Write the towns that were joined or not matched to this .csv or .xlsx",
  "towns.withPeople": ({ name, people }: { name: string; people: number }) =>
    `${name} (${counted(people, "person", "people")})`,
  "towns.notFilled": ({ areas }: { areas: Items }) =>
    `The districts do not fill their municipalities, so they do not add up to them. Outside every district: ${some(areas)}.`,
  "towns.noneDrawn": ({ counted: areas, drawn }: { counted: Items; drawn: Items }) => [
    `The tables of towns are of ${some(areas, 5)}, and the town boundaries of ${some(drawn, 5)}.`,
    "Give --town-boundaries for the same municipality, or add a code column to the table.",
  ],
  "towns.notDrawn": ({ areas }: { areas: Items }) =>
    `The town boundaries do not reach ${some(areas, 5)}, so those tables of towns are not used.`,
  "towns.noMunicipality": ({ town }: { town: string }) => [
    `Neither the town boundaries nor the tables say which municipality ${quote(town)} is in.`,
    "Add a code column with the municipality's five digits to either.",
  ],
  "towns.linkUnused": ({ from, to }: { from: string; to: string }) =>
    `The link from ${quote(from)} to ${quote(to)} is not used: no municipality has both towns.`,
  "towns.oneDateAYear": ({ year, month }: { year: number; month: number }) =>
    `The towns are counted on several dates in ${year}. The count of month ${month} is used.`,
  "towns.disagree": ({
    year,
    other,
    people,
    others,
  }: {
    year: number;
    other: string;
    people: number;
    others: number;
  }) => [
    `This table has ${grouped(people)} people in ${year}, and ${other} has ${grouped(others)} in the same towns.`,
    "Give only one of them, or say each one's year, as in --towns 2020=PATH.",
  ],

  "towns.needBoundaries": [
    "Tables of towns are no use without the towns' outlines.",
    "Add --town-boundaries, such as e-Stat's small-area boundaries.",
  ],
  "towns.needTables": [
    "--town-links and --town-report are about tables of towns, and none is given.",
    "Add --towns, or leave them out.",
  ],
  "towns.tooCoarse": ({ ages, code }: { ages: string; code: string }) => [
    `The towns' ages (${ages}) are not five-year classes, and no municipal table has ${code} to split them by.`,
    "Add --municipal, or give the towns by five-year or single ages.",
  ],
  "towns.modelledAges": ({ year, ages }: { year: number; ages: string }) =>
    `The towns of ${year} have the ages ${ages}. Wider bands are split like the municipal table.`,
  "towns.byGrowth": ({ file, year }: { file: string; year: number }) =>
    `${file} does not count the same people as the towns of ${year}, so the towns follow its growth from then, not its level.`,
  "towns.noCommonYear": ({ areas }: { areas: Items }) => [
    `The municipalities' tables of towns have no year in common: ${some(areas)}.`,
    "Give them all for one year, or project each by itself.",
  ],
  "towns.newerUnused": ({ year }: { year: number }) =>
    `${year} is the last year in which every municipality has its towns, so later tables are not used.`,
  "towns.noEarlier": ({ year }: { year: number }) =>
    `No table of towns is of ${year - 5}, five years before the newest, so the towns' own trends are not known. Add that year if you have it.`,
  "towns.outsideMesh": ({ areas }: { areas: Items }) => [
    `The mesh and its boundaries do not hold all of ${some(areas, 5)}, whose towns are given.`,
    "Give the mesh of the whole municipality, or leave --mesh out to start from the towns.",
  ],
  "towns.someOutsideMesh": ({ areas }: { areas: Items }) =>
    `The mesh and its boundaries do not hold all of ${some(areas, 5)}, so those tables of towns are not used.`,
  "towns.noAnchor": ({ area, year }: { area: string; year: number }) =>
    `${area} has no table of towns from about the census of ${year}, so all of its difference from the census is taken for change. Add that year if you have it.`,
  "towns.onlyOlder": ({ area, year }: { area: string; year: number }) =>
    `${area} has no table of towns from the years of this projection, which starts in ${year}, so its towns are not brought up to date.`,
  "towns.mostUnmatched": ({
    area,
    year,
    towns,
    outlines,
  }: {
    area: string;
    year: number;
    towns: Items;
    outlines: Items;
  }) => [
    `Most people of ${area} in ${year} are in no town that has an outline. Without one: ${some(towns, 4) || "the rest of the total row"}. The outlines are called ${some(outlines, 4)}.`,
    "Give the outlines of these towns, or --town-links from the table's names to the outlines'.",
  ],
  "towns.unnamedRest": "a total's rest",
  "towns.unmatched": ({
    year,
    people,
    percent,
    towns,
  }: {
    year: number;
    people: number;
    percent: number;
    towns: Items;
  }) =>
    `In ${year}, ${counted(people, "person has", "people have")} no outline (${grouped(percent, 2)}%). They are spread over their municipality: ${some(towns)}. --town-links can place them.`,
  "towns.joined": ({ towns }: { towns: Items }) =>
    `These towns seem to have split, merged or been renamed, and are joined: ${some(towns, 6)}. --town-report lists them all, and --town-links overrules them.`,
  "towns.new": ({ towns }: { towns: Items }) =>
    `These towns are not in the earlier table, so they are taken to have changed like their municipality: ${some(towns, 6)}.`,
  "towns.noRow": ({ year, towns }: { year: number; towns: Items }) =>
    `The tables of ${year} have no row for these outlines, which count as empty: ${some(towns, 6)}.`,
  "towns.placed": ({
    year,
    people,
    outlines,
    percent,
  }: {
    year: number;
    people: number;
    outlines: number;
    percent: string;
  }) =>
    `Towns of ${year}: ${percent}% of ${counted(people, "person", "people")} are placed on ${counted(outlines, "outline")}.`,
  "towns.notPaper": [
    "The method paper works on whole cells, so it cannot keep towns apart.",
    "Leave --method out, or leave --towns out and use --by town.",
  ],
  "towns.nothingToTest": ({ years }: { years: Items }) => [
    `The towns' years (${some(years)}) leave none to project from and score five years on.`,
    "Give tables five years apart, such as 2010, 2015 and 2020, and a --base that is one of the earlier.",
  ],
  "towns.notWithTowns": ({ flags }: { flags: Items }) => [
    `A back-test of towns cannot take ${some(flags)}.`,
    "Leave that out, or leave --towns out to back-test the mesh.",
  ],
  "towns.notNeeded": ({ flags }: { flags: Items }) =>
    `A back-test of towns takes its totals from the towns, and does not use ${some(flags)}.`,
  "towns.scored": ({ units, years }: { units: number; years: Items }) =>
    `${counted(units, "town")}, projected from ${years.join(" and ")}. Towns that changed shape or were masked are scored together.`,
  "towns.score.year": "year",
  "towns.score.method": "method",
  "towns.score.controls": "municipal totals",
  "towns.score.total": "total %",
  "towns.score.ages": "sex and age %",
  "towns.score.elderly": "65+ %",
  "towns.controls.actual": "actual",
  "towns.controls.projected": "projected",
  "towns.controls.none": "none",
  "towns.scoreKey":
    "Each figure is the towns' absolute errors as a share of their people (WAPE). own-ratios moves each town on by its own cohort change ratios, of 2 at most, as in a spreadsheet. Actual totals are hindsight.",
  "towns.source": "(the towns' count)",
} satisfies Catalogue;
