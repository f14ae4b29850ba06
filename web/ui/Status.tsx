import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { cancel, progress, working } from "../engine/client.ts";
import { notice } from "../state/notice.ts";
import { Icon } from "./Icon.tsx";
import { Button } from "./layout.tsx";

function Progress(): JSX.Element | null {
  const [slow, setSlow] = useState(false);
  const busy = working.value;
  useEffect(() => {
    // One job hands over to the next with a short pause, which is not the end of the work.
    const timer = setTimeout(() => setSlow(busy), busy ? 200 : 80);
    return () => clearTimeout(timer);
  }, [busy]);
  if (!slow) return null;
  return (
    <div class="toast">
      <p>Calculating…</p>
      {progress.value === undefined ? (
        <progress key="unknown" aria-label="Progress" />
      ) : (
        <progress aria-label="Progress" value={progress.value} />
      )}
      <Button label="Cancel" run={cancel} />
    </div>
  );
}

/** Progress and notices, at the foot of the window. */
export function Status(): JSX.Element {
  const current = notice.value;
  const dismiss = (): void => {
    notice.value = undefined;
  };
  useEffect(() => {
    const timer = current && !current.problem ? setTimeout(dismiss, 8000) : undefined;
    return () => clearTimeout(timer);
  }, [current]);
  return (
    <aside class="toasts" aria-label="Notices" aria-live="polite">
      {current && (
        <div class="toast" role={current.problem ? "alert" : undefined}>
          <Icon name={current.problem ? "problem" : "holds"} />
          <p>{current.text}</p>
          {current.action && <Button {...current.action} />}
          {current.problem && <Button label="Dismiss" run={dismiss} />}
        </div>
      )}
      <Progress />
    </aside>
  );
}
