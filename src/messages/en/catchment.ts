import { grouped } from "../../numbers.js";
import type { Catalogue } from "../entry.js";
import { CATCHMENT_FAULTS } from "./catchment-faults.js";
import { counted } from "./phrases.js";

const COLUMNS = new Map(
  Object.entries({
    radius_m: "radius",
    total: "people",
    interval: "80% interval",
    change_pct: "change",
    covered_pct: "covered",
    per_ha: "per ha",
    huff_total: "Huff",
    outside_pct: "outside",
    other: "overlaps",
    lat_lon: "at",
    nearest_store_m: "nearest store (m)",
  }),
);

type Best = { year: number; scenario: string; who: string; size: number; spacing: number; hasRivals: boolean };

export const CATCHMENT = {
  "help.catchment": "Count who will live around sites or in polygons, and where a store would win most",
  "help.catchment.at": "A site",
  "help.catchment.sites": "Sites: CSV or Excel with lat and lon or an address, or a layer of points",
  "help.catchment.gazetteer": "The towns and their points, by which addresses are located",
  "help.catchment.radius": "The circles around each site that has no radius of its own (default 1km)",
  "help.catchment.rings": "Leave out of each circle the next smaller one",
  "help.catchment.areas": "Polygons (GeoJSON, Shapefile, GeoPackage, KML, WKT), or a GeoTIFF of classes",
  "help.catchment.groupBy": "Name the areas by this attribute, and join those that share it",
  "help.catchment.breaks": "Where a GeoTIFF's classes part (default: each value is a class)",
  "help.catchment.union": "Count all the circles and polygons as one, and everyone once",
  "help.catchment.within": "Count within this municipality or file of polygons, and give the part covered",
  "help.catchment.skipOutside": "Leave out sites and areas that lie outside the result",
  "help.catchment.years": "The years to count (default: all)",
  "help.catchment.bands": "Your own age bands (default: five-year classes)",
  "help.catchment.huff": "Share people among own and rival stores by size and distance",
  "help.catchment.decay": "The Huff model's power of distance (default 2)",
  "help.catchment.reach": "How far a store pulls in the Huff model (default 10km)",
  "help.catchment.candidates": "Sites where a store might open",
  "help.catchment.customers": "Whom a new store is to win: 65+, f20-39, households… (default: everyone)",
  "help.catchment.best": "Rank this many places for a new store, for the last of --years",
  "help.catchment.spacing": "The least distance between the best places (default 2km)",
  "help.catchment.size": "The new store's size (default: the median of your own)",
  "help.catchment.out": "Write .csv, .xlsx, .json, .geojson, or a report as .html",
  "help.catchment.overlaps": "Write the pairs that overlap, as .csv or .xlsx",
  "help.catchment.openings": "Write what each candidate wins, as .csv or .xlsx",
  "help.catchment.impacts": "Write each store's customers before and after, as .csv or .xlsx",
  "help.catchment.surface": "Write what a new store would win in each cell, as a layer",
  "catchment.stage.reading": "reading",
  "catchment.stage.counting": "counting",
  "catchment.stage.writing": "writing",
  "catchment.sheet": ({ name }: { name: string }) => name,
  "catchment.heading": ({ column }: { column: string }) => column,
  "catchment.column": ({ column }: { column: string }) =>
    COLUMNS.get(column) ?? column.replace(/^covered_pct_(\d+)_plus/, "of $1+").replaceAll("_", " "),
  "catchment.range": ({ low, high }: { low: string; high: string }) => `${low} to ${high}`,
  "catchment.locatedBy": ({ by }: { by: string }) => by,
  "catchment.peopleIn": ({ year }: { year: number }) => `people in ${year}`,
  "catchment.morePairs": ({ pairs }: { pairs: number }) => `--overlaps FILE lists all ${grouped(pairs)} pairs.`,
  "catchment.moreImpacts": "--impacts FILE lists every store.",
  "catchment.closing": ({
    catchments,
    overlapping,
    years,
    baseYear,
  }: {
    catchments: number;
    overlapping: number;
    years: readonly number[];
    baseYear: number;
  }) =>
    `${counted(catchments, "catchment")} for ${years.length > 1 ? `${years[0]} to ${years.at(-1)}` : years[0]}` +
    `${overlapping > 0 ? `, of which ${grouped(overlapping)} share people with another` : ""}. Change is from ${baseYear}.`,
  "catchment.who": ({ ages, sex }: { ages: string; sex?: number }) =>
    `${["men", "women"][sex ?? -1] ?? "people"} ${ages ? `aged ${ages}` : "of all ages"}`,
  "catchment.note.basis": ({ baseYear }: { baseYear: number }) => `Change is from ${baseYear}. Intervals are 80%.`,
  "catchment.note.modelled": ({
    bands,
    baseYear,
    publishedAges,
  }: {
    bands: readonly string[];
    baseYear: number;
    publishedAges: readonly number[];
  }) =>
    `${bands.length > 0 ? `The ages ${bands.join(", ")}` : "The five-year ages"} are modelled: ` +
    `the census of ${baseYear} has only bands that start at ${publishedAges.join(", ")}.`,
  "catchment.note.noBoundaries": "The result has no boundaries, so a cell counts by its plain area, sea included.",
  "catchment.note.difference": "Each number is the scenario's less the trend's.",
  "catchment.note.polygons": "A store with a polygon pulls only the people in it, by the straight line.",
  "catchment.note.minutes": "A store pulls only the people in its polygons, and distance is their minutes.",
  "catchment.note.openings": ({ who }: { who: string }) =>
    `The candidates' customers are ${who}, wherever they live. They come from the Huff model, which knows only size and distance.`,
  "catchment.note.best": ({ year, scenario, who, size, spacing, hasRivals }: Best) =>
    `The places are ranked by the ${who} that a store of size ${grouped(size, size < 10 ? 1 : 0)} would win in ${year}` +
    `${scenario === "trend" ? "" : ` under ${scenario}`}${hasRivals ? ", less those from your own stores" : ""}. ` +
    `Each is judged alone, and they are at least ${grouped(spacing)} m apart.`,
  ...CATCHMENT_FAULTS,
} satisfies Catalogue;
