import type { JSX } from "preact";
import type { TableDescription } from "#library";
import { Check, Choice } from "../../../ui/fields.tsx";
import type { Slot } from "./panel-state.ts";
import { changeArrangement, changeReading, columnsOf } from "./reading.ts";
import { isValueRole, type Role, summedAs, valueRoles } from "./shown-reading.ts";

export interface ReadProps {
  slot: Slot;
  read: TableDescription;
  /** A list of claims and its exposure table are both there. */
  paired: boolean;
}

type ValueRole = (typeof valueRoles)[number];

export const valueRoleOf = ({ read, paired }: ReadProps): ValueRole =>
  valueRoles.find((role) => read.columns[role] !== null) ?? (paired ? "claim" : "loss");

/** A column gives up the role that it was given before. The other roles are found anew, and may be asked about. */
export function assign(
  { slot, read }: ReadProps,
  role: Role,
  names: string | string[] | null,
  inLayout = read.layout !== "long",
): void {
  const taken = [names ?? []].flat();
  const kept = Object.entries(columnsOf(slot)).flatMap(([each, given]) => {
    if (isValueRole(each) && isValueRole(role)) return [];
    const held = given === null ? [] : (summedAs(read, each) ?? [given ?? []].flat());
    const rest = held.filter((name) => !taken.includes(name));
    if (rest.length === held.length) return [[each, given]];
    return rest.length > 0 ? [[each, rest]] : [];
  });
  // A crosstab's columns exist only in its layout.
  changeArrangement(slot, inLayout ? { layout: read.layout, ...(read.swap && { swap: true }) } : {}, {
    ...Object.fromEntries(kept),
    [role]: names,
  });
}

export function RoleChoice({
  as: role,
  label,
  none,
  ...props
}: ReadProps & { as: Role; label: string; none?: string }): JSX.Element {
  const value = props.read.columns[role];
  const fields = props.read.fields.map(({ name }) => name);
  const sum = value !== null && !fields.includes(value) ? [value] : [];
  const names = [...sum, ...fields].map((name) => [name, name] as const);
  const empty = none || value === null ? [[null, none ?? "Choose"] as const] : [];
  return (
    <Choice
      label={label}
      value={value}
      onChange={(name) => assign(props, role, name)}
      choices={[...empty, ...names]}
    />
  );
}

function ValueKind(props: ReadProps): JSX.Element {
  const { lossColumns } = props.read;
  return (
    <Choice
      label="The losses are"
      value={valueRoleOf(props)}
      onChange={(role) =>
        assign(
          props,
          role,
          role === "ratio" || lossColumns.length < 2 ? (lossColumns[0] ?? null) : lossColumns,
        )
      }
      choices={[
        ["loss", "Amounts"],
        ["ratio", "Ratios"],
        ["claim", "Single claims"],
      ]}
    />
  );
}

/** Amounts may stand in several columns, such as paid and outstanding. */
export function LossColumns(props: ReadProps): JSX.Element {
  const { fields, lossColumns, columns } = props.read;
  const role = valueRoleOf(props);
  const keys = [columns.risk, columns.period, columns.valuation];
  const names = fields
    .filter(({ name, numeric }) => lossColumns.includes(name) || (numeric && !keys.includes(name)))
    .map(({ name }) => name);
  const toggle = (name: string, added: boolean): void =>
    assign(
      props,
      role,
      names.filter((each) => (each === name ? added : lossColumns.includes(each))),
    );
  return (
    <>
      {role === "ratio" ? (
        <RoleChoice {...props} as="ratio" label="Column of ratios" />
      ) : (
        <fieldset class="checks">
          <legend>Columns to add up</legend>
          {names.map((name) => (
            <Check
              key={name}
              label={name}
              value={lossColumns.includes(name)}
              disabled={lossColumns.length === 1 && lossColumns[0] === name}
              onChange={(added) => toggle(name, added)}
            />
          ))}
        </fieldset>
      )}
      {!props.paired && <ValueKind {...props} />}
    </>
  );
}

export const RiskChoice = (props: ReadProps): JSX.Element => (
  <RoleChoice {...props} as="risk" label="Client" none="None: one client" />
);

export const PeriodChoice = (props: ReadProps): JSX.Element => (
  <RoleChoice {...props} as="period" label="Period" none="None" />
);

export const WeightChoice = (props: ReadProps): JSX.Element => (
  <RoleChoice
    {...props}
    as="weight"
    label="Measured against"
    none={props.paired ? undefined : "None: all alike"}
  />
);

export const CountChoice = (props: ReadProps): JSX.Element => (
  <RoleChoice {...props} as="count" label="Number of claims" none="None" />
);

export function ValuationChoices(props: ReadProps): JSX.Element {
  return (
    <>
      <RoleChoice {...props} as="valuation" label="Valuation or age" none="None: no triangle" />
      {props.read.triangle && (
        <Choice
          label="The triangle holds"
          value={props.read.triangle}
          onChange={(triangle) => changeReading({ triangle })}
          choices={[
            ["cumulative", "Totals to date"],
            ["incremental", "Increments"],
          ]}
        />
      )}
    </>
  );
}

export function RoleFields(props: ReadProps): JSX.Element {
  const { slot, paired } = props;
  const role = valueRoleOf(props);
  return (
    <div class="field-row pairs">
      <RiskChoice {...props} />
      <PeriodChoice {...props} />
      {slot === "data" && <RoleChoice {...props} as={role} label={role === "claim" ? "Claim" : "Loss"} />}
      {(!paired || slot === "exposure") && <WeightChoice {...props} />}
      {!paired && <ValueKind {...props} />}
    </div>
  );
}
