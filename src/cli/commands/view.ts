import { VIEW_OPTIONS } from "../../options/view.js";
import { defineCommand } from "../command.js";

export const command = defineCommand({
  ...VIEW_OPTIONS,
  async run({ noOpen, ...options }, [result], say) {
    const { view } = await import("../../jobs/view.js");
    const { url, warnings, warningCodes } = await view({ ...options, result, open: !noOpen });
    return { data: { url, warnings, warningCodes }, text: say("view.running", { url }) };
  },
});
