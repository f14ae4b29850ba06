import { expose } from "comlink";
import { load } from "../../wasm/api/index.ts";
import { inTurn, type ReadBlob, Service } from "./service.ts";

let lastReport = 0;

function onProgress(done: number): void {
  if (performance.now() - lastReport < 100) return;
  lastReport = performance.now();
  postMessage({ progress: done });
}

// In WebKit, the worker of a page that was opened from disk can read no blob.
let readOnPage: ReadBlob;
const read: ReadBlob = (content) => content.arrayBuffer().catch(() => readOnPage(content));

const service = load({ onProgress }).then((credence) => new Service(credence, read));

const api = {
  setReader(reader: ReadBlob): void {
    readOnPage = reader;
  },
  starts: (): Promise<boolean> =>
    service.then(
      () => true,
      () => false,
    ),
  ask: inTurn(service),
};

export type WorkerApi = typeof api;
expose(api);
