"use strict";
const require_rolldown_runtime = require("./node-rolldown-runtime.js");
const require_start_up = require("./node-start-up.js");
const require_helpers = require("./node-helpers.js");
let node_zlib = require("node:zlib");
// src/advice/clausal/step-text.ts
var step_text_exports = require_rolldown_runtime.n({ writeLrat: () => writeLrat });
const WINDOW = 50;
function excerptOfStep(step, grammar, blamed) {
	const { literalCount, hintCount } = step;
	const isValues = step.kind === require_start_up.on.values;
	const hasId = !isValues && grammar !== 2;
	const lead = hasId ? [String(step.id)] : grammar === 4 ? ["v"] : [];
	const count = lead.length + literalCount + (isValues ? 0 : 1) + (hasId ? hintCount + 1 : 0);
	const tokenAt = (position) => {
		const index = position - lead.length;
		if (index < 0) return lead[position];
		if (index < literalCount) return String(step.literal(index));
		return index === literalCount || position === count - 1 ? "0" : String(step.hint(index - literalCount - 1));
	};
	const tokens = (from, to) => Array.from({ length: Math.max(0, Math.min(to, count) - from) }, (_, offset) => tokenAt(from + offset));
	const index = blamed.hint === void 0 ? blamed.literal : literalCount + 1 + blamed.hint;
	const start = lead.length + (index ?? 0);
	const end = start + (index === void 0 ? Math.min(Math.max(literalCount, 1), WINDOW) : 1);
	const before = [...tokens(Math.max(0, start - WINDOW), start), ""].join(" ");
	return require_helpers._(before, tokens(start, end).join(" "), ["", ...tokens(end, end + WINDOW)].join(" "));
}
function writeLrat(batch) {
	let text = "";
	for (const step = new require_start_up.an(batch); step.advance();) {
		text += step.kind === require_start_up.on.deletion ? `${step.id} d` : [
			step.id,
			...step.literals,
			0
		].join(" ");
		for (let index = 0; index < step.hintCount; index++) text += ` ${step.hint(index)}`;
		text += " 0\n";
	}
	return new TextEncoder().encode(text);
}
function placeIn(reading, place) {
	return require_start_up.En(reading) ? { byte: place } : { line: place };
}
// src/advice/clausal/explain-faults.ts
const LITERALS_SHOWN = 12;
function showClause(literals) {
	if (literals.length === 0) return "the empty clause";
	const shown = literals.subarray(0, LITERALS_SHOWN).join(" ");
	const more = literals.length - LITERALS_SHOWN;
	return `clause ${shown}${more > 0 ? ` and ${require_start_up.zn(more)} more literals` : ""}`;
}
function explainExhaustion({ fault }, budget) {
	if (fault === 2) return budget.exceeded("maxVariables");
	if (fault !== 1) return void 0;
	return require_start_up.Ln("limit-memory", `the live clauses need more memory than WebAssembly gives (4 GiB at most): split the proof into cubes, or have the solver log its deletions`);
}
function describe$1(wasm, { fault, subject }, step) {
	const lemma = showClause(step.literals);
	const cited = `${subject} (${showClause(wasm.clause(Math.abs(subject)))})`;
	const pivot = step.literal(0);
	switch (fault) {
		case 3: {
			const cause = subject === step.id ? "a step cannot cite itself" : "it is deleted, or not yet derived";
			return require_start_up.In("unknown-hint", `hint ${subject} names no live clause: ${cause}`);
		}
		case 4: {
			const [first, second] = wasm.clause(subject).filter((literal) => wasm.valueOf(literal) === 0);
			return require_start_up.In("hint-not-unit", `hint ${cited} is not unit: ${first} and ${second} are both open`);
		}
		case 5: {
			const cause = step.hintCount === 0 ? "the step has no hints" : "its hints end without a conflict";
			const notRat = subject ? `, and RAT on ${pivot} would need hints for ${cited}` : "";
			return require_start_up.In("no-conflict", `${lemma} is not derived: ${cause}${notRat}`);
		}
		case 6: return require_start_up.In("rat-failed", `${lemma} is not RAT on ${pivot}: the hints for candidate ${cited} give no conflict`);
		case 7: return require_start_up.In("rat-failed", `${lemma} is not RAT on ${pivot}: candidate ${cited} holds ${-pivot} and has no hints`);
		case 8: {
			const candidate = wasm.clause(subject).toSorted((a, b) => Math.abs(a) - Math.abs(b));
			const notRat = subject ? `, and it is not RAT on ${pivot} against ${showClause(candidate)}` : "";
			return require_start_up.In("not-implied", `${lemma} is not derived: unit propagation finds no conflict${notRat}`);
		}
		case 9: return require_start_up.In("foreign-original", `${lemma} is brought in as an original, but the formula does not hold it`);
		case 10: return require_start_up.In("inconsistent-model", `the model gives variable ${Math.abs(subject)} both values`);
		default: throw new Error(`the wasm reported the unknown fault ${fault}`);
	}
}
function explainFault(wasm, fault, reading) {
	const { batchAddress, checkedSize, hasSeenWitness } = wasm.exports;
	const step = new require_start_up.an(wasm.batch.subarray(checkedSize() >>> 2));
	step.advance();
	const isModel = fault.fault === 10;
	const stepAddress = batchAddress() + checkedSize() >>> 0;
	const excerpt = excerptOfStep(step, reading.grammar, {
		hint: fault.hintAddress ? step.hintIndexAt((fault.hintAddress - stepAddress) / 4) : void 0,
		literal: isModel ? step.literals.indexOf(fault.subject) : void 0
	});
	const place = {
		...placeIn(reading, step.place),
		excerpt
	};
	if (isModel || !hasSeenWitness()) return describe$1(wasm, fault, step).at(place);
	return require_start_up.Ln("unsupported", `a step repeats its first literal to start a witness, as in PR, LPR and SR, which are not supported: convert the proof to DRAT (with pr2drat, for one) or VeriPB`, place);
}
// src/advice/clausal/explain-syntax.ts
const HEADER = "\"p cnf VARIABLES CLAUSES\"";
function cut(wasm, reading) {
	const began = wasm.openStepPlace();
	const place = placeIn(reading, began >= 0 ? began : wasm.blockOffset() + wasm.syntaxErrorIndex());
	const message = reading.grammar === 0 ? "the file ends inside this clause: it is cut, or the clause lacks its closing 0" : "the file ends inside this step, so it is cut: let the solver finish, and copy the whole file";
	return require_start_up.In("cut-file", message, place);
}
function notANumber(reading, token) {
	if (require_start_up.En(reading)) return require_start_up.In("syntax-error", "these bytes are no number: the file is damaged");
	const format = reading.format;
	const expected = `expected a number in this ${format === "model" ? format : `${format.toUpperCase()} file`}`;
	let cure = "";
	if (format === "dimacs" && /^(x-?\d*|[aek])$/.test(token)) cure = ": XOR, quantifier and cardinality lines are not CNF";
	if (format !== "dimacs" && token === "v") cure = ": if this is a solver's log with a model, give --format model";
	return require_start_up.In("syntax-error", `${expected}, found ${require_start_up.Kn(token)}${cure}`);
}
function describe(wasm, reading, token, budget) {
	const declared = `the header declares ${require_start_up.Wn(wasm.declaredClauses(), "clause")}`;
	const number = require_start_up.En(reading) ? "this number" : require_start_up.Kn(token);
	switch (wasm.syntaxError()) {
		case 2: {
			const found = token ? require_start_up.Kn(token) : "the end of the file";
			return require_start_up.In("bad-header", `expected the header ${HEADER}, found ${found}: add it or, if this is the certificate, give the formula first`);
		}
		case 3: return require_start_up.In("bad-header", `the header must be ${HEADER}, alone on its line`);
		case 4: return require_start_up.In("bad-header", "a second header: were two formulas joined?");
		case 5: {
			const most = require_start_up.Wn(wasm.declaredVariables(), "variable");
			return require_start_up.In("variable-above-header", `literal ${number} is past the ${most} that the header declares`);
		}
		case 6: return require_start_up.In("clause-count", `${declared}, but another starts here: remove it, or correct the header`);
		case 7: {
			const found = require_start_up.zn(wasm.clausesRead());
			return require_start_up.In("clause-count", `${declared}, but there are ${found}: the file is cut, or its header is wrong`);
		}
		case 8: return require_start_up.In("syntax-error", `only "0" may follow the "%" that ends the formula, not ${require_start_up.Kn(token)}`);
		case 9: return require_start_up.In("syntax-error", "a clause's id must be above 0");
		case 10: return require_start_up.Ln("limit-number", `${number} is too large for a variable: they go up to 2^31 - 1`);
		case 11: return require_start_up.Ln("limit-number", `${number} is too large for a clause's id: they go up to 2^53`);
		case 12: return require_start_up.In("unknown-hint", `${number} is no clause's id: they go up to 2^53`);
		case 13: return budget.exceeded("maxStepLength").at(placeIn(reading, wasm.openStepPlace()));
		case 14: return require_start_up.In("syntax-error", `expected "a" or "d" to start a step, found ${require_start_up.Kn(token)}: the file is damaged`);
		case 15: return cut(wasm, reading);
		default: return notANumber(reading, token);
	}
}
function explainSyntaxError(wasm, reading, block, budget) {
	const index = wasm.syntaxErrorIndex();
	if (require_start_up.En(reading)) return describe(wasm, reading, String.fromCharCode(block[index]), budget).at({ byte: wasm.blockOffset() + index });
	const isAtEnd = index >= block.length && wasm.syntaxError() !== 3;
	const { token, excerpt } = require_helpers.v(block, index);
	const place = isAtEnd ? { line: Math.max(1, wasm.currentLine() - 1) } : {
		line: wasm.currentLine(),
		excerpt
	};
	return describe(wasm, reading, token, budget).at(place);
}
// src/advice/clausal/explain.ts
var explain_exports = require_rolldown_runtime.n({ explainStop: () => explainStop });
function showsCrlfConversion(bytes) {
	const first = bytes.indexOf(10, 1);
	return first > 0 && bytes.every((byte, index) => index < first || byte !== 10 || bytes[index - 1] === 13);
}
function explainEmptiness({ prefixText: text, start }) {
	const claim = /^(?:s\s+)?(UN)?SAT(?:ISFIABLE)?\s*$/m.exec(text);
	let message = "the file holds no proof step and no model";
	if (claim?.[1]) message = "the file only claims the answer: have the solver write a proof, and give that";
	else if (claim) message = "the file only claims the answer: have the solver print its model (\"v\" lines) too";
	else if (!text.trim() && start.byte === 0) message = "the file is empty: see that the solver wrote its proof here";
	return require_start_up.In("empty-certificate", message);
}
function explainEarlyEnd({ exports }, input) {
	if (exports.stepsChecked() === 0) return explainEmptiness(input);
	const cause = "it is cut, or the solver stopped early or found a model";
	const line = input.record.binary ? void 0 : exports.currentLine() - 1;
	return require_start_up.In("no-empty-clause", `every step holds, but the proof ends before the empty clause: ${cause}`, { line });
}
function explainUnsatisfiedClause(wasm) {
	const id = wasm.exports.firstUnsatisfiedClause();
	const literals = wasm.clause(id);
	const open = literals.find((literal) => wasm.valueOf(literal) === 0);
	const state = open ? `none is true, and variable ${Math.abs(open)} has no value` : "all are false";
	const message = `the model does not satisfy clause number ${id} of the formula (${showClause(literals)})`;
	return require_start_up.In("clause-not-satisfied", `${message}: of its literals, ${state}`);
}
function failureOf(cause, { run, wasm, reading, input, block }) {
	if (cause instanceof require_start_up.Mn) return cause;
	if (cause instanceof require_start_up.Tn) return explainExhaustion(cause, run) ?? explainFault(wasm, cause, reading);
	if (!input || !block) throw cause;
	switch (cause.reason) {
		case "syntax": return explainSyntaxError(wasm.exports, reading, block, run);
		case "no-refutation": return explainEarlyEnd(wasm, input);
		case "no-model": return explainEmptiness(input);
		case "unsatisfied-clause": return explainUnsatisfiedClause(wasm);
	}
}
function explainStop(cause, stopped) {
	const { reading, input, block } = stopped;
	if (!input) return failureOf(cause, stopped);
	const failure = failureOf(cause, stopped).at({ input: input.name });
	const sample = input.prefix.includes(10) ? input.prefix : block;
	if (!require_start_up.En(reading) || !sample || !showsCrlfConversion(sample) || failure.status !== "rejected") return failure;
	const { byte, message } = failure.detail;
	return require_start_up.In("line-ends-converted", `${message}. Note that every line feed in this binary proof follows a carriage return, so its line ends were converted: mark it "binary" in .gitattributes, and commit the original again`, {
		input: input.name,
		byte
	});
}
// src/claim/path-advice.ts
var path_advice_exports = require_rolldown_runtime.n({ withPathAdvice: () => withPathAdvice });
const PATH = /^(?:[^\s]*[\\/][^\r\n]*|[^\r\n]*\.[a-z][a-z\d]{0,9})$/i;
const LONGEST_PATH = 1024;
function withPathAdvice(error, claim) {
	if (!(error instanceof require_start_up.Mn)) return error;
	for (const { file, role } of require_start_up.V(claim)) {
		if (typeof file !== "string" || file.length > LONGEST_PATH || !PATH.test(file)) continue;
		const cure = `a string is taken as a file's content, so give fromFile(${JSON.stringify(require_start_up.Gn(file))})`;
		return new require_start_up.Mn(error.status, {
			...error.detail,
			message: `the ${role} looks like a path, but ${cure} (${error.message})`
		});
	}
	return error;
}
// src/hosts/zlib-gunzip.ts
var zlib_gunzip_exports = require_rolldown_runtime.n({ gunzip: () => gunzip });
const OUTPUT_CHUNK = 65536;
async function* gunzip(compressed) {
	const inflater = (0, node_zlib.createGunzip)({ chunkSize: OUTPUT_CHUNK });
	const feed = async () => {
		for await (const chunk of compressed) {
			await new Promise((resolve) => inflater.write(chunk, resolve));
			if (inflater.destroyed) return;
		}
		inflater.end();
	};
	inflater.on("error", () => {});
	feed().catch((error) => inflater.destroy(error));
	yield* inflater;
}
// node_modules/unbzip2-stream/lib/bzip2.js
var require_bzip2 = require_rolldown_runtime.t(((exports, module) => {
	function Bzip2Error(message) {
		this.name = "Bzip2Error";
		this.message = message;
		this.stack = new Error().stack;
	}
	Bzip2Error.prototype = new Error();
	var message = { Error: function(message) {
		throw new Bzip2Error(message);
	} };
	var bzip2 = {};
	bzip2.Bzip2Error = Bzip2Error;
	bzip2.crcTable = [
		0,
		79764919,
		0x9823b6e,
		0xd4326d9,
		319059676,
		398814059,
		445009330,
		507990021,
		638119352,
		583659535,
		797628118,
		726387553,
		890018660,
		835552979,
		0x3c8ea00a,
		944750013,
		0x4c11db70,
		0x48d0c6c7,
		0x4593e01e,
		0x4152fda9,
		0x5f15adac,
		0x5bd4b01b,
		0x569796c2,
		0x52568b75,
		0x6a1936c8,
		0x6ed82b7f,
		0x639b0da6,
		0x675a1011,
		0x791d4014,
		0x7ddc5da3,
		0x709f7b7a,
		0x745e66cd,
		0x9823b6e0,
		0x9ce2ab57,
		0x91a18d8e,
		0x95609039,
		0x8b27c03c,
		0x8fe6dd8b,
		0x82a5fb52,
		0x8664e6e5,
		0xbe2b5b58,
		0xbaea46ef,
		0xb7a96036,
		0xb3687d81,
		0xad2f2d84,
		0xa9ee3033,
		0xa4ad16ea,
		0xa06c0b5d,
		0xd4326d90,
		0xd0f37027,
		0xddb056fe,
		0xd9714b49,
		0xc7361b4c,
		0xc3f706fb,
		0xceb42022,
		0xca753d95,
		0xf23a8028,
		0xf6fb9d9f,
		0xfbb8bb46,
		0xff79a6f1,
		0xe13ef6f4,
		0xe5ffeb43,
		0xe8bccd9a,
		0xec7dd02d,
		881225847,
		809987520,
		0x3d044b19,
		969234094,
		662832811,
		591600412,
		771767749,
		717299826,
		311336399,
		374308984,
		453813921,
		533576470,
		25881363,
		88864420,
		0x808d07d,
		0xcc9cdca,
		0x7897ab07,
		0x7c56b6b0,
		0x71159069,
		0x75d48dde,
		0x6b93dddb,
		0x6f52c06c,
		0x6211e6b5,
		0x66d0fb02,
		0x5e9f46bf,
		0x5a5e5b08,
		0x571d7dd1,
		0x53dc6066,
		0x4d9b3063,
		0x495a2dd4,
		0x44190b0d,
		0x40d816ba,
		0xaca5c697,
		0xa864db20,
		0xa527fdf9,
		0xa1e6e04e,
		0xbfa1b04b,
		0xbb60adfc,
		0xb6238b25,
		0xb2e29692,
		0x8aad2b2f,
		0x8e6c3698,
		0x832f1041,
		0x87ee0df6,
		0x99a95df3,
		0x9d684044,
		0x902b669d,
		0x94ea7b2a,
		0xe0b41de7,
		0xe4750050,
		0xe9362689,
		0xedf73b3e,
		0xf3b06b3b,
		0xf771768c,
		0xfa325055,
		0xfef34de2,
		0xc6bcf05f,
		0xc27dede8,
		0xcf3ecb31,
		0xcbffd686,
		0xd5b88683,
		0xd1799b34,
		0xdc3abded,
		0xd8fba05a,
		0x690ce0ee,
		0x6dcdfd59,
		0x608edb80,
		0x644fc637,
		0x7a089632,
		0x7ec98b85,
		0x738aad5c,
		0x774bb0eb,
		0x4f040d56,
		0x4bc510e1,
		0x46863638,
		0x42472b8f,
		0x5c007b8a,
		0x58c1663d,
		0x558240e4,
		0x51435d53,
		622672798,
		568075817,
		748617968,
		677256519,
		907627842,
		853037301,
		0x3f9b762c,
		995781531,
		51762726,
		0x7d4cb91,
		0xa97ed48,
		0xe56f0ff,
		269590778,
		349224269,
		429104020,
		491947555,
		0xf12f560e,
		0xf5ee4bb9,
		0xf8ad6d60,
		0xfc6c70d7,
		0xe22b20d2,
		0xe6ea3d65,
		0xeba91bbc,
		0xef68060b,
		0xd727bbb6,
		0xd3e6a601,
		0xdea580d8,
		0xda649d6f,
		0xc423cd6a,
		0xc0e2d0dd,
		0xcda1f604,
		0xc960ebb3,
		0xbd3e8d7e,
		0xb9ff90c9,
		0xb4bcb610,
		0xb07daba7,
		0xae3afba2,
		0xaafbe615,
		0xa7b8c0cc,
		0xa379dd7b,
		0x9b3660c6,
		0x9ff77d71,
		0x92b45ba8,
		0x9675461f,
		0x8832161a,
		0x8cf30bad,
		0x81b02d74,
		0x857130c3,
		0x5d8a9099,
		0x594b8d2e,
		0x5408abf7,
		0x50c9b640,
		0x4e8ee645,
		0x4a4ffbf2,
		0x470cdd2b,
		0x43cdc09c,
		0x7b827d21,
		0x7f436096,
		0x7200464f,
		0x76c15bf8,
		0x68860bfd,
		0x6c47164a,
		0x61043093,
		0x65c52d24,
		295390185,
		358241886,
		404320391,
		483945776,
		43990325,
		0x65e2082,
		0xb1d065b,
		0xfdc1bec,
		932423249,
		861060070,
		0x3e119d3f,
		986742920,
		613929101,
		542559546,
		756411363,
		701822548,
		0xc5a92679,
		0xc1683bce,
		0xcc2b1d17,
		0xc8ea00a0,
		0xd6ad50a5,
		0xd26c4d12,
		0xdf2f6bcb,
		0xdbee767c,
		0xe3a1cbc1,
		0xe760d676,
		0xea23f0af,
		0xeee2ed18,
		0xf0a5bd1d,
		0xf464a0aa,
		0xf9278673,
		0xfde69bc4,
		0x89b8fd09,
		0x8d79e0be,
		0x803ac667,
		0x84fbdbd0,
		0x9abc8bd5,
		0x9e7d9662,
		0x933eb0bb,
		0x97ffad0c,
		0xafb010b1,
		0xab710d06,
		0xa6322bdf,
		0xa2f33668,
		0xbcb4666d,
		0xb8757bda,
		0xb5365d03,
		0xb1f740b4
	];
	bzip2.array = function(bytes) {
		var bit = 0, byte = 0;
		var BITMASK = [
			0,
			1,
			3,
			7,
			15,
			31,
			63,
			127,
			255
		];
		return function(n) {
			var result = 0;
			while (n > 0) {
				var left = 8 - bit;
				if (n >= left) {
					result <<= left;
					result |= BITMASK[left] & bytes[byte++];
					bit = 0;
					n -= left;
				} else {
					result <<= n;
					result |= (bytes[byte] & BITMASK[n] << 8 - n - bit) >> 8 - n - bit;
					bit += n;
					n = 0;
				}
			}
			return result;
		};
	};
	bzip2.simple = function(srcbuffer, stream) {
		var bits = bzip2.array(srcbuffer);
		var size = bzip2.header(bits);
		var ret = false;
		var bufsize = 1e5 * size;
		var buf = new Int32Array(bufsize);
		do
			ret = bzip2.decompress(bits, stream, buf, bufsize);
		while (!ret);
	};
	bzip2.header = function(bits) {
		this.byteCount = new Int32Array(256);
		this.symToByte = new Uint8Array(256);
		this.mtfSymbol = new Int32Array(256);
		this.selectors = new Uint8Array(32768);
		if (bits(24) != 4348520) message.Error("No magic number found");
		var i = bits(8) - 48;
		if (i < 1 || i > 9) message.Error("Not a BZIP archive");
		return i;
	};
	bzip2.decompress = function(bits, stream, buf, bufsize, streamCRC) {
		var MAX_HUFCODE_BITS = 20;
		var MAX_SYMBOLS = 258;
		var SYMBOL_RUNA = 0;
		var SYMBOL_RUNB = 1;
		var crc = -1;
		for (var h = "", i = 0; i < 6; i++) h += bits(8).toString(16);
		if (h == "177245385090") {
			if ((bits(32) | 0) !== streamCRC) message.Error("Error in bzip2: crc32 do not match");
			bits(null);
			return null;
		}
		if (h != "314159265359") message.Error("eek not valid bzip data");
		var crcblock = bits(32) | 0;
		if (bits(1)) message.Error("unsupported obsolete version");
		var origPtr = bits(24);
		if (origPtr > bufsize) message.Error("Initial position larger than buffer size");
		var t = bits(16);
		var symTotal = 0;
		for (i = 0; i < 16; i++) if (t & 1 << 15 - i) {
			var k = bits(16);
			for (j = 0; j < 16; j++) if (k & 1 << 15 - j) this.symToByte[symTotal++] = 16 * i + j;
		}
		var groupCount = bits(3);
		if (groupCount < 2 || groupCount > 6) message.Error("another error");
		var nSelectors = bits(15);
		if (nSelectors == 0) message.Error("meh");
		for (var i = 0; i < groupCount; i++) this.mtfSymbol[i] = i;
		for (var i = 0; i < nSelectors; i++) {
			for (var j = 0; bits(1); j++) if (j >= groupCount) message.Error("whoops another error");
			var uc = this.mtfSymbol[j];
			for (var k = j - 1; k >= 0; k--) this.mtfSymbol[k + 1] = this.mtfSymbol[k];
			this.mtfSymbol[0] = uc;
			this.selectors[i] = uc;
		}
		var symCount = symTotal + 2;
		var groups = [];
		var length = new Uint8Array(MAX_SYMBOLS), temp = new Uint16Array(21);
		var hufGroup;
		for (var j = 0; j < groupCount; j++) {
			t = bits(5);
			for (var i = 0; i < symCount; i++) {
				while (true) {
					if (t < 1 || t > MAX_HUFCODE_BITS) message.Error("I gave up a while ago on writing error messages");
					if (!bits(1)) break;
					if (!bits(1)) t++;
					else t--;
				}
				length[i] = t;
			}
			var minLen = maxLen = length[0], maxLen;
			for (var i = 1; i < symCount; i++) if (length[i] > maxLen) maxLen = length[i];
			else if (length[i] < minLen) minLen = length[i];
			hufGroup = groups[j] = {};
			hufGroup.permute = new Int32Array(MAX_SYMBOLS);
			hufGroup.limit = new Int32Array(21);
			hufGroup.base = new Int32Array(21);
			hufGroup.minLen = minLen;
			hufGroup.maxLen = maxLen;
			var base = hufGroup.base;
			var limit = hufGroup.limit;
			var pp = 0;
			for (var i = minLen; i <= maxLen; i++) for (var t = 0; t < symCount; t++) if (length[t] == i) hufGroup.permute[pp++] = t;
			for (i = minLen; i <= maxLen; i++) temp[i] = limit[i] = 0;
			for (i = 0; i < symCount; i++) temp[length[i]]++;
			pp = t = 0;
			for (i = minLen; i < maxLen; i++) {
				pp += temp[i];
				limit[i] = pp - 1;
				pp <<= 1;
				base[i + 1] = pp - (t += temp[i]);
			}
			limit[maxLen] = pp + temp[maxLen] - 1;
			base[minLen] = 0;
		}
		for (var i = 0; i < 256; i++) {
			this.mtfSymbol[i] = i;
			this.byteCount[i] = 0;
		}
		var runPos = count = symCount = selector = 0, count, symCount, selector;
		while (true) {
			if (!symCount--) {
				symCount = 49;
				if (selector >= nSelectors) message.Error("meow i'm a kitty, that's an error");
				hufGroup = groups[this.selectors[selector++]];
				base = hufGroup.base;
				limit = hufGroup.limit;
			}
			i = hufGroup.minLen;
			j = bits(i);
			while (true) {
				if (i > hufGroup.maxLen) message.Error("rawr i'm a dinosaur");
				if (j <= limit[i]) break;
				i++;
				j = j << 1 | bits(1);
			}
			j -= base[i];
			if (j < 0 || j >= MAX_SYMBOLS) message.Error("moo i'm a cow");
			var nextSym = hufGroup.permute[j];
			if (nextSym == SYMBOL_RUNA || nextSym == SYMBOL_RUNB) {
				if (!runPos) {
					runPos = 1;
					t = 0;
				}
				if (nextSym == SYMBOL_RUNA) t += runPos;
				else t += 2 * runPos;
				runPos <<= 1;
				continue;
			}
			if (runPos) {
				runPos = 0;
				if (count + t > bufsize) message.Error("Boom.");
				uc = this.symToByte[this.mtfSymbol[0]];
				this.byteCount[uc] += t;
				while (t--) buf[count++] = uc;
			}
			if (nextSym > symTotal) break;
			if (count >= bufsize) message.Error("I can't think of anything. Error");
			i = nextSym - 1;
			uc = this.mtfSymbol[i];
			for (var k = i - 1; k >= 0; k--) this.mtfSymbol[k + 1] = this.mtfSymbol[k];
			this.mtfSymbol[0] = uc;
			uc = this.symToByte[uc];
			this.byteCount[uc]++;
			buf[count++] = uc;
		}
		if (origPtr < 0 || origPtr >= count) message.Error("I'm a monkey and I'm throwing something at someone, namely you");
		var j = 0;
		for (var i = 0; i < 256; i++) {
			k = j + this.byteCount[i];
			this.byteCount[i] = j;
			j = k;
		}
		for (var i = 0; i < count; i++) {
			uc = buf[i] & 255;
			buf[this.byteCount[uc]] |= i << 8;
			this.byteCount[uc]++;
		}
		var pos = 0, current = 0, run = 0;
		if (count) {
			pos = buf[origPtr];
			current = pos & 255;
			pos >>= 8;
			run = -1;
		}
		count = count;
		var copies, previous, outbyte;
		while (count) {
			count--;
			previous = current;
			pos = buf[pos];
			current = pos & 255;
			pos >>= 8;
			if (run++ == 3) {
				copies = current;
				outbyte = previous;
				current = -1;
			} else {
				copies = 1;
				outbyte = current;
			}
			while (copies--) {
				crc = (crc << 8 ^ this.crcTable[(crc >> 24 ^ outbyte) & 255]) & 0xffffffff;
				stream(outbyte);
			}
			if (current != previous) run = 0;
		}
		crc = (crc ^ -1) >>> 0;
		if ((crc | 0) != (crcblock | 0)) message.Error("Error in bzip2: crc32 do not match");
		streamCRC = (crc ^ (streamCRC << 1 | streamCRC >>> 31)) & 0xffffffff;
		return streamCRC;
	};
	module.exports = bzip2;
}));
// src/trusted/input/reservation.ts
var import_bzip2 = require_rolldown_runtime.r(require_bzip2(), 1);
var Reservation = class {
	#budget;
	#reserved = 0;
	constructor(budget) {
		this.#budget = budget;
	}
	growTo(bytes) {
		if (bytes <= this.#reserved) return;
		this.#budget.reserve(bytes - this.#reserved);
		this.#reserved = bytes;
	}
	release() {
		this.#budget.release(this.#reserved);
		this.#reserved = 0;
	}
};
// src/trusted/input/bzip2.ts
var bzip2_exports = require_rolldown_runtime.n({ bunzip2: () => bunzip2 });
const LONGEST_BLOCK = 24e5;
const BLOCK_UNIT = 1e5;
var BitReader = class {
	#chunks;
	#bytes = new Uint8Array();
	#rest = new Uint8Array();
	#end = 0;
	#bit = 0;
	isPastEnd = false;
	constructor(chunks) {
		this.#chunks = chunks;
	}
	async fill() {
		while (this.#end - (this.#bit >> 3) < LONGEST_BLOCK) {
			if (this.#rest.length === 0) {
				const next = await this.#chunks.next();
				if (next.done) break;
				this.#rest = next.value;
			}
			if (this.#end === this.#bytes.length) this.#makeRoom();
			const part = this.#rest.subarray(0, this.#bytes.length - this.#end);
			this.#bytes.set(part, this.#end);
			this.#end += part.length;
			this.#rest = this.#rest.subarray(part.length);
		}
		return this.#bit >> 3 < this.#end;
	}
	read = (count) => {
		if (count === null) this.#bit = this.#bit + 7 & -8;
		this.isPastEnd = this.#bit + (count ?? 0) > this.#end * 8;
		if (this.isPastEnd) throw new RangeError();
		let value = 0;
		for (let left = count ?? 0; left > 0; left--, this.#bit++) value = value << 1 | this.#bytes[this.#bit >> 3] >> 7 - (this.#bit & 7) & 1;
		return value;
	};
	#makeRoom() {
		const unread = this.#bytes.subarray(this.#bit >> 3, this.#end);
		const length = Math.min(2 * LONGEST_BLOCK, 2 * unread.length + this.#rest.length);
		if (length > this.#bytes.length) this.#bytes = new Uint8Array(length);
		this.#bytes.set(unread);
		this.#end = unread.length;
		this.#bit &= 7;
	}
};
async function* bunzip2(compressed, budget) {
	const decoder = Object.create(import_bzip2.default);
	const bits = new BitReader(compressed);
	const reservation = new Reservation(budget);
	const fixedSize = 2 * LONGEST_BLOCK + 9 * BLOCK_UNIT * Int32Array.BYTES_PER_ELEMENT;
	let table = new Int32Array();
	let output = new Uint8Array(4096);
	let length = 0;
	const write = (byte) => {
		if (length === output.length) {
			reservation.growTo(fixedSize + 2 * length);
			const larger = new Uint8Array(2 * length);
			larger.set(output);
			output = larger;
		}
		output[length++] = byte;
	};
	try {
		reservation.growTo(fixedSize);
		let checksum = null;
		while (await bits.fill() || checksum !== null) {
			if (checksum === null) {
				const size = decoder.header(bits.read) * BLOCK_UNIT;
				if (size > table.length) table = new Int32Array(size);
			}
			length = 0;
			checksum = decoder.decompress(bits.read, write, table, table.length, checksum ?? 0);
			yield output.subarray(0, length);
		}
	} catch (error) {
		if (error instanceof require_start_up.Mn || error instanceof require_start_up.Nn) throw error;
		throw new Error(bits.isPastEnd ? "unexpected end of file" : "bad data");
	} finally {
		reservation.release();
	}
}
// src/trusted/input/xz.ts
var xz_exports = require_rolldown_runtime.n({ unxz: () => unxz });
const Result = {
	more: 0,
	end: 1,
	uncheckedStream: 2,
	noMemory: 3,
	largeDictionary: 4,
	unknownOption: 6,
	cutShort: 8
};
const Field = {
	capacity: 0,
	input: 1,
	inputUsed: 2,
	output: 4,
	outputLength: 5
};
function throwIfFailed$1(result) {
	if (result <= Result.uncheckedStream) return;
	if (result === Result.cutShort) throw new Error("unexpected end of file");
	if (![
		Result.noMemory,
		Result.largeDictionary,
		Result.unknownOption
	].includes(result)) throw new Error("bad data");
	throw require_start_up.Ln("unsupported", `this xz file uses a dictionary above 64 MiB, a filter or a checksum that is not supported: compress it again with plain "xz"`);
}
async function* unxz(compressed, budget) {
	const decoder = new WebAssembly.Instance(await require_start_up.jn("xz")).exports;
	const reservation = new Reservation(budget);
	const context = decoder.create_context();
	const fields = () => new Uint32Array(decoder.memory.buffer, context, 6);
	const decode = (bytes) => {
		const piece = bytes.subarray(0, fields()[Field.capacity]);
		new Uint8Array(decoder.memory.buffer).set(piece, fields()[Field.input]);
		decoder.supply_input(context, piece.length);
		fields()[Field.outputLength] = 0;
		const result = decoder.get_next_output(context);
		reservation.growTo(decoder.memory.buffer.byteLength);
		throwIfFailed$1(result);
		const state = fields();
		return {
			output: new Uint8Array(decoder.memory.buffer, state[Field.output], state[Field.outputLength]),
			rest: bytes.subarray(state[Field.inputUsed]),
			hasEnded: result === Result.end
		};
	};
	try {
		for await (let rest of compressed) while (rest.length > 0) {
			const step = decode(rest);
			rest = step.rest;
			yield step.output;
		}
		for (let hasEnded = false; !hasEnded;) {
			const step = decode(new Uint8Array());
			hasEnded = step.hasEnded;
			yield step.output;
		}
	} finally {
		reservation.release();
	}
}
// src/trusted/input/zstd.ts
var zstd_exports = require_rolldown_runtime.n({ unzstd: () => unzstd });
const BUFFER_SIZE = 1 << 17;
const STRUCT_SIZE = 12;
const UNSUPPORTED = {
	16: "a window above 128 MiB",
	32: "a dictionary"
};
function throwIfFailed(result) {
	if (result >= 0) return;
	const feature = UNSUPPORTED[-result];
	if (!feature) throw new Error(`error ${-result}`);
	throw require_start_up.Ln("unsupported", `this zstd file needs ${feature}, which is not supported: compress it with plain "zstd"`);
}
async function* unzstd(compressed, budget) {
	const decoder = new WebAssembly.Instance(await require_start_up.jn("zstd"), { env: { emscripten_notify_memory_growth: () => {} } }).exports;
	const reservation = new Reservation(budget);
	const context = decoder.ZSTD_createDCtx();
	const [input, output] = [decoder.malloc(BUFFER_SIZE), decoder.malloc(BUFFER_SIZE)];
	const structs = decoder.malloc(24);
	const fields = () => new Uint32Array(decoder.memory.buffer, structs, 6);
	let inFrame = false;
	try {
		for await (const chunk of compressed) for (let start = 0; start < chunk.length; start += BUFFER_SIZE) {
			const piece = chunk.subarray(start, start + BUFFER_SIZE);
			new Uint8Array(decoder.memory.buffer).set(piece, input);
			for (let used = 0, isOutputFull = false; used < piece.length || isOutputFull;) {
				fields().set([
					input,
					piece.length,
					used,
					output,
					BUFFER_SIZE,
					0
				]);
				const result = decoder.ZSTD_decompressStream(context, structs + STRUCT_SIZE, structs);
				reservation.growTo(decoder.memory.buffer.byteLength);
				throwIfFailed(result);
				const [, , position, , , produced] = fields();
				used = position;
				inFrame = result > 0;
				isOutputFull = inFrame && produced === BUFFER_SIZE;
				yield new Uint8Array(decoder.memory.buffer, output, produced);
			}
		}
		if (inFrame) throw new Error("unexpected end of file");
	} finally {
		reservation.release();
	}
}
Object.defineProperty(exports, "a", {
	enumerable: true,
	get: function() {
		return path_advice_exports;
	}
});
Object.defineProperty(exports, "i", {
	enumerable: true,
	get: function() {
		return zlib_gunzip_exports;
	}
});
Object.defineProperty(exports, "n", {
	enumerable: true,
	get: function() {
		return xz_exports;
	}
});
Object.defineProperty(exports, "o", {
	enumerable: true,
	get: function() {
		return explain_exports;
	}
});
Object.defineProperty(exports, "r", {
	enumerable: true,
	get: function() {
		return bzip2_exports;
	}
});
Object.defineProperty(exports, "s", {
	enumerable: true,
	get: function() {
		return step_text_exports;
	}
});
Object.defineProperty(exports, "t", {
	enumerable: true,
	get: function() {
		return zstd_exports;
	}
});
