/** "a, b and c", or "a, b, c, d, e and 4 more". */
export function listed<Item>(items: Item[], nameOf: (item: Item) => string = String): string {
  const names = items.slice(0, 5).map(nameOf);
  const last = items.length > names.length ? `${items.length - names.length} more` : names.pop();
  return names.length > 0 ? `${names.join(", ")} and ${last}` : `${last}`;
}
