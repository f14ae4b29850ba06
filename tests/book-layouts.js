import { seeded } from "./random.js";

const years = Array.from({ length: 10 }, (_, i) => 2016 + i);
const sumOf = (figures) => figures.reduce((a, b) => a + b);
const inPounds = (amount) => `"£${amount.toLocaleString("en")}"`;

/** One book over ten years, as the lines of each layout that people keep it in. The first is a plain list. */
export function bookLayouts(size) {
  const { uniform } = seeded(7);
  const clients = Array.from({ length: size }, (_, i) => {
    const level = 0.6 + 1.2 * uniform();
    const premiums = years.map(() => Math.round(2000 + 9000 * uniform()));
    return {
      name: `Firm ${i}`,
      premiums,
      claims: premiums.map((each) => Math.round(each * level * uniform())),
    };
  });
  const lines = (header, linesOf) => [header, ...clients.flatMap(linesOf)];
  const eachYear = (lineOf) => (client) =>
    years.flatMap((year, t) => lineOf(client.name, year, client.premiums[t], client.claims[t]));
  const listed = eachYear((...cells) => cells.join());
  const totals = ({ premiums, claims }) => [sumOf(premiums), sumOf(claims)];
  return {
    "as a plain list": lines("Client,Year,Premium,Claims", listed),
    "with a row of premiums and a row of claims": lines(
      `Client,Item,${years}`,
      ({ name, premiums, claims }) => [`${name},Premium,${premiums}`, `${name},Claims,${claims}`],
    ),
    "in two blocks of different order": [
      ...lines(`Premium,${years}`, ({ name, premiums }) => `${name},${premiums}`),
      "",
      `Claims,${years}`,
      ...clients.map(({ name, claims }) => `${name},${claims}`).reverse(),
    ],
    "with a subtotal below each client": lines("Client,Year,Premium,Claims", (client) => [
      ...listed(client),
      `${client.name} Total,,${totals(client)}`,
    ]),
    "as a compact pivot table": lines("Row Labels,Sum of Premium,Sum of Claims", (client) => [
      `${client.name},${totals(client)}`,
      ...eachYear((_, ...cells) => cells.join())(client),
    ]),
    "as a compact pivot table by year": [
      "Row Labels,Sum of Premium,Sum of Claims",
      ...years.flatMap((year, t) => [
        `${year},${["premiums", "claims"].map((key) => sumOf(clients.map((client) => client[key][t])))}`,
        ...clients.map(({ name, premiums, claims }) => `${name},${premiums[t]},${claims[t]}`),
      ]),
    ],
    "with one figure a line": lines(
      "Client,Year,Item,Amount",
      eachYear((name, year, premium, claims) => [
        `${name},${year},Premium,${premium}`,
        `${name},${year},Claims,${claims}`,
      ]),
    ),
    "with currency signs and thousands separators": lines(
      "Client,Year,Premium,Claims",
      eachYear((name, year, ...amounts) => `${name},${year},${amounts.map(inPounds)}`),
    ),
  };
}
