import { expect, test } from "vitest";
import { parse } from "yaml";
import { METADATA } from "./support/runner.ts";
import { read, WORKFLOWS } from "./support/workflows.ts";

test.each(WORKFLOWS)("workflow %# in $path gives the Action only inputs that it has", ({ text }) => {
  const steps = Object.values(parse(text).jobs).flatMap((job) => job.steps ?? []);
  const ours = steps.filter(({ uses }) => /proofseal@|^\.\//.test(uses ?? ""));
  expect(ours.flatMap((step) => Object.keys(step.with ?? {})).filter((name) => !METADATA.inputs[name])).toEqual([]);
});

test("the docs name every input and output", () => {
  const names = Object.keys({ ...METADATA.inputs, ...METADATA.outputs });
  expect(names.filter((name) => !read("docs/action.md").includes(`\`${name}\``))).toEqual([]);
});

test("the reusable workflow can read a private copy of proofseal, and the docs say when it must", () => {
  const { on, jobs } = parse(read(".github/workflows/cubes.yml"));
  const checkouts = Object.values(jobs).flatMap((job) => job.steps.filter((step) => step.with?.repository));
  expect(checkouts.map((step) => step.with.token)).toEqual(
    Array(2).fill(expect.stringContaining("secrets.proofseal-token ||")),
  );
  expect(on.workflow_call.secrets["proofseal-token"].required).toBe(false);
  expect(read("docs/cubes.md")).toMatch(/must be public.*`proofseal-token`.*\$0\.006 a minute/s);
});
