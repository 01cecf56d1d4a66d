// Envelopes, and what else is on the page beside them.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkClaim, formatEnvelopes, parseClaim } from "../../src/library/front-end.ts";
import { importSigningKey, signVerdict } from "../../src/library/node.ts";
import { signVerdictList } from "../../src/trusted/signatures/list.ts";
import { CNF, LRAT, MODEL, SATISFIABLE_CNF, WRONG_LRAT } from "../support/samples.ts";
import { KEY } from "../worker/support.ts";
import { choose, drop, example, greenCards, press, UNSAT, usePage } from "./support.ts";

const open = usePage();

/** The text of an envelope under the service's key. Files are `[name, content]`. */
async function signed(fields, options = {}) {
  const named = Object.entries(fields).map(([field, value]) => [
    field,
    Array.isArray(value) ? { name: value[0], data: value[1] } : value,
  ]);
  const verdict = await checkClaim(parseClaim(Object.fromEntries(named)), { ...options, readToEnd: true });
  return formatEnvelopes([await signVerdict(verdict, await importSigningKey(KEY.privateJwk))]);
}

const REFUTATION = { formula: ["f.cnf", CNF], certificate: ["f.lrat", LRAT] };
const OF_F = await signed(REFUTATION);
const OF_G = await signed({ formula: ["g.cnf", SATISFIABLE_CNF], certificate: ["g.sol", MODEL] });
const SAT = "Verified: The formula is satisfiable.";

test("a signed verdict is downloaded, and verifies only as it is and with its own files", async () => {
  const { page, result } = await open();
  await drop(page, { "f.cnf": CNF, "f.lrat": LRAT });
  await page.getByLabel("On the server").check();
  await press(page, "Check");
  expect(await result()).toBe("Verified: The formula is unsatisfiable.");
  expect(await page.locator("svg.plot").count()).toBe(1);
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download the signed verdict")]);
  const name = download.suggestedFilename();
  const text = readFileSync(await download.path(), "utf8");

  await drop(page, { [name]: text, "f.cnf": CNF });
  expect(await result()).toBe("Verified: The formula is unsatisfiable.");
  expect(await page.textContent("#cards")).toContain("f.cnf, f.lrat: the digests match");
  await drop(page, { [name]: text, "f.cnf": `c\n${CNF}` });
  expect(await result()).toMatch(/^Does not verify: f.cnf has the SHA-256/);
  const envelope = JSON.parse(text);
  const payload = btoa(atob(envelope.payload).replace('"unsat"', '"sat"'));
  await drop(page, { [name]: JSON.stringify({ ...envelope, payload }) });
  expect(await result()).toMatch(/^Does not verify: The signature does not hold/);
});

test.for([
  ["the page", "h1"],
  ["the envelope's box", "#envelopes"],
])("an envelope is compared with files that a second drop brings to %s", async ([, target]) => {
  const { page, result } = await open();
  await drop(page, { "v.intoto.jsonl": OF_F }, target);
  expect(await result()).toBe(UNSAT);
  expect(await page.textContent("#cards")).toContain("Not compared with any file of yours: f.cnf, f.lrat.");
  await drop(page, { "f.cnf": CNF, "f.lrat": LRAT }, target);
  expect(await result()).toBe(UNSAT);
  expect(await page.textContent("#cards")).toContain("f.cnf, f.lrat: the digests match");
  expect(await page.textContent("#cards")).not.toContain("Not compared");
  expect(await page.locator("#cards article").count()).toBe(1);
});

test("a formula in the envelope's box waits for its envelope", async () => {
  const { page, result } = await open();
  await choose(page, "envelopes", { "f.cnf": CNF });
  await page.locator("#notices").getByText("There is no envelope yet").waitFor();
  expect(await page.locator("#cards article").count()).toBe(0);
  await choose(page, "envelopes", { "v.jsonl": OF_F });
  expect(await result()).toBe(UNSAT);
  expect(await page.textContent("#cards")).toContain("f.cnf: the digests match");
});

test("an envelope or an answer is told by its content, in any box", async () => {
  const { page, result } = await open();
  const envelope = JSON.parse(OF_F);
  const { checkedAt: _, ...verdict } = JSON.parse(atob(envelope.payload)).predicate;
  await choose(page, "certificate", { "answer.txt": JSON.stringify({ verdict, envelope }, undefined, 2) });
  expect(await result()).toBe(UNSAT);
  expect(await page.textContent("#envelope-list")).toContain("answer.txt");
});

test("many faults make one card", async () => {
  const { page, result } = await open();
  await drop(page, { "v.jsonl": example("lrat/pigeons.cnf") });
  expect(await result()).toMatch(/^Does not verify: This is no DSSE envelope.*\(v.jsonl, line 1\)/);
  expect(await page.locator("#cards article").count()).toBe(1);
  expect(await page.textContent("#cards li:last-child")).toBe("And 38 more.");
});

test.for(["before", "after"])("another formula, put in its box %s the envelope, is refused", async (order) => {
  const { page, result } = await open();
  const steps = [() => choose(page, "formula", { "mine.cnf": SATISFIABLE_CNF }), () => drop(page, { "v.jsonl": OF_F })];
  for (const step of order === "before" ? steps : steps.toReversed()) await step();
  expect(await result()).toMatch(/^Does not verify: mine.cnf has the SHA-256/);
  await press(page, "Verify");
  expect(await result()).toMatch(/^Does not verify: mine.cnf/);
  expect(await greenCards(page)).toEqual([]);
  await press(page, "Remove mine.cnf");
  expect(await result()).toBe(UNSAT);
});

test("a file in a box must be signed in that box's role", async () => {
  const { page, result } = await open();
  await choose(page, "formula", { mine: LRAT });
  await drop(page, { "v.jsonl": OF_F });
  expect(await result()).toBe("Does not verify: No signed verdict has mine as its formula.");
});

test("two envelopes are both used, and only one that speaks of the boxes is green", async () => {
  const { page, result } = await open();
  await drop(page, { "f.jsonl": OF_F, "g.jsonl": OF_G });
  await result();
  expect(await greenCards(page)).toEqual([UNSAT, SAT]);
  expect(await page.locator("#cards .subject").allTextContents()).toEqual(["About f.cnf", "About g.cnf"]);

  await drop(page, { "g.cnf": SATISFIABLE_CNF });
  await result();
  expect(await greenCards(page)).toEqual([SAT]);
  expect(await page.textContent("#cards > details")).toMatch(/^1 signed verdict about something else.*f\.lrat/);

  await drop(page, { "f.lrat": LRAT });
  expect(await result()).toBe(
    "Does not verify: No single verdict has g.cnf as its formula and f.lrat as its certificate.",
  );
});

test("envelopes and the files of several verdicts, in one drop, are all compared", async () => {
  const { page, result } = await open();
  const files = { "f.cnf": CNF, "f.lrat": LRAT, "g.cnf": SATISFIABLE_CNF, "g.sol": MODEL };
  await drop(page, { "f.jsonl": OF_F, "g.jsonl": OF_G, ...files });
  await result();
  expect(await greenCards(page)).toEqual([UNSAT, SAT]);
  expect(await page.textContent("#cards")).toMatch(
    /f.cnf, f.lrat: the digests match.*g.cnf, g.sol: the digests match/s,
  );
  await drop(page, { "damaged.jsonl": OF_G.slice(0, 100) });
  expect(await result()).toMatch(/^Does not verify: .*damaged.jsonl/);
  expect(await greenCards(page)).toEqual([]);
});

test("a verdict about a formula of the same name is not green on its certificate alone", async () => {
  const { page, result } = await open();
  const namesake = await signed({ formula: ["f.cnf", SATISFIABLE_CNF], certificate: ["g.sol", MODEL] });
  await drop(page, { "v.jsonl": OF_F + namesake, "f.cnf": SATISFIABLE_CNF, "f.lrat": LRAT, "g.sol": MODEL });
  await result();
  expect(await greenCards(page)).toEqual([SAT]);
});

test("an envelope is held to the problem, Expect and Engine", async () => {
  const { page, result } = await open();
  const certificate = ["s.lrat", example("schur/s2-5.lrat")];
  await drop(page, { "v.jsonl": await signed({ problem: "schur:colors=2,n=5", certificate }) });
  expect(await result()).toMatch(/^Verified/);
  await page.fill("#problem", "schur:colors=2,n=4");
  expect(await result()).toBe("Does not verify: No signed verdict has schur:colors=2,n=4 as its problem.");
  await page.fill("#problem", "schur: n=5, colors=2");
  expect(await result()).toMatch(/^Verified/);
  await page.selectOption("#expect", "sat");
  expect(await result()).toMatch(/^Does not verify: .*sat was expected/);
  await page.selectOption("#expect", "unsat");
  await page.selectOption("#engine", "proved");
  expect(await result()).toMatch(/^Does not verify: The verdict is the fast engine's/);
  await press(page, "Use the best engine");
  expect(await result()).toMatch(/^Verified/);
});

test("a signed rejection is shown as one, before the verdicts that pass", async () => {
  const { page, result } = await open();
  await drop(page, { "v.jsonl": OF_G + (await signed({ ...REFUTATION, certificate: ["f.lrat", WRONG_LRAT] })) });
  expect(await result()).toMatch(/^Rejected/);
  expect(await greenCards(page)).toEqual([SAT]);
});

test("an example makes way for an envelope, and an envelope for an example or a check", async () => {
  const { page, result } = await open();
  await press(page, "Pigeonhole");
  await result();
  await drop(page, { "v.jsonl": OF_G });
  expect(await result()).toBe(SAT);
  expect(await page.locator("main").innerText()).not.toContain("pigeons");
  await press(page, "Pigeonhole");
  expect(await result()).toBe(UNSAT);
  expect(await page.isVisible("#envelope-list")).toBe(false);

  await drop(page, { "v.jsonl": OF_G, "f.cnf": CNF, "f.lrat": LRAT });
  expect(await result()).toMatch(/^Does not verify/);
  await press(page, "Check without the envelopes");
  expect(await result()).toBe(UNSAT);
  expect(await page.isVisible("#envelope-list")).toBe(false);
});

test("a verdict's origin is shown, as text", async () => {
  const { page, result } = await open();
  const origin = { repository: "<a href=x>owner/name</a>", commit: "c".repeat(40), run: "42" };
  await drop(page, { "v.jsonl": await signed(REFUTATION, { origin }) });
  expect(await result()).toBe(UNSAT);
  expect(await page.textContent(".facts")).toContain(`Origin${origin.repository}, run 42commit ${origin.commit}`);
  expect(await page.locator("#cards a").count()).toBe(0);
});

const LIST = "verdicts.list.dsse.json";

async function listOf(texts, status = "verified") {
  const unchecked = [{ reason: "ignored", files: [{ path: "open.cnf", kind: "formula" }] }];
  const contents = { envelopes: texts.map((text) => JSON.parse(text)), name: "v.jsonl", status, unchecked };
  return JSON.stringify(await signVerdictList(contents, await importSigningKey(KEY.privateJwk)));
}

test("verdicts are held to their run's list, in whichever drop it comes", async () => {
  const { page, result } = await open();
  await drop(page, { [LIST]: await listOf([OF_F, OF_G]) });
  expect(await result()).toMatch(/^Does not verify: .*not among the envelopes/);
  await drop(page, { "v.jsonl": OF_F + OF_G, "f.cnf": CNF });
  expect(await result()).toBe(UNSAT);
  expect(await page.textContent("#cards")).toMatch(/2 verdicts, and none is missing. The run did not check open.cnf/);
  await drop(page, { "v.jsonl": OF_F });
  expect(await result()).toMatch(/^Does not verify: .*g.cnf, g.sol is not among the envelopes/);
  await drop(page, { [LIST]: await listOf([OF_F], "rejected") });
  expect(await result()).toMatch(/^Does not verify: The run of this list ended rejected/);
  expect(await greenCards(page)).toEqual([]);
});

test("a listed run's transformation passes unexpected, but not beside its formula", async () => {
  const { page, result } = await open();
  const [formula, certificate] = ["wcnf", "pbp"].map((end) => [`p.${end}`, example(`veripb/preprocessing.${end}`)]);
  const envelope = await signed({ formula, certificate }, { expect: "transformation" });
  await drop(page, { "v.jsonl": envelope, [LIST]: await listOf([envelope]) });
  expect(await result()).toMatch(/^Verified: The output formula/);
  await drop(page, Object.fromEntries([formula]));
  expect(await result()).toMatch(/^Does not verify: .*Expect is set to a transformation/);
});

test("a verdict that read the same bytes as another format is not about this file", async () => {
  const { page, result } = await open();
  const [clauses, model] = ["1 2 0\n", ["m.sol", "v 1 2 0\n"]];
  const asCnf = await signed({ formula: ["f.cnf", clauses], certificate: model });
  const asWcnf = await signed({ formula: ["f.wcnf", clauses], certificate: model });
  await drop(page, { "v.jsonl": asCnf + asWcnf, "f.wcnf": clauses });
  await result();
  expect(await page.locator("#cards .subject").allTextContents()).toEqual(["About f.wcnf"]);
});

test("a formula that differs only in its line ends is refused with that cause", async () => {
  const { page, result } = await open();
  await drop(page, { "v.jsonl": OF_F, "f.cnf": CNF.replaceAll("\n", "\r\n") });
  expect(await result()).toMatch(/^Does not verify: .*only its line ends differ/);
});
