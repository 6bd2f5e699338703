/** An HTTP server for this machine's browser alone. */
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { InputError, type Warn } from "../errors.js";
import { BASE_MAP_ORIGIN, VIEWER_LIMITS } from "./api.js";

export interface Reply {
  readonly type: string;
  readonly body: Uint8Array | string;
}

export type Handler = (query: URLSearchParams, body: Buffer) => Reply | Promise<Reply>;
/** By method and exact path, such as `GET /api/cell`. No path of a request ever reaches the file system. */
export type Routes = ReadonlyMap<string, Handler>;

export const LOOPBACK = "127.0.0.1";
/** Any port, since a tunnel may forward from another. A site that points its own name here is told by that name. */
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

const HEADERS = {
  // The same address may serve another result tomorrow.
  "Cache-Control": "no-store",
  "Content-Security-Policy": [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self' data: blob:",
    `connect-src 'self' ${BASE_MAP_ORIGIN}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join("; "),
  "Cross-Origin-Resource-Policy": "same-origin",
  "Referrer-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
};

class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export const json = (value: unknown): Reply => ({ type: "application/json", body: JSON.stringify(value) });

function checkSender({ headers: { host = "", origin, "sec-fetch-site": site } }: IncomingMessage, path: string): void {
  if (!OWN_HOST.test(host)) throw new Refusal(403, `Open this map at ${LOOPBACK} or localhost.`);
  const foreign = (origin && origin !== `http://${host}`) || (site && site !== "same-origin" && site !== "none");
  // Another site may link to the page, but not ask for the numbers.
  if (foreign && path !== "/") throw new Refusal(403, "Only the map's own page may ask for this.");
}

async function readBody(request: IncomingMessage): Promise<Buffer> {
  const tooLarge = (): Refusal =>
    new Refusal(413, `The map takes at most ${VIEWER_LIMITS.bodyBytes / 1e6} MB at once.`);
  if (Number(request.headers["content-length"]) > VIEWER_LIMITS.bodyBytes) throw tooLarge();
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    if (size > VIEWER_LIMITS.bodyBytes) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function answer(routes: Routes, request: IncomingMessage): Promise<Reply> {
  const [path, ...query] = (request.url ?? "").split("?");
  checkSender(request, path);
  const handler = routes.get(`${request.method === "HEAD" ? "GET" : request.method} ${path}`);
  if (!handler) throw new Refusal(404, "There is nothing here.");
  return handler(new URLSearchParams(query.join("?")), await readBody(request));
}

function send(response: ServerResponse, status: number, { type, body }: Reply): void {
  response.writeHead(status, { ...HEADERS, "Content-Type": type, "Content-Length": Buffer.byteLength(body) }).end(body);
}

async function respond(routes: Routes, request: IncomingMessage, response: ServerResponse, warn: Warn): Promise<void> {
  try {
    send(response, 200, await answer(routes, request));
  } catch (error) {
    if (request.socket.destroyed) return;
    const status = error instanceof Refusal ? error.status : error instanceof InputError ? 400 : 500;
    if (status === 500) warn(`The map's server failed. Please report this.\n${(error as Error).stack}`);
    // What is left of the body is thrown away, so that the sender gets to read the answer.
    request.resume();
    send(
      response,
      status,
      json({ error: status === 500 ? "meshpop failed: see its terminal." : (error as Error).message }),
    );
  }
}

/** Listens on the first of `ports` that is free. */
export async function serve(routes: Routes, ports: readonly number[], warn: Warn): Promise<Server> {
  const server = createServer({ requestTimeout: 30_000 }, (request, response) =>
    respond(routes, request, response, warn),
  );
  for (const port of ports) {
    try {
      await once(server.listen(port, LOOPBACK), "listening");
      return server;
    } catch (error) {
      if (!["EADDRINUSE", "EACCES"].includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
    }
  }
  throw new InputError(`Port ${ports[0]} is in use or not allowed.`, "Give another --port, or 0 for any free one.");
}
