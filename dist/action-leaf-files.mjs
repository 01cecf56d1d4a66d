import { accessSync, constants, existsSync } from "node:fs";
import { a as rejected, r as UsageError } from "./action-failure.mjs";
import { c as quote } from "./action-text.mjs";
import { r as fromFile, t as FileError } from "./action-files.mjs";
import { r as fromWorkspace } from "./action-workspace.mjs";
// src/node/cubes/leaf-pattern.ts
const PLACEHOLDER = /\{n(?::(\d\d?))?\}/;
function leafName(pattern, number) {
	return pattern.replace(new RegExp(PLACEHOLDER, "g"), (_, width = 0) => String(number).padStart(Number(width), "0"));
}
// src/node/cubes/leaf-files.ts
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
		if (!PLACEHOLDER.test(pattern)) throw new UsageError(`the leaves' pattern ${quote(pattern)} lacks {n}, the cube's number: write 'leaf{n}.lrat'`);
		this.name = pattern;
		this.location = location;
	}
	find(number) {
		const path = leafName(this.name, number);
		const suffix = SUFFIXES.find((each) => existsSync(path + each));
		return suffix === void 0 ? void 0 : path + suffix;
	}
	open(number) {
		const { workspace, listedAt } = this.location;
		const path = this.find(number);
		if (path === void 0) {
			const cure = this.find(0) ? `leaves are numbered from 1, so rename them if ${leafName(this.name, 0)} is the first` : "solve this leaf, or correct the pattern";
			throw rejected("missing-leaf", `there is no file ${leafName(this.name, number)}: ${cure}`);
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
