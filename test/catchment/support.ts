/** Synthetic results whose right answers can be worked out by hand. */
import { join } from "node:path";
import { catchmentsOf } from "../../src/catchment/catchments.js";
import { shapeOfPolygons } from "../../src/grid/shape.js";
import { project } from "../../src/jobs/project.js";
import { openStored } from "../../src/read/stored/open.js";
import { rowsOf } from "../../src/write/catchment/rows.js";
import { scratch } from "../support/files.js";
import { boundaries, degrees, wideTable } from "../support/tiny.js";

/** Projects the cells `[x, y, counts]` from 2020 to 2025, in towns `{ code: [west, south, east, north] }`. */
export async function storeTiny(cells, towns?) {
  const folder = scratch({ "cells.csv": wideTable(cells), "towns.geojson": boundaries(towns ?? {}) });
  const out = join(folder, "tiny.meshpop");
  await project({
    mesh: [2015, 2020].map((year) => `${year}=${join(folder, "cells.csv")}`),
    boundaries: towns ? [join(folder, "towns.geojson")] : [],
    method: "paper",
    to: 2025,
    out: [out],
  });
  return out;
}

export function ask(path, query) {
  const result = openStored(path);
  try {
    const table = catchmentsOf(result, { years: [2020], ...query });
    return { ...table, rows: rowsOf(table) };
  } finally {
    result.close();
  }
}

/** `side` by `side` cells. */
export const block = (side, counts) =>
  Array.from({ length: side * side }, (_, at) => {
    const [x, y] = [at % side, Math.floor(at / side)];
    return [x, y, counts(x, y)];
  });

export function siteAt(name, x, y, more = {}) {
  const [lon, lat] = degrees(x, y);
  return { name, lat, lon, ...more };
}

export const ringOf = (...corners) => [...corners, corners[0]].map(([x, y]) => degrees(x, y));
export const boxRing = (west, south, east, north) => ringOf([west, south], [east, south], [east, north], [west, north]);
export const areaOf = (name, ...rings) => ({ name, shape: shapeOfPolygons([rings]) });

export const featureOf = (properties, type, coordinates) => ({
  type: "Feature",
  properties,
  geometry: { type, coordinates },
});
export const collection = (...features) => JSON.stringify({ type: "FeatureCollection", features });
