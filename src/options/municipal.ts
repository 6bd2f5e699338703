import { MORTALITY_FLAG, MUNICIPAL_INPUT_FLAGS, SCENARIOS_FLAG } from "./municipal-input-flags.js";
import { FORCE_FLAG, optionTable } from "./table.js";

export const MUNICIPAL_OPTIONS = optionTable({
  command: "municipal",
  summary: "help.municipal",
  paths: { name: "[YEAR=]TABLE…", option: "tables", least: 1, most: Infinity },
  flags: {
    to: { kind: "integer", value: "YEAR", help: "help.municipal.to" },
    out: { kind: "path", value: "FILE", many: "repeat", help: "help.municipal.out" },
    validate: { kind: "switch", help: "help.municipal.validate" },
    area: { kind: "text", value: "AREA,…", many: "list", help: "help.municipal.area" },
    scenarios: SCENARIOS_FLAG,
    ...MUNICIPAL_INPUT_FLAGS,
    birthYears: { kind: "integer", value: "COUNT", help: "help.municipal.birthYears" },
    ratios: { kind: ["steady", "raw"], help: "help.municipal.ratios" },
    mortality: MORTALITY_FLAG,
    step: { kind: "integer", value: "1|5", help: "help.municipal.step" },
    intervals: { kind: "integer", value: "COUNT", help: "help.municipal.intervals" },
    skip: { kind: "integer", value: "YEAR,…", many: "list", help: "help.municipal.skip" },
    childWoman: { kind: ["own", "prefecture"], help: "help.municipal.childWoman" },
    survival: { kind: "path", many: "repeat", help: "help.municipal.survival" },
    migration: { kind: "path", many: "repeat", help: "help.municipal.migration" },
    singleAges: { kind: ["same-age", "same-cohort"], help: "help.municipal.singleAges" },
    april: { kind: "switch", help: "help.municipal.april" },
    force: FORCE_FLAG,
  },
  example: `meshpop municipal data-samples/municipal/census.csv --to 2050 --out out/municipal.csv`,
});
