/** Lays each year's counts on the places that their names matched. */
import { ratio, sum } from "../population/arithmetic.js";
import type { Atlas, Match } from "./atlas.js";
import { addTo, largest, sumOf } from "./groups.js";
import type { TownNote } from "./notes.js";
import { areaOf, statedPeople } from "./outline.js";
import { addScaled, namesIn, type TownCount, type TownName, type TownTable } from "./table.js";

/** One year's people while they are being placed. A row is men by band, women by band, and then households. */
export interface Draft {
  readonly year: number;
  readonly edges: readonly number[];
  readonly hasHouseholds: boolean;
  /** By place. One that the table lacks has no row. */
  readonly rows: Map<number, Float64Array>;
  /** Those who have no place. */
  readonly rest: Float64Array;
  /** Places among which one count was shared out, so that only their sum is known. */
  readonly shared: number[][];
  readonly notes: TownNote[];
}

/** A guess at a place's people in a year, where there is any evidence. */
export type Sizes = (place: number, year: number) => number | undefined;

/** A town is masked because it has about this few people, or so that such a town cannot be worked out. */
const FEW = 5;
/** A place whose share of a count is less than this part of its people is still known by itself. */
const NOTICEABLE = 0.05;

export const peopleOf = (row: Float64Array): number => sum(row, 0, row.length - 1);

export function give({ rows }: Draft, place: number, row: Float64Array, share: number): void {
  rows.set(place, addScaled(rows.get(place) ?? new Float64Array(row.length), row, share));
}

/** By their sizes where all have one, and else by their areas. */
export function sharesOf(places: readonly number[], year: number, sizes: Sizes, { outlines }: Atlas): number[] {
  if (places.length === 1) return [1];
  const known = places.map((place) => sizes(place, year));
  const isUsable = known.every((size) => size !== undefined) && sum(known as number[]) > 0;
  const weights = isUsable ? (known as number[]) : places.map((place) => areaOf(outlines[place]));
  const whole = sum(weights);
  return weights.map((weight) => weight / whole);
}

export function draftsOf(tables: readonly TownTable[], atlas: Atlas): { drafts: Draft[]; sizes: Sizes } {
  const towns = tables.map(({ counts }) => counts.flatMap(namesIn));
  atlas.learnCodes(towns.flat());
  const matches = new Map<TownName, Match>();
  for (const own of towns) for (const [index, match] of atlas.match(own).entries()) matches.set(own[index], match);
  const matchOf = (town: TownName): Match => matches.get(town) as Match;
  const sizes = sizesOf(tables, matchOf, atlas);
  return { drafts: tables.map((table) => draftOf(table, matchOf, sizes, atlas)), sizes };
}

/** A place's own count in the nearest year that has one, or else the count in its outline's attributes. */
function sizesOf(tables: readonly TownTable[], matchOf: (town: TownName) => Match, { outlines }: Atlas): Sizes {
  const counted = new Map<number, { year: number; people: number }[]>();
  for (const { year, counts } of tables) {
    for (const { town, hidden, people } of counts) {
      const match = town && hidden.length === 0 ? matchOf(town) : undefined;
      if (match?.places.length === 1 && match.by !== "relatedName")
        addTo(counted, match.places[0], { year, people: sum(people) });
    }
  }
  return (place, year) =>
    largest(counted.get(place) ?? [], (each) => -Math.abs(each.year - year))?.people ??
    (outlines[place] && statedPeople(outlines[place]));
}

function draftOf(table: TownTable, matchOf: (town: TownName) => Match, sizes: Sizes, atlas: Atlas): Draft {
  const { year, edges, counts } = table;
  const draft: Draft = {
    year,
    edges,
    hasHouseholds: counts.filter(({ households }) => households !== undefined).length > counts.length / 2,
    rows: new Map(),
    rest: new Float64Array(2 * edges.length + 1),
    shared: [],
    notes: [],
  };
  const sizeOf = (town: TownName): number => sumOf(matchOf(town).places, (place) => sizes(place, year) ?? FEW);
  const housed = counts.filter(({ households }) => households);
  // Masked towns get households at the rate of the others.
  const perPerson = ratio(
    sumOf(housed, ({ households = 0 }) => households),
    sumOf(housed, ({ people }) => sum(people)),
  );
  const divided = counts.map((count) => {
    const row = new Float64Array(draft.rest.length).fill(count.households || sum(count.people) * perPerson, -1);
    row.set(count.people);
    const [towns, people] = [namesIn(count), peopleOf(row)];
    if (towns.length === 0) addScaled(draft.rest, row);
    const townShares = sharesOfTowns(count, sizeOf);
    const pieces = towns.flatMap((town, index) => {
      const { places, by } = matchOf(town);
      if (by === "code" || by === "relatedName") {
        const [kind, others] = [
          by === "code" ? "renamed" : "by_name",
          places.map((each) => atlas.names[each]),
        ] as const;
        draft.notes.push({ kind, year, towns: [town.name || town.code], others, people: people * townShares[index] });
      }
      return sharesOf(places, year, sizes, atlas).map((share, at) => ({
        place: places[at],
        share: share * townShares[index],
      }));
    });
    for (const { place, share } of pieces) give(draft, place, row, share);
    if (count.hidden.length > 0) {
      const [hidden, others] = [count.hidden.map(({ name }) => name), count.town ? [count.town.name] : []];
      draft.notes.push({ kind: "masked", year, towns: hidden, others, people });
    }
    return { people, pieces };
  });
  for (const { people, pieces } of divided) {
    if (pieces.length < 2) continue;
    const guessed = pieces.filter(
      ({ place, share }) => people * share >= NOTICEABLE * peopleOf(draft.rows.get(place) as Float64Array),
    );
    draft.shared.push(guessed.map(({ place }) => place));
  }
  return draft;
}

/** Masked towns get their likely sizes, and the town that shows their people keeps the others. */
function sharesOfTowns({ town, hidden, people }: TownCount, sizeOf: (town: TownName) => number): number[] {
  if (hidden.length === 0) return [1];
  const weights = hidden.map((each) => Math.max(sizeOf(each), 1e-6));
  if (town) weights.unshift(Math.max(sum(people) - sum(weights), sum(people) / 2));
  const whole = sum(weights);
  return weights.map((weight) => weight / whole);
}
