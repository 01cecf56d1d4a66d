import { n as host } from "./action-host.mjs";
import { n as Interruption, o as undecided, r as UsageError } from "./action-failure.mjs";
import { i as formatSize, l as quote, n as formatCount } from "./action-text.mjs";
// src/core/input/source.ts
const LARGEST_PIECE = 1 << 20;
function readerOf(data) {
	if (typeof data === "string") return readerOf(new TextEncoder().encode(data));
	if (data instanceof Uint8Array) return readerOf([data]);
	if ("getReader" in data) return data.getReader();
	if ("stream" in data) return readerOf(data.stream());
	const iterator = Symbol.asyncIterator in data ? data[Symbol.asyncIterator]() : data[Symbol.iterator]();
	return {
		read: async () => iterator.next(),
		cancel: async () => iterator.return?.()
	};
}
function isByteSource(value) {
	if (typeof value !== "object" || value === null) return typeof value === "string";
	return [
		"getReader",
		"stream",
		Symbol.asyncIterator,
		Symbol.iterator
	].some((member) => member in value);
}
function asInputFile(role, given) {
	if (isByteSource(given)) return {
		name: typeof given === "object" && "name" in given && typeof given.name === "string" ? given.name : role,
		data: given
	};
	if (typeof given?.name === "string" && isByteSource(given.data)) return given;
	throw new UsageError(`the ${role} must be a stream, a Blob, bytes or text, or { name, data } with one of these`);
}
function sizeOf({ size, data }) {
	if (size !== void 0 || typeof data === "string") return size;
	if (data instanceof Uint8Array) return data.length;
	return "stream" in data ? data.size : void 0;
}
var Source = class {
	budget;
	record;
	size;
	#file;
	#owner;
	#reader;
	#hasher;
	#rest = new Uint8Array();
	#pending;
	constructor(budget, role, file, owner) {
		this.budget = budget;
		this.record = {
			role,
			name: file.name,
			format: "unknown",
			bytes: 0
		};
		this.size = sizeOf(file);
		this.#file = file;
		this.#owner = owner;
	}
	async read() {
		if (this.record.sha256 !== void 0) return void 0;
		this.#pending ??= this.#readAndHash().catch((error) => {
			throw new Interruption(error);
		});
		const piece = await this.budget.waitFor(this.#pending);
		this.#pending = void 0;
		return piece;
	}
	async *chunks() {
		for (let piece = await this.read(); piece; piece = await this.read()) yield piece;
	}
	async drain() {
		while (await this.read()) await this.budget.breathe();
	}
	close() {
		if (this.record.sha256 !== void 0) return;
		const cancel = async () => (this.#reader ?? readerOf(this.#file.data)).cancel();
		cancel().catch(() => {});
	}
	async #readAndHash() {
		this.#reader ??= readerOf(this.#file.data);
		this.#hasher ??= await host.sha256(this.#owner?.totalBytes());
		while (this.#rest.length === 0) {
			const next = await this.#reader.read();
			this.record.name = this.#file.name;
			if (next.done) {
				this.record.sha256 = await this.#hasher.hex();
				return;
			}
			if (!(next.value instanceof Uint8Array)) throw new UsageError(`the stream of ${this.record.name} must give bytes, not ${typeof next.value}s`);
			this.#rest = next.value;
		}
		const piece = this.#rest.subarray(0, LARGEST_PIECE);
		this.#rest = this.#rest.subarray(piece.length);
		await this.#hasher.update(piece);
		this.record.bytes += piece.length;
		this.#owner?.onRead();
		return piece;
	}
};
// src/core/verdict/expectation.ts
const EXPECTATION = /^(?:unsat|sat|bounds|transformation|shard|optimal(?:=[+-]?\d+)?|enumeration(?:=\d+)?)$/;
const EXPECTATION_PATTERN = EXPECTATION.source;
const EXPECTATION_HELP = "unsat, sat, bounds, optimal[=VALUE], enumeration[=COUNT], transformation or shard";
const EXPECT_REJECTED = "rejected";
const NO_REFUSAL = [
	"unexpected-conclusion",
	"digest-mismatch",
	"nothing-to-check",
	"invalid-manifest",
	"invalid-claim",
	"unreadable-file",
	"outside-workspace",
	"lfs-pointer",
	"web-page",
	"missing-part",
	"missing-leaf",
	"leaf-count",
	"no-output-formula",
	"wrong-refutation-count"
];
function isRefusal({ status, error }) {
	return status === "rejected" && !NO_REFUSAL.includes(error.code);
}
function isExpectedRejection(verdict) {
	return verdict.expected === "rejected" && isRefusal(verdict);
}
function assertExpectation(text) {
	if (!EXPECTATION.test(text)) throw new UsageError(`cannot expect ${quote(text)}: use ${EXPECTATION_HELP}`);
}
function meetsExpectation(conclusion, expected) {
	if (expected === void 0) return conclusion.kind !== "transformation" && conclusion.kind !== "shard";
	assertExpectation(expected);
	const [kind, value] = expected.split("=");
	const isValue = (found) => value === void 0 || BigInt(value) === BigInt(found);
	if (kind === "optimal") {
		if (conclusion.kind !== "bounds" || conclusion.lower.endsWith("INF")) return false;
		return conclusion.lower === conclusion.upper && isValue(conclusion.lower);
	}
	if (kind === "enumeration") return conclusion.kind === "enumeration" && conclusion.complete && isValue(conclusion.count);
	return conclusion.kind === kind;
}
function describeUnmet({ kind }, expected) {
	return expected ? `${expected} was expected` : `that passes only with the expectation ${kind}`;
}
function bothExpectations(first, second) {
	const implies = (strong, weak) => strong === weak || strong.startsWith(`${weak}=`) || weak === "bounds" && strong.startsWith("optimal");
	return implies(first, second) ? first : implies(second, first) ? second : void 0;
}
// src/core/limits.ts
const counted = (what) => (value) => `${formatCount(value)} ${what}`;
const DEFAULT_LIMITS = {
	maxMemory: 4e9,
	timeout: 1e400,
	maxVariables: 1e8,
	maxStepLength: 1e8,
	maxDepth: 1e3,
	maxDigits: 1e5,
	maxBytes: 1e400,
	maxWork: 1e400
};
const LIMIT_DESCRIPTIONS = {
	maxMemory: {
		code: "limit-memory",
		option: "--max-memory",
		amount: (bytes) => `${formatSize(bytes)} of memory`
	},
	timeout: {
		code: "limit-time",
		option: "--timeout",
		amount: (seconds) => `${seconds} s`
	},
	maxVariables: {
		code: "limit-variables",
		option: "--max-variables",
		amount: counted("variables")
	},
	maxStepLength: {
		code: "limit-step-length",
		option: "--max-step-length",
		amount: counted("items in one step")
	},
	maxDepth: {
		code: "limit-depth",
		option: "--max-depth",
		amount: counted("nested subproofs")
	},
	maxDigits: {
		code: "limit-digits",
		option: "--max-digits",
		amount: counted("digits in one number")
	},
	maxBytes: {
		code: "limit-size",
		option: "--max-bytes",
		amount: (bytes) => `${formatSize(bytes)} of one input`
	},
	maxWork: {
		code: "limit-work",
		option: "--max-work",
		amount: counted("units of work")
	}
};
function resolveLimits(given = {}) {
	const limits = { ...DEFAULT_LIMITS };
	for (const [name, value] of Object.entries(given)) {
		if (value === void 0) continue;
		if (!Object.hasOwn(limits, name)) throw new UsageError(`there is no limit called ${name}`);
		if (typeof value !== "number" || !(value > 0)) throw new UsageError(`the limit ${name} must be a number above 0`);
		limits[name] = value;
	}
	return limits;
}
function limitReached(name, limits, advice) {
	const { code, option, amount } = LIMIT_DESCRIPTIONS[name];
	const cure = advice ?? `raise the limit with ${option}`;
	return undecided(code, `the check needs more than ${amount(limits[name])}; ${cure}`);
}
// src/core/budget.ts
const WORK_BETWEEN_CLOCK_READS = 1e6;
const WORK_BETWEEN_PAUSES = 3e7;
const BYTES_BETWEEN_HEAP_CHECKS = 8e6;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
var Budget = class {
	limits;
	options;
	memory = 0;
	work = 0;
	#deadline;
	#nextClockRead = 0;
	#nextHeapCheck = 8 * BYTES_BETWEEN_HEAP_CHECKS;
	#nextPause = WORK_BETWEEN_PAUSES;
	constructor(options) {
		this.options = options;
		this.limits = resolveLimits(options.limits);
		this.#deadline = Date.now() + this.limits.timeout * 1e3;
	}
	exceeded(name) {
		return limitReached(name, this.limits, this.options.limitAdvice);
	}
	reserve(bytes) {
		if (this.memory + bytes > this.limits.maxMemory) throw this.exceeded("maxMemory");
		if (this.memory + bytes > this.#nextHeapCheck) this.#assertHeapRoom(this.memory + bytes);
		try {
			this.options.memoryPool?.take(bytes);
		} catch (error) {
			throw new Interruption(error);
		}
		this.memory += bytes;
	}
	release(bytes) {
		const held = Math.min(bytes, this.memory);
		this.memory -= held;
		this.options.memoryPool?.give(held);
	}
	spend(units) {
		this.work += units;
		if (this.work > this.limits.maxWork) throw this.exceeded("maxWork");
		if (this.work >= this.#nextClockRead) {
			this.#nextClockRead = this.work + WORK_BETWEEN_CLOCK_READS;
			this.#assertRunning();
		}
	}
	async breathe() {
		if (this.work >= this.#nextPause) {
			this.#nextPause = this.work + WORK_BETWEEN_PAUSES;
			await host.pause();
		}
		this.#assertRunning();
	}
	waitFor(pending) {
		const { signal } = this.options;
		const left = Math.max(0, this.#deadline - Date.now());
		if (!signal && left > LONGEST_TIMER_MS) return pending;
		return new Promise((resolve, reject) => {
			const end = (settle) => {
				clearTimeout(timer);
				signal?.removeEventListener("abort", abort);
				settle();
			};
			const fail = (error) => end(() => reject(error));
			const abort = () => fail(new Interruption(signal?.reason));
			const timer = left > LONGEST_TIMER_MS ? void 0 : setTimeout(() => fail(this.exceeded("timeout")), left);
			signal?.addEventListener("abort", abort);
			if (signal?.aborted) abort();
			pending.then((value) => end(() => resolve(value)), fail);
		});
	}
	liftDeadline() {
		this.#deadline = 1e400;
	}
	#assertHeapRoom(reserved) {
		this.#nextHeapCheck = reserved + BYTES_BETWEEN_HEAP_CHECKS;
		if (!host.isHeapNearlyFull?.()) return;
		throw undecided("limit-memory", `the check needs more of the JavaScript heap than Node gives; raise its limit with NODE_OPTIONS=--max-old-space-size=MEGABYTES`);
	}
	#assertRunning() {
		if (this.options.signal?.aborted) throw new Interruption(this.options.signal.reason);
		if (Date.now() > this.#deadline) throw this.exceeded("timeout");
	}
};
// src/core/options.ts
const CERTIFICATE_FORMATS = [
	"lrat",
	"drat",
	"grit",
	"veripb",
	"model"
];
const ENGINES = ["fast", "proved"];
// src/core/run.ts
var Run = class extends Budget {
	stats = { steps: 0 };
	details = {};
	records = [];
	sources = [];
	liveConstraints = 0;
	#warnings = new Map();
	add(role, file) {
		const source = new Source(this, role, file, {
			totalBytes: () => this.#totalBytes(),
			onRead: () => this.#reportProgress(role)
		});
		this.sources.push(source);
		this.records.push(source.record);
		return source;
	}
	warn(kind, message, count = 1) {
		const known = this.#warnings.get(kind);
		if (known) known.count += count;
		else this.#warnings.set(kind, {
			first: message,
			count
		});
	}
	get warnings() {
		return Array.from(this.#warnings.values(), ({ first, count }) => count > 1 ? `${first} (and ${formatCount(count - 1)} more like it)` : first);
	}
	close() {
		for (const source of this.sources) source.close();
		this.release(this.memory);
	}
	#totalBytes() {
		const total = this.sources.reduce((sum, source) => sum + (source.size ?? NaN), 0);
		return Number.isNaN(total) ? void 0 : total;
	}
	#reportProgress(role) {
		this.options.onProgress?.({
			role,
			bytes: this.sources.reduce((sum, source) => sum + source.record.bytes, 0),
			totalBytes: this.#totalBytes(),
			steps: this.stats.steps,
			liveConstraints: this.liveConstraints
		});
	}
};
export { limitReached as a, EXPECTATION_PATTERN as c, bothExpectations as d, describeUnmet as f, asInputFile as g, Source as h, LIMIT_DESCRIPTIONS as i, EXPECT_REJECTED as l, meetsExpectation as m, CERTIFICATE_FORMATS as n, resolveLimits as o, isExpectedRejection as p, ENGINES as r, EXPECTATION_HELP as s, Run as t, assertExpectation as u };
