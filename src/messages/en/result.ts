import { grouped } from "../../numbers.js";
import { type Catalogue, type Items, quote } from "../entry.js";
import { some } from "./phrases.js";

export const RESULT = {
  "help.output.years": "The years to write, any in the range (default: every fifth)",
  "help.output.ages": "The ages to write (default five, or broad for .pmtiles)",
  "help.output.bbox": "Write only what overlaps this box, in degrees",
  "help.output.area": "Write only these municipalities or prefectures, by code or name",
  "help.output.by": "Add up to 250m, 500m, 1km, 2km, 5km, 10km, 80km, municipality or town",
  "help.output.columns": "Whose column names to use (default meshpop)",
  "help.output.out": "Write .meshpop, .csv, .xlsx, .geojson, .geojsonl, .fgb, .gpkg, .parquet, .pmtiles or .tif",
  "help.output.style": "Write a QGIS style (.qml) beside each map, and a web page beside a .pmtiles",
  "help.export": "Write a stored result as a table or a map",
  "help.export.out": "Write .csv, .xlsx, .geojson, .geojsonl, .fgb, .gpkg, .parquet, .pmtiles, .tif or .png",
  "result.noYear": ({ year, spans }: { year: number; spans: Items }) => [
    `This result has no year ${year}.`,
    `Choose from ${spans.join(", ")}.`,
  ],
  "result.noScenario": ({ name, known }: { name: string; known: Items }) => [
    `This result has no scenario ${quote(name)}.`,
    known.length > 1 ? `Choose from ${some(known)}.` : "It holds only the trend. Project again with --scenarios.",
  ],
  "result.noQuantity": ({ name, known }: { name: string; known: Items }) => [
    `This result has no ${quote(name)}.`,
    `Choose from ${some(known)}.`,
  ],
  "result.noHouseholds": [
    "This result has no households.",
    "Project again with the census mesh table 人口及び世帯 of the base year in --mesh. meshpop download fetches it.",
  ],
  "output.tooManyRows": ({ rows }: { rows: number }) => [
    `${grouped(rows)} rows are more than an Excel sheet holds.`,
    "Write a .csv file.",
  ],
  "help.output.scenario": "The scenarios to give (default: all; the unchanged one is trend)",
  "help.output.difference": "Give each scenario's difference from the trend",
  "result.nothingToCompare": ({ known }: { known: Items }) => [
    "--difference needs a scenario other than the trend.",
    known.length > 0 ? `Choose from ${some(known)}.` : "Project with --scenarios.",
  ],
  "help.output.bands": "Write these ages, in place of --ages",
  "help.output.sexes": "Men and women apart (default), together, or both (default with --bands)",
  "help.output.shares": "Add each band's percentage, or those of 0-14, 15-64, 65+ and 75+",
  "help.output.change": "Add the change since the first year, in numbers and per cent",
  "help.output.quantity": "What to count (default: all that the result has)",
  "help.output.clip": "In border cells, count only the people of --area",
  "bands.repeated": ({ band }: { band: string }) => [`The band ${band} is given twice.`, "Give it once."],
  "bands.splitsClass": ({ band, split, whole }: { band: string; split: string; whole: string }) => [
    `The band ${quote(band)} splits the class ${split}.`,
    `Use whole five-year classes, such as ${whole}.`,
  ],
  "export.features": ({
    by,
    features,
    years,
  }: {
    by: "cell" | "municipality" | "town";
    features: number;
    years: Items;
  }) =>
    `${{ cell: "Cells", municipality: "Municipalities", town: "Towns" }[by]}: ${grouped(features)}. Years: ${years.join(", ")}.`,
  "export.scenarios": ({ scenarios, difference }: { scenarios: Items; difference: boolean }) =>
    `${difference ? "Differences from the trend" : "Scenarios"}: ${scenarios.join(", ")}.`,
  "output.writing": "writing",
  "output.storing": "storing",
  "output.nothingToWrite": ["There is nothing to write.", "Add --out FILE."],
  "output.notForStored": ({ name }: { name: string }) => [
    `--${name} does not apply to a .meshpop file, which only --years and --area narrow.`,
    "Leave it out here, and give it to meshpop export.",
  ],
  "output.notForMlit": ({ name }: { name: string }) => [
    `--${name} does not apply to MLIT's columns, which are fixed.`,
    "Leave out either it or --columns mlit.",
  ],
  "output.bandsAndAges": ["--bands takes the place of --ages.", "Give only one of them."],
  "output.clipWithoutArea": ["--clip needs an area to cut out.", "Add --area, with a municipality's code or name."],
  "output.onlyCells": ({ isRaster }: { isRaster: boolean }) => [
    `A ${isRaster ? "GeoTIFF" : "PMTiles file"} holds cells, not municipalities or towns.`,
    "Write .fgb, or leave out --by.",
  ],
  "output.tooManyColumns": ({ columns, most }: { columns: number; most: number }) => [
    `This would have ${grouped(columns)} columns, and its format holds ${grouped(most)}.`,
    "Narrow it with --years, --ages or --scenario.",
  ],
  "output.sheetTooLarge": ({ cells }: { cells: number }) => [
    `A sheet of ${grouped(cells)} values is too large for Excel to open.`,
    "Narrow it with --years, --ages or --area, or write a .csv file.",
  ],
  "output.badBox": ({ fault }: { fault: "count" | "metres" | "swapped" | "order" }) => [
    `--bbox ${{ count: "is not four numbers", metres: "looks like metres", swapped: "has its latitudes first", order: "has its sides out of order" }[fault]}.`,
    "Give west,south,east,north in degrees, such as 132.3,34.3,132.6,34.5.",
  ],
  "output.nothingInBox": ({ hasArea }: { hasArea: boolean }) => [
    `No cell of the result lies in this ${hasArea ? "--bbox and --area" : "--bbox"}.`,
    "Give west,south,east,north in degrees, around a place that the result covers.",
  ],
  "output.noMunicipalities": ({ isArea }: { isArea: boolean }) => [
    `${isArea ? "--area" : "--by municipality"} needs municipalities, and this result has none.`,
    "Project with --boundaries.",
  ],
  "output.noTowns": ["--by town needs the boundaries of towns, and this result has none.", "Add --town-boundaries."],
  "output.cellsTooLarge": ({ metres, by }: { metres: number; by: string }) => [
    `Cells of ${metres < 1000 ? `${metres} m` : "1 km"} cannot be added up to ${by}.`,
    "Choose a larger size.",
  ],
  "output.stylesClash": [
    "A GeoTIFF and a vector map need different styles, and both would have this name.",
    "Give the two maps different names.",
  ],
  "output.styleWithoutMap": ["--style needs a map.", "Add one, such as --out map.fgb."],
  "output.mlitAges": ({ classes }: { classes: number }) =>
    `This result's ages end at ${5 * (classes - 1)} and over, where MLIT's go on to 95. PT${classes} holds all of them, and there is no later class.`,
  "output.largeGeoJson": ({ path, megabytes }: { path: string; megabytes: number }) =>
    `${path} will take about ${grouped(megabytes)} MB, too much for most programs to open as GeoJSON. Write .fgb for QGIS or .parquet for analysis, or narrow it with --years, --ages, --area or --bbox.`,
  "stored.foreign": ({ isEmpty }: { isEmpty: boolean }) => [
    isEmpty ? "This file is empty." : "This is not a .meshpop file.",
    "Give a file that meshpop project --out NAME.meshpop wrote.",
  ],
  "stored.newer": ({ version, known }: { version: number; known: number }) => [
    `A newer meshpop wrote this file: its format is version ${version}, and this one reads up to ${known}.`,
    "Update meshpop.",
  ],
  "stored.damaged": ({ why }: { why: string }) => [
    `This result is damaged: ${why}.`,
    "Copy it again, or run meshpop project again.",
  ],
  "stored.cutOff": "it is cut off",
  "stored.headerChecksum": "its header fails its checksum",
  "stored.headerIncomplete": "its header is incomplete",
  "stored.noSection": ({ name }: { name: string }) => `it has no ${name}`,
  "stored.tooShort": ({ name }: { name: string }) => `${name} is too short`,
  "stored.checksum": ({ name }: { name: string }) => `${name} fails its checksum`,
  "result.notACell": ({ mesh, size }: { mesh: string; size: string }) => [
    `${quote(mesh)} is not the code of a ${size} cell.`,
    "Check its digits.",
  ],
  "style.people": "People",
  "style.households": "Households",
  "style.difference": "Difference from the trend",
  "style.change": ({ from, to }: { from: number; to: number }) => `Change from ${from} to ${to} (%)`,
  "style.ageing": "Aged 65 and over (%)",
  "style.perCell": ({ title, size }: { title: string; size: string }) => `${title} (per ${size} cell)`,
  "style.under": ({ value }: { value: string }) => `under ${value}`,
  "style.over": ({ value }: { value: string }) => `${value} and over`,
  "output.townBoundariesIdle": ["--town-boundaries is only for adding up to towns.", "Add --by town, or leave it out."],
} satisfies Catalogue;
