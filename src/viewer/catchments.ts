/** The page's pins and polygons, counted by the code of `meshpop catchment`. */

import { catchmentsOf } from "../catchment/catchments.js";
import { OutsideError } from "../catchment/outside.js";
import type { Area, CatchmentQuery, CatchmentTable, Site } from "../catchment/types.js";
import { quote } from "../errors.js";
import { shapeOfPolygons } from "../grid/shape.js";
import type { MappedResult } from "../mesh/result.js";
import { withDistinctNames } from "../read/places/names.js";
import { checkedPoint } from "../read/places/point.js";
import { checkPolygon } from "../read/places/polygon.js";
import { readSites } from "../read/places/sites.js";
import { catchmentBytes } from "../write/catchment/formats.js";
import { geometryOf } from "../write/catchment/geojson.js";
import { valuesOf } from "../write/catchment/rows.js";
import { type CatchmentView, DOWNLOADS, type Pin, type Position, VIEWER_LIMITS } from "./api.js";
import { estimateOf } from "./cell.js";
import { choiceIn, sitesIn } from "./query.js";
import { json, type Reply } from "./server.js";

/** Names are made distinct, as the command makes them, so a name tells which site a catchment belongs to. */
function queryOf(body: Buffer): CatchmentQuery & { names: string[] } {
  const { pins, areas, radii } = sitesIn(body);
  const given: (Site | Area)[] = [
    ...pins.map(({ name, at: [lon, lat] }) => ({ name, ...checkedPoint(lat, lon, `The site ${quote(name)}`) })),
    ...areas.map(({ name, corners }) => {
      const shape = shapeOfPolygons([[corners]]);
      checkPolygon(shape, `The area ${quote(name)}`);
      return { name, shape };
    }),
  ];
  const places = withDistinctNames(given, () => {});
  return {
    sites: places.filter((place) => "lat" in place),
    areas: places.filter((place) => "shape" in place),
    radii,
    skipOutside: true,
    names: places.map(({ name }) => name),
  };
}

function viewsOf(table: CatchmentTable, names: readonly string[]): CatchmentView[] {
  return table.catchments.map(({ name, radius = null, shape, outside }, index) => ({
    site: names.indexOf(name),
    radius,
    outline: geometryOf(shape).coordinates[0] as Position[],
    outside,
    years: table.years.map((year, at) => estimateOf(year, table.columns, valuesOf(table, index, at) as number[])),
  }));
}

/** A site that lies wholly outside the result gets no catchment. */
export function countCatchments(result: MappedResult, body: Buffer): Reply {
  const query = queryOf(body);
  try {
    return json(viewsOf(catchmentsOf(result, query), query.names));
  } catch (error) {
    // Even with `skipOutside`, a table of no rows is refused.
    if (error instanceof OutsideError) return json([]);
    throw error;
  }
}

export async function downloadCatchments(result: MappedResult, query: URLSearchParams, body: Buffer): Promise<Reply> {
  const extension = `.${choiceIn(query, "format", DOWNLOADS)}`;
  return {
    type: "application/octet-stream",
    body: await catchmentBytes(catchmentsOf(result, queryOf(body)), extension),
  };
}

/** The file's name serves only in messages. */
export async function loadSites(query: URLSearchParams, body: Buffer): Promise<Reply> {
  const sites = await readSites(body, query.get("name") ?? "sites");
  return json(
    sites.map(({ name, lon, lat }): Pin => ({ name: name.slice(0, VIEWER_LIMITS.nameLength), at: [lon, lat] })),
  );
}
