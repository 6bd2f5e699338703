import { grouped } from "../../errors.js";
import type { ProjectSummary } from "../../jobs/project.js";
import { METHOD_NAMES } from "../../mesh/methods/method.js";
import { defineCommand } from "../command.js";
import { MESH_FLAGS } from "../mesh-flags.js";
import { OUTPUT_FLAGS } from "../output-flags.js";
import { textTable } from "../terminal.js";

const SOURCES = {
  census: "(the census)",
  table: "municipal table",
  growth: "register's growth",
  projected: "projected municipalities",
  none: "not raked",
};

export function describeProjection(summary: ProjectSummary): string {
  const { method, cells, metres, municipalities, censuses, years, outputs } = summary;
  const counts = censuses.map(({ year, read, filled, leftOut }) => [
    String(year),
    ...[read, filled, leftOut].flatMap((count) => [grouped(count.cells), grouped(count.people)]),
  ]);
  return [
    `${grouped(cells)} cells of ${metres} m in ${grouped(municipalities)} municipalities, projected by ${method}.`,
    "",
    textTable([["census", "cells read", "people", "cells filled", "people", "cells left out", "people"], ...counts]),
    "",
    textTable(
      [
        ["year", "raked to", "people"],
        ...years.map(({ year, source, total }) => [String(year), SOURCES[source], grouped(total)]),
      ],
      2,
    ),
    "",
    `Largest raking residual: ${grouped(summary.largestResidual, 4)} people.`,
    ...(summary.modelledAges ? ["The five-year ages are modelled: the base census has broader bands."] : []),
    outputs.length > 0 ? `Wrote ${outputs.join(", ")}.` : "Nothing was written: add --out FILE.",
  ].join("\n");
}

export const command = defineCommand({
  summary: "Project census mesh cells by sex and five-year age",
  flags: {
    ...MESH_FLAGS,
    method: { kind: METHOD_NAMES, help: "The method (default blend; paper without boundaries)" },
    to: { kind: "integer", value: "YEAR", help: "The last year (default: 30 years after the census)" },
    developments: {
      kind: "path",
      value: "FILE",
      help: "People who will arrive or leave: a table of places, or GeoJSON",
    },
    ...OUTPUT_FLAGS,
  },
  example: `meshpop project --mesh 2015=census/2015 --mesh 2020=census/2020 --boundaries N03.zip \\
  --municipal suikei_kekka.xlsx --to 2050 --out hiroshima.geojson`,
  async run(options) {
    const { project } = await import("../../jobs/project.js");
    const summary = await project(options);
    return { data: summary, text: describeProjection(summary) };
  },
});
