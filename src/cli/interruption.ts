/**
 * A signal handler would wait for any long stretch of synchronous work, so there is none: Ctrl-C ends the process
 * at once. A second, idle process then removes the unfinished files, which it also does after a kill or a crash.
 */
import { type ChildProcess, spawn } from "node:child_process";
import { constants } from "node:os";
import { fileURLToPath } from "node:url";
import { discardDrafts, watchDrafts } from "../write/outputs.js";

export function leaveNoDrafts(): void {
  let sweeper: ChildProcess | undefined;
  watchDrafts((draft) => {
    sweeper ??= startSweeper();
    sweeper.stdin?.write(`${draft}\0`);
  });
  process.on("exit", () => {
    discardDrafts();
    sweeper?.kill();
  });
  // The first process of a container is not ended by a signal that it does not handle.
  if (process.pid !== 1) return;
  for (const signal of ["SIGINT", "SIGTERM"] as const)
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
}

function startSweeper(): ChildProcess {
  const sweeper = spawn(process.execPath, [fileURLToPath(new URL("sweeper.js", import.meta.url))], {
    // Out of the terminal's reach, so that Ctrl-C does not end it too.
    detached: true,
    windowsHide: true,
    stdio: ["pipe", "ignore", "inherit"],
    // Loading certificates would take several times as long as the rest of its start.
    env: { ...process.env, NODE_OPTIONS: "", NODE_EXTRA_CA_CERTS: undefined },
  });
  // Without it, the next run removes what is left.
  for (const emitter of [sweeper, sweeper.stdin]) emitter?.on("error", () => {});
  sweeper.unref();
  return sweeper;
}
