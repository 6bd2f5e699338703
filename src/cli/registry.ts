import type { Command } from "./command.js";

/** In the order that the help lists them. */
const MODULES: Record<string, () => Promise<{ command: unknown }>> = {
  project: () => import("./commands/project.js"),
  validate: () => import("./commands/validate.js"),
  export: () => import("./commands/export.js"),
  catchment: () => import("./commands/catchment.js"),
  report: () => import("./commands/report.js"),
  view: () => import("./commands/view.js"),
  municipal: () => import("./commands/municipal.js"),
  indicators: () => import("./commands/indicators.js"),
  estimate: () => import("./commands/estimate.js"),
  revise: () => import("./commands/revise.js"),
  inspect: () => import("./commands/inspect.js"),
  download: () => import("./commands/download.js"),
};

export const COMMAND_NAMES: readonly string[] = Object.keys(MODULES);

export async function loadCommand(name: string): Promise<Command> {
  return (await MODULES[name]()).command as Command;
}
