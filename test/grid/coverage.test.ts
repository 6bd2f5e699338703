import { bboxPolygon, featureCollection, flatten, intersect, polygon } from "@turf/turf";
import fc from "fast-check";
import { expect, it } from "vitest";
import { coverShape } from "../../src/grid/coverage.js";
import { shapeOfPolygons, shapeOfRings } from "../../src/grid/shape.js";

const degrees = ([x, y]) => [139 + x / 80, 35 + y / 120];

function sharesOf(shape, perKm = 1) {
  const shares = new Map();
  coverShape(shape, perKm, (row, first, values) => {
    for (const [index, share] of values.entries()) shares.set(`${first + index - 3120},${row - 4200}`, share);
  });
  return shares;
}

const ringArea = (ring) =>
  Math.abs(ring.slice(1).reduce((twice, [x, y], at) => twice + (x - ring[at][0]) * (y + ring[at][1]), 0)) / 2;
const square = (low, high) =>
  [
    [low, low],
    [high, low],
    [high, high],
    [low, high],
  ].map(degrees);

it("gives a triangle's cells by hand", () => {
  const shares = sharesOf(
    shapeOfPolygons([
      [
        [
          [0, 0],
          [2, 0],
          [0, 1],
        ].map(degrees),
      ],
    ]),
  );
  expect(shares.get("0,0")).toBeCloseTo(0.75, 9);
  expect(shares.get("1,0")).toBeCloseTo(0.25, 9);
});

it("agrees with turf's intersection for stars with a hole, wound either way", () => {
  const radii = fc.array(fc.integer({ min: 100, max: 300 }), { minLength: 6, maxLength: 14 });
  fc.assert(
    fc.property(radii, fc.boolean(), fc.boolean(), (hundredths, reverseOutline, reverseHole) => {
      const star = (scale, reverse) => {
        const points = hundredths.map((radius, index) => {
          const angle = (2 * Math.PI * index) / hundredths.length;
          return [3.1 + scale * radius * Math.cos(angle), 3.3 + scale * radius * Math.sin(angle)];
        });
        return reverse ? [...points, points[0]].reverse() : [...points, points[0]];
      };
      const rings = [star(0.01, reverseOutline), star(0.003, reverseHole)];
      const shares = sharesOf(shapeOfPolygons([rings.map((ring) => ring.map(degrees))]));
      for (let place = 0; place < 49; place++) {
        const [x, y] = [place % 7, Math.floor(place / 7)];
        const common = intersect(featureCollection([polygon(rings), bboxPolygon([x, y, x + 1, y + 1])]));
        const parts = common
          ? flatten(common).features.flatMap(({ geometry }) =>
              geometry.coordinates.map((ring, hole) => (hole ? -1 : 1) * ringArea(ring)),
            )
          : [];
        expect(shares.get(`${x},${y}`) ?? 0).toBeCloseTo(
          parts.reduce((a, b) => a + b, 0),
          8,
        );
      }
    }),
    { numRuns: 12 },
  );
});

it("tells holes from islands by where they lie", () => {
  const rings = [square(1, 4), square(0, 5), square(2, 3)].map((ring) => new Float64Array(ring.flat()));
  expect(shapeOfRings(rings).map(({ hole }) => hole)).toEqual([true, false, false]);
});

it("keeps the area of a shape too large for one band", () => {
  let area = 0;
  coverShape(
    shapeOfPolygons([
      [
        [
          [0.3, 0.2],
          [300.3, 0.2],
          [100, 400.2],
        ].map(degrees),
      ],
    ]),
    8,
    (_, __, shares) => {
      for (const share of shares) area += share;
    },
  );
  expect(area / 64).toBeCloseTo((300 * 400) / 2, 4);
});
