import { FORCE_FLAG } from "./command.js";

/** The flags that `project` and `export` share. */
export const OUTPUT_FLAGS = {
  years: { kind: "integer", value: "YEAR,…", many: "list", help: "The years to write (default: all)" },
  ages: { kind: ["five", "broad", "total"], help: "The ages to write (default five)" },
  out: { kind: "path", value: "FILE", many: "repeat", help: "Write .csv, .geojson or .meshpop" },
  force: FORCE_FLAG,
} as const;
