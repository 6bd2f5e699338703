/** The municipalities and polygons that catchments are counted within. */
import { lowerBound } from "../grid/grid.js";
import { type Box, boxOfKey } from "../grid/mesh-code.js";
import { boxAround, boxOfShape, type Shape } from "../grid/shape.js";
import { areaFinder, labelOf } from "../municipal/areas.js";
import { cellMembers, type Members, municipalitiesOf, withinZones, zoneMembers } from "../result/members.js";
import { cellOfPart } from "../result/units.js";
import { ALONG_COAST, type Both, type Cover, coverLand, shareIn } from "./cover.js";
import type { Land } from "./land.js";
import { boxesMeet, intersection, unionInPieces } from "./shapes/overlay.js";
import type { Area } from "./types.js";

export interface Region {
  readonly name: string;
  readonly box: Box;
  /** All its people, as one line. */
  readonly everyone: Members;
  /** Ascending. */
  readonly cells: Int32Array;
  /** What it holds of a shape. The cover's shares are for `own`. */
  cut(shape: Shape, both: Both): { shape: Shape; cover: Cover };
  /** From shares of cells to the region's own people in them. */
  own(members: Members): Members;
}

export function regionsOf(within: readonly (string | Area)[], land: Land): Region[] {
  const municipalities = municipalitiesOf(land.result.info.zones);
  const find = areaFinder(municipalities);
  return within.map((given) => {
    if (typeof given !== "string") return polygonRegion(given, land);
    const area = find(given);
    const zones = municipalities.flatMap(({ code, zones: own }) => (area.codes.includes(code) ? own : []));
    return zoneRegion(labelOf(area), zones, land);
  });
}

function polygonRegion({ name, shape: outline }: Area, land: Land): Region {
  const all = coverLand(outline, land, ALONG_COAST);
  return {
    name,
    box: boxOfShape(outline),
    everyone: cellMembers([all]),
    cells: all.cells,
    cut(shape) {
      const inside = intersection(shape, outline);
      return { shape: inside, cover: coverLand(inside, land, ALONG_COAST) };
    },
    own: (members) => members,
  };
}

/** Less of a cell than this in a simplified outline does not tell where in the cell the municipality is. */
const LEAST_OUTLINED = 0.02;

/**
 * A municipality's people in a cell are its own part, and not a share of its neighbours'. In a cell that it shares,
 * a shape holds as much of that part as it does of the municipality's ground there.
 */
function zoneRegion(name: string, zones: readonly number[], land: Land): Region {
  const { result } = land;
  const [parts, wanted, everyone] = [result.parts(), new Set(zones), zoneMembers(result, [zones])];
  const outline = unionInPieces(zones.map((zone) => result.outline(zone)));
  const all = coverLand(outline, land, ALONG_COAST);
  const isShared = (cell: number): boolean =>
    parts.indexes.subarray(parts.starts[cell], parts.starts[cell + 1]).some((zone) => !wanted.has(zone));
  const cells = Int32Array.from(new Set(everyone.indexes.map((part) => cellOfPart(parts, part))));
  // A simplified outline may lack an inhabited islet.
  const { keys, perKm } = result.grid;
  const box = cells.reduce((around, cell) => boxAround(around, boxOfKey(keys[cell], perKm)), boxOfShape(outline));
  return {
    name,
    box,
    everyone,
    cells,
    cut(shape, both) {
      const inside = boxesMeet(box, boxOfShape(shape)) ? intersection(shape, outline) : [];
      const [plain, clipped] = [coverLand(shape, land, both), coverLand(inside, land, ALONG_COAST)];
      const shares = plain.shares.map((share, at) => {
        const cell = plain.cells[at];
        if (cells[lowerBound(cells, cell)] !== cell) return 0;
        const outlined = isShared(cell) ? shareIn(all, cell) : 0;
        return outlined < LEAST_OUTLINED ? share : Math.min(1, shareIn(clipped, cell) / outlined);
      });
      return { shape: inside, cover: { ...clipped, cells: plain.cells, shares, offLand: [] } };
    },
    own: (members) => withinZones(members, parts, (zone) => wanted.has(zone)),
  };
}
