import { existsSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { a as rejected } from "./action-failure.mjs";
import { i as statOf, n as fromArgument, r as fromFile, t as FileError } from "./action-files.mjs";
// src/node/workspace.ts
function workspaceOf(directory) {
	const start = realpathSync(directory);
	for (let folder = start; folder !== dirname(folder); folder = dirname(folder)) if (existsSync(join(folder, ".git"))) return folder;
	return start;
}
function isInside(workspace, path) {
	const rest = relative(realpathSync.native(workspace), realpathSync.native(path));
	const parts = rest.toLowerCase().split(sep);
	return parts[0] !== ".." && !parts.includes(".git") && !isAbsolute(rest);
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
		return fromFile(path);
	} catch (error) {
		if (!(error instanceof FileError)) throw error;
		throw rejected("unreadable-file", `${error.message}; commit the file, or correct its name`, place);
	}
}
function fromClaim({ workspace, listedAt }, path) {
	return workspace ? fromWorkspace(workspace, path, listedAt) : fromArgument(path);
}
export { workspaceOf as a, isInside as i, fromClaim as n, fromWorkspace as r, displayPath as t };
