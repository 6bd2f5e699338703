import { distanceLabel } from "../../catchment/distances.js";
import { grouped } from "../../numbers.js";
import { type Catalogue, quote } from "../entry.js";
import { counted, some } from "./phrases.js";

type Names = { names: readonly string[] };
type Limit = { limit: number };
type Bounded = { metres: number; least: number; most: number };
type Outside = {
  name: string;
  circle?: { lat: number; lon: number; radius: number };
  others: readonly string[];
  anyInside: boolean;
};
type Reaching = {
  reaching: readonly { name: string; radius?: number; percent: number }[];
  hasBoundaries: boolean;
  hasPartial: boolean;
};

export const CATCHMENT_FAULTS = {
  "catchment.noPlace": ["No place is given.", "Add --at LAT,LON, --sites FILE or --areas FILE."],
  "catchment.radiusWithoutSites": [
    "--radius and --rings are for sites, and none is given.",
    "Leave them out, or add --sites.",
  ],
  "catchment.needs": ({ flag, needed }: { flag: string; needed: string }) => [
    `--${flag} does nothing without --${needed}.`,
    `Add --${needed}, or leave it out.`,
  ],
  "catchment.needsCandidates": ({ flag }: { flag: string }) => [
    `--${flag} is for candidates, and none is weighed here.`,
    "Mark them in a column called candidate or add --candidates FILE, without --union or --best.",
  ],
  "catchment.noPairs": ["With --union or --within no pairs are compared.", "Ask for --overlaps separately."],
  "catchment.unionAndHuff": ["A union has no store of its own for the Huff model.", "Ask for --union separately."],
  "catchment.bestAndAreas": [
    "The best places are found by straight lines, so polygons cannot take part.",
    "Leave out --areas. To say where a store may stand, use --within.",
  ],
  "catchment.badFormat": ({ extensions }: { extensions: readonly string[] }) => [
    "This output's format is not known.",
    `End its name with ${extensions.join(", ")}.`,
  ],
  "catchment.noRadius": ["The sites have no radius.", "Give one, such as 1km."],
  "catchment.badRadius": ({ metres, least, most }: Bounded) => [
    `A radius cannot be ${metres} m.`,
    `Give from ${least}m to ${most / 1000}km. A number without a unit is metres. Leave out thousands marks, as in 1000m.`,
  ],
  "catchment.badReach": ({ metres, least, most }: Bounded) => [
    `The reach cannot be ${metres} m.`,
    `Give from the largest radius, ${least}m, to ${most / 1000}km.`,
  ],
  "catchment.badDecay": ({ decay, most }: { decay: number; most: number }) => [
    `The decay cannot be ${decay}.`,
    `Give from 0 to ${most}; 1 to 3 is usual.`,
  ],
  "catchment.badSize": ({ name }: { name: string }) => [
    `The size of ${quote(name)} is not a number above zero.`,
    "Give every store its floor area, or another measure of its pull, in plain digits such as 2400.",
  ],
  "catchment.noSizes": "The sites have no size, so the Huff model takes them all as equal.",
  "catchment.badBest": ({ count, most }: { count: number; most: number }) => [
    `${count} places cannot be ranked.`,
    `Give --best from 1 to ${grouped(most)}.`,
  ],
  "catchment.badSpacing": ({ metres, most }: Omit<Bounded, "least">) => [
    `The spacing cannot be ${metres} m.`,
    `Give up to ${most / 1000}km.`,
  ],
  "catchment.badNewSize": ({ size }: { size: number }) => [
    `The new store's size cannot be ${size}.`,
    "Give a number above zero, in the unit of the other stores.",
  ],
  "catchment.badCustomers": ({ text, known }: { text: string; known: readonly string[] }) => [
    `${quote(text)} does not say who the customers are.`,
    `Write ages as 65+ or f20-39${known.length > 0 ? `, or choose from ${some(known)}` : ""}.`,
  ],
  "catchment.noRivals":
    "No store is marked as a rival, so the places are ranked by all that they would win, from any of the stores.",
  "catchment.nothingToWin": [
    "There is no place where a new store would win anyone.",
    "Widen --within, --reach or --customers.",
  ],
  "catchment.fewerPlaces": ({ found, count }: { found: number; count: number }) =>
    `There is room for only ${found} of the ${count} places. A smaller --spacing gives more.`,
  "catchment.surfaceTooLarge": [
    "There are too many cells to try a store in each, with so long a reach.",
    "Narrow it with --within, or shorten --reach.",
  ],
  "catchment.tooManyCandidates": ({ limit }: Limit) => [
    `There are more than the limit of ${grouped(limit)} candidates.`,
    "Give fewer at a time, or let --best try every cell.",
  ],
  "catchment.tooManyCells": ({ limit }: Limit) => [
    `Together these catchments hold more than the limit of ${grouped(limit)} cells.`,
    "Give fewer sites at a time, or smaller radii.",
  ],
  "catchment.tooManyPairs": ({ limit }: Limit) => [
    `More than ${grouped(limit)} pairs overlap, which is the limit here.`,
    "Give fewer sites, radii or years. A .csv file holds more than a workbook.",
  ],
  "catchment.workbookTooLarge": ({ cells, limit }: Limit & { cells: number }) => [
    `This workbook would have ${grouped(cells)} cells, and the limit is ${grouped(limit)}.`,
    "Write a .csv file, which Excel opens too, or narrow it with --years or --bands.",
  ],
  "catchment.sheetLeftOut": ({ sheet }: { sheet: string }) =>
    `The workbook has no room for the sheet of ${sheet}. --${sheet} FILE.csv writes it by itself.`,
  "catchment.huffOnRaster": [
    "A raster's classes belong to no store, so the Huff model cannot use them.",
    "Ask about the raster separately.",
  ],
  "catchment.whoseTrip": ({ name, stores }: { name: string; stores: readonly string[] }) => [
    `The Huff model cannot tell whose drive time ${quote(name)} is: ${stores.length > 0 ? `it holds ${some(stores.map(quote), 4)}` : "it holds no site"}.`,
    "Give the polygon an attribute called store, with the name of its site.",
  ],
  "catchment.storesInMiddle": ({ names }: Names) =>
    `These stores have no point, so each is taken to stand in the middle of its polygon: ${some(names.map(quote), 5)}. --sites gives their own.`,
  "catchment.noneWithin": ({ names }: Names) => [
    `No site or polygon reaches into ${some(names)}.`,
    "Check the places, and --within.",
  ],
  "catchment.leftOut": ({ names }: Names) =>
    `These lie outside the result, and are left out: ${some(names.map(quote))}.`,
  "catchment.outside": ({ name, circle, others, anyInside }: Outside) => [
    (circle
      ? `The site ${quote(name)} (latitude ${circle.lat}, longitude ${circle.lon}) lies outside the result: no land within ${distanceLabel(circle.radius)} of it was projected.`
      : `The area ${quote(name)} lies outside the result: no land in it was projected.`) +
      (others.length > 0 ? ` Outside too: ${some(others.map(quote))}.` : ""),
    `Check the coordinates, ${anyInside ? "add --skip-outside, " : ""}or project a wider region.`,
  ],
  "catchment.reachesPast": ({ reaching, hasBoundaries, hasPartial }: Reaching) => {
    const labels = reaching.map(
      ({ name, radius, percent }) =>
        `${quote(name)}${radius ? ` at ${distanceLabel(radius)}` : ""} (${grouped(percent)}% of its area)`,
    );
    return [
      `${reaching.length > 1 ? `${grouped(reaching.length)} catchments reach` : "A catchment reaches"} past the projected area, where people may live: ${some(labels, 5)}.`,
      hasBoundaries
        ? "To count them, project the neighbouring municipalities too."
        : "To count them, give the mesh of the first-level squares there too.",
      ...(hasPartial
        ? ["In a municipality that the mesh holds only in part, all land without a cell counts as outside."]
        : []),
    ].join(" ");
  },
  "catchment.coarse": ({ sites }: { sites: readonly { site: string; place: string; metres: number }[] }) =>
    `The address is coarse for the radius at ${counted(sites.length, "site")}: ` +
    `${some(
      sites.map(({ site, place, metres }) => `${quote(site)} (${place}, about ${distanceLabel(metres)})`),
      5,
    )}. Give their coordinates for a closer count.`,
} satisfies Catalogue;
