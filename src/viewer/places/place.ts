/** A named place or a large mesh, with its outline and its numbers. */
import { boxOfShape, shapeOfPolygons } from "../../grid/shape.js";
import { outerLines } from "../../map/dissolve.js";
import { boundsOf, hectaresOfShape } from "../../map/ground.js";
import { ringOf } from "../../map/positions.js";
import { lacksParts } from "../../municipal/codes.js";
import { cellMembers } from "../../result/members.js";
import type { MappedResult } from "../../result/result.js";
import type { Place } from "../api.js";
import { MESH_ID } from "../api.js";
import { type CourseChoice, coursesOf } from "../course.js";
import { catalogueOf, membersOf, namesOf, shapesOf } from "./catalogue.js";
import { boxOfMesh, cellsIn, isLargerThanCell } from "./mesh.js";

function describeMesh(result: MappedResult, code: string, choice: CourseChoice): Place | null {
  const box = boxOfMesh(code);
  const cells = box && isLargerThanCell(code, result.grid) ? cellsIn(result.grid, box) : [];
  if (!box || cells.length === 0) return null;
  const ring = ringOf(boundsOf(box));
  return {
    id: MESH_ID + code,
    kind: "mesh",
    name: code,
    places: [],
    bounds: boundsOf(box),
    outline: [ring],
    hectares: hectaresOfShape(shapeOfPolygons([[ring]])),
    partial: false,
    ...coursesOf(result, cellMembers([{ cells }]), choice)[0],
  };
}

/** Null where the result has nothing of it. */
export function describePlace(result: MappedResult, id: string, choice: CourseChoice): Place | null {
  if (id.startsWith(MESH_ID)) return describeMesh(result, id.slice(MESH_ID.length), choice);
  const entry = catalogueOf(result).get(id);
  const shapes = entry ? shapesOf(result, entry) : [];
  if (!entry || shapes.flat().length === 0) return null;
  const { kind, name, code, within } = entry;
  const zones = entry.zones.map((zone) => result.info.zones[zone]);
  const lacksWards =
    kind === "city" &&
    lacksParts(
      code,
      zones.map((zone) => zone.code),
    );
  return {
    id,
    kind,
    name,
    places: namesOf(result, within),
    bounds: boundsOf(boxOfShape(shapes.flat())),
    outline: outerLines(shapes),
    hectares: hectaresOfShape(shapes.flat()),
    partial: lacksWards || zones.some((zone) => zone.partial),
    apportioned: kind === "town" && !result.info.zones.some((zone) => zone.code === code && zone.town),
    ...coursesOf(result, membersOf(result, entry), choice)[0],
  };
}
