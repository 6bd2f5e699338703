import { byId, fill, styled, tag } from "./dom.js";
import type { Store } from "./store.js";

const STEP_MS = 900;
const MOST_TICKS = 7;

/** The year slider. Playing goes through the stored years, each for a while after it is all on screen, and stops at the last. */
export function setUpTimeline(store: Store): void {
  const { years, everyYear } = store.about;
  const [first, last] = [years[0], years[years.length - 1]];
  const slider = byId<HTMLInputElement>("year");
  const button = byId<HTMLButtonElement>("play");
  /** Stands for the run that is playing. */
  let playing: symbol | undefined;
  const showButton = (): void => {
    button.classList.toggle("playing", playing !== undefined);
    button.ariaLabel = store.say(playing ? "map.pause" : "map.play");
  };
  const stop = (): void => {
    playing = undefined;
    showButton();
  };
  const play = async (run: symbol): Promise<void> => {
    playing = run;
    showButton();
    while (playing === run) {
      store.set({ year: years.find((year) => year > store.view.year) ?? first });
      if (store.view.year === last) return stop();
      await store.settled();
      await new Promise((resolve) => setTimeout(resolve, STEP_MS));
    }
  };
  button.disabled = slider.disabled = years.length < 2;
  button.onclick = () => (playing ? stop() : play(Symbol()));
  [slider.min, slider.max] = [String(first), String(last)];
  slider.oninput = () => {
    stop();
    // A result may leave years out, and the slider goes on over them.
    const wanted = slider.valueAsNumber;
    const isOnwards = wanted > store.view.year;
    const year = isOnwards ? everyYear.find((each) => each >= wanted) : everyYear.findLast((each) => each <= wanted);
    store.set({ year });
    slider.valueAsNumber = store.view.year;
  };
  const marked = years.filter((_, at) => at % Math.ceil(years.length / MOST_TICKS) === 0);
  const ticks = marked.map((year) =>
    styled(tag("span", {}, String(year)), { left: `${(100 * (year - first)) / (last - first || 1)}%` }),
  );
  fill(byId("ticks"), ticks);
  store.watch(["language"], showButton);
  store.watch(["year"], ({ year }) => {
    slider.valueAsNumber = year;
    for (const [at, tick] of ticks.entries()) tick.classList.toggle("current", marked[at] === year);
  });
}
