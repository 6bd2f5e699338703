/** The office proxy that the environment names, by the conventions that curl follows. */
import { unescape as unescapeText } from "node:querystring";
import type { Dispatcher } from "undici";
import { refusal } from "../errors.js";

/** The proxy for an address, or none to connect directly. It may hold a password: show only its `host`. */
export function proxyFor(address: URL, env: NodeJS.ProcessEnv = process.env): URL | undefined {
  const valueOfVariable = (name: string): string => (env[name.toLowerCase()] || env[name] || "").trim();
  const name = address.protocol === "https:" ? "HTTPS_PROXY" : "HTTP_PROXY";
  const given = valueOfVariable(name);
  const exceptions = valueOfVariable("NO_PROXY")
    .toLowerCase()
    .split(/[,;\s]+/);
  if (!given || exceptions.some((exception) => covers(exception, address))) return undefined;
  // Windows's own settings show a proxy as `host:port`.
  const proxy = given.includes("://") ? given : `http://${given}`;
  if (!/^https?:/i.test(proxy) || !URL.canParse(proxy)) throw refusal("download.badProxy", { name });
  return new URL(proxy);
}

/** An entry of `NO_PROXY` is `*`, or a host or domain with perhaps a port. */
function covers(exception: string, { hostname, port, protocol }: URL): boolean {
  const [, domain, onlyPort] = /^\*?\.?(.*?)(?::(\d+))?$/.exec(exception) ?? [];
  if (onlyPort && onlyPort !== (port || (protocol === "https:" ? "443" : "80"))) return false;
  return exception === "*" || (domain !== "" && `.${hostname}`.endsWith(`.${domain}`));
}

/** Node 20's own `fetch` knows no proxies. The caller destroys the dispatcher. */
export async function connect(proxy: URL | undefined): Promise<Dispatcher> {
  const { Agent, ProxyAgent } = await import("undici");
  // The caller times silence itself.
  const limits = { headersTimeout: 0, bodyTimeout: 0 };
  if (!proxy) return new Agent(limits);
  const user = unescapeText(`${proxy.username}:${proxy.password}`);
  const token = proxy.username ? `Basic ${Buffer.from(user).toString("base64")}` : undefined;
  // Office proxies open tunnels only for https.
  return new ProxyAgent({ ...limits, uri: proxy.origin, token, proxyTunnel: false });
}
