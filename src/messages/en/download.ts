import { grouped } from "../../numbers.js";
import { type Catalogue, type Items, quote } from "../entry.js";
import { some } from "./phrases.js";

export const DOWNLOAD = {
  "help.download": "Fetch the census meshes, boundaries and IPSS table of some prefectures",
  "help.download.prefecture": "Names or codes, or all",
  "help.download.out": "The folder to fill (default meshpop-data)",
  "help.download.size": "The cells' side (default 500m)",
  "help.download.by": "How the mesh tables are cut (default prefecture)",
  "help.download.mirror": "Ask this server in place of the publishers'",
  "help.download.pause": "The wait between requests (default 2)",
  "help.download.timeout": "The silence after which a request fails (default 120)",
  "help.download.force": "Replace a settings file that has been edited",
  "help.download.with": "Also fetch the outlines of towns, or the gazetteer that locates addresses",
  "download.notAPrefecture": ({ text }: { text: string }) => [
    `${quote(text)} is not a prefecture.`,
    "Give a name such as 広島県 or Hiroshima, a code from 1 to 47, or all.",
  ],
  "download.badMirror": ({ text }: { text: string }) => [
    `--mirror cannot be ${quote(text)}.`,
    "Give an address such as http://localhost:8080.",
  ],
  "download.badPause": ({ pause, least }: { pause: number; least: number }) => [
    `--pause cannot be ${pause}.`,
    `Give ${least} to 3600 seconds.`,
  ],
  "download.badTimeout": ({ timeout }: { timeout: number }) => [
    `--timeout cannot be ${timeout}.`,
    "Give more than 0 and up to 3600 seconds.",
  ],
  "download.badProxy": ({ name }: { name: string }) => [
    `The environment variable ${name} is not the address of an HTTP proxy.`,
    "Write it as http://HOST:PORT or http://USER:PASSWORD@HOST:PORT, with # in a password as %23.",
  ],
  "download.failed": ({
    address,
    reason,
    mayBeBySquare,
  }: {
    address: string;
    reason: string;
    mayBeBySquare: boolean;
  }) => [
    `It could not be fetched from ${address}: ${reason}.`,
    `Run the command again to go on from here, ${mayBeBySquare ? "try --by square, " : ""}or save the file by hand under this name.`,
  ],
  "download.retry": ({ file, reason, seconds }: { file: string; reason: string; seconds: number }) =>
    `${file}: ${reason}. Trying again in ${seconds} s.`,
  "download.fetchedAgain": ({ file, reason }: { file: string; reason: string }) =>
    `${file} is fetched again: ${reason}.`,
  "download.kept": ({ file }: { file: string }) =>
    `${file} differs from what would be written, and is kept. Add --force to replace it.`,
  "download.noSquares": ({ squares }: { squares: Items }) =>
    `Neither census has a table of square ${some(squares, 50)}. If people live there, run this again.`,
  "download.noHouseholds": ({ areas, reason }: { areas: Items; reason: string }) =>
    `The table with the households of ${some(areas, 50)} could not be fetched: ${reason}. People can be projected without it. For households, run this again.`,
  "download.reason.status": ({ status }: { status: number }) => `the server answered with status ${status}`,
  "download.reason.stayAway": ({ seconds }: { seconds: number }) => `the server asks us to stay away for ${seconds} s`,
  "download.reason.silent": ({ seconds }: { seconds: number }) => `the server was silent for ${seconds} s`,
  "download.reason.connection": ({ cause, proxy }: { cause: string; proxy?: string }) =>
    `the connection${proxy ? ` through the proxy ${proxy}` : ""} failed (${cause}; ${proxy ? "NO_PROXY lists the hosts to reach directly" : "behind a proxy, set HTTPS_PROXY"})`,
  "download.reason.certificate": ({ cause }: { cause: string }) =>
    `the certificate is not trusted (${cause}; if your office inspects connections, name its certificate's file in NODE_EXTRA_CA_CERTS)`,
  "download.reason.proxyPassword":
    "the proxy wants a user name and a password (write it as http://USER:PASSWORD@HOST:PORT)",
  "download.reason.proxyStatus": ({ status }: { status: number }) => `the proxy answered with status ${status}`,
  "download.reason.tooLarge": "the answer is far too large",
  "download.reason.webPage": "the server sent a web page in place of the file",
  "download.reason.otherContent": "it holds other files or columns than expected",
  "download.reason.damaged": "the file is damaged",
  "download.stage.boundaries": "boundaries and municipal totals",
  "download.stage.mesh": "mesh tables",
  "download.stage.households": "households",
  "download.stage.extras": "towns and addresses",
  "download.summary": ({
    fetched,
    megabytes,
    kept,
    credits,
    settings,
  }: {
    fetched: number;
    megabytes: number;
    kept: number;
    credits: string;
    settings: string;
  }) =>
    `Files fetched: ${fetched} (${grouped(megabytes, 1)} MB). There already: ${kept}.\nThe credits to give are in ${credits}.\nNext: meshpop project --config ${settings}`,
} satisfies Catalogue;
