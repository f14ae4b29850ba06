import type { JSX } from "preact";
import { historyFrom } from "../../wasm/api/figures.ts";
import { Charts } from "../charts/Chart.tsx";
import { looks } from "../charts/series.ts";
import { countFrom, XYChart } from "../charts/XYChart.tsx";
import { useModel } from "../engine/use-engine.ts";
import { field } from "../state/section.ts";
import { bonusMalus } from "../state/work.ts";
import { Answer, Warnings } from "../ui/Answer.tsx";
import { NumberField, Row } from "../ui/fields.tsx";
import { figuresReceiver } from "../ui/figures-receiver.ts";
import { percentTick, percentWith } from "../ui/format.ts";
import { PasteBox } from "../ui/Intake.tsx";
import { Card } from "../ui/layout.tsx";
import { columnOf, NumberGrid, rowsOf } from "../ui/NumberGrid.tsx";

const takeHistory = figuresReceiver("the history", (figures) =>
  bonusMalus.set({ spreadLoss: { ...bonusMalus.value.spreadLoss, ...historyFrom(figures) } }),
);

export function SpreadLoss(): JSX.Element {
  const terms = bonusMalus.bind("spreadLoss");
  const fit = useModel("spreadLoss", terms.value);
  return (
    <Charts>
      <Card title="The treaty's history">
        <PasteBox label="Paste losses and premiums by year" receiver={takeHistory} />
        <NumberGrid
          label="Losses and premiums"
          head={["Year", "Losses", "Premium"]}
          value={rowsOf(terms.value.losses, terms.value.premiums)}
          onChange={(rows) =>
            terms.onChange({ ...terms.value, losses: columnOf(rows, 0), premiums: columnOf(rows, 1) })
          }
        />
        <Row>
          <NumberField label="Loading" digits={5} {...field(terms, "loading")} />
          <NumberField label="Years" {...field(terms, "window")} />
          <NumberField label="Floor" percent {...field(terms, "floor")} />
          <NumberField label="Ceiling" percent {...field(terms, "ceiling")} />
        </Row>
      </Card>
      <Answer to={fit}>
        {({ result }) => {
          const x = countFrom(2, result.rates);
          return (
            <>
              <p role="status">
                Next year's rate is <strong>{percentWith(2)(result.rate)}</strong> of the premium.
              </p>
              <Warnings warnings={result.warnings} />
              <XYChart
                title="The rate, year by year"
                x={{ label: "Year", whole: true }}
                y={{ label: "Rate", format: percentTick, zero: true }}
                series={[
                  { label: "Rate charged", look: looks.line, x, y: result.rates, steps: true },
                  { label: "Before floor and ceiling", look: looks.diamond, x, y: result.loaded },
                ]}
              />
            </>
          );
        }}
      </Answer>
    </Charts>
  );
}
