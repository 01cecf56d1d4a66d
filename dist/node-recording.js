"use strict";
const require_core = require("./node-core.js");
// src/export/clausal-transcript.ts
const BYTES_PER_STEP = 300;
const END_OF_SEGMENT = 1;
function* segment(integers) {
	for (const integer of integers) yield integer < 0 ? 1 - 2 * integer : 2 * integer;
	yield END_OF_SEGMENT;
}
var ClausalTranscript = class {
	conclusion;
	#budget;
	#steps = [];
	#values = [];
	constructor(budget) {
		this.#budget = budget;
	}
	derive(slot, clause, hints) {
		this.#steps.push({
			slot,
			stores: {
				clause: this.#copy(clause),
				hints: this.#copy(hints)
			}
		});
	}
	remove(slot) {
		this.#budget.reserve(BYTES_PER_STEP);
		this.#steps.push({ slot });
	}
	recall(slot, number) {
		this.#budget.reserve(BYTES_PER_STEP);
		this.#steps.push({
			slot,
			stores: { number }
		});
	}
	assign(literals) {
		this.#values.push(this.#copy(literals));
	}
	*model() {
		for (const literals of this.#values) yield* segment(literals);
	}
	*refutation() {
		const needed = this.#neededSteps();
		const vacant = new Set();
		for (const step of this.#steps) {
			const { slot, stores } = step;
			if (stores && needed.has(step)) {
				vacant.delete(slot);
				yield* segment("number" in stores ? [-slot, stores.number] : [slot, ...stores.clause]);
				if ("hints" in stores) yield* segment(stores.hints);
			} else if (!vacant.has(slot)) {
				vacant.add(slot);
				yield* segment([-slot]);
			}
		}
		yield END_OF_SEGMENT;
	}
	#neededSteps() {
		const needed = new Set();
		const cited = new Set();
		for (const step of this.#steps.toReversed()) {
			const derived = step.stores && "hints" in step.stores ? step.stores : void 0;
			if (!cited.delete(step.slot) && derived?.clause.length !== 0) continue;
			needed.add(step);
			for (const hint of derived?.hints ?? []) cited.add(Math.abs(hint));
		}
		return needed;
	}
	#copy(words) {
		this.#budget.reserve(BYTES_PER_STEP + words.byteLength);
		return words.slice();
	}
};
// src/export/pack.ts
const PACK_IMPORTS = `From Coq Require Import List ZArith Strings.Byte.
From Proofseal Require Import Spec Export.Data.
Import ListNotations.
`;
const BYTES_PER_PIECE = 2e3;
const WORDS_PER_LINE = 6;
const DIGITS_PER_WORD = 10;
const RUNS = /([\t\n -~]+)|[^\t\n -~]+/g;
function* slices(items, length) {
	let slice = [];
	for (const item of items) {
		if (slice.push(item) < length) continue;
		yield slice;
		slice = [];
	}
	if (slice.length > 0) yield slice;
}
function list(items, perLine) {
	return `[${Array.from(slices(items, perLine), (line) => line.join(";")).join(";\n")}]`;
}
function* defineBlocks(name, blocks) {
	const names = [];
	for (const block of blocks) {
		names.push(`${name}_${names.length + 1}`);
		yield `Local Definition ${names.at(-1)} ${block}.\n`;
	}
	return `(${Array.from(slices(names, 500), (some) => list(some, WORDS_PER_LINE)).join(" ++\n") || "[]"})`;
}
function* digitsOf(numbers) {
	for (const number of numbers) {
		const digits = number.toString(32);
		for (let at = 0; at < digits.length; at++) yield 2 * Number.parseInt(digits[at], 32) + (at + 1 < digits.length ? 1 : 0);
	}
}
function* wordsOf(numbers) {
	for (const digits of slices(digitsOf(numbers), DIGITS_PER_WORD)) yield `0x${digits.reduceRight((word, digit) => word << 6n | BigInt(digit), 0n).toString(16)}`;
}
function* packNumbers(name, numbers) {
	function* blocks() {
		for (const words of slices(wordsOf(numbers), 500)) yield `: list word :=\n${list(words, WORDS_PER_LINE)}%word`;
	}
	yield `Definition ${name} := unpack_numbers ${yield* defineBlocks(name, blocks())}.\n\n`;
}
function byteTerm(character) {
	return `x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
}
function* piecesOf(bytes) {
	for (const [run, printable] of require_core.latin1(bytes).matchAll(RUNS)) yield printable ? `"${run.replaceAll("\"", "\"\"")}"%piece` : `Bytes [${Array.from(run, byteTerm).join(";")}]`;
}
function* packText(name, bytes) {
	function* blocks() {
		for (let from = 0; from < bytes.length;) {
			const most = bytes.subarray(from, from + BYTES_PER_PIECE);
			const lines = most.subarray(0, most.lastIndexOf(10) + 1 || most.length);
			yield `:= join_pieces [\n${[...piecesOf(lines)].join(";")}]`;
			from += lines.length;
		}
	}
	yield `Definition ${name} : text := concat ${yield* defineBlocks(name, blocks())}.\n\n`;
}
function byComputation(lemma) {
	return `Proof. apply (${lemma}). vm_cast_no_check (eq_refl true). Qed.\n\n`;
}
// src/export/recording.ts
const IMPORTS = `${PACK_IMPORTS}Require Proofseal.Export.Clausal Proofseal.PseudoBoolean.Engine.
`;
const BYTES_PER_NUMBER = 16;
function claimTerm(claim) {
	if (claim.kind !== "bounds") return claim.kind === "sat" ? "Satisfiable" : "Unsatisfiable";
	const bound = (value) => value === void 0 ? "None" : `(Some (${value})%Z)`;
	return `(Bounds ${bound(claim.lower)} ${bound(claim.upper)})`;
}
function nameOf(cube) {
	return Array.from(cube).join();
}
var Recording = class {
	#budget;
	#text = [];
	#main;
	#cubes;
	#leaves = new Map();
	#unitsFirst = true;
	#advice = [];
	#claim;
	constructor(budget) {
		this.#budget = budget;
	}
	text(chunk) {
		this.#budget.reserve(2 * chunk.length);
		this.#text.push(Uint8Array.from(chunk));
	}
	whole() {
		this.#main = new ClausalTranscript(this.#budget);
		return this.#main;
	}
	leaf(cube, units) {
		const transcript = new ClausalTranscript(this.#budget);
		this.#leaves.set(nameOf(cube), transcript);
		this.#unitsFirst = units === "first";
		return transcript;
	}
	cover(cubes) {
		this.#cubes = cubes.map((cube) => Array.from(cube));
		return this.whole();
	}
	advice(number) {
		this.#budget.reserve(BYTES_PER_NUMBER);
		this.#advice.push(number);
	}
	claim(claim) {
		this.#claim = claim;
	}
	formulaText() {
		const bytes = new Uint8Array(this.#text.reduce((sum, chunk) => sum + chunk.length, 0));
		let length = 0;
		for (const chunk of this.#text) {
			bytes.set(chunk, length);
			length += chunk.length;
		}
		return packText("formula_text", bytes);
	}
	*theorem(format) {
		const [claim, lemma] = yield* this.#evidence(format);
		yield `Theorem checked : true_of_${format} formula_text ${claimTerm(claim)}.\n${byComputation(lemma)}`;
	}
	*#evidence(format) {
		if (this.#claim) {
			yield* packNumbers("advice", this.#advice);
			return [this.#claim, `Engine.check_${format}_sound formula_text advice`];
		}
		const main = this.#main;
		if (!main) throw new Error("the proved engine has heard no certificate");
		if (this.#cubes) {
			yield* packNumbers("cubes", this.#cubeNumbers(this.#cubes));
			yield* packNumbers("advice", this.#refutations(main, this.#cubes));
			return [{ kind: "unsat" }, `Clausal.by_cubes formula_text ${this.#unitsFirst} cubes advice`];
		}
		const isModel = main.conclusion === "sat";
		yield* packNumbers("advice", isModel ? main.model() : main.refutation());
		return [{ kind: isModel ? "sat" : "unsat" }, `Clausal.by_${isModel ? "model" : "refutation"} formula_text advice`];
	}
	*#cubeNumbers(cubes) {
		for (const cube of cubes) yield* segment(cube);
	}
	*#refutations(cover, cubes) {
		yield* cover.refutation();
		for (const cube of cubes) {
			const leaf = this.#leaves.get(nameOf(cube));
			if (!leaf) throw new Error(`the proved engine has heard no leaf for the cube ${nameOf(cube)}`);
			yield* leaf.refutation();
		}
	}
};
exports.IMPORTS = IMPORTS;
exports.Recording = Recording;
exports.byComputation = byComputation;
exports.list = list;
exports.slices = slices;
