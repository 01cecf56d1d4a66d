import { i as withoutCompression, n as formulaFormatNamed, r as splitName, t as certificateFormatNamed } from "./action-file-names.mjs";
import { t as displayPath } from "./action-workspace.mjs";
import { n as escape, t as Minimatch } from "./action-esm.mjs";
import { dirname, isAbsolute, join, posix, relative, resolve, sep } from "node:path";
import { homedir } from "node:os";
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
	return splitName(name).stem.toLowerCase().split(".").slice(1).some(isProofEnding);
}
function classOfName(name) {
	const { stem, extension } = splitName(name);
	if (formulaFormatNamed(name)) return "formula";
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
	return SHARED_MODELS.has(splitName(name).extension);
}
function hasRefutationEnding(name) {
	const { extension } = splitName(name);
	return PROOFS.has(extension) && certificateFormatNamed(name) !== "veripb";
}
function stemOf(name) {
	const { stem } = splitName(name);
	return formulaFormatNamed(stem) && withoutCompression(stem) === stem ? splitName(stem).stem : stem;
}
// src/gate/remembered.ts
function remembered(known, key, compute) {
	if (!known.has(key)) known.set(key, compute(key));
	return known.get(key);
}
// src/gate/globs.ts
const SYNTAX = {
	dot: true,
	nobrace: true,
	nocomment: true,
	noext: true,
	nonegate: true,
	nocase: process.platform === "win32"
};
const MAGIC = /[*?[\\]/;
const withSlashes = (path) => path.replaceAll(sep, "/");
function literalGlob(path) {
	return escape(path, { windowsPathsNoEscape: true }).replace(/\[([()\]])\]/g, "$1").replaceAll("\\", "?").replace(/^~/, "./~");
}
function normalized(glob, base) {
	const expanded = glob.replace(/^~(?=[\\/]|$)/, homedir);
	const near = isAbsolute(expanded) ? relative(base, expanded) + (/[\\/]$/.test(glob) ? "/" : "") : expanded;
	return posix.normalize(withSlashes(near));
}
var Globs = class {
	#base;
	#literal = new Map();
	#magic = [];
	#folders = new Map();
	constructor(globs, base) {
		this.#base = base;
		for (const [index, given] of globs.entries()) {
			const glob = normalized(given, base);
			if (MAGIC.test(glob)) this.#magic.push({
				index,
				matcher: new Minimatch(glob, SYNTAX)
			});
			else if (!this.#literal.has(glob)) this.#literal.set(glob, index);
		}
	}
	covering(path) {
		if (this.#literal.size + this.#magic.length === 0) return void 0;
		return this.#matching(path, "") ?? this.coveringFolder(dirname(path));
	}
	coveringFolder(folder) {
		return remembered(this.#folders, folder, () => {
			return this.#matching(folder, "") ?? this.#matching(folder, "/") ?? (folder === this.#base || folder === dirname(folder) ? void 0 : this.coveringFolder(dirname(folder)));
		});
	}
	#matching(path, ending) {
		const near = `${withSlashes(relative(this.#base, path)) || "."}${ending}`;
		const below = near.replace(/^(?:\.\.\/)+/, "");
		const fits = (matcher) => matcher.match(matcher.pattern.startsWith("**") ? below : near);
		return this.#literal.get(near) ?? this.#magic.find(({ matcher }) => fits(matcher))?.index;
	}
};
function expandGlob(glob, base, tree, mayEnter) {
	const segments = normalized(glob, base).split("/");
	const firstMagic = segments.findIndex((segment) => MAGIC.test(segment));
	if (firstMagic < 0) {
		const path = resolve(base, ...segments);
		return tree.list(path).error === void 0 || tree.isStored(path) ? [path] : [];
	}
	const start = resolve(base, ...segments.slice(0, firstMagic));
	const matcher = new Minimatch(segments.slice(firstMagic).join("/"), SYNTAX);
	const matchesIn = (near) => {
		const { stored, folders, linkedFolders } = tree.list(join(start, near));
		const [subfolders, links] = [folders, linkedFolders].map((names) => names.filter(mayEnter).map((name) => near + name));
		return [
			...[...stored.keys()].filter(mayEnter).map((name) => near + name).filter((path) => matcher.match(path)),
			...[...subfolders, ...links].filter((path) => matcher.match(`${path}/`)),
			...subfolders.filter((path) => matcher.match(path, true)).flatMap((path) => matchesIn(`${path}/`))
		];
	};
	return [.../^\*\*\/?$/.test(matcher.pattern) && tree.list(start).error === void 0 ? [""] : [], ...matchesIn("")].map((near) => join(start, near));
}
// src/gate/pairing.ts
function bestSuited(certificate, formulas) {
	const format = certificateFormatNamed(certificate);
	if (format === void 0 || format === "model") return formulas;
	const suited = formulas.filter(({ name }) => formulaFormatNamed(name) === "dimacs" === (format !== "veripb"));
	return suited.length > 0 ? suited : formulas;
}
var FormulasBeside = class {
	#common = new Map();
	#rare = new Map();
	constructor(formulas) {
		for (const formula of formulas) remembered(formula.nameClass === "formula" ? this.#common : this.#rare, splitName(formula.name).stem, () => []).push(formula);
	}
	namesakesOf(certificate) {
		const { stem } = splitName(certificate);
		for (const byStem of [this.#common, this.#rare]) for (let end = stem.length; end > 0; end--) {
			const found = "._".includes(certificate[end]) && byStem.get(stem.slice(0, end));
			if (found) return bestSuited(certificate, found);
		}
		return [];
	}
};
async function promiseOf({ name, nameClass }, content) {
	if (hasModelEnding(name)) return { expect: "sat" };
	if (hasRefutationEnding(name)) return { expect: "unsat" };
	const { kind } = await content();
	if (kind === "veripb") return { format: "veripb" };
	if (kind === "unreadable") return certificateFormatNamed(name) === "veripb" ? { format: "veripb" } : { expect: "unsat" };
	return { expect: kind === "model" && nameClass === "generic" && !suggestsProof(name) ? "sat" : "unsat" };
}
function partFields(files) {
	const joined = files.flatMap(({ path, parts }) => parts ? {
		whole: displayPath(path),
		parts: parts.map(displayPath)
	} : []);
	if (joined.length === 0) return {};
	const broken = files.find(({ gap }) => gap);
	if (!broken) return { parts: joined };
	return {
		parts: joined,
		fault: {
			status: "rejected",
			error: {
				code: "missing-part",
				message: `${broken.gap}: commit every part`,
				input: displayPath(broken.path)
			}
		}
	};
}
function claimOfPair(formula, certificate) {
	return {
		formula: displayPath(formula.path),
		certificate: displayPath(certificate.path),
		...partFields([formula, certificate]),
		workspace: certificate.folder.workspace
	};
}
export { Globs as a, remembered as c, hasModelEnding as d, isResourceFork as f, suggestsProof as h, promiseOf as i, MANIFEST_NAME as l, suggestsCertificate as m, claimOfPair as n, expandGlob as o, stemOf as p, partFields as r, literalGlob as s, FormulasBeside as t, classOfName as u };
