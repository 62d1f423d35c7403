import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

const inSource = (path) => fileURLToPath(new URL(`../src/${path}`, import.meta.url));

/** The page uses the package's entry points and nothing behind them. */
export const alias = { "kprintf/dialects": inSource("dialects/index.ts"), kprintf: inSource("index.ts") };

/** Only the built page has it, because the development server needs a socket and inline styles. */
const contentSecurityPolicy = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: () => [
    {
      tag: "meta",
      attrs: {
        "http-equiv": "Content-Security-Policy",
        content: "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:",
      },
    },
  ],
};

export default defineConfig({
  root: fileURLToPath(new URL(".", import.meta.url)),
  base: "./",
  resolve: { alias },
  plugins: [contentSecurityPolicy],
  build: { modulePreload: false },
});
