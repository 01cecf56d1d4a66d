import { n as __exportAll } from "./web-rolldown-runtime.mjs";
// node_modules/@noble/hashes/_u64.js
const fromNumH = (n) => n / 2 ** 32 | 0;
const fromNumL = (n) => n >>> 0;
function setU64FromNum(view, byteOffset, n, isLE) {
	const h = fromNumH(n);
	const l = fromNumL(n);
	view.setUint32(byteOffset, isLE ? l : h, isLE);
	view.setUint32(byteOffset + 4, isLE ? h : l, isLE);
}
// node_modules/@noble/hashes/utils.js
function isBytes(a) {
	return a instanceof Uint8Array || ArrayBuffer.isView(a) && a.constructor.name === "Uint8Array" && "BYTES_PER_ELEMENT" in a && a.BYTES_PER_ELEMENT === 1;
}
const atitle = (title) => title ? `"${title}" ` : "";
function anumber(n, title = "") {
	if (typeof n !== "number") throw new TypeError(atitle(title) + "expected number, got " + typeof n);
	if (!Number.isSafeInteger(n) || n < 0) throw new RangeError(atitle(title) + "expected integer >= 0, got " + n);
	return n;
}
function abool(value, title = "") {
	if (typeof value !== "boolean") throw new TypeError(atitle(title) + "expected boolean, got type=" + typeof value);
	return value;
}
function abytes(value, length, title = "") {
	if (isBytes(value) && (length === void 0 || value.length === length)) return value;
	if (length !== void 0) anumber(length, "length");
	const bytes = isBytes(value);
	const ofLen = length !== void 0 ? ` of length ${length}` : "";
	const got = bytes ? `length=${value.length}` : `type=${typeof value}`;
	const message = atitle(title) + "expected Uint8Array" + ofLen + ", got " + got;
	if (!bytes) throw new TypeError(message);
	throw new RangeError(message);
}
function aexists(instance, checkFinished = true) {
	if (checkFinished !== true && checkFinished !== false) throw new TypeError("\"checkFinished\" expected boolean, got type=" + typeof checkFinished);
	if (instance.destroyed) throw new Error("hash was destroyed");
	if (checkFinished && instance.finished) throw new Error("digest() was already called");
}
function aoutput(out, instance) {
	abytes(out, void 0, "output");
	const min = instance.outputLen;
	if (!(out.length >= min)) throw new RangeError("\"output\" expected length >= " + min);
}
function createView(arr) {
	return new DataView(arr.buffer, arr.byteOffset, arr.byteLength);
}
const hasHexBuiltin = (() => typeof Uint8Array.from([]).toHex === "function" && typeof Uint8Array.fromHex === "function")();
const hexes = Array.from({ length: 256 }, (_, i) => i.toString(16).padStart(2, "0"));
function bytesToHex(bytes) {
	abytes(bytes);
	if (hasHexBuiltin) return bytes.toHex();
	const batch = [];
	let hex = "";
	for (const byte of bytes) {
		batch.push(hexes[byte]);
		if (batch.length === 4096) {
			hex += batch.join("");
			batch.length = 0;
		}
	}
	return hex + batch.join("");
}
function asciiToBase16(ch) {
	return ch >= 48 && ch <= 57 ? ch - 48 : ch >= 65 && ch <= 70 ? ch - 55 : ch >= 97 && ch <= 102 ? ch - 87 : void 0;
}
function hexToBytes(hex) {
	if (typeof hex !== "string") throw new TypeError("hex string expected, got " + typeof hex);
	if (hasHexBuiltin) try {
		return Uint8Array.fromHex(hex);
	} catch (error) {
		if (error instanceof SyntaxError) throw new RangeError(error.message);
		throw error;
	}
	const hl = hex.length;
	const al = hl / 2;
	if (hl % 2) throw new RangeError("hex string expected, got unpadded hex of length " + hl);
	const array = new Uint8Array(al);
	for (let ai = 0, hi = 0; ai < al; ai++, hi += 2) {
		const n1 = asciiToBase16(hex.charCodeAt(hi));
		const n2 = asciiToBase16(hex.charCodeAt(hi + 1));
		if (n1 === void 0 || n2 === void 0) {
			const char = hex[hi] + hex[hi + 1];
			throw new RangeError("hex string expected, got non-hex character \"" + char + "\" at index " + hi);
		}
		array[ai] = n1 * 16 + n2;
	}
	return array;
}
function _wrapShortHash(stateful, maxLen, direct, onlyDefaultOpts = false) {
	const U8_PROTOTYPE = Uint8Array.prototype;
	const GET_PROTOTYPE = Object.getPrototypeOf;
	const IS_VIEW = ArrayBuffer.isView;
	const HAS_OWN = Object.prototype.hasOwnProperty;
	const GET_TAG = Object.getOwnPropertyDescriptor(GET_PROTOTYPE(U8_PROTOTYPE), Symbol.toStringTag).get;
	const oneShot = (msg, opts) => onlyDefaultOpts && opts !== void 0 || !IS_VIEW(msg) || GET_PROTOTYPE(msg) !== U8_PROTOTYPE || GET_TAG.call(msg) !== "Uint8Array" || HAS_OWN.call(msg, "length") || HAS_OWN.call(msg, "buffer") || HAS_OWN.call(msg, "byteOffset") || HAS_OWN.call(msg, "byteLength") || msg.length > maxLen ? stateful(msg, opts) : direct(msg, msg.length);
	return Object.freeze(Object.assign(oneShot, stateful));
}
function _initHasher(hashC, hashCons, info) {
	const tmp = hashCons(void 0);
	hashC.outputLen = tmp.outputLen;
	hashC.blockLen = tmp.blockLen;
	hashC.canXOF = tmp.canXOF;
	hashC.create = (opts) => hashCons(opts);
	if (info) Object.assign(hashC, info);
	return Object.freeze(hashC);
}
function _createHasher(hashCons, info) {
	const hashC = (msg, opts) => {
		const h = hashCons(opts);
		try {
			return h.update(msg).digest();
		} catch (error) {
			h.destroy();
			throw error;
		}
	};
	return _initHasher(hashC, hashCons, info);
}
const oidNist = (suffix) => ({ oid: Uint8Array.from([
	6,
	9,
	96,
	134,
	72,
	1,
	101,
	3,
	4,
	2,
	suffix
]) });
// node_modules/@noble/hashes/_md.js
var HashMD = class {
	blockLen;
	outputLen;
	canXOF = false;
	padOffset;
	isLE;
	buffer;
	view;
	finished = false;
	length = 0;
	pos = 0;
	destroyed = false;
	constructor(blockLen, outputLen, padOffset, isLE) {
		anumber(blockLen, "blockLen");
		anumber(outputLen, "outputLen");
		anumber(padOffset, "padOffset");
		abool(isLE, "isLE");
		this.blockLen = blockLen;
		this.outputLen = outputLen;
		this.padOffset = padOffset;
		this.isLE = isLE;
		this.buffer = new Uint8Array(blockLen);
		this.view = createView(this.buffer);
	}
	update(data) {
		aexists(this);
		abytes(data);
		const { view, buffer, blockLen } = this;
		const len = data.length;
		let processed = false;
		for (let pos = 0; pos < len;) {
			const take = Math.min(blockLen - this.pos, len - pos);
			if (take === blockLen) {
				if (len - pos < 2 * blockLen && data.byteLength - pos >= blockLen) {
					buffer.set(len === blockLen ? data : data.subarray(pos, pos + blockLen));
					this.process(view, 0);
					buffer.fill(0);
					pos += blockLen;
					processed = true;
					continue;
				}
				const dataView = createView(data);
				for (; blockLen <= len - pos; pos += blockLen) this.process(dataView, pos);
				processed = true;
				continue;
			}
			buffer.set(pos === 0 && take === len ? data : data.subarray(pos, pos + take), this.pos);
			this.pos += take;
			pos += take;
			if (this.pos === blockLen) {
				this.process(view, 0);
				this.pos = 0;
				processed = true;
			}
		}
		this.length += data.length;
		if (processed) this.roundClean();
		return this;
	}
	digestInto(out) {
		aexists(this);
		aoutput(out, this);
		this.finished = true;
		const { buffer, view, blockLen, isLE } = this;
		let { pos } = this;
		buffer[pos++] = 128;
		buffer.fill(0, pos);
		if (this.padOffset > blockLen - pos) {
			this.process(view, 0);
			buffer.fill(0);
		}
		setU64FromNum(view, blockLen - 8, this.length * 8, isLE);
		this.process(view, 0);
		this.roundClean();
		const len = this.outputLen;
		const outLen = len / 4;
		const state = this.get();
		if (len % 4 || outLen > state.length) throw new Error("invalid outputLen");
		for (let i = 0, p = 0; i < outLen; i++, p += 4) {
			const w = state[i];
			if (isLE) {
				out[p] = w;
				out[p + 1] = w >>> 8;
				out[p + 2] = w >>> 16;
				out[p + 3] = w >>> 24;
			} else {
				out[p] = w >>> 24;
				out[p + 1] = w >>> 16;
				out[p + 2] = w >>> 8;
				out[p + 3] = w;
			}
		}
	}
	digest() {
		const { buffer, outputLen } = this;
		this.digestInto(buffer);
		const res = buffer.slice(0, outputLen);
		this.destroy();
		return res;
	}
	_cloneIntoMeta(to) {
		const { buffer, length, finished, destroyed, pos } = this;
		to.destroyed = destroyed;
		to.finished = finished;
		to.length = length;
		to.pos = pos;
		if (pos) to.buffer.set(buffer);
		return to;
	}
	clone() {
		return this._cloneInto();
	}
};
function _primeRoots(out, fn, check) {
	let h = 0;
	for (let p = 2, i = 0; i < out.length; p++) {
		let d = 2;
		while (p % d) d++;
		if (d === p) {
			const w = fn(p) % 1 * 2 ** 32 | 0;
			out[i++] = w;
			h = (h << 5) - h + w | 0;
		}
	}
	if (h !== check) throw new Error("invalid SHA2 constants");
	return out;
}
const SHA256_IV = _primeRoots(new Uint32Array(8), Math.sqrt, -0x5a65adff);
// node_modules/@noble/hashes/sha2.js
const SHA256_K = _primeRoots(new Int32Array(64), Math.cbrt, -366505483);
const SHA256_W = new Int32Array(new ArrayBuffer(64));
let sha256OneShotBusy = false;
function setBig32(out, pos, word) {
	out[pos] = word >>> 24;
	out[pos + 1] = word >>> 16;
	out[pos + 2] = word >>> 8;
	out[pos + 3] = word;
}
const SHA256_S = new Int32Array(8);
function sha256Compress(S, W) {
	let A = S[0], B = S[1], C = S[2], D = S[3], E = S[4], F = S[5], G = S[6], H = S[7];
	let T1 = 0, T2 = 0;
	for (let i = 0; i < 64; i += 2) {
		const j = i & 15;
		let w0 = W[j];
		if (i >= 16) {
			const W15 = W[j + 1 & 15], W2 = W[j + 14 & 15];
			w0 = (w0 + ((W15 >>> 7 | W15 << 25) ^ (W15 >>> 18 | W15 << 14) ^ W15 >>> 3) | 0) + (W[j + 9 & 15] + ((W2 >>> 17 | W2 << 15) ^ (W2 >>> 19 | W2 << 13) ^ W2 >>> 10) | 0) | 0;
			W[j] = w0;
		}
		T1 = ((H + SHA256_K[i] | 0) + w0 | 0) + (G ^ E & (F ^ G)) | 0;
		T1 = T1 + ((E >>> 6 | E << 26) ^ (E >>> 11 | E << 21) ^ (E >>> 25 | E << 7)) | 0;
		T2 = ((A >>> 2 | A << 30) ^ (A >>> 13 | A << 19) ^ (A >>> 22 | A << 10)) + (A & B ^ C & (A ^ B)) | 0;
		H = G;
		G = F;
		F = E;
		E = D + T1 | 0;
		D = C;
		C = B;
		B = A;
		A = T1 + T2 | 0;
		const j1 = i + 1 & 15;
		let w1 = W[j1];
		if (i >= 16) {
			const W15 = W[j1 + 1 & 15], W2 = W[j1 + 14 & 15];
			w1 = (w1 + ((W15 >>> 7 | W15 << 25) ^ (W15 >>> 18 | W15 << 14) ^ W15 >>> 3) | 0) + (W[j1 + 9 & 15] + ((W2 >>> 17 | W2 << 15) ^ (W2 >>> 19 | W2 << 13) ^ W2 >>> 10) | 0) | 0;
			W[j1] = w1;
		}
		T1 = ((H + SHA256_K[i + 1] | 0) + w1 | 0) + (G ^ E & (F ^ G)) | 0;
		T1 = T1 + ((E >>> 6 | E << 26) ^ (E >>> 11 | E << 21) ^ (E >>> 25 | E << 7)) | 0;
		T2 = ((A >>> 2 | A << 30) ^ (A >>> 13 | A << 19) ^ (A >>> 22 | A << 10)) + (A & B ^ C & (A ^ B)) | 0;
		H = G;
		G = F;
		F = E;
		E = D + T1 | 0;
		D = C;
		C = B;
		B = A;
		A = T1 + T2 | 0;
	}
	S[0] = A + S[0] | 0;
	S[1] = B + S[1] | 0;
	S[2] = C + S[2] | 0;
	S[3] = D + S[3] | 0;
	S[4] = E + S[4] | 0;
	S[5] = F + S[5] | 0;
	S[6] = G + S[6] | 0;
	S[7] = H + S[7] | 0;
}
function sha256OneShotCore(input, len, IV, outputLen, W, S) {
	S.set(IV);
	for (let start = 0;; start += 64) {
		const blockLen = Math.min(64, Math.max(0, len - start));
		let pos = 0;
		for (; pos + 4 <= blockLen; pos += 4) {
			const offset = start + pos;
			W[pos >>> 2] = input[offset] << 24 | input[offset + 1] << 16 | input[offset + 2] << 8 | input[offset + 3];
		}
		for (let i = pos >>> 2; i < 16; i++) W[i] = 0;
		let word = 0;
		let shift = 24;
		for (; pos < blockLen; pos++, shift -= 8) word |= input[start + pos] << shift;
		if (len >= start && blockLen < 64) W[pos >>> 2] = word | 128 << shift;
		const last = len - start < 56;
		if (last) W[15] = len * 8;
		sha256Compress(S, W);
		if (last) break;
	}
	const out = new Uint8Array(outputLen);
	for (let pos = 0; pos < outputLen; pos += 4) setBig32(out, pos, S[pos >>> 2]);
	return out;
}
function sha256HashOneShot(input, len, IV, outputLen) {
	const shared = !sha256OneShotBusy;
	const W = shared ? SHA256_W : new Int32Array(16);
	const S = shared ? SHA256_S : new Int32Array(8);
	if (shared) sha256OneShotBusy = true;
	try {
		return sha256OneShotCore(input, len, IV, outputLen, W, S);
	} finally {
		for (let i = 0; i < 16; i++) W[i] = 0;
		for (let i = 0; i < 8; i++) S[i] = 0;
		if (shared) sha256OneShotBusy = false;
	}
}
function sha256Wrap(stateful, IV) {
	const outputLen = stateful.outputLen;
	return _wrapShortHash(stateful, 119, (input, len) => sha256HashOneShot(input, len, IV, outputLen));
}
var SHA2_32B = class extends HashMD {
	S;
	constructor(outputLen, IV) {
		super(64, outputLen, 8, false);
		const S = new Int32Array(8);
		S.set(IV);
		this.S = S;
	}
	get() {
		return this.S;
	}
	_cloneInto(to) {
		(to ||= new this.constructor()).S.set(this.S);
		return this._cloneIntoMeta(to);
	}
	process(view, offset) {
		for (let i = 0; i < 16; i++, offset += 4) SHA256_W[i] = view.getInt32(offset, false);
		sha256Compress(this.S, SHA256_W);
	}
	roundClean() {
		for (let i = 0; i < 16; i++) SHA256_W[i] = 0;
	}
	destroy() {
		this.destroyed = true;
		this.buffer.fill(0);
		for (let i = 0; i < 8; i++) this.S[i] = 0;
	}
};
var _SHA256 = class extends SHA2_32B {
	constructor() {
		super(32, SHA256_IV);
	}
};
const sha256 = sha256Wrap(_createHasher(() => new _SHA256(), oidNist(1)), SHA256_IV);
// src/trusted/input/sha256.ts
function portableSha256() {
	const hash = sha256.create();
	return {
		update: (bytes) => void hash.update(bytes),
		hex: () => bytesToHex(hash.digest())
	};
}
function hashOfHex(hex) {
	return bytesToHex(sha256(hexToBytes(hex)));
}
function hashOfText(text) {
	return bytesToHex(sha256(new TextEncoder().encode(text)));
}
// src/hosts/web/host.ts
const webHost = {
	compile: async (name) => WebAssembly.compile((await Promise.resolve().then(() => embedded_wasm_exports)).embeddedWasm(name)),
	sha256: portableSha256,
	async *gunzip(compressed) {
		yield* (await import("./web-decoders.mjs").then((n) => n.r)).gunzip(compressed);
	},
	pause: () => new Promise((resolve) => setTimeout(resolve)),
	threads: async () => void 0
};
// src/trusted/host.ts
let host;
const modules = new Map();
function adoptDefaultHost(adopted) {
	host ??= adopted;
}
function loadModule(name) {
	let module = modules.get(name);
	if (!module) {
		module = host.compile(name);
		modules.set(name, module);
		module.catch(() => modules.delete(name));
	}
	return module;
}
// src/trusted/failure.ts
var Failure = class Failure extends Error {
	status;
	detail;
	constructor(status, detail) {
		super(detail.message);
		this.status = status;
		this.detail = detail;
	}
	at(place) {
		const { code, message, ...known } = this.detail;
		if (known.input !== void 0 && known.input !== place.input) return this;
		return new Failure(this.status, {
			code,
			message,
			...place,
			...known
		});
	}
};
function rejected(code, message, place = {}) {
	return new Failure("rejected", {
		code,
		message,
		...place
	});
}
function undecided(code, message, place = {}) {
	return new Failure("undecided", {
		code,
		message,
		...place
	});
}
var Interruption = class extends Error {
	constructor(cause) {
		super("the check was interrupted", { cause });
	}
};
var MachineError = class extends Error {};
var UsageError = class extends Error {
	name = "UsageError";
};
function messageOf(error) {
	return error instanceof Error ? error.message : String(error);
}
// src/trusted/text.ts
const UNPRINTABLE = /[^ -~\xa0-\uffff]|[\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
const QUOTE_LENGTH = 40;
const SIZE_UNITS = [
	"B",
	"kB",
	"MB",
	"GB",
	"TB"
];
function printable(text) {
	return text.replace(UNPRINTABLE, (character) => {
		const code = character.charCodeAt(0).toString(16);
		return code.length <= 2 ? `\\x${code.padStart(2, "0")}` : `\\u${code.padStart(4, "0")}`;
	});
}
function quote(text) {
	return `"${printable(text.length > QUOTE_LENGTH ? `${text.slice(0, QUOTE_LENGTH)}...` : text)}"`;
}
function formatCount(count) {
	return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
function plural(count, noun, many = `${noun}s`) {
	return `${formatCount(count)} ${count === 1 ? noun : many}`;
}
function listed(items) {
	return items.length > 1 ? `${items.slice(0, -1).join(", ")} or ${items.at(-1)}` : items.join("");
}
function formatSize(bytes) {
	let unit = 0;
	let value = bytes;
	for (; value >= 999.5 && unit < SIZE_UNITS.length - 1; unit++) value /= 1e3;
	return `${unit === 0 ? Math.round(value) : value.toFixed(value < 99.95 ? 1 : 0)} ${SIZE_UNITS[unit]}`;
}
function formatDuration(seconds) {
	if (seconds < .9995) return `${Math.round(seconds * 1e3)} ms`;
	if (seconds < 59.95) return `${seconds.toFixed(1)} s`;
	const whole = Math.round(seconds);
	if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
	return `${Math.floor(whole / 3600)} h ${Math.floor(whole % 3600 / 60)} min`;
}
function toHex(bytes) {
	return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
function latin1(bytes) {
	let text = "";
	for (let at = 0; at < bytes.length; at += 4096) text += Reflect.apply(String.fromCharCode, void 0, bytes.subarray(at, at + 4096));
	return text;
}
// src/trusted/verdict/constants.ts
const VERDICT_SCHEMA = "proofseal.verdict/v1";
const ENGINES = ["fast", "proved"];
const CUBE_UNITS = ["first", "last"];
const EXPECTATION = /^(?:unsat|transformation|shard|enumeration(?:=\d+)?|(?:sat|bounds|optimal|(?:optimal|at-least|at-most)=[+-]?\d+)(?:,at-(?:least|most)=[+-]?\d+)*)$/;
const EXPECT_REJECTED = "rejected";
// src/trusted/expectation.ts
const EXPECTATION_PATTERN = EXPECTATION.source;
const EXPECTATION_HELP = "unsat, sat, bounds, optimal[=VALUE], at-least=VALUE, at-most=VALUE, enumeration[=COUNT], transformation or shard";
const INCONCLUSIVE_CODES = [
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
	return status === "rejected" && !INCONCLUSIVE_CODES.includes(error.code);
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
	return expected.split(",").every((demand) => meetsDemand(conclusion, demand));
}
function provedBound(conclusion, side) {
	if (conclusion.kind === "bounds") return conclusion[side].endsWith("INF") ? void 0 : conclusion[side];
	return conclusion.kind === "sat" && side === (conclusion.maximized ? "lower" : "upper") ? conclusion.value : void 0;
}
const isLimit = (demand) => demand.startsWith("at-");
const numberIn = (demand) => BigInt(demand.split("=")[1]);
function isWithin(limit, value) {
	return limit.startsWith("at-least") ? value >= numberIn(limit) : value <= numberIn(limit);
}
function meetsDemand(conclusion, demand) {
	const [kind, value] = demand.split("=");
	if (isLimit(demand)) {
		const bound = provedBound(conclusion, kind === "at-least" ? "lower" : "upper");
		return bound !== void 0 && isWithin(demand, BigInt(bound));
	}
	const isValue = (found) => value === void 0 || BigInt(value) === BigInt(found);
	if (kind === "optimal") {
		if (conclusion.kind !== "bounds" || conclusion.lower.endsWith("INF")) return false;
		return conclusion.lower === conclusion.upper && isValue(conclusion.lower);
	}
	if (kind === "enumeration") return conclusion.kind === "enumeration" && conclusion.complete && isValue(conclusion.count);
	return conclusion.kind === kind;
}
function describeUnmet(conclusion, expected) {
	const { kind } = conclusion;
	if (!expected) return `that passes only with the expectation ${kind}`;
	return `${expected} was expected${kind === "sat" && conclusion.value && expected.includes(conclusion.maximized ? "most" : "least") ? ", and only a proof can show that no solution is better" : ""}`;
}
// src/trusted/verdict/describe.ts
function describeConclusion(conclusion) {
	switch (conclusion.kind) {
		case "unsat": return "the formula is unsatisfiable";
		case "sat": return `the formula is satisfiable${conclusion.value ? `, with a solution of value ${conclusion.value}` : ""}`;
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
// src/claim/describe.ts
function intermediatesOf({ inputs }) {
	return inputs.slice(0, -1).filter(({ role }) => role === "output-formula");
}
function describeVerdict(verdict) {
	if (verdict.status !== "verified") return verdict.error.message;
	const proved = verdict.statement ?? describeConclusion(verdict.conclusion);
	const through = intermediatesOf(verdict).map(({ name }) => name);
	if (through.length === 0) return proved;
	return `${proved} (about ${verdict.problem ?? verdict.inputs[0].name}, by a chain through ${through.join(", ")})`;
}
// src/trusted/signatures/base64.ts
function toBase64(bytes) {
	return btoa(latin1(bytes));
}
const unpadded = (text) => text.replace(/==?$/, "");
const urlSafe = (text) => text.replaceAll("+", "-").replaceAll("/", "_");
function toBase64Url(bytes) {
	return unpadded(urlSafe(toBase64(bytes)));
}
function fromBase64(text) {
	let binary;
	try {
		binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
	} catch {
		return;
	}
	const standard = btoa(binary);
	return [standard, urlSafe(standard)].some((form) => text === form || text === unpadded(form)) ? Uint8Array.from(binary, (character) => character.charCodeAt(0)) : void 0;
}
// src/trusted/signatures/keys.ts
const ALGORITHM = "Ed25519";
async function signatureHolds(key, signature, data) {
	const publicKey = await crypto.subtle.importKey("jwk", key, ALGORITHM, false, ["verify"]);
	return crypto.subtle.verify(ALGORITHM, publicKey, signature, data).catch(() => false);
}
async function signBytes(key, bytes) {
	return toBase64(new Uint8Array(await crypto.subtle.sign(ALGORITHM, key.privateKey, bytes)));
}
// src/signing/keys.ts
const KEY_BYTES = 32;
const isEd25519 = ({ kty, crv }) => kty === "OKP" && crv === "Ed25519";
function keyField(jwk, field) {
	const value = jwk[field];
	const bytes = typeof value === "string" ? fromBase64(value) : void 0;
	if (bytes?.length !== KEY_BYTES) throw new UsageError(`the key is damaged: "${field}" must be 32 bytes in base64url`);
	return toBase64Url(bytes);
}
async function publicHalf(jwk) {
	const x = keyField(jwk, "x");
	const members = new TextEncoder().encode(JSON.stringify({
		crv: "Ed25519",
		kty: "OKP",
		x
	}));
	return {
		kty: "OKP",
		crv: "Ed25519",
		x,
		kid: toBase64Url(new Uint8Array(await crypto.subtle.digest("SHA-256", members)))
	};
}
async function fromPem(label, body) {
	if (label !== "PRIVATE KEY" && label !== "PUBLIC KEY") throw new UsageError("this PEM is not an unencrypted PKCS#8 or SPKI key: convert it with openssl pkey");
	const der = fromBase64(body.replace(/\s|\\[rn]/g, ""));
	if (!der) throw new UsageError("the key is damaged: its PEM body is not base64");
	const [format, usage] = label === "PRIVATE KEY" ? ["pkcs8", "sign"] : ["spki", "verify"];
	try {
		return await crypto.subtle.exportKey("jwk", await crypto.subtle.importKey(format, der, ALGORITHM, true, [usage]));
	} catch {
		throw new UsageError("this PEM holds no Ed25519 key: make one with proofseal keygen");
	}
}
async function readJwks(source) {
	let parsed = source;
	if (typeof source === "string") {
		const blocks = [...source.matchAll(/-----BEGIN ([A-Z0-9 ]+)-----([^-]*)-----END \1-----/g)];
		if (blocks.length > 0) return Promise.all(blocks.map(([, label, body]) => fromPem(label, body)));
		try {
			parsed = JSON.parse(source.trim());
		} catch {
			throw new UsageError("this is no key: expected a JWK, a JWKS or PEM, such as proofseal keygen writes");
		}
	}
	const set = parsed?.keys;
	const usable = (Array.isArray(parsed) ? parsed : Array.isArray(set) ? set : [parsed]).filter((each) => typeof each === "object" && each !== null).filter(isEd25519).filter(({ use }) => use === void 0 || use === "sig");
	if (usable.length === 0) throw new UsageError("this holds no Ed25519 signature key: make one with proofseal keygen");
	return usable;
}
async function importSigningKey(source) {
	const [jwk, another] = (await readJwks(source)).filter(({ d }) => d !== void 0);
	if (!jwk) throw new UsageError("this is a public key: signing needs the private one, NAME.private.jwk");
	if (another) throw new UsageError("this holds several private keys: give the one to sign with");
	const publicJwk = await publicHalf(jwk);
	const secret = {
		...publicJwk,
		d: keyField(jwk, "d")
	};
	try {
		const privateKey = await crypto.subtle.importKey("jwk", secret, ALGORITHM, false, ["sign"]);
		const probe = new Uint8Array(1);
		if (await signatureHolds(publicJwk, await crypto.subtle.sign(ALGORITHM, privateKey, probe), probe)) return {
			privateKey,
			publicJwk
		};
	} catch {}
	throw new UsageError("the key is damaged: \"x\" is not the public half of \"d\"");
}
async function importPublicKeys(source) {
	const jwks = await readJwks(source);
	if (jwks.some(({ d }) => d !== void 0)) throw new UsageError("this is a private key: keep it secret, and verify with the public one, NAME.public.jwk");
	return Promise.all(jwks.map(publicHalf));
}
async function generateKeyPair() {
	const pair = await crypto.subtle.generateKey(ALGORITHM, true, ["sign", "verify"]);
	const jwk = await crypto.subtle.exportKey("jwk", pair.privateKey);
	const publicJwk = await publicHalf(jwk);
	return {
		privateJwk: {
			...publicJwk,
			d: keyField(jwk, "d")
		},
		publicJwk
	};
}
// src/trusted/generated/build.ts
const BUILD = "4346b231ebaaa85f74a2c97402a161fc4291464af0bdccce47aae74038e0b3a2";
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
// src/trusted/frozen.ts
function deeplyFrozen(value) {
	if (typeof value === "object" && value !== null) for (const part of Object.values(value)) deeplyFrozen(part);
	return Object.freeze(value);
}
// src/trusted/pin.ts
function assertPinnedFormula(run, inputs = run.records) {
	const pinned = run.options.formulaSha256?.toLowerCase();
	const formula = inputs.find(({ role }) => role === "formula");
	if (pinned === void 0 || formula?.sha256 === pinned) return;
	throw rejected("digest-mismatch", `${`the formula's SHA-256 is ${formula?.sha256}, not the pinned ${pinned}`}: restore the formula, or update the pin`, { input: formula?.name });
}
// src/trusted/budget.ts
const WORK_BETWEEN_CLOCK_READS = 1e6;
const WORK_BETWEEN_PAUSES = 3e7;
const SHARE_BETWEEN_HEAP_CHECKS = 1 / 32;
const SHARE_BEFORE_HEAP_CHECKS = 1 / 8;
const EXTENSION_MS = 1e3;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
var Budget = class {
	limits;
	options;
	memory = 0;
	work = 0;
	#deadline;
	#nextClockRead = 0;
	#bytesToHeapCheck = (host.heap?.leastSize() ?? 1e400) * SHARE_BEFORE_HEAP_CHECKS;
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
		this.#watchHeap(bytes, 0);
		try {
			this.options.memoryPool?.take(bytes);
		} catch (error) {
			throw new Interruption(error);
		}
		this.memory += bytes;
	}
	assertHeapRoom(bytes, spare = 0) {
		this.#watchHeap(bytes, bytes + spare);
	}
	release(bytes) {
		const held = Math.min(bytes, this.memory);
		this.memory -= held;
		this.options.memoryPool?.give(held);
	}
	releaseDownTo(bytes) {
		this.release(Math.max(0, this.memory - bytes));
	}
	spend(units) {
		this.work += units;
		if (this.work > this.limits.maxWork) throw this.exceeded("maxWork");
		if (this.work >= this.#nextClockRead) {
			this.#nextClockRead = this.work + WORK_BETWEEN_CLOCK_READS;
			this.#assertRunning();
			this.#watchHeap(WORK_BETWEEN_CLOCK_READS, 0);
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
	extendDeadline() {
		this.#deadline = Math.max(this.#deadline, Date.now() + EXTENSION_MS);
	}
	#watchHeap(mayGrow, needed) {
		this.#bytesToHeapCheck -= mayGrow;
		const { heap } = host;
		if (this.#bytesToHeapCheck > 0 || !heap) return;
		this.#bytesToHeapCheck = heap.leastSize() * SHARE_BETWEEN_HEAP_CHECKS;
		if (heap.hasRoomFor(needed)) return;
		throw undecided("limit-memory", `the check needs more of the JavaScript heap than Node gives; raise its limit with NODE_OPTIONS=--max-old-space-size=MEGABYTES`);
	}
	#assertRunning() {
		if (this.options.signal?.aborted) throw new Interruption(this.options.signal.reason);
		if (Date.now() > this.#deadline) throw this.exceeded("timeout");
	}
};
// src/trusted/input/source.ts
const LARGEST_PIECE = 1 << 20;
const REPEATABLE = Symbol();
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
	#observer;
	#reader;
	#hasher;
	#digest;
	#hashed = 0;
	#rest = new Uint8Array();
	#pending;
	constructor(budget, role, file, observer) {
		this.budget = budget;
		this.record = {
			role,
			name: file.name,
			format: "unknown",
			bytes: 0
		};
		this.size = sizeOf(file);
		this.#file = file;
		this.#observer = observer;
	}
	async read() {
		if (this.#digest !== void 0) return void 0;
		this.#pending ??= this.#readAndHash().catch((error) => {
			throw new Interruption(error);
		});
		const piece = await this.budget.waitFor(this.#pending);
		this.#pending = void 0;
		return piece;
	}
	async *chunks() {
		for (let given = 0;;) {
			const piece = await this.read();
			given += piece?.length ?? 0;
			if (given !== this.#hashed) throw new Error(`another reader has taken bytes of ${this.record.name}`);
			if (!piece) return;
			yield piece;
		}
	}
	again() {
		const { name, data } = this.#file;
		return typeof data === "string" || data instanceof Uint8Array || data instanceof Blob || REPEATABLE in data ? {
			name,
			data
		} : void 0;
	}
	async drain() {
		while (await this.read()) await this.budget.yieldIfDue();
	}
	close() {
		if (this.#digest !== void 0) return;
		const cancel = async () => (this.#reader ?? readerOf(this.#file.data)).cancel();
		cancel().catch(() => {});
	}
	async #readAndHash() {
		this.#reader ??= readerOf(this.#file.data);
		this.#hasher ??= await host.sha256(this.#observer?.totalBytes());
		while (this.#rest.length === 0) {
			const next = await this.#reader.read();
			this.record.name = this.#file.name;
			if (next.done) {
				this.#digest = await this.#hasher.hex();
				Object.defineProperty(this.record, "sha256", {
					value: this.#digest,
					enumerable: true,
					writable: false
				});
				return;
			}
			if (!(next.value instanceof Uint8Array)) throw new UsageError(`the stream of ${this.record.name} must give bytes, not ${typeof next.value}s`);
			this.#rest = next.value;
		}
		const piece = this.#rest.subarray(0, LARGEST_PIECE);
		this.#rest = this.#rest.subarray(piece.length);
		await this.#hasher.update(piece);
		this.#hashed += piece.length;
		this.record.bytes += piece.length;
		this.#observer?.onRead();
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
async function withRun(options, action) {
	const run = new Run(options);
	try {
		return await action(run);
	} catch (error) {
		throw error instanceof Interruption ? error.cause : error;
	} finally {
		run.close();
	}
}
// src/trusted/proved/confirmation.ts
const CONSTRUCTOR_KEY$1 = Symbol();
var Confirmation = class {
	#conclusion;
	constructor(key, conclusion) {
		if (key !== CONSTRUCTOR_KEY$1) throw new Error("only an extracted checker confirms a conclusion");
		this.#conclusion = conclusion;
	}
	static conclusionOf(confirmation) {
		return confirmation.#conclusion;
	}
};
function confirmed(conclusion) {
	return new Confirmation(CONSTRUCTOR_KEY$1, conclusion);
}
// src/trusted/theorem.ts
const CONSTRUCTOR_KEY = Symbol();
var Theorem = class {
	#facts;
	#engine;
	constructor(key, engine, facts) {
		if (key !== CONSTRUCTOR_KEY) throw new Error("only a checker or a rule of composition makes a theorem");
		const { conclusion, details, inputs } = facts;
		this.#engine = engine;
		this.#facts = Object.freeze({
			...facts,
			conclusion: deeplyFrozen(conclusion),
			details: deeplyFrozen(details),
			inputs: Object.freeze([...inputs])
		});
	}
	static factsOf(theorem) {
		if (!(#facts in Object(theorem))) throw new Error("this is no theorem");
		return {
			...theorem.#facts,
			engine: theorem.#engine
		};
	}
};
const factsOf = Theorem.factsOf;
function byFastChecker(facts) {
	return new Theorem(CONSTRUCTOR_KEY, "fast", facts);
}
function byExtractedChecker(confirmation, facts) {
	return new Theorem(CONSTRUCTOR_KEY, "proved", {
		...facts,
		conclusion: Confirmation.conclusionOf(confirmation)
	});
}
function byRule(premises, facts, ruleEngine = "proved") {
	const engines = [ruleEngine, ...premises.map((premise) => factsOf(premise).engine)];
	return new Theorem(CONSTRUCTOR_KEY, engines.every((engine) => engine === "proved") ? "proved" : "fast", facts);
}
function byReportedResults(engine, facts) {
	return new Theorem(CONSTRUCTOR_KEY, engine, facts);
}
// src/trusted/version.ts
const VERSION = "0.2.0";
// src/trusted/decide.ts
const provenances = new WeakMap();
function provenanceOf(verdict) {
	const provenance = provenances.get(verdict);
	return provenance && {
		...provenance,
		decidedAt: new Date(provenance.decidedAt)
	};
}
async function decide(options, prove) {
	const run = new Run(Object.freeze({ ...options }));
	try {
		const outcome = await conclude(run, prove).catch(asFailure);
		if (!(outcome instanceof Failure)) return verified(run, outcome);
		if (options.readToEnd) for (const source of run.sources) await hashRest(run, source);
		return notVerified(run, outcome);
	} catch (error) {
		throw error instanceof Interruption ? error.cause : error;
	} finally {
		run.close();
	}
}
async function drain(run) {
	for (const source of run.sources) await source.drain();
}
async function hashRest(run, source) {
	try {
		run.extendDeadline();
		while (await source.read()) {
			if (source.size !== void 0) run.extendDeadline();
			await run.yieldIfDue();
		}
	} catch (error) {
		if (!(error instanceof Failure)) throw error;
		const { name } = source.record;
		run.warn("no-digest", `this verdict is unsigned: ${name} did not end within the time limit, and so has no digest`);
	}
}
function assertAnswersRun(run, { lemma, inputs, engine }) {
	if (lemma) throw new Error(`only the ${lemma} of a proof by cubes was checked`);
	const unchecked = run.records.find((record) => !inputs.includes(record));
	if (unchecked) throw new Error(`${unchecked.name} was not checked`);
	const unfinished = inputs.find(({ sha256 }) => sha256 === void 0);
	if (unfinished) throw new Error(`${unfinished.name} was not read to its end`);
	if (run.options.engine === "proved" && engine !== "proved") throw new Error("the proved engine was not asked");
}
async function conclude(run, prove) {
	const proved = factsOf(await prove(run));
	await drain(run);
	assertAnswersRun(run, proved);
	const { conclusion, inputs } = proved;
	assertPinnedFormula(run, inputs);
	const { expect } = run.options;
	if (meetsExpectation(conclusion, expect)) return proved;
	Object.assign(run.details, proved.details);
	run.records.push(...inputs.filter((input) => !run.records.includes(input)));
	const but = describeUnmet(conclusion, expect);
	throw rejected("unexpected-conclusion", `the certificate proves that ${describeConclusion(conclusion)}, but ${but}`, { input: inputs.find(({ role }) => role === "certificate")?.name });
}
function asFailure(error) {
	if (error instanceof Failure) return error;
	if (error instanceof Interruption || error instanceof UsageError || error instanceof MachineError) throw error;
	if (error instanceof RangeError && /allocat|memory|maximum size|too big|array length/i.test(error.message)) return undecided("limit-memory", `the machine gave less memory than --max-memory allows (${error.message})`);
	return undecided("internal-error", `proofseal failed (${messageOf(error)}); please report this, with the files`);
}
function verified(run, { conclusion, details, inputs, engine, cacheKeyId }) {
	const ordered = [...new Set([...run.records, ...inputs])];
	return verdictOf(run, {
		status: "verified",
		conclusion,
		...details
	}, ordered, engine, cacheKeyId);
}
function notVerified(run, { status, detail }) {
	const { problem, cubes } = run.details;
	return verdictOf(run, {
		status: status === "rejected" ? status : "undecided",
		error: detail,
		problem,
		cubes
	}, run.records, run.options.engine ?? "fast");
}
function verdictOf(run, result, inputs, engine, cacheKeyId) {
	const json = JSON.stringify({
		schema: VERDICT_SCHEMA,
		name: run.options.name,
		...result,
		expected: run.options.expect,
		inputs,
		checker: {
			name: "proofseal",
			version: VERSION,
			build: BUILD,
			engine
		},
		stats: run.stats,
		warnings: run.warnings
	});
	const verdict = deeplyFrozen(JSON.parse(json));
	provenances.set(verdict, {
		decidedAt: new Date(),
		cacheKeyId
	});
	return verdict;
}
// src/trusted/signatures/dsse.ts
function preAuthEncoding(type, payload) {
	const encoder = new TextEncoder();
	const head = encoder.encode(`DSSEv1 ${encoder.encode(type).length} ${type} ${payload.length} `);
	const bytes = new Uint8Array(head.length + payload.length);
	bytes.set(head);
	bytes.set(payload, head.length);
	return bytes;
}
// src/trusted/signatures/statement.ts
const PAYLOAD_TYPE = "application/vnd.in-toto+json";
const STATEMENT_TYPE = "https://in-toto.io/Statement/v1";
const PREDICATE_TYPE = "urn:proofseal:verdict:v1";
async function subjectsOf(verdict) {
	const subjects = verdict.inputs.flatMap(({ name, sha256 }) => sha256 ? {
		name,
		digest: { sha256 }
	} : []);
	if (subjects.length > 0) return subjects;
	const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(JSON.stringify(verdict)));
	return [{
		name: "verdict",
		digest: { sha256: toHex(new Uint8Array(digest)) }
	}];
}
function lacksDigest({ status, inputs }) {
	return inputs.find(({ role, sha256 }) => sha256 === void 0 && (role !== "leaves" || status === "verified"));
}
async function statementOf(verdict) {
	const time = provenanceOf(verdict)?.decidedAt;
	if (!time) throw new UsageError("only a verdict straight from a check can be signed, not a copy or parsed JSON");
	const unread = lacksDigest(verdict);
	if (unread) throw new UsageError(`${unread.name} has no digest to sign: check with readToEnd set, and time enough to read it`);
	const predicate = {
		...verdict,
		checkedAt: time.toISOString()
	};
	return {
		_type: STATEMENT_TYPE,
		subject: await subjectsOf(predicate),
		predicateType: PREDICATE_TYPE,
		predicate
	};
}
// src/trusted/signatures/sign.ts
function objectionToSigning(verdict, keyId) {
	const { reused, cubes } = verdict;
	if (reused && provenanceOf(verdict)?.cacheKeyId !== keyId) return "a reused verdict can be signed only by the key that signed its entry in the cache";
	if (cubes?.merged) return cubes.merged.trust === "signed" ? void 0 : "a verdict merged from unsigned shards cannot be signed";
	if (!cubes?.resumed || cubes.resumed.keyId === keyId) return void 0;
	return "a resumed verdict can be signed only by the key that signed its journal";
}
async function signVerdict(verdict, key) {
	const statement = await statementOf(verdict);
	const objection = objectionToSigning(verdict, key.publicJwk.kid);
	if (objection) throw new UsageError(objection);
	const payload = new TextEncoder().encode(JSON.stringify(statement));
	const sig = await signBytes(key, preAuthEncoding(PAYLOAD_TYPE, payload));
	return {
		payloadType: PAYLOAD_TYPE,
		payload: toBase64(payload),
		signatures: [{
			keyid: key.publicJwk.kid,
			sig
		}]
	};
}
// src/trusted/input/file-names.ts
const FORMULAS = new Map([
	["cnf", "dimacs"],
	["opb", "opb"],
	["wcnf", "wcnf"]
]);
function withoutCompression(name) {
	return name.replace(/\.(gz|xz|zstd?|bz2)$/i, "");
}
function splitName(name) {
	const plain = withoutCompression(name);
	const dot = plain.lastIndexOf(".");
	return dot < 0 ? {
		stem: plain,
		extension: ""
	} : {
		stem: plain.slice(0, dot),
		extension: plain.slice(dot + 1).toLowerCase()
	};
}
function formulaFormatNamed(name) {
	return FORMULAS.get(splitName(name).extension);
}
// src/trusted/input/chunks.ts
async function peek(chunks, length) {
	let buffer = new Uint8Array();
	let filled = 0;
	let rest = new Uint8Array();
	while (filled < length) {
		const next = await chunks.next();
		if (next.done) break;
		const part = next.value.subarray(0, length - filled);
		if (filled + part.length > buffer.length) {
			const larger = new Uint8Array(Math.min(length, 2 * filled + part.length));
			larger.set(buffer);
			buffer = larger;
		}
		buffer.set(part, filled);
		filled += part.length;
		rest = next.value.subarray(part.length);
	}
	const prefix = buffer.subarray(0, filled);
	return {
		prefix,
		all: prepend([prefix, rest], chunks)
	};
}
function prepend(first, chunks) {
	const pending = first.filter((chunk) => chunk.length > 0);
	if (chunks instanceof Prepended) return new Prepended([...pending, ...chunks.pending], chunks.rest);
	return new Prepended(pending, chunks);
}
var Prepended = class {
	pending;
	rest;
	constructor(pending, rest) {
		this.pending = pending;
		this.rest = rest;
	}
	next() {
		const value = this.pending.shift();
		return value ? Promise.resolve({
			done: false,
			value
		}) : this.rest.next();
	}
	[Symbol.asyncIterator]() {
		return this;
	}
};
function startsWith(bytes, start) {
	return start.every((byte, index) => bytes[index] === byte);
}
// src/trusted/input/decompress.ts
const MAGIC_LENGTH = 6;
const CODECS = [
	{
		name: "gzip",
		matches: (start) => startsWith(start, [31, 139]),
		cost: 4,
		open: async (compressed) => host.gunzip(compressed)
	},
	{
		name: "xz",
		matches: (start) => startsWith(start, [
			253,
			55,
			122,
			88,
			90,
			0
		]),
		cost: 15,
		open: async (compressed, budget) => (await import("./web-decoders.mjs").then((n) => n.n)).unxz(compressed, budget)
	},
	{
		name: "zstd",
		matches: (start) => startsWith(start, [
			40,
			181,
			47,
			253
		]) || start[0] >> 4 === 5 && startsWith(start.subarray(1), [
			42,
			77,
			24
		]),
		cost: 3,
		open: async (compressed, budget) => (await import("./web-decoders.mjs").then((n) => n.t)).unzstd(compressed, budget)
	},
	{
		name: "bzip2",
		matches: (start) => startsWith(start, [
			66,
			90,
			104
		]) && start[3] > 48 && start[3] <= 57,
		cost: 50,
		open: async (compressed, budget) => (await import("./web-decoders.mjs").then((n) => n.i)).bunzip2(compressed, budget)
	}
];
async function* decode(codec, compressed, budget) {
	const chunks = await codec.open(compressed, budget);
	try {
		for await (const chunk of chunks) {
			budget.spend(chunk.length * codec.cost);
			yield chunk;
		}
	} catch (error) {
		if (error instanceof Failure || error instanceof Interruption) throw error;
		throw rejected("damaged-compression", `the ${codec.name} data is cut or damaged (${messageOf(error)}): copy or compress the file again, and see that its writer had finished`);
	}
}
async function decompress(source) {
	const { prefix, all } = await peek(source.chunks(), MAGIC_LENGTH);
	const codec = CODECS.find(({ matches }) => matches(prefix));
	if (!codec) return all;
	source.record.compression = codec.name;
	return decode(codec, all, source.budget);
}
// src/trusted/input/encoding.ts
const UTF8_BOM = [
	239,
	187,
	191
];
const SAMPLE_LENGTH$1 = 16;
const LF = 10;
const CR = 13;
function utf16Variant(sample) {
	if (startsWith(sample, [255, 254])) return "utf-16le";
	if (startsWith(sample, [254, 255])) return "utf-16be";
	if (sample.length < 8 || sample[0] === 97 || sample[0] === 100) return void 0;
	if (sample.every((byte, index) => byte === 0 === (index % 2 === 1))) return "utf-16le";
	if (sample.every((byte, index) => byte === 0 === (index % 2 === 0))) return "utf-16be";
}
async function* transcode(chunks, encoding) {
	const decoder = new TextDecoder(encoding);
	const encoder = new TextEncoder();
	for await (const chunk of chunks) yield encoder.encode(decoder.decode(chunk, { stream: true }));
	yield encoder.encode(decoder.decode());
}
async function toUtf8(chunks) {
	const { prefix, all } = await peek(chunks, SAMPLE_LENGTH$1);
	const utf16 = utf16Variant(prefix);
	if (utf16) return transcode(all, utf16);
	if (!startsWith(prefix, UTF8_BOM)) return all;
	await all.next();
	return prepend([prefix.subarray(UTF8_BOM.length)], all);
}
function endsLinesWithCr(prefix) {
	const first = prefix.indexOf(CR);
	return first >= 0 && first < prefix.length - 1 && !prefix.includes(LF) && !prefix.includes(0);
}
async function* crToLf(chunks) {
	for await (const chunk of chunks) yield chunk.map((byte) => byte === CR ? LF : byte);
}
// src/trusted/input/input.ts
const PREFIX_LENGTH = 65536;
const WORK_PER_BYTE = 1;
var Input = class Input {
	record;
	prefix;
	start = {
		line: 1,
		byte: 0
	};
	#source;
	#chunks;
	#length = 0;
	#isTaken = false;
	#failure;
	#prefixText;
	#copy;
	constructor(source, prefix, chunks) {
		this.record = source.record;
		this.prefix = prefix;
		this.#source = source;
		this.#chunks = chunks;
	}
	static async open(source) {
		try {
			let { prefix, all } = await peek(await toUtf8(await decompress(source)), PREFIX_LENGTH);
			if (endsLinesWithCr(prefix)) ({prefix, all} = await peek(crToLf(all), PREFIX_LENGTH));
			return new Input(source, prefix, all);
		} catch (error) {
			throw error instanceof Failure ? error.at({ input: source.record.name }) : error;
		}
	}
	get name() {
		return this.record.name;
	}
	get prefixText() {
		this.#prefixText ??= latin1(this.prefix);
		return this.#prefixText;
	}
	assertRole(...roles) {
		if (!roles.includes(this.record.role)) throw new Error(`${this.name} is the ${this.record.role}, not the ${roles[0]}`);
	}
	takeWhole(...roles) {
		this.assertRole(...roles);
		if (this.#isTaken || this.#length > 0) throw new Error(`the start of ${this.name} has been read already`);
		this.#isTaken = true;
	}
	again() {
		return this.#source.again();
	}
	get size() {
		return this.#source.size;
	}
	async read() {
		const { budget } = this.#source;
		if (this.#failure) throw this.#failure.error;
		try {
			await budget.yieldIfDue();
			const next = await this.#chunks.next();
			if (next.done) {
				await this.#source.drain();
				return;
			}
			this.#length += next.value.length;
			if (this.#length > budget.limits.maxBytes) throw budget.exceeded("maxBytes");
			budget.spend(next.value.length * WORK_PER_BYTE);
			if (this.#copy) {
				budget.reserve(next.value.length);
				this.#copy.push(new Uint8Array(next.value));
			}
			return next.value;
		} catch (error) {
			this.#failure = { error: error instanceof Failure ? error.at({ input: this.name }) : error };
			throw this.#failure.error;
		}
	}
	async skip(length) {
		const { prefix } = this;
		await this.read();
		this.#length -= prefix.length - length;
		this.start.byte += length;
		for (const byte of prefix.subarray(0, length)) if (byte === 10) this.start.line++;
		try {
			const peeked = await peek(prepend([prefix.subarray(length)], this.#chunks), PREFIX_LENGTH);
			this.prefix = peeked.prefix;
			this.#prefixText = void 0;
			this.#chunks = peeked.all;
		} catch (error) {
			throw error instanceof Failure ? error.at({ input: this.name }) : error;
		}
	}
	keepCopy() {
		this.#copy = [];
		return this.#copy;
	}
	async finish() {
		while (await this.read());
	}
};
// src/trusted/input/formula-format.ts
const DIMACS_COMMENT = /^[ \t]*c[^\n]*\n?/gm;
const OPB_START = /^[\s;]*(?:[*@<=>]|(?:min|max|preserved|soft)\s*:|\[\s*\d|[-+]?\d+(?:\s*[*~]|\s+[a-zA-Z_\x80-\xff]))/;
const WCNF_CLAUSE = /^\s*(?:h|\+?\d+)\s+[-+]?\d/;
function withoutComments({ prefixText }) {
	return prefixText.replace(DIMACS_COMMENT, "");
}
function startsWithImplication(text) {
	return /^\s*[~a-zA-Z_\x80-\xff][^;:<=>]*(?:==>|<==>?)\s*(?:[-+]?\d|[*<=>])/.test(text);
}
function detectFormulaFormat(input) {
	const { prefixText } = input;
	const named = formulaFormatNamed(input.name);
	const text = prefixText.replace(/%[^\n]*/g, "");
	const content = text.replace(DIMACS_COMMENT, "");
	const isImplication = startsWithImplication(text);
	const header = /^\s*p\s+(\w*)(\s+\d)?/.exec(content);
	if (header && (header[2] || !isImplication)) return header[1] === "wcnf" ? "wcnf" : "dimacs";
	if (OPB_START.test(content)) return "opb";
	const hasClause = WCNF_CLAUSE.test(content);
	const isBlank = /^\s*(?:[h+\d]+\s*)?$/.test(content);
	if (!hasClause && !isBlank && (isImplication || OPB_START.test(text))) return "opb";
	if (/^\s*h\s/m.test(content)) return "wcnf";
	const mayBeOpb = isBlank && (isImplication || content === text && prefixText.length === 65536);
	if (named === "wcnf" ? mayBeOpb : named === "opb" && content !== text && (isBlank || hasClause) && !mayBeOpb) throw rejected("format-mismatch", `a line that starts with "c" is a comment in WCNF and a constraint in OPB, and this file may be either: start it with "p wcnf", or with a "*" comment for OPB`, {
		input: input.name,
		line: 1
	});
	return named ?? (isBlank && isImplication ? "opb" : "dimacs");
}
// src/advice/placeholder-files.ts
const SAMPLE_LENGTH = 300;
const ARCHIVES = [
	["a zip archive", "PK"],
	["a 7-Zip archive", "7z¼¯'"],
	[
		"a tar archive",
		"ustar\0",
		257
	],
	[
		"a tar archive",
		"ustar  \0",
		257
	],
	["LZ4 data", "\"M"],
	["lzip data", "LZIP"],
	["LZMA data", "]\0\0"]
];
function refusePlaceholder(prefix, input) {
	const sample = latin1(prefix.subarray(0, SAMPLE_LENGTH));
	if (/^version https:\/\/(git-lfs|hawser)\.github\.com\/spec\//.test(sample)) throw rejected("lfs-pointer", `this is a Git LFS pointer, not the file that it stands for: run "git lfs pull", or give actions/checkout "lfs: true"`, {
		input,
		line: 1
	});
	if (/^\s*<(!doctype html|html)/i.test(sample)) throw rejected("web-page", "this is a web page: download the raw file that it shows", {
		input,
		line: 1
	});
	const archive = ARCHIVES.find(([, start, offset]) => sample.startsWith(start, offset));
	if (archive) throw undecided("unsupported", `this is ${archive[0]}, which is not supported: unpack it, or compress the file alone with gzip, xz, zstd or bzip2`, { input });
}
// src/trusted/clausal/advice.ts
var Refusal = class extends Error {
	reason;
	constructor(reason) {
		super(reason);
		this.reason = reason;
	}
};
// src/trusted/clausal/wasm-codes.ts
const BLOCK_SIZE = 65536;
// src/trusted/clausal/blocks.ts
var BlockScanner = class BlockScanner {
	#wasm;
	supply;
	#rest = new Uint8Array();
	#filled = 0;
	#used = 0;
	constructor(wasm, supply) {
		this.#wasm = wasm;
		this.supply = supply;
	}
	static open(wasm, budget, supply, reading) {
		const { line, byte } = supply.start ?? {
			line: 1,
			byte: 0
		};
		wasm.exports.beginScan(reading.grammar, reading.encoding, budget.limits.maxStepLength, line, byte);
		return new BlockScanner(wasm, supply);
	}
	async copyFor(wasm, length) {
		const ahead = [];
		for (let chunk = this.#rest, size = 0; chunk; chunk = size < length ? await this.supply.read() : void 0) {
			ahead.push(new Uint8Array(chunk));
			size += chunk.length;
		}
		const bytes = new Uint8Array(await new Blob(ahead).arrayBuffer());
		this.#rest &&= bytes;
		const copy = new BlockScanner(wasm, { read: async () => void 0 });
		copy.#rest = this.#rest?.slice(0, length);
		copy.#filled = this.#filled;
		copy.#used = this.#used;
		return copy;
	}
	get supplied() {
		return this.#rest && this.#wasm.exports.blockOffset() + this.#filled - this.#used + this.#rest.length;
	}
	get block() {
		return this.#wasm.bytes(this.#wasm.exports.blockAddress(), this.#filled);
	}
	async next() {
		const { exports } = this.#wasm;
		if (exports.syntaxError()) throw new Refusal("syntax");
		if (!this.#rest) return false;
		this.block.copyWithin(0, this.#used);
		this.#filled -= this.#used;
		while (this.#rest && this.#filled < 65536) {
			const part = this.#rest.subarray(0, BLOCK_SIZE - this.#filled);
			this.#wasm.bytes(exports.blockAddress() + this.#filled, part.length).set(part);
			this.#filled += part.length;
			this.#rest = this.#filled === 65536 ? this.#rest.subarray(part.length) : await this.supply.read();
		}
		const skipsChecks = this.supply.enterBlock?.(exports.blockOffset()) ?? false;
		this.#used = exports.scanBlock(this.#filled, !this.#rest, skipsChecks);
		return true;
	}
};
// src/trusted/clausal/instance.ts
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
var WasmInstance = class {
	exports;
	module;
	#budget;
	constructor(module, budget, warn = () => {}) {
		const host = {
			reserve: (bytes) => budget.reserve(bytes),
			spend: (units) => budget.spend(units),
			fail: (fault, hintAddress, subject) => {
				throw new WasmFault(fault, hintAddress, subject);
			},
			warn
		};
		this.module = module;
		this.#budget = budget;
		this.exports = new WebAssembly.Instance(module, { host }).exports;
		budget.reserve(this.size);
	}
	get size() {
		return this.exports.memory.buffer.byteLength;
	}
	get state() {
		const globals = this.#globals.map(({ value }) => value);
		return {
			module: this.module,
			memory: this.exports.memory.buffer,
			globals
		};
	}
	snapshot(spare) {
		const { state } = this;
		const memory = spare?.byteLength === this.size ? spare : new SharedArrayBuffer(this.size);
		new Uint8Array(memory).set(new Uint8Array(state.memory));
		return {
			...state,
			memory
		};
	}
	restore(snapshot) {
		const { memory } = this.exports;
		const missing = Math.max(0, snapshot.memory.byteLength - this.size);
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
};
// src/trusted/clausal/reading.ts
const DIMACS = {
	format: "dimacs",
	grammar: 0,
	encoding: 0,
	repeat: 0
};
function isBinary({ encoding }) {
	return encoding !== 0;
}
function isModel({ grammar }) {
	return grammar === 5 || grammar === 6;
}
function isSearched({ grammar }) {
	return grammar === 2 || grammar === 4;
}
function asCertificateReading({ format, grammar, encoding, repeat }) {
	if ((grammar | 0) === 0) throw new Error("a certificate cannot be read as a formula");
	return {
		format,
		grammar: grammar | 0,
		encoding: encoding | 0,
		repeat: repeat | 0
	};
}
// src/trusted/clausal/wasm-instance.ts
const BATCH_SIZE = 1 << 18;
var ClausalWasm = class extends WasmInstance {
	get batch() {
		return this.words(this.exports.batchAddress(), this.exports.batchSize());
	}
	takeWritten() {
		return this.words(this.exports.elaboratedAddress(), this.exports.takeElaborated());
	}
	*formulaBatches() {
		for (let next = 1; next <= this.exports.formulaClauses(); yield this.takeWritten()) next = this.exports.writeFormula(next, BATCH_SIZE);
	}
	clause(id) {
		return this.#literalsAt(this.exports.clauseWithId(id));
	}
	formulaClause(number) {
		return this.#literalsAt(this.exports.clauseWithNumber(number));
	}
	#literalsAt(address) {
		const { clauseLength, clauseLiteral } = this.exports;
		const literals = new Int32Array(address ? clauseLength(address) : 0);
		for (let index = 0; index < literals.length; index++) literals[index] = clauseLiteral(address, index);
		return literals;
	}
	valueOf(literal) {
		return Math.sign(literal) * this.exports.variableValue(Math.abs(literal));
	}
};
// src/trusted/clausal/step-runner.ts
const TRIAL_LENGTH = 1 << 20;
async function checkBatch(wasm, run) {
	for (let more = true; more; await run.yieldIfDue()) more = Boolean(wasm.exports.checkSteps(-1));
	run.liveConstraints = wasm.exports.liveClauses();
}
var StepRunner = class {
	repeat;
	#wasm;
	#run;
	#advice;
	#source;
	#isWatched;
	#elaborates;
	constructor(wasm, run, advice, source) {
		this.#wasm = wasm;
		this.#run = run;
		this.#advice = advice;
		this.#source = source;
		this.repeat = source.reading.repeat;
		this.#isWatched = Boolean(source.onSteps ?? run.options.onLrat);
		this.#elaborates = this.#isWatched && isSearched(source.reading);
	}
	async checkAll(onCount, parallelism) {
		const { exports } = this.#wasm;
		const { reading, scanner } = this.#source;
		exports.setRepeatMeaning(this.#isWatched && this.repeat !== 0 ? 2 : this.repeat);
		exports.beginProof(reading.grammar, this.#elaborates);
		while (!exports.hasDerivedEmptyClause() && await scanner.next()) {
			await this.#checkBatch().finally(() => onCount(exports.stepsChecked()));
			if (parallelism?.isDue) await parallelism.begin();
		}
	}
	async #checkBatch() {
		const { exports } = this.#wasm;
		const { onLive } = this.#run.options;
		for (let more = true; more; await this.#run.yieldIfDue()) {
			try {
				more = Boolean(exports.checkSteps(onLive ? 1 + (exports.stepsChecked() >>> 7) : -1));
			} catch (error) {
				if (!(error instanceof WasmFault && error.fault === 12)) throw error;
				await this.#settleRepeat();
			}
			onLive?.(exports.stepsChecked(), exports.liveClauses());
			if (this.#elaborates) await this.#passOn(this.#wasm.takeWritten());
		}
		if (this.#isWatched && !this.#elaborates && !exports.modelsSeen()) await this.#passOn(this.#wasm.batch.subarray(0, exports.checkedSize() >>> 2));
		this.#run.liveConstraints = exports.liveClauses();
	}
	async #passOn(steps) {
		this.#source.onSteps?.(steps);
		await this.#run.options.onLrat?.(await this.#advice.toLratText(steps));
	}
	async #settleRepeat() {
		const copy = async (meter) => {
			const wasm = new ClausalWasm(this.#wasm.module, meter);
			wasm.restore(this.#wasm.state);
			return {
				wasm,
				scanner: await this.#source.scanner.copyFor(wasm, TRIAL_LENGTH)
			};
		};
		const paused = {
			run: this.#run,
			input: this.#source.input,
			copy
		};
		const isWitness = this.repeat === 1 || await this.#advice.startsWitness(paused);
		this.repeat = isWitness ? 1 : 0;
		if (isWitness && this.#isWatched) throw new Refusal("witness");
		this.#wasm.exports.setRepeatMeaning(this.repeat);
	}
};
// src/trusted/clausal/threads/parallelism.ts
const WORK_BEFORE_THREADS = 2e7;
const SIZE_FOR_THREADS = 12e6;
const LEAST_SHARED_SIZE = 6 * BLOCK_SIZE;
function allowsThreads({ options, limits }) {
	return options.threads !== 1 && !options.memoryPool && limits.maxWork === 1e400;
}
var Parallelism = class Parallelism {
	#wasm;
	#run;
	#input;
	#scanner;
	#dueAt;
	#coordinator;
	constructor(wasm, run, input, scanner) {
		this.#wasm = wasm;
		this.#run = run;
		this.#input = input;
		this.#scanner = scanner;
		this.#dueAt = run.work + ((input.size ?? 0) >= SIZE_FOR_THREADS ? 0 : WORK_BEFORE_THREADS);
	}
	static of(wasm, run, input, scanner) {
		return !input.record.compression && (input.size ?? 1e400) < LEAST_SHARED_SIZE || run.options.onLrat || !allowsThreads(run) ? void 0 : new Parallelism(wasm, run, input, scanner);
	}
	get isDue() {
		return this.#run.work >= this.#dueAt;
	}
	async begin() {
		this.#dueAt = 1e400;
		const start = this.#scanner.supplied;
		const threads = await host.threads();
		const size = (threads?.count(this.#run.options.threads) ?? 1) - 1;
		if (!threads || start === void 0 || size < 1) return;
		const { Coordinator } = await import("./web-decoders.mjs").then((n) => n.a);
		const helperThreads = {
			size,
			start: (setup) => threads.start("helper", setup)
		};
		this.#coordinator = new Coordinator(this.#wasm, this.#run, this.#input, start, helperThreads);
		this.#scanner.supply = this.#coordinator;
	}
	end() {
		this.#coordinator?.stopHelpers();
	}
};
// src/trusted/clausal/warnings.ts
function warningsTo(run, reading) {
	return (warning, subject) => {
		if (warning === 0) {
			const clause = subject ? `clause ${subject}, which` : "a clause that";
			return run.warn("deleted-absent", `the proof deletes ${clause} is not there`);
		}
		const place = `${isBinary(reading()) ? "at byte" : "on line"} ${subject}`;
		run.warn("later-pivot", `the lemma ${place} is RAT only on a literal after its first, which not every checker tries`);
	};
}
// src/trusted/clausal/checker.ts
function answersSatisfiable({ prefixText }, { grammar }) {
	return grammar !== 5 || /^[ \t]*(?:v\b|(?:s\s+)?SAT)/m.test(prefixText);
}
function* copiesOf(batches) {
	for (const batch of batches) yield batch.slice();
}
var ClausalChecker = class ClausalChecker {
	#run;
	#wasm;
	#advice;
	#current = { reading: DIMACS };
	constructor(run, module, advice) {
		this.#run = run;
		this.#wasm = new ClausalWasm(module, run, warningsTo(run, () => this.#current.reading));
		this.#advice = advice;
		this.reset();
	}
	static async create(run, advice) {
		return new ClausalChecker(run, await loadModule("clausal"), advice);
	}
	reset() {
		this.#wasm.exports.reset(this.#run.limits.maxVariables);
	}
	readFormula(input, onClauses) {
		return this.#explaining(async () => {
			for (const scanner = this.#scanFormula(input); await scanner.next(); onClauses?.(this.#wasm.batch)) await checkBatch(this.#wasm, this.#run);
			const { declaredVariables, declaredClauses } = this.#wasm.exports;
			return {
				variables: declaredVariables(),
				clauses: declaredClauses()
			};
		});
	}
	addClauses(batch) {
		this.#current = { reading: DIMACS };
		return this.#explaining(() => this.#checkSupplied(batch));
	}
	*clauses() {
		const count = this.#wasm.exports.formulaClauses();
		for (let number = 1; number <= count; number++) yield this.#wasm.formulaClause(number);
	}
	valueOf(variable) {
		const value = this.#wasm.valueOf(variable);
		return value === 0 ? void 0 : value > 0;
	}
	release() {
		this.#run.release(this.#wasm.size);
	}
	checkCertificate(input, use = {}) {
		this.#current = {
			reading: DIMACS,
			input
		};
		return this.#explaining(async () => {
			const { openOutput, mayUseThreads = false } = use;
			const reading = await this.#chooseReading(input, use);
			let output;
			const readOutput = openOutput && (() => output ??= this.#readOutput(input, openOutput));
			const substitute = await this.#advice.substitute({
				run: this.#run,
				input,
				reading: { ...reading },
				formula: () => copiesOf(this.#wasm.formulaBatches()),
				output: readOutput && (async () => copiesOf((await readOutput()).batches)),
				mayUseThreads
			});
			await this.#checkSteps(input, reading, use, substitute).finally(() => substitute?.close());
			const { modelsSeen, hasDerivedEmptyClause, isRefuted } = this.#wasm.exports;
			let conclusion = "unsat";
			if (isModel(reading) || modelsSeen()) conclusion = this.#concludeSat(input, reading, use.onSteps);
			else if (readOutput && (substitute?.isDerivation || !hasDerivedEmptyClause())) conclusion = await this.#concludeDerivable(await readOutput());
			else if (!isRefuted()) throw new Refusal("no-refutation");
			await (readOutput ? readOutput() : input.finish());
			return conclusion;
		});
	}
	async #chooseReading(input, { openOutput }) {
		let isChosen = false;
		const sample = (tried) => {
			if (isChosen) throw new Error("a sample would now overwrite steps that are still to be checked");
			return this.#sample(input.prefix, tried);
		};
		const reading = asCertificateReading(await this.#advice.chooseReading(this.#run, input, sample, !openOutput));
		isChosen = true;
		input.record.format = reading.format;
		if (isBinary(reading)) input.record.binary = true;
		if (this.#run.options.onLrat && !isSearched(reading)) throw new UsageError(`only DRAT and FRAT are turned into LRAT, and this is ${reading.format}`);
		if (openOutput && isModel(reading)) throw new UsageError("a model has no output formula");
		return reading;
	}
	async #checkSteps(input, own, use, substitute) {
		const reading = substitute ? asCertificateReading(substitute.reading) : own;
		const scanner = BlockScanner.open(this.#wasm, this.#run, substitute ?? input, reading);
		this.#current = {
			reading,
			input,
			scanner,
			isSubstitute: Boolean(substitute)
		};
		const { stats } = this.#run;
		const { onSteps, mayUseThreads } = use;
		const runner = new StepRunner(this.#wasm, this.#run, this.#advice, {
			input,
			reading,
			scanner,
			onSteps
		});
		const parallelism = mayUseThreads && !onSteps && !substitute && !isModel(reading) ? Parallelism.of(this.#wasm, this.#run, input, scanner) : void 0;
		const stepsBefore = stats.steps;
		try {
			await runner.checkAll((steps) => Object.assign(stats, !substitute && { steps: stepsBefore + steps }), parallelism);
		} finally {
			parallelism?.end();
			const { modelsSeen, strongestWitness } = this.#wasm.exports;
			if (modelsSeen()) input.record.format = "model";
			else if (!substitute && runner.repeat === 1) input.record.format = this.#advice.formatWith(this.#run, reading, strongestWitness());
		}
	}
	#scanFormula(input, wasm = this.#wasm) {
		input.record.format = DIMACS.format;
		const scanner = BlockScanner.open(wasm, this.#run, input, DIMACS);
		this.#current = {
			reading: DIMACS,
			input,
			scanner,
			wasm
		};
		return scanner;
	}
	async #readOutput(proof, open) {
		await proof.finish();
		const input = await open();
		const batches = [];
		const wasm = new ClausalWasm(this.#wasm.module, this.#run);
		wasm.exports.reset(0);
		for (const scanner = this.#scanFormula(input, wasm); await scanner.next();) {
			this.#run.reserve(wasm.batch.byteLength);
			batches.push(wasm.batch.slice());
		}
		return {
			input,
			batches
		};
	}
	async #checkSupplied(batch) {
		this.#wasm.words(this.#wasm.exports.supplyBatch(batch.byteLength), batch.byteLength).set(batch);
		await checkBatch(this.#wasm, this.#run);
	}
	#sample(prefix, reading) {
		const { exports } = this.#wasm;
		const { grammar, encoding } = asCertificateReading(reading);
		exports.beginScan(grammar, encoding, 1e400, 1, 0);
		this.#wasm.bytes(exports.blockAddress(), prefix.length).set(prefix);
		exports.scanBlock(prefix.length, prefix.length < PREFIX_LENGTH, false);
		return {
			batch: this.#wasm.batch,
			errorAt: exports.syntaxError() ? exports.syntaxErrorIndex() : void 0,
			openStepPlace: exports.openStepPlace() >= 0 ? exports.openStepPlace() : void 0,
			formulaClauses: exports.formulaClauses(),
			clauses: () => this.clauses()
		};
	}
	#concludeSat(input, reading, onSteps) {
		const { exports } = this.#wasm;
		if (!exports.hasSeenValues() && !answersSatisfiable(input, reading)) throw new Refusal("no-model");
		exports.checkModel();
		if (onSteps) exports.writeModel();
		onSteps?.(this.#wasm.takeWritten());
		return "sat";
	}
	async #concludeDerivable({ input, batches }) {
		this.#current = {
			reading: DIMACS,
			input
		};
		const { exports } = this.#wasm;
		exports.beginOutput();
		for (const batch of batches) await this.#checkSupplied(batch);
		if (!exports.hasOutputClause()) throw new Refusal("empty-output");
		return "derivable";
	}
	async #explaining(action) {
		try {
			return await action();
		} catch (error) {
			if (!(error instanceof Failure || error instanceof Refusal || error instanceof WasmFault)) throw error;
			const { scanner, ...current } = this.#current;
			const stopped = {
				run: this.#run,
				wasm: this.#wasm,
				...current,
				block: scanner?.block
			};
			throw await this.#advice.explain(error, stopped);
		}
	}
};
// src/trusted/input/derived.ts
var DerivedSource = class extends Source {
	read() {
		return super.read().catch((error) => {
			const cause = error instanceof Interruption ? error.cause : void 0;
			throw cause instanceof Failure || cause instanceof Interruption ? cause : error;
		});
	}
};
function openDerived(budget, role, file) {
	return Input.open(new DerivedSource(budget, role, file));
}
// src/trusted/input/copies.ts
const originals = new WeakMap();
function fileOf(input) {
	return originals.get(input) ?? input.record;
}
async function openCopy(budget, original, data) {
	const copy = await openDerived(budget, original.record.role, {
		name: original.name,
		data
	});
	Object.assign(copy.start, original.start);
	originals.set(copy, fileOf(original));
	return copy;
}
// src/trusted/checkers/formula.ts
const contents = new WeakMap();
async function parse(run, input, format, advice) {
	if (format === "dimacs") {
		const checker = await ClausalChecker.create(run, advice);
		Object.assign(run.stats, await checker.readFormula(input));
		return checker;
	}
	const formula = await (await import("./web-veripb.mjs").then((n) => n.n)).readFormula(run, input, format);
	Object.assign(run.stats, {
		variables: formula.variables.count,
		constraints: formula.size
	});
	return formula;
}
async function parseFormula(run, input, advice) {
	input.takeWhole("formula");
	const formula = Object.freeze({ format: detectFormulaFormat(input) });
	const text = run.options.engine === "proved" ? input.keepCopy() : void 0;
	contents.set(formula, {
		run,
		record: fileOf(input),
		parsed: await parse(run, input, formula.format, advice),
		text
	});
	return formula;
}
function takeContents(formula) {
	const taken = contents.get(formula);
	if (!taken) throw new Error("this formula was not read here, or has been used");
	contents.delete(formula);
	return taken;
}
function textOf({ text }) {
	if (!text) throw new Error("the formula was not read for the proved engine");
	return text;
}
// src/trusted/checkers/clausal.ts
async function checkAgainst({ fast, proved }, certificate, facts, openOutput) {
	certificate.assertRole(facts.lemma === "cover" ? "cover" : "certificate");
	const model = (variable) => fast.valueOf(variable);
	if (!proved) {
		const kind = await fast.checkCertificate(certificate, {
			mayUseThreads: !facts.lemma,
			openOutput
		});
		const conclusion = kind === "derivable" ? {
			kind: "transformation",
			guarantee: kind
		} : { kind };
		return byFastChecker({
			...facts,
			conclusion,
			model
		});
	}
	const { checker, adviser } = proved;
	try {
		const kind = await fast.checkCertificate(certificate, {
			onSteps: (batch) => adviser.takeSteps(batch),
			openOutput
		});
		if (kind === "derivable") throw undecided("unsupported", "the proved engine does not cover derivations: use the fast one", { input: certificate.name });
		return byExtractedChecker(checker.confirm(kind), {
			...facts,
			model
		});
	} finally {
		checker.close();
		adviser.close();
	}
}
function asOutputFormula(input) {
	input.takeWhole("output-formula");
	const format = detectFormulaFormat(input);
	if (format === "dimacs") return input;
	throw rejected("format-mismatch", `a clausal proof derives a CNF formula, but this is ${format.toUpperCase()}`, { input: input.name });
}
async function checkClausal(formula, certificate, { advise, outputFormula } = {}) {
	const { run, record, parsed: fast, text } = takeContents(formula);
	if (!(fast instanceof ClausalChecker)) throw new Error("a clausal certificate is for a CNF formula");
	const facts = {
		about: record,
		inputs: [record, fileOf(certificate)]
	};
	const openOutput = outputFormula && (async () => {
		const input = await outputFormula();
		facts.inputs.push(fileOf(input));
		return asOutputFormula(input);
	});
	if (!advise) return checkAgainst({ fast }, certificate, facts, openOutput);
	const { ProvedFormula } = await import("./web-proved.mjs").then((n) => n.n);
	const checker = (await ProvedFormula.read(run, textOf({ text }), true)).checker();
	return checkAgainst({
		fast,
		proved: {
			checker,
			adviser: advise(run, checker)
		}
	}, certificate, facts, openOutput);
}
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
// src/advice/systems/clausal-ranking.ts
const STEPS_WEIGHED = 200;
function trialOf({ batch, errorAt, openStepPlace, formulaClauses }, length) {
	const trial = {
		fits: errorAt === void 0,
		reach: errorAt ?? length,
		places: [],
		freshIds: true,
		opensWithOriginal: false
	};
	for (const step = new StepCursor(batch); trial.places.length < STEPS_WEIGHED && step.advance();) {
		const isStale = step.kind === StepKind.lemma && step.id <= formulaClauses;
		if (isStale) trial.freshIds = false;
		if (trial.places.length === 0) trial.opensWithOriginal = isStale && step.hintCount === 0;
		trial.places.push(step.place);
	}
	if (openStepPlace !== void 0) trial.places.push(openStepPlace);
	return trial;
}
function contentLines(text) {
	const lines = text.split("\n");
	const numbers = [];
	for (let index = 0; index < lines.length && numbers.length < STEPS_WEIGHED; index++) if (/^\s*(?!o proof|%RUP)[^cs\s]/.test(lines[index])) numbers.push(index + 1);
	return numbers;
}
function weighText(trial, grammar, isNamed, lines) {
	const { fits, places } = trial;
	const untidy = lines.findIndex((line, index) => places[index] !== line || places[index + 1] === line);
	const tidy = untidy < 0 ? lines.length : untidy;
	return [
		isNamed && fits && grammar === 1 && trial.freshIds,
		fits && untidy < 0,
		isNamed && (fits || tidy > 0),
		fits && grammar !== 2,
		tidy,
		fits,
		isNamed,
		grammar !== 1 || !trial.opensWithOriginal
	];
}
function weighBinary(trial, grammar, isNamed) {
	const isPlausible = grammar !== 1 || trial.freshIds;
	return [
		trial.fits && isPlausible && isNamed,
		trial.fits && isPlausible,
		isNamed && isPlausible,
		trial.fits,
		trial.reach
	];
}
function likeliestReading(readings, text, named, sample) {
	if (readings.length === 1) return readings[0];
	const isText = !isBinary(readings[0]);
	const lines = isText ? contentLines(text) : [];
	const weighed = readings.map((candidate) => {
		const { grammar } = candidate;
		return {
			candidate,
			weights: (isText ? weighText : weighBinary)(trialOf(sample(candidate), text.length), grammar, grammar === named, lines).map(Number)
		};
	});
	weighed.sort((a, b) => b.weights.map((weight, index) => weight - a.weights[index]).find(Boolean) ?? 0);
	return weighed[0].candidate;
}
// src/advice/systems/solver-log.ts
function logLinesLength(text) {
	const line = /(?!c[^\n\0]*\0[oact])[ \t\r]*(?:(?:c|s[ \t]|o proof|%RUP)[^\n]*)?\n/y;
	let length = 0;
	while (line.test(text)) length = line.lastIndex;
	return length;
}
async function skipSolverLog(input) {
	for (let inComment = false;;) {
		const text = input.prefixText;
		const length = inComment ? text.indexOf("\n") + 1 : logLinesLength(text);
		const isFull = text.length === PREFIX_LENGTH;
		const fillsPrefix = length === 0 && (inComment ? text !== "" : isFull && /^c[^\n]*$/.test(text));
		if (!inComment && !fillsPrefix && (!isFull || length === 0)) return text.slice(length);
		await input.skip(fillsPrefix ? text.length : length);
		inComment = fillsPrefix;
	}
}
// src/advice/systems/system.ts
const MODEL = {
	name: "model",
	title: "a model",
	endings: ["sol"]
};
// src/advice/systems/clausal.ts
const FORMATS$1 = [
	{
		name: "lrat",
		title: "LRAT",
		endings: ["lrat"],
		grammar: 1,
		witness: 0
	},
	{
		name: "drat",
		title: "DRAT",
		endings: ["drat", "drup"],
		grammar: 2,
		witness: 0
	},
	{
		name: "grit",
		title: "GRIT",
		endings: ["grit"],
		grammar: 3,
		witness: 0
	},
	{
		name: "lpr",
		title: "LPR",
		endings: ["lpr"],
		grammar: 1,
		witness: 1
	},
	{
		name: "dpr",
		title: "DPR",
		endings: ["dpr", "pr"],
		grammar: 2,
		witness: 1
	},
	{
		name: "lsr",
		title: "LSR",
		endings: ["lsr"],
		grammar: 1,
		witness: 2
	},
	{
		name: "dsr",
		title: "DSR",
		endings: ["dsr", "sr"],
		grammar: 2,
		witness: 2
	},
	{
		name: "frat",
		title: "FRAT",
		endings: ["frat"],
		grammar: 4,
		witness: 2
	}
];
const UNSUPPORTED_ENDINGS = "clrat blrat lrit lrup bdrat grat gratl gratp xfrat xlrup idrup lidrup qrat qrp cpog tracecheck";
const formatCalled = (name) => FORMATS$1.find((each) => each.name === name);
function formatOf(grammar, witness) {
	return FORMATS$1.filter((each) => each.grammar === grammar && each.witness >= witness)[0].name;
}
const RIVALS = [
	[1, 0],
	[2, 0],
	[3, 0],
	[1, 1],
	[2, 1],
	[1, 2],
	[4, 1]
];
const SOLVER_LOG = {
	format: MODEL.name,
	grammar: 5,
	encoding: 0,
	repeat: 0
};
const BARE_MODEL = {
	...SOLVER_LOG,
	grammar: 6
};
function formatWith({ options }, { format, grammar }, witness) {
	return options.format || witness === 0 ? format : formatOf(grammar, witness);
}
function likelierRepeat({ name }) {
	const { extension } = splitName(name);
	return FORMATS$1.find(({ endings }) => endings.some((ending) => ending === extension))?.witness === 0 ? 0 : 1;
}
function readingOf(grammar, encoding, { named, forced }) {
	const given = formatCalled(forced ?? named);
	const witness = given?.grammar === grammar ? given.witness : 0;
	let repeat = witness === 0 || grammar === 4 ? 2 : 1;
	if (grammar === 3 || forced && witness === 0) repeat = 0;
	const hasDeletionIds = given?.name === "lsr" && grammar === 1 && encoding === 1;
	return {
		format: forced ?? formatOf(grammar, 0),
		grammar,
		encoding: hasDeletionIds ? 3 : encoding,
		repeat
	};
}
function looksBinary(start) {
	if (start < "") return start >= "";
	if (/^[otc]/.test(start)) return /^(?:o[^\t -~]|[^\n]*\0)/.test(start);
	return /^[ad]/.test(start) && (start.includes("\0") || /^(?:a(?![a-z ])|d[^\n]*[^\t-~])/.test(start));
}
function looksLikeFrat(start, isBinary) {
	return isBinary ? /^[otc]/.test(start) : /^\s*[oatr]\s+\d+\s+(?:-?[1-9]\d*\s+)*0\s/.test(start);
}
function proofReadings(start, isBinary, clues) {
	const { named, forced } = clues;
	const isFrat = looksLikeFrat(start, isBinary) || named === "frat" && !isBinary && !/^\s*(?:[-\d]|d\s)/.test(start);
	if (forced ? forced === "frat" : isFrat) return [readingOf(4, isBinary ? 1 : 0, clues)];
	const readings = RIVALS.filter(([grammar, encoding]) => (!forced || formatCalled(forced)?.grammar === grammar) && encoding !== 0 === isBinary).map(([grammar, encoding]) => readingOf(grammar, encoding, clues));
	return isBinary && readings.length === 0 ? proofReadings(start, false, clues) : readings;
}
function modelReading(input, start, { named, forced }) {
	const isNumeric = /^\s*(?:[-+]?\d|d\s|$)/.test(start);
	if (/^[ \t]*v\s/m.test(start)) return SOLVER_LOG;
	if (/^\s*SAT\s+[-\d]/i.test(start)) return BARE_MODEL;
	if (forced || named === MODEL.name) return isNumeric ? BARE_MODEL : SOLVER_LOG;
	if (!isNumeric && !named && !looksLikeFrat(start, false)) return SOLVER_LOG;
	return !named && /^s\s+SATISFIABLE/m.test(input.prefixText) && isNumeric ? BARE_MODEL : void 0;
}
async function chooseReading(input, clues, sample, mayBeModel = true) {
	const { named, forced } = clues;
	const start = await skipSolverLog(input);
	const isBinary = looksBinary(start);
	if (!forced && /^\s*p\s+w?cnf\s/.test(start)) throw rejected("swapped-arguments", "this is a formula, not a certificate: give the formula first, then its proof");
	if (!forced && /^[%GVipq]/.test(start)) {
		const refusal = (await import("./web-decoders.mjs").then((n) => n.M)).unsupportedByContent(input, start);
		if (refusal) throw refusal;
	}
	const model = (forced ? forced === MODEL.name : !isBinary) && modelReading(input, start, clues);
	if (model) return model;
	if (!forced && mayBeModel && /^\s*-?\d/.test(start) && !/(?:^|\s)0\s+[-d\d]/.test(start)) {
		if ((await import("./web-decoders.mjs").then((n) => n.E)).isBareModel(input, sample(BARE_MODEL), named)) return BARE_MODEL;
	}
	const readings = proofReadings(start, isBinary, clues);
	if (readings.length === 0) throw undecided("unsupported", `${forced} is no clausal format, and only those go with cubes`);
	return likeliestReading(readings, input.prefixText, formatCalled(named)?.grammar, sample);
}
function mayBeModel({ prefixText }, { named, forced }) {
	if (forced) return forced === MODEL.name;
	return named === MODEL.name || /^[ \t]*(?:v|SAT|sat)\s/m.test(prefixText);
}
function isMistakenForFormula(_file, content) {
	if (/^[ad][^\0]*\0|^\s*(?:v\s|s\s+(?:UN)?SAT|s\s+OPT|SAT\s)/.test(content)) return true;
	return /^(?:\d+ )?d [-\d]|^[1-9]\d* (?:-?[1-9]\d* )*0 (?:-?[1-9]\d* )+0\r?$/m.test(content);
}
async function clausalAdviser() {
	const { ClausalAdviser } = await import("./web-proved.mjs").then((n) => n.o);
	return (budget, checker) => new ClausalAdviser(budget, checker);
}
const CLAUSAL = {
	formats: FORMATS$1,
	unsupportedEndings: UNSUPPORTED_ENDINGS.split(" "),
	formulas: ["dimacs"],
	detect: () => true,
	isMistakenForFormula,
	fast: (_run, formula, { input, outputFormula }) => checkClausal(formula, input, { outputFormula }),
	proved: async (_run, formula, { input, outputFormula }) => checkClausal(formula, input, {
		outputFormula,
		advise: await clausalAdviser()
	})
};
// src/advice/systems/veripb.ts
const VIPR_START = /^\s*(?:%[^\n]*\n\s*)*VER\s+\d+\.\d/;
const PROOF = {
	name: "veripb",
	title: "VeriPB",
	endings: ["pbp", "veripb"]
};
const HEADER = /^\s*(?:(?:[*%]|[cs](?=\s))[^\n]*\n\s*)*pseudo-Boolean\s+proof\s/i;
function hasVeripbHeader({ prefixText }) {
	return HEADER.test(prefixText);
}
function refuseVipr({ prefixText, name }) {
	if (!VIPR_START.test(prefixText)) return;
	throw undecided("unsupported", "this is a VIPR certificate, which is not supported: give an OPB formula and a VeriPB proof", { input: name });
}
function isVeripbProof(certificate, { forced }) {
	return forced ? forced === PROOF.name : hasVeripbHeader(certificate);
}
function namesVariables({ prefixText: text }) {
	return !text.includes("\0") && /^[ \t]*v[ \t]+[-~]?x\d/m.test(text);
}
function isPseudoBooleanSolution(certificate, { forced = MODEL.name }) {
	return forced === MODEL.name && namesVariables(certificate);
}
function declaredConstraints({ prefixText }) {
	const declared = /^[ \t]*f[ \t]+(\d+)/m.exec(prefixText)?.[1];
	return declared === void 0 ? void 0 : Number(declared);
}
function isProof({ input, clues }, formula) {
	const { forced, named } = clues;
	if (forced === MODEL.name) return false;
	if (isVeripbProof(input, clues)) return true;
	refuseVipr(input);
	const place = { input: input.name };
	const text = input.prefixText.replace(/^[ \t]*c(?:[ \t][^\n]*)?\r?\n/gm, "");
	if (!forced && /^[ \t]*v[ \t]/m.test(text) && !text.includes("\0")) return false;
	if (/^\s*(?:\* #variable=|(?:min|max|preserved):|p\s+w?cnf\s|[-+]?\d+\s+~?[a-zA-Z_][^\n]*[<>]?=)/.test(text)) throw rejected("swapped-arguments", "this is a formula, not a certificate: give the formula first, then its proof", place);
	if (forced || /^\s*(?:-?\d|d\s)|^[ad][^\0]*\0/.test(text)) throw rejected("format-mismatch", `${`a clausal proof (LRAT, DRAT or GRIT) is for a CNF formula, but this formula is ${formula.toUpperCase()}`}: give a VeriPB proof, or the CNF that the solver read`, place);
	return named === PROOF.name || /^\s*pseudo/i.test(text);
}
function checkerFor(engine) {
	return async (run, formula, certificate, clausalAdvice) => {
		if (run.options.onLrat) throw new UsageError("only DRAT is turned into LRAT, and this is no DRAT proof");
		const { input, outputFormula } = certificate;
		await skipSolverLog(input);
		const files = {
			certificate: input,
			isProof: isProof(certificate, formula.format),
			outputFormula,
			clausalAdvice
		};
		if (outputFormula && !files.isProof) throw new UsageError("only a VeriPB proof has an output formula");
		const { checkVeripb } = await import("./web-veripb.mjs").then((n) => n.t);
		if (engine === "fast") return checkVeripb(formula, files);
		return checkVeripb(formula, files, (await import("./web-proved.mjs").then((n) => n.i)).CUTTING_PLANES_ADVICE);
	};
}
const VERIPB = {
	formats: [PROOF],
	unsupportedEndings: ["pbip", "vipr"],
	formulas: [
		"dimacs",
		"opb",
		"wcnf"
	],
	detect: (certificate, clues) => isVeripbProof(certificate, clues) || isPseudoBooleanSolution(certificate, clues),
	isMistakenForFormula: hasVeripbHeader,
	fast: checkerFor("fast"),
	proved: checkerFor("proved")
};
// src/advice/systems/index.ts
const PROOF_SYSTEMS = [VERIPB, CLAUSAL];
const FORMATS = [
	...CLAUSAL.formats,
	...VERIPB.formats,
	MODEL
];
const CERTIFICATE_FORMATS = FORMATS.map(({ name }) => name);
const CERTIFICATE_TITLES = listed(FORMATS.map(({ title }) => title));
function certificateFormatNamed(name) {
	const { extension } = splitName(name);
	return FORMATS.find(({ endings }) => endings.includes(extension))?.name;
}
function cluesOf({ options }, certificate) {
	return {
		named: certificateFormatNamed(certificate.name),
		forced: options.format
	};
}
function systemFor(formula, certificate, clues) {
	const fitting = PROOF_SYSTEMS.filter(({ formulas }) => formulas.includes(formula));
	return fitting.find((system) => system.detect(certificate, clues)) ?? fitting[fitting.length - 1];
}
// src/advice/open-input.ts
async function openInput(source) {
	const input = await Input.open(source);
	refusePlaceholder(input.prefix, input.name);
	return input;
}
async function openFormula(source) {
	const input = await openInput(source);
	refuseVipr(input);
	const content = withoutComments(input);
	if (/^\s*p\s/.test(content) || startsWithImplication(input.prefixText)) return input;
	if (!(certificateFormatNamed(input.name) !== void 0 && !/[;*]/.test(content)) && !PROOF_SYSTEMS.some((system) => system.isMistakenForFormula(input, content))) return input;
	throw rejected("swapped-arguments", "this is a certificate, not a formula: give the formula first, then its certificate", {
		input: input.name,
		line: 1
	});
}
// src/claim/amounts.ts
const SIZE = {
	read(text) {
		const [, amount, prefix, binary] = /^(\d+(?:\.\d+)?)\s*(?:([kmgt])(i)?)?b?$/i.exec(text) ?? [];
		const size = Number(amount) * (binary ? 1024 : 1e3) ** (prefix ? "kmgt".indexOf(prefix.toLowerCase()) + 1 : 0);
		return size >= 1 ? Math.floor(size) : void 0;
	},
	wanted: "a size such as 512M, 2GB or 1GiB"
};
const SECONDS = {
	read: (text) => /^\d*\.?\d+s?$/.test(text) && Number.parseFloat(text) > 0 ? Number.parseFloat(text) : void 0,
	wanted: "a number of seconds above 0"
};
const COUNT = {
	read: (text) => /^\d+(e\d+)?$/.test(text) && Number(text) > 0 ? Number(text) : void 0,
	wanted: "a whole number above 0"
};
const IN_BYTES = {
	amount: SIZE,
	argument: "size",
	show: formatSize
};
const COUNTED = {
	amount: COUNT,
	argument: "n",
	show: formatCount
};
const LIMIT_OPTIONS = {
	maxMemory: {
		...IN_BYTES,
		help: "memory for one check"
	},
	timeout: {
		amount: SECONDS,
		argument: "seconds",
		show: String,
		help: "wall time for one check"
	},
	maxVariables: {
		...COUNTED,
		help: "variables in use"
	},
	maxStepLength: {
		...COUNTED,
		help: "literals and hints of one step, terms of one constraint"
	},
	maxDepth: {
		...COUNTED,
		help: "nested subproofs"
	},
	maxDigits: {
		...COUNTED,
		help: "digits of one number"
	},
	maxBytes: {
		...IN_BYTES,
		help: "one input after decompression"
	},
	maxWork: {
		...COUNTED,
		help: "counted work, about a nanosecond a unit"
	}
};
const LIMIT_NAMES = Object.keys(LIMIT_OPTIONS);
// src/claim/claim.ts
function fieldsOf(claim) {
	if ("proof" in claim) return {
		...claim.about,
		...claim.proof
	};
	const { about, value, witness } = claim;
	const refutations = claim.refutations.map((proof) => "cubes" in proof || proof.via ? proof : proof.certificate);
	return {
		...about,
		value,
		witness,
		refutations
	};
}
function proofsOf(claim) {
	return "proof" in claim ? [claim.proof] : claim.refutations;
}
function stagesOf(claim) {
	return proofsOf(claim).flatMap(({ via = [] }) => via);
}
function endsInCubes(claim) {
	return "proof" in claim && "cubes" in claim.proof;
}
function hasLeavesToShare(claim) {
	return endsInCubes(claim) && stagesOf(claim).length === 0;
}
// src/claim/claim-error.ts
var ClaimError = class extends UsageError {
	field;
	flaw;
	constructor(field, flaw, spell = String) {
		super(`${spell(field)} ${flaw}`);
		this.field = field;
		this.flaw = flaw;
	}
};
// src/claim/value-types.ts
function oneOf(choices) {
	return {
		kind: "text",
		wanted: listed(choices),
		choices,
		read: (text) => choices.find((each) => each === text)
	};
}
function textMatching(pattern, wanted) {
	return {
		kind: "text",
		wanted,
		pattern,
		read: (text) => pattern.test(text) ? text : void 0
	};
}
function anyText(longest) {
	return {
		kind: "text",
		wanted: "text",
		longest,
		read: (text) => text
	};
}
function amountOf({ read, wanted }) {
	return {
		kind: "integer",
		wanted,
		read
	};
}
const ON_OR_OFF = {
	kind: "boolean",
	wanted: "true or false",
	read: (text) => /^(?:true|false)$/i.test(text) ? /^t/i.test(text) : void 0
};
const JAVASCRIPT_TYPES = {
	text: "string",
	integer: "number",
	boolean: "boolean"
};
function assertValue(name, { kind, choices, wanted }, value) {
	if (choices && !choices.some((choice) => choice === value)) throw new UsageError(`there is no ${name} ${quote(String(value))}: use ${wanted}`);
	if (typeof value !== JAVASCRIPT_TYPES[kind]) throw new UsageError(`${name} must be ${wanted}`);
}
// src/claim/options.ts
const CHECK_OPTIONS = {
	name: {
		type: anyText(255),
		offeredBy: ["manifest", "http"],
		help: "a label for the check, copied into its verdict"
	},
	expect: {
		type: textMatching(new RegExp(EXPECTATION_PATTERN), EXPECTATION_HELP),
		offeredBy: [
			"command line",
			"action",
			"manifest",
			"http"
		],
		argument: "what",
		help: `pass only this conclusion: ${EXPECTATION_HELP}`
	},
	engine: {
		type: oneOf(ENGINES),
		offeredBy: [
			"command line",
			"action",
			"http"
		],
		argument: "name",
		help: "the tuned code (the default), or the one proved sound in Coq"
	},
	backward: {
		type: ON_OR_OFF,
		offeredBy: [
			"command line",
			"action",
			"manifest",
			"http"
		],
		help: "check only the lemmas that the refutation needs (proofs without hints)"
	},
	format: {
		type: oneOf(CERTIFICATE_FORMATS),
		offeredBy: [
			"command line",
			"manifest",
			"http"
		],
		argument: "name",
		help: "the certificate's format, in place of detection",
		isForOneProof: true
	},
	formulaSha256: {
		type: textMatching(/^[0-9a-fA-F]{64}$/, "64 hex digits"),
		offeredBy: ["manifest", "http"],
		inManifest: "sha256",
		help: "the SHA-256 that the formula's file must have",
		isForOneProof: true
	},
	threads: {
		type: amountOf(COUNT),
		offeredBy: ["command line", "action"],
		argument: "n",
		help: "the most threads to use (default: one for each core)"
	}
};
const ENTRIES$1 = Object.entries(CHECK_OPTIONS);
function optionEntries(frontEnd) {
	return frontEnd ? ENTRIES$1.filter(([, { offeredBy }]) => offeredBy.includes(frontEnd)) : ENTRIES$1;
}
function assertOptions(options) {
	if (options.expect !== void 0) assertExpectation(String(options.expect));
	for (const [name, { type }] of optionEntries()) if ((type.choices !== void 0 || type.kind === "boolean") && options[name] !== void 0) assertValue(name, type, options[name]);
}
function assertOptionsFit(claim, options) {
	const isChain = stagesOf(claim).length > 0;
	if (options.shard && !endsInCubes(claim)) throw new ClaimError("shard", "goes only with cubes");
	if (options.shard && isChain) throw new ClaimError("shard", "does not go with via: a chain is checked whole");
	if (options.onLrat && ("value" in claim || endsInCubes(claim) || isChain)) throw new UsageError("LRAT is written for one DRAT proof, not for the leaves of cubes, a chain or an exact value");
	if (!("value" in claim)) return;
	for (const [name, { isForOneProof }] of optionEntries()) if (isForOneProof && options[name] !== void 0) throw new ClaimError(name, "does not go with a value, which has several formulas and certificates");
}
// src/advice/clausal-advice.ts
const CLAUSAL_ADVICE = {
	chooseReading: (run, certificate, sample, mayBeModel) => chooseReading(certificate, cluesOf(run, certificate), sample, mayBeModel),
	formatWith,
	substitute: async (proof) => proof.run.options.backward && isSearched(proof.reading) ? (await import("./web-decoders.mjs").then((n) => n.O)).trimProof(proof, true) : void 0,
	startsWitness: async (paused) => (await import("./web-decoders.mjs").then((n) => n.D)).startsWitness(paused),
	explain: async (cause, stopped) => (await import("./web-decoders.mjs").then((n) => n.k)).explainStop(cause, stopped),
	toLratText: async (batch) => (await import("./web-decoders.mjs").then((n) => n.A)).writeLrat(batch)
};
const LEAF_ADVICE = {
	...CLAUSAL_ADVICE,
	chooseReading(run, certificate, sample, mayBeModel) {
		refusePlaceholder(certificate.prefix, certificate.name);
		if (hasVeripbHeader(certificate)) throw undecided("unsupported", "VeriPB proofs are not supported with cubes: have the solver write LRAT or DRAT");
		return CLAUSAL_ADVICE.chooseReading(run, certificate, sample, mayBeModel);
	}
};
async function cubeAdviceFor({ engine }) {
	return {
		clausal: LEAF_ADVICE,
		proved: engine === "proved" ? await clausalAdviser() : void 0
	};
}
// src/claim/pair.ts
function addFile(run, role, file) {
	return run.add(role, asInputFile(role, file));
}
async function provePair(run, formulaInput, openCertificate, outputFormula) {
	const formula = await parseFormula(run, formulaInput, CLAUSAL_ADVICE);
	assertPinnedFormula(run);
	const input = await openCertificate();
	if (formula.format === "dimacs") await skipSolverLog(input);
	const clues = cluesOf(run, input);
	const checker = systemFor(formula.format, input, clues)[run.options.engine ?? "fast"];
	if (!checker) throw undecided("unsupported", "the proved engine does not cover this format", { input: input.name });
	return checker(run, formula, {
		input,
		clues,
		outputFormula
	}, CLAUSAL_ADVICE);
}
function addCertificate(run, proof) {
	const certificate = addFile(run, "certificate", proof.certificate);
	const output = proof.outputFormula === void 0 ? void 0 : addFile(run, "output-formula", proof.outputFormula);
	return (formula) => provePair(run, formula, () => openInput(certificate), output && (() => openFormula(output)));
}
// src/claim/check.ts
async function prove(run, claim, options) {
	if ("value" in claim) return (await import("./web-decoders.mjs").then((n) => n.g)).proveValue(run, claim, options);
	const { about, proof } = claim;
	if ("problem" in about) return (await import("./web-decoders.mjs").then((n) => n._)).proveProblem(run, about, proof, options);
	const formula = addFile(run, "formula", about.formula);
	const chain = proof.via && new (await (import("./web-decoders.mjs").then((n) => n.T))).Chain(run, proof.via);
	const proveOf = "cubes" in proof ? (await import("./web-decoders.mjs").then((n) => n.w)).addCubes(run, proof, options) : addCertificate(run, proof);
	const input = await openFormula(formula);
	return chain ? chain.prove(input, proveOf) : proveOf(input);
}
async function decideWith(options, proveIt) {
	assertOptions(options);
	return decide(options, (run) => {
		for (const warning of options.warnings ?? []) run.warn(warning, warning);
		return proveIt(run).finally(() => options.onWork?.(run.work));
	});
}
async function checkClaim(claim, given = {}) {
	assertOptionsFit(claim, given);
	const { expect = given.shard && "shard" } = given;
	const options = {
		...given,
		expect
	};
	return decideWith(options, (run) => prove(run, claim, options).catch(async (error) => {
		throw (await import("./web-decoders.mjs").then((n) => n.v)).withPathAdvice(error, claim);
	}));
}
// src/trusted/problems/encoding-format.ts
const ENCODING_FORMATS = ["cnf", "opb"];
// src/claim/fields.ts
const file = (role) => ({
	kind: "file",
	role
});
const CLAIM_FIELDS = {
	problem: {
		part: "subject",
		holds: anyText(8e3),
		argument: "problem",
		help: "a built-in problem, such as schur:colors=3,n=14"
	},
	encoding: {
		part: "subject",
		holds: oneOf(ENCODING_FORMATS),
		argument: "name",
		help: "which of the problem's encodings is meant (default: the certificate tells)"
	},
	graph: {
		part: "subject",
		holds: file("graph"),
		help: "the DIMACS .col file that the problem names"
	},
	formula: {
		part: "subject",
		holds: file("formula"),
		help: "the formula: DIMACS, OPB or WCNF"
	},
	via: {
		part: "stages",
		holds: { kind: "stages" },
		argument: "files...",
		help: "the stages before the proof, in order: each a certificate, and the output formula that it derives"
	},
	certificate: {
		part: "certificate",
		holds: file("certificate"),
		help: `the certificate: ${CERTIFICATE_TITLES}`
	},
	outputFormula: {
		part: "certificate",
		holds: file("output-formula"),
		argument: "file",
		help: "the formula that the proof derives, or that its output section speaks of"
	},
	cubes: {
		part: "cubes",
		holds: file("cubes"),
		argument: "file",
		help: "the cubes, in iCNF: \"a LITERALS 0\""
	},
	cover: {
		part: "cubes",
		holds: file("cover"),
		argument: "file",
		help: "a refutation of the negated cubes (default: search for one)"
	},
	leaves: {
		part: "cubes",
		holds: { kind: "leaves" },
		argument: "pattern",
		help: "the cubes' certificates: 'leaf{n}.lrat' numbers them from 1, 'leaf-*.lrat' takes them in natural order"
	},
	cubeUnits: {
		part: "cubes",
		holds: oneOf(CUBE_UNITS),
		argument: "where",
		help: "where a leaf has its cube's unit clauses: before the formula or after it (default: first)"
	},
	value: {
		part: "value",
		holds: amountOf(COUNT),
		help: "the problem's exact value; the problem then leaves out the parameter whose value is claimed"
	},
	witness: {
		part: "value",
		holds: file("certificate"),
		help: "with a value: the model"
	},
	refutations: {
		part: "value",
		holds: { kind: "proofs" },
		help: "with a value: its proofs, in ascending order of the parameter"
	}
};
const ENTRIES = Object.entries(CLAIM_FIELDS);
function fieldEntries(...parts) {
	return parts.length === 0 ? ENTRIES : ENTRIES.filter(([, { part }]) => parts.includes(part));
}
function valueFields(...parts) {
	return fieldEntries(...parts).flatMap(([name, { holds, help }]) => "read" in holds ? {
		name,
		type: holds,
		help
	} : []);
}
// src/claim/files.ts
function mapFiles(claim, mapFile, mapLeaves) {
	const mapPart = (part) => {
		const mapped = { ...part };
		for (const [name, { holds }] of fieldEntries()) {
			const value = mapped[name];
			if (value === void 0) continue;
			if (holds.kind === "file") mapped[name] = mapFile(value, holds.role);
			else if (holds.kind === "leaves") mapped[name] = mapLeaves(value);
			else if (holds.kind === "proofs" || holds.kind === "stages") mapped[name] = value.map(mapPart);
		}
		return mapped;
	};
	const about = mapPart(claim.about);
	return "proof" in claim ? {
		about,
		proof: mapPart(claim.proof)
	} : {
		...mapPart(claim),
		about
	};
}
function filesOf(claim) {
	const files = [];
	mapFiles(claim, (file, role) => files.push({
		file,
		role
	}), () => void 0);
	return files;
}
// src/claim/parse.ts
var FieldReader = class {
	#given;
	spell;
	constructor(given, spell) {
		const stray = Object.keys(given).find((name) => !Object.hasOwn(CLAIM_FIELDS, name));
		if (stray !== void 0) throw new ClaimError(stray, "is no field of a claim", quote);
		this.#given = given;
		this.spell = spell;
	}
	has(name) {
		return this.#given[name] !== void 0;
	}
	hasAny(part) {
		return fieldEntries(part).some(([name]) => this.has(name));
	}
	require(name, why) {
		if (!this.has(name)) throw new ClaimError(name, `is missing: ${why}`, this.spell);
	}
	refuse(names, flaw) {
		const name = names.find((each) => this.has(each));
		if (name) throw new ClaimError(name, flaw, this.spell);
	}
	take(part) {
		for (const { name, type } of valueFields(part)) if (this.has(name)) assertValue(name, type, this.#given[name]);
		return Object.fromEntries(fieldEntries(part).flatMap(([name]) => this.has(name) ? [[name, this.#given[name]]] : []));
	}
};
const namesIn = (...parts) => fieldEntries(...parts).map(([name]) => name);
function readSubject(fields) {
	if (!fields.has("problem")) {
		fields.refuse(["encoding", "graph"], `goes only with ${fields.spell("problem")}`);
		fields.require("formula", `give one, or ${fields.spell("problem")}`);
	}
	return fields.take("subject");
}
function readStage(given, index, spell) {
	const { certificate, outputFormula, ...others } = Object(given);
	if (certificate === void 0 || outputFormula === void 0 || Object.keys(others).length > 0) throw new ClaimError("via", `needs just a certificate and an outputFormula in stage ${index + 1}`, spell);
	return {
		certificate,
		outputFormula
	};
}
function readStages(fields) {
	const { via = [] } = fields.take("stages");
	if (!Array.isArray(via)) throw new ClaimError("via", "must be a list of stages", fields.spell);
	return via.length > 0 ? { via: Array.from(via, (stage, index) => readStage(stage, index, fields.spell)) } : {};
}
function readCubeProof(fields) {
	const why = `cube-and-conquer needs both ${fields.spell("cubes")} and ${fields.spell("leaves")}`;
	for (const name of ["cubes", "leaves"]) fields.require(name, why);
	fields.refuse(namesIn("certificate"), "does not go with cubes: the leaves are the certificate");
	return {
		...readStages(fields),
		...fields.take("cubes")
	};
}
function readProof(fields) {
	if (fields.hasAny("cubes")) return readCubeProof(fields);
	fields.require("certificate", "give a proof, a model or cubes, or have \"prove\" run a solver");
	return {
		...readStages(fields),
		...fields.take("certificate")
	};
}
function readProofClaim(fields) {
	const about = readSubject(fields);
	const proof = readProof(fields);
	if (fields.has("problem")) fields.refuse(["outputFormula"], "does not go with a problem");
	return {
		about,
		proof
	};
}
function readRefutation(given, spell) {
	if (typeof given !== "object" || given === null || !("cubes" in given || "via" in given)) return { certificate: given };
	const fields = new FieldReader(given, spell);
	fields.refuse([...namesIn("subject", "value"), "outputFormula"], "does not go in a refutation");
	return readProof(fields);
}
function readValueClaim(fields) {
	for (const name of ["problem", ...namesIn("value")]) fields.require(name, "an exact value needs a problem, the value, a witness and refutations");
	fields.refuse([
		"formula",
		"encoding",
		...namesIn("stages", "certificate", "cubes")
	], "does not go with a value");
	const { value, witness, refutations } = fields.take("value");
	if (!Array.isArray(refutations)) throw new ClaimError("refutations", "must be a list of files", fields.spell);
	const proofs = refutations.map((each) => readRefutation(each, fields.spell));
	return {
		about: fields.take("subject"),
		value,
		witness,
		refutations: proofs
	};
}
function readClaim(given, spell) {
	const fields = new FieldReader(given, spell);
	return fields.hasAny("value") ? readValueClaim(fields) : readProofClaim(fields);
}
function assertEncodingFits(claim, spell = String) {
	if (hasLeavesToShare(claim) && fieldsOf(claim).encoding === "opb") throw new ClaimError("encoding", "does not fit: cubes go with a problem's CNF encoding, not with OPB", spell);
}
function parseClaim(given, spell = String) {
	const claim = readClaim(given, spell);
	assertEncodingFits(claim, spell);
	return claim;
}
// src/library/request-keys.ts
const LIBRARY_NAMES = {
	sha256: "formulaSha256",
	digest: "formulaSha256",
	expected: "expect",
	expectation: "expect",
	conclusion: "expect",
	statement: "problem",
	proof: "certificate",
	key: "keys",
	publicJwk: "keys",
	publicKey: "keys",
	path: "paths",
	emitLrat: "onLrat",
	trace: "onTrace",
	signKey: "signingKey",
	...Object.fromEntries(LIMIT_NAMES.map((name) => [name, "limits"]))
};
const OTHER_NAMES = "artifactName assetPrefix attest binary cache checks coq core envelope envelopes exclude files githubToken ignore include journal json keep keys limitAdvice limits memoryPool merge onLive onLrat onOutcome onProgress onSolver onTrace out parts paths print profile readToEnd releaseTag remote shard shards signal signingKey solver token trustUnsigned update uploadArtifact url verbose";
const simplified = (key) => key.toLowerCase().replace(/[-_]/g, "");
function isOneEditApart(a, b) {
	let same = 0;
	while (same < a.length && a[same] === b[same]) same++;
	const restIsEqual = (inA, inB) => a.slice(same + inA) === b.slice(same + inB);
	const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same] && restIsEqual(2, 2);
	return restIsEqual(1, 1) || restIsEqual(1, 0) || restIsEqual(0, 1) || isSwap;
}
const SHORTEST_MISSPELT = 5;
const EXPECTATION_OR_PIN = /^expect|^(?:formula|certificate|proof)?(?:sha256|digest)$|^(?:formula|certificate|proof)(?:sha|hash)/;
function objectionTo(key, known) {
	const tabled = [...fieldEntries(), ...optionEntries()].map(([name]) => name);
	const names = [
		...known,
		...Object.keys(LIBRARY_NAMES),
		...tabled,
		...OTHER_NAMES.split(" ")
	];
	const spelt = simplified(key);
	const meant = names.find((name) => simplified(name) === spelt) ?? names.find((name) => name.length >= SHORTEST_MISSPELT && isOneEditApart(simplified(name), spelt));
	if (meant === void 0) return EXPECTATION_OR_PIN.test(spelt) ? "it reads as a demand, but would be ignored" : void 0;
	const here = [meant, LIBRARY_NAMES[meant]].find((name) => known.includes(name));
	return here ? `did you mean ${here}?` : `${meant} means something elsewhere in proofseal, but would be ignored here`;
}
function keysOf(request) {
	const values = request;
	const keys = new Set(Object.keys(request));
	for (let above = Object.getPrototypeOf(request); above && Object.getPrototypeOf(above); above = Object.getPrototypeOf(above)) for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(above))) if (typeof value !== "function") keys.add(key);
	return [...keys].filter((key) => values[key] !== void 0);
}
function vetKeys(caller, request, known) {
	if (typeof request !== "object" || request === null) throw new UsageError(`${caller} takes one object`);
	const unknown = keysOf(request).filter((key) => !known.includes(key));
	for (const key of unknown) {
		const objection = objectionTo(key, known);
		if (objection) throw new UsageError(`${caller} has no key ${quote(key)}: ${objection}`);
	}
	return unknown.map((key) => `${caller} has no key ${quote(key)}, and has ignored it`);
}
function vetFile(caller, file) {
	if (file?.constructor !== Object) return;
	const key = keysOf(file).find((each) => EXPECTATION_OR_PIN.test(simplified(each)));
	if (key !== void 0) throw new UsageError(`${caller} would ignore the key ${quote(key)} of a file: only formulaSha256 pins one`);
}
function pick(request, keys) {
	const values = request;
	return Object.fromEntries(keys.flatMap((key) => values[key] === void 0 ? [] : [[key, values[key]]]));
}
// src/library/requests.ts
const PROGRAM_OPTIONS = {
	limits: true,
	limitAdvice: true,
	memoryPool: true,
	readToEnd: true,
	signal: true,
	onProgress: true,
	onLive: true,
	onTrace: true,
	onLrat: true
};
const FIELD_KEYS = Object.keys(CLAIM_FIELDS);
const OPTION_KEYS = [...Object.keys(CHECK_OPTIONS), ...Object.keys(PROGRAM_OPTIONS)];
const HONOURED_KEYS = ["sha256", ...LIMIT_NAMES];
function limitsIn(caller, limits) {
	if (limits === void 0) return {};
	if (typeof limits !== "object") throw new UsageError(`${caller} takes limits as an object, such as { timeout: 60 }`);
	return pick(limits, Object.keys(limits));
}
function optionsOf(caller, request, others) {
	const warnings = vetKeys(caller, request, [
		...OPTION_KEYS,
		...others,
		...HONOURED_KEYS
	]);
	const options = {
		...pick(request, OPTION_KEYS),
		warnings
	};
	const { sha256, ...limits } = pick(request, HONOURED_KEYS);
	if (sha256 !== void 0) {
		if (typeof sha256 !== "string" || (options.formulaSha256 ?? sha256).toLowerCase() !== sha256.toLowerCase()) throw new UsageError(`${caller} takes "sha256" as formulaSha256, the formula's digest in hex: give only that`);
		options.formulaSha256 = sha256;
	}
	return {
		...options,
		limits: {
			...limits,
			...limitsIn(caller, options.limits)
		}
	};
}
function readRequest(caller, request, required = []) {
	const options = optionsOf(caller, request, [...FIELD_KEYS, "shard"]);
	const fields = pick(request, FIELD_KEYS);
	const missing = required.find((name) => fields[name] === void 0);
	if (missing) throw new ClaimError(missing, `is missing: ${caller} needs it`);
	const { shard } = request;
	const claim = parseClaim(fields);
	mapFiles(claim, (file) => vetFile(caller, file), (leaves) => vetFile(caller, leaves));
	return {
		claim,
		options: {
			...options,
			shard: shard ? { ...shard } : void 0
		}
	};
}
// src/library/check.ts
async function checkRequest(caller, request, ...required) {
	const { claim, options } = readRequest(caller, request, required);
	return checkClaim(claim, options);
}
async function check(request, second) {
	if (second?.constructor === Object) throw new UsageError("check takes one object: put the options beside the files");
	return checkRequest("check", request);
}
function checkProblem(request) {
	return checkRequest("checkProblem", request, "problem");
}
function checkCubes(request) {
	return checkRequest("checkCubes", request, "cubes");
}
function checkProblemCubes(request) {
	return checkRequest("checkProblemCubes", request, "problem", "cubes");
}
function checkValue(request) {
	return checkRequest("checkValue", request, "value");
}
// src/library/tasks.ts
const SHARED_OPTIONS = [
	"signal",
	"threads",
	"readToEnd"
];
async function* encode(request) {
	const warnings = vetKeys("encode", request, [
		"problem",
		"graph",
		"format",
		"limits",
		...SHARED_OPTIONS
	]);
	for (const warning of warnings) console.warn(`proofseal: ${warning}`);
	yield* (await import("./web-decoders.mjs").then((n) => n.y)).encodeProblem(request);
}
async function mergeShards(request) {
	const warnings = vetKeys("mergeShards", request, [
		"shards",
		"keys",
		"trustUnsigned",
		"expect",
		"engine",
		...SHARED_OPTIONS
	]);
	return (await import("./web-decoders.mjs").then((n) => n.s)).mergeShardFiles(request, warnings);
}
async function verify(request) {
	const warnings = vetKeys("verify", request, [
		"envelopes",
		"keys",
		"expect",
		"files",
		"leaves",
		...SHARED_OPTIONS
	]);
	for (const file of request.files ?? []) vetFile("verify", file);
	const verification = await (await import("./web-decoders.mjs").then((n) => n.o)).verifyEnvelopes(request);
	return warnings.length > 0 ? {
		...verification,
		warnings
	} : verification;
}
async function exportCoq(request) {
	const { claim, options } = readRequest("exportCoq", request);
	assertOptions(options);
	if (options.engine === "fast") throw new UsageError("an export always runs the proved engine");
	if (options.shard) throw new UsageError("a theorem needs every leaf: drop the shard");
	const recording = await (await import("./web-proved.mjs").then((n) => n.r)).startCoqExport(claim, options.limits);
	const verdict = await checkClaim(claim, {
		...options,
		...recording.options
	});
	return verdict.status === "verified" ? {
		verdict,
		coq: recording.write(verdict)
	} : { verdict };
}
// src/library/trim.ts
async function trim(request) {
	const options = optionsOf("trim", request, [
		"formula",
		"certificate",
		"binary"
	]);
	if (options.onLrat || (options.expect ?? "unsat") !== "unsat") throw new UsageError("trim always expects unsat, and returns its LRAT: drop expect and onLrat");
	const { formula, certificate, binary } = request;
	for (const file of [formula, certificate]) vetFile("trim", file);
	const { keepingIn, trimClausal } = await import("./web-decoders.mjs").then((n) => n.c);
	const [proof, core] = [[], []];
	const result = await trimClausal({
		formula,
		certificate,
		binary,
		onProof: keepingIn(proof),
		onCore: keepingIn(core)
	}, options);
	return result.sizes ? {
		...result,
		proof,
		core
	} : result;
}
// dist/backward.wasm
var backward_default = "AGFzbQEAAAABUBBgAAF/YAF/AX9gAX8AYAJ/fwBgAABgAn9/AX9gA39/fwF/YAF8AGABfgF/YAJ/fgF/YAF+AGADf398AGADf35/AGACf3wAYAABfGABfwF8AjUEBGhvc3QEZmFpbAALBGhvc3QEd2FybgANBGhvc3QFc3BlbmQABwRob3N0B3Jlc2VydmUABwNgXwMKAwMIDAUBCAMFAQADAgkCAwIGAwABBQkCBAQCBQICBAEBAwEEAgIABAMDBQYFAwQAAgAAAgIAAAACAgEABAABAAQCDgQBAQ8BAQUBBwMABgUAAAEBAAAAAAQEAwAABQMBAAEGoQEgfwFBAAt/AUEAC38BQQALfwFBAAt/AUEAC38BQQELfgFCAAt/AUEAC38BQQALfwFBAAt/AUEAC38BQQALfwFBAAt/AUEAC38BQQALfwFBAAt/AUEAC34BQgALfwFBAAt/AUEAC38BQQALfwFBAAt/AUEAC38BQQALfwFBAAt/AUEAC38BQQALfgFCAAt/AUEAC38BQQALfwFBAAt/AUEACweCCEgFYmVnaW4AUQhpc05lZWRlZABODGNsYXVzZUxlbmd0aABQDWNsYXVzZUxpdGVyYWwATwpsZW1tYVBsYWNlAEwKbGVtbWFQaXZvdABNDndpdG5lc3NBZGRyZXNzAEsLd2l0bmVzc1NpemUAShBzZXRSZXBlYXRNZWFuaW5nADYQc3Ryb25nZXN0V2l0bmVzcwA1C2NsYXVzZUNvdW50AGILZm9ybXVsYVNpemUAYRBhZG9wdERlcml2YXRpb25zAGAJYWRvcHRVc2VzAF8KY2xlYXJGb3VuZABeDGZvdW5kQWRkcmVzcwBdCWZvdW5kU2l6ZQBcDG5lZWRlZExlbW1hcwBbDm5ld1VzZXNBZGRyZXNzAFoRc3VwcGx5RGVyaXZhdGlvbnMAWQpzdXBwbHlVc2VzAFgLdGFrZU5ld1VzZXMAVwt1c2VzV2l0bmVzcwBWBmRlcml2ZQBVDm9wZW5Hb2FsTnVtYmVyAFMOcmV3aW5kVG9OZWVkZWQAOwxiZWdpbkxvYWRpbmcARwtiZWdpbk91dHB1dABGDmlzT3V0cHV0Q2xhdXNlAEQLc3VwcGx5QmF0Y2gAQApsb2FkZWRTaXplAEENYWRkaXRpb25zU2VlbgBIEmhhc1NlZW5FbXB0eUNsYXVzZQBFCWlzUmVmdXRlZABDCWxvYWRTdGVwcwBCDWFkZFJlZnV0YXRpb24ASQxiZWdpbldyaXRpbmcAOgp3cml0ZVBpZWNlADgOd3JpdHRlbkFkZHJlc3MANwZtZW1vcnkCAAp2YXJpYWJsZTcxAw8KdmFyaWFibGU3MgMDCnZhcmlhYmxlNzMDEAp2YXJpYWJsZTg1AwYKdmFyaWFibGU4NgMRCnZhcmlhYmxlOTUDHAp2YXJpYWJsZTk2AwALdmFyaWFibGUxMDADAQt2YXJpYWJsZTExNAMLC3ZhcmlhYmxlMTE1Ax0LdmFyaWFibGUxMTkDHwt2YXJpYWJsZTEyMAMSC3ZhcmlhYmxlMTIxAxMLdmFyaWFibGUxMjkDBwt2YXJpYWJsZTEzMAMIC3ZhcmlhYmxlMTQxAxQLdmFyaWFibGUxNDQDCQt2YXJpYWJsZTE0NQMVC3ZhcmlhYmxlMTUxAxkLdmFyaWFibGUxNTIDFgt2YXJpYWJsZTE1NQMXC3ZhcmlhYmxlMTU2AwwLdmFyaWFibGUxNjADHgt2YXJpYWJsZTE2MQMCC3ZhcmlhYmxlMTYyAw0LdmFyaWFibGUxNjMDGAt2YXJpYWJsZTE2NAMKC3ZhcmlhYmxlMTY1AxoLdmFyaWFibGUxNjYDGwt2YXJpYWJsZTE3MgMEC3ZhcmlhYmxlMTczAw4LdmFyaWFibGUxNzQDBQgBNAqnjgFfoQECAn4Df0IQIAA1AgQgAa18IgIgADUCCEIBhiIDIAIgA1YbIgIgAkIQWBsiAhAMIgUgACgCACAAKAIE/AoAACAAKAIIIgYEQCAAKAIAIgECfyAGQQFrIgRBBHYgBkGAAU0NABpBHSAEZ2siBkECdEEMayAEIAZ2QQNxagtBAnRBgAhqIgQoAgA2AgAgBCABNgIACyAAIAU2AgAgACACPgIICygAIwYgAHwkBiMGQoCAwABaBEAjBiEAQgAkBiMRIAB8JBEgALoQAgsLTAECfyABIAAoAgRNBEAPCyABIAAoAgQiA2siAiAAKAIIIANrSwRAIAAgAhAECyAAKAIEIgIgACgCAGpBACABIAJr/AsAIAAgATYCBAudAgEGfyMBQQFqJAEjAUUEQEHkDEEANgIAQQEkAQtB1AxBADYCACABIABrIgJBEGoiA0HYDCgCAEHUDCgCAGtLBEBB0AwgAxAECyMAQQFqQQN0IgNB5AwoAgBLBEBB4AwgAxAGCyAAIAEQGyEAA0AgACABSQRAIAAoAgAQCyEFIwBBAWpBA3QiA0HkDCgCAEsEQEHgDCADEAYLQdAMKAIAQdQMKAIAaiEGIwEiA0HgDCgCACAFQQF2aiIHKAIARyEEIAcgAzYCACAGIAU2AgBB1AwgBiAEQQJ0akHQDCgCAGs2AgAgAEEEaiABEBshAAwBCwtB0AwoAgBB1AwoAgBq/QwAAAAAAAAAAAAAAAAAAAAA/QsEACACrUIofBAFC1EBAn9B8AsgABATIgIEfyACKAIAKAIEBUEACyACBEAgAiACKAIAIgIoAgA2AgAgAkGACCgCADYCAEGACCACNgIAQfALQfALKAIAQQFrNgIACwu7AgEDf0IQEAwiAyACNgIEIAMgATcDCCADIAAoAhAgAykDCCIBIABBEGooAgQiAq2IQpX4qfqXt96bnn9+QiCIpyABp2pBASACdEEBa3FBAnRqIgIoAgA2AgAgAiADNgIAIAAgACgCAEEBaiICNgIAQQEgACIEQRBqIgAoAgR0IAJJBEBBACECIAAoAgAhBQNAIAUgBCgCEEEBIAQoAhR0QQJ0akkEQCAFKAIAIQMDQCADBEAgAyIAKAIAIQMgACACNgIAIAAhAgwBCwsgBUEEaiEFDAELCyAEQRBqEB0DQCACBEAgAiIAKAIAIQIgACAEKAIQIAApAwgiASAEQRBqKAIEIgOtiEKV+Kn6l7fem55/fkIgiKcgAadqQQEgA3RBAWtxQQJ0aiIDKAIANgIAIAMgADYCAAwBCwsLC/oBAgJ/An4jBEUEQCAAQS06AAAgACABQQBIaiECIAFBH3UiACAAIAFqcyEDQgohBANAIAQgA61YBEAgAkEBaiECIARCCn4hBAwBCwsgAiEAA0AgACIBQQFrIQAgASADQQpwQTBqOgAAIANBCm4iAw0ACyACQSA6AAEgAkECag8LIABCAUI/IAFBAEitIAFBH3UiAiABIAJqc6xCAYaEIgRC//8AgyAEQoCA//8Ag0IChoQgBEIciEIghoQiBEL/gPyD8A+DIARCgP+A/AODQgGGhCIEQgGEeX1CA4giBUIDhoZCAX1CgIGChAiDIASENwMAIAAgBadqQQFqC9YDAgN/AX5BwAwoAgAgAEEfdSIBIAAgAWpzIgKtIgRBxAwoAgAiAa2IQpX4qfqXt96bnn9+QiCIpyAEp2pBASABdEEBa3FBAnRqKAIAIQEDQCABBH8gAkGwDCgCACABQQN0aigCAEcFQQALBEBBsAwoAgAgAUEDdGooAgQhAUICEAUMAQsLIAEEfyABBSMAIxxPBEBBAkEARAAAAAAAAAAAEAALQbgMKAIAQbQMKAIAa0EISQRAQbAMQQgQBAtBsAwoAgBBtAwoAgBqIAKtNwMAQbQMQbQMKAIAQQhqNgIAEB4jAEEBaiQAQcAMKAIAQbAMKAIAIwAiAUEDdGoiAjUCACIEQcQMKAIAIgOtiEKV+Kn6l7fem55/fkIgiKcgBKdqQQEgA3RBAWtxQQJ0aiEDIAIgAygCADYCBCADIAE2AgBBAUHEDCgCAHQjAEEBdEkEQEHADBAdQQEhAQNAIAEjAE0EQEHADCgCAEGwDCgCACABQQN0aiICNQIAIgRBxAwoAgAiA62IQpX4qfqXt96bnn9+QiCIpyAEp2pBASADdEEBa3FBAnRqIQMgAiADKAIANgIEIAMgATYCACABQQFqIQEMAQsLCyMAC0EEdCAAQR92QQN0cgvCAgEEfyAAQoCAgIAIVgRAQQFBAEQAAAAAAAAAABAACyAApyICQQFrIgNBBHYhASACQYABSwRAQR0gA2drIgFBAnRBDGsgAyABdkEDcWohAQsgAUECdEGACGoiAigCACIDBEAgAiADKAIANgIACyADBEAgAw8LIAFBCEkEfyABQQFqQQR0BSABQQhrIgFBA3FBBWogAUECdkEFanQLIgNBgAhLBEAgAxAaDwsjECMDayADSQRAAkBBIyEBA0AgAUHwAEkEQCABQQJ0QYAIaiIEKAIAIgIEQCAEIAIoAgA2AgALIAIkAyMDBEAgAUEISQR/IAFBAWpBBHQFIAFBCGsiAUEDcUEFaiABQQJ2QQVqdAsjA2okEAwDCyABQQFqIQEMAQsLQYCAARAaJAMjA0GAgAFqJBALCyMDIANqJAMjAyADawsrACAAQgQgAa2GEAw2AgAgACABNgIEIAAoAgBBAEEBIAAoAgR0QQJ0/AsAC9EDAQN/IAEEQEH4DigCAEH0DigCAGtBBEkEQEHwDkEEEAQLQfAOKAIAQfQOKAIAaiAANgIAQfQOQfQOKAIAQQRqNgIAIAFB1AsoAgA2AggLIAAoAgxBfHFFBEAgAA8LIwlFBEBBAA8LIAAgACgCDEF8cUEBcjYCDCAAECogABAUIAAoAhAiAkHACygCAGopAwBQBEAgAA8LIAAoAgxBfHFBBEsEfkHACygCACAAKAIUaikDAAVCAAtCAFIEQEEADwsgAkEIcyIDQcALKAIAaikDAFAEQCAAKAIMQXxxQQRGBH9BgA4oAgAgA2ooAgAiAygCDEF8cUEERiIEBH8gBAR/IAMoAgBBlA0oAgBBAnZBpA0oAgBBKG5rSwVBAAsEf0GgDSgCAEGkDSgCAGpBlA0oAgBBAnYgAygCAGtBAWpBKGxrLQAkBUEACwVBAQsFQQALBEAgAQRAIAFBgA4oAgAgAkEIc2ooAgA2AgwLQYAOKAIAIAJBCHNqIAA2AgALBSACQQhzIgFBgA4oAgBqIACtQdQLNQIAQiCGhDcDACABQcALKAIAakIANwMAQdALKAIAQdQLKAIAaiABNgIAQdQLQdQLKAIAQQRqNgIAC0EBECYLOgAgAEGAgAJLBEAgAK0QDA8LIx0jC2sgAEkEQEKAgBAQDCQLIwtBgIAQaiQdCyMLIABqJAsjCyAAawurAQEDf0HUDCgCAEEHakFwcUEIaiICQRBqEA8hAEGYDSgCAEGUDSgCAGtBBEkEQEGQDUEEEAQLQZANKAIAQZQNKAIAaiAANgIAQZQNQZQNKAIAQQRqNgIAIABBlA0oAgBBAnY2AgAgAEEANgIEIABBCDYCCCAAQdQMKAIANgIMA0AgASACSQRAIAEgAEEQamogAUHQDCgCAGopAwA3AwAgAUEIaiEBDAELCyAAC/4BAQF/IAEgAEGwDSgCACAAQQF2aigCAHNGBEAPCyAAIABBsA0oAgAgAEEBdmooAgBzRwRAQQ1BAEEAQbAMKAIAIABBBHZBA3RqKAIAIgJrIAIgAEEIcRu3EAALQbANKAIAIABBAXZqIAAgAXMiATYCAEGwDSgCACAAQQhzQQF2aiABNgIAQcgNKAIAQcQNKAIAa0EESQRAQcANQQQQBAtBwA0oAgBBxA0oAgBqIAA2AgBBxA1BxA0oAgBBBGo2AgBByA0oAgBBxA0oAgBrQQRJBEBBwA1BBBAEC0HADSgCAEHEDSgCAGogAEEIczYCAEHEDUHEDSgCAEEEajYCAAtaAQF/QcANKAIAIQEDQCABQcANKAIAQcQNKAIAakkEQEGwDSgCACABKAIAQQF2akEANgIAIAFBBGohAQwBCwtBxA1BADYCAEGwDSMAQQFqQQN0EAYgAEEIEBELOgAgACgCECABIABBEGooAgQiAK2IQpX4qfqXt96bnn9+QiCIpyABp2pBASAAdEEBa3FBAnRqIAEQHAvWAQICfgN/IAAoAgxBfHFBCEkEQA8LIACtQiCGIgEgAEEQaigCBCIDrYQhAkHwDSgCACAAKAIQIgRBAnRqQRBBACAAKAIMQQNxQQJHG2oiBSgCCCAFKAIEa0EISQRAIAVBCBAECyAFKAIAIAUoAgRqIAI3AwAgBSAFKAIEQQhqNgIEQfANKAIAIANBAnRqQRBBACAAKAIMQQNxQQJHG2oiACgCCCAAKAIEa0EISQRAIABBCBAECyAAKAIAIAAoAgRqIAEgBK2ENwMAIAAgACgCBEEIajYCBAttAQJ/IAAoAgwiA0EDcSECIAAgASADQXxxcjYCDCACBH8gACgCDEF8cUEISQVBAQsEQA8LQRBBACACQQJHGyIBQfANKAIAIABBEGooAgBBAnRqaiACECdB8A0oAgAgACgCFEECdGogAWogAhAnC3wBAn8gAEEQaiECA0AgAiAAQRBqIAAoAgxBfHFqSQRAQZAPKAIAIAIoAgBBAXRqIgEoAgggASgCBGtBBEkEQCABQQQQBAsgASgCACABKAIEaiAANgIAIAEgASgCBEEEajYCBCACQQRqIQIMAQsLIAAoAgxBfHGtQgGGEAUL1wICA38CfhApEBAhBRAZIgMgACkDEDcDACADIAIEf0HUDCgCAAVBAAsEf0HQDCgCACgCAAVBAAs2AhAgAQR/IABBIGogACgCBEECdGogAWsFQQALIgIEf0EBBSAAKAIICwRAIAMgAiAAKAIIQQJ0ahAPNgIUIAMoAhQgASAC/AoAACADIAIgAygCFGo2AhggAygCGCECIABBIGogACgCBEEBakF+cUECdGohBANAIAQgAEEgaiAAKAIEQQFqQX5xQQJ0aiAAKAIIQQN0akkEQEHwCyAEKQMAIgZCP4ciByAGIAd8hRATIgEEfyABKAIAKAIEBUEACyEBIAZCAFMEQCABBH8gAQUgBUEAIAApAxhCACAGfVEbC0EBciEBCyACIAE2AgAgAkEEaiACIAEbIQIgBEEIaiEEDAELCyADIAI2AhwgADUCCEIKfhAFCyAFIAMQDiQKIAULxwEBAn8jF0HQDygCACAAKAIAQQN0aigCAEYEQA8LQdAPKAIAIAAoAgBBA3RqIxc2AgAgAEEQaiECA0AgAiAAQRBqIAAoAgxBfHFqSQRAIAIoAgAiA0GwDSgCACADQQF2aigCAHMiA0EIRgRADwtBASABIAMgAigCAEcbIQEgAkEEaiECDAELCyABBEBByA8oAgBBxA8oAgBrQQRJBEBBwA9BBBAEC0HADygCAEHEDygCAGogADYCAEHED0HEDygCAEEEajYCAAsLIABBoA1BpA0oAgBBKGoQBkGgDSgCAEGkDSgCAGpBKGsLkwECA34BfyMPIgStIACtfEL//wN8QhCIIgE/AKwiAlYEQCABQv//A1YEQEEBQQBEAAAAAAAAAAAQAAtC//8DIAEgAkIQIAJCBIgiAyADQhBUG3wiAyABIANWGyIBIAFC//8DWhsgAn0iAUIQhroQAyABp0AAQQBIBEBBAUEARAAAAAAAAAAAEAALCyMPIABqJA8gBAvTAQEJf0HADCgCACEEQQFBxAwoAgB0QQFrIQVBsAwoAgAhBkHgDCgCACEHIwEhA0HQDCgCAEHUDCgCAGohAgNAIAAgAUkEQCAGIAQgBSAAKAIAIghBH3UiCSAIIAlqcyIJcUECdGooAgAiCkEDdGooAgAgCUYEfyAKQQR0IAhBH3ZBA3RyBUEACyIIBEAgByAIQQF2aiIJKAIAIANHIQogCSADNgIAIAIgCDYCACACIApBAnRqIQIgAEEEaiEADAILCwtB1AwgAkHQDCgCAGs2AgAgAAsuAQF/A0AgACgCACICBEAgAikDCCABUQRAIAAPC0IEEAUgACgCACEADAELC0EAC2cBBH9BASAAKAIEdEECdCICQQFrIgNBBHYhBCAAKAIAIgEgAkGAAUsEf0EdIANnayICQQJ0QQxrIAMgAnZBA3FqBSAEC0ECdEGACGoiAigCADYCACACIAE2AgAgACAAKAIEQQFqEA0LvQECAn8BfkHECygCACIArUKAgICAEIQhAkHICygCACAAa0EISQRAQcALQQgQBAtBwAsoAgBBxAsoAgBqIAI3AwBBxAtBxAsoAgBBCGo2AgBByAsoAgBBxAsoAgBrQQhJBEBBwAtBCBAEC0HACygCAEHECygCAGogAEEIc61CgICAgBCENwMAQcQLQcQLKAIAQQhqNgIAQcQLKAIAQQF2QdQLKAIAIgFrIgBB2AsoAgAgAWtLBEBB0AsgABAECwtcAQJ/QZQQKAIARQRADwtBAUGUECgCAEECdhAhIQFBkBAoAgAhAANAIABBkBAoAgBBlBAoAgBqSQRAIAEgACgCABAKIQEgAEEEaiEADAELCyABECBBlBBBADYCAAspACAAQQAQCiEAIwRFBEAgAEEBa0EKOgAAC0GEECAAQYAQKAIAazYCAAuUAQEBfyABQQVqQQxsIgJBiBAoAgBBhBAoAgBrSwRAQYAQIAIQBAsgAa1CBX4QBUGAECgCAEGEECgCAGohASMEBEAgAUEEQQMgABtB5ABB4QAgABsjFhs6AAAgAUEBaiEBC0EBIxYgAEUjBEVyGwRAIAEjDhAKIQELQQAgACMEG0UEQCABDwsgAUHkwAA7AQAgAUECagspACAAIAAoAgxBfHFBAkEBIAAoAgQbcjYCDCMVRQRADwsgABAqIAAQFAsgACAAKAIMQQNxQQFHBEAPCyAAQQIQFSMVBEAgABAUCwvpAgEFfwNAIx4Ef0EABUHkDygCAEHUCygCAEkLBEBBASEAQdALKAIAQeQPKAIAaigCACICQYAOKAIAaigCACIEQRBqIQEDQCABIARBEGogBCgCDEF8cWpJBEAgASgCACIDIAJBCHNHBEAgAEHgDygCACADQYAOKAIAaigCBGooAgBqIQALIAFBBGohAQwBCwsgBCgCDEF8ca0QBUHoDygCAEHkDygCAGtBBEkEQEHgD0EEEAQLQeAPKAIAQeQPKAIAakEBIAAgAEEQSyIAGzYCAEHkD0HkDygCAEEEajYCACAABEBBoBBBAEGwDCgCACACQQhzIgBBBHZBA3RqKAIAIgFrIAEgAEEIcRs2AgBBoBBBpBAQBxAQIQAQGSIBQQE6ACQgACABEA4aQfgPKAIAQfQPKAIAa0EESQRAQfAPQQQQBAtB8A8oAgBB9A8oAgBqIAA2AgBB9A9B9A8oAgBBBGo2AgALDAELCwt3AQR/IABBGGohAiAAQRBqIgEgACgCDEF8cWohAyAAKAIIIAFqIgQhAQJ/A0BBwAsoAgAgASgCAGopAwBQBEBCARAFQQAgBCABQQRqIgEgAiABIANJGyIBRg0CGgwBCwsgAQsiAQRAIAAgASAAQRBqazYCCAsgAQutAQEDfwNAIAEEf0EABSMIQdQLKAIASQsEQBA9IgFFBEBB1AsoAgAhAyAAQQFrIQECQANAIAFBDGogAE9BACABGwR/IANB1AsoAgBGBUEACwRAQZANKAIAIAFBAWtBAnRqKAIAIgIoAgxBA3FBAUYEfyACECgFQQALDQIgAUEBayEBDAELC0EAIQILIAIhAQsgAQR/QQAFIwdB1AsoAgBGCwRAEDwhAQsMAQsLIAELmwEBAX8gACAAKAIMQQhqNgIMIAAoAgxBgARJBH9BAQUgACgCDCAAKAIEQQF2SQsEQA8LIAA1AgQQBSAAKAIAIAAoAgRqIQIDQCACIAAoAgBLBEAgASACQQRrKAIAKAIMQQNxRwRAIAAgACgCBEEIazYCBCACQQhrIAAoAgAgACgCBGopAwA3AwALIAJBCGshAgwBCwsgAEEANgIMC84BAgF/AX4gAEEQaiEBA0AgASAAQRBqIAAoAgxBfHFqSSACQiCIQgJUcQRAIAJBwAsoAgAgASgCAGopAwB8IQIgAUEEaiEBDAELCyABIABBEGprQQJ2rUIEfBAFIAKnQQhzIQEgAkIgiEIBUQR+IAFBwAsoAgBqKQMABUIAC0IAUgRAIAFBgA4oAgBqIACtQdQLNQIAQiCGhDcDACABQcALKAIAakIANwMAQdALKAIAQdQLKAIAaiABNgIAQdQLQdQLKAIAQQRqNgIACyACUAscAEHwDSMAQQFqQQZ0EAZBgA4jAEEBakEEdBAGC8wBAQV/IABBEGohAiAAQRhqIQUDQCACIAUgAEEQaiAAKAIMQXxxaiIBIAEgBUsbSQRAIAIiAUEEaiEEA0AgBCAAQRBqIAAoAgxBfHFqSQR+QcALKAIAIAEoAgBqKQMABUIBC1AEQCAEIAEgBCgCACIDQcALKAIAaikDAFAEfyADQYAOKAIAIgNqKAIEIAMgASgCAGooAgRLBUEBCxshASAEQQRqIQQMAQsLIAEoAgAhAyABIAIoAgA2AgAgAiADNgIAIAJBBGohAgwBCwsLZQICfwF+IABBEGoiASAAKAIMQXxxaiECA0AgASACSQRAIAMgATUCAEKV+Kn6l7fem55/fiIDIANCHYiFQpX4qfqXt96bnn9+fCEDIAFBBGohAQwBCwtB8AwgAyADQiCIhSAAEAkL9gECBX8BfkHQDCgCACIAQdQMKAIAaiEBA0AgACABSQRAIAUgADUCAEKV+Kn6l7fem55/fiIFIAVCHYiFQpX4qfqXt96bnn9+fCEFIABBBGohAAwBCwtB8AwgBSAFQiCIhRATIQADQCAABEBBACECAkBB1AwoAgAgACgCACgCBCIDQRBqIgEgAygCDEF8cWoiAyABa0cNAANAIAEgA0kEQCABKAIAQQF2IgRB5AwoAgBJBH8jAUHgDCgCACAEaigCAEYFQQALRQ0CIAFBBGohAQwBCwtBASECCyACBEAgAA8LIAAoAgAiACAAKQMIEBwhAAwBCwtBAAv8AwIIfwF+A0BB5A4oAgAiAARAIxQgAEHgDigCAGpBBGsoAgAiAUF+cSICQYAOKAIAaigCBEshAyABQQFxBEBB5A4gAEEEazYCACACQYAOKAIAaigCACEAQZAOQaAOIAMbIgEoAgggASgCBGtBBEkEQCABQQQQBAsgASgCACABKAIEaiAANgIAIAEgASgCBEEEajYCBAVBsA4oAgAgAkEDdmotAABBAXEEQEHkDkHkDigCAEEEazYCAAVBsA4oAgAgAkEDdmoiACAALQAAQQFyOgAAQcAOQdAOIAMbIgAoAgggACgCBGtBBEkEQCAAQQQQBAsgACgCACAAKAIEaiACNgIAIAAgACgCBEEEajYCBEHgDigCAEHkDigCAGpBBGsgAkEBcjYCACACQYAOKAIAaigCACIEKAIMQXxxIgBB6A4oAgBB5A4oAgBrSwRAQeAOIAAQBAsgAkEIcyEGQQFBAyADGyEHQbAOKAIAIQIgBEEQaiIAIAQoAgxBfHFqIQNB4A4oAgBB5A4oAgBqIQEDQCAAIANJBEAgASAAKAIAIgU2AgAgASACIAVBA3ZqLQAAIAdB/wFxcUUgBSAGR3FBAnRqIQEgAEEEaiEADAELC0HkDiABQeAOKAIAazYCACAIIAQoAgxBfHFBAXatQhR8fCEICwsMAQsLIAgQBQvaAQEFfyAAKAIMQXxxIgJB6A4oAgBB5A4oAgBrSwRAQeAOIAIQBAtBsA4oAgAhBSAAQRBqIgIgACgCDEF8cWohBkHgDigCAEHkDigCAGohAwNAIAIgBkkEQCADIAIoAgAiBDYCACADIAUgBEEDdmotAABBA3FFIARBAEdxQQJ0aiEDIAJBBGohAgwBCwtB5A4gA0HgDigCAGs2AgAQLUGgDkGQDiABGyIBKAIIIAEoAgRrQQRJBEAgAUEEEAQLIAEoAgAgASgCBGogADYCACABIAEoAgRBBGo2AgQLxwIBA39BsA4jAEEBakEBdBAGQdAOKAIAIQIDQCACQdAOKAIAQdQOKAIAakkEQEGwDigCACACKAIAIgNBA3ZqIgQjFCADQYAOKAIAaigCBEsEfyAELQAAQQFxBUEACzoAACACQQRqIQIMAQsLQdQOQQA2AgBBwA4oAgAhAgNAIAJBwA4oAgBBxA4oAgBqSQRAQbAOKAIAIAIoAgBBA3ZqQQA6AAAgAkEEaiECDAELC0HEDkEANgIAQZQOQQA2AgBBpA5BADYCACABJBQgAEEQaiEBA0AgASAAQRBqIAAoAgxBfHFqSQRAQbAOKAIAIAEoAgBBA3ZqQQE6AAAgASgCACECQcgOKAIAQcQOKAIAa0EESQRAQcAOQQQQBAtBwA4oAgBBxA4oAgBqIAI2AgBBxA5BxA4oAgBBBGo2AgAgAUEEaiEBDAELCwtbAQR/IABB1AsoAgAQLyAAIAEQUgNAIAJBxA8oAgBJBEAgAkHADygCAGooAgAiAyAAIAEQVEUEQCADDwtBkA4gBBAyIQRBoA4gBRAyIQUgAkEEaiECDAELC0EAC0EAA0AgASACSQR/IAEoAgBBAXEFQQELRQRAIAEoAgAQKARAIAEoAgAPCyABQQRqIQEMAQsLIwkEfyAAECYFQQALC0QBAX8gASAAKAIAaiEBA0AgASAAKAIAIAAoAgRqSQRAIAEoAgAiAkEBcUUEQCACQQAQGAsgAUEEaiEBDAELCyAAKAIEC/0BAgJ/AX4gACgCBCICQagPKAIAQaQPKAIAa0sEQEGgDyACEAQLQaAPKAIAQaQPKAIAaiAAKAIAIAAoAgT8CgAAQaQPQaQPKAIAIAAoAgRqNgIAIAAoAgAhAgNAIAIgACgCACAAKAIEakkEQCACKAIAIgNBAXEEf0EABSABIAMoAgRNBH9BAAUgAygCBEUEQCADECNBlA8oAgAEQCADEBYLCyADIAE2AgRBAQsLBEBBiA8oAgBBhA8oAgBrQQhJBEBBgA9BCBAEC0GADygCAEGEDygCAGogA60gAa1CIIaENwMAQYQPQYQPKAIAQQhqNgIACyACQQRqIQIMAQsLCw4AQQAkEkEAJBNBAiQCCwQAIxMLBgAgACQSCwgAQYAQKAIAC+sBAQF/QYQQQQA2AgADQCMFQZQNKAIAQQJ2TQR/QYQQKAIAQYCAEEkFQQALBEBBkA0oAgAjBUEBa0ECdGooAgAhACMFQZQNKAIAQQJ2QaQNKAIAQShua0sEQCAAEDkFIAAoAgQEQCAAIwU2AggFIwUhAEGYECgCAEGUECgCAGtBBEkEQEGQEEEEEAQLQZAQKAIAQZQQKAIAaiAANgIAQZQQQZQQKAIAQQRqNgIACwtBlBAoAgBBgIABTwR/IwVBlA0oAgBBAnZBpA0oAgBBKG5rTQVBAAsEQBAfCyMFQQFqJAUMAQsLQYQQKAIAC9UHAgh/An5BoA0oAgBBpA0oAgBqQZQNKAIAQQJ2IAAoAgBrQQFqQShsayIHKAIgRQRADwsgBygCICIGKAIEIggEfyAIIAcoAhBHBUEACwRAQQEgBykDALoQAQsQHyMOQQFqJA4gACMONgIIQQAgBigCCCAHKAIYIAcoAhRrIAAoAgxBfHFqakECdhAhIQEgCARAIAFBAEGwDCgCACAIQQR2QQN0aigCACIBayABIAhBCHEbEAohAQsgAEEQaiEFA0AgBSAAQRBqIAAoAgxBfHFqSQRAIAUoAgAiAiAIRwRAQQBBsAwoAgAgAkEEdkEDdGooAgAiA2sgAyACQQhxGyECAn8jBEUEQCABQS06AAAgASACQQBIaiEBIAJBH3UiAyACIANqcyEEQgohCQNAIAkgBK1YBEAgAUEBaiEBIAlCCn4hCQwBCwsgASECA0AgAiIDQQFrIQIgAyAEQQpwQTBqOgAAIARBCm4iBA0ACyABQSA6AAEgAUECagwBCyABQgFCPyACQQBIrSACQR91IgMgAiADanOsQgGGhCIJQv//AIMgCUKAgP//AINCAoaEIAlCHIhCIIaEIglC/4D8g/APgyAJQoD/gPwDg0IBhoQiCUIBhHl9QgOIIgpCA4aGQgF9QoCBgoQIgyAJhDcDACABIAqnakEBagshAQsgBUEEaiEFDAELCyAHKAIUIQIDQCAIBH8gAiAHKAIYSQVBAAsEQCABIAIoAgAQCiEBIAJBBGohAgwBCwsgAUEAEAohASAGQQxqIQQDQCAEIAYoAgggBkEMampJBEBBACAEKAIAIgJBfnEiBygCCCIIayAIIAJBAXEbIQICfyMERQRAIAFBLToAACABIAJBAEhqIQEgAkEfdSIDIAIgA2pzIQVCCiEJA0AgCSAFrVgEQCABQQFqIQEgCUIKfiEJDAELCyABIQIDQCACIgNBAWshAiADIAVBCnBBMGo6AAAgBUEKbiIFDQALIAFBIDoAASABQQJqDAELIAFCAUI/IAJBAEitIAJBH3UiAyACIANqc6xCAYaEIglC//8AgyAJQoCA//8Ag0IChoQgCUIciEIghoQiCUL/gPyD8A+DIAlCgP+A/AODQgGGhCIJQgGEeX1CA4giCkIDhoZCAX1CgIGChAiDIAmENwMAIAEgCqdqQQFqCyEBIAcoAgQgACgCAEYEQEGYECgCAEGUECgCAGtBBEkEQEGQEEEEEAQLQZAQKAIAQZQQKAIAaiAINgIAQZQQQZQQKAIAQQRqNgIAIAcgBygCBEEBazYCBAsgBEEEaiEEDAELCyABECALHgAgAEEARyQEQZQNKAIAQQJ2QaQNKAIAQShuayQOC5UEAQd/A0BB9A4oAgAiAARAQfQOIABBBGs2AgBB8A4oAgBB9A4oAgBqKAIAIgBBfnEhAkIUEAUgAEEBcQRAIAIoAgxBfHFBBEYEfyACKAIAQZQNKAIAQQJ2QaQNKAIAQShua0sFQQALBH9BoA0oAgBBpA0oAgBqQZQNKAIAQQJ2IAIoAgBrQQFqQShsay0AJAVBAAsEQEGADigCACACKAIQQQhzaiIAKAIAQaANKAIAQaQNKAIAakGUDSgCAEECdiACKAIAa0EBakEobGsoAgxGBEAgACACNgIACwsgAhAiDAILQaANKAIAQaQNKAIAakGUDSgCAEECdiACKAIAa0EBakEobGshAyACQQAQFUHACygCACEFQdALKAIAIgBB1AsoAgBqIQYgACADKAIIIgRqIQADQCAAIAZJBEAgBSAAKAIAIgFqIAGtQoCAgIAQhDcDACAAQQRqIQAMAQsLQdQLIAQ2AgAgBCQHIAQkCCADKAIMIgAEQEGADigCACACKAIQQQhzaiAANgIACyACKAIERQ0BIxVFBEAgAigCACEBQQEkFUHwDSgCACEAA0AgAEHwDSgCAEH0DSgCAGpJBEAgAEEANgIEIABBEGohAAwBCwtBASEAA0AgACABSQRAQZANKAIAIABBAWtBAnRqKAIAIgMoAgxBA3EEQCADECILIABBAWohAAwBCwsLIAIoAgAPCwtBAAu1BgINfwF+QdQLKAIAIQQDQCMIIARJBEAgBCMIIgZBEGoiACAAIARLGyEFQeQNQQA2AgBBACEDIAZB0AsoAgBqIQEDQCABIAVB0AsoAgBqSQRAQfANKAIAIAEoAgAiB0ECdGoiAEEQaigCBCIIQegNKAIAQeQNKAIAa0sEQEHgDSAIEAQLQcALKAIAIQkgACgCECIAIAhqIQpB4A0oAgBB5A0oAgBqIQIDQCAAIApJBEAgAiAArSAHrUIghoQ3AwAgAiAJIAAoAgBBCHNqKAIEQQN0aiECIABBCGohAAwBCwtB5A0gAkHgDSgCAGs2AgAgAyAIaiEDIAFBBGohAQwBCwtB5A0oAgAgBSAGayADQQN2amqtEAVBwAsoAgAhCEHgDSgCACIAIQkgAEHkDSgCAGohAwJAA0AgAyAJSwRAIANBCGsiAygCACEKIAMoAgQhCyAKKAIEIgAoAgwiAUEDcUEBRgRAIAggACgCECAAKAIUcyALcyIGQQhzaikDAFAEQCAKIAY2AgAMAwsCQCABQQFrIgdBgARLBEAgABAlIQEMAQsgAEEYaiECA0AgAiAAQRBqIAdqSQRAIAIgCCACKAIAaigCBCAIIAIoAgRqKAIEQQF0ciAIIAIoAghqKAIEQQJ0ciAIIAIoAgxqKAIEQQN0ciIMaEECdGohASAMDQIgAkEQaiECDAELC0EAIQELIAFFBEAgBiAIaikDAFANBCAGQQhzIgFBgA4oAgBqIACtQdQLNQIAQiCGhDcDACABQcALKAIAakIANwMAQdALKAIAQdQLKAIAaiABNgIAQdQLQdQLKAIAQQRqNgIAQQAhAAwECyABKAIAIQIgACAGNgIQIAAgAjYCFCABIAs2AgBB8A0oAgAgAkECdGpBEGoiASgCCCABKAIEa0EISQRAIAFBCBAECyABKAIAIAEoAgRqIAatIACtQiCGhDcDACABIAEoAgRBCGo2AgQLQfANKAIAIAtBAnRqIgBBEGogACgCFEEIazYCBCAKIAAoAhAgACgCFGopAwA3AwAMAQsLQQAhAAsgAAR/QQEFIARB1AsoAgBJCwRAIAAPCyAFJAgMAQsLQQALnAYCC38BfgNAIAAEf0EABSMHQdQLKAIASQsEQEHUCygCACIAIwciBEGAAmoiASAAIAFJGyEFQeQNQQA2AgBBACEDIARB0AsoAgBqIQIDQCACIAVB0AsoAgBqSQRAQfANKAIAIAIoAgAiBkECdGoiACgCBCIHQegNKAIAQeQNKAIAa0sEQEHgDSAHEAQLQcALKAIAIQggACgCACIBIAdqIQlB4A0oAgBB5A0oAgBqIQADQCABIAlJBEAgACABrSAGrUIghoQ3AwAgACAIIAEoAgBBCHNqKAIEQQN0aiEAIAFBCGohAQwBCwtB5A0gAEHgDSgCAGs2AgAgAyAHaiEDIAJBBGohAgwBCwtB5A0oAgAgBSAEayADQQN2amqtEAUgBSQHQcALKAIAIQVB4A0oAgAiACEGIABB5A0oAgBqIQMCQANAIAMgBksEQCADQQhrIgMoAgAhByADKAIEIQggBygCBCIAKAIMIgFBA3FBAkYEQCAFIAAoAhAgACgCFHMgCHMiCUEIc2opAwBQBEAgByAJNgIADAMLAkAgAUECayIKQYAESwRAIAAQJSEBDAELIABBGGohAgNAIAIgAEEQaiAKakkEQCACIAUgAigCAGooAgQgBSACKAIEaigCBEEBdHIgBSACKAIIaigCBEECdHIgBSACKAIMaigCBEEDdHIiBGhBAnRqIQEgBA0CIAJBEGohAgwBCwtBACEBCyABRQRAIAUgCWopAwBQDQQgCUEIcyIBQYAOKAIAaiAArUHUCzUCAEIghoQ3AwAgAUHACygCAGpCADcDAEHQCygCAEHUCygCAGogATYCAEHUC0HUCygCAEEEajYCAAwDCyABKAIAIQIgACAJNgIQIAAgAjYCFCABIAg2AgBB8A0oAgAgAkECdGoiASgCCCABKAIEa0EISQRAIAFBCBAECyABKAIAIAEoAgRqIAmtIACtQiCGhDcDACABIAEoAgRBCGo2AgQLQfANKAIAIAhBAnRqIgAgACgCBEEIazYCBCAHIAAoAgAgACgCBGopAwA3AwAMAQsLQQAhAAsMAQsLIAALkAwCBn8BfiAAKAIAIgIjGHIEQCMKRQRAIAIEQCACQQFGBEAgABA/BSACQQNGBEAgAEEgaiIBIAEgACgCBEECdGoQBxAsIgEEQCABKAIAKAIEIQIgACkDGCIHEAgaIAIEQEHwCyAHIAIQCQsFIwJBA0YEQEEJQQBEAAAAAAAAAAAQAAUCf0HQDCgCACECA0AgAkHQDCgCAEHUDCgCAGpJBEBBASACKAIAQQhzQQF2IgNB5AwoAgBJBH8jAUHgDCgCACADaigCAEYFQQALDQIaIAJBBGohAgwBCwtBAAtFBEAgACkDGCEHIABBAEEAEBchACAHEAgaIAAEQEHwCyAHIAAQCQsLCwsjAkEERkEAIAEbBEAgASABKAIAIgAoAgA2AgAgAEGACCgCADYCAEGACCAANgIAQfAMQfAMKAIAQQFrNgIACwUgAkECRgRAAkAgAEEgaiAAKAIEQQFqQX5xQQJ0aiECA0AgAiAAQSBqIAAoAgRBAWpBfnFBAnRqIAAoAghBA3RqSQRAIAIpAwAQCBogAkEIaiECDAELCyMJRQ0AIABBIGoiAiACIAAoAgRBAnRqEAcjAkECRgR/ECwFQQALIgQEfyAEKAIAKAIEBSMCQQRGBH8gACkDGBAIBUEACwsiBQR/QQEFAn9B0AwoAgAhAgNAIAJB0AwoAgBB1AwoAgBqSQRAQQEgAigCAEEIc0EBdiIGQeQMKAIASQR/IwFB4AwoAgAgBmooAgBGBUEACw0CGiACQQRqIQIMAQsLQQALC0UEQEEAIAApAxi6EAELIARBACAFBH8gBUEQaiECA0AgA0ECSCACIAVBEGogBSgCDEF8cWpJcQRAIAIoAgAiAEHACygCAGopAwBCAFIEQCADQQFqIQMgACEBCyACQQRqIQIMAQsLIANBAUYEfyAFKAIMQXxxQQRGBH9BAQVBgA4oAgAgAUEIc2ooAgAiACgCDEF8cUEERiIBBH8gAQR/IAAoAgBBlA0oAgBBAnZBpA0oAgBBKG5rSwVBAAsEf0GgDSgCAEGkDSgCAGpBlA0oAgBBAnYgACgCAGtBAWpBKGxrLQAkBUEACwVBAQsLBUEACwR/QQAFIAVBABAVQfgOKAIAQfQOKAIAa0EESQRAQfAOQQQQBAtB8A4oAgBB9A4oAgBqIAVBAXI2AgBB9A5B9A4oAgBBBGo2AgBBAQsFQQALGwRAIAQgBCgCACIAKAIANgIAIABBgAgoAgA2AgBBgAggADYCAEHwDEHwDCgCAEEBazYCAAsLBSACQQVGBEBBlAxBADYCACAAQSBqIAAoAgRBAWpBfnFBAnRqIQEDQCAAQSBqIAAoAgRBAWpBfnFBAnRqIAAoAghBA3RqIAFBCGpLBEAgASkDABAIIQJBmAwoAgBBlAwoAgBrQQRJBEBBkAxBBBAEC0GQDCgCAEGUDCgCAGogAjYCAEGUDEGUDCgCAEEEajYCACABQRBqIQEMAQsLQZAMKAIAIQEgAEEgaiAAKAIEQQFqQX5xQQJ0aiECA0AgAUGQDCgCAEGUDCgCAGpJBEAgASgCACIDBEAgAikDCCIHEAgaIAMEQEHwCyAHIAMQCQsLIAFBBGohASACQRBqIQIMAQsLIAA1AghCFH4QBQsLCwsFECQgAEEgaiIBIAEgACgCBEECdGoQBwJ/QdAMKAIAIQEDQCABQdAMKAIAQdQMKAIAakkEQEEBIAEoAgBBCHNBAXYiAkHkDCgCAEkEfyMBQeAMKAIAIAJqKAIARgVBAAsNAhogAUEEaiEBDAELC0EAC0UEQCAAQQBBABAXQf////8HNgIECwsLBQJAIABBIGoiASABIAAoAgRBAnRqEAcQKRAQIQAjAkEBRgRAIAA1AgAiBxAIGiAABEBB8AsgByAAEAkLCyMKBH9BAQUjCQR/An9B0AwoAgAhAQNAIAFB0AwoAgBB1AwoAgBqSQRAQQEgASgCAEEIc0EBdiICQeQMKAIASQR/IwFB4AwoAgAgAmooAgBGBUEACw0CGiABQQRqIQEMAQsLQQALBSMJCwsNACMCQQFHBEAgABArCyAAQQAQDiQKCwsL1QQCBX8BfhAkIABBIGoiAiAAKAIEQQJ0aiEDIAIgAxAHAn9BAEHUDCgCACADIAJrRg0AGiACQQRqIQEDQCABIANJBH8gASgCACACKAIARwVBAAsEQCABQQRqIQEMAQsLQQAgASADIAEgA0kbIgJBBGogA08NABojEkECRgRAQQxBAEQAAAAAAAAAABAACyACQQRqIQEDQCABIANJBH8gASgCACACKAIARwVBAAsEQCABQQRqIQEMAQsLIxMiBEECQQEgAyABIAMgASADSRtLGyIBIAEgBEgbJBNBACMSRQ0AGiAAQSBqIAIQByACCyIDBEBBASQeQfAPKAIAIQEDQCABQfAPKAIAQfQPKAIAakkEQEGgDSgCAEGkDSgCAGpBlA0oAgBBAnYgASgCACIEKAIAa0EBakEobGsoAgwhAiAEQYAOKAIAIAQoAhBBCHNqIgUoAgBGBEAgBSACNgIACyAEIAQoAgxBfHE2AgxB+A4oAgBB9A4oAgBrQQRJBEBB8A5BBBAEC0HwDigCAEH0DigCAGogBEEBcjYCAEH0DkH0DigCAEEEajYCACABQQRqIQEMAQsLQfQPQQA2AgALAn9B0AwoAgAhAQNAIAFB0AwoAgBB1AwoAgBqSQRAQQEgASgCAEEIc0EBdiICQeQMKAIASQR/IwFB4AwoAgAgAmooAgBGBUEACw0CGiABQQRqIQEMAQsLQQALBH9BAAUgACADIwJBA0cQFwshASMCQQJHBEAgACkDGCIGEAgaIAEEQEHwCyAGIAEQCQsFIAEEQCABECsLCws2AEHkC0EANgIAQegLKAIAQeQLKAIAayAASQRAQeALIAAQBAtB5AsgADYCAEEAJA1B4AsoAgALBAAjDQuKAQIBfwF+A0AjGkUjDUHkCygCAElxBEAjDUHgCygCAGoiABA+IAAoAgBBAUYEf0EBBSAAKAIAQQNGCwRAIxtCAXwkGyAAKAIERSQaCyAAQSBqIAAoAgRBAWpBfnFBAnRqIAAoAghBA3RqQeALKAIAayQNDAELCyMGIQFCACQGIxEgAXwkESABuhACCwcAIwpBAEcLDAAgACMYT0EAIxgbCwQAIxoLEABBlA0oAgBBAnZBAWokGAsTACAAJAIjAkEERiMCQQJGciQJCwUAIxu6C3gBAn8jCiIBKAIMQXxxBH9BAQUgASgCAEGUDSgCAEECdkGkDSgCAEEobmtNCwRAQQBBABAHEBAhARAZIgBBBBAPNgIUIAAgACgCFDYCGCAAIAAoAhhBBGo2AhwgACgCGCMKNgIAIAEgABAOGgsgAUH/////BzYCBAtAAEGkDSgCAEGgDSgCAGpBlA0oAgBBAnZBkA0oAgAgAEEBa0ECdGooAgAoAgBrQQFqQShsayIAKAIYIAAoAhRrCzgAQaANKAIAQaQNKAIAakGUDSgCAEECdkGQDSgCACAAQQFrQQJ0aigCACgCAGtBAWpBKGxrKAIUCzkAQaANKAIAQaQNKAIAakGUDSgCAEECdkGQDSgCACAAQQFrQQJ0aigCACgCAGtBAWpBKGxrKQMAugtZAQF/QQBBsAwoAgBBoA0oAgBBpA0oAgBqQZQNKAIAQQJ2QZANKAIAIABBAWtBAnRqKAIAKAIAa0EBakEobGsoAhAiAEEEdkEDdGooAgAiAWsgASAAQQhxGwsaAEGQDSgCACAAQQFrQQJ0aigCACgCBEEARws/AEEAQbAMKAIAQZANKAIAIABBAWtBAnRqKAIAQRBqIAFBAnRqKAIAIgBBBHZBA3RqKAIAIgFrIAEgAEEIcRsLHQBBkA0oAgAgAEEBa0ECdGooAgAoAgxBfHFBAnYL+wEAQYAIQQBBwAP8CwBBwBAkD0EAJANBACQQQcALQQA2AgBBxAtBADYCAEHIC0EANgIAQdALQQA2AgBB1AtBADYCAEHYC0EANgIAEB5BwAsoAgBCADcDACAARAAAAACE15dBpPwDJBxBACQAQbAMQQA2AgBBtAxBADYCAEG4DEEANgIAQbgMKAIAQbQMKAIAa0EISQRAQbAMQQgQBAtBsAwoAgBBtAwoAgBqQgA3AwBBtAxBtAwoAgBBCGo2AgBBwAxBCBANQYAMQQgQDUHwC0EANgIAQZAMQQA2AgBBlAxBADYCAEGYDEEANgIAQYANQQgQDUHwDEEANgIAC94EAQV/QdAPQZQNKAIAQQJ2QQFqQQN0EAYjF0EBaiQXQcQPQQA2AgBBwA0oAgAhBQNAIAVBwA0oAgBBxA0oAgBqSQRAIAUoAgAiBEGwDSgCACAEQQF2aigCAHNBCEcEQCAAKAIAIQZBlA8oAgBFBEBBkA8jAEEBakEFdBAGQQEhAwNAIAMgBkkEQEGQDSgCACADQQFrQQJ0aigCACICKAIEBEAgAhAWCyADQQFqIQMMAQsLC0GQDygCACAEQQF0aiIEKAIAIgIhAwNAIAIgBCgCACAEKAIEakkEQCADIAIoAgA2AgAgA0EEaiADIAYgAigCACgCAEsbIQMgAkEEaiECDAELCyAENQIEEAUgBCADIAQoAgBrNgIEIAQoAgAhAwNAIAMgBCgCACAEKAIEakkEQCADKAIAIgIoAgQgACgCAEsEQCACQQAQGAsgA0EEaiEDDAELCwsgBUEEaiEFDAELC0EEIQUDQCAFQcQPKAIAQQNuSQRAIAVBA2xBBGohBQwBCwsDQCAFBEAgBUHADygCAGohAgNAIAJBwA8oAgBBxA8oAgBqSQRAIAIoAgAhBCACIQMDQCADQcAPKAIAayAFTwR/IAMgBWsoAgAoAgAgBCgCAEsFQQALBEAgAyADIAVrIgMoAgA2AgAMAQsLIAMgBDYCACACQQRqIQIMAQsLIAVBBGtBA24hBQwBCwsgAEEBEBggASgCGCEAA0AgACABKAIcSQRAIAAoAgBBAXMiAkEBcUEBIAIbRQRAQdAPKAIAIAIoAgBBA3RqIABBBGo2AgQLIABBBGohAAwBCwsLDwAjDAR/IwwoAgAFQQALC44IAQZ/IABBEGoiByAAKAIMQXxxaiEGQdQNQQA2AgAgBiAHayIDQdgNKAIAQdQNKAIAa0sEQEHQDSADEAQLQbANKAIAIQVB0A0oAgAhCAJAA0AgBiAHSwRAIAUgBygCACIDQQF2aigCACADcyIDQQhGDQIgCCADNgIAIAdBBGohByAIQQRqIQgMAQsLQdQNIAhB0A0oAgBrNgIAC0GoDigCAEGkDigCAGtBBEkEQEGgDkEEEAQLQaAOKAIAQaQOKAIAaiAAQQFyNgIAQaQOQaQOKAIAQQRqNgIAIAAoAgxBfHGtQhR8EAVB0A0oAgAhCAJ/A0AgCEHQDSgCAEHUDSgCAGpJBEBBAUGwDigCACAIKAIAQQhzQQN2ai0AAEEBcQ0CGiAIQQRqIQgMAQsLQQALBEBBAQ8LQdANKAIAIgdB1A0oAgBqIQYDQCAGIAdLBEAgBygCACIDQQhzIgVBwAsoAgBqKQMAUAR/IAQEfyAFQYAOKAIAIgVqKAIEIAUgBEEIc2ooAgRJBUEBCwVBAAsEQCADIQQLIAdBBGohBwwBCwsgBARAQegOKAIAQeQOKAIAa0EESQRAQeAOQQQQBAtB4A4oAgBB5A4oAgBqIARBCHM2AgBB5A5B5A4oAgBBBGo2AgAQLUEBDwtB1AsoAgAhBUHQDSgCACEIA0AgCEHQDSgCAEHUDSgCAGpJBH5BwAsoAgAgCCgCAEEIc2opAwAFQgALQgBSBEAgCCgCACIDQcALKAIAaikDAEIAUgRAIANBgA4oAgBqQdQLNQIAQiCGNwMAIANBwAsoAgBqQgA3AwBB0AsoAgBB1AsoAgBqIAM2AgBB1AtB1AsoAgBBBGo2AgALQbAOKAIAIAgoAgAiBEEDdmoiAyADLQAAQQJyOgAAQdgOKAIAQdQOKAIAa0EESQRAQdAOQQQQBAtB0A4oAgBB1A4oAgBqIAQ2AgBB1A5B1A4oAgBBBGo2AgAgCEEEaiEIDAELCyAIQdANKAIAQdQNKAIAakkiBAR/QQAFIAEoAgBB0A8oAgAgACgCAEEDdGooAgQiACACKAIYSwR/IAAgAigCHE0FQQALBH8gAAUgAigCHAsgAigCHBAxCyIDBEAgA0EBEC4LQdAOKAIAIQgDQCAIQdAOKAIAQdQOKAIAakkEQEGwDigCACAIKAIAIgFBA3ZqIgAjFCABQYAOKAIAaigCBEsEfyAALQAAQQFxBUEACzoAACAIQQRqIQgMAQsLQdQOQQA2AgBBwAsoAgAhAkHQCygCACIAQdQLKAIAaiEBIAAgBWohCANAIAEgCEsEQCACIAgoAgAiAGogAK1CgICAgBCENwMAIAhBBGohCAwBCwtB1AsgBTYCACAFJAcgBSQIIANBAEcgBHIL3wgBCn9BoA0oAgBBpA0oAgBqQZQNKAIAQQJ2QZANKAIAIABBAWtBAnRqKAIAIggoAgBrQQFqQShsayEHIAhBEGoiCyIJIAgoAgxBfHFqIQUDQCAFIAlLBEAgCSgCACICQQhzIgRBwAsoAgBqKQMAUAR/IAMEfyAEQYAOKAIAIgRqKAIEIAQgA0EIc2ooAgRJBUEBCwVBAAsEQCACIQMLIAlBBGohCQwBCwsDQCADRSALIAhBEGogCCgCDEF8cWpJcQRAIAsoAgAiAkHACygCAGopAwBCAFIEQCACQYAOKAIAakHUCzUCAEIghjcDACACQcALKAIAakIANwMAQdALKAIAQdQLKAIAaiACNgIAQdQLQdQLKAIAQQRqNgIACyALQQRqIQsMAQsLIAMEf0GADigCACADQQhzaigCAAUgACAHKAIYIAcoAhwQMQshBkEAIQtBACQMIAYEQCAIQdQLKAIAEC8gBkEAEC4FIAEEfyAHKAIQBUEACwR/IAcoAhQiBSAHKAIYIgJJIgQEQCAFKAIAEAshCiAFQQRqIQsDQCACIAtLBH8gCygCACAFKAIARwVBAAsEQCALQQRqIQsMAQsLIAsgAiACIAtLGyEBQQEkHyAKEBIgBUEEaiELA0AgASALSwRAIAsoAgAQC0EIEBEgC0EEaiELDAELC0EBIQsgAUEEaiEDA0AgAiADSwRAIANBBGogAkYEQEEOQQAgAygCALcQAAsgAygCABALIQkgAygCBBALIQEgCwR/IAkgCkEIc0YgCSAKRnIFQQALBEBBsA0oAgAgCUEBdmogASAJcyIBNgIAQbANKAIAIAlBCHNBAXZqIAE2AgBBACELBSAJIAEQEQsgA0EIaiEDDAELCyACIAVrrUIChhAFBSAHKAIQEBILIAggBxAwJAwCfyMMRQRAIAcoAhAMAQsgCEEQaiEBA0AgBEEBIwlBACABIAhBEGogCCgCDEF8cWpJGxtFBEAgASgCACICIAcoAhBHBEAgAhASIAggBxAwRQRAIAEoAgAMBAsLIAFBBGohAQwBCwtBAAsFQQALIQsLQcALKAIAIQRB0AsoAgAiAUHUCygCAGohAyABIAcoAggiAmohCQNAIAMgCUsEQCAEIAkoAgAiAWogAa1CgICAgBCENwMAIAlBBGohCQwBCwtB1AsgAjYCACACJAcgAiQIQQEgCyAGGwRAQagPKAIAQaQPKAIAa0EESQRAQaAPQQQQBAtBoA8oAgBBpA8oAgBqIAA2AgBBpA9BpA8oAgBBBGo2AgBBqA8oAgBBpA8oAgBrQQRJBEBBoA9BBBAEC0GgDygCAEGkDygCAGogCzYCAEGkD0GkDygCAEEEajYCAEGUDigCAEGkDigCAGohAUGoDygCAEGkDygCAGtBBEkEQEGgD0EEEAQLQaAPKAIAQaQPKAIAaiABNgIAQaQPQaQPKAIAQQRqNgIAQZAOIAAQM0GgDiAAEDMLQQEgC0EARyAGGwsEACMWCxIBAX9BhA8oAgBBhA9BADYCAAsyAEG0D0EANgIAQbgPKAIAQbQPKAIAayAASQRAQbAPIAAQBAtBtA8gADYCAEGwDygCAAsGACAAEA8LCABBgA8oAgALBAAjGQsIAEGkDygCAAsIAEGgDygCAAsKAEGkD0EANgIAC2ABBH9BsA8oAgAhAANAIABBsA8oAgBBtA8oAgBqSQRAIAAoAgAiASgCBCICIAAoAgQiA0kEQCACRQRAIAEQI0GUDygCAARAIAEQFgsLIAEgAzYCBAsgAEEIaiEADAELCwuGAQEBfyAAIAFqIQIDQCAAIAJJBEBBoA0oAgBBpA0oAgBqQZQNKAIAQQJ2QZANKAIAIAAoAgBBAWtBAnRqKAIAKAIAa0EBakEobGsiASAANgIgIxlBAWokGSAAKAIEBH8gASgCFCABKAIYSQVBAAsEQEEBJBYLIAAoAgggAEEMamohAAwBCwsLFQBBlA0oAgBBAnZBpA0oAgBBKG5rCwsAQZQNKAIAQQJ2Cw==";
// dist/clausal.wasm
var clausal_default = "AGFzbQEAAAABcRVgAAF/YAF/AGABfwF/YAJ/fwF/YAJ/fwBgAAF8YAAAYAF+AX9gAX4AYAJ/fgF/YAF8AGADfn9/AX9gA39/fwF/YAN/f38AYAN/f3wAYAR/fn9/AGACf3wAYAN/fn8AYAF/AX5gBX9/fHx8AGABfAF/AjUEBGhvc3QEZmFpbAAOBGhvc3QEd2FybgAQBGhvc3QFc3BlbmQACgRob3N0B3Jlc2VydmUACgN9fAgEBAQIDwIHAgcEAwELAAYHAQAJEQMHBAEBCwMDAgAHAQEEBAEEAwICDAEAAQYBBgIDAwkGBA0EAxIDBAgGBgAGAwMEAgkCAAEAAAACDAUFBQUFBQATBQUBAAENBAYDAgAAAAACFAMCAAAKAAICAAEFAAAFAAIBBAYDAwMEBQFwAQYGBQMBAAIGzgEpfwFBAAt/AUEAC34BQgALfgFCAAt/AUEAC34BQgALfwFBAAt/AUEAC34BQgALfwFBAAt/AUEAC34BQgALfwFBAAt+AUIAC38BQQALfgFCAAt+AUIAC38BQQALfwFBAAt/AUEAC38BQQALfgFCAAt/AUEAC38BQQALfwFBAAt/AUEAC38BQQALfgFCAAt/AUEAC34BQgALfgFCAAt/AUEAC38BQQALfwFBAAt/AUEAC38BQQALfwFBAAt/AUEAC38BQQALfgFCAAt/AUEACwfyCVYFcmVzZXQAbgtiZWdpbk91dHB1dAB8CmJlZ2luUHJvb2YAewtjaGVja2VkU2l6ZQB4CmNoZWNrU3RlcHMAeQ5mb3JtdWxhQ2xhdXNlcwB3FWhhc0Rlcml2ZWRFbXB0eUNsYXVzZQB2CWlzUmVmdXRlZAB1DHN0ZXBzQ2hlY2tlZAB0D2hhc091dHB1dENsYXVzZQByEWhhc1B1dE9mZkRlbGV0aW9uAG8KY2hlY2tNb2RlbAAzEWN1cnJlbnRNb2RlbFBsYWNlAFsKbW9kZWxzU2VlbgBaCWlzSW5Nb2RlbABdFGN1cnJlbnRSZXBlYXRNZWFuaW5nAE0Qc2V0UmVwZWF0TWVhbmluZwBMEHN0cm9uZ2VzdFdpdG5lc3MASw5oYXNVc2VkV2l0bmVzcwBDDGNsYXVzZVdpdGhJZABpEGNsYXVzZVdpdGhOdW1iZXIAaAx3cml0ZUZvcm11bGEAYgp3cml0ZU1vZGVsAGEMY2xhdXNlTGVuZ3RoAGsNY2xhdXNlTGl0ZXJhbABqDXZhcmlhYmxlVmFsdWUAYw1oYXNTZWVuVmFsdWVzAGYLbGl2ZUNsYXVzZXMAZQxiYXRjaEFkZHJlc3MAbQliYXRjaFNpemUAbBFlbGFib3JhdGVkQWRkcmVzcwBnDnRha2VFbGFib3JhdGVkAGQJYmVnaW5TY2FuAFkLc3VwcGx5QmF0Y2gAUAlzY2FuQmxvY2sAUQxibG9ja0FkZHJlc3MAWAtzeW50YXhFcnJvcgBPEHN5bnRheEVycm9ySW5kZXgATgtibG9ja09mZnNldABXC2N1cnJlbnRMaW5lAFUNb3BlblN0ZXBQbGFjZQBSEWRlY2xhcmVkVmFyaWFibGVzAFMPZGVjbGFyZWRDbGF1c2VzAFQLY2xhdXNlc1JlYWQAVgZtZW1vcnkCAAp2YXJpYWJsZTcxAxkKdmFyaWFibGU3MgMKCnZhcmlhYmxlNzMDGgp2YXJpYWJsZTg1AwUKdmFyaWFibGU4NgMQCnZhcmlhYmxlOTUDJgp2YXJpYWJsZTk2AwALdmFyaWFibGUxMDADAQt2YXJpYWJsZTEwNAMYC3ZhcmlhYmxlMTA1AxsLdmFyaWFibGUxMDgDCQt2YXJpYWJsZTEwOQMLC3ZhcmlhYmxlMTE3AwYLdmFyaWFibGUxMjIDHAt2YXJpYWJsZTEyMwMEC3ZhcmlhYmxlMTI0AwILdmFyaWFibGUxMjUDDAt2YXJpYWJsZTEyNgMOC3ZhcmlhYmxlMTI4AyILdmFyaWFibGUxMzMDIwt2YXJpYWJsZTE1MwMRC3ZhcmlhYmxlMTU0AxMLdmFyaWFibGUxNTYDJAt2YXJpYWJsZTE2MAMSC3ZhcmlhYmxlMTYxAycLdmFyaWFibGUxNjIDKAt2YXJpYWJsZTE2NAMdC3ZhcmlhYmxlMTY1AxULdmFyaWFibGUxNjgDBwt2YXJpYWJsZTE2OQMeC3ZhcmlhYmxlMTcwAx8LdmFyaWFibGUxNzEDFgt2YXJpYWJsZTE3MgMgC3ZhcmlhYmxlMTczAxcLdmFyaWFibGUxNzcDAwt2YXJpYWJsZTE4MQMPC3ZhcmlhYmxlMTgyAxQLdmFyaWFibGUxODMDJQt2YXJpYWJsZTE4NAMNC3ZhcmlhYmxlMTkwAwgLdmFyaWFibGUxOTgDIQgBQgkLAQBBAQsFFR1wcTAMAQoK/YICfCgAIwUgAHwkBSMFQoCAwABaBEAjBSEAQgAkBSMQIAB8JBAgALoQAgsLoQECAn4Df0IQIAA1AgQgAa18IgIgADUCCEIBhiIDIAIgA1YbIgIgAkIQWBsiAhAUIgUgACgCACAAKAIE/AoAACAAKAIIIgYEQCAAKAIAIgECfyAGQQFrIgRBBHYgBkGAAU0NABpBHSAEZ2siBkECdEEMayAEIAZ2QQNxagtBAnRBgAhqIgQoAgA2AgAgBCABNgIACyAAIAU2AgAgACACPgIIC0wBAn8gASAAKAIETQRADwsgASAAKAIEIgNrIgIgACgCCCADa0sEQCAAIAIQBQsgACgCBCICIAAoAgBqQQAgASACa/wLACAAIAE2AgQLnQIBBn8jAUEBaiQBIwFFBEBB5AxBADYCAEEBJAELQdQMQQA2AgAgASAAayICQRBqIgNB2AwoAgBB1AwoAgBrSwRAQdAMIAMQBQsjAEEBakEDdCIDQeQMKAIASwRAQeAMIAMQBgsgACABEDYhAANAIAAgAUkEQCAAKAIAEAohBSMAQQFqQQN0IgNB5AwoAgBLBEBB4AwgAxAGC0HQDCgCAEHUDCgCAGohBiMBIgNB4AwoAgAgBUEBdmoiBygCAEchBCAHIAM2AgAgBiAFNgIAQdQMIAYgBEECdGpB0AwoAgBrNgIAIABBBGogARA2IQAMAQsLQdAMKAIAQdQMKAIAav0MAAAAAAAAAAAAAAAAAAAAAP0LBAAgAq1CKHwQBAtVAQF/QegNKAIAQeQNKAIAa0EISQRAQeANQQgQBQtB4A0oAgBB5A0oAgBqIAA3AwBB5A1B5A0oAgBBCGo2AgAjHEHgDSgCAGoiASABKAIIQQFqNgIIC/wBAQJ/QfANIwBBAWpBBHQQBkGADiMAQQFqQQF0EAZB5A0oAgAiBCQcIAMgAmtBJGoiBUHoDSgCACAEa0sEQEHgDSAFEAULQeANKAIAQeQNKAIAaiIEIAA2AgAgBEEANgIEIARBADYCCCAEQQA2AgwgBEIANwMQIAQgATcDGANAIAIgA0kEQCAEIAQoAgQiAEEBajYCBCAEQSBqIABBAnRqQQBBsAwoAgAgAigCACIAQQR2QQN0aigCACIFayAFIABBCHEbNgIAIAJBBGohAgwBCwtB5A0gBEEgaiAEKAIEQQFqQX5xQQJ0aiAEKAIIQQN0akHgDSgCAGs2AgAL1gMCA38BfkHADCgCACAAQR91IgEgACABanMiAq0iBEHEDCgCACIBrYhClfip+pe33puef35CIIinIASnakEBIAF0QQFrcUECdGooAgAhAQNAIAEEfyACQbAMKAIAIAFBA3RqKAIARwVBAAsEQEGwDCgCACABQQN0aigCBCEBQgIQBAwBCwsgAQR/IAEFIwAjJk8EQEECQQBEAAAAAAAAAAAQAAtBuAwoAgBBtAwoAgBrQQhJBEBBsAxBCBAFC0GwDCgCAEG0DCgCAGogAq03AwBBtAxBtAwoAgBBCGo2AgAQQSMAQQFqJABBwAwoAgBBsAwoAgAjACIBQQN0aiICNQIAIgRBxAwoAgAiA62IQpX4qfqXt96bnn9+QiCIpyAEp2pBASADdEEBa3FBAnRqIQMgAiADKAIANgIEIAMgATYCAEEBQcQMKAIAdCMAQQF0SQRAQcAMECVBASEBA0AgASMATQRAQcAMKAIAQbAMKAIAIAFBA3RqIgI1AgAiBEHEDCgCACIDrYhClfip+pe33puef35CIIinIASnakEBIAN0QQFrcUECdGohAyACIAMoAgA2AgQgAyABNgIAIAFBAWohAQwBCwsLIwALQQR0IABBH3ZBA3RyC1EBAn9B8AsgABAXIgIEfyACKAIAKAIEBUEACyACBEAgAiACKAIAIgIoAgA2AgAgAkGACCgCADYCAEGACCACNgIAQfALQfALKAIAQQFrNgIACwugAgIBfgJ/IAAtAABBLUYiAgR/IAIFIAAtAABBK0YLIABqIgMpAwBCsODAgYOGjJgwhSIBQsAAIAEgAUL27Nmz586du/YAfIRCgIGChIiQoMCAf4N6p0EDdiADaiIAIANrrUIDhn2GQoEUfkIIiEL/gfyH8J/A/wCDQoGAkAN+QhCIQv//g4Dw/z+DQoGAgICA4gl+QiCIIQEDQCAALQAAQTBrQQpJBEBCgICAgICAgIAIIAAxAABCMH0gAUIKfnwiASABQoCAgICAgICACFobIQEgAEEBaiEADAELCyAAIANGIAAgA2tB6AdLcgR/QQAFIAAtAAAiA0EgRiADQQlrQQRNcgtFIAFQIAJxcgRAQQAPC0IAIAF9IAEgAhskAyAAC2EBAX9BgA0oAgAgAEGEDSgCACIBrYhClfip+pe33puef35CIIinIACnakEBIAF0QQFrcUECdGooAgAhAQNAIAEEfyAAIAEpAwBSBUEACwRAIAEoAgghAUIEEAQMAQsLIAELKwAgAEIEIAGthhAUNgIAIAAgATYCBCAAKAIAQQBBASAAKAIEdEECdPwLAAuMAQEDf0HkDkEANgIAIAEgAGsiAkHoDigCAEHkDigCAGtLBEBB4A4gAhAFC0HADigCACEDQeAOKAIAIQIDQCAAIAFJBEAgAyAAKAIAIgRBAXZqKAIAIARzIgRBCEYEQEEADwsgAiAENgIAIABBBGohACACQQRqIQIMAQsLQeQOIAJB4A4oAgBrNgIAQQELWgEBf0HQDigCACEBA0AgAUHQDigCAEHUDigCAGpJBEBBwA4oAgAgASgCAEEBdmpBADYCACABQQRqIQEMAQsLQdQOQQA2AgBBwA4jAEEBakEDdBAGIABBCBAbC+4CAgF+An9B4AsoAgBB5AsoAgBqIQRBwJAEKAIAQQNGIQUgAFAEQCAFBH8gBCgCAEEBRgVBAAsEfyAEKAIIBUEBC0UEQCAEQQM2AgALAn9B4JAEKQMAQeQLKAIAQeALKAIAaiIBNQIEIAE1Agh8VARAQYCRBEENNgIAQYSRBCACNgIAQcGPBAwBC0HkC0HgCygCACIBQeQLKAIAaiIEQSBqIAQoAgRBAWpBfnFBAnRqIAQoAghBA3RqIAFrNgIAQciQBEEANgIAIAILDwsgAEIAUwR/IAUEf0EBBSAEKAIAQQFHCwVBAAsEQEGAkQRBCTYCAEGEkQQgATYCAEHBjwQPCyAAQj+HIgMgACADfIVCgICAgICAgBBWBEBBgJEEQQxBCyAEKAIAQQFGGzYCAEGEkQQgATYCAEHBjwQPCyAEQSBqIAQoAgRBAWpBfnFBAnRqIAQoAghBA3RqIAA3AwAgBCAEKAIIQQFqNgIIIAILggQBCX8DQCABBH9BAAUjBkHUCygCAEkLBEBBtA1BADYCAEEAIQNB1AsoAgAiACMGQYACaiIBIAAgAUkbIQUDQCMGIAVJBEACQEHADSgCACMGQdALKAIAaigCACIEQQF0aiIHKAIMBEAgBxAoCyAHKAIEQYAgSwRAQbQNKAIADQFBACEAQcAAIQEDQCAABH9BAAUgASAHKAIEQQN2SQsEQEG4DSgCAEG0DSgCAGsgAUkEQEGwDSABEAULQcALKAIAIQYgBygCACIAIAFqIQhBsA0oAgBBtA0oAgBqIQIDQCAAIAhJBEAgAiAArSAErUIghoQ3AwAgAiAGIAAoAgBBCHNqKAIEQQN0aiECIABBCGohAAwBCwtBtA0gAkGwDSgCAGs2AgAgAa0QBBAvIQBBtA1BADYCACABQQN0IQEMAQsLIAAEQCAADwsLIAcoAgQiAkG4DSgCAEG0DSgCAGtLBEBBsA0gAhAFC0HACygCACEGIAcoAgAiACACaiEHQbANKAIAQbQNKAIAaiEBA0AgACAHSQRAIAEgAK0gBK1CIIaENwMAIAEgBiAAKAIAQQhzaigCBEEDdGohASAAQQhqIQAMAQsLQbQNIAFBsA0oAgBrNgIAIAMgAkEgamohAyMGQQRqJAYMAgsLC0G0DSgCACADQQN2aq0QBBAvIQEMAQsLIAELHABBwA0jAEEBakEFdBAGQdANIwBBAWpBA3QQBgvCAgEEfyAAQoCAgIAIVgRAQQFBAEQAAAAAAAAAABAACyAApyICQQFrIgNBBHYhASACQYABSwRAQR0gA2drIgFBAnRBDGsgAyABdkEDcWohAQsgAUECdEGACGoiAigCACIDBEAgAiADKAIANgIACyADBEAgAw8LIAFBCEkEfyABQQFqQQR0BSABQQhrIgFBA3FBBWogAUECdkEFanQLIgNBgAhLBEAgAxA0DwsjGiMKayADSQRAAkBBIyEBA0AgAUHwAEkEQCABQQJ0QYAIaiIEKAIAIgIEQCAEIAIoAgA2AgALIAIkCiMKBEAgAUEISQR/IAFBAWpBBHQFIAFBCGsiAUEDcUEFaiABQQJ2QQVqdAsjCmokGgwDCyABQQFqIQEMAQsLQYCAARA0JAojCkGAgAFqJBoLCyMKIANqJAojCiADawtsAgJ/AX4gAEEQaiIBIAAoAgxqIQIDQCABIAJJBEAgAyABNQIAQpX4qfqXt96bnn9+IgMgA0IdiIVClfip+pe33puef358IQMgAUEEaiEBDAELC0GQDSADIANCIIiFIAAQGCAANQIMQhR8EAQL+gECBX8BfkHQDCgCACIAIQEgAEHUDCgCAGohAANAIAAgAUsEQCAFIAE1AgBClfip+pe33puef34iBSAFQh2IhUKV+Kn6l7fem55/fnwhBSABQQRqIQEMAQsLQZANIAUgBUIgiIUQFyEBA0AgAQRAQQAhAgJAQdQMKAIAIAEoAgAoAgQiA0EQaiIAIAMoAgxqIgMgAGtHDQADQCAAIANJBEAgACgCAEEBdiIEQeQMKAIASQR/IwFB4AwoAgAgBGooAgBGBUEAC0UNAiAAQQRqIQAMAQsLQQEhAgsFQQEhAgsgAkUEQCABKAIAIgAgACkDCBA3IQEMAQsLIAELOgAgACgCECABIABBEGooAgQiAK2IQpX4qfqXt96bnn9+QiCIpyABp2pBASAAdEEBa3FBAnRqIAEQNwu7AgEDf0IQEBQiAyACNgIEIAMgATcDCCADIAAoAhAgAykDCCIBIABBEGooAgQiAq2IQpX4qfqXt96bnn9+QiCIpyABp2pBASACdEEBa3FBAnRqIgIoAgA2AgAgAiADNgIAIAAgACgCAEEBaiICNgIAQQEgACIEQRBqIgAoAgR0IAJJBEBBACECIAAoAgAhBQNAIAUgBCgCEEEBIAQoAhR0QQJ0akkEQCAFKAIAIQMDQCADBEAgAyIAKAIAIQMgACACNgIAIAAhAgwBCwsgBUEEaiEFDAELCyAEQRBqECUDQCACBEAgAiIAKAIAIQIgACAEKAIQIAApAwgiASAEQRBqKAIEIgOtiEKV+Kn6l7fem55/fkIgiKcgAadqQQEgA3RBAWtxQQJ0aiIDKAIANgIAIAMgADYCAAwBCwsLC2UBAX8QEyMEBEBBASMCQgF8QdAMKAIAIgIgAkHUDCgCAGoQCQtBzpAELQAABH9BAQVB0AwoAgAiAiACQdQMKAIAahA+CwR/QQEFQQEkISAAIAEoAgARAgAQIQsEf0EBBRASECELC7YEAQZ/QRBB1AwoAgAiBEEPakFwcSIFIAVBEE0iAhshBkEQIAUgAhtBEGpBEEEAIARBgARLG2qtEBQiBSAANwMAIAVB1AwoAgA2AgxB0AwoAgAhAgNAIAEgBkkEQCABIAVqIAEgAmr9AAQA/QsEECABQRBqIQEMAQsLIAUoAgwiAUGABEsEQCAFQRBqQRAgAUEPakFwcSIBIAFBEE0bakEINgIACyAFQYANKAIAIAUpAwAiAEGEDSgCACIBrYhClfip+pe33puef35CIIinIACnakEBIAF0QQFrcUECdGoiASgCADYCCCABIAU2AgAjCUEBaiQJIwsgBTUCDHwkCyMJQQFBhA0oAgB0IgFBA0EAIAFBgIDAAEkbdksEQEGADSgCACEEA0AgBEGADSgCAEEBQYQNKAIAdEECdGpJBEAgBCgCACEBA0AgAQRAIAEiAigCCCEBIAIgAzYCCCACIQMMAQsLIARBBGohBAwBCwsgAyEBQYANECUDQCABBEAgASICKAIIIQEgAkGADSgCACACKQMAIgBBhA0oAgAiA62IQpX4qfqXt96bnn9+QiCIpyAAp2pBASADdEEBa3FBAnRqIgMoAgA2AgggAyACNgIADAELCwsjGARAIAUpAwAhAEH4DCgCAEH0DCgCAGtBCEkEQEHwDEEIEAULQfAMKAIAQfQMKAIAaiAANwMAQfQMQfQMKAIAQQhqNgIAIxsgBTUCDEIIfH0kGyMbQgBTBEBBACQYCwsgBQv+AQEBfyABIABBwA4oAgAgAEEBdmooAgBzRgRADwsgACAAQcAOKAIAIABBAXZqKAIAc0cEQEENQQBBAEGwDCgCACAAQQR2QQN0aigCACICayACIABBCHEbtxAAC0HADigCACAAQQF2aiAAIAFzIgE2AgBBwA4oAgAgAEEIc0EBdmogATYCAEHYDigCAEHUDigCAGtBBEkEQEHQDkEEEAULQdAOKAIAQdQOKAIAaiAANgIAQdQOQdQOKAIAQQRqNgIAQdgOKAIAQdQOKAIAa0EESQRAQdAOQQQQBQtB0A4oAgBB1A4oAgBqIABBCHM2AgBB1A5B1A4oAgBBBGo2AgALYQIBfgF/IwQEQCAAKQMAQQIjAkEAQQAQCRAICyAAKQMAECMaIAAoAgxBCE8EQEHADSgCACAAKAIUQQF0aiAAQQI2AghBwA0oAgAgACgCEEEBdGogABAnIAAQJwUgABAkCwvLAgIFfwJ+IwwEQA8LIABBEGoiAyECA0AgAUECSSACIAAoAgwgA2pJcQRAIAIoAgAiBEHACygCAGopAwBCAFIEQCACIAMgAUECdGoiBSgCADYCACAFIAQ2AgAgAUEBaiEBCyACQQRqIQIMAQsLIAEhAiAAKAIMQQhPBEAgAK1CIIYiByAAQRBqKAIEIgGthCEGQcANKAIAIAAoAhAiA0EBdGoiBCgCCCAEKAIEa0EISQRAIARBCBAFCyAEKAIAIAQoAgRqIAY3AwAgBCAEKAIEQQhqNgIEIAcgA62EIQZBwA0oAgAgAUEBdGoiASgCCCABKAIEa0EISQRAIAFBCBAFCwUgACkDACEGQaAOIQFBqA4oAgBBpA4oAgBrQQhJBEBBoA5BCBAFCwsgASgCACABKAIEaiAGNwMAIAEgASgCBEEIajYCBCAAIAIQKQuVAwIBfwF+QeALKAIAQeQLKAIAaiEDIABQBEBBwJAEKAIAQQFGBH9BAQVBwJAEKAIAQQNGCwRAQciQBEEGNgIABUHAkAQoAgBBBEYEf0HgCygCAEHkCygCAGooAgBBAUYFQQALBEBByJAEQQU2AgAFQcCQBCgCAEEFTgRAIw9CAYQkD0EAJBRCACQNCwJ/QeCQBCkDAEHkCygCAEHgCygCAGoiATUCBCABNQIIfFQEQEGAkQRBDTYCAEGEkQQgAjYCAEHBjwQMAQtB5AtB4AsoAgAiAUHkCygCAGoiA0EgaiADKAIEQQFqQX5xQQJ0aiADKAIIQQN0aiABazYCAEHIkARBADYCACACCyECCwsgAg8LIABCP4ciBCAAIAR8hSEEQcCQBCgCAAR/QQAFIARB6JAEKQMAVgsEQEGAkQRBBTYCAEGEkQQgATYCAEHBjwQPCyAEQv////8HVgRAQYCRBEEKNgIAQYSRBCABNgIAQcGPBA8LIAMgAygCBCIBQQFqNgIEIANBIGogAUECdGogAD4CACACC5ICAQd/QdQLKAIAIgIhBEHgDigCACIDQeQOKAIAaiEIQcALKAIAIQUgAkHQCygCAGohAgNAIAMgCEkEQAJAIAUgAygCACIHaiIGKQMAQgBSBEAgBSAHQQhzaikDAFANASAGQgA3AwAgAiAHNgIAIAJBBGohAgsgA0EEaiEDDAILCwtB1AsgAkHQCygCAGs2AgAgAyAISQR/IAMoAgAFQQALQQBHIgJFBEAgACABECBFIQILQcALKAIAIQFB0AsoAgAiAEHUCygCAGohAyAAIARqIQADQCAAIANJBEAgASAAKAIAIgVqIAWtQoCAgIAQhDcDACAAQQRqIQAMAQsLQdQLIAQ2AgBB5A41AgBCCnwQBCACC5ECAgR/An4gACABEDUhAANAIAAgAUlBACAAGwR/IAApAwBCAFUFQQALBEAgACkDACIHEA0iA0UEQEEDIAAgB7oQAAtBwAsoAgAhBSADIgIgAigCDGohBEIAIQYDQCAGIAUgAigCEGopAwAgBSACKAIUaikDAHwgBSACKAIYaikDACAFIAIoAhxqKQMAfHx8IQYgBCACQRBqIgJLDQALIAZCIIhCAVYiBAR/IANBEGohAgJ/A0AgAiADKAIMIANBEGpqSQRAQQFBwAsoAgAgAigCAEEIc2opAwBQDQIaIAJBBGohAgwBCwtBAAsFQQELRQRAQQQgACAHuhAACyAAQQhqIAAgBBsgARA1IQAMAQsLIAALGQAgAEEAIwQbBEAgAEEAIw4QOgsgAEEARwtuAQV/QcALKAIAIQJB0AsoAgAiAEHUCygCAGohAyAAIw4iAWohAANAIAAgA0kEQCACIAAoAgAiBGogBK1CgICAgBCENwMAIABBBGohAAwBCwtB1AsgATYCACABJAYjAkIBfCQCIwIQGiIAEB0gAAuDAQECf0GADSgCACAAQYQNKAIAIgGtiEKV+Kn6l7fem55/fkIgiKcgAKdqQQEgAXRBAWtxQQJ0aiICKAIAIQEDQCABBEAgACABKQMAUQRAIAIgASgCCDYCACMJQQFrJAkjCyABNQIMfSQLIAEPC0IEEAQgAUEIaiICKAIAIQEMAQsLQQALqAECAX4Df0GkDCgCAEECdq0gACkDACIBQgF9VgR/IABBoAwoAgAgAadBAWtBAnRqKAIARgVBAAtFBEBBECAAKAIMIgJBD2pBcHEiAyADQRBNG0EQakEQQQAgAkGABEsbaiIDQQFrIgJBBHYhBCAAIANBgAFLBH9BHSACZ2siA0ECdEEMayACIAN2QQNxagUgBAtBAnRBgAhqIgIoAgA2AgAgAiAANgIACwtnAQR/QQEgACgCBHRBAnQiAkEBayIDQQR2IQQgACgCACIBIAJBgAFLBH9BHSADZ2siAkECdEEMayADIAJ2QQNxagUgBAtBAnRBgAhqIgIoAgA2AgAgAiABNgIAIAAgACgCBEEBahAOC5QCAQV/IAAoAgAQCiEEIABBBGohAgNAIAEgAksEfyACKAIAIAAoAgBHBUEACwRAIAJBBGohAgwBCwsgAiABIAEgAksbIQVBASQjIAQQECAAQQRqIQIDQCACIAVJBEAgAigCABAKQQgQGyACQQRqIQIMAQsLQQEhAyAFQQRqIQIDQCABIAJLBEAgAkEEaiABRgRAQQ5BACACKAIAtxAACyACKAIAEAohBSACKAIEEAohBiADBH8gBSAEQQhzRiAEIAVGcgVBAAsEQEHADigCACAFQQF2aiAFIAZzIgM2AgBBwA4oAgAgBUEIc0EBdmogAzYCAEEAIQMFIAUgBhAbCyACQQhqIQIMAQsLIAEgAGutQgKGEAQLtAEBAn8gACgCBEGAIEsEQCAAIAAoAgxBCGo2AgwgACgCDCAAKAIEQQF2SwRAIAAQKAsPCyAAKAIAIgIgACgCBGohAwNAIAIgA0kEfyABIAIoAgRHBUEACwRAIAJBCGohAgwBCwsgAiADRgRAAAsgACAAKAIEQQhrNgIEIAIgACgCACAAKAIEaikDADcDACACIAAoAgBrQQN2rRAEIAEgASgCCEEBayIANgIIIABFBEAgARAkCwt/AQR/IAAoAgAiASECA0AgASAAKAIAIAAoAgRqSQRAIAEoAgQiAygCCCIEQQNxBEAgAyAEQQFrIgQ2AgggBEUEQCADECQLBSACIAEpAwA3AwAgAkEIaiECCyABQQhqIQEMAQsLIAA1AgQQBCAAIAIgACgCAGs2AgQgAEEANgIMC5MDAQN/IAAoAhAhAiABQQFGBH5BwAsoAgAgAkEIc2opAwAFQgALUARAIAFBAUYEfyAAKAIMQQRGBUEACwR/QdANKAIAIAJBCHNBAXZqKAIAKAIMQQRGBUEBC0UEQEHQDSgCACACQQhzQQF2aiAANgIACwUgAkEIcyICQcALKAIAakIANwMAQdALKAIAQdQLKAIAaiACNgIAQdQLQdQLKAIAQQRqNgIAQdANKAIAIAJBAXZqIAA2AgALIAEEQBASIQALIwQEQCMOQfANIwBBAWpBBHQQBkHQCygCAGohAQNAIAFB0AsoAgBB1AsoAgBqSQRAQdANKAIAIAEoAgAiBEEBdmooAgAiAygCDEEESwRAQeyRBCAEQQhzIgI2AgAjAkIBfCQCQQEjAkHskQRB8JEEEAkgAyACEDkLIARB8A0oAgBqIAMoAgxBBEsEfiMCBSADKQMACzcDACABQQRqIQEMAQsLC0HUCygCACQOIABFBEAPC0EBJAwjBARAIwJCAXwkAkEBIwJBAEEAEAkgAEEAEDkLC7UCAQJ/IAECf0HgCygCAEHkCygCAGohAgNAIAAgAUkEfyAALQAAQX5xQTBGBUEACwRAIw1CAXwkDSMNQv////8HVgRAQYCRBEEKNgIAQYSRBCAANgIAQcGPBAwDCyACQSBqIAIoAgRBAnRqQQAjDaciA2sgAyAALQAAQTBGGzYCACACIAIoAgRBAWo2AgQgAEEBaiEADAELC0HIkARBA0EEIAAgAUkbNgIAIAAgACABRg0AGiMNQeiQBCkDAFoEQCMPQgGEJA9BACQUQgAkDQsgAC0AACICQSBGIAJBCWtBBE1yBH8gAAVBgJEEQQE2AgBBhJEEIAA2AgBBwY8ECwsiAEsEQANAIAAgAUkEfyAALQAAQQpHBUEACwRAIABBAWohAAwBCwtBzJAEIAAgAUY6AAALIAAL6QEBBH8gAEEgaiIBIAAoAgRBAnRqIQMgASADEAdB1AwoAgAgAyABa0YEQEEADwsgAEEkaiEBA0AgASADSQR/IAEoAgAgACgCIEcFQQALBEAgAUEEaiEBDAELCyABIAMgASADSRsiBEEEaiADTwRAQQAPCyMRQQJGBEBBDEEARAAAAAAAAAAAEAALIARBBGohAQNAIAEgA0kEfyABKAIAIAQoAgBHBUEACwRAIAFBBGohAQwBCwsjEyICQQJBASADIAEgAyABIANJG0sbIgEgASACSBskEyMRRQRAQQAPCyAAQSBqIAQQByAEC+EBAgN/AX4Cf0EDIAAtAAAiAUHvAEYNABpBASABQeEARg0AGkECIAFB5ABGDQAaQQUgAUHyAEYNABpBBkF/IAFB9ABGIAFB5gBGchsLIgNBAEgEQEGAkQRBDjYCAEGEkQQgADYCAEHBjwQPC0EGQQEgA0EFRhshAUHgCygCAEHkCygCAGohAkHPkAQtAAAEfkHYkAQpAwAgAEHAD2utfAVB0JAEKQMACyEEIAIgAzYCACACQQA2AgQgAkEANgIIIAJBADYCDCACIAQ3AxAgAkIANwMYQciQBCABNgIAIABBAWoL+AYBBH9BxJAEKAIARSIFQQAgAhsEfyABBH8gAUG/D2otAABBCkcFQQELBUEACwRAIAFBwA9qQQo6AAAgAUEBaiEBCyABQcAPav0M//////////////////////0LAABBxJAEKAIARSEGIAEhAwJAA0AgAwRAIANBvw9qLQAAIQQgBgR/IARBIEYgBEEJa0EETXIFIARBgAFJCw0CIANBAWshAwwBCwsgAUEAIAFBgIAERhshAwsgAyAAQcAPayIEIAMgBEsbIQMgBQRAIAAgA0HAD2oQRwUgA0HAD2ohBEHMkAQtAAAEQEEKQQBBwJAEKAIAQQRHGyEFA0AgACAESQR/IAAtAABBCkcFQQALBH8gAC0AACAFRwVBAAsEQCAAQQFqIQAMAQsLQcyQBCAAIARGOgAAIABBAWoiACAEIAAgBEkbIQALAkADQCAAIARJBEBByJAEKAIAIgVBAEoEfyAFQQZMBUEACwR/IAAgBBB9BSAALQAAQfYARgR/IABBAWogBEYEf0EBBSAALQABQSBGCwVBAAsEfwwEBSAAIAQQfgsLIQAMAQsLQQAhAAsgAARAQcCQBEEFNgIAQcSQBEEANgIAQc2QBEEBOgAACyAABEAgACABIAIQLQ8LC0GAkQQoAgAEf0EABUHIkAQoAgAiAEEASgR/IABBBkwFQQALCwR/QeCQBCkDAEHkCygCAEHgCygCAGoiADUCBCAANQIIfFQFQQALBEBBgJEEQQ02AgBBhJEEIANBwA9qNgIAC0EAIAJBgJEEKAIAGwRAIANBwA9qIQBByJAEKAIAQQVGBEACQEHgkAQpAwBB5AsoAgBB4AsoAgBqIgI1AgQgAjUCCHxUBEBBgJEEQQ02AgBBhJEEIAA2AgAMAQtB5AtB4AsoAgAiAkHkCygCAGoiBEEgaiAEKAIEQQFqQX5xQQJ0aiAEKAIIQQN0aiACazYCAEHIkARBADYCAAsLIAEgA0shAUHIkAQoAgAiAkEASgR/IAJBBkwFQQALBH9BAAUgAQR/QcyQBC0AAAVBAQsLBEBByJAEKAIAQQdGBEBBgJEEQQI2AgBBhJEEIAA2AgAFQcCQBCgCAAR/QQAFQfiQBCkDAEHwkAQpAwBUCwRAQYCRBEEHNgIAQYSRBCAANgIACwsFQYCRBEEPNgIAQYSRBCAANgIACwsgAwucAQEDf0HIkAQoAgAiAUEASgR/IAFBBkwFQQALBH9B4AsoAgBB5AsoAgBqIgFBIGogASgCBEEBakF+cUECdGogASgCCEEDdGogAWsFQQALIQJB5AsoAgAiAwRAQeALKAIAIgEgASADaiAC/AoAAAtB5AsgAjYCAEHoCygCAEHkCygCAGsgAEkEQEHgCyAAEAULQeQLQQA2AgBBACQXC60FAgt/AX5BwAsoAgAhA0GwDSgCACIAIQggAEG0DSgCAGohBQNAIAUgCEsEQCADIAVBCGsiBSgCACIGKAIEIgIoAhAgAigCFHMgBSgCBCIHcyIEQQhzaikDAFAEQCAGIAQ2AgAMAgsCQCACKAIMIgBBgARLBEAgAkEYaiEBIAJBEGoiCSAAaiEKIAlBECAAQQ9qQXBxIgAgAEEQTRtqKAIAIAlqIgkhAAJ/A0BBwAsoAgAgACgCAGopAwBQBEBCARAEQQAgCSAAQQRqIgAgASAAIApJGyIARg0CGgwBCwsgAAsiAARAIAJBEGoiAUEQIAIoAgxBD2pBcHEiCSAJQRBNG2ogACABazYCAAsMAQsgAkEQaiIBIAIoAgxqIQkgAyABKAIAaigCBCADIAEoAgRqKAIEQQF0ciADIAEoAghqKAIEQQJ0ciADIAEoAgxqKAIEQQN0ckF8cSEAA0AgAEUEQEEAIQAgCSABQRBqIgFNDQIgAyABKAIAaigCBCADIAEoAgRqKAIEQQF0ciADIAEoAghqKAIEQQJ0ciADIAEoAgxqKAIEQQN0ciEADAELCyABIABoQQJ0aiEACyAARQRAIAMgBGopAwBQBEAgAg8LIARBCHMiAEHACygCAGpCADcDAEHQCygCAEHUCygCAGogADYCAEHUC0HUCygCAEEEajYCAEHQDSgCACAAQQF2aiACNgIADAILIAAoAgAhASACIAQ2AhAgAiABNgIUIAAgBzYCAEHADSgCACABQQF0aiIAKAIIIAAoAgRrQQhJBEAgAEEIEAULIAAoAgAgACgCBGogBK0gAq1CIIaENwMAIAAgACgCBEEIajYCBEHADSgCACAHQQF0aiIAIAAoAgRBCGs2AgQgBiAAKAIAIAAoAgRqKQMANwMADAELC0EAC4EBAgJ/AX4gAEEQaiECA0AgAiAAKAIMIABBEGpqSQRAIAApAwAhA0GwDigCACACKAIAQQF0aiIBKAIIIAEoAgRrQQhJBEAgAUEIEAULIAEoAgAgASgCBGogAzcDACABIAEoAgRBCGo2AgQgAkEEaiECDAELCyAANQIMQgGGQgp8EAQL3QIBBX8jEkHQCygCAGohAANAIABB0AsoAgBB1AsoAgBqSQRAIAAoAgBBCHMhAUG4kQQoAgBBtJEEKAIAa0EESQRAQbCRBEEEEAULQbCRBCgCAEG0kQQoAgBqIAE2AgBBtJEEQbSRBCgCAEEEajYCACAAQQRqIQAMAQsLQcALKAIAIQJB0AsoAgAiAEHUCygCAGohAyAAIxIiBGohAANAIAAgA0kEQCACIAAoAgAiAWogAa1CgICAgBCENwMAIABBBGohAAwBCwtB1AsgBDYCABAzQcALKAIAIQFB0AsoAgAiAEHUCygCAGohAgNAIAAgAkkEQCABIAAoAgAiA2ogA61CgICAgBCENwMAIABBBGohAAwBCwtB1AtBADYCAEGwkQQoAgAhAANAIABBsJEEKAIAQbSRBCgCAGpJBEAgACgCABAyIABBBGohAAwBCwtBACQSIyckHSMVQgF8JBULcQBBwAsoAgAgAEEIc2opAwBQBEAPC0GgkQQjAEEBakECdBAGQaCRBCgCACAAQQR2QQJ0akHUCygCADYCACAAQQhzIgBBwAsoAgBqQgA3AwBB0AsoAgBB1AsoAgBqIAA2AgBB1AtB1AsoAgBBBGo2AgALvgIBCX9B1AsoAgAhA0EBIQIDQCACQaQMKAIAQQJ2TQRAQaAMKAIAIAJBAWtBAnRqKAIAIgRBEGoiASAEKAIMaiEGQcALKAIAIQdB0AsoAgBB1AsoAgBqIQADQCABIAZJBEACQCAHIAEoAgAiBWoiCCkDAEIAUgRAIAcgBUEIc2opAwBQDQEgCEIANwMAIAAgBTYCACAAQQRqIQALIAFBBGohAQwCCwsLQdQLIABB0AsoAgBrNgIAIAEgBkkEfyABKAIABUEAC0EAR0HACygCACEFQdALKAIAIgFB1AsoAgBqIQYgASADaiEBA0AgASAGSQRAIAUgASgCACIHaiAHrUKAgICAEIQ3AwAgAUEEaiEBDAELC0HUCyADNgIAIAQ1AgxCCnwQBEUEQEELQQAgArgQAAsgAkEBaiECDAELCwuTAQIDfgF/IxkiBK0gAK18Qv//A3xCEIgiAT8ArCICVgRAIAFC//8DVgRAQQFBAEQAAAAAAAAAABAAC0L//wMgASACQhAgAkIEiCIDIANCEFQbfCIDIAEgA1YbIgEgAUL//wNaGyACfSIBQhCGuhADIAGnQABBAEgEQEEBQQBEAAAAAAAAAAAQAAsLIxkgAGokGSAEC4ADAgZ/An5BwAsoAgAhA0GADSgCACEGQYQNKAIAIQVB0AsoAgBB1AsoAgBqIQQDQCAAIAFJIAlCgICACFRxBEACQCAGIAApAwAiCCAFrYhClfip+pe33puef35CIIinIAinakEBIAV0QQFrcUECdGooAgAhAgNAIAIEfyAIIAIpAwBSBUEACwRAIAIoAgghAiAJQiB8IQkMAQsLIAJFDQAgCSACKAIMIgdBIGqtfCEJIAIgB2ohB0IAIQgDQCAIIAMgAigCEGopAwAgAyACKAIUaikDAHwgAyACKAIYaikDACADIAIoAhxqKQMAfHx8IQggByACQRBqIgJLDQALIAhCIIhCAVIEQEEAIAAgCFAbIQAMAQsgBCAIp0EIcyICNgIAIAQgAiADaiICKAIEQQJ0aiEEIAJCADcDACAAQQhqIQAMAgsLC0HUCyAEQdALKAIAazYCACMFIAlCA4h8JAUjBUKAgMAAWgRAIwUhCEIAJAUjECAIfCQQIAi6EAILIAAL0wEBCX9BwAwoAgAhBEEBQcQMKAIAdEEBayEFQbAMKAIAIQZB4AwoAgAhByMBIQNB0AwoAgBB1AwoAgBqIQIDQCAAIAFJBEAgBiAEIAUgACgCACIIQR91IgkgCCAJanMiCXFBAnRqKAIAIgpBA3RqKAIAIAlGBH8gCkEEdCAIQR92QQN0cgVBAAsiCARAIAcgCEEBdmoiCSgCACADRyEKIAkgAzYCACACIAg2AgAgAiAKQQJ0aiECIABBBGohAAwCCwsLQdQMIAJB0AwoAgBrNgIAIAALLgEBfwNAIAAoAgAiAgRAIAIpAwggAVEEQCAADwtCBBAEIAAoAgAhAAwBCwtBAAv5BQIOfwJ+QbAOIwBBAWpBBXQQBiMYBEBB8AwoAgAhBQNAIAVB8AwoAgBB9AwoAgBqSQRAIAUpAwAQDSIABEAgABAwCyAFQQhqIQUMAQsLBUGwDigCACEFA0AgBUGwDigCAEG0DigCAGpJBEAgBUEANgIEIAVBEGohBQwBCwtBgA0oAgAhAANAIABBgA0oAgBBAUGEDSgCAHRBAnRqSQRAIAAoAgAhBQNAIAUEQEEBJCEgBUHwkgQoAgARAQAgBSgCCCEFDAELCyAAQQRqIQAMAQsLQYANKAIAIgBBAUGEDSgCAHRBAnRqIABrrSMLQbQONQIAfHwkG0EBJBgLQfQMQQA2AgBB9A5BADYCAEHQDigCACEFA0AgBUHQDigCAEHUDigCAGpJBEAgBSgCACIAQcAOKAIAIABBAXZqKAIAIgFzQQhHBH8gACAAIAFzRwVBAAsEQEGwDigCACAAQQF0aiIJKAIEQQF2IgFB+A4oAgBB9A4oAgBrSwRAQfAOIAEQBQtBwA4oAgAhCiAJKAIAIgIgCSgCBGohC0HwDigCAEH0DigCAGohCCAJNQIEIQ4gAiEBA0AgASALSQRAQYANKAIAIAEpAwAiD0GEDSgCACIDrYhClfip+pe33puef35CIIinIA+nakEBIAN0QQFrcUECdGooAgAhAwNAIAMEfyAPIAMpAwBSBUEACwRAIAMoAgghA0IEEAQMAQsLAkAgAyIERQ0AQQAhB0EAIQYgA0EQaiEDA0AgAyAEKAIMIARBEGpqSQRAIAogAygCACIMQQF2aigCACENIAAgDEYEQEEBIQcFQQEgBiANBH8gACAMSyIGIAwgDXNBCEYgBhsFQQALGyEGCyADQQRqIQMMAQsLIA4gBDUCDHwhDiAHRQ0AIAIgDzcDACACQQhqIQIgCCAENgIAIAggCEEEaiAGGyEICyABQQhqIQEMAQsLIAkgAiAJKAIAazYCBEH0DiAIQfAOKAIAazYCACAOEAQLIAVBBGohBQwBCwsLSgECfyAAQRBqIQIDQCACIAAoAgwgAEEQampJBEAgAigCACIDIAFHBEBB8A0oAgAgA2opAwAQCAsgAkEEaiECDAELCyAAKQMAEAgLtgICAn8BfiAAIAEQOwNAIANBlA4oAgBJBEAgA0GQDigCAGooAgAiAUEBdiIEQeQMKAIASQR/IwFB4AwoAgAgBGooAgBGBUEAC0UEQCABQfANKAIAaikDACIFQgBSBEAgBRAIBUHQDSgCACABQQF2aigCACIEBEAgBCABQQhzEDsLCwsgA0EEaiEDDAELCyACQdALKAIAaiEBA0AgAUHQCygCAEHUCygCAGpJBEBB0A0oAgAgASgCACICQQF2aigCACIDBH9BgA4oAgAgAkEDdmotAAAFQQALBEAgAykDABAICyABQQRqIQEMAQsLIAApAwAQCEGQDigCACEAA0AgAEGQDigCAEGUDigCAGpJBEBBgA4oAgAgACgCAEEDdmpBADoAACAAQQRqIQAMAQsLQZQOQQA2AgALngEBAn8gAEEQaiECA0AgAiAAKAIMIABBEGpqSQRAIAIoAgAiAyABRgR/QQEFQYAOKAIAIANBA3ZqLQAAC0UEQEGADigCACADQQN2akEBOgAAQZgOKAIAQZQOKAIAa0EESQRAQZAOQQQQBQtBkA4oAgBBlA4oAgBqIAM2AgBBlA5BlA4oAgBBBGo2AgALIAJBBGohAgwBCwsgADUCDBAEC9cCAgR/AX4gACABEA9FBEBBAQ8LQdQLKAIAIQJB4A4oAgAiACAAQeQOKAIAahA+IgBFBEAjBAR/QQAFQeAOKAIAIgBB5A4oAgBqIQEDQCAAIAFJBEAgBiAANQIAQpX4qfqXt96bnn9+IgZCHYggBoVClfip+pe33puef358IQYgAEEEaiEADAELCwJ/QQBBkA0gBiAGQiCIhRAXIgAEfyAAKAIAKAIEBUEACyIARQ0AGiAAQRBqIQEDQCABIAAoAgwgAEEQampJBEBBAEHACygCACABKAIAaikDAEIAUg0CGiABQQRqIQEMAQsLQQELCyEACyAARQRAEBIQISEAC0HACygCACEFQdALKAIAIgFB1AsoAgBqIQMgASACaiEBA0AgASADSQRAIAEoAgAiBCAFaiAErUKAgICAEIQ3AwAgAUEEaiEBDAELC0HUCyACNgIAIAIkBiAAC6YBAgF+A38QOEHwDigCACEDA0BCAUIAIAEgABsgA0HwDigCAEH0DigCAGpPG1AEQCADKAIAIQIgAUIAUgR/IAEgAikDAFQFQQALRQRAIwQEQEIAIAIpAwB9EAgLIAJBEGoiBCACKAIMIARqEDxFBEAgAikDACEBCwsgA0EEaiEDDAELCyABQn8gAUIAUgR/QQEFQdAMKAIAIgAgAEHUDCgCAGoQPAsbC8gCAgV/AX5B1AsoAgAiAkHACygCACEDIAJB0AsoAgBqIQIDQCAAIAFJBEACQCADIAAoAgAiBmoiBSkDAEIAUgRAIAMgBkEIc2opAwBQDQEgBUIANwMAIAIgBjYCACACQQRqIQILIABBBGohAAwCCwsLQdQLIAJB0AsoAgBrNgIAIAAgAUkEfyAAKAIABUEACyEAIwRFBEAgAEEARw8LQdALKAIAaiEBA0AgAUHQCygCAEHUCygCAGpJBEBB0A0oAgAgASgCAEEBdmpBADYCACABQQRqIQEMAQsLIAAEQCAAQQhzIgFBAXYiAkHkDCgCAEkEfyMBQeAMKAIAIAJqKAIARgVBAAtFBEAgAUHwDSgCAGopAwAiB0IAUgRAIAcQCAUjDiECQdANKAIAIAFBAXZqKAIAIgEEQCABIAAgAhA6CwsLCyAAQQBHC+ABAgN/AX5B1AwoAgBFBEBBCEEARAAAAAAAAAAAEAALIAEEQCABIABBIGogACgCBEECdGoQJgVB0AwoAgAiASgCAANAIAFB0AwoAgAiBEHUDCgCAGpJBEAgASgCACECIAEgBCgCADYCAEHQDCgCACACNgIAIwQEQEHkDSMcNgIAQQEjAkIBfEHQDCgCACIEIARB1AwoAgBqEAkLIAIQEEEAED1QBEAgAUHQDCgCAEsEQEEBIAApAxC6EAELDwsgAUEEaiEBDAELCxAQC0EBED0iBUIAUgRAQQhBACAFuRAACwuwAgEEf0GADSgCACAAQYQNKAIAIgGtiEKV+Kn6l7fem55/fkIgiKcgAKdqQQEgAXRBAWtxQQJ0aiICKAIAIQECQANAIAEEQCAAIAEpAwBRBEAgAiABKAIINgIAIwlBAWskCSMLIAE1Agx9JAsMAwtCBBAEIAFBCGohAiABKAIIIQEMAQsLQQAhAQsgAQRAQaQMKAIAQQJ2rSABKQMAIgBCAX1WBH8gAUGgDCgCACAAp0EBa0ECdGooAgBGBUEAC0UEQEEQIAEoAgwiAkEPakFwcSIDIANBEE0bQRBqQRBBACACQYAESxtqIgJBAWsiA0EEdiEEIAEgAkGAAUsEf0EdIANnayICQQJ0QQxrIAMgAnZBA3FqBSAEC0ECdEGACGoiAigCADYCACACIAE2AgALCwu9AQICfwF+QcQLKAIAIgCtQoCAgIAQhCECQcgLKAIAIABrQQhJBEBBwAtBCBAFC0HACygCAEHECygCAGogAjcDAEHEC0HECygCAEEIajYCAEHICygCAEHECygCAGtBCEkEQEHAC0EIEAULQcALKAIAQcQLKAIAaiAAQQhzrUKAgICAEIQ3AwBBxAtBxAsoAgBBCGo2AgBBxAsoAgBBAXZB1AsoAgAiAWsiAEHYCygCACABa0sEQEHQCyAAEAULCw4AQQAkEUEAJBNBASQHCwQAIyMLtAMCCH8BfiMEBEAjDiEAQdALKAIAIQIDQCACIABB0AsoAgBqSQRAQfANKAIAIAIoAgBqKQMAIggQDUUEQEECIwJBAEEAEAkgCBAIC0HwDSgCACACKAIAakIANwMAIAJBBGohAgwBCwsLQcALKAIAIQBB0AsoAgAiAkHUCygCAGohAQNAIAEgAksEQCAAIAIoAgAiA2ogA61CgICAgBCENwMAIAJBBGohAgwBCwtB1AtBADYCAEEAJAZBACQOQZCRBCgCACECA0AgAkGQkQQoAgBBlJEEKAIAakkEQCACKAIAEBwgAkEEaiECDAELC0GgDigCACIBIQIDQCACQaAOKAIAQaQOKAIAakkEQCACKQMAEA0iBwRAIAEgBykDADcDAEEAIQAgB0EQaiIGIQMDQCAAQQJJIAMgBygCDCAGaklxBEAgAygCACIEQcALKAIAaikDAEIAUgRAIAMgBiAAQQJ0aiIFKAIANgIAIAUgBDYCACAAQQFqIQALIANBBGohAwwBCwsgByAAECkgAUEIaiEBCyACQQhqIQIMAQsLQaQONQIAEARBpA4gAUGgDigCAGs2AgALsQYBA39ByJAEKAIAIgJBA0YgAkEGRnIEQEHAkAQoAgBBBU4EfyMUBH9BAAUgACECA0AgASACSwR/IAItAABBfnFBMEYFQQALBEAgAkEBaiECDAELCwJ/QQAgACACRgR/QQAFIAIhAwJ/A0AgASADSwR/IAMtAABBCkcFQQALBEBBACADLQAAIgRBIEYgBEEJa0EETXIEf0EBBSADQQFrLQAAIgRBIEYgBEEJa0EETXIEfyADLQAAQTBGBH8gAy0AASIEQSBGIARBCWtBBE1yBUEACwVBAAsLRQ0CGiADQQFqIQMMAQsLQQELC0UNABpBASMNQgBSDQAaIAAtAABBMEYhAyACIABrQQFGBEAjJUEBIAMEf0HokAQpAwBCAVEFQQALG0UMAQsgAwR/QQAFIAAQDAsEfyMDQeiQBCkDAFYFQQELCwtFJBRBASQlIxRFBUEACwR/IAAgARAqBSAAIAEQRgsPCyACQQJGBEACQCAALQAAQeQARgR/IAAtAAEiAUEgRiABQQlrQQRNcgVBAAsEQEHgCygCAEHkCygCAGpBAjYCAEHIkARBBjYCACAAQQFqIQAMAQtB4AsoAgBB5AsoAgBqKQMYUARAQYCRBEEJNgIAQYSRBCAANgIAQcGPBCEADAELQciQBEEDNgIACyAADwsgAkEBRgRAAn8gABAMIgFFBEBBgJEEQQE2AgBBhJEEIAA2AgBBwY8EDAELIwNCAFMEQEGAkQRBCTYCAEGEkQQgADYCAEHBjwQMAQsjA0KAgICAgICAEFYEf0GAkQRBCzYCAEGEkQQgADYCAEHBjwQFIAELC0HgCygCAEHkCygCAGojAzcDGEHIkARBAzYCAA8LIAJBBUYEQAJAIAAtAABB7ABHBEBB4JAEKQMAQeQLKAIAQeALKAIAaiIBNQIEIAE1Agh8VARAQYCRBEENNgIAQYSRBCAANgIAQcGPBCEADAILQeQLQeALKAIAIgFB5AsoAgBqIgJBIGogAigCBEEBakF+cUECdGogAigCCEEDdGogAWs2AgBByJAEQQA2AgAMAQtByJAEQQY2AgAgAEEBaiEACwUgABBIIQALIAALjgQDA38CewF+QciQBCgCAEEGRiIDBH9BzpAELQAABH9BwJAEKAIAQQFGBUEACwR/QeALKAIAQeQLKAIAaigCAEEBRgVBAAsEf0HgCygCAEHkCygCAGooAggFQQELBUEBC0UEQCAAIQICQCAALQAAQTBGDQADQCAAIAFJBEAgAP0ABAAiBf0MICAgICAgICAgICAgICAgIP0jIgYgAP0ABAH9DDAwMDAwMDAwMDAwMDAwMDD9I/1OIAYgBf0MMDAwMDAwMDAwMDAwMDAwMP1x/QwKCgoKCgoKCgoKCgoKCgoK/Sb9UP1N/VD9ZCIEBEAgACAEaGpBAWoiAEEBaiABSQR/IABBAWstAABBIEYFQQALBH8gAC0AASIEQSBGIARBCWtBBE1yBUEACyEEIAAgAiAEGyEADAMLIABBEGohAAwBCwsgAiEACwtBwJAEKAIABH5C/////wcFQeiQBCkDAAshByABIAAtAABBMEYEfyAABSADBH8gABBKBSAAIAcQSQsLIgFNBEAgAQ8LIAEtAABBMEYEfyABLQABIgJBIEYgAkEJa0EETXIFQQALBEAgAwR/QgAgASABQQFqEBEFQgAgASABQQFqEB4LDwsgACABSQRAIAEPCyABEAwiAEUEQEGAkQRBATYCAEGEkQQgATYCAEHBjwQPCyADBH8jAyABIAAQEQUjAyABIAAQHgsL2wYBAn9BzJAELQAABEADQCAAIAFJBH8gAC0AAEEKRwVBAAsEQCAAQQFqIQAMAQsLQcyQBCAAIAFGOgAABUHIkAQoAgBBBEYEQCAAIAEQKiEACwsDQCAAIAFJBEAgAC0AACICQSBGIAJBCWtBBE1yBEAgAkEKRgRAAkBByJAEKAIAIgJBCkwgAkEITnEEQEGAkQRBAzYCAEGEkQQgADYCAEHBjwQhAAwBC0HIkAQoAgBBC0YEQEHIkARBADYCAAtBwJAEKAIAQQVOBH9ByJAEKAIAIgJBAEoEfyACQQZMBUEACwVBAAsEfwJ/IABBAWohAEHgkAQpAwBB5AsoAgBB4AsoAgBqIgI1AgQgAjUCCHxUBEBBgJEEQQ02AgBBhJEEIAA2AgBBwY8EDAELQeQLQeALKAIAIgJB5AsoAgBqIgNBIGogAygCBEEBakF+cUECdGogAygCCEEDdGogAms2AgBByJAEQQA2AgAgAAsFIABBAWoLIQBBgJEEKAIARQRAQdCQBEHQkAQpAwBCAXw3AwALQc2QBEEBOgAACwUgAEEBaiEACwUgAC0AACEDAkBBzZAELQAARQRAIANB4wBGBH8gAC0AASICQSBGIAJBCWtBBE1yBUEACyECDAELQQAhAiADQTBrQQpJBH9BwJAEKAIAQQVHBUEACw0AQcCQBCgCAEEFRgRAIAAtAABB9gBGBH8gAC0AASICQSBGIAJBCWtBBE1yBUEAC0UhAgwBCyADQS1HIQJBwJAEKAIAQQZGDQAgA0HjAEYEf0EBBUHAkAQoAgAEfyAALQAAQfMARgR/IAAtAAEiAkEgRiACQQlrQQRNcgVBAAsFQQALCwR/QQEFQcCQBCgCAEECRgR/IAAoAgBB78DAkwdGBH9BAQUgACgCAEGlpNWCBUYLBUEACwshAgsgAgRAQcCQBCgCAEEFTgRAIAAtAABB8wBGBH8gAC0AASICQSBGIAJBCWtBBE1yBUEACwR/QQEFIAAoAgBBoMCAAXJB////B3FB88LRA0YLBEAjD0IChCQPQQAkFEIAJA0LCwNAIAAgAUkEfyAALQAAQQpHBUEACwRAIABBAWohAAwBCwtBzJAEIAAgAUY6AAAFQc2QBEEAOgAAIAAgARBFIQALCwwBCwsLzQwCA38CfkHAkAQoAgBFBEACQAJAAkACQAJAAkACQEHIkAQoAgAODQAFBQUFBQUBAgMDBQQFCwJAAkAgAC0AAEHwAEYEfyAALQABIgFBIEYgAUEJa0EETXIFQQALBEBBgJEEQQQ2AgAMAQtB+JAEKQMAQfCQBCkDAFEhASAALQAAQSVGBH8gAC0AASICQSBGIAJBCWtBBE1yBUEACwRAIAFFBEBBgJEEQQc2AgAMAgtByJAEQQw2AgAgAEEBaiEADAILIAEEQEGAkQRBBkEBIAAQDBs2AgAMAQtB+JAEQfiQBCkDAEIBfDcDAEHgCygCAEHkCygCAGohAUHPkAQtAAAEfkHYkAQpAwAgAEHAD2utfAVB0JAEKQMACyEEIAFBADYCACABQQA2AgQgAUEANgIIIAFBADYCDCABIAQ3AxAgAUIANwMYQciQBEEDNgIADAELQYSRBCAANgIAQcGPBCEACwwFCyAALQAAQfAARgR/IAAtAAEiAUEgRiABQQlrQQRNcgVBAAtFBEBBgJEEQQI2AgBBhJEEIAA2AgBBwY8EIQAMBQtByJAEQQg2AgAgAEEBaiEADAQLIAAoAgBB////B3FB49yZA0cEf0EABSAALQADIgFBIEYgAUEJa0EETXILRQRAQYCRBEEDNgIAQYSRBCAANgIAQcGPBCEADAQLQciQBEEJNgIAIABBA2ohAAwDCwJAIAAQDCIBRSMDQoCAgICAgIAQVnIEQEGAkQRBAzYCAEGEkQQgADYCAEHBjwQhAQwBC0HIkAQoAgBBCUYEQEHokAQjAzcDAAVB8JAEIwM3AwALQciQBEHIkAQoAgBBAWo2AgALIAEhAAwCCyAALQAAQTBGBH8gAC0AASIBQSBGIAFBCWtBBE1yBUEACwR/IABBAWoFQYCRBEEINgIAQYSRBCAANgIAQcGPBAshAAwBC0GAkQRBAzYCAEGEkQQgADYCAEHBjwQhAAsgAA8LQcCQBCgCAEEFTgR/QQAFIAAtAABB9gBGBH8gAC0AASIBQSBGIAFBCWtBBE1yBUEACwsEQEHAkARBBTYCAEHEkARBADYCAEHNkARBAToAACAADwtBwJAEKAIAQQVOBEAjDyEEQeALKAIAQeQLKAIAaiEBQc+QBC0AAAR+QdiQBCkDACAAQcAPa618BUHQkAQpAwALIQUgAUEENgIAIAFBADYCBCABQQA2AgggAUEANgIMIAEgBTcDECABIAQ3AxhByJAEQQM2AgBCACQPIAAtAABB9gBGBH8gAC0AASIBQSBGIAFBCWtBBE1yBUEACyAAag8LQcCQBCgCAEEERgRAIAAQLA8LQcCQBCgCAEECRwRAAn8gABAMIgFFBEBBgJEEQQE2AgBBhJEEIAA2AgBBwY8EDAELIwNCAFMEQEGAkQRBCTYCAEGEkQQgADYCAEHBjwQMAQsjA0KAgICAgICAEFYEf0GAkQRBCzYCAEGEkQQgADYCAEHBjwQFIAELC0GAkQQoAgBFBEBBwJAEKAIAQQNHBEAjAyEEQeALKAIAQeQLKAIAaiECQc+QBC0AAAR+QdiQBCkDACAAQcAPa618BUHQkAQpAwALIQUgAkEBNgIAIAJBADYCBCACQQA2AgggAkEANgIMIAIgBTcDECACIAQ3AxhByJAEQQI2AgAFIwNQBEBB4AsoAgBB5AsoAgBqIQJBz5AELQAABH5B2JAEKQMAIABBwA9rrXwFQdCQBCkDAAshBCACQQI2AgAgAkEANgIEIAJBADYCCCACQQA2AgwgAiAENwMQIAJCADcDGEHIkARBBjYCAAUjAyEEQeALKAIAQeQLKAIAaiECQc+QBC0AAAR+QdiQBCkDACAAQcAPa618BUHQkAQpAwALIQUgAkEBNgIAIAJBADYCBCACQQA2AgggAkEANgIMIAIgBTcDECACIAQ3AxhByJAEQQM2AgALCwsPC0ECQQEgAC0AAEHkAEYEfyAALQABIgFBIEYgAUEJa0EETXIFQQALIgIbIQNB4AsoAgBB5AsoAgBqIQFBz5AELQAABH5B2JAEKQMAIABBwA9rrXwFQdCQBCkDAAshBCABIAM2AgAgAUEANgIEIAFBADYCCCABQQA2AgwgASAENwMQIAFCADcDGEHIkARBAzYCACAAIAJqC6kKAwh7BH4Ef0L/////ByABIAFC/////wdaG6f9ESECQeALKAIAQeQLKAIAaiIQQSBqIBAoAgRBAnRqIQ4DQCAKUARAAkBCACELQgAgAP0ABAAiA/0MMDAwMDAwMDAwMDAwMDAwMP1x/Qx2dnZ2dnZ2dnZ2dnZ2dnZ2/XD9ZCAA/QAEECIE/QwwMDAwMDAwMDAwMDAwMDAw/XH9DHZ2dnZ2dnZ2dnZ2dnZ2dnb9cP1kQRB0cq0gAP0ABCAiBf0MMDAwMDAwMDAwMDAwMDAwMP1x/Qx2dnZ2dnZ2dnZ2dnZ2dnZ2/XD9ZCAA/QAEMCIG/QwwMDAwMDAwMDAwMDAwMDAw/XH9DHZ2dnZ2dnZ2dnZ2dnZ2dnb9cP1kQRB0cq1CIIaEQn+FIgFCAYggAYMiCiAKQgKIgyIKIApCBIiDIAP9DDAwMDAwMDAwMDAwMDAwMDD9I/1kIAT9DDAwMDAwMDAwMDAwMDAwMDD9I/1kQRB0cq0gBf0MMDAwMDAwMDAwMDAwMDAwMP0j/WQgBv0MMDAwMDAwMDAwMDAwMDAwMP0j/WRBEHRyrUIghoQgAUJ/hYQgA/0MLS0tLS0tLS0tLS0tLS0tLf0j/WQgBP0MLS0tLS0tLS0tLS0tLS0tLf0j/WRBEHRyrSAF/QwtLS0tLS0tLS0tLS0tLS0t/SP9ZCAG/QwtLS0tLS0tLS0tLS0tLS0t/SP9ZEEQdHKtQiCGhCIKIAP9DCAgICAgICAgICAgICAgICD9I/1kIAT9DCAgICAgICAgICAgICAgICD9I/1kQRB0cq0gBf0MICAgICAgICAgICAgICAgIP0j/WQgBv0MICAgICAgICAgICAgICAgIP0j/WRBEHRyrUIghoQiDEIBhkIBhIUgCkIBhoSDIAEgDIQgCoRCf4WEhCIKfSAKg0IBfSAMgyIMIQFBACEPA0AgAUIAUgRAIABBCGsiESABIAFCAX2DIg16p2ogAXqnIBFq/V0DAP1XAwABIgX9DDAwMDAwMDAwMDAwMDAwMDD9JSIDIANBCP3NAf1QIgYiAyADQRD9zQH9UCEHIA1CAX0gDYMiASABQgF9Ig2DeqcgEWogAXqnIBFq/V0DAP1XAwABIgj9DDAwMDAwMDAwMDAwMDAwMDD9JSIDIANBCP3NAf1QIgkgCUEQ/c0BIgT9UCEDIA4gD0ECdGogBf0MDw8PDw8PDw8PDw8PDw8PD/1OIAcgB0Eg/c0B/VD9T/0MAQoBCgEKAQoBCgEKAQoBCv2VAUEI/Y0B/QxkAAEAZAABAGQAAQBkAAEA/boBIAj9DA8PDw8PDw8PDw8PDw8PDw/9TiADIANBIP3NAf1Q/U/9DAEKAQoBCgEKAQoBCgEKAQr9lQFBCP2NAf0MZAABAGQAAQBkAAEAZAABAP26Af2FAf0MECcBABAnAQAQJwEAECcBAP26ASIDIAX9DC0tLS0tLS0tLS0tLS0tLS39IyAGIAZBEP3NAf1QIgUgBUEg/c0B/VBBCP3NAf1PIAj9DC0tLS0tLS0tLS0tLS0tLS39IyAJIAT9UCIEIARBIP3NAf1QQQj9zQH9T/2FAf0MAAAAAAAAAAAAAAAAAAAAAP04IgT9USAE/bEB/QsEACALIAMgAv07/aQBrCAPrYaEIQsgASANgyIBIAFCAX2DIQEgD0EEaiEPDAELCyAMUCAMeyIBIAt6VnINACAOIAGnQQJ0aiEOIABBwAAgDHmna2ohAAwCCwsLIBAgDiAQQSBqa0ECdjYCBCAAC4EMAwR/BH4Ee0HgCygCAEHkCygCAGoiBEEgaiAEKAIEQQFqQX5xQQJ0aiAEKAIIQQN0aiEBA0AgB1AEQEIAIAD9AAQAIgn9DDAwMDAwMDAwMDAwMDAwMDD9cf0MdnZ2dnZ2dnZ2dnZ2dnZ2dv1w/WQgAP0ABBAiCv0MMDAwMDAwMDAwMDAwMDAwMP1x/Qx2dnZ2dnZ2dnZ2dnZ2dnZ2/XD9ZEEQdHKtIAD9AAQgIgv9DDAwMDAwMDAwMDAwMDAwMDD9cf0MdnZ2dnZ2dnZ2dnZ2dnZ2dv1w/WQgAP0ABDAiDP0MMDAwMDAwMDAwMDAwMDAwMP1x/Qx2dnZ2dnZ2dnZ2dnZ2dnZ2/XD9ZEEQdHKtQiCGhEJ/hSIFIAVCAYiDIgYgBkICiIMiBiAGQgSIgyIIQgiIIAiDIAn9DDAwMDAwMDAwMDAwMDAwMDD9I/1kIAr9DDAwMDAwMDAwMDAwMDAwMDD9I/1kQRB0cq0gC/0MMDAwMDAwMDAwMDAwMDAwMP0j/WQgDP0MMDAwMDAwMDAwMDAwMDAwMP0j/WRBEHRyrUIghoQgBUJ/hYQgCf0MICAgICAgICAgICAgICAgIP0j/WQgCv0MICAgICAgICAgICAgICAgIP0j/WRBEHRyrSAL/QwgICAgICAgICAgICAgICAg/SP9ZCAM/QwgICAgICAgICAgICAgICAg/SP9ZEEQdHKtQiCGhCIGQgGGQgGEgyAFIAaEQn+FhIQiB30gB4NCAX0gBoMiBkIAUgRAIAggCEIBiINCAFIEQCAGIQUgASECA0AgBUIAUgRAIAAgBXqnakEQa/0ABAAiCf0MMDAwMDAwMDAwMDAwMDAwMP0lIgogCkEI/c0B/VAiCiAKQRD9zQH9UCIKIApBIP3NAf1QIQogACAFIAVCAX2DIgV6p2pBEGv9AAQAIgv9DDAwMDAwMDAwMDAwMDAwMDD9JSIMIAxBCP3NAf1QIgwgDEEQ/c0B/VAiDCAMQSD9zQH9UCEMIAIgCf0MDw8PDw8PDw8PDw8PDw8PD/1OIAogCiAK/Q0ICAgICAgICAgJCgsMDQ4P/VD9T/0MAQoBCgEKAQoBCgEKAQoBCv2VAUEI/Y0B/QxkAAEAZAABAGQAAQBkAAEA/boBIAv9DA8PDw8PDw8PDw8PDw8PDw/9TiAMIAwgDP0NCAgICAgICAgICQoLDA0OD/1Q/U/9DAEKAQoBCgEKAQoBCgEKAQr9lQFBCP2NAf0MZAABAGQAAQBkAAEAZAABAP26Af2FAf0MECcBABAnAQAQJwEAECcBAP26ASIJ/Qz/////AAAAAP////8AAAAA/U79DADh9QUAAAAAAOH1BQAAAAD91QEgCUEg/c0B/c4B/QsEACAFIAVCAX2DIQUgAkEQaiECDAELCwUgBiEFIAEhAgNAIAVCAFIEQCAAQQhrIgMgBSAFQgF9gyIIeqdqIAV6pyADav1dAwD9VwMAASIJ/QwwMDAwMDAwMDAwMDAwMDAw/SUiCiAKQQj9zQH9UCIKIApBEP3NAf1QIQogCEIBfSAIgyIFIAVCAX0iCIN6pyADaiAFeqcgA2r9XQMA/VcDAAEiC/0MMDAwMDAwMDAwMDAwMDAwMP0lIgwgDEEI/c0B/VAiDCAMQRD9zQH9UCEMIAIgCf0MDw8PDw8PDw8PDw8PDw8PD/1OIAogCkEg/c0B/VD9T/0MAQoBCgEKAQoBCgEKAQoBCv2VAUEI/Y0B/QxkAAEAZAABAGQAAQBkAAEA/boBIAv9DA8PDw8PDw8PDw8PDw8PDw/9TiAMIAxBIP3NAf1Q/U/9DAEKAQoBCgEKAQoBCgEKAQr9lQFBCP2NAf0MZAABAGQAAQBkAAEAZAABAP26Af2FAf0MECcBABAnAQAQJwEAECcBAP26ASIJ/ckB/QsEACACIAn9ygH9CwQQIAUgCIMiBSAFQgF9gyEFIAJBIGohAgwBCwsLIAEgBnunQQN0aiEBIABBwAAgBnmna2ohAAwCCwsLIAQgASAEQSBqIAQoAgRBAWpBfnFBAnRqa0EDdjYCCCAACwQAIxMLBgAgACQRCwQAIxELDQBBhJEEKAIAQcAPawsJAEGAkQQoAgALJgBByJAEQQA2AgBBzpAEQQA6AAAgABAuQeQLIAA2AgBB4AsoAgALqQEAQc6QBCACOgAAIABBFGxB7ABqEC5BwA8gACABEC0hAEHoCygCAEHIkAQoAgAiAUEASgR/IAFBBkwFQQALBH9B4AsoAgBB5AsoAgBqIgFBIGogASgCBEEBakF+cUECdGogASgCCEEDdGoFQeALKAIAQeQLKAIAagtB4AsoAgBrSQRAAAtBgJEEKAIARQRAQdiQBEHYkAQpAwAgAK18NwMACyAArRAEIAALOQEBf0HIkAQoAgAiAEEASgR/IABBBkwFQQALBHxB4AsoAgBB5AsoAgBqKQMQugVEAAAAAAAA8L8LCwoAQeiQBCkDALoLCgBB8JAEKQMAugsKAEHQkAQpAwC6CwoAQfiQBCkDALoLCgBB2JAEKQMAugsFAEHADwuNAQBBwJAEIAA2AgBBxJAEIAE2AgBByJAEQQBBByAAGzYCAEHMkARBADoAAEHNkARBAToAAEHPkAQgAUEARzoAAEHQkAQgA/wHNwMAQdiQBCAE/Ac3AwBB4JAEIAJEAAAAAGXNzUGk/Ac3AwBB+JAEQgA3AwBBgJEEQQA2AgBCACQPQQAkFEEAJCVCACQNCwUAIxW6CwUAIx26C/UDAQR/IxVQBEBBwAsoAgAhBEHQCygCACIBQdQLKAIAaiECA0AgASACSQRAIAQgASgCACIDaiADrUKAgICAEIQ3AwAgAUEEaiEBDAELC0HUC0EANgIAIAApAxAkHUIBJBUFIAApAxhCAFIEf0EBBSAAKAIEBH8gACgCIBAKIQFBwAsoAgAgAUEIc2opAwBQBH5CAAUgAUHACygCAGopAwALUAR/IxJBoJEEKAIAIAFBBHZBAnRqKAIATQVBAAsFQQALCwRAQdQLKAIAJBIgACkDECQnIAApAxhCAFIkKEG0kQRBADYCACMSBH8gACkDGEIDUQVBAAsEQBAxCwsLIABBIGohAQNAIAEgAEEgaiAAKAIEQQJ0akkEQCABKAIAEAohAkHACygCACACQQhzaikDAFAEfkIABSACQcALKAIAaikDAAtQBH8jEkGgkQQoAgAgAkEEdkECdGooAgBLBUEACwRAIyhFQcALKAIAIAJBCHNqKQMAUHEEQEG4kQQoAgBBtJEEKAIAa0EESQRAQbCRBEEEEAULQbCRBCgCAEG0kQQoAgBqIAI2AgBBtJEEQbSRBCgCAEEEajYCAAUQMQsLIAJBwAsoAgBqKQMAUARAQQpBACABKAIAtxAACyACEDIgAUEEaiEBDAELCyAANQIEQgp+EAQLDABBwJAEKAIAQQVOC5QDAgV/AX4gAEEgaiAAKAIEQQFqQX5xQQJ0aiEDA0AgAyAAQSBqIAAoAgRBAWpBfnFBAnRqIAAoAghBA3RqSQRAQYANKAIAIAMpAwAiBkGEDSgCACIBrYhClfip+pe33puef35CIIinIAanakEBIAF0QQFrcUECdGoiAigCACEBAkADQCABBEAgBiABKQMAUQRAIAIgASgCCDYCACMJQQFrJAkjCyABNQIMfSQLDAMLQgQQBCABQQhqIgIoAgAhAQwBCwtBACEBCyABBEBBpAwoAgBBAnatIAEpAwAiBkIBfVYEfyABQaAMKAIAIAanQQFrQQJ0aigCAEYFQQALRQRAQRAgASgCDCICQQ9qQXBxIgQgBEEQTRtBEGpBEEEAIAJBgARLG2oiBEEBayICQQR2IQUgASAEQYABSwR/QR0gAmdrIgRBAnRBDGsgAiAEdkEDcWoFIAULQQJ0QYAIaiICKAIANgIAIAIgATYCAAsLIAFFBEBBACADKQMAuhABCyADQQhqIQMMAQsLIAA1AghCCn4QBAuOCAICfgZ/QdAMKAIAIgZB1AwoAgBqIQdBwAsoAgAhCEHQCygCAEHUCygCAGohBQNAIAYgB0kEQAJAIAggBigCACIJaiIKKQMAQgBSBEAgCCAJQQhzaikDAFANASAKQgA3AwAgBSAJNgIAIAVBBGohBQsgBkEEaiEGDAILCwtB1AsgBUHQCygCAGs2AgAgBiAHSQR/IAYoAgAFQQALBH9BAAUgAEEgaiAAKAIEQQFqQX5xQQJ0aiIFIAUgACgCCEEDdGoQIAsiBgRAIAIEf0HUDCgCAAVBAAtFBEBBBUEARAAAAAAAAAAAEAALIAEEQCABIABBIGogACgCBEECdGoQJgVB0AwoAgAoAgAQEAsgBiAAQSBqIAAoAgRBAWpBfnFBAnRqIAAoAghBA3RqEGAgAEEgaiAAKAIEQQFqQX5xQQJ0aiAAKAIIQQN0aiEHEDggBiEBQfAOKAIAIQUDQCAFQfAOKAIAQfQOKAIAakkEQCAFKAIAIgIgAigCDEEBcjYCDCAFQQRqIQUMAQsLA0AgASAHSQRAIAEpAwAiBEIAUwRAQYANKAIAQgAgBH0iBEGEDSgCACICrYhClfip+pe33puef35CIIinIASnakEBIAJ0QQFrcUECdGooAgAhBQNAIAUEfyAEIAUpAwBSBUEACwRAIAUoAgghBUIEEAQMAQsLBUEAIQULIAUEQCAFIAUoAgxBfnE2AgwLIAFBCGohAQwBCwtB8A4oAgAiASECA0AgAkHwDigCAEH0DigCAGpJBEAgAigCACIFKAIMIghBAXEEQCAFIAhBfnE2AgwgASAFNgIAIAFBBGohAQsgAkEEaiECDAELC0H0DiABQfAOKAIAazYCAEHwDigCACEBA0AgAUHwDigCAEH0DigCAGpJBEAgASgCACICQRBqIgUgAigCDCAFahAPBH8gByAHEB8FQQELRQRAIANQBH9BAQUgAyACKQMAVgsEQCACKQMAIQMLCyABQQRqIQEMAQsLIANCAFIEQEEHQQUgBiAHSRtBACADuhAAC0HQDCgCACIBIAFB1AwoAgBqEA8EQEEAIQEDQCAAQSBqIAAoAgRBAWpBfnFBAnRqIAAoAghBA3RqIgIgBksEQCAGKQMAQgAgACkDGH1RBEAgBkEIaiACEB9FBEBBBiAGRAAAAAAAAPC/EAALQQEhAQsgBkEIaiEGDAELCyABBH9BAQUgAEEgaiAAKAIEQQFqQX5xQQJ0aiAAKAIIQQN0aiIAIAAQHwtFBEBBB0EARAAAAAAAAPC/EAALCwtBwAsoAgAhAUHQCygCACIAQdQLKAIAaiECA0AgACACSQRAIAEgACgCACIFaiAFrUKAgICAEIQ3AwAgAEEEaiEADAELC0HUC0EANgIAC4sEAgd/AX4DQCAAIAFJBEBCACAAKQMAfSIJQgBVBEBBgA0oAgAgCUGEDSgCACICrYhClfip+pe33puef35CIIinIAmnakEBIAJ0QQFrcUECdGooAgAhAwNAIAMEfyAJIAMpAwBSBUEACwRAIAMoAgghA0IEEAQMAQsLBUEAIQMLIAMiAgR/IANBEGoiBCADKAIMIARqEA8FQQALBEBBACEDAn8DQCADIAIoAgxJBEBBASADIAJBEGpqKAIAIANB4A4oAgBqKAIARw0CGiADQQRqIQMMAQsLQQALBEBB1AsoAgAiAiEFQeAOKAIAIgNB5A4oAgBqIQZBwAsoAgAhByACQdALKAIAaiECA0AgAyAGSQRAAkAgByADKAIAIghqIgQpAwBCAFIEQCAHIAhBCHNqKQMAUA0BIARCADcDACACIAg2AgAgAkEEaiECCyADQQRqIQMMAgsLC0HUCyACQdALKAIAazYCACADIAZJBH8gAygCAAVBAAtBAEciA0UEQCAAQQhqIAEQIEUhAwtBwAsoAgAhBEHQCygCACICQdQLKAIAaiEGIAIgBWohAgNAIAIgBkkEQCAEIAIoAgAiB2ogB61CgICAgBCENwMAIAJBBGohAgwBCwtB1AsgBTYCAEHkDjUCAEIKfBAEBUEBIQMLIANFBEBBBiAAIAm5EAALCyAAQQhqIQAMAQsLC1wBAn9B5A0oAgBBBEIAQdALKAIAIgEgAUHUCygCAGoQCUHgDSgCAGoiAUEgaiEAA0AgACABQSBqIAEoAgRBAnRqSQRAIABBACAAKAIAazYCACAAQQRqIQAMAQsLC1cBAn8DQCAAQaQMKAIAQQJ2TQR/IAFB5A0oAgBLBUEACwRAQQBCAEGgDCgCACAAQQFrQQJ0aigCACICQRBqIgMgAigCDCADahAJIABBAWohAAwBCwsgAAuhAQIBfwF+QcAMKAIAIACtIgJBxAwoAgAiAa2IQpX4qfqXt96bnn9+QiCIpyACp2pBASABdEEBa3FBAnRqKAIAIQEDQCABBH8gAEGwDCgCACABQQN0aigCAEcFQQALBEBBsAwoAgAgAUEDdGooAgQhAUICEAQMAQsLIAFBBHQiAAR/QcALKAIAIgEgAEEIc2opAwBQIAAgAWopAwBQawVBAAsLEgEBf0HkDSgCAEHkDUEANgIACwQAIwkLCwBB1AsoAgBBAEcLCABB4A0oAgALFABBoAwoAgAgAEEBa0ECdGooAgALCAAgAPwHEA0LLwBBAEGwDCgCACAAQRBqIAFBAnRqKAIAIgBBBHZBA3RqKAIAIgFrIAEgAEEIcRsLCgAgACgCDEECdgsIAEHkCygCAAsIAEHgCygCAAvUBgBBgAhBAEHAA/wLAEGAkwQkGUEAJApBACQaQeALQQA2AgBB5AtBADYCAEHoC0EANgIAQcALQQA2AgBBxAtBADYCAEHIC0EANgIAQdALQQA2AgBB1AtBADYCAEHYC0EANgIAEEFBwAsoAgBCADcDACAARAAAAACE15dBpPwDJCZBACQAQbAMQQA2AgBBtAxBADYCAEG4DEEANgIAQbgMKAIAQbQMKAIAa0EISQRAQbAMQQgQBQtBsAwoAgBBtAwoAgBqQgA3AwBBtAxBtAwoAgBBCGo2AgBBwAxBCBAOQdAMQQA2AgBB1AxBADYCAEHYDEEANgIAQeAMQQA2AgBB5AxBADYCAEHoDEEANgIAQQAkAUEAJBFBACQTQQAkI0HADkEANgIAQcQOQQA2AgBByA5BADYCAEHQDkEANgIAQdQOQQA2AgBB2A5BADYCAEHgDkEANgIAQeQOQQA2AgBB6A5BADYCAEGgDEEANgIAQaQMQQA2AgBBqAxBADYCAEGADUEIEA5BACQJQgAkC0GADEEIEA5B8AtBADYCAEGQDEEANgIAQZQMQQA2AgBBmAxBADYCAEGwDkEANgIAQbQOQQA2AgBBuA5BADYCAEHwDEEANgIAQfQMQQA2AgBB+AxBADYCAEEAJBhB8A5BADYCAEH0DkEANgIAQfgOQQA2AgBBoA1BCBAOQZANQQA2AgBBwA1BADYCAEHEDUEANgIAQcgNQQA2AgBBsA1BADYCAEG0DUEANgIAQbgNQQA2AgBB0A1BADYCAEHUDUEANgIAQdgNQQA2AgBBACQGQQAkDEEAJA5BoA5BADYCAEGkDkEANgIAQagOQQA2AgBBkJEEQQA2AgBBlJEEQQA2AgBBmJEEQQA2AgBBACQkQeANQQA2AgBB5A1BADYCAEHoDUEANgIAQfANQQA2AgBB9A1BADYCAEH4DUEANgIAQYAOQQA2AgBBhA5BADYCAEGIDkEANgIAQZAOQQA2AgBBlA5BADYCAEGYDkEANgIAQQAkBEGgkQRBADYCAEGkkQRBADYCAEGokQRBADYCAEGwkQRBADYCAEG0kQRBADYCAEG4kQRBADYCAEEAJBJCACQdQgAkFUIAJB5BACQfQQAkFkEAJCBBACQXCwQAIyQLyAIBBn8gAEEgaiAAKAIEQQFqQX5xQQJ0aiEDA0AgAyAAQSBqIAAoAgRBAWpBfnFBAnRqIAAoAghBA3RqSQR/IAMpAwBCAFUFQQALBEBB8AsgAykDABAXIgEEfyABKAIAKAIEBUEACyIGBEBBACEEQQAhASAGQRBqIQUDQCAEQQJIIAUgBigCDCAGQRBqaklxBEAgBSgCACICQcALKAIAaikDAEIAUgRAIARBAWohBCACIQELIAVBBGohBQwBCwsgBigCDEECdq1CCnwQBCAERQRAIAYPCyAEQQFGBH5BwAsoAgAgAUEIc2opAwAFQgALQgBSBEAgAUEIcyIBQcALKAIAakIANwMAQdALKAIAQdQLKAIAaiABNgIAQdQLQdQLKAIAQQRqNgIAQdANKAIAIAFBAXZqIAY2AgALCyADQQhqIQMMAQsLQQALBABBAAsEACMiC7gIAgV/AX4gACgCAEEDRgRAIwdBBEYEQAJAIABBIGoiASABIAAoAgRBAnRqEAcjDAR/QQEFAn9B0AwoAgAhAQNAIAFB0AwoAgBB1AwoAgBqSQRAQQEgASgCAEEIc0EBdiICQeQMKAIASQR/IwFB4AwoAgAgAmooAgBGBUEACw0CGiABQQRqIQEMAQsLQQALCw0AEBYiAQR/IAEoAgAoAgQFIABBsJIEEBlFBEBBCUEARAAAAAAAAAAAEAALECILIQIgAQRAIAEgASgCACIBKAIANgIAIAFBgAgoAgA2AgBBgAggATYCAEGQDUGQDSgCAEEBazYCAAsgACkDGCIGEAsaIAIEQEHwCyAGIAIQGAsLBSAAQSBqIgEgASAAKAIEQQJ0ahAHEBZFBEBBCUEARAAAAAAAAAAAEAALIAApAxgQQCAAKQMYEBoaCwUjB0ECRgRAAkAjDA0AIAAQKyECAn9B0AwoAgAhAQNAIAFB0AwoAgBB1AwoAgBqSQRAQQEgASgCAEEIc0EBdiIDQeQMKAIASQR/IwFB4AwoAgAgA2ooAgBGBUEACw0CGiABQQRqIQEMAQsLQQALDQAgAEHQkgQQGUUEQCAAIAIQPwsQIhAVCwUjB0EERgRAAkAjDA0AIAAQKyECAn9B0AwoAgAhAQNAIAFB0AwoAgBB1AwoAgBqSQRAQQEgASgCAEEIc0EBdiIDQeQMKAIASQR/IwFB4AwoAgAgA2ooAgBGBUEACw0CGiABQQRqIQEMAQsLQQALBEAgACkDGBALGgwBCyAAQbCSBBAZIgEEf0EABUGUkQQoAgALBH8jBARAQeQNIxw2AgALEERBlJEEQQA2AgAgAEGwkgQQGQUgAQtFBEAgACACED8LIAApAxghBhAiIQEgBhALGiABBEBB8AsgBiABEBgLCwUjB0EBRiEDIABBIGoiAiAAKAIEQQJ0aiEEIAIgBBAHAn9BAEHUDCgCACAEIAJrRg0AGiACQQRqIQEDQCABIARJBH8gASgCACACKAIARwVBAAsEQCABQQRqIQEMAQsLQQAgASAEIAEgBEkbIgJBBGogBE8NABojEUECRgRAQQxBAEQAAAAAAAAAABAACyACQQRqIQEDQCABIARJBH8gASgCACACKAIARwVBAAsEQCABQQRqIQEMAQsLIxMiBUECQQEgBCABIAQgASAESRtLGyIBIAEgBUgbJBNBACMRRQ0AGiAAQSBqIAIQByACCyEBQc6QBC0AAEUEQCAAIAEgAxBfC0GADSgCACAAKQMYIgZBhA0oAgAiAa2IQpX4qfqXt96bnn9+QiCIpyAGp2pBASABdEEBa3FBAnRqKAIAIQEDQCABBH8gBiABKQMAUgVBAAsEQCABKAIIIQFCBBAEDAELCyABBEAgBhBACyAGEBoaCwsLIx5CAXwkHiAAKAIERQRAQQEkFgsLBQAjHroLDgBBASMMQQEjHyMWGxsLBAAjFgsMAEGkDCgCAEECdrgLBAAjFwucAQIBfgF/IxBCgNrECXwhAQNAQQFBACMWIyAbIxdB5AsoAgBPG0UEQCAARSMQIAFWcgR/QQEFQeQNKAIAQYCAIEsLBEBBAQ8LIxdB4AsoAgBqIgIQeiACQSBqIAIoAgRBAWpBfnFBAnRqIAIoAghBA3RqQeALKAIAayQXIABBAWshAAwBCwsjBSEBQgAkBSMQIAF8JBAgAboQAkEAC6IMAgV/AX4gACgCACICQQNGIAJBAUZyBEAgABBzBSACQQJGBEAjB0ECRgRAAkAjDA0AIABBIGoiASABIAAoAgRBAnRqEAcQFiICRQRAAn9B0AwoAgAhAANAIABB0AwoAgBB1AwoAgBqSQRAQQEgACgCAEEIc0EBdiIBQeQMKAIASQR/IwFB4AwoAgAgAWooAgBGBUEACw0CGiAAQQRqIQAMAQsLQQALRQRAQQBEAAAAAAAAAAAQAQsMAQtBACEAIAIoAgAiAygCBCIEQRBqIQECfwNAIAEgBCgCDCAEQRBqakkEQCABKAIAIgVBwAsoAgBqKQMAQgBSBEBBACAADQMaIAUhAAsgAUEEaiEBDAELCyAACyIABH8gBCgCDEEERgR/QQAFQdANKAIAIABBCHNBAXZqKAIAKAIMQQRGCwVBAQtFDQAgAiADKAIANgIAIANBgAgoAgA2AgBBgAggAzYCAEGQDUGQDSgCAEEBazYCACAEEBwLBSMHQQRGBEAjDEUEQCAAKQMYEAsiAwR/IANBEGohAgJ/A0AgAiADKAIMIANBEGpqSQRAIAIoAgAiBEHACygCAGopAwBCAFIEQEEAIAENAxogBCEBCyACQQRqIQIMAQsLIAELIgEEfyADKAIMQQRGBH9BAAVB0A0oAgAgAUEIc0EBdmooAgAoAgxBBEYLBUEBC0UFQQALBEBBmJEEKAIAQZSRBCgCAGtBBEkEQEGQkQRBBBAFC0GQkQQoAgBBlJEEKAIAaiADNgIAQZSRBEGUkQQoAgBBBGo2AgBBASQkBSADBEAgAxAcBSAAQSBqIgEgASAAKAIEQQJ0ahAHAn9B0AwoAgAhAQNAIAFB0AwoAgBB1AwoAgBqSQRAQQEgASgCAEEIc0EBdiICQeQMKAIASQR/IwFB4AwoAgAgAmooAgBGBUEACw0CGiABQQRqIQEMAQsLQQALRQRAQQAgACkDGLoQAQsLCwsFIAAQXgsLBUEAIyAgAhsEQAJAQQEjDEEBIx8jFhsbIABBIGoiAiACIAAoAgRBAnRqEAcCf0HQDCgCACEAA0AgAEHQDCgCAEHUDCgCAGpJBEBBASAAKAIAQQhzQQF2IgJB5AwoAgBJBH8jAUHgDCgCACACaigCAEYFQQALDQIaIABBBGohAAwBCwtBAAtFBEBBASQiCwR/QQEFEBYLDQAQE0HQDCgCACIAQdQMKAIAaiECQcALKAIAIQNB0AsoAgBB1AsoAgBqIQEDQCAAIAJJBEACQCAAKAIAIgQgA2oiBSkDAEIAUgRAIAMgBEEIc2opAwBQDQEgBUIANwMAIAEgBDYCACABQQRqIQELIABBBGohAAwCCwsLQdQLIAFB0AsoAgBrNgIAIAAgAkkEfyAAKAIABUEACwR/QQEFEBILRQRAQQ9BAEQAAAAAAAAAABAAC0HACygCACEBQdALKAIAIgBB1AsoAgBqIQIjDiIDIABqIQADQCAAIAJJBEAgACgCACIEIAFqIAStQoCAgIAQhDcDACAAQQRqIQAMAQsLQdQLIAM2AgAgAyQGCwUgAgRAIAJBBEYEQCAAEFwFIAJBBUYEQEGUDEEANgIAIABBIGogACgCBEEBakF+cUECdGohAQNAIABBIGogACgCBEEBakF+cUECdGogACgCCEEDdGogAUEIaksEQCABKQMAEAshAkGYDCgCAEGUDCgCAGtBBEkEQEGQDEEEEAULQZAMKAIAQZQMKAIAaiACNgIAQZQMQZQMKAIAQQRqNgIAIAFBEGohAQwBCwtBkAwoAgAhASAAQSBqIAAoAgRBAWpBfnFBAnRqIQIDQCABQZAMKAIAQZQMKAIAakkEQCABKAIAIgMEQCACKQMIIgYQCxogAwRAQfALIAYgAxAYCwsgAUEEaiEBIAJBEGohAgwBCwsgADUCCEIUfhAEBSACQQZHBEAACwsLBSAAQSBqIgEgASAAKAIEQQJ0ahAHQaQMKAIAQQJ2QQFqrRAaIQFBqAwoAgBBpAwoAgBrQQRJBEBBoAxBBBAFC0GgDCgCAEGkDCgCAGogATYCAEGkDEGkDCgCAEEEajYCACAAKAIERQRAQQEkHwsLCwsLC9kDAgZ/AX4gACQHIAFBAEckBEGkDCgCAEECdq0kAiMHQQRGIwdBAkZyBEAQE0EBIQADQCAAQaQMKAIAQQJ2TQRAQaAMKAIAIABBAWtBAnRqKAIAIgNBEGoiASADKAIMaiEFQcALKAIAIQZB0AsoAgBB1AsoAgBqIQIDQCABIAVJBEACQCABKAIAIgQgBmoiBykDAEIAUgRAIAYgBEEIc2opAwBQDQEgB0IANwMAIAIgBDYCACACQQRqIQILIAFBBGohAQwCCwsLQdQLIAJB0AsoAgBrNgIAIAEgBUkEfyABKAIABUEAC0EARyECQcALKAIAIQRB0AsoAgAiAUHUCygCAGohBQNAIAEgBUkEQCABKAIAIgYgBGogBq1CgICAgBCENwMAIAFBBGohAQwBCwtB1AtBADYCAEEAJAYgAgRAIwQEQEECIwJBAEEAEAkgAK0QCAsFIAMQFQsgAgRAIACtECMaCyAAQQFqIQAMAQsLQQEhAANAIABBpAwoAgBBAnZNBEAgAK0QDQRAQaAMKAIAIABBAWtBAnRqKAIAEB0LIABBAWohAAwBCwsLIwdBA0YEQEIBIQgDQCAIQaQMKAIAQQJ2rVgEQCAIECMQFSAIQgF8IQgMAQsLCwvSAQEDf0EBJCAjByECQQAkIhATIAJBAkcEQEGADSgCACEAA0AgAEGADSgCAEEBQYQNKAIAdEECdGpJBEAgACgCACEBA0AgAQRAQQEkISABQeCRBCgCABEBACABKAIIIQEMAQsLIABBBGohAAwBCwsLIAJBBEcgAkECR3EEQEGADSgCACEAA0AgAEGADSgCAEEBQYQNKAIAdEECdGpJBEAgACgCACEBA0AgAQRAQQEkISABQZCSBCgCABEBACABKAIIIQEMAQsLIABBBGohAAwBCwsLC5gJAgh/AX5ByJAEKAIAIgdBBUYEQAJAIAAtAABB7ABHBEBB4JAEKQMAQeQLKAIAQeALKAIAaiIBNQIEIAE1Agh8VARAQYCRBEENNgIAQYSRBCAANgIAQcGPBCEADAILQeQLQeALKAIAIgFB5AsoAgBqIgJBIGogAigCBEEBakF+cUECdGogAigCCEEDdGogAWs2AgBByJAEQQA2AgAMAQtByJAEQQY2AgAgAEEBaiEACyAADwtB4AsoAgBB5AsoAgBqKAIAIQggB0EGRgR/Qc6QBC0AAAR/QcCQBCgCAEEBRgVBAAsEf0HgCygCAEHkCygCAGooAgBBAUYFQQALBH9B4AsoAgBB5AsoAgBqKAIIBUEBCwVBAQtFBEAgACECA0AgASACSwRAAkAgAv0ABAD9DAAAAAAAAAAAAAAAAAAAAAD9I/1kIgMEQCACIANoaiICIAAgACACSSABIAJLcQR/IAJBAWstAABBgAFJBUEACxshAAwBCyACQRBqIQIMAgsLCwsgASAHQQNGBEBB4AsoAgBB5AsoAgBqIgRBIGogBCgCBEECdGohAyAAIQEgAP0ABAD9ZCAA/QAEEP1kQRB0cq0gAP0ABCD9ZCAA/QAEMP1kQRB0cq1CIIaEQn+FIQoDQCAKQgBSBEAgACgCAEGAAiABIAp6p2oiBSAAayIGQQN0dEEBa3EiCUH/gPwDcSAJQYD+gfgHcUEBdnIiCUH//wBxIAlBEHZBDnRyIglBAkkgBkEDS3JFBEAgAyAJQQFxIgBBACAAayAJQQF2c2o2AgAgA0EEaiEDIAVBAWohACAKIApCAX2DIgpCAFINAiAAIQEgAP0ABAD9ZCAA/QAEEP1kQRB0cq0gAP0ABCD9ZCAA/QAEMP1kQRB0cq1CIIaEQn+FIQoMAgsLCyAEIAMgBEEgamtBAnY2AgQFIAdBBkYgCEEFR3EEQCAAIAhBAUYQfyEACwsgACICTQRAIAAPC0IAJAhBACEBAkACfwNAIAFBCkkEQCABIAJqLQAAIQAgAUEISQRAIwggAEH/AHGtIAGtQgd+hoQkCAUgAEH/AHEEQCMIQoCAgICAgICAEIQkCAsLIAEgAmpBAWogAEGAAUkNAhogAUEBaiEBDAELC0EACyIARQ0AIAdBAUYEQCMIQgGGIwhBwJAEKAIAQQRGIgQEf0EBBUHEkAQoAgBBAkYLGyEKIARFIgEEQEHgCygCAEHkCygCAGooAgBBAkYhAQsCQCAKQgGDpwR/QQEFIApQIgMEQCAERSEDCyABRSADIAMbCwRAQYCRBEEJNgIAQYSRBCACNgIAQcGPBCEADAELIApCAYhCgICAgICAgBBWBEBBgJEEQQs2AgBBhJEEIAI2AgBBwY8EIQAMAQtB4AsoAgBB5AsoAgBqIApCAYg3AxhByJAEQQZBAyABGzYCAAsgAA8LIAhBBUYEQCMIIAIgABARDwsjCEIBUQ0AIwhCAYOnBH5CACMIQgGIfQUjCEIBiAshCiAHQQZGBH8gCiACIAAQEQUgCiACIAAQHgsPC0GAkQRBATYCAEGEkQQgAjYCAEHBjwQLxgYCBH8BfiAALQAAIgNB8wBGIANB4wBGcgR/QQEFQcCQBCgCAEECRgR/IAAoAgBB78DAkwdGBH9BAQUgACgCAEGlpNWCBUYLBUEACwsEQEEKQQBBwJAEKAIAQQRHGyECA0AgACABSQR/IAAtAABBCkcFQQALBH8gAC0AACACRwVBAAsEQCAAQQFqIQAMAQsLQcyQBCAAIAFGOgAAIABBAWoiACABIAAgAUkbDwsgA0EKRgRAIABBAWoPC0HAkAQoAgBBBEYEfyAAECwFQQNBAUHAkAQoAgBBAUYiBBshBSADQQRGIgJFBEBBxJAEKAIAQQNGIQILAn8gAyAFRiADQeEARnIEQEEBQQMgBBshAUHgCygCAEHkCygCAGohAkHPkAQtAAAEfkHYkAQpAwAgAEHAD2utfAVB0JAEKQMACyEGIAJBATYCACACQQA2AgQgAkEANgIIIAJBADYCDCACIAY3AxAgAkIANwMYQciQBCABNgIABSADIAVBAWpHIANB5ABHcQRAAn8gA0EwRiICBH8gAEEBaiABRgR/QQEFIAAtAAEiAUEgRiABQQlrQQRNcgsFIAILRUHAkAQoAgBBAkdyBEBBgJEEQQ42AgBBhJEEIAA2AgBBwY8EDAELQeALKAIAQeQLKAIAaiEBQc+QBC0AAAR+QdiQBCkDACAAQcAPa618BUHQkAQpAwALIQYgAUEBNgIAIAFBADYCBCABQQA2AgggAUEANgIMIAEgBjcDECABQgA3AxhByJAEQQM2AgACfyAAQQFqIQBB4JAEKQMAQeQLKAIAQeALKAIAaiIBNQIEIAE1Agh8VARAQYCRBEENNgIAQYSRBCAANgIAQcGPBAwBC0HkC0HgCygCACIBQeQLKAIAaiICQSBqIAIoAgRBAWpBfnFBAnRqIAIoAghBA3RqIAFrNgIAQciQBEEANgIAIAALCwwCBUEBQQYgAhtBAyAEGyEBQeALKAIAQeQLKAIAaiECQc+QBC0AAAR+QdiQBCkDACAAQcAPa618BUHQkAQpAwALIQYgAkECNgIAIAJBADYCBCACQQA2AgggAkEANgIMIAIgBjcDECACQgA3AxhByJAEIAE2AgALCyAAQQFqCwsLrwUCBn8BfkHgCygCAEHkCygCAGoiBEEgaiAEKAIEQQFqQX5xQQJ0aiAEKAIIQQN0aiEDIAAhAiAA/QAEAP1kIAD9AAQQ/WRBEHRyrSAA/QAEIP1kIAD9AAQw/WRBEHRyrUIghoRCf4UhCANAIAhCAFIEQCACKAIAQYACIAAgCHqnaiIFIAJrIgZBA3R0QQFrcSIHQf+A/ANxIAdBgP6B+AdxQQF2ciIHQf//AHEgB0EQdkEOdHIiB0UgB0EBcXIgBkEDS3JFBEAgAyAHQQF2rTcDACADQQhqIQMgBUEBaiECIAggCEIBfYMiCEIAUg0CIAIiAP0ABAD9ZCAA/QAEEP1kQRB0cq0gAP0ABCD9ZCAA/QAEMP1kQRB0cq1CIIaEQn+FIQgMAgsLCyAEIAMgBEEgaiAEKAIEQQFqQX5xQQJ0amtBA3Y2AgggAiEAIAEEfyAALQAAQQFxBUEACwRAQeALKAIAQeQLKAIAaiIDQSBqIAMoAgRBAWpBfnFBAnRqIAMoAghBA3RqIQIgACEBIAD9AAQA/WQgAP0ABBD9ZEEQdHKtIAD9AAQg/WQgAP0ABDD9ZEEQdHKtQiCGhEJ/hSEIA0AgCEIAUgRAIAAoAgBBgAIgASAIeqdqIgQgAGsiBUEDdHRBAWtxIgZB/4D8A3EgBkGA/oH4B3FBAXZyIgZB//8AcSAGQRB2QQ50ciIGQQJJIAVBA0tyRQRAIAJBACAGQQFxIgBrIAZBAXZzIABqrDcDACACQQhqIQIgBEEBaiEAIAggCEIBfYMiCEIAUg0CIAAhASAA/QAEAP1kIAD9AAQQ/WRBEHRyrSAA/QAEIP1kIAD9AAQw/WRBEHRyrUIghoRCf4UhCAwCCwsLIAMgAiADQSBqIAMoAgRBAWpBfnFBAnRqa0EDdjYCCAsgAAsLeQoAQcyRBAsBHABB2JEECwkEAAAACAAAAAEAQfyRBAsBHABBiJIECwkEAAAACAAAAAIAQZySBAsBHABBqJIECwkFAAAACAAAAAMAQbySBAsBHABByJIECwkFAAAACAAAAAQAQdySBAsBHABB6JIECwkEAAAACAAAAAU=";
// dist/pseudo-boolean.wasm
var pseudo_boolean_default = "AGFzbQEAAAABRw1gAX8Bf2AAAX9gAn9/AX9gAX8AYAAAYAN/f38Bf2ADf39/AGACf38AYAF+AGADf39+AX9gBH9/fn8Bf2AEf39/fwBgAXwAAjUDBGhvc3QNdmFyaWFibGVOYW1lZAACBGhvc3QFc3BlbmQADARob3N0CmlkTGFiZWxsZWQAAgMdHAgBAAIJAAAAAwQAAQUEAwYKBwcLAAAAAQMGBQAFAwEAAQarASJ+AUIAC38BQQALfwFBAAt/AUEAC38BQQALfwFBAAt/AUEAC38BQQALfwFBAAt/AUEAC38BQQALfwFBAAt/AUEAC38BQQALfwFBAQt/AUEBC34BQgALfgFCAAt/AUEAC38BQQALfgFCAAt/AUEAC38BQQALfwFBAAt/AUEAC38BQQALfgFCAAt/AUEAC38BQQELfwFBAAt/AUEAC38BQQALfwFBAAt/AUEACwfPBC0LdGFibGVzU3RhcnQAGgljb25maWd1cmUAHAtwbGFjZVJlc3VsdAAbCWNhbGN1bGF0ZQAeCmNoZWNrU3RlcHMAHQxiZWdpblJlY29yZHMAFgxwbGFjZVJlY29yZHMAFQ9wbGFjZUFzc2lnbm1lbnQAFAlwbGFjZVN1bXMAEglwbGFjZVRleHQAEQZtZW1vcnkCAAp2YXJpYWJsZTMxAwAKdmFyaWFibGUzMgMBCnZhcmlhYmxlMzMDAgp2YXJpYWJsZTM0AwMKdmFyaWFibGUzNQMECnZhcmlhYmxlMzYDBQp2YXJpYWJsZTM3AwYKdmFyaWFibGU1MAMHCnZhcmlhYmxlNTEDCAp2YXJpYWJsZTUyAwkKdmFyaWFibGU1MwMKCnZhcmlhYmxlNTQDCwp2YXJpYWJsZTU1AwwKdmFyaWFibGU1NgMNCnZhcmlhYmxlNTcDDgp2YXJpYWJsZTU4Aw8KdmFyaWFibGU1OQMQCnZhcmlhYmxlNjADEQp2YXJpYWJsZTYxAxIKdmFyaWFibGU2MgMTCnZhcmlhYmxlNjMDFAp2YXJpYWJsZTY0AxUKdmFyaWFibGU4MAMWCnZhcmlhYmxlODEDFwp2YXJpYWJsZTgyAxgKdmFyaWFibGU4MwMZCnZhcmlhYmxlODQDGgp2YXJpYWJsZTg5AxsKdmFyaWFibGU5MAMcCnZhcmlhYmxlOTMDHQp2YXJpYWJsZTk0Ax4KdmFyaWFibGU5NQMfC3ZhcmlhYmxlMTAwAyALdmFyaWFibGUxMDEDIQgBEAq1NRwdACMAIAB8JAAjAEKgjQZTBEAPCyMAuRABQgAkAAtsAQF/IxsEfyMMQYAIRgR/QQAFIwwiAEEBaiQMIABBBHRBoAhqIgAjDjYCACAAIxA+AgQgACMRPgIIIAAjEjYCDCMPJA5CACQQQgAkEUHAACQSQQELBH8jG0EAJBsjHBAGBUEACwUjDEEASgsLzgECA38BfiAAIQEDQCABLQAAQTBrIgJBCkkEQCACrSAEQgp+fCEEIAFBAWohAQwBCwsgBCQaIAAgAUkjGCABIABrT3EEfyABLQAAQSBNBH9BAQUgAS0AAEE7RgsFQQALBH8gAS0AAEEgRgR/IAEtAAFBIEsFQQALBEAgAUEBaiEBBSMXIQMgAS0AACEAA0BBASADQQAgAEEKRiICGyAAQQlGIABBIEZyIABBDUZyGwRAIxkgAmokGSABQQFqIgEtAAAhAAwBCwsLIAEFQQALC+kCAgt/An4gACgCACEFIxEgAaxCASAAKAIEIgZBCHWshkIBfX58JBEjEUL/////A1UEQEEADwsgBSMLIw9rSiQNIw0EQEEADwsjDyEDQQchBANAIAQgBUEHakgEQCAAIARBAnRqKAIAIQogBkEBcQR/IAEgACAEIAVqQQJ0aigCAGwFIAELIQIjByAKQQF1IgdBAnRqIgsoAgAiCCMOSCEMIANBAnQiCSMIaiAHNgIAIwkgCWpBADYCACMKIAlqIAg2AgAgCyADIAggDBsiBzYCACADIAxqIQMgCkEBcSIIIwkgB0ECdGoiBygCACIJIAJBACAIa3NqaiEIIAcgCDYCACANIAIgCUEfdSICIAIgCWpzaiAIQR91IgIgAiAIanNrrHwhDSAEQQFqIQQMAQsLIAMkDyMQIAA0AgwgAax+IA1CAYd9fCQQIAWsQgN+Qh58EAMjECINQj+HIg4gDSAOfIVC/v///wdXC8ICAQZ/IAAoAgAhBUIAIAJ9IQIDQCADIAVIBEAjHSABIAAgA0EHakECdGooAgBzIgdBAXVBAnRqKAIAIQggAiAAKAIEQQFxBH8gACAAKAIAQQdqIANqQQJ0aigCAAVBAQsiBkEAIAggB0EBc0cbrHwhAiAEQQAgBiAIGyIGIAQgBkobIQQgA0EBaiEDDAELCyAFrEIChkIefBADIAJCAFMEQEEBDwsgBKwgAlcEQEEADwtBACEDA0AgAyAFSARAIx0gASAAIANBB2pBAnRqKAIAcyIEQQF1QQJ0aigCAAR/QQEFIAAoAgRBAXEEfyAAIAAoAgBBB2ogA2pBAnRqKAIABUEBC6wgAlcLRQRAIx0gBEEBdSIGQQJ0aiAENgIAIx8iBEEBaiQfIx4gBEECdGogBjYCAAsgA0EBaiEDDAELC0EACyUAIAAEfyMbBH8QBAVBAQsFQQALRQRAQQAPCyAAJBtBASQcQQEL8AICA38BfiAALQAAQf4ARiIBIABqIgIhAANAIAAtAABBIE0Ef0EBBSAALQAAQTtGC0UEQCAAQQFqIQAMAQsLIAEgACACSwR/An8gACACa0EISwR/QQEFIAItAABBJEYLBEAgAiMWayAAIxZrEAAMAQsgAikDAELAACAAIAJrrUIDhn2GIgRClfip+pe33puef35CNoinIgFBA3RBoIgBaikDACAEUgR/QQAFIAFBAnRBoMgBaigCAAtFBEAgAUEDdEGgiAFqIAQ3AwAgAUECdEGgyAFqIAIjFmsgACMWaxAANgIACyABQQJ0QaDIAWooAgALBUEACyIBQQF0cqwkGiABBH8gAC0AAEEgRgR/IAAtAAFBIEsFQQALBEAgAEEBaiEABSMXIQMgAC0AACEBA0BBASADQQAgAUEKRiICGyABQQlGIAFBIEZyIAFBDUZyGwRAIxkgAmokGSAAQQFqIgAtAAAhAQwBCwsLIAAFQQALC6IBAQN/IAAjFmsDQCAALQAAQSBNBH9BAQUgAC0AAEE7RgtFBEAgAEEBaiEADAELCyAAIxZrEAKsJBogAC0AAEEgRgR/IAAtAAFBIEsFQQALBEAgAEEBaiEABSMXIQIgAC0AACEBA0BBASACQQAgAUEKRiIDGyABQQlGIAFBIEZyIAFBDUZyGwRAIxkgA2okGSAAQQFqIgAtAAAhAQwBCwsLIAALzAECBX8BfiMOIQIDQCACIw9IBEAgAkECdCIFIwlqKAIAIQMjByMIIAVqKAIAIgVBAnRqQQA2AgAgACABQQdqQQJ0aiAFQQF0IANBH3ZyNgIAIwkgAUECdGogA0EfdSIFIAMgBWpzIgU2AgAgASADQQBHaiEBIAYgBax8IQYgBCAFciEEIAJBAWohAgwBCwsgBiABrFUEQCAAIAFBB2pBAnRqIwkgAUECdPwKAAALIAEkEyAGJBQgBCQVIw8jDmusQgN+EANBACQMQQEkDwudAQEGfyMSIw8jDmtOBEAPCyMOIQAjDiEBA0AgASMPSARAIAFBAnQiBSMJaigCACECIwogBWooAgAhAyAAQQJ0IgQjCGojCCAFaigCACIFNgIAIwkgBGogAjYCACMKIARqIAM2AgAjByAFQQJ0aiAAIAMgAhs2AgAgACACQQBHaiEAIAFBAWohAQwBCwsgACQPIAAjDmtBAXRBQGskEgtQAQF/QQAkGwNAIAAEfyAALQAAQTtGBH9BAQUgAC0AAEEKRgsFQQELRQRAIAAQFyEADAELCyAABH8QBAVBAAshASAAQQAjDEEBRkEAIAEbGwt2AgJ/An4jAiMGQQJ0ahALIxMjIUwEfyMCIwZBAnRqIgAjEyIBNgIAIAAjBCMUIgMgAaxVQcAAckEgIxVna0EIdHJyNgIEIAAjECICPgIMIABBADYCFCAAQQA2AhggAkL/////A1cgAkIAWXEgAiADV3EFQQALC8YCAQF/IAAoAgBB////B3EgAUYEfyAAQQNqLQAAQSBNBH9BAQUgAC0AA0E7RgsFQQALBEAgAEEDaiIALQAAQSBGBH8gAC0AAUEgSwVBAAsEQCAAQQFqIQAFIxchAiAALQAAIQEDQEEBIAJBACABQQpGIgMbIAFBCUYgAUEgRnIgAUENRnIbBEAjGSADaiQZIABBAWoiAC0AACEBDAELCwsgAA8LIxcEf0EABSACIAAtAABGBH8gAEEBai0AAEEgTQR/QQEFIAAtAAFBO0YLBUEACwsEfyAAQQFqIgAtAABBIEYEfyAALQABQSBLBUEACwRAIABBAWohAAUjFyECIAAtAAAhAQNAQQEgAkEAIAFBCkYiAxsgAUEJRiABQSBGciABQQ1GchsEQCMZIANqJBkgAEEBaiIALQAAIQEMAQsLCyAABUEACwsHAEHAACQSCwYAIAAkFgspACAAJAcgASQIIAJBA20iAEECdCIBIwhqJAkjCSABaiQKIABBBGskCwuNBAIFfwF+IAFBASACIAE0Agx9QgF8IgIQByEEA0AgAAR/IAAtAABBO0YEf0EBBSAALQAAQQpGCwVBAQtFBEAgAC0AAEH+AEYEfyAAQQFqLQAAQSBNBH9BAQUgAC0AAUE7RgsFQQALBH8gBAR/QQEFIAFBASACEAcLIQQgAEEBaiIALQAAQSBGBH8gAC0AAUEgSwVBAAsEQCAAQQFqIQAFIxchCCAALQAAIQUDQEEBIAhBACAFQQpGIgcbIAVBCUYgBUEgRnIgBUENRnIbBEAjGSAHaiQZIABBAWoiAC0AACEFDAELCwsgAAUCfyAALQAAQcAARgRAIAAQCgwBCyAAIAAtAABBLUZqEAULIgUEfyMBIwMjBawjGn0jGiAALQAAQS1GGyIJp3FBAnRqKAIAIQADQCAABH8jAiAAQQJqQQJ0ajQCACAJUgVBAAsEQCMCIABBBGpBAnRqKAIAIQAMAQsLIwRBwAByIQcjAiAAQQJ0akEAIAAEfyAHIwIgAEEBakECdGooAgBxIAdGBUEACxsFQQALIgAEQCAEBH9BAQUgAEEAIAA0AgwQBwshBAsgBUEAIAAbCyEAIAZBAWohBgwBCwsDQCMfQQBKBEAjH0EBayQfIx0jHiMfQQJ0aigCAEECdGpBADYCAAwBCwsgAEEAIAMgBk5BACAEGwR/QQEjFyAGQQBKGwVBAAsbCwoAIAAkHSABJB4LCgAgACQBIAEkAgsSACAAJAYgASQFIAIkAyADJAQLkwgDCX8CfgJ7IAAtAABBMGtBCkkEf0EBBSAALQAAQS1GCwRAIAAQGA8LIAAtAABBK0YEfyAALQABQSBNBH9BAQUgAC0AAUE7RgsFQQALBEAjGwR/IwxBAEoEfyMbQQAkGyMcEAYFQQALBSMMQQFKBH8CfyMOIQIjDEEBayQMIwxBBHRBoAhqIgEoAgAkDiMQIAE0AgR8JBAjESABNAIIfCQRIxIiAyABKAIMIgEgASADSBskEkEAIxFC/////wNVDQAaIw8gAmsgAiMOa0wEQCACIQEDQCABIw9IBEAgAUECdCIDIwpqKAIAIgQjDk4EQCMHIwggA2oiBSgCAEECdGogBDYCACMQIAMjCWoiBigCACIHQR91IgggByAIanMjCSAEQQJ0aiIEKAIAIghBH3UiCSAIIAlqc2ogByAIaiIHQR91IgggByAIanNrQQF1rH0kECAEIAc2AgAgBUEANgIAIAZBADYCACMKIANqQQA2AgALIAFBAWohAQwBCwsFIw4hAQNAIAEgAkgEQCMHIAFBAnQiAyMIaigCAEECdGooAgAiBCACTgRAIARBAnQiBCMKaiMKIANqIgUoAgA2AgAjECADIwlqIgYoAgAiB0EfdSIIIAcgCGpzIwkgBGoiBCgCACIIQR91IgkgCCAJanNqIAcgCGoiB0EfdSIIIAcgCGpza0EBdax9JBAgBCAHNgIAIwggA2pBADYCACAGQQA2AgAgBUEANgIACyABQQFqIQEMAQsLCyMPIAJrIgEgAiMOayICIAEgAkgbrEIDhkIUfBADEAwjECIKQj+HIgsgCnwgC4VC/v///wdXCwVBAAsLBEAgAEEBaiIALQAAQSBGBH8gAC0AAUEgSwVBAAsEQCAAQQFqIQAFIxchAiAALQAAIQEDQEEBIAJBACABQQpGIgMbIAFBCUYgAUEgRnIgAUENRnIbBEAjGSADaiQZIABBAWoiAC0AACEBDAELCwsFQQAhAAsgAA8LIAAtAABB8wBGBH8gAC0AAUEgTQR/QQEFIAAtAAFBO0YLBUEAC0UEQCAALQABQSBNBH9BAQUgAC0AAUE7RgsEf0EABSAAEBkLDwsQBEUEQEEADwsjESMQVQRAEAwjECIKQgAgCkIAVRskESMRp/0RIg39oQEhDCMOIQEDQCABIw9IBEAjCSABQQJ0aiICIAL9AAQAIA39tgEgDP24Af0LBAAgAUEEaiEBDAELCyMPIw5rQQF1rEIUfBADCyAAQQFqIgAtAABBIEYEfyAALQABQSBLBUEACwRAIABBAWohAAUjFyECIAAtAAAhAQNAQQEgAkEAIAFBCkYiAxsgAUEJRiABQSBGciABQQ1GchsEQCMZIANqJBkgAEEBaiIALQAAIQEMAQsLCyAAC8IFAgV/An4gAC0AAEEtRiIBIABqEAUiAkUEQEEADwsgAi0AAEEqRgR/IAJBAWotAABBIE0Ef0EBBSACLQABQTtGCwVBAAsEf0EBBSACLQAAQeQARgR/IAJBAWotAABBIE0Ef0EBBSACLQABQTtGCwVBAAsLRQRAIwEjAyMFrCMafSMaIAEbIgancUECdGooAgAhAANAIAAEfyMCIABBAmpBAnRqNAIAIAZSBUEACwRAIwIgAEEEakECdGooAgAhAAwBCwsjBEHAAHIhASACQQAjAiAAQQJ0akEAIAAEfyABIwIgAEEBakECdGooAgBxIAFGBUEACxsQCBsPCyABBH9BAAUgAi0AACEAAn9BACMaIgZC/////wNVDQAaIxxBAUZBACMbQQAgAEEqRhsbBEAgBqckHEEBDAELQQAQBEUNABogAEEqRgRAIxEgBqciAax+JBEjEUL/////A1UEf0EABSMOIQADQCAAIw9IBEAjCSAAQQJ0aiIDIAEgAygCAGw2AgAgAEEBaiEADAELCyMQIAGsfiQQIw8jDmusQhR8EAMjECIGQj+HIgcgBiAHfIVC/v///wdXCwwBC0EAIAZQDQAaIAanIQMjDiEAA0AgACMPSARAIwkgAEECdGoiBCgCACIBQR91IgUgASAFanMgA2pBAWsgA24hBSAEQQAgBWsgBSABQQBIGzYCACAAQQFqIQAMAQsLIAOsIgYjEXxCAX0gBn8kESMQIAZ8QgF9IxAjEEIAVRsgBn8kECMPIw5rrEIDfkIUfBADQQELCwR/IAJBAWoiAC0AAEEgRgR/IAAtAAFBIEsFQQALBEAgAEEBaiEABSMXIQIgAC0AACEBA0BBASACQQAgAUEKRiIDGyABQQlGIAFBIEZyIAFBDUZyGwRAIxkgA2okGSAAQQFqIgAtAAAhAQwBCwsLIAAFQQALC9kDAgN/An4gAC0AAEHAAEYiAQR/IAAQCgUgABAJCyIARQRAQQAPCyABBEAgAEEAIwEjAyMaIgSncUECdGooAgAhAANAIAAEfyMCIABBAmpBAnRqNAIAIARSBUEACwRAIwIgAEEEakECdGooAgAhAAwBCwsjBEHAAHIhASMCIABBAnRqQQAgAAR/IAEjAiAAQQFqQQJ0aigCAHEgAUYFQQALGxAIGw8LIAAtAABB9wBGBH8gAEEBai0AAEEgTQR/QQEFIAAtAAFBO0YLBUEACwRAEAQEfyMHIxqnQQF1QQJ0aigCACIBIw5IBH9BAQUjECMJIAFBAnRqIgEoAgAiAkEfdSIDIAIgA2pzrH0kECABQQA2AgAjECIEQj+HIgUgBCAFfIVC/v///wdXCwVBAAsEfyAAQQFqIgAtAABBIEYEfyAALQABQSBLBUEACwRAIABBAWohAAUjFyECIAAtAAAhAQNAQQEgAkEAIAFBCkYiAxsgAUEJRiABQSBGciABQQ1GchsEQCMZIANqJBkgAEEBaiIALQAAIQEMAQsLCyAABUEACw8LIxsEfxAEBUEBC0UEQEEADwtBgAhBATYCAEGECEHAAjYCAEGcCCMaPgIAIABBAEGACBAIGwsGAEHA6AELBgAgACQgCxEAIABBA0YkFyABJBggAiQhC5sJAQR/QQAkGSMgIxYgAGoiACMWazYCACMgQQA2AgQDQCMGIAJMIAEgBUpxBEAgAC0AACEDA0AgA0EKRiIEIANBCUYgA0EgRnIgA0ENRnJyBEAjGSAEaiQZIABBAWoiAC0AACEDDAELCwJ/IABB8N6xA0HwABAPIgMEQCADEA0iAEEAIAAEfxAOBUEACxsMAQsgAEHy6sEDQfUAEA8iAAR/IAAhAwNAIAMtAAAiBEE6RyAEQSBPcQR/IARBO0cFQQALBEAgA0EBaiEDDAELCyMXBH8gAy0AAEE6RgR/IANBAWotAABBIE0Ef0EBBSADLQABQTtGCwVBAAsFIAMtAABBO0YLBH8gA0EBaiIELQAAIQMDQCADQQlGIANBIEZyIANBDUZyBEAjGSADQQpGaiQZIARBAWoiBC0AACEDDAELCyAELQAAQSBLBUEACwVBAAsEfyMMQYAIRwRAIwwiA0EBaiQMIANBBHRBoAhqIgMjDjYCACADIxA+AgQgAyMRPgIIIAMjEjYCDCMPJA5CACQQQgAkEUHAACQSCwJ/A0AgAC0AACIDQT5HBEAgACADQStGahAFQQAjGkL/////A1cbIQAjGqchAyAABEAgABAJIQALQQAgAAR/QYAIQQE2AgBBhAhBwAI2AgBBnAgjGj4CAEGACCADEAYFQQALRQ0CGgwBCwsgAC0AAUE9RgR/IABBAmoiAC0AAEEgRgR/IAAtAAFBIEsFQQALBEAgAEEBaiEABSMXIQQgAC0AACEDA0BBASAEQQAgA0EKRiIGGyADQQlGIANBIEZyIANBDUZyGwRAIxkgBmokGSAAQQFqIgAtAAAhAwwBCwsLIAAgAC0AAEErRmoQBUEAIxpC/////wNXGwVBAAsiAARAIxAjGsR8JBALIAALBUEACyIABH8jFwR/IAAtAABBOkYEfyAAQQFqLQAAQSBNBH9BAQUgAC0AAUE7RgsFQQALBSAALQAAQTtGCwVBAAsEfxAOBUEACwR/IABBAWoiAC0AAEEgRgR/IAAtAAFBIEsFQQALBEAgAEEBaiEABSMXIQQgAC0AACEDA0BBASAEQQAgA0EKRiIGGyADQQlGIANBIEZyIANBDUZyGwRAIxkgBmokGSAAQQFqIgAtAAAhAwwBCwsLIAAjAiMGQQJ0aiMUIyEQEwVBAAsLIgAEQCMXBH8gAEEBagUgAC0AAEE7RgRAIABBAWoiAy0AACEAA0AgAEEJRiAAQSBGciAAQQ1GcgRAIxkgAEEKRmokGSADQQFqIgMtAAAhAAwBCwsgAyEACyAAQQAgAC0AAEEKRhsLIQALIAAEQCMCIwZBAnRqIgMjBTYCCCADIwEjBSMDcUECdGooAgA2AhAjBSIEQQFqJAUjASMDIARxQQJ0aiMGNgIAIwYgAygCAEECQQEgAygCBEEBcRtsQQdqaiQGIyAgACMWazYCACMgIxk2AgRC5AAQAyAFQQFqIQUMAgsLC0EBIQADQCAAIw9IBEAjByMIIABBAnRqKAIAQQJ0akEANgIAIABBAWohAAwBCwtBACQMQQEkD0EAJA0jICMGNgIYIAULjQICA38BfkEAJBkjFiAAaiIALQAAQSBGBH8gAC0AAUEgSwVBAAsEQCAAQQFqIQAFIxchAiAALQAAIQEDQEEBIAJBACABQQpGIgMbIAFBCUYgAUEgRnIgAUENRnIbBEAjGSADaiQZIABBAWoiAC0AACEBDAELCwsgABANIgBFBEBBAkEBIw0bQQEhAANAIAAjD0gEQCMHIwggAEECdGooAgBBAnRqQQA2AgAgAEEBaiEADAELC0EAJAxBASQPQQAkDQ8LIwIjBkECdGoQCyMgIxM2AggjIEL/////ByMUIgQgBEL/////B1kbPgIMIyAjFTYCECMgIxA+AhQjICAAIxZrNgIAIyAjGTYCBEEACw==";
// dist/xz.wasm
var xz_default = "AGFzbQEAAAABOApgAX8Bf2ABfwBgAABgA39/fwF/YAABf2ACf38AYAN/f34BfmACf38Bf2AEf39/fwF/YAN/f38AAyEgAAABAgMDAwMEAQUAAgMCBgcIBwUDAAMHAQcABwcBAwkFAwEAAgYIAX8BQfCgBAsHTgUGbWVtb3J5AgAOY3JlYXRlX2NvbnRleHQACA9kZXN0cm95X2NvbnRleHQACQxzdXBwbHlfaW5wdXQACg9nZXRfbmV4dF9vdXRwdXQACwqQYCDfAgEFf0EAIQECQCAAQQdqIgJBEEkNAEEBIQEgAkEDdiIDQQJGDQBBAiEBIAJBIEkNAEEDIQEgA0EERg0AQQQhASACQTBJDQBBBSEBIANBBkYNAEEGIQEgAkHIAEkNAEEHIQEgAkHYAEkNAEEIIQEgAkGIAUkNAEEJIQEgAkGIAkkNACAAEIGAgIAAIgBBCGpBACAAGw8LAkACQCABQQJ0QcCIgIAAaiIEKAIAIgANAEEAIQACQAJAQQAoAuSIgIAAIgJFDQBBACACKAIANgLkiICAAAwBC0EAEIGAgIAAIgJFDQILIAJBgIB8cSIAIAJBCHZB/wFxIgJyIAE6AAAgACACQQh0ckGAAmohAEEAIQJBACABQQJ0QYCIgIAAaigCACIDayEFIAMhAQNAIAAgBWoiACACNgIAIAAhAiABIANqIgFBgQJJDQALIAQgADYCAAsgBCAAKAIANgIACyAAC/QHAQh/QQAoArCIgIAAIQECQAJAAkACQAJAQQAtALSIgIAARQ0AQQBBADoAtIiAgAAgAUUNAUGwiICAACECA0ACQAJAIAFBCGoiAyABKAIEIgRqIgVBCHZB/wFxIgYNACABIQIMAQsCQANAIAVBgIB8cSAGai0AAEH+AUcNAUGwiICAACEGA0AgBiIHKAIAIgYgBUcNAAsgByAFKAIANgIAIAEgBCAFKAIEakEIaiIENgIEIAcgAiACIAVGGyECIAMgBGoiBUEIdkH/AXEiBg0ACwsgAigCACECCyACKAIAIgENAAtBACgCsIiAgAAhAQsgAUUNACAAQYcCakGAfnEhCEF/IQJBsIiAgAAhBEEAIQNBsIiAgAAhBgNAIAYhBwJAIAEiBigCBCIFIABJDQAgBSACTw0AIAUhAiAHIQQgBiEDIAVBCGogCEcNACAHIQQgBSECIAYhAwwECyAGKAIAIgENAAsgAw0CDAELQbCIgIAAIQQLPwBBEHQhASAAQYgCaiEHQQAhAwJAAkBBACgCuIiAgAAiAkUNAEEAIQUgASEGDAELQQAgAUHwoISAAEH//wNqQYCAfHEiBmsiAjYCuIiAgAAgAiEFCwJAIAcgBU0NACACQQF2IgIgByAFayIHIAIgB0sbQf//A2oiB0EQdkAAQX9GDQJBAEEAKAK4iICAACAHQYCAfHEiA2o2AriIgIAACyAGRQ0BIAZB/wE6AAEgBkEAKAKwiICAADYCgAIgBkGEAmogAyAFakGAgHxxQfh9aiICNgIAIAZBgAJqIQMLIANBgIB8cSIGIANBCHZB/wFxckH/AToAACAEIAMoAgA2AgACQCACIABrQYB+cSIFDQAgAw8LIAMhAQJAIAYgBUF/cyADQQhqIgQgAmoiB2pBgIB8cUYNACAEQf//A3EhBQJAIABB9/0DSw0AIAYgBEEIdkH/AXFqQf4BOgAAIANBACgCsIiAgAA2AgAgA0GAgAQgBWsiBTYCBEEAIAM2ArCIgIAAEIOAgIAAIAZBhIIEaiACIAVrQfh9aiIFNgIAIAZBgYAEakH/AToAACAGQYCCBGohASAFIABrQYB+cSEFDAELIAIgBWogACAFakH//3tqQYCAfHFrQYCAeGohBSADIQELIAEgASgCBCAFazYCBCAFQfgBaiEGIAcgBWtBCHZB/wFxIQUCQANAIAYiB0GAfmohBiAFIgQNAUEBIQUgB0H4AUcNAAsLAkAgB0H4AUYNACACIANqIAZrQYCAfHEiBSAEakH+AToAACAFIARBCHRqIgVBACgCsIiAgAA2AgAgBSAGNgIEQQAgBTYCsIiAgAAQg4CAgAALIAEPC0EAC3wBAn8CQCAARQ0AAkAgAEGAgHxxIABBCHZB/wFxciIBLQAAIgJB/wFHDQAgAEF4aiIAQQAoArCIgIAANgIAQQAgADYCsIiAgAAgAUH+AToAAEEAQQE6ALSIgIAADwsgACACQQJ0QcCIgIAAaiICKAIANgIAIAIgADYCAAsLawECfwJAQQAoArCIgIAAIgAoAgRB/wFLDQAgAEGAgHxxIgEgAEEIdkH/AXEiAHJBCToAAEEAQQAoArCIgIAAKAIANgKwiICAACABIABBCHRyIgBBACgC5IiAgAA2AgBBACAANgLkiICAAAsLTgECfwJAIAAgAUYNACACRQ0AA0ACQCAALQAAIgMgAS0AACIERg0AQQFBfyADIARLGw8LIAFBAWohASAAQQFqIQAgAkF/aiICDQALC0EAC3gBAX8CQAJAIAAgAU8NACACRQ0BIAAhAwNAIAMgAS0AADoAACABQQFqIQEgA0EBaiEDIAJBf2oiAg0ADAILCyAAIAFNDQAgAkUNACABQX9qIQEgAEF/aiEDA0AgAyACaiABIAJqLQAAOgAAIAJBf2oiAg0ACwsgAAssAQF/AkAgAkUNACAAIQMDQCADIAE6AAAgA0EBaiEDIAJBf2oiAg0ACwsgAAt/AQF/AkACQCABIAByIAJyQQNxRQ0AIAJFDQEgACEDA0AgAyABLQAAOgAAIAFBAWohASADQQFqIQMgAkF/aiICDQAMAgsLIAJBBEkNACACQQJ2IQIgACEDA0AgAyABKAIANgIAIAFBBGohASADQQRqIQMgAkF/aiICDQALCyAAC4gBAQJ/AkBBAC0A6IiAgAANAEEAQQE6AOiIgIAAEIyAgIAAEI6AgIAAC0GggAgQgICAgAAiAEGAgAQ2AgBBAkGAgIAgEJeAgIAAIQEgAEEUakKAgICAgIDAADcCACAAQRBqIABBoIAEajYCACAAQQhqQgA3AgAgACAAQSBqNgIEIAAgATYCHCAACxUAIAAoAhwQmICAgAAgABCCgICAAAsWACAAQQxqIAE2AgAgAEEIakEANgIACxsAIAAoAhwgAEEEaiAAQQxqKAIARRCWgICAAAtUAQN/QQAhAANAQQghASAAIQIDQEEAIAJBAXFrQaCG4u1+cSACQQF2cyECIAFBf2oiAQ0ACyAAQQJ0QfCIgIAAaiACNgIAIABBAWoiAEGAAkcNAAsLTgACQCABRQ0AIAJBf3MhAgNAIAJB/wFxIAAtAABzQQJ0QfCIgIAAaigCACACQQh2cyECIABBAWohACABQX9qIgENAAsgAkF/cyECCyACC10DAX4BfwF+QgAhAANAQQghASAAIQIDQEIAIAJCAYN9QsKenLzd8pW2SYMgAkIBiIUhAiABQX9qIgENAAsgAKdBA3RB8JCAgABqIAI3AwAgAEIBfCIAQoACUg0ACwtPAAJAIAFFDQAgAkJ/hSECA0AgAkL/AYMgADEAAIWnQQN0QfCQgIAAaikDACACQgiIhSECIABBAWohACABQX9qIgENAAsgAkJ/hSECCyACC8oQAgx/An4CQAJAIAAoAiRFDQAgACgCACECDAELQQAhAiAAQQA6ACggAEIANwMAIABCADcDGCAAQcgAakEAQeQAEIaAgIAAGiAAQawBakEMNgIACyAAIAEoAgQiAzYCECAAQeAAaiEEIABByABqIQUgAEG2AWohBiAAQbABaiEHIABBqAFqIQggASgCECEJAkACQAJAAkADQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQCACDgoBAgAEBQYHCAkKDwsgASgCACEKIAAoAqgBIQIgACgCrAEhCyABKAIEIQwgASgCCCENDAILIAcgACgCqAEiDGogASgCACABKAIEIgJqIAEoAgggAmsiAiAAKAKsASAMayIMIAIgDEkbIgIQh4CAgAAaIAEgASgCBCACajYCBEEAIQwgAEEAIAAoAqgBIAJqIgIgAiAAKAKsASILRhs2AqgBIAIgC0cNESAAQQE2AgACQCAHQaiIgIAAQQYQhICAgABFDQBBBSEMDBILIAZBAkEAEI2AgIAAIAAoALgBRw0QQQYhDCAGLQAADREgACAALQC3ASICNgIgIAJBBEsNEUEBIAJ0QRNxRQ0RCyABKAIEIgwgASgCCCINRg0OAkAgASgCACIKIAxqLQAAIgsNACAAIAw2AhAgASAMQQFqNgIEQQYhAgwMC0EAIQIgAEEANgKoASAAQQI2AgAgACALQQJ0QQRqIgs2AqwBIAAgCzYCQAsgByACaiAKIAxqIA0gDGsiDCALIAJrIgIgDCACSRsiAhCHgICAABogASABKAIEIAJqNgIEQQAhDCAAQQAgACgCqAEgAmoiAiACIAAoAqwBIgtGGzYCqAEgAiALRw0PIAAgAkF8aiICNgKsAUEHIQwgByACQQAQjYCAgAAgByAAKAKsASICaigAAEcNDyAAQQI2AqgBIAAtALEBIgtBP3ENDAJAAkAgC0HAAHFFDQAgACAHIAggAhCRgICAAEEBRw0RIAAgACkDCDcDMCAAKAKsASECIAAtALEBIQsMAQsgAEJ/NwMwC0J/IQ4CQCALwEF/Sg0AIAAgByAIIAIQkYCAgABBAUcNECAAKAKsASECIAApAwghDgsgACAONwM4IAIgACgCqAEiC2tBAkkNDyAAIAtBAWoiCjYCqAEgCCALakEIai0AAEEhRw0MIAAgC0ECaiINNgKoASAIIApqQQhqLQAAQQFHDQwgAiANRg0PIAAgC0EDajYCqAEgACgCsAkgCCANakEIai0AABCcgICAACIMDQ8gACgCrAEiAiAAKAKoASIMIAIgDEsbIQ0CQANAIA0gDEYNASAAIAxBAWoiAjYCqAEgACAMaiELIAIhDCALQbABai0AAA0ODAALCyAFQgA3AwAgAEEANgKoASAAQQM2AgAgBUEIakIANwMACyAAIAEoAgQ2AhAgACABKAIQNgIUIAAoArAJIAEQmYCAgAAhDCAAIAApA0ggASgCBCAAKAIQa618Ig43A0ggACAAKQNQIAEoAhAgACgCFCICayILrXwiDzcDUCAOIAApAzBWDQ0gDyAAKQM4Vg0NAkACQAJAAkAgACgCIEF/ag4EAAMDAQMLIAEoAgwgAmogCyAAKAIYEI2AgIAArSEODAELIAEoAgwgAmogCyAAKQMYEI+AgIAAIQ4LIAAgDjcDGAsgDEEBRw0OAkAgACkDMCIOQn9RDQAgDiAFKQMAUg0OCwJAIAApAzgiDkJ/UQ0AQQchDCAOIAApA1BSDQ8LIAAgACkDSCAANQJAfCAAKQNgfCIPNwNgQgQhDgJAAkACQCAAKAIgQX9qDgQBAgIAAgtCCCEOCyAEIA4gD3w3AwALIAAgACkDaCAAKQNQfDcDaCAAIARBGCAAKAJwEI2AgIAANgJwIABBBDYCACAAIAApA1hCAXw3A1gLAkAgBSkDACIOQgODUA0AIA5CAXwhDiABKAIEIQwgASgCCCELA0AgCyAMRg0NIAEgDEEBaiICNgIEIAEoAgAgDGotAAANDiAFIA43AwAgDkIDgyEPIA5CAXwhDiACIQwgD0IAUg0ACwsgAEEFNgIAC0EBIQIgACgCIEF/ag4EBgcHBQcLIAAgARCSgICAACIMQQFHDQsgAEEHNgIAC0EAIAAoAhBrIQUgAEGAAWopAwAhDiABKAIEIQwCQANAIA4gBSAMaq18QgODUA0BAkAgDCABKAIIRw0AIAAgARCTgICAAAwLCyABIAxBAWoiAjYCBCABKAIAIAxqIQsgAiEMIAstAAANCwwACwsgACABEJOAgIAAQQchDCAEIABBkAFqQRgQhICAgAANCiAAQQg2AgALIAAgAUEgEJSAgIAAIgxBAUcNCSAAQQk2AgBBDCELIABBDDYCrAEMAQsgACgCrAEhCwsgByAAKAKoASIMaiABKAIAIAEoAgQiAmogASgCCCACayICIAsgDGsiDCACIAxJGyICEIeAgIAAGiABIAEoAgQgAmo2AgRBACEMIABBACAAKAKoASACaiICIAIgACgCrAEiC0YbNgKoASACIAtHDQcgABCVgICAACEMDAcLQQEhAiAAIAFBwAAQlICAgAAiDEEBRw0GDAELQQEhAiAAIAFBIBCUgICAACIMQQFHDQULIAAgAjYCAAwACwtBBiEMDAILQQAhDAwBC0EHIQwLAkACQCAAKAIkDQACQAJAIAwOAgADAQtBB0EIIAEoAgQgASgCCEYbIQwLIAEgCTYCECABIAM2AgQgDA8LAkAgDA0AIAMgASgCBEcNACAJIAEoAhBHDQAgAC0AKCEBIABBAToAKCABQQN0DwsgAEEAOgAoCyAMC6YBAQN/AkAgACgCBCIEDQAgAEIANwMICyACKAIAIgUgAyAFIANLGyEGA0ACQCAGIAVHDQBBAA8LIAEgBWotAAAhAyACIAVBAWoiBTYCACAAIANB/wBxrSAErYYgACkDCIQ3AwgCQAJAIAPAIgNBAEgNAAJAIAMNAEEHIQMgBA0CCyAAQQA2AgRBAQ8LQQchAyAAIARBB2oiBDYCBCAEQT9HDQELCyADC6ECAgN/AX4gAEGQAWohAiABQQRqIQMDQAJAIAAgASgCACADIAEoAggQkYCAgAAiBEEBRg0AIABBgAFqIgMgAykDACABKAIEIAAoAhAiA2siAq18NwMAIAAgAyABKAIAaiACIAAoAhgQjYCAgACtNwMYIAQPCwJAAkACQAJAAkAgACgCeA4DAAIBAwsgACAAKQMIIgU3A4gBAkAgBSAAKQNYUQ0AQQcPCyAAQQE2AngMAwsgACAAKQOYASAAKQMIfDcDmAEgACACQRggACgCoAEQjYCAgAA2AqABIABBATYCeCAAIAApA4gBQn98IgU3A4gBDAILIABBAjYCeCAAIAApA5ABIAApAwh8NwOQAQsgACkDiAEhBQsgBUIAUg0AC0EBC0ABAn8gAEGAAWoiAiACKQMAIAEoAgQgACgCECICayIDrXw3AwAgACACIAEoAgBqIAMgACgCGBCNgICAAK03AxgLfAEEfyABKAIEIQMgASgCCCEEA0ACQCAEIANHDQBBAA8LIAEgA0EBaiIFNgIEAkAgASgCACADai0AACAAKQMYIAAoAgQiA62Ip0H/AXFGDQBBBw8LIAAgA0EIaiIGNgIEIAUhAyAGIAJJDQALIABBADYCBCAAQgA3AxhBAQtvAQF/QQchAQJAIABBugFqLwAAQdm0AUcNACAAQbQBakEGQQAQjYCAgAAgAEGwAWooAABHDQAgAEGAAWopAwBCAoggADUAtAFSDQAgAEG4AWotAAANAEEBQQcgACgCICAAQbkBai0AAEYbIQELIAELwAIBA38CQAJAAkAgACgCJA0AIABBADoAKCAAQQA2AgBBASECDAELAkAgACgCAEEKRw0AQQAhAwwCC0ECIQMMAQtBASEDCwJAAkADQAJAAkACQAJAIAMOAwABAwMLIAEoAgQiAyABKAIIIgRGDQQgASgCACEFAkADQCAFIANqLQAADQEgASADQQFqIgM2AgQgACAAKAIEQQFqQQNxNgIEIAQgA0YNBgwACwsCQCAAKAIERQ0AQQcPCyAAKAIkRQ0BIABBADoAKCAAQQA2AgBBASEDDAMLIABCADcDGCAAQQA2AgQgAEHIAGpBAEHkABCGgICAABogAEGsAWpBDDYCAAtBAiEDDAELIAAgARCQgICAACIDQQFHDQIgAEEKNgIAQQAhAwwACwsCQCACDQBBAA8LQQdBASAAKAIEGyEDCyADC3UBAX8CQEG4CRCAgICAACICRQ0AIAIgADYCJCACIAAgARCbgICAACIANgKwCQJAIABFDQAgAkEAOgAoIAJCADcDACACQgA3AxggAkHIAGpBAEHkABCGgICAABogAkGsAWpBDDYCACACDwsgAhCCgICAAAtBAAseAAJAIABFDQAgACgCsAkQnYCAgAAgABCCgICAAAsL3RABCn8gAEHo3QFqIQIgAEHUAGohAyAAQRxqIgRBCGohBQJAAkADQCAAKAJAIQYCQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkAgASgCBCIHIAEoAghJDQAgBkEHRg0BDBELIAYOCQECAwQFBgcACQ4LIAAoAkwhBgwHC0EBIQYgASAHQQFqNgIEIAEoAgAgB2otAAAiB0UNCAJAAkAgB0HfAUsNACAHQQFHDQELIABBgAI7AVACQCAAKAI8DQAgACABKAIMIAEoAhAiBmo2AhggACABKAIUIAZrNgIsCyAEQgA3AgAgBUIANwIADAoLIAAtAFBFDQkMDQsgASAHQQFqNgIEIAEoAgAgB2otAAAhByAAQQI2AkAgACAHQQh0IAAoAkhqNgJIDAsLIAEgB0EBajYCBCABKAIAIAdqLQAAIQcgAEEDNgJAIAAgByAAKAJIakEBajYCSAwKCyABIAdBAWo2AgQgASgCACAHai0AACEHIABBBDYCQCAAIAdBCHQ2AkwMCQsgASAHQQFqNgIEIAEoAgAgB2otAAAhByAAIAAoAkQ2AkAgACAHIAAoAkxqQQFqNgJMDAgLIAEgB0EBajYCBEEHIQYgASgCACAHai0AACIHQeABSw0DQQAhCAJAAkAgB0EtTw0AQQAhCQwBCyAHQVNqIgcgB0H/AXFBLW4iCUEtbGshByAJQQFqIQkLIABBfyAJdEF/czYCdAJAIAdB/wFxQQlJDQAgB0F3aiIHIAdB/wFxQQluIghBCWxrIQcgCEEBaiEICyAAIAg2AnAgACAHQf8BcSIHNgJsIAggB2pBBEsNAyADQgA3AgAgA0EIakIANwIAIANBEGpBADYCACAAQX8gCHRBf3M2AnBB+AAhBwNAIAAgB2pBgAg7AQAgB0ECaiIHQeTdAUcNAAsgAEEGNgJAIABBBTYCCCAAQv////8PNwIACyAAKAJMIgpBBUkNBwJAIAAoAggiB0UNACAHQX9qIQYgASgCBCEHIAEoAgghCQNAIAkgB0YNCiABIAdBAWoiCDYCBCABKAIAIAdqLQAAIQcgACAGNgIIIAAgByAAKAIEQQh0cjYCBCAIIQcgBkF/aiIGQX9HDQALCyAAQQc2AkAgACAKQXtqIgY2AkwLIAAgACgCICIHIAEoAhQgASgCEGsiCCAAKAJIIgkgCCAJSRsiCGogACgCLCIJIAkgB2sgCEsbNgIoIAEoAggiCiABKAIEIghrIQcCQAJAAkAgACgC5N0BIgkNACAGDQFBACEGCyACIAlqIAEoAgAgCGpBKiAJayIIIAYgCWsiBiAIIAZJGyIGIAcgBiAHSRsiBxCHgICAABoCQAJAIAAoAuTdASIIIAdqIgYgACgCTEcNACACIAhqIAdqQQBBPyAGaxCGgICAABogACgC5N0BIAdqIQYMAQsCQCAGQRRLDQAgACAGNgLk3QEgASABKAIEIAdqNgIEDAMLIAZBa2ohBgsgAEEANgIQIAAgAjYCDCAAIAY2AhRBByEGIAAQmoCAgABFDQMgACgCECIIIAAoAuTdASIJIAdqSw0DIAAgACgCTCAIayIGNgJMAkAgCCAJTw0AIAAgCSAIayIHNgLk3QEgAiACIAhqIAcQhYCAgAAaDAILIABBADYC5N0BIAEgASgCBCAIIAlraiIINgIEIAEoAggiCiAIayEHCwJAIAdBFUkNACAAIAg2AhAgACABKAIANgIMIAAgCkFraiAIIAZqIAcgBkEVakkbNgIUQQchBiAAEJqAgIAARQ0DIAAoAkwiByAAKAIQIgggASgCBGsiCUkNAyABIAg2AgQgACAHIAlrIgY2AkwgASgCCCAIayIHQRRLDQELIAIgASgCACAIaiAHIAYgByAGSRsiBxCHgICAABogACAHNgLk3QEgASABKAIEIAdqNgIECyAAKAIgIgYgACgCHCIIayEHAkAgACgCPEUNAAJAIAYgACgCLEcNACAAQQA2AiALIAEoAgwgASgCEGogACgCGCAIaiAHEIeAgIAAGiAAKAIgIQYLIAAgBjYCHCABIAEoAhAgB2oiCDYCECAAIAAoAkgiBiAHazYCSAJAIAYgB0cNAEEHIQYgACgCTA0CIAAoAmgNAiAAKAIEDQIgAEEANgJADAQLQQAhBiAIIAEoAhRGDQEgASgCBCABKAIIRw0FIAAoAuTdASAAKAJMTw0FDAELAkADQCAAKAJMIghFDQFBACEGIAEoAggiCSAHTQ0CIAEoAhQiCiABKAIQIgtNDQIgACAIIAkgB2siBiAKIAtrIgkgBiAJSRsiBiAAKAIsIAAoAiAiCWsiCiAGIApJGyIGIAggBiAISRsiBms2AkwgCSAAKAIYaiABKAIAIAdqIAYQhYCAgAAaIAAgACgCICAGaiIHNgIgAkAgACgCJCAHTw0AIAAgBzYCJAsCQCAAKAI8RQ0AAkAgByAAKAIsRw0AIABBADYCIAsgASgCDCABKAIQaiABKAIAIAEoAgRqIAYQhYCAgAAaIAAoAiAhBwsgACAHNgIcIAEgASgCECAGajYCECABIAEoAgQgBmoiBzYCBAwACwsgAEEANgJADAQLIAYPCyAHwEF/Sg0BIABBATYCQCAAIAdBEHRBgID8AHE2AkgCQCAHQcABSQ0AIABBBTYCRCAAQQA6AFEMAwsgAC0AUQ0DIABBBjYCRCAHQaABSQ0CIANCADcCACADQRBqQQA2AgAgA0EIakIANwIAQfgAIQcDQCAAIAdqQYAIOwEAIAdBAmoiB0Hk3QFHDQALCyAAQQU2AgggAEL/////DzcCAAwBCyAHQQJLDQEgAEKDgICAgAE3AkAMAAsLQQcPC0EAC5wYARR/IABBGGohAQJAIABBIGooAgAiAiAAQShqKAIAIgNPDQAgAEHoAGoiBCgCAEUNACABIAQgACgCVBCegICAABogACgCKCEDIAAoAiAhAgsCQCACIANPDQAgAEHYC2ohBSAAQbwNaiEGIABB3A1qIQcgAEHoAGohCCAAQeAVaiEJIABB1ABqIQoDQCAAKAIQIgsgACgCFEsNASAAIAAoAmQiDEEFdGogACgCdCACcSINQQF0aiIOQfgAaiEPAkACQCAAKAIAIgNBgICACEkNACAAKAIEIRAMAQsgACADQQh0IgM2AgAgACALQQFqIgQ2AhAgACAAKAIEQQh0IAAoAgwgC2otAAByIhA2AgQgBCELCwJAAkAgECADQQt2IA8vAQAiEWwiBE8NACAAIAQ2AgAgDyARQYAQIBFrQQV2ajsBACACQX9qIQMCQCACDQAgACgCLCADaiEDCwJAAkAgACgCJCIRDQBBACEDDAELIAEoAgAgA2otAAAhAwsgACAAKAJwIAJxIAAoAmwiD3QgA0EIIA9rdmpBgAxsakHkHWohDgJAAkAgDEEGSw0AQQEhAwNAIA4gA0EBdCIDaiEQAkACQCAAKAIAIgRBgICACEkNACAAKAIEIQwMAQsgACAEQQh0IgQ2AgAgACAAKAIQIg9BAWo2AhAgACAAKAIEQQh0IA8gACgCDGotAAByIgw2AgQLAkACQCAMIARBC3YgEC8BACIRbCIPSQ0AIAAgDCAPazYCBCAEIA9rIQ8gA0EBciEDIBEgEUEFdmshBAwBCyARQYAQIBFrQQV2aiEECyAAIA82AgAgECAEOwEAIANBgAJJDQALIAAoAiAhAgwBCyACIAAoAlQiD0F/c2ohAwJAIAIgD0sNACAAKAIsIANqIQMLAkACQCARDQBBACESDAELIAEoAgAgA2otAAAhEgtBASEDQYACIQ8DQCAOIBJBAXQiEiAPcSITIA9qIANqQQF0aiERAkACQCAEQf///wdNDQAgBCENDAELIAAgBEEIdCINNgIAIAAgC0EBaiIENgIQIAAgEEEIdCAAKAIMIAtqLQAAciIQNgIEIAQhCwsCQAJAIBAgDUELdiARLwEAIgxsIgRPIhQNACAMQYAQIAxrQQV2aiEMDAELIAAgECAEayIQNgIEIA0gBGshBCAMIAxBBXZrIQxBACEPCyAAIAQ2AgAgESAMOwEAIA8gE3MhDyADQQF0IBRyIgNBgAJJDQALCyAAIAJBAWo2AiAgACgCGCACaiADOgAAAkAgACgCJCAAKAIgIgJPDQAgACACNgIkC0EAIQMCQCAAKAJkIgRBBEkNAAJAIARBCUsNACAEQX1qIQMMAQsgBEF6aiEDCyAAIAM2AmQMAQsgACADIARrIgM2AgAgACAQIARrIgQ2AgQgDyARIBFBBXZrOwEAIAAgDEEBdGoiEkH4A2ohDwJAAkAgA0H///8HTQ0AIAshEwwBCyAAIANBCHQiAzYCACAAIAtBAWoiEzYCECAAIARBCHQgACgCDCALai0AAHIiBDYCBAsCQAJAIAQgA0ELdiAPLwEAIhBsIhFJDQAgACADIBFrIgw2AgAgACAEIBFrIgM2AgQgDyAQIBBBBXZrOwEAIBJBkARqIQ8CQAJAIAxB////B00NACATIREMAQsgACAMQQh0Igw2AgAgACATQQFqIhE2AhAgACADQQh0IAAoAgwgE2otAAByIgM2AgQLAkACQCADIAxBC3YgDy8BACIQbCIETw0AIAAgBDYCACAPIBBBgBAgEGtBBXZqOwEAIA5B2ARqIQ8CQCAEQf///wdLDQAgACAEQQh0IgQ2AgAgACARQQFqNgIQIAAgA0EIdCAAKAIMIBFqLQAAciIDNgIECwJAIAMgBEELdiAPLwEAIhBsIhFJDQAgACAEIBFrNgIAIAAgAyARazYCBCAPIBAgEEEFdms7AQAMAgsgACARNgIAIA8gEEGAECAQa0EFdmo7AQAgAEEBNgJoIABBCUELIAAoAmRBB0kbNgJkDAMLIAAgDCAEayIMNgIAIAAgAyAEayIDNgIEIA8gECAQQQV2azsBACASQagEaiEEAkACQCAMQf///wdNDQAgESEODAELIAAgDEEIdCIMNgIAIAAgEUEBaiIONgIQIAAgA0EIdCAAKAIMIBFqLQAAciIDNgIECwJAAkAgAyAMQQt2IAQvAQAiD2wiEE8NACAAIBA2AgAgBCAPQYAQIA9rQQV2ajsBACAAKAJYIQMMAQsgACAMIBBrIhE2AgAgACADIBBrIgM2AgQgBCAPIA9BBXZrOwEAIBJBwARqIQ8CQCARQf///wdLDQAgACARQQh0IhE2AgAgACAOQQFqNgIQIAAgA0EIdCAAKAIMIA5qLQAAciIDNgIECwJAAkAgAyARQQt2IA8vAQAiEGwiBE8NACAQQYAQIBBrQQV2aiEQIAAoAlwhAwwBCyAAIAMgBGs2AgQgACgCYCEDIAAgACgCXDYCYCARIARrIQQgECAQQQV2ayEQCyAAIAQ2AgAgDyAQOwEAIAAgACgCWDYCXAsgACAAKAJUNgJYIAAgAzYCVAsgAEEIQQsgACgCZEEHSRs2AmQgACAJIA0Qn4CAgAAMAQsgACARNgIAIA8gEEGAECAQa0EFdmo7AQAgACAAKAJcNgJgIAAgACkCVDcCWCAAQQdBCiAAKAJkQQdJGzYCZCAAIAcgDRCfgICAACAKIAAoAmgiA0F+akEDIANBBkkbQQd0akGEB2ohDUEBIQMDQCANIANBAXQiA2ohEAJAAkAgACgCACIEQYCAgAhJDQAgACgCBCEMDAELIAAgBEEIdCIENgIAIAAgACgCECIPQQFqNgIQIAAgACgCBEEIdCAPIAAoAgxqLQAAciIMNgIECwJAAkAgDCAEQQt2IBAvAQAiEWwiD0kNACAAIAwgD2s2AgQgBCAPayEPIANBAXIhAyARIBFBBXZrIQQMAQsgEUGAECARa0EFdmohBAsgACAPNgIAIBAgBDsBACADQcAASQ0ACwJAIANBQGoiBEEDSw0AIAAgBDYCVAwBCyAAIANBAXFBAnIiDzYCVCAEQQF2IRACQCAEQQ1LDQAgACAPIBBBf2oiDnQiBDYCVEEBIQ8gBSAEQQF0akHAACADa0EBdGpBfmohEkEAIQwDQCASIA9BAXQiD2ohEAJAAkAgACgCACIDQYCAgAhJDQAgACgCBCENDAELIAAgA0EIdCIDNgIAIAAgACgCECIEQQFqNgIQIAAgACgCBEEIdCAEIAAoAgxqLQAAciINNgIECwJAAkAgDSADQQt2IBAvAQAiEWwiBEkNACAAIA0gBGs2AgQgACAAKAJUQQEgDHRqNgJUIAMgBGshBCAPQQFyIQ8gESARQQV2ayEDDAELIBFBgBAgEWtBBXZqIQMLIAAgBDYCACAQIAM7AQAgDiAMQQFqIgxHDQAMAgsLIBBBe2ohECAAKAIEIQQgACgCACEDA0ACQCADQf///wdLDQAgACADQQh0IgM2AgAgACAAKAIQIhFBAWo2AhAgBEEIdCARIAAoAgxqLQAAciEECyAAIANBAXYiAzYCACAAIAQgA2siBEEfdSIRIA9BAXRqQQFqIg82AlQgACARIANxIARqIgQ2AgQgEEF/aiIQDQALIAAgD0EEdDYCVEEAIQxBASEPA0AgBiAPQQF0Ig9qIRACQAJAIAAoAgAiA0GAgIAISQ0AIAAoAgQhDQwBCyAAIANBCHQiAzYCACAAIAAoAhAiBEEBajYCECAAIAAoAgRBCHQgBCAAKAIMai0AAHIiDTYCBAsCQAJAIA0gA0ELdiAQLwEAIhFsIgRJDQAgACANIARrNgIEIAAgACgCVEEBIAx0ajYCVCADIARrIQQgD0EBciEPIBEgEUEFdmshAwwBCyARQYAQIBFrQQV2aiEDCyAAIAQ2AgAgECADOwEAIAxBAWoiDEEERw0ACwsCQCABIAggACgCVBCegICAAA0AQQAPCyAAKAIgIQILIAIgACgCKEkNAAsLQQEhAwJAIAAoAgAiBEH///8HSw0AIAAgBEEIdDYCAEEBIQMgACAAKAIQIgRBAWo2AhAgACAAKAIEQQh0IAQgACgCDGotAAByNgIECyADC3ABAX8CQEGo3gEQgICAgAAiAkUNACACQTRqIAE2AgAgAkE8aiAANgIAAkACQAJAIABBf2oOAgABAgsgAiABEICAgIAAIgA2AhggAA0BIAIQgoCAgAAMAgsgAkEANgIYIAJBOGpBADYCAAsgAg8LQQAL0gEBAn9BBiECAkAgAUEnSw0AIABBMGogAUEBcUECciABQQF2QQtqdCIBNgIAAkACQCAAQTxqKAIAIgNFDQBBBCECIAEgAEE0aigCAEsNAiAAQSxqIAE2AgAgA0ECRw0AIABBOGoiAygCACABTw0AIAAgATYCOCAAKAIYEIKAgIAAIAAgACgCMBCAgICAACIBNgIYIAENAEEDIQIMAQtBACECIABBADYCQCAAQdAAakEBOgAAIABB6ABqQQA2AgAgAEHk3QFqIQMLIANBADYCAAsgAgsjAAJAIABBPGooAgBFDQAgACgCGBCCgICAAAsgABCCgICAAAvHAQEDf0EAIQMCQCAAKAIMIAJNDQAgACgCGCACTQ0AIAEgASgCACIDIAAoAhAgACgCCCIEayIFIAMgBSADSRsiBWs2AgAgBCACQX9zaiEDAkAgBCACSw0AIAAoAhQgA2ohAwsDQCAAKAIAIgIgA2otAAAhASAAIAAoAggiBEEBajYCCCACIARqIAE6AABBACADQQFqIgMgAyAAKAIURhshAyAFQX9qIgUNAAtBASEDIAAoAgwgACgCCCIFTw0AIAAgBTYCDAsgAwvoBAEGfwJAAkAgACgCACIDQYCAgAhJDQAgACgCBCEEDAELIAAgA0EIdCIDNgIAIAAgACgCECIFQQFqNgIQIAAgACgCBEEIdCAFIAAoAgxqLQAAciIENgIECwJAAkAgBCADQQt2IAEvAQAiBWwiBk8NACAAIAY2AgAgASAFQYAQIAVrQQV2ajsBACABIAJBBHRqQQRqIQdBCCEIQQIhAQwBCyAAIAMgBmsiAzYCACAAIAQgBmsiBDYCBCABIAUgBUEFdms7AQACQCADQf///wdLDQAgACADQQh0IgM2AgAgACAAKAIQIgVBAWo2AhAgACAEQQh0IAUgACgCDGotAAByIgQ2AgQLAkAgBCADQQt2IAEvAQIiBWwiBk8NACAAIAY2AgAgASAFQYAQIAVrQQV2ajsBAiABIAJBBHRqQYQCaiEHQQghCEEKIQEMAQsgACADIAZrNgIAIAAgBCAGazYCBCABIAUgBUEFdms7AQIgAUGEBGohB0GAAiEIQRIhAQsgAEHoAGogATYCAEEBIQEDQCAHIAFBAXQiAWohBAJAAkAgACgCACIDQYCAgAhJDQAgACgCBCECDAELIAAgA0EIdCIDNgIAIAAgACgCECIFQQFqNgIQIAAgACgCBEEIdCAFIAAoAgxqLQAAciICNgIECwJAAkAgAiADQQt2IAQvAQAiBmwiBUkNACAAIAIgBWs2AgQgAyAFayEFIAFBAXIhASAGIAZBBXZrIQMMAQsgBkGAECAGa0EFdmohAwsgACAFNgIAIAQgAzsBACABIAhJDQALIABB6ABqIgAgASAIayAAKAIAajYCAAsLNQEAQYAICy4IAAAAEAAAABgAAAAgAAAAKAAAADAAAABAAAAAUAAAAIAAAAAAAQAA/Td6WFoA";
// dist/zstd.wasm
var zstd_default = "AGFzbQEAAAABpgEVYAF/AGADf39/AX9gA39/fwBgAX8Bf2AFf39/f38Bf2ACf38AYAABf2ACf38Bf2AEf39/fwF/YAd/f39/f39/AGAGf39/f39/AX9gB39/f39/f38Bf2AEf39/fwF+YAJ/fwF+YAF/AX5gDn9/f39/f39/f39/f39/AX9gCH9/f39/f39/AX9gCX9/f39/f39/fwF/YAN+f38BfmAFf39/f38AYAAAAicBA2Vudh9lbXNjcmlwdGVuX25vdGlmeV9tZW1vcnlfZ3Jvd3RoAAADPTwDAAMABgQLAQIHBwAICAkMBAQDBAIGAwEDAAgBDQEBAgMKBQAJAQoCDgAJDwICAhAREhMIBAcGBgEEABQEBQFwAQICBQcBAYICgIACBggBfwFBoJ8ECwepAg4GbWVtb3J5AgAPWlNURF9jcmVhdGVEQ3R4ABYNWlNURF9mcmVlREN0eAAZGVpTVERfZmluZERlY29tcHJlc3NlZFNpemUAHQ9aU1REX2RlY29tcHJlc3MANBJaU1REX0RTdHJlYW1JblNpemUANxNaU1REX0RTdHJlYW1PdXRTaXplADgVWlNURF9kZWNvbXByZXNzU3RyZWFtADkGbWFsbG9jAAEEZnJlZQACGV9faW5kaXJlY3RfZnVuY3Rpb25fdGFibGUBABlfZW1zY3JpcHRlbl9zdGFja19yZXN0b3JlAAQcZW1zY3JpcHRlbl9zdGFja19nZXRfY3VycmVudAAFIl9fY3hhX2luY3JlbWVudF9leGNlcHRpb25fcmVmY291bnQAOwkHAQBBAQsBPAwBCgrxtwM81ScBC38jAEEQayIKJAACQAJAAkACQAJAAkACQAJAAkACQCAAQfQBTQRAQagbKAIAIgRBECAAQQtqQfgDcSAAQQtJGyIGQQN2IgB2IgFBA3EEQAJAIAFBf3NBAXEgAGoiAkEDdCIBQdAbaiIAIAFB2BtqKAIAIgEoAggiBUYEQEGoGyAEQX4gAndxNgIADAELIAUgADYCDCAAIAU2AggLIAFBCGohACABIAJBA3QiAkEDcjYCBCABIAJqIgEgASgCBEEBcjYCBAwLCyAGQbAbKAIAIghNDQEgAQRAAkBBAiAAdCICQQAgAmtyIAEgAHRxaCIBQQN0IgBB0BtqIgIgAEHYG2ooAgAiACgCCCIFRgRAQagbIARBfiABd3EiBDYCAAwBCyAFIAI2AgwgAiAFNgIICyAAIAZBA3I2AgQgACAGaiIHIAFBA3QiASAGayIFQQFyNgIEIAAgAWogBTYCACAIBEAgCEF4cUHQG2ohAUG8GygCACECAn8gBEEBIAhBA3Z0IgNxRQRAQagbIAMgBHI2AgAgAQwBCyABKAIICyEDIAEgAjYCCCADIAI2AgwgAiABNgIMIAIgAzYCCAsgAEEIaiEAQbwbIAc2AgBBsBsgBTYCAAwLC0GsGygCACILRQ0BIAtoQQJ0QdgdaigCACICKAIEQXhxIAZrIQMgAiEBA0ACQCABKAIQIgBFBEAgASgCFCIARQ0BCyAAKAIEQXhxIAZrIgEgAyABIANJIgEbIQMgACACIAEbIQIgACEBDAELCyACKAIYIQkgAiACKAIMIgBHBEAgAigCCCIBIAA2AgwgACABNgIIDAoLIAIoAhQiAQR/IAJBFGoFIAIoAhAiAUUNAyACQRBqCyEFA0AgBSEHIAEiAEEUaiEFIAAoAhQiAQ0AIABBEGohBSAAKAIQIgENAAsgB0EANgIADAkLQX8hBiAAQb9/Sw0AIABBC2oiAUF4cSEGQawbKAIAIgdFDQBBHyEIQQAgBmshAyAAQfT//wdNBEAgBkEmIAFBCHZnIgBrdkEBcSAAQQF0a0E+aiEICwJAAkACQCAIQQJ0QdgdaigCACIBRQRAQQAhAAwBC0EAIQAgBkEZIAhBAXZrQQAgCEEfRxt0IQIDQAJAIAEoAgRBeHEgBmsiBCADTw0AIAEhBSAEIgMNAEEAIQMgASEADAMLIAAgASgCFCIEIAQgASACQR12QQRxaigCECIBRhsgACAEGyEAIAJBAXQhAiABDQALCyAAIAVyRQRAQQAhBUECIAh0IgBBACAAa3IgB3EiAEUNAyAAaEECdEHYHWooAgAhAAsgAEUNAQsDQCAAKAIEQXhxIAZrIgIgA0khASACIAMgARshAyAAIAUgARshBSAAKAIQIgEEfyABBSAAKAIUCyIADQALCyAFRQ0AIANBsBsoAgAgBmtPDQAgBSgCGCEIIAUgBSgCDCIARwRAIAUoAggiASAANgIMIAAgATYCCAwICyAFKAIUIgEEfyAFQRRqBSAFKAIQIgFFDQMgBUEQagshAgNAIAIhBCABIgBBFGohAiAAKAIUIgENACAAQRBqIQIgACgCECIBDQALIARBADYCAAwHCyAGQbAbKAIAIgVNBEBBvBsoAgAhAAJAIAUgBmsiAUEQTwRAIAAgBmoiAiABQQFyNgIEIAAgBWogATYCACAAIAZBA3I2AgQMAQsgACAFQQNyNgIEIAAgBWoiASABKAIEQQFyNgIEQQAhAkEAIQELQbAbIAE2AgBBvBsgAjYCACAAQQhqIQAMCQsgBkG0GygCACICSQRAQbQbIAIgBmsiATYCAEHAG0HAGygCACIAIAZqIgI2AgAgAiABQQFyNgIEIAAgBkEDcjYCBCAAQQhqIQAMCQtBACEAIAZBL2oiAwJ/QYAfKAIABEBBiB8oAgAMAQtBjB9CfzcCAEGEH0KAoICAgIAENwIAQYAfIApBDGpBcHFB2KrVqgVzNgIAQZQfQQA2AgBB5B5BADYCAEGAIAsiAWoiBEEAIAFrIgdxIgEgBk0NCEHgHigCACIFBEBB2B4oAgAiCCABaiIJIAhNIAUgCUlyDQkLAkBB5B4tAABBBHFFBEACQAJAAkACQEHAGygCACIFBEBB6B4hAANAIAAoAgAiCCAFTQRAIAUgCCAAKAIEakkNAwsgACgCCCIADQALC0EAEAMiAkF/Rg0DIAEhBEGEHygCACIAQQFrIgUgAnEEQCABIAJrIAIgBWpBACAAa3FqIQQLIAQgBk0NA0HgHigCACIABEBB2B4oAgAiBSAEaiIHIAVNIAAgB0lyDQQLIAQQAyIAIAJHDQEMBQsgBCACayAHcSIEEAMiAiAAKAIAIAAoAgRqRg0BIAIhAAsgAEF/Rg0BIAZBMGogBE0EQCAAIQIMBAtBiB8oAgAiAiADIARrakEAIAJrcSICEANBf0YNASACIARqIQQgACECDAMLIAJBf0cNAgtB5B5B5B4oAgBBBHI2AgALIAEQAyICQX9GQQAQAyIAQX9GciAAIAJNcg0FIAAgAmsiBCAGQShqTQ0FC0HYHkHYHigCACAEaiIANgIAQdweKAIAIABJBEBB3B4gADYCAAsCQEHAGygCACIDBEBB6B4hAANAIAIgACgCACIBIAAoAgQiBWpGDQIgACgCCCIADQALDAQLQbgbKAIAIgBBACAAIAJNG0UEQEG4GyACNgIAC0EAIQBB7B4gBDYCAEHoHiACNgIAQcgbQX82AgBBzBtBgB8oAgA2AgBB9B5BADYCAANAIABBA3QiAUHYG2ogAUHQG2oiBTYCACABQdwbaiAFNgIAIABBAWoiAEEgRw0AC0G0GyAEQShrIgBBeCACa0EHcSIBayIFNgIAQcAbIAEgAmoiATYCACABIAVBAXI2AgQgACACakEoNgIEQcQbQZAfKAIANgIADAQLIAIgA00gASADS3INAiAAKAIMQQhxDQIgACAEIAVqNgIEQcAbIANBeCADa0EHcSIAaiIBNgIAQbQbQbQbKAIAIARqIgIgAGsiADYCACABIABBAXI2AgQgAiADakEoNgIEQcQbQZAfKAIANgIADAMLQQAhAAwGC0EAIQAMBAtBuBsoAgAgAksEQEG4GyACNgIACyACIARqIQVB6B4hAAJAA0AgBSAAKAIAIgFHBEAgACgCCCIADQEMAgsLIAAtAAxBCHFFDQMLQegeIQADQAJAIAAoAgAiASADTQRAIAMgASAAKAIEaiIFSQ0BCyAAKAIIIQAMAQsLQbQbIARBKGsiAEF4IAJrQQdxIgFrIgc2AgBBwBsgASACaiIBNgIAIAEgB0EBcjYCBCAAIAJqQSg2AgRBxBtBkB8oAgA2AgAgAyAFQScgBWtBB3FqQS9rIgAgACADQRBqSRsiAUEbNgIEIAFB8B4pAgA3AhAgAUHoHikCADcCCEHwHiABQQhqNgIAQeweIAQ2AgBB6B4gAjYCAEH0HkEANgIAIAFBGGohAANAIABBBzYCBCAAQQhqIQIgAEEEaiEAIAIgBUkNAAsgASADRg0AIAEgASgCBEF+cTYCBCADIAEgA2siAkEBcjYCBCABIAI2AgACfyACQf8BTQRAIAJBeHFB0BtqIQACf0GoGygCACIBQQEgAkEDdnQiAnFFBEBBqBsgASACcjYCACAADAELIAAoAggLIQEgACADNgIIIAEgAzYCDEEMIQJBCAwBC0EfIQAgAkH///8HTQRAIAJBJiACQQh2ZyIAa3ZBAXEgAEEBdGtBPmohAAsgAyAANgIcIANCADcCECAAQQJ0QdgdaiEBAkACQEGsGygCACIFQQEgAHQiBHFFBEBBrBsgBCAFcjYCACABIAM2AgAMAQsgAkEZIABBAXZrQQAgAEEfRxt0IQAgASgCACEFA0AgBSIBKAIEQXhxIAJGDQIgAEEddiEFIABBAXQhACABIAVBBHFqIgQoAhAiBQ0ACyAEIAM2AhALIAMgATYCGEEIIQIgAyIBIQBBDAwBCyABKAIIIgAgAzYCDCABIAM2AgggAyAANgIIQQAhAEEYIQJBDAsgA2ogATYCACACIANqIAA2AgALQbQbKAIAIgAgBk0NAEG0GyAAIAZrIgE2AgBBwBtBwBsoAgAiACAGaiICNgIAIAIgAUEBcjYCBCAAIAZBA3I2AgQgAEEIaiEADAQLQaQbQTA2AgBBACEADAMLIAAgAjYCACAAIAAoAgQgBGo2AgQgAkF4IAJrQQdxaiIIIAZBA3I2AgQgAUF4IAFrQQdxaiIEIAYgCGoiA2shBwJAQcAbKAIAIARGBEBBwBsgAzYCAEG0G0G0GygCACAHaiIANgIAIAMgAEEBcjYCBAwBC0G8GygCACAERgRAQbwbIAM2AgBBsBtBsBsoAgAgB2oiADYCACADIABBAXI2AgQgACADaiAANgIADAELIAQoAgQiAEEDcUEBRgRAIABBeHEhCSAEKAIMIQICQCAAQf8BTQRAIAQoAggiASACRgRAQagbQagbKAIAQX4gAEEDdndxNgIADAILIAEgAjYCDCACIAE2AggMAQsgBCgCGCEGAkAgAiAERwRAIAQoAggiACACNgIMIAIgADYCCAwBCwJAIAQoAhQiAAR/IARBFGoFIAQoAhAiAEUNASAEQRBqCyEBA0AgASEFIAAiAkEUaiEBIAAoAhQiAA0AIAJBEGohASACKAIQIgANAAsgBUEANgIADAELQQAhAgsgBkUNAAJAIAQoAhwiAEECdEHYHWoiASgCACAERgRAIAEgAjYCACACDQFBrBtBrBsoAgBBfiAAd3E2AgAMAgsCQCAEIAYoAhBGBEAgBiACNgIQDAELIAYgAjYCFAsgAkUNAQsgAiAGNgIYIAQoAhAiAARAIAIgADYCECAAIAI2AhgLIAQoAhQiAEUNACACIAA2AhQgACACNgIYCyAHIAlqIQcgBCAJaiIEKAIEIQALIAQgAEF+cTYCBCADIAdBAXI2AgQgAyAHaiAHNgIAIAdB/wFNBEAgB0F4cUHQG2ohAAJ/QagbKAIAIgFBASAHQQN2dCICcUUEQEGoGyABIAJyNgIAIAAMAQsgACgCCAshASAAIAM2AgggASADNgIMIAMgADYCDCADIAE2AggMAQtBHyECIAdB////B00EQCAHQSYgB0EIdmciAGt2QQFxIABBAXRrQT5qIQILIAMgAjYCHCADQgA3AhAgAkECdEHYHWohAAJAAkBBrBsoAgAiAUEBIAJ0IgVxRQRAQawbIAEgBXI2AgAgACADNgIADAELIAdBGSACQQF2a0EAIAJBH0cbdCECIAAoAgAhAQNAIAEiACgCBEF4cSAHRg0CIAJBHXYhASACQQF0IQIgACABQQRxaiIFKAIQIgENAAsgBSADNgIQCyADIAA2AhggAyADNgIMIAMgAzYCCAwBCyAAKAIIIgEgAzYCDCAAIAM2AgggA0EANgIYIAMgADYCDCADIAE2AggLIAhBCGohAAwCCwJAIAhFDQACQCAFKAIcIgFBAnRB2B1qIgIoAgAgBUYEQCACIAA2AgAgAA0BQawbIAdBfiABd3EiBzYCAAwCCwJAIAUgCCgCEEYEQCAIIAA2AhAMAQsgCCAANgIUCyAARQ0BCyAAIAg2AhggBSgCECIBBEAgACABNgIQIAEgADYCGAsgBSgCFCIBRQ0AIAAgATYCFCABIAA2AhgLAkAgA0EPTQRAIAUgAyAGaiIAQQNyNgIEIAAgBWoiACAAKAIEQQFyNgIEDAELIAUgBkEDcjYCBCAFIAZqIgQgA0EBcjYCBCADIARqIAM2AgAgA0H/AU0EQCADQXhxQdAbaiEAAn9BqBsoAgAiAUEBIANBA3Z0IgJxRQRAQagbIAEgAnI2AgAgAAwBCyAAKAIICyEBIAAgBDYCCCABIAQ2AgwgBCAANgIMIAQgATYCCAwBC0EfIQAgA0H///8HTQRAIANBJiADQQh2ZyIAa3ZBAXEgAEEBdGtBPmohAAsgBCAANgIcIARCADcCECAAQQJ0QdgdaiEBAkACQCAHQQEgAHQiAnFFBEBBrBsgAiAHcjYCACABIAQ2AgAgBCABNgIYDAELIANBGSAAQQF2a0EAIABBH0cbdCEAIAEoAgAhAQNAIAEiAigCBEF4cSADRg0CIABBHXYhASAAQQF0IQAgAiABQQRxaiIHKAIQIgENAAsgByAENgIQIAQgAjYCGAsgBCAENgIMIAQgBDYCCAwBCyACKAIIIgAgBDYCDCACIAQ2AgggBEEANgIYIAQgAjYCDCAEIAA2AggLIAVBCGohAAwBCwJAIAlFDQACQCACKAIcIgFBAnRB2B1qIgUoAgAgAkYEQCAFIAA2AgAgAA0BQawbIAtBfiABd3E2AgAMAgsCQCACIAkoAhBGBEAgCSAANgIQDAELIAkgADYCFAsgAEUNAQsgACAJNgIYIAIoAhAiAQRAIAAgATYCECABIAA2AhgLIAIoAhQiAUUNACAAIAE2AhQgASAANgIYCwJAIANBD00EQCACIAMgBmoiAEEDcjYCBCAAIAJqIgAgACgCBEEBcjYCBAwBCyACIAZBA3I2AgQgAiAGaiIFIANBAXI2AgQgAyAFaiADNgIAIAgEQCAIQXhxQdAbaiEAQbwbKAIAIQECf0EBIAhBA3Z0IgcgBHFFBEBBqBsgBCAHcjYCACAADAELIAAoAggLIQQgACABNgIIIAQgATYCDCABIAA2AgwgASAENgIIC0G8GyAFNgIAQbAbIAM2AgALIAJBCGohAAsgCkEQaiQAIAAL3AsBCH8CQCAARQ0AIABBCGsiAyAAQQRrKAIAIgJBeHEiAGohBQJAIAJBAXENACACQQJxRQ0BIAMgAygCACIEayIDQbgbKAIASQ0BIAAgBGohAAJAAkACQEG8GygCACADRwRAIAMoAgwhASAEQf8BTQRAIAEgAygCCCICRw0CQagbQagbKAIAQX4gBEEDdndxNgIADAULIAMoAhghByABIANHBEAgAygCCCICIAE2AgwgASACNgIIDAQLIAMoAhQiAgR/IANBFGoFIAMoAhAiAkUNAyADQRBqCyEEA0AgBCEGIAIiAUEUaiEEIAEoAhQiAg0AIAFBEGohBCABKAIQIgINAAsgBkEANgIADAMLIAUoAgQiAkEDcUEDRw0DQbAbIAA2AgAgBSACQX5xNgIEIAMgAEEBcjYCBCAFIAA2AgAPCyACIAE2AgwgASACNgIIDAILQQAhAQsgB0UNAAJAIAMoAhwiBEECdEHYHWoiAigCACADRgRAIAIgATYCACABDQFBrBtBrBsoAgBBfiAEd3E2AgAMAgsCQCADIAcoAhBGBEAgByABNgIQDAELIAcgATYCFAsgAUUNAQsgASAHNgIYIAMoAhAiAgRAIAEgAjYCECACIAE2AhgLIAMoAhQiAkUNACABIAI2AhQgAiABNgIYCyADIAVPDQAgBSgCBCIEQQFxRQ0AAkACQAJAAkAgBEECcUUEQEHAGygCACAFRgRAQcAbIAM2AgBBtBtBtBsoAgAgAGoiADYCACADIABBAXI2AgQgA0G8GygCAEcNBkGwG0EANgIAQbwbQQA2AgAPC0G8GygCACIHIAVGBEBBvBsgAzYCAEGwG0GwGygCACAAaiIANgIAIAMgAEEBcjYCBCAAIANqIAA2AgAPCyAEQXhxIABqIQAgBSgCDCEBIARB/wFNBEAgBSgCCCICIAFGBEBBqBtBqBsoAgBBfiAEQQN2d3E2AgAMBQsgAiABNgIMIAEgAjYCCAwECyAFKAIYIQggASAFRwRAIAUoAggiAiABNgIMIAEgAjYCCAwDCyAFKAIUIgIEfyAFQRRqBSAFKAIQIgJFDQIgBUEQagshBANAIAQhBiACIgFBFGohBCABKAIUIgINACABQRBqIQQgASgCECICDQALIAZBADYCAAwCCyAFIARBfnE2AgQgAyAAQQFyNgIEIAAgA2ogADYCAAwDC0EAIQELIAhFDQACQCAFKAIcIgRBAnRB2B1qIgIoAgAgBUYEQCACIAE2AgAgAQ0BQawbQawbKAIAQX4gBHdxNgIADAILAkAgBSAIKAIQRgRAIAggATYCEAwBCyAIIAE2AhQLIAFFDQELIAEgCDYCGCAFKAIQIgIEQCABIAI2AhAgAiABNgIYCyAFKAIUIgJFDQAgASACNgIUIAIgATYCGAsgAyAAQQFyNgIEIAAgA2ogADYCACADIAdHDQBBsBsgADYCAA8LIABB/wFNBEAgAEF4cUHQG2ohAgJ/QagbKAIAIgRBASAAQQN2dCIAcUUEQEGoGyAAIARyNgIAIAIMAQsgAigCCAshACACIAM2AgggACADNgIMIAMgAjYCDCADIAA2AggPC0EfIQEgAEH///8HTQRAIABBJiAAQQh2ZyICa3ZBAXEgAkEBdGtBPmohAQsgAyABNgIcIANCADcCECABQQJ0QdgdaiEEAn8CQAJ/QawbKAIAIgZBASABdCICcUUEQEGsGyACIAZyNgIAIAQgAzYCAEEYIQFBCAwBCyAAQRkgAUEBdmtBACABQR9HG3QhASAEKAIAIQQDQCAEIgIoAgRBeHEgAEYNAiABQR12IQQgAUEBdCEBIAIgBEEEcWoiBigCECIEDQALIAYgAzYCEEEYIQEgAiEEQQgLIQAgAyICDAELIAIoAggiBCADNgIMIAIgAzYCCEEYIQBBCCEBQQALIQYgASADaiAENgIAIAMgAjYCDCAAIANqIAY2AgBByBtByBsoAgBBAWsiAEF/IAAbNgIACwtsAQJ/QaAbKAIAIgEgAEEHakF4cSICaiEAAkAgAkEAIAAgAU0bRQRAIAA/AEEQdE0NASAAPwBBEHRrQf//A2pBEHZAAEF/RgR/QQAFQQAQAEEBCw0BC0GkG0EwNgIAQX8PC0GgGyAANgIAIAELBgAgACQACwQAIwALuQUBDH8jAEEQayIMJAACQCAEQQdNBEAgDEIANwMIIAQEQCAMQQhqIAMgBPwKAAALQWwgACABIAIgDEEIakEIEAYiACAAIARLGyAAIABBiX9JGyEFDAELIAEoAgBBAWoiDkEBdCIIBEAgAEEAIAj8CwALIAMoAAAiBUEPcSIHQQpLBEBBVCEFDAELIAIgB0EFajYCACADIARqIgJBBGshCCACQQdrIQ0gB0EGaiEPQQQhBiAFQQR2IQVBICAHdCIJQQFyIQpBACECQQEhByADIQQDQAJAIAdBAXFFBEADQCAFQX9zQYCAgIB4cmgiB0EYSUUEQCACQSRqIQIgBCANTQR/IARBA2oFIAQgDWtBA3QgBmpBH3EhBiAICyIEKAAAIAZ2IQUMAQsLIAYgB0EecSILakECaiEGIAdBAXZBA2wgAmogBSALdkEDcWoiAiAOTw0BAn8gBCANSyAGQQN2IARqIgUgCEtxRQRAIAZBB3EhBiAFDAELIAQgCGtBA3QgBmpBH3EhBiAICyIEKAAAIAZ2IQULIAUgCUEBa3EiByAJQQF0QQFrIgsgCmsiEEkEfyAPQQFrBSAFIAtxIgUgEEEAIAUgCU4bayEHIA8LIQUgACACQQF0aiAHQQFrIgs7AQAgAkEBaiECIAUgBmohBiAJQQEgB2sgCyAHQQBKGyAKaiIKSgRAIApBAkgNAUEgIApnIgVrIQ9BASAFQR9zdCEJCyACIA5PDQAgC0EARyEHAn8gBCANSyAGQQN1IARqIgUgCEtxRQRAIAZBB3EhBiAFDAELIAYgBCAIa0EDdGpBH3EhBiAICyIEKAAAIAZ2IQUMAQsLQWwhBSAKQQFHDQAgAiAOSwRAQVAhBQwBCyAGQSBKDQAgASACQQFrNgIAIAQgBkEHakEDdWogA2shBQsgDEEQaiQAIAULrRkCEX8BfiMAQTBrIgckAEG4fyEIAkAgBUUNACAELAAAIglB/wFxIQ0CQAJAIAlBAEgEQCANQf4Aa0EBdiIGIAVPDQMgDUH/AGsiCEH/AUsNAiAEQQFqIQRBACEFA0AgBSAITwRAIAYhDQwDBSAAIAVqIg0gBCAFQQF2aiIJLQAAQQR2OgAAIA0gCS0AAEEPcToAASAFQQJqIQUMAQsACwALIAUgDU0NAiAHQf8BNgIEIAYgB0EEaiAHQQhqIARBAWoiCiANEAYiBEGIf0sEQCAEIQgMAwtBVCEIIAcoAggiC0EGSw0CIAcoAgQiBUEBdCIMQQJqrUIBIAuthiIYQQQgC3QiCUEIaq18fEILfEL8//////////8Ag0LoAlYNAkFSIQggBUH/AUsNAkHoAiAJa60gBUEBaiIQQQF0rSAYfEIIfFQNAiANIARrIRQgBCAKaiEVIAwgBkGABGoiDCAJakEEaiIWakECaiERIAZBhARqIRcgBkGGBGohE0GAgAIgC3RBEHYhCEEAIQVBASEOQQEgC3QiCkEBayISIQQDQCAFIBBGRQRAAkAgBiAFQQF0Ig9qLwEAIglB//8DRgRAIBMgBEECdGogBToAACAEQQFrIQRBASEJDAELIA5BACAIIAnBShshDgsgDyAWaiAJOwEAIAVBAWohBQwBCwsgBiAOOwGCBCAGIAs7AYAEAkAgBCASRgRAQgAhGEEAIQlBACEIA0AgCSAQRgRAIApBA3YgCkEBdmpBA2oiBkEBdCEJQQAhBEEAIQgDQCAIIApPDQQgCCARaiEQQQAhBQNAIAVBAkZFBEAgEyAFIAZsIARqIBJxQQJ0aiAFIBBqLQAAOgAAIAVBAWohBQwBCwsgCEECaiEIIAQgCWogEnEhBAwACwAFIAYgCUEBdGouAQAhBCAIIBFqIg8gGDcAAEEIIQUDQCAEIAVMRQRAIAUgD2ogGDcAACAFQQhqIQUMAQsLIBhCgYKEiJCgwIABfCEYIAlBAWohCSAEIAhqIQgMAQsACwALIApBA3YgCkEBdmpBA2ohEUEAIQhBACEFA0AgCCAQRkUEQEEAIQkgBiAIQQF0ai4BACIPQQAgD0EAShshDwNAIAkgD0ZFBEAgEyAFQQJ0aiAIOgAAA0AgBSARaiAScSIFIARLDQALIAlBAWohCQwBCwsgCEEBaiEIDAELC0F/IQggBQ0DCyALQR9rIQhBACEFA0AgBSAKRkUEQCAWIBcgBUECdGoiBC0AAkEBdGoiBiAGLwEAIgZBAWo7AQAgBCAIIAZnaiIJOgADIAQgBiAJdCAKazsBACAFQQFqIQUMAQsLAkACQCAOQf//A3EEQCAHQRxqIgQgFSAUEAgiCEGIf0sNAiAHQRRqIAQgDBAJIAdBDGogBCAMEAkgBygCICIIQSBLDQECQCAHAn8gBygCJCIEIAcoAixPBEAgByAEIAhBA3ZrIgU2AiQgCEEHcQwBCyAEIAcoAigiBUYNASAHIAQgBCAFayAIQQN2IgYgBCAGayAFSRsiBGsiBTYCJCAIIARBA3RrCyIINgIgIAcgBSgAADYCHAtBACEFA0ACQAJAIAhBIU8EQCAHQbAaNgIkDAELIAcCfyAHKAIkIgQgBygCLE8EQCAHIAQgCEEDdmsiBDYCJEEBIQkgCEEHcQwBCyAEIAcoAigiBkYNASAHIAQgCEEDdiIJIAQgBmsgBCAJayAGTyIJGyIGayIENgIkIAggBkEDdGsLNgIgIAcgBCgAADYCHCAJRSAFQfsBS3INACAAIAVqIgggB0EUaiAHQRxqIgQQCjoAACAIIAdBDGogBBAKOgABAkAgBygCICIGQSFPBEAgB0GwGjYCJAwBCyAHKAIkIgQgBygCLE8EQCAHIAZBB3E2AiAgByAEIAZBA3ZrIgQ2AiQgByAEKAAANgIcDAMLIAQgBygCKCIJRg0AIAcgBiAEIAlrIAZBA3YiBiAEIAZrIgYgCUkbIgpBA3RrNgIgIAcgBCAKayIENgIkIAcgBCgAADYCHCAGIAlPDQILIAVBAnIhBQsgAEEBaiEMAn8CQANAQbp/IQggBUH9AUsNByAAIAVqIgogB0EUaiAHQRxqEAo6AAAgBSAMaiELIAcoAiAiBkEgSw0BAkAgBwJ/IAcoAiQiBCAHKAIsTwRAIAcgBCAGQQN2ayIENgIkIAZBB3EMAQsgBCAHKAIoIglGDQEgByAEIAQgCWsgBkEDdiIOIAQgDmsgCUkbIglrIgQ2AiQgBiAJQQN0aws2AiAgByAEKAAANgIcCyAFQf0BRg0HIAsgB0EMaiAHQRxqEAo6AAAgBUECaiEFIAcoAiAiBkEgTQRAIAcCfyAHKAIkIgQgBygCLE8EQCAHIAQgBkEDdmsiCDYCJCAGQQdxDAELIAQgBygCKCIIRg0CIAcgBCAEIAhrIAZBA3YiCSAEIAlrIAhJGyIEayIINgIkIAYgBEEDdGsLNgIgIAcgCCgAADYCHAwBCwsgB0GwGjYCJCAAIAVqIAdBFGogB0EcahAKOgAAIApBA2oMAQsgB0GwGjYCJCALIAdBDGogB0EcahAKOgAAIApBAmoLIABrIQgMBAsgCCAHQRRqIAdBHGoiBBAKOgACIAggB0EMaiAEEAo6AAMgBUEEaiEFIAcoAiAhCAwACwALIAdBHGoiBCAVIBQQCCIIQYh/Sw0BIAdBFGogBCAMEAkgB0EMaiAEIAwQCSAHKAIgIghBIEsNAAJAIAcCfyAHKAIkIgQgBygCLE8EQCAHIAQgCEEDdmsiBTYCJCAIQQdxDAELIAQgBygCKCIFRg0BIAcgBCAEIAVrIAhBA3YiBiAEIAZrIAVJGyIEayIFNgIkIAggBEEDdGsLIgg2AiAgByAFKAAANgIcC0EAIQUDQAJAAkAgCEEhTwRAIAdBsBo2AiQMAQsgBwJ/IAcoAiQiBCAHKAIsTwRAIAcgBCAIQQN2ayIENgIkQQEhCSAIQQdxDAELIAQgBygCKCIGRg0BIAcgBCAIQQN2IgkgBCAGayAEIAlrIAZPIgkbIgZrIgQ2AiQgCCAGQQN0aws2AiAgByAEKAAANgIcIAlFIAVB+wFLcg0AIAAgBWoiCCAHQRRqIAdBHGoiBBALOgAAIAggB0EMaiAEEAs6AAECQCAHKAIgIgZBIU8EQCAHQbAaNgIkDAELIAcoAiQiBCAHKAIsTwRAIAcgBkEHcTYCICAHIAQgBkEDdmsiBDYCJCAHIAQoAAA2AhwMAwsgBCAHKAIoIglGDQAgByAGIAQgCWsgBkEDdiIGIAQgBmsiBiAJSRsiCkEDdGs2AiAgByAEIAprIgQ2AiQgByAEKAAANgIcIAYgCU8NAgsgBUECciEFCyAAQQFqIQwCfwJAA0BBun8hCCAFQf0BSw0GIAAgBWoiCiAHQRRqIAdBHGoQCzoAACAFIAxqIQsgBygCICIGQSBLDQECQCAHAn8gBygCJCIEIAcoAixPBEAgByAEIAZBA3ZrIgQ2AiQgBkEHcQwBCyAEIAcoAigiCUYNASAHIAQgBCAJayAGQQN2Ig4gBCAOayAJSRsiCWsiBDYCJCAGIAlBA3RrCzYCICAHIAQoAAA2AhwLIAVB/QFGDQYgCyAHQQxqIAdBHGoQCzoAACAFQQJqIQUgBygCICIGQSBNBEAgBwJ/IAcoAiQiBCAHKAIsTwRAIAcgBCAGQQN2ayIINgIkIAZBB3EMAQsgBCAHKAIoIghGDQIgByAEIAQgCGsgBkEDdiIJIAQgCWsgCEkbIgRrIgg2AiQgBiAEQQN0aws2AiAgByAIKAAANgIcDAELCyAHQbAaNgIkIAAgBWogB0EUaiAHQRxqEAs6AAAgCkEDagwBCyAHQbAaNgIkIAsgB0EMaiAHQRxqEAs6AAAgCkECagsgAGshCAwDCyAIIAdBFGogB0EcaiIEEAs6AAIgCCAHQQxqIAQQCzoAAyAFQQRqIQUgBygCICEIDAALAAtBbCEICyAIQYh/Sw0CC0EAIQUgAUEAQTT8CwAgCCEGQQAhBANAIAUgBkcEQCAAIAVqIggtAAAiCUEMSw0CIAEgCUECdGoiCSAJKAIAQQFqNgIAIAVBAWohBUEBIAgtAAB0QQF1IARqIQQMAQsLQWwhCCAERQ0BIARnIgVBHHNBC0sNASADQSAgBWsiAzYCAEGAgICAeEEBIAN0IARrIgNnIgR2IANHDQEgACAGakEgIARrIgA6AAAgASAAQQJ0aiIAIAAoAgBBAWo2AgAgASgCBCIAQQJJIABBAXFyDQEgAiAGQQFqNgIAIA1BAWohCAwBC0FsIQgLIAdBMGokACAIC/UBAQF/IAJFBEAgAEIANwIAIABBADYCECAAQgA3AghBuH8PCyAAIAE2AgwgACABQQRqNgIQIAJBBE8EQCAAIAEgAmoiAUEEayIDNgIIIAAgAygAADYCACABQQFrLQAAIgEEQCAAQQggAWdBH3NrNgIEIAIPCyAAQQA2AgRBfw8LIAAgATYCCCAAIAEtAAAiAzYCAAJAAkACQCACQQJrDgIBAAILIAAgAS0AAkEQdCADciIDNgIACyAAIAEtAAFBCHQgA2o2AgALIAEgAmpBAWstAAAiAUUEQCAAQQA2AgRBbA8LIAAgAWcgAkEDdGtBCWo2AgQgAguuAQEEfyABIAIvAQAiAyABKAIEaiIENgIEIAAgA0ECdEGwGWooAgAgASgCAEEAIARrdnE2AgACQCAEQSFPBEAgAUGwGjYCCAwBCyABKAIIIgMgASgCEE8EQCABEAwMAQsgAyABKAIMIgVGDQAgASADIAMgBWsgBEEDdiIGIAMgBmsgBUkbIgNrIgU2AgggASAEIANBA3RrNgIEIAEgBSgAADYCAAsgACACQQRqNgIEC0wBBH8gACgCBCAAKAIAQQJ0aiICLQACIQMgAi8BACEEIAEgASgCBCIFIAItAAMiAmo2AgQgACAEIAEoAgAgBXRBACACa3ZqNgIAIAMLVgEEfyAAKAIEIAAoAgBBAnRqIgItAAIhAyACLwEAIQQgASACLQADIgIgASgCBGoiBTYCBCAAIAQgAkECdEGwGWooAgAgASgCAEEAIAVrdnFqNgIAIAMLLwEBfyAAIAAoAgQiAUEHcTYCBCAAIAAoAgggAUEDdmsiATYCCCAAIAEoAAA2AgALxQkCDX8CfiMAQRBrIgskACALQQA2AgwgC0EANgIIAn8CQCADQdQJaiIFIAMgC0EIaiALQQxqIAEgAiADQegAahAHIhBBiH9LDQAgCygCCCEIQQogACgCACIJQf8BcSIHIAdBCk8bQQFqIgQgCygCDCIBTwRAAkAgASAETw0AIAQgAWshAkEAIQEDQCABIAhGBEAgBCEBA0AgASACTQRAA0AgAkUNBSADIAJBAnRqQQA2AgAgAkEBayECDAALAAUgAyABQQJ0aiADIAEgAmtBAnRqKAIANgIAIAFBAWshAQwBCwALAAUgASAFaiIKIAJBACAKLQAAIgobIApqOgAAIAFBAWohAQwBCwALAAsgBCEBC0FUIAEgB0EBaksNARogAEEEaiEKIAAgCUH/gYB4cSABQRB0QYCA/AdxcjYCACABQQFqIQ4gA0E0aiEEQQAhAUEAIQIDQCACIA5GRQRAIAMgAkECdCIAaigCACEHIAAgBGogATYCACACQQFqIQIgASAHaiEBDAELCyADQdQHaiEHIAhBA2shAUEAIQADQAJAQQAhAiAAIAFOBEADQCAAIAhODQIgBCAAIAVqLQAAQQJ0aiIBIAEoAgAiAUEBajYCACABIAdqIAA6AAAgAEEBaiEADAALAAUDQCACQQRGRQRAIAQgBSAAIAJyIglqLQAAQQJ0aiIMIAwoAgAiDEEBajYCACAHIAxqIAk6AAAgAkEBaiECDAELCyAAQQRqIQAMAgsACwsgAygCACEIQQAhAEEBIQkDQCAJIA5GDQEgDiAJayEEIAMgCUECdGooAgAhBQJAAkACQAJAAkACQEEBIAl0QQF1IgxBAWsOCAABBAIEBAQDBAtBACECIAVBACAFQQBKGyEGIAAhAQNAIAIgBkYNBSAKIAFBAXRqIg0gByACIAhqai0AADoAASANIAQ6AAAgAkEBaiECIAFBAWohAQwACwALQQAhAiAFQQAgBUEAShshDSAAIQEDQCACIA1GDQQgCiABQQF0aiIGIAcgAiAIamotAAAiDzoAAyAGIAQ6AAIgBiAPOgABIAYgBDoAACACQQFqIQIgAUECaiEBDAALAAtBACECIAVBACAFQQBKGyEGIARB/wFxrSERIAAhAQNAIAIgBkYNAyAKIAFBAXRqIAcgAiAIamoxAABCCIYgEYRCgYCEgJCAwAB+NwAAIAJBAWohAiABQQRqIQEMAAsAC0EAIQIgBUEAIAVBAEobIQYgBEH/AXGtIREgACEBA0AgAiAGRg0CIAogAUEBdGoiBCAHIAIgCGpqMQAAQgiGIBGEQoGAhICQgMAAfiISNwAIIAQgEjcAACACQQFqIQIgAUEIaiEBDAALAAtBACEBIAVBACAFQQBKGyENIARB/wFxrSESIAAhBANAIAEgDUYNASAKIARBAXRqIQ8gByABIAhqajEAAEIIhiAShEKBgISAkIDAAH4hEUEAIQIDQCACIAxORQRAIA8gAkEBdGoiBiARNwAYIAYgETcAECAGIBE3AAggBiARNwAAIAJBEGohAgwBCwsgAUEBaiEBIAQgDGohBAwACwALIAlBAWohCSAFIAhqIQggBSAMbCAAaiEADAALAAsgEAshAiALQRBqJAAgAgu1CAIdfwF+IwBBEGsiDCQAIAAoAgAhBSADQfAEaiIHQQBB8AD8CwBBVCEEAkAgBUH/AXEiDUEMSw0AIANB4AdqIg4gByAMQQhqIAxBDGogASACIANB4AlqEAciFUGIf00EQCAMKAIMIgYgDUsNASADQagFaiEIIANBpAVqIQ8gAEEEaiESIAVBgICAeHEhFiAGQQFqIhAhBCAGIQIDQCAEIgFBAWshBCACIglBAWshAiAHIAlBAnRqKAIARQ0AC0EBIAEgAUEBTRshCkEAIQJBASEEA0AgBCAKRkUEQCAHIARBAnQiAWooAgAhCyABIAhqIAI2AgAgBEEBaiEEIAIgC2ohAgwBCwsgAyACNgKoBSAIIAlBAWoiE0ECdGogAjYCACADQeAFaiELQQAhBCAMKAIIIQEDQCABIARGRQRAIAggBCAOai0AAEECdGoiAiACKAIAIgJBAWo2AgAgAiALaiAEOgAAIARBAWohBAwBCwtBACEBIAhBADYCAEELIA0gBUH/AXFBDEYbIA0gBkEMSRsiCCAGQX9zaiECQQEhBANAIAQgCkZFBEAgByAEQQJ0IgZqKAIAIQUgAyAGaiABNgIAIAUgAiAEanQgAWohASAEQQFqIQQMAQsLIAggECAJayICa0EBaiEGIAIhAQNAIAEgBk9FBEAgAyABQTRsaiEHQQEhBANAIAQgCkZFBEAgByAEQQJ0IgVqIAMgBWooAgAgAXY2AgAgBEEBaiEEDAELCyABQQFqIQEMAQsLIBAgCGshFyAJQQAgCUEAShtBAWohGEEBIQkDQCAJIBhHBEAgECAJayEEIAMgCUECdCIBaigCACEHIAEgD2ooAgAhBiAPIAlBAWoiCUECdGooAgAhDiACIAggBGsiBU0EQCATIAQgF2oiAUEBIAFBAUoiGRsiASABIBNIGyEaIAMgBEE0bGoiGyABQQJ0aiEcIAQgEGohHSAEQRB0QYCAgAhqIR5BASAFdCIfQQJrISADQCAGIA5GDQMgEiAHQQJ0aiEFIAYgC2otAAAhFCABIQQgGQRAIBQgHnKtQoGAgIAQfiEhIBwoAgAhEUEAIQQCQAJAAkACQCAgDgMBAgACCyAFICE3AQgLIAUgITcBAAwBCwNAIAQgEU4NASAFIARBAnRqIgogITcBGCAKICE3ARAgCiAhNwEIIAogITcBACAEQQhqIQQMAAsACyABIQQLA0AgBCAaRkUEQCAdIARrIQogBSAbIARBAnQiEWooAgBBAnRqIAsgDyARaigCAGogCyAPIARBAWoiBEECdGooAgBqIAogCCAUQQIQDwwBCwsgBkEBaiEGIAcgH2ohBwwACwAFIBIgB0ECdGogBiALaiALIA5qIAQgCEEAQQEQDwwCCwALCyAAIAhBEHQgFnIgDXJBgAJyNgIACyAVIQQLIAxBEGokACAEC58DAgF+AX8CQAJAAkACQAJAAkBBASAEIANrdCIIQQFrDggAAQQCBAQEAwQLIAZBGHQgA0EQdGohAwNAIAEgAkYNBSAAIAEtAAAiBCAEQQh0IAVyIAZBAUYbIANyNgEAIAFBAWohASAAQQRqIQAMAAsACyAGQRh0IANBEHRqIQMDQCABIAJGDQQgACABLQAAIgQgBEEIdCAFciAGQQFGGyADciIENgEEIAAgBDYBACABQQFqIQEgAEEIaiEADAALAAsDQCABIAJGDQMgACABLQAAIAMgBSAGEBAiBzcBCCAAIAc3AQAgAUEBaiEBIABBEGohAAwACwALA0AgASACRg0CIAAgAS0AACADIAUgBhAQIgc3ARggACAHNwEQIAAgBzcBCCAAIAc3AQAgAUEBaiEBIABBIGohAAwACwALA0AgASACRg0BIAAgCEECdGohBCABLQAAIAMgBSAGEBAhBwNAIAAgBEZFBEAgACAHNwEYIAAgBzcBECAAIAc3AQggACAHNwEAIABBIGohAAwBCwsgAUEBaiEBIAQhAAwACwALCyYAIANBGHQgAUEQdGogACAAQQh0IAJyIANBAUYbcq1CgYCAgBB+C7sGAQp/IwBBIGsiBSQAIAQvAQIhCyAFQQxqIAIgAxAIIgNBiH9NBEAgBEEEaiEIIAAgAWohCQJAAkACQCABQQRPBEAgCUEDayENQQAgC2tBH3EhDCAFKAIUIQMgBSgCGCEHIAUoAhwhDiAFKAIMIQYgBSgCECEEA0AgBEEgSwRAQbAaIQMMBAsCQCADIA5PBEAgBEEHcSECIARBA3YhBkEBIQQMAQsgAyAHRg0EIAQgBEEDdiICIAMgB2sgAyACayAHTyIEGyIGQQN0ayECCyADIAZrIgMoAAAhBiAERSAAIA1Pcg0CIAggBiACdCAMdkEBdGoiBC0AACEKIAAgBC0AAToAACAIIAYgAiAKaiICdCAMdkEBdGoiBC0AACEKIAAgBC0AAToAASACIApqIQQgAEECaiEADAALAAsgBSgCECIEQSFPBEAgBUGwGjYCFAwDCyAFKAIUIgMgBSgCHE8EQCAFIARBB3EiAjYCECAFIAMgBEEDdmsiAzYCFCAFIAMoAAA2AgwgAiEEDAMLIAMgBSgCGCICRg0CIAUgBCADIAJrIARBA3YiBCADIARrIAJJGyICQQN0ayIENgIQIAUgAyACayICNgIUIAUgAigAADYCDAwCCyACIQQLIAUgBDYCECAFIAM2AhQgBSAGNgIMC0EAIAtrQR9xIQcDQAJAIARBIU8EQCAFQbAaNgIUDAELIAUCfyAFKAIUIgIgBSgCHE8EQCAFIAIgBEEDdmsiAzYCFEEBIQYgBEEHcQwBCyACIAUoAhgiA0YNASAFIAIgBEEDdiIGIAIgA2sgAiAGayADTyIGGyICayIDNgIUIAQgAkEDdGsLIgQ2AhAgBSADKAAAIgI2AgwgBkUgACAJT3INACAIIAIgBHQgB3ZBAXRqIgItAAEhAyAFIAQgAi0AAGo2AhAgACADOgAAIABBAWohACAFKAIQIQQMAQsLA0AgACAJT0UEQCAIIAUoAgwgBSgCECICdCAHdkEBdGoiAy0AASEEIAUgAiADLQAAajYCECAAIAQ6AAAgAEEBaiEADAELC0FsQWwgASAFKAIQQSBHGyAFKAIUIAUoAhhHGyEDCyAFQSBqJAAgAwv9IQEZfyMAQdAAayIFJABBbCEGAkAgAUEGSSADQQpJcg0AAkAgAyACLwAEIgcgAi8AACIKIAIvAAIiCWpqQQZqIgtJDQAgACABQQNqQQJ2IgxqIgggDGoiDSAMaiIMIAAgAWoiEUsNACAELwECIQ4gBUE8aiACQQZqIgIgChAIIgZBiH9LDQEgBUEoaiACIApqIgIgCRAIIgZBiH9LDQEgBUEUaiACIAlqIgIgBxAIIgZBiH9LDQEgBSACIAdqIAMgC2sQCCIGQYh/Sw0BIARBBGohCiARQQNrIRICQCARIAxrQQRJBEAgDCEDIA0hAiAIIQQMAQtBACAOa0EfcSEGQQAhCSAMIQMgDSECIAghBANAIAlBAXEgAyAST3INASAAIAogBSgCPCIJIAUoAkAiC3QgBnZBAnRqIgcvAQA7AAAgBy0AAiEQIActAAMhDyAEIAogBSgCKCITIAUoAiwiFHQgBnZBAnRqIgcvAQA7AAAgBy0AAiEVIActAAMhFiACIAogBSgCFCIXIAUoAhgiGHQgBnZBAnRqIgcvAQA7AAAgBy0AAiEZIActAAMhGiADIAogBSgCACIbIAUoAgQiHHQgBnZBAnRqIgcvAQA7AAAgBy0AAiEdIActAAMhByAAIA9qIg8gCiAJIAsgEGoiCXQgBnZBAnRqIgAvAQA7AAAgBSAJIAAtAAJqNgJAIAAtAAMhCSAEIBZqIgQgCiATIBQgFWoiC3QgBnZBAnRqIgAvAQA7AAAgBSALIAAtAAJqNgIsIAAtAAMhCyACIBpqIgIgCiAXIBggGWoiEHQgBnZBAnRqIgAvAQA7AAAgBSAQIAAtAAJqNgIYIAAtAAMhECADIAdqIgcgCiAbIBwgHWoiAHQgBnZBAnRqIgMvAQA7AAAgBSAAIAMtAAJqNgIEIAkgD2ohACAEIAtqIQQgAiAQaiECIAcgAy0AA2ohAyAFQTxqEBMgBUEoahATciAFQRRqEBNyIAUQE3JBAEchCQwACwALIAAgCEsgBCANS3INAEFsIQYgAiAMSw0BAkACQCAIIABrIglBBE8EQCAIQQNrIRBBACAOa0EfcSELIAUoAkAhBgNAIAZBIU8EQCAFQbAaNgJEDAMLIAUCfyAFKAJEIgcgBSgCTE8EQCAFIAcgBkEDdmsiCTYCREEBIQcgBkEHcQwBCyAHIAUoAkgiCUYNAyAFIAcgBkEDdiIPIAcgCWsgByAPayAJTyIHGyIPayIJNgJEIAYgD0EDdGsLIgY2AkAgBSAJKAAAIgk2AjwgB0UgACAQT3INAiAAIAogCSAGdCALdkECdGoiBi8BADsAACAFIAUoAkAgBi0AAmoiBzYCQCAAIAYtAANqIgkgCiAFKAI8IAd0IAt2QQJ0aiIALwEAOwAAIAUgBSgCQCAALQACaiIGNgJAIAkgAC0AA2ohAAwACwALIAUoAkAiBkEhTwRAIAVBsBo2AkQMAgsgBSgCRCILIAUoAkxPBEAgBSAGQQdxIgc2AkAgBSALIAZBA3ZrIgY2AkQgBSAGKAAANgI8IAchBgwCCyALIAUoAkgiB0YNASAFIAYgCyAHayAGQQN2IgYgCyAGayAHSRsiB0EDdGsiBjYCQCAFIAsgB2siBzYCRCAFIAcoAAA2AjwMAQsgCCAAayEJCwJAIAlBAkkNACAIQQJrIQtBACAOa0EfcSEQA0ACQCAGQSFPBEAgBUGwGjYCRAwBCyAFAn8gBSgCRCIHIAUoAkxPBEAgBSAHIAZBA3ZrIgk2AkRBASEHIAZBB3EMAQsgByAFKAJIIglGDQEgBSAHIAZBA3YiDyAHIAlrIAcgD2sgCU8iBxsiD2siCTYCRCAGIA9BA3RrCyIGNgJAIAUgCSgAACIJNgI8IAdFIAAgC0tyDQAgACAKIAkgBnQgEHZBAnRqIgcvAQA7AAAgBSAFKAJAIActAAJqIgY2AkAgACAHLQADaiEADAELCwNAIAAgC0sNASAAIAogBSgCPCAGdCAQdkECdGoiBy8BADsAACAFIAUoAkAgBy0AAmoiBjYCQCAAIActAANqIQAMAAsACwJAIAAgCE8NACAAIAogBSgCPCAGdEEAIA5rdkECdGoiAC0AADoAACAFAn8gAC0AA0EBRgRAIAUoAkAgAC0AAmoMAQsgBSgCQCIIQR9LDQFBICAIIAAtAAJqIgAgAEEgTxsLNgJACwJAAkAgDSAEayIGQQRPBEAgDUEDayEJQQAgDmtBH3EhByAFKAIsIQADQCAAQSFPBEAgBUGwGjYCMAwDCyAFAn8gBSgCMCIIIAUoAjhPBEAgBSAIIABBA3ZrIgY2AjBBASEIIABBB3EMAQsgCCAFKAI0IgZGDQMgBSAIIABBA3YiCyAIIAZrIAggC2sgBk8iCBsiC2siBjYCMCAAIAtBA3RrCyIANgIsIAUgBigAACIGNgIoIAhFIAQgCU9yDQIgBCAKIAYgAHQgB3ZBAnRqIgAvAQA7AAAgBSAFKAIsIAAtAAJqIgg2AiwgBCAALQADaiIGIAogBSgCKCAIdCAHdkECdGoiBC8BADsAACAFIAUoAiwgBC0AAmoiADYCLCAGIAQtAANqIQQMAAsACyAFKAIsIgBBIU8EQCAFQbAaNgIwDAILIAUoAjAiByAFKAI4TwRAIAUgAEEHcSIINgIsIAUgByAAQQN2ayIANgIwIAUgACgAADYCKCAIIQAMAgsgByAFKAI0IghGDQEgBSAAIAcgCGsgAEEDdiIAIAcgAGsgCEkbIghBA3RrIgA2AiwgBSAHIAhrIgg2AjAgBSAIKAAANgIoDAELIA0gBGshBgsCQCAGQQJJDQAgDUECayEJQQAgDmtBH3EhCwNAAkAgAEEhTwRAIAVBsBo2AjAMAQsgBQJ/IAUoAjAiCCAFKAI4TwRAIAUgCCAAQQN2ayIGNgIwQQEhByAAQQdxDAELIAggBSgCNCIGRg0BIAUgCCAAQQN2IgcgCCAGayAIIAdrIAZPIgcbIghrIgY2AjAgACAIQQN0awsiADYCLCAFIAYoAAAiCDYCKCAHRSAEIAlLcg0AIAQgCiAIIAB0IAt2QQJ0aiIILwEAOwAAIAUgBSgCLCAILQACaiIANgIsIAQgCC0AA2ohBAwBCwsDQCAEIAlLDQEgBCAKIAUoAiggAHQgC3ZBAnRqIggvAQA7AAAgBSAFKAIsIAgtAAJqIgA2AiwgBCAILQADaiEEDAALAAsCQCAEIA1PDQAgBCAKIAUoAiggAHRBACAOa3ZBAnRqIgAtAAA6AAAgBQJ/IAAtAANBAUYEQCAFKAIsIAAtAAJqDAELIAUoAiwiBEEfSw0BQSAgBCAALQACaiIAIABBIE8bCzYCLAsCQAJAIAwgAmsiBkEETwRAIAxBA2shB0EAIA5rQR9xIQggBSgCGCEAA0AgAEEhTwRAIAVBsBo2AhwMAwsgBQJ/IAUoAhwiBCAFKAIkTwRAIAUgBCAAQQN2ayIGNgIcQQEhCSAAQQdxDAELIAQgBSgCICINRg0DIAUgBCAAQQN2IgYgBCANayAEIAZrIA1PIgkbIgRrIgY2AhwgACAEQQN0awsiADYCGCAFIAYoAAAiBDYCFCAJRSACIAdPcg0CIAIgCiAEIAB0IAh2QQJ0aiIALwEAOwAAIAUgBSgCGCAALQACaiIENgIYIAIgAC0AA2oiDSAKIAUoAhQgBHQgCHZBAnRqIgIvAQA7AAAgBSAFKAIYIAItAAJqIgA2AhggDSACLQADaiECDAALAAsgBSgCGCIAQSFPBEAgBUGwGjYCHAwCCyAFKAIcIgggBSgCJE8EQCAFIABBB3EiBDYCGCAFIAggAEEDdmsiADYCHCAFIAAoAAA2AhQgBCEADAILIAggBSgCICIERg0BIAUgACAIIARrIABBA3YiACAIIABrIARJGyIEQQN0ayIANgIYIAUgCCAEayIENgIcIAUgBCgAADYCFAwBCyAMIAJrIQYLAkAgBkECSQ0AIAxBAmshDUEAIA5rQR9xIQcDQAJAIABBIU8EQCAFQbAaNgIcDAELIAUCfyAFKAIcIgQgBSgCJE8EQCAFIAQgAEEDdmsiBjYCHEEBIQggAEEHcQwBCyAEIAUoAiAiCEYNASAFIAQgAEEDdiIGIAQgCGsgBCAGayAITyIIGyIEayIGNgIcIAAgBEEDdGsLIgA2AhggBSAGKAAAIgQ2AhQgCEUgAiANS3INACACIAogBCAAdCAHdkECdGoiBC8BADsAACAFIAUoAhggBC0AAmoiADYCGCACIAQtAANqIQIMAQsLA0AgAiANSw0BIAIgCiAFKAIUIAB0IAd2QQJ0aiIELwEAOwAAIAUgBSgCGCAELQACaiIANgIYIAIgBC0AA2ohAgwACwALAkAgAiAMTw0AIAIgCiAFKAIUIAB0QQAgDmt2QQJ0aiIALQAAOgAAIAUCfyAALQADQQFGBEAgBSgCGCAALQACagwBCyAFKAIYIgJBH0sNAUEgIAIgAC0AAmoiACAAQSBPGws2AhgLAkAgESADa0EETwRAQQAgDmtBH3EhBCAFKAIEIQADQCAAQSFPBEAgBUGwGjYCCAwDCyAFAn8gBSgCCCICIAUoAhBPBEAgBSACIABBA3ZrIgY2AghBASECIABBB3EMAQsgAiAFKAIMIgxGDQMgBSACIABBA3YiCCACIAxrIAIgCGsgDE8iAhsiDGsiBjYCCCAAIAxBA3RrCyIANgIEIAUgBigAACIMNgIAIAJFIAMgEk9yDQIgAyAKIAwgAHQgBHZBAnRqIgAvAQA7AAAgBSAFKAIEIAAtAAJqIgI2AgQgAyAALQADaiIDIAogBSgCACACdCAEdkECdGoiAi8BADsAACAFIAUoAgQgAi0AAmoiADYCBCADIAItAANqIQMMAAsACyAFKAIEIgBBIU8EQCAFQbAaNgIIDAELIAUoAggiBCAFKAIQTwRAIAUgAEEHcSICNgIEIAUgBCAAQQN2ayIANgIIIAUgACgAADYCACACIQAMAQsgBCAFKAIMIgJGDQAgBSAAIAQgAmsgAEEDdiIAIAQgAGsgAkkbIgJBA3RrIgA2AgQgBSAEIAJrIgI2AgggBSACKAAANgIACwJAIBEgA2tBAkkNACARQQJrIQRBACAOa0EfcSEMA0ACQCAAQSFPBEAgBUGwGjYCCAwBCyAFAn8gBSgCCCICIAUoAhBPBEAgBSACIABBA3ZrIgY2AghBASEJIABBB3EMAQsgAiAFKAIMIghGDQEgBSACIABBA3YiDSACIAhrIAIgDWsgCE8iCRsiAmsiBjYCCCAAIAJBA3RrCyIANgIEIAUgBigAACICNgIAIAlFIAMgBEtyDQAgAyAKIAIgAHQgDHZBAnRqIgIvAQA7AAAgBSAFKAIEIAItAAJqIgA2AgQgAyACLQADaiEDDAELCwNAIAMgBEsNASADIAogBSgCACAAdCAMdkECdGoiAi8BADsAACAFIAUoAgQgAi0AAmoiADYCBCADIAItAANqIQMMAAsACwJAIAMgEU8NACADIAogBSgCACAAdEEAIA5rdkECdGoiAi0AADoAACACLQADQQFGBEAgBSgCBCACLQACaiEADAELIAUoAgQiAEEfSw0AQSAgACACLQACaiIAIABBIE8bIQALQWxBbEFsQWxBbEFsQWxBbCABIABBIEcbIAUoAgggBSgCDEcbIAUoAhhBIEcbIAUoAhwgBSgCIEcbIAUoAixBIEcbIAUoAjAgBSgCNEcbIAUoAkBBIEcbIAUoAkQgBSgCSEcbIQYMAQtBbCEGCyAFQdAAaiQAIAYLGQAgACgCCCAAKAIQSQRAQQMPCyAAEAxBAAvzHAEWfyMAQdAAayIFJABBbCEIAkAgAUEGSSADQQpJcg0AAkAgAyACLwAEIgYgAi8AACIKIAIvAAIiCWpqQQZqIhJJDQAgACABQQNqQQJ2IgtqIgcgC2oiDiALaiILIAAgAWoiD0sNACAELwECIQwgBUE8aiACQQZqIgIgChAIIghBiH9LDQEgBUEoaiACIApqIgIgCRAIIghBiH9LDQEgBUEUaiACIAlqIgIgBhAIIghBiH9LDQEgBSACIAZqIAMgEmsQCCIIQYh/Sw0BIARBBGohCiAPQQNrIRICQCAPIAtrQQRJBEAgCyEDIA4hAiAHIQQMAQtBACAMa0EfcSEIQQAhBiALIQMgDiECIAchBANAIAZBAXEgAyAST3INASAKIAUoAjwiBiAFKAJAIgl0IAh2QQF0aiINLQAAIRAgACANLQABOgAAIAogBSgCKCINIAUoAiwiEXQgCHZBAXRqIhMtAAAhFSAEIBMtAAE6AAAgCiAFKAIUIhMgBSgCGCIWdCAIdkEBdGoiFC0AACEXIAIgFC0AAToAACAKIAUoAgAiFCAFKAIEIhh0IAh2QQF0aiIZLQAAIRogAyAZLQABOgAAIAogBiAJIBBqIgZ0IAh2QQF0aiIJLQABIRAgBSAGIAktAABqNgJAIAAgEDoAASAKIA0gESAVaiIGdCAIdkEBdGoiCS0AASENIAUgBiAJLQAAajYCLCAEIA06AAEgCiATIBYgF2oiBnQgCHZBAXRqIgktAAEhDSAFIAYgCS0AAGo2AhggAiANOgABIAogFCAYIBpqIgZ0IAh2QQF0aiIJLQABIQ0gBSAGIAktAABqNgIEIAMgDToAASADQQJqIQMgAkECaiECIARBAmohBCAAQQJqIQAgBUE8ahATIAVBKGoQE3IgBUEUahATciAFEBNyQQBHIQYMAAsACyAAIAdLIAQgDktyDQBBbCEIIAIgC0sNAQJAIAcgAGtBBE4EQCAHQQNrIRBBACAMa0EfcSENA0AgBSgCQCIGQSFPBEAgBUGwGjYCRAwDCyAFAn8gBSgCRCIIIAUoAkxPBEAgBSAIIAZBA3ZrIgg2AkRBASEJIAZBB3EMAQsgCCAFKAJIIglGDQMgBSAIIAZBA3YiESAIIAlrIAggEWsgCU8iCRsiEWsiCDYCRCAGIBFBA3RrCyIGNgJAIAUgCCgAACIINgI8IAlFIAAgEE9yDQIgCiAIIAZ0IA12QQF0aiIILQABIQkgBSAGIAgtAABqNgJAIAAgCToAACAKIAUoAjwgBSgCQCIGdCANdkEBdGoiCC0AASEJIAUgBiAILQAAajYCQCAAIAk6AAEgAEECaiEADAALAAsgBSgCQCIGQSFPBEAgBUGwGjYCRAwBCyAFKAJEIgkgBSgCTE8EQCAFIAZBB3EiCDYCQCAFIAkgBkEDdmsiBjYCRCAFIAYoAAA2AjwgCCEGDAELIAkgBSgCSCIIRg0AIAUgBiAJIAhrIAZBA3YiBiAJIAZrIAhJGyIIQQN0ayIGNgJAIAUgCSAIayIINgJEIAUgCCgAADYCPAtBACAMa0EfcSEIA0ACQCAGQSFPBEAgBUGwGjYCRAwBCyAFAn8gBSgCRCIJIAUoAkxPBEAgBSAJIAZBA3ZrIgw2AkRBASEJIAZBB3EMAQsgCSAFKAJIIgxGDQEgBSAJIAZBA3YiDSAJIAxrIAkgDWsgDE8iCRsiDWsiDDYCRCAGIA1BA3RrCyIGNgJAIAUgDCgAACIMNgI8IAlFIAAgB09yDQAgCiAMIAZ0IAh2QQF0aiIJLQABIQwgBSAGIAktAABqNgJAIAAgDDoAACAAQQFqIQAgBSgCQCEGDAELCwNAIAAgB09FBEAgCiAFKAI8IAUoAkAiBnQgCHZBAXRqIgktAAEhDCAFIAYgCS0AAGo2AkAgACAMOgAAIABBAWohAAwBCwsCQCAOIARrQQROBEAgDkEDayEJA0AgBSgCLCIAQSFPBEAgBUGwGjYCMAwDCyAFAn8gBSgCMCIHIAUoAjhPBEAgBSAHIABBA3ZrIgY2AjBBASEHIABBB3EMAQsgByAFKAI0IgZGDQMgBSAHIABBA3YiDCAHIAZrIAcgDGsgBk8iBxsiDGsiBjYCMCAAIAxBA3RrCyIANgIsIAUgBigAACIGNgIoIAdFIAQgCU9yDQIgCiAGIAB0IAh2QQF0aiIHLQABIQYgBSAAIActAABqNgIsIAQgBjoAACAKIAUoAiggBSgCLCIAdCAIdkEBdGoiBy0AASEGIAUgACAHLQAAajYCLCAEIAY6AAEgBEECaiEEDAALAAsgBSgCLCIAQSFPBEAgBUGwGjYCMAwBCyAFKAIwIgYgBSgCOE8EQCAFIABBB3EiBzYCLCAFIAYgAEEDdmsiADYCMCAFIAAoAAA2AiggByEADAELIAYgBSgCNCIHRg0AIAUgACAGIAdrIABBA3YiACAGIABrIAdJGyIHQQN0ayIANgIsIAUgBiAHayIHNgIwIAUgBygAADYCKAsDQAJAIABBIU8EQCAFQbAaNgIwDAELIAUCfyAFKAIwIgcgBSgCOE8EQCAFIAcgAEEDdmsiBjYCMEEBIQcgAEEHcQwBCyAHIAUoAjQiBkYNASAFIAcgAEEDdiIJIAcgBmsgByAJayAGTyIHGyIJayIGNgIwIAAgCUEDdGsLIgA2AiwgBSAGKAAAIgY2AiggB0UgBCAOT3INACAKIAYgAHQgCHZBAXRqIgctAAEhBiAFIAAgBy0AAGo2AiwgBCAGOgAAIARBAWohBCAFKAIsIQAMAQsLA0AgBCAOT0UEQCAKIAUoAiggBSgCLCIAdCAIdkEBdGoiBy0AASEGIAUgACAHLQAAajYCLCAEIAY6AAAgBEEBaiEEDAELCwJAIAsgAmtBBE4EQCALQQNrIQ4DQCAFKAIYIgBBIU8EQCAFQbAaNgIcDAMLIAUCfyAFKAIcIgQgBSgCJE8EQCAFIAQgAEEDdmsiBDYCHEEBIQYgAEEHcQwBCyAEIAUoAiAiB0YNAyAFIAQgAEEDdiIGIAQgB2sgBCAGayAHTyIGGyIHayIENgIcIAAgB0EDdGsLIgA2AhggBSAEKAAAIgQ2AhQgBkUgAiAOT3INAiAKIAQgAHQgCHZBAXRqIgQtAAEhByAFIAAgBC0AAGo2AhggAiAHOgAAIAogBSgCFCAFKAIYIgB0IAh2QQF0aiIELQABIQcgBSAAIAQtAABqNgIYIAIgBzoAASACQQJqIQIMAAsACyAFKAIYIgBBIU8EQCAFQbAaNgIcDAELIAUoAhwiByAFKAIkTwRAIAUgAEEHcSIENgIYIAUgByAAQQN2ayIANgIcIAUgACgAADYCFCAEIQAMAQsgByAFKAIgIgRGDQAgBSAAIAcgBGsgAEEDdiIAIAcgAGsgBEkbIgRBA3RrIgA2AhggBSAHIARrIgQ2AhwgBSAEKAAANgIUCwNAAkAgAEEhTwRAIAVBsBo2AhwMAQsgBQJ/IAUoAhwiBCAFKAIkTwRAIAUgBCAAQQN2ayIENgIcQQEhBiAAQQdxDAELIAQgBSgCICIHRg0BIAUgBCAAQQN2Ig4gBCAHayAEIA5rIAdPIgYbIgdrIgQ2AhwgACAHQQN0awsiADYCGCAFIAQoAAAiBDYCFCAGRSACIAtPcg0AIAogBCAAdCAIdkEBdGoiBC0AASEHIAUgACAELQAAajYCGCACIAc6AAAgAkEBaiECIAUoAhghAAwBCwsDQCACIAtPRQRAIAogBSgCFCAFKAIYIgB0IAh2QQF0aiIELQABIQcgBSAAIAQtAABqNgIYIAIgBzoAACACQQFqIQIMAQsLAkAgDyADa0EETgRAA0AgBSgCBCIAQSFPBEAgBUGwGjYCCAwDCyAFAn8gBSgCCCICIAUoAhBPBEAgBSACIABBA3ZrIgQ2AghBASECIABBB3EMAQsgAiAFKAIMIgRGDQMgBSACIABBA3YiCyACIARrIAIgC2sgBE8iAhsiC2siBDYCCCAAIAtBA3RrCyIANgIEIAUgBCgAACIENgIAIAJFIAMgEk9yDQIgCiAEIAB0IAh2QQF0aiICLQABIQQgBSAAIAItAABqNgIEIAMgBDoAACAKIAUoAgAgBSgCBCIAdCAIdkEBdGoiAi0AASEEIAUgACACLQAAajYCBCADIAQ6AAEgA0ECaiEDDAALAAsgBSgCBCIAQSFPBEAgBUGwGjYCCAwBCyAFKAIIIgQgBSgCEE8EQCAFIABBB3EiAjYCBCAFIAQgAEEDdmsiADYCCCAFIAAoAAA2AgAgAiEADAELIAQgBSgCDCICRg0AIAUgACAEIAJrIABBA3YiACAEIABrIAJJGyICQQN0ayIANgIEIAUgBCACayICNgIIIAUgAigAADYCAAsDQAJAIABBIU8EQCAFQbAaNgIIDAELIAUCfyAFKAIIIgIgBSgCEE8EQCAFIAIgAEEDdmsiBDYCCEEBIQIgAEEHcQwBCyACIAUoAgwiBEYNASAFIAIgAEEDdiILIAIgBGsgAiALayAETyICGyILayIENgIIIAAgC0EDdGsLIgA2AgQgBSAEKAAAIgQ2AgAgAkUgAyAPT3INACAKIAQgAHQgCHZBAXRqIgItAAEhBCAFIAAgAi0AAGo2AgQgAyAEOgAAIANBAWohAyAFKAIEIQAMAQsLA0AgAyAPT0UEQCAKIAUoAgAgBSgCBCIAdCAIdkEBdGoiAi0AASEEIAUgACACLQAAajYCBCADIAQ6AAAgA0EBaiEDDAELC0FsQWxBbEFsQWxBbEFsQWwgASAFKAIEQSBHGyAFKAIIIAUoAgxHGyAFKAIYQSBHGyAFKAIcIAUoAiBHGyAFKAIsQSBHGyAFKAIwIAUoAjRHGyAFKAJAQSBHGyAFKAJEIAUoAkhHGyEIDAELQWwhCAsgBUHQAGokACAICxoAIAAEQCABBEAgAiAAIAERBQAPCyAAEAILCyoBAn8jAEEQayIAJAAgAEEANgIIIABCADcDACAAEBchASAAQRBqJAAgAQvWAQECfwJAIAAoAgAiAUUgACgCBEVzDQBBwOwFIAEgACgCCBAYIgFFDQAgASAAKQIANwL86gEgAUGE6wFqIAAoAgg2AgAgAUEANgKc6wEgAUEANgKQ6wEgAUEANgLU6wEgAUEANgLE6wEgAUIANwKk6wEgAUEANgK46QEgAUEANgK87AUgAUIANwK86wEgAUEANgKs6wEgAUIBNwKU6wEgAUIANwPo6wEgAUGBgIDAADYCzOsBIAFCADcC7OoBIAFBADYCuOsBIAFCADcDsOsBIAEhAgsgAgsVACABBEAgAiAAIAERBwAPCyAAEAELrgEBBH8CQCAARQ0AIAAoApDrAQRAQUAPCyAAKAKE6wEhAiAAKAKA6wEhASAAEBogACgCwOsBIAEgAhAVIABBADYCwOsBIAAoAqzrASIDBEACQAJAAkACQCADKAIAIgQEQCABRQ0CIAIgBCABEQUADAELIAFFDQILIAIgAyABEQUADAILIAQQAgsgAxACCyAAQQA2AqzrAQsgAQRAIAIgACABEQUADAELIAAQAgtBAAtSAQN/AkAgACgCmOsBIgFFDQAgASgCACABKAK01QEiAiABKAK41QEiAxAVIAIEQCADIAEgAhEFAAwBCyABEAILIABBADYCqOsBIABCADcDmOsBC5QFAgR/An4jAEEQayIGJAACQCABIAJFckUEQEF/IQQMAQsCQEEBQQUgAxsiBCACSwRAIAJFIANBAUZyDQIgBkGo6r5pNgIMIAJFIgBFBEAgBkEMaiABIAL8CgAACyAGKAIMQajqvmlGDQIgBkHQ1LTCATYCDCAARQRAIAZBDGogASAC/AoAAAsgBigCDEFwcUHQ1LTCAUYNAgwBCyAAQQBBMPwLAEEBIQUCQCADQQFGDQAgAyEFIAEoAAAiA0Go6r5pRg0AIANBcHFB0NS0wgFHDQFBCCEEIAJBCEkNAiAAQQE2AhQgASgAACECIABBCDYCGCAAIAJB0NS0wgFrNgIcIAAgATUABDcDAEEAIQQMAgsgAiABIAIgBRAcIgJJBEAgAiEEDAILIAAgAjYCGCABIARqIgVBAWstAAAiAkEIcQRAQXIhBAwCCyACQSBxIgNFBEAgBS0AACIFQacBSwRAQXAhBAwDCyAFQQdxrUIBIAVBA3ZBCmqthiIIQgOIfiAIfCEJIARBAWohBAsgAkEGdiEFIAJBAnYhBwJAAkACQAJAIAJBA3EiAkEBaw4DAAECAwsgASAEai0AACECIARBAWohBAwCCyABIARqLwAAIQIgBEECaiEEDAELIAEgBGooAAAhAiAEQQRqIQQLIAdBAXEhBwJ+AkACQAJAAkAgBUEBaw4DAQIDAAtCfyADRQ0DGiABIARqMQAADAMLIAEgBGozAABCgAJ8DAILIAEgBGo1AAAMAQsgASAEaikAAAshCCAAIAc2AiAgACACNgIcIAAgCDcDAEEAIQQgAEEANgIUIAAgCCAJIAMbIgg3AwggAEKAgAggCCAIQoCACFobPgIQDAELQXYhBAsgBkEQaiQAIAQLXwEBf0G4fyEDIAFBAUEFIAIbIgFPBH8gACABakEBay0AACIAQQNxQQJ0QcAaaigCACABaiAAQQR2QQxxQdAaaigCAGogAEEgcSIBRWogAUEFdiAAQcAASXFqBUG4fwsLzQECA38CfiMAQTBrIgMkAAJAA0AgAUEFTwRAAkAgACgAAEFwcUHQ1LTCAUYEQEJ+IQUgAUEISQ0EIAAoAAQiBEF3Sw0EIARBCGoiAiABSw0EIARBgX9JDQEMBAsgAyAAIAFBABAbIQJCfiADKQMAQgAgAygCFEEBRxsgAhsiBUJ9Vg0DIAUgBnwiBiAFVCECQn4hBSACDQMgACABQQAQHiICQYh/Sw0DCyABIAJrIQEgACACaiEADAELC0J+IAYgARshBQsgA0EwaiQAIAUL4gEBAn8jAEFAaiIDJAACQAJAIAFBCEkgAnINACAAKAAAQXBxQdDUtMIBRw0AQXJBuH8gACgABCIAQQhqIgIgASACSRsgAEF3SxshAgwBCyADQRBqIAAgASACEBsiAkGIf0sNAAJAIAINACABIAMoAigiAmshASAAIAJqIQQDQCAEIAEgA0EEahAfIgJBiH9LDQIgASACQQNqIgJJDQEgASACayEBIAIgBGohBCADKAIIRQ0ACyADKAIwBH8gAUEESQ0BIARBBGoFIAQLIABrIQIMAQtBuH8hAgsgA0FAayQAIAILZAEBf0G4fyEDAkAgAUEDSQ0AIAAtAAIhASACIAAvAAAiAEEBcTYCBCACIABBAXZBA3EiAzYCACACIAAgAUEQdHJBA3YiADYCCAJAAkAgA0EBaw4DAgEAAQtBbA8LIAAhAwsgAwtNAQF/AkAgAkUNACABIAAoAqzpASICRg0AIAAgAjYCuOkBIAAgATYCrOkBIAAoArDpASEDIAAgATYCsOkBIAAgASADIAJrajYCtOkBCwsyAAJAAkACQCAAKAKo6wFBAWoOAwIAAQALIAAQGkEADwsgAEEANgKo6wELIAAoApzrAQv4CgIXfwF+IwBBgAFrIgkkAAJ/IAVFBEBBAAwBCyAFKAIIIQ0gBSgCBAsiD0EARyANQQBHcSEXIABBrNABaiEYIABBoDBqIRkgAEG40AFqIRAgAEGYIGohGiANQQhrIRsgAEGo0ABqIRwgD0EIaiERIA0gD2ohDiAAQRBqIRIgAEGQ6gFqIRMgASEMAkACQAJAA0BBAUEFIAAoAuzqASIKGyELAkADQCAEIAtJDQECQCAEQQRJIApyDQAgAygAAEFwcUHQ1LTCAUcNAEG4fyEIIARBCEkNBiADKAAEIgdBd0sEQEFyIQgMBwsgBCAHQQhqIgZJDQYgB0GAf0sEQCAGIQgMBwsgBCAGayEEIAMgBmohAwwBCwsCQCAFBEAgACAFECMMAQsgABAkIBdFDQAgDyEHAkAgDUEISQ0AIAcoAABBt8jC4X5HDQAgACAHKAAENgKg6wFBYiEIIA1BCEYNBiAcIBEgGyASEA4iBkGIf0sNBiAJQR82AnwgCSAJQfwAaiIVIAlB+ABqIhYgBiARaiIGIA4gBmsQBiIHQYh/Sw0GIAkoAnwiCkEfSw0GIAkoAngiC0EJTw0GIBogCSAKQYAKQYALIAsgEBAlIAlBNDYCfCAJIBUgFiAGIAdqIgYgDiAGaxAGIgdBiH9LDQYgCSgCfCIKQTRLDQYgCSgCeCILQQpPDQYgGSAJIApBoAtBgA0gCyAQECUgCUEjNgJ8IAkgFSAWIAYgB2oiBiAOIAZrEAYiB0GIf0sNBiAJKAJ8IgpBI0sNBiAJKAJ4IgtBCk8NBiASIAkgCkHADUHQDiALIBAQJSAGIAdqIgZBDGoiByAOSw0GIA4gB2shCkEAIQcDQCAHQQNHBEAgBigAACILQQFrIApPDQggGCAHQQJ0aiALNgIAIAdBAWohByAGQQRqIQYMAQsLIAYgD2siBkGIf0sNBiAAQoGAgIAQNwOI6gEgBiAPaiEHCyAAIAAoAqzpASIGNgK46QEgACgCsOkBIQggACAHNgKw6QEgACAONgKs6QEgACAHIAggBmtqNgK06QELIAAgDCACECBBuH8hCCAEQQVBCSAAKALs6gEiBhtJDQQgA0EBQQUgBhsgBhAcIgdBiH9LBEAgByEGDAQLIAQgB0EDakkNBCAAIAMgBxAmIgZBiH9LDQMgACgCuOsBIgYEQCAAIAAoAtDpASIIIAYgBiAISxs2AtDpAQsgAiAMaiEKIAQgB2shBCADIAdqIQMgDCEHA0AgAyAEIAkQHyIIQYh/SwRAIAghBgwFCyAIIARBA2siC0sEQEG4fyEGDAULIANBA2oiAyAKIAMgCkkbIAogAyAHTxshBEFsIQYCQAJAAkACQAJAAkACQAJAIAkoAgAOAwECAAwLIAAgByAEIAdrIAMgCEEAECchBgwECyAIIAogB2tLDQkgB0UEQCAIDQIMBQsgCCIGRQ0FIAcgAyAG/AoAAAwFCyAJKAIIIgYgBCAHa0sNCCAHDQEgBkUNAwtBtn8hBgwICyAGRQ0AIAcgAy0AACAG/AsACyAGQYh/Sw0GDAELQQAhBgsgACgC9OoBBEAgEyAHIAYQKAsgCyAIayEEIAMgCGohAyAGIAdqIQcgCSgCBEUNAAsgACkDwOkBIh1Cf1EgHSAHIAxrrFFyRQRAQWwhCAwFCyAAKALg6QEEQEFqIQggBEEESQ0FIAAoAvDqAUUEQCADKAAAIBMQKadHDQYLIARBBGshBCADQQRqIQMLIAcgDGsiBkGJf08NAyACIAZrIQIgBiAMaiEMQQEhFAwBCwsgBARAQbh/IQgMAwsgDCABayEIDAILQbp/IQYLQbh/IAYgBkF2RhsgBiAUGyEICyAJQYABaiQAIAgL4gEBAX8gAQRAIAAgACgCuOkBIAEoAgQgASgCCGpHNgKk6wEgABAkIAAgASgCqNUBNgKg6wEgACABKAIEIgI2ArTpASAAIAI2ArDpASAAIAIgASgCCGoiAjYCrOkBIAAgAjYCuOkBIAEoAqzVAQRAIABCgYCAgBA3A4jqASAAIAFBpNAAajYCDCAAIAFBlCBqNgIIIAAgAUGcMGo2AgQgACABQQxqNgIAIAAgASgCqNABNgKs0AEgACABKAKs0AE2ArDQASAAIAEoArDQATYCtNABDwsgAEIANwOI6gEPCyAAECQLuAEAIABCADcCrOkBIABCADcD8OkBIABBjICA4AA2AqhQIABBADYCoOsBIABCADcDiOoBIABBATYClOsBIABCAzcDgOoBIABBtOkBakIANwIAIABB+OkBakIANwMAIABB9A4pAgA3AqzQASAAQbTQAWpB/A4oAgA2AgAgACAAQRBqNgIAIAAgAEGgMGo2AgQgACAAQZggajYCCCAAIABBqNAAajYCDCAAQQFBBSAAKALs6gEbNgK86QELnAUCCX8BfiAAQQxqIQ8gAkEBaiENQYCAAiAFdEEQdiEMQQAhAkEBIQdBASAFdCIKQQFrIg4hCQNAIAIgDUZFBEACQCABIAJBAXQiC2ovAQAiCEH//wNGBEAgDyAJQQN0aiACNgIAIAlBAWshCUEBIQgMAQsgB0EAIAwgCMFKGyEHCyAGIAtqIAg7AQAgAkEBaiECDAELCyAAIAU2AgQgACAHNgIAAkAgCSAORgRAIAZB6gBqIQxBACEJQQAhBwNAIAkgDUYEQCAKQQN2IApBAXZqQQNqIgFBAXQhCUEAIQhBACEHA0AgByAKTw0EIAcgDGohDUEAIQIDQCACQQJGRQRAIA8gASACbCAIaiAOcUEDdGogAiANai0AADYCACACQQFqIQIMAQsLIAdBAmohByAIIAlqIA5xIQgMAAsABSABIAlBAXRqLgEAIQggByAMaiILIBA3AABBCCECA0AgAiAITkUEQCACIAtqIBA3AAAgAkEIaiECDAELCyAQQoGChIiQoMCAAXwhECAJQQFqIQkgByAIaiEHDAELAAsACyAKQQN2IApBAXZqQQNqIQxBACEHQQAhCANAIAcgDUYNAUEAIQIgASAHQQF0ai4BACILQQAgC0EAShshCwNAIAIgC0ZFBEAgDyAIQQN0aiAHNgIAA0AgCCAMaiAOcSIIIAlLDQALIAJBAWohAgwBCwsgB0EBaiEHDAALAAsgAEEIaiEHIAVBH2shBUEAIQgDQCAIIApGRQRAIAYgByAIQQN0aiIAKAIEIgFBAXRqIgIgAi8BACICQQFqOwEAIAAgBSACZ2oiCToAAyAAIAIgCXQgCms7AQAgACABIARqLQAAOgACIAAgAyABQQJ0aigCADYCBCAIQQFqIQgMAQsLC+sBACAAQcDpAWogASACIAAoAuzqARAbIgFBiH9NBH8gAQRAQbh/DwsCQCAAKAKw6wFBAUcNACAAKAKs6wFFDQAgABAqCwJAIAAoAtzpASIBRQ0AIAAoAqDrASABRg0AQWAPCwJAIAAoAuDpAQRAIAAgACgC8OoBIgFFNgL06gEgAQ0BIABBkOoBakEAQdgA/AsAIABC+erQ0OfJoeThADcDsOoBIABCz9bTvtLHq9lCNwOg6gEgAELW64Lu6v2J9eAANwOY6gEMAQsgAEEANgL06gELIAAgACkD8OkBIAKtfDcD8OkBQQAFIAELC8WoAQIofwF+IwBB0AJrIgYkAAJAAkAgACgClOsBIgcEfyAAKALQ6QEFQYCACAsgBEkNAAJAIARBAkkNACADLQAAIg5BA3EhESAHBH8gACgC0OkBBUGAgAgLIQwCQAJAAkACQAJAAkACQAJAAkACQCARQQFrDgMDAQACCyAAKAKI6gENAEFiIQgMCwsgBEEFSQ0IQQMhByADKAAAIQgCfwJ/AkACQAJAIA5BAnZBA3EiDkECaw4CAQIACyAIQQ52Qf8HcSEKIAhBBHZB/wdxIQkgDkEARwwDCyAIQRJ2IQogCEEEdkH//wBxIQlBBAwBCyADLQAEQQp0IAhBFnZyIQogCEEEdkH//w9xIQlBBQshB0EBCyELQbp/IQggAUEBIAkbRQ0KIAkgDEsNCCAJQQZJIAtxBEBBaCEIDAsLIAcgCmoiDyAESw0IIAwgAiACIAxLGyIOIAlJDQogACABIAIgCSAFIA5BABArAkAgACgCpOsBRSAJQYEGSXINAEEAIQgDQCAIQYOAAUsNASAIQUBrIQgMAAsACyARQQNGBEAgAyAHaiEOIAAoAgwiBS0AAUEIdCEHIAAoAvzrASEIIAtFBEAgBwRAIAZB4AFqIA4gChAIIgxBiH9LDQkgBUEEaiEOIAggCWohDSAFLwECIRIgCUEETwRAIA1BA2shFkEAIBJrQR9xIRMgBigC6AEhBSAGKALsASEHIAYoAvABIRAgBigC4AEhCyAGKALkASEMA0AgDEEgSwRAQbAaIQUMCgsCQCAFIBBPBEAgDEEHcSEKIAxBA3YhC0EBIQwMAQsgBSAHRg0KIAwgDEEDdiIKIAUgB2sgBSAKayAHTyIMGyILQQN0ayEKCyAFIAtrIgUoAAAhCyAMRSAIIBZPcg0IIAggDiALIAp0IBN2QQJ0aiIMLwEAOwAAIAggDC0AA2oiCCAOIAsgCiAMLQACaiIMdCATdkECdGoiCi8BADsAACAIIAotAANqIQggDCAKLQACaiEMDAALAAsgBigC5AEiDEEhTwRAIAZBsBo2AugBDAkLIAYoAugBIgcgBigC8AFPBEAgBiAMQQdxIgU2AuQBIAYgByAMQQN2ayIHNgLoASAGIAcoAAA2AuABIAUhDAwJCyAHIAYoAuwBIgVGDQggBiAMIAcgBWsgDEEDdiIKIAcgCmsgBUkbIgVBA3RrIgw2AuQBIAYgByAFayIFNgLoASAGIAUoAAA2AuABDAgLIAggCSAOIAogBRARIQwMCAsgBwRAIAggCSAOIAogBRASIQwMCAsgCCAJIA4gCiAFEBQhDAwHCyAAQazVAWohDiADIAdqIQUgAEGo0ABqIQggACgC/OsBIQcgC0UEQCAIIAUgCiAOEA0iDEGIf0sNByAKIAxNDQMgByAJIAUgDGogCiAMayAIEBEhDAwHCyAJRQRAQbp/IQwMBwsgCkUEQEFsIQwMBwtBDyELIAlBCHYiDCAJIApLBH8gCkEEdCAJbgVBDwtBBHQiDUGMCGooAgBsIA1BiAhqKAIAaiILQQV2IAtqIA1BgAhqKAIAIA1BhAhqKAIAIAxsakkEQCAIIAUgCiAOEA4iDEGIf0sNByAKIAxNDQMgByAJIAUgDGogCiAMayAIEBIhDAwHCyAIIAUgCiAOEA0iDEGIf0sNBiAKIAxNDQIgByAJIAUgDGogCiAMayAIEBQhDAwGC0ECIQkCfwJAAkACQCAOQQJ2QQNxQQFrDgMBAAIAC0EBIQkgDkEDdgwCCyADLwAAQQR2DAELIARBAkYNCEEDIQkgAy8AACADLQACQRB0ckEEdgshEEG6fyEIIAFBASAQG0UNCSAMIBBJDQcgAiAQSQ0JIAAgASACIBAgBSAMIAIgAiAMSxtBARArIAQgCSAQaiIPQSBqSQRAIAQgD0kNCCADIAlqIQUgACgC/OsBIQgCQCAAKAKE7AFBAkYEQCAQQYCABGsiDgRAIAggBSAO/AoAAAsgAEGI7AFqIAUgDmpBgIAE/AoAAAwBCyAQRQ0AIAggBSAQ/AoAAAsgACAQNgKI6wEgACAAKAL86wE2AvjqAQwHCyAAQQA2AoTsASAAIBA2AojrASAAIAMgCWoiBTYC+OoBIAAgBSAQajYCgOwBDAYLAn8CQAJAAkAgDkECdkEDcUEBaw4DAQACAAsgDkEDdiEQQQEMAgsgBEECRg0IIAMvAABBBHYhEEECDAELIARBBEkNByADLwAAIAMtAAJBEHRyQQR2IRBBAwshCUG6fyEIIAFBASAQG0UNCCAMIBBJDQYgAiAQSQ0IIAAgASACIBAgBSAMIAIgAiAMSxtBARArIAMgCWoiDi0AACEFIAAoAvzrASEIAkAgACgChOwBQQJGBEAgEEGAgARrIgcEQCAIIAUgB/wLAAsgAEGI7AFqIA4tAABBgIAE/AsADAELIBBFDQAgCCAFIBD8CwALIAAgEDYCiOsBIAAgACgC/OsBNgL46gEgCUEBaiEPDAULQbh/IQwMAwsgCiEMCyAGIAw2AuQBIAYgBTYC6AEgBiALNgLgAQsCQCANIAhrQQJJDQAgDUECayEHQQAgEmtBH3EhCgNAAkAgDEEhTwRAIAZBsBo2AugBDAELIAYCfyAGKALoASIFIAYoAvABTwRAIAYgBSAMQQN2ayIFNgLoAUEBIRkgDEEHcQwBCyAFIAYoAuwBIgtGDQEgBiAFIAxBA3YiEyAFIAtrIAUgE2sgC08iGRsiC2siBTYC6AEgDCALQQN0awsiDDYC5AEgBiAFKAAAIgU2AuABIBlFIAcgCElyDQAgCCAOIAUgDHQgCnZBAnRqIgUvAQA7AAAgBiAGKALkASAFLQACaiIMNgLkASAIIAUtAANqIQgMAQsLA0AgByAISQ0BIAggDiAGKALgASAMdCAKdkECdGoiBS8BADsAACAGIAYoAuQBIAUtAAJqIgw2AuQBIAggBS0AA2ohCAwACwALAkAgCCANTw0AIAggDiAGKALgASAMdEEAIBJrdkECdGoiBS0AADoAACAFLQADQQFGBEAgBigC5AEgBS0AAmohDAwBCyAGKALkASIMQR9LDQBBICAMIAUtAAJqIgUgBUEgTxshDAtBbEFsIAkgDEEgRxsgBigC6AEgBigC7AFHGyEMCyAAKAKE7AFBAkYEQCAAQYjsAWogACgCgOwBQYCABGtBgIAE/AoAACAJQYCABGsiBQRAIAAoAvzrASIIQeD/A2ogCCAF/AoAAAsgACAAKAL86wFB4P8DajYC/OsBIAAgACgCgOwBQSBrNgKA7AELIAxBiH9LDQEgACAJNgKI6wEgAEEBNgKI6gEgACAAKAL86wE2AvjqASARQQJGBEAgACAAQajQAGo2AgwLIA8iCEGIf0sNAwsgACgClOsBBH8gACgC0OkBBUGAgAgLIQUgBCAPRg0BIAQgD2shDiAAKAK06QEhCyADIARqIQkgACgCpOsBIQcCfwJAAn8gAyAPaiIELQAAIgzAIgNBAE4EQCAEQQFqDAELIANBf0YEQCAOQQNJDQUgBEEDaiEDIAQvAAFBgP4BaiEMDAILIA5BAUYNBCAELQABIAxBCHRyQYCAAmshDCAEQQJqCyEDIAwNAEFsIQggAyAJRw0EQQAhDCAODAELQbh/IQggA0EBaiIKIAlLDQMgAy0AACIDQQNxDQEgAEEQaiAAIANBBnZBI0EJIAogCSAKa0HADUHQDkGADyAAKAKM6gEgByAMIABBrNUBaiINECwiCEGIf0sNASAAQZggaiAAQQhqIANBBHZBA3FBH0EIIAggCmoiCiAJIAprQYAKQYALQZATIAAoAozqASAAKAKk6wEgDCANECwiEUGIf0sNAUFsIQggAEGgMGogAEEEaiADQQJ2QQNxQTRBCSAKIBFqIgMgCSADa0GgC0GADUGgFSAAKAKM6gEgACgCpOsBIAwgDRAsIglBiH9LDQMgAyAJaiAEawsiCEGIf0sNAgJAIAFBAEcgAkEAR3FFIAxBAEpxDQACQAJAIAEgAiAFIAIgBUkbIgNBACADQQBKG2ogC2siA0H8//8fTQRAIAcgA0GBgIAISXIgDEEJSHINAiAGQeABaiAAKAIIIAwQLQwBCyAGQeABaiAAKAIIIAwQLSAGKALkAUEZSyEbIAcNAQsgBigC4AFBE0shBwsgDiAIayEDIAQgCGohBSAAQQA2AqTrASAAKAKE7AEhBAJAIAcEQAJ/IARBAUYEQCAAKAL86wEMAQsgASACQQAgAkEAShtqCyEVIAYgACgC+OoBIgg2AswCIAAoAoDsASESIAxFBEAgASECDAILIAAoArjpASEUIAAoArTpASEXIAAoArDpASEOIABBATYCjOoBIABBrNABaiEkIAZB1AFqIRxBACEEA0AgBEEDRkUEQCAcIARBAnQiAmogAiAkaigCADYCACAEQQFqIQQMAQsLQWwhCCAGQagBaiICIAUgAxAIQYh/Sw0FIAZBvAFqIAIgACgCABAuIAZBxAFqIAIgACgCCBAuIAZBzAFqIAIgACgCBBAuQQggDCAMQQhOGyIlQQAgJUEAShshGSAMQQFrISYgASAOayEdIAYoArABIQQgBigC2AEhByAGKALUASEPIAYoAqwBIQMgBigCtAEhCyAGKAK4ASEYIAYoAsgBIScgBigC0AEhKCAGKALAASEpIAYoAqgBIQIgBigCxAEhEyAGKALMASEWIAYoArwBIR8gG0UhKkEAIRADQCAPIREgECAZRgRAIAYgFjYCzAEgBiAfNgK8ASAGIAQ2ArABIAYgEzYCxAEgBiACNgKoASAAQZjsAWohEyAAQYjsBWohFiAAQYjsAWohGCAVQSBrIRogG0UhHyABIQIDQCAMIBlHBEAgBigCwAEgBigCvAFBA3RqIgMtAAIhCiAGKALQASAGKALMAUEDdGoiBC0AAiERIAYoAsgBIAYoAsQBQQN0aiIFLQADIQ8gBC0AAyEbIAMtAAMhHiAFLwEAISEgBC8BACEiIAMvAQAhIyAFKAIEIQ0gAygCBCEQIAQoAgQhCQJAIAUtAAIiA0ECTwRAAkAgHyADQRlJckUEQCANIAYoAqgBIg0gBigCrAEiBHRBBSADa3ZBBXRqIQsCQCADIARqQQVrIgRBIU8EQCAGQbAaNgKwAQwBCyAGKAKwASIFIAYoArgBTwRAIAYgBEEHcSIDNgKsASAGIAUgBEEDdmsiBDYCsAEgBiAEKAAAIg02AqgBIAMhBAwBCyAFIAYoArQBIgNGDQAgBiAEIAUgA2sgBEEDdiIEIAUgBGsgA0kbIgNBA3RrIgQ2AqwBIAYgBSADayIDNgKwASAGIAMoAAAiDTYCqAELIAYgBEEFaiIHNgKsASALIA0gBHRBG3ZqIQsMAQsgBiAGKAKsASIEIANqIgc2AqwBIAYoAqgBIAR0QQAgA2t2IA1qIQsgB0EhTwRAIAZBsBo2ArABDAELIAYoArABIgQgBigCuAFPBEAgBiAHQQdxIgM2AqwBIAYgBCAHQQN2ayIENgKwASAGIAQoAAA2AqgBIAMhBwwBCyAEIAYoArQBIgNGDQAgBiAHIAQgA2sgB0EDdiIFIAQgBWsgA0kbIgNBA3RrIgc2AqwBIAYgBCADayIDNgKwASAGIAMoAAA2AqgBCyAGKQLUASEuIAYgCzYC1AEgBiAuNwLYAQwBCyAQRSEEIANFBEAgHCAQQQBHQQJ0aigCACEDIAYgHCAEQQJ0aigCACILNgLUASAGIAM2AtgBIAYoAqwBIQcMAQsgBiAGKAKsASIDQQFqIgc2AqwBAkACQCAEIA1qIAYoAqgBIAN0QR92aiIDQQNGBEAgBigC1AFBAWsiA0F/IAMbIQsMAQsgHCADQQJ0aigCACIEQX8gBBshCyADQQFGDQELIAYgBigC2AE2AtwBCyAGIAYoAtQBNgLYASAGIAs2AtQBCyAKIBFqIQMCQCARRQRAIAchBAwBCyAGIAcgEWoiBDYCrAEgBigCqAEgB3RBACARa3YgCWohCQsCQCADQRRJDQAgBEEhTwRAIAZBsBo2ArABDAELIAYoArABIgUgBigCuAFPBEAgBiAEQQdxIgM2AqwBIAYgBSAEQQN2ayIENgKwASAGIAQoAAA2AqgBIAMhBAwBCyAFIAYoArQBIgNGDQAgBiAEIAUgA2sgBEEDdiIEIAUgBGsgA0kbIgNBA3RrIgQ2AqwBIAYgBSADayIDNgKwASAGIAMoAAA2AqgBCwJAIApFBEAgBCEDDAELIAYgBCAKaiIDNgKsASAGKAKoASAEdEEAIAprdiAQaiEQCwJAIANBIU8EQEGwGiEEIAZBsBo2ArABDAELIAYoArABIgQgBigCuAFPBEAgBiADQQdxIgU2AqwBIAYgBCADQQN2ayIENgKwASAGIAQoAAA2AqgBIAUhAwwBCyAEIAYoArQBIgVGDQAgBiAEIAQgBWsgA0EDdiIHIAQgB2sgBUkbIgVrIgQ2ArABIAYgAyAFQQN0ayIDNgKsASAGIAQoAAA2AqgBCwJAIBkgJkYNACAGIB5BAnRBsBlqKAIAIAYoAqgBIgVBACADIB5qIgNrdnEgI2o2ArwBIAYgG0ECdEGwGWooAgAgBUEAIAMgG2oiA2t2cSAiajYCzAECQCADQSFPBEBBsBohBCAGQbAaNgKwAQwBCyAGKAK4ASAETQRAIAYgA0EHcSIHNgKsASAGIAQgA0EDdmsiBDYCsAEgBiAEKAAAIgU2AqgBIAchAwwBCyAEIAYoArQBIgdGDQAgBiAEIAQgB2sgA0EDdiIFIAQgBWsgB0kbIgVrIgQ2ArABIAYgAyAFQQN0ayIDNgKsASAGIAQoAAAiBTYCqAELIAYgAyAPaiIDNgKsASAGIA9BAnRBsBlqKAIAIAVBACADa3ZxICFqNgLEASADQSFPBEAgBkGwGjYCsAEMAQsgBigCuAEgBE0EQCAGIANBB3E2AqwBIAYgBCADQQN2ayIDNgKwASAGIAMoAAA2AqgBDAELIAQgBigCtAEiBUYNACAGIAMgBCAFayADQQN2IgMgBCADayAFSRsiA0EDdGs2AqwBIAYgBCADayIDNgKwASAGIAMoAAA2AqgBCwJAAkAgACgChOwBQQJGBEAgBigCzAIiBSAGQeABaiAZQQdxQQxsaiIKKAIAIgRqIg0gACgCgOwBIgNLBEAgAyAFRwRAIAMgBWsiAyAVIAJrSw0LIAIgBSADEC8gCiAEIANrIgQ2AgAgAiADaiECCyAGIBg2AswCIABBADYChOwBAkACQAJAIARBgIAESg0AIAIgCigCBCIPIARqIgdqIBpLDQAgB0EgaiAVIAJrTQ0BCyAGIAooAgg2AoABIAYgCikCADcDeCACIBUgBkH4AGogBkHMAmogFiAOIBcgFBAwIQcMAQsgBCAYaiERIAIgBGohAyAKKAIIIQUgGCkAACEuIAIgGCkACDcACCACIC43AAACQCAEQRFJDQAgEykAACEuIAIgEykACDcAGCACIC43ABAgBEEQa0ERSA0AIAJBIGohBCATIQ0DQCANKQAQIS4gBCANKQAYNwAIIAQgLjcAACANKQAgIS4gBCANKQAoNwAYIAQgLjcAECANQSBqIQ0gBEEgaiIEIANJDQALCyADIAVrIQQgBiARNgLMAiADIA5rIAVJBEAgBSADIBdrSw0PIBQgFCAEIA5rIgRqIg0gD2pPBEAgD0UNAiADIA0gD/wKAAAMAgtBACAEayIRBEAgAyANIBH8CgAACyAEIA9qIQ8gAyAEayEDIA4hBAsgBUEQTwRAIAQpAAAhLiADIAQpAAg3AAggAyAuNwAAIA9BEUgNASADIA9qIQUgA0EQaiEDA0AgBCkAECEuIAMgBCkAGDcACCADIC43AAAgBCkAICEuIAMgBCkAKDcAGCADIC43ABAgBEEgaiEEIANBIGoiAyAFSQ0ACwwBCwJAIAVBB00EQCADIAQtAAA6AAAgAyAELQABOgABIAMgBC0AAjoAAiADIAQtAAM6AAMgAyAEIAVBAnQiBUHgGmooAgBqIgQoAAA2AAQgBCAFQYAbaigCAGshBAwBCyADIAQpAAA3AAALIA9BCUkNACADIA9qIQ0gA0EIaiIFIARBCGoiBGtBD0wEQANAIAUgBCkAADcAACAEQQhqIQQgBUEIaiIFIA1JDQAMAgsACyAEKQAAIS4gBSAEKQAINwAIIAUgLjcAACAPQRlIDQAgA0EYaiEDA0AgBCkAECEuIAMgBCkAGDcACCADIC43AAAgBCkAICEuIAMgBCkAKDcAGCADIC43ABAgBEEgaiEEIANBIGoiAyANSQ0ACwsgB0GIf0sEQCAHIQgMDgsgCiALNgIIIAogCTYCBCAKIBA2AgAgECAdaiEEIBYhEgwDCyANQSBrIQMCQAJAIA0gEksNACACIAooAgQiESAEaiIHaiADSw0AIAdBIGogFSACa00NAQsgBiAKKAIINgKQASAGIAopAgA3A4gBIAIgFSADIAZBiAFqIAZBzAJqIBIgDiAXIBQQMSEHDAILIAIgBGohAyAKKAIIIQogBSkAACEuIAIgBSkACDcACCACIC43AAACQCAEQRFJDQAgBSkAECEuIAIgBSkAGDcAGCACIC43ABAgBEEQa0ERSA0AIAVBEGohBCACQSBqIQUDQCAEKQAQIS4gBSAEKQAYNwAIIAUgLjcAACAEKQAgIS4gBSAEKQAoNwAYIAUgLjcAECAEQSBqIQQgBUEgaiIFIANJDQALCyADIAprIQQgBiANNgLMAiADIA5rIApJBEAgCiADIBdrSw0NIBQgFCAEIA5rIgRqIgUgEWpPBEAgEUUNAyADIAUgEfwKAAAMAwtBACAEayINBEAgAyAFIA38CgAACyAEIBFqIREgAyAEayEDIA4hBAsgCkEQTwRAIAQpAAAhLiADIAQpAAg3AAggAyAuNwAAIBFBEUgNAiADIBFqIQUgA0EQaiEDA0AgBCkAECEuIAMgBCkAGDcACCADIC43AAAgBCkAICEuIAMgBCkAKDcAGCADIC43ABAgBEEgaiEEIANBIGoiAyAFSQ0ACwwCCwJAIApBB00EQCADIAQtAAA6AAAgAyAELQABOgABIAMgBC0AAjoAAiADIAQtAAM6AAMgAyAEIApBAnQiBUHgGmooAgBqIgQoAAA2AAQgBCAFQYAbaigCAGshBAwBCyADIAQpAAA3AAALIBFBCUkNASADIBFqIQogA0EIaiIFIARBCGoiBGtBD0wEQANAIAUgBCkAADcAACAEQQhqIQQgBUEIaiIFIApJDQAMAwsACyAEKQAAIS4gBSAEKQAINwAIIAUgLjcAACARQRlIDQEgA0EYaiEDA0AgBCkAECEuIAMgBCkAGDcACCADIC43AAAgBCkAICEuIAMgBCkAKDcAGCADIC43ABAgBEEgaiEEIANBIGoiAyAKSQ0ACwwBCwJAAkAgBigCzAIiBCAGQeABaiAZQQdxQQxsaiIFKAIAIg1qIhEgEksNACACIAUoAgQiCiANaiIHaiAaSw0AIAdBIGogFSACa00NAQsgBiAFKAIINgKgASAGIAUpAgA3A5gBIAIgFSAGQZgBaiAGQcwCaiASIA4gFyAUEDAhBwwBCyACIA1qIQMgBSgCCCEFIAQpAAAhLiACIAQpAAg3AAggAiAuNwAAAkAgDUERSQ0AIAQpABAhLiACIAQpABg3ABggAiAuNwAQIA1BEGtBEUgNACAEQRBqIQQgAkEgaiEPA0AgBCkAECEuIA8gBCkAGDcACCAPIC43AAAgBCkAICEuIA8gBCkAKDcAGCAPIC43ABAgBEEgaiEEIA9BIGoiDyADSQ0ACwsgAyAFayEEIAYgETYCzAIgAyAOayAFSQRAIAUgAyAXa0sNDCAUIBQgBCAOayIEaiINIApqTwRAIApFDQIgAyANIAr8CgAADAILQQAgBGsiEQRAIAMgDSAR/AoAAAsgBCAKaiEKIAMgBGshAyAOIQQLIAVBEE8EQCAEKQAAIS4gAyAEKQAINwAIIAMgLjcAACAKQRFIDQEgAyAKaiEFIANBEGohAwNAIAQpABAhLiADIAQpABg3AAggAyAuNwAAIAQpACAhLiADIAQpACg3ABggAyAuNwAQIARBIGohBCADQSBqIgMgBUkNAAsMAQsCQCAFQQdNBEAgAyAELQAAOgAAIAMgBC0AAToAASADIAQtAAI6AAIgAyAELQADOgADIAMgBCAFQQJ0IgVB4BpqKAIAaiIEKAAANgAEIAQgBUGAG2ooAgBrIQQMAQsgAyAEKQAANwAACyAKQQlJDQAgAyAKaiENIANBCGoiBSAEQQhqIgRrQQ9MBEADQCAFIAQpAAA3AAAgBEEIaiEEIAVBCGoiBSANSQ0ADAILAAsgBCkAACEuIAUgBCkACDcACCAFIC43AAAgCkEZSA0AIANBGGohAwNAIAQpABAhLiADIAQpABg3AAggAyAuNwAAIAQpACAhLiADIAQpACg3ABggAyAuNwAQIARBIGohBCADQSBqIgMgDUkNAAsLIAdBiH9LBEAgByEIDAsLIAZB4AFqIBlBB3FBDGxqIgMgCzYCCCADIAk2AgQgAyAQNgIAIBAgHWohBAsgAiAHaiECIBlBAWohGSAEIAlqIR0MAQsLIAYoArABIAYoArQBRw0HIAYoAqwBQSBHDQcgDCAlayEQA0ACQCAMIBBMBEBBACEEA0AgBEEDRg0CICQgBEECdCIDaiADIBxqKAIANgIAIARBAWohBAwACwALIAZB4AFqIBBBB3FBDGxqIQQCfwJAIAAoAoTsAUECRgRAIAYoAswCIgUgBCgCACIDaiINIAAoAoDsASIHSwRAIAUgB0cEQCAHIAVrIgcgFSACa0sNCyACIAUgBxAvIAQgAyAHayIDNgIAIAIgB2ohAgsgBiAYNgLMAiAAQQA2AoTsAQJAAkACQCADQYCABEoNACACIAQoAgQiCyADaiIHaiAaSw0AIAdBIGogFSACa00NAQsgBiAEKAIINgJQIAYgBCkCADcDSCACIBUgBkHIAGogBkHMAmogFiAOIBcgFBAwIQcMAQsgAyAYaiEKIAIgA2ohCSAEKAIIIQUgGCkAACEuIAIgGCkACDcACCACIC43AAACQCADQRFJDQAgEykAACEuIAIgEykACDcAGCACIC43ABAgA0EQa0ERSA0AIAJBIGohBCATIQMDQCADKQAQIS4gBCADKQAYNwAIIAQgLjcAACADKQAgIS4gBCADKQAoNwAYIAQgLjcAECADQSBqIQMgBEEgaiIEIAlJDQALCyAJIAVrIQQgBiAKNgLMAiAJIA5rIAVJBEAgBSAJIBdrSw0PIBQgFCAEIA5rIgNqIgQgC2pPBEAgC0UNAiAJIAQgC/wKAAAMAgtBACADayIKBEAgCSAEIAr8CgAACyADIAtqIQsgCSADayEJIA4hBAsgBUEQTwRAIAQpAAAhLiAJIAQpAAg3AAggCSAuNwAAIAtBEUgNASAJIAtqIQUgCUEQaiEDA0AgBCkAECEuIAMgBCkAGDcACCADIC43AAAgBCkAICEuIAMgBCkAKDcAGCADIC43ABAgBEEgaiEEIANBIGoiAyAFSQ0ACwwBCwJAIAVBB00EQCAJIAQtAAA6AAAgCSAELQABOgABIAkgBC0AAjoAAiAJIAQtAAM6AAMgCSAEIAVBAnQiA0HgGmooAgBqIgQoAAA2AAQgBCADQYAbaigCAGshBAwBCyAJIAQpAAA3AAALIAtBCUkNACAJIAtqIQUgCUEIaiIDIARBCGoiBGtBD0wEQANAIAMgBCkAADcAACAEQQhqIQQgA0EIaiIDIAVJDQAMAgsACyAEKQAAIS4gAyAEKQAINwAIIAMgLjcAACALQRlIDQAgCUEYaiEDA0AgBCkAECEuIAMgBCkAGDcACCADIC43AAAgBCkAICEuIAMgBCkAKDcAGCADIC43ABAgBEEgaiEEIANBIGoiAyAFSQ0ACwsgB0GJf08EQCAHIQgMDgsgFiESIAIgB2oMAwsgDUEgayEHAkACQCANIBJLDQAgAiAEKAIEIg8gA2oiCWogB0sNACAJQSBqIBUgAmtNDQELIAYgBCgCCDYCYCAGIAQpAgA3A1ggAiAVIAcgBkHYAGogBkHMAmogEiAOIBcgFBAxIQkMAgsgAiADaiEHIAQoAgghCiAFKQAAIS4gAiAFKQAINwAIIAIgLjcAAAJAIANBEUkNACAFKQAQIS4gAiAFKQAYNwAYIAIgLjcAECADQRBrQRFIDQAgBUEQaiEEIAJBIGohAwNAIAQpABAhLiADIAQpABg3AAggAyAuNwAAIAQpACAhLiADIAQpACg3ABggAyAuNwAQIARBIGohBCADQSBqIgMgB0kNAAsLIAcgCmshBCAGIA02AswCIAcgDmsgCkkEQCAKIAcgF2tLDQ0gFCAUIAQgDmsiA2oiBCAPak8EQCAPRQ0DIAcgBCAP/AoAAAwDC0EAIANrIgUEQCAHIAQgBfwKAAALIAMgD2ohDyAHIANrIQcgDiEECyAKQRBPBEAgBCkAACEuIAcgBCkACDcACCAHIC43AAAgD0ERSA0CIAcgD2ohBSAHQRBqIQMDQCAEKQAQIS4gAyAEKQAYNwAIIAMgLjcAACAEKQAgIS4gAyAEKQAoNwAYIAMgLjcAECAEQSBqIQQgA0EgaiIDIAVJDQALDAILAkAgCkEHTQRAIAcgBC0AADoAACAHIAQtAAE6AAEgByAELQACOgACIAcgBC0AAzoAAyAHIAQgCkECdCIDQeAaaigCAGoiBCgAADYABCAEIANBgBtqKAIAayEEDAELIAcgBCkAADcAAAsgD0EJSQ0BIAcgD2ohBSAHQQhqIgMgBEEIaiIEa0EPTARAA0AgAyAEKQAANwAAIARBCGohBCADQQhqIgMgBUkNAAwDCwALIAQpAAAhLiADIAQpAAg3AAggAyAuNwAAIA9BGUgNASAHQRhqIQMDQCAEKQAQIS4gAyAEKQAYNwAIIAMgLjcAACAEKQAgIS4gAyAEKQAoNwAYIAMgLjcAECAEQSBqIQQgA0EgaiIDIAVJDQALDAELAkACQCAGKALMAiIHIAQoAgAiCmoiDSASSw0AIAIgBCgCBCILIApqIglqIBpLDQAgCUEgaiAVIAJrTQ0BCyAGIAQoAgg2AnAgBiAEKQIANwNoIAIgFSAGQegAaiAGQcwCaiASIA4gFyAUEDAhCQwBCyACIApqIQMgBCgCCCEFIAcpAAAhLiACIAcpAAg3AAggAiAuNwAAAkAgCkERSQ0AIAcpABAhLiACIAcpABg3ABggAiAuNwAQIApBEGtBEUgNACAHQRBqIQQgAkEgaiEHA0AgBCkAECEuIAcgBCkAGDcACCAHIC43AAAgBCkAICEuIAcgBCkAKDcAGCAHIC43ABAgBEEgaiEEIAdBIGoiByADSQ0ACwsgAyAFayEEIAYgDTYCzAIgAyAOayAFSQRAIAUgAyAXa0sNDCAUIBQgBCAOayIEaiIHIAtqTwRAIAtFDQIgAyAHIAv8CgAADAILQQAgBGsiCgRAIAMgByAK/AoAAAsgBCALaiELIAMgBGshAyAOIQQLIAVBEE8EQCAEKQAAIS4gAyAEKQAINwAIIAMgLjcAACALQRFIDQEgAyALaiEFIANBEGohAwNAIAQpABAhLiADIAQpABg3AAggAyAuNwAAIAQpACAhLiADIAQpACg3ABggAyAuNwAQIARBIGohBCADQSBqIgMgBUkNAAsMAQsCQCAFQQdNBEAgAyAELQAAOgAAIAMgBC0AAToAASADIAQtAAI6AAIgAyAELQADOgADIAMgBCAFQQJ0IgVB4BpqKAIAaiIEKAAANgAEIAQgBUGAG2ooAgBrIQQMAQsgAyAEKQAANwAACyALQQlJDQAgAyALaiEHIANBCGoiBSAEQQhqIgRrQQ9MBEADQCAFIAQpAAA3AAAgBEEIaiEEIAVBCGoiBSAHSQ0ADAILAAsgBCkAACEuIAUgBCkACDcACCAFIC43AAAgC0EZSA0AIANBGGohAwNAIAQpABAhLiADIAQpABg3AAggAyAuNwAAIAQpACAhLiADIAQpACg3ABggAyAuNwAQIARBIGohBCADQSBqIgMgB0kNAAsLIAlBiH9LBEAgCSEIDAsLIAIgCWoLIQIgEEEBaiEQDAELCyAAKAKE7AEhBCAGKALMAiEIDAMFICkgH0EDdGoiBS0AAiEaICggFkEDdGoiCS0AAiEeICcgE0EDdGoiDS0AAyEhIAktAAMhIiAFLQADISMgDS8BACErIAkvAQAhLCAFLwEAIS0gDSgCBCEPIAUoAgQhBSAJKAIEIQoCQAJAIA0tAAIiCUECTwRAIAIgA3QhICAqIAlBGUlyRQRAICBBBSAJa3ZBBXQgD2ohDwJAIAMgCWpBBWsiA0EgSwRAQbAaIQQMAQsgBCAYTwRAIAYgA0EHcSIJNgKsASAEIANBA3ZrIgQoAAAhAiAJIQMMAQsgBCALRg0AIAYgAyAEIAtrIANBA3YiAiAEIAJrIAtJGyICQQN0ayIDNgKsASAEIAJrIgQoAAAhAgsgBiADQQVqIg02AqwBIA8gAiADdEEbdmohDwwCCyAGIAMgCWoiDTYCrAEgIEEAIAlrdiAPaiEPIA1BIEsEQEGwGiEEDAILIAQgGE8EQCAGIA1BB3EiAzYCrAEgBCANQQN2ayIEKAAAIQIgAyENDAILIAQgC0YNASAGIA0gBCALayANQQN2IgIgBCACayALSRsiAkEDdGsiDTYCrAEgBCACayIEKAAAIQIMAQsgBUUhICAJRQRAIBwgIEECdGooAgAhDyAcIAVBAEdBAnRqKAIAIREgAyENDAILIAYgA0EBaiINNgKsASAPIAIgA3RBH3ZqICBqIgNBA0YEQCARQQFrIgNBfyADGyEPDAELIBwgA0ECdGooAgAiCUF/IAkbIQ8gA0EBRg0BCyAGIAc2AtwBCyAaIB5qIQMgBiAPNgLUASAGIBE2AtgBAkAgHkUEQCANIQkMAQsgBiANIB5qIgk2AqwBIAIgDXRBACAea3YgCmohCgsCQCADQRRJDQAgCUEgSwRAQbAaIQQMAQsgBCAYTwRAIAYgCUEHcSIDNgKsASAEIAlBA3ZrIgQoAAAhAiADIQkMAQsgBCALRg0AIAYgCSAEIAtrIAlBA3YiAiAEIAJrIAtJGyICQQN0ayIJNgKsASAEIAJrIgQoAAAhAgsCQCAaRQRAIAkhAwwBCyAGIAkgGmoiAzYCrAEgAiAJdEEAIBprdiAFaiEFCwJAIANBIEsEQEGwGiEEDAELIAQgGE8EQCAGIANBB3EiBzYCrAEgBCADQQN2ayIEKAAAIQIgByEDDAELIAQgC0YNACAGIAMgBCALayADQQN2IgIgBCACayALSRsiAkEDdGsiAzYCrAEgBCACayIEKAAAIQILAkAgECAmRg0AICNBAnRBsBlqKAIAIAJBACADICNqIgNrdnEhByAiQQJ0QbAZaigCACACQQAgAyAiaiIDa3ZxIQ0CQAJ/AkACQCADQSBLBEBBsBohBAwBCyAEIBhPBEAgBiADQQdxIgk2AqwBIAQgA0EDdmsMAwsgBCALRw0BCyADIQkMAgsgBiADIAQgC2sgA0EDdiICIAQgAmsgC0kbIgJBA3RrIgk2AqwBIAQgAmsLIgQoAAAhAgsgByAtaiEfIA0gLGohFiAGIAkgIWoiBzYCrAEgIUECdEGwGWooAgAgAkEAIAdrdnEgK2ohEwJ/AkACQCAHQSBLBEBBsBohBAwBCyAEIBhPBEAgBiAHQQdxIgM2AqwBIAQgB0EDdmsMAwsgBCALRw0BCyAHIQMMAgsgBiAHIAQgC2sgB0EDdiICIAQgAmsgC0kbIgJBA3RrIgM2AqwBIAQgAmsLIgQoAAAhAgsgBkHgAWogEEEMbGoiByAPNgIIIAcgCjYCBCAHIAU2AgAgEEEBaiEQIAUgHWogCmohHSARIQcMAQsACwALAn8CQAJAAkAgBA4DAQIAAgsgBiAAKAL46gEiCDYCzAJBACEEIAEgAkEAIAJBAEobaiENIAAoAoDsASERAn8CQCAMRQRAIAEhBQwBCyAAKAK46QEhDyAAKAK06QEhECAAKAKw6QEhDiAAQQE2AozqASAAQazQAWohFSAGQYwCaiESA0AgBEEDRkUEQCASIARBAnQiAmogAiAVaigCADYCACAEQQFqIQQMAQsLIAZB4AFqIgIgBSADEAhBiH9LDQcgBkH0AWogAiAAKAIAEC4gBkH8AWogAiAAKAIIEC4gBkGEAmogAiAAKAIEEC4gG0UhHCABIQUCQANAIAxFDQEgBigC+AEgBigC9AFBA3RqIgItAAIhCSAGKAKIAiAGKAKEAkEDdGoiBC0AAiEWIAYoAoACIAYoAvwBQQN0aiIILQADIRQgBC0AAyEXIAItAAMhGSAILwEAIRggBC8BACEdIAIvAQAhGiAIKAIEIQcgAigCBCEDIAQoAgQhAgJAIAgtAAIiBEECTwRAAkAgHCAEQRlJckUEQCAGKALgASITIAYoAuQBIgh0QQUgBGt2QQV0IAdqIQsCQCAEIAhqQQVrIgRBIU8EQCAGQbAaNgLoAQwBCyAGKALoASIHIAYoAvABTwRAIAYgBEEHcSIINgLkASAGIAcgBEEDdmsiBDYC6AEgBiAEKAAAIhM2AuABIAghBAwBCyAHIAYoAuwBIghGDQAgBiAEIAcgCGsgBEEDdiIEIAcgBGsgCEkbIghBA3RrIgQ2AuQBIAYgByAIayIINgLoASAGIAgoAAAiEzYC4AELIAYgBEEFaiIKNgLkASALIBMgBHRBG3ZqIQsMAQsgBiAGKALkASIIIARqIgo2AuQBIAYoAuABIAh0QQAgBGt2IAdqIQsgCkEhTwRAIAZBsBo2AugBDAELIAYoAugBIgggBigC8AFPBEAgBiAKQQdxIgQ2AuQBIAYgCCAKQQN2ayIINgLoASAGIAgoAAA2AuABIAQhCgwBCyAIIAYoAuwBIgRGDQAgBiAKIAggBGsgCkEDdiIHIAggB2sgBEkbIgRBA3RrIgo2AuQBIAYgCCAEayIENgLoASAGIAQoAAA2AuABCyAGKQKMAiEuIAYgCzYCjAIgBiAuNwKQAgwBCyADRSEIIARFBEAgEiADQQBHQQJ0aigCACEEIAYgEiAIQQJ0aigCACILNgKMAiAGIAQ2ApACIAYoAuQBIQoMAQsgBiAGKALkASIEQQFqIgo2AuQBAkACQCAHIAhqIAYoAuABIAR0QR92aiIEQQNGBEAgBigCjAJBAWsiBEF/IAQbIQsMAQsgEiAEQQJ0aigCACIIQX8gCBshCyAEQQFGDQELIAYgBigCkAI2ApQCCyAGIAYoAowCNgKQAiAGIAs2AowCCyAJIBZqIQgCQCAWRQRAIAohBAwBCyAGIAogFmoiBDYC5AEgBigC4AEgCnRBACAWa3YgAmohAgsCQCAIQRRJDQAgBEEhTwRAIAZBsBo2AugBDAELIAYoAugBIgcgBigC8AFPBEAgBiAEQQdxIgg2AuQBIAYgByAEQQN2ayIENgLoASAGIAQoAAA2AuABIAghBAwBCyAHIAYoAuwBIghGDQAgBiAEIAcgCGsgBEEDdiIEIAcgBGsgCEkbIghBA3RrIgQ2AuQBIAYgByAIayIINgLoASAGIAgoAAA2AuABCwJAIAlFBEAgBCEIDAELIAYgBCAJaiIINgLkASAGKALgASAEdEEAIAlrdiADaiEDCwJAIAhBIU8EQEGwGiEEIAZBsBo2AugBDAELIAYoAugBIgQgBigC8AFPBEAgBiAIQQdxIgc2AuQBIAYgBCAIQQN2ayIENgLoASAGIAQoAAA2AuABIAchCAwBCyAEIAYoAuwBIgdGDQAgBiAEIAQgB2sgCEEDdiIJIAQgCWsgB0kbIgdrIgQ2AugBIAYgCCAHQQN0ayIINgLkASAGIAQoAAA2AuABCwJAIAxBAUYNACAGIBlBAnRBsBlqKAIAIAYoAuABIgdBACAIIBlqIghrdnEgGmo2AvQBIAYgF0ECdEGwGWooAgAgB0EAIAggF2oiCGt2cSAdajYChAICQCAIQSFPBEBBsBohBCAGQbAaNgLoAQwBCyAGKALwASAETQRAIAYgCEEHcSIJNgLkASAGIAQgCEEDdmsiBDYC6AEgBiAEKAAAIgc2AuABIAkhCAwBCyAEIAYoAuwBIglGDQAgBiAEIAQgCWsgCEEDdiIHIAQgB2sgCUkbIgdrIgQ2AugBIAYgCCAHQQN0ayIINgLkASAGIAQoAAAiBzYC4AELIAYgCCAUaiIINgLkASAGIBRBAnRBsBlqKAIAIAdBACAIa3ZxIBhqNgL8ASAIQSFPBEAgBkGwGjYC6AEMAQsgBigC8AEgBE0EQCAGIAhBB3E2AuQBIAYgBCAIQQN2ayIENgLoASAGIAQoAAA2AuABDAELIAQgBigC7AEiB0YNACAGIAggBCAHayAIQQN2IgggBCAIayAHSRsiCEEDdGs2AuQBIAYgBCAIayIENgLoASAGIAQoAAA2AuABCyAGKALMAiIEIANqIgkgACgCgOwBIgdNBEAgCUEgayEHIAYgAzYCqAEgBiACNgKsASAGIAs2ArABAkACQAJAIAkgEUsNACAFIAIgA2oiCGogB0sNACAIQSBqIA0gBWtNDQELIAZBQGsgBigCsAE2AgAgBiAGKQOoATcDOCAFIA0gByAGQThqIAZBzAJqIBEgDiAQIA8QMSEIDAELIAMgBWohByAEKQAAIS4gBSAEKQAINwAIIAUgLjcAAAJAIANBEUkNACAEKQAQIS4gBSAEKQAYNwAYIAUgLjcAECADQRBrQRFIDQAgBEEQaiEEIAVBIGohAwNAIAQpABAhLiADIAQpABg3AAggAyAuNwAAIAQpACAhLiADIAQpACg3ABggAyAuNwAQIARBIGohBCADQSBqIgMgB0kNAAsLIAcgC2shBCAGIAk2AswCIAcgDmsgC0kEQCALIAcgEGtLDQwgDyAPIAQgDmsiA2oiBCACak8EQCACRQ0CIAcgBCAC/AoAAAwCC0EAIANrIgkEQCAHIAQgCfwKAAALIAYgAiADaiICNgKsASAHIANrIQcgDiEECyALQRBPBEAgBCkAACEuIAcgBCkACDcACCAHIC43AAAgAkERSA0BIAIgB2ohAiAHQRBqIQMDQCAEKQAQIS4gAyAEKQAYNwAIIAMgLjcAACAEKQAgIS4gAyAEKQAoNwAYIAMgLjcAECAEQSBqIQQgA0EgaiIDIAJJDQALDAELAkAgC0EHTQRAIAcgBC0AADoAACAHIAQtAAE6AAEgByAELQACOgACIAcgBC0AAzoAAyAHIAQgC0ECdCIDQeAaaigCAGoiBCgAADYABCAEIANBgBtqKAIAayEEDAELIAcgBCkAADcAAAsgAkEJSQ0AIAIgB2ohCSAHQQhqIgMgBEEIaiIEa0EPTARAA0AgAyAEKQAANwAAIARBCGohBCADQQhqIgMgCUkNAAwCCwALIAQpAAAhLiADIAQpAAg3AAggAyAuNwAAIAJBGUgNACAHQRhqIQMDQCAEKQAQIS4gAyAEKQAYNwAIIAMgLjcAACAEKQAgIS4gAyAEKQAoNwAYIAMgLjcAECAEQSBqIQQgA0EgaiIDIAlJDQALCyAIQYh/Sw0MIAxBAWshDCAFIAhqIQUMAQsLIAxBAEwNCCAEIAdHBEBBun8hCCAHIARrIgcgDSAFa0sNCyAFIAQgBxAvIAUgB2ohBSADIAdrIQMLIAYgAEGI7AFqIgQ2AswCIABBADYChOwBIABBiOwFaiERIAYgAzYCqAEgBiACNgKsASAGIAs2ArABAkACQAJAIANBgIAESg0AIAUgAiADaiIIaiANQSBrSw0AIAhBIGogDSAFa00NAQsgBiAGKAKwATYCMCAGIAYpA6gBNwMoIAUgDSAGQShqIAZBzAJqIBEgDiAQIA8QMCEIDAELIAMgBGohCSADIAVqIQcgBCkAACEuIAUgBCkACDcACCAFIC43AAACQCADQRFJDQAgACkAmOwBIS4gBSAAQaDsAWopAAA3ABggBSAuNwAQIANBEGtBEUgNACAAQZjsAWohBCAFQSBqIQMDQCAEKQAQIS4gAyAEKQAYNwAIIAMgLjcAACAEKQAgIS4gAyAEKQAoNwAYIAMgLjcAECAEQSBqIQQgA0EgaiIDIAdJDQALCyAHIAtrIQQgBiAJNgLMAiAHIA5rIAtJBEAgCyAHIBBrSw0KIA8gDyAEIA5rIgNqIgQgAmpPBEAgAkUNAiAHIAQgAvwKAAAMAgtBACADayIJBEAgByAEIAn8CgAACyAGIAIgA2oiAjYCrAEgByADayEHIA4hBAsgC0EQTwRAIAQpAAAhLiAHIAQpAAg3AAggByAuNwAAIAJBEUgNASACIAdqIQIgB0EQaiEDA0AgBCkAECEuIAMgBCkAGDcACCADIC43AAAgBCkAICEuIAMgBCkAKDcAGCADIC43ABAgBEEgaiEEIANBIGoiAyACSQ0ACwwBCwJAIAtBB00EQCAHIAQtAAA6AAAgByAELQABOgABIAcgBC0AAjoAAiAHIAQtAAM6AAMgByAEIAtBAnQiA0HgGmooAgBqIgQoAAA2AAQgBCADQYAbaigCAGshBAwBCyAHIAQpAAA3AAALIAJBCUkNACACIAdqIQkgB0EIaiIDIARBCGoiBGtBD0wEQANAIAMgBCkAADcAACAEQQhqIQQgA0EIaiIDIAlJDQAMAgsACyAEKQAAIS4gAyAEKQAINwAIIAMgLjcAACACQRlIDQAgB0EYaiEDA0AgBCkAECEuIAMgBCkAGDcACCADIC43AAAgBCkAICEuIAMgBCkAKDcAGCADIC43ABAgBEEgaiEEIANBIGoiAyAJSQ0ACwsgCEGIf0sNCiAFIAhqIQUgDEEBayIKRQ0AIA1BIGshHCAbRSEYA0AgBigC+AEgBigC9AFBA3RqIgItAAIhCSAGKAKIAiAGKAKEAkEDdGoiBC0AAiETIAYoAoACIAYoAvwBQQN0aiIILQADIRQgBC0AAyEXIAItAAMhGSAILwEAIRsgBC8BACEdIAIvAQAhGiAIKAIEIQcgAigCBCEDIAQoAgQhDAJAIAgtAAIiAkECTwRAAkAgGCACQRlJckUEQCAGKALgASIWIAYoAuQBIgR0QQUgAmt2QQV0IAdqIQcCQCACIARqQQVrIgRBIU8EQCAGQbAaNgLoAQwBCyAGKALoASIIIAYoAvABTwRAIAYgBEEHcSICNgLkASAGIAggBEEDdmsiBDYC6AEgBiAEKAAAIhY2AuABIAIhBAwBCyAIIAYoAuwBIgJGDQAgBiAEIAggAmsgBEEDdiIEIAggBGsgAkkbIgJBA3RrIgQ2AuQBIAYgCCACayICNgLoASAGIAIoAAAiFjYC4AELIAYgBEEFaiILNgLkASAHIBYgBHRBG3ZqIQcMAQsgBiAGKALkASIEIAJqIgs2AuQBIAYoAuABIAR0QQAgAmt2IAdqIQcgC0EhTwRAIAZBsBo2AugBDAELIAYoAugBIgQgBigC8AFPBEAgBiALQQdxIgI2AuQBIAYgBCALQQN2ayIENgLoASAGIAQoAAA2AuABIAIhCwwBCyAEIAYoAuwBIgJGDQAgBiALIAQgAmsgC0EDdiIIIAQgCGsgAkkbIgJBA3RrIgs2AuQBIAYgBCACayICNgLoASAGIAIoAAA2AuABCyAGKQKMAiEuIAYgBzYCjAIgBiAuNwKQAgwBCyADRSEEIAJFBEAgEiADQQBHQQJ0aigCACECIAYgEiAEQQJ0aigCACIHNgKMAiAGIAI2ApACIAYoAuQBIQsMAQsgBiAGKALkASICQQFqIgs2AuQBAkACQCAEIAdqIAYoAuABIAJ0QR92aiICQQNGBEAgBigCjAJBAWsiAkF/IAIbIQcMAQsgEiACQQJ0aigCACIEQX8gBBshByACQQFGDQELIAYgBigCkAI2ApQCCyAGIAYoAowCNgKQAiAGIAc2AowCCyAJIBNqIQICQCATRQRAIAshBAwBCyAGIAsgE2oiBDYC5AEgBigC4AEgC3RBACATa3YgDGohDAsCQCACQRRJDQAgBEEhTwRAIAZBsBo2AugBDAELIAYoAugBIgggBigC8AFPBEAgBiAEQQdxIgI2AuQBIAYgCCAEQQN2ayIENgLoASAGIAQoAAA2AuABIAIhBAwBCyAIIAYoAuwBIgJGDQAgBiAEIAggAmsgBEEDdiIEIAggBGsgAkkbIgJBA3RrIgQ2AuQBIAYgCCACayICNgLoASAGIAIoAAA2AuABCwJAIAlFBEAgBCEIDAELIAYgBCAJaiIINgLkASAGKALgASAEdEEAIAlrdiADaiEDCwJAIAhBIU8EQEGwGiEEIAZBsBo2AugBDAELIAYoAugBIgQgBigC8AFPBEAgBiAIQQdxIgI2AuQBIAYgBCAIQQN2ayIENgLoASAGIAQoAAA2AuABIAIhCAwBCyAEIAYoAuwBIgJGDQAgBiAEIAQgAmsgCEEDdiIJIAQgCWsgAkkbIgJrIgQ2AugBIAYgCCACQQN0ayIINgLkASAGIAQoAAA2AuABCwJAIApBAUYNACAGIBlBAnRBsBlqKAIAIAYoAuABIgJBACAIIBlqIghrdnEgGmo2AvQBIAYgF0ECdEGwGWooAgAgAkEAIAggF2oiCGt2cSAdajYChAICQCAIQSFPBEBBsBohBCAGQbAaNgLoAQwBCyAGKALwASAETQRAIAYgCEEHcSIJNgLkASAGIAQgCEEDdmsiBDYC6AEgBiAEKAAAIgI2AuABIAkhCAwBCyAEIAYoAuwBIglGDQAgBiAEIAQgCWsgCEEDdiICIAQgAmsgCUkbIgJrIgQ2AugBIAYgCCACQQN0ayIINgLkASAGIAQoAAAiAjYC4AELIAYgCCAUaiIINgLkASAGIBRBAnRBsBlqKAIAIAJBACAIa3ZxIBtqNgL8ASAIQSFPBEAgBkGwGjYC6AEMAQsgBigC8AEgBE0EQCAGIAhBB3E2AuQBIAYgBCAIQQN2ayICNgLoASAGIAIoAAA2AuABDAELIAQgBigC7AEiAkYNACAGIAggBCACayAIQQN2IgggBCAIayACSRsiAkEDdGs2AuQBIAYgBCACayICNgLoASAGIAIoAAA2AuABCyAGIAM2AqgBIAYgDDYCrAEgBiAHNgKwAQJAAkACQCAGKALMAiIEIANqIgkgEUsNACAFIAMgDGoiCGogHEsNACAIQSBqIA0gBWtNDQELIAYgBigCsAE2AiAgBiAGKQOoATcDGCAFIA0gBkEYaiAGQcwCaiARIA4gECAPEDAhCAwBCyADIAVqIQIgBCkAACEuIAUgBCkACDcACCAFIC43AAACQCADQRFJDQAgBCkAECEuIAUgBCkAGDcAGCAFIC43ABAgA0EQa0ERSA0AIARBEGohBCAFQSBqIQMDQCAEKQAQIS4gAyAEKQAYNwAIIAMgLjcAACAEKQAgIS4gAyAEKQAoNwAYIAMgLjcAECAEQSBqIQQgA0EgaiIDIAJJDQALCyACIAdrIQQgBiAJNgLMAiACIA5rIAdJBEAgByACIBBrSw0LIA8gDyAEIA5rIgNqIgQgDGpPBEAgDEUNAiACIAQgDPwKAAAMAgtBACADayIJBEAgAiAEIAn8CgAACyAGIAMgDGoiDDYCrAEgDiEEIAIgA2shAgsgB0EQTwRAIAQpAAAhLiACIAQpAAg3AAggAiAuNwAAIAxBEUgNASACIAxqIQcgAkEQaiEDA0AgBCkAECEuIAMgBCkAGDcACCADIC43AAAgBCkAICEuIAMgBCkAKDcAGCADIC43ABAgBEEgaiEEIANBIGoiAyAHSQ0ACwwBCwJAIAdBB00EQCACIAQtAAA6AAAgAiAELQABOgABIAIgBC0AAjoAAiACIAQtAAM6AAMgAiAEIAdBAnQiA0HgGmooAgBqIgQoAAA2AAQgBCADQYAbaigCAGshBAwBCyACIAQpAAA3AAALIAxBCUkNACACIAxqIQcgAkEIaiIDIARBCGoiBGtBD0wEQANAIAMgBCkAADcAACAEQQhqIQQgA0EIaiIDIAdJDQAMAgsACyAEKQAAIS4gAyAEKQAINwAIIAMgLjcAACAMQRlIDQAgAkEYaiEDA0AgBCkAECEuIAMgBCkAGDcACCADIC43AAAgBCkAICEuIAMgBCkAKDcAGCADIC43ABAgBEEgaiEEIANBIGoiAyAHSQ0ACwsgCEGIf0sNCyAFIAhqIQUgCkEBayIKDQALCyAGKALoASAGKALsAUcNB0FsIQggBigC5AFBIEcNCUEAIQQDQCAEQQNGRQRAIBUgBEECdCICaiACIBJqKAIANgIAIARBAWohBAwBCwsgBigCzAIiCCAAKAKE7AFBAkcNARoLIBEgCGsiAiANIAVrSw0FQQAhAyAFBEAgAgRAIAUgCCAC/AoAAAsgAiAFaiEDCyAAQQA2AoTsASAAQYjsBWohESADIQUgAEGI7AFqCyEIIBEgCGsiACANIAVrSw0EIAUEfyAABEAgBSAIIAD8CgAACyAAIAVqBUEACyABayEIDAcLIAEgAkEAIAJBAEobagwBCyAAKAL86wELIQkgBiAAKAL46gEiBDYCzAIgBCAAKAKI6wFqIQ8CQCAMRQRAIAEhAgwBCyAAKAK46QEhEiAAKAK06QEhFiAAKAKw6QEhDiAAQQE2AozqASAAQazQAWohFSAGQYwCaiENQQAhBANAIARBA0ZFBEAgDSAEQQJ0IgJqIAIgFWooAgA2AgAgBEEBaiEEDAELC0FsIQggBkHgAWoiAiAFIAMQCEGIf0sNBSAGQfQBaiACIAAoAgAQLiAGQfwBaiACIAAoAggQLiAGQYQCaiACIAAoAgQQLiAJQSBrIRwgG0UhGCABIQIDQCAMBEAgBigC+AEgBigC9AFBA3RqIgAtAAIhCyAGKAKIAiAGKAKEAkEDdGoiAy0AAiERIAYoAoACIAYoAvwBQQN0aiIFLQADIRQgAy0AAyEXIAAtAAMhGSAFLwEAIRsgAy8BACEdIAAvAQAhGiAFKAIEIQcgACgCBCEEIAMoAgQhAwJAIAUtAAIiAEECTwRAAkAgGCAAQRlJckUEQCAGKALgASITIAYoAuQBIgV0QQUgAGt2QQV0IAdqIRACQCAAIAVqQQVrIgBBIU8EQCAGQbAaNgLoAQwBCyAGKALoASIHIAYoAvABTwRAIAYgAEEHcSIFNgLkASAGIAcgAEEDdmsiADYC6AEgBiAAKAAAIhM2AuABIAUhAAwBCyAHIAYoAuwBIgVGDQAgBiAAIAcgBWsgAEEDdiIAIAcgAGsgBUkbIgVBA3RrIgA2AuQBIAYgByAFayIFNgLoASAGIAUoAAAiEzYC4AELIAYgAEEFaiIKNgLkASAQIBMgAHRBG3ZqIRAMAQsgBiAGKALkASIFIABqIgo2AuQBIAYoAuABIAV0QQAgAGt2IAdqIRAgCkEhTwRAIAZBsBo2AugBDAELIAYoAugBIgUgBigC8AFPBEAgBiAKQQdxIgA2AuQBIAYgBSAKQQN2ayIFNgLoASAGIAUoAAA2AuABIAAhCgwBCyAFIAYoAuwBIgBGDQAgBiAKIAUgAGsgCkEDdiIHIAUgB2sgAEkbIgBBA3RrIgo2AuQBIAYgBSAAayIANgLoASAGIAAoAAA2AuABCyAGKQKMAiEuIAYgEDYCjAIgBiAuNwKQAgwBCyAERSEFIABFBEAgDSAEQQBHQQJ0aigCACEAIAYgDSAFQQJ0aigCACIQNgKMAiAGIAA2ApACIAYoAuQBIQoMAQsgBiAGKALkASIAQQFqIgo2AuQBAkACQCAFIAdqIAYoAuABIAB0QR92aiIAQQNGBEAgBigCjAJBAWsiAEF/IAAbIRAMAQsgDSAAQQJ0aigCACIFQX8gBRshECAAQQFGDQELIAYgBigCkAI2ApQCCyAGIAYoAowCNgKQAiAGIBA2AowCCyALIBFqIQUCQCARRQRAIAohAAwBCyAGIAogEWoiADYC5AEgBigC4AEgCnRBACARa3YgA2ohAwsCQCAFQRRJDQAgAEEhTwRAIAZBsBo2AugBDAELIAYoAugBIgcgBigC8AFPBEAgBiAAQQdxIgU2AuQBIAYgByAAQQN2ayIANgLoASAGIAAoAAA2AuABIAUhAAwBCyAHIAYoAuwBIgVGDQAgBiAAIAcgBWsgAEEDdiIAIAcgAGsgBUkbIgVBA3RrIgA2AuQBIAYgByAFayIFNgLoASAGIAUoAAA2AuABCwJAIAtFBEAgACEFDAELIAYgACALaiIFNgLkASAGKALgASAAdEEAIAtrdiAEaiEECwJAIAVBIU8EQEGwGiEAIAZBsBo2AugBDAELIAYoAugBIgAgBigC8AFPBEAgBiAFQQdxIgc2AuQBIAYgACAFQQN2ayIANgLoASAGIAAoAAA2AuABIAchBQwBCyAAIAYoAuwBIgdGDQAgBiAAIAAgB2sgBUEDdiIKIAAgCmsgB0kbIgdrIgA2AugBIAYgBSAHQQN0ayIFNgLkASAGIAAoAAA2AuABCwJAIAxBAUYNACAGIBlBAnRBsBlqKAIAIAYoAuABIgtBACAFIBlqIgVrdnEgGmo2AvQBIAYgF0ECdEGwGWooAgAgC0EAIAUgF2oiBWt2cSAdajYChAICQCAFQSFPBEBBsBohACAGQbAaNgLoAQwBCyAGKALwASAATQRAIAYgBUEHcSIHNgLkASAGIAAgBUEDdmsiADYC6AEgBiAAKAAAIgs2AuABIAchBQwBCyAAIAYoAuwBIgdGDQAgBiAAIAAgB2sgBUEDdiIKIAAgCmsgB0kbIgdrIgA2AugBIAYgBSAHQQN0ayIFNgLkASAGIAAoAAAiCzYC4AELIAYgBSAUaiIFNgLkASAGIBRBAnRBsBlqKAIAIAtBACAFa3ZxIBtqNgL8ASAFQSFPBEAgBkGwGjYC6AEMAQsgBigC8AEgAE0EQCAGIAVBB3E2AuQBIAYgACAFQQN2ayIANgLoASAGIAAoAAA2AuABDAELIAAgBigC7AEiB0YNACAGIAUgACAHayAFQQN2IgUgACAFayAHSRsiBUEDdGs2AuQBIAYgACAFayIANgLoASAGIAAoAAA2AuABCyAGIAQ2AqgBIAYgAzYCrAEgBiAQNgKwAQJAAkACQCAGKALMAiIAIARqIgcgD0sNACACIAMgBGoiC2ogHEsNACALQSBqIAkgAmtNDQELIAYgBigCsAE2AhAgBiAGKQOoATcDCCACIAkgBkEIaiAGQcwCaiAPIA4gFiASEDAhCwwBCyACIARqIQUgACkAACEuIAIgACkACDcACCACIC43AAACQCAEQRFJDQAgACkAECEuIAIgACkAGDcAGCACIC43ABAgBEEQa0ERSA0AIABBEGohACACQSBqIQQDQCAAKQAQIS4gBCAAKQAYNwAIIAQgLjcAACAAKQAgIS4gBCAAKQAoNwAYIAQgLjcAECAAQSBqIQAgBEEgaiIEIAVJDQALCyAFIBBrIQAgBiAHNgLMAiAFIA5rIBBJBEAgECAFIBZrSw0JIBIgEiAAIA5rIgBqIgQgA2pPBEAgA0UNAiAFIAQgA/wKAAAMAgtBACAAayIHBEAgBSAEIAf8CgAACyAGIAAgA2oiAzYCrAEgBSAAayEFIA4hAAsgEEEQTwRAIAApAAAhLiAFIAApAAg3AAggBSAuNwAAIANBEUgNASADIAVqIQMgBUEQaiEEA0AgACkAECEuIAQgACkAGDcACCAEIC43AAAgACkAICEuIAQgACkAKDcAGCAEIC43ABAgAEEgaiEAIARBIGoiBCADSQ0ACwwBCwJAIBBBB00EQCAFIAAtAAA6AAAgBSAALQABOgABIAUgAC0AAjoAAiAFIAAtAAM6AAMgBSAAIBBBAnQiBEHgGmooAgBqIgAoAAA2AAQgACAEQYAbaigCAGshAAwBCyAFIAApAAA3AAALIANBCUkNACADIAVqIQcgBUEIaiIEIABBCGoiAGtBD0wEQANAIAQgACkAADcAACAAQQhqIQAgBEEIaiIEIAdJDQAMAgsACyAAKQAAIS4gBCAAKQAINwAIIAQgLjcAACADQRlIDQAgBUEYaiEEA0AgACkAECEuIAQgACkAGDcACCAEIC43AAAgACkAICEuIAQgACkAKDcAGCAEIC43ABAgAEEgaiEAIARBIGoiBCAHSQ0ACwsgC0GIf0sEQCALIQgMCAUgDEEBayEMIAIgC2ohAgwCCwALCyAGKALoASAGKALsAUcNBSAGKALkAUEgRw0FQQAhAANAIABBA0ZFBEAgFSAAQQJ0IgNqIAMgDWooAgA2AgAgAEEBaiEADAELCyAGKALMAiEEC0G6fyEIIA8gBGsiACAJIAJrSw0EIAIEfyAABEAgAiAEIAD8CgAACyAAIAJqBUEACyABayEIDAQLIARBAkYEQCASIAhrIgMgFSACa0sNASACBH8gAwRAIAIgCCAD/AoAAAsgAiADagVBAAshAiAAQYjsBWohEiAAQYjsAWohCAsgEiAIayIAIBUgAmtLDQAgAgR/IAAEQCACIAggAPwKAAALIAAgAmoFQQALIAFrIQgMAwtBun8hCAwCC0FsIQgMAQtBuH8hCAsgBkHQAmokACAIC7sEAgJ/BH4CQCABRQ0AIAAgACkDACACrXw3AwAgACgCSCIDIAJqQR9NBEAgAgRAIAAgA2pBKGogASAC/AoAAAsgACAAKAJIIAJqNgJIDwsgASACaiECIAMEQEEgIANrIgQEQCAAQShqIANqIAEgBPwKAAALIAAoAkghAyAAQQA2AkggACAAKQMIIAApAChCz9bTvtLHq9lCfnxCH4lCh5Wvr5i23puef343AwggACAAKQMQIAApADBCz9bTvtLHq9lCfnxCH4lCh5Wvr5i23puef343AxAgACAAKQMYIAApADhCz9bTvtLHq9lCfnxCH4lCh5Wvr5i23puef343AxggACAAKQMgIAApAEBCz9bTvtLHq9lCfnxCH4lCh5Wvr5i23puef343AyAgASADa0EgaiEBCyACIAFBIGpPBEAgAkEgayEDIAApAyAhBSAAKQMYIQYgACkDECEHIAApAwghCANAIAAgASkAAELP1tO+0ser2UJ+IAh8Qh+JQoeVr6+Ytt6bnn9+Igg3AwggACABKQAIQs/W077Sx6vZQn4gB3xCH4lCh5Wvr5i23puef34iBzcDECAAIAEpABBCz9bTvtLHq9lCfiAGfEIfiUKHla+vmLbem55/fiIGNwMYIAAgASkAGELP1tO+0ser2UJ+IAV8Qh+JQoeVr6+Ytt6bnn9+IgU3AyAgAUEgaiIBIANNDQALCyABIAJPDQAgAiABayICBEAgAEEoaiABIAL8CgAACyAAIAI2AkgLC7YCAQV+An4gACkDACICQiBaBEAgACkDECIBQgeJIAApAwgiA0IBiXwgACkDGCIEQgyJfCAAKQMgIgVCEol8IANCz9bTvtLHq9lCfkIfiUKHla+vmLbem55/foVCh5Wvr5i23puef35CnaO16oOxjYr6AH0gAULP1tO+0ser2UJ+Qh+JQoeVr6+Ytt6bnn9+hUKHla+vmLbem55/fkKdo7Xqg7GNivoAfSAEQs/W077Sx6vZQn5CH4lCh5Wvr5i23puef36FQoeVr6+Ytt6bnn9+Qp2jteqDsY2K+gB9IAVCz9bTvtLHq9lCfkIfiUKHla+vmLbem55/foVCh5Wvr5i23puef35CnaO16oOxjYr6AH0MAQsgACkDGELFz9my8eW66id8CyEBIAEgAnwgAEEoaiACpxAyC74BAQd/IwBBEGsiAyQAAkAgACgCnOsBRQ0AIAAoAqzrASIBKAIEIQIgAyAAKALc6QEiBDYCDCACQQFrIgVCyc/ZsvHluuonIANBDGpBBBAyp3EhAiABKAIAIQYDQCAEIAYgAkECdGooAgAiAQR/IAEoAqjVAQVBAAsiB0cEQCACIAVxQQFqIQIgBw0BCwsgAUUNACAAEBogAEF/NgKo6wEgACABNgKc6wEgACAAKALc6QE2AqDrAQsgA0EQaiQAC7IBAQF/IAACfyAEIAIgACgClOsBBH8gACgC0OkBBUGAgAgLIgcgA2pBQGtNckUEQCAAIAEgB2pBIGoiATYC/OsBIAEgA2ohA0EBDAELIANBgIAETQRAIAAgAEGI7AFqIgE2AvzrASABIANqIQNBAAwBCyAAIAEgBWoiASADayICQeD/A2oiBCACIAYbNgL86wEgAyAEakGAgARrIAEgBhshA0ECCzYChOwBIAAgAzYCgOwBC68CAQF/IwBBgAFrIg4kACAOIAM2AnwCQAJAAkACQAJAAkAgAkEBaw4DAAMCAQsgBkUEQEG4fyEKDAULIAMgBS0AACICSQ0DIAIgCGotAAAhAyAHIAJBAnRqKAIAIQIgAEEAOgALIABCADcCACAAIAI2AgwgACADOgAKIABBADsBCCABIAA2AgBBASEKDAQLIAEgCTYCAEEAIQoMAwsgCkUNAUEAIQogC0UgDEEZSXINAkEIIAR0QQhyIQBBACEDA0AgACADTQ0DIANBQGshAwwACwALQWwhCiAOIA5B/ABqIA5B+ABqIAUgBhAGIgJBiH9LDQEgDigCeCIDIARLDQEgACAOIA4oAnwgByAIIAMgDRAlIAEgADYCACACIQoMAQtBbCEKCyAOQYABaiQAIAoLcAEEfyAAQgA3AgAgAgRAIAFBCmohBiABKAIEIQRBACECQQAhAQNAIAEgBHZFBEAgAiAGIAFBA3RqLQAAIgUgAiAFSxshAiABQQFqIQEgAyAFQRZLaiEDDAELCyAAIAI2AgQgACADQQggBGt0NgIACwuuAQEEfyABIAIoAgQiAyABKAIEaiIENgIEIAAgA0ECdEGwGWooAgAgASgCAEEAIARrdnE2AgACQCAEQSFPBEAgAUGwGjYCCAwBCyABKAIIIgMgASgCEE8EQCABEAwMAQsgAyABKAIMIgVGDQAgASADIAMgBWsgBEEDdiIGIAMgBmsgBUkbIgNrIgU2AgggASAEIANBA3RrNgIEIAEgBSgAADYCAAsgACACQQhqNgIEC40CAgN/AX4gACACaiEEAkACQCACQQhOBEAgACABayICQXlIDQELA0AgACAETw0CIAAgAS0AADoAACAAQQFqIQAgAUEBaiEBDAALAAsCQAJAIAJBb0sNACAAIARBIGsiAksNACABKQAAIQYgACABKQAINwAIIAAgBjcAACACIABrIgVBEU4EQCAAQRBqIQAgASEDA0AgAykAECEGIAAgAykAGDcACCAAIAY3AAAgAykAICEGIAAgAykAKDcAGCAAIAY3ABAgA0EgaiEDIABBIGoiACACSQ0ACwsgASAFaiEBDAELIAAhAgsDQCACIARPDQEgAiABLQAAOgAAIAJBAWohAiABQQFqIQEMAAsACwvfAQEGf0G6fyEKAkAgAigCBCIIIAIoAgAiCWoiDSABIABrSw0AQWwhCiAJIAQgAygCACILa0sNACAAIAlqIgQgAigCCCIMayECIAAgAUEgayIBIAsgCUEAEDMgAyAJIAtqNgIAAkACQCAEIAVrIAxPBEAgAiEFDAELIAwgBCAGa0sNAiAHIAcgAiAFayIDaiICIAhqTwRAIAhFDQIgBCACIAj8CgAADAILQQAgA2siAARAIAQgAiAA/AoAAAsgAyAIaiEIIAQgA2shBAsgBCABIAUgCEEBEDMLIA0hCgsgCgvrAQEGf0G6fyELAkAgAygCBCIJIAMoAgAiCmoiDSABIABrSw0AIAUgBCgCACIFayAKSQRAQWwPCyADKAIIIQwgACAFSyAFIApqIg4gAEtxDQAgACAKaiIDIAxrIQEgACAFIAoQLyAEIA42AgACQAJAIAMgBmsgDE8EQCABIQYMAQtBbCELIAwgAyAHa0sNAiAIIAggASAGayIAaiIBIAlqTwRAIAlFDQIgAyABIAn8CgAADAILQQAgAGsiBARAIAMgASAE/AoAAAsgACAJaiEJIAMgAGshAwsgAyACIAYgCUEBEDMLIA0hCwsgCwurAgECfyACQR9xIQMgASEEA0AgA0EISUUEQCADQQhrIQMgBCkAAELP1tO+0ser2UJ+Qh+JQoeVr6+Ytt6bnn9+IACFQhuJQoeVr6+Ytt6bnn9+Qp2jteqDsY2K+gB9IQAgBEEIaiEEDAELCyABIAJBGHFqIQEgAkEHcSIDQQRJBH8gAQUgA0EEayEDIAE1AABCh5Wvr5i23puef34gAIVCF4lCz9bTvtLHq9lCfkL5893xmfaZqxZ8IQAgAUEEagshBANAIAMEQCADQQFrIQMgBDEAAELFz9my8eW66id+IACFQguJQoeVr6+Ytt6bnn9+IQAgBEEBaiEEDAELCyAAQiGIIACFQs/W077Sx6vZQn4iAEIdiCAAhUL5893xmfaZqxZ+IgBCIIggAIUL4QQCAX4CfyAAIANqIQcCQCADQQdMBEADQCAAIAdPDQIgACACLQAAOgAAIABBAWohACACQQFqIQIMAAsACyAEBEACQCAAIAJrIgZBB00EQCAAIAItAAA6AAAgACACLQABOgABIAAgAi0AAjoAAiAAIAItAAM6AAMgACACIAZBAnQiBkHgGmooAgBqIgIoAAA2AAQgAiAGQYAbaigCAGshAgwBCyAAIAIpAAA3AAALIANBCGshAyACQQhqIQIgAEEIaiEACyABIAdPBEAgACADaiEBIARFIAAgAmtBD0pyRQRAA0AgACACKQAANwAAIAJBCGohAiAAQQhqIgAgAUkNAAwDCwALIAIpAAAhBSAAIAIpAAg3AAggACAFNwAAIANBEUkNASAAQRBqIQADQCACKQAQIQUgACACKQAYNwAIIAAgBTcAACACKQAgIQUgACACKQAoNwAYIAAgBTcAECACQSBqIQIgAEEgaiIAIAFJDQALDAELAkAgACABSwRAIAAhAQwBCyABIABrIQYCQCAERSAAIAJrQQ9KckUEQCACIQMDQCAAIAMpAAA3AAAgA0EIaiEDIABBCGoiACABSQ0ACwwBCyACKQAAIQUgACACKQAINwAIIAAgBTcAACAGQRFIDQAgAEEQaiEAIAIhAwNAIAMpABAhBSAAIAMpABg3AAggACAFNwAAIAMpACAhBSAAIAMpACg3ABggACAFNwAQIANBIGohAyAAQSBqIgAgAUkNAAsLIAIgBmohAgsDQCABIAdPDQEgASACLQAAOgAAIAFBAWohASACQQFqIQIMAAsACwtOAQJ/IwBBEGsiBCQAIARBADYCCCAEQgA3AwACQCAEEBciBUUEQEFAIQMMAQsgBSAAIAEgAiADIAUQIRAiIQMgBRAZGgsgBEEQaiQAIAMLrwgCAn8BfiMAQRBrIgYkAAJAIAAgBBA2IARHBEBBuH8hBQwBCyAAIAEgAhAgIAAgACkD8OkBIAStfDcD8OkBQX8hBQJAAkACQAJAAkACQAJAAkAgACgChOoBDggAAQIDAwQFBggLAkAgACgC7OoBIgUNAEEAIQUgAygAAEFwcUHQ1LTCAUcNACAEBEAgAEGo7AVqIAMgBPwKAAALIABBBjYChOoBIABBCCAEazYCvOkBDAgLIAAgAyAEIAUQHCIFNgLo6gEgBUGIf0sNByAEBEAgAEGo7AVqIAMgBPwKAAALIABBATYChOoBIAAgBSAEazYCvOkBQQAhBQwHCyAAQajsBWohASAAKALo6gEhAiAEBEAgASACIARraiADIAT8CgAACyAAIAEgAhAmIgVBiH9LDQYgAEECNgKE6gEgAEEDNgK86QFBACEFDAYLIANBAyAGQQRqEB8iAUGIf0sEQCABIQUMBgtBbCEFIAEgACgC0OkBSw0FIAAgATYCvOkBIAAgBigCBDYCgOoBIAAgBigCDDYCjOsBIAYoAgghAiAAAn9BBEEDIAIbIAENABogAgRAIAAoAuDpAQRAIABBBDYCvOkBQQUMAgsgAEEANgK86QFBAAwBCyAAQQM2ArzpAUECCzYChOoBQQAhBQwFC0FsIQUCQAJAAkACQAJAAkACQCAAKAKA6gEOAwABAgsLIAIgBEkEQEG6fyEFDAsLAkAgAUUEQCAERQ0BQbZ/IQUMDAsgBARAIAEgAyAE/AoAAAsgBEGIf00NACAEIQUMCwsgACAAKAK86QEgBGsiAjYCvOkBIAQhBQwDCwJAIAIgACgCjOsBIgVJBH9Bun8FIAENASAFRQ0FQbZ/CyEFIABBADYCvOkBDAoLIAVFDQEgASADLQAAIAX8CwAMAQsgACABIAIgAyAEQQEQJyEFC0EAIQIgAEEANgK86QEgBUGIf0sNBwsgBSAAKALQ6QFNDQFBbCEFDAYLQQAhAiAAQQA2ArzpAUEAIQULIAAgACkD+OkBIAUiA618NwP46QEgACgC9OoBBEAgAEGQ6gFqIAEgAxAoIAAoArzpASECCyAAIAEgA2o2AqzpASACDQMgACgChOoBQQRGBEAgACkDwOkBIgdCf1IEQEFsIQUgACkD+OkBIAdSDQYLIAAoAuDpAQRAIABBBTYChOoBIABBBDYCvOkBDAULIABBADYChOoBIABBADYCvOkBDAQLIABBAzYCvOkBIABBAjYChOoBDAMLIAAoAvTqAUUNASADKAAAIABBkOoBahApp0YNAUFqIQUMAwsgBARAIAAgBGtBsOwFaiADIAT8CgAACyAAQQc2AoTqASAAIAAoAKzsBTYCvOkBQQAhBQwCC0EAIQUgAEEANgKE6gEgAEEANgK86QEMAQsgAyEFCyAGQRBqJAAgBQtGAQF/IAAoAoTqAUEDa0ECTwRAIAAoArzpAQ8LIAAoArzpASECIAAoAoDqAQR/IAIFQQEgASACIAEgAkkbIgAgAEEBTRsLCwYAQYOACAsGAEGAgAgLxBACGH8CfiMAQRBrIggkACACKAIIIQ4gAigCBCEPIAIoAgAhBCABKAIEIRAgCCABKAIAIgYgASgCCCITaiIYNgIMAkAgDiAPSwRAQbh/IQMMAQsCQCAQIBNJDQACQCAAKALs6wFBAUcNACAAKAK86wFFDQBBmH8hAyAAKALw6wEgBkcNAiAAKAL46wEgE0cNAiAAKAL06wEgEEcNAgsgBiAQaiEMIAQgD2ohCSAAQfDrAWohESAPIA5rIRUgAEGo7AVqIQogAEHA6QFqIQ0gAEHY6wFqIRQgAEGE6gFqIRYgAEGE6wFqIRcgAEGA6wFqIRkgBCAOaiISIQQDQAJAIAQhBgJ/AkAgBUEBcUUEQEF/IQMCQAJAAkAgDSAKAn8CQAJAIAAoArzrAQ4FAQADBAUMCyAAKALg6wEMAQsgAEEANgLI6wEgAEEBNgK86wEgFEIANwMIIBRCADcDACARIAEoAgg2AgggESABKQIANwIAQQALIAAoAuzqARAbIQQCQCAAKAKw6wFFDQAgACgCrOsBRQ0AIAAQKgsgBEGIf0sEQCAEIQMMCgsgBARAIAQgACgC4OsBIgNrIgUgCSAGayIHSwRAIAYgCUcEQCAHBEAgAyAKaiAGIAf8CgAACyAAIAMgB2oiAzYC4OsBCyACIAIoAgQ2AgggDSAKIAMgACgC7OoBEBsiA0GIf0sNC0ECQQYgACgC7OoBGyIBIAQgASAESxsgACgC4OsBa0EDaiEDDAsLIAUEQCADIApqIAYgBfwKAAALIAAgBDYC4OsBIAUgBmohBEEAIQUMCAsCQCANKQMAIhtCf1ENACAAKALU6QFBAUYNACAbIAwgCCgCDCIEayIDrVYNACASIBUgACgC7OoBEB4iBSAVSw0AIAAgBCADIBIgBSAAECEQIiIDQYh/Sw0KIAggAyAEakEAIAQbNgIMIABBADYCvOsBIABBADYCvOkBIAUgEmohBEEBIQUMCAsCQCAAKALs6wFBAUcNACAAKALU6QFBAUYNACANKQMAIhtCf1ENACAbIAwgCCgCDGutVg0JCyAAIAAQIRAjAn8CQCAAKALs6gENACAKKAAAQXBxQdDUtMIBRw0AIAAoAKzsBSEFQQcMAQsgACAKIAAoAuDrARAmIgNBiH9LDQpBAyEFQQILIQQgACAFNgK86QEgFiAENgIAIABCgAggACkDyOkBIhsgG0KACFgbIhs3A8jpASAANQLM6wEgG1QEQEFwIQMMCgsgACgC0OkBIQUgACgCuOsBIgQEQCAAIAUgBCAEIAVLGyIFNgLQ6QELQQAhB0EAIQMgACgC7OsBRQRAQXAgDSkDACIcIBsgBUKAgAggGyAbQoCACFobpyIEIAQgBUsbQQF0rXxCQH0iGyAbIBxWGyIbpyAbQoCAgIAQWhshAwsgACgC1OsBIgsgACgCxOsBIhpqQQQgBSAFQQRNGyIEIANqIgVBA2xPBEAgACgCvOwFQQFqIQcLIAAgBzYCvOwFIAQgGksgAyALS3JFIAdBgAFJcUUEQAJAAkAgACgCkOsBIgcEQCAFIAdBwOwFa00NAQwKCyAAKALA6wEgGSgCACAXKAIAEBUgAEEANgLU6wEgAEEANgLE6wEgACAFIAAoAvzqASAXKAIAEBgiBTYCwOsBIAVFDQkMAQsgACgCwOsBIQULIAAgAzYC1OsBIAAgBDYCxOsBIAAgBCAFajYC0OsBCyAAQQI2ArzrAQsgACAJIAZrIgQQNiIDRQRAIABBADYCvOsBQQEhBSAGIQQMBwsgAyAETQRAIAMgBmohBEEAIQUgACAIQQxqIAwgBiADEDoiA0GJf0kNBwwJC0EBIQUgBiAJIgRGDQYgAEEDNgK86wELIAAoArzpASILIAAoAsjrASIFayEDAkAgFigCAEEHRwRAIAAoAsTrASAFayADSQRAQWwhAwwKCyADIAkgBmsiBCADIARJGyIHRQ0EIAcEQCAAKALA6wEgBWogBiAH/AoAAAsgACgCyOsBIQUMAQsgAyAJIAZrIgQgAyAESRsiB0UNAwsgACAFIAdqNgLI6wEgBiAHagwDCyAMIAgoAgwiA2siByAAKALc6wEgACgC2OsBIgVrIgsgByALSRsiBARAIAQEQCADIAAoAtDrASAFaiAE/AoAAAsgACgC2OsBIQULIAggAyAEakEAIAMbNgIMIBQgBCAFaiIDNgIAQQEhBSAGIQQgByALSQ0EIABBAjYCvOsBQQAhBSAAKQPA6QEgACgC1OsBIgatWA0EIAAoAtDpASADaiAGTQ0EIABCADcD2OsBDAQLIAIgBiACKAIAazYCCCABIAgoAgwiBCABKAIAayIDNgIIIBEgAzYCCCARIAEpAgA3AgACQCAGIBJHIAQgGEdyRQRAIAAgACgC6OsBIgFBAWo2AujrASABQQ9IDQEgECATRgRAQbB/IQMMCAsgDiAPRw0BQa5/IQMMBwsgAEEANgLo6wELIAAoArzpASIBRQRAIAAoAuTrASEBAkACQCAAKALc6wEgACgC2OsBRgRAQQAhAyABRQ0JIAIoAggiASACKAIETwRAIABBAjYCvOsBDAILIAIgAUEBajYCCAwJCyABRQ0BC0EBIQMMBwsgAiACKAIIQQFrNgIIQQEhAyAAQQE2AuTrAQwGCyABIAAoAsjrAWtBA0EAIABBhOoBaigCAEEDRhtqIQMMBQtBACEHIAYLIQRBASEFIAMgB0sNAUEAIQUgAEEANgLI6wEgACAIQQxqIAwgACgCwOsBIAsQOiIDQYl/SQ0BDAMLC0FAIQMMAQtBun8hAwsgCEEQaiQAIAMLxwEBAn8gACgChOoBIgVBB0YhBgJAIAACfwJAIAAoAuzrAUUEQAJ/IAVBB0YEQCAAKALY6wEhAUEADAELIAAoAtTrASAAKALY6wEiAWsLIQIgACAAKALQ6wEgAWogAiADIAQQNSIEQYh/Sw0DIAQgBnJFDQEgACAAKALY6wEgBGo2AtzrAUEEDAILIAAgASgCACIFQQAgAiAFayAGGyADIAQQNSIEQYh/Sw0CIAEgASgCACAEajYCAAtBAgs2ArzrAUEAIQQLIAQLCgAgAARAEDwACwsDAAALC80SCgBBiAgLBQEAAAABAEGYCAvbBAEAAAABAAAAlgAAANgAAAB9AQAAdwAAAKoAAADNAAAAAgIAAHAAAACxAAAAxwAAABsCAABuAAAAxQAAAMIAAACEAgAAawAAAN0AAADAAAAA3wIAAGsAAAAAAQAAvQAAAHEDAABqAAAAZwEAALwAAACPBAAAbQAAAEYCAAC7AAAAIgYAAHIAAACwAgAAuwAAALAGAAB6AAAAOQMAALoAAACtBwAAiAAAANADAAC5AAAAUwgAAJYAAACcBAAAugAAABYIAACvAAAAYQUAALkAAADDBgAAygAAAIQFAAC5AAAAnwYAAMoAAAAAAAAAAQAAAAEAAAAFAAAADQAAAB0AAAA9AAAAfQAAAP0AAAD9AQAA/QMAAP0HAAD9DwAA/R8AAP0/AAD9fwAA/f8AAP3/AQD9/wMA/f8HAP3/DwD9/x8A/f8/AP3/fwD9//8A/f//Af3//wP9//8H/f//D/3//x/9//8//f//fwABAgMEBQYHCAkKCwwNDg8QERITFBUWFxgZGhscHR4fAwAAAAQAAAAFAAAABgAAAAcAAAAIAAAACQAAAAoAAAALAAAADAAAAA0AAAAOAAAADwAAABAAAAARAAAAEgAAABMAAAAUAAAAFQAAABYAAAAXAAAAGAAAABkAAAAaAAAAGwAAABwAAAAdAAAAHgAAAB8AAAAgAAAAIQAAACIAAAAjAAAAJQAAACcAAAApAAAAKwAAAC8AAAAzAAAAOwAAAEMAAABTAAAAYwAAAIMAAAADAQAAAwIAAAMEAAADCAAAAxAAAAMgAAADQAAAA4AAAAMAAQBBoA0LFQEBAQECAgMDBAQFBwgJCgsMDQ4PEABBxA0LiwEBAAAAAgAAAAMAAAAEAAAABQAAAAYAAAAHAAAACAAAAAkAAAAKAAAACwAAAAwAAAANAAAADgAAAA8AAAAQAAAAEgAAABQAAAAWAAAAGAAAABwAAAAgAAAAKAAAADAAAABAAAAAgAAAAAABAAAAAgAAAAQAAAAIAAAAEAAAACAAAABAAAAAgAAAAAABAEHgDgumBAEBAQECAgMDBAYHCAkKCwwNDg8QAQAAAAQAAAAIAAAAAQABAQYAAAAAAAAEAAAAABAAAAQAAAAAIAAABQEAAAAAAAAFAwAAAAAAAAUEAAAAAAAABQYAAAAAAAAFBwAAAAAAAAUJAAAAAAAABQoAAAAAAAAFDAAAAAAAAAYOAAAAAAABBRAAAAAAAAEFFAAAAAAAAQUWAAAAAAACBRwAAAAAAAMFIAAAAAAABAUwAAAAIAAGBUAAAAAAAAcFgAAAAAAACAYAAQAAAAAKBgAEAAAAAAwGABAAACAAAAQAAAAAAAAABAEAAAAAAAAFAgAAACAAAAUEAAAAAAAABQUAAAAgAAAFBwAAAAAAAAUIAAAAIAAABQoAAAAAAAAFCwAAAAAAAAYNAAAAIAABBRAAAAAAAAEFEgAAACAAAQUWAAAAAAACBRgAAAAgAAMFIAAAAAAAAwUoAAAAAAAGBEAAAAAQAAYEQAAAACAABwWAAAAAAAAJBgACAAAAAAsGAAgAADAAAAQAAAAAEAAABAEAAAAgAAAFAgAAACAAAAUDAAAAIAAABQUAAAAgAAAFBgAAACAAAAUIAAAAIAAABQkAAAAgAAAFCwAAACAAAAUMAAAAAAAABg8AAAAgAAEFEgAAACAAAQUUAAAAIAACBRgAAAAgAAIFHAAAACAAAwUoAAAAIAAEBTAAAAAAABAGAAABAAAADwYAgAAAAAAOBgBAAAAAAA0GACAAQZATC4cCAQABAQUAAAAAAAAFAAAAAAAABgQ9AAAAAAAJBf0BAAAAAA8F/X8AAAAAFQX9/x8AAAADBQUAAAAAAAcEfQAAAAAADAX9DwAAAAASBf3/AwAAABcF/f9/AAAABQUdAAAAAAAIBP0AAAAAAA4F/T8AAAAAFAX9/w8AAAACBQEAAAAQAAcEfQAAAAAACwX9BwAAAAARBf3/AQAAABYF/f8/AAAABAUNAAAAEAAIBP0AAAAAAA0F/R8AAAAAEwX9/wcAAAABBQEAAAAQAAYEPQAAAAAACgX9AwAAAAAQBf3/AAAAABwF/f//DwAAGwX9//8HAAAaBf3//wMAABkF/f//AQAAGAX9//8AQaAVC4YEAQABAQYAAAAAAAAGAwAAAAAAAAQEAAAAIAAABQUAAAAAAAAFBgAAAAAAAAUIAAAAAAAABQkAAAAAAAAFCwAAAAAAAAYNAAAAAAAABhAAAAAAAAAGEwAAAAAAAAYWAAAAAAAABhkAAAAAAAAGHAAAAAAAAAYfAAAAAAAABiIAAAAAAAEGJQAAAAAAAQYpAAAAAAACBi8AAAAAAAMGOwAAAAAABAZTAAAAAAAHBoMAAAAAAAkGAwIAABAAAAQEAAAAAAAABAUAAAAgAAAFBgAAAAAAAAUHAAAAIAAABQkAAAAAAAAFCgAAAAAAAAYMAAAAAAAABg8AAAAAAAAGEgAAAAAAAAYVAAAAAAAABhgAAAAAAAAGGwAAAAAAAAYeAAAAAAAABiEAAAAAAAEGIwAAAAAAAQYnAAAAAAACBisAAAAAAAMGMwAAAAAABAZDAAAAAAAFBmMAAAAAAAgGAwEAACAAAAQEAAAAMAAABAQAAAAQAAAEBQAAACAAAAUHAAAAIAAABQgAAAAgAAAFCgAAACAAAAULAAAAAAAABg4AAAAAAAAGEQAAAAAAAAYUAAAAAAAABhcAAAAAAAAGGgAAAAAAAAYdAAAAAAAABiAAAAAAABAGAwABAAAADwYDgAAAAAAOBgNAAAAAAA0GAyAAAAAADAYDEAAAAAALBgMIAAAAAAoGAwQAQbQZC3wBAAAAAwAAAAcAAAAPAAAAHwAAAD8AAAB/AAAA/wAAAP8BAAD/AwAA/wcAAP8PAAD/HwAA/z8AAP9/AAD//wAA//8BAP//AwD//wcA//8PAP//HwD//z8A//9/AP///wD///8B////A////wf///8P////H////z////9/AEHEGgtZAQAAAAIAAAAEAAAAAAAAAAIAAAAEAAAACAAAAAAAAAABAAAAAgAAAAEAAAAEAAAABAAAAAQAAAAEAAAACAAAAAgAAAAIAAAABwAAAAgAAAAJAAAACgAAAAsAQaAbCwOgDwE=";
// src/hosts/embedded-wasm.ts
var embedded_wasm_exports = __exportAll({ embeddedWasm: () => embeddedWasm });
const ENCODED = {
	backward: backward_default,
	clausal: clausal_default,
	"pseudo-boolean": pseudo_boolean_default,
	xz: xz_default,
	zstd: zstd_default
};
function embeddedWasm(name) {
	const encoded = ENCODED[name];
	if (typeof encoded !== "string") throw new Error(`this build does not embed ${name}.wasm`);
	const text = atob(encoded);
	const bytes = new Uint8Array(text.length);
	for (let index = 0; index < bytes.length; index++) bytes[index] = text.charCodeAt(index);
	return bytes;
}
export { ClausalWasm as $, EXPECT_REJECTED as $t, isVeripbProof as A, Source as At, StepKind as B, signBytes as Bt, openInput as C, byFastChecker as Ct, declaredConstraints as D, confirmed as Dt, VIPR_START as E, factsOf as Et, formatWith as F, DEFAULT_LIMITS as Ft, takeContents as G, describeConclusion as Gt, checkAgainst as H, fromBase64 as Ht, likelierRepeat as I, BUILD as It, openCopy as J, isExpectedRejection as Jt, textOf as K, assertExpectation as Kt, mayBeModel as L, generateKeyPair as Lt, CLAUSAL as M, Budget as Mt, SOLVER_LOG as N, assertPinnedFormula as Nt, hasVeripbHeader as O, Run as Ot, clausalAdviser as P, deeplyFrozen as Pt, allowsThreads as Q, EXPECTATION as Qt, skipSolverLog as R, importPublicKeys as Rt, openFormula as S, byExtractedChecker as St, systemFor as T, byRule as Tt, checkClausal as U, describeVerdict as Ut, clauseBatch as V, signatureHolds as Vt, parseFormula as W, intermediatesOf as Wt, ClausalChecker as X, CUBE_UNITS as Xt, openDerived as Y, meetsExpectation as Yt, warningsTo as Z, ENGINES as Zt, CLAUSAL_ADVICE as _, hashOfHex as _n, STATEMENT_TYPE as _t, verify as a, printable as an, BlockScanner as at, oneOf as b, hexToBytes as bn, preAuthEncoding as bt, checkProblem as c, Failure as cn, detectFormulaFormat as ct, filesOf as d, rejected as dn, startsWith as dt, VERDICT_SCHEMA as en, isBinary as et, ENCODING_FORMATS as f, undecided as fn, formulaFormatNamed as ft, provePair as g, webHost as gn, PREDICATE_TYPE as gt, addFile as h, loadModule as hn, PAYLOAD_TYPE as ht, mergeShards as i, plural as in, WasmInstance as it, namesVariables as j, asInputFile as jt, isPseudoBooleanSolution as k, withRun as kt, checkProblemCubes as l, Interruption as ln, Input as lt, addCertificate as m, host as mn, signVerdict as mt, encode as n, formatDuration as nn, isSearched as nt, check as o, quote as on, BLOCK_SIZE as ot, decideWith as p, adoptDefaultHost as pn, splitName as pt, fileOf as q, describeUnmet as qt, exportCoq as r, latin1 as rn, WasmFault as rt, checkCubes as s, toHex as sn, Refusal as st, trim as t, formatCount as tn, isModel as tt, checkValue as u, UsageError as un, PREFIX_LENGTH as ut, cubeAdviceFor as v, hashOfText as vn, lacksDigest as vt, cluesOf as w, byReportedResults as wt, stagesOf as x, VERSION as xt, assertValue as y, bytesToHex as yn, subjectsOf as yt, StepCursor as z, importSigningKey as zt };
