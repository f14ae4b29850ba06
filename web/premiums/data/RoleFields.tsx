import type { JSX } from "preact";
import type { Columns, TableDescription } from "../../../wasm/api/index.ts";
import { Choice } from "../../ui/fields.tsx";
import type { Slot } from "./panel-state.ts";
import { changeArrangement, columnsOf } from "./reading.ts";

type Role = Exclude<keyof Columns, "levels" | "group">;

export interface ReadProps {
  slot: Slot;
  read: TableDescription;
  /** A list of claims and its exposure table are both there. */
  paired: boolean;
}

const valueRoles = ["loss", "ratio", "claim"] as const;

/** Fixes the roles as they are shown, so that one change moves no other; a column gives up its old role. */
function assign({ slot, read }: ReadProps, role: Role, name: string | null): void {
  const columns: Columns = { ...columnsOf(slot) };
  for (const each of ["risk", "period", "weight", ...valueRoles] as const) {
    const current = columns[each] === undefined ? (read.columns[each] ?? undefined) : columns[each];
    const replaced = valueRoles.some((value) => value === role) && valueRoles.some((value) => value === each);
    columns[each] = replaced || (name !== null && current === name) ? undefined : current;
  }
  changeArrangement(slot, {}, { ...columns, [role]: name });
}

export function RoleChoice({
  as: role,
  label,
  none,
  ...props
}: ReadProps & { as: Role; label: string; none?: string }): JSX.Element {
  const value = props.read.columns[role];
  const names = props.read.fields.map(({ name }) => [name, name] as const);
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

export function RoleFields(props: ReadProps): JSX.Element {
  const { slot, read, paired } = props;
  const kind = valueRoles.find((role) => read.columns[role] !== null) ?? (paired ? "claim" : "loss");
  return (
    <div class="field-row pairs">
      <RoleChoice {...props} as="risk" label="Risk" />
      <RoleChoice {...props} as="period" label="Period" none="None" />
      {slot === "data" && <RoleChoice {...props} as={kind} label={kind === "claim" ? "Claim" : "Loss"} />}
      {(!paired || slot === "exposure") && (
        <RoleChoice {...props} as="weight" label="Weight" none={paired ? undefined : "None: all alike"} />
      )}
      {!paired && (
        <Choice
          label="The losses are"
          value={kind}
          onChange={(role) => assign(props, role, read.columns[kind])}
          choices={[
            ["loss", "Amounts"],
            ["ratio", "Ratios"],
            ["claim", "Single claims"],
          ]}
        />
      )}
    </div>
  );
}
