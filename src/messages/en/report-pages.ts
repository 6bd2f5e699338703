import { grouped } from "../../numbers.js";
import type { Catalogue, Items } from "../entry.js";
import { counted, some } from "./phrases.js";

type Year = { year: number };
type Start = Year & { size: string; method: string };
type Ends = { from: number; to: number };
type Won = { customers: number; fromRivals: number; fromOwn: number; year: number };

const MAPS: Readonly<Record<string, string>> = {
  density: "Density in",
  change: "Change in population by",
  net: "People gained or lost by",
  empty: "Chance that nobody is left in",
};

/** The words on the pages of the two reports. */
export const REPORT_PAGES = {
  "report.year": ({ year }: Year) => `${year}`,
  "report.names": ({ names }: { names: Items }) => some(names, 3),
  "report.subtitle": ({ years, size, scenario }: { years: Items; size: string; scenario?: string }) =>
    `${years.join(" to ")} · projected by ${size} cell${scenario ? ` · scenario: ${scenario}` : ""}`,
  "report.sea": "Sea, or not projected",
  "report.ageing": "Share aged 65+",
  "report.ageingHead": "65+",
  "report.change": "Change",
  "report.changeSince": ({ year }: Year) => `Change since ${year}`,
  "report.was": ({ year, value }: Year & { value: string }) => `${value} in ${year}`,
  "report.range": ({ range }: { range: string }) => `(${range})`,
  "report.rangeHead": "80% interval",
  "report.perHectare": "Per ha",
  "report.peopleByYear": "Population by year",
  "report.byYear": "Figures by year",
  "report.smallFigures": "80% intervals in small type",
  "report.pyramid": ({ year }: Year) => `Ages in ${year}`,
  "report.outlineOf": ({ year }: Year) => `outline: ${year}`,
  "report.ageShares": "Shares by age, %",
  "report.placeInYear": ({ place, year }: Year & { place: string }) => `${place}, ${year}`,

  "report.basis": "About these figures",
  "report.basis.head": "Basis.",
  "report.basis.mesh": ({ year, size, method }: Start) =>
    `The people of each ${size} mesh cell in ${year} are carried forward five years at a time, by sex and age (method: ${method}).`,
  "report.basis.towns": ({ year, size, method }: Start) =>
    `The people of each town in ${year} are spread over ${size} cells, and carried forward five years at a time, by sex and age (method: ${method}).`,
  "report.basis.tables": ({ tables }: { tables: Items }) =>
    `Municipal totals follow ${some(tables, 3)} for the years given there, and are projected for the others.`,
  "report.basis.noTables": "No municipal table was given, so the totals are projected from these counts alone.",
  "report.basis.trend": "The trend assumes that past change goes on: it knows nothing of planned housing or closures.",
  "report.basis.developments": ({ developments }: { developments: Items }) =>
    `Past change is assumed to go on, apart from the developments in ${some(developments, 3)}.`,
  "report.counting.head": "Counting.",
  "report.counting.areas": "A municipality has only its own people of a cell on its border.",
  "report.counting.districts": "A cell that lies in several districts is divided among them.",
  "report.counting.partial": ({ names }: { names: Items }) =>
    `The projection covers only part of ${some(names, 5)}, and only that part is counted.`,
  "report.counting.sites":
    "These are residents, not workers or visitors. A cell on the edge of a catchment counts by the share of its land that is inside. Distances are straight lines.",
  "report.counting.huff":
    "People drawn are those of the catchment whom the Huff model sends to the store, by its size and distance. They are not a sales forecast.",
  "report.trust.head": "How far to trust them.",
  "report.trust.interval":
    "This is a projection, not a count. The true figure should fall within the 80% interval about four times in five, but the further ahead, the less that has been tested.",
  "report.trust.width": ({ year, least, most }: Year & { least: number; most: number }) =>
    `In ${year} the interval is ±${least === most ? most : `${least}% to ±${most}`}%.`,
  "report.trust.small": "Small places and single age groups are less certain, so read the maps for their pattern.",
  "report.trust.modelled": "Five-year ages are modelled from the census's broader bands.",
  "report.trust.imputed": ({ percent, several }: { percent: number; several: boolean }) =>
    `${several ? "Up to " : ""}${grouped(percent)}% of the people live in cells whose ages the census suppressed, and those ages were filled in.`,
  "report.warnings.head": "Take care.",
  "report.earlierWarnings": ({ count }: { count: number }) =>
    `${counted(count, "warning")} from making the projection (not printed)`,

  "report.sites.title": "Catchment report",
  "report.sites.count": ({ sites, rivals }: { sites: number; rivals: number }) =>
    `${counted(sites, "site")}${rivals > 0 ? `, ${counted(rivals, "rival")}` : ""}`,
  "report.sites.comparison": "The sites compared",
  "report.sites.catchment": "Catchment",
  "report.sites.circle": ({ radius }: { radius: string }) => `Within ${radius}`,
  "report.sites.ring": ({ inner, outer }: { inner: string; outer: string }) => `${inner} to ${outer}`,
  "report.sites.area": "Whole area",
  "report.sites.union": "All catchments together",
  "report.sites.union_own": "Own stores together",
  "report.sites.union_own_and_candidates": "Own stores and candidates together",
  "report.sites.union_rivals": "Rivals together",
  "report.sites.best": ({ rank }: { rank: number }) => `Best place ${rank}`,
  "report.sites.within": ({ name, within }: { name: string; within: string }) => `${name}, in ${within}`,
  "report.sites.sized": ({ size }: { size: number }) => `size ${grouped(size, size < 10 ? 1 : 0)}`,
  "report.sites.land": ({ reach, km }: { reach: string; km: number }) => `${reach}: ${grouped(km, 2)} km² of land`,
  "report.sites.peopleOf": ({ reach }: { reach: string }) => `${reach}: people`,
  "report.sites.huff_total": "People drawn",
  "report.sites.covered_pct": "Share covered",
  "report.sites.customers": "Would win",
  "report.sites.rivals": "Rivals",
  "report.sites.noRivals": "No site was marked as a rival.",
  "report.sites.rivalCounts": ({ counts }: { counts: readonly { reach: string; count: number }[] }) =>
    counts.map(({ reach, count }) => `${reach}: ${grouped(count)}`).join(" · "),
  "report.sites.nearest": "Nearest",
  "report.sites.distance": "Distance",
  "report.sites.size": "Size",
  "report.sites.wins": ({ customers, fromRivals, fromOwn, year }: Won) =>
    `Opened alone, it would win ${counted(customers, "customer")} in ${year}: ${grouped(fromRivals)} from rivals, and ${grouped(fromOwn)} from own stores.`,
  "report.sites.shared": ({ reach, year, people }: Year & { reach: string; people: number }) =>
    `${reach}: ${grouped(people)} of the people of ${year} are in another site's catchment too.`,
  "report.sites.outside": ({ reach, percent }: { reach: string; percent: number }) =>
    `${reach}: ${grouped(percent)}% is sea, or land whose people were not projected.`,
  "report.sites.located": ({ name, metres }: { name: string; metres: number }) =>
    `The site was placed by its address, at ${name}, and may lie about ${grouped(metres)} m from there.`,

  "report.area.title": ({ name }: { name: string }) => `${name}: population outlook`,
  "report.area.people": (it: Ends & { firstYear: number; lastYear: number; percent: number }) =>
    `The population is projected to ${it.to < it.from ? "fall" : "rise"} by ${grouped(Math.abs(it.percent), 1)}%, from ${grouped(it.from)} in ${it.firstYear} to ${grouped(it.to)} in ${it.lastYear}.`,
  "report.area.ageing": ({ from, to }: Ends) =>
    `The share aged 65 and over goes from ${grouped(from, 1)}% to ${grouped(to, 1)}%.`,
  "report.area.against": ({ name }: { name: string }) => `difference from ${name}`,
  "report.area.ages": "Ages",
  "report.area.agesAndHouseholds": "Ages and households",
  "report.area.byAge": "People by age",
  "report.area.change": "Change",
  "report.area.changeAndEmpty": "Change, and the cells that may empty",
  "report.mapOf": ({ measure, year }: Year & { measure: string }) => `${MAPS[measure]} ${year}`,
  "report.area.ageingNote": "In a cell of few people, one household can change the share a great deal.",
  "report.area.byDensity": "People by the density of their cell",
  "report.area.byDensitySmall": "in small type: share of the people · cells",
  "report.area.densityClass": ({ from, to }: { from: number; to?: number }) =>
    `${to === undefined ? `${from} or more` : from === 0 ? `Under ${to}` : `${from} to under ${to}`} per ha`,
  "report.area.densityNote":
    "Density is over the whole cell, with its hills and water. City plans take 40 people a hectare as the least for a built-up area.",
  "report.area.emptying": "Cells that may empty",
  "report.area.ofSettled": ({ year, cells }: Year & { cells: number }) => `of ${grouped(cells)} inhabited in ${year}`,
  "report.area.expectedEmpty": "Expected to be empty (the sum of the chances)",
  "report.area.likelyEmpty": ({ percent }: { percent: number }) => `With a chance of ${percent}% or more`,
  "report.area.peopleThere": ({ year }: Year) => `People in those in ${year}`,
  "report.area.by.districts": "By district",
  "report.area.by.municipalities": "By municipality",
  "report.area.by.squares": "By mesh square",
  "report.area.head.districts": "District",
  "report.area.head.municipalities": "Municipality",
  "report.area.head.squares": "Mesh code",
  "report.area.whole": "Whole area",
  "report.area.locator": "Where each row of the table lies",
  "report.area.rest": ({ year, people }: Year & { people: number }) =>
    `In ${year}, ${counted(people, "person", "people")} of the whole area lived in none of these.`,
  "report.area.beyond": ({ year, people }: Year & { people: number }) =>
    `These reach beyond the area, and in ${year} held ${counted(people, "person", "people")} more than it.`,
  "report.area.note.districts":
    "A cell that lies in several districts is divided among them. Density is over a district's whole area.",
  "report.area.note.municipalities": "Density is over a municipality's whole area.",
  "report.area.note.squares": ({ size }: { size: string }) =>
    `No outlines of districts were given, so the area's own people are shown by standard ${size} square.`,
} satisfies Catalogue;
