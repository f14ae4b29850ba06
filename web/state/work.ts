import { batch, computed, signal } from "@preact/signals";
import { bonusMalusExample } from "../bonus-malus/examples.ts";
import { learnExample } from "../learn/examples.ts";
import { loadingsExample } from "../loadings/examples.ts";
import { examples, freshSettings } from "../premiums/examples.ts";
import type { Tables } from "./dataset.ts";
import { announce, notice } from "./notice.ts";
import { Section } from "./section.ts";
import type { Settings } from "./settings.ts";

/** All that the user has entered, on every tab. */
export interface Work {
  tables: Tables;
  settings: Settings;
}

export const tables = signal<Tables>(examples.treaties.tables());
export const premiums = new Section(freshSettings);
export const bonusMalus = new Section(bonusMalusExample);
export const loadings = new Section(loadingsExample);
export const learn = new Section(learnExample);

export const settings = computed<Settings>(() => ({
  premiums: premiums.value,
  bonusMalus: bonusMalus.value,
  loadings: loadings.value,
  learn: learn.value,
}));

export const work = computed<Work>(() => ({ tables: tables.value, settings: settings.value }));
export const initialWork = work.peek();

export function replaceWork(next: Work): void {
  batch(() => {
    tables.value = next.tables;
    premiums.value = next.settings.premiums;
    bonusMalus.value = next.settings.bonusMalus;
    loadings.value = next.settings.loadings;
    learn.value = next.settings.learn;
  });
}

interface Step {
  before: Work;
  after: Work;
}

const mostSteps = 50;
const mostBytesKept = 400e6;
export const undoSteps = signal<Step[]>([]);

function withinMemory(steps: Step[]): Step[] {
  const contents = new Set(
    steps.flatMap(({ before }) => [before.tables.data.content, before.tables.exposure?.content]),
  );
  const size = [...contents].reduce((sum, content) => sum + (content?.size ?? 0), 0);
  return steps.length > mostSteps || (size > mostBytesKept && steps.length > 1)
    ? withinMemory(steps.slice(1))
    : steps;
}

/** Makes a change that can be undone, and says so where `text` is given. */
export function undoably(change: () => void, text?: string): void {
  const before = work.peek();
  batch(change);
  undoSteps.value = withinMemory([...undoSteps.peek(), { before, after: work.peek() }]);
  if (text) announce({ text, action: { label: "Undo", run: undo } });
}

/** Tabs that the step left alone keep what was done on them since. */
export function undo(): void {
  const step = undoSteps.peek().at(-1);
  if (!step) return;
  const now = work.peek();
  const restored = <Key extends keyof Settings>(key: Key): Settings[Key] =>
    (step.before.settings[key] === step.after.settings[key] ? now : step.before).settings[key];
  undoSteps.value = undoSteps.peek().slice(0, -1);
  notice.value = undefined;
  replaceWork({
    tables: step.before.tables,
    settings: {
      premiums: restored("premiums"),
      bonusMalus: restored("bonusMalus"),
      loadings: restored("loadings"),
      learn: restored("learn"),
    },
  });
}
