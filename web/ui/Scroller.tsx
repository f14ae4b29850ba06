import type { ComponentChildren, JSX } from "preact";
import type { RowWindow } from "./use-row-window.ts";

/** Lets a table scroll by itself, so that the page need not. */
export function Scroller({
  label,
  view,
  children,
}: {
  label: string;
  view?: RowWindow;
  children: ComponentChildren;
}): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it must take the focus to be scrolled by keyboard
    <section class="scroller" ref={view?.scroller} onScroll={view?.onScroll} tabIndex={0} aria-label={label}>
      {children}
    </section>
  );
}
