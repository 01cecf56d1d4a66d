"use strict";
const require_core = require("./node-core.js");
const require_scope = require("./node-scope.js");
// src/trusted/cubes/refutation.ts
async function refutes(checker, certificate, judge) {
	try {
		if (require_core.isVeripb(certificate)) throw require_core.undecided("unsupported", "VeriPB proofs are not supported with cubes: have the solver write LRAT or DRAT");
		const kind = await checker.checkCertificate(certificate, judge && ((batch) => judge.takeSteps(batch)));
		if (kind === "unsat") judge?.confirm(kind);
		return kind === "unsat";
	} catch (error) {
		throw error instanceof require_core.Failure ? error.at({ input: certificate.name }) : error;
	} finally {
		judge?.close();
	}
}
// src/trusted/cubes/leaf-checker.ts
const SLICE_MS = 100;
const WORK_PER_LEAF = 2e5;
async function readProved(budget, text) {
	const formula = new (await (Promise.resolve().then(() => require("./node-clausal-formula.js")))).ProvedFormula(budget);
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
		const scope = new require_scope.Scope(budget);
		const lane = new LeafChecker(scope, await require_core.ClausalChecker.create(scope), setup, files);
		if (budget.options.engine === "proved") lane.#proved = await readProved(scope, setup.base.text);
		return lane;
	}
	async check(tasks) {
		const results = [];
		const sliceEnd = Date.now() + SLICE_MS;
		for (const task of tasks) {
			const result = await require_scope.within(this.#scope, {}, (leaf) => this.#checkLeaf(leaf, task));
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
			if (!(error instanceof require_core.Failure)) throw error;
			return await this.#failed(leaf, task, error, source);
		} finally {
			this.#scope.takeWarnings("");
		}
	}
	async #open(leaf, number) {
		leaf.spend(WORK_PER_LEAF);
		const given = await leaf.waitFor(this.#ask(number));
		if (given === void 0) throw require_core.rejected("missing-leaf", `${this.#files.name} has no certificate for it`);
		const file = require_core.asInputFile("certificate", given);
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
			throw error instanceof require_core.Failure || error instanceof require_core.Interruption ? error : new require_core.Interruption(error);
		}
	}
	async #refute(source, cube, units, proved) {
		const { batches } = this.#setup.base;
		const unitClauses = require_core.clauseBatch(cube.map((literal) => [literal]));
		this.#checker.reset();
		for (const batch of units === "first" ? [unitClauses, ...batches] : [...batches, unitClauses]) await this.#checker.addClauses(batch);
		const certificate = await require_core.Input.open(source);
		const judge = proved?.leafJudge(cube, units);
		if (await refutes(this.#checker, certificate, judge)) return;
		throw require_core.rejected("satisfiable-leaf", "its certificate is a model that holds, so the formula is satisfiable: check that file without cubes");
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
		if (error instanceof require_core.Failure) return false;
		throw error;
	}
}
Object.defineProperty(exports, "LeafChecker", {
	enumerable: true,
	get: function() {
		return LeafChecker;
	}
});
Object.defineProperty(exports, "refutes", {
	enumerable: true,
	get: function() {
		return refutes;
	}
});
