"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_core = require("./node-core.js");
// src/node/pairing.ts
const LOOSE_ENDINGS = ["proof", "sol"];
const OTHER_PROOFS = [
	"frat",
	"lpr",
	"dpr",
	"lsr",
	"dsr"
];
function isFormulaOrCertificate(name) {
	const { extension } = require_core.splitName(name);
	return Boolean(require_core.formulaFormatNamed(name) ?? require_core.certificateFormatNamed(name)) || [...LOOSE_ENDINGS, ...OTHER_PROOFS].includes(extension);
}
function formulasFor(certificate, byStem) {
	const { stem } = require_core.splitName(certificate);
	for (let end = stem.length; end > 0; end--) {
		const found = "._".includes(certificate[end]) && byStem.get(stem.slice(0, end));
		if (found) return found;
	}
	return [];
}
function bestSuited(certificate, formulas) {
	const format = require_core.certificateFormatNamed(certificate);
	if (format === void 0 || format === "model") return formulas;
	const suited = formulas.filter((name) => require_core.formulaFormatNamed(name) === "dimacs" === (format !== "veripb"));
	return suited.length > 0 ? suited : formulas;
}
function pairFiles(names, pathOf) {
	const unclaimed = new Set(names.filter(require_core.formulaFormatNamed));
	const byStem = new Map();
	for (const name of unclaimed) byStem.set(require_core.splitName(name).stem, [...byStem.get(require_core.splitName(name).stem) ?? [], name]);
	const claims = [];
	for (const name of names.filter((each) => isFormulaOrCertificate(each) && !require_core.formulaFormatNamed(each))) {
		const { stem, extension } = require_core.splitName(name);
		const formulas = bestSuited(name, formulasFor(name, byStem));
		for (const formula of formulas) {
			unclaimed.delete(formula);
			claims.push({
				formula: pathOf(formula),
				certificate: pathOf(name)
			});
		}
		if (formulas.length > 0 || LOOSE_ENDINGS.includes(extension)) continue;
		const cure = `put ${stem}.cnf, .opb or .wcnf beside it, or name its formula in a proofseal.json`;
		claims.push(require_core.faultyClaim("missing-formula", `this certificate has no formula: ${cure}`, pathOf(name)));
	}
	for (const name of unclaimed) {
		const cure = `put ${require_core.splitName(name).stem}.lrat, .drat, .pbp or .sol beside it, or list what to check in a proofseal.json`;
		claims.push(require_core.faultyClaim("missing-certificate", `this formula has no certificate: ${cure}`, pathOf(name)));
	}
	return claims;
}
// src/node/search.ts
const MANIFEST_NAME = "proofseal.json";
function isDirectory(entry, path) {
	try {
		return entry.isSymbolicLink() ? (0, node_fs.statSync)(path).isDirectory() : entry.isDirectory();
	} catch {
		return false;
	}
}
var Search = class {
	claims = [];
	#workspace;
	#visited;
	constructor(workspace, visited) {
		this.#workspace = workspace;
		this.#visited = visited;
	}
	async manifest(path) {
		if (!this.#isNew((0, node_path.resolve)(path))) return;
		const { readManifest } = await Promise.resolve().then(() => require("./node-manifest.js"));
		this.#add(readManifest(require_core.displayPath(path), this.#workspace));
	}
	async directory(path, isTakenOver) {
		if (!this.#isNew(`${isTakenOver} ${(0, node_fs.realpathSync)(path)}`)) return;
		const { files, folders } = this.#list(path);
		const hasManifest = files.includes(MANIFEST_NAME);
		if (hasManifest) await this.manifest((0, node_path.join)(path, MANIFEST_NAME));
		else if (!isTakenOver) this.#add(pairFiles(files, (name) => require_core.displayPath((0, node_path.join)(path, name))));
		for (const name of folders) if (!(name.startsWith(".") || name === "node_modules" || !require_core.isInside(this.#workspace, (0, node_path.join)(path, name)))) await this.directory((0, node_path.join)(path, name), isTakenOver || hasManifest);
	}
	file(path) {
		const folder = (0, node_path.dirname)(path);
		const shown = require_core.displayPath(path);
		const own = pairFiles(this.#list(folder).files, (name) => require_core.displayPath((0, node_path.join)(folder, name))).filter((claim) => [
			claim.formula,
			claim.certificate,
			claim.fault?.error.input
		].includes(shown));
		this.#add(own.length > 0 ? own : [require_core.faultyClaim("nothing-to-check", `this is not named like a formula, a certificate beside its formula, or a manifest: list it in a ${MANIFEST_NAME}`, shown)]);
	}
	#list(path) {
		const listing = {
			files: [],
			folders: []
		};
		try {
			for (const entry of (0, node_fs.readdirSync)(path, { withFileTypes: true }).sort((a, b) => a.name < b.name ? -1 : 1)) {
				if (entry.name.startsWith("._")) continue;
				(isDirectory(entry, (0, node_path.join)(path, entry.name)) ? listing.folders : listing.files).push(entry.name);
			}
		} catch (error) {
			const shown = require_core.displayPath(path);
			this.#add([require_core.faultyClaim("unreadable-file", new require_core.FileError("read", shown, error).message, shown)]);
		}
		return listing;
	}
	#isNew(key) {
		return !this.#visited.has(key) && Boolean(this.#visited.add(key));
	}
	#add(claims) {
		for (const claim of claims) this.claims.push({
			...claim,
			workspace: this.#workspace
		});
	}
};
async function findClaims(paths, workspace) {
	const visited = new Set();
	const found = new Map();
	for (const path of paths) {
		const isFolder = require_core.statOf(path).isDirectory();
		const search = new Search(workspace ?? require_core.workspaceOf(isFolder ? path : (0, node_path.dirname)(path)), visited);
		if (isFolder) await search.directory(path, false);
		else if (/\.json$/i.test((0, node_path.basename)(path))) await search.manifest(path);
		else search.file(path);
		const earlier = new Set(found.keys());
		for (const claim of search.claims) {
			const key = JSON.stringify(claim);
			if (!earlier.has(key)) found.set(found.has(key) ? `${key}${found.size}` : key, claim);
		}
	}
	if (found.size > 0) return [...found.values()];
	const where = paths.map(require_core.displayPath).join(", ") || "the paths given";
	return [require_core.faultyClaim("nothing-to-check", `no certificate in ${where}: ${`put NAME.cnf beside NAME.lrat (or .drat, .pbp, .sol), or list the files in a ${MANIFEST_NAME}`}`)];
}
exports.MANIFEST_NAME = MANIFEST_NAME;
exports.findClaims = findClaims;
