import { FORCE_FLAG, optionTable } from "./table.js";

export const REPORT_OPTIONS = optionTable({
  command: "report",
  summary: "help.report",
  paths: { name: "RESULT.meshpop", option: "result", least: 1, most: 1 },
  flags: {
    area: { kind: "text", value: "AREA,…", many: "list", also: "one", help: "help.report.area" },
    townBoundaries: { kind: "path", many: "repeat", help: "help.report.townBoundaries" },
    district: { kind: "text", value: "NAME,…", many: "list", also: "one", help: "help.report.district" },
    scenario: { kind: "text", value: "NAME", help: "help.report.scenario" },
    year: { kind: "integer", value: "YEAR", help: "help.report.year" },
    title: { kind: "text", value: "TEXT", help: "help.report.title" },
    out: { kind: "path", value: "FILE", many: "repeat", required: true, help: "help.report.out" },
    force: FORCE_FLAG,
  },
  example: `meshpop report hiroshima.meshpop --area 呉市 --lang ja --out out/kure.html`,
});
