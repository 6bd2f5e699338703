/** What a style offers: the last year's total, its change, and its share of the elderly. Classes are fixed, so that years and regions can be compared. */
import type { Say } from "../../messages/message.js";
import { grouped } from "../../numbers.js";
import { isGrid, type Layer } from "../layer/layer.js";

export interface Theme {
  readonly title: string;
  /** The sum of these columns is shown, or if there is a `base`, `offset` plus that sum in per cent of it. */
  readonly columns: readonly string[];
  readonly base?: string;
  readonly offset?: number;
  /** Where each class but the first starts. */
  readonly breaks: readonly number[];
  readonly colours: readonly string[];
}

const WARM = ["#fff3c4", "#fedc8b", "#fdb863", "#f98f45", "#ec6332", "#cf3a2b", "#a11a30", "#66082e"];
const LOSS_TO_GAIN = ["#8c2d04", "#cc5a1e", "#ee9a5b", "#f9d3b0", "#f2f2f0", "#a9cde3", "#3b85bb"];
const PURPLE = ["#f1eef6", "#d4c8e4", "#b19bcf", "#8c6bb1", "#6a3d94", "#45156b"];
const TOTALS_AT_500_M = [10, 50, 100, 250, 500, 1000, 2500];
const TOTALS_OF_TOWNS = [100, 250, 500, 1000, 2000, 4000, 8000];
const TOTALS_OF_MUNICIPALITIES = [2000, 5000, 10_000, 30_000, 100_000, 300_000, 500_000];

/** The slices of the first scenario. */
export function shownSlices({ slices }: Layer): number[] {
  return [...slices.keys()].filter((slice) => slices[slice].scenario === slices[0].scenario);
}

/** The first is always there. The others need the columns that they are made of. */
export function themesOf(layer: Layer, slice: number, say: Say): Theme[] {
  const { numberColumns, elderlyColumns = [], slices } = layer;
  const [first, { year = 0, suffix }] = [slices[0], slices[slice]];
  const total = numberColumns[0] + suffix;
  const breaks = totalBreaks(layer);
  if (layer.isDifference) {
    const steps = breaks.slice(0, 3).map((value) => value / 10);
    const around = [...steps.toReversed().map((value) => -value), ...steps];
    const colours = [...LOSS_TO_GAIN.slice(1, 6), "#5fa3cf", "#1f5f99"];
    return [{ title: `${say("style.difference")} ${year}`, columns: [total], breaks: around, colours }];
  }
  const counted = say(numberColumns[0] === "households" ? "style.households" : "style.people");
  const change = {
    columns: [total],
    base: numberColumns[0] + first.suffix,
    offset: -100,
    breaks: [-75, -50, -25, -5, 5, 25],
    colours: LOSS_TO_GAIN,
  };
  const ageing = {
    columns: elderlyColumns.map((name) => name + suffix),
    base: total,
    breaks: [20, 30, 40, 50, 60],
    colours: PURPLE,
  };
  return [
    { title: `${counted} ${year}`, columns: [total], breaks, colours: WARM },
    ...(first.year === year ? [] : [{ ...change, title: say("style.change", { from: first.year ?? 0, to: year }) }]),
    ...(elderlyColumns.length > 0 ? [{ ...ageing, title: `${say("style.ageing")} ${year}` }] : []),
  ];
}

function totalBreaks({ places, leadingTags }: Layer): number[] {
  if (!isGrid(places)) return leadingTags ? TOTALS_OF_TOWNS : TOTALS_OF_MUNICIPALITIES;
  return TOTALS_AT_500_M.map((start) => Math.ceil(Number((start * (2 / places.perKm) ** 2).toPrecision(2))));
}

export function labelsOf({ breaks }: Theme, say: Say): string[] {
  const shown = breaks.map((value) => grouped(value, Number.isInteger(value) ? 0 : 1));
  return [
    say("style.under", { value: shown[0] }),
    ...shown.slice(1).map((value, at) => `${shown[at]} – ${value}`),
    say("style.over", { value: shown[shown.length - 1] }),
  ];
}
