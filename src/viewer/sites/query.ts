/** The page's sites and choices as a query of `meshpop catchment`. */
import type { Area, CatchmentQuery, Customers, Site } from "../../catchment/types.js";
import { shapeOfPolygons } from "../../grid/shape.js";
import { boundsOf } from "../../map/ground.js";
import { ringOf } from "../../map/positions.js";
import { isEveryone, type Theme } from "../../map/theme.js";
import { message } from "../../messages/message.js";
import { FEMALE, MALE } from "../../population/ages.js";
import { checkedPolygon } from "../../read/places/features.js";
import { withDistinctNames } from "../../read/places/names.js";
import { checkedPoint } from "../../read/places/point.js";
import type { MappedResult, ResultInfo } from "../../result/result.js";
import { MESH_ID, QUESTIONS } from "../api.js";
import { catalogueOf, shapesOf } from "../places/catalogue.js";
import { boxOfMesh } from "../places/mesh.js";
import { choiceIn, courseIn, sitesIn, themeIn } from "../query.js";
import type { Question } from "../server.js";

export interface PageQuery extends CatchmentQuery {
  readonly sites: readonly Site[];
  readonly areas: readonly Area[];
}

/** Names are made distinct, as the command makes them, so a name tells which site a catchment belongs to. */
export function queryOf(result: MappedResult, { query, body }: Question, onMended?: (site: number) => void): PageQuery {
  const { pins, areas, radii } = sitesIn(body);
  const given: (Site | Area)[] = [
    ...pins.map(({ name, at: [lon, lat], role, size, radius }) => ({
      name,
      ...checkedPoint(lat, lon, message("places.site", { name })),
      rival: role === "rival",
      candidate: role === "candidate",
      size,
      radius,
    })),
    ...areas.map(({ name, corners }, at) => ({
      name,
      shape: checkedPolygon(shapeOfPolygons([[corners]]), message("view.area", { name }), {}, () =>
        onMended?.(pins.length + at),
      ),
    })),
  ];
  const places = withDistinctNames(given, () => {});
  return {
    sites: places.filter((place) => "lat" in place),
    areas: places.filter((place) => "shape" in place),
    radii,
    years: [...result.info.years, courseIn(query, result).year],
    skipOutside: true,
  };
}

/** The chosen place, as the code of municipalities or else as a polygon. Nothing where none is chosen. */
export function withinOf(result: MappedResult, query: URLSearchParams): (string | Area)[] {
  const id = query.get("place") ?? "";
  const entry = catalogueOf(result).get(id);
  if (entry) return [entry.id === entry.code ? id : { name: entry.name, shape: shapesOf(result, entry).flat() }];
  const name = id.slice(MESH_ID.length);
  const box = id.startsWith(MESH_ID) && boxOfMesh(name);
  return box ? [{ name, shape: shapeOfPolygons([[ringOf(boundsOf(box))]]) }] : [];
}

export function customersOf(theme: Theme, { classes }: ResultInfo): Customers | undefined {
  if (theme.count !== "people") return { column: theme.count };
  const ages = { from: 5 * theme.from, to: theme.to < classes ? 5 * theme.to : Infinity };
  return isEveryone(theme, classes)
    ? undefined
    : { ages, sex: ({ both: undefined, male: MALE, female: FEMALE } as const)[theme.sex] };
}

/** For the Huff model, which takes no drawn polygon. A pin that was dropped has no size, and gets the middle one. */
export function marketOf({ sites, ...query }: PageQuery): PageQuery {
  const sizes = sites.flatMap(({ size }) => size ?? []).sort((one, other) => one - other);
  const usual = sizes.length > 0 ? (sizes[(sizes.length - 1) >> 1] + sizes[sizes.length >> 1]) / 2 : undefined;
  return { ...query, sites: sites.map((site) => ({ ...site, size: site.size ?? usual })), areas: [], huff: {} };
}

/** The query behind what the page's table answers, for a file that the command would write alike. */
export function tableQueryOf(result: MappedResult, question: Question): CatchmentQuery {
  const query = queryOf(result, question);
  const asked = choiceIn(question.query, "table", QUESTIONS, "people");
  if (asked === "people") return query;
  if (asked === "coverage") return { ...query, union: true, within: withinOf(result, question.query) };
  return { ...marketOf(query), customers: customersOf(themeIn(question.query, result), result.info) };
}
