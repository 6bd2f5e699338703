/** What a report's figures rest on, and how far to trust them. */
import { distanceLabel } from "../catchment/distances.js";
import { joinSentences } from "../messages/message.js";
import { rounded } from "../numbers.js";
import { type Content, html, type Markup } from "../write/html.js";
import type { Atlas } from "./drawing/atlas.js";
import { type Course, lastOf, partOf } from "./figures.js";

/** A smaller part of the people is not worth a sentence. */
const NOTABLE = 0.01;

function restsOn({ result, say, hasBoundaries }: Atlas): string[] {
  const { info, grid, provenance } = result;
  const filesOf = (role: string): string[] => [
    ...new Set(provenance.inputs.filter((input) => input.role === role).map(({ name }) => name)),
  ];
  const [tables, developments] = [filesOf("municipal"), filesOf("developments")];
  const byTowns = filesOf("towns").length > 0 && filesOf("mesh").length === 0;
  const start = { year: info.baseYear, size: distanceLabel(1000 / grid.perKm), method: info.method };
  return [
    say(byTowns ? "report.basis.towns" : "report.basis.mesh", start),
    tables.length > 0 && hasBoundaries ? say("report.basis.tables", { tables }) : say("report.basis.noTables"),
    developments.length > 0 ? say("report.basis.developments", { developments }) : say("report.basis.trend"),
  ];
}

function trust({ result, say }: Atlas, courses: readonly Course[]): string[] {
  const percents = (parts: number[]): number[] => parts.filter(Number.isFinite).map((part) => rounded(100 * part, 0));
  const widths = percents(courses.map(lastOf).map(({ people }) => partOf(people.high - people.total, people.total)));
  const imputed = Math.max(0, ...courses.map(([first]) => partOf(first.imputed, first.people.total) || 0));
  const [least, most, { year }] = [Math.min(...widths), Math.max(...widths), lastOf(courses[0])];
  return [
    say("report.trust.interval"),
    most > 0 ? say("report.trust.width", { year, least, most }) : "",
    say("report.trust.small"),
    result.info.modelledAges ? say("report.trust.modelled") : "",
    imputed >= NOTABLE ? say("report.trust.imputed", { percent: 100 * imputed, several: courses.length > 1 }) : "",
  ];
}

/** `counting` says how this report's places were counted. The projection's own warnings are for the screen alone. */
export function basis(atlas: Atlas, courses: readonly Course[], counting: string[], warnings: string[]): Markup {
  const { say, result } = atlas;
  const paragraph = (head: string, sentences: string[]): Content =>
    sentences.length > 0 ? html`<p><b>${head}</b> ${joinSentences(sentences.filter(Boolean), say.language)}</p>` : "";
  const earlier = result.warningsIn(say.language);
  return html`<div class="basis"><h2>${say("report.basis")}</h2>
${paragraph(say("report.basis.head"), restsOn(atlas))}${paragraph(say("report.counting.head"), counting)}
${paragraph(say("report.trust.head"), trust(atlas, courses))}${paragraph(say("report.warnings.head"), warnings)}
${earlier.length > 0 ? html`<details><summary>${say("report.earlierWarnings", { count: earlier.length })}</summary>${earlier.map((text) => html`<p>${text}</p>`)}</details>` : ""}</div>`;
}
