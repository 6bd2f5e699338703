import type { Found } from "../api.js";
import { tidy } from "./address.js";
import { byId, fill, isComposing, tag } from "./dom.js";
import type { CellMap } from "./map.js";
import { tell } from "./messages.js";
import { Latest } from "./requests.js";
import type { Store } from "./store.js";

/** Whatever was chosen before goes, so that its numbers are never taken for this place's. */
function choose(store: Store, map: CellMap, { id, name, bounds, outside }: Found): void {
  if (outside || !bounds) {
    store.set({ cell: undefined, place: undefined });
    tell(store.say("map.isOutside", { name }));
    return;
  }
  const [west, south, east, north] = bounds;
  store.set({ place: id, cell: id ? undefined : tidy([(west + east) / 2, (south + north) / 2]) });
  tell();
  map.fit(bounds, id ? 14 : 13);
}

export function setUpSearch(store: Store, map: CellMap): void {
  const { say } = store;
  const input = byId<HTMLInputElement>("query");
  const list = byId("found");
  const requests = new Latest<Found[]>();
  let found: Found[] = [];
  let searched: Promise<void> | undefined;
  let active = 0;

  const show = (open: boolean): void => {
    list.hidden = !open;
    input.ariaExpanded = String(open);
    input.setAttribute("aria-activedescendant", open && found.length > 0 ? `found-${active}` : "");
    fill(list, found.length > 0 ? found.map(option) : tag("p", { class: "note" }, say("map.nothingFound")));
    list.children[active]?.scrollIntoView({ block: "nearest" });
  };
  const go = (place: Found): void => {
    choose(store, map, place);
    input.value = place.name;
    show(false);
  };
  const option = (place: Found, at: number): HTMLElement => {
    const kind = say(`map.kind.${place.kind}`);
    const detail = place.outside ? say("map.outsideResult") : place.detail ? `${kind} · ${place.detail}` : kind;
    const item = tag(
      "div",
      { role: "option", id: `found-${at}`, "aria-selected": String(at === active) },
      place.name,
      tag("span", { class: "note" }, detail),
    );
    item.onclick = () => go(place);
    return item;
  };

  input.oninput = () => {
    searched = requests.ask("search", { q: input.value }).then((places) => {
      [found, active] = [places, 0];
      show(input.value.trim() !== "" && document.activeElement === input);
    });
  };
  input.onblur = () => show(false);
  list.onmousedown = (event) => event.preventDefault();
  input.onkeydown = async (event) => {
    // Enter and the arrows belong to the input method while it converts kana.
    if (isComposing(event)) return;
    if (event.key === "Escape" && !list.hidden) {
      event.stopPropagation();
      show(false);
    }
    if (event.key === "Enter") {
      await searched;
      if (found[active]) go(found[active]);
      else if (input.value.trim()) store.set({ cell: undefined, place: undefined });
    }
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || found.length === 0) return;
    event.preventDefault();
    active = (active + step + found.length) % found.length;
    show(true);
  };
}
