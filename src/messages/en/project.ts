import { grouped } from "../../numbers.js";
import { type Catalogue, type Items, quote } from "../entry.js";
import { counted, some } from "./phrases.js";
import { PROJECT_BASE } from "./project-base.js";
import { PROJECT_DEVELOPMENTS } from "./project-developments.js";
import { PROJECT_SUMMARY } from "./project-summary.js";

export const PROJECT = {
  ...PROJECT_SUMMARY,
  ...PROJECT_DEVELOPMENTS,
  ...PROJECT_BASE,
  "help.mesh.mesh": "Census mesh tables: a file, zip, folder or glob",
  "help.mesh.boundaries": "Municipal boundaries: N03 as zip, Shapefile or GeoJSON",
  "help.mesh.municipal": "Municipal totals by sex and age",
  "help.mesh.mergers": "A from,to table of municipal codes that changed",
  "help.mesh.level": "Rake designated cities by ward (default) or as a whole",
  "help.mesh.weights": "How border cells divide (default: census for blend, else area)",
  "help.mesh.window": "The odd side of the neighbourhood (default 9)",
  "help.mesh.mothers": "The ages of the women who bear the children (default 15-49)",
  "help.project": "Project census mesh cells by sex and five-year age",
  "help.project.method": "The method (default blend; paper without boundaries)",
  "help.project.to": "The last year (default: 30 years after the census)",
  "help.project.developments": "People who will arrive or leave: a table of places, or GeoJSON",
  "project.badWindow": ({ window, most }: { window: number; most: number }) => [
    `--window cannot be ${window}.`,
    `Give an odd number from 1 to ${most}.`,
  ],
  "project.badThreads": ({ threads, most }: { threads: number; most: number }) => [
    `--threads cannot be ${threads}.`,
    `Give a whole number from 1 to ${most}.`,
  ],
  "project.badMothers": ({ mothers }: { mothers: string }) => [
    `--mothers cannot be ${quote(mothers)}.`,
    "Give whole five-year classes within 10-59, such as 15-49.",
  ],
  "project.tablesWithoutBoundaries": [
    "Municipal tables are no use without boundaries.",
    "Add --boundaries, such as MLIT's N03.",
  ],
  "project.needsBoundaries": ({ method }: { method: string }) => [
    `The method ${method} takes its rates from municipalities.`,
    "Add --boundaries, or use --method paper with two censuses.",
  ],
  "project.needsTwoCensuses": ({ method }: { method: string }) => [
    `The method ${method} needs two censuses.`,
    "Add the one before with --mesh, or use --method blend with boundaries and a municipal table.",
  ],
  "project.lastTwoCensuses": ({ years }: { years: Items }) =>
    `Only the last two censuses are used: ${years.join(" and ")}.`,
  "project.tooFar": ({ year, baseYear, most }: { year: number; baseYear: number; most: number }) => [
    `${year} is past the limit of ${most} years after the census of ${baseYear}.`,
    "Give an earlier year.",
  ],
  "project.notAhead": ({ year, baseYear }: { year: number; baseYear: number }) => [
    `The census of ${baseYear} cannot be projected to ${year}.`,
    `Give ${baseYear + 5} or any other year after the census.`,
  ],
  "project.yearOutside": ({ year, baseYear, last }: { year: number; baseYear: number; last: number }) => [
    `--years has ${year}, which is not a year of this projection.`,
    `Choose from ${baseYear} to ${last}.`,
  ],
  "project.notRaked":
    "Without --boundaries the cells are not raked to municipal totals, and may drift far in the long run.",
  "project.noneRaked": ({ year }: { year: number }) => [
    "The mesh holds only part of each municipality, so none can be raked.",
    `Add a municipal table of ${year}, or the mesh files around these.`,
  ],
  "project.partNotRaked": ({ zones, year, followsZones }: { zones: Items; year: number; followsZones: boolean }) =>
    `The mesh holds only part of ${some(zones)}. Without their totals of ${year}, ${followsZones ? "they follow the other municipalities' cohort ratios" : "they are not raked"}.`,
  "project.partRaked": ({ zones }: { zones: Items }) =>
    `The mesh holds only part of ${some(zones)}. Each is raked to that part of its totals.`,
  "project.totalsNotMet": ({ year, gaps }: { year: number; gaps: readonly { zone: string; people: number }[] }) =>
    `Raking cannot meet every total of ${year}. The most people off in one sex and class: ${some(
      gaps.map(({ zone, people }) => `${zone} (${grouped(people, 3)})`),
      6,
    )}.`,
  "project.unbounded": ({ year }: { year: number }) => [
    `Unraked cells grow past all bounds by ${year}.`,
    "Add boundaries and municipal tables, or project less far.",
  ],
  "project.absurdCells": ({
    year,
    method,
    count,
    cells,
  }: {
    year: number;
    method: string;
    count: number;
    cells: readonly { mesh: string; from: number; to: number }[];
  }) =>
    `By ${year}, growth is past belief in ${counted(count, "cell")}: ${some(cells.map(({ mesh, from, to }) => `${mesh} from ${grouped(from)} people to ${grouped(to)}`))}. ${method === "blend" ? "Check the municipal totals of those places" : "Use --method blend, which damps past growth"}, or project less far.`,
  "stage.reading": "reading",
  "stage.overlaying": "overlaying boundaries",
  "stage.completing": "completing the censuses",
  "stage.projecting": "projecting",
  "project.noMesh": ["No census mesh is given.", "Add --mesh YEAR=PATH, or --towns to start from a table of towns."],
  "project.scenariosNeedBoundaries": [
    "Scenarios are assumptions about municipalities, and there are none.",
    "Add --boundaries.",
  ],
  "households.lacking": ({ cells, people }: { cells: number; people: number }) =>
    `The census has no households for ${counted(cells, "cell")} with ${grouped(people)} people, so they are estimated from their ages.`,
  "households.tableWithoutCensus": [
    "This table of households has nothing to hold: the census mesh has no households.",
    "Add the census's broad table (such as T001141) to --mesh, or leave this table out.",
  ],
} satisfies Catalogue;
