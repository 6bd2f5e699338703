import { spawn } from "node:child_process";
import type { Warn } from "../errors.js";
import { message } from "../messages/message.js";

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ["open"],
  win32: ["rundll32", "url.dll,FileProtocolHandler"],
};

/** Opens an address in the user's browser, which outlives this process. */
export function openBrowser(url: string, warn: Warn): void {
  const [program, ...words] = OPENERS[process.platform] ?? ["xdg-open"];
  const failed = (): void => warn(message("view.noBrowser", { url }));
  spawn(program, [...words, url], { stdio: "ignore", detached: true })
    .on("error", failed)
    .on("exit", (code) => code && failed())
    .unref();
}
