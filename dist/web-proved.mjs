import { n as __exportAll } from "./web-rolldown-runtime.mjs";
import { $ as ClausalWasm, At as confirmed, Cn as host, Ft as Budget, K as textOf, On as portableSha256, Q as allowsThreads, R as StepCursor, Rt as USE_BEST_ENGINE, _n as Failure, at as PAGE_BYTES, ct as BLOCK_SIZE, dt as Input, fn as latin1, it as WasmInstance, nt as isSearched, ot as instantiate$2, rt as WasmFault, st as BlockScanner, wn as loadModule, xn as undecided, z as StepKind } from "./web-library.mjs";
import { A as opbComment, B as likelyLength, C as opposite, J as explainExhaustion, L as PAUSE, M as tabulate, S as groupMark, Y as Scope, _ as coqAdvice, b as FALSE, d as header, f as IMPORTS, g as slices, h as list$1, j as edgeNumber, k as Problem, m as byComputation, p as theorem, u as formulaFile, v as ClausalTranscript, w as splitHints, x as TRUE, y as Propagation, z as runWithPauses } from "./web-decoders.mjs";
import { a as positive, c as smaller, i as opposite$1, o as variableOf, r as isNegated, s as bytesOf } from "./web-veripb.mjs";
// src/trusted/proved/checker-instance.ts
const ENTRIES$1 = [
	"arrange",
	"name",
	"advise",
	"assume",
	"demand"
];
function largestSpareOf({ limits }) {
	return limits.maxMemory / 2;
}
var CheckerInstance = class {
	#instance;
	#budget;
	#accepted = 0;
	#scans = 0;
	#stop;
	#lastAnswer = Promise.resolve();
	constructor(module, budget) {
		this.#instance = instantiate$2(module, {}, budget ?? {});
		this.#budget = budget;
	}
	answer(packet) {
		const answer = this.#lastAnswer.then(() => this.#run(packet));
		this.#lastAnswer = answer;
		return answer;
	}
	async #run({ moved, words }) {
		this.#scans = 0;
		for (let rest = new Uint32Array(moved, 0, words); rest.length > 0 && !this.#stop;) {
			const [entry, given, length, pages, work] = rest;
			this.#budget?.spend(work);
			if (!this.#growTo(pages)) this.#stop = "out-of-memory";
			else if (await this.#call(ENTRIES$1[entry], given, rest.subarray(5, 5 + length))) this.#accepted++;
			else this.#stop = "refused";
			rest = rest.subarray(5 + length);
		}
		return {
			accepted: this.#accepted,
			stop: this.#stop,
			scans: this.#scans,
			moved
		};
	}
	#growTo(pages) {
		const mostBytes = this.#budget && largestSpareOf(this.#budget);
		try {
			if (pages * 65536 > this.#instance.size) this.#instance.growTo(pages * PAGE_BYTES, mostBytes);
			return true;
		} catch (error) {
			if (error instanceof RangeError) return false;
			throw error;
		}
	}
	async #call(entry, given, words) {
		const instance = this.#instance;
		for (let rest = words;;) {
			const inbox = instance.global("inbox") >>> 0;
			new Uint32Array(instance.buffer, 4 * inbox, rest.length).set(rest);
			try {
				instance.exports[entry](given, rest.length);
			} catch (error) {
				if (error instanceof WebAssembly.RuntimeError) return false;
				throw error;
			}
			rest = rest.subarray(entry === "advise" ? instance.global("at") - inbox : rest.length);
			if (rest.length > 0) {
				this.#scans++;
				this.#budget?.spend(inbox + rest.length);
			}
			if (this.#budget?.isPauseDue) await this.#budget.yieldIfDue();
			if (rest.length === 0) return true;
		}
	}
};
// src/advice/proved-clausal/adviser.ts
const ENTRIES = {
	[0]: "arrange",
	[1]: "name",
	[2]: "assume",
	[3]: "advise",
	[4]: "demand"
};
const NO_INPUT = new Int32Array(0);
const EMPTY_CLAUSE = new Int32Array(1);
const VALUES_AT_ONCE = 65536;
var WasmAdviser = class {
	#budget;
	#wasm;
	constructor(module, budget) {
		this.#budget = budget;
		this.#wasm = new WasmInstance(module, budget);
		this.#wasm.largestSpare = largestSpareOf(budget);
		this.reset();
	}
	get wasUnusual() {
		return Boolean(this.#wasm.exports.wasUnusual());
	}
	get counts() {
		const { variableLimit, liveClauseCount, absentDeletionCount } = this.#wasm.exports;
		return {
			variables: variableLimit() - 1,
			liveClauses: liveClauseCount(),
			absentDeletions: absentDeletionCount()
		};
	}
	reset() {
		this.#wasm.exports.reset();
	}
	assume(formula) {
		return this.#give(formula, 0, 3);
	}
	beginGrit() {
		return this.#run(4);
	}
	steps(batch, repeatIsWitness) {
		return this.#run(repeatIsWitness ? 6 : 5, batch);
	}
	noteScan() {
		this.#wasm.exports.noteScan();
	}
	refutation() {
		return this.#run(8, EMPTY_CLAUSE);
	}
	output(formula) {
		return this.#give(formula, 1, 8);
	}
	*model(values, formula) {
		this.#wasm.exports.expectWords(values.length);
		for (let at = 0; at < values.length; at += VALUES_AT_ONCE) yield* this.#run(7, values.subarray(at, at + VALUES_AT_ONCE));
		yield* this.#give(formula, 1, 9);
	}
	*#give(formula, firstTask, secondTask) {
		for (const piece of formula) this.#wasm.exports.expectWords(piece.length);
		for (const piece of formula) yield* this.#run(firstTask, piece);
		yield* this.#run(2);
		for (const piece of formula) yield* this.#run(secondTask, piece);
	}
	*#run(task, input = NO_INPUT) {
		const wasm = this.#wasm;
		const { exports } = wasm;
		try {
			wasm.words(exports.supply(task, input.byteLength), input.byteLength).set(input);
			while (exports.nextCall()) yield {
				entry: ENTRIES[exports.callEntry()],
				given: exports.callGiven(),
				advice: wasm.words(exports.adviceAddress(), exports.adviceSize()),
				memory: exports.inboxAddress(),
				work: exports.callWork()
			};
		} catch (error) {
			throw error instanceof WasmFault && explainExhaustion(error, this.#budget) || error;
		}
	}
};
async function createAdviser(budget) {
	return new WasmAdviser(await loadModule("adviser"), budget);
}
// src/advice/proved-clausal/second-reading.ts
async function* readAgain(scope, file, start, end) {
	const input = await Input.open(scope.add("certificate", file));
	for (let offset = 0; offset < end;) {
		const chunk = await input.read();
		if (!chunk) return;
		const part = chunk.subarray(Math.max(0, start - offset), end - offset);
		offset += chunk.length;
		if (part.length > 0) yield part;
	}
}
// src/advice/proved-clausal/survey.ts
function repeatsPivot(step) {
	const pivot = step.literal(0);
	for (let index = step.literalCount - 2; index > 0; index--) if (step.literal(index) === pivot) return true;
	return false;
}
function survey(batch) {
	const step = new StepCursor(batch);
	let [additions, hasRepeat] = [0, false];
	let last;
	while (step.advance() && !last) {
		if (step.kind === StepKind.values) return {
			length: step.at,
			additions,
			hasRepeat,
			last: "model"
		};
		if (step.kind === StepKind.deletion) continue;
		additions++;
		hasRepeat ||= repeatsPivot(step);
		if (step.literalCount === 0) last = "empty-clause";
	}
	return {
		length: step.at,
		additions,
		hasRepeat,
		last
	};
}
// src/advice/proved-clausal/look-ahead.ts
var LookAhead = class {
	#run;
	#scope;
	#checker;
	#proof;
	#wasm;
	#scanner;
	#mostAhead;
	#blocks = [];
	#spareBuffers = [];
	#heldBatches = [];
	#current;
	#isCurrentAccepted = false;
	#scannedUpTo;
	#steps = 0;
	#lastPassed = -1;
	#passed;
	#hasPassedLastStep = false;
	#end;
	constructor(run, scope, checker, proof, wasm, mostAhead) {
		this.#run = run;
		this.#scope = scope;
		this.#checker = checker;
		this.#proof = proof;
		this.#wasm = wasm;
		this.#scanner = BlockScanner.open(wasm, scope, proof.supply, proof.reading);
		this.#scannedUpTo = wasm.exports.blockOffset();
		this.#mostAhead = mostAhead;
	}
	async refuteAlone(onCount) {
		const { again, reading } = this.#proof;
		if (!again || reading.grammar !== 1) return false;
		const start = this.#scannedUpTo;
		let end = start;
		for (await this.#scanAhead(); this.#blocks.length > 0; await this.#scanAhead()) {
			const [{ offset, bytes, isAccepted, plain }] = this.#blocks;
			if (!plain || !await isAccepted?.()) break;
			onCount(plain.steps);
			this.#run.liveConstraints = plain.liveClauses;
			if (plain.hasEmptyClause) return true;
			this.#blocks.shift();
			this.#spareBuffers.push(bytes.buffer);
			this.#lastPassed = offset;
			end += bytes.length;
		}
		if (end > start) this.#passed = readAgain(this.#scope, again, start, end);
		return false;
	}
	async read() {
		const passed = this.#passed && (await this.#passed.next()).value;
		if (passed) return passed;
		this.#passed = void 0;
		if (this.#proof.repeat() !== 2) await this.finish();
		await this.#scanAhead();
		const block = this.#blocks.shift();
		if (!block) {
			if (this.#end?.error) throw this.#end.error;
			return;
		}
		if (this.#current) this.#spareBuffers.push(this.#current.bytes.buffer);
		this.#current = block;
		this.#isCurrentAccepted = await block.isAccepted?.() ?? false;
		return block.bytes;
	}
	enterBlock(offset) {
		return offset <= this.#lastPassed || this.#isCurrentAccepted && offset === this.#current?.offset;
	}
	async finish() {
		for (let batch = this.#heldBatches.shift(); batch; batch = this.#heldBatches.shift()) {
			await this.#passOn(batch);
			this.#scope.release(batch.byteLength);
		}
	}
	get #wantedAhead() {
		return this.#hasPassedLastStep || this.#heldBatches.length > 0 ? 0 : this.#mostAhead;
	}
	async #scanAhead() {
		while (!this.#end && this.#blocks.length <= this.#wantedAhead) await this.#scanBlock();
	}
	async #scanBlock() {
		const offset = this.#wasm.exports.blockOffset();
		try {
			if (!await this.#scanner.next()) this.#end = {};
		} catch (error) {
			this.#end = { error };
		}
		if (this.#end) return;
		const bytes = this.#copyOf(this.#scanner.block.subarray(this.#scannedUpTo - offset));
		this.#scannedUpTo += bytes.length;
		const taken = this.#hasPassedLastStep ? void 0 : await this.#takeBatch(this.#wasm.batch);
		if (this.#wasm.exports.syntaxError()) this.#end = {};
		this.#blocks.push({
			offset,
			bytes,
			...!this.#end && taken
		});
	}
	async #takeBatch(whole) {
		const { length, additions, hasRepeat, last } = survey(whole);
		const batch = whole.subarray(0, length);
		this.#steps += additions;
		this.#hasPassedLastStep = last !== void 0;
		if (this.#heldBatches.length > 0 || hasRepeat && this.#proof.repeat() === 2) {
			this.#scope.reserve(batch.byteLength);
			this.#heldBatches.push(batch.slice());
			return;
		}
		const isAccepted = await this.#passOn(batch);
		const { counts } = this.#checker;
		if (!counts || hasRepeat || last === "model") return { isAccepted };
		const { variables, liveClauses, absentDeletions } = counts;
		if (absentDeletions > 0 || variables > this.#scope.limits.maxVariables) return { isAccepted };
		return {
			isAccepted,
			plain: {
				steps: this.#steps,
				liveClauses,
				hasEmptyClause: last !== void 0
			}
		};
	}
	#passOn(batch) {
		return this.#checker.takeSteps(batch, this.#proof.repeat() === 1);
	}
	#copyOf(bytes) {
		if (this.#spareBuffers.length === 0) this.#scope.reserve(BLOCK_SIZE);
		const copy = new Uint8Array(this.#spareBuffers.pop() ?? new ArrayBuffer(65536), 0, bytes.length);
		copy.set(bytes);
		return copy;
	}
};
// src/advice/proved-clausal/follower.ts
var follower_exports = __exportAll({ PROVED_CLAUSAL_ADVICE: () => PROVED_CLAUSAL_ADVICE });
const SIZE_FOR_THREAD = {
	hinted: 8e6,
	searched: 5e5
};
const BLOCKS_AHEAD_OF_THREAD = 32;
function isLong({ input, reading }) {
	return likelyLength(input) >= SIZE_FOR_THREAD[isSearched(reading) ? "searched" : "hinted"];
}
async function spareThreads(run) {
	const threads = allowsThreads(run) ? await host.threads() : void 0;
	return threads && threads.count(run.options.threads) > 1 ? threads : void 0;
}
async function createScanner(budget) {
	return new ClausalWasm(await loadModule("clausal"), budget);
}
function follow$1(run, checker, mayUseThreads, scannerFor = createScanner) {
	const scope = new Scope(run);
	return {
		async beginProof(proof) {
			const threads = mayUseThreads && isLong(proof) ? await spareThreads(run) : void 0;
			await checker.beginProof(proof.reading.grammar === 3, threads);
			if (isSearched(proof.reading)) return void 0;
			const wasm = await scannerFor(scope);
			wasm.largestSpare = 0;
			wasm.exports.reset(0);
			return new LookAhead(run, scope, checker, proof, wasm, threads ? BLOCKS_AHEAD_OF_THREAD : 0);
		},
		takeFound: async (batch) => void await checker.takeSteps(batch, true),
		close: () => scope.close()
	};
}
function reusing(budget) {
	let adviser;
	let scanner;
	return {
		async createAdviser() {
			adviser?.reset();
			adviser ??= await createAdviser(budget);
			return adviser;
		},
		follow: (...given) => follow$1(...given, async () => scanner ??= await createScanner(budget)),
		reusing
	};
}
const PROVED_CLAUSAL_ADVICE = {
	createAdviser,
	follow: follow$1,
	reusing
};
// src/trusted/proved/recorder.ts
const RECORDER = Symbol("recorder");
function recordedBy(recorder) {
	return {
		engine: "proved",
		[RECORDER]: recorder
	};
}
function recorderOf({ options }) {
	return options[RECORDER];
}
// src/trusted/proved/attempt.ts
var attempt_exports = __exportAll({ ProvedAttempt: () => ProvedAttempt });
const SHARE_OF_WORK = .5;
const SHARE_OF_POOLED_MEMORY = .25;
const AMPLE_MEMORY = 1e9;
var OutOfReach = class extends Failure {
	constructor(reason) {
		super("undecided", {
			code: "unsupported",
			message: reason
		});
	}
};
function outsideProvedPart(what) {
	return new OutOfReach(`the proved engine does not support ${what}`);
}
var ProvedAttempt = class extends Scope {
	#onClose = [];
	#cause;
	constructor(parent) {
		super(parent);
		const { whyNotProved, dispensable } = this.root;
		if (whyNotProved !== void 0) this.giveUp(whyNotProved);
		else if (this.options.engine === "best") dispensable.add(this);
	}
	get isGivenUp() {
		return this.#cause !== void 0;
	}
	get isDispensable() {
		return this.root.dispensable.has(this);
	}
	get isAtRisk() {
		const { maxMemory, maxWork } = this.root.limits;
		return this.isDispensable && (maxMemory < AMPLE_MEMORY || maxWork < 1e400);
	}
	commit() {
		this.#assertKept();
		this.root.dispensable.delete(this);
	}
	onClose(drop) {
		if (this.isGivenUp) drop();
		else this.#onClose.push(drop);
	}
	absorb(error) {
		if (!(error instanceof OutOfReach)) throw error;
		if (this.isDispensable || this.isGivenUp) return void this.root.fallBack(error.message);
		throw recorderOf(this) ? error : undecided("unsupported", `${error.message}${USE_BEST_ENGINE}`);
	}
	async unlessGivenUp(action) {
		if (this.isGivenUp) return void 0;
		const result = await action().catch((error) => this.isGivenUp ? void 0 : this.absorb(error));
		return this.isGivenUp ? void 0 : result;
	}
	keepText(input) {
		const text = [];
		this.onClose(() => text.splice(0));
		input.watch((chunk) => {
			try {
				this.reserve(chunk.length);
			} catch (error) {
				return this.absorb(error);
			}
			const copy = new Uint8Array(chunk);
			this.options.memoryPool?.buffers?.track(copy, this);
			text.push(copy);
		});
		return text;
	}
	giveUp(reason) {
		this.#cause = new OutOfReach(reason);
		this.close();
	}
	close() {
		this.root.dispensable.delete(this);
		for (const drop of this.#onClose.splice(0)) drop();
		super.close();
	}
	reserve(bytes) {
		const { root } = this;
		if (this.memory + bytes > SHARE_OF_POOLED_MEMORY * root.limits.maxMemory && this.options.memoryPool?.instances && this.isDispensable) root.fallBackAt("memory");
		this.#drawMemory(() => super.reserve(bytes));
	}
	assertHeapRoom(bytes, spare) {
		this.#drawMemory(() => super.assertHeapRoom(bytes, spare));
	}
	spend(units) {
		const { root } = this;
		if (root.work + units > SHARE_OF_WORK * root.limits.maxWork && this.isDispensable) root.fallBackAt("work");
		this.#assertKept();
		super.spend(units);
		this.#assertKept();
	}
	#drawMemory(draw) {
		this.#assertKept();
		try {
			draw();
		} catch (error) {
			if (!(this.isGivenUp && error instanceof Failure)) throw error;
		}
		if (this.isGivenUp) this.release(this.memory);
		this.#assertKept();
	}
	#assertKept() {
		if (this.#cause) throw this.#cause;
	}
};
// src/trusted/proved/disagreement.ts
function enginesDisagree(what) {
	return undecided("engines-disagree", `the fast engine accepts ${what}, but the proved engine does not; this is a fault in proofseal: please report it, with the files`);
}
// src/trusted/proved/heap-size.ts
const HEADROOM = {
	inPool: 2.5,
	alone: 2
};
const WORK_PER_LIVE_BYTE = 6;
var HeapReservation = class {
	#budget;
	#headroom;
	#reserved = 0;
	#mostBytes = 0;
	constructor(budget) {
		this.#budget = budget;
		this.#headroom = budget.options.memoryPool ? HEADROOM.inPool : HEADROOM.alone;
	}
	resize(bytes) {
		if (bytes > this.#mostBytes) {
			this.#budget.spend(WORK_PER_LIVE_BYTE * (bytes - this.#mostBytes));
			this.#mostBytes = bytes;
		}
		const change = bytes * this.#headroom - this.#reserved;
		if (change > 0) {
			this.#budget.assertHeapRoom(change / this.#headroom, bytes / 2);
			this.#budget.reserve(change);
		} else this.#budget.release(-change);
		this.#reserved += change;
	}
};
// src/trusted/proved/generated/pseudo-boolean.js
function instantiate$1() {
	const exported = {};
	function link(globalThis) {
		"use strict";
		var jsoo_exports = {};
		function caml_call_gen(f, args) {
			if (typeof f !== "function") return f;
			var missing = f.length - args.length;
			if (f.length === 0 || missing === 0) return f.apply(null, args);
			if (missing < 0) return caml_call_gen(f.apply(null, args.slice(0, f.length)), args.slice(f.length));
			return function() {
				return caml_call_gen(f, args.concat(Array.prototype.slice.call(arguments)));
			};
		}
		var integer_meter = { work: 0 }, integer_bounds = globalThis.Array.from({ length: 16 }, function(_, n) {
			var bound = globalThis.BigInt(1) << globalThis.BigInt(64 << n);
			return [-bound, bound];
		});
		function integer_span(a) {
			var n = 0;
			while (n < integer_bounds.length && (a < integer_bounds[n][0] || a > integer_bounds[n][1])) n++;
			return 1 << n;
		}
		function integer_narrow(big) {
			integer_meter.work += 20 + (integer_span(big) >> 1);
			return big >= -0x80000000 && big <= 0x7fffffff ? Number(big) | 0 : big;
		}
		function integer_add(a, b) {
			if (typeof a === "number" && typeof b === "number" && a + b === (a + b | 0)) return a + b | 0;
			return integer_narrow(globalThis.BigInt(a) + globalThis.BigInt(b));
		}
		function integer_sub(a, b) {
			integer_meter.work++;
			if (typeof a === "number" && typeof b === "number" && a - b === (a - b | 0)) return a - b | 0;
			return integer_narrow(globalThis.BigInt(a) - globalThis.BigInt(b));
		}
		function integer_count_product(a, b) {
			var lengths = [integer_span(a), integer_span(b)], shorter = globalThis.Math.min(lengths[0], lengths[1]);
			integer_meter.work += globalThis.Math.max(lengths[0], lengths[1]) * (globalThis.Math.sqrt(shorter) | 0);
		}
		function integer_modulo(a, b) {
			if (b === 0) return a;
			var small = typeof a === "number" && typeof b === "number";
			if (!small) integer_count_product(a, b);
			var rest = small ? a % b | 0 : integer_narrow(globalThis.BigInt(a) % globalThis.BigInt(b));
			return rest < 0 && b > 0 || rest > 0 && b < 0 ? integer_add(rest, b) : rest;
		}
		function integer_div(a, b) {
			if (b === 0) return 0;
			var multiple = integer_sub(a, integer_modulo(a, b));
			if (typeof multiple === "number" && typeof b === "number" && b > 0) return multiple / b | 0;
			integer_count_product(multiple, b);
			return integer_narrow(globalThis.BigInt(multiple) / globalThis.BigInt(b));
		}
		function integer_eqb(a, b) {
			return a === b ? 1 : 0;
		}
		function integer_half(a) {
			integer_meter.work++;
			return typeof a === "number" ? a >> 1 : integer_div(a, 2);
		}
		function integer_leb(a, b) {
			integer_meter.work++;
			return a <= b ? 1 : 0;
		}
		function integer_ltb(a, b) {
			integer_meter.work++;
			return a < b ? 1 : 0;
		}
		function integer_mul(a, b) {
			integer_meter.work += 4;
			if (typeof a === "number" && typeof b === "number" && a * b === (a * b | 0)) return a * b | 0;
			integer_count_product(a, b);
			return integer_narrow(globalThis.BigInt(a) * globalThis.BigInt(b));
		}
		function integer_odd(a) {
			return typeof a === "number" ? a & 1 : integer_modulo(a, 2);
		}
		function integer_of_js(a) {
			return typeof a === "number" && a === (a | 0) ? a | 0 : integer_narrow(globalThis.BigInt(a));
		}
		function integer_take_work() {
			var work = integer_meter.work;
			integer_meter.work = 0;
			return work;
		}
		function integer_words(a) {
			return typeof a === "number" ? 1 : 4 + (a.toString(16).length >> 4);
		}
		function caml_call1(f, a0) {
			return f.length == 1 ? f(a0) : caml_call_gen(f, [a0]);
		}
		function caml_call2(f, a0, a1) {
			return f.length == 2 ? f(a0, a1) : caml_call_gen(f, [a0, a1]);
		}
		var no_objective = [
			0,
			0,
			0,
			0
		], new_reader = [
			1,
			0,
			0
		], no_names = [
			0,
			0,
			1
		], truth = [
			0,
			0,
			0
		], falsehood = [
			0,
			0,
			1
		];
		var _t_ = [0, 0], _u_ = [0, 1], _v_ = [0, 0], _P_ = [0, 0], _Q_ = [0, 1], _R_ = [0, 0], _X_ = [0, 0], _Y_ = [0, 0], _W_ = [0, 0], _V_ = [
			0,
			1,
			0
		], _U_ = [0, 0], _T_ = [0, 1], _S_ = [0, 1], _r_ = [3, 0], _s_ = [3, 1], _p_ = [
			0,
			112,
			0
		], _n_ = [
			0,
			112,
			0
		], _o_ = [
			0,
			99,
			[
				0,
				110,
				[
					0,
					102,
					0
				]
			]
		], _c_ = [1, 8], _d_ = [1, 1], _f_ = [1, [2, 0]], _e_ = [1, [2, 1]], _g_ = [1, 7], _h_ = [1, 6], _i_ = [1, 3], _j_ = [1, 5], _k_ = [1, 4], _l_ = [1, 2], _m_ = [1, 0], _a_ = [0, 0], _b_ = [0, 1], _q_ = [
			0,
			0,
			0,
			0
		], _ac_ = [0, 0], _Z_ = "forOpb", ___ = "forDimacs", _$_ = "takeByte", _aa_ = "endFormula", _ab_ = "takeAdvice", _ad_ = "takeAdviceSlowly", _ae_ = "confirmsUnsat", _af_ = "confirmsSat", _ag_ = "confirmsBounds", _ah_ = "maximises", _ai_ = "refused", _aj_ = "inWord", _ak_ = "lastUsed", _al_ = "variableNamed", _am_ = "sizeOf", _an_ = "takeWork";
		function export$0(name, item) {
			return exported[name] = item;
		}
		function integer_min(a, b) {
			return integer_ltb(a, b) ? a : b;
		}
		function integer_max(a, b) {
			return integer_ltb(a, b) ? b : a;
		}
		function twice_plus_one(n) {
			return integer_add(integer_add(n, n), 1);
		}
		function negb(param) {
			return param ? 0 : 1;
		}
		function option_map(f, param) {
			if (param) return [0, caml_call1(f, param[1])];
			return 0;
		}
		function rev_append(l$0, l) {
			var l$2 = l$0, l$1 = l;
			for (;;) {
				if (l$2) {
					var l$3 = l$2[2], l$4 = [
						0,
						l$2[1],
						l$1
					], l$2 = l$3, l$1 = l$4;
					continue;
				}
				return l$1;
			}
		}
		function rev(l) {
			return rev_append(l, 0);
		}
		function fold_left(f, l, a0) {
			var l$0 = l, a0$0 = a0;
			for (;;) {
				if (l$0) {
					var l$1 = l$0[2], a0$1 = caml_call2(f, a0$0, l$0[1]), l$0 = l$1, a0$0 = a0$1;
					continue;
				}
				return a0$0;
			}
		}
		function forallb(f, param) {
			var param$0 = param;
			for (;;) {
				if (param$0) {
					var l0 = param$0[2], _eK_ = caml_call1(f, param$0[1]);
					if (_eK_) {
						var param$0 = l0;
						continue;
					}
					return _eK_;
				}
				return 1;
			}
		}
		function negate(param) {
			if (0 === param[0]) return [1, param[1]];
			return [0, param[1]];
		}
		function same(s, t0) {
			var s$0 = s, t0$0 = t0;
			for (;;) {
				if (s$0) {
					var s$1 = s$0[2], a = s$0[1];
					if (t0$0) {
						var t = t0$0[2], _eJ_ = integer_eqb(a, t0$0[1]);
						if (_eJ_) {
							var s$0 = s$1, t0$0 = t;
							continue;
						}
						return _eJ_;
					}
					return 0;
				}
				return t0$0 ? 0 : 1;
			}
		}
		function starts_with(b, param) {
			if (param) return integer_eqb(param[1], b);
			return 0;
		}
		function blank(param) {
			if (32 === param) return 1;
			if (!(14 <= param)) switch (param) {
				case 9: return 1;
				case 11: return 1;
				case 12: return 1;
				case 13: return 1;
			}
			return 0;
		}
		function natural(t0) {
			if (t0) {
				var so_far0 = 0, param = t0;
				for (;;) {
					if (param) {
						var rest = param[2], _eC_ = param[1] - 48 | 0;
						if (9 < _eC_ >>> 0) var match = 0;
						else switch (_eC_) {
							case 0:
								var match = _a_;
								break;
							case 1:
								var match = _b_;
								break;
							case 2:
								var match = [0, integer_add(1, 1)];
								break;
							case 3:
								var match = [0, twice_plus_one(1)];
								break;
							case 4:
								var _eD_ = integer_add(1, 1), match = [0, integer_add(_eD_, _eD_)];
								break;
							case 5:
								var match = [0, twice_plus_one(integer_add(1, 1))];
								break;
							case 6:
								var _eE_ = twice_plus_one(1), match = [0, integer_add(_eE_, _eE_)];
								break;
							case 7:
								var match = [0, twice_plus_one(twice_plus_one(1))];
								break;
							case 8:
								var _eF_ = integer_add(1, 1), _eG_ = integer_add(_eF_, _eF_), match = [0, integer_add(_eG_, _eG_)];
								break;
							default: var _eH_ = integer_add(1, 1), match = [0, twice_plus_one(integer_add(_eH_, _eH_))];
						}
						if (match) {
							var d = match[1], _eI_ = twice_plus_one(integer_add(1, 1)), so_far0 = integer_add(integer_mul(integer_add(_eI_, _eI_), so_far0), d), param = rest;
							continue;
						}
						return 0;
					}
					return [0, so_far0];
				}
			}
			return 0;
		}
		function unsigned(w) {
			if (!starts_with(45, w) && !starts_with(43, w)) return w;
			if (w) return w[2];
			return 0;
		}
		function kind_of(param) {
			if (126 === param) return 2;
			if (32 <= param) {
				if (!(63 <= param)) switch (param - 32 | 0) {
					case 0: return 0;
					case 5: return 1;
					case 11: return 2;
					case 26: return 3;
					case 27: return 1;
					case 28: return 4;
					case 29: return 4;
					case 30: return 4;
				}
			} else if (!(14 <= param)) switch (param) {
				case 9: return 0;
				case 10: return 0;
				case 11: return 0;
				case 12: return 0;
				case 13: return 0;
			}
			return 5;
		}
		function between(low, high, b) {
			var _eA_ = integer_leb(low, b);
			return _eA_ ? integer_leb(b, high) : _eA_;
		}
		function integer(sign, digits) {
			if (digits) var _eo_ = 57, _ep_ = 48, _eq_ = forallb(function(_ez_) {
				return between(_ep_, _eo_, _ez_);
			}, digits);
			else var _eq_ = 0;
			if (_eq_) return [0, integer_mul(sign, fold_left(function(n0, b) {
				var _et_ = twice_plus_one(1), _eu_ = integer_add(_et_, _et_), _ev_ = integer_add(_eu_, _eu_), _ew_ = integer_add(_ev_, _ev_), _ex_ = integer_add(_ew_, _ew_), _es_ = integer_eqb(b, 0) ? 0 : b, _ey_ = twice_plus_one(integer_add(1, 1));
				return integer_add(integer_mul(integer_add(_ey_, _ey_), n0), integer_sub(_es_, _ex_));
			}, digits, 0))];
			return 8;
		}
		function classify(word) {
			function named(sign, name, other) {
				if (name) {
					var b = name[1];
					if (!between(97, 122, b) && !between(65, 90, b) && !between(95, 95, b) && !between(128, 255, b)) return [1, caml_call1(other, 0)];
					return [0, [
						0,
						sign,
						name
					]];
				}
				return _c_;
			}
			if (word) {
				var name = word[2], b = word[1];
				if (110 <= b) {
					if (112 === b) {
						if (name) {
							var l = name[2];
							if (114 === name[1]) {
								if (l) {
									var l0 = l[2];
									if (101 === l[1]) {
										if (l0) {
											var l1 = l0[2];
											if (115 === l0[1]) {
												if (l1) {
													var l2 = l1[2];
													if (101 === l1[1]) {
														if (l2) {
															var l3 = l2[2];
															if (114 === l2[1]) {
																if (l3) {
																	var l4 = l3[2];
																	if (118 === l3[1]) {
																		if (l4) {
																			var l5 = l4[2];
																			if (101 === l4[1]) {
																				if (l5) {
																					var l6 = l5[2];
																					if (100 === l5[1]) {
																						if (l6) {
																							var l7 = l6[2];
																							if (58 === l6[1]) {
																								if (l7) {
																									var _dG_ = function(param) {
																										return integer(1, word);
																									};
																									return named(function(x) {
																										return [0, x];
																									}, word, _dG_);
																								}
																								return _d_;
																							}
																							var _dH_ = function(param) {
																								return integer(1, word);
																							};
																							return named(function(x) {
																								return [0, x];
																							}, word, _dH_);
																						}
																						var _dI_ = function(param) {
																							return integer(1, word);
																						};
																						return named(function(x) {
																							return [0, x];
																						}, word, _dI_);
																					}
																					var _dJ_ = function(param) {
																						return integer(1, word);
																					};
																					return named(function(x) {
																						return [0, x];
																					}, word, _dJ_);
																				}
																				var _dK_ = function(param) {
																					return integer(1, word);
																				};
																				return named(function(x) {
																					return [0, x];
																				}, word, _dK_);
																			}
																			var _dL_ = function(param) {
																				return integer(1, word);
																			};
																			return named(function(x) {
																				return [0, x];
																			}, word, _dL_);
																		}
																		var _dM_ = function(param) {
																			return integer(1, word);
																		};
																		return named(function(x) {
																			return [0, x];
																		}, word, _dM_);
																	}
																	var _dN_ = function(param) {
																		return integer(1, word);
																	};
																	return named(function(x) {
																		return [0, x];
																	}, word, _dN_);
																}
																var _dO_ = function(param) {
																	return integer(1, word);
																};
																return named(function(x) {
																	return [0, x];
																}, word, _dO_);
															}
															var _dP_ = function(param) {
																return integer(1, word);
															};
															return named(function(x) {
																return [0, x];
															}, word, _dP_);
														}
														var _dQ_ = function(param) {
															return integer(1, word);
														};
														return named(function(x) {
															return [0, x];
														}, word, _dQ_);
													}
													var _dR_ = function(param) {
														return integer(1, word);
													};
													return named(function(x) {
														return [0, x];
													}, word, _dR_);
												}
												var _dS_ = function(param) {
													return integer(1, word);
												};
												return named(function(x) {
													return [0, x];
												}, word, _dS_);
											}
											var _dT_ = function(param) {
												return integer(1, word);
											};
											return named(function(x) {
												return [0, x];
											}, word, _dT_);
										}
										var _dU_ = function(param) {
											return integer(1, word);
										};
										return named(function(x) {
											return [0, x];
										}, word, _dU_);
									}
									var _dV_ = function(param) {
										return integer(1, word);
									};
									return named(function(x) {
										return [0, x];
									}, word, _dV_);
								}
								var _dW_ = function(param) {
									return integer(1, word);
								};
								return named(function(x) {
									return [0, x];
								}, word, _dW_);
							}
							var _dX_ = function(param) {
								return integer(1, word);
							};
							return named(function(x) {
								return [0, x];
							}, word, _dX_);
						}
						var _dY_ = function(param) {
							return integer(1, word);
						};
						return named(function(x) {
							return [0, x];
						}, word, _dY_);
					}
					if (126 === b) {
						var _dZ_ = function(param) {
							return 8;
						};
						return named(function(x) {
							return [1, x];
						}, name, _dZ_);
					}
				} else if (65 <= b) {
					if (109 <= b) {
						if (name) {
							var l$0 = name[2], b0$0 = name[1];
							if (97 === b0$0) {
								if (l$0) {
									var l0$0 = l$0[2];
									if (120 === l$0[1]) {
										if (l0$0) {
											var l1$0 = l0$0[2];
											if (58 === l0$0[1]) {
												if (l1$0) {
													var _d1_ = function(param) {
														return integer(1, word);
													};
													return named(function(x) {
														return [0, x];
													}, word, _d1_);
												}
												return _e_;
											}
											var _d2_ = function(param) {
												return integer(1, word);
											};
											return named(function(x) {
												return [0, x];
											}, word, _d2_);
										}
										var _d3_ = function(param) {
											return integer(1, word);
										};
										return named(function(x) {
											return [0, x];
										}, word, _d3_);
									}
									var _d4_ = function(param) {
										return integer(1, word);
									};
									return named(function(x) {
										return [0, x];
									}, word, _d4_);
								}
								var _d5_ = function(param) {
									return integer(1, word);
								};
								return named(function(x) {
									return [0, x];
								}, word, _d5_);
							}
							if (105 === b0$0) {
								if (l$0) {
									var l0$1 = l$0[2];
									if (110 === l$0[1]) {
										if (l0$1) {
											var l1$1 = l0$1[2];
											if (58 === l0$1[1]) {
												if (l1$1) {
													var _d6_ = function(param) {
														return integer(1, word);
													};
													return named(function(x) {
														return [0, x];
													}, word, _d6_);
												}
												return _f_;
											}
											var _d7_ = function(param) {
												return integer(1, word);
											};
											return named(function(x) {
												return [0, x];
											}, word, _d7_);
										}
										var _d8_ = function(param) {
											return integer(1, word);
										};
										return named(function(x) {
											return [0, x];
										}, word, _d8_);
									}
									var _d9_ = function(param) {
										return integer(1, word);
									};
									return named(function(x) {
										return [0, x];
									}, word, _d9_);
								}
								var _d__ = function(param) {
									return integer(1, word);
								};
								return named(function(x) {
									return [0, x];
								}, word, _d__);
							}
							var _d$_ = function(param) {
								return integer(1, word);
							};
							return named(function(x) {
								return [0, x];
							}, word, _d$_);
						}
						var _ea_ = function(param) {
							return integer(1, word);
						};
						return named(function(x) {
							return [0, x];
						}, word, _ea_);
					}
				} else if (43 <= b) switch (b - 43 | 0) {
					case 0: return [1, integer(1, name)];
					case 2: return [1, integer(integer_sub(0, 1), name)];
					case 16:
						if (name) {
							var _eb_ = function(param) {
								return integer(1, word);
							};
							return named(function(x) {
								return [0, x];
							}, word, _eb_);
						}
						return _g_;
					case 17:
						if (name) {
							var l$1 = name[2];
							if (61 === name[1]) {
								if (l$1) {
									var l0$2 = l$1[2];
									if (61 === l$1[1]) {
										if (l0$2) {
											var _ec_ = function(param) {
												return integer(1, word);
											};
											return named(function(x) {
												return [0, x];
											}, word, _ec_);
										}
										return _h_;
									}
									var _ed_ = function(param) {
										return integer(1, word);
									};
									return named(function(x) {
										return [0, x];
									}, word, _ed_);
								}
								return _i_;
							}
							var _ee_ = function(param) {
								return integer(1, word);
							};
							return named(function(x) {
								return [0, x];
							}, word, _ee_);
						}
						var _ef_ = function(param) {
							return integer(1, word);
						};
						return named(function(x) {
							return [0, x];
						}, word, _ef_);
					case 18:
						if (name) {
							var l$2 = name[2];
							if (61 === name[1]) {
								if (l$2) {
									var l0$3 = l$2[2];
									if (62 === l$2[1]) {
										if (l0$3) {
											var _eg_ = function(param) {
												return integer(1, word);
											};
											return named(function(x) {
												return [0, x];
											}, word, _eg_);
										}
										return _j_;
									}
									var _eh_ = function(param) {
										return integer(1, word);
									};
									return named(function(x) {
										return [0, x];
									}, word, _eh_);
								}
								var _ei_ = function(param) {
									return integer(1, word);
								};
								return named(function(x) {
									return [0, x];
								}, word, _ei_);
							}
							var _ej_ = function(param) {
								return integer(1, word);
							};
							return named(function(x) {
								return [0, x];
							}, word, _ej_);
						}
						return _k_;
					case 19:
						if (name) {
							var l$3 = name[2];
							if (61 === name[1]) {
								if (l$3) {
									var _ek_ = function(param) {
										return integer(1, word);
									};
									return named(function(x) {
										return [0, x];
									}, word, _ek_);
								}
								return _l_;
							}
							var _el_ = function(param) {
								return integer(1, word);
							};
							return named(function(x) {
								return [0, x];
							}, word, _el_);
						}
						var _em_ = function(param) {
							return integer(1, word);
						};
						return named(function(x) {
							return [0, x];
						}, word, _em_);
					case 21: return _m_;
				}
				var _d0_ = function(param) {
					return integer(1, word);
				};
				return named(function(x) {
					return [0, x];
				}, word, _d0_);
			}
			function _en_(param) {
				return integer(1, word);
			}
			return named(function(x) {
				return [0, x];
			}, word, _en_);
		}
		function take_literals(ts, ls) {
			var ts$0 = ts, ls$0 = ls;
			for (;;) {
				if (ts$0) {
					var ts0 = ts$0[2], t0 = ts$0[1];
					if (typeof t0 !== "number" && 1 === t0[0]) {
						var ls$1 = [
							0,
							t0[1],
							ls$0
						], ts$0 = ts0, ls$0 = ls$1;
						continue;
					}
					return [
						0,
						ls$0,
						ts$0
					];
				}
				return [
					0,
					ls$0,
					ts$0
				];
			}
		}
		function at_most(sum1, bound) {
			var _dE_ = integer_sub(0, bound);
			return [
				0,
				fold_left(function(opposite, pat) {
					var l = pat[2];
					return [
						0,
						[
							0,
							integer_sub(0, pat[1]),
							l
						],
						opposite
					];
				}, sum1, 0),
				_dE_
			];
		}
		function comparison(conditions, ts) {
			var l = ts, sum1 = 0;
			for (;;) {
				if (l) {
					var l0 = l[2], t0 = l[1];
					if (typeof t0 === "number" || !(0 === t0[0]));
					else {
						var c = t0[1];
						if (l0) {
							var ts0 = l0[2], t1 = l0[1];
							if (typeof t1 !== "number" && 1 === t1[0]) {
								var sum1$0 = [
									0,
									[
										0,
										c,
										t1[1]
									],
									sum1
								], l = ts0, sum1 = sum1$0;
								continue;
							}
						}
					}
				}
				if (l) {
					var l0$0 = l[2], t0$0 = l[1];
					if (typeof t0$0 === "number") switch (t0$0) {
						case 2:
							if (l0$0) {
								var l1 = l0$0[2], t1$0 = l0$0[1];
								if (typeof t1$0 !== "number" && 0 === t1$0[0]) {
									var d = t1$0[1];
									return l1 ? 0 : [0, [
										0,
										[
											0,
											conditions,
											[
												0,
												sum1,
												d
											]
										],
										0
									]];
								}
								return 0;
							}
							return 0;
						case 3:
							if (l0$0) {
								var l1$0 = l0$0[2], t1$1 = l0$0[1];
								if (typeof t1$1 !== "number" && 0 === t1$1[0]) {
									var d$0 = t1$1[1];
									return l1$0 ? 0 : [0, [
										0,
										[
											0,
											conditions,
											at_most(sum1, d$0)
										],
										0
									]];
								}
								return 0;
							}
							return 0;
						case 4:
							if (l0$0) {
								var l1$1 = l0$0[2], t1$2 = l0$0[1];
								if (typeof t1$2 !== "number" && 0 === t1$2[0]) {
									var d$1 = t1$2[1];
									return l1$1 ? 0 : [0, [
										0,
										[
											0,
											conditions,
											[
												0,
												sum1,
												d$1
											]
										],
										[
											0,
											[
												0,
												conditions,
												at_most(sum1, d$1)
											],
											0
										]
									]];
								}
								return 0;
							}
							return 0;
					}
					return 0;
				}
				return 0;
			}
		}
		function rules_of(ts) {
			var ts$0 = ts;
			for (;;) {
				if (ts$0) {
					var ts0 = ts$0[2], t0 = ts$0[1];
					if (typeof t0 === "number") {
						if (0 === t0) {
							var ts$0 = ts0;
							continue;
						}
					} else if (1 === t0[0]) {
						var match$1 = take_literals([
							0,
							[1, t0[1]],
							ts0
						], 0), l1$0 = match$1[2], conditions$0 = match$1[1];
						if (conditions$0) {
							var l2$0 = conditions$0[2], l$0 = conditions$0[1];
							if (l2$0) {
								if (l1$0) {
									var ts1$2 = l1$0[2], t1$2 = l1$0[1];
									if (typeof t1$2 === "number" && 5 === t1$2) return comparison(conditions$0, ts1$2);
									return comparison(0, ts$0);
								}
								return comparison(0, ts$0);
							}
							if (l1$0) {
								var ts1$3 = l1$0[2], t1$3 = l1$0[1];
								if (typeof t1$3 === "number") {
									if (5 === t1$3) return comparison(conditions$0, ts1$3);
									if (6 === t1$3) {
										var match$2 = comparison(0, ts1$3);
										if (match$2) {
											var l3$0 = match$2[1];
											if (l3$0) {
												var l4 = l3$0[2], c$0 = l3$0[1][2], d$0 = c$0[2], sum1$0 = c$0[1];
												if (l4) return 0;
												var _dC_ = at_most(sum1$0, integer_sub(d$0, 1));
												return [0, [
													0,
													[
														0,
														[
															0,
															negate(l$0),
															0
														],
														_dC_
													],
													0
												]];
											}
											return 0;
										}
										return 0;
									}
								}
								return comparison(0, ts$0);
							}
							return comparison(0, ts$0);
						}
						if (l1$0) {
							var ts1$4 = l1$0[2], t1$4 = l1$0[1];
							if (typeof t1$4 === "number" && 5 === t1$4) return comparison(conditions$0, ts1$4);
							return comparison(0, ts$0);
						}
						return comparison(0, ts$0);
					}
					var match = take_literals([
						0,
						t0,
						ts0
					], 0), l0 = match[2], conditions = match[1];
					if (conditions) {
						var l1 = conditions[2], l = conditions[1];
						if (l1) {
							if (l0) {
								var ts1 = l0[2], t1 = l0[1];
								if (typeof t1 === "number" && 5 === t1) return comparison(conditions, ts1);
								return comparison(0, ts$0);
							}
							return comparison(0, ts$0);
						}
						if (l0) {
							var ts1$0 = l0[2], t1$0 = l0[1];
							if (typeof t1$0 === "number") {
								if (5 === t1$0) return comparison(conditions, ts1$0);
								if (6 === t1$0) {
									var match$0 = comparison(0, ts1$0);
									if (match$0) {
										var l2 = match$0[1];
										if (l2) {
											var l3 = l2[2], c = l2[1][2], d = c[2], sum1 = c[1];
											if (l3) return 0;
											var _dB_ = at_most(sum1, integer_sub(d, 1));
											return [0, [
												0,
												[
													0,
													[
														0,
														negate(l),
														0
													],
													_dB_
												],
												0
											]];
										}
										return 0;
									}
									return 0;
								}
							}
							return comparison(0, ts$0);
						}
						return comparison(0, ts$0);
					}
					if (l0) {
						var ts1$1 = l0[2], t1$1 = l0[1];
						if (typeof t1$1 === "number" && 5 === t1$1) return comparison(conditions, ts1$1);
						return comparison(0, ts$0);
					}
					return comparison(0, ts$0);
				}
				var match$3 = take_literals(0, 0), l0$1 = match$3[2], conditions$1 = match$3[1];
				if (conditions$1) {
					var l1$1 = conditions$1[2], l$1 = conditions$1[1];
					if (l1$1) {
						if (l0$1) {
							var ts0$0 = l0$1[2], t0$0 = l0$1[1];
							if (typeof t0$0 === "number" && 5 === t0$0) return comparison(conditions$1, ts0$0);
							return comparison(0, ts$0);
						}
						return comparison(0, ts$0);
					}
					if (l0$1) {
						var ts0$1 = l0$1[2], t0$1 = l0$1[1];
						if (typeof t0$1 === "number") {
							if (5 === t0$1) return comparison(conditions$1, ts0$1);
							if (6 === t0$1) {
								var match$4 = comparison(0, ts0$1);
								if (match$4) {
									var l2$1 = match$4[1];
									if (l2$1) {
										var l3$1 = l2$1[2], c$1 = l2$1[1][2], d$1 = c$1[2], sum1$1 = c$1[1];
										if (l3$1) return 0;
										var _dD_ = at_most(sum1$1, integer_sub(d$1, 1));
										return [0, [
											0,
											[
												0,
												[
													0,
													negate(l$1),
													0
												],
												_dD_
											],
											0
										]];
									}
									return 0;
								}
								return 0;
							}
						}
						return comparison(0, ts$0);
					}
					return comparison(0, ts$0);
				}
				if (l0$1) {
					var ts0$2 = l0$1[2], t0$2 = l0$1[1];
					if (typeof t0$2 === "number" && 5 === t0$2) return comparison(conditions$1, ts0$2);
					return comparison(0, ts$0);
				}
				return comparison(0, ts$0);
			}
		}
		function take(p, t0$0) {
			var rules = p[3], aim0 = p[2], ts$0 = p[1];
			if (typeof t0$0 === "number" && 7 === t0$0) {
				var match = rev(ts$0);
				if (match) {
					var ts0$0 = match[2], t1$0 = match[1];
					if (typeof t1$0 === "number") {
						if (1 === t1$0) return [0, [
							0,
							0,
							aim0,
							rules
						]];
					} else if (2 === t1$0[0]) {
						var maximise = t1$0[1];
						if (aim0) return option_map(function(new0) {
							return [
								0,
								0,
								aim0,
								rev_append(new0, rules)
							];
						}, rules_of([
							0,
							[2, maximise],
							ts0$0
						]));
						var ts = ts0$0, sum1 = 0, offset0 = 0;
						for (;;) {
							if (ts) {
								var ts0 = ts[2], t0 = ts[1];
								if (typeof t0 !== "number" && 0 === t0[0]) {
									var c = t0[1];
									if (ts0) {
										var ts1 = ts0[2], t1 = ts0[1];
										if (typeof t1 !== "number" && 1 === t1[0]) {
											var sum1$0 = [
												0,
												[
													0,
													c,
													t1[1]
												],
												sum1
											], ts = ts1, sum1 = sum1$0;
											continue;
										}
										var offset0$0 = integer_add(offset0, c), ts = ts0, offset0 = offset0$0;
										continue;
									}
									var offset0$1 = integer_add(offset0, c), ts = ts0, offset0 = offset0$1;
									continue;
								}
								var _dA_ = 0;
							} else var _dA_ = [0, [
								0,
								maximise,
								sum1,
								offset0
							]];
							return option_map(function(o) {
								return [
									0,
									0,
									[0, o],
									rules
								];
							}, _dA_);
						}
					}
					return option_map(function(new0) {
						return [
							0,
							0,
							aim0,
							rev_append(new0, rules)
						];
					}, rules_of([
						0,
						t1$0,
						ts0$0
					]));
				}
				return [0, [
					0,
					0,
					aim0,
					rules
				]];
			}
			return [0, [
				0,
				[
					0,
					t0$0,
					ts$0
				],
				aim0,
				rules
			]];
		}
		function key(param) {
			if (0 === param[0]) {
				var v = param[1];
				return integer_add(v, v);
			}
			return twice_plus_one(param[1]);
		}
		function the_end(param) {
			if (typeof param !== "number") switch (param[0]) {
				case 1:
					var rows = param[5], open0 = param[4], seen = param[3], count = param[2];
					return open0 ? 0 : integer_eqb(seen, count) ? [0, rows] : 0;
				case 2: return [0, param[1]];
			}
			return 0;
		}
		function take_word(p, w) {
			if (typeof p === "number") switch (p) {
				case 0: return same(w, _n_) ? 1 : 3;
				case 1: return same(w, _o_) ? 2 : 3;
				case 2:
					var match = natural(unsigned(w));
					if (match) return [0, match[1]];
					return 3;
			}
			else switch (p[0]) {
				case 0:
					var variables$0 = p[1], match$0 = natural(unsigned(w));
					if (match$0) return [
						1,
						variables$0,
						match$0[1],
						0,
						0,
						0
					];
					return 3;
				case 1:
					var rows = p[5], open0 = p[4], seen = p[3], count$0 = p[2], variables$1 = p[1];
					if (starts_with(37, w)) {
						var match$1 = the_end(p);
						if (match$1) return [2, match$1[1]];
						return 3;
					}
					var match$2 = natural(unsigned(w));
					if (match$2) {
						var n0 = match$2[1];
						if (integer_eqb(n0, 0)) {
							var param = open0;
							for (;;) {
								if (param) {
									var l = param[2], a = param[1];
									if (l) {
										var l0 = l[2], b = l[1];
										if (l0) {
											var l1 = l0[2], c = l0[1];
											if (l1) {
												var param = l1[2];
												continue;
											}
											var _dw_ = [
												2,
												a,
												b,
												c
											];
										} else var _dw_ = [
											1,
											a,
											b
										];
									} else var _dw_ = [0, a];
								} else var _dw_ = 0;
								var ls = open0, r = _dw_;
								for (;;) {
									if (ls) {
										var l$0 = ls[2], a$0 = ls[1];
										if (l$0) {
											var l0$0 = l$0[2], b$0 = l$0[1];
											if (l0$0) {
												var l1$0 = l0$0[2], c$0 = l0$0[1];
												if (l1$0) {
													var ls$0 = l1$0[2], r$0 = [
														3,
														a$0,
														b$0,
														c$0,
														l1$0[1],
														r
													], ls = ls$0, r = r$0;
													continue;
												}
											}
										}
									}
									return [
										1,
										variables$1,
										count$0,
										integer_add(seen, 1),
										0,
										[
											0,
											r,
											rows
										]
									];
								}
							}
						}
						if (integer_leb(n0, variables$1)) return [
							1,
							variables$1,
							count$0,
							seen,
							[
								0,
								starts_with(45, w) ? [1, n0] : [0, n0],
								open0
							],
							rows
						];
						return 3;
					}
					return 3;
			}
			return p;
		}
		function twig(v, b, param) {
			if (param) {
				var rest0 = param[2];
				return [
					0,
					b,
					0,
					twig(v, param[1], rest0),
					0
				];
			}
			return [
				0,
				b,
				[0, v],
				0,
				0
			];
		}
		function graft(v, t0, b, rest) {
			if (t0) {
				var sibling = t0[4], child = t0[3], here = t0[2], key0 = t0[1];
				if (integer_eqb(key0, b)) {
					if (rest) {
						var rest0 = rest[2];
						return [
							0,
							key0,
							here,
							graft(v, child, rest[1], rest0),
							sibling
						];
					}
					return [
						0,
						key0,
						[0, v],
						child,
						sibling
					];
				}
				return [
					0,
					key0,
					here,
					child,
					graft(v, sibling, b, rest)
				];
			}
			return twig(v, b, rest);
		}
		function lookup(n0, name) {
			var t0 = n0[1], b = 0, rest = name;
			for (;;) {
				if (t0) {
					var sibling = t0[4], child = t0[3], here = t0[2];
					if (integer_eqb(t0[1], b)) {
						if (rest) {
							var rest$0 = rest[2], b$0 = rest[1], t0 = child, b = b$0, rest = rest$0;
							continue;
						}
						return here;
					}
					var t0 = sibling;
					continue;
				}
				return 0;
			}
		}
		function eval$0(a, param) {
			if (typeof param === "number") return 0;
			else {
				if (0 === param[0]) {
					var c = param[2];
					return caml_call1(a, param[1]) ? c : 0;
				}
				var r = param[3], m = param[2], l = param[1], _du_ = eval$0(a, r), _dv_ = eval$0(a, m);
				return integer_add(integer_add(eval$0(a, l), _dv_), _du_);
			}
		}
		function term(v, c) {
			return integer_eqb(c, 0) ? 0 : [
				0,
				v,
				c
			];
		}
		function fork(l, m, r) {
			if (typeof l === "number") {
				if (typeof m === "number") {
					if (typeof r !== "number" && 1 === r[0]) return [
						1,
						l,
						m,
						r
					];
					return r;
				}
				return typeof r === "number" ? m : [
					1,
					l,
					m,
					r
				];
			} else return 0 === l[0] ? typeof m === "number" ? typeof r === "number" ? l : [
				1,
				l,
				m,
				r
			] : [
				1,
				l,
				m,
				r
			] : [
				1,
				l,
				m,
				r
			];
		}
		function path(depth, v) {
			var depth$0 = depth, v$0 = v;
			for (;;) {
				if (integer_eqb(depth$0, 0)) return v$0;
				var depth$1 = integer_sub(depth$0, 1);
				if (integer_eqb(v$0, 1)) return v$0;
				if (integer_odd(v$0)) {
					var v$1 = integer_half(v$0), depth$0 = depth$1, v$0 = v$1;
					continue;
				}
				var v$2 = integer_half(v$0), depth$0 = depth$1, v$0 = v$2;
			}
		}
		function pair_up(p$0, p, s, t0) {
			if (integer_eqb(p$0, 1)) return integer_eqb(p, 1) ? [
				1,
				0,
				s,
				t0
			] : integer_odd(p) ? [
				1,
				0,
				s,
				t0
			] : [
				1,
				t0,
				s,
				0
			];
			if (integer_odd(p$0)) {
				var p0 = integer_half(p$0);
				if (integer_eqb(p, 1)) return [
					1,
					0,
					t0,
					s
				];
				if (integer_odd(p)) return [
					1,
					0,
					0,
					pair_up(p0, integer_half(p), s, t0)
				];
				return [
					1,
					t0,
					0,
					s
				];
			}
			var p0$0 = integer_half(p$0);
			if (integer_eqb(p, 1)) return [
				1,
				s,
				t0,
				0
			];
			if (integer_odd(p)) return [
				1,
				s,
				0,
				t0
			];
			return [
				1,
				pair_up(p0$0, integer_half(p), s, t0),
				0,
				0
			];
		}
		function insert(depth, p, v, c, s) {
			if (typeof s === "number") return [
				0,
				v,
				c
			];
			else {
				if (0 === s[0]) {
					var d = s[2], w = s[1];
					return integer_eqb(v, w) ? term(v, integer_add(c, d)) : pair_up(p, path(depth, w), [
						0,
						v,
						c
					], s);
				}
				var r = s[3], m = s[2], l = s[1];
				if (integer_eqb(p, 1)) return fork(l, insert(integer_add(depth, 1), 1, v, c, m), r);
				if (integer_odd(p)) {
					var q = integer_half(p);
					return fork(l, m, insert(integer_add(depth, 1), q, v, c, r));
				}
				var q$0 = integer_half(p);
				return fork(insert(integer_add(depth, 1), q$0, v, c, l), m, r);
			}
		}
		function plus(depth, s, t0) {
			if (typeof s === "number") return t0;
			else {
				if (0 === s[0]) {
					var c = s[2], v = s[1];
					return typeof t0 === "number" ? s : insert(depth, path(depth, v), v, c, t0);
				}
				var r = s[3], m = s[2], l = s[1];
				if (typeof t0 === "number") return s;
				else {
					if (0 === t0[0]) {
						var c$0 = t0[2], v$0 = t0[1];
						return insert(depth, path(depth, v$0), v$0, c$0, s);
					}
					var r$0 = t0[3], m$0 = t0[2], l$0 = t0[1], d = integer_add(depth, 1), _ds_ = plus(d, r, r$0), _dt_ = plus(d, m, m$0);
					return fork(plus(d, l, l$0), _dt_, _ds_);
				}
			}
		}
		function least(param) {
			if (typeof param === "number") return 0;
			else {
				if (0 === param[0]) {
					var c = param[2];
					return integer_ltb(c, 0) ? c : 0;
				}
				var r = param[3], m = param[2], l = param[1], _dq_ = least(r), _dr_ = least(m);
				return integer_add(integer_add(least(l), _dr_), _dq_);
			}
		}
		function within(low, high, param) {
			var param$0 = param;
			for (;;) if (typeof param$0 === "number") return 1;
			else {
				if (0 === param$0[0]) {
					var c = param$0[2], _dm_ = integer_leb(low, c);
					return _dm_ ? integer_leb(c, high) : _dm_;
				}
				var r = param$0[3], m = param$0[2], _do_ = within(low, high, param$0[1]), _dp_ = _do_ ? within(low, high, m) : _do_;
				if (_dp_) {
					var param$0 = r;
					continue;
				}
				return _dp_;
			}
		}
		function last_variable(s, so_far0) {
			var s$0 = s, so_far0$0 = so_far0;
			for (;;) if (typeof s$0 === "number") return so_far0$0;
			else {
				if (0 === s$0[0]) return integer_max(s$0[1], so_far0$0);
				var r = s$0[3], m = s$0[2], s$1 = s$0[1], so_far0$1 = last_variable(m, last_variable(r, so_far0$0)), s$0 = s$1, so_far0$0 = so_far0$1;
				continue;
			}
		}
		function margin(a, c) {
			var _dl_ = c[2];
			return integer_sub(eval$0(a, c[1]), _dl_);
		}
		function literal_degree(c) {
			var _dk_ = least(c[1]);
			return integer_sub(c[2], _dk_);
		}
		function add(c, d) {
			var _dj_ = integer_add(c[2], d[2]);
			return [
				0,
				plus(0, c[1], d[1]),
				_dj_
			];
		}
		function multiply(k, c) {
			var _dg_ = integer_mul(k, c[2]);
			function map_sum(param) {
				if (typeof param === "number") return 0;
				else {
					if (0 === param[0]) {
						var c0 = param[2];
						return term(param[1], integer_mul(k, c0));
					}
					var r = param[3], m = param[2], l = param[1], _dh_ = map_sum(r), _di_ = map_sum(m);
					return fork(map_sum(l), _di_, _dh_);
				}
			}
			return [
				0,
				map_sum(c[1]),
				_dg_
			];
		}
		function lower(k, c) {
			return [
				0,
				c[1],
				integer_sub(c[2], k)
			];
		}
		function weighted(k, param) {
			if (0 === param[0]) return [
				0,
				term(param[1], k),
				0
			];
			return [
				0,
				term(param[1], integer_sub(0, k)),
				integer_sub(0, k)
			];
		}
		function negation(c) {
			var _dd_ = integer_sub(1, c[2]);
			function map_sum(param) {
				if (typeof param === "number") return 0;
				else {
					if (0 === param[0]) {
						var c0 = param[2];
						return term(param[1], integer_sub(0, c0));
					}
					var r = param[3], m = param[2], l = param[1], _de_ = map_sum(r), _df_ = map_sum(m);
					return fork(map_sum(l), _df_, _de_);
				}
			}
			return [
				0,
				map_sum(c[1]),
				_dd_
			];
		}
		function normalise(c) {
			var _db_ = [
				0,
				0,
				c[2]
			];
			return fold_left(function(total, t0) {
				return add(weighted(t0[1], t0[2]), total);
			}, c[1], _db_);
		}
		function cut_variables(f, c) {
			var _c__ = caml_call1(f, c[2]);
			function map_sum(param) {
				if (typeof param === "number") return 0;
				else {
					if (0 === param[0]) {
						var c0 = param[2];
						return term(param[1], caml_call1(f, c0));
					}
					var r = param[3], m = param[2], l = param[1], _c$_ = map_sum(r), _da_ = map_sum(m);
					return fork(map_sum(l), _da_, _c$_);
				}
			}
			return [
				0,
				map_sum(c[1]),
				_c__
			];
		}
		function ceiling(k, x) {
			return integer_add(integer_div(integer_sub(x, 1), k), 1);
		}
		function rounding(k, remainder, x) {
			return integer_add(integer_min(integer_modulo(x, k), remainder), integer_mul(integer_div(x, k), remainder));
		}
		var seen = 0;
		function find(i, param) {
			var i$0 = i, param$0 = param;
			for (;;) {
				if (param$0) {
					var param$1 = param$0[3], o = param$0[2], param$2 = param$0[1];
					if (integer_eqb(i$0, 1)) return o;
					if (integer_odd(i$0)) {
						var i$0 = integer_half(i$0), param$0 = param$1;
						continue;
					}
					var i$0 = integer_half(i$0), param$0 = param$2;
					continue;
				}
				return 0;
			}
		}
		function add$0(p, v, param) {
			if (param) {
				var r = param[3], o = param[2], l = param[1];
				if (integer_eqb(p, 1)) return [
					0,
					l,
					[0, v],
					r
				];
				if (integer_odd(p)) return [
					0,
					l,
					o,
					add$0(integer_half(p), v, r)
				];
				return [
					0,
					add$0(integer_half(p), v, l),
					o,
					r
				];
			}
			if (integer_eqb(p, 1)) return [
				0,
				0,
				[0, v],
				0
			];
			if (integer_odd(p)) return [
				0,
				0,
				0,
				add$0(integer_half(p), v, 0)
			];
			return [
				0,
				add$0(integer_half(p), v, 0),
				0,
				0
			];
		}
		function pack_onto(s, k) {
			var s$0 = s, k$0 = k;
			for (;;) if (typeof s$0 === "number") return k$0;
			else {
				if (0 === s$0[0]) {
					var c = s$0[2], v = s$0[1];
					if (1 === k$0[0]) {
						var rest = k$0[3], c1 = k$0[2], v1 = k$0[1];
						if (2 === rest[0]) {
							var rest0 = rest[5], c3 = rest[4], v3 = rest[3], c2 = rest[2], v2 = rest[1];
							if (3 === rest0[0]) {
								var rest1 = rest0[9], c7 = rest0[8], v7 = rest0[7], c6 = rest0[6], v6 = rest0[5], c5 = rest0[4], v5 = rest0[3], c4 = rest0[2];
								return [
									4,
									v,
									c,
									v1,
									c1,
									v2,
									c2,
									v3,
									c3,
									rest0[1],
									c4,
									v5,
									c5,
									v6,
									c6,
									v7,
									c7,
									rest1
								];
							}
							return [
								3,
								v,
								c,
								v1,
								c1,
								v2,
								c2,
								v3,
								c3,
								rest0
							];
						}
						return [
							2,
							v,
							c,
							v1,
							c1,
							rest
						];
					}
					return [
						1,
						v,
						c,
						k$0
					];
				}
				var r = s$0[3], m = s$0[2], s$1 = s$0[1], k$1 = pack_onto(m, pack_onto(r, k$0)), s$0 = s$1, k$0 = k$1;
				continue;
			}
		}
		function pack0(c) {
			return pack_onto(c[1], [0, c[2]]);
		}
		function with_term(v, c, s) {
			return insert(0, v, v, c, s);
		}
		function unpack0(k$4) {
			var k = k$4, s = 0;
			for (;;) switch (k[0]) {
				case 0: return [
					0,
					s,
					k[1]
				];
				case 1:
					var k$0 = k[3], c = k[2], s$0 = with_term(k[1], c, s), k = k$0, s = s$0;
					continue;
				case 2:
					var k$1 = k[5], c2 = k[4], v2 = k[3], c1 = k[2], s$1 = with_term(v2, c2, with_term(k[1], c1, s)), k = k$1, s = s$1;
					continue;
				case 3:
					var k$2 = k[9], c4 = k[8], v4 = k[7], c3 = k[6], v3 = k[5], c2$0 = k[4], v2$0 = k[3], c1$0 = k[2], s$2 = with_term(v4, c4, with_term(v3, c3, with_term(v2$0, c2$0, with_term(k[1], c1$0, s)))), k = k$2, s = s$2;
					continue;
				default:
					var k$3 = k[17], c8 = k[16], v8 = k[15], c7 = k[14], v7 = k[13], c6 = k[12], v6 = k[11], c5 = k[10], v5 = k[9], c4$0 = k[8], v4$0 = k[7], c3$0 = k[6], v3$0 = k[5], c2$1 = k[4], v2$1 = k[3], c1$1 = k[2], s$3 = with_term(v8, c8, with_term(v7, c7, with_term(v6, c6, with_term(v5, c5, with_term(v4$0, c4$0, with_term(v3$0, c3$0, with_term(v2$1, c2$1, with_term(k[1], c1$1, s)))))))), k = k$3, s = s$3;
					continue;
			}
		}
		function find_packed(i, param) {
			var i$0 = i, param$0 = param;
			for (;;) {
				if (param$0) {
					var param$1 = param$0[4], here = param$0[3], param$2 = param$0[2];
					if (integer_eqb(i$0, 1)) return here;
					if (integer_odd(i$0)) {
						var i$0 = integer_half(i$0), param$0 = param$1;
						continue;
					}
					var i$0 = integer_half(i$0), param$0 = param$2;
					continue;
				}
				return 0;
			}
		}
		function find0(i, s) {
			var match = find_packed(i, s);
			if (match) return [0, unpack0(match[1])];
			return 0;
		}
		function put_below(top, p, c, param) {
			if (param) {
				var r = param[4], here = param[3], l = param[2], old = param[1];
				if (integer_eqb(p, 1)) return [
					0,
					integer_max(top, old),
					l,
					[0, c],
					r
				];
				if (integer_odd(p)) {
					var _c9_ = put_below(top, integer_half(p), c, r);
					return [
						0,
						integer_max(top, old),
						l,
						here,
						_c9_
					];
				}
				var _c8_ = put_below(top, integer_half(p), c, l);
				return [
					0,
					integer_max(top, old),
					_c8_,
					here,
					r
				];
			}
			if (integer_eqb(p, 1)) return [
				0,
				top,
				0,
				[0, c],
				0
			];
			if (integer_odd(p)) return [
				0,
				top,
				0,
				0,
				put_below(top, integer_half(p), c, 0)
			];
			return [
				0,
				top,
				put_below(top, integer_half(p), c, 0),
				0,
				0
			];
		}
		function put(i, c, s) {
			var _c7_ = pack0(c);
			return put_below(last_variable(c[1], 1), i, _c7_, s);
		}
		function node(top, l, here, r) {
			return l ? [
				0,
				top,
				l,
				here,
				r
			] : here ? [
				0,
				top,
				l,
				here,
				r
			] : r ? [
				0,
				top,
				l,
				here,
				r
			] : 0;
		}
		function drop(p, param) {
			if (param) {
				var r = param[4], here = param[3], l = param[2], top = param[1];
				if (integer_eqb(p, 1)) return node(top, l, 0, r);
				if (integer_odd(p)) return node(top, l, here, drop(integer_half(p), r));
				return node(top, drop(integer_half(p), l), here, r);
			}
			return 0;
		}
		function operate(live0, o, stack) {
			if (typeof o === "number") {
				if (0 === o) {
					if (stack) {
						var l = stack[2], c$0 = stack[1];
						if (l) {
							var rest = l[2];
							return [0, [
								0,
								add(c$0, l[1]),
								rest
							]];
						}
						return 0;
					}
					return 0;
				}
				if (stack) {
					var rest$0 = stack[2], c$1 = stack[1], d = literal_degree(c$1);
					if (integer_leb(d, 0)) var _cU_ = [
						0,
						0,
						d
					];
					else if (within(integer_sub(0, d), d, c$1[1])) var _cU_ = c$1;
					else var map_sum = function(param) {
						if (typeof param === "number") return 0;
						else {
							if (0 === param[0]) {
								var c0 = param[2];
								return term(param[1], integer_ltb(c0, 0) ? integer_sub(0, integer_min(d, integer_sub(0, c0))) : integer_min(d, c0));
							}
							var r = param[3], m = param[2], l = param[1], _cW_ = map_sum(r), _cX_ = map_sum(m);
							return fork(map_sum(l), _cX_, _cW_);
						}
					}, s = map_sum(c$1[1]), _cU_ = [
						0,
						s,
						integer_add(d, least(s))
					];
					return [0, [
						0,
						_cU_,
						rest$0
					]];
				}
				return 0;
			} else switch (o[0]) {
				case 0:
					var match = find0(o[1], live0);
					if (match) return [0, [
						0,
						match[1],
						stack
					]];
					return 0;
				case 1: return [0, [
					0,
					weighted(1, o[1]),
					stack
				]];
				case 2:
					var v = o[1];
					if (stack) {
						var rest$1 = stack[2], c$3 = stack[1], p = v, param = c$3[1];
						for (;;) {
							if (typeof param === "number") var k = 0;
							else {
								if (0 !== param[0]) {
									var param$0 = param[3], param$1 = param[2], param$2 = param[1];
									if (integer_eqb(p, 1)) {
										var p = 1, param = param$1;
										continue;
									}
									if (integer_odd(p)) {
										var p = integer_half(p), param = param$0;
										continue;
									}
									var p = integer_half(p), param = param$2;
									continue;
								}
								var c = param[2], k = integer_eqb(v, param[1]) ? c : 0;
							}
							return [0, [
								0,
								add(integer_ltb(k, 0) ? weighted(integer_sub(0, k), [0, v]) : weighted(k, [1, v]), c$3),
								rest$1
							]];
						}
					}
					return 0;
				case 3:
					var k$0 = o[1];
					if (stack) {
						var rest$2 = stack[2], c$4 = stack[1];
						return integer_leb(0, k$0) ? [0, [
							0,
							multiply(k$0, c$4),
							rest$2
						]] : 0;
					}
					return 0;
				case 4:
					var k$1 = o[1];
					if (stack) {
						var rest$3 = stack[2], c$5 = stack[1];
						return integer_leb(0, k$1) ? [0, [
							0,
							lower(k$1, c$5),
							rest$3
						]] : 0;
					}
					return 0;
				case 5:
					var k$2 = o[1];
					if (stack) {
						var rest$4 = stack[2], c$6 = stack[1];
						if (integer_ltb(0, k$2)) {
							var map_sum$0 = function(param) {
								if (typeof param === "number") return 0;
								else {
									if (0 === param[0]) {
										var c0 = param[2];
										return term(param[1], integer_ltb(c0, 0) ? integer_sub(0, ceiling(k$2, integer_sub(0, c0))) : ceiling(k$2, c0));
									}
									var r = param[3], m = param[2], l = param[1], _c4_ = map_sum$0(r), _c5_ = map_sum$0(m);
									return fork(map_sum$0(l), _c5_, _c4_);
								}
							}, s$0 = map_sum$0(c$6[1]), _cQ_ = least(s$0);
							return [0, [
								0,
								[
									0,
									s$0,
									integer_add(ceiling(k$2, literal_degree(c$6)), _cQ_)
								],
								rest$4
							]];
						}
						return 0;
					}
					return 0;
				case 6:
					var k$3 = o[1];
					if (stack) {
						var rest$5 = stack[2], c$7 = stack[1];
						return integer_ltb(0, k$3) ? [0, [
							0,
							cut_variables(function(_c2_) {
								return ceiling(k$3, _c2_);
							}, c$7),
							rest$5
						]] : 0;
					}
					return 0;
				case 7:
					var k$4 = o[1];
					if (stack) {
						var rest$6 = stack[2], c$8 = stack[1];
						if (integer_ltb(0, k$4)) {
							var d$0 = literal_degree(c$8), _cR_ = integer_modulo(d$0, k$4), f = function(_c1_) {
								return rounding(k$4, _cR_, _c1_);
							}, map_sum$1 = function(param) {
								if (typeof param === "number") return 0;
								else {
									if (0 === param[0]) {
										var c0 = param[2];
										return term(param[1], integer_ltb(c0, 0) ? integer_sub(0, f(integer_sub(0, c0))) : f(c0));
									}
									var r = param[3], m = param[2], l = param[1], _cZ_ = map_sum$1(r), _c0_ = map_sum$1(m);
									return fork(map_sum$1(l), _c0_, _cZ_);
								}
							}, s$1 = map_sum$1(c$8[1]), _cS_ = least(s$1);
							return [0, [
								0,
								[
									0,
									s$1,
									integer_add(f(d$0), _cS_)
								],
								rest$6
							]];
						}
						return 0;
					}
					return 0;
				default:
					var k$5 = o[1];
					if (stack) {
						var rest$7 = stack[2], c$9 = stack[1];
						if (integer_ltb(0, k$5)) {
							var _cT_ = integer_modulo(c$9[2], k$5);
							return [0, [
								0,
								cut_variables(function(_c6_) {
									return rounding(k$5, _cT_, _c6_);
								}, c$9),
								rest$7
							]];
						}
						return 0;
					}
					return 0;
			}
		}
		function calculate(live0, operations, stack) {
			var operations$0 = operations, stack$0 = stack;
			for (;;) {
				if (operations$0) {
					var rest = operations$0[2], match = operate(live0, operations$0[1], stack$0);
					if (match) {
						var stack$1 = match[1], operations$0 = rest, stack$0 = stack$1;
						continue;
					}
					return 0;
				}
				if (stack$0) {
					var l = stack$0[2], c = stack$0[1];
					return l ? 0 : [0, c];
				}
				return 0;
			}
		}
		function greatest(p, param) {
			if (typeof param === "number") return 0;
			else {
				if (0 === param[0]) {
					var c = param[2], match = find(param[1], p);
					if (match) return match[1] ? c : 0;
					return integer_ltb(c, 0) ? 0 : c;
				}
				var r = param[3], m = param[2], l = param[1], _cN_ = greatest(p, r), _cO_ = greatest(p, m);
				return integer_add(integer_add(greatest(p, l), _cO_), _cN_);
			}
		}
		function slack(p, c) {
			var _cM_ = c[2];
			return integer_sub(greatest(p, c[1]), _cM_);
		}
		function conflicts(p, c) {
			return integer_ltb(slack(p, c), 0);
		}
		function force(p, low, high, s, result) {
			var s$0 = s, result$0 = result;
			for (;;) if (typeof s$0 === "number") return result$0;
			else {
				if (0 === s$0[0]) {
					var c = s$0[2], v = s$0[1];
					if (integer_leb(low, c) && integer_leb(c, high)) return result$0;
					return find(v, p) ? result$0 : add$0(v, integer_ltb(0, c), result$0);
				}
				var r = s$0[3], m = s$0[2], s$1 = s$0[1], result$1 = force(p, low, high, m, force(p, low, high, r, result$0)), s$0 = s$1, result$0 = result$1;
				continue;
			}
		}
		function propagate(c, p) {
			var room = slack(p, c);
			return integer_ltb(room, 0) ? 0 : [0, force(p, integer_sub(0, room), room, c[1], p)];
		}
		function clash(negated, premise, p) {
			var match = propagate(negated, p);
			if (match) {
				var p0 = match[1], _cL_ = conflicts(p0, premise);
				return _cL_ ? _cL_ : conflicts(p0, add(premise, negated));
			}
			return 1;
		}
		function implies(premise, goal) {
			return clash(negation(goal), premise, seen);
		}
		function refutes(live0, negated, premise, hints, p) {
			var hints$0 = hints, p$0 = p;
			for (;;) {
				if (hints$0) {
					var rest = hints$0[2], h = hints$0[1];
					if (h) var i = h[1], _cK_ = find0(i, live0);
					else var _cK_ = [0, negated];
					if (_cK_) {
						var match = propagate(_cK_[1], p$0);
						if (match) {
							var p$1 = match[1], hints$0 = rest, p$0 = p$1;
							continue;
						}
						return 1;
					}
					return 0;
				}
				if (premise) {
					var match$0 = find0(premise[1], live0);
					if (match$0) return clash(negated, match$0[1], p$0);
					return 0;
				}
				return 0;
			}
		}
		function shows(live0, premise, goal) {
			if (premise) var i = premise[1], _cJ_ = find0(i, live0);
			else var _cJ_ = [0, truth];
			if (_cJ_) return implies(_cJ_[1], goal);
			return 0;
		}
		function table(pairs) {
			return fold_left(function(t0, pair) {
				return add$0(pair[1], pair[2], t0);
			}, pairs, seen);
		}
		function add_substituted(w, s, total) {
			var s$0 = s, total$0 = total;
			for (;;) if (typeof s$0 === "number") return total$0;
			else {
				if (0 === s$0[0]) {
					var c = s$0[2], v = s$0[1], match = find(v, w);
					if (match) var i = match[1], match$0 = i;
					else var match$0 = [1, [0, v]];
					if (0 === match$0[0]) return match$0[1] ? lower(c, total$0) : total$0;
					return add(weighted(c, match$0[1]), total$0);
				}
				var r = s$0[3], m = s$0[2], s$1 = s$0[1], total$1 = add_substituted(w, m, add_substituted(w, r, total$0)), s$0 = s$1, total$0 = total$1;
				continue;
			}
		}
		function substitute(w, c) {
			return add_substituted(w, c[1], [
				0,
				0,
				c[2]
			]);
		}
		function untouched(w, param) {
			function test(v) {
				var i = v, param = w;
				for (;;) {
					if (param) {
						var param$0 = param[3], o = param[2], param$1 = param[1];
						if (!integer_eqb(i, 1)) {
							if (integer_odd(i)) {
								var i = integer_half(i), param = param$0;
								continue;
							}
							var i = integer_half(i), param = param$1;
							continue;
						}
						var _cI_ = o ? 1 : 0;
					} else var _cI_ = 0;
					return negb(_cI_);
				}
			}
			var param$0 = param;
			for (;;) switch (param$0[0]) {
				case 0: return 1;
				case 1:
					var rest = param$0[3], _ct_ = test(param$0[1]);
					if (_ct_) {
						var param$0 = rest;
						continue;
					}
					return _ct_;
				case 2:
					var rest$0 = param$0[5], v2 = param$0[3], _cu_ = test(param$0[1]), _cv_ = _cu_ ? test(v2) : _cu_;
					if (_cv_) {
						var param$0 = rest$0;
						continue;
					}
					return _cv_;
				case 3:
					var rest$1 = param$0[9], v4 = param$0[7], v3 = param$0[5], v2$0 = param$0[3], _cw_ = test(param$0[1]), _cx_ = _cw_ ? test(v2$0) : _cw_, _cy_ = _cx_ ? test(v3) : _cx_, _cz_ = _cy_ ? test(v4) : _cy_;
					if (_cz_) {
						var param$0 = rest$1;
						continue;
					}
					return _cz_;
				default:
					var rest$2 = param$0[17], v8 = param$0[15], v7 = param$0[13], v6 = param$0[11], v5 = param$0[9], v4$0 = param$0[7], v3$0 = param$0[5], v2$1 = param$0[3], _cA_ = test(param$0[1]), _cB_ = _cA_ ? test(v2$1) : _cA_, _cC_ = _cB_ ? test(v3$0) : _cB_, _cD_ = _cC_ ? test(v4$0) : _cC_, _cE_ = _cD_ ? test(v5) : _cD_, _cF_ = _cE_ ? test(v6) : _cE_, _cG_ = _cF_ ? test(v7) : _cF_, _cH_ = _cG_ ? test(v8) : _cG_;
					if (_cH_) {
						var param$0 = rest$2;
						continue;
					}
					return _cH_;
			}
		}
		function first_mapped(pairs) {
			if (pairs) return fold_left(function(first, pair) {
				return integer_min(first, pair[1]);
			}, pairs, pairs[1][1]);
			return 1;
		}
		function goals(inner, c, cost, pairs, p) {
			var w = table(pairs), cited = table(p[3]), negated = negation(c);
			function follows(premise, goal) {
				var _cs_ = shows(inner, premise, goal);
				return _cs_ ? _cs_ : implies(negated, goal);
			}
			function kept(i, k) {
				var _cp_ = untouched(w, k);
				if (_cp_) var _cq_ = _cp_;
				else {
					var d = unpack0(k), goal = substitute(w, d), _cr_ = implies(d, goal);
					if (!_cr_) return follows(find(i, cited), goal);
					var _cq_ = _cr_;
				}
				return _cq_;
			}
			var _ck_ = substitute(w, c), _cl_ = follows(p[1], _ck_);
			if (_cl_) {
				var _cm_ = untouched(w, pack0(cost));
				if (_cm_) var _cn_ = _cm_;
				else var _co_ = add(cost, multiply(integer_sub(0, 1), substitute(w, cost))), _cn_ = follows(p[2], _co_);
			} else var _cn_ = _cl_;
			return [
				0,
				_cn_,
				kept
			];
		}
		function load(numbered, k) {
			var s = numbered[2], i = numbered[1];
			return [
				0,
				integer_add(i, 1),
				put_below(last_variable(unpack0(k)[1], 1), i, k, s)
			];
		}
		function least_of(bound, x) {
			if (bound) var y = bound[1], _cj_ = integer_min(x, y);
			else var _cj_ = x;
			return [0, _cj_];
		}
		function at_least(bound, k) {
			return lower(integer_sub(0, bound), k);
		}
		function setting(true_variables) {
			var t0 = fold_left(function(t0, v) {
				return add$0(v, 1, t0);
			}, true_variables, seen);
			return function(v) {
				var match = find(v, t0);
				if (match) return match[1];
				return 0;
			};
		}
		function provided(condition, result) {
			return condition ? [0, result] : 0;
		}
		function advance(s, next) {
			var live0 = s[4], open0 = s[3], p = s[2], o = s[1], found0 = p[3], sought0 = p[2], k = p[1];
			switch (next[0]) {
				case 0:
					var operations = next[2], i = next[1], match$0 = calculate(live0, operations, 0);
					if (match$0) return [0, [
						0,
						o,
						p,
						open0,
						put(i, match$0[1], live0)
					]];
					return 0;
				case 1:
					var premise = next[4], hints = next[3], c$0 = next[2], i$0 = next[1], goal = normalise(c$0), _b__ = [
						0,
						o,
						p,
						open0,
						put(i$0, goal, live0)
					];
					return provided(refutes(live0, negation(goal), premise, [
						0,
						0,
						hints
					], seen), _b__);
				case 2:
					var c$1 = next[2], i$1 = next[1], c0 = normalise(c$1);
					return [0, [
						0,
						o,
						p,
						[
							0,
							[
								0,
								c0,
								live0
							],
							open0
						],
						put(i$1, negation(c0), live0)
					]];
				case 3:
					var contradiction = next[2], i$2 = next[1];
					if (open0) {
						var open1 = open0[2], p0 = open0[1], outer = p0[2], _b$_ = [
							0,
							o,
							p,
							open1,
							put(i$2, p0[1], outer)
						];
						return provided(shows(live0, [0, contradiction], falsehood), _b$_);
					}
					return 0;
				case 4:
					var premises0 = next[3], w = next[2], i$3 = next[1];
					if (open0) {
						var l = open0[2], p0$0 = open0[1], outer$0 = p0$0[2], c$3 = p0$0[1];
						if (l) return 0;
						var _ca_ = [
							0,
							o,
							p,
							0,
							put(i$3, c$3, outer$0)
						], match = goals(live0, c$3, k, w, premises0), kept = match[2], own = match[1];
						if (own) var test_from = function(i, bit, param) {
							var i$0 = i, bit$0 = bit, param$0 = param;
							for (;;) {
								if (param$0) {
									var r = param$0[4], here = param$0[3], l = param$0[2], _cf_ = integer_ltb(param$0[1], first_mapped(w));
									if (_cf_) var _cg_ = _cf_;
									else {
										if (here) var c0 = here[1], _ch_ = caml_call2(kept, i$0, c0);
										else var _ch_ = 1;
										var _ci_ = _ch_ ? test_from(integer_add(i$0, bit$0), integer_add(bit$0, bit$0), l) : _ch_;
										if (_ci_) {
											var bit$1 = integer_add(bit$0, bit$0), i$0 = integer_add(i$0, integer_add(bit$0, bit$0)), bit$0 = bit$1, param$0 = r;
											continue;
										}
										var _cg_ = _ci_;
									}
									return _cg_;
								}
								return 1;
							}
						}, _cb_ = test_from(1, 1, outer$0);
						else var _cb_ = own;
						return provided(_cb_, _ca_);
					}
					return 0;
				case 5: return [0, [
					0,
					o,
					p,
					open0,
					drop(next[1], live0)
				]];
				case 6:
					var a = setting(next[1]), _cc_ = [
						0,
						o,
						[
							0,
							k,
							sought0,
							least_of(found0, margin(a, o[2]))
						],
						open0,
						live0
					];
					return provided(forallb(function(c) {
						return integer_leb(0, margin(a, unpack0(c)));
					}, o[1]), _cc_);
				case 7:
					var bound = next[2], i$5 = next[1];
					if (open0) return 0;
					var _ce_ = put(i$5, negation(at_least(bound, k)), live0);
					return [0, [
						0,
						o,
						[
							0,
							k,
							least_of(sought0, bound),
							found0
						],
						0,
						_ce_
					]];
				default:
					var premise$0 = next[2], c$4 = next[1];
					if (open0) return 0;
					var c0$0 = normalise(c$4);
					return provided(shows(live0, premise$0, add(k, multiply(integer_sub(0, 1), c0$0))), [
						0,
						o,
						[
							0,
							c0$0,
							sought0,
							found0
						],
						0,
						live0
					]);
			}
		}
		function read_byte0(r, b) {
			var p$0 = r[3], n0 = r[2], at = r[1];
			if (typeof at === "number") var fresh = at ? 0 : 1;
			else var last$0 = at[1], _b7_ = 59 === last$0 ? 1 : 0, fresh = _b7_;
			if (10 === b) var next = 0;
			else if (37 === b) var next = 2;
			else if (42 === b) var next = fresh ? 2 : [
				0,
				b,
				0
			];
			else var _b6_ = kind_of(b) ? [
				0,
				b,
				0
			] : fresh ? 0 : 1, next = _b6_;
			if (typeof at === "number") if (2 <= at) var _b3_ = 0, _b4_ = 10 === b ? 0 : 2, match$2 = [
				0,
				_b4_,
				_b3_
			];
			else var match$2 = [
				0,
				next,
				0
			];
			else {
				var before = at[2], last = at[1];
				switch (kind_of(last)) {
					case 2:
						var _b1_ = kind_of(b), switch$0 = 0;
						if (3 <= _b1_) switch (_b1_ - 3 | 0) {
							case 0:
								var _b5_ = 1;
								break;
							case 1:
								switch$0 = 1;
								break;
							default: var _b5_ = 1;
						}
						else switch$0 = 1;
						if (switch$0) var _b5_ = 0;
						break;
					case 4:
						var _b5_ = 4 === kind_of(b) ? 1 : 0;
						break;
					case 5:
						var _b2_ = kind_of(b), switch$1 = 0;
						if (3 <= _b2_) switch (_b2_ - 3 | 0) {
							case 0:
								var _b5_ = 1;
								break;
							case 1:
								switch$1 = 1;
								break;
							default: var _b5_ = 1;
						}
						else switch$1 = 1;
						if (switch$1) var _b5_ = 0;
						break;
					default: var _b5_ = 0;
				}
				var match$2 = _b5_ ? [
					0,
					[
						0,
						b,
						[
							0,
							last,
							before
						]
					],
					0
				] : [
					0,
					next,
					[0, rev_append(before, [
						0,
						last,
						0
					])]
				];
			}
			var o = match$2[2], at_0 = match$2[1];
			if (o) {
				var match$0 = classify(o[1]);
				if (0 === match$0[0]) {
					var p = match$0[1], name = p[2], sign = p[1], match = lookup(n0, name);
					if (match) var v = match[1], match$1 = [
						0,
						n0,
						v
					];
					else var _b8_ = n0[2], _b9_ = integer_add(n0[2], 1), match$1 = [
						0,
						[
							0,
							graft(n0[2], n0[1], 0, name),
							_b9_
						],
						_b8_
					];
					var v$0 = match$1[2], match$3 = [
						0,
						match$1[1],
						[1, caml_call1(sign, v$0)]
					];
				} else var t0 = match$0[1], match$3 = [
					0,
					n0,
					t0
				];
				var t0$0 = match$3[2], n1$0 = match$3[1], match$4 = take(p$0, t0$0);
				if (match$4) return [0, [
					0,
					at_0,
					n1$0,
					match$4[1]
				]];
				return 0;
			}
			return [0, [
				0,
				at_0,
				n0,
				p$0
			]];
		}
		function unconditional(param) {
			var c = param[2], conditions = param[1];
			if (conditions) {
				var enough = integer_max(0, literal_degree(normalise(c))), _bZ_ = c[2];
				return [
					0,
					fold_left(function(sum1, l) {
						return [
							0,
							[
								0,
								enough,
								negate(l)
							],
							sum1
						];
					}, conditions, c[1]),
					_bZ_
				];
			}
			return c;
		}
		function of_row(r$1) {
			var r = r$1, ls = 0, _bX_ = 1, sum1$1 = 0;
			for (;;) {
				if (typeof r === "number") var _bY_ = ls;
				else switch (r[0]) {
					case 0:
						var _bY_ = [
							0,
							r[1],
							ls
						];
						break;
					case 1:
						var b = r[2], _bY_ = [
							0,
							r[1],
							[
								0,
								b,
								ls
							]
						];
						break;
					case 2:
						var c = r[3], b$0 = r[2], _bY_ = [
							0,
							r[1],
							[
								0,
								b$0,
								[
									0,
									c,
									ls
								]
							]
						];
						break;
					default:
						var r$0 = r[5], d = r[4], c$0 = r[3], b$1 = r[2], ls$0 = [
							0,
							r[1],
							[
								0,
								b$1,
								[
									0,
									c$0,
									[
										0,
										d,
										ls
									]
								]
							]
						], r = r$0, ls = ls$0;
						continue;
				}
				var c$1 = _bY_, seen$0 = seen, sum1 = sum1$1;
				for (;;) {
					if (c$1) {
						var c0 = c$1[2], l = c$1[1];
						if (find(key(l), seen$0)) {
							var c$1 = c0;
							continue;
						}
						var sum1$0 = [
							0,
							[
								0,
								1,
								l
							],
							sum1
						], seen$1 = add$0(key(l), 0, seen$0), c$1 = c0, seen$0 = seen$1, sum1 = sum1$0;
						continue;
					}
					return [
						0,
						sum1,
						_bX_
					];
				}
			}
		}
		function optional(param) {
			if (typeof param !== "number" && 0 === param[0]) return [0, param[1]];
			return 0;
		}
		function add_operation(later, param) {
			if (typeof param !== "number") switch (param[0]) {
				case 0: return [
					0,
					[0, param[1]],
					later
				];
				case 1: return [
					0,
					[1, param[1]],
					later
				];
				case 3: return [
					0,
					param[1],
					later
				];
			}
			return later;
		}
		function terms_of(items, sum1) {
			var items$0 = items, sum1$0 = sum1;
			for (;;) {
				if (items$0) {
					var l0 = items$0[2], i = items$0[1];
					if (typeof i !== "number" && 1 === i[0]) {
						var l = i[1];
						if (l0) {
							var rest = l0[2], i0 = l0[1];
							if (typeof i0 !== "number" && 2 === i0[0]) {
								var sum1$1 = [
									0,
									[
										0,
										i0[1],
										l
									],
									sum1$0
								], items$0 = rest, sum1$0 = sum1$1;
								continue;
							}
							return [
								0,
								sum1$0,
								items$0
							];
						}
						return [
							0,
							sum1$0,
							items$0
						];
					}
					return [
						0,
						sum1$0,
						items$0
					];
				}
				return [
					0,
					sum1$0,
					items$0
				];
			}
		}
		function step_of(p, items$0) {
			if (integer_eqb(p, 1)) {
				if (items$0) {
					var rest$2 = items$0[2], i0$2 = items$0[1];
					if (typeof i0$2 !== "number" && 0 === i0$2[0]) return [0, [
						0,
						i0$2[1],
						fold_left(add_operation, rest$2, 0)
					]];
					return 0;
				}
				return 0;
			}
			if (integer_odd(p)) {
				var p$6 = integer_half(p);
				if (integer_eqb(p$6, 1)) {
					if (items$0) {
						var l$6 = items$0[2], i0$7 = items$0[1];
						if (typeof i0$7 !== "number" && 0 === i0$7[0]) {
							var i$6 = i0$7[1];
							if (l$6) {
								var rest$4 = l$6[2], i1$3 = l$6[1];
								if (typeof i1$3 !== "number" && 2 === i1$3[0]) {
									var d$0 = i1$3[1];
									return [0, [
										2,
										i$6,
										[
											0,
											terms_of(rest$4, 0)[1],
											d$0
										]
									]];
								}
								return 0;
							}
							return 0;
						}
						return 0;
					}
					return 0;
				}
				if (integer_odd(p$6)) {
					var p$4 = integer_half(p$6);
					if (integer_eqb(p$4, 1)) return [0, [6, fold_left(function(vs, x) {
						if (typeof x !== "number" && 1 === x[0]) {
							var l = x[1];
							if (0 === l[0]) return [
								0,
								l[1],
								vs
							];
							return vs;
						}
						return vs;
					}, items$0, 0)]];
					return integer_odd(p$4) ? 0 : 0;
				}
				var p$5 = integer_half(p$6);
				if (integer_eqb(p$5, 1)) {
					if (items$0) {
						var l$7 = items$0[2], i0$8 = items$0[1];
						if (typeof i0$8 !== "number" && 0 === i0$8[0]) {
							var i$7 = i0$8[1];
							if (l$7) {
								var l0$3 = l$7[2], own = l$7[1];
								if (l0$3) {
									var rest$5 = l0$3[2], objective0 = l0$3[1], rest0 = rest$5, cited = 0;
									for (;;) {
										if (rest0) {
											var l = rest0[2], i0 = rest0[1];
											if (typeof i0 === "number" || !(0 === i0[0]));
											else {
												var j = i0[1];
												if (l) {
													var rest = l[2], i1 = l[1];
													if (typeof i1 !== "number" && 0 === i1[0]) {
														var cited$0 = [
															0,
															[
																0,
																i1[1],
																j
															],
															cited
														], rest0 = rest, cited = cited$0;
														continue;
													}
												}
											}
										}
										var _bS_ = optional(objective0), items = rest0, w = 0, _bT_ = [
											0,
											optional(own),
											_bS_,
											cited
										];
										for (;;) {
											if (items) {
												var l0 = items[2], i$0 = items[1];
												if (typeof i$0 === "number");
												else switch (i$0[0]) {
													case 1:
														var l$0 = i$0[1];
														if (l0) {
															var rest$0 = l0[2], i0$0 = l0[1];
															if (typeof i0$0 !== "number" && 1 === i0$0[0]) {
																var l1 = i0$0[1];
																if (0 === l1[0]) {
																	var w$0 = [
																		0,
																		[
																			0,
																			l1[1],
																			[1, l$0]
																		],
																		w
																	], items = rest$0, w = w$0;
																	continue;
																}
															}
														}
														break;
													case 2:
														var z0 = i$0[1];
														if (l0) {
															var rest$1 = l0[2], i0$1 = l0[1];
															if (typeof i0$1 !== "number" && 1 === i0$1[0]) {
																var l$1 = i0$1[1];
																if (0 === l$1[0]) {
																	var w$1 = [
																		0,
																		[
																			0,
																			l$1[1],
																			[0, integer_ltb(0, z0)]
																		],
																		w
																	], items = rest$1, w = w$1;
																	continue;
																}
															}
														}
												}
											}
											return [0, [
												4,
												i$7,
												w,
												_bT_
											]];
										}
									}
								}
								return 0;
							}
							return 0;
						}
						return 0;
					}
					return 0;
				}
				if (integer_odd(p$5)) return 0;
				var p$3 = integer_half(p$5);
				if (integer_eqb(p$3, 1)) {
					if (items$0) {
						var l$8 = items$0[2], premise$0 = items$0[1];
						if (l$8) {
							var rest$6 = l$8[2], i$8 = l$8[1];
							if (typeof i$8 !== "number" && 2 === i$8[0]) {
								var d$1 = i$8[1], _bU_ = optional(premise$0);
								return [0, [
									8,
									[
										0,
										terms_of(rest$6, 0)[1],
										d$1
									],
									_bU_
								]];
							}
							return 0;
						}
						return 0;
					}
					return 0;
				}
				return integer_odd(p$3) ? 0 : 0;
			}
			var p$7 = integer_half(p);
			if (integer_eqb(p$7, 1)) {
				if (items$0) {
					var l$2 = items$0[2], i0$3 = items$0[1];
					if (typeof i0$3 !== "number" && 0 === i0$3[0]) {
						var i$2 = i0$3[1];
						if (l$2) {
							var l0$0 = l$2[2], premise = l$2[1];
							if (l0$0) {
								var rest$3 = l0$0[2], i1$0 = l0$0[1];
								if (typeof i1$0 !== "number" && 2 === i1$0[0]) {
									var d = i1$0[1], match = terms_of(rest$3, 0), rest0$0 = match[2], sum1 = match[1], hints = fold_left(function(later, x) {
										var switch$0 = 0;
										if (typeof x !== "number" && 0 === x[0]) {
											var _bW_ = [0, x[1]];
											switch$0 = 1;
										}
										if (!switch$0) var _bW_ = 0;
										return [
											0,
											_bW_,
											later
										];
									}, rest0$0, 0);
									return [0, [
										1,
										i$2,
										[
											0,
											sum1,
											d
										],
										hints,
										optional(premise)
									]];
								}
								return 0;
							}
							return 0;
						}
						return 0;
					}
					return 0;
				}
				return 0;
			}
			if (integer_odd(p$7)) {
				var p$1 = integer_half(p$7);
				if (integer_eqb(p$1, 1)) {
					if (items$0) {
						var l$5 = items$0[2], i0$6 = items$0[1];
						if (typeof i0$6 !== "number" && 0 === i0$6[0]) {
							var i$5 = i0$6[1];
							return l$5 ? 0 : [0, [5, i$5]];
						}
						return 0;
					}
					return 0;
				}
				return integer_odd(p$1) ? 0 : 0;
			}
			var p$2 = integer_half(p$7);
			if (integer_eqb(p$2, 1)) {
				if (items$0) {
					var l$3 = items$0[2], i0$4 = items$0[1];
					if (typeof i0$4 !== "number" && 0 === i0$4[0]) {
						var i$3 = i0$4[1];
						if (l$3) {
							var l0$1 = l$3[2], i1$1 = l$3[1];
							if (typeof i1$1 !== "number" && 0 === i1$1[0]) {
								var contradiction = i1$1[1];
								return l0$1 ? 0 : [0, [
									3,
									i$3,
									contradiction
								]];
							}
							return 0;
						}
						return 0;
					}
					return 0;
				}
				return 0;
			}
			if (integer_odd(p$2)) return 0;
			var p$0 = integer_half(p$2);
			if (integer_eqb(p$0, 1)) {
				if (items$0) {
					var l$4 = items$0[2], i0$5 = items$0[1];
					if (typeof i0$5 !== "number" && 0 === i0$5[0]) {
						var i$4 = i0$5[1];
						if (l$4) {
							var l0$2 = l$4[2], i1$2 = l$4[1];
							if (typeof i1$2 !== "number" && 2 === i1$2[0]) {
								var bound = i1$2[1];
								return l0$2 ? 0 : [0, [
									7,
									i$4,
									bound
								]];
							}
							return 0;
						}
						return 0;
					}
					return 0;
				}
				return 0;
			}
			return integer_odd(p$0) ? 0 : 0;
		}
		function note(p$7, items) {
			if (integer_eqb(p$7, 1)) return items;
			if (integer_odd(p$7)) {
				var p$12 = integer_half(p$7);
				if (integer_eqb(p$12, 1)) return items;
				if (integer_odd(p$12)) {
					var p$10 = integer_half(p$12);
					if (integer_eqb(p$10, 1)) return items;
					if (integer_odd(p$10)) return items;
					return [
						0,
						[2, integer_sub(integer_half(p$10), 1)],
						items
					];
				}
				var p$11 = integer_half(p$12);
				if (integer_eqb(p$11, 1)) return items;
				if (integer_odd(p$11)) {
					var limb = integer_half(p$11);
					if (items) {
						var rest$0 = items[2], i$1 = items[1];
						if (typeof i$1 !== "number" && 2 === i$1[0]) {
							var z0 = i$1[1], _bu_ = integer_add(1, 1), _bv_ = integer_add(_bu_, _bu_), _bw_ = integer_add(_bv_, _bv_), _bx_ = integer_add(_bw_, _bw_), _by_ = integer_add(_bx_, _bx_), _bz_ = integer_add(_by_, _by_), _bA_ = integer_add(_bz_, _bz_), _bB_ = integer_add(_bA_, _bA_), _bC_ = integer_add(_bB_, _bB_), _bD_ = integer_add(_bC_, _bC_), _bE_ = integer_add(_bD_, _bD_), _bF_ = integer_add(_bE_, _bE_), _bG_ = integer_add(_bF_, _bF_), _bH_ = integer_add(_bG_, _bG_), _bI_ = integer_add(_bH_, _bH_), _bJ_ = integer_add(_bI_, _bI_), _bK_ = integer_add(_bJ_, _bJ_), _bL_ = integer_add(_bK_, _bK_), _bM_ = integer_add(_bL_, _bL_), _bN_ = integer_add(_bM_, _bM_), _bO_ = integer_add(_bN_, _bN_), _bP_ = integer_add(_bO_, _bO_), _bQ_ = integer_add(_bP_, _bP_);
							return [
								0,
								[2, integer_add(integer_mul(z0, integer_add(_bQ_, _bQ_)), integer_sub(limb, 1))],
								rest$0
							];
						}
						return items;
					}
					return items;
				}
				return [
					0,
					[1, [0, integer_half(p$11)]],
					items
				];
			}
			var p$13 = integer_half(p$7);
			if (integer_eqb(p$13, 1)) return items;
			if (integer_odd(p$13)) {
				var p$8 = integer_half(p$13);
				if (integer_eqb(p$8, 1)) return items;
				if (integer_odd(p$8)) {
					var code = integer_half(p$8);
					if (integer_eqb(code, 1)) return [
						0,
						0,
						items
					];
					if (integer_eqb(code, integer_add(1, 1))) return [
						0,
						_r_,
						items
					];
					if (integer_eqb(code, twice_plus_one(1))) return [
						0,
						_s_,
						items
					];
					if (items) {
						var rest = items[2], i = items[1];
						if (typeof i !== "number") switch (i[0]) {
							case 1:
								var l = i[1];
								if (0 === l[0]) return [
									0,
									[3, [2, l[1]]],
									rest
								];
								return items;
							case 2:
								var k = i[1];
								if (integer_eqb(code, 1)) var _bt_ = [8, k];
								else if (integer_odd(code)) {
									var p$5 = integer_half(code);
									if (integer_eqb(p$5, 1)) var _br_ = [8, k];
									else if (integer_odd(p$5)) var p$3 = integer_half(p$5), _bp_ = integer_eqb(p$3, 1) ? [5, k] : integer_odd(p$3) ? [8, k] : [8, k], _br_ = _bp_;
									else {
										var p$4 = integer_half(p$5);
										if (integer_eqb(p$4, 1)) var _bq_ = [3, k];
										else if (integer_odd(p$4)) var _bq_ = [8, k];
										else var p$2 = integer_half(p$4), _bq_ = integer_eqb(p$2, 1) ? [7, k] : integer_odd(p$2) ? [8, k] : [8, k];
										var _br_ = _bq_;
									}
									var _bt_ = _br_;
								} else {
									var p$6 = integer_half(code);
									if (integer_eqb(p$6, 1)) var _bs_ = [8, k];
									else if (integer_odd(p$6)) var p$0 = integer_half(p$6), _bn_ = integer_eqb(p$0, 1) ? [4, k] : integer_odd(p$0) ? [8, k] : [8, k], _bs_ = _bn_;
									else {
										var p$1 = integer_half(p$6);
										if (integer_eqb(p$1, 1) || integer_odd(p$1)) var _bo_ = [8, k];
										else var p = integer_half(p$1), _bo_ = integer_eqb(p, 1) ? [6, k] : integer_odd(p) ? [8, k] : [8, k];
										var _bs_ = _bo_;
									}
									var _bt_ = _bs_;
								}
								return [
									0,
									[3, _bt_],
									rest
								];
						}
						return items;
					}
					return items;
				}
				return [
					0,
					[1, [1, integer_half(p$8)]],
					items
				];
			}
			var p$9 = integer_half(p$13);
			if (integer_eqb(p$9, 1)) return items;
			if (integer_odd(p$9)) return [
				0,
				[2, integer_sub(0, integer_half(p$9))],
				items
			];
			return [
				0,
				[0, integer_half(p$9)],
				items
			];
		}
		var for_opb = [0, [
			0,
			0,
			no_names,
			_q_
		]], for_dimacs = [1, new_reader];
		function take_advice(e, number) {
			if (typeof e !== "number" && 2 === e[0]) {
				var l = e[3], m = e[2], n0 = e[1];
				if (integer_eqb(number, 1)) var _bg_ = l[2], match$1 = [0, [
					0,
					note(number, l[1]),
					_bg_
				]];
				else if (integer_odd(number)) {
					var p$0 = integer_half(number);
					if (integer_eqb(p$0, 1)) var _bi_ = l[2], _bm_ = [0, [
						0,
						note(number, l[1]),
						_bi_
					]];
					else if (integer_odd(p$0)) {
						var p = integer_half(p$0);
						if (integer_eqb(p, 1)) var _bk_ = l[2], _bm_ = [0, [
							0,
							note(number, l[1]),
							_bk_
						]];
						else if (integer_odd(p)) {
							var match = step_of(integer_half(p), l[1]);
							if (match) {
								var next = match[1], match$0 = advance(l[2], next);
								if (match$0) var s = match$0[1], _bm_ = [0, [
									0,
									0,
									s
								]];
								else var _bm_ = 0;
							} else var _bm_ = 0;
						} else var _bl_ = l[2], _bm_ = [0, [
							0,
							note(number, l[1]),
							_bl_
						]];
					} else var _bj_ = l[2], _bm_ = [0, [
						0,
						note(number, l[1]),
						_bj_
					]];
					var match$1 = _bm_;
				} else var _bh_ = l[2], match$1 = [0, [
					0,
					note(number, l[1]),
					_bh_
				]];
				if (match$1) return [
					2,
					n0,
					m,
					match$1[1]
				];
				return 0;
			}
			return 0;
		}
		function confirms(e, c) {
			if (typeof e !== "number" && 2 === e[0]) {
				var l$0 = e[3], _bd_ = l$0[1], default$0 = 0;
				if (_bd_) var x = _bd_[1], _be_ = x;
				else var _be_ = default$0;
				var premise = optional(_be_), _bf_ = l$0[2], live0 = _bf_[4], open0 = _bf_[3], progress0 = _bf_[2], found0 = progress0[3], sought0 = progress0[2], k = progress0[1], refuted = sought0 ? 0 : shows(live0, premise, falsehood);
				if (open0) return 0;
				if (typeof c === "number") return c ? found0 ? 1 : 0 : refuted;
				var upper = c[2], lower0 = c[1];
				if (lower0) {
					var l = lower0[1];
					if (sought0) var v = sought0[1], _a$_ = integer_leb(l, v);
					else var _a$_ = 1;
					var _bb_ = _a$_ ? shows(live0, premise, at_least(l, k)) : _a$_;
				} else var _bb_ = refuted;
				if (_bb_) {
					if (upper) {
						var u = upper[1];
						if (found0) return integer_leb(found0[1], u);
						return 0;
					}
					var _bc_ = 1;
				} else var _bc_ = _bb_;
				return _bc_;
			}
			return 0;
		}
		function refused(param) {
			return typeof param === "number" ? 1 : 0;
		}
		function in_word(param) {
			if (typeof param !== "number") switch (param[0]) {
				case 0: return typeof param[1][1] === "number" ? 0 : 1;
				case 1: return 2 === param[1][0] ? 1 : 0;
			}
			return 0;
		}
		function names_of(param) {
			if (typeof param !== "number") switch (param[0]) {
				case 0: return param[1][2];
				case 2: return param[1];
			}
			return no_names;
		}
		function live_of(param) {
			if (typeof param !== "number" && 2 === param[0]) return param[3][2][4];
			return 0;
		}
		function last_used(e) {
			var match = live_of(e);
			if (match) var top = match[1], top$0 = top;
			else var top$0 = 0;
			return integer_max(integer_sub(names_of(e)[2], 1), top$0);
		}
		function bind(t0, f) {
			if (0 === t0[0]) return caml_call1(f, t0[1]);
			var next = t0[2];
			return [
				1,
				t0[1],
				function(param) {
					return bind(caml_call1(next, 0), f);
				}
			];
		}
		function fold_slowly(f, items, state0) {
			if (items) {
				var rest = items[2], x = items[1];
				return [
					1,
					0,
					function(param) {
						return fold_slowly(f, rest, caml_call2(f, state0, x));
					}
				];
			}
			return [0, state0];
		}
		function map_slowly(f, items, done0) {
			if (items) {
				var rest = items[2], x = items[1], _a__ = function(y) {
					return [
						1,
						0,
						function(param) {
							return map_slowly(f, rest, [
								0,
								y,
								done0
							]);
						}
					];
				};
				return bind(caml_call1(f, x), _a__);
			}
			return [0, rev(done0)];
		}
		function forall_slowly(test, param) {
			if (param) {
				var rest = param[2], x = param[1], _a9_ = function(holds) {
					return holds ? [
						1,
						0,
						function(param) {
							return forall_slowly(test, rest);
						}
					] : _t_;
				};
				return bind(caml_call1(test, x), _a9_);
			}
			return _u_;
		}
		function normalise_slowly(c) {
			var _a7_ = [
				0,
				0,
				c[2]
			];
			return fold_slowly(function(total, t0) {
				return add(weighted(t0[1], t0[2]), total);
			}, c[1], _a7_);
		}
		function map_terms_slowly(f, param) {
			if (typeof param === "number") return _v_;
			else {
				if (0 === param[0]) {
					var c = param[2], v = param[1];
					return [
						1,
						0,
						function(param) {
							return [0, term(v, caml_call1(f, c))];
						}
					];
				}
				var r = param[3], m = param[2], l = param[1], _a4_ = function(l0) {
					function _a5_(m0) {
						function _a6_(r0) {
							return [0, fork(l0, m0, r0)];
						}
						return bind(map_terms_slowly(f, r), _a6_);
					}
					return bind(map_terms_slowly(f, m), _a5_);
				};
				return bind(map_terms_slowly(f, l), _a4_);
			}
		}
		function cut_variables_slowly(f, c) {
			function _a3_(s) {
				return [0, [
					0,
					s,
					caml_call1(f, c[2])
				]];
			}
			return bind(map_terms_slowly(f, c[1]), _a3_);
		}
		function cut_literals_slowly(f, degree0, c) {
			function _a0_(s) {
				var _a2_ = least(s);
				return [0, [
					0,
					s,
					integer_add(caml_call1(f, degree0), _a2_)
				]];
			}
			return bind(map_terms_slowly(function(c0) {
				return integer_ltb(c0, 0) ? integer_sub(0, caml_call1(f, integer_sub(0, c0))) : caml_call1(f, c0);
			}, c[1]), _a0_);
		}
		var _w_ = integer_add(1, 1), _x_ = integer_add(_w_, _w_), _y_ = integer_add(_x_, _x_), _z_ = integer_add(_y_, _y_), _A_ = integer_add(_z_, _z_), _B_ = integer_add(_A_, _A_), _C_ = integer_add(_B_, _B_), _D_ = integer_add(_C_, _C_), _E_ = integer_add(_D_, _D_), _F_ = integer_add(_E_, _E_), _G_ = integer_add(_F_, _F_), _H_ = integer_add(_G_, _G_), _I_ = integer_add(_H_, _H_), _J_ = integer_add(_I_, _I_), _K_ = integer_add(_J_, _J_), _L_ = integer_add(_K_, _K_), _M_ = integer_mul(_L_, _L_), _N_ = integer_mul(_M_, _M_), _O_ = integer_mul(_N_, _N_), long$0 = integer_mul(_O_, _O_);
		function calculate_slowly(live0, operations, stack) {
			if (operations) {
				var rest$0 = operations[2], o = operations[1], _aP_ = function(next) {
					if (next) {
						var stack0 = next[1];
						return [
							1,
							0,
							function(param) {
								return calculate_slowly(live0, rest$0, stack0);
							}
						];
					}
					return _P_;
				}, at_once = function(param) {
					return [0, operate(live0, o, stack)];
				};
				if (stack) {
					var rest = stack[2], c = stack[1], if_long = function(k, slowly) {
						if (!integer_leb(k, 0)) {
							var switch$0 = 0;
							if (!integer_leb(k, long$0) || !within(integer_sub(0, long$0), long$0, c[1])) switch$0 = 1;
							if (switch$0) {
								var _aZ_ = function(c0) {
									return [0, [0, [
										0,
										c0,
										rest
									]]];
								};
								return bind(caml_call1(slowly, 0), _aZ_);
							}
						}
						return at_once(0);
					}, switch$0 = 0;
					if (typeof o === "number") switch$0 = 1;
					else switch (o[0]) {
						case 3:
							var k = o[1], _aQ_ = if_long(k, function(param) {
								return cut_variables_slowly(function(_aY_) {
									return integer_mul(k, _aY_);
								}, c);
							});
							break;
						case 5:
							var k$0 = o[1], _aQ_ = if_long(k$0, function(param) {
								return cut_literals_slowly(function(_aX_) {
									return ceiling(k$0, _aX_);
								}, literal_degree(c), c);
							});
							break;
						case 6:
							var k$1 = o[1], _aQ_ = if_long(k$1, function(param) {
								return cut_variables_slowly(function(_aV_) {
									return ceiling(k$1, _aV_);
								}, c);
							});
							break;
						case 7:
							var k$2 = o[1], _aQ_ = if_long(k$2, function(param) {
								var d = literal_degree(c), _aT_ = integer_modulo(d, k$2);
								return cut_literals_slowly(function(_aU_) {
									return rounding(k$2, _aT_, _aU_);
								}, d, c);
							});
							break;
						case 8:
							var k$3 = o[1], _aQ_ = if_long(k$3, function(param) {
								var _aR_ = integer_modulo(c[2], k$3);
								return cut_variables_slowly(function(_aS_) {
									return rounding(k$3, _aR_, _aS_);
								}, c);
							});
							break;
						default: switch$0 = 1;
					}
					if (switch$0) var _aQ_ = at_once(0);
				} else var _aQ_ = at_once(0);
				return bind(_aQ_, _aP_);
			}
			return [0, calculate(live0, 0, stack)];
		}
		function refutes_slowly(live0, negated, premise, hints, p) {
			if (hints) {
				var rest = hints[2], h = hints[1];
				if (h) var i = h[1], _aO_ = find0(i, live0);
				else var _aO_ = [0, negated];
				if (_aO_) {
					var match = propagate(_aO_[1], p);
					if (match) {
						var p0 = match[1];
						return [
							1,
							0,
							function(param) {
								return refutes_slowly(live0, negated, premise, rest, p0);
							}
						];
					}
					return _Q_;
				}
				return _R_;
			}
			return [0, refutes(live0, negated, premise, 0, p)];
		}
		function touched_from(first, w, i, bit, s, found0) {
			var i$0 = i, bit$0 = bit, s$0 = s, found0$0 = found0;
			for (;;) {
				if (s$0) {
					var r = s$0[4], here = s$0[3], l = s$0[2];
					if (integer_ltb(s$0[1], first)) return found0$0;
					if (here) var k = here[1], found0$1 = untouched(w, k) ? found0$0 : [
						0,
						[
							0,
							i$0,
							k
						],
						found0$0
					], found0$2 = found0$1;
					else var found0$2 = found0$0;
					var found0$3 = touched_from(first, w, integer_add(i$0, integer_add(bit$0, bit$0)), integer_add(bit$0, bit$0), r, found0$2), bit$1 = integer_add(bit$0, bit$0), i$0 = integer_add(i$0, bit$0), bit$0 = bit$1, s$0 = l, found0$0 = found0$3;
					continue;
				}
				return found0$0;
			}
		}
		function checking_slowly(n0, o, meant, items) {
			function _aI_(f) {
				function _aL_(loaded) {
					function _aM_(sum1) {
						var k = multiply(o[1] ? integer_sub(0, 1) : 1, sum1);
						return [0, [
							2,
							n0,
							o[1],
							[
								0,
								0,
								[
									0,
									[
										0,
										f,
										k
									],
									[
										0,
										k,
										0,
										0
									],
									0,
									loaded[2]
								]
							]
						]];
					}
					return bind(normalise_slowly([
						0,
						o[2],
						integer_sub(0, o[3])
					]), _aM_);
				}
				return bind(fold_slowly(load, f, _V_), _aL_);
			}
			return bind(map_slowly(function(x) {
				function _aK_(c) {
					return [0, pack0(c)];
				}
				return bind(normalise_slowly(caml_call1(meant, x)), _aK_);
			}, items, 0), _aI_);
		}
		function end_formula_slowly(param$0) {
			if (typeof param$0 !== "number") switch (param$0[0]) {
				case 0:
					var match$1 = read_byte0(param$0[1], 10);
					if (match$1) {
						var r0 = match$1[1], p = r0[3], param = 0;
						for (;;) {
							if (param) {
								var ts0 = param[2], match = take(p, param[1]);
								if (match) {
									var p = match[1], param = ts0;
									continue;
								}
								var match$2 = 0;
							} else {
								var rules = p[3], aim0 = p[2];
								if (p[1]) var match$2 = 0;
								else {
									var _aG_ = rev(rules);
									if (aim0) var o = aim0[1], o$0 = o;
									else var o$0 = no_objective;
									var match$2 = [0, [
										0,
										o$0,
										_aG_
									]];
								}
							}
							if (match$2) var p$4 = match$2[1], match$3 = [0, [
								0,
								r0[2],
								p$4
							]];
							else var match$3 = 0;
							break;
						}
					} else var match$3 = 0;
					if (match$3) {
						var p$5 = match$3[1], p0 = p$5[2], n0 = p$5[1], rules$0 = p0[2];
						return checking_slowly(n0, p0[1], unconditional, rules$0);
					}
					return _X_;
				case 1:
					var r$0 = param$0[1];
					switch (r$0[0]) {
						case 0:
							var _aH_ = r$0[1];
							break;
						case 1:
							var _aH_ = r$0[1];
							break;
						default: var reversed = r$0[2], _aH_ = take_word(r$0[1], rev(reversed));
					}
					var match$0 = option_map(rev, the_end(_aH_));
					if (match$0) return checking_slowly(no_names, no_objective, of_row, match$0[1]);
					return _Y_;
			}
			return _W_;
		}
		function bound(finite, n) {
			return finite ? [0, integer_of_js(n)] : 0;
		}
		export$0(_Z_, for_opb);
		export$0(___, for_dimacs);
		export$0(_$_, function(e, n) {
			var b = n & 255;
			if (typeof e !== "number") switch (e[0]) {
				case 0:
					var match = read_byte0(e[1], b);
					if (match) return [0, match[1]];
					return 0;
				case 1:
					var r$0 = e[1];
					switch (r$0[0]) {
						case 0:
							var p = r$0[1], _aF_ = integer_eqb(b, 10) ? [
								1,
								p,
								0
							] : r$0;
							break;
						case 1:
							var after_p = r$0[2], p$0 = r$0[1];
							if (integer_eqb(b, 10)) var _aF_ = [
								1,
								p$0,
								0
							];
							else if (blank(b)) var _aF_ = r$0;
							else {
								var switch$0 = 0;
								if (integer_eqb(b, 99) && negb(after_p)) var _aF_ = [0, p$0];
								else switch$0 = 1;
								if (switch$0) var _aF_ = [
									2,
									p$0,
									[
										0,
										b,
										0
									]
								];
							}
							break;
						default:
							var reversed = r$0[2], p$1 = r$0[1];
							if (integer_eqb(b, 10)) var _aF_ = [
								1,
								take_word(p$1, rev(reversed)),
								0
							];
							else if (blank(b)) var w = rev(reversed), _aE_ = same(w, _p_), _aF_ = [
								1,
								take_word(p$1, w),
								_aE_
							];
							else var _aF_ = [
								2,
								p$1,
								[
									0,
									b,
									reversed
								]
							];
					}
					return [1, _aF_];
			}
			return 0;
		});
		export$0(_aa_, end_formula_slowly);
		export$0(_ab_, function(e, n) {
			var n$0 = integer_of_js(n);
			return integer_ltb(0, n$0) ? take_advice(e, n$0) : 0;
		});
		export$0(_ad_, function(e, n) {
			var p$2 = integer_of_js(n);
			if (integer_ltb(0, p$2)) {
				if (typeof e !== "number" && 2 === e[0]) {
					var l$0 = e[3], m = e[2], n0 = e[1];
					if (integer_eqb(p$2, 1)) return [0, take_advice(e, p$2)];
					if (integer_odd(p$2)) {
						var p$1 = integer_half(p$2);
						if (integer_eqb(p$1, 1)) return [0, take_advice(e, p$2)];
						if (integer_odd(p$1)) {
							var p$0 = integer_half(p$1);
							if (integer_eqb(p$0, 1)) return [0, take_advice(e, p$2)];
							if (integer_odd(p$0)) {
								var match = step_of(integer_half(p$0), l$0[1]);
								if (match) {
									var next = match[1], _av_ = function(s) {
										if (s) var s0 = s[1], _aD_ = [
											2,
											n0,
											m,
											[
												0,
												0,
												s0
											]
										];
										else var _aD_ = 0;
										return [0, _aD_];
									}, _aw_ = l$0[2], live0 = _aw_[4], open0 = _aw_[3], p = _aw_[2], o = _aw_[1], found0 = p[3], sought0 = p[2], k = p[1];
									switch (next[0]) {
										case 0:
											var operations = next[2], i = next[1], _ap_ = function(c) {
												if (c) var c0 = c[1], _aC_ = [0, [
													0,
													o,
													p,
													open0,
													put(i, c0, live0)
												]];
												else var _aC_ = 0;
												return [0, _aC_];
											}, _ax_ = bind(calculate_slowly(live0, operations, 0), _ap_);
											break;
										case 1:
											var premise = next[4], hints = next[3], c = next[2], i$0 = next[1], _aq_ = function(c0) {
												function _aB_(holds) {
													return [0, provided(holds, [
														0,
														o,
														p,
														open0,
														put(i$0, c0, live0)
													])];
												}
												return bind(refutes_slowly(live0, negation(c0), premise, [
													0,
													0,
													hints
												], seen), _aB_);
											}, _ax_ = bind(normalise_slowly(c), _aq_);
											break;
										case 4:
											var premises0 = next[3], w = next[2], i$1 = next[1];
											if (open0) {
												var l = open0[2], p0 = open0[1], outer = p0[2], c$0 = p0[1];
												if (l) var _ax_ = [0, advance(_aw_, next)];
												else var own = goals(live0, c$0, k, w, premises0)[1], cited = table(premises0[3]), w$0 = table(w), negated = negation(c$0), _ar_ = function(others) {
													var _aA_ = [
														0,
														o,
														p,
														0,
														put(i$1, c$0, outer)
													];
													return [0, provided(own ? others : own, _aA_)];
												}, _as_ = touched_from(first_mapped(w), w$0, 1, 1, outer, 0), _ax_ = bind(forall_slowly(function(pat) {
													var k0 = pat[2], i0 = pat[1];
													if (untouched(w$0, k0)) return _S_;
													var d = unpack0(k0);
													return [
														1,
														0,
														function(param) {
															var goal = substitute(w$0, d);
															return [
																1,
																0,
																function(param) {
																	return implies(d, goal) ? _T_ : [
																		1,
																		0,
																		function(param) {
																			return [0, shows(live0, find(i0, cited), goal) || implies(negated, goal)];
																		}
																	];
																}
															];
														}
													];
												}, _as_), _ar_);
											} else var _ax_ = [0, advance(_aw_, next)];
											break;
										case 6:
											var a = setting(next[1]), _at_ = function(holds) {
												return [0, provided(holds, [
													0,
													o,
													[
														0,
														k,
														sought0,
														least_of(found0, margin(a, o[2]))
													],
													open0,
													live0
												])];
											}, _ax_ = bind(forall_slowly(function(c) {
												return [0, integer_leb(0, margin(a, unpack0(c)))];
											}, o[1]), _at_);
											break;
										default: var _ax_ = [0, advance(_aw_, next)];
									}
									return bind(_ax_, _av_);
								}
								return _U_;
							}
							return [0, take_advice(e, p$2)];
						}
						return [0, take_advice(e, p$2)];
					}
					return [0, take_advice(e, p$2)];
				}
				return [0, take_advice(e, p$2)];
			}
			return _ac_;
		});
		export$0(_ae_, function(e) {
			return confirms(e, 0);
		});
		export$0(_af_, function(e) {
			return confirms(e, 1);
		});
		export$0(_ag_, function(e, has_lower, lower, has_upper, upper) {
			var _ao_ = bound(has_upper, upper);
			return confirms(e, [
				0,
				bound(has_lower, lower),
				_ao_
			]);
		});
		export$0(_ah_, function(param) {
			if (typeof param !== "number" && 2 === param[0]) return param[2];
			return 0;
		});
		export$0(_ai_, refused);
		export$0(_aj_, in_word);
		export$0(_ak_, last_used);
		export$0(_al_, function(e, name, length) {
			var count = length, rest = 0;
			for (;;) {
				if (0 === count) {
					var match = lookup(names_of(e), rest);
					if (match) return match[1];
					return 0;
				}
				var rest$0 = [
					0,
					name[count - 1 | 0] & 255,
					rest
				], count = count - 1 | 0, rest = rest$0;
			}
		});
		export$0(_am_, function(e$1, i$0) {
			var match = find_packed(i$0, live_of(e$1));
			if (match) {
				var k = match[1], total = 0;
				for (;;) switch (k[0]) {
					case 0: return integer_add(total, integer_words(k[1]));
					case 1:
						var k$0 = k[3], total$0 = integer_add(total, integer_words(k[2])), k = k$0, total = total$0;
						continue;
					case 2:
						var k$1 = k[5], d$0 = k[4], total$1 = integer_add(integer_add(total, integer_words(k[2])), integer_words(d$0)), k = k$1, total = total$1;
						continue;
					case 3:
						var k$2 = k[9], f = k[8], e = k[6], d$1 = k[4], total$2 = integer_add(integer_add(integer_add(integer_add(total, integer_words(k[2])), integer_words(d$1)), integer_words(e)), integer_words(f)), k = k$2, total = total$2;
						continue;
					default:
						var k$3 = k[17], j = k[16], i = k[14], h = k[12], g = k[10], f$0 = k[8], e$0 = k[6], d$2 = k[4], total$3 = integer_add(integer_add(integer_add(integer_add(integer_add(integer_add(integer_add(integer_add(total, integer_words(k[2])), integer_words(d$2)), integer_words(e$0)), integer_words(f$0)), integer_words(g)), integer_words(h)), integer_words(i)), integer_words(j)), k = k$3, total = total$3;
						continue;
				}
			}
			return 0;
		});
		export$0(_an_, function(param) {
			return integer_take_work(0);
		});
		return jsoo_exports;
	}
	link(globalThis);
	return exported;
}
// src/trusted/proved/pseudo-boolean-bindings.ts
const unit$1 = instantiate$1();
// src/trusted/proved/task.ts
var Stepper = class {
	#budget;
	#unitsOf;
	#value;
	#unfinished;
	constructor(budget, value, unitsOf) {
		host.heap?.slowGrowth?.();
		this.#budget = budget;
		this.#unitsOf = unitsOf;
		this.#value = value;
	}
	get isBusy() {
		return this.#unfinished !== void 0;
	}
	get value() {
		if (this.#unfinished) throw new Error("the extracted checker is in the middle of a step");
		return this.#value;
	}
	set value(value) {
		this.#value = value;
		this.#unfinished = void 0;
	}
	start(task) {
		this.#reach(task, 0);
		while (this.#unfinished && !this.#budget.isPauseDue) this.#runPiece(this.#unfinished);
	}
	*finish() {
		while (this.#unfinished) {
			this.#runPiece(this.#unfinished);
			if (this.#budget.isPauseDue) yield PAUSE;
		}
	}
	#runPiece(piece) {
		this.#reach(piece[2](0), piece[1]);
	}
	#reach(task, declared) {
		if (task[0] === 0) this.value = task[1];
		else this.#unfinished = task;
		this.#budget.spend(this.#unitsOf(declared));
	}
};
// src/trusted/proved/pseudo-boolean-checker.ts
var pseudo_boolean_checker_exports = __exportAll({ ProvedPseudoBooleanChecker: () => ProvedPseudoBooleanChecker });
const WORK_PER_BYTE = 100;
const WORK_PER_PIECE = 80;
const WORK_PER_OPERATION = 5;
const WORD_BYTES$1 = 120;
const NAME_BYTES = 88;
const STRIDE = 4096;
const takeWork = () => WORK_PER_OPERATION * unit$1.takeWork(0);
var ProvedPseudoBooleanChecker = class {
	#state;
	#beforeStep;
	#budget;
	#text;
	#words = 0;
	#wordLength = 0;
	#names = 0;
	#nameBytes = 0;
	constructor(budget, format) {
		takeWork();
		budget.warmUp("provedVeripb");
		this.#budget = budget;
		this.#text = new HeapReservation(budget);
		this.#state = new Stepper(budget, format === "opb" ? unit$1.forOpb : unit$1.forDimacs, () => WORK_PER_PIECE + takeWork());
	}
	get engine() {
		return this.#state.value;
	}
	get lastEngine() {
		return this.#beforeStep ?? this.engine;
	}
	get isBusy() {
		return this.#state.isBusy;
	}
	*finishStep() {
		yield* this.#state.finish();
		this.#beforeStep = void 0;
	}
	get hasRefused() {
		return unit$1.refused(this.engine) === 1;
	}
	*readFormula(chunk) {
		for (let start = 0; start < chunk.length; start += STRIDE) {
			const piece = chunk.subarray(start, start + STRIDE);
			this.#text.resize((this.#words + piece.length) * WORD_BYTES$1 + this.#wordLength * 72 + this.#nameBytes);
			for (const byte of piece) this.#readByte(byte);
			this.#budget.spend(piece.length * WORK_PER_BYTE + takeWork());
			if (this.#budget.isPauseDue) yield PAUSE;
		}
		recorderOf(this.#budget)?.text(chunk);
	}
	*endFormula() {
		this.#budget.assertHeapRoom(2 * this.#words * WORD_BYTES$1);
		this.#state.start(unit$1.endFormula(this.engine));
		yield* this.#state.finish();
		if (this.hasRefused) throw enginesDisagree("the formula's text");
		this.#text.resize(this.#nameBytes);
	}
	advise(number) {
		this.#state.value = unit$1.takeAdvice(this.engine, number);
		this.#budget.spend(WORK_PER_PIECE + takeWork());
		recorderOf(this.#budget)?.advice(number);
	}
	adviseSlowly(number) {
		this.#beforeStep = this.engine;
		this.#state.start(unit$1.takeAdviceSlowly(this.#beforeStep, number));
		if (!this.isBusy) this.#beforeStep = void 0;
		recorderOf(this.#budget)?.advice(number);
	}
	confirm(conclusion, leastCost) {
		const maximised = unit$1.maximises(this.engine) === 1;
		const claim = costClaimOf(conclusion, maximised);
		if (!claim || !confirms(this.engine, claim)) throw enginesDisagree("the conclusion");
		let withValue;
		if (conclusion.kind === "sat" && conclusion.value !== void 0) {
			withValue = {
				kind: "bounds",
				lower: leastCost,
				upper: (maximised ? -1n : 1n) * BigInt(conclusion.value)
			};
			if (!confirms(this.engine, withValue) || maximised !== (conclusion.maximized ?? false)) throw enginesDisagree("the solution's value");
		}
		recorderOf(this.#budget)?.claim(claim, withValue);
		return confirmed(conclusion);
	}
	#readByte(byte) {
		this.#state.value = unit$1.takeByte(this.engine, byte);
		if (unit$1.inWord(this.engine)) this.#wordLength++;
		else if (this.#wordLength > 0) {
			const names = Number(unit$1.lastUsed(this.engine));
			if (names > this.#names) this.#nameBytes += this.#wordLength * NAME_BYTES;
			this.#names = names;
			this.#words++;
			this.#wordLength = 0;
		}
	}
};
function costClaimOf(conclusion, maximised) {
	if (conclusion.kind === "unsat" || conclusion.kind === "sat") return { kind: conclusion.kind };
	if (conclusion.kind !== "bounds") return void 0;
	const { lower, upper } = conclusion;
	if (lower === "INF" && upper === "INF") return { kind: "bounds" };
	const [proved, witnessed, none, sign] = maximised ? [
		upper,
		lower,
		"-INF",
		-1n
	] : [
		lower,
		upper,
		"INF",
		1n
	];
	const cost = (bound) => /^-?\d+$/.test(bound) ? sign * BigInt(bound) : void 0;
	const claim = {
		kind: "bounds",
		lower: cost(proved),
		upper: cost(witnessed)
	};
	return claim.upper !== void 0 || witnessed === none ? claim : void 0;
}
function confirms(engine, claim) {
	if (claim.kind !== "bounds") return (claim.kind === "sat" ? unit$1.confirmsSat : unit$1.confirmsUnsat)(engine) === 1;
	const { lower, upper } = claim;
	const finite = (bound) => bound === void 0 ? 0 : 1;
	return unit$1.confirmsBounds(engine, finite(lower), lower ?? 0n, finite(upper), upper ?? 0n) === 1;
}
// src/advice/proved-veripb/hints.ts
const WORK_PER_REASON = 400;
const WORK_PER_TERM = 15;
const MOST_CAUSES_KEPT = 64;
var Hints = class {
	#budget;
	#writer;
	#store;
	#nameLemma;
	#units = new Map();
	constructor(budget, writer, store, nameLemma) {
		this.#budget = budget;
		this.#writer = writer;
		this.#store = store;
		this.#nameLemma = nameLemma;
	}
	*of(constraint, { assignment, premise }, lemmasLast) {
		if (!assignment) return [];
		const assigned = (literal) => assignment.values[literal] ? [assignment.values[literal] > 0 ? literal : opposite$1(literal)] : [];
		const needed = premise ? [...constraint.literals, ...this.#store.read(premise).literals].flatMap(assigned) : this.#causes(assignment, assignment.conflict, assignment.height);
		const hints = [];
		for (const link of yield* this.#trace(assignment, needed)) {
			const hint = this.#units.get(link.literal) ?? (lemmasLast && this.#learn(assignment, link) || link.reason);
			if (hint !== hints.at(-1)) hints.push(hint);
			if (this.#budget.isPauseDue) yield PAUSE;
		}
		if (!premise) hints.push(this.#store.id(assignment.conflict));
		return hints;
	}
	forgetUnits(variables) {
		for (const variable of variables) for (const literal of [positive(variable), opposite$1(positive(variable))]) {
			const lemma = this.#units.get(literal);
			if (lemma !== void 0) this.#writer.remove(lemma);
			this.#units.delete(literal);
		}
	}
	*#trace(assignment, needed) {
		const { reasons, positions } = assignment;
		const links = [];
		const reached = new Set(needed);
		for (const literal of reached) {
			const causes = this.#units.has(literal) ? [] : this.#causesOf(assignment, literal);
			const reason = this.#store.id(reasons[variableOf(literal)]);
			links.push({
				literal,
				reason,
				causes: causes.length <= MOST_CAUSES_KEPT ? causes : void 0
			});
			for (const cause of causes) reached.add(cause);
			if (this.#budget.isPauseDue) yield PAUSE;
		}
		return links.sort((a, b) => positions[variableOf(a.literal)] - positions[variableOf(b.literal)]);
	}
	#causesOf(assignment, literal) {
		const variable = variableOf(literal);
		return this.#causes(assignment, assignment.reasons[variable], assignment.positions[variable]);
	}
	#causes({ values, positions }, ref, height) {
		const store = this.#store;
		const causes = [];
		const size = store.size(ref);
		for (let index = 0; index < size; index++) {
			const literal = store.literal(ref, index);
			if (values[literal] < 0 && positions[variableOf(literal)] < height) causes.push(opposite$1(literal));
		}
		this.#budget.spend(WORK_PER_REASON + WORK_PER_TERM * size);
		return causes;
	}
	#learn(assignment, { literal, reason, causes: kept }) {
		if (reason === 0) return void 0;
		const causes = kept ?? this.#causesOf(assignment, literal);
		if (!causes.every((cause) => this.#units.has(cause))) return void 0;
		const lemma = this.#nameLemma();
		const hints = [...causes.map((cause) => this.#units.get(cause)), reason];
		this.#writer.derive(lemma, {
			literals: [literal],
			coefficients: [1],
			degree: 1
		}, hints);
		this.#units.set(literal, lemma);
		return lemma;
	}
};
// src/advice/proved-veripb/elaborator.ts
const FIRST_GOAL = -1;
const SECOND_GOAL = -2;
const WORK_PER_WEIGHT = 70;
const FALSITY = {
	literals: [],
	coefficients: [],
	degree: 1
};
function* citations({ premises }) {
	for (const [name, premise] of premises) {
		if (premise === void 0) continue;
		yield [name === FIRST_GOAL ? "constraint" : name === SECOND_GOAL ? "objective" : name, premise];
	}
}
var Elaborator = class {
	calculation;
	premise;
	#budget;
	#writer;
	#store;
	#hints;
	#frames = [];
	#lastLemma = 0;
	#leastDemanded = 0;
	#updatedObjective;
	constructor(budget, writer, store) {
		this.calculation = this.#writer = writer;
		this.#budget = budget;
		this.#store = store;
		this.#hints = new Hints(budget, writer, store, () => --this.#lastLemma);
	}
	*derived(id, constraint, justification) {
		const premise = justification.premise && this.#store.id(justification.premise);
		const hints = yield* this.#hints.of(constraint, justification, this.#frames.length === 0);
		this.#writer.derive(id, constraint, hints, premise);
	}
	removed(id) {
		this.#writer.remove(id);
	}
	improved(id, value) {
		this.#leastDemanded = smaller(this.#leastDemanded, value);
		this.#writer.improve(id, value);
	}
	obligationOpened(current) {
		const { claim, goals, keeps } = current.obligation;
		if (keeps) this.#hints.forgetUnits(keeps.witness.keys());
		const isUpdate = claim === "objective";
		const constraint = isUpdate ? goals?.[1].statement() : claim;
		const negation = isUpdate ? --this.#lastLemma : current.firstId;
		this.#frames.push({
			current,
			constraint,
			negation,
			premises: new Map()
		});
		this.#writer.assume(negation, constraint);
	}
	goalAssumed(negation, goal) {
		this.#writer.assume(negation, goal);
	}
	*goalRefuted(name, justification) {
		const contradiction = yield* this.#premiseFor(FALSITY, justification);
		this.#writer.refute(--this.#lastLemma, contradiction);
		this.#frame.premises.set(name, this.#lastLemma);
	}
	*goalAutoproved(name, goal, justification) {
		this.#frame.premises.set(name, yield* this.#premiseFor(goal, justification));
	}
	goalRepeated(name, twin) {
		const { premises } = this.#frame;
		premises.set(name, premises.get(twin));
	}
	*premisesRefuted(contradiction) {
		this.#frame.contradiction = yield* this.#premiseFor(FALSITY, contradiction);
	}
	*goalsProved() {
		const frame = this.#frame;
		const { claim, keeps } = frame.current.obligation;
		if (!keeps?.witness.size) this.#contradictNegation(frame, claim === "objective" ? SECOND_GOAL : FIRST_GOAL);
		else if (keeps.coreOnly) yield* this.#keepDerived(frame);
	}
	discharged(outcome) {
		const writer = this.#writer;
		const frame = this.#frames.pop();
		const { obligation, context } = frame.current;
		const id = outcome ?? --this.#lastLemma;
		if (frame.contradiction !== void 0) writer.refute(id, frame.contradiction);
		else {
			this.#budget.spend(WORK_PER_WEIGHT * (context.proof.objective?.weights.size ?? 0));
			writer.redundant(id, obligation.keeps?.witness ?? new Map(), citations(frame));
		}
		if (obligation.claim !== "objective") return;
		this.#updatedObjective = context.proof.objective;
		writer.reformulate(context.proof.objective?.atLeast(context.terms, 0), id);
		writer.remove(id);
	}
	concluded({ premise }) {
		this.premise = premise && this.#store.id(premise);
	}
	leastCost(original) {
		return smaller(this.#leastDemanded, (this.#updatedObjective ?? original)?.least ?? 0);
	}
	catchUp() {
		return this.#writer.catchUp();
	}
	unsupported(what) {
		throw outsideProvedPart(what);
	}
	get #frame() {
		return this.#frames[this.#frames.length - 1];
	}
	*#premiseFor(goal, justification) {
		if (!justification.assignment) return justification.premise && this.#store.id(justification.premise);
		yield* this.derived(--this.#lastLemma, goal, justification);
		return this.#lastLemma;
	}
	#contradictNegation(frame, name) {
		const writer = this.#writer;
		writer.derive(--this.#lastLemma, frame.constraint, [], frame.premises.get(name));
		writer.push(this.#lastLemma);
		writer.push(frame.negation);
		writer.add();
		frame.contradiction = --this.#lastLemma;
		writer.store(frame.contradiction);
	}
	*#keepDerived({ current, premises }) {
		const inCore = new Set(current.keptConstraints(true));
		for (const ref of current.keptConstraints(false)) {
			const id = this.#store.id(ref);
			if (current.context.run.isPauseDue) yield PAUSE;
			if (inCore.has(ref) || premises.has(id) || (yield* current.follows(id, current.imageOf(ref), [ref]))) continue;
			this.unsupported(`strengthening_to_core where derived constraint ${id} does not follow under the witness`);
		}
	}
};
// src/advice/proved-veripb/guarded-observer.ts
function guarded(attempt, observer) {
	attempt.onClose(() => {
		observer = void 0;
	});
	function tell(call) {
		try {
			if (observer) call(observer);
		} catch (error) {
			attempt.absorb(error);
		}
	}
	function* tellWithPauses(call) {
		try {
			if (observer) yield* call(observer);
		} catch (error) {
			attempt.absorb(error);
		}
	}
	return {
		get hasStopped() {
			return !observer;
		},
		calculation: {
			push: (id) => tell((to) => to.calculation.push(id)),
			pushAxiom: (literal) => tell((to) => to.calculation.pushAxiom(literal)),
			add: () => tell((to) => to.calculation.add()),
			apply: (operator, operand) => tell((to) => to.calculation.apply(operator, operand)),
			saturate: () => tell((to) => to.calculation.saturate()),
			weaken: (variable) => tell((to) => to.calculation.weaken(variable)),
			store: (id) => tell((to) => to.calculation.store(id))
		},
		derived: (...step) => tellWithPauses((to) => to.derived(...step)),
		removed: (id) => tell((to) => to.removed(id)),
		improved: (id, value) => tell((to) => to.improved(id, value)),
		obligationOpened: (current) => tell((to) => to.obligationOpened(current)),
		goalAssumed: (id, goal) => tell((to) => to.goalAssumed(id, goal)),
		goalRefuted: (...goal) => tellWithPauses((to) => to.goalRefuted(...goal)),
		goalAutoproved: (...goal) => tellWithPauses((to) => to.goalAutoproved(...goal)),
		goalRepeated: (name, twin) => tell((to) => to.goalRepeated(name, twin)),
		premisesRefuted: (contradiction) => tellWithPauses((to) => to.premisesRefuted(contradiction)),
		goalsProved: () => tellWithPauses((to) => to.goalsProved()),
		discharged: (outcome) => tell((to) => to.discharged(outcome)),
		concluded: (justification) => tell((to) => to.concluded(justification)),
		catchUp: () => tellWithPauses((to) => to.catchUp()),
		unsupported: (what) => tell((to) => to.unsupported(what))
	};
}
// src/advice/proved-veripb/advice-queue.ts
var AdviceQueue = class {
	#budget;
	#checker;
	#waiting = [];
	constructor(budget, checker) {
		this.#budget = budget;
		this.#checker = checker;
	}
	get length() {
		return this.#waiting.length;
	}
	add(item) {
		if (this.#waiting.length > 0 || this.#checker.isBusy || this.#budget.isPauseDue) this.#waiting.push(item);
		else this.#take(item);
	}
	*catchUp() {
		for (const item of this.#waiting) {
			if (this.#checker.isBusy) yield* this.#checker.finishStep();
			if (this.#budget.isPauseDue) yield PAUSE;
			this.#take(item);
		}
		this.#waiting = [];
		yield* this.#checker.finishStep();
	}
	#take(item) {
		if (typeof item === "number") this.#checker.advise(item);
		else item();
	}
};
// src/advice/proved-veripb/slots.ts
var Slots = class {
	size = 0;
	#entries = new Map();
	#subproofs = [];
	#free = [];
	#used = 0;
	get count() {
		return this.#entries.size;
	}
	get(id) {
		return this.#entries.get(id);
	}
	take() {
		return this.#free.pop() ?? ++this.#used;
	}
	bind(id, slot) {
		this.#entries.set(id, {
			slot,
			size: 0,
			depth: this.#subproofs.length
		});
		this.#subproofs.at(-1)?.stored.add(id);
	}
	setSize(id, size) {
		const entry = this.#entries.get(id);
		if (!entry) return;
		this.size += size - entry.size;
		entry.size = size;
	}
	remove(id) {
		const entry = this.#entries.get(id);
		if (!entry) return void 0;
		const subproof = this.#subproofs.at(-1);
		if (subproof && entry.depth < this.#subproofs.length) {
			subproof.deferred.push(id);
			return;
		}
		subproof?.stored.delete(id);
		this.#entries.delete(id);
		this.#free.push(entry.slot);
		this.size -= entry.size;
		return entry.slot;
	}
	open() {
		this.#subproofs.push({
			stored: new Set(),
			deferred: []
		});
	}
	close() {
		for (const id of this.#subproofs.at(-1)?.stored ?? []) this.remove(id);
		return this.#subproofs.pop()?.deferred ?? [];
	}
};
// src/advice/proved-veripb/step-encoding.ts
const RULES = {
	pol: 1,
	derivation: 2,
	assumption: 3,
	refutation: 4,
	redundance: 5,
	deletion: 6,
	solution: 7,
	improvement: 8,
	"objective update": 9
};
const NOTHING = 1;
const OPERATORS = {
	"+": 2,
	s: 3,
	w: 4,
	"*": 5,
	"-": 6,
	d: 7,
	c: 8,
	n: 9,
	m: 10
};
const [SLOT, PLAIN, NEGATED, NATURAL, NEGATIVE, LIMB, MARK, RULE] = [
	0,
	1,
	2,
	3,
	4,
	5,
	6,
	7
];
const KINDS = 8;
const LIMB_BITS = 24n;
const LIMB_RANGE = 2 ** Number(LIMB_BITS);
function ruleNumber(rule) {
	return RULES[rule] * KINDS + RULE;
}
var StepEncoder = class {
	#send;
	constructor(send) {
		this.#send = send;
	}
	slot(slot) {
		if (slot === void 0) this.#item(MARK, NOTHING);
		else this.#item(SLOT, slot);
	}
	literal(variable, isNegated) {
		this.#item(isNegated ? NEGATED : PLAIN, variable);
	}
	integer(value) {
		if (typeof value === "number" && value >= 0 && value < LIMB_RANGE) this.#item(NATURAL, value + 1);
		else this.#inLimbs(value);
	}
	operator(operator) {
		this.#item(MARK, OPERATORS[operator]);
	}
	#inLimbs(value) {
		const limbs = [];
		let head = value;
		for (; head >= LIMB_RANGE || head <= -LIMB_RANGE; head = BigInt(head) >> LIMB_BITS) limbs.push(Number(BigInt.asUintN(Number(LIMB_BITS), BigInt(head))));
		if (head < 0) this.#item(NEGATIVE, -Number(head));
		else this.#item(NATURAL, Number(head) + 1);
		for (const limb of limbs.reverse()) this.#item(LIMB, limb + 1);
	}
	#item(kind, content) {
		this.#send(content * KINDS + kind);
	}
};
// src/advice/proved-veripb/step-writer.ts
const CONSTRAINT_BYTES = 378;
const STORED_WORD_BYTES = 28;
const WORKING_BYTES = 160;
const WAITING_BYTES = 48;
const SHORT_STEP = {
	items: 1e3,
	words: 5e4
};
const WORK_PER_ITEM = 60;
const WORK_PER_STEP$1 = 1500;
const WORK_PER_SEARCHED_CONSTRAINT = 90;
var StepWriter = class {
	#budget;
	#format;
	#checker;
	#share;
	#slots = new Slots();
	#queue;
	#encoder;
	#variables = new Map();
	#nameOf;
	#formulaVariables = 0;
	#lastVariable = 0;
	#items = 0;
	#largest = 0;
	#words = 0;
	#stack = [];
	constructor(budget, checker, format, nameOf) {
		this.#nameOf = nameOf;
		this.#budget = budget;
		this.#format = format;
		this.#checker = checker;
		this.#share = new HeapReservation(budget);
		this.#queue = new AdviceQueue(budget, checker);
		this.#encoder = new StepEncoder((number) => {
			if (++this.#items % 1024 === 0) this.#account();
			this.#queue.add(number);
		});
	}
	*bindFormula() {
		const { engine } = this.#checker;
		for (let id = 1, size = unit$1.sizeOf(engine, id); size > 0; size = unit$1.sizeOf(engine, ++id)) {
			this.#slots.bind(id, this.#slots.take());
			this.#slots.setSize(id, size);
			this.#budget.spend(WORK_PER_STEP$1);
			this.#account();
			if (this.#budget.isPauseDue) yield PAUSE;
		}
		this.#formulaVariables = this.#lastVariable = Number(unit$1.lastUsed(engine));
		this.#account();
	}
	catchUp() {
		return this.#queue.catchUp();
	}
	push(id) {
		this.#stack.push(this.#cite(id));
	}
	pushAxiom(literal) {
		this.#literal(literal);
		this.#stack.push(1);
	}
	add() {
		const [first = 0, second = 0] = [this.#stack.pop(), this.#stack.pop()];
		this.#stack.push(first + second);
		this.#encoder.operator("+");
	}
	apply(operator, operand) {
		this.#encoder.integer(operand);
		this.#rewrite(operator, bytesOf(operand) / bytesOf(0));
	}
	saturate() {
		this.#rewrite("s");
	}
	weaken(variable) {
		this.#literal(positive(variable));
		this.#encoder.operator("w");
	}
	store(id) {
		this.#use(Math.min(this.#stack.pop() ?? 0, this.#lastVariable));
		this.#store("pol", id);
	}
	derive(id, constraint, hints, premise) {
		for (let index = 0; index < hints.length; index++) {
			if (hints[index] === 0) this.#use(constraint.literals.length);
			this.#cite(hints[index] === 0 ? void 0 : hints[index]);
		}
		this.#inequality(constraint);
		this.#cite(premise);
		this.#store("derivation", id);
	}
	assume(negation, constraint) {
		this.#inequality(constraint);
		this.#slots.open();
		this.#store("assumption", negation);
	}
	refute(id, contradiction) {
		this.#cite(contradiction);
		this.#close("refutation", id);
	}
	redundant(id, witness, premises) {
		if ([...witness.keys()].some((variable) => this.#variable(variable) <= this.#formulaVariables)) this.#budget.spend(this.#slots.count * WORK_PER_SEARCHED_CONSTRAINT);
		for (const [variable, image] of witness) {
			this.#literal(positive(variable));
			if (image === 0 || image === 1) this.#encoder.integer(image === 0 ? 1 : 0);
			else this.#literal(image);
		}
		const special = {};
		for (const [goal, premise] of premises) if (typeof goal === "string") special[goal] = premise;
		else for (const cited of [goal, premise]) this.#cite(cited);
		this.#cite(special.objective);
		this.#cite(special.constraint);
		this.#close("redundance", id);
	}
	remove(id) {
		const slot = this.#slots.remove(id);
		if (slot === void 0) return;
		this.#encoder.slot(slot);
		this.#end("deletion");
	}
	solution(literals) {
		for (const literal of literals) if (!isNegated(literal)) this.#literal(literal);
		this.#end("solution");
	}
	improve(id, value) {
		this.#encoder.integer(value);
		this.#store("improvement", id);
	}
	reformulate(objective, premise) {
		this.#inequality(objective);
		this.#cite(premise);
		this.#end("objective update");
	}
	citeForConclusion(premise) {
		this.#cite(premise);
	}
	#variable(variable) {
		let known = this.#variables.get(variable);
		if (known === void 0) {
			known = this.#inFormula(this.#nameOf(variable)) || ++this.#lastVariable;
			this.#variables.set(variable, known);
		}
		return known;
	}
	#inFormula(name) {
		if (this.#format === "opb") return unit$1.variableNamed(this.#checker.lastEngine, name, name.length);
		const number = Number(/^x([1-9]\d*)$/.exec(latin1(name))?.[1] ?? 0);
		return number <= this.#formulaVariables ? number : 0;
	}
	#literal(literal) {
		this.#encoder.literal(this.#variable(variableOf(literal)), isNegated(literal));
	}
	#inequality({ coefficients, literals, degree }) {
		this.#use(literals.length);
		for (let index = 0; index < literals.length; index++) {
			this.#encoder.integer(coefficients[index]);
			this.#literal(literals[index]);
		}
		this.#encoder.integer(degree);
	}
	#cite(id) {
		const entry = id === void 0 ? void 0 : this.#slots.get(id);
		if (id !== void 0 && !entry) throw enginesDisagree(`a use of constraint ${id}`);
		this.#encoder.slot(entry?.slot);
		this.#use(entry?.size ?? 0);
		return entry?.size ?? 0;
	}
	#rewrite(operator, passes = 1) {
		this.#use(Math.min(this.#stack.at(-1) ?? 0, this.#lastVariable), passes);
		this.#encoder.operator(operator);
	}
	#use(size, passes = 1) {
		this.#words += size * passes;
		this.#largest = Math.max(this.#largest, size);
	}
	#close(rule, id) {
		const deferred = this.#slots.close();
		const slot = this.#send(rule);
		for (const removed of deferred) this.remove(removed);
		this.#bind(id, slot);
	}
	#store(rule, id) {
		this.#bind(id, this.#send(rule));
	}
	#send(rule) {
		const slot = this.#slots.take();
		this.#encoder.slot(slot);
		this.#end(rule);
		return slot;
	}
	#bind(id, slot) {
		this.remove(id);
		this.#slots.bind(id, slot);
		this.#queue.add(() => this.#slots.setSize(id, unit$1.sizeOf(this.#checker.engine, slot)));
	}
	#end(rule) {
		this.#account();
		const isShort = this.#items <= SHORT_STEP.items && this.#words <= SHORT_STEP.words && this.#queue.length === 0 && rule !== "redundance" && rule !== "solution";
		this.#queue.add(isShort ? ruleNumber(rule) : () => this.#checker.adviseSlowly(ruleNumber(rule)));
		this.#budget.spend(WORK_PER_STEP$1 + WORK_PER_ITEM * this.#items);
		this.#queue.add(() => {
			if (this.#checker.hasRefused) throw enginesDisagree(`this ${rule}`);
		});
		this.#items = this.#largest = this.#words = 0;
	}
	#account() {
		const stored = this.#slots.count * CONSTRAINT_BYTES + this.#slots.size * STORED_WORD_BYTES;
		const working = (this.#items + this.#largest) * WORKING_BYTES + this.#queue.length * WAITING_BYTES;
		this.#share.resize(stored + this.#variables.size * 48 + working);
	}
};
// src/advice/proved-veripb/adviser.ts
var adviser_exports = __exportAll({ CUTTING_PLANES_ADVICE: () => CUTTING_PLANES_ADVICE });
const LONGEST_NAME = 1e3;
function assertOriginalSolution({ model, maximizes }, conclusion) {
	const claim = costClaimOf(conclusion, maximizes);
	const reached = claim?.kind === "bounds" ? claim.upper : void 0;
	if (model ? reached !== void 0 && model.cost > reached : reached !== void 0 || claim?.kind === "sat") throw outsideProvedPart("a solution that satisfies only what checked deletions have left of the formula");
}
function assertCovered({ format, variables, extension }) {
	if (format === "wcnf") throw outsideProvedPart("WCNF formulas");
	if (extension) throw outsideProvedPart(`OPB with ${extension}`);
	for (let variable = 1; variable <= variables.count; variable++) if (variables.bytesOf(variable).length > LONGEST_NAME) throw outsideProvedPart(`names of over ${LONGEST_NAME} bytes in a formula`);
}
function explainUnreadText(error) {
	return error instanceof RangeError ? outsideProvedPart("so many long names that are so much alike") : error;
}
async function advise(attempt, formula, checker) {
	const { format, variables, database } = formula;
	const writer = new StepWriter(attempt, checker, format === "opb" ? format : "dimacs", (each) => variables.bytesOf(each));
	await runWithPauses(attempt, writer.bindFormula());
	const elaborator = new Elaborator(attempt, writer, database.store);
	return {
		observer: guarded(attempt, elaborator),
		async prepareFor(conclusion) {
			assertOriginalSolution(formula, conclusion);
			if (formula.model) writer.solution(formula.model.literals);
			writer.citeForConclusion(elaborator.premise);
			await runWithPauses(attempt, writer.catchUp());
			return BigInt(elaborator.leastCost(formula.objective));
		}
	};
}
const CUTTING_PLANES_ADVICE = {
	assertCovered,
	explainUnreadText,
	advise
};
// src/export/clausal/needed-steps.ts
const UNUSED = -1;
function imageOf(literals, witness) {
	const image = [];
	for (const literal of literals) {
		const to = witness.get(literal) ?? literal;
		if (to === TRUE) return void 0;
		if (to !== FALSE) image.push(to);
	}
	return image;
}
var NeededSteps = class {
	proof;
	rules = new Map();
	#lastUses;
	#propagation;
	constructor(proof) {
		this.proof = proof;
		this.#propagation = new Propagation(proof);
		const last = proof.size - 1;
		this.#lastUses = new Int32Array(proof.size).fill(UNUSED).fill(last, proof.firstOutput ?? last);
		for (let id = last; id >= proof.formula.clauses; id--) if (this.isNeeded(id)) proof.replaceHints(id, this.#neededHints(id));
	}
	isNeeded(id) {
		return this.#lastUses[id] !== UNUSED;
	}
	lastUseOf(id) {
		return this.#lastUses[id];
	}
	*core(needed = true) {
		for (let id = 0; id < this.proof.formula.clauses; id++) if (this.isNeeded(id) === needed) yield id;
	}
	*lemmas() {
		const { proof } = this;
		for (let id = proof.formula.clauses; id < proof.size; id++) {
			if (!this.isNeeded(id)) continue;
			const hints = proof.hintsOf(id);
			const expired = [...new Set(hints.filter((hint) => hint >= 0 && this.#lastUses[hint] === id))];
			yield {
				id,
				literals: proof.literalsOf(id),
				hints,
				rule: this.rules.get(id) ?? "rup",
				expired
			};
		}
	}
	#neededHints(id) {
		const propagation = this.#propagation;
		const { shared, groups } = splitHints(this.proof.hintsOf(id));
		propagation.undoTo(0);
		if (propagation.falsify(id) !== -1) return [];
		const trail = propagation.follow(shared);
		if (!trail.hasConflict) return this.#withGoals(id, trail.hints, groups);
		const causes = propagation.causesOf(trail);
		for (const cause of causes) this.#use(cause, id);
		return causes;
	}
	#withGoals(id, hints, groups) {
		const { proof } = this;
		const propagation = this.#propagation;
		this.rules.set(id, proof.hasRatWitness(id) ? "rat" : "witness");
		const witness = new Map();
		for (const [from, to] of proof.witnessOf(id)) witness.set(from, to).set(opposite(from), opposite(to));
		for (const hint of hints) this.#use(hint, id);
		const { level } = propagation;
		const goals = [...groups].filter(([goal]) => this.isNeeded(goal));
		for (const [goal, own] of goals) {
			const literals = proof.literalsOf(goal);
			const image = (goal === id || literals.some((literal) => witness.has(literal))) && imageOf(literals, witness);
			if (image && propagation.falsifyAll(image) === -1) {
				const trail = propagation.follow(own);
				if (!trail.hasConflict) throw enginesDisagree("the hints for a goal");
				hints.push(groupMark(goal));
				for (const cause of propagation.causesOf(trail)) {
					hints.push(cause);
					const group = this.#use(cause, id) && groups.get(cause);
					if (group) goals.push([cause, group]);
				}
			}
			propagation.undoTo(level);
		}
		return hints;
	}
	#use(clause, step) {
		if (this.isNeeded(clause)) return false;
		this.#lastUses[clause] = step;
		return true;
	}
};
// src/export/recording.ts
const BYTES_PER_NUMBER = 16;
const UNRECORDED = {
	start() {},
	steps() {},
	conclude() {}
};
function refutedEncodings({ formulas, found }) {
	return formulas.flatMap(({ encoding, ...formula }) => encoding && encoding.problem.spec.text !== found?.problem.spec.text ? [{
		...formula,
		encoding
	}] : []);
}
var Attempt = class {
	text = [];
	encoding;
	stages = [];
	openStages;
	outputText = [];
	evidence;
	cover;
	leaves = new Map();
	numbers = [];
	get formula() {
		const stages = [...this.stages];
		const evidence = this.evidence ?? this.#cubes ?? stages.pop();
		if (!evidence) throw new Error("the proved engine has recorded no certificate");
		return {
			text: this.text,
			stages,
			evidence,
			encoding: this.encoding
		};
	}
	get #cubes() {
		if (!this.cover) return void 0;
		const leaves = this.cover.cubes.map((cube) => {
			const leaf = this.leaves.get(cube.join());
			if (!leaf) throw new Error(`the proved engine has recorded no leaf for the cube ${cube.join()}`);
			return leaf;
		});
		return {
			kind: "cubes",
			...this.cover,
			leaves
		};
	}
};
var Recording = class {
	#budget;
	#spell;
	#joinsStages;
	#found;
	#latest = new Attempt();
	#attempts = new Map();
	constructor(budget, spell, joinsStages = false) {
		this.#budget = budget;
		this.#spell = spell;
		this.#joinsStages = joinsStages;
	}
	get options() {
		return {
			...recordedBy(this),
			threads: 1
		};
	}
	finish() {
		return {
			formulas: Array.from(this.#attempts.values(), ({ formula }) => formula),
			found: this.#found
		};
	}
	encoding(problem, format, size) {
		this.#latest = new Attempt();
		this.#latest.encoding = {
			problem,
			format,
			size
		};
	}
	witness(problem, numbers) {
		this.#found = {
			problem,
			numbers
		};
	}
	text(chunk) {
		const { text, stages, openStages, evidence } = this.#latest;
		if (stages.length === 0 && !openStages && !evidence) text.push(this.#copy(chunk));
	}
	outputText(chunk) {
		if (!this.#joinsStages) this.#latest.outputText.push(this.#copy(chunk));
	}
	whole() {
		const attempt = this.#attempt();
		if (attempt.evidence) return UNRECORDED;
		const after = attempt.openStages;
		return new ClausalTranscript(this.#budget, {
			after,
			onModel: (trueVariables) => {
				attempt.evidence = {
					kind: "model",
					trueVariables
				};
			},
			onProof: (proof) => {
				const isDerivation = proof.firstOutput !== void 0;
				attempt.openStages = isDerivation ? proof : void 0;
				if (!isDerivation) attempt.evidence = {
					kind: "refutation",
					advice: this.#spelled(proof, false)
				};
				else if (!this.#joinsStages) this.#closeStages();
			}
		});
	}
	leaf(cube, units) {
		const name = Array.from(cube).join();
		return this.#ofCubes(units === "first" ? cube.length : 0, (attempt, leaf) => attempt.leaves.set(name, leaf));
	}
	cover(given) {
		const cubes = given.map((cube) => Array.from(cube));
		return this.#ofCubes(0, (attempt, cover) => {
			attempt.cover = {
				cubes,
				cover
			};
		});
	}
	advice(number) {
		if (this.#latest.evidence) return;
		this.#budget.reserve(BYTES_PER_NUMBER);
		this.#latest.numbers.push(number);
	}
	claim(claim, withValue) {
		this.#closeStages();
		const attempt = this.#attempt();
		attempt.evidence ??= {
			kind: "cutting-planes",
			advice: attempt.numbers,
			claim,
			withValue
		};
	}
	#ofCubes(leadingUnits, keep) {
		this.#closeStages();
		const attempt = this.#attempt();
		if (attempt.evidence) return UNRECORDED;
		const onProof = (proof) => keep(attempt, this.#spelled(proof, true));
		return new ClausalTranscript(this.#budget, {
			leadingUnits,
			onProof
		});
	}
	#closeStages() {
		const attempt = this.#latest;
		const { openStages, outputText } = attempt;
		if (!openStages) return;
		attempt.stages.push({
			kind: "derivation",
			advice: this.#spelled(openStages, false),
			outputText
		});
		attempt.openStages = void 0;
		attempt.outputText = [];
	}
	#spelled(proof, isOfCubes) {
		const advice = this.#spell(new NeededSteps(proof), isOfCubes);
		proof.free();
		return advice;
	}
	#copy(chunk) {
		this.#budget.reserve(2 * chunk.length);
		return Uint8Array.from(chunk);
	}
	#attempt() {
		this.#attempts.set(this.#latest.encoding?.problem.spec.text, this.#latest);
		return this.#latest;
	}
};
// src/export/coq/export.ts
var export_exports = __exportAll({ startCoqExport: () => startCoqExport });
async function startCoqExport(claim, limits) {
	const budget = new Budget({ limits });
	const recording = new Recording(budget, (steps) => coqAdvice(budget, steps));
	const fileOf = claim && "problem" in claim.about ? (await Promise.resolve().then(() => problems_exports)).problemFile : formulaFile;
	return {
		options: recording.options,
		write: (verdict) => fileOf(recording.finish(), verdict)
	};
}
// src/trusted/proved/encoders-term.ts
const CONSTRUCTORS = {
	schur: "Schur",
	ramsey: "Ramsey",
	vdw: "VanDerWaerden",
	langford: "Langford",
	pigeonhole: "Pigeonhole",
	pythagorean: "Pythagorean",
	"independent-set": "IndependentSet",
	"equitable-coloring": "EquitableColoring",
	"bin-packing": "BinPacking"
};
function parameterTerm(value, notation) {
	if (typeof value === "number") return notation.positive(value);
	if (typeof value === "boolean") return notation.boolean(value);
	if (Array.isArray(value)) return notation.positives(value);
	const graph = value;
	const { family } = graph;
	if (!family) return notation.apply("Listed", notation.positive(graph.vertices), notation.edges(graph.edges()));
	if ("paley" in family) return notation.apply("Paley", notation.positive(family.paley));
	return notation.apply("Multipartite", notation.positives(family.multipartite));
}
function problemTerm({ spec: { definition }, values }, notation) {
	if (!Object.hasOwn(CONSTRUCTORS, definition.name)) throw outsideProvedPart(`the problem ${definition.name}`);
	const parameters = Object.keys(definition.parameters).map((name) => parameterTerm(values[name], notation));
	return notation.apply(CONSTRUCTORS[definition.name], ...parameters);
}
// src/export/coq/problems-statement.ts
const ITEMS_PER_LINE = 20;
const GRAPH_NAME = "given_graph";
const COQ_STATEMENTS = {
	schur: {
		predicate: "schur_colorable",
		parameters: ["colors", "n"],
		lemma: "schur_value"
	},
	ramsey: {
		predicate: "ramsey_colorable",
		parameters: [
			"s",
			"t",
			"n"
		],
		lemma: "ramsey_value"
	},
	vdw: {
		predicate: "vdw_colorable",
		parameters: [
			"colors",
			"length",
			"n"
		],
		lemma: "vdw_value"
	},
	langford: {
		predicate: "langford_pairable",
		parameters: ["n"]
	},
	pigeonhole: {
		predicate: "pigeons_fit",
		parameters: ["pigeons", "holes"]
	},
	pythagorean: {
		predicate: "pythagorean_colorable",
		parameters: ["n"],
		lemma: "pythagorean_value"
	},
	"independent-set": {
		predicate: "has_independent_set",
		parameters: ["graph", "size"],
		lemma: "independence_value"
	},
	"equitable-coloring": {
		predicate: "equitably_colorable",
		parameters: ["graph", "colors"]
	},
	"bin-packing": {
		predicate: "packable",
		parameters: [
			"items",
			"capacity",
			"bins"
		],
		lemma: "no_fewer_bins"
	}
};
function listTerm(items, scope) {
	const lists = Array.from(slices(items, 500), (some) => list$1(some.map(String), ITEMS_PER_LINE));
	return lists.length > 1 ? `(concat [${lists.join(";\n")}])%${scope}` : `${lists[0] ?? "[]"}%${scope}`;
}
const IN_FULL = {
	positive: String,
	positives: (numbers) => listTerm(numbers, "positive"),
	boolean: String,
	edges: (edges) => listTerm(Array.from(edges, ([u, v]) => `(${u},${v})`), "Z"),
	apply: (name, ...parameters) => `(${name} ${parameters.join(" ")})`
};
const BY_NAME = {
	...IN_FULL,
	edges: () => "",
	apply: (name, ...parameters) => name === "Listed" ? GRAPH_NAME : IN_FULL.apply(name, ...parameters)
};
function definitionsFor({ graph }) {
	return graph ? `Definition ${GRAPH_NAME} : graph :=\n${parameterTerm(graph, IN_FULL)}.\n\n` : "";
}
function termOf(problem) {
	return problemTerm(problem, BY_NAME);
}
function coqStatementOf({ spec }) {
	return COQ_STATEMENTS[spec.definition.name];
}
function predicateAndArguments(problem) {
	const { predicate, parameters } = coqStatementOf(problem);
	return [predicate, ...parameters.map((name) => parameterTerm(problem.values[name], BY_NAME))];
}
function existence(problem) {
	return predicateAndArguments(problem).join(" ");
}
function exactValue(problem, value, found, refuted) {
	const family = predicateAndArguments(problem).slice(0, -1).join(" ");
	const lemma = `Values.${coqStatementOf(problem).lemma}`;
	const kind = problem.spec.definition.value?.kind;
	if (kind === "largest") return [`greatest (${family}) ${value}`, `${lemma} ${found} ${refuted[0]}`];
	if (kind === "threshold") return [`least (fun n => ~ ${family} n) ${value}`, `${lemma} ${found} ${refuted[0]}`];
	const noneBelow = refuted.reduce((smaller, next) => kind === "least" ? `(${lemma} ${next})` : `(Values.none_below_next ${smaller} ${next})`, `(Values.none_below_one (${family}))`);
	return [`least (${family}) ${value}`, `conj ${found} ${noneBelow}`];
}
// src/export/coq/problems.ts
var problems_exports = __exportAll({ problemFile: () => problemFile });
const PROBLEM_IMPORTS = `From Proofseal Require Problems.Encoders Problems.Values.
Import Statements.
`;
function* refutation(module, refuted) {
	const { problem, format, size } = refuted.encoding;
	const parameters = `${format === "cnf" ? `${size.variables} ${size.constraints}` : "[]"} ${termOf(problem)}`;
	yield `Module ${module}.\n\nDefinition formula_text : text := Encoders.${format}_text ${parameters}.\n\n`;
	yield* theorem(refuted, format === "cnf" ? "dimacs" : "opb");
	yield `Theorem refuted : ~ solvable ${termOf(problem)}.\n`;
	yield `Proof. exact (Encoders.${format}_text_sound ${parameters} checked). Qed.\n\nEnd ${module}.\n\n`;
	return `${module}.refuted`;
}
function* problemFile(recorded, verdict) {
	const [{ found }, encodings] = [recorded, refutedEncodings(recorded)];
	const { problem } = found ?? encodings[0].encoding;
	yield `${header(verdict)}${IMPORTS}${PROBLEM_IMPORTS}\n${definitionsFor(problem)}`;
	if (found) {
		yield `Definition witness : list Z :=\n${listTerm(found.numbers, "Z")}.\n\n`;
		yield `Theorem solved : solvable ${termOf(problem)}.\n`;
		yield byComputation(`Encoders.solves_sound ${termOf(problem)} witness`);
	}
	const refuted = [];
	for (const [index, each] of encodings.entries()) refuted.push(yield* refutation(`Refutation${index + 1}`, each));
	const { conclusion } = verdict;
	let [statement, proof] = found ? [existence(problem), "solved"] : [`~ ${existence(problem)}`, refuted[0]];
	if (conclusion?.kind === "bounds") [statement, proof] = exactValue(problem, conclusion.lower, "solved", refuted);
	yield `Theorem result : ${statement}.\nProof. exact (${proof}). Qed.\n`;
}
// src/trusted/proved/call-queue.ts
const ON_THREAD = {
	packetWords: 1 << 17,
	mostWaiting: 8
};
const HERE = {
	packetWords: 4096,
	mostWaiting: 0
};
const NO_PACKET = new Uint32Array();
var CallQueue = class {
	#budget;
	#sizes;
	#ask;
	#waiting = [];
	#spares = [];
	#thread;
	#packet = NO_PACKET;
	#filled = 0;
	#pages = 0;
	#added = 0;
	#sent = 0;
	#accepted = 0;
	#hasRefused = false;
	#newScans = 0;
	constructor(budget, threads) {
		this.#budget = budget;
		this.#sizes = threads ? ON_THREAD : HERE;
		this.#reservePages(3);
		this.#ask = this.#start(threads);
		this.#ask.catch(() => {});
	}
	get added() {
		return this.#added;
	}
	get hasRefused() {
		return this.#hasRefused;
	}
	takeNewScans() {
		const scans = this.#newScans;
		this.#newScans = 0;
		return scans;
	}
	async add({ entry, advice, memory, work }, clauses) {
		if (!ENTRIES$1.includes(entry)) throw new Error(`the checker has no entry ${entry}`);
		const length = clauses.length + advice.length;
		const pages = Math.ceil(4 * (memory + length) / PAGE_BYTES);
		this.#reservePages(pages);
		while (this.#filled + 5 + length > this.#packet.length) await this.#renewPacket(5 + length);
		const call = this.#packet.subarray(this.#filled, this.#filled + 5 + length);
		call.set([
			ENTRIES$1.indexOf(entry),
			clauses.length,
			length,
			pages,
			Math.min(work, 2 ** 32 - 1)
		]);
		call.set(clauses, 5);
		call.set(advice, 5 + clauses.length);
		this.#filled += call.length;
		this.#added++;
	}
	async hasAccepted(count) {
		if (count > this.#sent) this.#send();
		while (this.#accepted < count && this.#waiting.length > 0) await this.#receive();
		return this.#accepted >= count;
	}
	close() {
		this.#thread?.stop();
		this.#thread = void 0;
	}
	async #start(threads) {
		const loading = loadModule("proved-clausal");
		try {
			const thread = threads?.startAnswering("proved", void 0, true);
			this.#thread = thread;
			if (await thread?.ask(await loading)) return (packet) => thread?.ask(packet);
		} catch {}
		const instance = new CheckerInstance(await loading, this.#budget);
		return (packet) => instance.answer(packet);
	}
	#reservePages(pages) {
		if (pages > this.#pages) {
			this.#budget.reserve((pages - this.#pages) * PAGE_BYTES);
			this.#pages = pages;
		}
	}
	async #renewPacket(leastWords) {
		this.#send();
		while (this.#waiting.length > this.#sizes.mostWaiting) await this.#receive();
		if (this.#filled > 0) return;
		let buffer = this.#spares.pop();
		if (!buffer || buffer.byteLength < 4 * leastWords) {
			const bytes = 4 * Math.max(this.#sizes.packetWords, leastWords + (leastWords >>> 1));
			this.#budget.reserve(bytes - (buffer?.byteLength ?? 0));
			buffer = new ArrayBuffer(bytes);
		}
		this.#packet = new Uint32Array(buffer);
	}
	#send() {
		if (this.#filled === 0) return;
		const packet = {
			moved: this.#packet.buffer,
			words: this.#filled
		};
		[this.#packet, this.#filled, this.#sent] = [
			NO_PACKET,
			0,
			this.#added
		];
		const answer = this.#ask.then((ask) => ask(packet));
		answer.catch(() => {});
		this.#waiting.push(answer);
	}
	async #receive() {
		const { accepted, stop, scans, moved } = await this.#budget.waitFor(this.#waiting.shift());
		if (stop === "out-of-memory") throw undecided("limit-memory", "the runtime gives the proved checker no more memory");
		this.#accepted = accepted;
		this.#hasRefused = stop === "refused";
		this.#newScans += scans;
		this.#spares.push(moved);
	}
};
// src/trusted/proved/clause-words.ts
function contradiction() {
	return [Uint32Array.of(0)];
}
function wordsOf(clauses) {
	const words = new Uint32Array(clauses.reduce((sum, { length }) => sum + length + 1, 0));
	let at = 0;
	for (const clause of clauses) {
		for (let index = 0; index < clause.length; index++) words[at++] = 2 * Math.abs(clause[index]) + Number(clause[index] < 0);
		at++;
	}
	return words;
}
function copiesOf(formula) {
	return { *[Symbol.iterator]() {
		const copy = new Uint32Array(formula.reduce((most, { length }) => Math.max(most, length), 0));
		for (const piece of formula) {
			copy.set(piece);
			yield copy.subarray(0, piece.length);
		}
	} };
}
var ClauseCursor = class {
	#pieces;
	#piece = 0;
	#at = 0;
	constructor(formula) {
		this.#pieces = formula.filter(({ length }) => length > 0);
	}
	get isAtEnd() {
		return this.#piece === this.#pieces.length;
	}
	take(count) {
		if (count === 0) return new Uint32Array();
		const piece = this.#pieces[this.#piece];
		const words = piece?.subarray(this.#at, this.#at + count);
		if (words?.length !== count || words.at(-1) !== 0) throw new Error("the advice does not ask for whole clauses");
		this.#at += count;
		if (this.#at === piece.length) [this.#piece, this.#at] = [this.#piece + 1, 0];
		return words;
	}
};
// src/trusted/proved/clausal-checker.ts
const NO_CLAUSES = new Uint32Array();
async function follow({ scope, queue }, calls, trusting, formula) {
	for (const { entry, given, advice, memory, work } of calls) {
		const clauses = formula && entry === trusting ? formula.take(given) : NO_CLAUSES;
		if (clauses.length + advice.length > 0) await queue.add({
			entry,
			advice,
			memory,
			work
		}, clauses);
		if (queue.hasRefused) return;
		if (scope.isPauseDue) await scope.yieldIfDue();
	}
}
async function demand(session, formula, calls, what) {
	const cursor = new ClauseCursor(formula);
	await follow(session, calls, "demand", cursor);
	const { queue } = session;
	if (!cursor.isAtEnd || !await queue.hasAccepted(queue.added)) throw enginesDisagree(what);
}
var ProvedClausalChecker = class {
	#budget;
	#formula;
	#createAdviser;
	#transcript;
	#proof;
	#closeSession;
	constructor(budget, formula, createAdviser, transcript) {
		budget.warmUp("provedClausal");
		this.#budget = budget;
		this.#formula = formula;
		this.#createAdviser = createAdviser;
		this.#transcript = transcript;
		transcript?.start(formula.map((piece) => piece.slice()));
	}
	async beginProof(isGrit, threads) {
		const proof = await this.#open(threads);
		this.#proof = proof;
		await follow(proof, proof.adviser.assume(copiesOf(this.#formula)), "assume", new ClauseCursor(this.#formula));
		if (isGrit) await follow(proof, proof.adviser.beginGrit());
	}
	async takeSteps(batch, repeatIsWitness) {
		const proof = this.#begun;
		const { queue, adviser } = proof;
		await this.#transcript?.steps(batch, repeatIsWitness);
		if (queue.takeNewScans() > 0) adviser.noteScan();
		if (!queue.hasRefused) await follow(proof, adviser.steps(batch, repeatIsWitness));
		const [count, isDoubtful] = [queue.added, queue.hasRefused || adviser.wasUnusual];
		return async () => await queue.hasAccepted(count) && !isDoubtful;
	}
	get counts() {
		return this.#begun.adviser.counts;
	}
	async confirmRefutation() {
		const proof = this.#begun;
		await demand(proof, contradiction(), proof.adviser.refutation(), "the refutation");
		this.#transcript?.conclude("unsat");
		return confirmed({ kind: "unsat" });
	}
	async confirmDerivation(output) {
		const proof = this.#begun;
		await demand(proof, output, proof.adviser.output(copiesOf(output)), "the derivation");
		this.#transcript?.conclude("derivable", output.map((piece) => piece.slice()));
		return confirmed({
			kind: "transformation",
			guarantee: "derivable"
		});
	}
	async confirmModel(batch) {
		const fresh = await this.#open();
		await this.#transcript?.steps(batch, false);
		const values = new StepCursor(batch).literals;
		await demand(fresh, this.#formula, fresh.adviser.model(values, copiesOf(this.#formula)), "the model");
		this.#transcript?.conclude("sat");
		return confirmed({ kind: "sat" });
	}
	close() {
		this.#closeSession?.();
		this.#closeSession = this.#proof = void 0;
	}
	async #open(threads) {
		this.close();
		const scope = new Scope(this.#budget);
		const queue = new CallQueue(scope, threads);
		this.#closeSession = () => {
			queue.close();
			scope.close();
		};
		return {
			scope,
			queue,
			adviser: await this.#createAdviser(scope)
		};
	}
	get #begun() {
		if (!this.#proof) throw new Error("no proof has begun");
		return this.#proof;
	}
};
// src/trusted/proved/dimacs-reader.ts
const OUTBOX = 65536;
const WORD_BYTES = Uint32Array.BYTES_PER_ELEMENT;
const MEMORY_BYTES = 2 * OUTBOX * WORD_BYTES;
var ProvedReader = class ProvedReader {
	#budget;
	#instance;
	#pieces = [];
	#pending = [];
	#waiting = 0;
	#isStopped = false;
	constructor(module, budget) {
		budget.reserve(MEMORY_BYTES);
		this.#budget = budget;
		this.#instance = instantiate$2(module, {}, budget);
		this.#instance.growTo(MEMORY_BYTES, MEMORY_BYTES);
	}
	static async create(budget) {
		return new ProvedReader(await loadModule("proved-clausal"), budget);
	}
	read(chunk) {
		for (let start = 0; start < chunk.length && !this.#isStopped;) {
			const part = chunk.subarray(start, start + OUTBOX - this.#waiting);
			this.#budget.spend(part.length);
			new Uint32Array(this.#instance.buffer).set(part, this.#waiting);
			this.#waiting += part.length;
			start += part.length;
			if (this.#waiting === OUTBOX) this.#call("read");
		}
	}
	finish() {
		this.#call("read");
		this.#call("finish");
		if (this.#isStopped) throw enginesDisagree("the formula's text");
		this.#stop();
		return this.#pieces;
	}
	#call(entry) {
		if (this.#isStopped) return;
		try {
			this.#instance.exports[entry](this.#waiting, 0);
			this.#waiting = 0;
			this.#keep(new Uint32Array(this.#instance.buffer, OUTBOX * WORD_BYTES, this.#instance.global("written")));
		} catch (error) {
			this.#stop();
			if (!(error instanceof WebAssembly.RuntimeError)) throw error;
		}
	}
	#keep(words) {
		this.#budget.reserve(words.byteLength);
		const end = words.lastIndexOf(0) + 1;
		if (end > 0) {
			this.#pieces.push(this.#joinPending(words.subarray(0, end)));
			this.#pending = [];
		}
		if (end < words.length) this.#pending.push(words.slice(end));
	}
	#joinPending(last) {
		const pendingLength = this.#pending.reduce((sum, part) => sum + part.length, 0);
		this.#budget.reserve(pendingLength * WORD_BYTES);
		const piece = new Uint32Array(pendingLength + last.length);
		let filled = 0;
		for (const part of [...this.#pending, last]) {
			piece.set(part, filled);
			filled += part.length;
		}
		this.#budget.release(pendingLength * WORD_BYTES);
		return piece;
	}
	#stop() {
		this.#isStopped = true;
		this.#instance.close();
		this.#budget.release(MEMORY_BYTES);
	}
};
// src/trusted/proved/clausal-formula.ts
var clausal_formula_exports = __exportAll({
	coverChecker: () => coverChecker,
	leafChecker: () => leafChecker,
	readAlong: () => readAlong
});
const CUBES_PER_PIECE = 1024;
async function readAlong(attempt, input) {
	let reader = await ProvedReader.create(attempt).catch((error) => attempt.absorb(error));
	attempt.onClose(() => {
		reader = void 0;
	});
	const recorder = recorderOf(attempt);
	input.watch((chunk) => {
		if (input.record.role === "output-formula") recorder?.outputText(chunk);
		else recorder?.text(chunk);
		try {
			reader?.read(chunk);
		} catch (error) {
			attempt.absorb(error);
		}
	});
	return () => {
		if (!reader) throw new Error("the proved engine has been given up");
		return reader.finish();
	};
}
async function readKept(budget, text) {
	const reader = await ProvedReader.create(budget);
	text.reverse();
	for (let chunk = text.pop(); chunk; chunk = text.pop()) {
		reader.read(chunk);
		recorderOf(budget)?.text(chunk);
		budget.release(chunk.length);
		budget.options.memoryPool?.buffers?.noteReplaced(chunk);
		budget.options.memoryPool?.buffers?.freeReplaced();
		await budget.yieldIfDue();
	}
	return reader.finish();
}
function wholeChecker(budget, formula, advise) {
	return new ProvedClausalChecker(budget, formula, advise, recorderOf(budget)?.whole());
}
function leafChecker(budget, base, { cube, units }, advise) {
	const unitClauses = wordsOf(cube.map((literal) => [literal]));
	return new ProvedClausalChecker(budget, units === "first" ? [unitClauses, ...base] : [...base, unitClauses], advise, recorderOf(budget)?.leaf(cube, units));
}
function coverChecker(budget, cubes, advise) {
	const pieces = [];
	for (let first = 1; first <= cubes.count; first += CUBES_PER_PIECE) {
		const piece = wordsOf(cubes.negations(first, CUBES_PER_PIECE));
		budget.reserve(piece.byteLength);
		pieces.push(piece);
	}
	return new ProvedClausalChecker(budget, pieces, advise, recorderOf(budget)?.cover(Array.from({ length: cubes.count }, (_, index) => cubes.cube(index + 1))));
}
// src/trusted/proved/dispensable-clausal-checker.ts
const NOT_YET_ACCEPTED = async () => false;
var DispensableChecker = class {
	#attempt;
	#checker;
	constructor(attempt, checker) {
		this.#attempt = attempt;
		this.#checker = checker;
		attempt.onClose(() => this.close());
	}
	close() {
		this.#checker?.close();
		this.#checker = void 0;
	}
	use(action) {
		return this.#attempt.unlessGivenUp(async () => this.#checker && action(this.#checker));
	}
	follower(run, advice) {
		const follower = advice.follow(run, {
			beginProof: (isGrit) => this.use((proved) => proved.beginProof(isGrit)),
			takeSteps: (...steps) => this.use((proved) => proved.takeSteps(...steps)).then(() => NOT_YET_ACCEPTED)
		}, false);
		return {
			async beginProof(proof) {
				const supply = await follower.beginProof(proof);
				return supply && {
					read: () => supply.read(),
					finish: () => supply.finish()
				};
			},
			takeFound: (batch) => follower.takeFound(batch),
			close: () => follower.close()
		};
	}
};
// src/trusted/checkers/proved-clausal.ts
var proved_clausal_exports = __exportAll({
	checkerFor: () => checkerFor,
	confirm: () => confirm
});
function checkerFor(attempt, contents, advice) {
	return attempt.unlessGivenUp(async () => {
		const checker = wholeChecker(attempt, contents.finishReading?.() ?? await readKept(attempt, textOf(contents)), advice.createAdviser);
		if (attempt.isAtRisk) return new DispensableChecker(attempt, checker);
		attempt.commit();
		return checker;
	});
}
async function confirm(fast, { run, checker, advice, output }, certificate, use) {
	const isDispensable = checker instanceof DispensableChecker;
	const follower = isDispensable ? checker.follower(run, advice) : advice.follow(run, checker, use.mayUseThreads ?? false);
	try {
		const kind = await fast.checkCertificate(certificate, {
			...use,
			follower
		});
		const ask = (proved) => {
			if (kind === "sat") return proved.confirmModel(fast.model());
			const derived = kind === "derivable" && output?.();
			return derived ? proved.confirmDerivation(derived) : proved.confirmRefutation();
		};
		return isDispensable ? await checker.use(ask) ?? kind : await ask(checker);
	} finally {
		checker.close();
		follower.close();
	}
}
// src/trusted/proved/generated/encoders.js
function instantiate() {
	const exported = {};
	function link(globalThis) {
		"use strict";
		var jsoo_exports = {};
		function caml_call_gen(f, args) {
			if (typeof f !== "function") return f;
			var missing = f.length - args.length;
			if (f.length === 0 || missing === 0) return f.apply(null, args);
			if (missing < 0) return caml_call_gen(f.apply(null, args.slice(0, f.length)), args.slice(f.length));
			return function() {
				return caml_call_gen(f, args.concat(Array.prototype.slice.call(arguments)));
			};
		}
		function caml_call1(f, a0) {
			return f.length == 1 ? f(a0) : caml_call_gen(f, [a0]);
		}
		function caml_call2(f, a0, a1) {
			return f.length == 2 ? f(a0, a1) : caml_call_gen(f, [a0, a1]);
		}
		var _d4_ = [0, 0], _d5_ = [0, 0], _ek_ = [0, 0], _el_ = [0, 0], _em_ = [0, 0], _en_ = [0, 0], _eP_ = [0, 0], _eQ_ = [0, 0], _eR_ = [0, 0], _fq_ = [0, 0], _fw_ = [0, 0], _fv_ = [0, 0], _fD_ = [0, 0], _fE_ = [0, 0], _fF_ = [0, 0], _fG_ = [0, 0], _fH_ = [0, 0], _fI_ = [0, [1, 0]], _fJ_ = [0, 0], _fK_ = [0, 0], _fL_ = [0, 0], _fC_ = [0, 0], _fB_ = [0, 0], _fz_ = [0, 0], _fA_ = [0, 0], _fy_ = [0, 0], _fx_ = [0, 0], _fu_ = [0, 0], _ft_ = [0, 0], _fs_ = [0, 0], _fr_ = [0, [0, 0]], _fp_ = [0, 0], _fo_ = [0, 0], _fn_ = [0, 0], _fm_ = [0, 0], _fl_ = [0, 0], _fk_ = [0, 0], _fj_ = [0, 0], _ff_ = [0, 0], _fg_ = [0, [1, 0]], _fh_ = [0, 0], _fi_ = [0, 0], _fa_ = [0, 0], _e8_ = [0, 0], _e9_ = [0, 0], _e__ = [0, [1, 0]], _e$_ = [0, 0], _fb_ = [0, 0], _fc_ = [0, 0], _fd_ = [0, 0], _fe_ = [0, [1, 0]], _e7_ = [0, 0], _e5_ = [0, 0], _e6_ = [0, [1, 0]], _e3_ = [0, 0], _e4_ = [0, [1, 0]], _e0_ = [0, 0], _e1_ = [0, 0], _e2_ = [0, 0], _eZ_ = [0, 0], _eY_ = [0, [1, 0]], _eV_ = [0, 0], _eW_ = [0, 0], _eX_ = [0, 0], _eU_ = [0, 0], _eT_ = [0, 0], _eS_ = [0, 0], _eO_ = [0, 0], _eN_ = [0, 0], _eM_ = [0, 0], _eK_ = [0, [1, 0]], _eL_ = [0, 0], _eJ_ = [
			0,
			10,
			0
		], _eI_ = [
			0,
			32,
			0
		], _eH_ = [0, [
			0,
			59,
			[
				0,
				10,
				0
			]
		]], _eG_ = [
			0,
			43,
			0
		], _eE_ = [
			0,
			61,
			0
		], _eF_ = [
			0,
			62,
			[
				0,
				61,
				0
			]
		], _eC_ = [
			0,
			10,
			0
		], _eD_ = [
			0,
			112,
			[
				0,
				32,
				[
					0,
					99,
					[
						0,
						110,
						[
							0,
							102,
							[
								0,
								32,
								0
							]
						]
					]
				]
			]
		], _eB_ = [
			0,
			32,
			0
		], _eA_ = [0, [
			0,
			48,
			[
				0,
				10,
				0
			]
		]], _ez_ = [0, 0], _er_ = [0, 0], _es_ = [0, 0], _et_ = [0, 0], _eu_ = [0, 0], _ev_ = [1, 0], _ew_ = [1, 0], _ex_ = [0, 0], _ey_ = [0, 0], _ep_ = [0, 0], _eq_ = [0, 0], _eo_ = [0, 0], _ei_ = [0, 0], _ej_ = [0, 0], _eh_ = [0, 0], _eg_ = [0, 0], _ef_ = [0, 0], _d9_ = [0, 0], _d__ = [0, 0], _d$_ = [0, [1, 0]], _ea_ = [0, 0], _eb_ = [0, 0], _ec_ = [0, 0], _ed_ = [0, [1, 0]], _ee_ = [0, 0], _d8_ = [0, 0], _d6_ = [0, 0], _d7_ = [0, 0], _d3_ = [0, 0], _d2_ = [0, 0], _d1_ = [0, 0], _d0_ = [0, 0], _dZ_ = [0, 0], _dX_ = [0, 0], _dY_ = [0, 0], _dW_ = [0, 0], _dV_ = [0, 0], _dU_ = [0, 0], _dT_ = [0, 0], _dR_ = [0, 0], _dS_ = [0, 0], _dQ_ = [0, 0], _dO_ = [0, 0], _dP_ = [0, 0], _dM_ = [0, 0], _dN_ = [0, 0], _dx_ = [0, [1, 0]], _dy_ = [
			0,
			0,
			[0, 0]
		], _dz_ = [
			0,
			[0, 0],
			0
		], _dA_ = [0, 0], _dB_ = [0, [1, 0]], _dC_ = [0, [1, 0]], _dD_ = [0, 0], _dE_ = [0, [1, 0]], _dF_ = [0, [1, 0]], _dG_ = [0, [1, 0]], _dH_ = [0, 0], _dI_ = [0, [1, 0]], _dJ_ = [
			0,
			0,
			0
		], _dK_ = [0, 0], _dL_ = [0, 0], _dw_ = [1, 0], _dv_ = [0, 0], _du_ = [0, 0], _dl_ = [1, 0], _dm_ = [1, 0], _dn_ = [0, 0], _dq_ = [
			0,
			0,
			0
		], _dr_ = [
			0,
			0,
			[0, [1, 0]]
		], _ds_ = [
			0,
			0,
			[0, 0]
		], _dt_ = [1, 0], _dp_ = [1, [1, 0]], _do_ = [0, 0], _b_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _c_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _d_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _e_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _f_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _g_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _h_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _i_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _j_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _k_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _l_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _m_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _n_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _o_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _p_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _q_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _r_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _s_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _t_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _u_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _v_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _w_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _x_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _y_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _z_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _A_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _B_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _C_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _D_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _E_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _F_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _G_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _H_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _I_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _J_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _K_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _L_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _M_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _N_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _O_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _P_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _Q_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _R_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _S_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _T_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _U_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _V_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _W_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _X_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _Y_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _Z_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], ___ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _$_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _aa_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _ab_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _ac_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _ad_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _ae_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _af_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _ag_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _ah_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _ai_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _aj_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _ak_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									0
								]
							]
						]
					]
				]
			]
		], _al_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _am_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _an_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _ao_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _ap_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aq_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _ar_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _as_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _at_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _au_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _av_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aw_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _ax_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _ay_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _az_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aA_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aB_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aC_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aD_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aE_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aF_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aG_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aH_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aI_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aJ_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aK_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aL_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aM_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aN_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aO_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aP_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aQ_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aR_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aS_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aT_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aU_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aV_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aW_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aX_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aY_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _aZ_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _a0_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _a1_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _a2_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _a3_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _a4_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _a5_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _a6_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _a7_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _a8_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _a9_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _a__ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _a$_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _ba_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _bb_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _bc_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _bd_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _be_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _bf_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _bg_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _bh_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _bi_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _bj_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _bk_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									0
								]
							]
						]
					]
				]
			]
		], _bl_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bm_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bn_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bo_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bp_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bq_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _br_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bs_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bt_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bu_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bv_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bw_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bx_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _by_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bz_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bA_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bB_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bC_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bD_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bE_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bF_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bG_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bH_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bI_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bJ_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bK_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bL_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bM_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bN_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bO_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bP_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bQ_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bR_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bS_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bT_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bU_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bV_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bW_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bX_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bY_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _bZ_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _b0_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _b1_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _b2_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _b3_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _b4_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _b5_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _b6_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _b7_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _b8_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _b9_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _b__ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _b$_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _ca_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _cb_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _cc_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _cd_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _ce_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _cf_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _cg_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _ch_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _ci_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _cj_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _ck_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									0,
									1
								]
							]
						]
					]
				]
			]
		], _cl_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cm_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cn_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _co_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cp_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cq_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cr_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cs_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _ct_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cu_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cv_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cw_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cx_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cy_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cz_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cA_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cB_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cC_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cD_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cE_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cF_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cG_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cH_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cI_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cJ_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cK_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cL_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cM_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cN_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cO_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cP_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cQ_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								0,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cR_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cS_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cT_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cU_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cV_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cW_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cX_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cY_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _cZ_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _c0_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _c1_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _c2_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _c3_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _c4_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _c5_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _c6_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							0,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _c7_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _c8_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _c9_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _c__ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _c$_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _da_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _db_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _dc_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						0,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _dd_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _de_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _df_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _dg_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					0,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _dh_ = [
			0,
			0,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _di_ = [
			0,
			1,
			[
				0,
				0,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _dj_ = [
			0,
			0,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _dk_ = [
			0,
			1,
			[
				0,
				1,
				[
					0,
					1,
					[
						0,
						1,
						[
							0,
							1,
							[
								0,
								1,
								[
									0,
									1,
									1
								]
							]
						]
					]
				]
			]
		], _a_ = [1, 0], _fM_ = "one", _fN_ = "twice", _fO_ = "twicePlusOne", _fP_ = "zeroN", _fQ_ = "positiveN", _fR_ = "zeroZ", _fS_ = "positiveZ", _fT_ = "byte", _fU_ = "boolean", _fV_ = "nil", _fW_ = "cons", _fX_ = "pair", _fY_ = "Paley", _fZ_ = "Multipartite", _f0_ = "Listed", _f1_ = "Schur", _f2_ = "Ramsey", _f3_ = "VanDerWaerden", _f4_ = "Langford", _f5_ = "Pigeonhole", _f6_ = "Pythagorean", _f7_ = "IndependentSet", _f8_ = "EquitableColoring", _f9_ = "BinPacking", _f__ = "cnfWriter", _f$_ = "opbWriter", _ga_ = "begin", _gb_ = "write", _gc_ = "solves";
		function export$0(name, item) {
			return exported[name] = item;
		}
		function metered(x) {
			caml_call1(exported["meter"], 0);
			return x;
		}
		function xorb(b1, b2) {
			return b1 ? b2 ? 0 : 1 : b2;
		}
		function negb(param) {
			return param ? 0 : 1;
		}
		function app(l, m) {
			if (l) {
				var l1 = l[2];
				return [
					0,
					l[1],
					app(l1, m)
				];
			}
			return m;
		}
		function succ_double(param) {
			if (typeof param === "number") return _a_;
			else switch (param[0]) {
				case 0: return [1, double$0(param[1])];
				case 1: return [3, double$0(param[1])];
				case 2: return [5, double$0(param[1])];
				case 3: return [7, double$0(param[1])];
				case 4: return [9, double$0(param[1])];
				case 5: return [1, succ_double(param[1])];
				case 6: return [3, succ_double(param[1])];
				case 7: return [5, succ_double(param[1])];
				case 8: return [7, succ_double(param[1])];
				default: return [9, succ_double(param[1])];
			}
		}
		function double$0(param) {
			if (typeof param === "number") return 0;
			else switch (param[0]) {
				case 0: return [0, double$0(param[1])];
				case 1: return [2, double$0(param[1])];
				case 2: return [4, double$0(param[1])];
				case 3: return [6, double$0(param[1])];
				case 4: return [8, double$0(param[1])];
				case 5: return [0, succ_double(param[1])];
				case 6: return [2, succ_double(param[1])];
				case 7: return [4, succ_double(param[1])];
				case 8: return [6, succ_double(param[1])];
				default: return [8, succ_double(param[1])];
			}
		}
		function to_bits(param) {
			var _ke_ = param;
			if (128 <= _ke_) {
				if (192 <= _ke_) {
					if (224 <= _ke_) switch (_ke_) {
						case 224: return _cR_;
						case 225: return _cS_;
						case 226: return _cT_;
						case 227: return _cU_;
						case 228: return _cV_;
						case 229: return _cW_;
						case 230: return _cX_;
						case 231: return _cY_;
						case 232: return _cZ_;
						case 233: return _c0_;
						case 234: return _c1_;
						case 235: return _c2_;
						case 236: return _c3_;
						case 237: return _c4_;
						case 238: return _c5_;
						case 239: return _c6_;
						case 240: return _c7_;
						case 241: return _c8_;
						case 242: return _c9_;
						case 243: return _c__;
						case 244: return _c$_;
						case 245: return _da_;
						case 246: return _db_;
						case 247: return _dc_;
						case 248: return _dd_;
						case 249: return _de_;
						case 250: return _df_;
						case 251: return _dg_;
						case 252: return _dh_;
						case 253: return _di_;
						case 254: return _dj_;
						default: return _dk_;
					}
					switch (_ke_) {
						case 192: return _cl_;
						case 193: return _cm_;
						case 194: return _cn_;
						case 195: return _co_;
						case 196: return _cp_;
						case 197: return _cq_;
						case 198: return _cr_;
						case 199: return _cs_;
						case 200: return _ct_;
						case 201: return _cu_;
						case 202: return _cv_;
						case 203: return _cw_;
						case 204: return _cx_;
						case 205: return _cy_;
						case 206: return _cz_;
						case 207: return _cA_;
						case 208: return _cB_;
						case 209: return _cC_;
						case 210: return _cD_;
						case 211: return _cE_;
						case 212: return _cF_;
						case 213: return _cG_;
						case 214: return _cH_;
						case 215: return _cI_;
						case 216: return _cJ_;
						case 217: return _cK_;
						case 218: return _cL_;
						case 219: return _cM_;
						case 220: return _cN_;
						case 221: return _cO_;
						case 222: return _cP_;
						default: return _cQ_;
					}
				}
				if (160 <= _ke_) switch (_ke_) {
					case 160: return _bR_;
					case 161: return _bS_;
					case 162: return _bT_;
					case 163: return _bU_;
					case 164: return _bV_;
					case 165: return _bW_;
					case 166: return _bX_;
					case 167: return _bY_;
					case 168: return _bZ_;
					case 169: return _b0_;
					case 170: return _b1_;
					case 171: return _b2_;
					case 172: return _b3_;
					case 173: return _b4_;
					case 174: return _b5_;
					case 175: return _b6_;
					case 176: return _b7_;
					case 177: return _b8_;
					case 178: return _b9_;
					case 179: return _b__;
					case 180: return _b$_;
					case 181: return _ca_;
					case 182: return _cb_;
					case 183: return _cc_;
					case 184: return _cd_;
					case 185: return _ce_;
					case 186: return _cf_;
					case 187: return _cg_;
					case 188: return _ch_;
					case 189: return _ci_;
					case 190: return _cj_;
					default: return _ck_;
				}
				switch (_ke_) {
					case 128: return _bl_;
					case 129: return _bm_;
					case 130: return _bn_;
					case 131: return _bo_;
					case 132: return _bp_;
					case 133: return _bq_;
					case 134: return _br_;
					case 135: return _bs_;
					case 136: return _bt_;
					case 137: return _bu_;
					case 138: return _bv_;
					case 139: return _bw_;
					case 140: return _bx_;
					case 141: return _by_;
					case 142: return _bz_;
					case 143: return _bA_;
					case 144: return _bB_;
					case 145: return _bC_;
					case 146: return _bD_;
					case 147: return _bE_;
					case 148: return _bF_;
					case 149: return _bG_;
					case 150: return _bH_;
					case 151: return _bI_;
					case 152: return _bJ_;
					case 153: return _bK_;
					case 154: return _bL_;
					case 155: return _bM_;
					case 156: return _bN_;
					case 157: return _bO_;
					case 158: return _bP_;
					default: return _bQ_;
				}
			}
			if (64 <= _ke_) {
				if (96 <= _ke_) switch (_ke_) {
					case 96: return _aR_;
					case 97: return _aS_;
					case 98: return _aT_;
					case 99: return _aU_;
					case 100: return _aV_;
					case 101: return _aW_;
					case 102: return _aX_;
					case 103: return _aY_;
					case 104: return _aZ_;
					case 105: return _a0_;
					case 106: return _a1_;
					case 107: return _a2_;
					case 108: return _a3_;
					case 109: return _a4_;
					case 110: return _a5_;
					case 111: return _a6_;
					case 112: return _a7_;
					case 113: return _a8_;
					case 114: return _a9_;
					case 115: return _a__;
					case 116: return _a$_;
					case 117: return _ba_;
					case 118: return _bb_;
					case 119: return _bc_;
					case 120: return _bd_;
					case 121: return _be_;
					case 122: return _bf_;
					case 123: return _bg_;
					case 124: return _bh_;
					case 125: return _bi_;
					case 126: return _bj_;
					default: return _bk_;
				}
				switch (_ke_) {
					case 64: return _al_;
					case 65: return _am_;
					case 66: return _an_;
					case 67: return _ao_;
					case 68: return _ap_;
					case 69: return _aq_;
					case 70: return _ar_;
					case 71: return _as_;
					case 72: return _at_;
					case 73: return _au_;
					case 74: return _av_;
					case 75: return _aw_;
					case 76: return _ax_;
					case 77: return _ay_;
					case 78: return _az_;
					case 79: return _aA_;
					case 80: return _aB_;
					case 81: return _aC_;
					case 82: return _aD_;
					case 83: return _aE_;
					case 84: return _aF_;
					case 85: return _aG_;
					case 86: return _aH_;
					case 87: return _aI_;
					case 88: return _aJ_;
					case 89: return _aK_;
					case 90: return _aL_;
					case 91: return _aM_;
					case 92: return _aN_;
					case 93: return _aO_;
					case 94: return _aP_;
					default: return _aQ_;
				}
			}
			if (32 <= _ke_) switch (_ke_) {
				case 32: return _H_;
				case 33: return _I_;
				case 34: return _J_;
				case 35: return _K_;
				case 36: return _L_;
				case 37: return _M_;
				case 38: return _N_;
				case 39: return _O_;
				case 40: return _P_;
				case 41: return _Q_;
				case 42: return _R_;
				case 43: return _S_;
				case 44: return _T_;
				case 45: return _U_;
				case 46: return _V_;
				case 47: return _W_;
				case 48: return _X_;
				case 49: return _Y_;
				case 50: return _Z_;
				case 51: return ___;
				case 52: return _$_;
				case 53: return _aa_;
				case 54: return _ab_;
				case 55: return _ac_;
				case 56: return _ad_;
				case 57: return _ae_;
				case 58: return _af_;
				case 59: return _ag_;
				case 60: return _ah_;
				case 61: return _ai_;
				case 62: return _aj_;
				default: return _ak_;
			}
			switch (_ke_) {
				case 0: return _b_;
				case 1: return _c_;
				case 2: return _d_;
				case 3: return _e_;
				case 4: return _f_;
				case 5: return _g_;
				case 6: return _h_;
				case 7: return _i_;
				case 8: return _j_;
				case 9: return _k_;
				case 10: return _l_;
				case 11: return _m_;
				case 12: return _n_;
				case 13: return _o_;
				case 14: return _p_;
				case 15: return _q_;
				case 16: return _r_;
				case 17: return _s_;
				case 18: return _t_;
				case 19: return _u_;
				case 20: return _v_;
				case 21: return _w_;
				case 22: return _x_;
				case 23: return _y_;
				case 24: return _z_;
				case 25: return _A_;
				case 26: return _B_;
				case 27: return _C_;
				case 28: return _D_;
				case 29: return _E_;
				case 30: return _F_;
				default: return _G_;
			}
		}
		function eqb(b1, b2) {
			return b1 ? b2 : b2 ? 0 : 1;
		}
		function rev0(param) {
			if (param) {
				var l = param[2], x = param[1];
				return app(rev0(l), [
					0,
					x,
					0
				]);
			}
			return 0;
		}
		function rev_append(l$0, l) {
			var l$2 = l$0, l$1 = l;
			for (;;) {
				if (l$2) {
					var l$3 = l$2[2], l$4 = [
						0,
						l$2[1],
						l$1
					], l$2 = l$3, l$1 = l$4;
					continue;
				}
				return l$1;
			}
		}
		function fold_left(f, l, a0) {
			var l$0 = l, a0$0 = a0;
			for (;;) {
				if (l$0) {
					var l$1 = l$0[2], a0$1 = caml_call2(f, a0$0, l$0[1]), l$0 = l$1, a0$0 = a0$1;
					continue;
				}
				return a0$0;
			}
		}
		function filter(f, param) {
			var param$0 = param;
			for (;;) {
				if (param$0) {
					var l0 = param$0[2], x = param$0[1];
					if (caml_call1(f, x)) return [
						0,
						x,
						filter(f, l0)
					];
					var param$0 = l0;
					continue;
				}
				return 0;
			}
		}
		function succ(param) {
			if (typeof param === "number") return _dl_;
			else {
				if (0 === param[0]) return [1, succ(param[1])];
				return [0, param[1]];
			}
		}
		function add_carry(x, y) {
			if (typeof x === "number") if (typeof y === "number") return _dn_;
			else {
				if (0 === y[0]) return [0, succ(y[1])];
				return [1, succ(y[1])];
			}
			else {
				if (0 === x[0]) {
					var p = x[1];
					if (typeof y === "number") return [0, succ(p)];
					else {
						if (0 === y[0]) return [0, add_carry(p, y[1])];
						return [1, add_carry(p, y[1])];
					}
				}
				var p$0 = x[1];
				if (typeof y === "number") return [1, succ(p$0)];
				else {
					if (0 === y[0]) return [1, add_carry(p$0, y[1])];
					return [0, add(p$0, y[1])];
				}
			}
		}
		function add(x, y) {
			if (typeof x === "number") if (typeof y === "number") return _dm_;
			else {
				if (0 === y[0]) return [1, succ(y[1])];
				return [0, y[1]];
			}
			else {
				if (0 === x[0]) {
					var p = x[1];
					if (typeof y === "number") return [1, succ(p)];
					else {
						if (0 === y[0]) return [1, add_carry(p, y[1])];
						return [0, add(p, y[1])];
					}
				}
				var p$0 = x[1];
				if (typeof y === "number") return [0, p$0];
				else {
					if (0 === y[0]) return [0, add(p$0, y[1])];
					return [1, add(p$0, y[1])];
				}
			}
		}
		function pred_double(param) {
			if (typeof param === "number") return 0;
			else {
				if (0 === param[0]) return [0, [1, param[1]]];
				return [0, pred_double(param[1])];
			}
		}
		function succ_double_mask(param) {
			if (typeof param === "number") return param ? 1 : _do_;
			return [0, [0, param[1]]];
		}
		function double_mask(x0) {
			if (typeof x0 === "number") return x0;
			return [0, [1, x0[1]]];
		}
		function sub_mask_carry(x, y) {
			if (typeof x === "number") return 1;
			else {
				if (0 === x[0]) {
					var p$1 = x[1];
					if (typeof y === "number") return [0, pred_double(p$1)];
					else {
						if (0 === y[0]) return succ_double_mask(sub_mask_carry(p$1, y[1]));
						return double_mask(sub_mask(p$1, y[1]));
					}
				}
				var p$2 = x[1];
				if (typeof y === "number") if (typeof p$2 === "number") return 0;
				else {
					if (0 === p$2[0]) return [0, [1, [1, p$2[1]]]];
					return [0, [1, pred_double(p$2[1])]];
				}
				else {
					if (0 === y[0]) return double_mask(sub_mask_carry(p$2, y[1]));
					return succ_double_mask(sub_mask_carry(p$2, y[1]));
				}
			}
		}
		function sub_mask(x, y) {
			if (typeof x === "number") return typeof y === "number" ? 0 : 1;
			else {
				if (0 === x[0]) {
					var p = x[1];
					if (typeof y === "number") return [0, [1, p]];
					else {
						if (0 === y[0]) return double_mask(sub_mask(p, y[1]));
						return succ_double_mask(sub_mask(p, y[1]));
					}
				}
				var p$0 = x[1];
				if (typeof y === "number") return [0, pred_double(p$0)];
				else {
					if (0 === y[0]) return succ_double_mask(sub_mask_carry(p$0, y[1]));
					return double_mask(sub_mask(p$0, y[1]));
				}
			}
		}
		function mul(x, y) {
			if (typeof x === "number") return y;
			else {
				if (0 === x[0]) return add(y, [1, mul(x[1], y)]);
				return [1, mul(x[1], y)];
			}
		}
		function iter(f, x, param) {
			var x$0 = x, param$0 = param;
			for (;;) if (typeof param$0 === "number") return caml_call1(f, x$0);
			else {
				if (0 === param$0[0]) {
					var n = param$0[1];
					return caml_call1(f, iter(f, iter(f, x$0, n), n));
				}
				var param$1 = param$0[1], x$0 = iter(f, x$0, param$1), param$0 = param$1;
				continue;
			}
		}
		var r = 0;
		function compare(x$0, y$4) {
			var r$0 = r, x = x$0, y = y$4;
			for (;;) if (typeof x === "number") return typeof y === "number" ? r$0 : 1;
			else {
				if (0 === x[0]) {
					var p = x[1];
					if (typeof y === "number") return 2;
					else {
						if (0 === y[0]) {
							var y$0 = y[1], x = p, y = y$0;
							continue;
						}
						var y$1 = y[1], r$0 = 2, x = p, y = y$1;
						continue;
					}
				}
				var p$0 = x[1];
				if (typeof y === "number") return 2;
				else {
					if (0 === y[0]) {
						var y$2 = y[1], r$0 = 1, x = p$0, y = y$2;
						continue;
					}
					var y$3 = y[1], x = p$0, y = y$3;
					continue;
				}
			}
		}
		function eqb$0(p, q) {
			var p$0 = p, q$0 = q;
			for (;;) if (typeof p$0 === "number") return typeof q$0 === "number" ? 1 : 0;
			else {
				if (0 === p$0[0]) {
					var p0 = p$0[1];
					if (typeof q$0 !== "number" && 0 === q$0[0]) {
						var q$1 = q$0[1], p$0 = p0, q$0 = q$1;
						continue;
					}
					return 0;
				}
				var p0$0 = p$0[1];
				if (typeof q$0 !== "number" && 1 === q$0[0]) {
					var q$2 = q$0[1], p$0 = p0$0, q$0 = q$2;
					continue;
				}
				return 0;
			}
		}
		function sqrtrem_step(f, g, param) {
			var y = param[2], s = param[1];
			if (typeof y === "number") return [
				0,
				[1, s],
				sub_mask(caml_call1(g, caml_call1(f, 0)), _dp_)
			];
			var r = y[1], x = [0, [1, s]], y$0 = caml_call1(g, caml_call1(f, r));
			return (2 <= compare(x, y$0) ? 0 : 1) ? [
				0,
				[0, s],
				sub_mask(y$0, x)
			] : [
				0,
				[1, s],
				[0, y$0]
			];
		}
		function sqrtrem(param) {
			if (typeof param === "number") return _dq_;
			else {
				if (0 === param[0]) {
					var p0 = param[1];
					if (typeof p0 === "number") return _dr_;
					else {
						if (0 === p0[0]) {
							var _j7_ = sqrtrem(p0[1]), _j8_ = function(x) {
								return [0, x];
							};
							return sqrtrem_step(function(x) {
								return [0, x];
							}, _j8_, _j7_);
						}
						var _j9_ = sqrtrem(p0[1]), _j__ = function(x) {
							return [0, x];
						};
						return sqrtrem_step(function(x) {
							return [1, x];
						}, _j__, _j9_);
					}
				}
				var p0$0 = param[1];
				if (typeof p0$0 === "number") return _ds_;
				else {
					if (0 === p0$0[0]) {
						var _j$_ = sqrtrem(p0$0[1]), _ka_ = function(x) {
							return [1, x];
						};
						return sqrtrem_step(function(x) {
							return [0, x];
						}, _ka_, _j$_);
					}
					var _kb_ = sqrtrem(p0$0[1]), _kc_ = function(x) {
						return [1, x];
					};
					return sqrtrem_step(function(x) {
						return [1, x];
					}, _kc_, _kb_);
				}
			}
		}
		function to_little_uint(param) {
			if (typeof param === "number") return _dt_;
			else {
				if (0 === param[0]) return succ_double(to_little_uint(param[1]));
				return double$0(to_little_uint(param[1]));
			}
		}
		function double$1(param) {
			if (typeof param === "number") return 0;
			else {
				if (0 === param[0]) return [0, [1, param[1]]];
				return [1, [1, param[1]]];
			}
		}
		function pos_sub(x, y) {
			if (typeof x === "number") if (typeof y === "number") return 0;
			else {
				if (0 === y[0]) return [1, [1, y[1]]];
				return [1, pred_double(y[1])];
			}
			else {
				if (0 === x[0]) {
					var p$3 = x[1];
					if (typeof y === "number") return [0, [1, p$3]];
					else {
						if (0 === y[0]) return double$1(pos_sub(p$3, y[1]));
						var param = pos_sub(p$3, y[1]);
						if (typeof param === "number") return _dv_;
						else {
							if (0 === param[0]) return [0, [0, param[1]]];
							return [1, pred_double(param[1])];
						}
					}
				}
				var p$4 = x[1];
				if (typeof y === "number") return [0, pred_double(p$4)];
				else {
					if (0 === y[0]) {
						var param$0 = pos_sub(p$4, y[1]);
						if (typeof param$0 === "number") return _dw_;
						else {
							if (0 === param$0[0]) return [0, pred_double(param$0[1])];
							return [1, [0, param$0[1]]];
						}
					}
					return double$1(pos_sub(p$4, y[1]));
				}
			}
		}
		function add$0(x, y) {
			if (typeof x === "number") return y;
			else {
				if (0 === x[0]) {
					var x$0 = x[1];
					if (typeof y === "number") return x;
					else {
						if (0 === y[0]) return [0, add(x$0, y[1])];
						return pos_sub(x$0, y[1]);
					}
				}
				var x$1 = x[1];
				if (typeof y === "number") return x;
				else {
					if (0 === y[0]) return pos_sub(y[1], x$1);
					return [1, add(x$1, y[1])];
				}
			}
		}
		function opp(param) {
			if (typeof param === "number") return 0;
			else {
				if (0 === param[0]) return [1, param[1]];
				return [0, param[1]];
			}
		}
		function sub(m, n0) {
			return add$0(m, opp(n0));
		}
		function mul$0(x, y) {
			if (typeof x === "number") return 0;
			else {
				if (0 === x[0]) {
					var x$0 = x[1];
					if (typeof y === "number") return 0;
					else {
						if (0 === y[0]) return [0, mul(x$0, y[1])];
						return [1, mul(x$0, y[1])];
					}
				}
				var x$1 = x[1];
				if (typeof y === "number") return 0;
				else {
					if (0 === y[0]) return [1, mul(x$1, y[1])];
					return [0, mul(x$1, y[1])];
				}
			}
		}
		function compare$0(x, y) {
			if (typeof x === "number") return typeof y === "number" ? 0 : 0 === y[0] ? 1 : 2;
			else {
				if (0 === x[0]) {
					var x$0 = x[1];
					if (typeof y !== "number" && 0 === y[0]) return compare(x$0, y[1]);
					return 2;
				}
				var x$1 = x[1];
				if (typeof y !== "number" && 1 === y[0]) switch (compare(x$1, y[1])) {
					case 0: return 0;
					case 1: return 2;
					default: return 1;
				}
				return 1;
			}
		}
		function leb(x, y) {
			return 2 <= compare$0(x, y) ? 0 : 1;
		}
		function ltb(x, y) {
			return 1 === compare$0(x, y) ? 1 : 0;
		}
		function eqb$1(x, y) {
			if (typeof x === "number") return typeof y === "number" ? 1 : 0;
			else {
				if (0 === x[0]) {
					var p = x[1];
					if (typeof y !== "number" && 0 === y[0]) return eqb$0(p, y[1]);
					return 0;
				}
				var p$0 = x[1];
				if (typeof y !== "number" && 1 === y[0]) return eqb$0(p$0, y[1]);
				return 0;
			}
		}
		function to_pos(param) {
			if (typeof param !== "number" && 0 === param[0]) return param[1];
			return 0;
		}
		function iter$0(n0, f, x) {
			if (typeof n0 !== "number" && 0 === n0[0]) return iter(f, x, n0[1]);
			return x;
		}
		function pos_div_eucl(a, b) {
			if (typeof a === "number") return leb(_dx_, b) ? _dy_ : _dz_;
			else {
				if (0 === a[0]) {
					var match = pos_div_eucl(a[1], b), r = match[2], q = match[1], r$0 = add$0(mul$0(_dB_, r), _dA_);
					if (ltb(r$0, b)) return [
						0,
						mul$0(_dC_, q),
						r$0
					];
					var _j5_ = sub(r$0, b);
					return [
						0,
						add$0(mul$0(_dE_, q), _dD_),
						_j5_
					];
				}
				var match$0 = pos_div_eucl(a[1], b), r$1 = match$0[2], q$0 = match$0[1], r$2 = mul$0(_dF_, r$1);
				if (ltb(r$2, b)) return [
					0,
					mul$0(_dG_, q$0),
					r$2
				];
				var _j6_ = sub(r$2, b);
				return [
					0,
					add$0(mul$0(_dI_, q$0), _dH_),
					_j6_
				];
			}
		}
		function div_eucl(a, b) {
			if (typeof a === "number") return _dJ_;
			else {
				if (0 === a[0]) {
					var a$0 = a[1];
					if (typeof b === "number") return [
						0,
						0,
						a
					];
					else {
						if (0 === b[0]) return pos_div_eucl(a$0, b);
						var match = pos_div_eucl(a$0, [0, b[1]]), r = match[2], q = match[1];
						if (typeof r === "number") return [
							0,
							opp(q),
							0
						];
						var _j3_ = add$0(b, r);
						return [
							0,
							opp(add$0(q, _dK_)),
							_j3_
						];
					}
				}
				var a$1 = a[1];
				if (typeof b === "number") return [
					0,
					0,
					a
				];
				else {
					if (0 === b[0]) {
						var match$0 = pos_div_eucl(a$1, b), r$0 = match$0[2], q$0 = match$0[1];
						if (typeof r$0 === "number") return [
							0,
							opp(q$0),
							0
						];
						var _j4_ = sub(b, r$0);
						return [
							0,
							opp(add$0(q$0, _dL_)),
							_j4_
						];
					}
					var match$1 = pos_div_eucl(a$1, [0, b[1]]), r$1 = match$1[2];
					return [
						0,
						match$1[1],
						opp(r$1)
					];
				}
			}
		}
		function fewest(a, b) {
			return div_eucl(a, b)[1];
		}
		function div2(param) {
			if (typeof param === "number") return 0;
			else {
				if (0 === param[0]) {
					var p = param[1];
					if (typeof p === "number") return 0;
					if (typeof p === "number") var _j1_ = 0;
					else if (0 === p[0]) var p0 = p[1], _j1_ = p0;
					else var p0$0 = p[1], _j1_ = p0$0;
					return [0, _j1_];
				}
				var p$0 = param[1];
				if (typeof p$0 === "number") var _j2_ = 0;
				else if (0 === p$0[0]) var p0$1 = p$0[1], _j2_ = succ(p0$1);
				else var p0$2 = p$0[1], _j2_ = p0$2;
				return [1, _j2_];
			}
		}
		function each(l, body) {
			if (l) {
				var rest = l[2], x = l[1], _j0_ = function(param) {
					return each(rest, body);
				};
				return [
					1,
					caml_call1(body, x),
					_j0_
				];
			}
			return 0;
		}
		function each_pair(l, body) {
			if (l) {
				var rest = l[2], x = l[1], _jZ_ = function(param) {
					return each_pair(rest, body);
				};
				return [
					1,
					each(rest, caml_call1(body, x)),
					_jZ_
				];
			}
			return 0;
		}
		function bind(l, body) {
			if (typeof l === "number") return 0;
			else switch (l[0]) {
				case 0: return caml_call1(body, l[1]);
				case 1:
					var later = l[2], now = l[1], _jY_ = function(param) {
						return bind(caml_call1(later, 0), body);
					};
					return [
						1,
						bind(now, body),
						_jY_
					];
				default:
					var inner = l[3], last = l[2];
					return [
						2,
						l[1],
						last,
						function(i) {
							return bind(caml_call1(inner, i), body);
						}
					];
			}
		}
		function fold_range(first, last, f, start) {
			var _jV_ = [
				0,
				first,
				start
			];
			function _jW_(pat) {
				var state = pat[2], i = pat[1], _jX_ = caml_call2(f, state, metered(i));
				return [
					0,
					add$0(i, _dM_),
					_jX_
				];
			}
			return iter$0(add$0(sub(last, first), _dN_), _jW_, _jV_)[2];
		}
		function fold(f, l, state) {
			var l$0 = l, state$0 = state;
			for (;;) if (typeof l$0 === "number") return state$0;
			else switch (l$0[0]) {
				case 0: return caml_call2(f, state$0, metered(l$0[1]));
				case 1:
					var later = l$0[2], state$1 = fold(f, l$0[1], state$0), l$0 = caml_call1(later, 0), state$0 = state$1;
					continue;
				default:
					var body = l$0[3], last = l$0[2];
					return fold_range(l$0[1], last, function(state0, i) {
						return fold(f, caml_call1(body, i), state0);
					}, state$0);
			}
		}
		function collect(l) {
			return rev_append(fold(function(seen, item) {
				return [
					0,
					item,
					seen
				];
			}, l, 0), 0);
		}
		function mapped(f, l) {
			return collect(each(l, function(x) {
				return [0, caml_call1(f, x)];
			}));
		}
		function tabulate(first, last, f) {
			return collect([
				2,
				first,
				last,
				function(i) {
					return [0, caml_call1(f, i)];
				}
			]);
		}
		function total(l) {
			return fold(add$0, l, 0);
		}
		function size_of(n0, set) {
			return total([
				2,
				_dP_,
				n0,
				function(i) {
					return [0, caml_call1(set, i) ? _dO_ : 0];
				}
			]);
		}
		function all(l, test) {
			return fold(function(so_far, x) {
				return so_far ? caml_call1(test, x) : 0;
			}, l, 1);
		}
		function all_in(first, last, test) {
			return all([
				2,
				first,
				last,
				function(x) {
					return [0, x];
				}
			], test);
		}
		function any_in(first, last, test) {
			return negb(all_in(first, last, function(i) {
				return negb(caml_call1(test, i));
			}));
		}
		function bind0(t0, f) {
			if (0 === t0[0]) return caml_call1(f, t0[1]);
			var next = t0[2];
			return [
				1,
				t0[1],
				function(param) {
					return bind0(caml_call1(next, 0), f);
				}
			];
		}
		function yes(v) {
			return [0, to_pos(v)];
		}
		function no(v) {
			return [1, to_pos(v)];
		}
		function triangle(top, r) {
			var _jQ_ = div2(mul$0(r, sub(r, _dR_)));
			return sub(mul$0(sub(r, _dS_), top), _jQ_);
		}
		function cell(columns, row, column) {
			return add$0(mul$0(sub(row, _dT_), columns), column);
		}
		function column_cells(rows, columns, column) {
			return tabulate(_dV_, rows, function(row) {
				return cell(columns, row, column);
			});
		}
		function each_row(rows, columns, kind) {
			return [
				2,
				_dW_,
				rows,
				function(row) {
					return [0, caml_call1(kind, tabulate(_dU_, columns, function(_jP_) {
						return cell(columns, row, _jP_);
					}))];
				}
			];
		}
		var blank = 0;
		function add$1(i, v, param) {
			if (param) {
				var r = param[3], o = param[2], l = param[1];
				if (typeof i === "number") return [
					0,
					l,
					[0, v],
					r
				];
				else {
					if (0 === i[0]) return [
						0,
						l,
						o,
						add$1(i[1], v, r)
					];
					return [
						0,
						add$1(i[1], v, l),
						o,
						r
					];
				}
			}
			if (typeof i === "number") return [
				0,
				0,
				[0, v],
				0
			];
			else {
				if (0 === i[0]) return [
					0,
					0,
					0,
					add$1(i[1], v, 0)
				];
				return [
					0,
					add$1(i[1], v, 0),
					0,
					0
				];
			}
		}
		function put(key0, x, t0) {
			return add$1(to_pos(key0), x, t0);
		}
		function get(default$0, t0, key0) {
			var i = to_pos(key0), param = t0;
			for (;;) {
				if (param) {
					var r = param[3], o = param[2], l = param[1];
					if (typeof i === "number") var match = o;
					else {
						if (0 === i[0]) {
							var i = i[1], param = r;
							continue;
						}
						var i = i[1], param = l;
						continue;
					}
				} else var match = 0;
				if (match) return match[1];
				return default$0;
			}
		}
		function sum_of(parts) {
			return total(each(parts, function(part) {
				return [0, [0, part]];
			}));
		}
		function vertex_count(param) {
			switch (param[0]) {
				case 0: return [0, param[1]];
				case 1: return sum_of(param[1]);
				default: return [0, param[1]];
			}
		}
		function edges_across(n0, taken, param) {
			if (param) {
				var rest = param[2], last = add$0(taken, [0, param[1]]), _jM_ = function(param) {
					return edges_across(n0, last, rest);
				}, _jN_ = function(u) {
					function _jO_(v) {
						return [0, [
							0,
							u,
							v
						]];
					}
					return [
						2,
						add$0(last, _d4_),
						n0,
						_jO_
					];
				};
				return [
					1,
					[
						2,
						add$0(taken, _d5_),
						last,
						_jN_
					],
					_jM_
				];
			}
			return 0;
		}
		function edges(param) {
			switch (param[0]) {
				case 0:
					var order = param[1], order$0 = [0, order], _jK_ = function(root) {
						return [0, div_eucl(mul$0(root, root), order$0)[2]];
					}, steps = fold(function(t0, x) {
						return put(add$0(x, _d1_), 1, t0);
					}, [
						2,
						0,
						sub(order$0, _d3_),
						_jK_
					], blank);
					return [
						2,
						_d7_,
						[0, order],
						function(u) {
							function _jL_(v) {
								return get(0, steps, add$0(sub(v, u), _d2_)) ? [0, [
									0,
									u,
									v
								]] : 0;
							}
							return [
								2,
								add$0(u, _d6_),
								[0, order],
								_jL_
							];
						}
					];
				case 1:
					var parts = param[1];
					return edges_across(sum_of(parts), 0, parts);
				default:
					var listed = param[2], n0 = param[1];
					return each(listed, function(pat) {
						var v = pat[2], u = pat[1];
						if (leb(_d8_, u) && ltb(u, v) && leb(v, [0, n0])) return [0, [
							0,
							u,
							v
						]];
						return 0;
					});
			}
		}
		function by_euclid(n0) {
			function _jB_(p) {
				function _jD_(q) {
					function _jE_(m) {
						var _jH_ = mul$0(q, q), c = div2(mul$0(m, add$0(mul$0(p, p), _jH_))), a = sub(mul$0(m, mul$0(p, p)), c), b = mul$0(mul$0(m, p), q);
						if (leb(_d9_, a) && leb(a, b) && leb(_d__, c) && leb(c, n0)) {
							var _jI_ = mul$0(c, c), _jJ_ = mul$0(b, b);
							if (eqb$1(add$0(mul$0(a, a), _jJ_), _jI_)) return [0, [
								0,
								[
									0,
									a,
									b
								],
								c
							]];
						}
						return 0;
					}
					var _jF_ = mul$0(q, q), _jG_ = add$0(mul$0(p, p), _jF_);
					return [
						2,
						_ea_,
						fewest(mul$0(_d$_, n0), _jG_),
						_jE_
					];
				}
				return [
					2,
					_ec_,
					sub(p, _eb_),
					_jD_
				];
			}
			var param = mul$0(_ed_, n0), switch$0 = 0;
			if (typeof param !== "number" && 0 === param[0]) {
				var _jC_ = [0, sqrtrem(param[1])[1]];
				switch$0 = 1;
			}
			if (!switch$0) var _jC_ = 0;
			return [
				2,
				_ee_,
				_jC_,
				_jB_
			];
		}
		function insert(b, c, l) {
			if (l) {
				var rest = l[2], p = l[1], c$0 = p[2], b$0 = p[1];
				if (ltb(b, b$0)) return [
					0,
					[
						0,
						b,
						c
					],
					l
				];
				if (eqb$1(b, b$0) && eqb$1(c, c$0)) return l;
				return [
					0,
					[
						0,
						b$0,
						c$0
					],
					insert(b, c, rest)
				];
			}
			return [
				0,
				[
					0,
					b,
					c
				],
				0
			];
		}
		function triples(n0) {
			var sorted = fold(function(t0, pat) {
				var c = pat[2], y = pat[1], b = y[2], a = y[1];
				return put(a, insert(b, c, get(0, t0, a)), t0);
			}, by_euclid(n0), blank);
			return collect([
				2,
				_ef_,
				n0,
				function(a) {
					function _jA_(pat) {
						var c = pat[2];
						return [0, [
							0,
							[
								0,
								a,
								pat[1]
							],
							c
						]];
					}
					return each(get(0, sorted, a), _jA_);
				}
			]);
		}
		function numbers(param) {
			var c = param[2], p = param[1], b = p[2];
			return [
				0,
				p[1],
				[
					0,
					b,
					[
						0,
						c,
						0
					]
				]
			];
		}
		function occurrences(ts) {
			var _jw_ = fold(function(t0, x) {
				return put(x, add$0(get(0, t0, x), _eg_), t0);
			}, each(ts, function(t0) {
				function _jz_(x) {
					return [0, x];
				}
				return each(numbers(t0), _jz_);
			}), blank), _jx_ = 0;
			return function(_jy_) {
				return get(_jx_, _jw_, _jy_);
			};
		}
		function is_shared(occurring, t0) {
			var param = numbers(t0);
			for (;;) {
				if (param) {
					var l0 = param[2], _ju_ = ltb(_eh_, caml_call1(occurring, param[1]));
					if (_ju_) {
						var param = l0;
						continue;
					}
					return _ju_;
				}
				return 1;
			}
		}
		function no_two(vs) {
			return each_pair(vs, function(u, v) {
				var _jt_ = [
					0,
					no(v),
					0
				];
				return [0, [
					0,
					no(u),
					_jt_
				]];
			});
		}
		function rule_clauses(param) {
			switch (param[0]) {
				case 0: return [0, mapped(yes, param[1])];
				case 1: return [0, mapped(no, param[1])];
				case 2: return no_two(param[1]);
				default:
					var vs$2 = param[1], _js_ = function(param) {
						return no_two(vs$2);
					};
					return [
						1,
						[0, mapped(yes, vs$2)],
						_js_
					];
			}
		}
		function reaching(width, row, vs) {
			var next = add$0(row, width);
			if (vs) {
				var rest = vs[2], v = vs[1], _jn_ = function(param) {
					return reaching(width, next, rest);
				};
				return [
					1,
					[
						2,
						_em_,
						width,
						function(j) {
							function _jo_(param) {
								if (ltb(_ek_, j)) {
									var _jr_ = [
										0,
										yes(add$0(row, sub(j, _el_))),
										0
									];
									return [0, [
										0,
										no(add$0(next, j)),
										_jr_
									]];
								}
								return 0;
							}
							var _jp_ = [
								0,
								yes(v),
								0
							], _jq_ = [
								0,
								yes(add$0(row, j)),
								_jp_
							];
							return [
								1,
								[0, [
									0,
									no(add$0(next, j)),
									_jq_
								]],
								_jo_
							];
						}
					],
					_jn_
				];
			}
			return [0, [
				0,
				yes(next),
				0
			]];
		}
		function staying_below(width, row, terms) {
			var next = add$0(row, width);
			if (terms) {
				var rest = terms[2], p = terms[1], v = p[2], weight = p[1], _jg_ = function(param) {
					return staying_below(width, next, rest);
				};
				return [
					1,
					[
						2,
						_en_,
						width,
						function(j) {
							function _jh_(param) {
								if (ltb([0, weight], j)) var _jj_ = [
									0,
									yes(add$0(next, j)),
									0
								], _jk_ = [
									0,
									no(add$0(row, sub(j, [0, weight]))),
									_jj_
								], _jl_ = [
									0,
									no(v),
									_jk_
								];
								else var _jm_ = [
									0,
									yes(add$0(next, j)),
									0
								], _jl_ = [
									0,
									no(v),
									_jm_
								];
								return [0, _jl_];
							}
							var _ji_ = [
								0,
								yes(add$0(next, j)),
								0
							];
							return [
								1,
								[0, [
									0,
									no(add$0(row, j)),
									_ji_
								]],
								_jh_
							];
						}
					],
					_jg_
				];
			}
			return [0, [
				0,
				no(next),
				0
			]];
		}
		function width_of(param) {
			if (0 === param[0]) return param[2];
			return add$0(param[2], _eo_);
		}
		function counters(used, param) {
			if (param) {
				var rest = param[2], t0 = param[1], _jd_ = function(param) {
					var _je_ = add$0(used, width_of(t0));
					if (0 === t0[0]) var vs = t0[1], _jf_ = mapped(function(x) {
						return [
							0,
							0,
							x
						];
					}, vs);
					else var terms = t0[1], _jf_ = terms;
					return counters(fold_left(function(row, param) {
						return add$0(row, width_of(t0));
					}, _jf_, _je_), rest);
				}, _jb_ = function(param) {
					if (0 === t0[0]) {
						var bound = t0[2], vs = t0[1];
						return ltb(0, bound) ? reaching(bound, used, vs) : 0;
					}
					var bound$0 = t0[2], terms = t0[1];
					return staying_below(add$0(bound$0, _ep_), used, terms);
				}, _jc_ = function(j) {
					return [0, [
						0,
						no(add$0(used, j)),
						0
					]];
				};
				return [
					1,
					[
						1,
						[
							2,
							_eq_,
							width_of(t0),
							_jc_
						],
						_jb_
					],
					_jd_
				];
			}
			return 0;
		}
		function alike(coefficient, sign, vs) {
			return mapped(function(v) {
				return [
					0,
					coefficient,
					caml_call1(sign, v)
				];
			}, vs);
		}
		function digits(param) {
			if (typeof param === "number") return 0;
			else switch (param[0]) {
				case 0: return [
					0,
					48,
					digits(param[1])
				];
				case 1: return [
					0,
					49,
					digits(param[1])
				];
				case 2: return [
					0,
					50,
					digits(param[1])
				];
				case 3: return [
					0,
					51,
					digits(param[1])
				];
				case 4: return [
					0,
					52,
					digits(param[1])
				];
				case 5: return [
					0,
					53,
					digits(param[1])
				];
				case 6: return [
					0,
					54,
					digits(param[1])
				];
				case 7: return [
					0,
					55,
					digits(param[1])
				];
				case 8: return [
					0,
					56,
					digits(param[1])
				];
				default: return [
					0,
					57,
					digits(param[1])
				];
			}
		}
		function numeral(n0) {
			if (n0) {
				var d$0 = to_little_uint(n0[1]), d = 0;
				for (;;) {
					if (typeof d$0 === "number") var _ja_ = d;
					else switch (d$0[0]) {
						case 0:
							var d$1 = d$0[1], d$2 = [0, d], d$0 = d$1, d = d$2;
							continue;
						case 1:
							var d$3 = d$0[1], d$4 = [1, d], d$0 = d$3, d = d$4;
							continue;
						case 2:
							var d$5 = d$0[1], d$6 = [2, d], d$0 = d$5, d = d$6;
							continue;
						case 3:
							var d$7 = d$0[1], d$8 = [3, d], d$0 = d$7, d = d$8;
							continue;
						case 4:
							var d$9 = d$0[1], d$10 = [4, d], d$0 = d$9, d = d$10;
							continue;
						case 5:
							var d$11 = d$0[1], d$12 = [5, d], d$0 = d$11, d = d$12;
							continue;
						case 6:
							var d$13 = d$0[1], d$14 = [6, d], d$0 = d$13, d = d$14;
							continue;
						case 7:
							var d$15 = d$0[1], d$16 = [7, d], d$0 = d$15, d = d$16;
							continue;
						case 8:
							var d$17 = d$0[1], d$18 = [8, d], d$0 = d$17, d = d$18;
							continue;
						default:
							var d$19 = d$0[1], d$20 = [9, d], d$0 = d$19, d = d$20;
							continue;
					}
					break;
				}
			} else var _ja_ = _du_;
			return digits(_ja_);
		}
		function clause_pieces(c) {
			function _i__(param) {
				return _eA_;
			}
			return [
				1,
				each(c, function(l) {
					if (0 === l[0]) var v = l[1], _i$_ = numeral([0, v]);
					else var v$0 = l[1], _i$_ = [
						0,
						45,
						numeral([0, v$0])
					];
					return [0, app(_i$_, _eB_)];
				}),
				_i__
			];
		}
		function name(v) {
			return [
				0,
				120,
				numeral([0, v])
			];
		}
		function integer_word(plus, z0) {
			if (typeof z0 !== "number" && 1 === z0[0]) return [
				0,
				45,
				numeral([0, z0[1]])
			];
			if (typeof z0 === "number") var _i9_ = 0;
			else if (0 === z0[0]) var p = z0[1], _i9_ = [0, p];
			else var p$0 = z0[1], _i9_ = [0, p$0];
			return app(plus, numeral(_i9_));
		}
		function line_pieces(l) {
			function _i3_(param) {
				return _eH_;
			}
			function _i4_(w) {
				return [0, app(w, _eI_)];
			}
			function _i1_(param) {
				function _i7_(param) {
					return [0, integer_word(0, l[3])];
				}
				return [
					1,
					[0, l[2] ? _eE_ : _eF_],
					_i7_
				];
			}
			function _i2_(pat) {
				var x = pat[2];
				function _i5_(param) {
					if (0 === x[0]) var v = x[1], _i6_ = name(v);
					else var v$0 = x[1], _i6_ = [
						0,
						126,
						name(v$0)
					];
					return [0, _i6_];
				}
				return [
					1,
					[0, integer_word(_eG_, pat[1])],
					_i5_
				];
			}
			return [
				1,
				bind([
					1,
					each(l[1], _i2_),
					_i1_
				], _i4_),
				_i3_
			];
		}
		function sums(n0) {
			function _iY_(a) {
				function _iZ_(b) {
					return [0, eqb$1(a, b) ? [
						0,
						a,
						[
							0,
							add$0(a, b),
							0
						]
					] : [
						0,
						a,
						[
							0,
							b,
							[
								0,
								add$0(a, b),
								0
							]
						]
					]];
				}
				return [
					2,
					a,
					sub(n0, a),
					_iZ_
				];
			}
			return [
				2,
				_eL_,
				fewest(n0, _eK_),
				_iY_
			];
		}
		function subsets_from(n0, size, missing, first, chosen) {
			if (size) {
				var smaller = size[1], _iW_ = function(v) {
					var _iX_ = add$0(v, _eP_);
					return subsets_from(n0, smaller, sub(missing, _eQ_), _iX_, [
						0,
						v,
						chosen
					]);
				};
				return [
					2,
					first,
					add$0(sub(n0, missing), _eR_),
					_iW_
				];
			}
			return [0, rev_append(chosen, 0)];
		}
		function subsets(n0, size) {
			if (leb(size, n0)) return subsets_from(n0, iter$0(size, function(x) {
				return [0, x];
			}, 0), size, _eS_, 0);
			return 0;
		}
		function edges_among(n0, vs) {
			return collect(each_pair(vs, function(u, v) {
				var _iT_ = sub(v, u);
				return [0, add$0(triangle(n0, u), _iT_)];
			}));
		}
		function longest_step(terms, n0, first) {
			var _iS_ = sub(terms, _eU_);
			return fewest(sub(n0, first), _iS_);
		}
		function progressions(terms, n0) {
			return [
				2,
				_eX_,
				n0,
				function(first) {
					function _iQ_(step) {
						function _iR_(i) {
							return add$0(first, mul$0(i, step));
						}
						return [0, tabulate(0, sub(terms, _eV_), _iR_)];
					}
					return [
						2,
						_eW_,
						longest_step(terms, n0, first),
						_iQ_
					];
				}
			];
		}
		function starts(n0, k) {
			return sub(sub(mul$0(_e4_, n0), k), _e3_);
		}
		function starts_at(n0, k, place) {
			return add$0(triangle(sub(mul$0(_e6_, n0), _e5_), k), place);
		}
		function if_start(n0, k, place) {
			if (leb(_e7_, place) && leb(place, starts(n0, k))) return [0, starts_at(n0, k, place)];
			return 0;
		}
		function class_sizes(n0, colors) {
			return [
				2,
				_fn_,
				colors,
				function(color) {
					var class0 = column_cells(n0, colors, color);
					function _iO_(param) {
						var _iP_ = fewest(sub(add$0(n0, colors), _fm_), colors);
						return [0, [
							1,
							mapped(function(x) {
								return [
									0,
									0,
									x
								];
							}, class0),
							_iP_
						]];
					}
					return [
						1,
						[0, [
							0,
							class0,
							fewest(n0, colors)
						]],
						_iO_
					];
				}
			];
		}
		function encode_with(g, colors, tallies0) {
			var n0 = vertex_count(g);
			function _iK_(param) {
				function _iM_(pat) {
					var v = pat[2], u = pat[1];
					return [
						2,
						_fo_,
						colors,
						function(color) {
							var _iN_ = [
								0,
								cell(colors, v, color),
								0
							];
							return [0, [1, [
								0,
								cell(colors, u, color),
								_iN_
							]]];
						}
					];
				}
				return bind(edges(g), _iM_);
			}
			var _iL_ = [
				1,
				each_row(n0, colors, function(x) {
					return [3, x];
				}),
				_iK_
			];
			return [
				0,
				mul$0(n0, colors),
				_iL_,
				tallies0
			];
		}
		function numbered(first, param) {
			if (param) {
				var rest = param[2];
				return [
					1,
					[0, [
						0,
						first,
						param[1]
					]],
					function(param) {
						return numbered(add$0(first, _fq_), rest);
					}
				];
			}
			return 0;
		}
		function item_count(sizes) {
			return total(each(sizes, function(param) {
				return _fr_;
			}));
		}
		function bin_load(sizes, capacity, bins, bin) {
			function _iJ_(pat) {
				return [0, [
					0,
					pat[2],
					cell(bins, pat[1], bin)
				]];
			}
			return [
				1,
				collect(bind(numbered(_fs_, sizes), _iJ_)),
				capacity
			];
		}
		function encode_with0(sizes, bins, tallies0) {
			function _iH_(x) {
				return [0, x];
			}
			var _iI_ = each_row(item_count(sizes), bins, _iH_);
			return [
				0,
				mul$0(item_count(sizes), bins),
				_iI_,
				tallies0
			];
		}
		function repeat_slowly(times, step, state) {
			function twice(half, state0) {
				function _iG_(state1) {
					return repeat_slowly(half, step, state1);
				}
				return bind0(repeat_slowly(half, step, state0), _iG_);
			}
			if (typeof times === "number") return [
				1,
				0,
				function(param) {
					return caml_call1(step, state);
				}
			];
			else {
				if (0 === times[0]) {
					var half = times[1], _iF_ = function(state0) {
						return [
							1,
							0,
							function(param) {
								return caml_call1(step, state0);
							}
						];
					};
					return bind0(twice(half, state), _iF_);
				}
				return twice(times[1], state);
			}
		}
		function run_slowly(f, l, state) {
			if (typeof l === "number") return [0, state];
			else switch (l[0]) {
				case 0: return [0, caml_call2(f, state, metered(l[1]))];
				case 1:
					var next = l[2], now = l[1], _iC_ = function(state0) {
						return [
							1,
							0,
							function(param) {
								return run_slowly(f, caml_call1(next, 0), state0);
							}
						];
					};
					return bind0(run_slowly(f, now, state), _iC_);
				default:
					var body = l[3], last = l[2], first = l[1], match = add$0(sub(last, first), _fv_);
					if (typeof match !== "number" && 0 === match[0]) {
						var times = match[1], turn = function(pat) {
							var state0 = pat[2], i = pat[1];
							function _iE_(state1) {
								return [0, [
									0,
									add$0(i, _fw_),
									state1
								]];
							}
							return bind0(run_slowly(f, caml_call1(body, metered(i)), state0), _iE_);
						}, _iD_ = function(ended) {
							return [0, ended[2]];
						};
						return bind0(repeat_slowly(times, turn, [
							0,
							first,
							state
						]), _iD_);
					}
					return [0, state];
			}
		}
		function collect_slowly(l) {
			function _iA_(seen) {
				return [0, rev_append(seen, 0)];
			}
			return bind0(run_slowly(function(seen, item) {
				return [
					0,
					item,
					seen
				];
			}, l, 0), _iA_);
		}
		function all_slowly(l, test) {
			return run_slowly(function(so_far, x) {
				return so_far ? caml_call1(test, x) : 0;
			}, l, 1);
		}
		function all_in_slowly(first, last) {
			var _ix_ = [
				2,
				first,
				last,
				function(x) {
					return [0, x];
				}
			];
			return function(_iy_) {
				return all_slowly(_ix_, _iy_);
			};
		}
		function both(first, second) {
			return bind0(first, function(a) {
				return bind0(second, function(b) {
					return [0, a ? b : a];
				});
			});
		}
		function occurrences_slowly(ts) {
			function _is_(counts) {
				var _iv_ = 0;
				return [0, function(_iw_) {
					return get(_iv_, counts, _iw_);
				}];
			}
			return bind0(run_slowly(function(t0, x) {
				return put(x, add$0(get(0, t0, x), _fy_), t0);
			}, each(ts, function(t0) {
				function _iu_(x) {
					return [0, x];
				}
				return each(numbers(t0), _iu_);
			}), blank), _is_);
		}
		function drop_loners_slowly(rounds, ts) {
			if (rounds) {
				var rounds0 = rounds[2], _io_ = function(occurring) {
					function shared(_ir_) {
						return is_shared(occurring, _ir_);
					}
					function _ip_(settled) {
						if (settled) return [0, ts];
						function _iq_(kept) {
							return drop_loners_slowly(rounds0, kept);
						}
						return bind0(collect_slowly(each(ts, function(t0) {
							return shared(t0) ? [0, t0] : 0;
						})), _iq_);
					}
					return bind0(all_slowly(each(ts, function(x) {
						return [0, x];
					}), shared), _ip_);
				};
				return bind0(occurrences_slowly(ts), _io_);
			}
			return [0, ts];
		}
		function encoding_slowly(in_cnf, p) {
			switch (p[0]) {
				case 5:
					var simplify$0 = p[2], n0$10 = [0, p[1]], _hU_ = function(all_triples) {
						function _h1_(ts) {
							function _h4_(fixing) {
								function _h__(param) {
									return each(ts, function(t0) {
										function _h$_(param) {
											return [0, [1, numbers(t0)]];
										}
										return [
											1,
											[0, [0, numbers(t0)]],
											_h$_
										];
									});
								}
								return [0, [
									0,
									n0$10,
									[
										1,
										ts ? fixing : 0,
										_h__
									],
									0
								]];
							}
							if (simplify$0) var _h5_ = function(x) {
								return [0, [0, [0, [
									0,
									x,
									0
								]]]];
							}, _h3_ = function(occurring) {
								return run_slowly(function(best, x) {
									var _h8_ = caml_call1(occurring, x);
									return ltb(caml_call1(occurring, best), _h8_) ? x : best;
								}, [
									2,
									_fA_,
									n0$10,
									function(x) {
										return [0, x];
									}
								], _fz_);
							}, _h6_ = bind0(bind0(occurrences_slowly(ts), _h3_), _h5_);
							else var _h6_ = _fB_;
							return bind0(_h6_, _h4_);
						}
						return bind0(simplify$0 ? drop_loners_slowly(all_triples, all_triples) : [0, all_triples], _h1_);
					}, _hS_ = function(sorted) {
						return collect_slowly([
							2,
							_fx_,
							n0$10,
							function(a) {
								function _h0_(pat) {
									var c = pat[2];
									return [0, [
										0,
										[
											0,
											a,
											pat[1]
										],
										c
									]];
								}
								return each(get(0, sorted, a), _h0_);
							}
						]);
					};
					return bind0(bind0(run_slowly(function(t0, pat) {
						var c = pat[2], y = pat[1], b = y[2], a = y[1];
						return put(a, insert(b, c, get(0, t0, a)), t0);
					}, by_euclid(n0$10), blank), _hS_), _hU_);
				case 7:
					var colors$5 = p[2], g$1 = p[1], _hW_ = function(tallies0) {
						return [0, encode_with(g$1, [0, colors$5], tallies0)];
					};
					return bind0(collect_slowly(class_sizes(vertex_count(g$1), [0, colors$5])), _hW_);
				case 8:
					var capacity$1 = p[3], bins$1 = p[2], sizes$0 = p[1], _hX_ = [0, bins$1], _hY_ = [0, capacity$1], _hZ_ = function(tallies0) {
						return [0, encode_with0(sizes$0, [0, bins$1], tallies0)];
					};
					return bind0(collect_slowly([
						2,
						_fC_,
						[0, bins$1],
						function(bin) {
							return [0, bin_load(sizes$0, _hY_, _hX_, bin)];
						}
					]), _hZ_);
				default:
					switch (p[0]) {
						case 0:
							var n0 = p[2], colors = p[1], n0$0 = [0, n0], colors$0 = [0, colors], not_all_in = function(color, numbers0) {
								return [0, [1, mapped(function(number) {
									return cell(colors$0, number, color);
								}, numbers0)]];
							}, _hq_ = 0, _hr_ = function(param) {
								if (in_cnf) return [
									2,
									_eM_,
									colors$0,
									function(color) {
										function _il_(_im_) {
											return not_all_in(color, _im_);
										}
										return bind(sums(n0$0), _il_);
									}
								];
								function _ik_(numbers0) {
									return [
										2,
										_eN_,
										colors$0,
										function(color) {
											return not_all_in(color, rev0(numbers0));
										}
									];
								}
								return bind(sums(n0$0), _ik_);
							}, _hs_ = [
								1,
								each_row(n0$0, colors$0, function(x) {
									return [0, x];
								}),
								_hr_
							], _hV_ = [
								0,
								mul$0(n0$0, colors$0),
								_hs_,
								_hq_
							];
							break;
						case 1:
							var n0$1 = p[3], t0 = p[2], s = p[1], n0$2 = [0, n0$1], t0$0 = [0, t0], s$0 = [0, s], _ht_ = 0, _hu_ = function(param) {
								function _ij_(vs) {
									return [0, [0, edges_among(n0$2, vs)]];
								}
								return bind(subsets(n0$2, t0$0), _ij_);
							}, _hv_ = function(vs) {
								return [0, [1, edges_among(n0$2, vs)]];
							}, _hw_ = [
								1,
								bind(subsets(n0$2, s$0), _hv_),
								_hu_
							], _hV_ = [
								0,
								triangle(n0$2, add$0(n0$2, _eT_)),
								_hw_,
								_ht_
							];
							break;
						case 2:
							var n0$3 = p[3], terms = p[2], colors$1 = p[1], n0$4 = [0, n0$3], terms$0 = [0, terms], colors$2 = [0, colors$1];
							if (eqb$1(colors$2, _eY_)) var _hx_ = 0, _hy_ = function(numbers0) {
								return [
									1,
									[0, [0, numbers0]],
									function(param) {
										return [0, [1, numbers0]];
									}
								];
							}, _hV_ = [
								0,
								n0$4,
								bind(progressions(terms$0, n0$4), _hy_),
								_hx_
							];
							else var _hz_ = 0, _hA_ = function(param) {
								function _ii_(numbers0) {
									return [
										2,
										_eZ_,
										colors$2,
										function(color) {
											return [0, [1, mapped(function(number) {
												return cell(colors$2, number, color);
											}, numbers0)]];
										}
									];
								}
								return bind(progressions(terms$0, n0$4), _ii_);
							}, _hB_ = [
								1,
								each_row(n0$4, colors$2, function(x) {
									return [0, x];
								}),
								_hA_
							], _hV_ = [
								0,
								mul$0(n0$4, colors$2),
								_hB_,
								_hz_
							];
							break;
						case 3:
							var n0$6 = [0, p[1]], _hC_ = 0, _hD_ = function(param) {
								function _ig_(place) {
									return [0, [3, collect([
										2,
										_e9_,
										n0$6,
										function(k) {
											function _ih_(param) {
												return if_start(n0$6, k, place);
											}
											return [
												1,
												if_start(n0$6, k, sub(sub(place, k), _e8_)),
												_ih_
											];
										}
									])]];
								}
								return [
									2,
									_e$_,
									mul$0(_e__, n0$6),
									_ig_
								];
							}, _hE_ = [
								1,
								[
									2,
									_fb_,
									n0$6,
									function(k) {
										function _ie_(_if_) {
											return starts_at(n0$6, k, _if_);
										}
										return [0, [3, tabulate(_fa_, starts(n0$6, k), _ie_)]];
									}
								],
								_hD_
							], _hF_ = add$0(n0$6, _fc_), _hV_ = [
								0,
								triangle(sub(mul$0(_fe_, n0$6), _fd_), _hF_),
								_hE_,
								_hC_
							];
							break;
						case 4:
							var holes = p[2], pigeons = p[1], holes$0 = [0, holes], pigeons$0 = [0, pigeons], _hG_ = 0, _hH_ = function(param) {
								return [
									2,
									_fj_,
									holes$0,
									function(hole) {
										return [0, [2, column_cells(pigeons$0, holes$0, hole)]];
									}
								];
							}, _hI_ = [
								1,
								each_row(pigeons$0, holes$0, function(x) {
									return [0, x];
								}),
								_hH_
							], _hV_ = [
								0,
								mul$0(pigeons$0, holes$0),
								_hI_,
								_hG_
							];
							break;
						case 5:
							var simplify = p[2], n0$8 = [0, p[1]];
							if (simplify) {
								var ts$1 = triples(n0$8), rounds = ts$1, ts = ts$1;
								for (;;) {
									if (rounds) {
										var rounds0 = rounds[2], _hp_ = occurrences(ts), shared$0 = function(_ic_) {
											function shared(_id_) {
												return is_shared(_ic_, _id_);
											}
											return shared;
										}, shared = shared$0(_hp_);
										if (!all(each(ts, function(x) {
											return [0, x];
										}), shared)) {
											var ts$0 = collect(each(ts, function(shared) {
												return function(t0) {
													return shared(t0) ? [0, t0] : 0;
												};
											}(shared))), rounds = rounds0, ts = ts$0;
											continue;
										}
									}
									var ts$2 = ts;
									break;
								}
							} else var ts$2 = triples(n0$8);
							var _hJ_ = 0, _hK_ = function(param) {
								return each(ts$2, function(t0) {
									function _ib_(param) {
										return [0, [1, numbers(t0)]];
									}
									return [
										1,
										[0, [0, numbers(t0)]],
										_ib_
									];
								});
							};
							if (ts$2 && simplify) var occurring = occurrences(ts$2), _hL_ = 0, _hM_ = [0, [0, [
								0,
								fold_range(_ej_, n0$8, function(best, x) {
									var _ia_ = caml_call1(occurring, x);
									return ltb(caml_call1(occurring, best), _ia_) ? x : best;
								}, _ei_),
								_hL_
							]]];
							else var _hM_ = 0;
							var _hV_ = [
								0,
								n0$8,
								[
									1,
									_hM_,
									_hK_
								],
								_hJ_
							];
							break;
						case 6:
							var size = p[2], g = p[1], size$0 = [0, size], _hN_ = 0, _hO_ = function(v) {
								return v;
							}, _hP_ = [
								0,
								[
									0,
									tabulate(_fl_, vertex_count(g), _hO_),
									size$0
								],
								_hN_
							], _hQ_ = function(pat) {
								var v = pat[2];
								return [0, [1, [
									0,
									pat[1],
									[
										0,
										v,
										0
									]
								]]];
							}, _hR_ = bind(edges(g), _hQ_), _hV_ = [
								0,
								vertex_count(g),
								_hR_,
								_hP_
							];
							break;
						case 7:
							var colors$3 = p[2], g$0 = p[1], colors$4 = [0, colors$3], _hV_ = encode_with(g$0, colors$4, collect(class_sizes(vertex_count(g$0), colors$4)));
							break;
						default: var capacity = p[3], bins = p[2], sizes = p[1], bins$0 = [0, bins], capacity$0 = [0, capacity], _hV_ = encode_with0(sizes, bins$0, tabulate(_ft_, bins$0, function(_in_) {
							return bin_load(sizes, capacity$0, bins$0, _in_);
						}));
					}
					return [0, _hV_];
			}
		}
		function cnf_writer_slowly(variables0, count, p) {
			function _hl_(e) {
				function _hm_(param) {
					return counters(e[1], e[3]);
				}
				var f = [
					1,
					bind(e[2], rule_clauses),
					_hm_
				];
				function _hn_(param) {
					return bind(f, clause_pieces);
				}
				var _ho_ = [
					0,
					32,
					app(numeral(count), _eC_)
				];
				return [0, [
					1,
					[0, app(_eD_, app(numeral(variables0), _ho_))],
					_hn_
				]];
			}
			return bind0(encoding_slowly(1, p), _hl_);
		}
		function opb_writer_slowly(comment, p) {
			function _g6_(e) {
				function _g7_(param) {
					function _hh_(t0) {
						if (0 === t0[0]) var bound = t0[2], vs = t0[1], _hk_ = [
							0,
							alike(_ez_, yes, vs),
							0,
							bound
						];
						else var bound$0 = t0[2], terms = t0[1], _hi_ = opp(bound$0), _hj_ = 0, _hk_ = [
							0,
							mapped(function(pat) {
								var v = pat[2];
								return [
									0,
									[1, pat[1]],
									yes(v)
								];
							}, terms),
							_hj_,
							_hi_
						];
						return [0, _hk_];
					}
					return each(e[3], _hh_);
				}
				function _g8_(r) {
					switch (r[0]) {
						case 0:
							var _hg_ = [
								0,
								alike(_es_, yes, r[1]),
								0,
								_er_
							];
							break;
						case 1:
							var _hg_ = [
								0,
								alike(_eu_, no, r[1]),
								0,
								_et_
							];
							break;
						case 2:
							var _hg_ = [
								0,
								alike(_ew_, yes, r[1]),
								0,
								_ev_
							];
							break;
						default: var _hg_ = [
							0,
							alike(_ey_, yes, r[1]),
							1,
							_ex_
						];
					}
					return [0, _hg_];
				}
				var f = [
					1,
					bind(e[2], _g8_),
					_g7_
				];
				function _g9_(param) {
					return bind(f, line_pieces);
				}
				return [0, [
					1,
					[0, [
						0,
						42,
						app(filter(function(b) {
							var match = to_bits(b), p = match[2], a0 = match[1], p0 = p[2], a1 = p[1], p1 = p0[2], a2 = p0[1], p2 = p1[2], a3 = p1[1], p3 = p2[2], a4 = p2[1], p4 = p3[2], a5 = p3[1], a7 = p4[2], a6 = p4[1], match$0 = to_bits(10), p5 = match$0[2], b0 = match$0[1], p6 = p5[2], b1 = p5[1], p7 = p6[2], b2 = p6[1], p8 = p7[2], b3 = p7[1], p9 = p8[2], b4 = p8[1], p10 = p9[2], b5 = p9[1], b7 = p10[2], b6 = p10[1], _g__ = eqb(a0, b0), _g$_ = _g__ ? eqb(a1, b1) : _g__, _ha_ = _g$_ ? eqb(a2, b2) : _g$_, _hb_ = _ha_ ? eqb(a3, b3) : _ha_, _hc_ = _hb_ ? eqb(a4, b4) : _hb_, _hd_ = _hc_ ? eqb(a5, b5) : _hc_, _he_ = _hd_ ? eqb(a6, b6) : _hd_;
							return negb(_he_ ? eqb(a7, b7) : _he_);
						}, comment), _eJ_)
					]],
					_g9_
				]];
			}
			return bind0(encoding_slowly(0, p), _g6_);
		}
		function solves_slowly(p, witness) {
			var _gj_ = fold_left(function(pat, x) {
				var t0 = pat[2], i = pat[1], _g5_ = put(i, x, t0);
				return [
					0,
					add$0(i, _d0_),
					_g5_
				];
			}, witness, [
				0,
				_dZ_,
				blank
			])[2], _gk_ = 0;
			function entry(_g4_) {
				return get(_gk_, _gj_, _g4_);
			}
			function color(i) {
				return eqb$1(entry(i), _fD_);
			}
			function maps(n0, k) {
				return [0, all_in(_dY_, n0, function(i) {
					var _g3_ = leb(_dX_, entry(i));
					return _g3_ ? leb(entry(i), k) : _g3_;
				})];
			}
			function all_edges(g, test) {
				function _g2_(pat) {
					var v = pat[2];
					return caml_call2(test, pat[1], v);
				}
				return all_slowly(edges(g), _g2_);
			}
			switch (p[0]) {
				case 0:
					var n0 = p[2], colors = p[1], n0$0 = [0, n0], _gl_ = function(a) {
						function _gV_(b) {
							var _gW_ = entry(b), _gX_ = eqb$1(entry(a), _gW_);
							if (_gX_) var _gY_ = entry(add$0(a, b)), _gZ_ = eqb$1(entry(b), _gY_);
							else var _gZ_ = _gX_;
							return negb(_gZ_);
						}
						return all_in(_eO_, sub(n0$0, a), _gV_);
					}, _gm_ = caml_call1(all_in_slowly(_fE_, [0, n0]), _gl_);
					return both(maps([0, n0], [0, colors]), _gm_);
				case 1:
					var n0$1 = p[3], t0 = p[2], s = p[1], no_clique = function(size, is_so) {
						var n0 = [0, n0$1];
						function _gT_(vs) {
							var param = edges_among(n0, vs);
							for (;;) {
								if (param) {
									var l0 = param[2], _gU_ = negb(caml_call1(is_so, param[1]));
									if (_gU_) return _gU_;
									var param = l0;
									continue;
								}
								return 0;
							}
						}
						return all_slowly(subsets([0, n0$1], [0, size]), _gT_);
					}, _gn_ = no_clique(t0, function(e) {
						return negb(color(e));
					});
					return both(no_clique(s, color), _gn_);
				case 2:
					var n0$2 = p[3], terms = p[2], colors$0 = p[1], n0$3 = [0, n0$2], terms$0 = [0, terms], _go_ = function(first) {
						function _gQ_(step) {
							function _gR_(i) {
								var _gS_ = entry(first);
								return negb(eqb$1(entry(add$0(first, mul$0(i, step))), _gS_));
							}
							return any_in(_e1_, sub(terms$0, _e0_), _gR_);
						}
						return all_in(_e2_, longest_step(terms$0, n0$3, first), _gQ_);
					}, _gp_ = caml_call1(all_in_slowly(_fF_, [0, n0$2]), _go_), _gq_ = maps([0, n0$2], [0, colors$0]);
					return both(both([0, ltb(_fG_, [0, terms])], _gq_), _gp_);
				case 3:
					var n0$4 = p[1], n0$5 = [0, n0$4], _gr_ = function(k) {
						function _gM_(p) {
							if (eqb$1(entry(p), k)) {
								var _gN_ = function(q) {
									var _gP_ = eqb$1(q, p) || eqb$1(q, add$0(add$0(p, k), _ff_));
									return eqb(eqb$1(entry(q), k), _gP_);
								};
								return all_in(_fh_, mul$0(_fg_, n0$5), _gN_);
							}
							return 0;
						}
						return any_in(_fi_, starts(n0$5, k), _gM_);
					}, _gs_ = caml_call1(all_in_slowly(_fH_, [0, n0$4]), _gr_);
					return both(maps(mul$0(_fI_, [0, n0$4]), [0, n0$4]), _gs_);
				case 4:
					var holes = p[2], pigeons = p[1], pigeons$0 = [0, pigeons], _gt_ = function(p) {
						function _gK_(q) {
							var _gL_ = entry(q);
							return negb(eqb$1(entry(p), _gL_));
						}
						return all_in(add$0(p, _fk_), pigeons$0, _gK_);
					}, _gu_ = caml_call1(all_in_slowly(_fJ_, [0, pigeons]), _gt_);
					return both(maps([0, pigeons], [0, holes]), _gu_);
				case 5:
					var n0$6 = p[1], _gv_ = function(param) {
						var c = param[2], p = param[1], b = p[2], a = p[1], _gH_ = color(c), _gI_ = xorb(color(a), _gH_);
						if (_gI_) return _gI_;
						var _gJ_ = color(c);
						return xorb(color(b), _gJ_);
					};
					return all_slowly(by_euclid([0, n0$6]), _gv_);
				case 6:
					var size = p[2], g = p[1], _gw_ = all_edges(g, function(u, v) {
						var _gF_ = color(u);
						return negb(_gF_ ? color(v) : _gF_);
					});
					return both([0, leb([0, size], size_of(vertex_count(g), color))], _gw_);
				case 7:
					var colors$1 = p[2], g$0 = p[1], n0$7 = vertex_count(g$0), colors$2 = [0, colors$1], _gx_ = function(c) {
						var _gD_ = fewest(n0$7, colors$2), excess = sub(size_of(n0$7, function(v) {
							return eqb$1(entry(v), c);
						}), _gD_), _gE_ = leb(0, excess);
						return _gE_ ? leb(excess, _fp_) : _gE_;
					}, _gy_ = caml_call1(all_in_slowly(_fK_, [0, colors$1]), _gx_), _gz_ = all_edges(g$0, function(u, v) {
						var _gC_ = entry(v);
						return negb(eqb$1(entry(u), _gC_));
					});
					return both(both(maps(n0$7, [0, colors$1]), _gz_), _gy_);
				default:
					var capacity = p[3], bins = p[2], sizes = p[1], capacity$0 = [0, capacity], _gA_ = function(b) {
						function _g0_(pat) {
							var size = pat[2];
							return [0, eqb$1(entry(pat[1]), b) ? [0, size] : 0];
						}
						return leb(total(bind(numbered(_fu_, sizes), _g0_)), capacity$0);
					}, _gB_ = caml_call1(all_in_slowly(_fL_, [0, bins]), _gA_);
					return both(maps(item_count(sizes), [0, bins]), _gB_);
			}
		}
		export$0(_fM_, 0);
		export$0(_fN_, function(p) {
			return [1, p];
		});
		export$0(_fO_, function(p) {
			return [0, p];
		});
		export$0(_fP_, 0);
		export$0(_fQ_, function(p) {
			return [0, p];
		});
		export$0(_fR_, 0);
		export$0(_fS_, function(p) {
			return [0, p];
		});
		export$0(_fT_, function(n) {
			return n & 255;
		});
		export$0(_fU_, function(n) {
			return 0 < n ? 1 : 0;
		});
		export$0(_fV_, 0);
		export$0(_fW_, function(first, rest) {
			return [
				0,
				first,
				rest
			];
		});
		export$0(_fX_, function(a, b) {
			return [
				0,
				a,
				b
			];
		});
		export$0(_fY_, function(order) {
			return [0, order];
		});
		export$0(_fZ_, function(parts) {
			return [1, parts];
		});
		export$0(_f0_, function(n, edges) {
			return [
				2,
				n,
				edges
			];
		});
		export$0(_f1_, function(colors, n) {
			return [
				0,
				colors,
				n
			];
		});
		export$0(_f2_, function(s, t, n) {
			return [
				1,
				s,
				t,
				n
			];
		});
		export$0(_f3_, function(colors, terms, n) {
			return [
				2,
				colors,
				terms,
				n
			];
		});
		export$0(_f4_, function(n) {
			return [3, n];
		});
		export$0(_f5_, function(pigeons, holes) {
			return [
				4,
				pigeons,
				holes
			];
		});
		export$0(_f6_, function(n, simplify) {
			return [
				5,
				n,
				simplify
			];
		});
		export$0(_f7_, function(g, size) {
			return [
				6,
				g,
				size
			];
		});
		export$0(_f8_, function(g, colors) {
			return [
				7,
				g,
				colors
			];
		});
		export$0(_f9_, function(sizes, bins, capacity) {
			return [
				8,
				sizes,
				bins,
				capacity
			];
		});
		function write(put, pending, steps) {
			var pending$0 = pending, steps$0 = steps;
			a: for (;;) {
				if (0 === steps$0) return [0, pending$0];
				if (pending$0) {
					var rest = pending$0[2], l = pending$0[1];
					if (typeof l === "number") var _gf_ = [0, [
						0,
						0,
						rest
					]];
					else switch (l[0]) {
						case 0:
							var _gf_ = [0, [
								0,
								[0, l[1]],
								rest
							]];
							break;
						case 1:
							var later = l[2], _gf_ = [0, [
								0,
								0,
								[
									0,
									l[1],
									[
										0,
										caml_call1(later, 0),
										rest
									]
								]
							]];
							break;
						default:
							var body = l[3], last = l[2], first = l[1];
							if (leb(first, last)) var _gd_ = [
								0,
								[
									2,
									add$0(first, _dQ_),
									last,
									body
								],
								rest
							], _ge_ = [
								0,
								caml_call1(body, first),
								_gd_
							];
							else var _ge_ = rest;
							var _gf_ = [0, [
								0,
								0,
								_ge_
							]];
					}
				} else var _gf_ = 0;
				if (_gf_) {
					var _gg_ = _gf_[1], _gh_ = _gg_[1];
					if (_gh_) {
						var pending$1 = _gg_[2], param = _gh_[1];
						for (;;) {
							if (param) {
								var param$0 = param[2];
								caml_call1(put, param[1]);
								var param = param$0;
								continue;
							}
							var steps$1 = steps$0 - 1 | 0, pending$0 = pending$1, steps$0 = steps$1;
							continue a;
						}
					}
					var pending$2 = _gg_[2], steps$2 = steps$0 - 1 | 0, pending$0 = pending$2, steps$0 = steps$2;
					continue;
				}
				return 0;
			}
		}
		export$0(_f__, cnf_writer_slowly);
		export$0(_f$_, opb_writer_slowly);
		export$0(_ga_, function(pieces) {
			return [
				0,
				pieces,
				0
			];
		});
		export$0(_gb_, write);
		export$0(_gc_, solves_slowly);
		return jsoo_exports;
	}
	link(globalThis);
	return exported;
}
// src/trusted/proved/encoders-bindings.ts
const unit = instantiate();
function list(items, convert) {
	return items.reduceRight((rest, item) => unit.cons(convert(item), rest), unit.nil);
}
var Values = class {
	#known = new Map([[1, unit.one]]);
	positive(number) {
		let value = this.#known.get(number);
		if (value === void 0) {
			if (!Number.isSafeInteger(number) || number < 1) throw new Error(`${number} is not a positive integer`);
			value = (number % 2 === 0 ? unit.twice : unit.twicePlusOne)(this.positive(Math.floor(number / 2)));
			this.#known.set(number, value);
		}
		return value;
	}
	natural(number) {
		return number === 0 ? unit.zeroN : unit.positiveN(this.positive(number));
	}
	integer(number) {
		return number === 0 ? unit.zeroZ : unit.positiveZ(this.positive(number));
	}
	positives(numbers) {
		return list(numbers, (number) => this.positive(number));
	}
	boolean(value) {
		return unit.boolean(Number(value));
	}
	edges(edges) {
		return list([...edges], ([u, v]) => unit.pair(this.integer(u), this.integer(v)));
	}
	apply(name, ...parameters) {
		return unit[name](...parameters);
	}
};
// src/trusted/proved/resumable-text.ts
var ResumableText = class {
	#length = 0;
	#digest = portableSha256();
	add(chunk) {
		this.#length += chunk.length;
		this.#digest.update(chunk);
	}
	async *restOf(whole, budget) {
		const start = portableSha256();
		let left = this.#length;
		let isSame = left === 0;
		for await (const chunk of whole) {
			const skipped = Math.min(left, chunk.length);
			left -= skipped;
			if (skipped > 0) start.update(chunk.subarray(0, skipped));
			if (skipped > 0 && left === 0) isSame = start.hex() === this.#digest.hex();
			if (left === 0 && !isSame) break;
			if (skipped < chunk.length) yield chunk.subarray(skipped);
			else await budget.yieldIfDue();
		}
		if (!isSame) throw undecided("engines-disagree", "the engines encode the problem differently; please report this");
	}
};
// src/trusted/proved/encoders.ts
var encoders_exports = __exportAll({ ProvedProblem: () => ProvedProblem });
const CHUNK_LENGTH = 65536;
const STEPS_AT_A_TIME = 1e3;
const WORK_PER_STEP = 200;
const WORK_PER_TURN = 3e3;
const CELL_BYTES = 72;
const CELLS_AROUND_A_NUMBER = 6;
const CELLS_PER_EDGE = 6;
var ByteList = class {
	length = 0;
	#bytes = new Uint8Array(2 * CHUNK_LENGTH);
	put = (byte) => {
		if (this.length === this.#bytes.length) {
			const longer = new Uint8Array(2 * this.length);
			longer.set(this.#bytes);
			this.#bytes = longer;
		}
		this.#bytes[this.length++] = byte;
	};
	take() {
		const taken = this.#bytes.slice(0, this.length);
		this.length = 0;
		return taken;
	}
};
var ProvedProblem = class extends Problem {
	encode(format, budget) {
		const size = this.size(format, budget);
		recorderOf(budget)?.encoding?.(this, format, size);
		return this.#attemptToWrite(format, size, budget);
	}
	*witness(model, budget) {
		const witness = yield* super.witness(model, budget);
		const numbers = numbersOf(witness);
		const attempt = new ProvedAttempt(budget);
		try {
			attempt.reserve(this.#bytesFor(numbers.length));
			const values = new Values();
			const object = list(numbers, (number) => values.integer(number));
			if (!(yield* resultOf(attempt, () => unit.solves(problemTerm(this, values), object)))) throw enginesDisagree("the witness");
		} catch (error) {
			attempt.absorb(error);
		} finally {
			attempt.close();
		}
		recorderOf(budget)?.witness?.(this, numbers);
		return witness;
	}
	async *#attemptToWrite(format, size, budget) {
		const attempt = new ProvedAttempt(budget);
		const written = new ResumableText();
		try {
			for await (const chunk of this.#write(format, size, attempt)) {
				if (attempt.isDispensable || attempt.isGivenUp) written.add(chunk);
				yield chunk;
			}
			return;
		} catch (error) {
			attempt.absorb(error);
		} finally {
			attempt.close();
		}
		yield* written.restOf(super.encode(format, budget), budget);
	}
	async *#write(format, size, attempt) {
		const triples = this.spec.definition.name === "pythagorean" ? size.literals / 3 : 0;
		attempt.reserve(this.#bytesFor(this.variables + 2 * size.longest + triples));
		const pieces = resultOf(attempt, () => this.#pieces(format, size));
		let writer = unit.begin(await runWithPauses(attempt, pieces));
		const chunk = new ByteList();
		while (writer) {
			while (writer && chunk.length < CHUNK_LENGTH) {
				if (attempt.isPauseDue) await attempt.yieldIfDue();
				const pending = writer;
				attempt.spend(STEPS_AT_A_TIME * WORK_PER_STEP);
				const rest = metered(attempt, () => unit.write(chunk.put, pending, STEPS_AT_A_TIME));
				writer = rest ? rest[1] : void 0;
			}
			if (chunk.length > 0) yield chunk.take();
		}
	}
	#pieces(format, size) {
		const values = new Values();
		const problem = problemTerm(this, values);
		if (format === "cnf") return unit.cnfWriter(values.natural(size.variables), values.natural(size.constraints), problem);
		const comment = list([...opbComment(size)], (character) => unit.byte(character.charCodeAt(0)));
		return unit.opbWriter(comment, problem);
	}
	#bytesFor(numbers) {
		const cellsPerNumber = Math.ceil(Math.log2(this.variables + 1)) + CELLS_AROUND_A_NUMBER;
		return CELL_BYTES * Math.ceil(numbers * cellsPerNumber + (this.graph?.edgeCount ?? 0) * CELLS_PER_EDGE);
	}
};
function* resultOf(budget, makeTask) {
	const stepper = new Stepper(budget, void 0, () => 0);
	metered(budget, () => stepper.start(makeTask()));
	for (const rest = stepper.finish(); !metered(budget, () => rest.next()).done;) yield PAUSE;
	return stepper.value;
}
function metered(budget, run) {
	unit.meter = () => budget.spend(WORK_PER_TURN);
	try {
		return run();
	} catch (error) {
		if (error instanceof RangeError) throw outsideProvedPart("a problem that nests so deep");
		throw error;
	} finally {
		unit.meter = void 0;
	}
}
function numbersOf(witness) {
	switch (witness.kind) {
		case "number-coloring":
		case "vertex-coloring": return witness.coloring;
		case "sequence": return witness.sequence;
		case "vertex-set": return marks(witness.vertices, [witness.members]);
		case "packing": return marks(witness.sizes.length, witness.bins);
		case "edge-coloring": {
			const { vertices: n, red } = witness;
			return marks(n * (n - 1) / 2, [red.map(([u, v]) => edgeNumber(n, u, v))]);
		}
	}
}
function marks(count, groups) {
	const marked = tabulate(count, () => 0);
	for (const [index, group] of groups.entries()) for (const member of group) marked[member - 1] = index + 1;
	return marked;
}
export { adviser_exports as a, follower_exports as c, export_exports as i, proved_clausal_exports as n, pseudo_boolean_checker_exports as o, clausal_formula_exports as r, attempt_exports as s, encoders_exports as t };
