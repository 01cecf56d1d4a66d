import { accessSync, constants, existsSync, readdirSync } from "node:fs";
import { a as rejected, r as UsageError } from "./action-failure.mjs";
import { l as quote, t as escapeRegExp } from "./action-text.mjs";
import { i as openFile, t as FileError } from "./action-files.mjs";
import { sep } from "node:path";
import { i as withoutCompression } from "./action-file-names.mjs";
import { r as fromWorkspace } from "./action-workspace.mjs";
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
		return readdirSync(folder || ".");
	} catch {
		return [];
	}
}
function expandWildcard(pattern) {
	const segments = pattern.replaceAll(sep, "/").split("/");
	const firstWild = segments.findIndex((segment) => segment.includes("*"));
	let paths = [segments.slice(0, firstWild).reduce((path, segment) => `${path}${segment}/`, "")];
	for (let index = firstWild; index < segments.length; index++) {
		const [segment, isLast] = [segments[index], index === segments.length - 1];
		const fitting = new RegExp(`^(?!\\.)${segment.split(/\*+/).map(escapeRegExp).join(".*")}$`, "s");
		const fits = (name) => name === segment || fitting.test(name);
		paths = paths.flatMap((folder) => {
			const names = namesIn(folder).map((name) => isLast && !fits(name) ? withoutCompression(name) : name);
			return [...new Set(names)].filter(fits).map((name) => `${folder}${name}${isLast ? "" : "/"}`);
		});
	}
	return inNaturalOrder(paths);
}
// src/hosts/node/leaf-files.ts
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
		if (!isNumbered && !pattern.includes("*")) throw new UsageError(`the leaves' pattern ${quote(pattern)} lacks {n}, the cube's number, or a wildcard: write 'leaf{n}.lrat' or 'leaf-*.lrat', in quotes`);
		this.name = pattern;
		this.location = isNumbered ? location : {
			...location,
			matches: location.matches ?? expandWildcard(pattern)
		};
		this.count = this.location.matches?.length;
	}
	find(number, exists = existsSync) {
		const path = this.#nameOf(number);
		const suffix = SUFFIXES.find((each) => exists(path + each));
		return suffix === void 0 ? void 0 : path + suffix;
	}
	open(number) {
		const { workspace, listedAt } = this.location;
		const path = this.find(number);
		if (path === void 0) {
			const cure = this.find(0) ? `leaves are numbered from 1, so rename them if ${leafName(this.name, 0)} is the first` : "solve this leaf, or correct the pattern";
			throw rejected("missing-leaf", `there is no file ${this.#nameOf(number)}: ${cure}`);
		}
		if (workspace) return fromWorkspace(workspace, path, listedAt);
		try {
			accessSync(path, constants.R_OK);
			return openFile(path);
		} catch (error) {
			const { message } = error instanceof FileError ? error : new FileError("read", path, error);
			throw rejected("unreadable-file", message, { input: path });
		}
	}
	#nameOf(number) {
		return this.location.matches?.[number - 1] ?? leafName(this.name, number);
	}
};
export { LeavesOnDisk as t };
