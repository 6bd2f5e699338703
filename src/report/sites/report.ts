/** The 商圏レポート: a comparison, and then a page for each site. */
import type { CatchmentQuery, CatchmentTable, Standing } from "../../catchment/types.js";
import { refusal } from "../../errors.js";
import type { Message, Say } from "../../messages/message.js";
import type { StoredResult } from "../../read/stored/open.js";
import { html } from "../../write/html.js";
import { basis } from "../basis.js";
import { Atlas } from "../drawing/atlas.js";
import { reportOf, subtitle } from "../sheets.js";
import { comparisonTable, overviewMap } from "./comparison.js";
import { homesOf } from "./homes.js";
import { placesOf, tableFor } from "./places.js";
import { siteSheet } from "./site-sheet.js";
import { Stores } from "./stores.js";
import type { Surroundings } from "./surroundings.js";

interface SiteReportOptions {
  readonly say: Say;
  /** The query's table, if it has been counted already. */
  readonly table?: CatchmentTable;
  /** All that the user was warned of, in place of the table's own warnings. */
  readonly warnings?: readonly Message[];
}

const MOST_PAGES = 1000;
/** More rivals than this are left out of the comparison, which is about the user's own sites. */
const MOST_COMPARED_RIVALS = 30;

function checkPages(pages: number): void {
  if (pages > MOST_PAGES) throw refusal("report.tooManySites", { pages, most: MOST_PAGES });
}

/** Rivals get no page, unless all are rivals. */
function withPages<Item>(items: readonly Item[], standingOf: (item: Item) => Standing | undefined): readonly Item[] {
  const own = items.filter((item) => !standingOf(item)?.rival);
  return own.length > 0 ? own : items;
}

/** Refuses what can be refused before anyone is counted. */
export function checkSiteReport(query: CatchmentQuery): void {
  const { sites = [], within = [], union, best, skipOutside, difference } = query;
  if (difference) throw refusal("report.noDifference");
  // Which sites are inside is not known yet.
  if (best) checkPages(best.count);
  else if (!union && !skipOutside && within.length === 0) checkPages(withPages(sites, (site) => site).length);
}

/** The whole HTML file. Its numbers are those of `catchmentsOf`. */
export function siteReport(result: StoredResult, query: CatchmentQuery, options: SiteReportOptions): string {
  checkSiteReport(query);
  const table = tableFor(result, query, options.table);
  const { say, warnings = table.warnings } = options;
  const all = placesOf(result, table);
  const places = withPages(all, ({ site }) => site);
  checkPages(places.length);
  const stores = [...new Set([...(query.sites ?? []), ...all.flatMap(({ site }) => site ?? [])])];
  const atlas = new Atlas(result, say);
  const around: Surroundings = {
    atlas,
    rivals: new Stores(stores.filter(({ rival }) => rival)),
    own: new Stores(stores.filter(({ rival }) => !rival)),
    numbers: new Map(places.map(({ site }, at) => [site, at + 1])),
    openings: new Map(table.openings.flatMap((it) => (it.candidates.length === 1 ? [[it.candidates[0], it]] : []))),
    rankedYear: Math.max(result.info.years[0], ...(query.years ?? [])),
    bands: query.bands ?? [],
  };
  const compared = all.length - places.length > MOST_COMPARED_RIVALS ? places : all;
  const counting = [
    say("report.counting.sites"),
    table.columns.includes("huff_total") ? say("report.counting.huff") : "",
    ...table.notes.filter(({ code }) => code !== "catchment.note.modelled").map((note) => say(note)),
  ];
  const courses = places.flatMap(({ reaches }) => reaches.map(({ course }) => course));
  const [title, [{ scenario }]] = [say("report.sites.title"), table.moments];
  const first = html`<header><h1>${title}</h1>
<p class="lead">${say("report.sites.count", { sites: places.length, rivals: around.rivals.count })} · ${subtitle(atlas, courses[0], scenario)}</p></header>
${overviewMap(places, around)}<h2>${say("report.sites.comparison")}</h2>${comparisonTable(compared, places.length, around)}
${basis(
  atlas,
  courses,
  counting,
  warnings.map((warning) => say(warning)),
)}`;
  const homes = homesOf(atlas, places, table.years);
  return reportOf(atlas, title, scenario, [
    first,
    ...places.map((place, at) => siteSheet(place, at + 1, homes[at], around)),
  ]);
}
