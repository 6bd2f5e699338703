import { METHOD_NAMES } from "../mesh/methods/index.js";
import { MESH_FLAGS } from "./mesh-flags.js";
import { SCENARIOS_FLAG } from "./municipal-input-flags.js";
import { OUTPUT_FLAGS } from "./output-flags.js";
import { optionTable } from "./table.js";
import { TOWN_FLAGS } from "./towns-flags.js";

export const PROJECT_OPTIONS = optionTable({
  command: "project",
  summary: "help.project",
  flags: {
    ...MESH_FLAGS,
    ...TOWN_FLAGS,
    method: { kind: METHOD_NAMES, help: "help.project.method" },
    to: { kind: "integer", value: "YEAR", help: "help.project.to" },
    developments: { kind: "path", value: "FILE", help: "help.project.developments" },
    scenarios: SCENARIOS_FLAG,
    ...OUTPUT_FLAGS,
  },
  example: "meshpop project --config data-samples/mesh/meshpop.json --to 2035 --out out/sample.geojson",
});
