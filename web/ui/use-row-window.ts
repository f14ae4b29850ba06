import type { RefObject } from "preact";
import { useRef, useState } from "preact/hooks";

export interface RowWindow {
  scroller: RefObject<HTMLElement | null>;
  onScroll(): void;
  scrollTo(row: number): void;
  first: number;
  end: number;
  /** The heights of the empty space above and below the rows that are rendered. */
  above: number;
  below: number;
}

// Browsers cut elements off at some millions of pixels, so a longer table scrolls by proportion.
const tallest = 5_000_000;

/** Renders only the rows near the visible ones, all being `height` pixels high. */
export function useRowWindow(count: number, height: number, rendered: number): RowWindow {
  const scroller = useRef<HTMLElement>(null);
  const [scrolled, setScrolled] = useState(0);
  const hidden = Math.max(count - rendered, 0);
  const room = Math.min(hidden * height, tallest);
  const pitch = hidden > 0 ? room / hidden : height;
  const lead = 4 * height;
  const first = Math.min(Math.max(Math.floor((scrolled - lead) / pitch + 1e-6), 0), hidden);
  return {
    scroller,
    onScroll: () => setScrolled(scroller.current?.scrollTop ?? 0),
    scrollTo: (row) =>
      scroller.current?.scrollTo({
        top:
          Math.min(Math.max(row - 6, 0), hidden) * pitch +
          (row > 6 ? lead : 0) +
          Math.max(row - 6 - hidden, 0) * height,
      }),
    first,
    end: Math.min(first + rendered, count),
    above: first * pitch,
    below: room - first * pitch,
  };
}
