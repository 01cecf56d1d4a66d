// src/trusted/input/reservation.ts
var Reservation = class {
	#budget;
	#held = 0;
	constructor(budget) {
		this.#budget = budget;
	}
	growTo(bytes) {
		if (bytes <= this.#held) return;
		this.#budget.reserve(bytes - this.#held);
		this.#held = bytes;
	}
	release() {
		this.#budget.release(this.#held);
		this.#held = 0;
	}
};
export { Reservation as t };
