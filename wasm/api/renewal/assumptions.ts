import type { Term } from "../as-if.ts";
import type { Development } from "../development.ts";
import type { Pair } from "../words/document.ts";
import { type Statement, sumOf } from "./statement.ts";
import type { Voice } from "./voice.ts";

const joined = (parts: (string | false | undefined)[], gap = " "): string => parts.filter(Boolean).join(gap);

export const isDate = (key: string): boolean => /^\d{4}-\d\d-\d\d$/.test(key);

export function termInWords(
  term: Term,
  yearly: boolean,
  { words, money, number, fineShare, date }: Voice,
): string {
  if (term.type === "on-level") {
    const changes = Object.entries(term.changes).map(([key, change]) => {
      const signed = (change > 0 ? "+" : "") + fineShare(change);
      return isDate(key) ? words.changeOn(signed, date(key)) : words.changeIn(signed, key);
    });
    return joined([...changes, term.earned && words.onEarned], "; ");
  }
  if (term.type === "index") {
    const factors = Object.entries(term.factors ?? {}).map(([period, factor]) =>
      words.indexFor(number(factor), period),
    );
    return joined(
      [
        !!term.trend && words.trend(fineShare(term.trend), yearly),
        ...factors,
        term.weights && words.onVolumesToo,
      ],
      "; ",
    );
  }
  if (term.type === "quota-share") return words.quotaShare(fineShare(term.share));
  if (term.type === "surplus")
    return joined([words.surplus(money(term.retention)), !!term.lines && words.lines(term.lines)], ", ");
  const size = term.type === "stop-loss" && term.basis === "ratio" ? fineShare : money;
  const cover = term.type === "stop-loss" ? words.stopLoss : words.excessOfLoss;
  return joined([cover(size(term.retention)), !!term.limit && words.upTo(size(term.limit))], ", ");
}

type Kind = Pick<Statement["table"], "monthsInPeriod" | "weighted" | "weightIsPremium">;

/** Also those that are not in force. */
export function restatedInWords(
  terms: Term[],
  development: Development,
  table: Kind,
  voice: Voice,
  addedUp = false,
): Pair[] {
  const { words, number, share, date, list } = voice;
  const yearly = table.monthsInPeriod === 12;
  const ofType = (...types: Term["type"][]): string =>
    joined(
      terms.filter(({ type }) => types.includes(type)).map((term) => termInWords(term, yearly, voice)),
      "; ",
    );
  const treaty = ofType("quota-share", "surplus", "excess-of-loss", "stop-loss");
  const { elapsed = 1, valuedAt, toDate, chainLadder, factors = [], tail = 1 } = development;
  const run = valuedAt
    ? words.runUntil(date(valuedAt))
    : yearly && !addedUp
      ? words.monthsRun(number(Math.round(120 * elapsed) / 10))
      : words.shareRun(share(elapsed));
  const grown = joined([
    chainLadder && words.byLadder,
    factors.some((factor) => factor !== 1) && words.byFactors(list(factors.map(number))),
    tail !== 1 && words.tail(number(tail)),
  ]);
  const lines: (Pair | false)[] = [
    [words.steps.inflation, ofType("index") || words.none],
    table.weightIsPremium && [words.steps["rate-changes"], ofType("on-level") || words.none],
    [
      yearly && !addedUp ? words.labels.latest : words.labels.latestPeriod,
      valuedAt || elapsed < 1
        ? joined([run, table.weighted && (toDate ? words.earnedSoFar : words.forWholePeriod)])
        : words.complete,
    ],
    [words.steps.development, grown || words.fullyDeveloped],
    treaty !== "" && [words.steps.terms, treaty],
  ];
  return lines.filter((line) => line !== false);
}

function largeClaimsInWords(
  { largest, assumed, steps }: Statement,
  { words, money, fineShare }: Voice,
): string {
  const oneOffs = largest.flatMap(({ name, amount, period, onceIn, counted }) =>
    onceIn === null
      ? []
      : words.oneOff(
          words.claimOf(money(amount), period) + (name ? ` (${name})` : ""),
          onceIn,
          money(counted),
        ),
  );
  const { cap, method } = assumed;
  const byBook = method === "forecast" || (method && steps.some(({ step }) => step === "cap"));
  return (
    joined([
      ...oneOffs,
      cap && words.capped(money(cap.at), fineShare(cap.excessShare ?? 0)),
      byBook && words.cappedByBook,
    ]) || words.inFull
  );
}

function credibilityInWords({ blend, assumed }: Statement, { words, share, money }: Voice): string | false {
  const { credibility, claimSource, claims } = blend;
  if (credibility === null) return false;
  if (assumed.method) return words.byBook(share(credibility));
  if (claimSource === "typical-claim")
    return words.byTypicalClaim(share(credibility), money(assumed.typicalClaim));
  return (claimSource === "guess" ? words.byGuess : words.byCount)(
    share(credibility),
    Math.round(claims ?? 0),
  );
}

export function assumptionsOf(statement: Statement, voice: Voice): Pair[] {
  const { words, money, rate, fineShare, date } = voice;
  const { assumed, table, targetRatio, addedUp } = statement;
  const { mean, spread, method, deductible } = assumed;
  const { labels } = words;
  const gross = table.losses.join(" + ");
  const net = table.deductions.length > 0 ? words.less(gross, table.deductions.join(" + ")) : gross;
  const { weightDeductions = [] } = table;
  const credibility = credibilityInWords(statement, voice);
  const lines: (Pair | false)[] = [
    [labels.losses, table.valuedAt ? words.asAt(net, date(table.valuedAt)) : net],
    weightDeductions.length > 0 && [
      words.columns.premium,
      words.less(table.weights.join(" + "), weightDeductions.join(" + ")),
    ],
    table.selection.length > 0 && [labels.selection, table.selection.join("; ")],
    ...restatedInWords(assumed.terms, assumed.development, table, voice, addedUp),
    [labels.largeClaims, largeClaimsInWords(statement, voice)],
    !method && [
      labels.market,
      mean === undefined
        ? words.marketAtTarget(fineShare(spread))
        : words.marketGiven(rate(mean), fineShare(spread)),
    ],
    credibility !== false && [labels.credibility, credibility],
    targetRatio !== null && [labels.target, fineShare(targetRatio)],
    deductible > 0 && [labels.deductible, money(deductible)],
  ];
  return lines.filter((line) => line !== false);
}

/** All that stands between the pasted figures and those that were priced, and what the price leaves open. */
export function omissionsOf(
  statement: Statement,
  { words, money, signedAmount, weight, number, list }: Voice,
): string[] {
  const { steps, years, table, blend } = statement;
  const ofSteps = steps.flatMap((after, i) => {
    const before = steps[i - 1] ?? after;
    const [losses, weights] = [
      sumOf(before.loss) - sumOf(after.loss),
      sumOf(before.weight) - sumOf(after.weight),
    ];
    const periods = years.period.filter(
      (name, y) => name && (before.loss[y] !== after.loss[y] || before.weight[y] !== after.weight[y]),
    );
    if (after.step === "edited")
      return words.edited(signedAmount(-losses), (weights < 0 ? "+" : "") + weight(-weights));
    if (after.step === "unplaced") return words.unplaced(money(losses));
    if (after.step !== "left-out") return [];
    return joined([
      words.leftOut(money(losses), list(periods.slice(0, 12)) || words.withoutWeight),
      weights !== 0 && words.leftOutWeight(weight(weights)),
    ]);
  });
  return [
    ...ofSteps,
    table.unreadCells > 0 && words.unread(table.unreadCells),
    table.unit !== 1 && words.multiplied(number(table.unit)),
    statement.addedUp && words.addedUp,
    statement.mayGrow && words.mayGrow,
    blend.floored && words.floored,
    !statement.inForce && words.notInForce,
  ].filter((text) => text !== false);
}

export function methodInWords({ assumed: { method } }: Statement, { words }: Voice): string {
  return joined([
    words.methodRestated,
    method ? words.methodBook(words.methods[method]) : words.methodMarket,
    words.methodPrice,
  ]);
}
