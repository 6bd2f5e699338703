import { EXPORT_OPTIONS } from "../../options/export.js";
import { defineCommand } from "../command.js";
import { wrote } from "../terminal.js";

export const command = defineCommand({
  ...EXPORT_OPTIONS,
  async run(options, [result], say) {
    const { exportResult } = await import("../../jobs/export.js");
    const summary = await exportResult({ ...options, result });
    const { features, years, scenarios, outputs } = summary;
    const by = options.by === "municipality" || options.by === "town" ? options.by : "cell";
    const hasScenarios = scenarios.join() !== "trend";
    const lines = [
      say("export.features", { by, features, years }),
      ...(hasScenarios ? [say("export.scenarios", { scenarios, difference: Boolean(options.difference) })] : []),
      ...wrote(outputs, say),
    ];
    return { data: summary, text: lines.join("\n") };
  },
});
