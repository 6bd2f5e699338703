/** The page of one site. */
import { holds } from "../../catchment/shapes/overlay.js";
import { boxAround } from "../../grid/shape.js";
import { joinSentences, type Say } from "../../messages/message.js";
import { clamp } from "../../population/arithmetic.js";
import { sumOf } from "../../towns/groups.js";
import { type Content, html, type Markup } from "../../write/html.js";
import { ageBars, courseChart, figure, pyramids } from "../charts.js";
import { boxOfFocus } from "../drawing/focus.js";
import { Frame } from "../drawing/frame.js";
import { type Pin, widthOfText } from "../drawing/marks.js";
import { endsOf, lastOf } from "../figures.js";
import { cards, legendOf, mapCaption, mapOf, note, PAGE_WIDTH } from "../sheets.js";
import { number, type Row, table, yearTable } from "../tables.js";
import type { Home } from "./homes.js";
import { badge, placeName, reachName } from "./names.js";
import { kindOf, type Place } from "./places.js";
import { remarksOn, rowsOf } from "./site-table.js";
import type { Stores } from "./stores.js";
import type { Surroundings } from "./surroundings.js";

const [MAP_WIDTH, CHART_WIDTH] = [372, 312];
/** The map's row, the table and the texts have `shared` among them. `least` and `most` bound the map's row. */
const HEIGHTS = { shared: 572, least: 262, most: 460, row: 18, rowWithInterval: 28 };
/** What the map's row holds beside the map itself, and beside the chart and the rivals' rows. */
const [AROUND_MAP, AROUND_CHART, MOST_CHART] = [78, 125, 230];
/** In a lower row than this, only three rivals fit. */
const ROOM_FOR_ALL_RIVALS = 330;
const MOST_NUMBERED = 12;
const RIVAL_MARKS = [..."ABCDE"];
/** More stores than this would hide the cells. */
const MOST_DOTS = 150;

type Near = ReturnType<Stores["nearest"]>;

export function siteSheet(place: Place, count: number, home: Home, around: Surroundings): Markup {
  const { say } = around.atlas;
  const { site, kind, main } = place;
  const [name, remarks] = [placeName(say, place), joinSentences(remarksOn(place, around), say.language)];
  const { groups, room } = fitted(place, heightOfText(name, 21) + heightOfText(remarks, 10), around);
  const near =
    site && kind !== "rival" ? around.rivals.nearest(site, room < ROOM_FOR_ALL_RIVALS ? 3 : RIVAL_MARKS.length) : [];
  const reach = reachName(say, main);
  const bars = endsOf([...main.course.keys()]).flatMap((at) =>
    [{ ...main, name: reach }, home].map(({ name, course }) => ({
      label: say("report.placeInYear", { place: name, year: course[at].year }),
      figures: course[at],
    })),
  );
  const chart = courseChart(say, main.alternatives, {
    width: CHART_WIDTH,
    height: Math.min(MOST_CHART, room - AROUND_CHART - HEIGHTS.row * near.length),
  });
  return html`<header><h2>${badge(kind, count)}${name}${kind === "own" ? "" : html`<span class="tag">${say(`map.role.${kind}`)}</span>`}</h2>
<p class="lead">${[home.name, ...factsOf(say, place)].join(" · ")}</p></header>
<h3 class="first">${reach}</h3>${cards(say, main.course)}
<div class="row beside">${siteMap(place, count, near, room - AROUND_MAP, around)}
<div>${figure([say("report.peopleByYear"), html`<span>${reach}</span>`], chart)}${rivalList(place, near, around)}</div></div>
<h3>${say("report.byYear")}<span>${say("report.smallFigures")}</span></h3>
<div class="tight">${yearTable(say, main.course, groups)}</div>
${note(remarks)}
<div class="row ages-row">${pyramids(say, endsOf(main.course), reach)}${figure(say("report.ageShares"), ageBars(say, bars))}</div>`;
}

const heightOfText = (text: string, size: number): number =>
  1.45 * size * Math.ceil(widthOfText(text, size) / PAGE_WIDTH);

/** The map takes the room that the table and the texts leave, so that a site stays on one page. */
function fitted({ reaches, main }: Place, texts: number, around: Surroundings): { groups: Row[][]; room: number } {
  const roomBeside = (groups: Row[][]): number =>
    HEIGHTS.shared -
    texts -
    sumOf(groups.flat(), ({ cells }) => (typeof cells[0] === "string" ? HEIGHTS.row : HEIGHTS.rowWithInterval));
  const all = reaches.map((reach) => rowsOf(reach, reach === main, around));
  // With many catchments, the others show only their people. The comparison has the rest.
  const groups =
    roomBeside(all) >= HEIGHTS.least ? all : all.map((rows, at) => (reaches[at] === main ? rows : rows.slice(0, 1)));
  return { groups, room: clamp(roomBeside(groups), HEIGHTS.least, HEIGHTS.most) };
}

function factsOf(say: Say, { site, main }: Place): string[] {
  const land = say("report.sites.land", { reach: reachName(say, main), km: Number(main.catchment.details.land_km2) });
  if (!site) return [land];
  const size = site.size === undefined ? [] : say("report.sites.sized", { size: site.size });
  return [`${site.lat.toFixed(5)}, ${site.lon.toFixed(5)}`, size, land].flat();
}

function siteMap(
  place: Place,
  count: number,
  near: Near,
  height: number,
  { atlas, rivals, own, numbers }: Surroundings,
): Markup {
  const { site, kind, main, reaches, box = boxOfFocus(atlas.result) } = place;
  const wanted = site ? boxAround(box, { west: site.lon, east: site.lon, south: site.lat, north: site.lat }) : box;
  const frame = new Frame(wanted, { width: MAP_WIDTH, height });
  const marks = new Map(near.map((rival, at) => [rival.site, RIVAL_MARKS[at]]));
  const others = [...rivals.inBox(frame.box), ...own.inBox(frame.box)].filter((store) => store !== site);
  const isCrowded = others.length > MOST_DOTS;
  const pins = others
    .map((store): Pin => {
      const mark = marks.get(store) ?? (others.length > MOST_NUMBERED ? undefined : numbers.get(store)?.toString());
      return { ...store, kind: kindOf(store), mark };
    })
    .filter(({ mark }) => mark || !isCrowded);
  if (site) pins.unshift({ ...site, kind, mark: String(count) });
  const theme = atlas.theme({
    measure: "density",
    scenario: main.alternatives[0].scenario,
    year: lastOf(main.course).year,
  });
  const heading = mapCaption(atlas, theme);
  const catchments = reaches.map(({ catchment }) => catchment.shape);
  return figure(heading, [mapOf(atlas, frame, theme, { catchments, pins }, heading), legendOf(atlas, frame, theme)]);
}

function rivalList({ box, reaches, kind }: Place, near: Near, { atlas: { say }, rivals }: Surroundings): Content {
  if (kind === "rival") return "";
  const heading = html`<h3>${say("report.sites.rivals")}</h3>`;
  if (rivals.count === 0) return [heading, note(say("report.sites.noRivals"))];
  const inBox = box ? rivals.inBox(box) : [];
  const counts = reaches.map((reach) => ({
    reach: reachName(say, reach),
    count: inBox.filter((rival) => holds(reach.catchment.shape, rival)).length,
  }));
  const rows = near.map(({ site, metres }, at) => ({
    head: [badge("rival", RIVAL_MARKS[at]), site.name],
    cells: [`${number(metres / 1000, 2)} km`, number(site.size)],
  }));
  const heads = [say("report.sites.nearest"), say("report.sites.distance"), say("report.sites.size")];
  return [
    heading,
    note(say("report.sites.rivalCounts", { counts })),
    rows.length > 0 ? table(heads, [rows], "list") : "",
  ];
}
