import { C as importPublicKeys, D as PAYLOAD_TYPE, E as toBase64, O as PREDICATE_TYPE, S as generateKeyPair, b as objectionToSigning, k as statementOf, n as openEnvelope, r as splitEnvelopes, t as EnvelopeError, v as preAuthEncoding, w as importSigningKey, x as ALGORITHM, y as CUBE_UNITS } from "./web-open.mjs";
import { a as rejected, n as Interruption, o as undecided, r as UsageError, t as Failure } from "./web-failure.mjs";
import { _ as describeUnmet, c as describeConclusion, d as Source, f as asInputFile, g as assertExpectation, i as decide, l as describeVerdict, m as DEFAULT_LIMITS, o as VERSION, p as Budget, r as assertPinnedFormula, t as Input, u as Run, y as meetsExpectation } from "./web-input.mjs";
import { a as LeafTree, n as shareOf, r as Tally, t as isShard } from "./web-shard.mjs";
import { a as pastChatter, i as ClausalChecker, n as isPseudoBooleanSolution, o as certificateFormatNamed, r as isVeripb, s as formulaFormatNamed, t as detectFormulaFormat } from "./web-formula-format.mjs";
import { r as clauseBatch } from "./web-steps.mjs";
import { a as plural, i as latin1, o as printable, s as quote, t as formatCount } from "./web-text.mjs";
import { a as splitProblem, i as specOf, l as ENCODING_FORMATS, o as valuesWith, r as parseProblem, s as CATALOG, t as Problem } from "./web-problem.mjs";
import { i as isNegated, l as variableOf } from "./web-inequality.mjs";
// src/signing/sign.ts
async function sign(key, bytes) {
	return toBase64(new Uint8Array(await crypto.subtle.sign(ALGORITHM, key.privateKey, bytes)));
}
async function signVerdict(verdict, key) {
	const statement = await statementOf(verdict);
	const objection = objectionToSigning(verdict.cubes, key.publicJwk.kid);
	if (objection) throw new UsageError(objection);
	const payload = new TextEncoder().encode(JSON.stringify(statement));
	const sig = await sign(key, preAuthEncoding(PAYLOAD_TYPE, payload));
	return {
		payloadType: PAYLOAD_TYPE,
		payload: toBase64(payload),
		signatures: [{
			keyid: key.publicJwk.kid,
			sig
		}]
	};
}
// src/signing/match-files.ts
async function digestOf(file, signal) {
	const source = new Source(new Budget({ signal }), "certificate", file);
	try {
		await source.drain();
		return source.record.sha256;
	} catch (error) {
		throw error instanceof Interruption ? error.cause : error;
	} finally {
		source.close();
	}
}
function mismatch({ name, sha256 }, signed) {
	const baseName = (path) => path.split(/[\\/]/).at(-1);
	const namesake = signed.find((input) => input.sha256 && baseName(input.name) === baseName(name));
	return {
		code: "digest-mismatch",
		message: `${name} has the SHA-256 ${sha256}, ${namesake ? `but the signed ${namesake.name} has ${namesake.sha256}` : "which no verdict signs (a compressed file is signed as it was given)"}`,
		file: name
	};
}
function misplaced(file, verdicts, given) {
	const isGiven = ({ sha256 }) => given.some((each) => each.sha256 === sha256);
	const isInPlace = ({ role }, { conclusion, inputs }) => {
		if (role === "output-formula") return conclusion?.kind === "transformation" || inputs.every(isGiven);
		return !(role === "certificate" || role === "cover") || formulaFormatNamed(file.name) === void 0;
	};
	const fits = (verdict) => verdict.inputs.some((input) => file.matches.includes(input) && isInPlace(input, verdict));
	if (file.matches.length === 0 || verdicts.some(fits)) return void 0;
	return {
		code: "wrong-role",
		message: `${file.name} is signed only as the ${file.matches[0].role} of a verdict about another formula`,
		file: file.name
	};
}
async function digestOfLeaf(leaves, number, signal) {
	const leaf = await leaves.open(number);
	if (leaf === void 0) throw rejected("missing-leaf", `there is no leaf ${number}`);
	return digestOf(asInputFile("leaves", leaf), signal);
}
function possibleCounts({ cubes, inputs, stats }) {
	if (inputs.filter(({ role }) => role === "leaves").length > 1) return Array.from({ length: stats.leaves }, (_, index) => index + 1);
	return cubes ? [cubes.count] : [];
}
async function compareLeaves(leaves, verdicts, signal) {
	const signed = verdicts.flatMap(({ inputs }) => inputs.filter(({ role }) => role === "leaves"));
	const tree = new LeafTree();
	let cause = "no verdict speaks of leaves";
	try {
		for (const count of verdicts.flatMap(possibleCounts).sort((a, b) => a - b)) {
			while (tree.last < count) tree.add(await digestOfLeaf(leaves, tree.last + 1, signal));
			const sha256 = tree.digest();
			const matches = signed.filter((input) => input.sha256 === sha256);
			if (matches.length > 0) return {
				name: leaves.name,
				sha256,
				matches
			};
			cause = `the first ${count} have the digest ${sha256}, which no verdict signs`;
		}
	} catch (error) {
		if (!(error instanceof Failure)) throw error;
		cause = error.message;
	}
	return {
		code: "digest-mismatch",
		message: `the leaves do not match: ${cause}`,
		file: leaves.name
	};
}
async function matchFiles(given, leaves, verdicts, signal) {
	const signedInputs = verdicts.flatMap(({ inputs }) => inputs.filter(({ role }) => role !== "leaves"));
	const files = [];
	const faults = [];
	for (const file of given) {
		const sha256 = await digestOf(file, signal);
		const verified = {
			name: file.name,
			sha256,
			matches: signedInputs.filter((input) => input.sha256 === sha256)
		};
		files.push(verified);
		if (verified.matches.length === 0) faults.push(mismatch(verified, signedInputs));
	}
	faults.push(...files.flatMap((file) => misplaced(file, verdicts, files) ?? []));
	if (leaves) {
		const result = await compareLeaves(leaves, verdicts, signal);
		if ("code" in result) faults.push(result);
		else files.push(result);
	}
	return {
		files,
		faults
	};
}
// src/signing/verify.ts
function objectionTo(verdict, expect) {
	if (verdict.status !== "verified") return {
		code: "not-verified",
		message: `the verdict is ${verdict.status}: ${verdict.error.message}`
	};
	const { conclusion } = verdict;
	if (conclusion.kind !== "shard" && meetsExpectation(conclusion, expect)) return void 0;
	const but = conclusion.kind === "shard" ? "a shard proves nothing by itself: merge the shards" : describeUnmet(conclusion, expect);
	return {
		code: "unexpected-conclusion",
		message: `the verdict is that ${describeConclusion(conclusion)}, but ${but}`
	};
}
function unopened(source) {
	const { name, text } = typeof source === "object" && source !== null && "text" in source && !("payload" in source) ? source : {
		name: void 0,
		text: source
	};
	const found = splitEnvelopes(typeof text === "string" ? text : JSON.stringify(text ?? null));
	return (found.length > 0 ? found : [{ envelope: void 0 }]).map((each) => ({
		...each,
		file: name
	}));
}
function isTrueCopy(copy, verdict) {
	const sorted = (_key, value) => typeof value === "object" && value !== null && !Array.isArray(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => a < b ? -1 : 1)) : value;
	return [verdict, {
		...verdict,
		checkedAt: void 0
	}].map((form) => JSON.stringify(form, sorted)).includes(JSON.stringify(copy, sorted));
}
async function verify(request) {
	const { envelopes, expect, signal } = request;
	if (expect !== void 0) assertExpectation(expect);
	const keys = await importPublicKeys(request.keys);
	const given = (request.files ?? []).map((file) => asInputFile("file", file));
	const found = [envelopes].flat().flatMap(unopened);
	const verdicts = [];
	const failures = [];
	if (found.length === 0) failures.push({
		code: "malformed-envelope",
		message: "there is no envelope"
	});
	for (const { envelope, copies = [], ...place } of found) {
		signal?.throwIfAborted();
		try {
			const signed = await openEnvelope(envelope, keys);
			verdicts.push(signed);
			if (!copies.every((copy) => isTrueCopy(copy, signed.verdict))) throw new EnvelopeError("bad-signature", "the verdict beside the envelope is not the one that is signed");
			const objection = objectionTo(signed.verdict, expect);
			if (objection) failures.push({
				...objection,
				...place
			});
		} catch (error) {
			if (!(error instanceof EnvelopeError)) throw error;
			failures.push({
				code: error.code,
				message: error.message,
				...place
			});
		}
	}
	if (verdicts.length === 0) return {
		ok: false,
		verdicts,
		files: [],
		failures
	};
	const opened = verdicts.map(({ verdict }) => verdict);
	const { files, faults } = await matchFiles(given, request.leaves, opened, signal);
	failures.push(...faults);
	return {
		ok: failures.length === 0,
		verdicts,
		files,
		failures
	};
}
// src/trusted/cubes/cube-list.ts
const LITERALS_SHOWN = 12;
var Words = class {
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
	constructor(budget, input) {
		this.input = input;
		this.#literals = new Words(budget);
		this.#parents = new Words(budget);
		this.#lastNodes = new Words(budget);
		this.#lines = new Words(budget);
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
		this.#lastNodes.push(this.#path[this.#depth]);
		this.#lines.push(line);
		this.#depth = 0;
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
	return `${literals.slice(0, most).join(" ")}${more > 0 ? ` and ${formatCount(more)} more literals` : ""}`;
}
// src/trusted/cubes/refutation.ts
async function refutes(checker, certificate, judge) {
	try {
		if (isVeripb(certificate)) throw undecided("unsupported", "VeriPB proofs are not supported with cubes: have the solver write LRAT or DRAT");
		const kind = await checker.checkCertificate(certificate, judge && ((batch) => judge.takeSteps(batch)));
		if (kind === "unsat") judge?.confirm(kind);
		return kind === "unsat";
	} catch (error) {
		throw error instanceof Failure ? error.at({ input: certificate.name }) : error;
	} finally {
		judge?.close();
	}
}
// src/trusted/cubes/siblings.ts
const WORK_PER_LITERAL = 30;
const CUBES_BETWEEN_PAUSES = 4096;
function areSiblings(one, other) {
	const last = one.length - 1;
	return last >= 0 && other.length === one.length && one.every((literal, at) => other[at] === (at < last ? literal : -literal));
}
async function joinSiblings(budget, cubes) {
	budget.reserve(2 * cubes.count * Int32Array.BYTES_PER_ELEMENT);
	const [numbers, lengths] = [new Int32Array(cubes.count), new Int32Array(cubes.count)];
	const cubeAt = (index) => cubes.cube(numbers[index]).slice(0, lengths[index]);
	let height = 0;
	for (let number = 1; number <= cubes.count; number++) {
		const cube = cubes.cube(number);
		budget.spend((1 + cube.length) * WORK_PER_LITERAL);
		for (; height > 0 && lengths[height - 1] === cube.length && areSiblings(cubeAt(height - 1), cube); height--) cube.pop();
		numbers[height] = number;
		lengths[height++] = cube.length;
		if (number % CUBES_BETWEEN_PAUSES === 0) await budget.yieldIfDue();
	}
	const joined = new CubeList(budget, cubes.input);
	for (let index = 0; index < height; index++) {
		for (const literal of cubeAt(index)) joined.addLiteral(literal);
		joined.endCube(cubes.lineOf(numbers[index]));
	}
	return joined;
}
// src/trusted/scope.ts
var Scope = class extends Run {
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
		if (this.#isClosed) throw new Interruption(new Error("the check has ended"));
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
// src/advice/cover/proof.ts
var CoverProof = class {
	assumed = new Map();
	text = "";
	#path = [];
	#prefixes = [""];
	#lastId;
	constructor(cubeCount) {
		this.#lastId = cubeCount;
	}
	get path() {
		return this.#path;
	}
	assume(literal) {
		this.#prefixes.push(`${this.#prefixes[this.#path.length]}${-literal} `);
		this.#path.push(literal);
		this.assumed.set(Math.abs(literal), literal);
	}
	retreatTo(depth) {
		while (this.#path.length > depth) {
			this.assumed.delete(Math.abs(this.#path.pop()));
			this.#prefixes.pop();
		}
	}
	derive(literals, hints) {
		const own = literals.length > 0 ? `${literals.join(" ")} ` : "";
		this.text += `${++this.#lastId} ${this.#prefixes[this.#path.length]}${own}0 ${hints.join(" ")} 0\n`;
		return this.#lastId;
	}
	delete(ids) {
		if (ids.length > 0) this.text += `${this.#lastId} d ${ids.join(" ")} 0\n`;
	}
};
// src/advice/cover/decision-queue.ts
var DecisionQueue = class {
	#older;
	#newer;
	#stamps;
	#newest = 0;
	#cursor;
	constructor(count) {
		this.#older = new Int32Array(count + 1);
		this.#newer = new Int32Array(count + 1);
		this.#stamps = new Float64Array(count + 1);
		for (let variable = count; variable > 0; variable--) this.#link(variable);
		this.#cursor = this.#newest;
	}
	bump(variables) {
		for (const variable of variables.sort((a, b) => this.#stamps[a] - this.#stamps[b])) {
			if (variable === this.#newest) continue;
			this.#older[this.#newer[variable]] = this.#older[variable];
			this.#newer[this.#older[variable]] = this.#newer[variable];
			this.#link(variable);
		}
	}
	reopen(variable) {
		if (this.#stamps[variable] > this.#stamps[this.#cursor]) this.#cursor = variable;
	}
	next(isOpen) {
		while (this.#cursor && !isOpen(this.#cursor)) this.#cursor = this.#older[this.#cursor];
		return this.#cursor;
	}
	#link(variable) {
		this.#stamps[variable] = this.#stamps[this.#newest] + 1;
		this.#older[variable] = this.#newest;
		this.#newer[this.#newest] = variable;
		this.#newest = variable;
	}
};
// src/advice/cover/solver.ts
const FIRST_RESTART = 100;
const RESTART_GROWTH = 1.05;
const FIRST_REDUCTION = 2e3;
const REDUCTION_STEP = 300;
const [CLAUSE_BYTES, LITERAL_BYTES, VARIABLE_BYTES] = [
	150,
	8,
	250
];
const WORK_PER_WATCH = 20;
var CoverSolver = class {
	#budget;
	#proof;
	#names = [0];
	#given;
	#learnt = [];
	#watches;
	#values;
	#savedSigns;
	#levels;
	#reasons;
	#unitIds;
	#queue;
	#trail = [];
	#levelStarts = [];
	#propagated = 0;
	#reserved = 0;
	constructor(budget, proof, clauses) {
		this.#budget = budget;
		this.#proof = proof;
		this.#given = clauses;
		const numbers = new Map();
		for (const clause of clauses) {
			this.#charge(clause, 1);
			clause.literals = clause.literals.map((literal) => {
				const name = Math.abs(literal);
				if (!numbers.has(name)) numbers.set(name, this.#names.push(name) - 1);
				return 2 * numbers.get(name) + Number(literal < 0);
			});
		}
		const size = this.#names.length;
		budget.reserve(size * VARIABLE_BYTES);
		this.#reserved += size * VARIABLE_BYTES;
		this.#watches = Array.from({ length: 2 * size }, () => []);
		this.#values = new Int8Array(2 * size);
		this.#savedSigns = new Uint8Array(size);
		this.#levels = new Int32Array(size);
		this.#reasons = new Array(size);
		this.#unitIds = new Float64Array(size);
		this.#queue = new DecisionQueue(size - 1);
	}
	*solve(allowance) {
		let conflict = this.#given.find((clause) => !this.#attach(clause));
		let [restartAfter, sinceRestart, mostLearnt] = [
			FIRST_RESTART,
			0,
			FIRST_REDUCTION
		];
		for (conflict ??= this.#propagate(); !conflict || this.#levelStarts.length > 0; conflict = this.#propagate()) if (conflict) {
			if (--allowance.conflicts < 0) throw undecided("limit-cover-search", `the search for a proof that the cubes cover everything gave up: write their formula with proofseal split, solve it, and give the proof with --cover`);
			this.#learn(conflict);
			sinceRestart++;
			yield;
		} else if (sinceRestart > restartAfter) {
			[restartAfter, sinceRestart] = [restartAfter * RESTART_GROWTH, 0];
			this.#backtrack(0);
			if (this.#learnt.length < mostLearnt) continue;
			mostLearnt += REDUCTION_STEP;
			this.#forgetLongerHalf();
		} else if (!this.#decide()) return { gap: this.#neededLiterals() };
		const id = this.#proof.derive([], [...conflict.literals.map((literal) => this.#unitIds[literal >> 1]), conflict.id]);
		if (this.#proof.path.length > 0) this.#proof.delete(this.#learnt.map((clause) => clause.id));
		this.#budget.release(this.#reserved);
		return { id };
	}
	#charge({ literals }, sign) {
		const bytes = CLAUSE_BYTES + literals.length * LITERAL_BYTES;
		if (sign > 0) this.#budget.reserve(bytes);
		else this.#budget.release(bytes);
		this.#reserved += sign * bytes;
	}
	#external(literal) {
		return literal & 1 ? -this.#names[literal >> 1] : this.#names[literal >> 1];
	}
	#attach(clause) {
		const [first, second] = clause.literals;
		if (second !== void 0) for (const literal of [first, second]) this.#watches[literal].push(clause);
		else if (this.#values[first] === 0) this.#assign(first, clause);
		return second !== void 0 || this.#values[first] > 0;
	}
	#assign(literal, reason) {
		const variable = literal >> 1;
		this.#values[literal] = 1;
		this.#values[literal ^ 1] = -1;
		this.#levels[variable] = this.#levelStarts.length;
		this.#reasons[variable] = reason;
		this.#trail.push(literal);
		if (!reason || this.#levelStarts.length > 0) return;
		const units = reason.literals.slice(1).map((other) => this.#unitIds[other >> 1]);
		this.#unitIds[variable] = units.length > 0 ? this.#proof.derive([this.#external(literal)], [...units, reason.id]) : reason.id;
	}
	#decide() {
		const variable = this.#queue.next((each) => this.#values[2 * each] === 0);
		if (variable === 0) return false;
		this.#levelStarts.push(this.#trail.length);
		this.#assign(2 * variable + this.#savedSigns[variable], void 0);
		return true;
	}
	#backtrack(level) {
		const [start] = this.#levelStarts.splice(level);
		if (start === void 0) return;
		for (const literal of this.#trail.splice(start)) {
			this.#values[literal] = 0;
			this.#values[literal ^ 1] = 0;
			this.#savedSigns[literal >> 1] = literal & 1;
			this.#queue.reopen(literal >> 1);
		}
		this.#propagated = start;
	}
	#propagate() {
		let conflict;
		while (!conflict && this.#propagated < this.#trail.length) {
			const falsified = this.#trail[this.#propagated++] ^ 1;
			const watching = this.#watches[falsified];
			this.#budget.spend((1 + watching.length) * WORK_PER_WATCH);
			let kept = 0;
			for (const clause of watching) {
				if (!conflict && this.#movesWatch(clause, falsified)) continue;
				watching[kept++] = clause;
				const [first] = clause.literals;
				if (conflict || this.#values[first] > 0) continue;
				if (this.#values[first] < 0) conflict = clause;
				else this.#assign(first, clause);
			}
			watching.length = kept;
		}
		return conflict;
	}
	#movesWatch(clause, falsified) {
		const { literals } = clause;
		literals[0] ^= literals[1] ^ falsified;
		literals[1] = falsified;
		if (this.#values[literals[0]] > 0) return false;
		for (let at = 2; at < literals.length; at++) {
			if (this.#values[literals[at]] < 0) continue;
			literals[1] = literals[at];
			literals[at] = falsified;
			this.#watches[literals[1]].push(clause);
			return true;
		}
		return false;
	}
	#learn(conflict) {
		const seen = new Set();
		const [units, chain, earlier] = [
			[],
			[],
			[]
		];
		let [open, at] = [0, this.#trail.length];
		for (let clause = conflict;; clause = this.#reasons[this.#trail[at] >> 1]) {
			chain.push(clause.id);
			for (const literal of clause.literals) {
				const variable = literal >> 1;
				if (seen.has(variable)) continue;
				seen.add(variable);
				if (this.#levels[variable] === this.#levelStarts.length) open++;
				else if (this.#levels[variable] > 0) earlier.push(literal);
				else units.push(this.#unitIds[variable]);
			}
			do
				at--;
			while (!seen.has(this.#trail[at] >> 1));
			if (--open === 0) break;
		}
		const literals = [this.#trail[at] ^ 1, ...earlier.sort((a, b) => this.#levels[b >> 1] - this.#levels[a >> 1])];
		const external = literals.map((literal) => this.#external(literal));
		const clause = {
			id: this.#proof.derive(external, [...units, ...chain.reverse()]),
			literals
		};
		this.#queue.bump([...seen]);
		this.#backtrack(earlier.length > 0 ? this.#levels[earlier[0] >> 1] : 0);
		this.#attach(clause);
		if (earlier.length === 0) return;
		this.#charge(clause, 1);
		this.#learnt.push(clause);
		this.#assign(literals[0], clause);
	}
	#forgetLongerHalf() {
		this.#learnt.sort((a, b) => a.literals.length - b.literals.length || b.id - a.id);
		const forgotten = new Set(this.#learnt.splice(this.#learnt.length >> 1));
		for (const clause of forgotten) this.#charge(clause, -1);
		for (const [literal, watching] of this.#watches.entries()) this.#watches[literal] = watching.filter((clause) => !forgotten.has(clause));
		this.#proof.delete(Array.from(forgotten, (clause) => clause.id));
	}
	#neededLiterals() {
		const needed = new Set();
		for (const { literals } of this.#given) {
			if (literals.some((literal) => needed.has(literal))) continue;
			needed.add(literals.find((literal) => this.#values[literal] > 0));
		}
		return Array.from(needed, (literal) => this.#external(literal)).sort((a, b) => Math.abs(a) - Math.abs(b));
	}
};
// src/advice/cover/search.ts
const WORK_PER_CUBE = 50;
const WORK_PER_NODE = 500;
var CoverSearch = class {
	#budget;
	#cubes;
	#proof;
	#order;
	#allowance;
	constructor(budget, cubes, proof, mostConflicts) {
		budget.reserve(cubes.count * Int32Array.BYTES_PER_ELEMENT);
		this.#budget = budget;
		this.#cubes = cubes;
		this.#proof = proof;
		this.#order = new Int32Array(cubes.count).map((_, index) => index + 1);
		this.#allowance = { conflicts: mostConflicts };
	}
	*run() {
		const proof = this.#proof;
		const refutations = [];
		const stack = [{
			from: 0,
			to: this.#cubes.count,
			depth: 0,
			literal: 0
		}];
		for (let next = stack.pop(); next; next = stack.pop()) {
			this.#budget.spend(WORK_PER_NODE);
			proof.retreatTo(next.depth);
			if (next.from === void 0) {
				const both = refutations.splice(-2);
				refutations.push(proof.derive([], both));
				if (next.depth > 0) proof.delete(both);
				yield;
				continue;
			}
			if (next.literal) proof.assume(next.literal);
			const variable = this.#commonVariable(next);
			if (variable) {
				const [middle, depth] = [this.#partition(next, variable), proof.path.length];
				stack.push({ depth }, {
					from: middle,
					to: next.to,
					depth,
					literal: -variable
				});
				stack.push({
					from: next.from,
					to: middle,
					depth,
					literal: variable
				});
				continue;
			}
			const finding = yield* this.#solve(next);
			if (finding.gap) return { gap: this.#widen([...proof.path, ...finding.gap]) };
			refutations.push(finding.id);
		}
		return { id: refutations[0] > this.#cubes.count ? refutations[0] : proof.derive([], refutations) };
	}
	#widen(gap) {
		const kept = new Set(gap);
		const isEntered = (number) => !this.#cubes.cube(number).some((literal) => kept.has(-literal));
		for (const literal of gap.slice(-64).reverse()) {
			this.#budget.spend(this.#cubes.count * WORK_PER_CUBE);
			kept.delete(literal);
			const holdsVariable = (number) => this.#cubes.literalOf(number, Math.abs(literal)) !== 0;
			if (this.#order.some((number) => holdsVariable(number) && isEntered(number))) kept.add(literal);
		}
		return gap.filter((literal) => kept.has(literal));
	}
	#commonVariable({ from, to }) {
		const { assumed } = this.#proof;
		if (from === to) return 0;
		for (const literal of this.#cubes.cube(this.#order[from])) {
			const variable = Math.abs(literal);
			if (assumed.has(variable)) continue;
			let at = from;
			while (at < to && this.#cubes.literalOf(this.#order[at], variable)) at++;
			this.#budget.spend((at - from) * WORK_PER_CUBE);
			if (at === to) return variable;
		}
		return 0;
	}
	#partition({ from, to }, variable) {
		const order = this.#order;
		let middle = from;
		for (let at = from; at < to; at++) {
			const number = order[at];
			if (this.#cubes.literalOf(number, variable) < 0) continue;
			order[at] = order[middle];
			order[middle++] = number;
		}
		return middle;
	}
	#residue(number) {
		const residue = new Set();
		for (const literal of this.#cubes.cube(number)) {
			const assumed = this.#proof.assumed.get(Math.abs(literal));
			if (assumed === -literal || residue.has(literal)) return void 0;
			if (assumed === void 0) residue.add(-literal);
		}
		return [...residue];
	}
	*#solve({ from, to }) {
		const clauses = [];
		for (let at = from; at < to; at++) {
			const id = this.#order[at];
			const literals = this.#residue(id);
			this.#budget.spend(WORK_PER_NODE);
			if (literals?.length === 0) return { id };
			if (literals) clauses.push({
				id,
				literals
			});
		}
		return yield* new CoverSolver(this.#budget, this.#proof, clauses).solve(this.#allowance);
	}
};
// src/advice/cover/prove-cover.ts
const MOST_CONFLICTS = 1e6;
const MOST_CONFLICTS_TO_EXPLAIN = 2e4;
const CLAUSES_PER_BATCH = 64;
const TEXT_PER_CHUNK = 8192;
const GAP_LITERALS_SHOWN = 100;
var Gap = class extends Error {
	literals;
	constructor(literals) {
		super("the cubes leave a gap");
		this.literals = literals;
	}
};
function* searchedProof(budget, cubes, mostConflicts) {
	const proof = new CoverProof(cubes.count);
	const search = new CoverSearch(budget, cubes, proof, mostConflicts).run();
	for (let isDone = false; !isDone; proof.text = "") {
		let state = search.next();
		while (!state.done && proof.text.length < TEXT_PER_CHUNK) state = search.next();
		if (state.done && state.value.gap) throw new Gap(state.value.gap);
		isDone = state.done === true;
		yield new TextEncoder().encode(proof.text);
	}
}
async function refuteNegatedCubes(scope, cubes, source) {
	const numbersFrom = (first, most) => Array.from({ length: Math.min(most, cubes.count - first + 1) }, (_, offset) => first + offset);
	const checker = await ClausalChecker.create(scope);
	for (let first = 1; first <= cubes.count; first += CLAUSES_PER_BATCH) await checker.addClauses(clauseBatch(numbersFrom(first, CLAUSES_PER_BATCH).map((number) => cubes.negation(number))));
	const certificate = await Input.open(source);
	if (await refutes(checker, certificate, scope.options.engine === "proved" ? (await import("./web-clausal-formula.mjs")).createCoverJudge(scope, numbersFrom(1, cubes.count).map((number) => cubes.cube(number))) : void 0)) return;
	throw rejected("cover-gap", "this is a model of the negated cubes, not a refutation", { input: certificate.name });
}
function gapFailure(run, cubes, { literals }) {
	if (run.details.cubes) run.details.cubes.gap = literals;
	const where = literals.length > 0 ? `the assignment ${showLiterals(literals, GAP_LITERALS_SHOWN)}` : "any assignment";
	return rejected("cover-gap", `the cubes leave a gap: none covers ${where}. Either a cube is missing, or the cuber dropped those that it refuted itself, which need leaves too`, { input: cubes.input });
}
async function proveBySearch(run, cubes) {
	try {
		await within(run, { format: "lrat" }, async (scope) => {
			const left = run.options.engine === "proved" ? cubes : await joinSiblings(scope, cubes);
			const data = searchedProof(scope, left, MOST_CONFLICTS);
			await refuteNegatedCubes(scope, left, scope.add("cover", {
				name: cubes.input,
				data
			}));
		});
	} catch (error) {
		const cause = error instanceof Interruption ? error.cause : void 0;
		if (cause instanceof Gap) throw gapFailure(run, cubes, cause);
		if (cause instanceof Failure) throw cause.at({ input: cubes.input });
		if (cause instanceof Interruption) throw cause;
		if (error instanceof Failure && error.status === "rejected") throw new Error(`cover search: ${error.message}`);
		throw error;
	}
}
function explainRejection(run, cubes, { detail }) {
	const withNote = (note) => new Failure("rejected", {
		...detail,
		message: `the cover's certificate fails: ${detail.message}${note}`
	});
	return within(run, {}, async (scope) => {
		try {
			for (const _ of searchedProof(scope, cubes, MOST_CONFLICTS_TO_EXPLAIN)) await scope.yieldIfDue();
			return withNote(". A search finds no gap between the cubes, so check without this certificate, or make it anew");
		} catch (error) {
			if (error instanceof Gap) return gapFailure(run, cubes, error);
			if (error instanceof Failure) return withNote("");
			throw error;
		}
	});
}
async function proveCover(run, cubes, certificate) {
	if (!certificate) return proveBySearch(run, cubes).then(() => 0);
	try {
		return await within(run, { format: void 0 }, async (scope) => {
			await refuteNegatedCubes(scope, cubes, certificate);
			for (const { kind, message, count } of scope.takeWarnings("the cover")) run.warn(kind, message, count);
			return scope.stats.steps;
		});
	} catch (error) {
		throw error instanceof Failure && error.status === "rejected" ? await explainRejection(run, cubes, error) : error;
	}
}
// src/advice/leaf-schedule.ts
const LARGEST_BATCH = 32;
const sizeOf = ({ first, last }) => last - first + 1;
var Schedule = class {
	tally;
	#run;
	#cubes;
	#share;
	#journal;
	#waiting;
	#done;
	#reports = [];
	#wake = () => {};
	#batchSize = 1;
	#firstRejected = 1e400;
	constructor(run, cubes, share, journal) {
		this.#run = run;
		this.#cubes = cubes;
		this.#share = share;
		this.#journal = journal;
		this.tally = new Tally(share.first);
		this.#waiting = sizeOf(share) > 0 ? [{ ...share }] : [];
		this.#done = [this.tally];
	}
	async complete(lanes) {
		const idle = [...lanes];
		const employ = () => {
			while (idle.length > 0 && this.#waiting[0]?.first < this.#firstRejected) this.#start(idle.pop());
		};
		employ();
		while (this.tally.last < this.#share.last && !this.tally.isRejected) {
			await this.#run.yieldIfDue();
			this.#run.spend(0);
			const { lane, batch, results: pending } = await this.#nextReport();
			const results = await pending;
			this.#takeBack(batch, results);
			idle.push(lane);
			if (lanes.length > 1) employ();
			await this.#enter(batch.first, results);
			employ();
		}
	}
	#start(lane) {
		const [span] = this.#waiting;
		const batch = {
			first: span.first,
			last: Math.min(span.last, span.first + this.#batchSize - 1)
		};
		span.first = batch.last + 1;
		if (sizeOf(span) === 0) this.#waiting.shift();
		const results = lane.check(Array.from({ length: sizeOf(batch) }, (_, offset) => this.#task(batch.first + offset)));
		const report = () => {
			this.#reports.push({
				lane,
				batch,
				results
			});
			this.#wake();
		};
		results.then(report, report);
	}
	#task(number) {
		return {
			number,
			cube: this.#cubes.cube(number),
			finished: this.#journal?.recall(number)
		};
	}
	async #nextReport() {
		if (this.#reports.length === 0) await this.#run.waitFor(new Promise((resolve) => {
			this.#wake = resolve;
		}));
		return this.#reports.shift();
	}
	#takeBack(batch, results) {
		const last = results[results.length - 1];
		if (last.error && last.status === "rejected") this.#firstRejected = Math.min(this.#firstRejected, last.number);
		const isWhole = results.length === sizeOf(batch);
		if (!this.#journal) this.#batchSize = isWhole ? Math.min(2 * results.length, LARGEST_BATCH) : results.length;
		if (isWhole) return;
		const rest = {
			first: batch.first + results.length,
			last: batch.last
		};
		const next = this.#waiting.find(({ first }) => first === rest.last + 1);
		if (next) next.first = rest.first;
		else this.#waiting.push(rest);
		this.#waiting.sort((a, b) => a.first - b.first);
	}
	async #enter(first, results) {
		for (const result of results) if (!result.error && !result.isResumed) await this.#journal?.record(result);
		const part = new Tally(first);
		for (const result of results) part.add(result);
		const done = this.#done;
		const index = done.findLastIndex((tally) => tally.first <= first) + 1;
		done.splice(index, 0, part);
		for (const right of [index + 1, index]) if (done[right]?.first === done[right - 1].last + 1) done[right - 1].append(done.splice(right, 1)[0]);
		this.#reportProgress();
	}
	#reportProgress() {
		const sum = (amount) => this.#done.reduce((all, each) => all + amount(each), 0);
		const bytes = sum((tally) => tally.bytes);
		const totalBytes = Math.round(bytes * sizeOf(this.#share) / sum(sizeOf));
		const steps = sum((tally) => tally.steps);
		this.#run.options.onProgress?.({
			role: "leaves",
			bytes,
			totalBytes,
			steps,
			liveConstraints: 0
		});
	}
};
// src/trusted/cubes/base.ts
async function readBase(run, formula) {
	const format = detectFormulaFormat(formula);
	if (format !== "dimacs") {
		const message = `cubes split a DIMACS formula, and this is ${format.toUpperCase()}`;
		throw undecided("unsupported", message, { input: formula.name });
	}
	const text = run.options.engine === "proved" ? formula.keepCopy() : void 0;
	const batches = [];
	return {
		...await within(run, {}, async (scope) => (await ClausalChecker.create(scope)).readFormula(formula, (batch) => {
			run.reserve(batch.byteLength);
			batches.push(batch.slice());
		})),
		batches,
		text
	};
}
// src/trusted/cubes/cube-reader.ts
const [TAB, LINE_FEED$1, RETURN, SPACE$1, PLUS, MINUS, DIGIT_ZERO] = [
	9,
	10,
	13,
	32,
	43,
	45,
	48
];
const LARGEST_VARIABLE = 2 ** 31 - 1;
const LONGEST_TOKEN = 64;
const WORK_PER_BYTE = 10;
function integerOf(token, length) {
	const start = token[0] === MINUS || token[0] === PLUS ? 1 : 0;
	let value = start < length && length < LONGEST_TOKEN ? 0 : NaN;
	for (let at = start; at < length; at++) {
		const digit = token[at] - DIGIT_ZERO;
		value = digit >= 0 && digit <= 9 ? 10 * value + digit : NaN;
	}
	return token[0] === MINUS ? -value || NaN : value;
}
var CubeParser = class {
	cubes;
	line = 1;
	#run;
	#token = new Uint8Array(LONGEST_TOKEN);
	#tokenLength = 0;
	#isInComment = false;
	#startsLine = true;
	#state = "between";
	#isIncremental = false;
	#openedOnLine = 0;
	#cubeLength = 0;
	constructor(run, input) {
		this.#run = run;
		this.cubes = new CubeList(run, input);
	}
	take(chunk) {
		this.#run.spend(chunk.length * WORK_PER_BYTE);
		for (let at = 0; at < chunk.length; at++) {
			const byte = chunk[at];
			if (byte === SPACE$1 || byte >= TAB && byte <= RETURN) {
				if (this.#tokenLength > 0) this.#endToken();
				if (byte === LINE_FEED$1) this.#endLine();
			} else if (!this.#isInComment && this.#tokenLength < LONGEST_TOKEN) this.#token[this.#tokenLength++] = byte;
		}
	}
	end() {
		if (this.#tokenLength > 0) this.#endToken();
		if (this.#state !== "between") {
			const message = `the file ends inside this ${this.#state}: it is cut, or the closing 0 is missing`;
			throw rejected("cut-file", message, { line: this.#openedOnLine });
		}
		if (this.cubes.count > 0) return;
		throw rejected("no-cubes", `the file holds no cube: each is a line "a LITERALS 0". If the cuber solved the formula itself, check an ordinary proof`, { line: 1 });
	}
	#endLine() {
		if (this.#state === "header") throw rejected("bad-header", "the header of a cube file must be \"p inccnf\"");
		this.line++;
		this.#isInComment = false;
		this.#startsLine = true;
	}
	#endToken() {
		const value = this.#state === "header" ? NaN : integerOf(this.#token, this.#tokenLength);
		if (Number.isNaN(value)) this.#takeWord(this.#word);
		else if (this.#state === "cube") this.#takeLiteral(value);
		else this.#passOverClause(value);
		this.#tokenLength = 0;
		this.#startsLine = false;
	}
	get #word() {
		return latin1(this.#token.subarray(0, this.#tokenLength));
	}
	#takeWord(word) {
		if (this.#state === "header") {
			const cure = word === "cnf" ? ": this is a formula, so give the cuber's output instead" : "";
			if (word !== "inccnf") throw rejected("bad-header", `the header of a cube file must be "p inccnf"${cure}`);
			this.#isInComment = true;
			this.#isIncremental = true;
			this.#state = "between";
		} else if (word[0] === "c" || word === "s" && this.#startsLine) this.#isInComment = true;
		else if (this.#state !== "between") {
			const cause = word === "a" ? `: the ${this.#state} on line ${this.#openedOnLine} lacks its closing 0` : "";
			throw rejected("syntax-error", `expected a literal or 0, found ${quote(word)}${cause}`);
		} else if (word === "a") this.#open("cube");
		else if (word === "p") this.#open("header");
		else throw this.#notACube();
	}
	#open(state) {
		this.#state = state;
		this.#openedOnLine = this.line;
		this.#cubeLength = 0;
	}
	#takeLiteral(literal) {
		if (literal === 0) {
			this.cubes.endCube(this.#openedOnLine);
			this.#state = "between";
		} else if (Math.abs(literal) > LARGEST_VARIABLE) throw undecided("limit-number", `${quote(this.#word)} is too large for a variable: they go up to 2^31 - 1`);
		else if (++this.#cubeLength > this.#run.limits.maxStepLength) throw this.#run.exceeded("maxStepLength");
		else this.cubes.addLiteral(literal);
	}
	#passOverClause(literal) {
		if (!this.#isIncremental) throw this.#notACube();
		if (this.#state === "between") this.#open("clause");
		if (literal === 0) this.#state = "between";
		this.#run.warn("clauses-among-cubes", "the clauses in the cube file are passed over: only the formula counts", 0);
	}
	#notACube() {
		return rejected("syntax-error", `expected a cube, "a LITERALS 0", found ${quote(this.#word)}`);
	}
};
async function readCubes(run, input) {
	input.record.format = "icnf";
	const parser = new CubeParser(run, input.name);
	try {
		for (let chunk = await input.read(); chunk; chunk = await input.read()) parser.take(chunk);
		parser.end();
		return parser.cubes;
	} catch (error) {
		throw error instanceof Failure ? error.at({
			input: input.name,
			line: parser.line
		}) : error;
	}
}
// src/trusted/cubes/leaf.ts
function assertLeafCount({ name, count }, cubes) {
	if (count === void 0 || count === cubes) return;
	const found = `${name} matches ${plural(count, "file")}, but the cube file has ${plural(cubes, "cube")}`;
	throw rejected("leaf-count", `${found}: a wildcard needs one file for each cube, so else number them with {n}`);
}
const OPEN_LANES = Symbol("open lanes");
// src/trusted/cubes/leaf-checker.ts
const SLICE_MS = 100;
const WORK_PER_LEAF = 2e5;
async function readProved(budget, text) {
	const formula = new (await (import("./web-clausal-formula.mjs"))).ProvedFormula(budget);
	for (const chunk of text) {
		formula.readFormula(chunk);
		await budget.yieldIfDue();
	}
	formula.endFormula();
	return formula;
}
var LeafChecker = class LeafChecker {
	#scope;
	#checker;
	#setup;
	#files;
	#proved;
	constructor(scope, checker, setup, files) {
		this.#scope = scope;
		this.#checker = checker;
		this.#setup = setup;
		this.#files = files;
	}
	static async create(budget, setup, files) {
		const scope = new Scope(budget);
		const lane = new LeafChecker(scope, await ClausalChecker.create(scope), setup, files);
		if (budget.options.engine === "proved") lane.#proved = await readProved(scope, setup.base.text);
		return lane;
	}
	async check(tasks) {
		const results = [];
		const sliceEnd = Date.now() + SLICE_MS;
		for (const task of tasks) {
			const result = await within(this.#scope, {}, (leaf) => this.#checkLeaf(leaf, task));
			results.push(result);
			if (result.error || Date.now() > sliceEnd) break;
		}
		return results;
	}
	close() {
		this.#scope.close();
	}
	async #checkLeaf(leaf, task) {
		const { number, cube } = task;
		const { units } = this.#setup;
		let source;
		try {
			source = await this.#open(leaf, number);
			if (task.finished && source.size !== void 0) {
				await source.drain();
				const { sha256, bytes } = source.record;
				if (sha256 === task.finished.sha256) return {
					...task.finished,
					number,
					bytes,
					warnings: [],
					isResumed: true
				};
				source = await this.#open(leaf, number);
			}
			this.#scope.stats.steps = 0;
			await this.#refute(source, cube, units, this.#proved);
			return this.#refuted(number, source);
		} catch (error) {
			if (!(error instanceof Failure)) throw error;
			return await this.#failed(leaf, task, error, source);
		} finally {
			this.#scope.takeWarnings("");
		}
	}
	async #open(leaf, number) {
		leaf.spend(WORK_PER_LEAF);
		const given = await leaf.waitFor(this.#ask(number));
		if (given === void 0) throw rejected("missing-leaf", `${this.#files.name} has no certificate for it`);
		const file = asInputFile("certificate", given);
		const { data } = file;
		const name = file === given || file.name !== "certificate" ? file.name : `leaf ${number}`;
		return leaf.add("certificate", {
			name,
			data,
			size: file.size ?? (typeof data === "string" ? data.length : void 0)
		});
	}
	async #ask(number) {
		try {
			return await this.#files.open(number);
		} catch (error) {
			throw error instanceof Failure || error instanceof Interruption ? error : new Interruption(error);
		}
	}
	async #refute(source, cube, units, proved) {
		const { batches } = this.#setup.base;
		const unitClauses = clauseBatch(cube.map((literal) => [literal]));
		this.#checker.reset();
		for (const batch of units === "first" ? [unitClauses, ...batches] : [...batches, unitClauses]) await this.#checker.addClauses(batch);
		const certificate = await Input.open(source);
		const judge = proved?.leafJudge(cube, units);
		if (await refutes(this.#checker, certificate, judge)) return;
		throw rejected("satisfiable-leaf", "its certificate is a model that holds, so the formula is satisfiable: check that file without cubes");
	}
	#refuted(number, { record }) {
		const { format, bytes, sha256 } = record;
		const warnings = this.#scope.takeWarnings(`cube ${number}`);
		return {
			number,
			sha256,
			format,
			bytes,
			steps: this.#scope.stats.steps,
			warnings,
			isResumed: false
		};
	}
	async #failed(leaf, task, failure, source) {
		const { number } = task;
		const { status } = failure;
		if (!source) return {
			number,
			status,
			error: failure.detail
		};
		let error = failure.at({ input: source.record.name }).detail;
		if (leaf.options.readToEnd) await succeeds(source.drain());
		const record = source.record.sha256 === void 0 ? void 0 : source.record;
		const other = this.#setup.units === "first" ? "last" : "first";
		if (status === "rejected" && source.record.format === "lrat" && source.size !== void 0 && await succeeds(this.#open(leaf, number).then((again) => this.#refute(again, task.cube, other)))) {
			const cure = `give --cube-units ${other} ("cubeUnits": "${other}" in a manifest)`;
			const message = `${error.message}. This leaf holds with the cube's units ${other}: ${cure}`;
			error = {
				...error,
				code: "cube-units-order",
				message
			};
		}
		return {
			number,
			status,
			error,
			record
		};
	}
};
async function succeeds(attempt) {
	try {
		await attempt;
		return true;
	} catch (error) {
		if (error instanceof Failure) return false;
		throw error;
	}
}
// src/claim/cubes.ts
function cubeOptions(request) {
	return {
		...request,
		expect: request.expect ?? (request.shard && "shard")
	};
}
function assertMeaningful(run, { leaves, cubeUnits, shard }) {
	if (typeof leaves?.open !== "function" || typeof leaves.name !== "string") throw new UsageError("the leaves must be { name, open(number) }");
	if (cubeUnits !== void 0 && !CUBE_UNITS.includes(cubeUnits)) throw new UsageError(`a cube's units go ${CUBE_UNITS.join(" or ")}`);
	if (shard && !isShard(shard)) throw new UsageError("a shard's index goes from 1 to its count");
	if (run.options.onLrat) throw new UsageError("LRAT is written for one DRAT proof, not for the leaves of cubes");
}
async function openLanes(run, setup, leaves, share) {
	const threads = leaves[OPEN_LANES]?.(run, setup, share) ?? [];
	return threads.length > 0 ? threads : [await LeafChecker.create(run, setup, leaves)];
}
function failAtLeaf(run, details, cubes, { failure, undecided }) {
	if (!failure) return;
	const { number, status, error, record } = failure;
	details.failed = number;
	if (record) run.records.push(record);
	const others = undecided - Number(status === "undecided");
	if (others > 0) run.warn("undecided-leaves", `${plural(others, "other leaf is", "other leaves are")} undecided`);
	const named = new Failure(status, {
		...error,
		message: `${cubes.describe(number)}: ${error.message}`
	});
	throw error.input === void 0 ? named.at({
		input: cubes.input,
		line: cubes.lineOf(number)
	}) : named;
}
function reportTally(run, details, tally, journal) {
	run.stats.steps += tally.steps;
	run.stats.leaves = (run.stats.leaves ?? 0) + tally.refuted;
	const resumed = (details.resumed?.leaves ?? 0) + tally.resumed;
	if (tally.resumed > 0) details.resumed = {
		leaves: resumed,
		keyId: journal?.keyId
	};
	for (const { kind, message, count } of tally.warnings.values()) run.warn(kind, message, count);
}
async function conquer(run, files, sources, goal) {
	const { leaves, shard, journal, cubeUnits: units = "first" } = files;
	const base = await readBase(run, sources.formula);
	Object.assign(run.stats, {
		variables: base.variables,
		clauses: base.clauses
	});
	assertPinnedFormula(run);
	const cubes = await readCubes(run, await Input.open(sources.cubes));
	assertLeafCount(leaves, cubes.count);
	if (cubes.largestVariable > base.variables) {
		const beyond = `the cubes use variable ${cubes.largestVariable}, but the formula has ${formatCount(base.variables)}`;
		run.warn("cube-variable-above-header", `${beyond}: were they made for another formula?`);
	}
	const details = {
		count: cubes.count,
		units,
		resumed: run.details.cubes?.resumed
	};
	run.details.cubes = details;
	const share = shareOf(shard ?? {
		index: 1,
		count: 1
	}, cubes.count);
	const digests = [sources.formula.record.sha256, sources.cubes.record.sha256];
	await journal?.open(run, [
		...digests,
		units,
		run.options.engine ?? "fast",
		VERSION
	].join(" "), share);
	const schedule = new Schedule(run, cubes, share, journal);
	const { tally } = schedule;
	const lanes = await openLanes(run, {
		base,
		units
	}, leaves, share);
	try {
		if (sources.cover || !shard || shard.index === 1) {
			const steps = await proveCover(run, cubes, sources.cover);
			run.stats.coverSteps = (run.stats.coverSteps ?? 0) + steps;
			run.stats.steps += steps;
			details.cover = sources.cover ? "certificate" : "search";
		}
		await schedule.complete(lanes);
	} finally {
		for (const lane of lanes) lane.close();
		reportTally(run, details, tally, journal);
	}
	failAtLeaf(run, details, cubes, tally);
	if (tally.refuted !== share.last - share.first + 1) throw new Error("a leaf was left out");
	const { format, bytes, tree } = tally;
	run.records.push({
		role: "leaves",
		name: leaves.name,
		format,
		bytes,
		sha256: tree.digest()
	});
	if (shard) {
		details.share = {
			...share,
			subtrees: tree.subtrees,
			goal
		};
		return {
			kind: "shard",
			index: shard.index,
			count: shard.count
		};
	}
	run.details.statement = goal;
	return { kind: "unsat" };
}
function addCubes(run, files) {
	const cubes = run.add("cubes", asInputFile("cubes", files.cubes));
	const cover = files.cover === void 0 ? void 0 : run.add("cover", asInputFile("cover", files.cover));
	assertMeaningful(run, files);
	return (formula, goal) => conquer(run, files, {
		formula,
		cubes,
		cover
	}, goal);
}
function checkCubeFiles(formula, files, options) {
	return decide(cubeOptions({
		...options,
		shard: files.shard
	}), async (run) => {
		const source = run.add("formula", asInputFile("formula", formula));
		return addCubes(run, files)(await Input.open(source));
	});
}
function checkCubes(request) {
	const { formula, cubes, leaves, cover, cubeUnits, shard } = request;
	return checkCubeFiles(formula, {
		cubes,
		leaves,
		cover,
		cubeUnits,
		shard: shard && { ...shard }
	}, request);
}
// src/signing/merge-shards.ts
async function readAll({ shards, keys, signal }) {
	const { readShardFile } = await import("./web-shard-file.mjs");
	const publicKeys = keys === void 0 ? void 0 : await importPublicKeys(keys);
	const run = new Run({ signal });
	try {
		const sources = shards.map((given, index) => {
			const file = asInputFile("certificate", given);
			return run.add("certificate", file === given ? file : {
				...file,
				name: `shard file ${index + 1}`
			});
		});
		const read = [];
		for (const source of sources) read.push(await readShardFile(source, publicKeys));
		return read.flat();
	} catch (error) {
		throw error instanceof Interruption ? error.cause : error;
	} finally {
		run.close();
	}
}
async function mergeGroup(group, request) {
	const { joinShards } = await import("./web-join-shards.mjs");
	const { name, checker } = group[0].verdict;
	const { expect, signal, engine = checker.engine } = request;
	const isSigned = request.keys !== void 0;
	const keyIds = isSigned ? [...new Set(group.flatMap((each) => each.keyIds))].sort() : void 0;
	const { count = 0, units = "first" } = group.find(({ verdict }) => verdict.cubes)?.verdict.cubes ?? {};
	return decide({
		name,
		expect,
		engine,
		signal
	}, async (run) => {
		const trust = isSigned ? "signed" : "unsigned";
		run.details.cubes = {
			count,
			units,
			merged: {
				shards: group.length,
				trust,
				keyIds,
				version: checker.version
			}
		};
		return joinShards(run, group);
	});
}
async function mergeShards(request) {
	const { shards, keys, trustUnsigned, expect, engine } = request;
	if (keys === void 0 !== (trustUnsigned === true)) throw new UsageError("say why the shards are to be believed: give either keys or trustUnsigned");
	if (!Array.isArray(shards) || shards.length === 0) throw new UsageError("give at least one shard to merge");
	const groups = new Map();
	try {
		for (const shard of await readAll(request)) {
			const group = groups.get(shard.verdict.name) ?? [];
			group.push(shard);
			groups.set(shard.verdict.name, group);
		}
	} catch (error) {
		if (!(error instanceof Failure)) throw error;
		return [await decide({
			expect,
			engine
		}, () => Promise.reject(error))];
	}
	const verdicts = [];
	for (const group of groups.values()) verdicts.push(await mergeGroup(group, request));
	return verdicts;
}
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
	const { ProvedProblem } = await import("./web-encoders.mjs");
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
	const { readFormula } = await import("./web-veripb.mjs");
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
// src/claim/pair.ts
async function checkPair(run, pair) {
	const format = detectFormulaFormat(pair.formula);
	const start = format === "dimacs" ? await loadCnf(run, pair) : { format };
	if (start.format === "dimacs" && !needsCuttingPlanes(run, start.certificate)) {
		if (pair.outputFormula) throw new UsageError("only a VeriPB proof has an output formula");
		return checkClausal(run, start);
	}
	if (run.options.onLrat) throw new UsageError("only DRAT is turned into LRAT, and this is no DRAT proof");
	return (await import("./web-veripb2.mjs")).checkPseudoBoolean(run, pair, start);
}
async function loadCnf(run, pair) {
	const text = run.options.engine === "proved" ? pair.formula.keepCopy() : void 0;
	const checker = await ClausalChecker.create(run);
	Object.assign(run.stats, await checker.readFormula(pair.formula));
	assertPinnedFormula(run);
	const certificate = await pair.certificate();
	await pastChatter(certificate);
	return {
		format: "dimacs",
		checker,
		text,
		certificate
	};
}
function needsCuttingPlanes({ options: { format } }, certificate) {
	if (format === "model") return isPseudoBooleanSolution(certificate);
	return format ? format === "veripb" : isVeripb(certificate) || isPseudoBooleanSolution(certificate);
}
async function checkClausal(run, { checker, text, certificate }) {
	const judge = text && await provedJudge(run, text);
	const kind = await checker.checkCertificate(certificate, judge?.takeSteps, true);
	judge?.confirm(kind);
	return {
		conclusion: { kind },
		valueOf: (variable) => checker.valueOf(variable)
	};
}
async function provedJudge(run, text) {
	const judge = (await import("./web-clausal-formula.mjs")).createClausalJudge(run);
	text.reverse();
	for (let chunk = text.pop(); chunk; chunk = text.pop()) {
		judge.readFormula(chunk);
		run.release(chunk.length);
		await run.yieldIfDue();
	}
	judge.endFormula();
	return judge;
}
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
	const established = await checkPair(run, {
		formula: await openDerived(run, "formula", {
			name: "no constraints",
			data: `p cnf ${variables} 0\n`
		}),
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
// src/claim/encode.ts
async function* encode(request) {
	const { limits, signal, format = "cnf" } = request;
	const spec = parseProblem(request.problem);
	assertEncodingFormat(format);
	const run = new Run({
		limits,
		signal
	});
	try {
		const { problem } = await Subject.of(run, spec, await addGraph(run, spec, request.graph)());
		yield* problem.encode(format, run);
	} catch (error) {
		throw error instanceof Interruption ? error.cause : error;
	} finally {
		run.close();
	}
}
// src/trusted/problems/value-claim.ts
function parseValueClaim(text, value) {
	const { definition, given } = splitProblem(text);
	if (!definition.value) {
		const names = CATALOG.filter((known) => known.value).map((known) => known.name);
		throw new UsageError(`${definition.name} has no exact value; these have: ${names.join(", ")}`);
	}
	const { parameter, kind, sentence } = definition.value;
	if (given.has(parameter)) throw new UsageError(`${definition.name}: leave out ${parameter}, since the exact value sets it`);
	const least = kind === "threshold" ? 2 : 1;
	if (!Number.isSafeInteger(value) || value < least) throw new UsageError(`${definition.name}: the value must be a whole number of at least ${least}, not ${value}`);
	const at = (setting) => specOf(definition, new Map([...given, [parameter, String(setting)]]));
	const witnessAt = kind === "threshold" ? value - 1 : value;
	const refutedAt = {
		largest: {
			first: value + 1,
			last: value + 1
		},
		threshold: {
			first: value,
			last: value
		},
		least: {
			first: Math.max(1, value - 1),
			last: value - 1
		},
		"least-of-all": {
			first: 1,
			last: value - 1
		}
	}[kind];
	const spec = at(witnessAt);
	return {
		text: spec.text.replace(new RegExp(`,${parameter}=\\d+|(?<=^[^:]*:)${parameter}=\\d+,?`), "").replace(/:$/, ""),
		parameter,
		at,
		witnessAt,
		refutedAt,
		statement: (graph) => sentence(valuesWith(spec, graph), value)
	};
}
// src/claim/value.ts
function certificatePart(run, file) {
	const source = run.add("certificate", asInputFile("certificate", file));
	return async (subject) => checkCertificate(run, subject, { certificate: await Input.open(source) });
}
function assertRefutationCount({ parameter, refutedAt: { first, last } }, value, given) {
	const needed = last - first + 1;
	if (given === needed) return;
	const settings = needed === 0 ? "" : `, for ${parameter}=${first}${needed > 1 ? ` to ${parameter}=${last}` : ""}`;
	const needs = `the value ${value} needs ${plural(needed, "refutation")}${settings}`;
	throw rejected("wrong-refutation-count", `${needs}, but the claim has ${given}`);
}
async function establishValue(run, request, addRefutations) {
	const { problem, value } = request;
	if (run.options.format ?? run.options.formulaSha256 ?? run.options.onLrat) throw new UsageError("an exact value has several formulas and certificates, so it takes no one format or digest");
	const claim = parseValueClaim(problem, value);
	run.details.problem = claim.text;
	const readGraph = addGraph(run, claim.at(claim.witnessAt), request.graph);
	const witnessPart = certificatePart(run, request.witness);
	const refutations = addRefutations();
	assertRefutationCount(claim, value, refutations.length);
	const graph = await readGraph();
	const settle = async (part, setting, needed) => {
		const { memory } = run;
		const spec = claim.at(setting);
		const finding = await part(await Subject.of(run, spec, graph)).catch((error) => {
			if (!(error instanceof Failure) || error.message.includes(spec.text)) throw error;
			throw new Failure(error.status, {
				...error.detail,
				message: `for ${spec.text}: ${error.message}`
			});
		});
		run.release(Math.max(0, run.memory - memory));
		if (finding.kind === needed) return finding;
		const needs = `the value ${value} needs ${needed === "sat" ? "a witness for" : "a refutation of"} ${spec.text}`;
		throw rejected("unexpected-conclusion", `${needs}, but the certificate proves that ${finding.statement}`);
	};
	const { witness } = await settle(witnessPart, claim.witnessAt, "sat");
	for (const [index, part] of refutations.entries()) await settle(part, claim.refutedAt.first + index, "unsat");
	Object.assign(run.details, {
		statement: claim.statement(graph),
		witness
	});
	return {
		kind: "bounds",
		lower: String(value),
		upper: String(value)
	};
}
function checkValue(request) {
	return decide(request, (run) => {
		if (!Array.isArray(request.refutations)) throw new UsageError("the refutations must be a list of files");
		return establishValue(run, request, () => request.refutations.map((file) => certificatePart(run, file)));
	});
}
// src/trusted/statements/check-cubes.ts
function checkProblemCubeFiles(request, files) {
	return decide(cubeOptions({
		...request,
		shard: files.shard
	}), async (run) => {
		if (request.encoding === "opb") throw new UsageError("cubes go with a problem's CNF encoding, not with OPB");
		const pose = addProblem(run, {
			...request,
			encoding: request.encoding ?? "cnf"
		});
		const next = run.records.length;
		const conquer = addCubes(run, files);
		const { subject } = await pose();
		const use = (formula) => conquer(formula, subject.problem.statement("unsat"));
		return request.formula === void 0 ? subject.asFormula("cnf", use, run.records[next]) : use(await subject.encoding("cnf"));
	});
}
function checkProblemCubes(request) {
	const { cubes, leaves, cover, cubeUnits, shard } = request;
	return checkProblemCubeFiles(request, {
		cubes,
		leaves,
		cover,
		cubeUnits,
		shard: shard && { ...shard }
	});
}
// src/library/check.ts
function check(request) {
	return decide(request, async (run) => {
		const opener = (role, file) => {
			const source = run.add(role, asInputFile(role, file));
			return () => Input.open(source);
		};
		const formula = opener("formula", request.formula);
		const certificate = opener("certificate", request.certificate);
		const outputFormula = request.outputFormula === void 0 ? void 0 : opener("output-formula", request.outputFormula);
		return (await checkPair(run, {
			formula: await formula(),
			certificate,
			outputFormula
		})).conclusion;
	});
}
export { DEFAULT_LIMITS, PREDICATE_TYPE, UsageError, VERSION, check, checkCubes, checkProblem, checkProblemCubes, checkValue, describeVerdict, encode, generateKeyPair, importSigningKey, mergeShards, signVerdict, verify };
