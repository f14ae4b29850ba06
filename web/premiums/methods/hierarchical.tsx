import type { JSX } from "preact";
import type { HierarchicalResult } from "../../../wasm/api/index.ts";
import { groupsOfRisks } from "../../../wasm/api/models/hierarchical.ts";
import { useModel } from "../../engine/use-engine.ts";
import { premiums } from "../../state/work.ts";
import { Answer, Headline, Verdict, Verdicts, Warnings } from "../../ui/Answer.tsx";
import { Formula, tex } from "../../ui/Formula.tsx";
import { Check, Choice } from "../../ui/fields.tsx";
import { counted, figure, finePercent, percent, span } from "../../ui/format.ts";
import { Facts, More } from "../../ui/layout.tsx";
import { type Method, type Portfolio, withColumns } from "../context.ts";
import { RiskTable } from "../RiskTable.tsx";
import { BalanceVerdict, Blend } from "../shared-verdicts.tsx";
import { TreeChart } from "./TreeChart.tsx";

function levelsOf({ description }: Portfolio): string[] {
  return premiums.value.levels ?? (description.exposure ?? description.table).levels;
}

function Settings(portfolio: Portfolio): JSX.Element {
  const { groupings, fields, columns } = portfolio.description.exposure ?? portfolio.description.table;
  const levels = levelsOf(portfolio);
  const taken = Object.values(columns);
  const others = fields
    .map(({ name }) => name)
    .filter((name) => !groupings.includes(name) && !taken.includes(name));
  const offered = [...new Set([...groupings, ...levels])];
  const setLevel = (name: string, wanted: boolean): void =>
    premiums.set({
      levels: [...new Set([...offered, name])].filter((each) =>
        each === name ? wanted : levels.includes(each),
      ),
    });
  return (
    <>
      {offered.length > 0 && (
        <fieldset class="checks">
          <legend>Levels, from the top</legend>
          {offered.map((name) => (
            <Check
              key={name}
              label={name}
              value={levels.includes(name)}
              onChange={(wanted) => setLevel(name, wanted)}
            />
          ))}
        </fieldset>
      )}
      <More label="Estimator and other columns">
        <Choice
          label="Estimator"
          {...premiums.bind("hierarchyEstimator")}
          choices={[
            ["buhlmann-gisler", "Bühlmann–Gisler"],
            ["ohlsson", "Ohlsson"],
            ["iterative", "Iterative"],
          ]}
        />
        {others.length > 0 && (
          <Choice
            key={levels.length}
            label="Add a column as a level"
            value=""
            onChange={(name: string) => setLevel(name, true)}
            choices={[["", "Choose"], ...others.map((name) => [name, name] as const)]}
          />
        )}
      </More>
    </>
  );
}

function LevelVerdicts({ result }: { result: HierarchicalResult }): JSX.Element {
  const tiers = [
    ...result.levels.map((level) => ({ title: `Groups by ${level.column}`, nodes: level })),
    { title: "Risks within a group", nodes: result.risks },
  ];
  return (
    <>
      {tiers.map(({ title, nodes }, depth) => {
        const variance = result.variances[depth] ?? 0;
        const below = result.variances.slice(depth + 1).find((each) => each > 0) ?? 0;
        const gist =
          variance > 0
            ? `They differ, and earn ${span(
                nodes.credibility.filter((z) => z > 0),
                percent,
              )} of the weight.`
            : "No differences show, so they earn no weight.";
        return (
          <Verdict key={title} holds={variance > 0} title={title} gist={gist}>
            {() => (
              <>
                <Formula parts={[tex`Z = \frac{P}{P + b/a}`]} />
                <Facts
                  facts={[
                    ["Variance a at this level", figure(variance)],
                    ["Variance b below it", figure(below)],
                  ]}
                />
                <p class="note">
                  P is a risk's volume. For a group it is the sum of its members' credibilities.
                </p>
              </>
            )}
          </Verdict>
        );
      })}
    </>
  );
}

function View(portfolio: Portfolio): JSX.Element {
  const { tables, unit, remedies } = portfolio;
  const reading = withColumns(portfolio.options, { levels: levelsOf(portfolio) });
  const fit = useModel("hierarchical", { ...reading, estimator: premiums.value.hierarchyEstimator }, tables);
  return (
    <Answer to={fit} remedies={remedies}>
      {({ result, result: { risks, levels } }) => {
        const [top, lowest] = [levels[0], levels.at(-1)];
        return (
          <>
            <Headline>
              Your {counted(risks.name.length, "risk")} lean on their own group first. By {top?.column}, the{" "}
              {counted(top?.name.length ?? 0, "group")} pay{" "}
              <strong>{span(top?.premium ?? [], unit.rate)}</strong>; single risks pay{" "}
              <strong>{span(risks.premium, unit.rate)}</strong>.
            </Headline>
            <Verdicts>
              <LevelVerdicts result={result} />
              <BalanceVerdict balance={result.balance} />
            </Verdicts>
            <Warnings
              warnings={result.warnings.filter(({ code }) => code !== "flat-level")}
              remedies={remedies}
            />
            <TreeChart result={result} unit={unit} />
            <RiskTable
              portfolio={portfolio}
              reading={reading}
              risks={risks}
              collective={result.collective}
              groups={groupsOfRisks(result).map((values, depth) => ({
                label: `In ${levels[depth]?.column}`,
                values,
              }))}
              before={[{ label: "Credibility", values: risks.credibility, format: finePercent }]}
              why={(j) => {
                const parent = risks.parent[j] ?? 0;
                return (
                  <>
                    <Blend
                      unit={unit}
                      credibility={risks.credibility[j]}
                      own={risks.mean[j]}
                      other={lowest?.premium[parent]}
                      whose="its group's"
                      premium={risks.premium[j]}
                    />
                    <p>
                      That group, {lowest?.name[parent]}, is blended in the same way: its mean of{" "}
                      {unit.rate(lowest?.mean[parent])} gets {percent(lowest?.credibility[parent])} of the
                      weight against the level above.
                    </p>
                  </>
                );
              }}
            />
          </>
        );
      }}
    </Answer>
  );
}

export const hierarchical: Method = {
  id: "hierarchical",
  label: "Groups: hierarchical",
  gist: "Each risk leans on its group, and each group on the portfolio.",
  Settings,
  View,
};
