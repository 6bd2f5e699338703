import type { Catalogue, Items } from "../entry.js";
import { some } from "./phrases.js";

export const TOTALS = {
  "totals.unused": ({ dates, baseYear }: { dates: Items; baseYear: number }) =>
    `The municipal tables of ${some(dates)} are not raked to. A table must count everyone on 1 October of ${baseYear + 5}, ${baseYear + 10}…, or follow one of its own kind (all residents, or Japanese nationals) from within a year of the last census.`,
  "totals.tooCoarse": ({ ages, top }: { ages: string; top: number }) => [
    `The ages of this table (${ages}) are too coarse to rake to.`,
    `Give five-year classes, up to ${top}+ at the least.`,
  ],
  "totals.lacking": ({ date, areas }: { date: string; areas: Items }) => [
    `There are no totals of ${date} for ${some(areas)}, where the mesh has cells.`,
    "Add their rows, map changed codes with --mergers, or leave those municipalities out of the boundaries.",
  ],
  "totals.growth": ({ years, since }: { years: Items; since: string }) =>
    `The municipal totals for ${some(years)} count other people or another day than the census, so the mesh is raked to their growth since ${since}.`,
  "totals.projected": ({ years }: { years: Items }) =>
    `No municipal table gives ${some(years)}, so the municipalities are projected first, with steady change ratios.`,
  "totals.ratiosFromMesh": ({ year }: { year: number }) =>
    `No municipal table gives ${year}, so the municipalities' change ratios start from the mesh of ${year}, added up.`,
  "totals.standardRatios": ({ year }: { year: number }) =>
    `Nothing gives the municipalities of ${year}, so they are projected with standard survival and no migration. A table of ${year} would do better.`,
  "totals.notHeld": ({ file, areas }: { file: string; areas: Items }) =>
    `${file} does not hold ${some(areas)}, which keep their projected totals. It has no row for them, or only one for a wider area of which the other inputs have a part. See --mergers for changed codes.`,
  "totals.filled": ({ file, areas }: { file: string; areas: Items }) =>
    `${file} has no projection for ${some(areas)}, so these are projected with steady change ratios. See --mergers for changed codes.`,
  "totals.moved": ({ years }: { years: Items }) =>
    `A count is newer than the projection that was given, so its totals of ${some(years)} are moved to continue from the count.`,
  "totals.updated": ({ year, date, japanese }: { year: number; date: string; japanese: boolean }) =>
    `The totals of ${year} follow the growth that was counted up to ${date}${japanese ? ", which is that of Japanese nationals alone" : ""}.`,
  "totals.householdsFree": ({ areas }: { areas: Items }) =>
    `No table holds the households of ${some(areas)}, which follow their people. A prefecture's row serves only where all of the prefecture is projected.`,
  "totals.householdsUnused": ({ file, dates, baseYear }: { file: string; dates: Items; baseYear: number }) =>
    `The households in ${file} (${some(dates)}) are not used. They must be of a year after ${baseYear}, and of whole areas that are projected: a prefecture's row needs all of the prefecture.`,
  "totals.by.count": ({ file, date }: { file: string; date: string }) => `count of ${date} (${file})`,
  "totals.by.projection": ({ file }: { file: string; date: string }) => `projection (${file})`,
  "totals.by.moved": ({ file }: { file: string; date: string }) =>
    `projection, moved to continue from a newer count (${file})`,
  "totals.by.register": ({ file, date }: { file: string; date: string }) => `growth up to ${date} (${file})`,
  "totals.by.steady": ({ date }: { file: string; date: string }) => `projected from ${date}`,
} satisfies Catalogue;
