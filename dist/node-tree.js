"use strict";
const require_core = require("./node-core.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
// src/gate/endings.ts
const words = (text) => new Set(text.split(" "));
const RARE_FORMULAS = words("dimacs qdimacs wbo knf xcnf");
const PROOFS = words("lrat clrat blrat lrit lrup drat bdrat drup grit grat gratl gratp frat xfrat xlrup lpr dpr lsr dsr idrup lidrup pbp veripb pbip vipr qrat qrp cpog tracecheck");
const SHARED_PROOFS = words("proof prf pr sr rup rat");
const SHARED_MODELS = words("sol model");
const GENERIC = words("out txt log stdout bin dat trace cert certificate witness solution assignment result res");
const CUBES = words("icnf cubes cube");
const ARCHIVES = words("zip 7z rar tar tgz txz lz4 lz lzma br");
const SUGGESTS_PROOF = /proof|refutation|[dl]rat(?![a-z])|drup/i;
const SUGGESTS_CERTIFICATE = /cert|model|solution|witness/i;
function classOfName(name) {
	const { stem, extension } = require_core.splitName(name);
	if (require_core.formulaFormatNamed(name)) return "formula";
	if (RARE_FORMULAS.has(extension)) return "rare-formula";
	if (CUBES.has(extension)) return "cubes";
	if (PROOFS.has(extension)) return "certificate";
	if (SHARED_PROOFS.has(extension) || SHARED_MODELS.has(extension)) return "shared";
	if (stem.split(".").some((word, index) => index > 0 && PROOFS.has(word.toLowerCase()))) return ARCHIVES.has(extension) || /^(?:part.*|a[a-z]|\d\d+)$/.test(extension) ? "certificate" : "generic";
	if (ARCHIVES.has(extension)) return suggestsCertificate(name) ? "archive" : void 0;
	return GENERIC.has(extension) || extension === "" ? "generic" : void 0;
}
function suggestsProof(name) {
	return SUGGESTS_PROOF.test(name);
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
// src/gate/tree.ts
const byName = (a, b) => a.name < b.name ? -1 : Number(a.name > b.name);
function isLinkToFolder(path) {
	try {
		return (0, node_fs.statSync)(path).isDirectory();
	} catch {
		return false;
	}
}
function readListing(folder) {
	const listing = {
		files: [],
		folders: [],
		linkedFolders: [],
		stored: new Map()
	};
	let entries;
	try {
		entries = (0, node_fs.readdirSync)(folder, { withFileTypes: true }).sort(byName);
	} catch (error) {
		return {
			...listing,
			error
		};
	}
	for (const entry of entries) if (entry.isDirectory()) listing.folders.push(entry.name);
	else if (entry.isSymbolicLink() && isLinkToFolder((0, node_path.join)(folder, entry.name))) listing.linkedFolders.push(entry.name);
	else listing.stored.set(entry.name, entry.isSymbolicLink());
	const single = new Set(listing.stored.keys());
	for (const { whole, parts, gap } of require_core.findSeries([...single])) {
		for (const part of parts) single.delete(part);
		listing.files.push({
			name: whole,
			path: (0, node_path.join)(folder, whole),
			parts: parts.map((part) => (0, node_path.join)(folder, part)),
			gap
		});
	}
	listing.files = [...Array.from(single, (name) => ({
		name,
		path: (0, node_path.join)(folder, name)
	})), ...listing.files].sort(byName);
	return listing;
}
function attempt(resolveLinks, path) {
	try {
		return resolveLinks(path);
	} catch {
		return path;
	}
}
function remembered(known, key, compute) {
	if (!known.has(key)) known.set(key, compute(key));
	return known.get(key);
}
var Tree = class {
	#listings = new Map();
	#realFolders = new Map();
	#folderIdentities = new Map();
	#joined = new Map();
	realFolder(folder) {
		return remembered(this.#realFolders, folder, () => attempt(node_fs.realpathSync, (0, node_path.resolve)(folder)));
	}
	list(folder) {
		return remembered(this.#listings, this.realFolder(folder), readListing);
	}
	locate(path) {
		return (0, node_path.join)(this.realFolder((0, node_path.dirname)(path)), (0, node_path.basename)(path));
	}
	isStored(path) {
		return this.list((0, node_path.dirname)(path)).stored.has((0, node_path.basename)(path));
	}
	joinedAt(path) {
		return remembered(this.#joined, this.list((0, node_path.dirname)(path)), ({ files }) => new Map(files.filter(({ parts }) => parts).map((file) => [file.name, file]))).get((0, node_path.basename)(path));
	}
	identityOf(path) {
		const [folder, name] = [(0, node_path.dirname)(path), (0, node_path.basename)(path)];
		if (!(this.list(folder).stored.get(name) === false)) return attempt(node_fs.realpathSync.native, this.locate(path));
		return (0, node_path.join)(remembered(this.#folderIdentities, folder, () => attempt(node_fs.realpathSync.native, (0, node_path.resolve)(folder))), name);
	}
};
Object.defineProperty(exports, "Tree", {
	enumerable: true,
	get: function() {
		return Tree;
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
