"use strict";
const require_core = require("./node-core.js");
const require_veripb = require("./node-veripb.js");
// src/trusted/checkers/veripb.ts
async function takeClauses(run, checker, sibling) {
	const formula = await require_veripb.formulaFromClauses(run, checker.clauses(), sibling);
	checker.release();
	return formula;
}
async function readOutputFormula(run, input, sibling) {
	const detected = require_core.detectFormulaFormat(input);
	const isCnf = detected === "dimacs" && (sibling.format === "dimacs" || /^\s*p\s+cnf/m.test(require_core.latin1(input.prefix)));
	const format = detected === "dimacs" && !isCnf ? sibling.format : detected;
	if (format !== "dimacs") return require_veripb.readFormula$1(run, input, format, sibling);
	const checker = await require_core.ClausalChecker.create(run);
	await checker.readFormula(input);
	return takeClauses(run, checker, sibling);
}
function isProof({ options: { format } }, formula, certificate) {
	if (format === "veripb" || format === "model") return format === "veripb";
	if (!format && require_core.isVeripb(certificate)) return true;
	const place = { input: certificate.name };
	const text = require_core.latin1(certificate.prefix).replace(/^[ \t]*c(?:[ \t][^\n]*)?\r?\n/gm, "");
	if (!format && /^[ \t]*v[ \t]/m.test(text) && !text.includes("\0")) return false;
	if (/^\s*(?:\* #variable=|(?:min|max|preserved):|p\s+w?cnf\s|[-+]?\d+\s+~?[a-zA-Z_][^\n]*[<>]?=)/.test(text)) throw require_core.rejected("swapped-arguments", "this is a formula, not a certificate: give the formula first, then its proof", place);
	if (format || /^\s*(?:-?\d|d\s)|^[ad][^\0]*\0/.test(text)) {
		const message = `a clausal proof (LRAT, DRAT or GRIT) is for a CNF formula, but this formula is ${formula.format.toUpperCase()}`;
		throw require_core.rejected("format-mismatch", `${message}: give a VeriPB proof, or the CNF that the solver read`, place);
	}
	return require_core.certificateFormatNamed(certificate.name) === "veripb" || /^\s*pseudo/i.test(text);
}
async function startProved(run, formula, text, input) {
	try {
		return await (await Promise.resolve().then(() => require("./node-adviser.js"))).startProvedCheck(run, formula, text);
	} catch (error) {
		throw error instanceof require_core.Failure ? error.at({ input }) : error;
	}
}
async function checkPseudoBoolean(run, pair, start) {
	const isCnf = start.format === "dimacs";
	const isProved = run.options.engine === "proved";
	const text = isCnf ? start.text ?? [] : isProved ? pair.formula.keepCopy() : [];
	const formula = isCnf ? await takeClauses(run, start.checker) : await require_veripb.readFormula$1(run, pair.formula, start.format);
	if (!isCnf) Object.assign(run.stats, {
		variables: formula.variables.count,
		constraints: formula.size
	});
	require_core.assertPinnedFormula(run);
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
		if (openOutput) throw new require_core.UsageError("only a VeriPB proof has an output formula");
		return establish(await require_veripb.checkSolution(run, formula, certificate));
	}
	return establish(await require_veripb.checkProof(run, formula, certificate, {
		outputFormula: openOutput && (async () => readOutputFormula(run, await openOutput(), formula)),
		observer: proved?.observer
	}));
}
exports.checkPseudoBoolean = checkPseudoBoolean;
