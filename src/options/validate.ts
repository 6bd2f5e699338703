import { METHOD_NAMES } from "../mesh/methods/index.js";
import { CONTROLS } from "../mesh/score/score.js";
import { BREAKDOWNS } from "../write/accuracy/figures.js";
import { MESH_FLAGS } from "./mesh-flags.js";
import { FORCE_FLAG, optionTable } from "./table.js";
import { TOWN_FLAGS } from "./towns-flags.js";

export const VALIDATE_OPTIONS = optionTable({
  command: "validate",
  summary: "help.validate",
  flags: {
    ...MESH_FLAGS,
    mesh: { ...MESH_FLAGS.mesh, required: undefined },
    ...TOWN_FLAGS,
    base: { kind: "integer", value: "YEAR", help: "help.validate.base" },
    window: { kind: "integer", value: "CELLS,…", many: "list", help: "help.validate.window", also: "one" },
    method: { kind: METHOD_NAMES, many: "list", help: "help.validate.method", also: "one" },
    controls: { kind: CONTROLS, many: "list", help: "help.validate.controls", also: "one" },
    compare: { kind: "path", many: "repeat", help: "help.validate.compare" },
    by: { kind: BREAKDOWNS, many: "list", help: "help.validate.by", only: "command" },
    report: { kind: "path", value: "FILE", help: "help.validate.report" },
    out: { kind: "path", value: "FILE", many: "repeat", help: "help.validate.out" },
    force: FORCE_FLAG,
  },
  example: "meshpop validate --config data-samples/mesh/meshpop.json --report out/accuracy.html",
});
