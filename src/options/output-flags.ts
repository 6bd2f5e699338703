import { FORCE_FLAG } from "./table.js";

/** Which of a result's scenarios to give. */
export const SCENARIO_CHOICE_FLAGS = {
  scenario: { kind: "text", value: "NAME,…", many: "list", also: "one", help: "help.output.scenario" },
  difference: { kind: "switch", help: "help.output.difference" },
} as const;

export const QUANTITY_FLAG = {
  kind: "text",
  value: "people,households",
  many: "list",
  also: "one",
  help: "help.output.quantity",
} as const;

/** The flags that `project` and `export` share. */
export const OUTPUT_FLAGS = {
  years: { kind: "integer", value: "YEAR,…", many: "list", help: "help.output.years" },
  ages: { kind: ["five", "broad", "total"], help: "help.output.ages" },
  bands: { kind: "text", value: "0-14,65+,…", many: "list", help: "help.output.bands" },
  sexes: { kind: ["apart", "together", "both"], help: "help.output.sexes" },
  shares: { kind: "switch", help: "help.output.shares" },
  change: { kind: "switch", help: "help.output.change" },
  quantity: QUANTITY_FLAG,
  ...SCENARIO_CHOICE_FLAGS,
  bbox: { kind: "number", value: "W,S,E,N", many: "list", help: "help.output.bbox" },
  area: { kind: "text", value: "AREA,…", many: "list", also: "number", help: "help.output.area" },
  clip: { kind: "switch", help: "help.output.clip" },
  by: {
    kind: ["250m", "500m", "1km", "2km", "5km", "10km", "80km", "municipality", "town"],
    value: "UNIT",
    help: "help.output.by",
  },
  columns: { kind: ["meshpop", "mlit"], help: "help.output.columns" },
  out: { kind: "path", value: "FILE", many: "repeat", help: "help.output.out" },
  style: { kind: "switch", help: "help.output.style" },
  force: FORCE_FLAG,
} as const;
