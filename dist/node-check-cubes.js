"use strict";
const require_rolldown_runtime = require("./node-rolldown-runtime.js");
const require_cubes = require("./node-cubes.js");
const require_problem = require("./node-problem.js");
const require_core = require("./node-core.js");
// src/trusted/statements/check-cubes.ts
var check_cubes_exports = require_rolldown_runtime.__exportAll({
	checkProblemCubeFiles: () => checkProblemCubeFiles,
	checkProblemCubes: () => checkProblemCubes,
	cubesPart: () => cubesPart
});
function checkProblemCubeFiles(request, files) {
	return require_core.decide(require_cubes.cubeOptions({
		...request,
		shard: files.shard
	}), async (run) => {
		if (request.encoding === "opb") throw new require_core.UsageError("cubes go with a problem's CNF encoding, not with OPB");
		const pose = require_problem.addProblem(run, {
			...request,
			encoding: request.encoding ?? "cnf"
		});
		const next = run.records.length;
		const conquer = require_cubes.addCubes(run, files);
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
function cubesPart(run, files) {
	const next = run.records.length;
	const conquer = require_cubes.addCubes(run, files);
	const cubes = run.records[next];
	return async (subject) => {
		const conclusion = await subject.asFormula("cnf", conquer, cubes);
		return subject.find({
			conclusion,
			valueOf: () => void 0
		});
	};
}
Object.defineProperty(exports, "checkProblemCubes", {
	enumerable: true,
	get: function() {
		return checkProblemCubes;
	}
});
Object.defineProperty(exports, "check_cubes_exports", {
	enumerable: true,
	get: function() {
		return check_cubes_exports;
	}
});
