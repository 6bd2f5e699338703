import { InputError, listSome, quote } from "../errors.js";
import { coverShape } from "../grid/coverage.js";
import { SQUARE_KM } from "../grid/mesh-code.js";
import { PREFECTURE_CODES } from "../municipal/prefectures.js";
import { findLayers, openLayer, visitShard } from "../read/boundaries/layers.js";
import { parsePrefectureName } from "../read/prefectures.js";
import { Client, type ClientSettings } from "./download/client.js";
import { type DownloadedFile, Folder } from "./download/folder.js";
import { boundariesOf, CENSUS_YEARS, CREDITS, IPSS_TABLE, meshTable, settingsText } from "./download/plan.js";
import { checkChoice, collectWarnings, type JobOptions } from "./job.js";

export interface DownloadOptions extends JobOptions {
  /** Names or codes, or `all`. */
  readonly prefecture: readonly (string | number)[];
  /** The folder to fill. The default is `meshpop-data`. */
  readonly out?: string;
  /** The cells' side. The default is `500m`. */
  readonly size?: "500m" | "250m";
  /** Take the mesh tables by `prefecture` (the default), or by each first-level `square` that one touches. */
  readonly by?: "prefecture" | "square";
  /** An address that takes the place of `https://HOST` in every request. */
  readonly mirror?: string;
  /** Seconds between requests. The default is 2, and only a mirror may be given less than 1. */
  readonly pause?: number;
  /** Seconds of silence after which a request is tried again. The default is 120. */
  readonly timeout?: number;
  /** Replace a settings file or credits that have been edited. */
  readonly force?: boolean;
}

export interface DownloadSummary {
  /** Two-digit codes. */
  readonly prefectures: readonly string[];
  readonly files: readonly DownloadedFile[];
  /** The path to give to `--config`. */
  readonly settings: string;
  readonly credits: string;
  readonly warnings: readonly string[];
}

/** Fetches all that `project` needs for some prefectures, and writes a settings file for it. */
export async function download(options: DownloadOptions): Promise<DownloadSummary> {
  const { warn, warnings } = collectWarnings(options);
  const { out = "meshpop-data", size = "500m", by = "prefecture", force } = options;
  const prefectures = prefectureCodes(options.prefecture);
  checkChoice("by", by, ["prefecture", "square"]);
  const metres = checkChoice("size", size, ["500m", "250m"]) === "500m" ? 500 : 250;
  const folder = new Folder(out, new Client(clientSettings(options), warn), warn);
  // First, so that a folder that cannot be written costs no request.
  const credits = await folder.note("CREDITS.txt", CREDITS, force);
  const outlines = [...prefectures.map(boundariesOf), IPSS_TABLE];
  for (const [index, wanted] of outlines.entries()) {
    options.onProgress?.(wanted.path, index / outlines.length);
    await folder.obtain([wanted]);
  }
  const areas = by === "square" ? await squaresUnder(folder.files.slice(0, -1).map(({ path }) => path)) : prefectures;
  const lacking: string[] = [];
  for (const [index, area] of areas.entries()) {
    options.onProgress?.(`mesh tables of ${area}`, index / areas.length);
    const tables = CENSUS_YEARS.map((year) => meshTable(metres, year, area));
    const mayLack = by === "square" && lacking.length < areas.length - 1;
    if (!(await folder.obtain(tables, mayLack))) lacking.push(area);
  }
  if (lacking.length > 0) {
    warn(`Neither census has a table of square ${listSome(lacking, 50)}. If people live there, run this again.`);
  }
  const settings = await folder.note("meshpop.json", settingsText(metres), force);
  return { prefectures, files: folder.files, settings, credits, warnings };
}

function prefectureCodes(given: DownloadOptions["prefecture"]): string[] {
  const cure = "Give a name such as 広島県 or Hiroshima, a code from 1 to 47, or all.";
  if (!given?.length) throw new InputError("No prefecture is given.", cure);
  const codes = given.map(String).flatMap((text) => {
    if (/^(all|全国)$/i.test(text)) return PREFECTURE_CODES;
    const code = parsePrefectureName(text);
    if (!code) throw new InputError(`${quote(text)} is not a prefecture.`, cure);
    return code;
  });
  return [...new Set(codes)].sort();
}

function clientSettings({ mirror, pause = 2, timeout = 120 }: DownloadOptions): ClientSettings {
  if (mirror !== undefined && !(/^https?:\/\/[^?#@]+$/.test(mirror) && URL.canParse(mirror))) {
    throw new InputError(`--mirror cannot be ${quote(mirror)}.`, "Give an address such as http://localhost:8080.");
  }
  const least = mirror === undefined ? 1 : 0;
  if (!(pause >= least && pause <= 3600))
    throw new InputError(`--pause cannot be ${pause}.`, `Give ${least} to 3600 seconds.`);
  if (!(timeout > 0 && timeout <= 3600))
    throw new InputError(`--timeout cannot be ${timeout}.`, "Give more than 0 and up to 3600 seconds.");
  return { mirror, pause, timeout };
}

/** The first-level squares that the boundaries' land reaches. */
async function squaresUnder(paths: readonly string[]): Promise<string[]> {
  const squares = new Set<string>();
  const addRow = (row: number, firstColumn: number, shares: Float64Array): void => {
    for (const [index, share] of shares.entries()) if (share > 1e-10) squares.add(`${row}${firstColumn + index}`);
  };
  for (const layer of await findLayers(paths)) {
    for (const shard of await openLayer(layer)) {
      await visitShard(shard, ({ shape }, box) => coverShape(shape, 1 / SQUARE_KM, addRow, box));
    }
  }
  return [...squares].sort();
}
