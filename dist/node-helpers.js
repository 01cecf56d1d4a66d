"use strict";
const require_rolldown_runtime = require("./node-rolldown-runtime.js");
const require_start_up = require("./node-start-up.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
// src/hosts/decode-text.ts
function decodeText(bytes) {
	return new TextDecoder(bytes[0] === 255 ? "utf-16le" : bytes[0] === 254 ? "utf-16be" : "utf-8").decode(bytes);
}
// src/trusted/signatures/base64.ts
function toBase64(bytes) {
	return btoa(require_start_up.Or(bytes));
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
// src/trusted/problems/examples.ts
const PROBLEM_EXAMPLES = [
	"bin-packing:items=10+9+8,bins=2,capacity=14",
	"equitable-coloring:graph=multipartite-3-3-1,colors=4",
	"independent-set:graph=paley-13,size=4",
	"langford:n=6",
	"pigeonhole:pigeons=3,holes=2",
	"pythagorean:n=7825,simplify=true",
	"ramsey:s=3,t=4,n=9",
	"schur:colors=3,n=14",
	"vdw:colors=2,length=4,n=35"
];
// src/trusted/problems/definition.ts
function define(definition) {
	return definition;
}
// src/trusted/problems/parameters.ts
function wholeNumber(least, most = Number.MAX_SAFE_INTEGER) {
	return {
		read(text) {
			const value = /^\d+$/.test(text) ? Number(text) : NaN;
			if (!(value >= least)) throw new require_start_up.yr(`must be a whole number of at least ${least}, not ${require_start_up.jr(text)}`);
			if (value > most) throw new require_start_up.yr(`must be at most ${require_start_up.wr(most)}, not ${require_start_up.jr(text)}`);
			return value;
		},
		write: String
	};
}
const flag = {
	read(text) {
		if (text !== "true" && text !== "false") throw new require_start_up.yr(`must be true or false, not ${require_start_up.jr(text)}`);
		return text === "true";
	},
	write: String,
	fallback: false
};
const sizeList = {
	read(text) {
		const sizes = text.split(/ *\+ *| +/).map((size) => /^\d+$/.test(size) ? Number(size) : 0);
		if (sizes.includes(0)) throw new require_start_up.yr(`must be whole numbers above 0 joined by "+", not ${require_start_up.jr(text)}`);
		if (!Number.isSafeInteger(sumOf(sizes))) throw new require_start_up.yr("must add up to less than 2^53");
		return sizes;
	},
	write: (sizes) => sizes.join("+")
};
function sumOf(numbers) {
	return numbers.reduce((sum, number) => sum + number, 0);
}
// src/trusted/problems/rules.ts
function clause(literals) {
	return {
		kind: "clause",
		literals
	};
}
function notAll(variables) {
	return clause(variables.map((variable) => -variable));
}
function tabulate(count, make) {
	const made = [];
	for (let index = 1; index <= count; index++) made.push(make(index));
	return made;
}
var Grid = class {
	rows;
	columns;
	constructor(rows, columns) {
		this.rows = rows;
		this.columns = columns;
	}
	get variables() {
		return this.rows * this.columns;
	}
	at(row, column) {
		return (row - 1) * this.columns + column;
	}
	column(column) {
		return tabulate(this.rows, (row) => this.at(row, column));
	}
	*eachRow(kind) {
		for (let row = 1; row <= this.rows; row++) yield {
			kind,
			literals: tabulate(this.columns, (column) => this.at(row, column))
		};
	}
	rowGroup(kind) {
		return {
			count: this.rows,
			kind,
			length: this.columns
		};
	}
	choices(isTrue) {
		return tabulate(this.rows, (row) => {
			for (let column = 1; column <= this.columns; column++) if (isTrue(this.at(row, column))) return column;
			return 0;
		});
	}
};
// src/trusted/problems/witness.ts
const BYTES_PER_NUMBER = 48;
const BYTES_PER_LIST = 160;
function bytesFor(witness) {
	const add = (sum, part) => Array.isArray(part) ? part.reduce(add, sum + BYTES_PER_LIST) : sum + BYTES_PER_NUMBER;
	return add(0, Object.values(witness));
}
function coloringFault(coloring, count, colors, thing) {
	for (let index = 0; index < count; index++) if (!(coloring[index] >= 1 && coloring[index] <= colors)) return `${thing} ${index + 1} has no color`;
}
function packingOf(binOf, count, sizes, capacity) {
	const bins = Array.from({ length: count }, () => []);
	for (const [index, bin] of binOf.entries()) bins[bin - 1]?.push(index + 1);
	return {
		kind: "packing",
		capacity,
		sizes,
		bins
	};
}
function packingFault(bins, sizes, capacity, [item, bin]) {
	const placed = new Set(bins.flat());
	const missing = sizes.findIndex((_, index) => !placed.has(index + 1));
	if (missing >= 0) return `${item} ${missing + 1} is in no ${bin}`;
	for (const [index, items] of bins.entries()) {
		const load = items.reduce((sum, item) => sum + sizes[item - 1], 0);
		if (!(load <= capacity)) return `${bin} ${index + 1} holds ${load}, and has room for ${capacity}`;
	}
}
// src/trusted/pausable.ts
const PAUSE = "pause";
async function runWithPauses(budget, work) {
	for (let next = work.next();; next = work.next()) {
		if (next.done) return next.value;
		await budget.yieldIfDue();
	}
}
function runAtOnce(work) {
	for (let next = work.next();; next = work.next()) if (next.done) return next.value;
}
// src/trusted/signatures/statement.ts
var statement_exports = require_rolldown_runtime.n({
	PAYLOAD_TYPE: () => PAYLOAD_TYPE,
	PREDICATE_TYPE: () => PREDICATE_TYPE,
	STATEMENT_TYPE: () => STATEMENT_TYPE,
	lacksDigest: () => lacksDigest,
	sha256Of: () => sha256Of,
	statementOf: () => statementOf,
	subjectsOf: () => subjectsOf
});
const PAYLOAD_TYPE = "application/vnd.in-toto+json";
const STATEMENT_TYPE = "https://in-toto.io/Statement/v1";
const PREDICATE_TYPE = "urn:proofseal:verdict:v1";
async function sha256Of(bytes) {
	return require_start_up.Mr(new Uint8Array(await crypto.subtle.digest("SHA-256", bytes)));
}
async function subjectsOf(verdict) {
	const subjects = verdict.inputs.flatMap(({ name, sha256 }) => sha256 ? {
		name,
		digest: { sha256 }
	} : []);
	if (subjects.length > 0) return subjects;
	return [{
		name: "verdict",
		digest: { sha256: await sha256Of(new TextEncoder().encode(JSON.stringify(verdict))) }
	}];
}
function lacksDigest({ status, inputs }) {
	return inputs.find(({ role, sha256 }) => sha256 === void 0 && (role !== "leaves" || status === "verified"));
}
async function statementOf(verdict) {
	const time = require_start_up.Ot(verdict)?.decidedAt;
	if (!time) throw new require_start_up.yr("only a verdict straight from a check can be signed, not a copy or parsed JSON");
	const unread = lacksDigest(verdict);
	if (unread) throw new require_start_up.yr(`${unread.name} has no digest to sign: check with readToEnd set, and time enough to read it`);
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
// src/hosts/node/clean-up.ts
const SIGNALS = {
	SIGHUP: 1,
	SIGINT: 2,
	SIGTERM: 15
};
const cleanUps = new Set();
let isListening = false;
function runAll() {
	for (const cleanUp of cleanUps) cleanUp();
}
function listenFor(signal) {
	process.prependOnceListener(signal, () => {
		if (process.listenerCount(signal) > 0) return void process.nextTick(listenFor, signal);
		runAll();
		process.kill(process.pid, signal);
		process.exit(128 + SIGNALS[signal]);
	});
}
function atProcessEnd(cleanUp) {
	if (!isListening) {
		process.on("exit", runAll);
		for (const signal of Object.keys(SIGNALS)) listenFor(signal);
		isListening = true;
	}
	cleanUps.add(cleanUp);
	return () => void cleanUps.delete(cleanUp);
}
// src/trusted/cubes/leaf-files.ts
function assertLeafCount({ name, count }, cubes) {
	if (count === void 0 || count === cubes) return;
	const found = `${name} matches ${require_start_up.kr(count, "file")}, but the cube file has ${require_start_up.kr(cubes, "cube")}`;
	throw require_start_up.xr("leaf-count", `${found}: a wildcard needs one file for each cube, so else number them with {n}`);
}
const SHAREABLE = Symbol("shareable");
// src/hosts/node/natural-order.ts
const compareText = (a, b) => a < b ? -1 : Number(a > b);
const sortKey = (text) => text.replace(/\d+/g, (digits) => {
	const value = digits.replace(/^0+/, "");
	return `${String(value.length).padStart(3, "0")}${value}`;
});
function inNaturalOrder(items, textOf = String) {
	return Array.from(items, (item) => ({
		item,
		key: sortKey(textOf(item))
	})).sort((a, b) => compareText(a.key, b.key) || compareText(textOf(a.item), textOf(b.item))).map(({ item }) => item);
}
// src/trusted/scope.ts
var Scope = class extends require_start_up.$t {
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
		this.work += units;
	}
	warmUp(part) {
		this.#parent.warmUp(part);
	}
	get isPauseDue() {
		return this.#parent.isPauseDue;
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
		if (this.#isClosed) throw new require_start_up._r(new Error("the check has ended"));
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
// src/trusted/clausal/rules.ts
function making(pivot) {
	return new Map([[pivot, true], [-pivot, false]]);
}
function splitStep(body) {
	const [pivot] = body;
	const second = body.indexOf(pivot, 1);
	if (second < 0) return { clause: body };
	const clause = body.slice(0, second);
	const third = body.includes(pivot, second + 1) ? body.indexOf(pivot, second + 1) : body.length;
	const witness = new Map(making(pivot));
	const set = (from, to) => {
		witness.set(from, to).set(-from, typeof to === "boolean" ? !to : -to);
	};
	const isFree = (from, to) => [from, to].includes(witness.get(from) ?? from);
	for (const literal of body.slice(second + 1, third)) {
		if (!isFree(literal, true)) return { clause };
		set(literal, true);
	}
	for (let at = third + 1, mayMovePivot = true; at < body.length; at += 2) {
		const [from, to] = body.slice(at, at + 2);
		const movesPivot = mayMovePivot && Math.abs(from) === Math.abs(pivot);
		if (to === void 0 || !(movesPivot || isFree(from, to))) return { clause };
		mayMovePivot &&= !movesPivot;
		set(from, to);
	}
	return {
		clause,
		witness
	};
}
function imageOf(clause, witness) {
	const images = clause.map((literal) => witness.get(literal) ?? literal);
	return images.includes(true) || images.filter((image) => typeof image === "number");
}
// src/trusted/excerpt.ts
const CONTEXT = 48;
function excerptAround(before, culprit, after) {
	const show = (text) => require_start_up.Ar(text.replaceAll("	", " "));
	const head = show(before.length > CONTEXT ? `...${before.slice(-48)}` : before);
	const middle = show(culprit.slice(0, 96));
	const rest = culprit.slice(96) + after;
	const tail = show(rest.length > CONTEXT ? `${rest.slice(0, CONTEXT)}...` : rest);
	return {
		text: head + middle + tail,
		start: head.length,
		length: Math.max(1, middle.length)
	};
}
function excerptOfLine(bytes, index) {
	const decode = (from, to) => new TextDecoder().decode(bytes.subarray(Math.max(0, from), to));
	const before = decode(index - 96, index).replace(/^.*\n|\r$/gs, "");
	const [, token, after] = /^([^\t-\r ]*)([^\r\n]*)/.exec(decode(index, index + 192));
	return {
		token,
		excerpt: excerptAround(before, token, after)
	};
}
// src/trusted/proved/disagreement.ts
function enginesDisagree(what) {
	return require_start_up.Sr("engines-disagree", `the fast engine accepts ${what}, but the proved engine does not; this is a fault in proofseal: please report it, with the files`);
}
// src/trusted/proved/heap-size.ts
const ROW = 56;
const LITERAL = 24;
const HEADROOM = {
	inPool: 2.5,
	alone: 2
};
const WORK_PER_LIVE_BYTE = 6;
function rowBytes(rows, literals) {
	return rows * ROW + literals * LITERAL;
}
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
// src/trusted/cubes/cube-list.ts
const LITERALS_SHOWN = 12;
var IntVector = class {
	data = new Int32Array();
	length = 0;
	#budget;
	constructor(budget) {
		this.#budget = budget;
	}
	push(word) {
		if (this.length === this.data.length) {
			const capacity = Math.ceil(1.5 * this.length) + 1024;
			this.#budget.reserve((capacity - this.length) * Int32Array.BYTES_PER_ELEMENT);
			const larger = new Int32Array(capacity);
			larger.set(this.data);
			this.data = larger;
		}
		this.data[this.length++] = word;
	}
};
var CubeList = class {
	input;
	#literals;
	#parents;
	#lastNodes;
	#lines;
	#path = [0];
	#depth = 0;
	#largestVariable = 0;
	#isComplete = false;
	constructor(budget, input) {
		this.input = input;
		this.#literals = new IntVector(budget);
		this.#parents = new IntVector(budget);
		this.#lastNodes = new IntVector(budget);
		this.#lines = new IntVector(budget);
		this.#literals.push(0);
		this.#parents.push(0);
	}
	get count() {
		return this.#lines.length;
	}
	get largestVariable() {
		return this.#largestVariable;
	}
	addLiteral(literal) {
		const path = this.#path;
		const depth = ++this.#depth;
		if (depth < path.length && this.#literals.data[path[depth]] === literal) return;
		path.length = depth;
		path.push(this.#literals.length);
		this.#literals.push(literal);
		this.#parents.push(path[depth - 1]);
		this.#largestVariable = Math.max(this.#largestVariable, Math.abs(literal));
	}
	endCube(line) {
		if (this.#isComplete) throw new Error("the list of cubes is complete");
		this.#lastNodes.push(this.#path[this.#depth]);
		this.#lines.push(line);
		this.#depth = 0;
	}
	complete() {
		this.#isComplete = true;
		return this;
	}
	cube(number) {
		const literals = [];
		for (let node = this.#lastNodes.data[number - 1]; node > 0; node = this.#parents.data[node]) literals.push(this.#literals.data[node]);
		return literals.reverse();
	}
	negation(number) {
		return this.cube(number).map((literal) => -literal);
	}
	lineOf(number) {
		return this.#lines.data[number - 1];
	}
	literalOf(number, variable) {
		const literals = this.#literals.data;
		const parents = this.#parents.data;
		let node = this.#lastNodes.data[number - 1];
		while (node > 0 && Math.abs(literals[node]) !== variable) node = parents[node];
		return literals[node];
	}
	describe(number) {
		return `cube ${number} (${showLiterals(this.cube(number), LITERALS_SHOWN) || "empty"})`;
	}
};
function showLiterals(literals, most) {
	const more = literals.length - most;
	return `${literals.slice(0, most).join(" ")}${more > 0 ? ` and ${require_start_up.wr(more)} more literals` : ""}`;
}
// src/trusted/composition/cubes.ts
function joined(leaves, cover) {
	const { lemma, about, conclusion, inputs, details } = require_start_up.Bn(leaves);
	if (lemma !== "leaves" || !details?.cubes) throw new Error("this is no lemma about leaves");
	const [formula, cubeFile, leafFiles] = inputs;
	const covering = cover && require_start_up.Bn(cover);
	if (covering && (covering.lemma !== "cover" || covering.about !== about)) throw new Error("this is not their cover");
	const how = covering && (covering.inputs.length > 0 ? "certificate" : "search");
	return {
		about: formula,
		conclusion,
		inputs: [
			formula,
			cubeFile,
			...covering?.inputs ?? [],
			leafFiles
		],
		details: { cubes: {
			...details.cubes,
			cover: how
		} }
	};
}
function byCubeAndConquer(leaves, cover) {
	const facts = joined(leaves, cover);
	const { share, ...cubes } = facts.details.cubes;
	if (share?.first !== 1 || share.last !== cubes.count) throw new Error("only a share of the leaves is refuted");
	return require_start_up.zn([leaves, cover], {
		...facts,
		conclusion: { kind: "unsat" },
		details: { cubes }
	});
}
function asShard(leaves, cover) {
	return require_start_up.zn(cover ? [leaves, cover] : [leaves], joined(leaves, cover));
}
// src/trusted/checkers/base.ts
async function readBase(run, formula, advice) {
	formula.takeWhole("formula");
	const format = require_start_up.Un(formula);
	if (format !== "dimacs") {
		const message = `cubes split a DIMACS formula, and this is ${format.toUpperCase()}`;
		throw require_start_up.Sr("unsupported", message, { input: formula.name });
	}
	const text = run.options.engine === "proved" ? formula.keepCopy() : void 0;
	const batches = [];
	return {
		...await within(run, {}, async (scope) => (await require_start_up.Xn.create(scope, advice)).readFormula(formula, (batch) => {
			run.reserve(batch.byteLength);
			batches.push(batch.slice());
		})),
		batches,
		text
	};
}
// src/trusted/input/second-reading.ts
const MOST_BYTES_KEPT = 1 << 22;
var Replay = class {
	#budget;
	#original;
	#kept = [];
	#keptBytes = 0;
	constructor(budget, original) {
		original.assertRole("certificate");
		this.#budget = budget;
		this.#original = original;
	}
	get canRestart() {
		return this.#kept !== void 0;
	}
	async read(use) {
		let copy;
		try {
			return await use(async () => {
				copy = await require_start_up.Gn(this.#budget, this.#original, this.#chunks());
				return copy;
			});
		} finally {
			if (copy) Object.assign(this.#original.record, {
				format: copy.record.format,
				binary: copy.record.binary
			});
		}
	}
	async *#chunks() {
		if (!this.#kept) throw new Error("the certificate cannot be read again");
		yield* [...this.#kept];
		for (let chunk = await this.#original.read(); chunk; chunk = await this.#original.read()) {
			this.#keptBytes += chunk.length;
			if (this.#keptBytes > MOST_BYTES_KEPT) this.#kept = void 0;
			if (this.#kept) this.#budget.reserve(chunk.length);
			this.#kept?.push(new Uint8Array(chunk));
			yield chunk;
		}
	}
};
async function copyOut(budget, original, write) {
	original.takeWhole("formula");
	const hasher = await require_start_up.mr.sha256();
	for (let chunk = await original.read(); chunk; chunk = await original.read()) {
		await hasher.update(chunk);
		write(chunk);
	}
	const digest = await hasher.hex();
	async function* compared(written, changed) {
		const again = await require_start_up.mr.sha256();
		for await (const chunk of written) {
			await again.update(chunk);
			yield chunk;
		}
		if (await again.hex() !== digest) throw changed;
	}
	return (written, changed) => require_start_up.Gn(budget, original, compared(written, changed));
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
	if (!Object.hasOwn(CONSTRUCTORS, definition.name)) throw require_start_up.Sr("unsupported", `the problem ${definition.name} has no proved encoder`);
	const parameters = Object.keys(definition.parameters).map((name) => parameterTerm(values[name], notation));
	return notation.apply(CONSTRUCTORS[definition.name], ...parameters);
}
// src/trusted/signatures/notes.ts
function noteBytes(purpose, text) {
	return require_start_up.V(`application/vnd.proofseal.note.${purpose}`, new TextEncoder().encode(text));
}
function signNote(key, purpose, text) {
	return signBytes(key, noteBytes(purpose, text));
}
async function noteHolds(key, purpose, text, signature) {
	const bytes = fromBase64(signature);
	return bytes !== void 0 && signatureHolds(key, bytes, noteBytes(purpose, text));
}
// src/hosts/node/output-folder.ts
const RECORD = ".written-files";
const portable = (name) => name.replaceAll(node_path.sep, "/");
var OutputFolder = class {
	#path;
	#draft;
	#written = [];
	#forget;
	constructor(path) {
		this.#path = path;
		this.#draft = (0, node_fs.existsSync)(path) ? (0, node_path.join)(path, `.${process.pid}.part`) : `${(0, node_path.resolve)(path)}.${process.pid}.part`;
		this.#forget = atProcessEnd(this.discard);
		this.#attempt(() => (0, node_fs.mkdirSync)(this.#draft, { recursive: true }));
	}
	write(name, pieces) {
		const path = (0, node_path.join)(this.#draft, name);
		const descriptor = this.#attempt(() => {
			(0, node_fs.mkdirSync)((0, node_path.dirname)(path), { recursive: true });
			return (0, node_fs.openSync)(path, "wx");
		});
		try {
			for (const piece of pieces) this.#attempt(() => (0, node_fs.writeFileSync)(descriptor, piece));
		} finally {
			this.#attempt(() => (0, node_fs.closeSync)(descriptor));
		}
		this.#written.push(portable(name));
	}
	keep() {
		this.write(RECORD, [`${this.#written.join("\n")}\n`]);
		const outdated = this.#attempt(() => this.#outdated());
		this.#attempt(() => {
			if (!(0, node_fs.existsSync)(this.#path)) return (0, node_fs.renameSync)(this.#draft, this.#path);
			for (const name of outdated) (0, node_fs.rmSync)((0, node_path.join)(this.#path, name));
			for (const name of this.#written) {
				(0, node_fs.mkdirSync)((0, node_path.dirname)((0, node_path.join)(this.#path, name)), { recursive: true });
				(0, node_fs.renameSync)((0, node_path.join)(this.#draft, name), (0, node_path.join)(this.#path, name));
			}
		});
		this.discard();
		return outdated;
	}
	discard = () => {
		(0, node_fs.rmSync)(this.#draft, {
			recursive: true,
			force: true
		});
		this.#forget();
	};
	#outdated() {
		const record = (0, node_path.join)(this.#path, RECORD);
		if (!(0, node_fs.existsSync)(record)) return [];
		const [root, current] = [(0, node_fs.realpathSync)(this.#path), new Set(this.#written)];
		const isOwnFile = (path) => path.startsWith(root + node_path.sep) && (0, node_fs.existsSync)(path) && (0, node_fs.realpathSync)(path) === path && (0, node_fs.statSync)(path).isFile();
		return [...new Set((0, node_fs.readFileSync)(record, "utf8").split(/\r?\n/))].filter((name) => !current.has(name) && isOwnFile((0, node_path.join)(root, name)));
	}
	#attempt(action) {
		try {
			return action();
		} catch (error) {
			throw new require_start_up.C("write", this.#path, error);
		}
	}
};
function entriesOf(folder) {
	try {
		return (0, node_fs.existsSync)(folder) ? (0, node_fs.readdirSync)(folder) : [];
	} catch (error) {
		throw new require_start_up.C("write", folder, error);
	}
}
Object.defineProperty(exports, "$", {
	enumerable: true,
	get: function() {
		return define;
	}
});
Object.defineProperty(exports, "A", {
	enumerable: true,
	get: function() {
		return PAYLOAD_TYPE;
	}
});
Object.defineProperty(exports, "B", {
	enumerable: true,
	get: function() {
		return runWithPauses;
	}
});
Object.defineProperty(exports, "C", {
	enumerable: true,
	get: function() {
		return splitStep;
	}
});
Object.defineProperty(exports, "D", {
	enumerable: true,
	get: function() {
		return SHAREABLE;
	}
});
Object.defineProperty(exports, "E", {
	enumerable: true,
	get: function() {
		return inNaturalOrder;
	}
});
Object.defineProperty(exports, "F", {
	enumerable: true,
	get: function() {
		return statementOf;
	}
});
Object.defineProperty(exports, "G", {
	enumerable: true,
	get: function() {
		return Grid;
	}
});
Object.defineProperty(exports, "H", {
	enumerable: true,
	get: function() {
		return coloringFault;
	}
});
Object.defineProperty(exports, "I", {
	enumerable: true,
	get: function() {
		return statement_exports;
	}
});
Object.defineProperty(exports, "J", {
	enumerable: true,
	get: function() {
		return tabulate;
	}
});
Object.defineProperty(exports, "K", {
	enumerable: true,
	get: function() {
		return clause;
	}
});
Object.defineProperty(exports, "L", {
	enumerable: true,
	get: function() {
		return subjectsOf;
	}
});
Object.defineProperty(exports, "M", {
	enumerable: true,
	get: function() {
		return STATEMENT_TYPE;
	}
});
Object.defineProperty(exports, "N", {
	enumerable: true,
	get: function() {
		return lacksDigest;
	}
});
Object.defineProperty(exports, "O", {
	enumerable: true,
	get: function() {
		return assertLeafCount;
	}
});
Object.defineProperty(exports, "P", {
	enumerable: true,
	get: function() {
		return sha256Of;
	}
});
Object.defineProperty(exports, "Q", {
	enumerable: true,
	get: function() {
		return wholeNumber;
	}
});
Object.defineProperty(exports, "R", {
	enumerable: true,
	get: function() {
		return PAUSE;
	}
});
Object.defineProperty(exports, "S", {
	enumerable: true,
	get: function() {
		return making;
	}
});
Object.defineProperty(exports, "T", {
	enumerable: true,
	get: function() {
		return within;
	}
});
Object.defineProperty(exports, "U", {
	enumerable: true,
	get: function() {
		return packingFault;
	}
});
Object.defineProperty(exports, "V", {
	enumerable: true,
	get: function() {
		return bytesFor;
	}
});
Object.defineProperty(exports, "W", {
	enumerable: true,
	get: function() {
		return packingOf;
	}
});
Object.defineProperty(exports, "X", {
	enumerable: true,
	get: function() {
		return sizeList;
	}
});
Object.defineProperty(exports, "Y", {
	enumerable: true,
	get: function() {
		return flag;
	}
});
Object.defineProperty(exports, "Z", {
	enumerable: true,
	get: function() {
		return sumOf;
	}
});
Object.defineProperty(exports, "_", {
	enumerable: true,
	get: function() {
		return rowBytes;
	}
});
Object.defineProperty(exports, "a", {
	enumerable: true,
	get: function() {
		return parameterTerm;
	}
});
Object.defineProperty(exports, "at", {
	enumerable: true,
	get: function() {
		return toBase64;
	}
});
Object.defineProperty(exports, "b", {
	enumerable: true,
	get: function() {
		return excerptOfLine;
	}
});
Object.defineProperty(exports, "c", {
	enumerable: true,
	get: function() {
		return copyOut;
	}
});
Object.defineProperty(exports, "d", {
	enumerable: true,
	get: function() {
		return byCubeAndConquer;
	}
});
Object.defineProperty(exports, "et", {
	enumerable: true,
	get: function() {
		return PROBLEM_EXAMPLES;
	}
});
Object.defineProperty(exports, "f", {
	enumerable: true,
	get: function() {
		return CubeList;
	}
});
Object.defineProperty(exports, "g", {
	enumerable: true,
	get: function() {
		return HeapReservation;
	}
});
Object.defineProperty(exports, "h", {
	enumerable: true,
	get: function() {
		return recorderOf;
	}
});
Object.defineProperty(exports, "i", {
	enumerable: true,
	get: function() {
		return signNote;
	}
});
Object.defineProperty(exports, "it", {
	enumerable: true,
	get: function() {
		return fromBase64;
	}
});
Object.defineProperty(exports, "j", {
	enumerable: true,
	get: function() {
		return PREDICATE_TYPE;
	}
});
Object.defineProperty(exports, "k", {
	enumerable: true,
	get: function() {
		return atProcessEnd;
	}
});
Object.defineProperty(exports, "l", {
	enumerable: true,
	get: function() {
		return readBase;
	}
});
Object.defineProperty(exports, "m", {
	enumerable: true,
	get: function() {
		return recordedBy;
	}
});
Object.defineProperty(exports, "n", {
	enumerable: true,
	get: function() {
		return entriesOf;
	}
});
Object.defineProperty(exports, "nt", {
	enumerable: true,
	get: function() {
		return signBytes;
	}
});
Object.defineProperty(exports, "o", {
	enumerable: true,
	get: function() {
		return problemTerm;
	}
});
Object.defineProperty(exports, "ot", {
	enumerable: true,
	get: function() {
		return toBase64Url;
	}
});
Object.defineProperty(exports, "p", {
	enumerable: true,
	get: function() {
		return showLiterals;
	}
});
Object.defineProperty(exports, "q", {
	enumerable: true,
	get: function() {
		return notAll;
	}
});
Object.defineProperty(exports, "r", {
	enumerable: true,
	get: function() {
		return noteHolds;
	}
});
Object.defineProperty(exports, "rt", {
	enumerable: true,
	get: function() {
		return signatureHolds;
	}
});
Object.defineProperty(exports, "s", {
	enumerable: true,
	get: function() {
		return Replay;
	}
});
Object.defineProperty(exports, "st", {
	enumerable: true,
	get: function() {
		return decodeText;
	}
});
Object.defineProperty(exports, "t", {
	enumerable: true,
	get: function() {
		return OutputFolder;
	}
});
Object.defineProperty(exports, "tt", {
	enumerable: true,
	get: function() {
		return ALGORITHM;
	}
});
Object.defineProperty(exports, "u", {
	enumerable: true,
	get: function() {
		return asShard;
	}
});
Object.defineProperty(exports, "v", {
	enumerable: true,
	get: function() {
		return enginesDisagree;
	}
});
Object.defineProperty(exports, "w", {
	enumerable: true,
	get: function() {
		return Scope;
	}
});
Object.defineProperty(exports, "x", {
	enumerable: true,
	get: function() {
		return imageOf;
	}
});
Object.defineProperty(exports, "y", {
	enumerable: true,
	get: function() {
		return excerptAround;
	}
});
Object.defineProperty(exports, "z", {
	enumerable: true,
	get: function() {
		return runAtOnce;
	}
});
