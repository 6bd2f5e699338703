/** Moves a year's people from the towns of that year onto the outlines, which may be of another. */
import { ratio } from "../population/arithmetic.js";
import type { Atlas } from "./atlas.js";
import type { Change } from "./changes.js";
import { type Draft, give, peopleOf, type Sizes, sharesOf } from "./divide.js";
import { addTo, sumOf } from "./groups.js";
import { areaOf } from "./outline.js";
import { addScaled, sumRows } from "./table.js";

export interface Evidence {
  readonly atlas: Atlas;
  readonly sizes: Sizes;
  /** For each place, the changes that it had a part in. */
  readonly changes: ReadonlyMap<number, readonly Change[]>;
}

/** A town that gives people to outlines that were cut from it keeps at least this share. */
const LEAST_KEPT = 0.02;

const otherSide = ({ from, to }: Change, place: number): readonly number[] => (from.includes(place) ? to : from);
const kindOf = (changes: readonly Change[] = []): "linked" | "inferred" =>
  changes.some(({ source }) => source === "links") ? "linked" : "inferred";

/** Afterwards the draft has a row for outlines only, and its `rest` is spread over them. */
export function settle(draft: Draft, evidence: Evidence): void {
  const { atlas } = evidence;
  const listed = new Set(draft.rows.keys());
  const unnamed = peopleOf(draft.rest);
  if (unnamed >= 0.5) draft.notes.push({ kind: "unmatched", year: draft.year, towns: [], others: [], people: unnamed });
  for (const place of listed) if (!atlas.isOutline(place)) houseStray(draft, place, listed, evidence);
  fillVacant(draft, listed, evidence);
  for (const [place, { name }] of atlas.outlines.entries()) {
    if (!draft.rows.has(place))
      draft.notes.push({ kind: "no_row", year: draft.year, towns: [name], others: [], people: 0 });
  }
  spreadRest(draft);
}

/** The outlines on the other side of a stray's changes, through any number of other strays. */
function hostsOf(stray: number, { atlas, changes }: Evidence): Map<number, number | undefined> {
  const hosts = new Map<number, number | undefined>();
  const strays = new Set([stray]);
  for (const place of strays) {
    for (const change of changes.get(place) ?? []) {
      for (const other of otherSide(change, place)) {
        if (atlas.isOutline(other)) hosts.set(other, change.amounts?.get(other));
        else strays.add(other);
      }
    }
  }
  return hosts;
}

function houseStray(draft: Draft, stray: number, listed: ReadonlySet<number>, evidence: Evidence): void {
  const { atlas, sizes, changes } = evidence;
  const { year, rows, notes } = draft;
  const row = rows.get(stray) as Float64Array;
  rows.delete(stray);
  const amounts = hostsOf(stray, evidence);
  const all = amounts.size > 0 ? [...amounts.keys()] : atlas.siblings(stray);
  const vacant = all.filter((place) => !listed.has(place));
  const hosts = vacant.length > 0 ? vacant : all;
  const shares = sharesOf(hosts, year, (place) => amounts.get(place) ?? sizes(place, year), atlas);
  for (const [index, host] of hosts.entries()) give(draft, host, row, shares[index]);
  if (hosts.length === 0) addScaled(draft.rest, row);
  else draft.shared.push([...hosts]);
  const kind = hosts.length === 0 ? "unmatched" : amounts.size === 0 ? "by_name" : kindOf(changes.get(stray));
  const others = hosts.map((host) => atlas.names[host]);
  if (peopleOf(row) > 0) notes.push({ kind, year, towns: [atlas.names[stray]], others, people: peopleOf(row) });
}

/** An outline that is no town in this year gets its people back from the towns that count them. */
function fillVacant(draft: Draft, listed: ReadonlySet<number>, { atlas, sizes, changes }: Evidence): void {
  const { year, rows } = draft;
  const asked = new Map<number, { place: number; people: number }[]>();
  for (const place of atlas.outlines.keys()) {
    for (const change of rows.has(place) ? [] : (changes.get(place) ?? [])) {
      const donors = otherSide(change, place).filter((each) => listed.has(each) && rows.has(each));
      const given = (donor: number): number => change.amounts?.get(donor) ?? peopleOf(rows.get(donor) as Float64Array);
      for (const donor of donors) {
        const [own, other] = [place, donor].map((each) => areaOf(atlas.outlines[each]));
        const wanted = change.amounts?.get(place) ?? sizes(place, year) ?? (given(donor) * own) / (own + other);
        addTo(asked, donor, { place, people: wanted * ratio(given(donor), sumOf(donors, given)) });
      }
    }
  }
  for (const [donor, wishes] of asked) {
    const row = (rows.get(donor) as Float64Array).slice();
    const whole = Math.max(peopleOf(row), sumOf(wishes, ({ people }) => people) / (1 - LEAST_KEPT));
    for (const { place, people } of wishes) {
      give(draft, place, row, ratio(people, whole));
      give(draft, donor, row, -ratio(people, whole));
    }
    const places = [...new Set(wishes.map(({ place }) => place))];
    draft.shared.push([donor, ...places]);
    const [towns, others] = [[atlas.names[donor]], places.map((place) => atlas.names[place])];
    draft.notes.push({ kind: kindOf(changes.get(places[0])), year, towns, others, people: peopleOf(row) });
  }
}

/** Each age goes where others of that age live, so that the municipality keeps its total and its ages. */
function spreadRest({ rows, rest }: Draft): void {
  const placed = sumRows(rows.values(), rest.length);
  const everyone = peopleOf(placed);
  for (const row of rows.values()) {
    const share = ratio(peopleOf(row), everyone);
    for (let index = 0; index < row.length; index++)
      row[index] += rest[index] * ratio(row[index], placed[index], share);
  }
}
