import type { JSX } from "preact";
import { Charts } from "../../charts/Chart.tsx";
import { useModel } from "../../engine/use-engine.ts";
import { premiums } from "../../state/work.ts";
import { Answer, Headline, Verdict, Verdicts, Warnings } from "../../ui/Answer.tsx";
import { Formula, tex } from "../../ui/Formula.tsx";
import { Check, Row } from "../../ui/fields.tsx";
import { brief, extent, figure, fixed, percent, span } from "../../ui/format.ts";
import { Button } from "../../ui/layout.tsx";
import type { Method, Portfolio } from "../context.ts";
import { RiskTable } from "../RiskTable.tsx";
import { BalanceVerdict } from "../shared-verdicts.tsx";
import {
  BeforeAfterChart,
  CapField,
  CutTable,
  capFormat,
  GainChart,
  lossesCut,
  type Trimmed,
} from "./large-claims.tsx";

function Settings(portfolio: Portfolio): JSX.Element {
  const { cap, capPerRisk } = premiums.value;
  return (
    <>
      <Row>
        <CapField portfolio={portfolio} name="cap" label="Cap" placeholder="Optimal" />
        <CapField portfolio={portfolio} name="minimumCap" label="Minimum cap" placeholder="None" />
      </Row>
      {cap === undefined ? (
        <Check
          label="Each risk its own optimal cap"
          value={capPerRisk}
          onChange={(wanted) => premiums.set({ capPerRisk: wanted })}
        />
      ) : (
        <div class="buttons">
          <Button label="Back to the optimum" run={() => premiums.set({ cap: undefined })} />
        </div>
      )}
    </>
  );
}

function Sentence(props: Trimmed): JSX.Element {
  const { result, unit } = props;
  const { between, cut, gain, optimalGain, gainUntrimmed, risks } = result;
  if (between === 0)
    return (
      <Headline>
        Large claims hide every difference between your risks, so Gisler's rule gives all of them the
        portfolio's <strong>{unit.rate(result.collective)}</strong>.
      </Headline>
    );
  const range = (
    <>
      Premiums run from <strong>{span(risks.premium, unit.rate)}</strong>.
    </>
  );
  if (cut.count === 0)
    return (
      <Headline>
        {result.optimalCap === null
          ? "Trimming gains nothing here, so nothing is cut."
          : "This cap cuts nothing."}{" "}
        {range}
      </Headline>
    );
  const change =
    between > gainUntrimmed ? ((gain ?? optimalGain) - gainUntrimmed) / (between - gainUntrimmed) : 0;
  return (
    <Headline>
      A cap of <strong>{span(risks.cap, capFormat(props))}</strong> cuts {lossesCut(result)}, and{" "}
      {change >= 0 ? "lowers" : "raises"} the estimated squared error by {percent(Math.abs(change))}. {range}
    </Headline>
  );
}

function FactorVerdict({ result }: Trimmed): JSX.Element {
  const highest = extent(result.risks.factor)[1];
  const gist =
    highest > 1
      ? "A factor above 1 is no mistake: it undoes the shrinking by the cap."
      : highest > 0
        ? "It plays the part of the credibility."
        : "The untrimmed claims show no differences to scale up to.";
  return (
    <Verdict
      holds={highest > 0}
      title={`Factor ${span(
        result.risks.factor.filter((factor) => factor || highest === 0),
        fixed(2),
      )}`}
      gist={gist}
    >
      {() => (
        <>
          <p>
            Capped claims differ less between risks than whole claims do. Gisler's factor scales a risk's
            capped difference back up to what it means for whole claims, and weighs it by its reliability. So
            it can exceed 1, and can even carry a very good risk below 0.
          </p>
          <Formula
            parts={[
              tex`\alpha = \frac{P\,w}{P\,v_Z + u_Z}`,
              tex`w^2 \le v_X\,v_Z`,
              tex`v_X = ${figure(result.between)}`,
            ]}
          />
          <p class="note">
            X are whole and Z capped rates; u and v are variances within and between risks, and w is the
            covariance between. Where v of X is estimated as 0, the bound forces w and every factor to 0.
          </p>
        </>
      )}
    </Verdict>
  );
}

function View(portfolio: Portfolio): JSX.Element {
  const { tables, unit, remedies } = portfolio;
  const { cap, capPerRisk, minimumCap } = premiums.value;
  const fit = useModel(
    "trimming",
    { ...portfolio.options, cap: cap ?? (capPerRisk ? "per-risk" : "common"), minimumCap },
    tables,
  );
  return (
    <Answer to={fit} remedies={remedies}>
      {({ result, options, result: { risks } }) => {
        const trimmed = { result, unit };
        return (
          <>
            <Sentence {...trimmed} />
            <Verdicts>
              <FactorVerdict {...trimmed} />
              <BalanceVerdict balance={result.balance}>
                <p>
                  Gisler's rule is unbiased on average, but need not balance on the data at hand. Cap and
                  spread always does.
                </p>
              </BalanceVerdict>
            </Verdicts>
            <Warnings warnings={result.warnings} remedies={remedies} />
            {result.between > 0 && (
              <Charts>
                <GainChart {...trimmed} />
                <BeforeAfterChart {...trimmed} />
              </Charts>
            )}
            <RiskTable
              portfolio={portfolio}
              risks={risks}
              collective={result.collective}
              before={[
                ...(options.cap === "per-risk"
                  ? [{ label: "Cap", values: risks.cap, format: capFormat(trimmed) }]
                  : []),
                { label: "Capped mean", values: risks.meanTrimmed, format: unit.rate },
                { label: "Factor", values: risks.factor, format: fixed(2) },
              ]}
              after={[{ label: "± error", values: risks.rmse, format: unit.rate }]}
              why={(j) => (
                <>
                  <p>
                    After capping, its mean is {unit.rate(risks.meanTrimmed[j])} against the portfolio's{" "}
                    {unit.rate(risks.collectiveTrimmed[j])}. That difference, times the factor, moves it from
                    the portfolio's whole mean. Untrimmed, it would pay {unit.rate(risks.premiumUntrimmed[j])}
                    .
                  </p>
                  <Formula
                    parts={[
                      tex`m_X + \alpha\,(\bar Z - m_Z) = ${unit.rate(result.collective)} + ${brief(risks.factor[j])} \times (${unit.rate(risks.meanTrimmed[j])} - ${unit.rate(risks.collectiveTrimmed[j])}) = ${unit.rate(risks.premium[j])}`,
                    ]}
                  />
                </>
              )}
            />
            <CutTable {...trimmed} />
            <p class="note screen-only">
              If you know the classes of risk, <a href="#learn/known-structure">find their optimal cap</a>{" "}
              without any data.
            </p>
          </>
        );
      }}
    </Answer>
  );
}

export const trimming: Method = {
  id: "trimming",
  label: "Large claims: optimal trimming",
  gist: "Gisler's rule caps the losses where that predicts best.",
  Settings,
  View,
};
