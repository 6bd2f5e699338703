/** What candidates would win, and from whom. */

import { boundsAround } from "../../../map/positions.js";
import { count, signedCount } from "../../../map/words.js";
import type { Openings, OpeningView, Pin } from "../../api.js";
import { tidy } from "../address.js";
import { type Child, tag } from "../dom.js";
import { signedFigure } from "../figures.js";
import type { CellMap } from "../map.js";
import { tell } from "../messages.js";
import { ask } from "../requests.js";
import type { Store } from "../store.js";
import { addPins, shapesOf, sitesOf } from "./edits.js";
import { type Column, type Figures, plainTable } from "./table.js";

const MOST_NAMED = 3;
const FIGURES = ["customers", "fromRivals", "fromOwn", "fromUnserved", "netGain"] as const;

function columnsOf({ say, view }: Store): Column<OpeningView>[] {
  const ownLosers = ({ impacts }: OpeningView): string[] =>
    impacts
      .filter(({ site, change }) => !view.pins[site]?.role && change <= -0.5)
      .sort((one, other) => one.change - other.change)
      .map(({ site, change }) => `${view.pins[site]?.name} ${signedCount(change)}`);
  const detail = (row: OpeningView): Child =>
    tag(
      "small",
      { class: "losers", title: ownLosers(row).join("\n") },
      ...ownLosers(row)
        .slice(0, MOST_NAMED)
        .map((text) => tag("span", {}, text)),
    );
  return FIGURES.map((id) => ({
    id,
    title: say(`map.opening.${id}`),
    kind: { customers: "total", fromUnserved: "wide", netGain: "medium" }[id as string],
    cell: (row) => [
      id === "netGain" ? signedFigure(signedCount(row[id])) : count(row[id]),
      id === "fromOwn" && detail(row),
    ],
    value: (row) => row[id],
  }));
}

/** A candidate's row says what it wins alone. Another store's says what it loses if they all open. */
export function openingFigures(store: Store, openings: Openings | undefined): Figures<OpeningView> {
  const { say, view } = store;
  const rowOf = (_: unknown, site: number): OpeningView[] | string => {
    if (!openings) return say("map.counting");
    const alone = openings.find(({ candidates }) => candidates.length === 1 && candidates[0] === site);
    const impact = openings.at(-1)?.impacts.find((each) => each.site === site);
    if (alone || !impact) return alone ? [alone] : "";
    return say("map.impact", {
      before: count(impact.before),
      after: count(impact.before + impact.change),
      change: signedCount(impact.change),
    });
  };
  return { columns: columnsOf(store), rows: sitesOf(view).map(rowOf) };
}

async function suggest(store: Store, map: CellMap): Promise<void> {
  const { theme, view, say } = store;
  tell(say("map.counting"));
  const found = await ask<Pin[]>("best", { ...theme, place: view.place ?? "" }, { body: shapesOf(view) });
  const pins = found.map((pin) => ({ ...pin, at: tidy(pin.at) }));
  // Asking again gives the same places.
  const fresh = pins.filter(({ at }) => !store.view.pins.some((pin) => String(pin.at) === String(at)));
  if (!addPins(store, fresh)) return;
  tell(say("map.added", { count: fresh.length }));
  await store.settled();
  map.fit(boundsAround(pins.map(({ at }) => at)), 12);
}

export function openingSummary(store: Store, map: CellMap, openings: Openings): Child {
  const { say, view } = store;
  const button = tag("button", { type: "button", class: "link" }, say(view.place ? "map.suggestHere" : "map.suggest"));
  button.onclick = () => suggest(store, map);
  const name = { id: "party", title: String(view.year), kind: "party", cell: () => say("map.allCandidates") };
  return [
    openings.length > 1 && plainTable([name, ...columnsOf(store)], openings.slice(-1)),
    tag("p", { class: "note" }, say(openings.length > 0 ? "map.openingsHelp" : "map.openingsHint"), " ", button),
  ];
}
