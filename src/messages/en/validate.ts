import { grouped } from "../../numbers.js";
import { type Catalogue, type Items, quote } from "../entry.js";
import { counted, some } from "./phrases.js";
import { ACCURACY } from "./validate-report.js";

type Unscored = { people: number; cells: number; year: number };

export const VALIDATE = {
  "help.validate": "Project from early censuses, and score each method on the later ones",
  "help.validate.base": "The census to project from (default: the second of those given)",
  "help.validate.window": "The odd sides of the neighbourhood (default 9)",
  "help.validate.method": "The methods to score, such as blend,paper (default: all)",
  "help.validate.controls": "Rake to the held-out years' totals (default), to projected ones, or both",
  "help.validate.compare": "Score someone else's projection too: MLIT's files, or a table of mesh,year,total",
  "help.validate.by": "Also print the errors by these, such as size,age",
  "help.validate.report": "Write an .html page with a verdict, plots, a map and tables",
  "help.validate.out": "Write each cell's errors in the last census, as .csv or any map format",

  "validate.stage.scoring": "scoring",
  "validate.stage.writing": "writing",
  "validate.oneCensus": ({ year }: { year: number }) => [
    `The census of ${year} is held out to score against, which leaves none to project from.`,
    `Add those of ${year - 10} and ${year - 5} with --mesh.`,
  ],
  "validate.badBase": ({ base, possible }: { base: number; possible: Items }) => [
    `--base cannot be ${base}.`,
    `Choose a census that has a later one to score against: ${some(possible)}.`,
  ],
  "validate.oddYear": ({ base, year }: { base: number; year: number }) => [
    `The census of ${year} is not a whole number of five-year steps after that of ${base}.`,
    "Check the years before the paths.",
  ],
  "validate.unusedCensuses": ({ years }: { years: Items }) =>
    `The mesh of ${some(years)} is not used: a method sees only the base census and the one five years before it.`,
  "validate.onlyLaterTables": ({ year }: { year: number }) => [
    `Every municipal table is later than the census of ${year}, and --controls projected may not see those.`,
    `Add the municipal tables of ${year - 5} and ${year}.`,
  ],
  "validate.needsTwoCensuses": ({ method }: { method: string }) => [
    `The method ${method} needs two censuses before the held-out one.`,
    "Add an earlier census with --mesh, or choose another method.",
  ],
  "validate.methodNotScored": ({ method }: { method: string }) =>
    `The method ${method} is not scored: it needs two censuses before the held-out one.`,
  "validate.nobodyHeldOut": ({ year }: { year: number }) => [
    `The census of ${year} has nobody on the ground that is projected.`,
    "Give the same region for every census.",
  ],
  "validate.outside": ({ people, cells, year }: Unscored) =>
    `${grouped(people)} people of ${year} live in ${grouped(cells)} cells that touch no boundary. They are not scored.`,
  "validate.notCovered": ({ people, cells, year, other }: Unscored & { other: number }) =>
    `${grouped(people)} people of ${year} live in ${grouped(cells)} cells that the files of ${other} do not cover. They are not scored.`,

  "validate.scored": (given: Unscored & { from: Items; size: string }) =>
    `${given.year} projected from ${given.from.join(" and ")}, and scored on ${grouped(given.people)} people in ${grouped(given.cells)} cells of ${given.size}.`,
  "validate.errorsNote": "Errors are in per cent of the actual people (WAPE).",
  "validate.agesNote": ({ bands }: { bands: Items }) => `Age is sex by ${some(bands)}.`,
  "validate.coverageNote":
    "Coverage is the per cent of cells of 10 or more people whose 80% interval holds the actual total.",
  "validate.hindsight": ({ year }: { year: number }) =>
    `Raking to the actual totals of ${year} is hindsight: --controls projected scores a true forecast.`,
  "validate.inSample": ({ percent }: { percent: number }) =>
    `${grouped(percent)}% of the people live in municipalities that blend was fitted on, so its errors here are in sample, and a little smaller than in a new region.`,
  "validate.emptied": ({ method, expected, actual }: { method: string; expected: number; actual: number }) =>
    `${counted(actual, "cell")} emptied, where ${method} expected ${grouped(expected)}.`,
  "validate.noBreakdown": ({ by }: { by: string }) => `These inputs allow no errors by ${by}.`,
  "validate.column.method": "method",
  "validate.column.controls": "controls",
  "validate.column.window": "window",
  "validate.column.wape": "total",
  "validate.column.wape3x3": "3x3",
  "validate.column.wapeDistrict": "5 km",
  "validate.column.wapeAge": "age",
  "validate.column.wapeFiveYear": "5-year",
  "validate.column.wapeElderly": "65+",
  "validate.column.wapeHouseholds": "households",
  "validate.column.bias": "bias",
  "validate.column.coverage": "coverage",
  "validate.column.people": "people",
  "validate.column.size": "size",
  "validate.column.age": "age",
  "validate.column.sex": "sex",
  "validate.column.municipality": "municipality",
  "validate.column.households": "type",

  "compare.badCode": ({ code }: { code: string }) => [
    `${quote(code)} is not the code of a mesh cell in Japan.`,
    "Give codes of 8 to 11 digits. In Excel, format the column as text before saving.",
  ],
  "compare.mixedSizes": ({ code }: { code: string }) => [
    `The cell ${code} is of another size than those before it.`,
    "Give one size of mesh for each --compare.",
  ],
  "compare.cellTwice": ({ code, year }: { code: string; year: number }) => [
    `The cell ${code} has two rows for ${year}.`,
    "Give one total for each cell and year, of both sexes and all ages.",
  ],
  "compare.tooManyCells": ({ most }: { most: number }) => [
    `This file passes the limit of ${grouped(most)} cells.`,
    "Give the projection of the scored region alone.",
  ],
  "compare.noYear": ({ years, offered }: { years: Items; offered: Items }) => [
    `This projection has no cell for ${some(years)}${offered.length > 0 ? `; its years are ${some(offered)}` : ""}.`,
    "Give one that reaches a held-out census. For 2020 that is MLIT's edition of 2018.",
  ],
  "compare.lacksYears": ({ path, years }: { path: string; years: Items }) =>
    `${path} has nothing for ${some(years)}, and is not scored there.`,
  "compare.notMlit": [
    "This layer is not one of MLIT's mesh projections: it lacks MESH_ID and columns such as PTN_2020.",
    "Give any other projection as a table of mesh,year,total.",
  ],
  "compare.noTotals": [
    "This table has mesh codes, but no projected totals.",
    "Give the columns year and total, or a column for each year, such as 2020 or PTN_2020.",
  ],
  "compare.tooCoarse": ({ theirs, ours }: { theirs: string; ours: string }) => [
    `This projection has cells of ${theirs}, and the censuses have cells of ${ours}.`,
    `Give one of ${ours} or finer, or the censuses at ${theirs}.`,
  ],
  "compare.otherGround": ({ percent }: { percent: number }) => [
    `This projection lacks the cells of ${grouped(percent)}% of the scored people.`,
    "Give the files of the region that the censuses cover.",
  ],
  "compare.lacksCells": ({ path, percent }: { path: string; percent: number }) =>
    `${path} lacks the cells of ${grouped(percent, 1)}% of the scored people. They count as projected empty, which overstates its errors.`,
  ...ACCURACY,
} satisfies Catalogue;
