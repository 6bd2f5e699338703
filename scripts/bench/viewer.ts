/** Times `meshpop view`: the first map in Chromium, and then tiles that were never asked for before. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { loadavg } from "node:os";
import { xOfLongitude, yOfLatitude } from "../../src/map/mercator.js";
import type { Label, Position } from "../../src/map/positions.js";
import { FAMILIES } from "../../src/map/theme.js";
import { packageFile } from "../../src/package.js";
import type { About } from "../../src/viewer/api.js";
import { launchChromium } from "./chromium.js";

export interface ViewerTimes {
  /** From starting the command until every tile of the first view is drawn, in a browser that is already open. */
  readonly firstMapMs: number;
  readonly medianTileMs: number;
  readonly worstTileMs: number;
  readonly worstTile: string;
  readonly tiles: number;
  /** The whole country, asked for the moment the address is printed. It waits for its year to be read. */
  readonly startUpTileMs: number;
  /** The machine's load average over the last minute. */
  readonly load: number;
}

const ZOOMS = [4, 5, 6, 7, 8, 9, 11, 13];
const AGE_65 = 13;
/** Chromium goes on loading its own interface for a while after it opens. */
const BROWSER_SETTLING_MS = 3000;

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

/** Runs in the page. */
const isPainted = (): boolean => Reflect.get(globalThis, "document").querySelector("body[data-painted]") !== null;

async function timeTile(url: string): Promise<number> {
  const start = performance.now();
  await (await get(url)).arrayBuffer();
  return performance.now() - start;
}

/** No tile comes twice. The whole country comes first in each year, when nothing of that year may have been read. */
function tilePaths({ years, classes }: About, [longitude, latitude]: Position): string[] {
  return ZOOMS.flatMap((zoom) => {
    const [x, y] = [xOfLongitude(longitude), yOfLatitude(latitude)].map((part) => Math.floor(part * 2 ** zoom));
    const tile = `z=${zoom}&x=${x}&y=${y}`;
    const themes = Object.keys(FAMILIES).flatMap((measure) =>
      years.map(
        (year) => `measure=${measure}&year=${year}&sex=both&from=${measure === "share" ? AGE_65 : 0}&to=${classes}`,
      ),
    );
    return [`tiles/outlines?${tile}`, ...themes.map((theme) => `tiles/cells?${tile}&${theme}`)];
  });
}

/** Tiles around the largest municipality, which have the most cells. */
async function findTiles(url: string): Promise<string[]> {
  const about = (await (await get(`${url}api/about`)).json()) as About;
  const labels = (await (await get(`${url}api/labels`)).json()) as Label[];
  const [west, south, east, north] = about.bounds;
  const [largest] = labels.sort((one, other) => other.people - one.people);
  return tilePaths(about, largest?.at ?? [(west + east) / 2, (south + north) / 2]);
}

/** The tiles are asked for as soon as the map is painted, which is the soonest that a user could. */
async function timeSession(path: string, tiles: readonly string[]): Promise<{ firstMapMs: number; tileMs: number[] }> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.waitForTimeout(BROWSER_SETTLING_MS);
    const start = performance.now();
    return await withViewer(path, async (url) => {
      await page.goto(url, { waitUntil: "commit" });
      await page.waitForFunction(isPainted, undefined, { polling: 10 });
      const firstMapMs = performance.now() - start;
      const tileMs: number[] = [];
      for (const tile of tiles) tileMs.push(await timeTile(url + tile));
      return { firstMapMs, tileMs };
    });
  } finally {
    await browser.close();
  }
}

export async function benchViewer(path: string): Promise<ViewerTimes> {
  const tiles = await withViewer(path, findTiles);
  const { firstMapMs, tileMs } = await timeSession(path, tiles);
  const sorted = tileMs.toSorted((one, other) => one - other);
  const worstTileMs = sorted[sorted.length - 1];
  return {
    firstMapMs,
    medianTileMs: sorted[sorted.length >> 1],
    worstTileMs,
    worstTile: tiles[tileMs.indexOf(worstTileMs)],
    tiles: tiles.length,
    startUpTileMs: await withViewer(path, (url) => timeTile(url + tiles[1])),
    load: loadavg()[0],
  };
}
