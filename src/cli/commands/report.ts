import { grouped } from "../../numbers.js";
import { REPORT_OPTIONS } from "../../options/report.js";
import { defineCommand } from "../command.js";
import { textTable, wrote } from "../terminal.js";

export const command = defineCommand({
  ...REPORT_OPTIONS,
  async run(options, [result], say) {
    const { report } = await import("../../jobs/report.js");
    const data = await report({ ...options, result });
    const rows = data.years.map(({ year, total, totalLow, totalHigh }) => [
      String(year),
      grouped(total),
      totalHigh > totalLow ? say("map.between", { low: grouped(totalLow), high: grouped(totalHigh) }) : "",
    ]);
    const table = textTable([[say("map.year"), say("map.everyone"), say("map.interval")], ...rows]);
    return { data, text: [data.name, table, ...wrote(data.outputs, say)].join("\n\n") };
  },
});
