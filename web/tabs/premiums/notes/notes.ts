import type { Warning } from "#library";
import { type Note, notesOf } from "../../../ui/Answer.tsx";
import { actionOf } from "../data/reading.ts";
import type { Method, Portfolio } from "../work/context.ts";
import { awaitedFigures, measuredFigures } from "../work/measure.ts";
import { premiums } from "../work/state.ts";
import { setting } from "./remedies.ts";

// The prices' sentence says the one, and a field asks for the other.
const saidByPrices = ["no-target-ratio", "needs-current"];

// These can make the price wrong, the worst first. The others describe the reading or the data.
const priceMovers = [
  "market-far-off",
  "quote-far-off",
  "odd-loss-ratios",
  "odd-weight",
  "mixed-currencies",
  "mixed-percent",
  "mixed-decimals",
  "mixed-units",
  "counts-over-premium",
  "doubtful-total",
  "rows-added",
  "partial-loss",
  "losses-without-weight",
  "empty-losses",
  "hidden-columns",
  "earlier-valuations",
  "ambiguous-dates",
  "period-remark",
  "part-period",
  "possible-part-period",
  "long-period",
  "uneven-periods",
  "period-gap",
  "low-latest-weight",
  "beyond-loss-run",
  "blank-latest-period",
  "undeveloped",
  "low-latest-period",
  "cap-drops-losses",
  "losses-may-grow",
  "no-tail",
  "quiet-record",
];

/** The finding, and what the page has made of it. */
function takenInWords({ message, choices = [] }: Warning): string {
  const choice = choices[0]?.label ?? "";
  return `${message.slice(0, message.lastIndexOf(". ") + 1)} Priced as: ${choice[0]?.toLowerCase()}${choice.slice(1)}.`;
}

function takenNotes({ taken }: Portfolio): Note[] {
  if (!taken) return [];
  const actions = (taken.choices ?? []).map((choice, i) =>
    actionOf(i > 0 ? choice : { ...choice, label: "That is right" }),
  );
  return [{ kind: "warning", text: takenInWords(taken), actions, open: true }];
}

function pricedAnewNotes({ id }: Method): Note[] {
  if (!premiums.value.pricedAnew || id !== "market") return [];
  return [
    {
      kind: "hint",
      open: true,
      text: "This work was saved by an earlier Credence. Its data and assumptions are unchanged, but its price now follows a corrected method, which weighs the record by its number of claims. The range is wider too.",
      actions: [setting("Understood", { pricedAnew: undefined })],
    },
  ];
}

function setAsideNotes(): Note[] {
  const { setAside, measure } = premiums.value;
  const figures = [...new Set(awaitedFigures().map((key) => measuredFigures[key] ?? key))];
  if (!setAside || figures.length === 0) return [];
  const change =
    setAside.measure[0] === measure?.[0]
      ? "Single claims are capped otherwise than whole periods"
      : `The losses now stand against ${measure?.[0] || "no exposure"}, and not against ${setAside.measure[0] || "none"}`;
  return [
    {
      kind: "warning",
      open: true,
      text: `${change}, so ${new Intl.ListFormat("en-GB").format(figures)} had to be set aside. Type ${figures.length > 1 ? "them" : "it"} again in the new unit.`,
      actions: [setting("Go on without", { setAside: undefined })],
    },
  ];
}

/** The warnings that nothing else on the page gives. Those that can make the price wrong come first, and open. */
export function notesFor(warnings: Warning[], portfolio: Portfolio, method: Method): Note[] {
  const { table, exposure } = portfolio.description;
  // The reading's line says that the totals agree.
  const agreed = [table, exposure].every(
    (read) => !read || read.totalsAgree || !read.skipped.some(({ reason }) => reason === "total"),
  );
  const said = [...saidByPrices, ...(agreed ? ["totals-skipped"] : []), ...(method.saidAlready ?? [])];
  const unsaid = warnings.filter(({ code }) => !said.includes(code));
  const urgent = priceMovers.flatMap((mover) => unsaid.filter(({ code }) => code === mover));
  return [
    ...pricedAnewNotes(method),
    ...setAsideNotes(),
    ...takenNotes(portfolio),
    ...notesOf(urgent, portfolio.remedies).map((note) => ({ ...note, open: true })),
    ...notesOf(
      unsaid.filter((warning) => !urgent.includes(warning)),
      portfolio.remedies,
    ),
  ];
}
