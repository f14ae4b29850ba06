import * as v from "valibot";
import { integer, numbers } from "./options.ts";

/** A practical bonus-malus scale. Classes count from 1. */
export const scale = v.strictObject({
  /** In per cent of the base premium. */
  levels: numbers,
  start: integer,
  /** Classes down after a year without claims, and up for each claim. */
  down: v.optional(integer),
  up: v.optional(integer),
  /** Instead: for each class, the next after 0, 1, … or more claims. */
  transitions: v.optional(v.array(v.array(integer))),
});

export type Scale = v.InferInput<typeof scale>;
