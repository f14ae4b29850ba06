import { signal } from "@preact/signals";

export interface Action {
  label: string;
  run(): void;
}

/** A short message at the foot of the page. A problem stays until it is dismissed. */
export interface Notice {
  text: string;
  problem?: boolean;
  action?: Action;
}

export const notice = signal<Notice | undefined>(undefined);

export function announce(next: Notice): void {
  notice.value = next;
}

export function announceProblem(error: unknown, suffix = ""): void {
  announce({ text: `${error instanceof Error ? error.message : error}${suffix}`, problem: true });
}
