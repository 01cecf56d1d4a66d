"use strict";
const require_core = require("./node-core.js");
const require_rules = require("./node-rules.js");
const require_spec = require("./node-spec.js");
const require_problem_certificate = require("./node-problem-certificate.js");
const require_inequality = require("./node-inequality.js");
// src/trusted/statements/same-formula.ts
const WORK_PER_CHARACTER = 50;
const CONSTRAINTS_BETWEEN_PAUSES = 4096;
const readClauses = async (run, input) => {
	const checker = await require_core.ClausalChecker.create(run);
	await checker.readFormula(input);
	return (function* () {
		for (const clause of checker.clauses()) yield [...clause, 0].sort(byVariable).join(" ");
	})();
};
function byVariable(a, b) {
	return (Math.abs(a) || 1e400) - (Math.abs(b) || 1e400) || a - b;
}
const readConstraints = async (run, input) => {
	const { readFormula } = await Promise.resolve().then(() => require("./node-veripb.js"));
	const { database, variables, objective, size } = await readFormula(run, input, "opb");
	return (function* () {
		if (objective) yield "an objective";
		for (let id = 1; id <= size; id++) {
			const { literals, coefficients, degree } = database.store.read(database.find(id));
			yield `${literals.map((literal, index) => `${coefficients[index]} ${require_inequality.isNegated(literal) ? "~" : ""}${variables.textOf(require_inequality.variableOf(literal))} `).sort().join("")}>= ${degree}`;
		}
	})();
};
async function matchEncoding(run, subject, file, only) {
	const found = require_core.detectFormulaFormat(file);
	const format = only ?? (found === "opb" ? "opb" : "cnf");
	const mismatch = (how) => {
		const claim = `this is not the ${format.toUpperCase()} encoding of ${subject.problem.spec.text}`;
		return require_core.rejected("wrong-encoding", `${claim}: ${how}. Write the formula with "proofseal encode"`, { input: file.name });
	};
	if (found !== (format === "cnf" ? "dimacs" : "opb")) throw mismatch(`it is ${found.toUpperCase()}`);
	subject.problem.size(format, run);
	const undo = require_problem_certificate.checkpoint(run);
	const [read, noun] = format === "cnf" ? [readClauses, "clause"] : [readConstraints, "constraint"];
	const given = (await read(run, file))[Symbol.iterator]();
	require_core.assertPinnedFormula(run);
	let count = 0;
	for (const needed of await read(run, await subject.encoding(format))) {
		const { done, value } = given.next();
		const which = `${noun} ${require_core.formatCount(++count)}`;
		if (done) throw mismatch(`it ends before ${which}, ${require_core.quote(needed)}`);
		if (value !== needed) throw mismatch(`its ${which} is ${require_core.quote(value)}, where the encoding has ${require_core.quote(needed)}`);
		run.spend(needed.length * WORK_PER_CHARACTER);
		if (count % CONSTRAINTS_BETWEEN_PAUSES === 0) await run.yieldIfDue();
	}
	if (!given.next().done) throw mismatch(`it goes on after ${noun} ${require_core.formatCount(count)}, the encoding's last`);
	undo();
	return format;
}
// src/claim/problem.ts
function assertEncodingFormat(format) {
	if (format === void 0 || require_rules.ENCODING_FORMATS.includes(format)) return;
	throw new require_core.UsageError(`there is no encoding ${require_core.quote(format)}: use ${require_rules.ENCODING_FORMATS.join(" or ")}`);
}
function checkProblem(request) {
	return require_core.decide(request, async (run) => {
		const pose = addProblem(run, request);
		const proof = run.add("certificate", require_core.asInputFile("certificate", request.certificate));
		const { subject, encoding } = await pose();
		const hasFormulaFile = request.formula !== void 0;
		return require_problem_certificate.report(run, await require_problem_certificate.checkCertificate(run, subject, {
			certificate: await require_core.Input.open(proof),
			encoding,
			hasFormulaFile
		}));
	});
}
function addProblem(run, request) {
	const spec = require_spec.parseProblem(request.problem);
	assertEncodingFormat(request.encoding);
	run.details.problem = spec.text;
	const readGraph = require_problem_certificate.addGraph(run, spec, request.graph);
	const formula = request.formula === void 0 ? void 0 : run.add("formula", require_core.asInputFile("formula", request.formula));
	return async () => {
		const subject = await require_problem_certificate.Subject.of(run, spec, await readGraph());
		if (!formula) return {
			subject,
			encoding: request.encoding
		};
		return {
			subject,
			encoding: await matchEncoding(run, subject, await require_core.Input.open(formula), request.encoding)
		};
	};
}
Object.defineProperty(exports, "addProblem", {
	enumerable: true,
	get: function() {
		return addProblem;
	}
});
Object.defineProperty(exports, "assertEncodingFormat", {
	enumerable: true,
	get: function() {
		return assertEncodingFormat;
	}
});
Object.defineProperty(exports, "checkProblem", {
	enumerable: true,
	get: function() {
		return checkProblem;
	}
});
