// src/trusted/clausal/steps.ts
const StepKind = {
	clause: 0,
	lemma: 1,
	deletion: 2,
	original: 3,
	values: 4
};
const HEADER_WORDS = 8;
var StepCursor = class {
	words;
	at = 0;
	#next = 0;
	constructor(words) {
		this.words = words;
	}
	advance() {
		this.at = this.#next;
		if (this.at >= this.words.length) return false;
		this.#next = this.#hintsAt + 2 * this.hintCount;
		return true;
	}
	get kind() {
		return this.words[this.at];
	}
	get literalCount() {
		return this.words[this.at + 1];
	}
	get hintCount() {
		return this.words[this.at + 2];
	}
	get place() {
		return this.#wide(this.at + 4);
	}
	get id() {
		return this.#wide(this.at + 6);
	}
	get literals() {
		return this.words.subarray(this.at + HEADER_WORDS, this.at + HEADER_WORDS + this.literalCount);
	}
	literal(index) {
		return this.words[this.at + HEADER_WORDS + index];
	}
	hint(index) {
		return this.#wide(this.#hintsAt + 2 * index);
	}
	hintIndexAt(word) {
		return (word - this.#hintsAt) / 2;
	}
	get #hintsAt() {
		return this.at + HEADER_WORDS + (this.literalCount + 1 & -2);
	}
	#wide(at) {
		return (this.words[at] >>> 0) + this.words[at + 1] * 2 ** 32;
	}
};
function clauseBatch(clauses) {
	const sizeOf = ({ length }) => HEADER_WORDS + (length + 1 & -2);
	const words = new Int32Array(clauses.reduce((sum, clause) => sum + sizeOf(clause), 0));
	let at = 0;
	for (const clause of clauses) {
		words[at] = StepKind.clause;
		words[at + 1] = clause.length;
		words.set(clause, at + HEADER_WORDS);
		at += sizeOf(clause);
	}
	return words;
}
export { StepKind as n, clauseBatch as r, StepCursor as t };
