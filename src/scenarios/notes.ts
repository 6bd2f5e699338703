import { type Message, message } from "../messages/message.js";
import { labelOf } from "../municipal/areas.js";
import type { ScenarioNote } from "./scenario.js";

/** One sentence for a summary. */
export function describeNote({ code, name, ...figures }: ScenarioNote): Message {
  return message("scenario.note", {
    area: code ? labelOf({ code, name }) : message("scenario.everywhere"),
    ...figures,
  });
}
