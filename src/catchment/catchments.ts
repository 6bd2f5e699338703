/** Who will live in circles, rings and polygons, and which store they will go to. */
import type { Warn } from "../errors.js";
import { type Message, message } from "../messages/message.js";
import { rounded } from "../numbers.js";
import { ageLabel } from "../population/ages.js";
import type { MappedResult } from "../result/result.js";
import { warnOfCoarse } from "./coarse.js";
import { count } from "./count.js";
import { draw } from "./draw.js";
import type { Figure } from "./figures.js";
import { demandOf } from "./huff/demand.js";
import { openingsOf } from "./huff/openings.js";
import { Land } from "./land.js";
import { type Layout, layoutOf } from "./layout.js";
import { outsideOf, warnOfOutside } from "./outside.js";
import { type Region, regionsOf } from "./regions.js";
import { tidied } from "./shapes/overlay.js";
import type { Catchment, CatchmentQuery, CatchmentTable } from "./types.js";

/** The sites and polygons must have passed the checks of `read/places`. */
export function catchmentsOf(result: MappedResult, query: CatchmentQuery): CatchmentTable {
  const [layout, land, warnings] = [layoutOf(result, query), new Land(result), [] as Message[]];
  const { years, moments, columns, ages } = layout;
  const warn: Warn = (told) => warnings.push(told as Message);
  const asking = {
    ...layout,
    query,
    land,
    regions: regionsOf(query.within ?? [], land),
    warn,
    notes: notesOn(layout, query, land),
  };
  const { lists, market, surface } = draw(asking);
  warnOfCoarse(query.sites ?? [], layout.radii, warn);
  for (const { figures } of lists) warnOfOutside(figures, land, warn);

  const difference = query.difference ?? false;
  const counted = lists.map(({ figures, region }) => count(figures, { ...layout, land, difference, market }, region));
  const demand = market && demandOf(result, query.customers, difference);
  const openings = market && demand ? openingsOf(market, demand, moments) : [];
  if (demand && openings.length > 0) asking.notes.push(message("catchment.note.openings", { who: demand.who }));
  return {
    catchments: lists.flatMap(({ figures, region }) =>
      figures.map((figure) => catchmentOf(figure, openings.length > 0, region)),
    ),
    years,
    moments,
    hasScenarios: result.scenarios.length > 1,
    baseYear: result.info.years[0],
    columns: columns.map(({ name }) => name),
    values: counted.length === 1 ? counted[0].values : Float64Array.from(counted.flatMap(({ values }) => [...values])),
    modelledAges: ages.modelled.length > 0,
    openings,
    surface,
    notes: asking.notes,
    warnings,
    overlaps: counted[0].overlaps,
  };
}

function notesOn({ ages }: Layout, { bands, difference }: CatchmentQuery, land: Land): Message[] {
  const { baseYear, publishedAges } = land.result.info;
  const modelled = { bands: bands?.length ? ages.modelled.map(ageLabel) : [], baseYear, publishedAges };
  return [
    ...(ages.modelled.length > 0 ? [message("catchment.note.modelled", modelled)] : []),
    ...(land.hasBoundaries ? [] : [message("catchment.note.noBoundaries")]),
    ...(difference ? [message("catchment.note.difference")] : []),
  ];
}

function catchmentOf(figure: Figure, hasCandidates: boolean, region?: Region): Catchment {
  const { name, site, radius, innerRadius, attributes, cover } = figure;
  const found = site?.located;
  let shape = figure.inPieces ? undefined : figure.shape;
  return {
    name,
    site,
    radius,
    innerRadius,
    attributes,
    // Joining the pieces can take longer than counting them, and only a map needs it.
    get shape() {
      shape ??= tidied(figure.shape);
      return shape;
    },
    squareKm: cover.squareKm,
    outside: outsideOf(cover),
    details: {
      land_km2: rounded(cover.landKm),
      ...(region && { within: region.name }),
      ...((hasCandidates || site?.candidate) && { candidate: Number(site?.candidate ?? false) }),
      ...(found && { located_by: found.precision, located_as: found.name, located_within_m: Math.round(found.within) }),
      ...figure.details,
    },
  };
}
