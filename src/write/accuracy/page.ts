/** A back-test as one offline page. */
import { grouped } from "../../errors.js";
import { sizeName } from "../../grid/mesh-code.js";
import type { Trial } from "../../mesh/score/score.js";
import type { Truth } from "../../mesh/score/truth.js";
import { html, type Language, type Markup, page } from "../html.js";
import { errorMap } from "./error-map.js";
import { BREAKDOWNS, figure } from "./figures.js";
import { linearAxis, logAxis, scatter } from "./scatter.js";
import { breakdownSection, methodsTable, nameOf, table } from "./tables.js";
import { WORDS, type Words } from "./words.js";

type CountName = keyof Words["counts"];

export interface AccuracyReport {
  readonly truth: Truth;
  /** The first is the one that is mapped, and the last is `unchanged`. */
  readonly trials: readonly Trial[];
  readonly censusYears: readonly number[];
  readonly heldOut: { readonly year: number } & Record<CountName, { readonly cells: number; readonly people: number }>;
  readonly ageBands: readonly string[];
  readonly warnings: readonly string[];
  readonly program: string;
  readonly command: string;
  readonly inputs: readonly { readonly path: string; readonly bytes: number; readonly sha256: string }[];
}

const STYLE = `
.table { overflow-x: auto; } td { white-space: nowrap; } th { vertical-align: bottom; font-size: 13px; }
th.over { text-align: center; color: #55626f; font-weight: normal; border-left: 12px solid #fff; }
.bar { display: inline-block; width: 56px; margin-left: 8px; text-align: left; }
.bar i { display: inline-block; height: 9px; background: #7fb0d8; }
.plots { display: grid; gap: 20px; grid-template-columns: repeat(auto-fit, minmax(min(100%, 400px), 1fr)); }
.plots.small { margin-top: 24px; grid-template-columns: repeat(auto-fill, minmax(240px, 1fr)); }
.plots figcaption { text-align: center; }
svg { display: block; } svg text { font-size: 12px; fill: #55626f; }
.grid { stroke: #e4e9ee; fill: none; } .diagonal { stroke: #d1495b; } .scale { stroke: #55626f; fill: none; }
.map image { image-rendering: pixelated; } .map text { font-size: 14px; }
.map .place { fill: #1d2733; stroke: #fff; stroke-width: 3px; paint-order: stroke; }
pre { padding: 12px; background: #f3f5f8; overflow-x: auto; font-size: 13px; } code { font-size: 12px; }
summary { cursor: pointer; margin: 8px 0; } li { overflow-wrap: anywhere; }`;

export function accuracyPage(report: AccuracyReport, language: Language): string {
  const words = WORDS[language];
  const { truth, trials, censusYears, heldOut, ageBands, warnings } = report;
  const scores = trials.map(({ score }) => score);
  const [first, unchanged] = [scores[0], scores[scores.length - 1]];
  const name = nameOf(first, scores, words);
  // A sweep of windows is in the first table only, which keeps the others readable and the page small.
  const main = trials.filter(({ score }) => score.window === first.window);
  const mainScores = main.map(({ score }) => score);
  const { cells, people } = heldOut.scored;
  const notes = [
    words.wapeNote,
    ...(ageBands.length > 0 ? [words.ageNote(ageBands.join(", "), grouped(heldOut.withAges.cells))] : []),
    ...(scores.some(({ controls }) => controls === "actual") ? [words.hindsightNote] : []),
  ];
  const body = html`<h1>${words.title(heldOut.year)}</h1>
<p>${words.intro(censusYears, heldOut.year, grouped(cells), sizeName(truth.grid.perKm), grouped(people))}
${words.verdict(name, figure(first.wape), figure(unchanged.wape))}</p>
<h2>${words.methods}</h2>${methodsTable(scores, words)}${notes.map((note) => html`<p class="note">${note}</p>`)}
<h2>${words.scatter}</h2>${plots(main, truth, words)}
<h2>${words.map}</h2>${errorMap(trials[0].totals.projected, truth, name, words)}
${BREAKDOWNS.map((by) => breakdownSection(mainScores, by, words))}
<h2>${words.scored}</h2>${countsTable(report, words)}
${warnings.length > 0 ? html`<h2>${words.warnings}</h2><ul lang="en">${warnings.map((warning) => html`<li>${warning}</li>`)}</ul>` : ""}
<h2>${words.repeat}</h2>${howToRepeat(report, words)}`;
  return page(language, words.title(heldOut.year), body, STYLE);
}

function plots(trials: readonly Trial[], { actual }: Truth, words: Words): Markup {
  const largest = (values: Float64Array): number => values.reduce((most, value) => Math.max(most, value), 1);
  const scores = trials.map(({ score }) => score);
  const [first, ...others] = trials.map(({ score, totals: { projected } }) => ({
    projected,
    actual,
    score,
    name: nameOf(score, scores, words),
    most: Math.max(largest(projected), largest(actual)),
  }));
  const log = logAxis(Math.max(first.most, ...others.map(({ most }) => most)));
  const linearCaption = words.linear(first.name, figure(first.score.r, 4));
  return html`<div class="plots">${scatter({ ...first, axis: linearAxis(first.most), side: 440, caption: linearCaption }, words)}
${scatter({ ...first, axis: log, side: 440, caption: words.log(first.name) }, words)}</div>
<div class="plots small">${others.map((other) =>
    scatter({ ...other, axis: log, side: 190, caption: `${other.name}: ${figure(other.score.wape)}%` }, words),
  )}</div>`;
}

function countsTable({ heldOut }: AccuracyReport, words: Words): Markup {
  const names = (Object.keys(words.counts) as CountName[]).filter((name) => heldOut[name].people > 0);
  return table(
    ["", words.cells, words.people],
    names.map((name) => [words.counts[name], grouped(heldOut[name].cells), grouped(heldOut[name].people)]),
  );
}

function howToRepeat({ program, command, inputs }: AccuracyReport, words: Words): Markup {
  const files = table(
    [words.file, words.bytes, "SHA-256"],
    inputs.map(({ path, bytes, sha256 }) => [path, grouped(bytes), html`<code>${sha256}</code>`]),
  );
  return html`<p>${words.madeBy(program)}</p><pre>${command}</pre>
<details${inputs.length <= 20 ? " open" : ""}><summary>${words.files(grouped(inputs.length))}</summary>${files}</details>`;
}
