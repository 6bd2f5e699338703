import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { basename } from "node:path";
import { InputError } from "../errors.js";
import { openStored } from "../read/stored/open.js";
import { openBrowser } from "../viewer/browser.js";
import { viewerRoutes } from "../viewer/routes.js";
import { LOOPBACK, serve } from "../viewer/server.js";
import { collectWarnings, type JobOptions } from "./job.js";

export interface ViewOptions extends JobOptions {
  /** A `.meshpop` file. */
  readonly result: string;
  /** 0 is any free port. The default is 8410, or the next that is free. */
  readonly port?: number;
  /** Open the map in the user's browser. */
  readonly open?: boolean;
}

export interface Viewer {
  readonly url: string;
  readonly warnings: readonly string[];
  /** Stops the server, which otherwise keeps the process alive. */
  close(): Promise<void>;
}

/** Fixed, so that bookmarks work the next day. */
const USUAL_PORTS = [8410, 8411, 8412, 8413, 8414, 0];

/** Serves a map of a stored result to this machine, until it is closed. */
export async function view(options: ViewOptions): Promise<Viewer> {
  const { warn, warnings } = collectWarnings(options);
  const { port } = options;
  if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port <= 65_535)) {
    throw new InputError(`--port cannot be ${port}.`, "Give a number up to 65535, or 0 for any free port.");
  }
  const result = openStored(options.result);
  const stopping = new AbortController();
  const release = (): void => {
    stopping.abort();
    result.close();
  };
  try {
    const routes = viewerRoutes(result, basename(options.result), stopping.signal);
    const server = await serve(routes, port === undefined ? USUAL_PORTS : [port], warn);
    const closed = once(server, "close").then(release);
    const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
    if (options.open) openBrowser(url, warn);
    const close = (): Promise<void> => {
      server.close().closeAllConnections();
      return closed;
    };
    return { url, warnings, close };
  } catch (error) {
    release();
    throw error;
  }
}
