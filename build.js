/** Bundles as `rolldown -c` does, without its list of every file. Warnings and errors are still shown. */
import { build } from "rolldown";
import builds from "./rolldown.config.js";

// In order, because the first one empties dist.
for (const options of builds) await build(options);
