import type { Found } from "../api.js";
import { tidy } from "./address.js";
import { byId, fill, tag } from "./dom.js";
import type { CellMap } from "./map.js";
import { Latest } from "./requests.js";
import type { Store } from "./store.js";

/** The length of a 1 km mesh code. Each further digit halves the side. */
const KM_DIGITS = 8;

/** Coordinates, and the code of one of the result's cells or of a part of one, choose that cell. */
function isInOneCell({ kind, name }: Found, metres: number): boolean {
  return kind === "point" || (kind === "mesh" && 1000 / 2 ** (name.length - KM_DIGITS) <= metres);
}

export function setUpSearch(store: Store, map: CellMap): void {
  const input = byId<HTMLInputElement>("query");
  const list = byId("found");
  const requests = new Latest();
  let found: Found[] = [];
  let searched: Promise<void> | undefined;
  let active = 0;

  const show = (open: boolean): void => {
    list.hidden = !open;
    input.ariaExpanded = String(open);
    input.setAttribute("aria-activedescendant", open && found.length > 0 ? `found-${active}` : "");
    fill(list, found.length > 0 ? found.map(option) : tag("p", { class: "note" }, store.words.nothingFound));
    list.children[active]?.scrollIntoView({ block: "nearest" });
  };
  const go = (place: Found): void => {
    const [west, south, east, north] = place.bounds;
    if (isInOneCell(place, store.about.metres)) store.set({ cell: tidy([(west + east) / 2, (south + north) / 2]) });
    map.fit(place.bounds);
    input.value = place.name;
    show(false);
  };
  const option = (place: Found, at: number): HTMLElement => {
    const item = tag(
      "div",
      { role: "option", id: `found-${at}`, "aria-selected": String(at === active) },
      place.name,
      tag("span", { class: "note" }, place.detail ?? store.words[place.kind]),
    );
    item.onclick = () => go(place);
    return item;
  };

  input.oninput = () => {
    searched = requests.ask<Found[]>("search", { q: input.value, lang: store.view.language }).then((places) => {
      [found, active] = [places, 0];
      show(input.value.trim() !== "" && document.activeElement === input);
    });
  };
  input.onblur = () => show(false);
  list.onmousedown = (event) => event.preventDefault();
  input.onkeydown = async (event) => {
    // Enter and the arrows belong to the input method while it converts kana.
    if (event.isComposing) return;
    if (event.key === "Escape") show(false);
    if (event.key === "Enter") {
      await searched;
      if (found[active]) go(found[active]);
    }
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || found.length === 0) return;
    event.preventDefault();
    active = (active + step + found.length) % found.length;
    show(true);
  };
}
