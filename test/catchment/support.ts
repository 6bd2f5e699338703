/** Synthetic results whose right answers can be worked out by hand. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import * as turf from "@turf/turf";
import fc from "fast-check";
import { catchmentsOf } from "../../src/catchment/catchments.js";
import { shapeOfPolygons } from "../../src/grid/shape.js";
import { project } from "../../src/jobs/project.js";
import { speaker } from "../../src/messages/message.js";
import { openStored } from "../../src/read/stored/open.js";
import { rowsOf } from "../../src/write/catchment/rows.js";
import { describeIf, realData, scratch } from "../support/files.js";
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
    const worded = (messages) => messages.map((each) => speaker("en")(each));
    return { ...table, rows: rowsOf(table), warnings: worded(table.warnings), notes: worded(table.notes) };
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

export const SIDE = 20;
export const TOWN = { "13101": [0, 0, SIDE, SIDE] };
const uneven = (x, y) => 5 + ((x * 37 + y * 61) ** 2 % 997);
/** All land, and each cell with its own number of people. */
export const storeUneven = () =>
  storeTiny(
    block(SIDE, (x, y) => ({ f_20_24: uneven(x, y) })),
    TOWN,
  );

/** The people in a turf polygon, from turf's own intersection with each cell. */
export function byTurf(polygon) {
  const [west, south, east, north] = turf.bbox(polygon);
  let people = 0;
  for (const [x, y, count] of block(SIDE, uneven)) {
    const box = [...degrees(x, y), ...degrees(x + 1, y + 1)];
    if (box[0] > east || box[2] < west || box[1] > north || box[3] < south) continue;
    const cell = turf.bboxPolygon(box);
    const part = turf.intersect(turf.featureCollection([cell, polygon]));
    if (part) people += (count * turf.area(part)) / turf.area(cell);
  }
  return people;
}
export const turfCircle = ({ lon, lat }, metres, steps = 256) =>
  turf.circle([lon, lat], metres, { units: "meters", steps });
export const off = (value, right) => Math.abs(value / right - 1);
export const within = (least, most) => fc.integer({ min: 1000 * least, max: 1000 * most }).map((value) => value / 1000);

export const shared = (path) => realData("..", path);
export const describeShared = (path, title, body) =>
  describeIf(existsSync(shared(path)), `../shared/${path}`, title, body);
