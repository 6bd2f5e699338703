/** The language, the measure, the group and the base map. */
import type { Group, Measure } from "../api.js";
import { byId, fill, tag } from "./dom.js";
import { distance } from "./format.js";
import type { Store } from "./store.js";
import type { Language, Words } from "./words.js";

function translate({ words, about, view }: Store): void {
  const wordFor = (key?: string): string => String(words[key as keyof Words]);
  document.documentElement.lang = view.language;
  document.title = `${about.name} · meshpop`;
  for (const each of document.querySelectorAll<HTMLElement>("[data-text]"))
    each.textContent = wordFor(each.dataset.text);
  for (const each of document.querySelectorAll<HTMLElement>("[data-label]"))
    each.ariaLabel = wordFor(each.dataset.label);
  byId<HTMLInputElement>("query").placeholder = words.search;
  fill(byId("about"), tag("b", {}, about.name), words.about(distance(about.metres), about.censusYear, about.method));
}

function bindRadios(store: Store, key: "language" | "measure"): void {
  const radios = [...byId(key).querySelectorAll("input")];
  for (const radio of radios) radio.onchange = () => store.set({ [key]: radio.value as Language | Measure });
  store.watch([key], (view) => {
    for (const radio of radios) radio.checked = radio.value === view[key];
  });
}

function bindGroup(store: Store): void {
  const { classes } = store.about;
  const [sex, from, to] = ["sex", "from", "to"].map((id) => byId<HTMLSelectElement>(id));
  const choose = (changes: Partial<Group>): void => {
    const { sex, from, to } = store.theme;
    store.set({ group: { sex, from, to, ...changes } });
  };
  sex.onchange = () => choose({ sex: sex.value as Group["sex"] });
  // Either end pushes the other along, so the ages are never empty.
  from.onchange = () => choose({ from: Number(from.value), to: Math.max(store.theme.to, Number(from.value) + 1) });
  to.onchange = () => choose({ to: Number(to.value), from: Math.min(store.theme.from, Number(to.value) - 1) });
  store.watch(["language"], () => {
    const { age, andOver } = store.words;
    const all = Array.from({ length: classes }, (_, index) => index);
    fill(from, ...all.map((at) => tag("option", { value: at }, age(5 * at))));
    fill(
      to,
      ...all.map((at) => tag("option", { value: at + 1 }, at + 1 < classes ? age(5 * at + 4) : andOver(5 * at))),
    );
  });
  store.watch(["language", "measure", "group"], () => {
    const { theme } = store;
    [sex.value, from.value, to.value] = [theme.sex, theme.from, theme.to].map(String);
  });
}

export function setUpControls(store: Store): void {
  store.watch(["language"], () => translate(store));
  bindRadios(store, "language");
  bindRadios(store, "measure");
  bindGroup(store);
  const box = byId<HTMLInputElement>("base-map");
  box.onchange = () => store.set({ baseMap: box.checked });
  store.watch(["baseMap"], ({ baseMap }) => {
    box.checked = baseMap;
  });
}
