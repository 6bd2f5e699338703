/** A process of its own. It reads drafts' paths, and removes them when its input closes: when the command has died. */
import { readFileSync, rmSync } from "node:fs";

for (const draft of readFileSync(0, "utf8").split("\0").slice(0, -1)) rmSync(draft, { force: true });
