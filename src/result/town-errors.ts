/** A town's people are one count that was laid over several cells, so its parts do not err independently. */
import { lineCount } from "../mesh/weights.js";
import type { ErrorModel } from "./intervals.js";
import type { Members } from "./members.js";
import type { Result } from "./result.js";

/** With this dependence, equal parts have about the error of one cell that holds all their people. */
export function townErrorModel(model: ErrorModel): ErrorModel {
  return { ...model, dependence: Math.max(model.dependence, model.sizePower - 0.5) };
}

/** 1 for each line whose parts all belong to one town. Undefined where none can. */
export function townLines(result: Pick<Result, "info" | "parts">, members: Members): Uint8Array | undefined {
  const { zones } = result.info;
  if (members.by !== "part" || !zones.some(({ town }) => town)) return undefined;
  const zoneOfPart = result.parts().indexes;
  return Uint8Array.from({ length: lineCount(members) }, (_, line) => {
    const parts = members.indexes.subarray(members.starts[line], members.starts[line + 1]);
    const zone = zoneOfPart[parts[0]];
    return Number(parts.length > 0 && Boolean(zones[zone].town) && parts.every((part) => zoneOfPart[part] === zone));
  });
}
