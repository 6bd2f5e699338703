/** The rules of docs/architecture.md that a program can check. */
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, it } from "vitest";
import { root } from "./support/files.js";

const sources = new Map(
  ["src", "workers"]
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true }).map((name) => `${folder}/${name}`.replaceAll("\\", "/")),
    )
    .filter((file) => file.endsWith(".ts"))
    .map((file) => [file, readFileSync(join(root, file), "utf8")]),
);

/** Types and lazy imports count too. */
const importsOf = (file) =>
  [...sources.get(file).matchAll(/(?:from |import\()"(\.[^"]*)\.js"/g)].map(
    ([, path]) => `${posix.join(posix.dirname(file), path)}.ts`,
  );

const MODELS = /^src\/(mesh|households|municipal|scenarios|towns|estimates|catchment|result|grid|population)\//;

it("has no circle of imports", () => {
  const [done, circles] = [new Set(), []];
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(" → "));
    if (path.includes(file) || done.has(file)) return;
    for (const next of importsOf(file)) visit(next, [...path, file]);
    done.add(file);
  };
  for (const file of sources.keys()) visit(file, []);
  expect(done.size).toBeGreaterThan(300);
  expect(circles).toEqual([]);
});

it("keeps files, threads and commands out of the models", () => {
  const outside = /^(workers|src\/(cli|jobs|options|read|write|viewer|report))\//;
  const models = [...sources.keys()].filter((file) => MODELS.test(file));
  expect(
    models.flatMap((file) => importsOf(file).flatMap((other) => (outside.test(other) ? `${file} → ${other}` : []))),
  ).toEqual([]);
  expect(
    models.filter((file) =>
      /from "node:(?!module)|["`'][^"`'\n]*--[a-z]/.test(sources.get(file).replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, "")),
    ),
  ).toEqual([]);
});

it("words every refusal in the catalogues", () => {
  expect([...sources].flatMap(([file, text]) => (text.includes("new InputError(") ? file : []))).toEqual([
    "src/errors.ts",
  ]);
});
