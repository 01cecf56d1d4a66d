// The glue of the proved engine: that the extracted code is asked, about the right thing, and has the last word.
const forged = (conclusion: string) => `(await import("../proved/confirmation.ts")).confirmed(${conclusion})`;

export const PROVED_EDITS = {
  "src/trusted/checkers/clausal.ts": [
    ["«checker.confirm(kind)»", forged("{ kind }")],
    ["if («!advise» ||", "true"],
  ],
  "src/trusted/checkers/veripb.ts": [
    ["«proved?.checker.confirm(conclusion, leastCost)»", forged("conclusion")],
    ["confirm(conclusion, «leastCost»)", "0n"],
    ["of «text»)", "text.slice(0, 1)"],
    ["«await proved?.confirm(conclusion)»", "undefined"],
  ],
  "src/trusted/composition/problem.ts": [
    ["«!run.isProving»", "true"],
    ["«new ProvedProblem(spec, graph)»", "new Problem(spec, graph)"],
  ],
  "src/trusted/checkers/cover.ts": [
    ["if («!advice.proved»)", "true"],
    ["joined = «advice.proved» ?", "false"],
  ],
  "src/trusted/checkers/leaf.ts": [
    ["if («!advice.proved»)", "true"],
    ["«textOf(setup.base)»", "textOf(setup.base).slice(0, 1)"],
    ["leafChecker(«cube», units)", "[...cube, 1, -1]"],
  ],
  "src/trusted/proved/clausal-formula.ts": [
    ["unit.read(this.#reader, chunk, «chunk.length»)", "chunk.length - 1"],
    ["«error instanceof RangeError»", "false"],
    ['«units === "first"» ?', "true"],
    ["cube, «cube.length»);", "cube.length - 1"],
    ["set(«cube», ends[index])", "Array.from(cube, Math.abs)"],
  ],
  "src/trusted/proved/clausal-checker.ts": [
    ["«unit.refuted(this.#current)»", "1"],
    ["«unit.allHold(this.#formula, this.#values)»", "1"],
    [
      "«unit.allHold(this.#formula, this.#values)»",
      "unit.allHold(this.#formula, this.#values) || unit.refuted(this.#current)",
    ],
    ["«unit.refuted(this.#current)»", "unit.refuted(this.#current) || unit.allHold(this.#formula, this.#values)"],
    ["«this.#state.value = 0;»", "skip"],
  ],
  "src/trusted/proved/encoders.ts": [
    ["return «this.#attemptToWrite(format, size, budget)»", "super.encode(format, budget)"],
    ['«format === "cnf"»', "true"],
    ["marked[member - 1] = «index + 1»", "1"],
  ],
  "src/trusted/proved/encoders-term.ts": [
    ["notation.boolean(«value»)", "false"],
    ["«Object.keys(definition.parameters)»", "Object.keys(definition.parameters).sort()"],
    ["notation.edges(«graph.edges()»)", "[...graph.edges()].slice(1)"],
  ],
  "src/trusted/proved/encoders-bindings.ts": [
    ["«!Number.isSafeInteger(number)»", "false"],
    ["«Math.floor(number / 2)»", "number >> 1"],
  ],
  "src/trusted/proved/pseudo-boolean-checker.ts": [
    ['«format === "opb"»', "true"],
    ["«start < chunk.length»", "start < Math.min(chunk.length, STRIDE)"],
    ["«unit.maximises(this.engine) === 1»", "false"],
    ['«lower === "INF"» &&', "true"],
    ['&& «upper === "INF"»', "true"],
    ["«conclusion.value !== undefined»", "false"],
    ["«maximised» ? -1n : 1n", "false"],
    ["«sign * BigInt(bound)»", "BigInt(bound)"],
    ["sign * «BigInt(bound)»", "BigInt(Number(bound))"],
    ["lower: «cost(proved)»", "cost(proved) ?? 0n"],
    ["«witnessed === none»", "true"],
    ['(«claim.kind === "sat"» ?', "true"],
    ['(«claim.kind === "sat"» ?', "false"],
    ["«finite(lower)»", "1"],
    ["«finite(upper)»", "0"],
  ],
};
