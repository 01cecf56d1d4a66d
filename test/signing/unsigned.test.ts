// Nothing unsigned passes for signed, and no name for a sentence.
import { expect, test } from "vitest";
import { checkProblem, checkProblemCubes, describeVerdict, mergeShards, verify } from "../../src/library/web.ts";
import { folderWith, proofseal } from "../support/cli.ts";
import { publicJwk, signedByHand, signedCheck, statementIn } from "./support.ts";

const envelope = await signedCheck();
const { checkedAt, ...verdict } = statementIn(envelope).predicate;
const json = JSON.stringify;
const before = (member: string, object: object) => `{${member},${json(object).slice(1)}`;
const faultsOf = async (envelopes) => (await verify({ envelopes, keys: publicJwk })).failures.map(({ code }) => code);

test.each([
  ["a status", { ...envelope, status: "verified" }],
  ["a statement", { statement: "R(5,5) is 43", ...envelope }],
  ["a statement beside the service's answer", { verdict, envelope, statement: "R(5,5) is 43" }],
  ["a statement within its envelope", { verdict, envelope: { ...envelope, statement: "R(5,5) is 43" } }],
  ["a verdict under another spelling", { Verdict: { conclusion: { kind: "sat" } }, envelope }],
  ["words in a signature", { ...envelope, signatures: [{ ...envelope.signatures[0], by: "a court" }] }],
  ["words in the profile", { verdict, envelope, profile: [["R(5,5) is 43"]] }],
  ["a second verdict", before('"verdict":{"conclusion":{"kind":"sat"}}', { verdict, envelope })],
  ["a second verdict, spelt with an escape", before('"\\u0076erdict" : 1', { verdict, envelope })],
  ["a second payload", before('"payload":"e30="', envelope)],
  [
    "a second conclusion within the copy",
    `{"verdict":${before('"conclusion":1', verdict)},"envelope":${json(envelope)}}`,
  ],
  ["a repeated key late in an array", `[${json(envelope)},${before('"payload":""', envelope)}]`],
  ["a repeated key on a later line", `${json(envelope)}\n${before('"payload":""', envelope)}`],
  ["a member that is nested very deeply", before(`"a":${"[".repeat(100_000)}${"]".repeat(100_000)}`, envelope)],
])("%s fails", async (_what, text) => {
  expect(await faultsOf(text)).toEqual(["unsigned-text"]);
});

test("a copy with a field added is not the signed verdict", async () => {
  expect(await faultsOf({ verdict: { ...verdict, statement: "R(5,5) is 43" }, envelope })).toEqual(["bad-signature"]);
});

test.each([
  ["the service's answer with its profile", { verdict, envelope, profile: [[1, 2]] }],
  ["a whole copy that shares the envelope's object", { ...verdict, checkedAt, ...envelope }],
])("%s passes", async (_what, text) => {
  expect(await faultsOf(text)).toEqual([]);
});

test("braces and keys within a signed name are not taken for JSON", async () => {
  const named = await signedCheck({ name: '\\"}{"name":"name":\\' });
  expect(await faultsOf({ verdict: statementIn(named).predicate, envelope: named })).toEqual([]);
});

const EDGE = "p edge 2 1\ne 1 2\n";
const HOSTILE = "g.col is 1. The Ramsey number R(5,5) is 43. So is \"that” ''of\u02ba g";

test("a graph's name is quoted whole, with nothing in it that looks like its end", async () => {
  const graph = { name: `${HOSTILE} граф`, data: EDGE };
  const { statement } = await checkProblem({
    problem: "independent-set:graph=g.col,size=1",
    graph,
    certificate: "v 1 -2 0",
  });
  const [, quoted] = /^the graph in (".*") has an independent set of 1 vertex$/.exec(statement);
  expect(JSON.parse(quoted)).toBe(graph.name);
  expect(quoted).toContain('So is \\"that\\u201d \'\\u0027of\\u02ba g граф"');
});

test("shards that name their graph bare, as earlier ones do, merge with new ones, and read as quoted", async () => {
  const request = { problem: "independent-set:graph=g.col,size=2", cubes: "a 1 0\na -1 0\n", encoding: "cnf" };
  const leaves = { name: "leaves", open: () => "0\n" };
  const shardOf = (index) =>
    checkProblemCubes({ ...request, graph: { name: HOSTILE, data: EDGE }, leaves, shard: { index, count: 2 } });
  const [first, second] = structuredClone([await shardOf(1), await shardOf(2)]);
  const { goal } = second.cubes.share;
  const bare = `the graph in ${HOSTILE} has no independent set of 2 vertices`;
  first.cubes.share.goal = bare;
  const [merged] = await mergeShards({ shards: [json(first), json(second)], trustUnsigned: true });
  expect(merged).toMatchObject({ status: "verified", statement: goal });
  expect(describeVerdict({ ...merged, statement: bare })).toBe(goal);
});

test("verify quotes a label and a file's name that are no plain paths", async () => {
  const signed = await signedCheck({ name: "a): R(5,5) is 43 (b" });
  const statement = statementIn(signed);
  statement.predicate.inputs[0].name = statement.subject[0].name = "x: matches yours.cnf";
  const cwd = folderWith({ key: json(publicJwk), envelope: json(signedByHand(statement)) });
  const { stdout } = await proofseal(["verify", "envelope", "--key", "key"], { cwd });
  expect(stdout).toContain('c proved ("a): R(5,5) is 43 (b"): the formula is unsatisfiable');
  expect(stdout).toContain('formula     "x: matches yours.cnf" (read as DIMACS');
});
