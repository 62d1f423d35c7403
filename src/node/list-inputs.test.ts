import { readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { folder, save } from "../cli/harness.test-helper.js";
import { listInputs } from "./list-inputs.js";

// Root may read any folder, so the refusal has to be played.
vi.mock("node:fs", { spy: true });

const at = (path) => join(folder, path);
const list = (...operands) => listInputs(operands.map(at), () => false, true);
for (const path of ["a/a.c", "a/sub/b.h", "a/.git/c.c", "a/notes.txt", "b/b.c", "c/c.c", "none/notes.txt"])
  save(path, "");

it("takes each file once", () =>
  expect(list("a", "a/a.c", "a/sub")).toMatchObject({ paths: [at("a/a.c"), at("a/sub/b.h")], leftOut: [] }));

it("names a missing path and a folder with no C, and goes on", () =>
  expect(list("gone", "none", "b")).toMatchObject({
    paths: [at("b/b.c")],
    leftOut: [
      { message: expect.stringMatching(/gone: there is no such/) },
      { message: expect.stringMatching(/no .c/) },
    ],
  }));

it("names a folder that it may not read, and goes on", () => {
  vi.mocked(readdirSync).mockImplementationOnce(() => {
    throw Object.assign(new Error(), { code: "EACCES" });
  });
  expect(list("a", "b")).toMatchObject({
    paths: [at("b/b.c")],
    leftOut: [{ message: `cannot read ${at("a")}: permission is denied` }],
  });
});

it("names the links that hide source", () => {
  const links = { "file.c": "../b/b.c", folder: "../b", "inside.c": "c.c", loop: ".", notes: "../a/notes.txt" };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, at(`c/${name}`));
  expect(list("c").leftOut).toMatchObject([{ name: at("c/file.c") }, { name: at("c/folder") }]);
});
