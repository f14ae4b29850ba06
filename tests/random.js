/** Seeded draws, independent of the engine's own simulator. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  const uniform = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return ((Math.imul(state, 0x2c1b3c6d) >>> 0) + 0.5) / 2 ** 32;
  };
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  const poisson = (mean) => {
    let count = 0;
    const wait = () => -Math.log(uniform());
    for (let time = wait(); time < mean; time += wait()) count++;
    return count;
  };
  return { uniform, normal, poisson };
}
