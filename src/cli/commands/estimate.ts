import { grouped } from "../../numbers.js";
import { ESTIMATE_OPTIONS } from "../../options/estimate.js";
import { defineCommand } from "../command.js";
import { textTable, wrote } from "../terminal.js";

export const command = defineCommand({
  ...ESTIMATE_OPTIONS,
  async run(options, tables, say) {
    const { estimate } = await import("../../jobs/estimate.js");
    const data = await estimate({ ...options, tables });
    const rows = data.results.map(({ year, scope, population, rounds, residual }) => [
      `${year}-10-01`,
      say("estimate.cell", { value: scope }),
      grouped(population),
      String(rounds),
      grouped(residual, 3),
    ]);
    const heading = (name: string): string => say("estimate.heading", { name });
    const header = [
      ...["date", "scope", "population"].map(heading),
      say("estimate.summary.rounds"),
      heading("residual"),
    ];
    const table = rows.length > 0 ? [textTable([header, ...rows], 2)] : [];
    return { data, text: [...table, ...wrote(data.outputs, say)].join("\n\n") };
  },
});
