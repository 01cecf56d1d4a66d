import { n as host, r as loadModule } from "./action-host.mjs";
import { a as rejected, o as undecided, r as UsageError, t as Failure } from "./action-failure.mjs";
import { l as quote, n as formatCount, o as latin1, s as plural } from "./action-text.mjs";
import { n as formulaFormatNamed, t as certificateFormatNamed } from "./action-file-names.mjs";
import { t as BLOCK_SIZE } from "./action-wasm-codes.mjs";
import { n as PREFIX_LENGTH } from "./action-input.mjs";
import { n as StepKind, t as StepCursor } from "./action-steps.mjs";
import { n as excerptOfLine, t as excerptAround } from "./action-excerpt.mjs";
// src/trusted/clausal/grammar.ts
const DIMACS = {
	grammar: 0,
	encoding: 0
};
const FORMATS = {
	[0]: "dimacs",
	[1]: "lrat",
	[2]: "drat",
	[3]: "grit",
	[4]: "model",
	[5]: "model"
};
function formatOf({ grammar }) {
	return FORMATS[grammar];
}
function isBinary({ encoding }) {
	return encoding !== 0;
}
function placeIn(reading, place) {
	return isBinary(reading) ? { byte: place } : { line: place };
}
// src/advice/clausal/rank-grammars.ts
const reading = (grammar, encoding) => ({
	grammar,
	encoding
});
const TEXT = [
	1,
	2,
	3
].map((each) => reading(each, 0));
const BINARY = [
	reading(1, 1),
	reading(2, 1),
	reading(1, 2)
];
const STEPS_WEIGHED = 200;
function attempt(kernel, prefix, { grammar, encoding }) {
	const { exports } = kernel;
	exports.beginScan(grammar, encoding, 1e400, 1, 0);
	kernel.bytes(exports.blockAddress(), prefix.length).set(prefix);
	exports.scanBlock(prefix.length, prefix.length < PREFIX_LENGTH, false);
	const fits = !exports.syntaxError();
	const trial = {
		fits,
		reach: fits ? prefix.length : exports.syntaxErrorIndex(),
		places: [],
		freshIds: true,
		opensWithOriginal: false
	};
	for (const step = new StepCursor(kernel.batch); trial.places.length < STEPS_WEIGHED && step.advance();) {
		const isStale = step.kind === StepKind.lemma && step.id <= exports.formulaClauses();
		if (isStale) trial.freshIds = false;
		if (trial.places.length === 0) trial.opensWithOriginal = isStale && step.hintCount === 0;
		trial.places.push(step.place);
	}
	if (exports.openStepPlace() >= 0) trial.places.push(exports.openStepPlace());
	return trial;
}
function contentLines(prefix) {
	const lines = latin1(prefix).split("\n");
	const numbers = [];
	for (let index = 0; index < lines.length && numbers.length < STEPS_WEIGHED; index++) if (/^\s*[^cs\s]/.test(lines[index])) numbers.push(index + 1);
	return numbers;
}
function weighText(trial, format, isNamed, lines) {
	const { fits, places } = trial;
	const untidy = lines.findIndex((line, index) => places[index] !== line || places[index + 1] === line);
	const tidy = untidy < 0 ? lines.length : untidy;
	return [
		isNamed && fits && format === "lrat" && trial.freshIds,
		fits && untidy < 0,
		isNamed && (fits || tidy > 0),
		fits && format !== "drat",
		tidy,
		fits,
		isNamed,
		format !== "lrat" || !trial.opensWithOriginal
	];
}
function weighBinary(trial, format, isNamed) {
	const isPlausible = format === "drat" || trial.freshIds;
	return [
		trial.fits && isPlausible && isNamed,
		trial.fits && isPlausible,
		isNamed && isPlausible,
		trial.fits,
		trial.reach
	];
}
function chooseGrammar(kernel, { prefix }, clues) {
	const { isBinary, named, forced } = clues;
	const candidates = (isBinary && forced !== "grit" ? BINARY : TEXT).filter((candidate) => !forced || formatOf(candidate) === forced);
	if (candidates.length === 1) return candidates[0];
	const lines = isBinary ? [] : contentLines(prefix);
	const weighed = candidates.map((candidate) => {
		const [trial, format] = [attempt(kernel, prefix, candidate), formatOf(candidate)];
		return {
			candidate,
			weights: (isBinary ? weighBinary : weighText)(trial, format, format === named, lines).map(Number)
		};
	});
	weighed.sort((a, b) => b.weights.map((weight, index) => weight - a.weights[index]).find(Boolean) ?? 0);
	return weighed[0].candidate;
}
// src/advice/systems/clausal.ts
const SOLVER_LOG = {
	grammar: 4,
	encoding: 0
};
const BARE_MODEL = {
	grammar: 5,
	encoding: 0
};
function chatterLength(text) {
	const line = /[ \t\r]*(?:c[^\n]*|s[ \t][^\n]*)?\n/y;
	let length = 0;
	while (line.test(text)) length = line.lastIndex;
	return length;
}
async function pastChatter(input) {
	for (let inComment = false;;) {
		const text = latin1(input.prefix);
		const length = inComment ? text.indexOf("\n") + 1 : chatterLength(text);
		const isFull = text.length === PREFIX_LENGTH;
		const fillsPrefix = length === 0 && (inComment ? text !== "" : isFull && /^c[^\n]*$/.test(text));
		if (!inComment && !fillsPrefix && (!isFull || length === 0)) return text.slice(length);
		await input.skip(fillsPrefix ? text.length : length);
		inComment = fillsPrefix;
	}
}
function looksBinary(start) {
	if (!/^[ad]/.test(start)) return false;
	return start.includes("\0") || /^(?:a(?![a-z ])|d[^\n]*[^\t-~])/.test(start);
}
function refuseOtherFormats(start) {
	if (/^\s*p\s+w?cnf\s/.test(start)) throw rejected("swapped-arguments", "this is a formula, not a certificate: give the formula first, then its proof");
	if (/^o(?:\s+\d+\s[-\d \t]*\s0\s|[^\0]*\0)/.test(start)) throw undecided("unsupported", `this is a FRAT proof, which is not supported: turn it into LRAT with "frat-rs elab", or have the solver write LRAT or DRAT`);
	if (/^p\s+l?idrup\s/.test(start)) throw undecided("unsupported", "this is an incremental proof, which is not supported: write LRAT or DRAT");
}
function answersSatisfiable({ prefix }, reading) {
	return reading !== SOLVER_LOG || /^[ \t]*(?:v\b|(?:s\s+)?SAT)/m.test(latin1(prefix));
}
async function detectReading(kernel, input, forced) {
	const start = await pastChatter(input);
	const named = certificateFormatNamed(input.name);
	const isBinary = looksBinary(start);
	const isNumeric = /^\s*(?:[-+]?\d|d\s|$)/.test(start);
	if (!forced) refuseOtherFormats(start);
	if (forced ? forced === "model" : !isBinary) {
		if (/^[ \t]*v\s/m.test(start)) return SOLVER_LOG;
		if (/^\s*SAT\s+[-\d]/.test(start)) return BARE_MODEL;
		if (forced || named === "model") return isNumeric ? BARE_MODEL : SOLVER_LOG;
		if (!isNumeric && !named) return SOLVER_LOG;
		if (!named && /^s\s+SATISFIABLE/m.test(latin1(input.prefix))) return BARE_MODEL;
	}
	return chooseGrammar(kernel, input, {
		isBinary,
		named,
		forced
	});
}
// src/advice/clausal/step-text.ts
const WINDOW = 50;
function excerptOfStep(step, grammar, blamed) {
	const { literalCount, hintCount } = step;
	const isValues = step.kind === StepKind.values;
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
	return excerptAround(before, tokens(start, end).join(" "), ["", ...tokens(end, end + WINDOW)].join(" "));
}
function writeLrat(batch) {
	let text = "";
	for (const step = new StepCursor(batch); step.advance();) {
		text += step.kind === StepKind.deletion ? `${step.id} d` : [
			step.id,
			...step.literals,
			0
		].join(" ");
		for (let index = 0; index < step.hintCount; index++) text += ` ${step.hint(index)}`;
		text += " 0\n";
	}
	return new TextEncoder().encode(text);
}
// src/advice/clausal/explain-faults.ts
const LITERALS_SHOWN = 12;
function showClause(literals) {
	if (literals.length === 0) return "the empty clause";
	const shown = literals.subarray(0, LITERALS_SHOWN).join(" ");
	const more = literals.length - LITERALS_SHOWN;
	return `clause ${shown}${more > 0 ? ` and ${formatCount(more)} more literals` : ""}`;
}
function explainExhaustion({ fault }, budget) {
	if (fault === 2) return budget.exceeded("maxVariables");
	if (fault !== 1) return void 0;
	return undecided("limit-memory", `the live clauses need more memory than WebAssembly gives (4 GiB at most): split the proof into cubes, or have the solver log its deletions`);
}
function describe$1(kernel, { fault, subject }, step) {
	const lemma = showClause(step.literals);
	const cited = `${subject} (${showClause(kernel.clause(Math.abs(subject)))})`;
	const pivot = step.literal(0);
	switch (fault) {
		case 3: {
			const cause = subject === step.id ? "a step cannot cite itself" : "it is deleted, or not yet derived";
			return rejected("unknown-hint", `hint ${subject} names no live clause: ${cause}`);
		}
		case 4: {
			const [first, second] = kernel.clause(subject).filter((literal) => kernel.valueOf(literal) === 0);
			return rejected("hint-not-unit", `hint ${cited} is not unit: ${first} and ${second} are both open`);
		}
		case 5: {
			const cause = step.hintCount === 0 ? "the step has no hints" : "its hints end without a conflict";
			const notRat = subject ? `, and RAT on ${pivot} would need hints for ${cited}` : "";
			return rejected("no-conflict", `${lemma} is not derived: ${cause}${notRat}`);
		}
		case 6: return rejected("rat-failed", `${lemma} is not RAT on ${pivot}: the hints for candidate ${cited} give no conflict`);
		case 7: return rejected("rat-failed", `${lemma} is not RAT on ${pivot}: candidate ${cited} holds ${-pivot} and has no hints`);
		case 8: {
			const candidate = kernel.clause(subject).toSorted((a, b) => Math.abs(a) - Math.abs(b));
			const notRat = subject ? `, and it is not RAT on ${pivot} against ${showClause(candidate)}` : "";
			return rejected("not-implied", `${lemma} is not derived: unit propagation finds no conflict${notRat}`);
		}
		case 9: return rejected("foreign-original", `${lemma} is brought in as an original, but the formula does not hold it`);
		case 10: return rejected("inconsistent-model", `the model gives variable ${Math.abs(subject)} both values`);
		default: throw new Error(`the kernel reported the unknown fault ${fault}`);
	}
}
function explainFault(kernel, fault, reading) {
	const { batchAddress, checkedSize, hasSeenWitness } = kernel.exports;
	const step = new StepCursor(kernel.batch.subarray(checkedSize() >>> 2));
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
	if (isModel || !hasSeenWitness()) return describe$1(kernel, fault, step).at(place);
	return undecided("unsupported", `a step repeats its first literal to start a witness, as in PR, LPR and SR, which are not supported: convert the proof to DRAT (with pr2drat, for one) or VeriPB`, place);
}
// src/advice/clausal/explain-syntax.ts
const HEADER = "\"p cnf VARIABLES CLAUSES\"";
function cut(kernel, reading) {
	const began = kernel.openStepPlace();
	const place = placeIn(reading, began >= 0 ? began : kernel.blockOffset() + kernel.syntaxErrorIndex());
	const message = reading.grammar === 0 ? "the file ends inside this clause: it is cut, or the clause lacks its closing 0" : "the file ends inside this step, so it is cut: let the solver finish, and copy the whole file";
	return rejected("cut-file", message, place);
}
function notANumber(reading, token) {
	if (isBinary(reading)) return rejected("syntax-error", "these bytes are no number: the file is damaged");
	const format = formatOf(reading);
	const expected = `expected a number in this ${format === "model" ? format : `${format.toUpperCase()} file`}`;
	let cure = "";
	if (format === "dimacs" && /^(x-?\d*|[aek])$/.test(token)) cure = ": XOR, quantifier and cardinality lines are not CNF";
	if (format !== "dimacs" && token === "v") cure = ": if this is a solver's log with a model, give --format model";
	return rejected("syntax-error", `${expected}, found ${quote(token)}${cure}`);
}
function describe(kernel, reading, token, budget) {
	const declared = `the header declares ${plural(kernel.declaredClauses(), "clause")}`;
	const number = isBinary(reading) ? "this number" : quote(token);
	switch (kernel.syntaxError()) {
		case 2: {
			const found = token ? quote(token) : "the end of the file";
			return rejected("bad-header", `expected the header ${HEADER}, found ${found}: add it or, if this is the certificate, give the formula first`);
		}
		case 3: return rejected("bad-header", `the header must be ${HEADER}, alone on its line`);
		case 4: return rejected("bad-header", "a second header: were two formulas joined?");
		case 5: {
			const most = plural(kernel.declaredVariables(), "variable");
			return rejected("variable-above-header", `literal ${number} is past the ${most} that the header declares`);
		}
		case 6: return rejected("clause-count", `${declared}, but another starts here: remove it, or correct the header`);
		case 7: {
			const found = formatCount(kernel.clausesRead());
			return rejected("clause-count", `${declared}, but there are ${found}: the file is cut, or its header is wrong`);
		}
		case 8: return rejected("syntax-error", `only "0" may follow the "%" that ends the formula, not ${quote(token)}`);
		case 9: return rejected("syntax-error", "a clause's id must be above 0");
		case 10: return undecided("limit-number", `${number} is too large for a variable: they go up to 2^31 - 1`);
		case 11: return undecided("limit-number", `${number} is too large for a clause's id: they go up to 2^53`);
		case 12: return rejected("unknown-hint", `${number} is no clause's id: they go up to 2^53`);
		case 13: return budget.exceeded("maxStepLength").at(placeIn(reading, kernel.openStepPlace()));
		case 14: return rejected("syntax-error", `expected "a" or "d" to start a step, found ${quote(token)}: the file is damaged`);
		case 15: return cut(kernel, reading);
		default: return notANumber(reading, token);
	}
}
function explainSyntaxError(kernel, reading, block, budget) {
	const index = kernel.syntaxErrorIndex();
	if (isBinary(reading)) return describe(kernel, reading, String.fromCharCode(block[index]), budget).at({ byte: kernel.blockOffset() + index });
	const isAtEnd = index >= block.length && kernel.syntaxError() !== 3;
	const { token, excerpt } = excerptOfLine(block, index);
	const place = isAtEnd ? { line: Math.max(1, kernel.currentLine() - 1) } : {
		line: kernel.currentLine(),
		excerpt
	};
	return describe(kernel, reading, token, budget).at(place);
}
// src/trusted/clausal/blocks.ts
var BlockScanner = class {
	#kernel;
	#budget;
	#reading;
	supply;
	#rest = new Uint8Array();
	#filled = 0;
	#used = 0;
	constructor(kernel, budget, input, reading) {
		this.#kernel = kernel;
		this.#budget = budget;
		this.supply = input;
		this.#reading = reading;
		const { line, byte } = input.start;
		kernel.exports.beginScan(reading.grammar, reading.encoding, budget.limits.maxStepLength, line, byte);
	}
	get supplied() {
		return this.#rest && this.#kernel.exports.blockOffset() + this.#filled - this.#used + this.#rest.length;
	}
	get block() {
		return this.#kernel.bytes(this.#kernel.exports.blockAddress(), this.#filled);
	}
	async next() {
		const { exports } = this.#kernel;
		if (exports.syntaxError()) throw explainSyntaxError(exports, this.#reading, this.block, this.#budget);
		if (!this.#rest) return false;
		this.block.copyWithin(0, this.#used);
		this.#filled -= this.#used;
		while (this.#rest && this.#filled < 65536) {
			const part = this.#rest.subarray(0, BLOCK_SIZE - this.#filled);
			this.#kernel.bytes(exports.blockAddress() + this.#filled, part.length).set(part);
			this.#filled += part.length;
			this.#rest = this.#filled === 65536 ? this.#rest.subarray(part.length) : await this.supply.read();
		}
		const skims = this.supply.reach?.(exports.blockOffset()) ?? false;
		this.#used = exports.scanBlock(this.#filled, !this.#rest, skims);
		return true;
	}
};
// src/trusted/clausal/threads/sharing.ts
const WORTHY_WORK = 2e7;
const WORTHY_SIZE = 12e6;
var Sharing = class Sharing {
	#kernel;
	#run;
	#input;
	#scanner;
	#dueAt;
	#lead;
	constructor(kernel, run, input, scanner) {
		this.#kernel = kernel;
		this.#run = run;
		this.#input = input;
		this.#scanner = scanner;
		this.#dueAt = run.work + ((input.size ?? 0) >= WORTHY_SIZE ? 0 : WORTHY_WORK);
	}
	static of(kernel, run, input, scanner) {
		const { threads, onLrat, memoryPool } = run.options;
		return threads === 1 || onLrat || memoryPool || run.limits.maxWork < 1e400 || input.record.format === "model" ? void 0 : new Sharing(kernel, run, input, scanner);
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
		const { Lead } = await import("./action-lead.mjs");
		const crew = {
			size,
			start: (setup) => threads.start("helper", setup)
		};
		this.#lead = new Lead(this.#kernel, this.#run, this.#input, start, crew);
		this.#scanner.supply = this.#lead;
	}
	assertReadable() {
		this.#lead?.assertReadable();
	}
	end() {
		this.#lead?.dismiss();
	}
};
// src/trusted/clausal/wasm-instance.ts
var WasmFault = class extends Error {
	fault;
	hintAddress;
	subject;
	constructor(fault, hintAddress, subject) {
		super(`kernel fault ${fault}`);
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
	image(spare) {
		const { buffer } = this.exports.memory;
		const memory = spare?.byteLength === buffer.byteLength ? spare : new SharedArrayBuffer(buffer.byteLength);
		new Uint8Array(memory).set(new Uint8Array(buffer));
		return {
			module: this.#module,
			memory,
			globals: this.#globals.map(({ value }) => value)
		};
	}
	restore(image) {
		const { memory } = this.exports;
		const missing = Math.max(0, image.memory.byteLength - memory.buffer.byteLength);
		this.#budget.reserve(missing);
		memory.grow(missing / PAGE_SIZE);
		new Uint8Array(memory.buffer).set(new Uint8Array(image.memory));
		for (const [index, global] of this.#globals.entries()) global.value = image.globals[index];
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
// src/trusted/clausal/checker.ts
function showsCrlfConversion(bytes) {
	const first = bytes.indexOf(10, 1);
	return first > 0 && bytes.every((byte, index) => index < first || byte !== 10 || bytes[index - 1] === 13);
}
var ClausalChecker = class ClausalChecker {
	#run;
	#kernel;
	constructor(run, kernel) {
		this.#run = run;
		this.#kernel = kernel;
		this.reset();
	}
	static async create(run) {
		const kernel = new ClausalWasm(await loadModule("clausal"), run, (id) => run.warn("deleted-absent", `the proof deletes ${id ? `clause ${id}, which` : "a clause that"} is not there`));
		return new ClausalChecker(run, kernel);
	}
	reset() {
		this.#kernel.exports.reset(this.#run.limits.maxVariables);
	}
	async readFormula(input, onClauses) {
		input.record.format = formatOf(DIMACS);
		try {
			const scanner = new BlockScanner(this.#kernel, this.#run, input, DIMACS);
			while (await scanner.next()) await this.#checkBatch(false, onClauses);
		} catch (error) {
			throw this.#explain(error, DIMACS).at({ input: input.name });
		}
		const { declaredVariables, declaredClauses } = this.#kernel.exports;
		return {
			variables: declaredVariables(),
			clauses: declaredClauses()
		};
	}
	async addClauses(batch) {
		try {
			this.#kernel.words(this.#kernel.exports.supplyBatch(batch.byteLength), batch.byteLength).set(batch);
			await this.#checkBatch(false);
		} catch (error) {
			throw this.#explain(error, DIMACS);
		}
	}
	*clauses() {
		for (let id = 1; id <= this.#kernel.exports.formulaClauses(); id++) yield this.#kernel.clause(id);
	}
	valueOf(variable) {
		const value = this.#kernel.valueOf(variable);
		return value === 0 ? void 0 : value > 0;
	}
	release() {
		this.#run.release(this.#kernel.exports.memory.buffer.byteLength);
	}
	async checkCertificate(input, onSteps, mayShare = false) {
		let reading = DIMACS;
		let scanner;
		let sharing;
		try {
			reading = await detectReading(this.#kernel, input, this.#run.options.format);
			input.record.format = formatOf(reading);
			if (isBinary(reading)) input.record.binary = true;
			scanner = new BlockScanner(this.#kernel, this.#run, input, reading);
			if (mayShare && !onSteps) sharing = Sharing.of(this.#kernel, this.#run, input, scanner);
			await this.#checkSteps(scanner, reading, onSteps, sharing);
			sharing?.assertReadable();
			const conclusion = formatOf(reading) === "model" ? this.#concludeSat(input, reading) : this.#concludeUnsat(input);
			await input.finish();
			return conclusion;
		} catch (error) {
			const failure = this.#explain(error, reading).at({ input: input.name });
			const sample = input.prefix.includes(10) ? input.prefix : scanner?.block;
			if (!isBinary(reading) || !sample || !showsCrlfConversion(sample) || failure.status !== "rejected") throw failure;
			const { byte, message } = failure.detail;
			throw rejected("line-ends-converted", `${message}. Note that every line feed in this binary proof follows a carriage return, so its line ends were converted: mark it "binary" in .gitattributes, and commit the original again`, {
				input: input.name,
				byte
			});
		} finally {
			sharing?.end();
		}
	}
	async #checkSteps(scanner, reading, onSteps, sharing) {
		const { exports } = this.#kernel;
		const { onLrat, onLive } = this.#run.options;
		const isDrat = formatOf(reading) === "drat";
		if (onLrat && !isDrat) throw new UsageError(`only DRAT is turned into LRAT, and this is ${formatOf(reading)}`);
		const elaborates = isDrat && Boolean(onSteps ?? onLrat);
		const stepsBefore = this.#run.stats.steps;
		exports.beginProof(reading.grammar, elaborates);
		while (!exports.hasDerivedEmptyClause() && await scanner.next()) {
			await this.#checkBatch(elaborates, onSteps, onLive).finally(() => {
				this.#run.stats.steps = stepsBefore + exports.stepsChecked();
			});
			if (sharing?.isDue) await sharing.begin();
		}
	}
	async #checkBatch(elaborates, sink, onLive) {
		const { exports } = this.#kernel;
		for (let more = true; more; await this.#run.yieldIfDue()) {
			more = Boolean(exports.checkSteps(onLive ? 1 + (exports.stepsChecked() >>> 7) : -1));
			onLive?.(exports.stepsChecked(), exports.liveClauses());
			if (!elaborates) continue;
			const steps = this.#kernel.words(exports.elaboratedAddress(), exports.takeElaborated());
			sink?.(steps);
			await this.#run.options.onLrat?.(writeLrat(steps));
		}
		if (!elaborates) sink?.(this.#kernel.batch.subarray(0, exports.checkedSize() >>> 2));
		this.#run.liveConstraints = exports.liveClauses();
	}
	#concludeUnsat(input) {
		const { isRefuted, stepsChecked, currentLine } = this.#kernel.exports;
		if (isRefuted()) return "unsat";
		if (stepsChecked() === 0) throw this.#nothingToCheck(input);
		const cause = "it is cut, or the solver stopped early or found a model";
		const line = input.record.binary ? void 0 : currentLine() - 1;
		throw rejected("no-empty-clause", `every step holds, but the proof ends before the empty clause: ${cause}`, { line });
	}
	#concludeSat(input, reading) {
		const kernel = this.#kernel;
		const id = kernel.exports.firstUnsatisfiedClause();
		if (!(kernel.exports.hasSeenValues() || id === 0 && answersSatisfiable(input, reading))) throw this.#nothingToCheck(input);
		if (id === 0) return "sat";
		const literals = kernel.clause(id);
		const open = literals.find((literal) => kernel.valueOf(literal) === 0);
		const state = open ? `none is true, and variable ${Math.abs(open)} has no value` : "all are false";
		const message = `the model does not satisfy clause number ${id} of the formula (${showClause(literals)})`;
		throw rejected("clause-not-satisfied", `${message}: of its literals, ${state}`);
	}
	#nothingToCheck({ prefix, start }) {
		const text = latin1(prefix);
		const claim = /^(?:s\s+)?(UN)?SAT(?:ISFIABLE)?\s*$/m.exec(text);
		let message = "the file holds no proof step and no model";
		if (claim?.[1]) message = "the file only claims the answer: have the solver write a proof, and give that";
		else if (claim) message = "the file only claims the answer: have the solver print its model (\"v\" lines) too";
		else if (!text.trim() && start.byte === 0) message = "the file is empty: see that the solver wrote its proof here";
		return rejected("empty-certificate", message);
	}
	#explain(error, reading) {
		if (error instanceof Failure) return error;
		if (!(error instanceof WasmFault)) throw error;
		return explainExhaustion(error, this.#run) ?? explainFault(this.#kernel, error, reading);
	}
};
// src/trusted/input/formula-format.ts
const VERIPB_HEADER = /^\s*(?:[*%][^\n]*\n\s*)*pseudo-Boolean\s+proof\s/i;
function isVeripb({ prefix }) {
	return VERIPB_HEADER.test(latin1(prefix.subarray(0, 4096)));
}
function isPseudoBooleanSolution({ prefix }) {
	const text = latin1(prefix);
	return !text.includes("\0") && /^[ \t]*v[ \t]+[-~]?x\d/m.test(text);
}
function looksLikeCertificate(input, content) {
	if (/^[ad][^\0]*\0|^\s*(?:v\s|s\s+(?:UN)?SAT|s\s+OPT|SAT\s)/.test(content)) return true;
	if (/^(?:\d+ )?d [-\d]|^[1-9]\d* (?:-?[1-9]\d* )*0 (?:-?[1-9]\d* )+0\r?$/m.test(content)) return true;
	return certificateFormatNamed(input.name) !== void 0 && !/[;*]/.test(content);
}
function detectFormulaFormat(input) {
	const content = latin1(input.prefix).replace(/^[ \t]*c[^\n]*\n?/gm, "");
	const header = /^\s*p\s+(\w*)/.exec(content);
	if (header) return header[1] === "wcnf" ? "wcnf" : "dimacs";
	if (isVeripb(input) || looksLikeCertificate(input, content)) throw rejected("swapped-arguments", "this is a certificate, not a formula: give the formula first, then its certificate", {
		input: input.name,
		line: 1
	});
	if (/^\s*(?:\*|min:|max:|preserved:|@|[-+]?\d+\s+~?[a-zA-Z_]|[<>]?=)/.test(content)) return "opb";
	return /^\s*h\s/m.test(content) ? "wcnf" : formulaFormatNamed(input.name) ?? "dimacs";
}
export { pastChatter as a, ClausalChecker as i, isPseudoBooleanSolution as n, isVeripb as r, detectFormulaFormat as t };
