import type { JSX } from "preact";
import type { BacktestMethod, BacktestResult } from "../../../wasm/api/index.ts";
import { MoveChart } from "../../charts/MoveChart.tsx";
import { useModel } from "../../engine/use-engine.ts";
import type { PremiumSettings } from "../../state/settings.ts";
import { premiums } from "../../state/work.ts";
import { Answer, Headline, Warnings } from "../../ui/Answer.tsx";
import { DataTable } from "../../ui/DataTable.tsx";
import { NumberField } from "../../ui/fields.tsx";
import { counted, figure, finePercent, percentTick, significant } from "../../ui/format.ts";
import { Button, More } from "../../ui/layout.tsx";
import { type Method, type Portfolio, withColumns } from "../context.ts";
import { freshSettings } from "../examples.ts";

const names: Record<BacktestMethod, string> = {
  "portfolio-mean": "Portfolio mean",
  "own-mean": "Own mean",
  "buhlmann-straub": "Bühlmann–Straub",
  hierarchical: "Hierarchy",
  regression: "Trend",
  trimming: "Optimal trimming",
  "cap-and-spread": "Cap and spread",
  "power-mean": "Power mean",
};

/** With its defaults, as it was tested. The two plain means are Bühlmann–Straub with one variance set to 0. */
function use(method: BacktestMethod): void {
  const { reading, asIf, levels, nextVolumes, holdout, structures, tariffMean, tariffK } = premiums.value;
  const chosen: Partial<PremiumSettings> =
    method === "portfolio-mean" ? { between: 0 } : method === "own-mean" ? { within: 0 } : { method };
  premiums.value = {
    ...freshSettings,
    reading,
    asIf,
    levels,
    nextVolumes,
    holdout,
    structures,
    tariffMean,
    tariffK,
    ...chosen,
  };
}

function Sentence({ result }: { result: BacktestResult }): JSX.Element {
  const { recommended, conclusive, periods, difference, meanSquaredError } = result;
  const when = periods.length > 1 ? `the latest ${periods.length} periods` : "the latest period";
  if (!conclusive)
    return (
      <Headline>
        Your data are too few to tell the methods apart. Stay with <strong>Bühlmann–Straub</strong>.
      </Headline>
    );
  if (recommended === "buhlmann-straub")
    return (
      <Headline>
        Stay with <strong>Bühlmann–Straub</strong>. In forecasting {when}, no other method beat it clearly.
      </Headline>
    );
  const gain = -(difference[recommended] ?? 0) / (meanSquaredError["buhlmann-straub"] ?? 1);
  return (
    <Headline>
      Use <strong>{names[recommended]}</strong>. It forecast {when} with {finePercent(gain)} less squared
      error than Bühlmann–Straub, which is more than its standard error.
    </Headline>
  );
}

function View(portfolio: Portfolio): JSX.Element {
  const { holdout, levels } = premiums.value;
  const options = levels ? withColumns(portfolio.options, { levels }) : portfolio.options;
  const fit = useModel("backtest", { ...options, holdout }, portfolio.tables);
  return (
    <Answer to={fit} remedies={portfolio.remedies}>
      {({ result, result: { ranking } }) => {
        const base = result.meanSquaredError["buhlmann-straub"] || 1;
        const relative = (values: (number | null)[]): (number | null)[] =>
          values.map((value) => value && value / base);
        const methods = ranking.method.map((method) => names[method]);
        const leftOut = Object.entries(result.leftOut) as [BacktestMethod, string][];
        return (
          <>
            <Sentence result={result} />
            <div class="buttons">
              <Button
                label={`Use ${names[result.recommended]}`}
                kind="primary"
                run={() => use(result.recommended)}
              />
            </div>
            <Warnings
              warnings={result.warnings.filter(({ code }) => code !== "too-few-to-tell")}
              remedies={portfolio.remedies}
            />
            <MoveChart
              title="Forecast error against Bühlmann–Straub"
              names={methods}
              to={["Difference", relative(ranking.difference)]}
              error={["± its standard error", relative(ranking.standardError)]}
              line={["Bühlmann–Straub", 0]}
              lowestFirst
              axis="Mean squared error; further left is better"
              format={finePercent}
              tick={percentTick}
              note={`${counted(result.forecasts, "forecast")} for ${result.periods.join(", ")}, each made from the earlier periods alone.`}
            />
            <DataTable
              title="Ranking"
              columns={[
                { label: "Method", values: methods },
                {
                  label: "Mean squared error",
                  values: ranking.meanSquaredError,
                  format: figure,
                  strong: true,
                },
                { label: "Difference", values: ranking.difference, format: significant(2) },
                { label: "Standard error", values: ranking.standardError, format: significant(2) },
                { label: "Deviance", values: ranking.deviance, format: figure },
              ]}
              note="The deviance (Tweedie's, at power 1.5) is swayed less by one large claim. It is undefined after a forecast of 0."
            />
            {leftOut.length > 0 && (
              <More label={`Not tested: ${leftOut.map(([method]) => names[method]).join(", ")}`}>
                {leftOut.map(([method, reason]) => (
                  <p key={method} class="note">
                    <strong>{names[method]}.</strong> {reason}
                  </p>
                ))}
              </More>
            )}
          </>
        );
      }}
    </Answer>
  );
}

export const compare: Method = {
  id: "compare",
  label: "Compare methods",
  gist: "Each method forecasts your latest periods from the earlier ones.",
  Settings: () => (
    <NumberField label="Periods to forecast" optional placeholder="Up to 3" {...premiums.bind("holdout")} />
  ),
  View,
};
