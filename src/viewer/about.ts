/** What the page is told of a result at the start. */

import { creditOf } from "../map/credit.js";
import { boundsOfGrid } from "../map/ground.js";
import { countsOf, measuresOf } from "../map/terms.js";
import type { StoredResult } from "../read/stored/open.js";
import { answerableYears } from "../result/labels.js";
import { type About, MAX_ZOOM } from "./api.js";
import { squareSide } from "./tiles/cells.js";

export function aboutOf(result: StoredResult, file: Pick<About, "name" | "edition">): About {
  const { info, grid, scenarios } = result;
  const { method, baseYear, years, classes, modelledAges } = info;
  const metres = 1000 / grid.perKm;
  return {
    ...file,
    method,
    metres,
    censusYear: baseYear,
    fromTowns: result.provenance.inputs.some(({ role }) => role === "towns"),
    years,
    everyYear: answerableYears(info).filter((year) => year >= years[0] && year <= years[years.length - 1]),
    classes,
    modelledAges,
    bounds: boundsOfGrid(grid),
    squareMetres: Array.from({ length: MAX_ZOOM + 1 }, (_, zoom) => metres * squareSide(zoom, grid.perKm)),
    scenarios,
    counts: countsOf(result),
    measures: measuresOf(result),
    hasTowns: result.districts() !== undefined,
    credit: { en: creditOf(result, "en"), ja: creditOf(result, "ja") },
  };
}
