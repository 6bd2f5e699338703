import { FORCE_FLAG, optionTable } from "./table.js";

export const REVISE_OPTIONS = optionTable({
  command: "revise",
  summary: "help.revise",
  paths: { name: "MONTHLY…", option: "monthly", least: 0, most: Infinity },
  flags: {
    census: { kind: "path", many: "repeat", help: "help.revise.census" },
    ageTables: { kind: "path", many: "repeat", help: "help.revise.ageTables" },
    area: { kind: "text", value: "AREA,…", many: "list", help: "help.revise.area" },
    out: { kind: "path", value: "FILE", many: "repeat", help: "help.revise.out" },
    template: { kind: "path", value: "FOLDER", help: "help.revise.template" },
    from: { kind: "integer", value: "YEAR", help: "help.revise.from" },
    force: FORCE_FLAG,
  },
  example: `meshpop revise data-samples/revise/monthly.csv --census data-samples/revise/census.csv --age-tables data-samples/revise/age-tables.csv --out out/revised.xlsx`,
});
