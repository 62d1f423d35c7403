import { gzipSync } from "node:zlib";
import { rolldown } from "rolldown";
import { expect, it } from "vitest";

const onlySprintf = {
  name: "only-sprintf",
  resolveId: (id) => (id === "user" ? id : null),
  load: (id) => (id === "user" ? 'export { sprintf } from "./dist/index.js";' : null),
};

it("adds less than 30 kB, minified and gzipped, to a bundle that imports only sprintf", async () => {
  const bundle = await rolldown({ input: "user", plugins: [onlySprintf] });
  const { output } = await bundle.generate({ minify: true });
  expect(output).toMatchObject([{ imports: [], exports: ["sprintf"] }]);
  expect(gzipSync(output[0].code).length).toBeLessThan(30_000);
});
