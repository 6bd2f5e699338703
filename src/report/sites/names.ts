/** What a site report calls its places and their catchments. */
import { distanceLabel } from "../../catchment/distances.js";
import type { Say } from "../../messages/message.js";
import { html, type Markup } from "../../write/html.js";
import type { Pin } from "../drawing/marks.js";
import type { Place, Reach } from "./places.js";

const UNIONS = ["union", "union_own", "union_own_and_candidates", "union_rivals"] as const;

/** The model's own names for a union and for a best place are put into words. */
export function placeName(say: Say, { name, site, main }: Place): string {
  const { rank, within } = main.catchment.details;
  const union = site ? undefined : UNIONS.find((each) => each === name);
  const own = union ? say(`report.sites.${union}`) : rank ? say("report.sites.best", { rank: Number(rank) }) : name;
  return within ? say("report.sites.within", { name: own, within: String(within) }) : own;
}

export function reachName(say: Say, { catchment: { name, site, radius, innerRadius } }: Reach): string {
  if (radius === undefined) return site && name !== site.name ? name : say("report.sites.area");
  const outer = distanceLabel(radius);
  return innerRadius
    ? say("report.sites.ring", { inner: distanceLabel(innerRadius), outer })
    : say("report.sites.circle", { radius: outer });
}

/** A pin as it stands in text. */
export function badge(kind: Pin["kind"], mark: string | number): Markup {
  return html`<span class="pin ${kind}">${mark}</span>`;
}

export function pinKey(say: Say, kinds: Iterable<Pin["kind"]>): Markup {
  const entries = [...new Set(kinds)].map(
    (kind) => html`<span>${badge(kind, "\u00a0")}${say(`map.role.${kind}`)}</span>`,
  );
  return html`<p class="key">${entries.length > 1 ? entries : ""}</p>`;
}
