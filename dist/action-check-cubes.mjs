import { r as cubeOptions, t as addCubes } from "./action-cubes.mjs";
import { t as addProblem } from "./action-problem.mjs";
import { n as decide } from "./action-decide.mjs";
import { r as UsageError } from "./action-failure.mjs";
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
function cubesPart(run, files) {
	const next = run.records.length;
	const conquer = addCubes(run, files);
	const cubes = run.records[next];
	return async (subject) => {
		const conclusion = await subject.asFormula("cnf", conquer, cubes);
		return subject.find({
			conclusion,
			valueOf: () => void 0
		});
	};
}
export { checkProblemCubeFiles, checkProblemCubes, cubesPart };
