import { FORCE_FLAG, optionTable } from "./table.js";

export const ESTIMATE_OPTIONS = optionTable({
  command: "estimate",
  summary: "help.estimate",
  paths: { name: "TABLE…", option: "tables", least: 0, most: Infinity },
  flags: {
    base: { kind: "path", many: "repeat", help: "help.estimate.base" },
    from: { kind: "integer", value: "YEAR", help: "help.estimate.from" },
    to: { kind: "integer", value: "YEAR", help: "help.estimate.to" },
    out: { kind: "path", value: "FILE", many: "repeat", help: "help.estimate.out" },
    template: { kind: "path", help: "help.estimate.template" },
    force: FORCE_FLAG,
  },
  example: `meshpop estimate data-samples/estimate --out out/estimate.xlsx`,
});
