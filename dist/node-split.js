"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_core = require("./node-core.js");
const require_base = require("./node-base.js");
const require_cube_reader = require("./node-cube-reader.js");
const require_shard = require("./node-shard.js");
// src/solve/cube-formulas.ts
const TEXT_PER_CHUNK = 65536;
const bytesOf = (text) => new TextEncoder().encode(text);
function* writeClauses(clauses) {
	let text = "";
	for (const literals of clauses) {
		text += literals.length > 0 ? `${literals.join(" ")} 0\n` : "0\n";
		if (text.length < TEXT_PER_CHUNK) continue;
		yield bytesOf(text);
		text = "";
	}
	yield bytesOf(text);
}
function* clausesOf({ batches }) {
	for (const batch of batches) for (const step = new require_core.StepCursor(batch); step.advance();) yield step.literals;
}
function* negationsOf(cubes) {
	for (let number = 1; number <= cubes.count; number++) yield cubes.negation(number);
}
var CubeFormulas = class {
	#base;
	#cubes;
	#baseText;
	constructor(base, cubes) {
		this.#base = base;
		this.#cubes = cubes;
		this.#baseText = [...writeClauses(clausesOf(base))];
	}
	leaf(number, units) {
		const cube = this.#cubes.cube(number);
		const unitText = writeClauses(cube.map((literal) => [literal]));
		const header = this.#header(this.#base.clauses + cube.length);
		return units === "first" ? [
			header,
			...unitText,
			...this.#baseText
		] : [
			header,
			...this.#baseText,
			...unitText
		];
	}
	*cover() {
		yield this.#header(this.#cubes.count);
		yield* writeClauses(negationsOf(this.#cubes));
	}
	#header(clauses) {
		return bytesOf(`p cnf ${Math.max(this.#base.variables, this.#cubes.largestVariable)} ${clauses}\n`);
	}
};
// src/solve/split.ts
var Split = class Split {
	#formulas;
	#count;
	#units;
	constructor(formulas, count, units) {
		this.#formulas = formulas;
		this.#count = count;
		this.#units = units;
	}
	static async read(formula, cubeFile, units, limits) {
		const run = new require_core.Run({ limits });
		try {
			const base = await require_base.readBase(run, await require_core.Input.open(run.add("formula", formula)));
			const cubes = await require_cube_reader.readCubes(run, await require_core.Input.open(run.add("cubes", cubeFile)));
			return new Split(new CubeFormulas(base, cubes), cubes.count, units);
		} catch (error) {
			throw error instanceof require_core.Interruption ? error.cause : error;
		} finally {
			run.close();
		}
	}
	formula(which) {
		if (which === "cover") return this.#formulas.cover();
		if (which > this.#count) throw new require_core.UsageError(`there is no cube ${which}: the file has ${require_core.plural(this.#count, "cube")}`);
		return this.#formulas.leaf(which, this.#units);
	}
	writeTo(directory, shard) {
		try {
			(0, node_fs.mkdirSync)(directory, { recursive: true });
		} catch (error) {
			throw new require_core.FileError("write", directory, error);
		}
		const { first, last } = require_shard.shareOf(shard, this.#count);
		if (shard.index === 1) this.#write((0, node_path.join)(directory, "cover.cnf"), "cover");
		for (let number = first; number <= last; number++) this.#write((0, node_path.join)(directory, `leaf${number}.cnf`), number);
		return last - first + 1;
	}
	#write(path, which) {
		const file = new require_core.OutputFile(path);
		for (const chunk of this.formula(which)) file.write(chunk);
		file.keep();
	}
};
exports.Split = Split;
