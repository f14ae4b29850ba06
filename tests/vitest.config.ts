import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

// The tests run against what the build wrote to dist/.
export default defineConfig({
  root: fileURLToPath(new URL("..", import.meta.url)),
  test: {
    include: ["tests/{wasm,web}/*.test.js"],
    server: { deps: { external: [/\/dist\/lib\//] } },
    testTimeout: 120_000,
    hookTimeout: 60_000,
    maxWorkers: 2,
    expect: { poll: { timeout: 15_000 } },
  },
});
