// The glue of the proved engine: that the extracted code is asked, about the right thing, and has the last word.
export const PROVED_EDITS = {
  "src/core/pair.ts": [["«judge?.confirm(kind);»", "skip"]],
  "src/core/pseudo-boolean/pair.ts": [["«proved?.confirm(conclusion);»", "skip"]],
  "src/core/problems/engine.ts": [['«options.engine !== "proved"»', "true"]],
  "src/core/cubes/cover.ts": [
    ['«scope.options.engine === "proved"»', "false"],
    ['«run.options.engine === "proved"»', "false"],
  ],
  "src/core/cubes/leaf-checker.ts": [
    ['«budget.options.engine === "proved"»', "false"],
    ["of «text»)", "text.slice(0, 1)"],
    ["leafJudge(«cube», units)", "[...cube, 1, -1]"],
  ],
  "src/core/cubes/refutation.ts": [["«judge?.confirm(kind);»", "skip"]],
  "src/core/proved/clausal.ts": [
    ["unit.read(this.#reader, chunk, «chunk.length»)", "chunk.length - 1"],
    ["«error instanceof RangeError»", "false"],
    ['«units === "first"» ?', "true"],
    ["cube, «cube.length»);", "cube.length - 1"],
    ["set(«cube», ends[index])", "Array.from(cube, Math.abs)"],
    ["=> «started().confirm(conclusion)»", "undefined"],
  ],
  "src/core/proved/clausal-judge.ts": [
    ["«unit.refuted(this.#current)»", "1"],
    ["«unit.allHold(this.#formula, this.#values)»", "1"],
    [
      "«unit.allHold(this.#formula, this.#values)»",
      "unit.allHold(this.#formula, this.#values) || unit.refuted(this.#current)",
    ],
    ["«unit.refuted(this.#current)»", "unit.refuted(this.#current) || unit.allHold(this.#formula, this.#values)"],
    ["«this.#state = 0;»", "skip"],
  ],
  "src/core/proved/encoders.ts": [
    ["return «this.#write(format, size, budget)»", "super.encode(format, budget)"],
    ['«format === "cnf"»', "true"],
    ["marked[member - 1] = «index + 1»", "1"],
  ],
  "src/core/proved/encoders-term.ts": [
    ["notation.boolean(«value»)", "false"],
    ["«Object.keys(definition.parameters)»", "Object.keys(definition.parameters).sort()"],
    ["notation.edges(«graph.edges()»)", "[...graph.edges()].slice(1)"],
  ],
  "src/core/proved/encoders-unit.ts": [
    ["«!Number.isSafeInteger(number)»", "false"],
    ["«Math.floor(number / 2)»", "number >> 1"],
  ],
  "src/core/proved/pseudo-boolean.ts": [
    ["of «chunks»)", "chunks.slice(0, 1)"],
    ["«judge.confirm(conclusion, observer.premise);»", "skip"],
  ],
  "src/core/proved/pseudo-boolean-judge.ts": [["«this.#session.confirm(conclusion);»", "skip"]],
  "src/core/proved/pseudo-boolean-session.ts": [
    ['«format === "opb"»', "true"],
    ["«start < chunk.length»", "start < Math.min(chunk.length, STRIDE)"],
    ["«unit.maximises(this.engine) === 1»", "false"],
    ['«lower === "INF"» &&', "true"],
    ['&& «upper === "INF"»', "true"],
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
