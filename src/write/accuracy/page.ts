/** A back-test as one offline page. */
import { sizeName } from "../../grid/mesh-code.js";
import type { OtherScore, Trial, YearScores } from "../../mesh/score/score.js";
import type { Truth } from "../../mesh/score/truth.js";
import type { Say } from "../../messages/message.js";
import { grouped } from "../../numbers.js";
import { html, type Markup, page } from "../html.js";
import { errorMap } from "./error-map.js";
import { BREAKDOWNS, figure } from "./figures.js";
import { linearAxis, logAxis, scatter } from "./scatter.js";
import { breakdownSection, methodsTable, nameOf, table } from "./tables.js";
import { glossary, regionName, verdict } from "./verdict.js";

/** All but `horizons` is of the last held-out census. */
export interface AccuracyReport extends YearScores {
  readonly truth: Truth;
  /** The first is the one that is mapped, and the last is `unchanged`. */
  readonly trials: readonly Trial[];
  readonly otherTrials: readonly Trial<OtherScore>[];
  readonly horizons: readonly YearScores[];
  readonly censusYears: readonly number[];
  readonly warnings: readonly string[];
  readonly program: string;
  readonly command: string;
  readonly inputs: readonly { readonly path: string; readonly bytes: number; readonly sha256: string }[];
}

const COUNTS = ["read", "outside", "notInBase", "notInHeldOut", "scored", "newlySettled", "withAges"] as const;

const STYLE = `
.table { overflow-x: auto; } td { white-space: nowrap; } th { vertical-align: bottom; font-size: 13px; }
td:first-child, .files td { white-space: normal; min-width: 6em; } .files td:first-child, code { word-break: break-all; }
th.over { text-align: center; color: #55626f; font-weight: normal; border-left: 12px solid #fff; }
.bar { display: block; height: 3px; margin-left: auto; background: #7fb0d8; }
.verdict { padding: 4px 20px 8px; border-left: 4px solid #3577b4; background: #f3f5f8; }
.verdict h2 { margin: 12px 0 0; } h3 { margin: 14px 0 2px; font-size: 15px; } .verdict p, .verdict ul { margin: 2px 0; }
dl { display: grid; grid-template-columns: fit-content(30%) 1fr; gap: 6px 16px; } dt { font-weight: bold; } dd { margin: 0; }
.plots { display: grid; gap: 20px; grid-template-columns: repeat(auto-fit, minmax(min(100%, 400px), 1fr)); }
.plots.small { margin-top: 24px; grid-template-columns: repeat(auto-fill, minmax(240px, 1fr)); }
.plots figcaption { text-align: center; }
svg { display: block; } svg text { font-size: 12px; fill: #55626f; }
.grid { stroke: #e4e9ee; fill: none; } .diagonal { stroke: #d1495b; } .scale { stroke: #55626f; fill: none; }
.map image { image-rendering: pixelated; } .map text { font-size: 14px; }
.map .place { fill: #1d2733; stroke: #fff; stroke-width: 3px; paint-order: stroke; }
pre { padding: 12px; background: #f3f5f8; white-space: pre-wrap; overflow-wrap: anywhere; font-size: 13px; } code { font-size: 12px; }
summary { cursor: pointer; margin: 8px 0; } li { overflow-wrap: anywhere; }
@page { size: A4; margin: 15mm; }
@media print {
  body { padding: 0; max-width: none; font-size: 12px; print-color-adjust: exact; }
  h1 { font-size: 20px; } h2 { margin-top: 20px; font-size: 16px; } h3 { font-size: 13px; } h2, h3 { break-after: avoid; }
  .table { overflow: visible; } table { max-width: 100%; } th, td { padding: 2px 4px; font-size: 10px; } th { overflow-wrap: anywhere; }
  tr, figure, .verdict, .year, pre { break-inside: avoid; } figcaption, .note, pre, code { font-size: 10px; }
  .plots { grid-template-columns: 1fr 1fr; } .plots.small { grid-template-columns: repeat(4, 1fr); gap: 4px; }
}`;

export function accuracyPage(report: AccuracyReport, say: Say): string {
  const { truth, trials, scores, others, horizons, censusYears, heldOut, warnings } = report;
  const [first] = scores;
  // A sweep of windows is in the first tables only, which keeps the others readable and the page small.
  const main = trials.filter(({ score }) => score.window === first.window);
  const title = say("accuracy.title", { region: regionName(first, truth, say) });
  const years = horizons.map((each) => each.heldOut.year);
  const body = html`<h1>${title}</h1>
<p>${say("accuracy.intro", { ...heldOut.scored, from: censusYears, years, size: sizeName(truth.grid.perKm) })}</p>
${verdict(report, truth, say)}
<h2>${say("accuracy.methods")}</h2><p class="note">${say("accuracy.methodsNote")}</p>
${horizons.map((each) => html`<div class="year"><h3>${say("accuracy.year", { year: each.heldOut.year, years: each.yearsAhead })}</h3>${methodsTable(each, say)}</div>`)}
${glossary(report, say)}
<h2>${say("accuracy.scatter", heldOut)}</h2>${plots({ ...report, trials: main }, say)}
<h2>${say("accuracy.map", heldOut)}</h2>${errorMap(trials[0].totals.projected, truth, nameOf(first, scores, say), say)}
${BREAKDOWNS.map((by) => breakdownSection({ scores: main.map(({ score }) => score), others }, by, say))}
<h2>${say("accuracy.scored")}</h2>${countsTable(report, say)}
${warnings.length > 0 ? html`<h2>${say("accuracy.warnings")}</h2><ul>${warnings.map((warning) => html`<li>${warning}</li>`)}</ul>` : ""}
<h2>${say("accuracy.repeat")}</h2>${howToRepeat(report, say)}`;
  return page(say.language, title, body, STYLE);
}

function plots({ trials, otherTrials, truth: { actual } }: AccuracyReport, say: Say): Markup {
  const largest = (values: Float64Array): number => values.reduce((most, value) => Math.max(most, value), 1);
  const scores = trials.map(({ score }) => score);
  const [first, ...others] = [...trials, ...otherTrials].map(({ score, totals: { projected } }) => ({
    projected,
    actual,
    score,
    name: nameOf(score, scores, say),
    most: Math.max(largest(projected), largest(actual)),
  }));
  const log = logAxis(Math.max(first.most, ...others.map(({ most }) => most)));
  const { name } = first;
  return html`<div class="plots">${scatter({ ...first, axis: linearAxis(first.most), side: 440, caption: say("accuracy.linear", { name }) }, say)}
${scatter({ ...first, axis: log, side: 440, caption: say("accuracy.log", { name }) }, say)}</div>
<div class="plots small">${others.map((other) =>
    scatter({ ...other, axis: log, side: 190, caption: `${other.name}: ${figure(other.score.wape)}%` }, say),
  )}</div>`;
}

function countsTable({ heldOut }: AccuracyReport, say: Say): Markup {
  return table(
    [heldOut.year, say("accuracy.cells"), say("accuracy.people")],
    COUNTS.filter((name) => heldOut[name].people > 0).map((name) => [
      say(`accuracy.count.${name}`),
      grouped(heldOut[name].cells),
      grouped(heldOut[name].people),
    ]),
  );
}

function howToRepeat({ program, command, inputs }: AccuracyReport, say: Say): Markup {
  const files = table(
    [say("accuracy.file"), say("accuracy.bytes"), "SHA-256"],
    inputs.map(({ path, bytes, sha256 }) => [path, grouped(bytes), html`<code>${sha256}</code>`]),
  );
  return html`<p>${say("accuracy.madeBy", { program })}</p><pre>${command}</pre>
<details class="files"${inputs.length <= 20 ? " open" : ""}><summary>${say("accuracy.files", { count: inputs.length })}</summary>${files}</details>`;
}
