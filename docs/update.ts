/** `npm run docs`: rewrites the manual's tables from the code. */
import { readFileSync, writeFileSync } from "node:fs";
import { PAGES, withFreshTables } from "./tables.js";

for (const path of PAGES) writeFileSync(path, withFreshTables(readFileSync(path, "utf8")));
