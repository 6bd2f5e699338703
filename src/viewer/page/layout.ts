import { byId } from "./dom.js";

/** The same width as in narrow.css. */
const NARROW = "screen and (max-width: 900px)";

/** Where parts of the page go in a narrow window: the year and the legend under the map, and its panels below those. */
const NARROW_HOMES = { timeline: "strip", legend: "strip", cell: "drawer", catchments: "drawer" };

export function setUpLayout(): void {
  const narrow = matchMedia(NARROW);
  const parts = Object.entries(NARROW_HOMES).map(([id, home]) => {
    const [part, widePlace] = [byId(id), document.createComment(id)];
    part.before(widePlace);
    return { part, widePlace, home: byId(home) };
  });
  const arrange = (): void => {
    for (const { part, widePlace, home } of parts) {
      if (narrow.matches) home.append(part);
      else widePlace.after(part);
    }
  };
  narrow.onchange = arrange;
  arrange();
}

/** Opens or closes a panel. In a narrow window it opens in a list, which must scroll to it. */
export function showPanel(id: "cell" | "catchments", isOpen: boolean): void {
  const panel = byId(id);
  const opens = isOpen && panel.hidden;
  panel.hidden = !isOpen;
  if (opens) scrollToPanel(id);
}

export function scrollToPanel(id: "cell" | "catchments"): void {
  if (byId("drawer").contains(byId(id))) byId("controls").scrollTop = byId(id).offsetTop;
}
