import { grouped } from "../../numbers.js";
import type { Catalogue, Items } from "../entry.js";
import { some } from "./phrases.js";

export const PROJECT_BASE = {
  "region.noCell": [
    "No cell of the mesh touches these boundaries.",
    "Give the boundaries of the region that the mesh covers.",
  ],
  "region.noAges": ({ year }: { year: number }) => [
    `The census of ${year} has no five-year ages, and there is no municipal table to split its people by.`,
    "Add --boundaries and --municipal, or use the five-year mesh tables.",
  ],
  "region.zonesWithoutCells": ({ zones }: { zones: Items }) =>
    `The mesh has no cell in ${some(zones)}, so their people are not in the result.`,
  "region.datums": ({
    first,
    firstDatum,
    second,
    secondDatum,
  }: {
    first: number;
    firstDatum: string;
    second: number;
    secondDatum: string;
  }) =>
    `The census of ${first} is on ${firstDatum} and that of ${second} on ${secondDatum}. In prefectures 02 to 21 a few people fall in different cells for that reason alone.`,
  "region.overlaps": ({ cells }: { cells: number }) =>
    `The boundaries overlap in ${grouped(cells)} cells, which are shared among them. Are two editions mixed?`,
  "region.repeatedBoundaries": ({ codes }: { codes: Items }) =>
    `More than one boundary file holds ${some(codes)}. Each is taken from the first.`,
  "region.tokyoDatum": ({ file }: { file: string }) =>
    `${file} is on the Tokyo datum. It is shifted to JGD, to within about 10 m.`,
  "base.standInTable": ({ year, date }: { year: number; date: string }) =>
    `No municipal table is of the ${year} census, so that of ${date} stands in for its age structure.`,
  "base.tableLacksZones": ({ date, zones }: { date: string; zones: Items }) =>
    `The table of ${date} lacks ${some(zones)}, so the nearest year's age structure stands in.`,
  "base.noTableForWeights": ({ year }: { year: number }) =>
    `No municipal table is of the ${year} census, so the weights cannot be fitted to it. Area weights are used.`,
  "base.beyond": ({ year, people }: { year: number; people: number }) =>
    `${grouped(people)} people of ${year} live in cells on the edge, but beyond the boundaries. They count in those cells and in catchments, and in no municipality. export --clip leaves them out.`,
  "base.totalsDisagree": ({
    gaps,
    isFitted,
  }: {
    gaps: readonly { zone: string; mesh: number; table: number }[];
    isFitted: boolean;
  }) =>
    `The mesh and the municipal table disagree on the people of ${some(
      gaps.map(({ zone, mesh, table }) => `${zone} (${grouped(mesh)} against ${grouped(table)})`),
      6,
    )}. Raking shows that as change. ${isFitted ? "Check that both are of the same census" : "If the neighbours' people are in the border cells, use --method blend, or add the neighbours' boundaries"}. If the mesh was clipped, give whole municipalities and narrow the result with --area or --bbox.`,
  "base.lostGround": ({ zones, earlier, base }: { zones: Items; earlier: number; base: number }) =>
    `The people of ${some(zones, 6)} more than double or halve between the meshes of ${earlier} and ${base}. If the files cover different ground, give the same for both years: the gap is read as migration.`,
  "base.leftOut": ({ year, people, cells }: { year: number; people: number; cells: number }) =>
    `${grouped(people)} people of ${year} live in ${grouped(cells)} cells that touch no boundary. They are left out.`,
  "base.modelledAges": ({ year, edges }: { year: number; edges: Items }) =>
    `The census of ${year} has ${edges.length === 1 ? "totals by sex only" : `ages cut at ${edges.join(", ")} only`}, so its five-year ages are modelled from the municipal tables.`,
  "base.loneSquares": ({ year, other, squares }: { year: number; other: number; squares: Items }) =>
    `The census of ${other} has no cell in the square ${some(squares)}, where that of ${year} has people. If a file is missing, add it: the gap is read as migration.`,
  "base.notFitted": ({
    year,
    people,
    gaps,
  }: {
    year: number;
    people: number;
    gaps: readonly { zone: string; people: number }[];
  }) =>
    `Under paper, cohort and share, the base year is ${grouped(people)} people off the municipal table of ${year}, over all sexes and ages, most in ${some(
      gaps.map(({ zone, people }) => `${zone} (${grouped(people)})`),
      6,
    )}. The first step shows that as change. --method blend fits its base year to the table.`,
  "base.tableNotMet": ({
    year,
    people,
    gaps,
  }: {
    year: number;
    people: number;
    gaps: readonly { zone: string; people: number }[];
  }) =>
    `The cells as published cannot add up to the municipal table of ${year}. They are ${grouped(people)} people off, over all sexes and ages, most in ${some(
      gaps.map(({ zone, people }) => `${zone} (${grouped(people)})`),
      6,
    )}. The first step shows that as change. Check that the table is of the same census, and that the boundaries are at full detail.`,
} satisfies Catalogue;
