import { byId, fill, tag } from "./dom.js";
import type { Store } from "./store.js";

const STEP_MS = 900;
const MOST_TICKS = 7;

/** The year slider. Playing runs to the last year and stops there. */
export function setUpTimeline(store: Store): void {
  const { years } = store.about;
  const slider = byId<HTMLInputElement>("year");
  const button = byId<HTMLButtonElement>("play");
  let timer: number | undefined;
  const showButton = (): void => {
    button.classList.toggle("playing", timer !== undefined);
    button.ariaLabel = timer === undefined ? store.words.play : store.words.pause;
  };
  const stop = (): void => {
    clearInterval(timer);
    timer = undefined;
    showButton();
  };
  const step = (): void => {
    const next = (years.indexOf(store.view.year) + 1) % years.length;
    store.set({ year: years[next] });
    if (next === years.length - 1) stop();
  };
  button.disabled = slider.disabled = years.length < 2;
  button.onclick = () => {
    if (timer !== undefined) return stop();
    timer = setInterval(step, STEP_MS);
    showButton();
    step();
  };
  slider.max = String(years.length - 1);
  slider.oninput = () => {
    stop();
    store.set({ year: years[slider.valueAsNumber] });
  };
  const every = Math.ceil(years.length / MOST_TICKS);
  const ticks = years.map((year, at) => tag("span", {}, at % every === 0 && String(year)));
  fill(byId("ticks"), ticks);
  store.watch(["language"], showButton);
  store.watch(["year"], ({ year }) => {
    slider.valueAsNumber = years.indexOf(year);
    slider.ariaValueText = String(year);
    for (const [at, tick] of ticks.entries()) tick.classList.toggle("current", years[at] === year);
  });
}
