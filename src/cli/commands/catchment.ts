import { CATCHMENT_OPTIONS } from "../../options/catchment.js";
import { defineCommand } from "../command.js";
import { wrote } from "../terminal.js";

export const command = defineCommand({
  ...CATCHMENT_OPTIONS,
  async run(options, [result], say) {
    const [{ catchment }, { tablesOf }] = await Promise.all([
      import("../../jobs/catchment.js"),
      import("../catchment-text.js"),
    ]);
    const summary = await catchment({ ...options, result });
    const { catchments, overlapping, years, baseYear, notes, outputs } = summary;
    const closing = [
      say("catchment.closing", { catchments, overlapping, years, baseYear }),
      ...notes,
      ...wrote(outputs, say),
    ];
    return {
      data: summary,
      text: [...tablesOf(summary, options.out !== undefined, say), closing.join("\n")].join("\n\n"),
    };
  },
});
