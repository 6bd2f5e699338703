import { grouped } from "../../errors.js";
import type { ValidateSummary } from "../../jobs/validate.js";
import { METHOD_NAMES } from "../../mesh/methods/method.js";
import { defineCommand } from "../command.js";
import { MESH_FLAGS } from "../mesh-flags.js";
import { textTable } from "../terminal.js";

const figure = (value: number | null, decimals = 2): string => value?.toFixed(decimals) ?? "-";

/** A validation as terminal text. */
export function describeValidation({ censusYears, heldOut, metres, scores }: ValidateSummary): string {
  return [
    `${censusYears.join(" and ")} → ${heldOut.year}: ${grouped(heldOut.scored.people)} people in ${grouped(heldOut.scored.cells)} cells of ${metres} m.`,
    "",
    textTable(
      [
        ["method", "controls", "r", "total", "3x3", "age", "5-year", "bias", "in 80%"],
        ...scores.map((s) => [
          s.method,
          s.controls,
          figure(s.r, 4),
          ...[s.wape, s.wape3x3, s.wapeAge, s.wapeFiveYear, s.bias].map((value) => figure(value, 3)),
          figure(s.coverage, 1),
        ]),
      ],
      2,
    ),
  ].join("\n");
}

export const command = defineCommand({
  summary: "Hold out the last census, project it, and score each method",
  flags: {
    ...MESH_FLAGS,
    window: { kind: "integer", value: "CELLS,…", many: "list", help: "The odd sides of the neighbourhood (default 9)" },
    method: { kind: METHOD_NAMES, many: "list", help: "The methods to score (default: all)" },
    controls: {
      kind: ["actual", "projected"],
      many: "list",
      help: "Rake to the held-out year's totals (default), to projected ones, or both",
    },
  },
  example: `meshpop validate --mesh 2010=census/2010 --mesh 2015=census/2015 --mesh 2020=census/2020 \\
  --boundaries N03.zip --municipal municipal.csv --report accuracy.html`,
  async run(options) {
    const { validate } = await import("../../jobs/validate.js");
    const summary = await validate(options);
    return { data: summary, text: describeValidation(summary) };
  },
});
