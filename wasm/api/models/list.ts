import { buhlmannStraub } from "./buhlmann-straub.ts";

export type { BuhlmannStraubOptions, BuhlmannStraubResult } from "./buhlmann-straub.ts";

export const models = {
  buhlmannStraub,
};
