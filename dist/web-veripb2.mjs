import { i as ClausalChecker, o as certificateFormatNamed, r as isVeripb, t as detectFormulaFormat } from "./web-formula-format.mjs";
import { r as assertPinnedFormula } from "./web-input.mjs";
import { a as rejected, r as UsageError, t as Failure } from "./web-failure.mjs";
import { i as latin1 } from "./web-text.mjs";
import { n as checkSolution, r as checkProof, readFormula, t as formulaFromClauses } from "./web-veripb.mjs";
// src/trusted/checkers/veripb.ts
async function takeClauses(run, checker, sibling) {
	const formula = await formulaFromClauses(run, checker.clauses(), sibling);
	checker.release();
	return formula;
}
async function readOutputFormula(run, input, sibling) {
	const detected = detectFormulaFormat(input);
	const isCnf = detected === "dimacs" && (sibling.format === "dimacs" || /^\s*p\s+cnf/m.test(latin1(input.prefix)));
	const format = detected === "dimacs" && !isCnf ? sibling.format : detected;
	if (format !== "dimacs") return readFormula(run, input, format, sibling);
	const checker = await ClausalChecker.create(run);
	await checker.readFormula(input);
	return takeClauses(run, checker, sibling);
}
function isProof({ options: { format } }, formula, certificate) {
	if (format === "veripb" || format === "model") return format === "veripb";
	if (!format && isVeripb(certificate)) return true;
	const place = { input: certificate.name };
	const text = latin1(certificate.prefix).replace(/^[ \t]*c(?:[ \t][^\n]*)?\r?\n/gm, "");
	if (!format && /^[ \t]*v[ \t]/m.test(text) && !text.includes("\0")) return false;
	if (/^\s*(?:\* #variable=|(?:min|max|preserved):|p\s+w?cnf\s|[-+]?\d+\s+~?[a-zA-Z_][^\n]*[<>]?=)/.test(text)) throw rejected("swapped-arguments", "this is a formula, not a certificate: give the formula first, then its proof", place);
	if (format || /^\s*(?:-?\d|d\s)|^[ad][^\0]*\0/.test(text)) {
		const message = `a clausal proof (LRAT, DRAT or GRIT) is for a CNF formula, but this formula is ${formula.format.toUpperCase()}`;
		throw rejected("format-mismatch", `${message}: give a VeriPB proof, or the CNF that the solver read`, place);
	}
	return certificateFormatNamed(certificate.name) === "veripb" || /^\s*pseudo/i.test(text);
}
async function startProved(run, formula, text, input) {
	try {
		return await (await import("./web-adviser.mjs")).startProvedCheck(run, formula, text);
	} catch (error) {
		throw error instanceof Failure ? error.at({ input }) : error;
	}
}
async function checkPseudoBoolean(run, pair, start) {
	const isCnf = start.format === "dimacs";
	const isProved = run.options.engine === "proved";
	const text = isCnf ? start.text ?? [] : isProved ? pair.formula.keepCopy() : [];
	const formula = isCnf ? await takeClauses(run, start.checker) : await readFormula(run, pair.formula, start.format);
	if (!isCnf) Object.assign(run.stats, {
		variables: formula.variables.count,
		constraints: formula.size
	});
	assertPinnedFormula(run);
	const proved = isProved ? await startProved(run, formula, text, pair.formula.name) : void 0;
	const certificate = isCnf ? start.certificate : await pair.certificate();
	const establish = (conclusion) => {
		proved?.confirm(conclusion);
		return {
			conclusion,
			valueOf: (variable) => formula.valueOf(`x${variable}`)
		};
	};
	const { outputFormula: openOutput } = pair;
	if (!isProof(run, formula, certificate)) {
		if (openOutput) throw new UsageError("only a VeriPB proof has an output formula");
		return establish(await checkSolution(run, formula, certificate));
	}
	return establish(await checkProof(run, formula, certificate, {
		outputFormula: openOutput && (async () => readOutputFormula(run, await openOutput(), formula)),
		observer: proved?.observer
	}));
}
export { checkPseudoBoolean };
