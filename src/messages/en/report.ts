import { grouped } from "../../numbers.js";
import { type Catalogue, type Items, quote } from "../entry.js";
import { some } from "./phrases.js";
import { REPORT_PAGES } from "./report-pages.js";

export const REPORT = {
  ...REPORT_PAGES,
  "help.report": "Write a report on a municipality or a set of districts, to print on A4",
  "help.report.area": "Municipalities, cities or prefectures, by code or name (default: the whole result)",
  "help.report.townBoundaries": "Polygons of districts for the table. Without --area, the report is about them",
  "help.report.district": "Report on these towns or districts alone, by name or code",
  "help.report.scenario": "The scenario that the pages are of (default: trend)",
  "help.report.year": "The last year, which the maps show (default: the result's last)",
  "help.report.title": "A title of your own",
  "help.report.out": "An .html file to write",
  "help.picture.map": "What the colours of a .png stand for (default: population)",
  "help.picture.who": "Who a .png counts, such as 65+, f20-39 or households (default: everyone)",
  "help.picture.title": "Words to start the title of a .png, in place of the area's name",
  "help.picture.pixels": "The width and height of a .png (default: 1600x1200)",
  "report.tooManySites": ({ pages, most }: { pages: number; most: number }) => [
    `The report would have ${grouped(pages)} sites with a page each, and the most is ${grouped(most)}.`,
    "Split the sites into several files, mark the rivals in a rival column, or write .xlsx instead.",
  ],
  "report.noDifference": [
    "A report cannot be made with --difference.",
    "Leave it out: the report shows every scenario beside the trend.",
  ],
  "report.noDistricts": [
    "The result has no outlines of towns for --district to pick from.",
    "Give their polygons with --town-boundaries.",
  ],
  "report.districtsOutside": [
    "None of the districts lies in the area of the report.",
    "Check that --town-boundaries, --area and the result are of the same place.",
  ],
  "report.tooManyDistricts": ({ count, most }: { count: number; most: number }) => [
    `The table would have ${grouped(count)} districts, and the most is ${grouped(most)}.`,
    "Narrow it with --area, or write all of them with meshpop export --by town.",
  ],
  "report.unknownDistrict": ({ name, known }: { name: string; known: Items }) => [
    `There is no district called ${quote(name)} in the area of the report.`,
    known.length > 0 ? `Choose from ${some(known)}.` : "Check --area.",
  ],
  "report.ambiguousDistrict": ({ name, homes }: { name: string; homes: Items }) => [
    `Several municipalities have a district called ${quote(name)}: ${some(homes)}.`,
    "Say which with --area.",
  ],
  "report.districtsOverlap":
    "Some districts overlap. The people there are divided among them, so each has fewer than it would alone. Report on zones that lie within each other one at a time.",
  "report.badPixels": ({
    text,
    least,
    most,
    longest,
  }: {
    text: string;
    least: number;
    most: number;
    longest: number;
  }) => [
    `--pixels cannot be ${quote(text)}.`,
    `Write it like 1920x1080, with each side from ${least} to ${most}, and neither over ${longest} times the other.`,
  ],
  "report.longTitle": ({ most }: { most: number }) => [
    "--title is too long for a picture.",
    `Keep it to ${most} characters.`,
  ],
  "report.noMeasure": ({ measure, known }: { measure: string; known: Items }) => [
    `This result has nothing to draw a map of ${measure} from.`,
    `Choose --map from ${some(known)}. size needs households, difference a scenario, and empty a newly projected result.`,
  ],
  "report.takesNoGroup": ({ measure }: { measure: string }) => [
    `A map of ${measure} is about everyone.`,
    "Leave out --who.",
  ],
  "report.badWho": ({ text, known }: { text: string; known: Items }) => [
    `--who cannot be ${quote(text)}.`,
    `Give ages such as 65+ or f20-39, or one of ${some(known)}.`,
  ],
  "report.noPicture": ({ flag }: { flag: string }) => [
    `--${flag} is for a picture, and no --out is a .png.`,
    "Add one, such as --out map.png, or leave the flag out.",
  ],
  "report.oneMap": ({ heading }: { heading: string }) =>
    `A picture shows one year of one scenario. This one shows: ${heading}.`,
  "report.cellsOnly": "A picture shows the result's own cells, so --by does not change it.",
  "report.missingCharacters": ({ characters }: { characters: Items }) =>
    `The picture's typeface lacks ${some(characters)}, so 〓 stands in their place. --title gives the title other words.`,
} satisfies Catalogue;
