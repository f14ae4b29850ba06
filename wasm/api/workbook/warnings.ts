import { Refusal, type RefusalDetails, type Warning } from "../refusal.ts";
import { listed } from "../words/listed.ts";
import type { Findings } from "./findings.ts";
import { notCalculated } from "./formulas.ts";
import { columnLetter, type Place, placeName, rangeName } from "./reference.ts";

/** Which of a call's tables the workbook is. Each has its own options. */
type Slot = "table" | "exposure";

const calculateAdvice = "Open the workbook in a spreadsheet, recalculate it and save it again.";
const uncalculatedCode = "uncalculated-formulas";

const inQuotes = (name: string): string => `“${name}”`;

function sheetWarnings({ sheet, rivalSheets, damagedSheets }: Findings, slot: Slot): Warning[] {
  const warnings: Warning[] = [];
  if (rivalSheets.length > 0) {
    const option = slot === "table" ? "sheet" : "exposureSheet";
    warnings.push({
      code: "other-sheets",
      message: `The sheet “${sheet}” was read. There are figures in ${rivalSheets.map(inQuotes).join(", ")} too. Choose the sheet if that is wrong.`,
      choices: rivalSheets.map((name) => ({ label: `Read “${name}”`, options: { [option]: name } })),
    });
  }
  if (damagedSheets.length > 0) {
    const message = `The sheet “${sheet}” was read; ${listed(damagedSheets, inQuotes)} could not be. If your table is there, save the workbook again or paste the cells.`;
    warnings.push({ code: "damaged-sheets", message });
  }
  return warnings;
}

function hiddenRowWarning(hidden: number[], where: string, slot: Slot, skipped: Set<number>): Warning {
  const skipRows = [...skipped, ...hidden].sort((a, b) => a - b);
  const options = slot === "table" ? { skipRows } : { exposureTable: { skipRows } };
  return {
    code: "hidden-rows",
    message: `Hidden rows of ${where} were read too (${hidden.length > 1 ? "rows" : "row"} ${listed(hidden, String)}). Leave them out if they should not count.`,
    choices: [{ label: "Leave out the hidden rows", options }],
  };
}

function hiddenColumnWarning(hidden: string[], where: string, slot: Slot, leftOut: string[]): Warning {
  const leaveOut = [...leftOut, ...hidden];
  return {
    code: "hidden-columns",
    message: `Hidden columns of ${where} were read like the others (${hidden.length > 1 ? "columns" : "column"} ${listed(hidden, String)}). Leave them out if they should not count.`,
    choices: [
      {
        label: "Leave out the hidden columns",
        options: slot === "table" ? { leaveOut } : { exposureTable: { leaveOut } },
      },
    ],
  };
}

/** Nothing is said of rows or columns that the call leaves out. */
export function workbookWarnings(
  findings: Findings | undefined,
  slot: Slot,
  { skipRows = [], leaveOut = [] }: { skipRows?: number[]; leaveOut?: string[] } = {},
): Warning[] {
  if (!findings) return [];
  const where = `the ${slot === "table" ? "" : "exposure "}sheet “${findings.sheet}”`;
  const skipped = new Set(skipRows);
  const counts = ({ row }: Place): boolean => !skipped.has(row + 1);
  const warnings = sheetWarnings(findings, slot);

  const uncalculated = findings.uncalculated.filter(counts);
  if (uncalculated.length > 0) {
    const message = `Formulas in ${where} were never calculated (${listed(uncalculated, placeName)}). ${calculateAdvice}`;
    warnings.push({ code: uncalculatedCode, message });
  }
  const doubtful = findings.doubtful.filter(counts);
  if (doubtful.length > 0) {
    const message = `Formulas in ${where} may not have been calculated (${listed(doubtful, placeName)}); their stored results were read. ${calculateAdvice}`;
    warnings.push({ code: "doubtful-formulas", message });
  }
  const hidden = findings.hiddenRows.map((row) => row + 1).filter((row) => !skipped.has(row));
  if (hidden.length > 0) warnings.push(hiddenRowWarning(hidden, where, slot, skipped));
  const columns = findings.hiddenColumns.map(columnLetter).filter((letter) => !leaveOut.includes(letter));
  if (columns.length > 0) warnings.push(hiddenColumnWarning(columns, where, slot, leaveOut));
  const merged = findings.mergedAmounts.filter(({ first, last }) => counts(first) || counts(last));
  if (merged.length > 0) {
    const message = `Numbers in merged cells of ${where} were read once, in the first cell (${listed(merged, rangeName)}). Unmerge them, and give each cell its own figure.`;
    warnings.push({ code: "merged-amounts", message });
  }
  return warnings;
}

/** A refusal carries no warnings, so it takes on those that may be its cause. */
export function explained(refusal: RefusalDetails, warnings: Warning[]): RefusalDetails {
  if (refusal.value === notCalculated && refusal.row !== null) {
    const message = `Row ${refusal.row}, column ${refusal.column}: the formula was never calculated. ${calculateAdvice}`;
    return { ...refusal, message };
  }
  if (refusal.code.endsWith("-option")) return refusal;
  const causes = warnings.filter(({ code }) => code === uncalculatedCode || code === "merged-amounts");
  return { ...refusal, message: [refusal, ...causes].map(({ message }) => message).join(" ") };
}

export function withExplanation<Result>(warnings: Warning[], work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) error.message = explained(error, warnings).message;
    throw error;
  }
}
