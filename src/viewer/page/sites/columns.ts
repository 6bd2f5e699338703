/** What the table says of a catchment's people. */

import { distanceLabel } from "../../../catchment/distances.js";
import { isEveryone, type Theme, TREND } from "../../../map/theme.js";
import { ageRange, percent, signedCount } from "../../../map/words.js";
import type { CatchmentView, Course } from "../../api.js";
import { sparkline } from "../charts.js";
import { tag } from "../dom.js";
import {
  changeFigure,
  changeOf,
  estimateIn,
  type Figure,
  figureOf,
  hasInterval,
  intervalText,
  isRatio,
  linesOf,
  shareOf,
  signedFigure,
  totalsOf,
  valueText,
} from "../figures.js";
import type { Store } from "../store.js";
import type { Column } from "./table.js";

/** Children, working ages and the old, in five-year classes. */
const BAND_STARTS = [0, 3, 13];

function bandColumns({ say, about }: Store, year: number): Column<Course>[] {
  const starts = BAND_STARTS.filter((from) => from < about.classes);
  return starts.map((from, at) => {
    const to = starts[at + 1] ?? about.classes;
    const value = ({ years }: Course): number => shareOf(estimateIn(years, year), from, to);
    return {
      id: `ages-${from}`,
      title: ageRange(say, about.classes, { from, to }),
      kind: "wide",
      cell: (row) => (Number.isNaN(value(row)) ? "–" : percent(value(row))),
      value,
    };
  });
}

function figureColumns({ say, about }: Store, theme: Theme): Column<Course>[] {
  const inYear = (id: string, kind: string, year: number): Column<Course> => {
    const value = ({ years }: Course): number => figureOf(estimateIn(years, year), theme).value;
    return { id, title: String(year), kind, cell: (row) => valueText(theme, value(row)), value };
  };
  const shown = ({ years }: Course): Figure => figureOf(estimateIn(years, theme.year), theme);
  const overTrend = (row: Course): number => totalsOf(row, theme).people - totalsOf(row, theme).trendPeople;
  const columns: (Column<Course> | false)[] = [
    inYear("first", "medium", about.years[0]),
    inYear("year", "total", theme.year),
    hasInterval(theme, about.classes) && {
      id: "interval",
      title: say("map.interval"),
      kind: "range medium",
      cell: (row) => intervalText(say, shown(row)) || "–",
    },
    {
      id: "change",
      title: say("map.change"),
      cell: (row) => changeFigure(say, theme, totalsOf(row, theme)),
      value: (row) => changeOf(totalsOf(row, theme), theme),
    },
    theme.scenario !== TREND &&
      !isRatio(theme) && {
        id: "difference",
        title: say("map.againstTrend"),
        kind: "medium",
        cell: (row) => signedFigure(signedCount(overTrend(row))),
        value: overTrend,
      },
    {
      id: "course",
      title: say("map.overTime"),
      kind: "wide",
      cell: (row) => sparkline(say, linesOf(row, theme, about.scenarios), theme.year),
    },
  ];
  return columns.filter((column) => column !== false);
}

export function peopleColumns(store: Store, theme: Theme): Column<CatchmentView>[] {
  const { say, about } = store;
  const radius: Column<CatchmentView> = {
    id: "radius",
    title: say("map.radius"),
    cell: ({ radius, outside }) => [
      outside >= 0.005 &&
        tag(
          "small",
          { class: "outside", title: say("map.outsideHelp") },
          say("map.outside", { part: percent(outside, 0) }),
        ),
      radius === null ? say("map.polygon") : distanceLabel(radius),
    ],
  };
  const perHectare = ({ years, hectares }: CatchmentView): number =>
    figureOf(estimateIn(years, theme.year), theme).value / hectares;
  const density: Column<CatchmentView> = {
    id: "density",
    title: say("map.perHectareHead"),
    cell: (row) => valueText(theme, perHectare(row)),
    value: perHectare,
  };
  // Shares of everyone would be taken for shares of the chosen group.
  const isOfEveryone = theme.count === "people" && isEveryone(theme, about.classes);
  return [
    radius,
    ...figureColumns(store, theme),
    ...(theme.measure === "density" ? [density] : []),
    ...(isOfEveryone ? bandColumns(store, theme.year) : []),
  ];
}
