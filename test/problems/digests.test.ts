// Stored certificates depend on every variable number and on the order of the constraints: never update a digest.
import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { CATALOG } from "../../src/trusted/problems/catalog/index.ts";
import { problemOf, textOf } from "./support.ts";

const DIGESTS = [
  [
    "schur:colors=3,n=14",
    "b4c89acd0451df46f8f997534f46e935cd5dcedac1d84beebc689ab6a0a00a8a",
    "ae3a0aa77f5f1693bf6a125addb4079eb7acc8181f63abf69d12bda178a76ac2",
  ],
  [
    "ramsey:s=3,t=4,n=9",
    "211cfdb838c97a8c98533a7d6d3a8710c99010ab330b725076ef43c91b8fa729",
    "460e1f2e7c292f128f94f4c3f324c9e90f9d1cb70c8bfe8c84d33f3073db9638",
  ],
  [
    "vdw:colors=2,length=4,n=35",
    "f697e56a41381734d050353dc002bf276ebe77efb0b05126c94f1890feed2e97",
    "7fc77be8e32e6c97d41ab74ff607b997a00a27588cb766e672883b14bed9d7f4",
  ],
  [
    "vdw:colors=3,length=3,n=27",
    "7f20caa27ce459c3bc15a95274cb864594d5b9dd2ee5a49af9a3067d7f1a0513",
    "cb78f39d97b21d2f588f13f281f11274879261ef5d8c88dd39e8e01230b5fdd2",
  ],
  [
    "langford:n=9",
    "132b98429d470f4277807d8b5c65af79bfbb2642832de7715113c2476f2aa203",
    "6f6ac1a6d9446a33863a88eb23c08fc4e829ff2aa297ec68916f6057e8a6afc5",
  ],
  [
    "pigeonhole:pigeons=7,holes=6",
    "025c015d04a706c3f6c2156a9513958ba8ef62a6fbf613109d6efd0c858fbe02",
    "ae098a809ef12bb4f4b03b396e6fdfe9889bfc5610f46a140f802c3eba438392",
  ],
  [
    "pythagorean:n=7824",
    "1df1201fcfaa5fc45d8ffca41cc9d412a0853f3baa5bf058e89f5c6e2bbb632c",
    "7225038c60828646a14bbb25e84124802091d10b68643d66affb4d0a836503cf",
  ],
  [
    "pythagorean:n=7825,simplify=true",
    "b44ffdf65069345e1ddeedad902f8c2125eefc9bcc214e8805e3cb5116917300",
    "ad46e083f4573d70ca12734fbeb613063ed4e00179e608444aac2b442cd7b04e",
  ],
  [
    "independent-set:graph=paley-53,size=6",
    "4d18ca0af679dc4cd774023eaa6a15992479e70b015609bcecf2a81a388796c1",
    "7a39dab70f7502c5175ed2ef6f144e81149d209c6a3ed56aa7dad127eaa6de52",
  ],
  [
    "equitable-coloring:graph=multipartite-3-3-1,colors=4",
    "af698e2146aada0b56fcb1b37b0fd276b139f4bd05154c357de483eadcdae98f",
    "6c339b91afce784c10c352b50de12e4b54f5d82d4717f43df67d77db3084a091",
  ],
  [
    "bin-packing:items=10+9+8+8+6+5+4+4+4+4+4+4,bins=5,capacity=14",
    "104aa772995b243239f895a668d1fc71c42a6315f42f4f18d9cad1319864d5fd",
    "d32239fcbde0c5df79358fd658a0ba239a6c91e3cd7480131fd2f66003b7bc54",
  ],
];

test.each(DIGESTS)("%s is encoded as it always was", (text, ...digests) => {
  const digestOf = (format) =>
    createHash("sha256")
      .update(textOf(problemOf(text), format))
      .digest("hex");
  expect(["cnf", "opb"].map(digestOf)).toEqual(digests);
});

test("every problem has its digests", () => {
  expect(new Set(DIGESTS.map(([text]) => text.split(":")[0]))).toEqual(new Set(CATALOG.map(({ name }) => name)));
});

test("simplifying 1..7825 leaves 7,336 of 9,472 triples and fixes 2520", () => {
  expect(textOf(problemOf("pythagorean:n=7825"), "cnf")).toMatch(new RegExp(`^p cnf 7825 ${2 * 9472}\n`));
  const simplified = textOf(problemOf("pythagorean:n=7825,simplify=true"), "cnf");
  expect(simplified.split("\n", 2)).toEqual([`p cnf 7825 ${2 * 7336 + 1}`, "2520 0"]);
});
