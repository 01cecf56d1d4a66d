"use strict";
const require_core = require("./node-core.js");
// src/gate/endings.ts
const MANIFEST_NAME = "proofseal.json";
const words = (text) => new Set(text.split(" "));
const RARE_FORMULAS = words("dimacs qdimacs wbo knf xcnf");
const PROOFS = words("lrat clrat blrat lrit lrup drat bdrat drup grit grat gratl gratp frat xfrat xlrup lpr dpr lsr dsr idrup lidrup pbp veripb pbip vipr qrat qrp cpog tracecheck");
const SHARED_PROOFS = words("proof prf pr sr rup rat");
const SHARED_MODELS = words("sol model");
const GENERIC = words("out txt log stdout bin dat trace cert certificate witness solution assignment result res");
const CUBES = words("icnf cubes cube");
const ARCHIVES = words("zip 7z rar tar tgz txz lz4 lz lzma br z");
const STRAY_PART = /^(?:part.*|a[a-z]|\d\d+)$/;
const SUGGESTS_PROOF = /proof|refutation|[dl]rat(?![a-z])|drup/i;
const SUGGESTS_CERTIFICATE = /cert|model|solution|witness/i;
const isProofEnding = (word) => PROOFS.has(word) || SHARED_PROOFS.has(word);
function followsProofEnding(name) {
	return require_core.splitName(name).stem.toLowerCase().split(".").slice(1).some(isProofEnding);
}
function classOfName(name) {
	const { stem, extension } = require_core.splitName(name);
	if (require_core.formulaFormatNamed(name)) return "formula";
	if (RARE_FORMULAS.has(extension)) return "rare-formula";
	if (CUBES.has(extension)) return "cubes";
	if (PROOFS.has(extension)) return "certificate";
	if (SHARED_PROOFS.has(extension) || SHARED_MODELS.has(extension)) return "shared";
	const isArchive = ARCHIVES.has(extension);
	if (isArchive || STRAY_PART.test(extension)) {
		const inner = classOfName(stem);
		if (inner === "certificate" || inner === "shared" && !isArchive) return inner;
		if (isArchive) return inner && inner !== "generic" || suggestsCertificate(name) ? "archive" : void 0;
	}
	return followsProofEnding(name) || GENERIC.has(extension) || extension === "" ? "generic" : void 0;
}
const isResourceFork = ({ name }) => name.startsWith("._");
function suggestsProof(name) {
	return SUGGESTS_PROOF.test(name) || followsProofEnding(name);
}
function suggestsCertificate(name) {
	return suggestsProof(name) || SUGGESTS_CERTIFICATE.test(name);
}
function hasModelEnding(name) {
	return SHARED_MODELS.has(require_core.splitName(name).extension);
}
function hasRefutationEnding(name) {
	const { extension } = require_core.splitName(name);
	return PROOFS.has(extension) && require_core.certificateFormatNamed(name) !== "veripb";
}
function stemOf(name) {
	const { stem } = require_core.splitName(name);
	return require_core.formulaFormatNamed(stem) && require_core.withoutCompression(stem) === stem ? require_core.splitName(stem).stem : stem;
}
// src/gate/remembered.ts
function remembered(known, key, compute) {
	if (!known.has(key)) known.set(key, compute(key));
	return known.get(key);
}
Object.defineProperty(exports, "MANIFEST_NAME", {
	enumerable: true,
	get: function() {
		return MANIFEST_NAME;
	}
});
Object.defineProperty(exports, "classOfName", {
	enumerable: true,
	get: function() {
		return classOfName;
	}
});
Object.defineProperty(exports, "hasModelEnding", {
	enumerable: true,
	get: function() {
		return hasModelEnding;
	}
});
Object.defineProperty(exports, "hasRefutationEnding", {
	enumerable: true,
	get: function() {
		return hasRefutationEnding;
	}
});
Object.defineProperty(exports, "isResourceFork", {
	enumerable: true,
	get: function() {
		return isResourceFork;
	}
});
Object.defineProperty(exports, "remembered", {
	enumerable: true,
	get: function() {
		return remembered;
	}
});
Object.defineProperty(exports, "stemOf", {
	enumerable: true,
	get: function() {
		return stemOf;
	}
});
Object.defineProperty(exports, "suggestsCertificate", {
	enumerable: true,
	get: function() {
		return suggestsCertificate;
	}
});
Object.defineProperty(exports, "suggestsProof", {
	enumerable: true,
	get: function() {
		return suggestsProof;
	}
});
