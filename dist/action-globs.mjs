import { homedir } from "node:os";
import { dirname, isAbsolute, join, posix, relative, resolve, sep } from "node:path";
import { n as escape, t as Minimatch } from "./action-esm.mjs";
import { S as remembered } from "./action-entries.mjs";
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
	return escape(path, { windowsPathsNoEscape: true }).replace(/\[([()\]])\]/g, "$1");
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
export { expandGlob as n, literalGlob as r, Globs as t };
