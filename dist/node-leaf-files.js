"use strict";
const require_rolldown_runtime = require("./node-rolldown-runtime.js");
let node_fs = require("node:fs");
const require_core = require("./node-core.js");
// src/node/cubes/leaf-files.ts
var leaf_files_exports = require_rolldown_runtime.__exportAll({
	LeafPattern: () => LeafPattern,
	LeavesOnDisk: () => LeavesOnDisk
});
const PLACEHOLDER = /\{n(?::(\d\d?))?\}/g;
const SUFFIXES = [
	"",
	".gz",
	".xz",
	".zst",
	".zstd",
	".bz2"
];
var LeafPattern = class {
	text;
	constructor(text) {
		if (text.search(PLACEHOLDER) < 0) throw new require_core.UsageError(`the leaves' pattern ${require_core.quote(text)} lacks {n}, the cube's number: write 'leaf{n}.lrat'`);
		this.text = text;
	}
	pathOf(number) {
		return this.text.replace(PLACEHOLDER, (_, width = 0) => String(number).padStart(Number(width), "0"));
	}
	find(number) {
		const path = this.pathOf(number);
		const suffix = SUFFIXES.find((each) => (0, node_fs.existsSync)(path + each));
		return suffix === void 0 ? void 0 : path + suffix;
	}
};
var LeavesOnDisk = class {
	name;
	pattern;
	location;
	constructor(location) {
		this.name = location.pattern;
		this.pattern = new LeafPattern(location.pattern);
		this.location = location;
	}
	open(number) {
		const { workspace, listedAt } = this.location;
		const path = this.pattern.find(number);
		if (path === void 0) {
			const cure = this.pattern.find(0) ? `leaves are numbered from 1, so rename them if ${this.pattern.pathOf(0)} is the first` : "solve this leaf, or correct the pattern";
			throw require_core.rejected("missing-leaf", `there is no file ${this.pattern.pathOf(number)}: ${cure}`);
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
