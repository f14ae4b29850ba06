import type { JSX } from "preact";

const circle = "M12 3a9 9 0 1 0 0 18a9 9 0 1 0 0-18";

const paths = {
  holds: `${circle}M8 12.5l3 3l5-6.5`,
  open: circle,
  warning: "M12 4l9.5 16h-19zM12 10v4.5M12 17.2v.1",
  problem: `${circle}M9 9l6 6M15 9l-6 6`,
  hint: `${circle}M12 11v5.5M12 7.7v.1`,
  lock: "M6 11h12v9h-12zM8.5 11v-3a3.5 3.5 0 0 1 7 0v3",
};

export type IconName = keyof typeof paths;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={paths[name]} />
    </svg>
  );
}
