"use strict";
const require_core = require("./node-core.js");
// src/trusted/scope.ts
var Scope = class extends require_core.Run {
	#parent;
	#warnings = new Map();
	#isClosed = false;
	constructor(parent, overrides = {}) {
		super({
			...parent.options,
			onProgress: void 0,
			onLrat: void 0,
			...overrides
		});
		this.#parent = parent;
	}
	reserve(bytes) {
		this.#assertOpen();
		this.#parent.reserve(bytes);
		this.memory += bytes;
	}
	release(bytes) {
		const held = Math.min(bytes, this.memory);
		this.memory -= held;
		this.#parent.release(held);
	}
	spend(units) {
		this.#assertOpen();
		this.#parent.spend(units);
	}
	yieldIfDue() {
		return this.#parent.yieldIfDue();
	}
	waitFor(pending) {
		return this.#parent.waitFor(pending);
	}
	warn(kind, message, count = 1) {
		const known = this.#warnings.get(kind);
		if (known) known.count += count;
		else this.#warnings.set(kind, {
			kind,
			message,
			count
		});
	}
	takeWarnings(subject) {
		const warnings = Array.from(this.#warnings.values(), (each) => ({
			...each,
			message: `${subject}: ${each.message}`
		}));
		if (warnings.length > 0) this.#warnings = new Map();
		return warnings;
	}
	close() {
		this.#isClosed = true;
		super.close();
	}
	#assertOpen() {
		if (this.#isClosed) throw new require_core.Interruption(new Error("the check has ended"));
	}
};
async function within(parent, overrides, action) {
	const scope = new Scope(parent, overrides);
	try {
		return await action(scope);
	} finally {
		scope.close();
	}
}
Object.defineProperty(exports, "Scope", {
	enumerable: true,
	get: function() {
		return Scope;
	}
});
Object.defineProperty(exports, "within", {
	enumerable: true,
	get: function() {
		return within;
	}
});
