/** Where Node can require ESM, a program that mixes `import` and `require` gets one copy of the package. */
import assert from "node:assert";
import { createRequire } from "node:module";
import { PrintfError } from "kprintf";

if (process.features.require_module) assert.equal(createRequire(import.meta.url)("kprintf").PrintfError, PrintfError);
