import { grouped } from "../../errors.js";
import { defineCommand } from "../command.js";
import { MESH_FLAGS } from "../mesh-flags.js";
import { OUTPUT_FLAGS } from "../output-flags.js";

export const command = defineCommand({
  summary: "Write a stored result as a table or a map",
  paths: { name: "RESULT.meshpop", least: 1, most: 1 },
  flags: {
    ...OUTPUT_FLAGS,
    out: { ...OUTPUT_FLAGS.out, help: "Write .csv, .geojson, .geojsonl, .fgb, .parquet or .tif", required: true },
    threads: MESH_FLAGS.threads,
  },
  example: "meshpop export hiroshima.meshpop --area 34202 --years 2020,2050 --out kure.fgb --style",
  async run(options, [result]) {
    const { exportResult } = await import("../../jobs/export.js");
    const summary = await exportResult({ ...options, result });
    const { features, years, outputs } = summary;
    const what = `${options.by === "municipality" ? "Municipalities" : "Cells"}: ${grouped(features)}.`;
    return { data: summary, text: `${what} Years: ${years.join(", ")}.\nWrote ${outputs.join(", ")}.` };
  },
});
