import { MUNICIPAL_INPUT_FLAGS } from "./municipal-input-flags.js";
import { FORCE_FLAG, optionTable } from "./table.js";

export const INDICATORS_OPTIONS = optionTable({
  command: "indicators",
  summary: "help.indicators",
  paths: { name: "[YEAR=]TABLE…", option: "tables", least: 1, most: Infinity },
  flags: {
    area: { kind: "text", value: "AREA", required: true, help: "help.indicators.area" },
    out: { kind: "path", value: "FILE", many: "repeat", help: "help.indicators.out" },
    to: { kind: "integer", value: "YEAR", help: "help.indicators.to" },
    extra: { kind: "path", many: "repeat", help: "help.indicators.extra" },
    ...MUNICIPAL_INPUT_FLAGS,
    force: FORCE_FLAG,
  },
  example: `meshpop indicators data-samples/municipal/census.csv --area 32292 --to 2050 --lang ja --out out/indicators.html`,
});
