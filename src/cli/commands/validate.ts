import { VALIDATE_OPTIONS } from "../../options/validate.js";
import { describeTowns } from "../../write/towns/report.js";
import { describeTownScores } from "../../write/towns/scores.js";
import { defineCommand } from "../command.js";
import { textTable, wrote } from "../terminal.js";
import { describeValidation } from "../validation-text.js";

export { describeValidation };

export const command = defineCommand({
  ...VALIDATE_OPTIONS,
  async run({ by = [], towns = [], ...options }, _, say) {
    const { validate } = await import("../../jobs/validate.js");
    if (towns.length === 0) {
      const summary = await validate({ ...options, mesh: options.mesh ?? [] });
      return { data: summary, text: describeValidation(summary, by, say) };
    }
    const summary = await validate({ ...options, towns });
    const lines = [
      describeTownScores(summary, say, textTable),
      describeTowns(summary.towns, say),
      wrote(summary.outputs, say),
    ];
    return { data: summary, text: lines.flat().join("\n") };
  },
});
