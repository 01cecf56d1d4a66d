import { accessSync, constants, existsSync } from "node:fs";
import { a as rejected, r as UsageError } from "./action-failure.mjs";
import { c as quote } from "./action-text.mjs";
import { r as fromFile, t as FileError } from "./action-files.mjs";
import { n as fromWorkspace } from "./action-workspace.mjs";
// src/node/cubes/leaf-files.ts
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
		if (text.search(PLACEHOLDER) < 0) throw new UsageError(`the leaves' pattern ${quote(text)} lacks {n}, the cube's number: write 'leaf{n}.lrat'`);
		this.text = text;
	}
	pathOf(number) {
		return this.text.replace(PLACEHOLDER, (_, width = 0) => String(number).padStart(Number(width), "0"));
	}
	find(number) {
		const path = this.pathOf(number);
		const suffix = SUFFIXES.find((each) => existsSync(path + each));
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
			throw rejected("missing-leaf", `there is no file ${this.pattern.pathOf(number)}: ${cure}`);
		}
		if (workspace) return fromWorkspace(workspace, path, listedAt);
		try {
			accessSync(path, constants.R_OK);
			return fromFile(path);
		} catch (error) {
			const { message } = error instanceof FileError ? error : new FileError("read", path, error);
			throw rejected("unreadable-file", message, { input: path });
		}
	}
};
export { LeavesOnDisk as t };
