import { expect, it } from "vitest";
import { lessonNamed, stateOf } from "./lessons.js";
import { DamagedLink, fromFragment, toFragment } from "./link.js";
import { DEFAULT_STATE } from "./state.js";

it("keeps any text through a round trip", () => {
  const state = { ...DEFAULT_STATE, format: "é🐧\ud800 #&=%s", args: ["\0", ""], patches: [], symbols: "1000 T a\n" };
  expect(fromFragment(toFragment(state))).toEqual(state);
});

it("opens a link of version 1, built as the manual describes it", () => {
  const stored = {
    format: "%d",
    args: ["7"],
    size: 4,
    release: "6.1",
    arch: "arm",
    kptrRestrict: 1,
    pointers: "raw",
    context: "irq",
    patches: ["pT"],
    symbols: "",
  };
  expect(fromFragment(`#v1.${Buffer.from(JSON.stringify(stored)).toString("base64url")}`)).toEqual({
    ...stored,
    bpf: false,
    source: "",
    variables: "",
    lesson: "",
  });
});

it("notices a link that is cut anywhere", () => {
  const fragment = toFragment(DEFAULT_STATE);
  for (let length = 1; length < fragment.length; length++)
    expect(() => fromFragment(fragment.slice(0, length))).toThrow(DamagedLink);
});

it.each([
  [toFragment(DEFAULT_STATE).replace("v2", "v3"), "version 3"],
  [toFragment({ ...DEFAULT_STATE, size: -1 }), "size"],
  [toFragment({ ...DEFAULT_STATE, release: "2.4" }), "release"],
  [`#v2.${btoa("null")}`, "format"],
  ["#lesson/constructor", "lesson"],
  [toFragment({ ...DEFAULT_STATE, lesson: "none" }), "lesson"],
])("names what is wrong with link %#", (fragment, cause) => {
  expect(() => fromFragment(fragment)).toThrow(cause);
});

it("gives a lesson a short link until it is changed", () => {
  const state = stateOf(lessonNamed("ptrval"));
  expect([toFragment(state), fromFragment("#lesson/ptrval")]).toEqual(["#lesson/ptrval", state]);
  expect(fromFragment(toFragment({ ...state, args: ["1"] }))).toEqual({ ...state, args: ["1"] });
});
