"use strict";
const require_rolldown_runtime = require("./node-rolldown-runtime.js");
let node_fs = require("node:fs");
const require_core = require("./node-core.js");
// src/node/cubes/leaf-pattern.ts
const PLACEHOLDER = /\{n(?::(\d\d?))?\}/;
function leafName(pattern, number) {
	return pattern.replace(new RegExp(PLACEHOLDER, "g"), (_, width = 0) => String(number).padStart(Number(width), "0"));
}
// src/node/cubes/leaf-files.ts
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
	location;
	constructor(location) {
		const { pattern } = location;
		if (!PLACEHOLDER.test(pattern)) throw new require_core.UsageError(`the leaves' pattern ${require_core.quote(pattern)} lacks {n}, the cube's number: write 'leaf{n}.lrat'`);
		this.name = pattern;
		this.location = location;
	}
	find(number) {
		const path = leafName(this.name, number);
		const suffix = SUFFIXES.find((each) => (0, node_fs.existsSync)(path + each));
		return suffix === void 0 ? void 0 : path + suffix;
	}
	open(number) {
		const { workspace, listedAt } = this.location;
		const path = this.find(number);
		if (path === void 0) {
			const cure = this.find(0) ? `leaves are numbered from 1, so rename them if ${leafName(this.name, 0)} is the first` : "solve this leaf, or correct the pattern";
			throw require_core.rejected("missing-leaf", `there is no file ${leafName(this.name, number)}: ${cure}`);
		}
		if (workspace) return require_core.fromWorkspace(workspace, path, listedAt);
		try {
			(0, node_fs.accessSync)(path, node_fs.constants.R_OK);
			return require_core.fromFile(path);
		} catch (error) {
			const { message } = error instanceof require_core.FileError ? error : new require_core.FileError("read", path, error);
			throw require_core.rejected("unreadable-file", message, { input: path });
		}
	}
};
Object.defineProperty(exports, "LeavesOnDisk", {
	enumerable: true,
	get: function() {
		return LeavesOnDisk;
	}
});
Object.defineProperty(exports, "leaf_files_exports", {
	enumerable: true,
	get: function() {
		return leaf_files_exports;
	}
});
