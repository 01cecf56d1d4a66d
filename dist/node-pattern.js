"use strict";
let node_path = require("node:path");
const require_core = require("./node-core.js");
const require_accounting = require("./node-accounting.js");
// src/gate/manifest/pattern.ts
const TOKEN = /\{\{|\{([A-Za-z_]\w*)\}/g;
function placeholdersIn(text) {
	return Array.from(text.matchAll(TOKEN)).flatMap(([, name]) => name ?? []);
}
function literalPattern(text) {
	return text.replaceAll("{", "{{");
}
function fillIn(pattern, bindings) {
	return pattern.replace(TOKEN, (token, name) => name === void 0 ? "{" : bindings.get(name) ?? token);
}
function nameMatcher(segment, bound) {
	const open = new Set();
	const source = segment.replace(new RegExp(`${TOKEN.source}|.`, "gs"), (token, name) => {
		if (name === void 0) return require_core.escapeRegExp(token[0]);
		const known = bound.get(name);
		if (known !== void 0) return require_core.escapeRegExp(known);
		if (open.has(name)) return `\\k<_${name}>`;
		open.add(name);
		return `(?<_${name}>.*)`;
	});
	const expression = new RegExp(`^${source}$`, "s");
	return (name) => {
		const match = expression.exec(name);
		return match ? new Map([...bound, ...Array.from(open, (each) => [each, match.groups?.[`_${each}`] ?? ""])]) : void 0;
	};
}
function matchFiles(folder, segment, bound, tree) {
	const matchName = nameMatcher(segment, bound);
	const matchFile = (file) => {
		const bindings = matchName(file.name);
		if (bindings) return [{
			bindings,
			file
		}];
		return file.parts?.flatMap((path) => matchFile({
			name: (0, node_path.parse)(path).base,
			path
		})) ?? [];
	};
	return tree.list(folder).files.flatMap((file) => require_accounting.isResourceFork(file) ? [] : matchFile(file));
}
function matchPattern(pattern, base, workspace, tree) {
	const normal = node_path.posix.normalize(pattern.replaceAll("\\", "/"));
	const root = (0, node_path.isAbsolute)(normal) ? (0, node_path.parse)(normal).root : "";
	const segments = normal.slice(root.length).split("/");
	const mayList = (folder) => tree.list(folder).error === void 0 && require_core.isInside(workspace, folder);
	let reached = [{
		folder: root || base,
		bindings: new Map(),
		isLinked: false
	}];
	for (const segment of segments.slice(0, -1)) reached = reached.flatMap(({ folder, bindings, isLinked }) => {
		if (placeholdersIn(segment).every((name) => bindings.has(name))) return {
			folder: (0, node_path.join)(folder, fillIn(segment, bindings)),
			bindings,
			isLinked
		};
		if (!mayList(folder)) return [];
		const { folders, linkedFolders } = tree.list(folder);
		const matchName = nameMatcher(segment, bindings);
		return [...folders, ...linkedFolders].flatMap((name, index) => {
			const more = matchName(name);
			return more ? {
				folder: (0, node_path.join)(folder, name),
				bindings: more,
				isLinked: isLinked || index >= folders.length
			} : [];
		});
	});
	const direct = new Set(reached.filter(({ isLinked }) => !isLinked).map(({ folder }) => tree.realFolder(folder)));
	return reached.filter(({ folder, isLinked }) => mayList(folder) && !(isLinked && direct.has(tree.realFolder(folder)))).flatMap(({ folder, bindings }) => matchFiles(folder, segments[segments.length - 1], bindings, tree));
}
Object.defineProperty(exports, "fillIn", {
	enumerable: true,
	get: function() {
		return fillIn;
	}
});
Object.defineProperty(exports, "literalPattern", {
	enumerable: true,
	get: function() {
		return literalPattern;
	}
});
Object.defineProperty(exports, "matchPattern", {
	enumerable: true,
	get: function() {
		return matchPattern;
	}
});
Object.defineProperty(exports, "placeholdersIn", {
	enumerable: true,
	get: function() {
		return placeholdersIn;
	}
});
