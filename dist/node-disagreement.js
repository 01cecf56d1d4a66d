"use strict";
const require_core = require("./node-core.js");
// src/trusted/proved/disagreement.ts
function enginesDisagree(what) {
	return require_core.undecided("engines-disagree", `the fast engine accepts ${what}, but the proved engine does not; this is a fault in proofseal: please report it, with the files`);
}
Object.defineProperty(exports, "enginesDisagree", {
	enumerable: true,
	get: function() {
		return enginesDisagree;
	}
});
