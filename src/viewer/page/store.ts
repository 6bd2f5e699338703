import { type About, everyoneOf, type Theme } from "../api.js";
import { addressOf, type View, viewOf } from "./address.js";
import { WORDS, type Words } from "./words.js";

export const THEME_KEYS = ["measure", "year", "group"] as const;
export const SITE_KEYS = ["pins", "areas", "radii"] as const;
const AGE_65 = 13;

/** The one place where the view changes. It keeps the address and every part of the page in step. */
export class Store {
  view: View;
  private readonly watchers: { keys: readonly (keyof View)[]; update: (view: View) => void }[] = [];

  constructor(readonly about: About) {
    const read = (): View => viewOf(location.hash, about, navigator.language);
    this.view = read();
    addEventListener("hashchange", () => this.set(read()));
  }

  get words(): Words {
    return WORDS[this.view.language];
  }

  get theme(): Theme {
    const { measure, year, group } = this.view;
    const everyone = everyoneOf(this.about.classes);
    const usual = measure === "share" ? { ...everyone, from: Math.min(AGE_65, everyone.to - 1) } : everyone;
    return { ...(group ?? usual), measure, year };
  }

  set(changes: Partial<View>): void {
    const before = this.view;
    const after = { ...before, ...changes };
    this.view = after;
    for (const { keys, update } of this.watchers) if (keys.some((key) => before[key] !== after[key])) update(this.view);
    history.replaceState(null, "", addressOf(this.view));
  }

  /** Calls `update` now, and whenever one of `keys` changes. */
  watch(keys: readonly (keyof View)[], update: (view: View) => void): void {
    this.watchers.push({ keys, update });
    update(this.view);
  }
}
