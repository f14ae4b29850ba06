// One client's record, and the ways to lay it out.

export const years = [2021, 2022, 2023, 2024, 2025];
export const premiums = [84_200, 88_900, 97_300, 104_600, 112_000];
export const losses = [41_300, 31_350, 84_600, 58_900, 57_850];
export const right = { losses: 274_000, weight: 487_000 };
export const plain = { Year: years, Premium: premiums, Incurred: losses };

export const across = (columns) =>
  Object.entries(columns)
    .map(([header, cells]) => [header, ...cells].join("\t"))
    .join("\n");
export const down = (columns) =>
  [Object.keys(columns), ...years.map((_, i) => Object.values(columns).map((cells) => cells[i]))]
    .map((row) => row.join("\t"))
    .join("\n");
export const layouts = [down, across];

export const book = ({ Year, ...columns }) =>
  [
    ["Client", "Year", ...Object.keys(columns)],
    ...[1, 2, 3].flatMap((size) =>
      years.map((year, i) => [
        `Firm ${"ABC"[size - 1]}`,
        year,
        ...Object.values(columns).map((cells) => (Math.abs(cells[i]) > 1000 ? size * cells[i] : cells[i])),
      ]),
    ),
  ]
    .map((row) => row.join("\t"))
    .join("\n");
