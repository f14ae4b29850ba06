import type { JSX } from "preact";
import type { PowerMeanResult } from "../../../wasm/api/index.ts";
import { MoveChart } from "../../charts/MoveChart.tsx";
import { useModel } from "../../engine/use-engine.ts";
import { premiums } from "../../state/work.ts";
import { Answer, Headline, Message, Verdict, Verdicts, Warnings } from "../../ui/Answer.tsx";
import { Formula, tex } from "../../ui/Formula.tsx";
import { Check, Choice, Slider } from "../../ui/fields.tsx";
import { brief, figure, finePercent, pValue, span, type Unit, whole } from "../../ui/format.ts";
import { More } from "../../ui/layout.tsx";
import { PlainTable } from "../../ui/PlainTable.tsx";
import { type Method, type Portfolio, withColumns } from "../context.ts";
import { RiskTable } from "../RiskTable.tsx";
import { BalanceVerdict } from "../shared-verdicts.tsx";

function Settings({ description }: Portfolio): JSX.Element {
  const { alpha, published } = premiums.value;
  const { groupings } = description.exposure ?? description.table;
  return (
    <>
      <Choice<"set" | "likelihood" | "ratio">
        label="Exponent"
        value={typeof alpha === "number" ? "set" : alpha}
        onChange={(rule) => premiums.set({ alpha: rule === "set" ? 1 : rule })}
        choices={[
          ["likelihood", "Estimated by likelihood"],
          ["ratio", "Estimated by Ammeter's ratios"],
          ["set", "Set by hand"],
        ]}
      />
      {typeof alpha === "number" && (
        <Slider
          label="Exponent α"
          min={0.1}
          max={3}
          step={0.01}
          value={alpha}
          onChange={(next) => premiums.set({ alpha: next })}
        />
      )}
      {groupings.length > 0 && (
        <Choice
          label="Test for one tariff across"
          {...premiums.bind("group")}
          choices={[[undefined, "No groups"], ...groupings.map((name) => [name, name] as const)]}
        />
      )}
      <Check label="Rebalance to the past losses" {...premiums.bind("rebalance")} />
      <More label="The estimators as printed" open={published}>
        <Check label="Use the formulas of the 1980 paper" {...premiums.bind("published")} />
        <p class="note">
          They suit volumes of 1. With other volumes they depend on the unit of volume, and can give negative
          premiums.
        </p>
      </More>
    </>
  );
}

function GroupVerdict({
  groups,
  unit,
}: {
  groups: NonNullable<PowerMeanResult["groups"]>;
  unit: Unit;
}): JSX.Element {
  const { shared, statistic, freedom, pValue: p, pairs } = groups.test;
  const gist =
    p === null
      ? "Too few pairs of periods to tell."
      : shared
        ? "Nothing shows that the groups scatter differently."
        : "The groups scatter differently, so prefer each group's own fit.";
  return (
    <Verdict
      holds={p === null ? undefined : shared}
      title={shared ? "One tariff" : "Separate tariffs"}
      gist={gist}
    >
      {() => (
        <>
          <p>
            Within one tariff, the quotient of two of a risk's ratios has one distribution for all risks. The
            Kruskal–Wallis test compares these quotients between the groups: H = {figure(statistic)} on{" "}
            {freedom} degrees of freedom, p {pValue(p)}.
          </p>
          <PlainTable
            label="Each group fitted alone"
            head={["Group", "Pairs", "Exponent", "Collective"]}
            rows={groups.name.map((name, g) => [
              name,
              whole(pairs[g]),
              brief(groups.alpha[g]),
              unit.rate(groups.collective[g]),
            ])}
          />
        </>
      )}
    </Verdict>
  );
}

function View(portfolio: Portfolio): JSX.Element {
  const { tables, unit, remedies } = portfolio;
  const { alpha, published, rebalance, group } = premiums.value;
  const fit = useModel(
    "powerMean",
    {
      ...withColumns(portfolio.options, { group }),
      alpha,
      rebalance,
      estimator: published ? "published" : "weighted",
    },
    tables,
  );
  return (
    <Answer to={fit} remedies={remedies}>
      {({ result, options, result: { risks, groups } }) => (
        <>
          <Headline>
            With an exponent of <strong>{brief(result.alpha)}</strong>, a bad period counts{" "}
            {result.alpha === 1 ? "the same as" : result.alpha < 1 ? "less than" : "more than"} in a plain
            mean. Premiums run from <strong>{span(risks.premium, unit.rate)}</strong>.
          </Headline>
          <Verdicts>
            <BalanceVerdict balance={result.balance}>
              <p>A power mean balances only at an exponent of 1.</p>
            </BalanceVerdict>
            {groups && <GroupVerdict groups={groups} unit={unit} />}
          </Verdicts>
          <Warnings warnings={result.warnings} remedies={remedies} />
          {!result.balance.holds && (
            <Message
              kind="hint"
              actions={[{ label: "Rebalance", run: () => premiums.set({ rebalance: true }) }]}
            >
              Multiplying every premium by {figure(result.rebalanceFactor)} would balance them.
            </Message>
          )}
          <MoveChart
            title="Beside the linear premiums"
            names={risks.name}
            from={["Bühlmann–Straub", risks.premiumLinear]}
            to={["Power mean", risks.premium]}
            mark={groups ? ["Fitted in its group", groups.premium] : undefined}
            axis="Premium"
            format={unit.rate}
            tick={unit.tick}
          />
          <RiskTable
            portfolio={portfolio}
            risks={risks}
            collective={result.collective}
            before={[{ label: "Credibility", values: risks.credibility, format: finePercent }]}
            after={[
              { label: "Linear", values: risks.premiumLinear, format: unit.rate },
              ...(groups ? [{ label: "In its group", values: groups.premium, format: unit.rate }] : []),
            ]}
            why={(j) => {
              const z = risks.credibility[j] ?? 0;
              const scale = options.rebalance ? result.rebalanceFactor : 1;
              const own = options.estimator === "published" ? z : z * result.correction;
              const rest = 1 - own / result.correction;
              return (
                <>
                  <p>
                    The blend is made on the α-th powers of the ratios, and the root is taken afterwards. The
                    first term is the risk's own power mean; the second is the portfolio's premium. Ammeter's
                    correction γ₀ = {figure(result.correction)} leads from means of powers to powers of means.
                  </p>
                  <Formula
                    parts={[
                      tex`${options.rebalance ? `${figure(scale)} ×` : ""} (${figure(own)} \times ${figure(risks.powerMean[j])}^\alpha + ${figure(rest)} \times ${figure(result.collective / scale)}^\alpha)^{1/\alpha} = ${unit.rate(risks.premium[j])}`,
                      tex`\alpha = ${figure(result.alpha)}`,
                    ]}
                  />
                </>
              );
            }}
          />
          <p class="note screen-only">
            If the tariff's parameters are known, <a href="#learn/exact-power-mean">the exact premium</a>{" "}
            needs no portfolio.
          </p>
        </>
      )}
    </Answer>
  );
}

export const powerMean: Method = {
  id: "power-mean",
  label: "Skewed ratios: power mean",
  gist: "Ammeter's blend of powers, which softens or sharpens bad periods.",
  Settings,
  View,
};
