import { expose } from "comlink";
import { load } from "../../wasm/api/index.ts";
import { inTurn, Service } from "./service.ts";

let lastReport = 0;

function onProgress(done: number): void {
  if (performance.now() - lastReport < 100) return;
  lastReport = performance.now();
  postMessage({ progress: done });
}

const service = load({ onProgress }).then((credence) => new Service(credence));

const api = {
  starts: (): Promise<boolean> =>
    service.then(
      () => true,
      () => false,
    ),
  ask: inTurn(service),
};

export type WorkerApi = typeof api;
expose(api);
