/** Before and after: what each candidate would win, and from whom. */
import { refusal } from "../../errors.js";
import { ratio } from "../../population/arithmetic.js";
import type { Impact, Moment, Opening } from "../types.js";
import type { Demand } from "./demand.js";
import type { Choice, Market } from "./market.js";

/** Each has a line for every store that it takes from. */
const MOST_CANDIDATES = 2000;
/** A smaller loss prints as 0. */
const LEAST_LOSS = 0.0005;

/** Customers by store, and for each store by moment. */
class Ledger {
  readonly byStore = new Map<number, number[]>();

  constructor(private readonly moments: number) {}

  add(store: number, part: number, customers: readonly number[]): void {
    const sums = this.of(store);
    for (let at = 0; at < sums.length; at++) sums[at] += part * customers[at];
  }

  of(store: number): number[] {
    if (!this.byStore.has(store)) this.byStore.set(store, new Array(this.moments).fill(0));
    return this.byStore.get(store) as number[];
  }
}

/** Stands in a ledger for the people who have no store in reach. */
const UNSERVED = -1;

/** Each candidate alone, and then, if there are several, all of them. */
export function openingsOf(market: Market, demand: Demand, moments: readonly Moment[]): Opening[] {
  const { stores } = market;
  const candidates = [...stores.keys()].filter((store) => stores[store].candidate);
  if (candidates.length === 0) return [];
  if (candidates.length > MOST_CANDIDATES) throw refusal("catchment.tooManyCandidates", { limit: MOST_CANDIDATES });
  const [before, together] = [new Ledger(moments.length), new Ledger(moments.length)];
  const alone = new Map(candidates.map((store) => [store, new Ledger(moments.length)]));
  const cells = market.cellsOf(storesMet(market, candidates));
  const counts = moments.map((moment) => demand.at(moment, cells));
  for (let index = 0; index < cells.length; index++) {
    market.visit(cells[index], (choice) => {
      const customers = counts.map((ofCells) => choice.piece.share * ofCells[index]);
      const inReach = Array.from(choice.stores.subarray(0, choice.count));
      const [open, opening] = [false, true].map((is) => inReach.filter((store) => alone.has(store) === is));
      for (const store of open) before.add(store, choice.pulls[store] / (choice.own + choice.rivals), customers);
      for (const store of opening) addOpening(alone.get(store) as Ledger, choice, open, [store], customers);
      if (opening.length > 0) addOpening(together, choice, open, opening, customers);
    });
  }
  const cases = candidates.map((store) => openingOf(market, [store], alone.get(store) as Ledger, before));
  return candidates.length > 1 ? [...cases, openingOf(market, candidates, together, before)] : cases;
}

/** The candidates, and every store that shares customers with one. */
function storesMet(market: Market, candidates: readonly number[]): Set<number> {
  const met = new Set(candidates);
  for (const cell of market.cellsOf(met)) {
    market.visit(cell, ({ stores, count, candidates: pull }) => {
      if (pull > 0) for (let at = 0; at < count; at++) met.add(stores[at]);
    });
  }
  return met;
}

/** The new stores take their share of the whole pull, and every open store loses that same part of its customers. */
function addOpening(
  changes: Ledger,
  { pulls, own, rivals }: Readonly<Choice>,
  open: readonly number[],
  opening: readonly number[],
  customers: readonly number[],
): void {
  const [old, added] = [own + rivals, opening.reduce((pull, store) => pull + pulls[store], 0)];
  for (const store of opening) changes.add(store, pulls[store] / (old + added), customers);
  for (const store of open) changes.add(store, (-ratio(pulls[store], old) * added) / (old + added), customers);
  if (open.length === 0) changes.add(UNSERVED, -1, customers);
}

function openingOf({ stores }: Market, opening: readonly number[], changes: Ledger, before: Ledger): Opening {
  const impactOf = (store: number): Impact => ({
    store: stores[store],
    before: before.of(store),
    change: changes.of(store),
  });
  const losers = [...changes.byStore.keys()].filter((store) => store !== UNSERVED && !stores[store].candidate);
  const [gains, losses] = [opening.map(impactOf), losers.map(impactOf).sort((a, b) => a.change[0] - b.change[0])];
  const unserved = changes.of(UNSERVED);
  const sumOf = (impacts: readonly Impact[], sign = 1): number[] =>
    unserved.map((_, at) => impacts.reduce((sum, { change }) => sum + sign * change[at], 0));
  const isOwn = ({ store }: Impact): boolean => !store.rival;
  return {
    candidates: opening.map((store) => stores[store]),
    customers: sumOf(gains),
    fromRivals: sumOf(
      losses.filter((impact) => !isOwn(impact)),
      -1,
    ),
    fromOwn: sumOf(losses.filter(isOwn), -1),
    fromUnserved: unserved.map((change) => 0 - change),
    netGain: sumOf([...gains, ...losses].filter(isOwn)),
    impacts: [...gains, ...losses.filter(({ change }) => change.some((count) => Math.abs(count) >= LEAST_LOSS))],
  };
}
