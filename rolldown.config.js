import { defineConfig } from "rolldown";
import manifest from "./package.json" with { type: "json" };

const external = [/^node:/, ...Object.keys(manifest.dependencies)];

// Node takes about as long to load a file as to run it, so the many small sources ship as a few bundles.
export default defineConfig([
  {
    input: { index: "src/index.ts", testing: "src/test_printf/index.ts", dialects: "src/dialects/index.ts" },
    external,
    output: { dir: "dist", cleanDir: true, chunkFileNames: "shared/[name]-[hash].js", minifyInternalExports: false },
  },
  {
    input: { cli: "src/cli/main.ts" },
    external,
    platform: "node",
    output: { dir: "dist", chunkFileNames: "cli/[name].js" },
  },
]);
