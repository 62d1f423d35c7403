import { chmodSync, readFileSync } from "node:fs";
import { defineConfig } from "rolldown";
import manifest from "./package.json" with { type: "json" };

/** commander needs child_process only to run subcommands that are other programs, and loading it costs several ms. */
const withoutChildProcess = {
  name: "without-child-process",
  resolveId: (id) => (id === "node:child_process" ? "\0unused" : null),
  load: (id) => (id === "\0unused" ? "module.exports = {};" : null),
};

/** The engine compiles one-byte source sooner. */
const quickToCompile = {
  name: "quick-to-compile",
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle).filter(({ type }) => type === "chunk")) {
      chunk.code = chunk.code.replace(
        /[\x80-\uffff]/g,
        (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
      );
    }
  },
};

const licences = {
  name: "licences",
  generateBundle() {
    const texts = ["commander/LICENSE", "ipaddr.js/LICENSE", "leven/license", "postal-mime/LICENSE.txt"].map(
      (path) => `${path}\n\n${readFileSync(`node_modules/${path}`, "utf8")}`,
    );
    this.emitFile({ type: "asset", fileName: "cli/THIRD-PARTY-LICENSES.txt", source: texts.join("\n\n") });
  },
};

/** npm sets the mode only when it first links the command, so `npx` would fail after every later build. */
const executable = { name: "executable", writeBundle: () => chmodSync(manifest.bin.kprintf, 0o755) };

const USED_BY_EVERY_COMMAND =
  /node_modules.(?!postal|leven)|package\.json|src.(?:core|structs|pointer-ext|input|kernel).|analysis.(?:meaning|modifiers|samples|words)\.ts|node.input\.ts|cli.(?:advice|call|command|failure|kernel-flags|output|replies|show|terminal|words)\.ts/;

export default defineConfig([
  {
    input: { index: "src/index.ts", testing: "src/test_printf/index.ts", dialects: "src/dialects/index.ts" },
    external: Object.keys(manifest.dependencies),
    output: { dir: "dist", cleanDir: true, chunkFileNames: "shared/[name].js", minifyInternalExports: false },
  },
  // The command's start-up is nearly all loading. Node loads CommonJS sooner than ESM, and few small files soonest.
  {
    input: { cli: "src/cli/main.ts", "cli/helper-thread": "src/node/helper-thread.ts" },
    platform: "node",
    plugins: [withoutChildProcess, quickToCompile, licences, executable],
    output: {
      dir: "dist",
      format: "cjs",
      minify: true,
      entryFileNames: "[name].cjs",
      chunkFileNames: "cli/[name].cjs",
      codeSplitting: { groups: [{ name: "shared", test: USED_BY_EVERY_COMMAND }] },
    },
  },
]);
