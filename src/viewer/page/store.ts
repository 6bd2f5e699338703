import { everyoneOf, type Theme, TREND, takesNoGroup } from "../../map/theme.js";
import { type MapSay, mapSpeaker } from "../../map/words.js";
import type { About } from "../api.js";
import { addressOf, type View, viewOf } from "./address.js";

export const THEME_KEYS = ["measure", "count", "scenario", "year", "sex", "ages"] as const;
export const SITE_KEYS = ["pins", "areas", "radii"] as const;
const AGE_65 = 13;

type Update = (view: View) => unknown;

/** The one place where the view changes. It keeps the address and every part of the page in step. */
export class Store {
  view: View;
  private readonly watchers: { keys: readonly (keyof View)[]; update: Update }[] = [];
  private readonly pending = new Set<Promise<unknown>>();

  constructor(readonly about: About) {
    const read = (): View => viewOf(location.hash, about, navigator.language);
    this.view = read();
    addEventListener("hashchange", () => this.set(read()));
  }

  readonly say: MapSay = (code, ...values) => mapSpeaker(this.view.language)(code, ...values);

  /** The choices that the measure can use. The view keeps the others, for when it changes again. */
  get theme(): Theme {
    const { measure, year, sex, ages, ...view } = this.view;
    const { classes, counts, scenarios } = this.about;
    const isShare = measure === "share";
    const chosen = takesNoGroup(measure) ? "people" : view.count;
    const count = isShare && chosen === "households" ? (counts[2] ?? "people") : chosen;
    const usualAges = { from: isShare ? Math.min(AGE_65, classes - 1) : 0, to: classes };
    const group = count !== "people" || takesNoGroup(measure) ? everyoneOf(classes) : { sex, ...(ages ?? usualAges) };
    const scenario = measure === "difference" && view.scenario === TREND ? scenarios[1] : view.scenario;
    return { ...group, measure, count, scenario, year };
  }

  /** What a question about a course of years must name. The stored years come with every answer. */
  get course(): { scenario: string; year: number } {
    const { scenario, year } = this.theme;
    return { scenario, year: this.about.years.includes(year) ? this.about.years[0] : year };
  }

  set(changes: Partial<View>): void {
    const before = this.view;
    const after = { ...before, ...changes };
    this.view = after;
    for (const { keys, update } of this.watchers) if (keys.some((key) => before[key] !== after[key])) this.run(update);
    history.replaceState(null, "", addressOf(this.view));
  }

  /** Calls `update` now, and whenever one of `keys` changes. */
  watch(keys: readonly (keyof View)[], update: Update): void {
    this.watchers.push({ keys, update });
    this.run(update);
  }

  /** Waits until every part of the page shows the view. */
  async settled(): Promise<void> {
    while (this.pending.size > 0) await Promise.allSettled(this.pending);
  }

  private run(update: Update): void {
    const work = update(this.view);
    if (!(work instanceof Promise)) return;
    this.pending.add(work);
    work.finally(() => this.pending.delete(work));
  }
}
