/** The situation analysis as one page that needs no network and no script. */
import { basename } from "node:path";
import type { Language } from "../../messages/language.js";
import { prefectureOf } from "../../municipal/codes.js";
import {
  type Indicator,
  type IndicatorPoint,
  rankOf,
  referenceTable,
  type Situation,
} from "../../municipal/indicators.js";
import { prefectureName } from "../../municipal/prefectures.js";
import { regroup, sharedAges, withAges } from "../../municipal/table.js";
import { grouped } from "../../numbers.js";
import { ratio, sum } from "../../population/arithmetic.js";
import { type Content, html, page } from "../html.js";
import { key, pyramid, spread, trend } from "./charts.js";
import { STYLE } from "./style.js";
import { formatValue, indicatorLabel, WORDS, type Words } from "./words.js";

const MOST_YEAR_COLUMNS = 10;

interface Context extends Situation {
  readonly words: Words;
  readonly name: string;
  readonly prefecture: string;
  label(indicator: Indicator): string;
}

export function indicatorsPage(situation: Situation, language: Language): string {
  const { code, tables } = situation;
  const words = WORDS[language];
  const { names, areas, date, scope } = referenceTable(tables);
  const context: Context = {
    ...situation,
    words,
    name: names.get(code) ?? words.unnamed(code),
    prefecture: words.prefecture(prefectureName(code, language) ?? prefectureOf(code)),
    label: (indicator) => indicatorLabel(indicator, words, date.year),
  };
  const title = words.title(context.name);
  const lead = [code, words.among(areas.size, context.prefecture), words.scopes[scope], words.date(date)].join(" · ");
  const body = html`<h1>${title}</h1><p class="lead">${lead}</p>
${[cards, pyramids, trends, ranks, byYear, notes].map((section) => section(context))}`;
  return page(language, title, body, STYLE);
}

function ownPoints({ points }: Indicator, code: string): IndicatorPoint[] {
  return points.filter(({ values }) => values.has(code));
}

function lastPoint(indicator: Indicator | undefined, code: string, projected: boolean): IndicatorPoint | undefined {
  return indicator && ownPoints(indicator, code).findLast((point) => point.projected === projected);
}

function cards({ code, indicators, words, label, prefecture }: Context): Content {
  const byId = (id: string): Indicator | undefined => indicators.find((each) => each.id === id && each.unit !== "own");
  const card = (id: string, projected: boolean): Content => {
    const [indicator, point] = [byId(id), lastPoint(byId(id), code, projected)];
    if (!indicator || !point) return "";
    const value = point.values.get(code) ?? 0;
    const base = projected ? lastPoint(indicator, code, false) : undefined;
    const change = 100 * (ratio(value, base?.values.get(code) ?? 0, 1) - 1);
    const rank = words.rankOf(rankOf(point, code), point.values.size);
    const whole =
      indicator.unit === "percent" && point.prefecture !== undefined
        ? ` · ${prefecture} ${formatValue(point.prefecture, indicator)}`
        : "";
    const detail = base
      ? words.since(`${change < 0 ? "−" : "+"}${Math.abs(change).toFixed(1)}%`, base.year)
      : rank + whole;
    const year = (projected ? words.projectedYear : words.year)(point.year);
    return html`<div>${label(indicator)} · ${year}<b>${formatValue(value, indicator)}</b>${detail}</div>`;
  };
  return html`<div class="cards">${card("population", false)}${card("population", true)}${card("share_0_14", false)}${card("share_65_plus", false)}</div>`;
}

function pyramids({ code, tables, words, prefecture }: Context): Content {
  const own = tables.filter(({ areas }) => areas.has(code));
  const picked = new Set([own[0], referenceTable(own), own[own.length - 1]]);
  if (picked.size < 3) picked.add(own[own.length >> 1]);
  const chosen = own.filter((table) => picked.has(table));
  const ages = sharedAges(chosen).filter((age) => age % 5 === 0);
  // Bars of equal height would misrepresent broad bands.
  if (ages.length < 9 || ages.some((age, index) => age !== 5 * index)) return "";
  const drawn = chosen.map((table) => {
    const coarse = withAges(table, ages);
    const people = coarse.areas.get(code) as Float64Array;
    const whole = regroup(coarse, prefectureOf).areas.get(prefectureOf(code)) as Float64Array;
    const label = (table.projected ? words.projectedYear : words.year)(table.date.year);
    return {
      label,
      ages,
      people,
      shape: whole.map((count) => count * ratio(sum(people), sum(whole))),
      sexes: words.sexes,
    };
  });
  const most = Math.max(...drawn.flatMap(({ people, shape }) => [...people, ...shape]));
  return html`<h2>${words.pyramids}</h2>${key([["background:#1d2733;height:1px", words.shape(prefecture)]])}
<div class="charts">${drawn.map((each) => html`<figure><figcaption>${each.label}<span>${words.people(grouped(sum(each.people)))}</span></figcaption>${pyramid({ ...each, most })}</figure>`)}</div>`;
}

function trends({ code, indicators, words, label, name, prefecture, tables }: Context): Content {
  const isDrawn = ({ id, unit }: Indicator): boolean =>
    unit === "people"
      ? ["population", "population_0_17", "population_65_plus", "births"].includes(id)
      : unit !== "per_1000" && id !== "share_0_17";
  const figures = indicators
    .filter((indicator) => isDrawn(indicator) && ownPoints(indicator, code).length > 1)
    .map((indicator) => {
      const { points, unit } = indicator;
      const format = (value: number): string => formatValue(value, indicator);
      const chart = trend({ label: label(indicator), code, points, compared: unit !== "people", format });
      return html`<figure><figcaption>${label(indicator)}${unit === "percent" ? html`<span>%</span>` : ""}</figcaption>${chart}</figure>`;
    });
  if (figures.length === 0) return "";
  const entries = [
    ["background:#c8452d", name],
    ["background:#1d2733;height:2px", prefecture],
    ["background:#aab6c2;height:1px", words.others],
    ["background:#e6ecf2;height:12px", words.projected],
  ] as const;
  return html`<h2>${words.trends}</h2>${key(entries.slice(0, tables.some(({ projected }) => projected) ? 4 : 3))}<div class="charts">${figures}</div>`;
}

function ranks({ code, indicators, words, label, name, prefecture, tables }: Context): Content {
  const { columns } = words;
  const groups = [false, true].map((projected) => {
    const rows = indicators.flatMap((indicator) => {
      const point = lastPoint(indicator, code, projected);
      // The index is 100 everywhere in its own year, and fertility stays as it is in a projection.
      if (!point || indicator.unit === (projected ? "per_1000" : "index")) return [];
      const describe = (area: string): string =>
        `${tables[0].names.get(area) ?? area}: ${formatValue(point.values.get(area), indicator)}`;
      return html`<tr><th scope="row">${label(indicator)}</th><td>${point.year}</td><td>${formatValue(point.values.get(code), indicator)}</td>
<td>${rankOf(point, code)} <small>/ ${point.values.size}</small></td><td>${spread(point, code, indicator.unit === "people", describe)}</td><td>${formatValue(point.prefecture, indicator)}</td></tr>`;
    });
    if (rows.length === 0) return "";
    const heads = [columns.indicator, columns.year, columns.value, columns.rank, columns.spread, prefecture];
    return html`<h3>${projected ? words.projectedRanks : words.observedRanks}</h3><div class="scroll"><table class="ranks">
<thead><tr>${heads.map((head) => html`<th scope="col">${head}</th>`)}</tr></thead><tbody>${rows}</tbody></table></div>`;
  });
  const round = "border-radius:50%";
  return html`<h2>${words.ranks}</h2>${key([
    [`background:#c8452d;width:10px;height:10px;${round}`, name],
    ["background:#1d2733;width:2px;height:14px", prefecture],
    [`background:#c0c8d1;width:7px;height:7px;${round}`, words.others],
  ])}${groups}`;
}

function byYear({ code, indicators, words, label, tables }: Context): Content {
  const all = tables.filter(({ areas }) => areas.has(code));
  if (all.length < 2) return "";
  const [every, anchor] = [Math.ceil(all.length / MOST_YEAR_COLUMNS), all.indexOf(referenceTable(all))];
  const shown = all.filter((_, index) => (index - anchor) % every === 0 || index === all.length - 1);
  const style = (projected?: boolean): string => (projected ? "projected" : "");
  const rows = indicators
    .filter(({ points }) => points[0].date)
    .map((indicator) => {
      const cells = shown.map(({ date, projected }) => {
        const value = indicator.points.find((point) => point.date === date)?.values.get(code);
        return html`<td class="${style(projected)}">${formatValue(value, indicator)}</td>`;
      });
      return html`<tr><th scope="row">${label(indicator)}</th>${cells}</tr>`;
    });
  const heads = shown.map(
    ({ date, projected }) =>
      html`<th scope="col" class="${style(projected)}" title="${words.date(date)}">${date.year}</th>`,
  );
  return html`<h2>${words.byYear}</h2>${all.some(({ projected }) => projected) ? key([["background:#e6ecf2;height:12px", words.projected]]) : ""}<div class="scroll"><table>
<thead><tr><th scope="col">${words.columns.indicator}</th>${heads}</tr></thead><tbody>${rows}</tbody></table></div>`;
}

function notes({ indicators, words, prefecture, tables, projectedHere }: Context): Content {
  const has = (id: string): boolean => indicators.some((indicator) => indicator.id === id);
  const files = new Set(tables.flatMap(({ file }) => file.split(", ")).map((file) => basename(file)));
  const lines = [
    words.rankNote,
    words.prefectureNote(prefecture),
    projectedHere && words.methodNote,
    tables.some(({ projected }) => projected) && words.projectionNote,
    has("total_fertility_rate") && words.fertilityNote,
    !has("population_0_17") && words.coarseNote,
    words.sources([...files].join(", ")),
  ];
  return html`<h2>${words.notes}</h2><ul class="note">${lines.map((line) => (line ? html`<li>${line}</li>` : ""))}</ul>`;
}
