import { signal } from "@preact/signals";

export interface Route {
  tab: string;
  /** The question or lesson within the tab. */
  view?: string;
}

function parse(hash: string): Route {
  const [tab = "", view] = hash.replace(/^#/, "").split("/");
  return { tab, view };
}

/** Follows the address, so that back and forward move between tabs. */
export const route = signal(parse(location.hash));

export function followAddress(): void {
  route.value = parse(location.hash);
}

export function goTo(path: string): void {
  location.hash = path;
  followAddress();
}
