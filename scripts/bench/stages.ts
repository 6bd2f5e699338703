/** Runs `project` with the given flags, and prints the seconds that each stage took as JSON. */
import { parseArguments } from "../../src/cli/arguments.js";
import { command } from "../../src/cli/commands/project.js";

const seconds: Record<string, number> = {};
let [current, since] = ["starting", 0];

function enter(stage: string): void {
  const now = performance.now() / 1000;
  seconds[current] = (seconds[current] ?? 0) + now - since;
  [current, since] = [stage, now];
}

const { values } = parseArguments("project", command, process.argv.slice(2));
await command.run({ ...values, onProgress: enter } as Parameters<typeof command.run>[0], []);
enter("done");
console.log(JSON.stringify(seconds));
