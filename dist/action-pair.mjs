import { a as pastChatter, i as ClausalChecker, n as isPseudoBooleanSolution, r as isVeripb, t as detectFormulaFormat } from "./action-formula-format.mjs";
import { t as assertPinnedFormula } from "./action-decide.mjs";
import { r as UsageError } from "./action-failure.mjs";
// src/claim/pair.ts
async function checkPair(run, pair) {
	const format = detectFormulaFormat(pair.formula);
	const start = format === "dimacs" ? await loadCnf(run, pair) : { format };
	if (start.format === "dimacs" && !needsCuttingPlanes(run, start.certificate)) {
		if (pair.outputFormula) throw new UsageError("only a VeriPB proof has an output formula");
		return checkClausal(run, start);
	}
	if (run.options.onLrat) throw new UsageError("only DRAT is turned into LRAT, and this is no DRAT proof");
	return (await import("./action-veripb3.mjs")).checkPseudoBoolean(run, pair, start);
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
	const judge = (await import("./action-clausal-formula.mjs")).createClausalJudge(run);
	text.reverse();
	for (let chunk = text.pop(); chunk; chunk = text.pop()) {
		judge.readFormula(chunk);
		run.release(chunk.length);
		await run.yieldIfDue();
	}
	judge.endFormula();
	return judge;
}
export { checkPair as t };
