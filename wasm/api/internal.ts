// What the page takes from the library beyond its types. It is no public entry, and it does not load the engine.

export { asIfSchema } from "./as-if.ts";
export { withChoice } from "./choice.ts";
export { longColumn, numbersFrom } from "./columns.ts";
export { toTsv } from "./delimited.ts";
export { developmentPatterns } from "./development.ts";
export { priorShape, severityShape } from "./distributions.ts";
export {
  classesFrom,
  historyFrom,
  listFrom,
  outcomesFrom,
  policiesFrom,
  scaleFrom,
  severityFrom,
} from "./figures.ts";
export { mostBytes, mostColumns, mostRows, tooLarge } from "./limits.ts";
export { groupsOfRisks } from "./methods/hierarchy-groups.ts";
export { countsShape, likelihood, principle } from "./models/option-shapes.ts";
export { unpackModule } from "./packed-module.ts";
export { dateOrder, layout, readingEntries, readingSchema, roles, triangle } from "./reading.ts";
export { Refusal } from "./refusal.ts";
export * from "./renewal/answer.ts";
export * from "./renewal/assumptions.ts";
export { conditionsOf } from "./renewal/conditions.ts";
export { countries } from "./renewal/languages/countries.ts";
export * from "./renewal/letter.ts";
export { bookMethods, oneOff, quote } from "./renewal/options.ts";
export * from "./renewal/statement.ts";
export * from "./renewal/tables.ts";
export * from "./renewal/voice.ts";
export { scale } from "./scale.ts";
export type * from "./words/document.ts";
export * from "./words/format.ts";
export { capitalised, labelOf } from "./words/labels.ts";
export { listed } from "./words/listed.ts";
export * from "./words/prices.ts";
export * from "./words/words.ts";
export { sheetText } from "./workbook/read-workbook.ts";
