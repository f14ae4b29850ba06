import { useEffect } from "preact/hooks";
import type { Report } from "./workbook.ts";

const shown = new Set<Report>();

/** Lists a fit for export for as long as it is on the page. */
export function useReport(report: Report | undefined): void {
  useEffect(() => {
    if (!report) return;
    shown.add(report);
    return () => void shown.delete(report);
  }, [report]);
}

export const shownReports = (): Report[] =>
  [...shown].map(({ name, options, tables }) => ({ name, options, tables }));
