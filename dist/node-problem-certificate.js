"use strict";
const require_core = require("./node-core.js");
const require_spec = require("./node-spec.js");
// src/trusted/input/derived.ts
var DerivedSource = class extends require_core.Source {
	read() {
		return super.read().catch((error) => {
			const cause = error instanceof require_core.Interruption ? error.cause : void 0;
			throw cause instanceof require_core.Failure || cause instanceof require_core.Interruption ? cause : error;
		});
	}
};
function openDerived(run, role, file) {
	return require_core.Input.open(new DerivedSource(run, role, file));
}
function checkpoint(run) {
	const { memory } = run;
	const stats = { ...run.stats };
	return () => {
		run.release(Math.max(0, run.memory - memory));
		for (const name of Object.keys(run.stats)) delete run.stats[name];
		Object.assign(run.stats, stats);
	};
}
// src/trusted/problems/graph-reader.ts
const MOST_VERTICES = 9e7;
const LONGEST_LINE = 200;
const WORK_PER_LINE = 500;
const LINE_FEED = 10;
const SPACE = 32;
const COMMENT = 99;
async function readGraph(input, run) {
	input.record.format = "col";
	const builder = new GraphBuilder(run);
	const at = (line, error) => error instanceof require_core.Failure ? error.at({
		input: input.name,
		line
	}) : error;
	let line = 1;
	let text = "";
	let inComment = false;
	const take = (byte) => {
		if (byte === LINE_FEED) {
			if (text !== "") builder.addLine(text.trimEnd(), line);
			[text, inComment] = ["", false];
			line++;
		} else if (inComment || text === "" && byte === COMMENT) inComment = true;
		else if (byte !== SPACE && (byte < 9 || byte > 13)) text += String.fromCharCode(byte);
		else if (text !== "" && !text.endsWith(" ")) text += " ";
		if (text.length > LONGEST_LINE) throw malformed(`${require_core.quote(text)} is too long for a line of a .col file`);
	};
	for (let chunk = await input.read();; chunk = await input.read()) {
		try {
			for (const byte of chunk ?? [LINE_FEED]) take(byte);
		} catch (error) {
			throw at(line, error);
		}
		if (!chunk) break;
	}
	try {
		return builder.finish(input.name);
	} catch (error) {
		throw at(builder.header?.line, error);
	}
}
function malformed(message) {
	return require_core.rejected("malformed-graph", message);
}
var GraphBuilder = class {
	header;
	#run;
	#keys = new Float64Array();
	#count = 0;
	constructor(run) {
		this.#run = run;
	}
	addLine(text, line) {
		this.#run.spend(WORK_PER_LINE);
		if (!this.header) {
			const [, vertices, edges] = /^p (?:edges?|col) (\d+) (\d+)$/.exec(text)?.map(Number) ?? [];
			if (vertices === void 0) throw malformed(`expected "p edge VERTICES EDGES", found ${require_core.quote(text)}`);
			if (vertices === 0) throw malformed("the graph has no vertices");
			if (vertices > MOST_VERTICES) throw require_core.undecided("unsupported", `a graph file may have at most ${require_core.formatCount(MOST_VERTICES)} vertices`);
			this.header = {
				vertices,
				edges,
				line
			};
		} else if (/^n \d+ -?\d+$/.test(text)) this.#run.warn("vertex-weight", `the graph's vertex weight on line ${line} plays no part in the problem`);
		else {
			const [, u, v] = /^e (\d+) (\d+)$/.exec(text)?.map(Number) ?? [];
			if (u === void 0) throw malformed(`expected an edge "e U V", found ${require_core.quote(text)}`);
			this.#addEdge(Math.min(u, v), Math.max(u, v), this.header.vertices);
		}
	}
	#addEdge(u, v, vertices) {
		if (u < 1 || v > vertices) throw malformed(`there is no vertex ${u < 1 ? u : v}: they run from 1 to ${vertices}`);
		if (u === v) throw malformed(`vertex ${u} has a loop, which some tools ignore and others take to bar the vertex: remove it`);
		if (this.#count === this.#keys.length) {
			const length = Math.max(1024, 2 * this.#count);
			this.#run.reserve(length * Float64Array.BYTES_PER_ELEMENT);
			const larger = new Float64Array(length);
			larger.set(this.#keys);
			this.#run.release(this.#keys.byteLength);
			this.#keys = larger;
		}
		this.#keys[this.#count++] = (u - 1) * vertices + (v - 1);
	}
	finish(name) {
		if (!this.header) throw malformed("the line \"p edge VERTICES EDGES\" is missing");
		const { vertices, edges } = this.header;
		const keys = this.#keys.subarray(0, this.#count).sort();
		let edgeCount = 0;
		for (const key of keys) if (edgeCount === 0 || key !== keys[edgeCount - 1]) keys[edgeCount++] = key;
		if (edges !== this.#count && edges !== edgeCount) throw malformed(`the header declares ${require_core.plural(edges, "edge")}, but the file lists ${require_core.formatCount(this.#count)}`);
		return {
			spelling: name,
			title: `the graph in ${require_core.printable(name)}`,
			vertices,
			edgeCount,
			*edges() {
				for (const key of keys.subarray(0, edgeCount)) yield [Math.floor(key / vertices) + 1, key % vertices + 1];
			}
		};
	}
};
// src/trusted/problems/cnf.ts
function cnfCost({ kind, length, bound = 1 }) {
	const pairs = length * (length - 1) / 2;
	switch (kind) {
		case "clause": return {
			variables: 0,
			constraints: 1,
			literals: length,
			longest: length
		};
		case "at-most-one": return {
			variables: 0,
			constraints: pairs,
			literals: 2 * pairs,
			longest: 2
		};
		case "exactly-one": return {
			variables: 0,
			constraints: pairs + 1,
			literals: 2 * pairs + length,
			longest: length
		};
		case "at-least": return counterCost(length, bound, bound === 0 ? 0 : bound + length * (2 * bound - 1) + 1);
		case "at-most": return counterCost(length, bound + 1, (2 * length + 1) * (bound + 1) + 1);
	}
}
function counterCost(length, width, constraints) {
	return {
		variables: (length + 1) * width,
		constraints,
		literals: 2 * constraints,
		longest: 3
	};
}
function* clausesOf(rules, variables) {
	let used = variables;
	for (const rule of rules) {
		const { kind, literals } = rule;
		if (kind === "clause" || kind === "exactly-one") yield literals;
		if (kind === "at-most-one" || kind === "exactly-one") yield* noTwo(literals);
		if (kind === "at-least" || kind === "at-most") {
			const width = kind === "at-least" ? rule.bound : rule.bound + 1;
			const base = used;
			const reached = (terms, sum) => base + terms * width + sum;
			used += (literals.length + 1) * width;
			for (let sum = 1; sum <= width; sum++) yield [-reached(0, sum)];
			yield* kind === "at-least" ? reaches(literals, width, reached) : staysBelow(literals, rule.weights, width, reached);
		}
	}
}
function* noTwo(literals) {
	for (let i = 0; i < literals.length; i++) for (let j = i + 1; j < literals.length; j++) yield [-literals[i], -literals[j]];
}
function* reaches(literals, bound, reached) {
	if (bound === 0) return;
	for (let i = 1; i <= literals.length; i++) for (let sum = 1; sum <= bound; sum++) {
		yield [
			-reached(i, sum),
			reached(i - 1, sum),
			literals[i - 1]
		];
		if (sum > 1) yield [-reached(i, sum), reached(i - 1, sum - 1)];
	}
	yield [reached(literals.length, bound)];
}
function* staysBelow(literals, weights, excess, reached) {
	for (let i = 1; i <= literals.length; i++) {
		const weight = weights?.[i - 1] ?? 1;
		for (let sum = 1; sum <= excess; sum++) {
			yield [-reached(i - 1, sum), reached(i, sum)];
			yield [
				-literals[i - 1],
				...sum > weight ? [-reached(i - 1, sum - weight)] : [],
				reached(i, sum)
			];
		}
	}
	yield [-reached(literals.length, excess)];
}
// src/trusted/problems/size.ts
const BYTES_PER_VARIABLE = 16;
const BYTES_PER_CONSTRAINT = 16;
const BYTES_PER_LITERAL = 4;
const TEXT_PER_LITERAL = 2;
const WORK_PER_LITERAL = 20;
const BYTES_PER_LITERAL_IN_HAND = 128;
const MOST_VARIABLES = 2 ** 31 - 1;
function sizeWithin(instance, name, format, budget) {
	const measure = (batches, hedge) => {
		const size = add(instance.variables, batches, format);
		const rows = `${hedge}${roughly(size.constraints)} ${format === "cnf" ? "clauses" : "constraints"}`;
		assertFits(size, `the ${format.toUpperCase()} encoding of ${name} has ${roughly(size.variables)} variables and ${rows}`, budget);
		return size;
	};
	if (instance.estimate) measure(instance.estimate, "more than ");
	return measure(instance.census(budget), "");
}
function add(variables, batches, format) {
	const size = {
		variables,
		constraints: 0,
		literals: 0,
		longest: 0,
		equalities: 0,
		magnitude: 0
	};
	for (const batch of batches) {
		const { count, kind, length, bound = 1, weight = length } = batch;
		if (count === 0) continue;
		const cost = format === "cnf" ? cnfCost(batch) : {
			variables: 0,
			constraints: 1,
			literals: length,
			longest: length
		};
		if (cost.variables > 0) size.variables += count * cost.variables;
		size.constraints += count * cost.constraints;
		size.literals += count * cost.literals;
		size.longest = Math.max(size.longest, cost.longest);
		size.magnitude = Math.max(size.magnitude, weight + bound);
		if (kind === "exactly-one") size.equalities += count;
	}
	return size;
}
function assertFits({ variables, constraints, literals, longest }, has, budget) {
	const held = variables * BYTES_PER_VARIABLE + constraints * BYTES_PER_CONSTRAINT + literals * BYTES_PER_LITERAL;
	const needs = [
		["maxVariables", variables],
		["maxStepLength", longest],
		["maxMemory", held + longest * BYTES_PER_LITERAL_IN_HAND],
		["maxBytes", literals * TEXT_PER_LITERAL],
		["maxWork", literals * WORK_PER_LITERAL]
	];
	for (const [limit, need] of needs) {
		if (need <= budget.limits[limit]) continue;
		const { code, message } = budget.exceeded(limit).detail;
		throw require_core.undecided(code, `${has}: ${message}`);
	}
	if (variables > MOST_VARIABLES || !Number.isSafeInteger(constraints)) throw require_core.undecided("unsupported", `${has}, which is more than can be numbered`);
}
function roughly(count) {
	if (count === 1e400) return "over 1e+308";
	return Number.isSafeInteger(count) ? require_core.formatCount(count) : count.toExponential(2);
}
// src/trusted/problems/writer.ts
const CHUNK_LENGTH = 65536;
const WORK_PER_CHARACTER = 20;
function* writeEncoding(instance, format, size, budget) {
	const encoder = new TextEncoder();
	const rules = instance.rules(format, budget);
	let text = "";
	for (const line of format === "cnf" ? dimacsLines(rules, instance.variables, size) : opbLines(rules, size)) {
		text += line;
		if (text.length < CHUNK_LENGTH) continue;
		budget.spend(text.length * WORK_PER_CHARACTER);
		yield encoder.encode(text);
		text = "";
	}
	if (text !== "") yield encoder.encode(text);
}
function* dimacsLines(rules, variables, size) {
	yield `p cnf ${size.variables} ${size.constraints}\n`;
	for (const literals of clausesOf(rules, variables)) yield literals.length > 0 ? `${literals.join(" ")} 0\n` : "0\n";
}
function opbComment({ variables, constraints, equalities, magnitude }) {
	return ` #variable= ${variables} #constraint= ${constraints} #equal= ${equalities} intsize= ${magnitude.toString(2).length}`;
}
function* opbLines(rules, size) {
	yield `*${opbComment(size)}\n`;
	for (const rule of rules) yield `${opbConstraint(rule)} ;\n`;
}
function opbConstraint(rule) {
	const terms = (sign, weights) => rule.literals.map((literal, i) => `${sign}${weights?.[i] ?? 1} ${literal < 0 ? "~" : ""}x${Math.abs(literal)} `).join("");
	switch (rule.kind) {
		case "clause": return `${terms("+")}>= 1`;
		case "exactly-one": return `${terms("+")}= 1`;
		case "at-most-one": return `${terms("-")}>= -1`;
		case "at-least": return `${terms("+")}>= ${rule.bound}`;
		case "at-most": return `${terms("-", rule.weights)}>= -${rule.bound}`;
	}
}
// src/trusted/problems/problem.ts
var Problem = class {
	spec;
	values;
	graph;
	#instance;
	constructor(spec, graph) {
		this.spec = spec;
		this.graph = graph;
		this.values = require_spec.valuesWith(spec, graph);
		this.#instance = spec.definition.instance(this.values);
	}
	get variables() {
		return this.#instance.variables;
	}
	size(format, budget) {
		return sizeWithin(this.#instance, this.spec.text, format, budget);
	}
	encode(format, budget) {
		return writeEncoding(this.#instance, format, this.size(format, budget), budget);
	}
	witness(model, budget) {
		const witness = this.#instance.decode((variable) => model(variable) === true, budget);
		budget.reserve(require_spec.bytesFor(witness));
		const fault = this.#instance.faultOf(witness);
		if (fault !== void 0) throw require_core.rejected("wrong-witness", `the model does not solve ${this.spec.text}: ${fault}`);
		return witness;
	}
	statement(conclusion) {
		return this.#instance[conclusion];
	}
};
// src/trusted/statements/engine.ts
async function forEngine(problem, { options }) {
	if (options.engine !== "proved") return problem;
	const { ProvedProblem } = await Promise.resolve().then(() => require("./node-encoders.js"));
	return new ProvedProblem(problem.spec, problem.graph);
}
// src/trusted/statements/instance.ts
function addGraph(run, { graphFile }, file) {
	if (graphFile === void 0) {
		if (file !== void 0) throw new require_core.UsageError("a graph file was given, but the problem names none");
		return async () => void 0;
	}
	if (file === void 0) throw new require_core.UsageError(`the problem names the graph file ${require_core.quote(graphFile)}: give it too`);
	const given = require_core.asInputFile("graph", file);
	const source = run.add("graph", given === file ? given : {
		name: graphFile,
		data: given.data
	});
	return async () => readGraph(await require_core.Input.open(source), run);
}
var Subject = class Subject {
	problem;
	#run;
	#listed;
	constructor(run, problem) {
		this.#run = run;
		this.problem = problem;
	}
	static async of(run, spec, graph) {
		return new Subject(run, await forEngine(new Problem(spec, graph), run));
	}
	encoding(format) {
		const data = this.problem.encode(format, this.#run);
		return openDerived(this.#run, "formula", {
			name: this.problem.spec.text,
			data
		});
	}
	async asFormula(format, use, next) {
		const { records } = this.#run;
		const formula = await this.encoding(format);
		this.#unlist();
		this.#listed = formula.record;
		records.splice(next ? records.indexOf(next) : records.length, 0, formula.record);
		try {
			return await use(formula);
		} finally {
			if (formula.record.sha256 === void 0) this.#unlist();
		}
	}
	find({ conclusion, valueOf: model }) {
		const { kind } = conclusion;
		if (kind === "unsat") return {
			kind,
			statement: this.problem.statement(kind)
		};
		if (kind !== "sat") {
			const proves = `the certificate proves that ${require_core.describeConclusion(conclusion)}`;
			throw require_core.rejected("unexpected-conclusion", `${proves}, but a problem needs a model or a refutation`);
		}
		return {
			kind,
			statement: this.problem.statement(kind),
			witness: this.problem.witness(model, this.#run)
		};
	}
	#unlist() {
		const { records } = this.#run;
		if (this.#listed) records.splice(records.indexOf(this.#listed), 1);
		this.#listed = void 0;
	}
};
function report(run, { kind, statement, witness }) {
	Object.assign(run.details, {
		statement,
		witness
	});
	return { kind };
}
// src/trusted/input/second-reading.ts
const MOST_BYTES_KEPT = 1 << 22;
var Replay = class {
	#run;
	#original;
	#kept = [];
	#keptBytes = 0;
	constructor(run, original) {
		run.reserve(MOST_BYTES_KEPT);
		this.#run = run;
		this.#original = original;
	}
	get canRestart() {
		return this.#kept !== void 0;
	}
	async read(use) {
		let copy;
		try {
			return await use(async () => {
				copy = await openDerived(this.#run, "certificate", {
					name: this.#original.name,
					data: this.#chunks()
				});
				Object.assign(copy.start, this.#original.start);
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
			this.#kept?.push(new Uint8Array(chunk));
			yield chunk;
		}
	}
};
// src/claim/problem-certificate.ts
function candidates(run, { problem }, certificate) {
	const { format } = run.options;
	if (!(format ? format === "veripb" : require_core.isVeripb(certificate))) return [(format ?? "model") === "model" && require_core.isPseudoBooleanSolution(certificate) ? "opb" : "cnf"];
	const declared = /^[ \t]*f[ \t]+(\d+)/m.exec(require_core.latin1(certificate.prefix))?.[1];
	const fitting = ["opb", "cnf"].filter((encoding) => {
		try {
			const { constraints, equalities } = problem.size(encoding, run);
			return declared === void 0 || Number(declared) === constraints + (encoding === "opb" ? equalities : 0);
		} catch (error) {
			if (error instanceof require_core.Failure) return false;
			throw error;
		}
	});
	return fitting.length > 0 ? fitting : ["opb"];
}
function mayBeModel({ options: { format } }, { name, prefix }) {
	if (format) return format === "model";
	return require_core.certificateFormatNamed(name) === "model" || /^[ \t]*(?:v|SAT)\s/m.test(require_core.latin1(prefix));
}
async function checkCertificate(run, subject, certified) {
	const { certificate, encoding, hasFormulaFile } = certified;
	const against = async (format, open) => {
		const use = (formula) => require_core.checkPair(run, {
			formula,
			certificate: open
		});
		const established = await (hasFormulaFile ? use(await subject.encoding(format)) : subject.asFormula(format, use, certificate.record));
		if (established.conclusion.kind === "sat" && require_core.isVeripb(certificate) && established.valueOf(1) === void 0) throw require_core.undecided("unsupported", "the proof solves only what it has turned the formula into: give a model of the formula");
		return subject.find(established);
	};
	if (!require_core.isVeripb(certificate)) await require_core.pastChatter(certificate);
	const [first, second] = encoding ? [encoding] : candidates(run, subject, certificate);
	try {
		if (!second && !mayBeModel(run, certificate)) return await against(first, async () => certificate);
		const replay = new Replay(run, certificate);
		const undo = checkpoint(run);
		try {
			return await replay.read((open) => against(first, open));
		} catch (error) {
			if (!(error instanceof require_core.Failure) || error.status !== "rejected" || !replay.canRestart) throw error;
			undo();
			if (second) return await replay.read((open) => against(second, open)).catch((other) => throwFurther(error, other));
			if (certificate.record.format !== "model") throw error;
			return await replay.read((open) => judgeAlone(run, subject, certified, first, open, error));
		}
	} catch (error) {
		throw error instanceof require_core.Failure && error.detail.input === void 0 ? error.at({ input: certificate.name }) : error;
	}
}
function throwFurther(first, second) {
	throw !(second instanceof require_core.Failure) || second.status !== "rejected" || (second.detail.line ?? 0) > (first.detail.line ?? 0) ? second : first;
}
async function judgeAlone(run, subject, { certificate, hasFormulaFile }, format, open, failure) {
	if (!/-not-satisfied$/.test(failure.detail.code)) throw failure;
	const { variables } = subject.problem.size(format, run);
	const formula = await openDerived(run, "formula", {
		name: "no constraints",
		data: `p cnf ${variables} 0\n`
	});
	const established = await require_core.checkPair(run, {
		formula,
		certificate: open
	});
	const finding = subject.find(established);
	if (hasFormulaFile || run.options.engine === "proved" || isWhole(certificate, established, variables)) throw failure;
	run.warn("partial-model", "the model leaves variables open that the encoding needs, so only the direct check has judged it");
	return finding;
}
function isWhole(model, { valueOf: valueIn }, variables) {
	if (require_core.isPseudoBooleanSolution(model)) return new Set(require_core.latin1(model.prefix).match(/x\d+/g)).size >= variables;
	for (let variable = 1; variable <= variables; variable++) if (valueIn(variable) === void 0) return false;
	return true;
}
Object.defineProperty(exports, "Problem", {
	enumerable: true,
	get: function() {
		return Problem;
	}
});
Object.defineProperty(exports, "Subject", {
	enumerable: true,
	get: function() {
		return Subject;
	}
});
Object.defineProperty(exports, "addGraph", {
	enumerable: true,
	get: function() {
		return addGraph;
	}
});
Object.defineProperty(exports, "checkCertificate", {
	enumerable: true,
	get: function() {
		return checkCertificate;
	}
});
Object.defineProperty(exports, "checkpoint", {
	enumerable: true,
	get: function() {
		return checkpoint;
	}
});
Object.defineProperty(exports, "opbComment", {
	enumerable: true,
	get: function() {
		return opbComment;
	}
});
Object.defineProperty(exports, "openDerived", {
	enumerable: true,
	get: function() {
		return openDerived;
	}
});
Object.defineProperty(exports, "report", {
	enumerable: true,
	get: function() {
		return report;
	}
});
