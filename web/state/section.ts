import { signal } from "@preact/signals";

export interface Binding<Value> {
  value: Value;
  onChange(value: Value): void;
}

/** One tab's settings: plain values that a link or a file can hold. */
export class Section<Settings extends object> {
  readonly initial: Settings;
  readonly #signal;

  constructor(initial: Settings) {
    this.initial = initial;
    this.#signal = signal(initial);
  }

  get value(): Settings {
    return this.#signal.value;
  }

  set value(settings: Settings) {
    this.#signal.value = settings;
  }

  set(changes: Partial<Settings>): void {
    this.#signal.value = { ...this.#signal.peek(), ...changes };
  }

  bind<Key extends keyof Settings>(key: Key): Binding<Settings[Key]> {
    return {
      value: this.value[key],
      onChange: (value) => this.set({ [key]: value } as unknown as Partial<Settings>),
    };
  }
}

/** A binding of one field of a bound object. */
export function field<Whole, Key extends keyof Whole>(whole: Binding<Whole>, key: Key): Binding<Whole[Key]> {
  return { value: whole.value[key], onChange: (value) => whole.onChange({ ...whole.value, [key]: value }) };
}
