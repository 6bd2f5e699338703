/** Times `meshpop view`: the first map in Chromium, and tiles from a server that has only just started. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { loadavg } from "node:os";
import { packageFile } from "../../src/package.js";
import { type About, type Label, MEASURES, type Position } from "../../src/viewer/api.js";
import { xOfLongitude, yOfLatitude } from "../../src/viewer/tiles/mercator.js";
import { launchChromium } from "./chromium.js";

export interface ViewerTimes {
  /** From starting the command until every tile of the first view is drawn, in a browser that is already open. */
  readonly firstMapMs: number;
  readonly medianTileMs: number;
  readonly worstTileMs: number;
  readonly worstTile: string;
  readonly tiles: number;
  /** The machine's load average over the last minute. */
  readonly load: number;
}

const ZOOMS = [4, 5, 6, 7, 8, 9, 11, 13];
const AGE_65 = 13;

/** Runs the command for as long as `use` takes. */
export async function withViewer<T>(path: string, use: (url: string) => Promise<T>): Promise<T> {
  const words = [packageFile("dist/src/cli/main.js"), "view", path, "--port", "0", "--no-open"];
  const child = spawn(process.execPath, words, { stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(child, "close");
  try {
    const [printed] = await Promise.race([once(child.stdout, "data"), ended]);
    const url = /http:\S+/.exec(String(printed))?.[0];
    if (!url) throw new Error(`meshpop view could not open ${path}.`);
    return await use(url);
  } finally {
    child.kill();
    await ended;
  }
}

async function get(url: string): Promise<Response> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: ${await response.text()}`);
  return response;
}

/** Also finds the largest municipality, whose tiles have the most cells. */
async function timeFirstMap(path: string): Promise<{ firstMapMs: number; about: About; busiest: Position }> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    const start = performance.now();
    return await withViewer(path, async (url) => {
      await page.goto(url, { waitUntil: "commit" });
      await page.waitForFunction(
        () => "painted" in (Reflect.get(globalThis, "document").body?.dataset ?? {}),
        undefined,
        { polling: 10 },
      );
      const firstMapMs = performance.now() - start;
      const about = (await (await get(`${url}api/about`)).json()) as About;
      const labels = (await (await get(`${url}api/labels`)).json()) as Label[];
      const [west, south, east, north] = about.bounds;
      const largest = labels.sort((one, other) => other.people - one.people)[0];
      return { firstMapMs, about, busiest: largest?.at ?? [(west + east) / 2, (south + north) / 2] };
    });
  } finally {
    await browser.close();
  }
}

/** No tile comes twice. The whole country comes first in each year, when nothing of that year may have been read. */
function tilePaths({ years, classes }: About, [longitude, latitude]: Position): string[] {
  return ZOOMS.flatMap((zoom) => {
    const [x, y] = [xOfLongitude(longitude), yOfLatitude(latitude)].map((part) => Math.floor(part * 2 ** zoom));
    const tile = `z=${zoom}&x=${x}&y=${y}`;
    const themes = MEASURES.flatMap((measure) =>
      years.map(
        (year) => `measure=${measure}&year=${year}&sex=both&from=${measure === "share" ? AGE_65 : 0}&to=${classes}`,
      ),
    );
    return [`tiles/outlines?${tile}`, ...themes.map((theme) => `tiles/cells?${tile}&${theme}`)];
  });
}

export async function benchViewer(path: string): Promise<ViewerTimes> {
  const { firstMapMs, about, busiest } = await timeFirstMap(path);
  const times = await withViewer(path, async (url) => {
    const taken: { tile: string; ms: number }[] = [];
    for (const tile of tilePaths(about, busiest)) {
      const start = performance.now();
      await (await get(url + tile)).arrayBuffer();
      taken.push({ tile, ms: performance.now() - start });
    }
    return taken.sort((one, other) => one.ms - other.ms);
  });
  const [median, worst] = [times[times.length >> 1], times[times.length - 1]];
  return {
    firstMapMs,
    medianTileMs: median.ms,
    worstTileMs: worst.ms,
    worstTile: worst.tile,
    tiles: times.length,
    load: loadavg()[0],
  };
}
