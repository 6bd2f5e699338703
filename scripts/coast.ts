/**
 * Rewrites src/grid/inland-squares.ts from Natural Earth's outline of Japan (public domain, 1:10 million).
 * Run `node dist/scripts/coast.js` after a build.
 */
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { MultiPolygon } from "geojson";
import { feature } from "topojson-client";
import type { GeometryCollection, Topology } from "topojson-specification";
import { coverShape } from "../src/grid/coverage.js";
import { keyAt } from "../src/grid/mesh-code.js";
import { shapeOfPolygons } from "../src/grid/shape.js";
import { packageFile } from "../src/package.js";

const JAPAN_ID = "392";

const atlas = createRequire(import.meta.url).resolve("world-atlas/countries-10m.json");
const world: Topology<{ countries: GeometryCollection }> = JSON.parse(readFileSync(atlas, "utf8"));
const japan = feature(world, world.objects.countries).features.find(({ id }) => id === JAPAN_ID)?.geometry;

const dry = new Set<number>();
coverShape(shapeOfPolygons((japan as MultiPolygon).coordinates), 1, (row, firstColumn, shares) => {
  for (const [at, share] of shares.entries()) if (share > 0.99) dry.add(keyAt(row, firstColumn + at));
});

// The outline can be a kilometre off, so a square counts only if its eight neighbours are land too.
const around = [-1, 0, 1].flatMap((rows) => [-1, 0, 1].map((columns) => keyAt(rows, columns)));
const inland = new Set([...dry].filter((key) => around.every((step) => dry.has(key + step))));
const edges = [...inland].flatMap((key) => [key, key + 1].filter((_, side) => !inland.has(side ? key + 1 : key - 1)));
const steps = edges.map((edge, at) => (edge - (edges[at - 1] ?? 0)).toString(36)).join(" ");

writeFileSync(
  packageFile("src/grid/inland-squares.ts"),
  `/**
 * Written by scripts/coast.ts, from Natural Earth (public domain). Runs of the keys of 1 km squares that are surely
 * land: the steps to each run's start and to its end, in base 36.
 */
export const INLAND_STEPS = \`
${steps.replace(/(.{1,118})(?: |$)/g, "$1\n")}\`;
`,
);
