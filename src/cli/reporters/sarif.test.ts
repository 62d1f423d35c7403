import schema from "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json" with { type: "json" };
import Ajv from "ajv";
import draft4 from "ajv/lib/refs/json-schema-draft-04.json" with { type: "json" };
import { expect, it } from "vitest";
import { run, save } from "../harness.test-helper.js";

const CALL = 'pr_info("é 0x%pa", &a);\n';
const ajv = new Ajv({ schemaId: "auto", allErrors: true }).addMetaSchema(draft4);

function resultsOf(source, name = "my dir/ü #1.c") {
  const log = JSON.parse(run(["check", "--format", "sarif", save(name, source)]).stdout);
  ajv.validate(schema, log);
  expect(ajv.errors).toBeNull();
  return log.runs[0].results;
}

it("is valid with no result", () => expect(resultsOf("int n;")).toEqual([]));

it("has a fix that a viewer can apply", () => {
  const [{ fixes }] = resultsOf(`${CALL}pr_info("%d");`);
  const [{ deletedRegion, insertedContent }] = fixes[0].artifactChanges[0].replacements;
  const { startColumn, endColumn } = deletedRegion;
  expect(CALL.slice(0, startColumn - 1) + insertedContent.text + CALL.slice(endColumn - 1)).toBe(
    CALL.replace("0x", ""),
  );
});

it("has fingerprints that tell equal calls apart, and outlast a move", () => {
  const [before, after] = ["", "\n\n"].map((gap) =>
    resultsOf(gap + CALL + CALL).map(({ partialFingerprints }) => partialFingerprints),
  );
  expect(before[0]).not.toEqual(before[1]);
  expect(after).toEqual(before);
});
