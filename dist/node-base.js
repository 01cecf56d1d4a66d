"use strict";
const require_core = require("./node-core.js");
const require_scope = require("./node-scope.js");
// src/trusted/cubes/base.ts
async function readBase(run, formula) {
	const format = require_core.detectFormulaFormat(formula);
	if (format !== "dimacs") {
		const message = `cubes split a DIMACS formula, and this is ${format.toUpperCase()}`;
		throw require_core.undecided("unsupported", message, { input: formula.name });
	}
	const text = run.options.engine === "proved" ? formula.keepCopy() : void 0;
	const batches = [];
	return {
		...await require_scope.within(run, {}, async (scope) => (await require_core.ClausalChecker.create(scope)).readFormula(formula, (batch) => {
			run.reserve(batch.byteLength);
			batches.push(batch.slice());
		})),
		batches,
		text
	};
}
Object.defineProperty(exports, "readBase", {
	enumerable: true,
	get: function() {
		return readBase;
	}
});
