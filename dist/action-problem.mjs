import { f as Source, n as decide, o as describeConclusion, p as asInputFile, t as assertPinnedFormula } from "./action-decide.mjs";
import { a as rejected, n as Interruption, o as undecided, r as UsageError, t as Failure } from "./action-failure.mjs";
import { t as Input } from "./action-input.mjs";
import { c as ENCODING_FORMATS, t as parseProblem } from "./action-spec.mjs";
import { c as printable, l as quote, n as formatCount, o as latin1, s as plural } from "./action-text.mjs";
import { t as Problem } from "./action-problem2.mjs";
import { a as pastChatter, i as ClausalChecker, n as isPseudoBooleanSolution, r as isVeripb, t as detectFormulaFormat } from "./action-formula-format.mjs";
import { i as isNegated, l as variableOf } from "./action-inequality.mjs";
import { t as certificateFormatNamed } from "./action-file-names.mjs";
import { t as checkPair } from "./action-pair.mjs";
// src/trusted/input/derived.ts
var DerivedSource = class extends Source {
	read() {
		return super.read().catch((error) => {
			const cause = error instanceof Interruption ? error.cause : void 0;
			throw cause instanceof Failure || cause instanceof Interruption ? cause : error;
		});
	}
};
function openDerived(run, role, file) {
	return Input.open(new DerivedSource(run, role, file));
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
	const at = (line, error) => error instanceof Failure ? error.at({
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
		if (text.length > LONGEST_LINE) throw malformed(`${quote(text)} is too long for a line of a .col file`);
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
	return rejected("malformed-graph", message);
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
			if (vertices === void 0) throw malformed(`expected "p edge VERTICES EDGES", found ${quote(text)}`);
			if (vertices === 0) throw malformed("the graph has no vertices");
			if (vertices > MOST_VERTICES) throw undecided("unsupported", `a graph file may have at most ${formatCount(MOST_VERTICES)} vertices`);
			this.header = {
				vertices,
				edges,
				line
			};
		} else if (/^n \d+ -?\d+$/.test(text)) this.#run.warn("vertex-weight", `the graph's vertex weight on line ${line} plays no part in the problem`);
		else {
			const [, u, v] = /^e (\d+) (\d+)$/.exec(text)?.map(Number) ?? [];
			if (u === void 0) throw malformed(`expected an edge "e U V", found ${quote(text)}`);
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
		if (edges !== this.#count && edges !== edgeCount) throw malformed(`the header declares ${plural(edges, "edge")}, but the file lists ${formatCount(this.#count)}`);
		return {
			spelling: name,
			title: `the graph in ${printable(name)}`,
			vertices,
			edgeCount,
			*edges() {
				for (const key of keys.subarray(0, edgeCount)) yield [Math.floor(key / vertices) + 1, key % vertices + 1];
			}
		};
	}
};
// src/trusted/statements/engine.ts
async function forEngine(problem, { options }) {
	if (options.engine !== "proved") return problem;
	const { ProvedProblem } = await import("./action-encoders.mjs");
	return new ProvedProblem(problem.spec, problem.graph);
}
// src/trusted/statements/instance.ts
function addGraph(run, { graphFile }, file) {
	if (graphFile === void 0) {
		if (file !== void 0) throw new UsageError("a graph file was given, but the problem names none");
		return async () => void 0;
	}
	if (file === void 0) throw new UsageError(`the problem names the graph file ${quote(graphFile)}: give it too`);
	const given = asInputFile("graph", file);
	const source = run.add("graph", given === file ? given : {
		name: graphFile,
		data: given.data
	});
	return async () => readGraph(await Input.open(source), run);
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
			const proves = `the certificate proves that ${describeConclusion(conclusion)}`;
			throw rejected("unexpected-conclusion", `${proves}, but a problem needs a model or a refutation`);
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
// src/trusted/statements/same-formula.ts
const WORK_PER_CHARACTER = 50;
const CONSTRAINTS_BETWEEN_PAUSES = 4096;
const readClauses = async (run, input) => {
	const checker = await ClausalChecker.create(run);
	await checker.readFormula(input);
	return (function* () {
		for (const clause of checker.clauses()) yield [...clause, 0].sort(byVariable).join(" ");
	})();
};
function byVariable(a, b) {
	return (Math.abs(a) || 1e400) - (Math.abs(b) || 1e400) || a - b;
}
const readConstraints = async (run, input) => {
	const { readFormula } = await import("./action-veripb2.mjs");
	const { database, variables, objective, size } = await readFormula(run, input, "opb");
	return (function* () {
		if (objective) yield "an objective";
		for (let id = 1; id <= size; id++) {
			const { literals, coefficients, degree } = database.store.read(database.find(id));
			yield `${literals.map((literal, index) => `${coefficients[index]} ${isNegated(literal) ? "~" : ""}${variables.textOf(variableOf(literal))} `).sort().join("")}>= ${degree}`;
		}
	})();
};
async function matchEncoding(run, subject, file, only) {
	const found = detectFormulaFormat(file);
	const format = only ?? (found === "opb" ? "opb" : "cnf");
	const mismatch = (how) => {
		const claim = `this is not the ${format.toUpperCase()} encoding of ${subject.problem.spec.text}`;
		return rejected("wrong-encoding", `${claim}: ${how}. Write the formula with "proofseal encode"`, { input: file.name });
	};
	if (found !== (format === "cnf" ? "dimacs" : "opb")) throw mismatch(`it is ${found.toUpperCase()}`);
	subject.problem.size(format, run);
	const undo = checkpoint(run);
	const [read, noun] = format === "cnf" ? [readClauses, "clause"] : [readConstraints, "constraint"];
	const given = (await read(run, file))[Symbol.iterator]();
	assertPinnedFormula(run);
	let count = 0;
	for (const needed of await read(run, await subject.encoding(format))) {
		const { done, value } = given.next();
		const which = `${noun} ${formatCount(++count)}`;
		if (done) throw mismatch(`it ends before ${which}, ${quote(needed)}`);
		if (value !== needed) throw mismatch(`its ${which} is ${quote(value)}, where the encoding has ${quote(needed)}`);
		run.spend(needed.length * WORK_PER_CHARACTER);
		if (count % CONSTRAINTS_BETWEEN_PAUSES === 0) await run.yieldIfDue();
	}
	if (!given.next().done) throw mismatch(`it goes on after ${noun} ${formatCount(count)}, the encoding's last`);
	undo();
	return format;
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
	if (!(format ? format === "veripb" : isVeripb(certificate))) return [(format ?? "model") === "model" && isPseudoBooleanSolution(certificate) ? "opb" : "cnf"];
	const declared = /^[ \t]*f[ \t]+(\d+)/m.exec(latin1(certificate.prefix))?.[1];
	const fitting = ["opb", "cnf"].filter((encoding) => {
		try {
			const { constraints, equalities } = problem.size(encoding, run);
			return declared === void 0 || Number(declared) === constraints + (encoding === "opb" ? equalities : 0);
		} catch (error) {
			if (error instanceof Failure) return false;
			throw error;
		}
	});
	return fitting.length > 0 ? fitting : ["opb"];
}
function mayBeModel({ options: { format } }, { name, prefix }) {
	if (format) return format === "model";
	return certificateFormatNamed(name) === "model" || /^[ \t]*(?:v|SAT)\s/m.test(latin1(prefix));
}
async function checkCertificate(run, subject, certified) {
	const { certificate, encoding, hasFormulaFile } = certified;
	const against = async (format, open) => {
		const use = (formula) => checkPair(run, {
			formula,
			certificate: open
		});
		const established = await (hasFormulaFile ? use(await subject.encoding(format)) : subject.asFormula(format, use, certificate.record));
		if (established.conclusion.kind === "sat" && isVeripb(certificate) && established.valueOf(1) === void 0) throw undecided("unsupported", "the proof solves only what it has turned the formula into: give a model of the formula");
		return subject.find(established);
	};
	if (!isVeripb(certificate)) await pastChatter(certificate);
	const [first, second] = encoding ? [encoding] : candidates(run, subject, certificate);
	try {
		if (!second && !mayBeModel(run, certificate)) return await against(first, async () => certificate);
		const replay = new Replay(run, certificate);
		const undo = checkpoint(run);
		try {
			return await replay.read((open) => against(first, open));
		} catch (error) {
			if (!(error instanceof Failure) || error.status !== "rejected" || !replay.canRestart) throw error;
			undo();
			if (second) return await replay.read((open) => against(second, open)).catch((other) => throwFurther(error, other));
			if (certificate.record.format !== "model") throw error;
			return await replay.read((open) => judgeAlone(run, subject, certified, first, open, error));
		}
	} catch (error) {
		throw error instanceof Failure && error.detail.input === void 0 ? error.at({ input: certificate.name }) : error;
	}
}
function throwFurther(first, second) {
	throw !(second instanceof Failure) || second.status !== "rejected" || (second.detail.line ?? 0) > (first.detail.line ?? 0) ? second : first;
}
async function judgeAlone(run, subject, { certificate, hasFormulaFile }, format, open, failure) {
	if (!/-not-satisfied$/.test(failure.detail.code)) throw failure;
	const { variables } = subject.problem.size(format, run);
	const formula = await openDerived(run, "formula", {
		name: "no constraints",
		data: `p cnf ${variables} 0\n`
	});
	const established = await checkPair(run, {
		formula,
		certificate: open
	});
	const finding = subject.find(established);
	if (hasFormulaFile || run.options.engine === "proved" || isWhole(certificate, established, variables)) throw failure;
	run.warn("partial-model", "the model leaves variables open that the encoding needs, so only the direct check has judged it");
	return finding;
}
function isWhole(model, { valueOf: valueIn }, variables) {
	if (isPseudoBooleanSolution(model)) return new Set(latin1(model.prefix).match(/x\d+/g)).size >= variables;
	for (let variable = 1; variable <= variables; variable++) if (valueIn(variable) === void 0) return false;
	return true;
}
// src/claim/problem.ts
function assertEncodingFormat(format) {
	if (format === void 0 || ENCODING_FORMATS.includes(format)) return;
	throw new UsageError(`there is no encoding ${quote(format)}: use ${ENCODING_FORMATS.join(" or ")}`);
}
function checkProblem(request) {
	return decide(request, async (run) => {
		const pose = addProblem(run, request);
		const proof = run.add("certificate", asInputFile("certificate", request.certificate));
		const { subject, encoding } = await pose();
		const hasFormulaFile = request.formula !== void 0;
		return report(run, await checkCertificate(run, subject, {
			certificate: await Input.open(proof),
			encoding,
			hasFormulaFile
		}));
	});
}
function addProblem(run, request) {
	const spec = parseProblem(request.problem);
	assertEncodingFormat(request.encoding);
	run.details.problem = spec.text;
	const readGraph = addGraph(run, spec, request.graph);
	const formula = request.formula === void 0 ? void 0 : run.add("formula", asInputFile("formula", request.formula));
	return async () => {
		const subject = await Subject.of(run, spec, await readGraph());
		if (!formula) return {
			subject,
			encoding: request.encoding
		};
		return {
			subject,
			encoding: await matchEncoding(run, subject, await Input.open(formula), request.encoding)
		};
	};
}
export { addGraph as a, Subject as i, checkProblem as n, checkCertificate as r, addProblem as t };
