/** Runs `project` with options given as JSON, and prints the seconds that each stage took as JSON. */
import { project } from "../../src/jobs/project.js";

const seconds: Record<string, number> = {};
let [current, since] = ["starting", 0];

function enter(stage: string): void {
  const now = performance.now() / 1000;
  seconds[current] = (seconds[current] ?? 0) + now - since;
  [current, since] = [stage, now];
}

await project({ ...JSON.parse(process.argv[2]), onProgress: enter });
enter("done");
console.log(JSON.stringify(seconds));
