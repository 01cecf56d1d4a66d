"use strict";
const require_rolldown_runtime = require("./node-rolldown-runtime.js");
const require_core = require("./node-core.js");
const require_spec = require("./node-spec.js");
const require_problem_certificate = require("./node-problem-certificate.js");
const require_problem = require("./node-problem.js");
// src/claim/encode.ts
var encode_exports = require_rolldown_runtime.__exportAll({ encode: () => encode });
async function* encode(request) {
	const { limits, signal, format = "cnf" } = request;
	const spec = require_spec.parseProblem(request.problem);
	require_problem.assertEncodingFormat(format);
	const run = new require_core.Run({
		limits,
		signal
	});
	try {
		const { problem } = await require_problem_certificate.Subject.of(run, spec, await require_problem_certificate.addGraph(run, spec, request.graph)());
		yield* problem.encode(format, run);
	} catch (error) {
		throw error instanceof require_core.Interruption ? error.cause : error;
	} finally {
		run.close();
	}
}
Object.defineProperty(exports, "encode", {
	enumerable: true,
	get: function() {
		return encode;
	}
});
Object.defineProperty(exports, "encode_exports", {
	enumerable: true,
	get: function() {
		return encode_exports;
	}
});
