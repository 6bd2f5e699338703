import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/seed.ts"],
    // Freed scratch memory is overwritten, and messages are English on any machine.
    env: { MESHPOP_POISON_SCRATCH: "1", LC_ALL: "C" },
    // A limit against hangs, not a measure of speed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
