/** Everything here is on loopback: the proxy passes requests on to this file's own servers, and nowhere else. */
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { connect } from "node:net";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect, it, vi } from "vitest";
import { proxyFor } from "../../src/download/proxy.js";
import { download } from "../../src/jobs/download.js";
import { describeWithProgram, scratch } from "../support/files.js";
import { forgetProxies, published } from "./publishers.js";
import { start } from "./support.js";

const PASSWORD = `Basic ${Buffer.from("taro:p@ss").toString("base64")}`;
const FILES = 5;
const servers = [];
let [seen, proxyHost, securePort] = [[], "", 0];

async function listen(server) {
  servers.push(server);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server.address().port;
}

const publish = (request, response) => response.end(published(new URL(request.url, "http://localhost")));
const isKnown = ({ method, url, headers }) =>
  seen.push(`${method} ${url}`) && headers["proxy-authorization"] === PASSWORD;

beforeAll(async () => {
  forgetProxies();
  const proxy = createServer((request, response) =>
    isKnown(request) ? publish(request, response) : response.writeHead(407).end(),
  );
  proxy.on("connect", (request, socket) => {
    socket.on("error", () => {});
    if (!isKnown(request)) return socket.end("HTTP/1.1 407 Who\r\n\r\n");
    const far = connect(securePort, "127.0.0.1").on("error", () => {});
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    socket.pipe(far).pipe(socket);
  });
  proxyHost = `127.0.0.1:${await listen(proxy)}`;
});
afterEach(() => {
  vi.unstubAllEnvs();
  seen = [];
});
afterAll(() => {
  for (const server of servers) server.close().closeAllConnections();
});

const fetchFrom = (mirror) => download({ prefecture: [39], out: scratch(), mirror, pause: 0 });

it.each([
  [{ HTTPS_PROXY: "office:8080" }, "office:8080"],
  [{ HTTPS_PROXY: "http://a:1", https_proxy: "http://b:2" }, "b:2"],
  [{ HTTP_PROXY: "http://a:1" }, undefined],
  ...["*", "example.jp", "localhost, .EXAMPLE.jp", "a;*.example.jp", "www.example.jp:443"].map((NO_PROXY) => [
    { HTTPS_PROXY: "a:1", NO_PROXY },
    undefined,
  ]),
  ...["ample.jp", "example.jp:80", ","].map((NO_PROXY) => [{ HTTPS_PROXY: "a:1", NO_PROXY }, "a:1"]),
])("chooses a proxy by %j", (env, host) => {
  expect(proxyFor(new URL("https://www.example.jp/a"), env)?.host).toBe(host);
});

it.each(["socks5://taro:secret@a:1", "http://taro:secret#1@a:1"])(
  "refuses the proxy %s without showing it",
  (HTTPS_PROXY) => {
    expect(() => proxyFor(new URL("https://www.example.jp"), { HTTPS_PROXY })).toThrow(
      /^(?!.*secret).*HTTPS_PROXY is not/,
    );
  },
);

it("asks the proxy for a plain mirror's files, unless NO_PROXY names it", async () => {
  const mirror = `http://127.0.0.1:${await listen(createServer(publish))}`;
  vi.stubEnv("HTTP_PROXY", `http://taro:p%40ss@${proxyHost}`);
  await fetchFrom(mirror);
  vi.stubEnv("NO_PROXY", "127.0.0.1");
  expect((await fetchFrom(mirror)).files).toHaveLength(FILES);
  expect(seen).toEqual(Array(FILES).fill(expect.stringContaining(`GET ${mirror}/`)));
  vi.stubEnv("NO_PROXY", "");
  vi.stubEnv("HTTP_PROXY", proxyHost);
  await expect(fetchFrom(mirror)).rejects.toThrow(/the proxy wants a user name/);
});

describeWithProgram("openssl", "https through a proxy", () => {
  const cwd = scratch();
  let mirror = "";
  beforeAll(async () => {
    const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert -subj /CN=test";
    execFileSync("openssl", [...request.split(" "), "-addext", "subjectAltName=DNS:localhost"], {
      cwd,
      stdio: "ignore",
    });
    const [key, cert] = ["key", "cert"].map((name) => readFileSync(join(cwd, name)));
    securePort = await listen(createSecureServer({ key, cert }, publish));
    mirror = `https://localhost:${securePort}`;
  });

  it("fetches every file through a tunnel", async () => {
    const env = { ...process.env, HTTPS_PROXY: `taro:p%40ss@${proxyHost}`, NODE_EXTRA_CA_CERTS: join(cwd, "cert") };
    const args = ["download", "--prefecture", "39", "--mirror", mirror, "--pause", "0"];
    expect(await start(args, { env, cwd }).ended).toMatchObject({ status: 0, stderr: "" });
    expect(seen).toEqual(Array(FILES).fill(`CONNECT localhost:${securePort}`));
  });

  it.each([
    ["wrong", /^(?!.*wrong).*the proxy wants a user name/],
    ["p%40ss", /certificate is not trusted.*NODE_EXTRA_CA_CERTS/],
  ])("says at once what to mend, with the password %s", async (password, cure) => {
    vi.stubEnv("HTTPS_PROXY", `http://taro:${password}@${proxyHost}`);
    await expect(fetchFrom(mirror)).rejects.toThrow(cure);
    expect(seen).toHaveLength(1);
  });
});
