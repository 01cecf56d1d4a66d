import { i as ClausalChecker, r as isVeripb, t as detectFormulaFormat } from "./action-formula-format.mjs";
import { r as clauseBatch } from "./action-steps.mjs";
import { i as showLiterals, n as readCubes, r as CubeList } from "./action-cube-reader.mjs";
import { a as rejected, n as Interruption, o as undecided, r as UsageError, t as Failure } from "./action-failure.mjs";
import { t as Input } from "./action-input.mjs";
import { d as Run, i as VERSION, n as decide, p as asInputFile, t as assertPinnedFormula } from "./action-decide.mjs";
import { t as Tally } from "./action-tally.mjs";
import { t as CUBE_UNITS } from "./action-details.mjs";
import { n as assertLeafCount, t as OPEN_LANES } from "./action-leaf.mjs";
import { r as shareOf, t as isShard } from "./action-shard.mjs";
import { n as formatCount, s as plural } from "./action-text.mjs";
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
	if (await refutes(checker, certificate, scope.options.engine === "proved" ? (await import("./action-clausal-formula.mjs")).createCoverJudge(scope, numbersFrom(1, cubes.count).map((number) => cubes.cube(number))) : void 0)) return;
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
// src/trusted/cubes/leaf-checker.ts
const SLICE_MS = 100;
const WORK_PER_LEAF = 2e5;
async function readProved(budget, text) {
	const formula = new (await (import("./action-clausal-formula.mjs"))).ProvedFormula(budget);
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
export { checkCubeFiles as n, cubeOptions as r, addCubes as t };
