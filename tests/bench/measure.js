export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function once(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The median time in milliseconds, after runs that let the compiler warm up. */
export function warm(work, runs = 7) {
  work();
  work();
  return median(Array.from({ length: runs }, () => once(work)));
}

export const short = (value) => Number(value.toPrecision(3)).toLocaleString("en");

/** One line of a Markdown table. The goal is a ceiling, or with `least` a floor. */
export function report(work, figures, value, { most, least, unit = "" }) {
  const met = most === undefined ? value >= least : value <= most;
  const goal = most === undefined ? `≥ ${least}` : `≤ ${most}`;
  console.log(
    `| ${work} | ${figures} | ${short(value)}${unit} | ${goal}${unit} | ${met ? "met" : "**missed**"} |`,
  );
}
