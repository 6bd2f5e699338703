/** The steps of `export --out map.png`. */
import { writeFileSync } from "node:fs";
import { refusal } from "../errors.js";
import { countsOf, measuresOf } from "../map/terms.js";
import { type Measure, type Theme, takesNoGroup } from "../map/theme.js";
import { message } from "../messages/message.js";
import { areaFinder } from "../municipal/areas.js";
import { SEX_NAMES } from "../population/ages.js";
import { readCustomers } from "../read/places/measures.js";
import type { StoredResult } from "../read/stored/open.js";
import { Atlas } from "../report/drawing/atlas.js";
import { boxOfFocus, focusOn } from "../report/drawing/focus.js";
import type { Size } from "../report/drawing/frame.js";
import { picturePng } from "../report/picture/picture.js";
import { checkBands } from "../result/bands.js";
import { chosenScenarios, chosenYears, quantityOf } from "../result/labels.js";
import { municipalitiesOf } from "../result/members.js";
import { HOUSEHOLDS, PEOPLE } from "../result/quantity.js";
import { TREND } from "../result/result.js";
import { narrowingFor } from "../write/layer/selection.js";
import type { Output } from "../write/outputs.js";
import type { Job } from "./job.js";
import { choicesOf, type ResultOutputOptions } from "./output/options.js";

/** How `export` draws a `.png`. */
export interface PictureOptions {
  /** What the colours stand for. The default is `population`, or what `change`, `shares` or `difference` implies. */
  readonly map?: Measure;
  /** Who is counted, such as `65+`, `f20-39` or `households`. The default is everyone, and for a share `65+`. */
  readonly who?: string;
  /** It stands in place of the area's name. */
  readonly title?: string;
  /** Such as `1920x1080`. The default is `1600x1200`. */
  readonly pixels?: string;
}

type Options = PictureOptions & ResultOutputOptions;

const PIXELS = { least: 400, most: 6000, longest: 3 };
const MOST_TITLE = 100;

/** What a picture shows. */
interface Drawn {
  readonly features: number;
  readonly years: readonly number[];
  readonly scenarios: readonly string[];
  readonly quantities: readonly string[];
}

export async function writePictures(
  result: StoredResult,
  options: Options,
  outputs: readonly Output[],
  { say, warn }: Job,
): Promise<Drawn> {
  const pixels = readPixels(options.pixels ?? "1600x1200");
  if ((options.title?.length ?? 0) > MOST_TITLE) throw refusal("report.longTitle", { most: MOST_TITLE });
  const selection = choicesOf(options);
  const cells = narrowingFor(result, { ...selection, by: undefined })?.cells ?? result.grid.keys;
  const all = municipalitiesOf(result.info.zones);
  const areas = selection.areas.map(areaFinder(all));
  const inside = all.filter(({ code }) => areas.some(({ codes }) => codes.includes(code)));
  const focus = inside.length > 0 ? focusOn(inside.map(({ zones }) => result.outline(zones[0]))) : undefined;
  const atlas = new Atlas(result, say);
  const theme = themeOf(atlas, options);
  const isMore = [options.years, options.scenario].some((asked) => [asked].flat().length > 1);
  if (isMore) warn(message("report.oneMap", { heading: atlas.wordsOf(theme).heading }));
  if (options.by) warn(message("report.cellsOnly"));
  const place = options.title ?? say("report.names", { names: areas.map(({ name, code }) => name || code) });
  const bytes = await picturePng(
    atlas,
    { theme, box: selection.box ?? boxOfFocus(result, focus), focus, place, pixels },
    warn,
  );
  for (const { draft } of outputs) writeFileSync(draft, bytes);
  return {
    features: cells.length,
    years: [theme.year],
    scenarios: [theme.scenario],
    quantities: [theme.count === PEOPLE ? PEOPLE : HOUSEHOLDS],
  };
}

function readPixels(text: string): Size {
  const [width, height] = /^(\d+) ?[x×*] ?(\d+)$/i.exec(text.normalize("NFKC"))?.slice(1).map(Number) ?? [0, 0];
  const [short, long] = [Math.min(width, height), Math.max(width, height)];
  if (short < PIXELS.least || long > PIXELS.most || long > PIXELS.longest * short)
    throw refusal("report.badPixels", { text, ...PIXELS });
  return { width, height };
}

function themeOf(atlas: Atlas, options: Options): Theme {
  const { result } = atlas;
  const { file } = result.source;
  const implied = options.difference ? "difference" : options.change ? "change" : options.shares ? "share" : undefined;
  const { map: measure = implied ?? "population" } = options;
  if (!measuresOf(result).includes(measure))
    throw refusal("report.noMeasure", { measure, known: measuresOf(result) }, { file });
  const [scenario = TREND] = chosenScenarios(result, { ...options, difference: measure === "difference" }, file);
  const year = Math.max(...chosenYears(result.info, options.years, file));
  if (takesNoGroup(measure) && options.who) throw refusal("report.takesNoGroup", { measure });
  return atlas.theme({ measure, scenario, year, ...(takesNoGroup(measure) ? {} : groupOf(result, options, measure)) });
}

/** A single band or quantity that a table would get says who is counted too. */
function groupOf(result: StoredResult, { who, bands = [], quantity = [] }: Options, measure: Measure): Partial<Theme> {
  const isHouseholds = [quantity].flat().join() === HOUSEHOLDS;
  const text = who ?? (bands.length === 1 ? bands[0] : isHouseholds ? HOUSEHOLDS : measure === "share" ? "65+" : "all");
  const wanted = readCustomers(text);
  if ("column" in wanted) {
    if (wanted.column.startsWith(HOUSEHOLDS)) quantityOf(result, HOUSEHOLDS, result.source.file);
    const count = countsOf(result).find((each) => each === wanted.column);
    if (!count) throw refusal("report.badWho", { text, known: countsOf(result) });
    return { count };
  }
  const [{ ages, sex }, { classes }] = [wanted, result.info];
  checkBands([ages], classes);
  return { sex: sex === undefined ? "both" : SEX_NAMES[sex], from: ages.from / 5, to: Math.min(classes, ages.to / 5) };
}
