import type { JSX } from "preact";
import { undoably } from "../../../../state/undo.ts";
import { Check } from "../../../../ui/fields.tsx";
import { assign, type ReadProps, valueRoleOf } from "../RoleFields.tsx";
import { rearrange } from "../reading.ts";
import { isValueRole, type Role, summedAs } from "../shown-reading.ts";
import type { Pointed } from "./pointed-fields.ts";

const labels: [Role, string][] = [
  ["loss", "Losses"],
  ["ratio", "Loss ratios"],
  ["claim", "Single claims"],
  ["weight", "Premium or exposure"],
  ["count", "Number of claims"],
  ["risk", "Names"],
  ["period", "Periods"],
  ["valuation", "Valuations"],
];

const addsUp = (role: Role): boolean => role === "loss" || role === "claim" || role === "weight";

function isOffered(role: Role, { slot, paired }: ReadProps): boolean {
  if (role === "risk" || role === "period" || role === "valuation") return true;
  if (!paired) return role !== "claim";
  return role === (slot === "data" ? "claim" : "weight");
}

/** Gives the selected columns or rows a role alone, or adds them to a sum. */
export function RoleTools({
  pointed,
  onDone,
  ...props
}: ReadProps & { pointed: Pointed | undefined; onDone(): void }): JSX.Element {
  const { slot, read } = props;
  const { names = [], arrangement } = pointed ?? {};
  const holdersOf = (role: Role): string[] => {
    const name = read.columns[role];
    return name === null ? [] : (summedAs(read, role) ?? [name]);
  };
  const holds = (role: Role): boolean =>
    names.length > 0 && names.every((name) => holdersOf(role).includes(name));
  const give = (role: Role, to: string[]): void => {
    undoably(() => {
      if (arrangement) rearrange(slot, arrangement);
      assign(
        { ...props, read: { ...read, layout: arrangement?.layout ?? read.layout } },
        role,
        to.length > 1 ? to : (to[0] ?? null),
        arrangement !== undefined,
      );
    });
    onDone();
  };
  const tick = (role: Role, label: string): JSX.Element => {
    const others = holdersOf(role).filter((name) => !names.includes(name));
    return (
      <Check
        label={label}
        value={holds(role)}
        disabled={
          names.length === 0 ||
          arrangement !== undefined ||
          (isValueRole(role) && holds(role) && others.length === 0)
        }
        onChange={(added) => give(role, added ? [...others, ...names] : others)}
      />
    );
  };
  const amounts = valueRoleOf(props) !== "ratio" && slot === "data";
  return (
    <>
      <div class="segments">
        {labels
          .filter(([role]) => isOffered(role, props))
          .map(([role, label]) => {
            const pressed = holds(role) && holdersOf(role).length === names.length;
            return (
              <button
                key={role}
                type="button"
                aria-pressed={pressed}
                disabled={names.length === 0 || (names.length > 1 && !addsUp(role))}
                onClick={() => give(role, pressed && !isValueRole(role) ? [] : names)}
              >
                {label}
              </button>
            );
          })}
      </div>
      <div class="checks">
        {amounts && tick(valueRoleOf(props), "Add to the losses")}
        {amounts && tick("deduction", "Deduct from the losses")}
        {isOffered("weight", props) && tick("weight", "Add to the premium or exposure")}
        {isOffered("weight", props) &&
          read.columns.weight &&
          tick("weightDeduction", "Deduct from the premium")}
      </div>
    </>
  );
}
