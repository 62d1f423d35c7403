/** A bundler drops unused exports, but not the unused properties of an object. These are the ones that weigh on the page. */
import { parseAst } from "vite";

const UNUSED = [
  // The page links to each rule's section of the manual, which is made from these.
  { file: /check\/rules\/[\w-]+\.ts$/, names: ["effect", "cure", "wrong", "right", "given"] },
  {
    file: /api\/create-kernel\.ts$/,
    names: ["sscanf", "match", "vbin_printf", "hex_dump_to_buffer", "print_hex_dump", "parseCall"],
  },
];

/** Those of the outermost object literals, in the order of the source. */
function propertiesIn(node) {
  if (node?.type === "ObjectExpression") return node.properties;
  return typeof node === "object" && node !== null ? Object.values(node).flatMap(propertiesIn) : [];
}

export const withoutUnused = {
  name: "without-unused",
  enforce: "pre",
  transform: {
    filter: { id: UNUSED.map(({ file }) => file) },
    handler(code, id) {
      const { names } = UNUSED.find(({ file }) => file.test(id));
      const exported = parseAst(code, { lang: "ts" }).body.filter(({ type }) => type === "ExportNamedDeclaration");
      return propertiesIn(exported)
        .filter(({ key }) => names.includes(key?.name))
        .reduceRight((text, { start, end }) => text.slice(0, start) + text.slice(end).replace(/^,/, ""), code);
    },
  },
};
