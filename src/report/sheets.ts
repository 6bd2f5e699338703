/** The parts of a page that both reports have. */

import { distanceLabel } from "../catchment/distances.js";
import { creditOf } from "../map/credit.js";
import type { Theme } from "../map/theme.js";
import { mapSpeaker, scenarioName } from "../map/words.js";
import type { Say } from "../messages/message.js";
import { type Content, html, type Markup, page } from "../write/html.js";
import type { Atlas } from "./drawing/atlas.js";
import type { Frame } from "./drawing/frame.js";
import { drawLegend } from "./drawing/legend.js";
import { drawMap, type Overlay } from "./drawing/map.js";
import { type Course, changeOf, ELDERLY, endsOf, lastOf, shareAged } from "./figures.js";
import { STYLE } from "./style.js";
import { change, gain, interval, number, share } from "./tables.js";

/** The room between the margins of A4, in CSS pixels. */
export const PAGE_WIDTH = 700;

/** Each sheet starts a new page, and carries the credit and the scenario, since pages are handed on alone. */
export function reportOf({ result, say }: Atlas, title: string, scenario: string, sheets: readonly Content[]): string {
  const name =
    result.scenarios.length > 1
      ? say("map.inScenario", { what: title, scenario: scenarioName(mapSpeaker(say.language), scenario) })
      : title;
  const credit = creditOf(result, say.language);
  const body = sheets.map(
    (sheet, at) =>
      html`<section class="sheet" id="sheet-${at + 1}"><div>${sheet}</div>
<footer><span>${credit}</span><span>${name}</span></footer></section>\n`,
  );
  return page(say.language, title, html`${body}`, STYLE);
}

/** What the projection is, in a line. */
export function subtitle({ result, say }: Atlas, course: Course, scenario: string): string {
  const { grid, scenarios } = result;
  return say("report.subtitle", {
    years: endsOf(course).map(({ year }) => year),
    size: distanceLabel(1000 / grid.perKm),
    scenario: scenarios.length > 1 ? scenarioName(mapSpeaker(say.language), scenario) : undefined,
  });
}

/** What a map shows, and when. */
export function mapCaption(atlas: Atlas, theme: Theme): string {
  const { measure, year } = theme;
  return measure === "share"
    ? atlas.say("map.inYear", { what: atlas.say("report.ageing"), year })
    : atlas.say("report.mapOf", { measure, year });
}

export function mapOf(atlas: Atlas, frame: Frame, theme: Theme | undefined, overlay: Overlay, label: string): Markup {
  const { width, height } = frame;
  return html`<svg class="map" viewBox="0 0 ${width} ${height}" role="img" aria-label="${label}">${drawMap(atlas, frame, theme, overlay)}</svg>`;
}

export function legendOf(atlas: Atlas, frame: Frame, theme: Theme): Markup {
  const { content, width, height } = drawLegend(atlas, frame, theme);
  return html`<svg class="legend" width="${width}" viewBox="0 0 ${width} ${height}">${content}</svg>`;
}

/** The figures that a meeting asks for first. */
export function cards(say: Say, course: Course): Markup {
  const [first, last] = [course[0], lastOf(course)];
  const card = (what: string, year: number, value: string, detail: string): Markup =>
    html`<div>${say("map.inYear", { what, year })}<b>${value}</b>${detail}</div>`;
  const before = (value: string): string => (last === first ? "" : say("report.was", { year: first.year, value }));
  const people = endsOf(course).map(({ year, people }) => {
    const range = interval(say, people);
    return card(say("map.everyone"), year, number(people.total), range && say("report.range", { range }));
  });
  const moved = say("map.amount", { count: gain(last.people.total - first.people.total), households: false });
  return html`<div class="cards">${people}
${last === first ? "" : html`<div>${say("report.changeSince", { year: first.year })}<b>${change(changeOf(course))}</b>${moved}</div>`}
${card(say("report.ageing"), last.year, share(shareAged(last, ELDERLY)), before(share(shareAged(first, ELDERLY))))}
${last.households && card(say("map.count.households"), last.year, number(last.households.total), before(number(first.households?.total)))}</div>`;
}

export function note(text: Content): Markup {
  return html`<p class="note">${text}</p>`;
}
