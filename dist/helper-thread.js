"use strict";
let node_worker_threads = require("node:worker_threads");
// src/trusted/clausal/wasm-codes.ts
const BLOCK_SIZE = 65536;
// src/trusted/clausal/wasm-instance.ts
var WasmFault = class extends Error {
	fault;
	hintAddress;
	subject;
	constructor(fault, hintAddress, subject) {
		super(`WebAssembly fault ${fault}`);
		this.fault = fault;
		this.hintAddress = hintAddress >>> 0;
		this.subject = subject;
	}
};
const PAGE_SIZE = 65536;
var ClausalWasm = class {
	exports;
	#module;
	#budget;
	constructor(module, budget, deletedAbsent) {
		const host = {
			reserve: (bytes) => budget.reserve(bytes),
			spend: (units) => budget.spend(units),
			fail: (fault, hintAddress, subject) => {
				throw new WasmFault(fault, hintAddress, subject);
			},
			deletedAbsent
		};
		this.#module = module;
		this.#budget = budget;
		this.exports = new WebAssembly.Instance(module, { host }).exports;
		budget.reserve(this.exports.memory.buffer.byteLength);
	}
	snapshot(spare) {
		const { buffer } = this.exports.memory;
		const memory = spare?.byteLength === buffer.byteLength ? spare : new SharedArrayBuffer(buffer.byteLength);
		new Uint8Array(memory).set(new Uint8Array(buffer));
		return {
			module: this.#module,
			memory,
			globals: this.#globals.map(({ value }) => value)
		};
	}
	restore(snapshot) {
		const { memory } = this.exports;
		const missing = Math.max(0, snapshot.memory.byteLength - memory.buffer.byteLength);
		this.#budget.reserve(missing);
		memory.grow(missing / PAGE_SIZE);
		new Uint8Array(memory.buffer).set(new Uint8Array(snapshot.memory));
		for (const [index, global] of this.#globals.entries()) global.value = snapshot.globals[index];
	}
	get #globals() {
		return Object.values(this.exports).filter((each) => each instanceof WebAssembly.Global);
	}
	bytes(address, length) {
		return new Uint8Array(this.exports.memory.buffer, address >>> 0, length);
	}
	words(address, size) {
		return new Int32Array(this.exports.memory.buffer, address >>> 0, size >>> 2);
	}
	get batch() {
		return this.words(this.exports.batchAddress(), this.exports.batchSize());
	}
	clause(id) {
		const { clauseWithId, clauseLength, clauseLiteral } = this.exports;
		const address = clauseWithId(id);
		const literals = new Int32Array(address ? clauseLength(address) : 0);
		for (let index = 0; index < literals.length; index++) literals[index] = clauseLiteral(address, index);
		return literals;
	}
	valueOf(literal) {
		return Math.sign(literal) * this.exports.variableValue(Math.abs(literal));
	}
};
// src/trusted/clausal/threads/shared-proof.ts
const RING_SIZE = 1 << 22;
const MARK_COUNT = 256;
const [WRITING, WRITTEN, COORDINATOR, SNAPSHOT_REQUESTS] = [
	0,
	1,
	2,
	3
];
const TAKEN = SNAPSHOT_REQUESTS + 3;
const CHECKED = TAKEN + MARK_COUNT;
const HEADER_WORDS = CHECKED + MARK_COUNT;
const WORD = BigInt64Array.BYTES_PER_ELEMENT;
const slotOf = (offset) => Math.floor(2 * offset / BLOCK_SIZE) % MARK_COUNT;
const markOf = (offset) => BigInt(offset + 1);
var SharedProof = class {
	buffer;
	#header;
	#ring;
	#staging = new Uint8Array(BLOCK_SIZE + WORD);
	constructor(buffer = new SharedArrayBuffer(HEADER_WORDS * WORD + RING_SIZE)) {
		this.buffer = buffer;
		this.#header = new BigInt64Array(buffer, 0, HEADER_WORDS);
		this.#ring = new Uint8Array(buffer, HEADER_WORDS * WORD);
	}
	write(offset, bytes) {
		const end = BigInt(offset + bytes.length);
		const at = offset % RING_SIZE;
		Atomics.exchange(this.#header, WRITING, end);
		const source = (bytes.byteOffset - at) % WORD === 0 ? bytes : this.#alignedWith(at, bytes.length);
		if (source !== bytes) source.set(bytes);
		this.#ring.set(source.subarray(0, RING_SIZE - at), at);
		this.#ring.set(source.subarray(RING_SIZE - at));
		Atomics.store(this.#header, WRITTEN, end);
		Atomics.notify(this.#header, WRITTEN);
	}
	read(offset, length) {
		const at = offset % RING_SIZE;
		const bytes = this.#alignedWith(at, length);
		const first = this.#ring.subarray(at, at + length);
		bytes.set(first);
		bytes.set(this.#ring.subarray(0, length - first.length), first.length);
		return Number(Atomics.add(this.#header, WRITING, 0n)) - offset <= RING_SIZE ? bytes : void 0;
	}
	isWrittenUpTo(end, timeout) {
		const written = Atomics.load(this.#header, WRITTEN);
		if (written < end) Atomics.wait(this.#header, WRITTEN, written, timeout);
		return written >= end;
	}
	get coordinator() {
		return Number(Atomics.load(this.#header, COORDINATOR));
	}
	set coordinator(offset) {
		Atomics.store(this.#header, COORDINATOR, BigInt(offset));
	}
	take(offset) {
		return Atomics.exchange(this.#header, TAKEN + slotOf(offset), markOf(offset)) !== markOf(offset);
	}
	isTaken(offset) {
		return Atomics.load(this.#header, TAKEN + slotOf(offset)) === markOf(offset);
	}
	markChecked(offset) {
		Atomics.store(this.#header, CHECKED + slotOf(offset), markOf(offset));
	}
	isChecked(offset) {
		return Atomics.load(this.#header, CHECKED + slotOf(offset)) === markOf(offset);
	}
	requestSnapshot(helper) {
		Atomics.store(this.#header, SNAPSHOT_REQUESTS + helper, 1n);
	}
	takeSnapshotRequest(helper) {
		return Atomics.exchange(this.#header, SNAPSHOT_REQUESTS + helper, 0n) === 1n;
	}
	#alignedWith(at, length) {
		return this.#staging.subarray(at % WORD, at % WORD + length);
	}
};
// src/trusted/clausal/threads/helper.ts
const HEAD_START = 3;
function meterFor(maxMemory) {
	let reserved = 0;
	const reserve = (bytes) => {
		reserved += bytes;
		if (reserved > maxMemory) throw new RangeError("the clauses have outgrown a helper's share of memory");
	};
	return {
		reserve,
		spend: () => {}
	};
}
var Helper = class {
	#shared;
	#wasm;
	#leftToCoordinator = [];
	constructor({ buffer, maxMemory }, module) {
		this.#shared = new SharedProof(buffer);
		this.#wasm = new ClausalWasm(module, meterFor(maxMemory), () => {});
	}
	restore(snapshot) {
		this.#wasm.restore(snapshot);
		this.#leftToCoordinator = [];
	}
	advance(timeout) {
		const { exports } = this.#wasm;
		const offset = exports.blockOffset();
		if (!this.#shared.isWrittenUpTo(offset + 65536, timeout)) return "going";
		const block = this.#shared.read(offset, BLOCK_SIZE);
		if (!block) return "behind";
		const checks = this.#triesToTake(offset);
		this.#wasm.bytes(exports.blockAddress(), BLOCK_SIZE).set(block);
		exports.scanBlock(BLOCK_SIZE, false, !checks);
		if (exports.syntaxError()) return "over";
		while (exports.checkSteps(-1));
		if (checks) this.#shared.markChecked(offset);
		return exports.hasDerivedEmptyClause() ? "over" : "going";
	}
	#triesToTake(offset) {
		const { coordinator } = this.#shared;
		this.#leftToCoordinator = this.#leftToCoordinator.filter((each) => each >= coordinator && !this.#shared.isTaken(each));
		if (this.#leftToCoordinator.length >= HEAD_START && this.#shared.take(offset)) return true;
		this.#leftToCoordinator.push(offset);
		return false;
	}
};
// src/hosts/node/helper-thread.ts
const parent = node_worker_threads.parentPort;
const setup = node_worker_threads.workerData;
const requestSnapshot = () => new SharedProof(setup.buffer).requestSnapshot(setup.number);
let helper;
parent.on("message", (snapshot) => {
	helper ??= new Helper(setup, snapshot.module);
	helper.restore(snapshot);
	let state = "going";
	while (state === "going") state = helper.advance(1e400);
	if (state === "behind") requestSnapshot();
	else parent.close();
});
requestSnapshot();
