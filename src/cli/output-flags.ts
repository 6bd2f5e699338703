import { FORCE_FLAG } from "./command.js";

/** The flags that `project` and `export` share. */
export const OUTPUT_FLAGS = {
  years: { kind: "integer", value: "YEAR,…", many: "list", help: "The years to write (default: all)" },
  ages: { kind: ["five", "broad", "total"], help: "The ages to write (default five)" },
  bbox: { kind: "number", value: "W,S,E,N", many: "list", help: "Write only what overlaps this box, in degrees" },
  area: { kind: "text", value: "CODE,…", many: "list", help: "Write only these municipalities or prefectures" },
  by: {
    kind: ["250m", "500m", "1km", "2km", "5km", "10km", "80km", "municipality"],
    value: "UNIT",
    help: "Add up to 250m, 500m, 1km, 2km, 5km, 10km, 80km or municipality",
  },
  columns: { kind: ["meshpop", "mlit"], help: "Whose column names to use (default meshpop)" },
  out: {
    kind: "path",
    value: "FILE",
    many: "repeat",
    help: "Write .meshpop, .csv, .geojson, .geojsonl, .fgb, .parquet or .tif",
  },
  style: { kind: "switch", help: "Write a QGIS style (.qml) beside each map" },
  force: FORCE_FLAG,
} as const;
