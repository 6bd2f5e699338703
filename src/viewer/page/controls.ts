/** The language, what the colours stand for, and the base map. */

import { distanceLabel } from "../../catchment/distances.js";
import {
  type Ages,
  type Count,
  FAMILIES,
  type Family,
  familyOf,
  type Measure,
  SEX_CHOICES,
  TREND,
  takesNoGroup,
} from "../../map/theme.js";
import { type MapLabel, type MapLanguage, scenarioName } from "../../map/words.js";
import type { View } from "./address.js";
import { byId, fill, fillSelect, tag } from "./dom.js";
import { type Store, THEME_KEYS } from "./store.js";

function translate({ say, about, view }: Store): void {
  const wordFor = (key?: string): string => say(`map.${key}` as MapLabel);
  document.documentElement.lang = view.language;
  document.title = `${about.name} · meshpop`;
  for (const each of document.querySelectorAll<HTMLElement>("[data-text]"))
    each.textContent = wordFor(each.dataset.text);
  for (const each of document.querySelectorAll<HTMLElement>("[data-label]")) {
    each.ariaLabel = wordFor(each.dataset.label);
    if (each instanceof HTMLButtonElement) each.title = each.ariaLabel;
  }
  byId<HTMLInputElement>("query").placeholder = say("map.search");
  const facts = {
    size: distanceLabel(about.metres),
    year: about.censusYear,
    fromTowns: about.fromTowns,
    method: about.method,
  };
  fill(byId("about"), tag("b", {}, about.name), say("map.about", facts));
  byId("credit").textContent = about.credit[view.language];
}

function bindRadios(store: Store, key: "language" | "measure", checkedOf: (view: View) => string): void {
  const radios = [...byId(key).querySelectorAll("input")];
  for (const radio of radios) radio.onchange = () => store.set({ [key]: radio.value as MapLanguage | Family });
  store.watch([key], (view) => {
    for (const radio of radios) radio.checked = radio.value === checkedOf(view);
  });
}

/** A field with nothing to choose is not shown, so a plain result has a plain sidebar. */
function showChoice(id: string, options: [string | number, string][], chosen: string | number): void {
  const select = byId<HTMLSelectElement>(id);
  fillSelect(select, options);
  select.value = String(chosen);
  (select.closest(".field") as HTMLElement).hidden = options.length < 2;
}

function showChoices({ say, about, theme }: Store): void {
  const { measure } = theme;
  const measures = FAMILIES[familyOf(measure)].filter((each) => about.measures.includes(each));
  const counts = about.counts.filter(
    (each) => !takesNoGroup(measure) && (measure !== "share" || each !== "households"),
  );
  const scenarios = about.scenarios.filter((each) => measure !== "difference" || each !== TREND);
  const hasGroup = theme.count === "people" && !takesNoGroup(measure);
  const classes = Array.from({ length: hasGroup ? about.classes : 0 }, (_, at) => at);
  const oldest = (at: number): string =>
    at + 1 < about.classes ? say("map.age", { years: 5 * at + 4 }) : say("map.andOver", { years: 5 * at });
  showChoice(
    "shown-as",
    measures.map((each) => [each, say(`map.measure.${each}`)]),
    measure,
  );
  showChoice(
    "count",
    counts.map((each) => [each, say(`map.count.${each}`)]),
    theme.count,
  );
  showChoice(
    "scenario",
    scenarios.map((each) => [each, scenarioName(say, each)]),
    theme.scenario,
  );
  showChoice(
    "sex",
    (hasGroup ? SEX_CHOICES : []).map((each) => [each, say(`map.sex.${each}`)]),
    theme.sex,
  );
  showChoice(
    "from",
    classes.map((at) => [at, say("map.age", { years: 5 * at })]),
    theme.from,
  );
  showChoice(
    "to",
    classes.map((at) => [at + 1, oldest(at)]),
    theme.to,
  );
}

function bindChoices(store: Store): void {
  const bind = (id: string, changesOf: (value: string) => Partial<View>): void => {
    const select = byId<HTMLSelectElement>(id);
    select.onchange = () => store.set(changesOf(select.value));
  };
  // All ages are no choice, and would make every share 100%.
  const ages = ({ from, to }: Ages): Partial<View> => ({
    ages: from === 0 && to === store.about.classes && store.view.measure !== "share" ? undefined : { from, to },
  });
  bind("shown-as", (measure) => ({ measure: measure as Measure }));
  bind("count", (count) => ({ count: count as Count }));
  bind("scenario", (scenario) => ({ scenario }));
  bind("sex", (sex) => ({ sex: sex as View["sex"] }));
  // Either end pushes the other along, so the ages are never empty.
  bind("from", (from) => ages({ from: Number(from), to: Math.max(store.theme.to, Number(from) + 1) }));
  bind("to", (to) => ages({ from: Math.min(store.theme.from, Number(to) - 1), to: Number(to) }));
  store.watch([...THEME_KEYS, "language"], () => showChoices(store));
}

export function setUpControls(store: Store): void {
  store.watch(["language"], () => translate(store));
  bindRadios(store, "language", ({ language }) => language);
  bindRadios(store, "measure", ({ measure }) => familyOf(measure));
  bindChoices(store);
  const box = byId<HTMLInputElement>("base-map");
  box.onchange = () => store.set({ baseMap: box.checked });
  store.watch(["baseMap"], ({ baseMap }) => {
    box.checked = baseMap;
  });
}
