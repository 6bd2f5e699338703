import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { refusal } from "../errors.js";
import { VIEW_OPTIONS } from "../options/view.js";
import { readOtherNames } from "../read/places/other-names.js";
import { tableFiles } from "../read/sheets.js";
import { openBrowser } from "../viewer/browser.js";
import { Editions } from "../viewer/editions.js";
import { pageRoutes } from "../viewer/routes.js";
import { type Handler, LOOPBACK, serve } from "../viewer/server.js";
import { type JobOptions, type JobSummary, runJob } from "./job.js";

export interface ViewOptions extends JobOptions {
  /** A `.meshpop` file. */
  readonly result: string;
  /** A table of municipal codes with their names in kana or romaji, for the search box. */
  readonly names?: string;
  /** A list of towns with their coordinates, for files of sites that have only addresses. */
  readonly gazetteer?: string;
  /** 0 is any free port. The default is 8410, or the next that is free. */
  readonly port?: number;
  /** Open the map in the user's browser. */
  readonly open?: boolean;
}

export interface Viewer extends JobSummary {
  readonly url: string;
  /** Stops the server, which otherwise keeps the process alive. */
  close(): Promise<void>;
}

/** Fixed, so that bookmarks work the next day. */
const USUAL_PORTS = [8410, 8411, 8412, 8413, 8414, 0];
const LAST_PORT = 65_535;

/** Serves a map of a stored result to this machine, until it is closed. */
export function view(options: ViewOptions): Promise<Viewer> {
  return runJob(VIEW_OPTIONS, options, async ({ say, warn }) => {
    const { port, gazetteer } = options;
    if (port !== undefined && (port < 0 || port > LAST_PORT)) throw refusal("view.badPort", { port });
    const page = pageRoutes();
    await tableFiles([gazetteer]);
    const editions = new Editions(options.result, { names: await readOtherNames(options.names, warn), gazetteer });
    try {
      const answer: Handler = (request) => page[request.route]?.(request) ?? editions.answer(request);
      const server = await serve(answer, port === undefined ? USUAL_PORTS : [port], { language: say.language, warn });
      const closed = once(server, "close").then(() => editions.close());
      const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
      if (options.open) openBrowser(options.lang ? `${url}#lang=${options.lang}` : url, warn);
      const close = (): Promise<void> => {
        server.close().closeAllConnections();
        return closed;
      };
      return { url, close };
    } catch (error) {
      await editions.close();
      throw error;
    }
  });
}
