import { REVISE_OPTIONS } from "../../options/revise.js";
import { defineCommand } from "../command.js";
import { wrote } from "../terminal.js";

export const command = defineCommand({
  ...REVISE_OPTIONS,
  async run(options, monthly, say) {
    const { revise } = await import("../../jobs/revise.js");
    const data = await revise({ ...options, monthly });
    const lines = data.periods.map((period) => say("revise.summary", period));
    return { data, text: [...lines, ...wrote(data.outputs, say)].join("\n") };
  },
});
