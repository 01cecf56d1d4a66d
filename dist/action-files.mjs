import { closeSync, constants, createReadStream, openSync, readSync, statSync } from "node:fs";
import { i as messageOf } from "./action-failure.mjs";
import { createRequire } from "node:module";
// src/node/built-in.ts
function builtIn(name) {
	return createRequire(import.meta.url)(name);
}
// src/node/files.ts
const CHUNK_SIZE = 1 << 18;
const REASONS = {
	ENOENT: "there is no such file",
	ENOTDIR: "there is no such file",
	EACCES: "permission is denied",
	EISDIR: "it is a directory",
	EEXIST: "it exists already"
};
var FileError = class extends Error {
	name = "FileError";
	path;
	constructor(verb, path, cause) {
		const reason = REASONS[cause.code ?? ""] ?? messageOf(cause);
		super(`cannot ${verb} ${path}: ${reason}`, { cause });
		this.path = path;
	}
};
function* readRegular(file, size) {
	const buffer = new Uint8Array(Math.min(Math.max(size, 1024), CHUNK_SIZE));
	for (let length = readSync(file, buffer); length > 0; length = readSync(file, buffer)) yield buffer.subarray(0, length);
}
function openPipe(path, stats) {
	if (process.platform !== "linux" || !stats.isFIFO()) return createReadStream(path);
	const { Socket } = builtIn("node:net");
	return new Socket({
		fd: openSync(path, constants.O_RDONLY | constants.O_NONBLOCK),
		writable: false
	});
}
async function* readChunks(path, stats) {
	let file;
	try {
		if (stats.isFile()) {
			file = openSync(path, "r");
			yield* readRegular(file, stats.size);
		} else yield* path === "/dev/stdin" ? process.stdin : openPipe(path, stats);
	} catch (error) {
		throw new FileError("read", path, error);
	} finally {
		if (file !== void 0) closeSync(file);
	}
}
function statOf(path) {
	try {
		return statSync(path);
	} catch (error) {
		throw new FileError("read", path, error);
	}
}
function fromFile(path, name = path) {
	const stats = statOf(path);
	if (stats.isDirectory()) throw new FileError("read", path, { code: "EISDIR" });
	return {
		name,
		data: readChunks(path, stats),
		size: stats.isFile() ? stats.size : void 0
	};
}
function fromArgument(path) {
	return path === "-" ? {
		name: "standard input",
		data: process.stdin
	} : fromFile(path);
}
export { builtIn as a, statOf as i, fromArgument as n, fromFile as r, FileError as t };
