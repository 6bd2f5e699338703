import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/seed.ts"],
    // A limit against hangs, not a measure of speed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
