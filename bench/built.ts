/** The built package, which is what users run, with the types of its source. */
import type * as Kprintf from "../src/index.js";

export const { bitmap, IORESOURCE_MEM, parseSymbols, snprintf, sprintf, uuid_gen, vsprintf }: typeof Kprintf =
  await import(new URL("../dist/index.js", import.meta.url).href);
