import type { JSX } from "preact";
import type { TableFacts } from "#library";
import { counted } from "#library/internal";
import { undoably } from "../../../state/undo.ts";
import { Check, Choice, NumberField } from "../../../ui/fields.tsx";
import { Button } from "../../../ui/layout.tsx";
import { premiums, tables } from "../work/state.ts";
import { Filters } from "./Filters.tsx";
import { askForExposure, shownSlot } from "./panel-state.ts";
import { type ReadProps, RoleChoice, ValuationChoices } from "./RoleFields.tsx";
import { arrangementOf, changeReading, rearrange } from "./reading.ts";

const separators: Record<string, string> = {
  "\t": "tabs",
  ",": "commas",
  ";": "semicolons",
  "|": "bars",
  " ": "spaces",
};
const layouts = {
  long: "A row for each period",
  "periods-across": "Periods across",
  "risks-across": "Clients across",
  "valuations-across": "A triangle",
  "measures-down": "A row for each measure",
};

const originOf = ({ sheet, encoding, separator }: TableFacts): string =>
  sheet ? "a workbook" : `${encoding} text with ${separators[separator ?? ""] ?? separator}`;

function removeExposure(): void {
  undoably(() => {
    const { exposureColumns, exposureTable, ...reading } = premiums.value.reading;
    tables.value = { data: tables.peek().data };
    premiums.set({ reading });
    shownSlot.value = "data";
  }, "The exposure table was removed.");
}

export function LayoutChoice({ slot, read }: Omit<ReadProps, "paired">): JSX.Element {
  return (
    <Choice
      label="Layout"
      value={arrangementOf(slot).layout ?? read.layout}
      onChange={(layout) => rearrange(slot, { layout, ...(read.swap && { swap: true }) })}
      choices={Object.entries(layouts) as [keyof typeof layouts, string][]}
    />
  );
}

export function SlotSwitch(): JSX.Element {
  return (
    <div class="segments">
      {(["data", "exposure"] as const).map((each) => (
        <button
          key={each}
          type="button"
          aria-pressed={each === shownSlot.value}
          onClick={() => {
            shownSlot.value = each;
          }}
        >
          {each === "data" ? "Claims" : "Exposure"}
        </button>
      ))}
    </div>
  );
}

export function ReadingOptions({ facts, ...props }: ReadProps & { facts?: TableFacts }): JSX.Element {
  const { slot, read, paired } = props;
  const { reading } = premiums.value;
  const { headerRow } = arrangementOf(slot);
  return (
    <>
      {facts && (
        <p class="note">
          {counted(facts.rowCount, "row")} from {originOf(facts)}. Click a row's number to leave it out or to
          keep it.
        </p>
      )}
      <div class="field-row pairs">
        <LayoutChoice {...props} />
        <NumberField
          label="Header row, 0 for none"
          optional
          value={headerRow}
          placeholder={`${read.headerRows.at(-1) ?? 0}`}
          onChange={(next) =>
            rearrange(slot, {
              headerRow: next === undefined ? next : Math.round(next),
              headerRows: undefined,
            })
          }
        />
        <Choice
          label="Decimal mark"
          value={reading.decimal ?? read.decimal}
          onChange={(decimal) => changeReading({ decimal })}
          choices={[
            [".", "Point: 1,234.5"],
            [",", "Comma: 1.234,5"],
          ]}
        />
        <Choice
          label="Dates"
          value={reading.dateOrder}
          onChange={(dateOrder) => changeReading({ dateOrder })}
          choices={[
            [undefined, "Detect"],
            ["day-first", "Day first"],
            ["month-first", "Month first"],
          ]}
        />
        {!paired && <ValuationChoices {...props} />}
        {paired && <RoleChoice {...props} as="sumInsured" label="Sum insured" none="None" />}
        {!paired && <RoleChoice {...props} as="count" label="Number of claims" none="None" />}
        {!paired && !read.triangle && read.columns.loss && read.columns.period && (
          <Choice
            label="Running totals"
            value={reading.runningTotals ?? "none"}
            onChange={(runningTotals) => changeReading({ runningTotals })}
            choices={[
              ["none", "None"],
              ["losses", "The losses"],
              ["both", "Losses and premium"],
            ]}
          />
        )}
        <NumberField
          label="Years start in month"
          optional
          value={reading.yearStartMonth}
          placeholder="1"
          onChange={(month) => changeReading({ yearStartMonth: month && Math.round(month) })}
        />
        {reading.latestPeriod !== undefined && (
          <Choice
            label="Latest period"
            value={reading.latestPeriod as string | undefined}
            onChange={(latestPeriod) => changeReading({ latestPeriod })}
            choices={[
              [reading.latestPeriod, reading.latestPeriod],
              [undefined, "The table's last"],
            ]}
          />
        )}
        {slot === "exposure" && (
          <RoleChoice {...props} as="squares" label="Sum of squared claims" none="None: all are listed" />
        )}
        {read.columns.squares && <RoleChoice {...props} as="loss" label="Sum of claims" />}
      </div>
      <Filters {...props} />
      <Check
        label="Count empty losses as 0"
        value={reading.emptyLoss === "zero"}
        onChange={(zero) => changeReading({ emptyLoss: zero ? "zero" : undefined })}
      />
      <Check
        label="Count a repeated premium once"
        value={reading.repeatedWeights === "once"}
        onChange={(once) => changeReading({ repeatedWeights: once ? "once" : undefined })}
      />
      {read.columns.ratio && (
        <Check
          label="The ratios are in per cent"
          value={reading.perCent ?? false}
          onChange={(perCent) => changeReading({ perCent })}
        />
      )}
      <Check
        label="Leave out rows that cannot be read"
        value={reading.skipInvalid ?? false}
        onChange={(skipInvalid) => changeReading({ skipInvalid })}
      />
      <div class="buttons">
        {tables.value.exposure ? (
          <Button label="Remove the exposure table" run={removeExposure} />
        ) : (
          <Button label="Add an exposure table" run={askForExposure} />
        )}
      </div>
    </>
  );
}
