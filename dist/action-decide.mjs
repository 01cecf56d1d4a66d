import { c as describeUnmet, l as isExpectedRejection, n as ENGINES, o as assertExpectation, t as CERTIFICATE_FORMATS, u as meetsExpectation } from "./action-options.mjs";
import { a as rejected, i as messageOf, n as Interruption, o as undecided, r as UsageError, t as Failure } from "./action-failure.mjs";
import { n as host } from "./action-host.mjs";
import { i as formatSize, l as quote, n as formatCount } from "./action-text.mjs";
// src/trusted/limits.ts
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
// src/trusted/budget.ts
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
	async yieldIfDue() {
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
// src/trusted/input/source.ts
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
		while (await this.read()) await this.budget.yieldIfDue();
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
// src/trusted/run.ts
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
// src/trusted/verdict/describe.ts
function describeConclusion(conclusion) {
	switch (conclusion.kind) {
		case "unsat": return "the formula is unsatisfiable";
		case "sat": return "the formula is satisfiable";
		case "bounds": {
			const { lower, upper } = conclusion;
			if (lower !== upper) return `the optimum lies between ${lower} and ${upper}`;
			return lower.endsWith("INF") ? "the problem has no solution" : `the optimum is ${lower}`;
		}
		case "enumeration": {
			const { complete, count } = conclusion;
			return `the formula has ${`${complete ? "exactly" : "at least"} ${count} solution${count === "1" ? "" : "s"}`}, counted over its preserved variables if it names any`;
		}
		case "transformation": return `the output formula is ${conclusion.guarantee} with respect to the input`;
		case "shard": return `the cubes of shard ${conclusion.index} of ${conclusion.count} are refuted`;
	}
}
function describeVerdict(verdict) {
	if (verdict.status !== "verified") return verdict.error.message;
	return verdict.statement ?? describeConclusion(verdict.conclusion);
}
function describePlace({ input, line, byte }) {
	if (input === void 0) return "";
	if (line !== void 0) return `${input}:${line}`;
	return byte === void 0 ? input : `${input}, byte ${byte}`;
}
function overallStatus(verdicts) {
	if (verdicts.length === 0) return "rejected";
	const failed = verdicts.filter((verdict) => verdict.status !== "verified" && !isExpectedRejection(verdict));
	if (failed.length === 0) return "verified";
	return failed.some(({ status }) => status === "rejected") ? "rejected" : "undecided";
}
function titleOf({ name, inputs, error }) {
	return name ?? (inputs.find(({ role }) => role === "certificate") ?? inputs[0])?.name ?? error?.input ?? "check";
}
// src/trusted/verdict/types.ts
const VERDICT_SCHEMA = "proofseal.verdict/v1";
// src/trusted/version.ts
const VERSION = "0.1.0";
// src/trusted/decide.ts
const decidedAt = new WeakMap();
function timeOfDecision(verdict) {
	const time = decidedAt.get(verdict);
	return time === void 0 ? void 0 : new Date(time);
}
async function decide(options, establish) {
	const run = new Run(validated(options));
	try {
		const outcome = await conclude(run, establish).catch(asFailure);
		if (outcome instanceof Failure && options.readToEnd) {
			run.liftDeadline();
			await drain(run);
		}
		return seal(run, outcome);
	} catch (error) {
		throw error instanceof Interruption ? error.cause : error;
	} finally {
		run.close();
	}
}
function validated(options) {
	const { expect, engine, format } = options;
	if (expect !== void 0) assertExpectation(expect);
	if (engine !== void 0 && !ENGINES.includes(engine)) throw new UsageError(`there is no engine ${quote(engine)}: use ${ENGINES.join(" or ")}`);
	if (format !== void 0 && !CERTIFICATE_FORMATS.includes(format)) throw new UsageError(`there is no format ${quote(format)}: use one of ${CERTIFICATE_FORMATS.join(", ")}`);
	return { ...options };
}
async function drain(run) {
	for (const source of run.sources) await source.drain();
}
async function conclude(run, establish) {
	const conclusion = await establish(run);
	await drain(run);
	assertPinnedFormula(run);
	const { expect } = run.options;
	if (meetsExpectation(conclusion, expect)) return conclusion;
	const but = describeUnmet(conclusion, expect);
	throw rejected("unexpected-conclusion", `the certificate proves that ${describeConclusion(conclusion)}, but ${but}`, { input: run.records.find(({ role }) => role === "certificate")?.name });
}
function assertPinnedFormula(run) {
	const pinned = run.options.formulaSha256?.toLowerCase();
	const formula = run.records.find(({ role }) => role === "formula");
	if (pinned === void 0 || formula?.sha256 === pinned) return;
	const message = `the formula's SHA-256 is ${formula?.sha256}, not the pinned ${pinned}`;
	throw rejected("digest-mismatch", `${message}: restore the formula, or update the pin`, { input: formula?.name });
}
function asFailure(error) {
	if (error instanceof Failure) return error;
	if (error instanceof Interruption || error instanceof UsageError) throw error;
	if (error instanceof RangeError && /allocat|memory|maximum size|too big|array length/i.test(error.message)) return undecided("limit-memory", `the machine gave less memory than --max-memory allows (${error.message})`);
	return undecided("internal-error", `proofseal failed (${messageOf(error)}); please report this, with the files`);
}
function seal(run, outcome) {
	const { name, expect, engine = "fast" } = run.options;
	const result = outcome instanceof Failure ? {
		status: outcome.status,
		error: outcome.detail,
		...run.details,
		statement: void 0,
		witness: void 0
	} : {
		status: "verified",
		conclusion: outcome,
		...run.details
	};
	const json = JSON.stringify({
		schema: VERDICT_SCHEMA,
		name,
		...result,
		expected: expect,
		inputs: run.records,
		checker: {
			name: "proofseal",
			version: VERSION,
			engine
		},
		stats: run.stats,
		warnings: run.warnings
	});
	const verdict = frozen(JSON.parse(json));
	decidedAt.set(verdict, Date.now());
	return verdict;
}
function frozen(value) {
	if (typeof value === "object" && value !== null) for (const part of Object.values(value)) frozen(part);
	return Object.freeze(value);
}
export { VERDICT_SCHEMA as a, describeVerdict as c, Run as d, Source as f, resolveLimits as g, limitReached as h, VERSION as i, overallStatus as l, LIMIT_DESCRIPTIONS as m, decide as n, describeConclusion as o, asInputFile as p, timeOfDecision as r, describePlace as s, assertPinnedFormula as t, titleOf as u };
