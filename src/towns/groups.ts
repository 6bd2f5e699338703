/** Gathering things by a key, or by the links between them. */

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

export function sumOf<Item>(items: Iterable<Item>, amountOf: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += amountOf(item);
  return total;
}

/** The first item with the greatest amount. */
export function largest<Item>(items: Iterable<Item>, amountOf: (item: Item) => number): Item | undefined {
  let [best, most]: [Item | undefined, number] = [undefined, -Infinity];
  for (const item of items) {
    const amount = amountOf(item);
    if (amount > most) [best, most] = [item, amount];
  }
  return best;
}

/** Joins the sets that share a member, until none do. */
export function joinOverlapping<Item>(sets: Iterable<readonly Item[]>): Item[][] {
  const parents = new Map<Item, Item>();
  const rootOf = (item: Item): Item => {
    let root = item;
    for (let parent = parents.get(root); parent !== undefined && parent !== root; parent = parents.get(root)) {
      parents.set(root, parents.get(parent) ?? parent);
      root = parent;
    }
    return root;
  };
  for (const set of sets) for (const item of set) parents.set(rootOf(item), rootOf(set[0]));
  return [...groupBy([...parents.keys()], rootOf).values()];
}
