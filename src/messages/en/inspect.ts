import { grouped } from "../../numbers.js";
import { type Catalogue, type Items, quote } from "../entry.js";
import { counted, some } from "./phrases.js";

export const INSPECT = {
  "help.inspect": "Say what each file is and holds, and what will not fit together",
  "help.inspect.more": "More paths, as project takes them",
  "inspect.noPaths": ["No path is given.", "Name files, zips or folders to inspect."],
  "inspect.reading": "reading",
  "inspect.kind.mergers": "mergers",
  "inspect.kind.survival": "survival",
  "inspect.kind.migration": "migration",
  "inspect.kind.births": "births",
  "inspect.kind.estimate": "estimate",
  "inspect.kind.monthly": "monthly",
  "inspect.kind.developments": "developments",
  "inspect.kind.sites": "sites",
  "inspect.kind.polygons": "polygons",
  "inspect.kind.classes": "classes",
  "inspect.kind.gazetteer": "gazetteer",
  "inspect.kind.households": "households",
  "inspect.kind.broadAges": "broad ages",
  "inspect.kind.scenarios": "scenarios",
  "inspect.kind.towns": "towns",
  "inspect.kind.townLinks": "town links",
  "inspect.kind.indicators": "indicators",
  "inspect.kind.names": "names",
  "inspect.kind.projection": "projection",
  "inspect.kind.raster": "raster",
  "inspect.kind.settings": "settings",
  "inspect.kind.unknown": "unknown",
  "inspect.kind.unreadable": "unreadable",
  "inspect.household.all": "all",
  "inspect.household.general": "general",
  "inspect.household.single": "one person",
  "inspect.household.elderlySingle": "elderly alone",
  "inspect.household.elderlyCouple": "elderly couple",
  "inspect.household.withSmallChild": "with a child under six",
  "inspect.household.withElderly": "with someone of 65 or over",
  "inspect.household.youngSingle": "one person of 20–29",
  "inspect.scope.all": "everyone",
  "inspect.scope.japanese": "Japanese nationals",
  "inspect.scope.foreign": "foreign residents",
  "inspect.other": ({ kind, note }: { kind: string; note: string }) => `${kind}: ${note}`,
  "inspect.ages": ({ labels }: { labels: readonly string[] }) =>
    `${labels.length === 1 ? "no ages" : `ages ${labels.join(" ")}`}`,
  "inspect.prefectures": ({ codes }: { codes: readonly string[] }) =>
    `${codes[0] === "00" ? "Japan" : codes.length > 6 ? `${codes.length} prefectures` : `prefecture ${codes.join(", ")}`}`,
  "inspect.mesh": ({
    table,
    year,
    metres,
    datum,
    ages,
  }: {
    table: string;
    year: number;
    metres: number;
    datum: string;
    ages: string;
  }) =>
    `mesh table, ${table && `${table}, `}${year || "year not stated"}, ${metres} m, ${datum && `${datum}, `}${ages}`,
  "inspect.meshCounts": ({
    people,
    cells,
    suppressedCells,
  }: {
    people: number;
    cells: number;
    suppressedCells: number;
  }) => `${grouped(people)} people in ${grouped(cells)} cells, ${grouped(suppressedCells)} of them suppressed`,
  "inspect.meshHouseholds": ({ households, kinds }: { households: number; kinds: readonly string[] }) =>
    `${households ? `${grouped(households)} ` : ""}households (${kinds.join(", ")})`,
  "inspect.meshPlace": ({ extent, squares }: { extent: string; squares: Items }) =>
    `${extent}; square ${some(squares)}`,
  "inspect.boundaries": ({
    isMetres,
    isTokyo,
    vertices,
    towns,
  }: {
    isMetres: boolean;
    isTokyo: boolean;
    vertices: number;
    towns: number;
  }) =>
    `boundaries${towns ? ` of ${grouped(towns)} towns` : ""}, in ${isMetres ? "metres" : "degrees"}, ${isTokyo ? "Tokyo datum, " : ""}${grouped(vertices)} vertices`,
  "inspect.boundaryCounts": ({
    municipalities,
    where,
    extent,
  }: {
    municipalities: number;
    where: string;
    extent: string;
  }) => `${grouped(municipalities)} municipalities and wards in ${where}; ${extent}`,
  "inspect.municipal": ({
    layout,
    date,
    scope,
    hasSexes,
    projected,
    ages,
  }: {
    layout: string;
    date: string;
    scope: string;
    hasSexes: boolean;
    projected: boolean;
    ages: string;
  }) =>
    `municipal table (${layout}), ${date}, ${projected ? "projected, " : ""}${scope}, ${hasSexes ? "" : "no sexes, "}${ages}`,
  "inspect.municipalCounts": ({ people, areas, where }: { people: number; areas: number; where: string }) =>
    `${grouped(people)} people in ${counted(areas, "area")} of ${where}`,
  "inspect.result": ({ method, metres, ages }: { method: string; metres: number; ages: string }) =>
    `projection by ${method}, ${metres} m, ${ages}`,
  "inspect.resultCells": ({
    cells,
    suppressedCells,
    towns,
    extent,
  }: {
    cells: number;
    suppressedCells: number;
    towns: number;
    extent: string;
  }) =>
    `${grouped(cells)} cells, ${grouped(suppressedCells)} of them filled in; ${towns ? `${counted(towns, "town")}; ` : ""}${extent}`,
  "inspect.resultScenarios": ({ scenarios }: { scenarios: readonly string[] }) =>
    `scenarios: ${some(scenarios)}; the numbers below are the trend's`,
  "inspect.resultYear": ({ year, people, households }: { year: number; people: number; households: number }) =>
    `${year}: ${grouped(people)} people${households ? `, ${grouped(households)} households` : ""}`,
  "inspect.settings": ({ names }: { names: readonly string[] }) => `sets ${some(names)}`,
  "inspect.shapefilePart": "a part of a Shapefile: give its .shp",
  "inspect.binary": "neither a table nor boundaries",
  "inspect.unknownTable": ({ start }: { start: string }) =>
    `none of the tables that it knows; it starts ${quote(start)}`,
  "inspect.yearsToCome": ({ file }: { file: string }) =>
    `${file} has years to come, so it is taken as a projection, and not as a census.`,
  "inspect.rates": ({ rates, areas }: { rates: number; areas: number }) =>
    `${grouped(rates)} rates; areas: ${grouped(areas)}`,
  "inspect.ratesByName": "for areas by name, which are looked up in the tables of population",
  "inspect.scenarios": ({ names }: { names: readonly string[] }) => `${some(names.map(quote))}`,
  "inspect.monthly": ({ areas }: { areas: number }) => `changes for revise; areas: ${grouped(areas)}`,
  "inspect.estimate": ({ measures, years }: { measures: readonly string[]; years: Items }) =>
    `${measures.join(", ")} of ${some(years)}`,
  "inspect.births": ({ areas }: { areas: number }) => `by mother's age; areas: ${grouped(areas)}`,
  "inspect.developments": ({ places }: { places: number }) => `places: ${grouped(places)}`,
  "inspect.mergers": ({ codes }: { codes: number }) => `codes that changed: ${grouped(codes)}`,
  "inspect.indicators": ({ labels, areas }: { labels: readonly string[]; areas: number }) =>
    `${some(labels.map(quote), 5)} in ${counted(areas, "area")}, for indicators --extra; not a table of population`,
  "inspect.names": ({ areas }: { areas: number }) => `those of ${counted(areas, "area")}, for view --names`,
  "inspect.townLinks": ({ links }: { links: number }) => `splits, mergers and new names: ${grouped(links)}`,
  "inspect.towns": ({ years, towns, areas, people }: { years: Items; towns: number; areas: number; people: number }) =>
    `${years.length === 0 ? "year not stated" : `${years.length > 2 ? `${years[0]}–${years.at(-1)}` : years.join(", ")}`}; ${grouped(people)} people in ${counted(towns, "town")} of ${counted(areas, "area")}${years.length > 1 ? " in the last year" : ""}`,
  "inspect.projection": ({ cells, years, hasAges }: { cells: number; years: Items; hasAges: boolean }) =>
    `MLIT's mesh projection of ${years.length > 2 ? `${years[0]}–${years.at(-1)}` : years.join(", ")}; ${grouped(cells)} cells, ${hasAges ? "with ages" : "totals only"}`,
  "inspect.broadAges": ({ ages, isShare, years }: { ages: string; isShare: boolean; years: Items }) =>
    `IPSS's ${isShare ? "shares" : "people"} aged ${ages} in ${years.length > 2 ? `${years[0]}–${years.at(-1)}` : years.join(", ")}; give it with the workbook of totals`,
  "inspect.households": ({
    kinds,
    years,
    areas,
    kind,
    households,
  }: {
    kinds: readonly string[];
    years: Items;
    areas: number;
    kind: string;
    households: number;
  }) =>
    `${kinds.join(", ")}; ${years.length > 2 ? `${years[0]}–${years.at(-1)}` : years.join(", ")}; ${grouped(households)} (${kind}) in ${counted(areas, "area")} in ${years.at(-1)}`,
  "inspect.raster": ({
    width,
    height,
    bands,
    bounds,
    totals,
  }: {
    width: number;
    height: number;
    bands: number;
    bounds: Items;
    totals: readonly { band: string; people: number }[];
  }) =>
    `${width} × ${height} pixels in ${bands} bands, over ${bounds.join(", ")}${totals.map(({ band, people }) => `; ${band} adds up to ${grouped(people)}`).join("")}`,
  "inspect.rasterOfClasses": ({ size, classes }: { size: string; classes: string }) => `${size}; ${classes}`,
  "inspect.column.census": "census",
  "inspect.column.cells": "cells",
  "inspect.column.people": "people",
  "inspect.column.inside": "in cells that touch the boundaries",
  "inspect.conflicts": "What will not fit together:",
  "inspect.noConflicts": "No conflict was found among the files that could be read.",
  "inspect.sizes": ({ metres }: { metres: Items }) =>
    `The mesh tables have cells of ${metres.join(" m and ")} m. Use one size.`,
  "inspect.loneSquares": ({ year, squares, before }: { year: number; squares: Items; before: number }) =>
    `The census of ${year} has square ${some(squares)}, which ${before} lacks.`,
  "inspect.datums": ({
    before,
    datumBefore,
    year,
    datum,
  }: {
    before: number;
    datumBefore: string;
    year: number;
    datum: string;
  }) => `The census of ${before} is on ${datumBefore} and ${year} on ${datum}. They differ in prefectures 02 to 21.`,
  "inspect.growth": ({
    yearBefore,
    before,
    year,
    after,
  }: {
    yearBefore: number;
    before: number;
    year: number;
    after: number;
  }) =>
    `The census of ${yearBefore} has ${grouped(before)} people and that of ${year} ${grouped(after)}. They may not cover the same region.`,
  "inspect.noCellTouches": ({ metres }: { metres: number }) => `No cell of ${metres} m touches the boundaries.`,
  "inspect.noTotals": ({ date, areas }: { date: string; areas: readonly string[] }) =>
    `There are no totals of ${date} for ${some(areas)}, where the mesh has cells.`,
  "inspect.noFiveYearAges": ({ years }: { years: Items }) =>
    `The census of ${some(years)} has no five-year ages. Add boundaries and a municipal table to model them.`,
} satisfies Catalogue;
