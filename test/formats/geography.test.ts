import { kinks, polygon } from "@turf/turf";
import { expect, test } from "vitest";
import { gridOf } from "../../src/grid/grid.js";
import { keyAt } from "../../src/grid/mesh-code.js";
import { boxOfShape, shapeOfPolygons } from "../../src/grid/shape.js";
import { maskCells } from "../../src/write/stored/masks.js";
import { simplifyShapes } from "../../src/write/stored/simplify.js";

const pointsOf = ({ points }) =>
  Array.from({ length: points.length / 2 }, (_, at) => [...points.slice(2 * at, 2 * at + 2)]);
const METRE = 9e-6;

test("a mask runs in rows from the south-west", () => {
  // The cell's corner is at 135° E, 35° N. The land ends 4½ parts to the east of it, and 2 parts to the north.
  const [east, north] = [135 + 4.5 / 16 / 160, 35 + 2 / 16 / 240];
  const shape = shapeOfPolygons([
    [
      [
        [134, 34],
        [east, 34],
        [east, north],
        [134, north],
      ],
    ],
  ]);
  const grid = gridOf(Int32Array.of(keyAt(8399, 5599), keyAt(8400, 5600), keyAt(8400, 5601)), 2);
  const masks = [];
  maskCells(shape, boxOfShape(shape), grid, (cell, mask) => {
    masks[cell] = [...mask];
  });
  const row = [255, 255, 255, 255, expect.closeTo(127.5, -0.1), ...new Array(11).fill(0)];
  expect(masks).toEqual([new Array(256).fill(255), [...row, ...row, ...new Array(224).fill(0)]]);
});

test("neighbours keep the same points of their border", () => {
  const border = Array.from({ length: 3000 }, (_, at) => [
    135 + 60 * METRE * Math.sin(at / 7) * Math.sin(at / 31),
    35 + 5 * METRE * at,
  ]);
  const kept = (ring) =>
    pointsOf(simplifyShapes([shapeOfPolygons([[ring]])])[0])
      .filter(([, y]) => y > border[300][1] && y < border[2700][1])
      .sort((a, b) => a[1] - b[1]);
  const west = kept([...border, [134.9, 35.2], [134.9, 35]]);
  expect(west).toEqual(kept([[135.1, 35], [135.1, 35.2], ...border.toReversed()]));
  expect(west.length).toBeGreaterThan(50);
  expect(west.length).toBeLessThan(400);
});

test("a winding breakwater 4 m wide does not cross itself", () => {
  const side = Array.from({ length: 1000 }, (_, at) => [135 + 5 * METRE * at, 35 + 30 * METRE * Math.sin(at / 9)]);
  const ring = [...side, ...side.map(([x, y]) => [x, y + 4 * METRE]).reverse()];
  const simple = pointsOf(simplifyShapes([shapeOfPolygons([[ring]])])[0]);
  expect(kinks(polygon([[...simple, simple[0]]])).features).toEqual([]);
  expect(simple.length).toBeLessThan(600);
});

test("a hole follows its own outer ring, and a rock is dropped", () => {
  const square = (west, side, hole) => ({
    points: Float64Array.of(west, 35 - side, west + side, 35 - side, west + side, 35 + side, west, 35 + side),
    hole,
  });
  const shape = [
    square(135, 0.1, false),
    square(136, 0.1, false),
    square(137, METRE, false),
    square(135.01, 0.01, true),
  ];
  expect(simplifyShapes([shape]).map((ring) => [boxOfShape([ring]).west, ring.hole])).toEqual([
    [135, false],
    [135.01, true],
    [136, false],
  ]);
});
