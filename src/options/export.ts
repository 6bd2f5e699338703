import { OUTPUT_FLAGS } from "./output-flags.js";
import { PICTURE_FLAGS } from "./report-picture-flags.js";
import { optionTable, THREADS_FLAG } from "./table.js";
import { TOWN_FLAGS } from "./towns-flags.js";

export const EXPORT_OPTIONS = optionTable({
  command: "export",
  summary: "help.export",
  paths: { name: "RESULT.meshpop", option: "result", least: 1, most: 1 },
  flags: {
    ...OUTPUT_FLAGS,
    townBoundaries: TOWN_FLAGS.townBoundaries,
    ...PICTURE_FLAGS,
    out: { kind: "path", value: "FILE", many: "repeat", help: "help.export.out", required: true },
    threads: THREADS_FLAG,
  },
  example: `meshpop export hiroshima.meshpop --area 34202 --years 2020,2050 --out kure.fgb --style`,
});
