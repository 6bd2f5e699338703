import { Client, type ClientSettings } from "../download/client.js";
import { creditsText } from "../download/credits.js";
import { type DownloadedFile, Folder } from "../download/folder.js";
import {
  boundariesOf,
  CENSUS_YEARS,
  EXTRAS,
  type Extra,
  householdTable,
  IPSS_TABLE,
  type MeshMetres,
  meshTable,
  SIZES,
  settingsText,
  type Wanted,
} from "../download/plan.js";
import { refusal } from "../errors.js";
import { coverShape } from "../grid/coverage.js";
import { SQUARE_KM } from "../grid/mesh-code.js";
import { type Message, message, type PlainCode } from "../messages/message.js";
import { PREFECTURE_CODES } from "../municipal/prefectures.js";
import { DOWNLOAD_OPTIONS } from "../options/download.js";
import { findLayers, openLayer, visitShard } from "../read/boundaries/layers.js";
import { parsePrefectureName } from "../read/prefectures.js";
import { type Job, type JobOptions, type JobSummary, runJob } from "./job.js";

export interface DownloadOptions extends JobOptions {
  /** Names or codes, or `all`. */
  readonly prefecture: readonly (string | number)[];
  /** The folder to fill. The default is `meshpop-data`. */
  readonly out?: string;
  /** The cells' side. The default is `500m`. */
  readonly size?: "1km" | "500m" | "250m" | "125m";
  /** Take the mesh tables by `prefecture` (the default), or by each first-level `square` that one touches. */
  readonly by?: "prefecture" | "square";
  /** Also fetch the outlines of `towns`, or the `gazetteer` that locates addresses. */
  readonly with?: readonly ("towns" | "gazetteer")[];
  /** An address that takes the place of `https://HOST` in every request. */
  readonly mirror?: string;
  /** Seconds between requests. The default is 2, and only a mirror may be given less than 1. */
  readonly pause?: number;
  /** Seconds of silence after which a request is tried again. The default is 120. */
  readonly timeout?: number;
  /** Replace a settings file or credits that have been edited. */
  readonly force?: boolean;
}

export interface DownloadSummary extends JobSummary {
  /** Two-digit codes. */
  readonly prefectures: readonly string[];
  readonly files: readonly DownloadedFile[];
  /** The path to give to `--config`. */
  readonly settings: string;
  readonly credits: string;
}

/** Fetches all that `project` needs for some prefectures, and writes a settings file for it. */
export function download(options: DownloadOptions): Promise<DownloadSummary> {
  return runJob(DOWNLOAD_OPTIONS, options, async (job) => {
    const { out = "meshpop-data", size = "500m", by = "prefecture", force } = options;
    const prefectures = prefectureCodes(options.prefecture);
    const metres = SIZES[size];
    const folder = new Folder(out, new Client(clientSettings(options), job.warn), job.warn);
    const asked = [...new Set(options.with)];
    const extras = (Object.keys(EXTRAS) as Extra[]).filter(
      (each) => asked.includes(each) || folder.has(EXTRAS[each].path),
    );
    // A text that an earlier run wrote, for fewer extras, is not the user's own.
    const fewer = [[], ...extras.map((extra) => [extra]), extras];
    const note = (name: string, textOf: (extras: Extra[]) => string): Promise<string> =>
      folder.note(name, textOf(extras), fewer.map(textOf), force);
    const obtainEach = async (stage: PlainCode, files: readonly Wanted[]): Promise<void> => {
      for (const [index, wanted] of files.entries()) {
        job.progress(stage, index / files.length);
        await folder.obtain([wanted]);
      }
    };
    // First, so that a folder that cannot be written costs no request.
    const credits = await note("CREDITS.txt", creditsText);
    await obtainEach("download.stage.boundaries", [...prefectures.map(boundariesOf), IPSS_TABLE]);
    const areas = by === "square" ? await squaresUnder(folder.files.slice(0, -1).map(({ path }) => path)) : prefectures;
    const populated = await obtainCensuses(folder, { metres, areas, areSquares: by === "square" }, job);
    await obtainHouseholds(folder, metres, populated, job);
    await obtainEach(
      "download.stage.extras",
      asked.flatMap((extra) => EXTRAS[extra].files(prefectures)),
    );
    const settings = await note("meshpop.json", (some) => settingsText(metres, some));
    return { prefectures, files: folder.files, settings, credits };
  });
}

/** Returns the areas that have tables. A square of uninhabited islands has none. */
async function obtainCensuses(
  folder: Folder,
  { metres, areas, areSquares }: { metres: MeshMetres; areas: readonly string[]; areSquares: boolean },
  job: Job,
): Promise<string[]> {
  const lacking: string[] = [];
  for (const [index, area] of areas.entries()) {
    job.progress("download.stage.mesh", index / areas.length);
    const tables = CENSUS_YEARS.map((year) => meshTable(metres, year, area));
    if (!(await folder.obtain(tables, areSquares && lacking.length < areas.length - 1))) lacking.push(area);
  }
  if (lacking.length > 0) job.warn(message("download.noSquares", { squares: lacking }));
  return areas.filter((area) => !lacking.includes(area));
}

/** People can be projected without these, so a mirror need not have them. */
async function obtainHouseholds(folder: Folder, metres: MeshMetres, areas: readonly string[], job: Job): Promise<void> {
  const reasons = new Map<string, Message>();
  for (const [index, area] of areas.entries()) {
    job.progress("download.stage.households", index / areas.length);
    const failure = await folder.keepOrFetch(householdTable(metres, area));
    if (failure) reasons.set(area, failure.reason);
  }
  const [reason] = reasons.values();
  if (reason) job.warn(message("download.noHouseholds", { areas: [...reasons.keys()], reason }));
}

function prefectureCodes(given: DownloadOptions["prefecture"]): string[] {
  if (given.length === 0) throw refusal("option.missing", { name: "prefecture" });
  const codes = given.map(String).flatMap((text) => {
    if (/^(all|全国)$/i.test(text)) return PREFECTURE_CODES;
    const code = parsePrefectureName(text);
    if (!code) throw refusal("download.notAPrefecture", { text });
    return code;
  });
  return [...new Set(codes)].sort();
}

function clientSettings({ mirror, pause = 2, timeout = 120 }: DownloadOptions): ClientSettings {
  if (mirror !== undefined && !(/^https?:\/\/[^?#@]+$/.test(mirror) && URL.canParse(mirror))) {
    throw refusal("download.badMirror", { text: mirror });
  }
  const least = mirror === undefined ? 1 : 0;
  if (!(pause >= least && pause <= 3600)) throw refusal("download.badPause", { pause, least });
  if (!(timeout > 0 && timeout <= 3600)) throw refusal("download.badTimeout", { timeout });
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
