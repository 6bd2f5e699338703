/** An area report's first two pages: the trend with its scenarios, and the ages and households. */
import { COUNTS } from "../../map/theme.js";
import { ageRange, mapSpeaker, scenarioName } from "../../map/words.js";
import { joinSentences } from "../../messages/message.js";
import { quantityOf } from "../../result/labels.js";
import { HOUSEHOLDS } from "../../result/quantity.js";
import { type Content, html, type Markup } from "../../write/html.js";
import { basis } from "../basis.js";
import { ageBars, courseChart, figure, pyramids } from "../charts.js";
import { BROAD_AGES, changeOf, ELDERLY, lastOf, partOf, peopleAged, shareAged } from "../figures.js";
import { cards, PAGE_WIDTH, subtitle } from "../sheets.js";
import { change, gain, number, type Row, share, tabled, withInterval, yearRow, yearTable } from "../tables.js";
import type { AreaStudy } from "./study.js";

/** The page-wide chart would shrink its text past reading. */
const PHONE_CHART = { width: 350, height: 200 };
const OLDEST = { from: 15, to: Infinity };
const YOUNG_WOMEN = { from: 4, to: 8 };

export function trendSheet(study: AreaStudy, title: string, warnings: string[]): Markup {
  const { atlas, course, alternatives, scenario, isDistricts, partial } = study;
  const { say } = atlas;
  const counting = [
    say(isDistricts ? "report.counting.districts" : "report.counting.areas"),
    partial.length > 0 ? say("report.counting.partial", { names: partial }) : "",
  ];
  const rows = [
    yearRow(say("map.everyone"), course, ({ people }) => withInterval(say, people), "main"),
    yearRow(say("report.changeSince", { year: course[0].year }), course, (it) =>
      it === course[0] ? "" : change(changeOf(course, it)),
    ),
    yearRow(say("report.ageing"), course, (figures) => share(shareAged(figures, ELDERLY))),
  ];
  const chart = courseChart(say, alternatives, {
    width: PAGE_WIDTH,
    height: Math.max(190, 330 - 32 * alternatives.length),
  });
  return html`<header><h1>${title}</h1><p class="lead">${subtitle(atlas, course, scenario)}</p></header>
<p class="summary">${summaryOf(study)}</p>${cards(say, course)}
${figure(say("report.peopleByYear"), chart, "wide-only")}
${figure(say("report.peopleByYear"), courseChart(say, alternatives, PHONE_CHART), "narrow-only")}
<h2>${say("report.byYear")}<span>${say("report.smallFigures")}</span></h2>${yearTable(say, course, [rows, scenarioRows(study)])}
${basis(atlas, [course], counting, warnings)}`;
}

function summaryOf({ atlas: { say }, course }: AreaStudy): string {
  const [first, last] = [course[0], lastOf(course)];
  if (first === last || !Number.isFinite(changeOf(course) + shareAged(last, ELDERLY))) return "";
  const years = { firstYear: first.year, lastYear: last.year };
  const [from, to] = [first, last].map((figures) => 100 * shareAged(figures, ELDERLY));
  return joinSentences(
    [
      say("report.area.people", {
        ...years,
        from: first.people.total,
        to: last.people.total,
        percent: 100 * changeOf(course),
      }),
      say("report.area.ageing", { from, to }),
    ],
    say.language,
  );
}

/** Each other scenario's people, with their difference from this one's. */
function scenarioRows({ atlas: { say }, alternatives: [main, ...others] }: AreaStudy): Row[] {
  const nameOf = (scenario: string): string => scenarioName(mapSpeaker(say.language), scenario);
  return others.map(({ scenario, course }) =>
    yearRow(
      html`${nameOf(scenario)}<small>${say("report.area.against", { name: nameOf(main.scenario) })}</small>`,
      course,
      (figures) => {
        const { total } = figures.people;
        return html`${number(total)}<small>${gain(total - main.course[course.indexOf(figures)].people.total)}</small>`;
      },
    ),
  );
}

export function agesSheet(study: AreaStudy): Markup {
  const { atlas, course } = study;
  const { say, result } = atlas;
  const { classes } = result.info;
  const nameOf = (ages: typeof OLDEST): string => ageRange(mapSpeaker(say.language), classes, ages);
  const women = say("map.group", { sex: say("map.sex.female"), ages: nameOf(YOUNG_WOMEN) });
  const rows = [
    ...BROAD_AGES.map((ages) => yearRow(nameOf(ages), course, (figures) => number(peopleAged(figures, ages)))),
    ...(classes > OLDEST.from
      ? [yearRow(nameOf(OLDEST), course, (it) => number(peopleAged(it, OLDEST)), "minor")]
      : []),
    yearRow(women, course, (figures) => number(peopleAged(figures, YOUNG_WOMEN, "female"))),
  ];
  const bars = tabled(course).map((figures) => ({ label: say("report.year", { year: figures.year }), figures }));
  const three = [...new Set([course[0], course[Math.floor((course.length - 1) / 2)], lastOf(course)])];
  return html`<header><h2>${say(course[0].households ? "report.area.agesAndHouseholds" : "report.area.ages")}</h2></header>
<div class="row">${pyramids(say, three)}</div>
<div class="row">${figure(say("report.ageShares"), ageBars(say, bars), "wide")}</div>
<h3>${say("report.area.byAge")}</h3>${yearTable(say, course, [rows])}${householdTable(study)}`;
}

function householdTable({ atlas: { say, result }, course }: AreaStudy): Content {
  if (!course[0].households) return "";
  const { columns } = quantityOf(result, HOUSEHOLDS);
  const kinds = COUNTS.filter((kind) => kind !== HOUSEHOLDS && columns.includes(kind)).map((kind) =>
    yearRow(say(`map.count.${kind}`), course, (it) => number(it.households?.row?.[columns.indexOf(kind)]), "minor"),
  );
  const rows = [
    yearRow(say("map.count.households"), course, ({ households }) => withInterval(say, households), "main"),
    ...kinds,
    yearRow(say("map.subject.size"), course, (it) => number(partOf(it.people.total, it.households?.total ?? 0), 2)),
  ];
  return html`<h3>${say("map.count.households")}<span>${say("report.smallFigures")}</span></h3>${yearTable(say, course, [rows])}`;
}
