"use strict";
const require_rolldown_runtime = require("./node-rolldown-runtime.js");
let node_fs = require("node:fs");
const require_core = require("./node-core.js");
let node_path = require("node:path");
// src/claim/leaf-pattern.ts
const PLACEHOLDER = /\{n(?::(\d\d?))?\}/;
function leafName(pattern, number) {
	return pattern.replace(new RegExp(PLACEHOLDER, "g"), (_, width = 0) => String(number).padStart(Number(width), "0"));
}
// src/hosts/node/natural-order.ts
const compareText = (a, b) => a < b ? -1 : Number(a > b);
const sortKey = (text) => text.replace(/\d+/g, (digits) => {
	const value = digits.replace(/^0+/, "");
	return `${String(value.length).padStart(3, "0")}${value}`;
});
function inNaturalOrder(items, textOf = String) {
	return Array.from(items, (item) => ({
		item,
		key: sortKey(textOf(item))
	})).sort((a, b) => compareText(a.key, b.key) || compareText(textOf(a.item), textOf(b.item))).map(({ item }) => item);
}
// src/hosts/node/leaf-wildcard.ts
function namesIn(folder) {
	try {
		return (0, node_fs.readdirSync)(folder || ".");
	} catch {
		return [];
	}
}
function expandWildcard(pattern) {
	const segments = pattern.replaceAll(node_path.sep, "/").split("/");
	const firstWild = segments.findIndex((segment) => segment.includes("*"));
	let paths = [segments.slice(0, firstWild).reduce((path, segment) => `${path}${segment}/`, "")];
	for (let index = firstWild; index < segments.length; index++) {
		const [segment, isLast] = [segments[index], index === segments.length - 1];
		const fitting = new RegExp(`^(?!\\.)${segment.split(/\*+/).map(require_core.escapeRegExp).join(".*")}$`, "s");
		const fits = (name) => name === segment || fitting.test(name);
		paths = paths.flatMap((folder) => {
			const names = namesIn(folder).map((name) => isLast && !fits(name) ? require_core.withoutCompression(name) : name);
			return [...new Set(names)].filter(fits).map((name) => `${folder}${name}${isLast ? "" : "/"}`);
		});
	}
	return inNaturalOrder(paths);
}
// src/hosts/node/leaf-files.ts
var leaf_files_exports = require_rolldown_runtime.__exportAll({ LeavesOnDisk: () => LeavesOnDisk });
const SUFFIXES = [
	"",
	".gz",
	".xz",
	".zst",
	".zstd",
	".bz2"
];
var LeavesOnDisk = class {
	name;
	count;
	location;
	constructor(location) {
		const { pattern } = location;
		const isNumbered = PLACEHOLDER.test(pattern);
		if (!isNumbered && !pattern.includes("*")) throw new require_core.UsageError(`the leaves' pattern ${require_core.quote(pattern)} lacks {n}, the cube's number, or a wildcard: write 'leaf{n}.lrat' or 'leaf-*.lrat', in quotes`);
		this.name = pattern;
		this.location = isNumbered ? location : {
			...location,
			matches: location.matches ?? expandWildcard(pattern)
		};
		this.count = this.location.matches?.length;
	}
	find(number, exists = node_fs.existsSync) {
		const path = this.#nameOf(number);
		const suffix = SUFFIXES.find((each) => exists(path + each));
		return suffix === void 0 ? void 0 : path + suffix;
	}
	open(number) {
		const { workspace, listedAt } = this.location;
		const path = this.find(number);
		if (path === void 0) {
			const cure = this.find(0) ? `leaves are numbered from 1, so rename them if ${leafName(this.name, 0)} is the first` : "solve this leaf, or correct the pattern";
			throw require_core.rejected("missing-leaf", `there is no file ${this.#nameOf(number)}: ${cure}`);
		}
		if (workspace) return require_core.fromWorkspace(workspace, path, listedAt);
		try {
			(0, node_fs.accessSync)(path, node_fs.constants.R_OK);
			return require_core.openFile(path);
		} catch (error) {
			const { message } = error instanceof require_core.FileError ? error : new require_core.FileError("read", path, error);
			throw require_core.rejected("unreadable-file", message, { input: path });
		}
	}
	#nameOf(number) {
		return this.location.matches?.[number - 1] ?? leafName(this.name, number);
	}
};
Object.defineProperty(exports, "LeavesOnDisk", {
	enumerable: true,
	get: function() {
		return LeavesOnDisk;
	}
});
Object.defineProperty(exports, "inNaturalOrder", {
	enumerable: true,
	get: function() {
		return inNaturalOrder;
	}
});
Object.defineProperty(exports, "leaf_files_exports", {
	enumerable: true,
	get: function() {
		return leaf_files_exports;
	}
});
