// src/trusted/input/file-names.ts
const FORMULAS = new Map([
	["cnf", "dimacs"],
	["opb", "opb"],
	["wcnf", "wcnf"]
]);
const CERTIFICATES = new Map([
	["lrat", "lrat"],
	["drat", "drat"],
	["drup", "drat"],
	["grit", "grit"],
	["pbp", "veripb"],
	["veripb", "veripb"],
	["sol", "model"]
]);
function withoutCompression(name) {
	return name.replace(/\.(gz|xz|zstd?|bz2)$/i, "");
}
function splitName(name) {
	const plain = withoutCompression(name);
	const dot = plain.lastIndexOf(".");
	return dot < 0 ? {
		stem: plain,
		extension: ""
	} : {
		stem: plain.slice(0, dot),
		extension: plain.slice(dot + 1).toLowerCase()
	};
}
function formulaFormatNamed(name) {
	return FORMULAS.get(splitName(name).extension);
}
function certificateFormatNamed(name) {
	return CERTIFICATES.get(splitName(name).extension);
}
export { withoutCompression as i, formulaFormatNamed as n, splitName as r, certificateFormatNamed as t };
