import { grouped } from "../../errors.js";
import { nameParts, type Score, variesIn } from "../../mesh/score/score.js";
import { ratio } from "../../population/arithmetic.js";
import { type Content, html, type Markup } from "../html.js";
import { type Breakdown, type BreakdownRow, breakdownRows, figure, wapesOf } from "./figures.js";
import type { Words } from "./words.js";

/** Further rows are folded away. */
const OPEN_ROWS = 30;

export function nameOf(score: Score, all: readonly Score[], words: Words): string {
  if (score.method === "unchanged") return words.unchanged;
  const [method, ...rest] = nameParts(score, all).map((part) =>
    part === score.controls ? words.controlNames[part] : part.replace(/^w(\d+)$/, "$1×$1"),
  );
  return rest.length > 0 ? `${method} (${rest.join(", ")})` : method;
}

export function table(head: readonly Content[], rows: readonly (readonly Content[])[], above: Content = ""): Markup {
  return html`<div class="table"><table><thead>${above}<tr>${head.map((cell) => html`<th>${cell}</th>`)}</tr></thead>
<tbody>${rows.map((row) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>\n`)}</tbody></table></div>`;
}

/** The lowest of several errors is bold. */
function amongOthers(value: number | null, all: readonly (number | null)[]): Content {
  const isBest = value !== null && all.every((other) => other === null || other >= value);
  return isBest ? html`<b>${figure(value)}</b>` : figure(value);
}

export function methodsTable(scores: readonly Score[], words: Words): Markup {
  const wapes = wapesOf(scores);
  const sweeps = variesIn(scores, "window");
  const errorCell = (score: Score, name: (typeof wapes)[number]): Markup => {
    const all = scores.map((each) => each[name] ?? 0);
    const width = Math.round(56 * ratio(score[name] ?? 0, Math.max(...all)));
    return html`${amongOthers(score[name], all)}<span class="bar"><i style="width:${width}px"></i></span>`;
  };
  return table(
    [
      words.method,
      words.controls,
      ...(sweeps ? [words.window] : []),
      "r",
      ...wapes.map((name) => words[name]),
      words.bias,
      words.coverage,
    ],
    scores.map((score) => [
      nameOf(score, [], words),
      words.controlNames[score.controls],
      ...(sweeps ? [score.method === "unchanged" ? "-" : score.window] : []),
      figure(score.r, 4),
      ...wapes.map((name) => errorCell(score, name)),
      figure(score.bias),
      figure(score.coverage, 1),
    ]),
  );
}

export function breakdownSection(scores: readonly Score[], by: Breakdown, words: Words): Content {
  const rows = breakdownRows(scores, by);
  if (rows.length === 0) return "";
  const names = scores.map((score) => nameOf(score, scores, words));
  const ofFirst = by === "size" ? [words.bias, words.coverage] : [words.bias];
  const above = html`<tr><th colspan="2"></th><th class="over" colspan="${names.length}">${words.errorOf}</th><th class="over" colspan="${ofFirst.length}">${names[0]}</th></tr>`;
  const tableOf = (some: readonly BreakdownRow[]): Markup =>
    table(
      [words.groups[by], words.actual, ...names, ...ofFirst],
      some.map(({ label, actual, wapes, bias, coverage }) => [
        by === "sex" ? words.sexes[label as keyof Words["sexes"]] : label,
        grouped(actual),
        ...wapes.map((wape) => amongOthers(wape, wapes)),
        ...[figure(bias), figure(coverage, 1)].slice(0, ofFirst.length),
      ]),
      above,
    );
  const rest = rows.slice(OPEN_ROWS);
  return html`<h2>${words.breakdowns[by]}</h2>${tableOf(rows.slice(0, OPEN_ROWS))}
${rest.length > 0 ? html`<details><summary>${words.more(grouped(rest.length))}</summary>${tableOf(rest)}</details>` : ""}
${by === "municipality" ? html`<p class="note">${words.municipalityNote}</p>` : ""}`;
}
