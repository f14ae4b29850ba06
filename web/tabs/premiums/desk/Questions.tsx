import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Choice } from "#library";
import { counted, percent, priceIn, span, voiceOf, withChoice } from "#library/internal";
import { type Fit, fitOf } from "../../../engine/use-engine.ts";
import { onPhone } from "../../../state/screen.ts";
import { type Note, Notes } from "../../../ui/Answer.tsx";
import { More } from "../../../ui/layout.tsx";

const mostFigures = 30_000;

/** Each by its own doubt, since one answer may give a far smaller price than another. */
function roundedPriceIn(result: Fit<"renewal">["result"]): number | null {
  const price = priceIn(result);
  return price && voiceOf(result).round(price);
}

async function priceUnder(choice: Choice, { options, tables }: Fit<"renewal">): Promise<number | null> {
  const { development } = choice.options as typeof options;
  const anew = (development?.elapsed ?? development?.valuedAt) !== undefined && {
    development: { ...options.development, elapsed: undefined, valuedAt: undefined },
  };
  const tried = withChoice({ ...options, ...anew, quotes: [], effects: false }, choice);
  return fitOf("renewal", tried, tables).then(
    ({ result }) => roundedPriceIn(result),
    () => null,
  );
}

// Two questions may have the same labels.
const keyOf = (choice: Choice): string => JSON.stringify(choice.options);

/** They are asked for once typing pauses, so that no keystroke waits for them. */
function usePrices(fit: Fit<"renewal">, choices: Choice[]): Map<string, number | null> | undefined {
  const [found, setFound] = useState<{ fit: object; prices: Map<string, number | null> }>();
  useEffect(() => {
    let wanted = true;
    const { observations, claims } = fit.result.input;
    const timer = setTimeout(async () => {
      const prices = new Map<string, number | null>();
      for (const choice of observations + (claims ?? 0) > mostFigures ? [] : choices)
        if (wanted) prices.set(keyOf(choice), await priceUnder(choice, fit));
      if (wanted) setFound({ fit, prices });
    }, 250);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [fit]);
  return found?.fit === fit ? found.prices : undefined;
}

/** What is still open and would move the price, each answer with the price that it gives. */
export function Questions({ notes, fit }: { notes: Note[]; fit: Fit<"renewal"> }): JSX.Element {
  const choices = notes.flatMap(({ actions = [] }) => actions.flatMap(({ choice }) => choice ?? []));
  const prices = usePrices(fit, choices);
  const { money } = voiceOf(fit.result);
  const rounded = (price: number | null | undefined): string => (price ? money(price) : "");
  const now = roundedPriceIn(fit.result);
  const at = fit.result.price === null ? ` at a target of ${percent(fit.result.effectsAt)}` : "";
  const priced = notes.map(({ actions = [], ...note }) => ({
    ...note,
    actions: actions.map((action) => ({
      ...action,
      detail: action.choice && now ? (prices ? rounded(prices.get(keyOf(action.choice))) : "…") : undefined,
    })),
  }));
  const all = [now, ...(prices?.values() ?? [])].filter(Boolean);
  // A question with a single answer is settled on the sheet, at a price that is not known yet.
  const bounded = notes.every(({ actions = [] }) => actions.filter(({ choice }) => choice).length > 1);
  const range = all.length > 1 && bounded ? `: the fair premium${at} could be ${span(all, rounded)}` : "";
  const asked = (
    <>
      <Notes notes={priced} />
      {now && choices.length > 0 && (
        <p class="note">
          Each answer shows the fair premium that it gives{at}. As things stand, that is {rounded(now)}.
        </p>
      )}
    </>
  );
  return (
    <div class="questions stack" aria-busy={!prices}>
      {onPhone.value ? <More label={counted(notes.length, "open question") + range}>{asked}</More> : asked}
    </div>
  );
}
