import { existsSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { a as rejected } from "./action-failure.mjs";
import { a as statOf, i as openFile, n as fromArgument, r as joinParts, t as FileError } from "./action-files.mjs";
// src/hosts/node/workspace.ts
function workspaceOf(directory) {
	const start = realpathSync(directory);
	for (let folder = start; folder !== dirname(folder); folder = dirname(folder)) if (existsSync(join(folder, ".git"))) return folder;
	return start;
}
function isBelow(workspace, path) {
	const rest = relative(workspace, path);
	const parts = rest.toLowerCase().split(sep);
	return parts[0] !== ".." && !parts.includes(".git") && !isAbsolute(rest);
}
function isInside(workspace, path) {
	return isBelow(realpathSync.native(workspace), realpathSync.native(path));
}
function displayPath(path) {
	const near = relative(process.cwd(), path);
	return (near.split(sep)[0] === ".." ? resolve(path) : near || ".").replaceAll(sep, "/");
}
function fromWorkspace(workspace, path, place = { input: path }) {
	try {
		const isFile = statOf(path).isFile();
		if (!isInside(workspace, path)) throw rejected("outside-workspace", `${path} leads outside the workspace: move the file inside`, place);
		if (!isFile) throw rejected("unreadable-file", `${path} is not a regular file`, place);
		return openFile(path);
	} catch (error) {
		if (!(error instanceof FileError)) throw error;
		throw rejected("unreadable-file", `${error.message}; commit the file, or correct its name`, place);
	}
}
function fromClaim({ workspace, listedAt, parts }, path) {
	if (!workspace) return fromArgument(path);
	const open = (each) => fromWorkspace(workspace, each, listedAt);
	const joined = parts?.find(({ whole }) => whole === path);
	return joined ? joinParts(path, joined.parts.map(open)) : open(path);
}
export { isInside as a, isBelow as i, fromClaim as n, workspaceOf as o, fromWorkspace as r, displayPath as t };
