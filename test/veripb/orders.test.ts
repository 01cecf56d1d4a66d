import { describe, expect, test } from "vitest";
import { faultIn, outcomeOf, validityOf } from "./support/check.ts";

const EITHER = "1 x1 1 x2 >= 1 ;\n";
const SWAP = "x1 -> x2 x2 -> x1";

/** u <= v, through an auxiliary variable. Each part is on a line of its own, from line 2. */
const PARTS = {
  heading: "def_order first vars",
  left: "left u1;",
  right: "right v1;",
  aux: "aux $a; end vars;",
  spec: "spec red $a ==> 1 ~u1 1 v1 >= 1 : $a -> 0; red $a <== 1 ~u1 1 v1 >= 1 : $a -> 1;",
  def: "end spec; def 1 $a >= 1; end def;",
  fresh: "transitivity vars fresh_right w1;",
  freshAux: "fresh_aux_1 $b; fresh_aux_2 $c; end vars;",
  transitivity: "proof proofgoal #1 rup >= 1; qed #1 : -1; qed proof; end transitivity;",
  reflexivity: "reflexivity proof proofgoal #1 rup >= 1; qed; qed; end reflexivity;",
  end: "end def_order;",
  load: "load_order first x1;",
};
const lineOf = (part) => Object.keys(PARTS).indexOf(part) + 2;
const order = (changes = {}) => Object.values({ ...PARTS, ...changes });
const AFTER = lineOf("load") + 1;

const dominance = (leq = "proofgoal #1 qed;", geq = "proofgoal #2 qed;") => [
  `dom 1 ~x1 1 x2 >= 1 : ${SWAP} : subproof`,
  `scope leq ${leq} end scope leq;`,
  `scope geq ${geq} end scope;`,
  "qed dom;",
];

test("dom breaks a symmetry, with scopes or autoproved", async () => {
  expect(await validityOf(EITHER, [...order(), ...dominance(), "rup 1 x2 >= 1;"])).toBe("valid");
  expect(
    await validityOf(EITHER, [
      ...order({ reflexivity: "" }),
      `dom 1 ~x1 1 x2 >= 1 : ${SWAP};`,
      "e 1 ~x1 1 x2 >= 1 : 2;",
    ]),
  ).toBe("valid");
});

test("the proofs of an order number their own constraints, and leave the formula's ids alone", async () => {
  const transitivity = "proof e 1 $a >= 1 : 7; e 1 $b >= 1 : 8; proofgoal #1 e 1 ~$c >= 1 : 9; qed; qed; end;";
  const reflexivity = "reflexivity proof e 2 $a >= 1 : 11; qed; end;";
  expect(
    await validityOf(EITHER, [...order({ transitivity, reflexivity }), "pol 1;", `e ${EITHER.slice(0, -2)} : 2;`]),
  ).toBe("valid");
});

describe("a definition is rejected", () => {
  test.each([
    ["right is short", "right", "right;", /right needs 1 variable, but has 0/],
    ["right is long", "right", "right v1 v2;", /right needs 1/],
    ["left repeats a variable", "left", "left u1 u1;", /not fresh/],
    ["right repeats left", "right", "right u1;", /not fresh/],
    ["aux repeats a variable", "aux", "aux $a $a; end;", /not fresh/],
    ["an auxiliary variable could be the formula's", "aux", "aux x2; end;", /start with \$/],
    ["left holds an auxiliary variable", "left", "left $u;", /start with \$/],
    ["fresh_right is short", "fresh", "transitivity vars fresh_right;", /fresh_right needs 1/],
    ["fresh_right repeats right", "fresh", "transitivity vars fresh_right v1;", /not fresh/],
    ["fresh_right repeats left", "fresh", "transitivity vars fresh_right u1;", /not fresh/],
    ["fresh_aux_1 is short", "freshAux", "fresh_aux_1; fresh_aux_2 $c; end;", /fresh_aux_1 needs 1/],
    ["fresh_aux_2 is short", "freshAux", "fresh_aux_1 $b; fresh_aux_2; end;", /fresh_aux_2 needs 1/],
    ["the fresh auxiliaries are left out", "freshAux", "end;", /fresh_aux_1/],
    ["fresh_aux_1 repeats aux", "freshAux", "fresh_aux_1 $a; fresh_aux_2 $c; end;", /not fresh/],
    ["the fresh auxiliaries coincide", "freshAux", "fresh_aux_1 $b; fresh_aux_2 $b; end;", /not fresh/],
    ["def holds a variable of the formula", "def", "end; def 1 $a 1 x1 >= 1; end;", /x1, which is not among/],
    ["spec holds a variable of the formula", "def", "pol 1 x2 +; end; def 1 $a >= 1; end;", /x2, which is not among/],
    ["spec constrains left", "spec", "spec red 1 u1 >= 1 : u1 -> 1;", /only the order's auxiliary/],
    [
      "spec constrains both by contradiction",
      "spec",
      "spec red 1 $a >= 1 : $a 1; red 1 ~$a >= 1 : $a 0;",
      /goal 1 open/,
    ],
    ["spec uses the formula", "spec", "spec rup 1 x1 1 x2 >= 1;", /does not derive/],
    ["spec logs a solution", "spec", "spec sol x1 x2;", /sol cannot stand/],
    ["spec demands a better value", "spec", "spec obji 0;", /obji cannot stand/],
    ["spec deletes", "spec", "spec pol $a; del id 1;", /del cannot stand/],
    ["transitivity logs a solution", "transitivity", "proof solx x1; qed; end;", /solx cannot stand/],
    ["transitivity uses red", "transitivity", "proof red 1 $c >= 1 : $c 1; qed; end;", /red with a witness/],
    ["transitivity is left out", "fresh", "end;", /transitivity/],
    ["it is loaded over too few literals", "load", "load_order first;", /orders 1 literal, but is given 0/],
    ["it is loaded over too many", "load", "load_order first x1 x2;", /is given 2/],
    ["it is loaded over an auxiliary variable", "load", "load_order first $a;", /auxiliary/],
    ["another is loaded", "load", "load_order second x1;", /no order called "second"/],
  ])("where %s", async (_, part, text, message) => {
    const fault = await faultIn(EITHER, order({ [part]: text }));
    expect([fault?.line, fault?.message]).toEqual([lineOf(part), expect.stringMatching(message)]);
  });

  const plain = (definition, proof) => [
    "def_order near vars left u1 u2; right v1 v2; end;",
    `def ${definition} end;`,
    `transitivity vars fresh_right w1 w2; end; proof ${proof} qed; end;`,
    "end;",
  ];
  const FIRST = "1 ~u1 1 v1 >= 1;";

  test("where a goal of transitivity is missing, and false", async () => {
    const steps = plain("1 u1 >= 0; -1 u1 -1 u2 1 v1 1 v2 >= -1;", "proofgoal #1 qed; proofgoal #1 qed;");
    expect((await faultIn(EITHER, steps)).message).toMatch(/goal #2 open, which is transitivity/);
  });

  test("where it is transitive but not reflexive", async () => {
    const fault = await faultIn(EITHER, plain("1 ~u1 1 v1 >= 2;", ""));
    expect([fault.line, fault.message]).toEqual([5, expect.stringMatching(/reflexivity/)]);
  });

  test("where a solution is logged among its constraints", async () => {
    expect(await validityOf(EITHER, plain(`${FIRST} sol x1;`, ""))).toBe("syntax-error@3");
  });
});

describe("an auxiliary variable is constrained only inside its scope", () => {
  test.each([
    "red 1 $a >= 1 : $a -> 1;",
    "red 1 x3 >= 1 : x3 -> 1 $a -> 1;",
    "red 1 x3 >= 0 : x3 -> $a;",
    `dom 1 ~$a >= 1 : ${SWAP};`,
    "pol $a;",
    "sol x1 $a;",
  ])("not by %s", async (step) => {
    expect(await validityOf(EITHER, [...order(), step])).toBe(`auxiliary-out-of-scope@${AFTER}`);
  });

  test("not by the formula", async () => {
    expect(await validityOf("1 $a >= 1 ;\n", [])).toBe("auxiliary-out-of-scope@1");
  });

  test.each([
    ["the strict goal under the other specification", dominance("proofgoal #2 qed;"), `wrong-scope@${AFTER + 1}`],
    ["the order's goal under the other specification", dominance("", "proofgoal #1 qed;"), `wrong-scope@${AFTER + 2}`],
    ["one scope inside the other", dominance("scope geq end scope;"), `syntax-error@${AFTER + 1}`],
    ["a scope inside a goal", dominance("proofgoal #1 scope geq end scope; qed;"), `syntax-error@${AFTER + 1}`],
    [
      "a scope inside an inner red",
      dominance("red >= 1 : : subproof scope geq end; qed;"),
      `misplaced-rule@${AFTER + 1}`,
    ],
    ["a premise of a scope that has ended", dominance("", "pol 3;"), `unknown-constraint@${AFTER + 2}`],
    ["what an ended scope propagated", dominance("rup 1 $a >= 1;", "rup 1 $a >= 1;"), `not-implied@${AFTER + 2}`],
  ])("not for %s", async (_, steps, outcome) => {
    expect(await validityOf(EITHER, [...order(), ...steps])).toBe(outcome);
  });
});

test.each([
  ["dom gains nothing", ["dom 1 x2 >= 1 : x2 -> 1;"], /goal #2 open/],
  ["dom goes up", [`dom 1 x1 1 ~x2 >= 1 : ${SWAP};`], /goal #1 open/],
  ["dom breaks the core", ["dom 1 ~x1 >= 1 : x1 -> 0;"], /goal 1 open/],
  ["red goes up", ["red 1 x1 >= 1 : x1 -> 1;"], /goal #2 open/],
  ["a deletion's witness goes up", ["pol 1;", "delc 1 : x1 -> 1;"], /only by a checked deletion/],
  [
    "the core loses what a derived constraint rests on",
    [`dom 1 ~x1 1 x2 >= 1 : ${SWAP};`, "del id 1;"],
    /an order is loaded/,
  ],
  ["the order is unloaded", ["load_order;", `dom 1 ~x1 1 x2 >= 1 : ${SWAP};`], /needs an order/],
  [
    "a second order undoes the first",
    [`dom 1 ~x1 1 x2 >= 1 : ${SWAP};`, "load_order first x2;", `dom 1 x1 1 ~x2 >= 1 : ${SWAP};`],
    /goal 2 open/,
  ],
])("with an order loaded, it is rejected that %s", async (_, steps, message) => {
  const fault = await faultIn(EITHER, [...order(), ...steps]);
  expect([fault?.line, fault?.message]).toEqual([AFTER + steps.length - 1, expect.stringMatching(message)]);
});

test("dom must not worsen the objective, nor move a preserved variable of a count", async () => {
  const steps = [...order(), `dom 1 ~x1 1 x2 >= 1 : ${SWAP};`];
  expect((await faultIn(`min: 1 x2 ;\n${EITHER}`, steps)).message).toMatch(/goal #3 open/);
  const counted = [...steps, "solx x1 x2;", "solx ~x1 x2;", "rup 1 x2 >= 1;", "rup >= 1;"];
  expect(await outcomeOf(`preserved: x1 x2 ;\n${EITHER}`, counted, "ENUMERATION_COMPLETE 2 : -1")).toMatch(
    /^forfeited-claim/,
  );
});

test("loading moves derived constraints to the core, and unloading does not", async () => {
  expect(await validityOf(EITHER, [...order(), "pol 1;", "load_order;", "deld 2;"])).toBe("valid");
  expect(await validityOf(EITHER, [...order(), "pol 1;", PARTS.load, "deld 2;"])).toBe(`not-derived@${AFTER + 2}`);
});

test("eord_def and eord_loaded compare with what is defined and loaded", async () => {
  const definition = (def) =>
    `eord_def first vars left u1; right v1; aux $a; end; spec 1 ~$a 1 ~u1 1 v1 >= 1; 2 $a 1 u1 1 ~v1 >= 2; end; def ${def}; end; end eord_def;`;
  const outcome = (...steps) => validityOf(EITHER, [...order(), ...steps]);
  expect(await outcome(definition("1 $a >= 1"), "eord_loaded first x1;", "load_order;", "eord_loaded;")).toBe("valid");
  for (const step of [definition("1 ~$a >= 1"), "eord_loaded first ~x1;", "eord_loaded second x1;", "eord_loaded;"]) {
    expect(await outcome(step), step).toBe(`not-equal@${AFTER}`);
  }
});
