import { defineConfig } from "vitest/config";

import { alias } from "./playground/vite.config.js";

export default defineConfig({
  resolve: { alias },
  test: {
    testTimeout: 120_000,
    maxWorkers: "100%",
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["{src,conformance,docs,playground}/**/*.test.ts"],
          exclude: ["**/*.browser.test.ts"],
        },
      },
      { extends: true, test: { name: "browser", include: ["playground/**/*.browser.test.ts"], hookTimeout: 120_000 } },
    ],
  },
});
