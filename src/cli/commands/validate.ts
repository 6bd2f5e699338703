import { METHOD_NAMES } from "../../mesh/methods/method.js";
import { CONTROLS } from "../../mesh/score/score.js";
import { BREAKDOWNS } from "../../write/accuracy/figures.js";
import { LANGUAGES } from "../../write/html.js";
import { defineCommand, FORCE_FLAG } from "../command.js";
import { MESH_FLAGS } from "../mesh-flags.js";
import { describeValidation } from "../validation-text.js";

export { describeValidation };

export const command = defineCommand({
  summary: "Hold out the last census, project it, and score each method",
  flags: {
    ...MESH_FLAGS,
    window: { kind: "integer", value: "CELLS,…", many: "list", help: "The odd sides of the neighbourhood (default 9)" },
    method: { kind: METHOD_NAMES, many: "list", help: "The methods to score, such as blend,paper (default: all)" },
    controls: {
      kind: CONTROLS,
      many: "list",
      help: "Rake to the held-out year's totals (default), to projected ones, or both",
    },
    by: { kind: BREAKDOWNS, many: "list", help: "Also print the errors by these, such as size,age" },
    report: { kind: "path", value: "FILE", help: "Write an .html page of plots, a map and tables" },
    lang: { kind: LANGUAGES, help: "The report's language (default en)" },
    out: { kind: "path", value: "FILE", many: "repeat", help: "Write each cell's errors, as .csv or any map format" },
    force: FORCE_FLAG,
  },
  example: `meshpop validate --mesh 2010=census/2010 --mesh 2015=census/2015 --mesh 2020=census/2020 \\
  --boundaries N03.zip --municipal municipal.csv --report accuracy.html`,
  async run({ by, ...options }) {
    const { validate } = await import("../../jobs/validate.js");
    const summary = await validate(options);
    return { data: summary, text: describeValidation(summary, by) };
  },
});
