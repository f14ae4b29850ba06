/** At most `most` indices, spread evenly over the ranking by `values`, lowest first. Both extremes are among them. */
export function spreadByRank(values: (number | null)[], most: number): number[] {
  const at = (index: number): number => values[index] ?? 0;
  // Sorting 100,000 values would hold the page up, and an even sample of them ranks alike.
  const stride = Math.ceil(values.length / 5000);
  const picked = new Set<number>();
  let [lowest, highest] = [-1, -1];
  for (let i = 0; i < values.length; i++) {
    if (values[i] === null) continue;
    if (i % stride === 0) picked.add(i);
    if (lowest < 0 || at(i) < at(lowest)) lowest = i;
    if (highest < 0 || at(i) > at(highest)) highest = i;
  }
  if (lowest < 0) return [];
  const ranked = [...picked.add(lowest).add(highest)].sort((a, b) => at(a) - at(b));
  if (ranked.length <= most) return ranked;
  return Array.from(
    { length: most },
    (_, i) => ranked[Math.round((i * (ranked.length - 1)) / (most - 1))] as number,
  );
}

export const pick = <Value>(values: Value[], indices: number[]): Value[] =>
  indices.map((index) => values[index] as Value);

export function shortened(name: string, most: number): string {
  const letters = [...name.replace(/\s+/g, " ")];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : letters.join("");
}
