import { grouped } from "../../numbers.js";
import { type Catalogue, quote } from "../entry.js";
import { counted, some } from "./phrases.js";

type Position = { what: string; lat: number; lon: number };
type Count = { count: number };
type Labels = { labels: readonly string[] };
type Lost = { lost: readonly string[] };

const lines = (items: readonly string[]): string =>
  [...items.slice(0, 20), ...(items.length > 20 ? [`and ${items.length - 20} more`] : [])]
    .map((item) => `\n  ${item}`)
    .join("");

export const PLACES = {
  "places.site": ({ name }: { name: string }) => `The site ${quote(name)}`,
  "places.raster": "This raster",
  "places.feature": ({ number, name }: { number: number; name: string }) =>
    `Feature ${number}${name && ` (${quote(name)})`}`,
  "places.swapped": ({ what, lat, lon }: Position) => [
    `${what} has latitude ${lat} and longitude ${lon}: the two are swapped.`,
    "Exchange them. In Japan latitude is 20 to 46, and GeoJSON puts longitude first.",
  ],
  "places.inMetres": ({ what, lat, lon }: Position) => [
    `${what} has latitude ${lat} and longitude ${lon}, which look like metres.`,
    "Convert it to degrees (EPSG:6668 or EPSG:4326).",
  ],
  "places.outsideJapan": ({ what, lat, lon }: Position) => [
    `${what} has latitude ${lat} and longitude ${lon}, outside Japan.`,
    "Check its coordinates.",
  ],
  "places.notAPlace": ({ text }: { text: string }) => [
    `${quote(text)} is not a place.`,
    "Write LAT,LON, as in 34.3978,132.4753.",
  ],
  "places.notADistance": ({ text }: { text: string }) => [
    `${quote(text)} is not a distance, or can be read in two ways.`,
    "Write it as 500m or 12.5km, with a unit on each and no thousands mark.",
  ],
  "places.notABand": ({ text }: { text: string }) => [`${quote(text)} is not an age band.`, "Write it as 0-14 or 65+."],
  "places.repeatedNames": ({ names }: { names: readonly string[] }) =>
    `More than one place is called ${some(names.map(quote))}. The later ones are numbered.`,
  "places.notRival": ({ text, name }: { text: string; name: string }) => [
    `${quote(text)} does not say whether ${quote(name)} is a rival.`,
    "Write 1 for a rival, and 0 or nothing for a store of your own.",
  ],
  "places.notCandidate": ({ text, name }: { text: string; name: string }) => [
    `${quote(text)} does not say whether ${quote(name)} is a candidate.`,
    "Write 1 for a candidate, and 0 or nothing for a store that is open.",
  ],
  "places.noSites": ["This table has no sites.", "Add a row for each."],
  "places.nowhere": ({ name }: { name: string }) => [
    `The site ${quote(name)} has no coordinates and no address.`,
    "Fill them in, or remove the row.",
  ],
  "places.notAPoint": ({ name }: { name: string }) => [
    `The WKT of ${quote(name)} is not a point.`,
    "Write it as POINT (132.4753 34.3978), or give polygons with --areas.",
  ],
  "places.noPoints": ["This file has no points, only polygons or long lines.", "Give polygons with --areas."],
  "places.notPoints": ({ count }: Count) =>
    `Polygons and long lines are no sites, and are left out (${grouped(count)}).`,
  "places.shortLines": ({ count }: Count) =>
    `Short lines, such as a station's platform, are taken as a site at their middle (${grouped(count)}).`,
  "places.noPolygons": ["This file has no polygons.", "Give points with --sites."],
  "places.notPolygons": ({ count }: Count) => `Points and lines are no areas, and are left out (${grouped(count)}).`,
  "places.unowned": ({ count }: Count) => `Polygons of no municipality are left out (${grouped(count)}).`,
  "places.noGroup": ({ what, field, filled }: { what: string; field: string; filled: readonly string[] }) => [
    `${what} has no ${quote(field)} to group it by.`,
    filled.length > 0 ? `Fill it in, or choose from ${some(filled.map(quote))}.` : "Fill it in.",
  ],
  "places.noGeometry": ({ what }: { what: string }) => [`${what} has no geometry.`, "Correct it, or leave it out."],
  "places.badGeometry": ({ what }: { what: string }) => [
    `${what} is neither one point nor a well-formed polygon.`,
    "Correct it, or leave it out.",
  ],
  "places.noArea": ({ what }: { what: string }) => [`${what} has no area.`, "Draw it again, or leave it out."],
  "places.mended.knot": ({ labels }: Labels) =>
    `An outline crosses itself, and was mended to hold all the ground that it goes round: ${some(labels, 5)}.`,
  "places.mended.rings": ({ labels }: Labels) =>
    `Some rings are not an outline and its holes, and were mended so that only a ring within another is a hole: ${some(labels, 5)}.`,
  "places.mended.overlap": ({ labels }: Labels) =>
    `Parts lie on each other, and were mended so that their ground counts once: ${some(labels, 5)}.`,
  "places.mended.group": ({ names }: { names: readonly string[] }) =>
    `The features of one area overlap, and were mended so that their ground counts once: ${some(names.map(quote), 5)}.`,
  "places.noFeatures": ["This file has no features.", "Export the layer again."],
  "places.notJson": ["This is not valid JSON.", "Export it as GeoJSON again."],
  "places.damaged": ({ format }: { format: string }) => [
    `This cannot be read as a ${format}: it is damaged or cut off.`,
    "Download or export it again.",
  ],
  "places.noDbf": [
    "This Shapefile has no .dbf beside it.",
    "Keep all of its files together, in one folder or one zip.",
  ],
  "places.onlyLink": ["This KML holds only a link to a map on the web.", "Export it again without the network link."],
  "places.view": "This layer is a view, and is not read. Export it as a table.",
  "places.tooManyFeatures": ({ limit }: { limit: number }) => [
    `This layer has more than the limit of ${grouped(limit)} features.`,
    "Cut it to the region that you need.",
  ],
  "places.rasterBands": ({ bands }: { bands: number }) => [
    `This GeoTIFF has ${bands} bands, as a picture has, and a map of classes has one.`,
    "Give the raster of the classes or depths themselves, or their polygons.",
  ],
  "places.rasterTooLarge": ({ limit }: { limit: number }) => [
    `This raster has more than the limit of ${grouped(limit)} pixels, or too many in one block.`,
    "Cut it to the region that you need, and save it in tiles.",
  ],
  "places.rasterTooFine": ({ limit }: { limit: number }) => [
    `The outlines of this raster's classes have more than the limit of ${grouped(limit)} corners.`,
    "Cut it to the region that you need, or make its pixels larger.",
  ],
  "places.rasterClasses": ({ limit }: { limit: number }) => [
    `This raster has more than ${limit} values or classes.`,
    "Say where the classes part, as in --breaks 0.5,3,5.",
  ],
  "places.rasterEmpty": ["No pixel of this raster is in any class.", "Check the file, and --breaks if you gave it."],
  "places.rasterNowhere": [
    "This TIFF does not say where it lies, or its coordinate system has no EPSG code.",
    "Export it as a GeoTIFF in EPSG:6668.",
  ],
  "places.noGazetteer": ({ name }: { name: string }) => [
    `The site ${quote(name)} has an address and no coordinates.`,
    "Add --gazetteer FILE. meshpop download --with gazetteer fetches one.",
  ],
  "places.emptyGazetteer": ["This gazetteer has no town with a point.", "Download it again."],
  "places.addressLost": ({
    line,
    name,
    address,
    choices,
  }: {
    line: number;
    name: string;
    address: string;
    choices: readonly string[];
  }) =>
    `line ${line}, ${quote(name)}: ${quote(address)} ${choices.length > 0 ? `may be any of ${some(choices, 4)}` : "names no municipality of the gazetteer"}`,
  "places.notLocated": ({ lost }: Lost) =>
    `${counted(lost.length, "site")} could not be located, and ${lost.length > 1 ? "are" : "is"} left out. Write each address from its prefecture on, or give its coordinates.${lines(lost)}`,
  "places.noneLocated": ({ lost }: Lost) => [
    `No address could be located:${lines(lost)}\n`,
    "Write each from its prefecture on, or give its coordinates.",
  ],
  "places.found.sites": ({ count, addresses }: Count & { addresses: number }) =>
    counted(count, "point") +
    (addresses > 0 ? `, of which ${grouped(addresses)} by address, for which --gazetteer is needed` : ""),
  "places.found.polygons": ({ count }: Count) => `no municipal codes, so for catchment only; ${counted(count, "area")}`,
  "places.found.classes": ({ count }: Count) => `${counted(count, "class", "classes")}, for catchment --areas`,
  "places.found.gazetteer": ({ count, municipalities }: Count & { municipalities: number }) =>
    `${counted(count, "town")} in ${counted(municipalities, "municipality", "municipalities")}, for catchment --gazetteer`,
} satisfies Catalogue;
