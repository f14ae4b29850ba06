import type { ComponentChildren, JSX } from "preact";
import type { Balance } from "../../wasm/api/index.ts";
import { Verdict } from "../ui/Answer.tsx";
import { Formula, tex } from "../ui/Formula.tsx";
import { figure, finePercent, percent, type Unit } from "../ui/format.ts";

export function BalanceVerdict({
  balance,
  children,
}: {
  balance: Balance;
  children?: ComponentChildren;
}): JSX.Element {
  const { holds, imbalance, losses, premiums } = balance;
  const gap = `${finePercent(Math.abs(imbalance ?? 0))} ${premiums > losses ? "more" : "less"} than`;
  return (
    <Verdict
      holds={holds}
      title={holds ? "Balanced" : "Not balanced"}
      gist={`On the past volumes, the premiums bring in ${holds ? "exactly" : gap} the past losses.`}
    >
      {() => (
        <>
          <Formula
            parts={[tex`\text{premiums} = ${figure(premiums)}`, tex`\text{losses} = ${figure(losses)}`]}
          />
          <p>Each is summed over all risks, as rate times volume.</p>
          {!holds && children}
        </>
      )}
    </Verdict>
  );
}

interface BlendProps {
  unit: Unit;
  credibility: number | null | undefined;
  own: number | null | undefined;
  other: number | null | undefined;
  /** Whose figure the rest of the weight goes to. */
  whose: string;
  premium: number | undefined;
}

/** The credibility formula with one risk's numbers. */
export function Blend({ unit: { rate }, credibility, own, other, whose, premium }: BlendProps): JSX.Element {
  const z = credibility ?? 0;
  return (
    <>
      <p>
        Its own {rate(own)} gets {percent(z)} of the weight. The other {percent(1 - z)} go to {whose}{" "}
        {rate(other)}.
      </p>
      <Formula
        parts={[
          tex`Z\,\bar X + (1 - Z)\,m = ${finePercent(z)} \times ${rate(own)} + ${finePercent(1 - z)} \times ${rate(other)} = ${rate(premium)}`,
        ]}
      />
    </>
  );
}
