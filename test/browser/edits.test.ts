// The page's edits are pure, so they are tested with no browser.
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { addFiles, changeSettings } from "../../worker/page/edits.ts";
import { BOX_NAMES, comparedFiles, INITIAL_STATE } from "../../worker/page/state.ts";

const KINDS = ["envelope", "formula", "graph", "certificate", "other", "unknown", "unreadable", "folder"];

const givenFile = fc
  .record({ stem: fc.constantFrom("a", "b", "c"), kind: fc.constantFrom(...KINDS) })
  .map(({ stem, kind }) => ({ file: new File([], `${stem}.${kind}`), kind }));

const step = fc.record({
  problem: fc.constantFrom("", "langford:n=3", "independent-set:graph=g.col,size=2"),
  given: fc.array(givenFile, { minLength: 1, maxLength: 5 }),
  target: fc.constantFrom(undefined, "envelopes", ...BOX_NAMES),
});

test("whatever came before, each file of a drop is in exactly one place, or is named in a notice", () => {
  fc.assert(
    fc.property(fc.array(step, { minLength: 1, maxLength: 4 }), (steps) => {
      let state = INITIAL_STATE;
      for (const { problem, given, target } of steps) {
        state = { ...state, ...changeSettings(state, { problem }) };
        state = { ...state, ...addFiles(state, given, target) };
        const held = [...state.inputs.envelopes, ...comparedFiles(state.inputs)];
        for (const { file, kind } of given) {
          const isRefused = kind === "folder" || kind === "unreadable";
          expect(held.filter((each) => each === file).length).toBe(isRefused ? 0 : 1);
          expect(state.inputs.envelopes.includes(file)).toBe(kind === "envelope");
          if (isRefused) expect(state.notices.join()).toContain(file.name);
        }
      }
    }),
    { numRuns: 1000 },
  );
});
