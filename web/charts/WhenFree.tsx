import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";

const manyRisks = 20_000;

/** A chart of very many risks is drawn in a task of its own, so that the page keeps answering. */
export function WhenFree({ risks, children }: { risks: number; children: JSX.Element }): JSX.Element | null {
  const [drawn, setDrawn] = useState<JSX.Element | null>(null);
  const waits = risks > manyRisks;
  useEffect(() => {
    const timer = waits ? setTimeout(() => setDrawn(children)) : undefined;
    return () => clearTimeout(timer);
  }, [waits, children]);
  return waits ? drawn : children;
}
