import { closeSync, constants, createReadStream, existsSync, openSync, readSync, readdirSync, statSync } from "node:fs";
import { i as messageOf } from "./action-failure.mjs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
// src/hosts/node/built-in.ts
function builtIn(name) {
	return createRequire(import.meta.url)(name);
}
// src/hosts/node/parts.ts
const MARKED_PART = /^(.+)\.part(?:[-_.]?(\d+)|[-_.]([a-z]{2}))$/i;
const BARE_PART = /^(.+)\.(?:(\d{2,})|([a-z]{2}))$/;
const FIRST_BARE_PART = /\.(?:aa|0+[01])$/;
function positionOf(digits, letters) {
	if (digits === void 0) {
		const [first, second] = Array.from(letters.toLowerCase(), (letter) => letter.charCodeAt(0) - "a".charCodeAt(0));
		return first * 26 + second;
	}
	return Number(digits);
}
function follows(next, { position }) {
	return next.position === position + 1 || /^9*89+$/.test(String(position)) && next.position === (position + 1) * 100;
}
function group(names, pattern) {
	const groups = new Map();
	for (const name of names) {
		const [, whole, digits, letters] = pattern.exec(name) ?? [];
		if (whole === void 0) continue;
		if (!groups.has(whole)) groups.set(whole, []);
		groups.get(whole)?.push({
			name,
			position: positionOf(digits, letters)
		});
	}
	for (const parts of groups.values()) parts.sort((a, b) => a.position - b.position);
	return groups;
}
function findGap(parts) {
	if (parts[0].position > 1) return `the part before ${parts[0].name} is missing`;
	const at = parts.findIndex((part, index) => index > 0 && !follows(part, parts[index - 1]));
	return at < 0 ? void 0 : `${parts[at].name} is not the part that follows ${parts[at - 1].name}`;
}
function unbrokenRun(candidates) {
	const run = candidates.filter(({ name }) => FIRST_BARE_PART.test(name)).slice(0, 1);
	const isNumbered = ({ name }) => /\d$/.test(name);
	for (const part of run.length > 0 ? candidates : []) if (isNumbered(part) === isNumbered(run[0]) && follows(part, run[run.length - 1])) run.push(part);
	return run.length > 1 ? run : [];
}
function findSeries(names) {
	const unmarked = names.filter((name) => !MARKED_PART.test(name));
	const bare = Array.from(group(unmarked, BARE_PART), ([whole, parts]) => [whole, unbrokenRun(parts)]);
	return [...group(names, MARKED_PART), ...bare].flatMap(([whole, parts]) => parts.length > 0 ? {
		whole,
		parts: parts.map(({ name }) => name),
		gap: findGap(parts)
	} : []);
}
function seriesAt(path) {
	const [folder, name] = [dirname(path), basename(path)];
	try {
		const series = findSeries(readdirSync(folder)).find(({ whole }) => whole === name);
		return series && {
			...series,
			parts: series.parts.map((part) => join(folder, part))
		};
	} catch {
		return;
	}
}
// src/hosts/node/files.ts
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
function openFile(path, name = path) {
	const stats = statOf(path);
	if (stats.isDirectory()) throw new FileError("read", path, { code: "EISDIR" });
	const size = stats.isFile() ? stats.size : void 0;
	return {
		name,
		data: readChunks(path, stats),
		size,
		modified: stats.mtimeMs
	};
}
function joinParts(name, parts) {
	async function* read() {
		for (const { data } of parts) yield* data;
	}
	const size = parts.reduce((sum, part) => sum + (part.size ?? NaN), 0);
	const modified = parts.reduce((latest, part) => Math.max(latest, part.modified ?? 0), 0);
	return {
		name,
		data: read(),
		size: Number.isNaN(size) ? void 0 : size,
		modified
	};
}
function fromArgument(path) {
	if (path === "-") return {
		name: "standard input",
		data: process.stdin
	};
	const series = existsSync(path) ? void 0 : seriesAt(path);
	if (!series) return openFile(path);
	if (series.gap) throw new FileError("read", path, series.gap);
	return joinParts(path, series.parts.map((part) => openFile(part)));
}
export { statOf as a, openFile as i, fromArgument as n, findSeries as o, joinParts as r, builtIn as s, FileError as t };
