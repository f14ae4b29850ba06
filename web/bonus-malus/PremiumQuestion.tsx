import type { JSX } from "preact";
import type { ClaimCountsResult } from "../../wasm/api/index.ts";
import { looks } from "../charts/series.ts";
import { countFrom, XYChart } from "../charts/XYChart.tsx";
import { useModel } from "../engine/use-engine.ts";
import { bonusMalus } from "../state/work.ts";
import { Answer, Headline, Verdict, Verdicts, Warnings } from "../ui/Answer.tsx";
import { Formula, tex } from "../ui/Formula.tsx";
import { Choice, Slider } from "../ui/fields.tsx";
import { brief, counted, extent, figure, fixed, percent, pValue, whole } from "../ui/format.ts";
import { usePasteTarget } from "../ui/Intake.tsx";
import { Card, Workspace } from "../ui/layout.tsx";
import { PlainTable } from "../ui/PlainTable.tsx";
import { type Drivers, DriversCard, driversReceiver, useDrivers } from "./drivers.tsx";
import { ShadedTable } from "./ShadedTable.tsx";

function FitVerdicts({ counts }: { counts: ClaimCountsResult }): JSX.Element {
  const { statistic, freedom, pValue: p } = counts.goodnessOfFit;
  const gist =
    p === null
      ? "There are too few counts to test it."
      : p >= 0.05
        ? "The counts lie within chance of it."
        : "The counts differ from it by more than chance. Judge by the chart whether that matters.";
  return (
    <Verdicts>
      <Verdict holds title="Drivers differ" gist="The counts scatter more than chance alone would make them.">
        {() => (
          <Formula
            parts={[
              tex`\text{variance} = ${figure(counts.variance)} > \text{mean} = ${figure(counts.mean)}`,
              tex`\gamma = ${figure(counts.shape)}`,
              tex`c = ${figure(counts.rate)}`,
            ]}
          />
        )}
      </Verdict>
      <Verdict
        holds={p === null ? undefined : p >= 0.05}
        title={p !== null && p < 0.05 ? "The fit is not exact" : "The gamma model's fit"}
        gist={gist}
      >
        {() => (
          <>
            <PlainTable
              label="The fit"
              head={["Claims", "Policies", "Fitted", "If all were alike"]}
              rows={counts.observed.map((observed, k) => [
                `${k}`,
                whole(observed),
                fixed(1)(counts.fitted[k]),
                fixed(1)(counts.fittedPoisson[k]),
              ])}
            />
            <p class="note">
              χ² = {figure(statistic)} on {counted(freedom, "degree")} of freedom
              {p !== null && `, p ${pValue(p)}`}.
            </p>
          </>
        )}
      </Verdict>
    </Verdicts>
  );
}

function FitChart({ counts }: { counts: ClaimCountsResult }): JSX.Element {
  const x = countFrom(0, counts.observed);
  const visible = (values: number[]): (number | null)[] =>
    values.map((value) => (value >= 0.1 ? value : null));
  return (
    <XYChart
      title="The fit to the counts"
      height={380}
      x={{ label: "Claims in a year", whole: true }}
      y={{ label: "Policies", log: true, domain: [0.1, 2 * extent(counts.observed)[1]] }}
      series={[
        { label: "Observed", look: looks.bar, x, y: visible(counts.observed), opacity: 0.3 },
        { label: "Drivers differ (fitted)", look: looks.dot, x, y: visible(counts.fitted) },
        { label: "If all were alike", look: looks.diamond, x, y: visible(counts.fittedPoisson) },
      ]}
    />
  );
}

function Premiums({ drivers }: { drivers: Drivers }): JSX.Element {
  const { loss, years, claims } = bonusMalus.value;
  const fit = useModel("premiumScale", { prior: drivers.prior, loss, years, claims });
  return (
    <Answer to={fit}>
      {({ result: { premiums, relativities, credibility, warnings } }) => {
        const clean = Math.min(relativities.length - 1, 5);
        return (
          <>
            <Headline>
              A new driver is rated at {brief(premiums[0]?.[0])} claims a year. After {counted(clean, "year")}{" "}
              without a claim, a driver should pay <strong>{percent(relativities[clean]?.[0])}</strong> of
              that
              {relativities[1]?.[1] !== undefined && (
                <>
                  ; after one claim in the first year, <strong>{percent(relativities[1][1])}</strong>
                </>
              )}
              .
            </Headline>
            {drivers.counts && <FitVerdicts counts={drivers.counts} />}
            <Warnings warnings={warnings.filter(({ code }) => code !== "risk-not-computed")} />
            <div class="charts">
              <Card title="The optimal premium">
                <ShadedTable
                  label="The optimal premium by years and claims"
                  values={relativities}
                  neutral={1}
                  format={percent}
                />
                <p class="note">
                  In per cent of a new driver's premium, by years insured and claims in all.
                  {credibility &&
                    ` After ${counted(clean, "year")} a driver's own record has a credibility of ${percent(credibility[clean])}.`}
                </p>
              </Card>
              {drivers.counts && <FitChart counts={drivers.counts} />}
            </div>
          </>
        );
      }}
    </Answer>
  );
}

export function PremiumQuestion(): JSX.Element {
  const drivers = useDrivers();
  usePasteTarget(driversReceiver());
  const inputs = (
    <Card title="The table">
      <Choice
        label="Charge each driver"
        {...bonusMalus.bind("loss")}
        choices={[
          ["squared", "The posterior mean (squared error)"],
          ["absolute", "The posterior median (absolute error)"],
        ]}
      />
      <Slider label="Years" min={1} max={30} step={1} {...bonusMalus.bind("years")} />
      <Slider label="Claims" min={1} max={10} step={1} {...bonusMalus.bind("claims")} />
    </Card>
  );
  return (
    <Workspace lead={<DriversCard />} inputs={inputs}>
      <Answer to={drivers}>{(known) => <Premiums drivers={known} />}</Answer>
    </Workspace>
  );
}
