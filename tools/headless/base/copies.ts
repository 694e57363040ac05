/** A copy to go through while the set changes. A spread does the same through an iterator, at several times the cost. */
export function itemsOf<Item>(set: Set<Item>): Item[] {
  const items: Item[] = [];
  set.forEach((item) => items.push(item));
  return items;
}
