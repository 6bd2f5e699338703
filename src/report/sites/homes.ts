/** The municipality that each place is set beside. */

import { ALONG_COAST, coverLand } from "../../catchment/cover.js";
import { Land } from "../../catchment/land.js";
import { boxesMeet, holds } from "../../catchment/shapes/overlay.js";
import { boxOfShape } from "../../grid/shape.js";
import { mainZones, municipalitiesOf, zoneMembers } from "../../result/members.js";
import type { Atlas } from "../drawing/atlas.js";
import { type Course, coursesOf } from "../figures.js";
import type { Place } from "./places.js";

export interface Home {
  readonly name: string;
  readonly course: Course;
}

/** The one that a site stands in, or else the one with most of the place's cells. Without any, the whole result. */
export function homesOf({ result, say }: Atlas, places: readonly Place[], years: readonly number[]): Home[] {
  const { zones } = result.info;
  const municipalities = municipalitiesOf(zones).map((own) => {
    const shape = result.outline(own.zones[0]);
    return { ...own, shape, box: boxOfShape(shape) };
  });
  const whole = { name: say("map.wholeResult"), zones: [...zones.keys()] };
  const [land, mainZoneOf] = [new Land(result), mainZones(result)];
  const found = places.map(({ site, main }) => {
    const point = site && { west: site.lon, east: site.lon, south: site.lat, north: site.lat };
    const under = point && municipalities.find(({ box, shape }) => boxesMeet(box, point) && holds(shape, site));
    if (under) return under;
    const { cells } = coverLand(main.catchment.shape, land, ALONG_COAST);
    const zone = cells.length > 0 ? mainZoneOf(cells) : -1;
    return municipalities.find((own) => own.zones.includes(zone)) ?? whole;
  });
  const distinct = [...new Set(found)];
  const members = zoneMembers(
    result,
    distinct.map((own) => own.zones),
  );
  const courses = coursesOf(result, members, years, places[0].main.alternatives[0].scenario);
  return found.map((own) => ({
    name: own.name || ("code" in own ? own.code : ""),
    course: courses[distinct.indexOf(own)],
  }));
}
