/** An HTTP server for this machine's browser alone. */
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { InputError, inLanguage, refusal, type Warn } from "../errors.js";
import { LANGUAGES, type Language } from "../messages/language.js";
import { type Message, message, speaker } from "../messages/message.js";
import { BASE_MAP_ORIGIN, VIEWER_LIMITS } from "./api.js";

export interface Reply {
  readonly type: string;
  readonly body: Uint8Array | string;
}

export interface Request {
  /** The method and the exact path, such as `GET /api/cell`. No path of a request ever reaches the file system. */
  readonly route: string;
  readonly query: URLSearchParams;
  readonly body: Uint8Array;
  readonly language: Language;
  /** Aborts when whoever asked has gone. */
  readonly signal: AbortSignal;
}

/** A request as a worker gets it. */
export interface Question extends Omit<Request, "signal"> {
  /** The path of the list of towns that addresses are looked up in. */
  readonly gazetteer?: string;
}

export type Handler = (request: Request) => Reply | Promise<Reply>;
export type Routes = Readonly<Record<string, Handler>>;

/** How the server reaches whoever started it. */
interface Terminal {
  /** For questions that name none. */
  readonly language: Language;
  readonly warn: Warn;
}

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

/** An answer other than 200, and other than the 400 that bad input gets. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly reason: Message,
  ) {
    super(reason.code);
  }
}

export const json = (value: unknown): Reply => ({ type: "application/json", body: JSON.stringify(value) });

/** A file to save, which a browser must not open as one of the map's own pages. */
export const attachment = (body: Reply["body"]): Reply => ({ type: "application/octet-stream", body });

function checkSender({ headers: { host = "", origin, "sec-fetch-site": site } }: IncomingMessage, path: string): void {
  if (!OWN_HOST.test(host)) throw new Refusal(403, message("view.wrongHost"));
  const foreign = (origin && origin !== `http://${host}`) || (site && site !== "same-origin" && site !== "none");
  // Another site may link to the page, but not ask for the numbers.
  if (foreign && path !== "/") throw new Refusal(403, message("view.foreignPage"));
}

async function readBody(request: IncomingMessage): Promise<Buffer> {
  const tooLarge = (): Refusal => new Refusal(413, message("view.tooLarge", VIEWER_LIMITS));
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

export function route(routes: Routes, request: Request): Reply | Promise<Reply> {
  if (!Object.hasOwn(routes, request.route)) throw new Refusal(404, message("view.nothingHere"));
  return routes[request.route](request);
}

function send(response: ServerResponse, status: number, { type, body }: Reply): void {
  response.writeHead(status, { ...HEADERS, "Content-Type": type, "Content-Length": Buffer.byteLength(body) }).end(body);
}

function explain(thrown: unknown, language: Language, warn: Warn): [status: number, text: string] {
  const [error, say] = [inLanguage(thrown, language), speaker(language)];
  if (error instanceof Refusal) return [error.status, say(error.reason)];
  if (error instanceof InputError) return [400, error.message];
  warn(message("view.fault", { stack: String((error as Error).stack) }));
  return [500, say("view.failed")];
}

async function respond(
  answer: Handler,
  request: IncomingMessage,
  response: ServerResponse,
  terminal: Terminal,
): Promise<void> {
  const [path, ...rest] = (request.url ?? "").split("?");
  const query = new URLSearchParams(rest.join("?"));
  const language = LANGUAGES.find((each) => each === query.get("lang")) ?? terminal.language;
  const gone = new AbortController();
  response.once("close", () => gone.abort());
  try {
    checkSender(request, path);
    const route = `${request.method === "HEAD" ? "GET" : request.method} ${path}`;
    send(response, 200, await answer({ route, query, body: await readBody(request), language, signal: gone.signal }));
  } catch (thrown) {
    if (request.socket.destroyed) return;
    const [status, error] = explain(thrown, language, terminal.warn);
    // What is left of the body is thrown away, so that the sender gets to read the answer.
    request.resume();
    send(response, status, json({ error }));
  }
}

/** Listens on the first of `ports` that is free. */
export async function serve(answer: Handler, ports: readonly number[], terminal: Terminal): Promise<Server> {
  const server = createServer({ requestTimeout: 30_000 }, (request, response) =>
    respond(answer, request, response, terminal),
  );
  for (const port of ports) {
    try {
      await once(server.listen(port, LOOPBACK), "listening");
      return server;
    } catch (error) {
      if (!["EADDRINUSE", "EACCES"].includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
    }
  }
  throw refusal("view.portInUse", { port: ports[0] });
}
