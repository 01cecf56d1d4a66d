// src/trusted/proved/heap-size.ts
const ROW = 56;
const LITERAL = 24;
const HEADROOM = 2;
function rowBytes(rows, literals) {
	return rows * ROW + literals * LITERAL;
}
var HeapShare = class {
	#budget;
	#reserved = 0;
	constructor(budget) {
		this.#budget = budget;
	}
	resize(bytes) {
		const change = bytes * HEADROOM - this.#reserved;
		if (change > 0) this.#budget.reserve(change);
		else this.#budget.release(-change);
		this.#reserved += change;
	}
};
export { rowBytes as n, HeapShare as t };
