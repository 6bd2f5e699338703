/** Changes to the sites, each of which can be undone. Sites count through the pins and then the areas. */
import { type Area, type Pin, type Sites, VIEWER_LIMITS } from "../../api.js";
import { byId } from "../dom.js";
import { tell } from "../messages.js";
import type { Store } from "../store.js";

export type Site = Pin | Area;
const MOST_UNDONE = 100;

export const sitesOf = ({ pins, areas }: Sites): Site[] => [...pins, ...areas];

/** The first name of the form that no site has yet. */
export function freshName({ view, say }: Store, form: "map.pinName" | "map.areaName"): string {
  const sites = sitesOf(view);
  let number = sites.length + 1;
  while (sites.some(({ name }) => name === say(form, { number }))) number++;
  return say(form, { number });
}

export function hasRoomFor({ view, say }: Store, more: number): boolean {
  const fits = sitesOf(view).length + more <= VIEWER_LIMITS.sites;
  if (!fits) tell(say("map.tooManySites", { most: VIEWER_LIMITS.sites }));
  return fits;
}

/** False, with a message, if there is no room for them. */
export function addPins(store: Store, pins: readonly Pin[]): boolean {
  const fits = hasRoomFor(store, pins.length);
  if (fits) store.set({ pins: [...store.view.pins, ...pins] });
  return fits;
}

/** The sites as a question's body. They go by their numbers, so that a rename counts nothing again. */
export function shapesOf({ pins, areas, radii }: Sites): string {
  return JSON.stringify({
    pins: pins.map((pin, index) => ({ ...pin, name: String(index + 1) })),
    areas: areas.map((area, index) => ({ ...area, name: String(pins.length + index + 1) })),
    radii,
  });
}

/** A removal moves what lies under the pointer, so the rest of a double click would land on something else. */
function ignoreRestOfClick(): void {
  const ignoring = new AbortController();
  const ignore = (event: MouseEvent): void => {
    if (event.detail < 2) {
      ignoring.abort();
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  };
  for (const type of ["mousedown", "click", "dblclick"] as const)
    addEventListener(type, ignore, { capture: true, signal: ignoring.signal });
}

export class Edits {
  /** The last is the present. */
  private readonly history: Pick<Sites, "pins" | "areas">[] = [];

  constructor(private readonly store: Store) {
    const { history } = this;
    store.watch(["pins", "areas"], ({ pins, areas }) => {
      if (JSON.stringify({ pins, areas }) !== JSON.stringify(history.at(-1))) history.push({ pins, areas });
      if (history.length > MOST_UNDONE) history.shift();
      byId("undo").hidden = history.length < 2;
      // What it said, and offered to undo, is no longer the last change.
      tell();
    });
    byId("undo").onclick = () => this.undo();
    addEventListener("keydown", ({ key, ctrlKey, metaKey, shiftKey, target }) => {
      const isTyping = target instanceof HTMLInputElement && ["text", "search"].includes(target.type);
      if (key === "z" && (ctrlKey || metaKey) && !shiftKey && !isTyping) this.undo();
    });
  }

  change(site: number, changes: Partial<Pin>): void {
    this.replace(site, (each) => [{ ...each, ...changes }]);
  }

  remove(site: number): void {
    const { name } = sitesOf(this.store.view)[site];
    this.replace(site, () => []);
    this.afterRemoval(this.store.say("map.removed", { name }));
  }

  removeAll(): void {
    this.store.set({ pins: [], areas: [] });
    this.afterRemoval(this.store.say("map.cleared"));
  }

  private replace(site: number, by: <T extends Site>(each: T) => T[]): void {
    const edit = <T extends Site>(list: readonly T[], index: number): T[] =>
      list.flatMap((each, at) => (at === index ? by(each) : [each]));
    const { pins, areas } = this.store.view;
    this.store.set({ pins: edit(pins, site), areas: edit(areas, site - pins.length) });
  }

  private afterRemoval(text: string): void {
    tell(text, { name: this.store.say("map.undo"), act: () => this.undo() });
    ignoreRestOfClick();
  }

  private undo(): void {
    if (this.history.length < 2) return;
    this.history.pop();
    this.store.set(this.history[this.history.length - 1]);
  }
}
