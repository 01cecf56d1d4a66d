"use strict";
let node_fs = require("node:fs");
let node_module = require("node:module");
let node_path = require("node:path");
// src/trusted/failure.ts
var Failure = class Failure extends Error {
	status;
	detail;
	constructor(status, detail) {
		super(detail.message);
		this.status = status;
		this.detail = detail;
	}
	at(place) {
		const { code, message, ...known } = this.detail;
		if (known.input !== void 0 && known.input !== place.input) return this;
		return new Failure(this.status, {
			code,
			message,
			...place,
			...known
		});
	}
};
function rejected(code, message, place = {}) {
	return new Failure("rejected", {
		code,
		message,
		...place
	});
}
function undecided(code, message, place = {}) {
	return new Failure("undecided", {
		code,
		message,
		...place
	});
}
var Interruption = class extends Error {
	constructor(cause) {
		super("the check was interrupted", { cause });
	}
};
var UsageError = class extends Error {
	name = "UsageError";
};
function messageOf(error) {
	return error instanceof Error ? error.message : String(error);
}
// src/hosts/node/built-in.ts
function builtIn(name) {
	return (0, node_module.createRequire)(require("url").pathToFileURL(__filename).href)(name);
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
	const [folder, name] = [(0, node_path.dirname)(path), (0, node_path.basename)(path)];
	try {
		const series = findSeries((0, node_fs.readdirSync)(folder)).find(({ whole }) => whole === name);
		return series && {
			...series,
			parts: series.parts.map((part) => (0, node_path.join)(folder, part))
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
	for (let length = (0, node_fs.readSync)(file, buffer); length > 0; length = (0, node_fs.readSync)(file, buffer)) yield buffer.subarray(0, length);
}
function openPipe(path, stats) {
	if (process.platform !== "linux" || !stats.isFIFO()) return (0, node_fs.createReadStream)(path);
	const { Socket } = builtIn("node:net");
	return new Socket({
		fd: (0, node_fs.openSync)(path, node_fs.constants.O_RDONLY | node_fs.constants.O_NONBLOCK),
		writable: false
	});
}
async function* readChunks(path, stats) {
	let file;
	try {
		if (stats.isFile()) {
			file = (0, node_fs.openSync)(path, "r");
			yield* readRegular(file, stats.size);
		} else yield* path === "/dev/stdin" ? process.stdin : openPipe(path, stats);
	} catch (error) {
		throw new FileError("read", path, error);
	} finally {
		if (file !== void 0) (0, node_fs.closeSync)(file);
	}
}
function statOf(path) {
	try {
		return (0, node_fs.statSync)(path);
	} catch (error) {
		throw new FileError("read", path, error);
	}
}
function isSearchable(path) {
	return /\.json$/i.test(path) || path !== "-" && (0, node_fs.existsSync)(path) && statOf(path).isDirectory();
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
function fromFile(path, name = path) {
	const { data, size } = openFile(path);
	return {
		name,
		data,
		size
	};
}
function fromArgument(path) {
	if (path === "-") return {
		name: "standard input",
		data: process.stdin
	};
	const series = (0, node_fs.existsSync)(path) ? void 0 : seriesAt(path);
	if (!series) return openFile(path);
	if (series.gap) throw new FileError("read", path, series.gap);
	return joinParts(path, series.parts.map((part) => openFile(part)));
}
// src/hosts/node/distribution.ts
function distributed(name) {
	return new URL(require("url").pathToFileURL(__filename).href.endsWith(".ts") ? `../../../dist/${name}` : name, require("url").pathToFileURL(__filename).href);
}
// src/hosts/node/host.ts
const YOUNG_GENERATION = 192 * 2 ** 20;
const WORTH_NATIVE_HASH = 8192;
const nodeHost = {
	compile: async (name) => new WebAssembly.Module((0, node_fs.readFileSync)(distributed(`${name}.wasm`))),
	async sha256(expectedBytes = 1e400) {
		if (expectedBytes < WORTH_NATIVE_HASH) return (await Promise.resolve().then(() => require("./node-sha256.js")).then((n) => n.sha256_exports)).portableSha256();
		const hash = builtIn("node:crypto").createHash("sha256");
		return {
			update: (bytes) => void hash.update(bytes),
			hex: () => hash.digest("hex")
		};
	},
	async *gunzip(compressed) {
		yield* (await Promise.resolve().then(() => require("./node-zlib-gunzip.js"))).gunzip(compressed);
	},
	pause: () => new Promise((resolve) => setImmediate(resolve)),
	isHeapNearlyFull() {
		const { used_heap_size: used, heap_size_limit: limit } = builtIn("node:v8").getHeapStatistics();
		return used > .75 * (limit - Math.min(limit / 2, YOUNG_GENERATION));
	},
	threads: async () => (await Promise.resolve().then(() => require("./node-threads.js"))).nodeThreads
};
// src/trusted/host.ts
const webHost = {
	async compile(name) {
		const response = await fetch(new URL(`${name}.wasm`, require("url").pathToFileURL(__filename).href));
		return WebAssembly.compile(await response.arrayBuffer());
	},
	sha256: async () => (await Promise.resolve().then(() => require("./node-sha256.js")).then((n) => n.sha256_exports)).portableSha256(),
	async *gunzip(compressed) {
		yield* (await Promise.resolve().then(() => require("./node-gzip.js"))).gunzip(compressed);
	},
	pause: () => new Promise((resolve) => setTimeout(resolve)),
	threads: async () => void 0
};
const host = { ...webHost };
const modules = new Map();
function adoptHost(parts) {
	Object.assign(host, webHost, parts);
	modules.clear();
}
function loadModule(name) {
	let module = modules.get(name);
	if (!module) {
		module = host.compile(name);
		modules.set(name, module);
		module.catch(() => modules.delete(name));
	}
	return module;
}
// src/hosts/node/workspace.ts
function workspaceOf(directory) {
	const start = (0, node_fs.realpathSync)(directory);
	for (let folder = start; folder !== (0, node_path.dirname)(folder); folder = (0, node_path.dirname)(folder)) if ((0, node_fs.existsSync)((0, node_path.join)(folder, ".git"))) return folder;
	return start;
}
function isBelow(workspace, path) {
	const rest = (0, node_path.relative)(workspace, path);
	const parts = rest.toLowerCase().split(node_path.sep);
	return parts[0] !== ".." && !parts.includes(".git") && !(0, node_path.isAbsolute)(rest);
}
function isInside(workspace, path) {
	return isBelow(node_fs.realpathSync.native(workspace), node_fs.realpathSync.native(path));
}
function displayPath(path) {
	const near = (0, node_path.relative)(process.cwd(), path);
	return (near.split(node_path.sep)[0] === ".." ? (0, node_path.resolve)(path) : near || ".").replaceAll(node_path.sep, "/");
}
function relativePath(folder, path) {
	return (0, node_path.relative)(folder, path).replaceAll(node_path.sep, "/");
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
// src/trusted/clausal/wasm-codes.ts
const BLOCK_SIZE = 65536;
// src/trusted/input/file-names.ts
const FORMULAS = new Map([
	["cnf", "dimacs"],
	["opb", "opb"],
	["wcnf", "wcnf"]
]);
const CERTIFICATES = new Map([
	["lrat", "lrat"],
	["drat", "drat"],
	["drup", "drat"],
	["grit", "grit"],
	["pbp", "veripb"],
	["veripb", "veripb"],
	["sol", "model"]
]);
function withoutCompression(name) {
	return name.replace(/\.(gz|xz|zstd?|bz2)$/i, "");
}
function splitName(name) {
	const plain = withoutCompression(name);
	const dot = plain.lastIndexOf(".");
	return dot < 0 ? {
		stem: plain,
		extension: ""
	} : {
		stem: plain.slice(0, dot),
		extension: plain.slice(dot + 1).toLowerCase()
	};
}
function formulaFormatNamed(name) {
	return FORMULAS.get(splitName(name).extension);
}
function certificateFormatNamed(name) {
	return CERTIFICATES.get(splitName(name).extension);
}
// src/trusted/text.ts
const UNPRINTABLE = /[^ -~\xa0-\uffff]|[\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
const QUOTE_LENGTH = 40;
const SIZE_UNITS = [
	"B",
	"kB",
	"MB",
	"GB",
	"TB"
];
function printable(text) {
	return text.replace(UNPRINTABLE, (character) => {
		const code = character.charCodeAt(0).toString(16);
		return code.length <= 2 ? `\\x${code.padStart(2, "0")}` : `\\u${code.padStart(4, "0")}`;
	});
}
function inert(text) {
	return printable(text).replaceAll("##[", "##\\[");
}
function quote(text) {
	return `"${printable(text.length > QUOTE_LENGTH ? `${text.slice(0, QUOTE_LENGTH)}...` : text)}"`;
}
function escapeRegExp(text) {
	return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
function formatCount(count) {
	return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
function plural(count, noun, many = `${noun}s`) {
	return `${formatCount(count)} ${count === 1 ? noun : many}`;
}
function formatSize(bytes) {
	let unit = 0;
	let value = bytes;
	for (; value >= 999.5 && unit < SIZE_UNITS.length - 1; unit++) value /= 1e3;
	return `${unit === 0 ? Math.round(value) : value.toFixed(value < 99.95 ? 1 : 0)} ${SIZE_UNITS[unit]}`;
}
function formatDuration(seconds) {
	if (seconds < .9995) return `${Math.round(seconds * 1e3)} ms`;
	if (seconds < 59.95) return `${seconds.toFixed(1)} s`;
	const whole = Math.round(seconds);
	if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
	return `${Math.floor(whole / 3600)} h ${Math.floor(whole % 3600 / 60)} min`;
}
function toHex(bytes) {
	return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
function latin1(bytes) {
	let text = "";
	for (let at = 0; at < bytes.length; at += 4096) text += Reflect.apply(String.fromCharCode, void 0, bytes.subarray(at, at + 4096));
	return text;
}
// src/advice/placeholder-files.ts
const SAMPLE_LENGTH$1 = 300;
const ARCHIVES = [
	["a zip archive", "PK"],
	["a 7-Zip archive", "7z¼¯'"],
	[
		"a tar archive",
		"ustar\0",
		257
	],
	[
		"a tar archive",
		"ustar  \0",
		257
	],
	["LZ4 data", "\"M"],
	["lzip data", "LZIP"],
	["LZMA data", "]\0\0"]
];
function refusePlaceholder(prefix) {
	const sample = latin1(prefix.subarray(0, SAMPLE_LENGTH$1));
	if (/^version https:\/\/(git-lfs|hawser)\.github\.com\/spec\//.test(sample)) throw rejected("lfs-pointer", `this is a Git LFS pointer, not the file that it stands for: run "git lfs pull", or give actions/checkout "lfs: true"`, { line: 1 });
	if (/^\s*<(!doctype html|html)/i.test(sample)) throw rejected("web-page", "this is a web page: download the raw file that it shows", { line: 1 });
	const archive = ARCHIVES.find(([, start, offset]) => sample.startsWith(start, offset));
	if (archive) throw undecided("unsupported", `this is ${archive[0]}, which is not supported: unpack it, or compress the file alone with gzip, xz, zstd or bzip2`);
}
// src/trusted/input/chunks.ts
async function peek(chunks, length) {
	let buffer = new Uint8Array();
	let filled = 0;
	let rest = new Uint8Array();
	while (filled < length) {
		const next = await chunks.next();
		if (next.done) break;
		const part = next.value.subarray(0, length - filled);
		if (filled + part.length > buffer.length) {
			const larger = new Uint8Array(Math.min(length, 2 * filled + part.length));
			larger.set(buffer);
			buffer = larger;
		}
		buffer.set(part, filled);
		filled += part.length;
		rest = next.value.subarray(part.length);
	}
	const prefix = buffer.subarray(0, filled);
	return {
		prefix,
		all: prepend([prefix, rest], chunks)
	};
}
function prepend(first, chunks) {
	const waiting = first.filter((chunk) => chunk.length > 0);
	if (chunks instanceof Prepended) return new Prepended([...waiting, ...chunks.waiting], chunks.rest);
	return new Prepended(waiting, chunks);
}
var Prepended = class {
	waiting;
	rest;
	constructor(waiting, rest) {
		this.waiting = waiting;
		this.rest = rest;
	}
	next() {
		const value = this.waiting.shift();
		return value ? Promise.resolve({
			done: false,
			value
		}) : this.rest.next();
	}
	[Symbol.asyncIterator]() {
		return this;
	}
};
function startsWith(bytes, start) {
	return start.every((byte, index) => bytes[index] === byte);
}
// src/trusted/input/decompress.ts
const MAGIC_LENGTH = 6;
const CODECS = [
	{
		name: "gzip",
		matches: (start) => startsWith(start, [31, 139]),
		cost: 4,
		open: async (compressed) => host.gunzip(compressed)
	},
	{
		name: "xz",
		matches: (start) => startsWith(start, [
			253,
			55,
			122,
			88,
			90,
			0
		]),
		cost: 15,
		open: async (compressed, budget) => (await Promise.resolve().then(() => require("./node-xz.js"))).unxz(compressed, budget)
	},
	{
		name: "zstd",
		matches: (start) => startsWith(start, [
			40,
			181,
			47,
			253
		]) || start[0] >> 4 === 5 && startsWith(start.subarray(1), [
			42,
			77,
			24
		]),
		cost: 3,
		open: async (compressed, budget) => (await Promise.resolve().then(() => require("./node-zstd.js"))).unzstd(compressed, budget)
	},
	{
		name: "bzip2",
		matches: (start) => startsWith(start, [
			66,
			90,
			104
		]) && start[3] > 48 && start[3] <= 57,
		cost: 50,
		open: async (compressed, budget) => (await Promise.resolve().then(() => require("./node-bzip2.js"))).bunzip2(compressed, budget)
	}
];
async function* decode(codec, compressed, budget) {
	const chunks = await codec.open(compressed, budget);
	try {
		for await (const chunk of chunks) {
			budget.spend(chunk.length * codec.cost);
			yield chunk;
		}
	} catch (error) {
		if (error instanceof Failure || error instanceof Interruption) throw error;
		throw rejected("damaged-compression", `the ${codec.name} data is cut or damaged (${messageOf(error)}): copy or compress the file again, and see that its writer had finished`);
	}
}
async function decompress(source) {
	const { prefix, all } = await peek(source.chunks(), MAGIC_LENGTH);
	const codec = CODECS.find(({ matches }) => matches(prefix));
	if (!codec) return all;
	source.record.compression = codec.name;
	return decode(codec, all, source.budget);
}
// src/trusted/input/encoding.ts
const UTF8_MARK = [
	239,
	187,
	191
];
const SAMPLE_LENGTH = 16;
const LF = 10;
const CR = 13;
function utf16Variant(sample) {
	if (startsWith(sample, [255, 254])) return "utf-16le";
	if (startsWith(sample, [254, 255])) return "utf-16be";
	if (sample.length < 8 || sample[0] === 97 || sample[0] === 100) return void 0;
	if (sample.every((byte, index) => byte === 0 === (index % 2 === 1))) return "utf-16le";
	if (sample.every((byte, index) => byte === 0 === (index % 2 === 0))) return "utf-16be";
}
async function* transcode(chunks, encoding) {
	const decoder = new TextDecoder(encoding);
	const encoder = new TextEncoder();
	for await (const chunk of chunks) yield encoder.encode(decoder.decode(chunk, { stream: true }));
	yield encoder.encode(decoder.decode());
}
async function toUtf8(chunks) {
	const { prefix, all } = await peek(chunks, SAMPLE_LENGTH);
	const utf16 = utf16Variant(prefix);
	if (utf16) return transcode(all, utf16);
	if (!startsWith(prefix, UTF8_MARK)) return all;
	await all.next();
	return prepend([prefix.subarray(UTF8_MARK.length)], all);
}
function endsLinesWithCr(prefix) {
	const first = prefix.indexOf(CR);
	return first >= 0 && first < prefix.length - 1 && !prefix.includes(LF) && !prefix.includes(0);
}
async function* crToLf(chunks) {
	for await (const chunk of chunks) yield chunk.map((byte) => byte === CR ? LF : byte);
}
// src/trusted/input/input.ts
const PREFIX_LENGTH = 65536;
const WORK_PER_BYTE = 1;
var Input = class Input {
	record;
	prefix;
	start = {
		line: 1,
		byte: 0
	};
	#source;
	#chunks;
	#length = 0;
	#copy;
	constructor(source, prefix, chunks) {
		this.record = source.record;
		this.prefix = prefix;
		this.#source = source;
		this.#chunks = chunks;
	}
	static async open(source) {
		try {
			let { prefix, all } = await peek(await toUtf8(await decompress(source)), PREFIX_LENGTH);
			if (endsLinesWithCr(prefix)) ({prefix, all} = await peek(crToLf(all), PREFIX_LENGTH));
			refusePlaceholder(prefix);
			return new Input(source, prefix, all);
		} catch (error) {
			throw error instanceof Failure ? error.at({ input: source.record.name }) : error;
		}
	}
	get name() {
		return this.record.name;
	}
	get size() {
		return this.#source.size;
	}
	async read() {
		const { budget } = this.#source;
		try {
			await budget.yieldIfDue();
			const next = await this.#chunks.next();
			if (next.done) {
				await this.#source.drain();
				return;
			}
			this.#length += next.value.length;
			if (this.#length > budget.limits.maxBytes) throw budget.exceeded("maxBytes");
			budget.spend(next.value.length * WORK_PER_BYTE);
			if (this.#copy) {
				budget.reserve(next.value.length);
				this.#copy.push(new Uint8Array(next.value));
			}
			return next.value;
		} catch (error) {
			throw error instanceof Failure ? error.at({ input: this.name }) : error;
		}
	}
	async skip(length) {
		const { prefix } = this;
		await this.read();
		this.#length -= prefix.length - length;
		this.start.byte += length;
		for (const byte of prefix.subarray(0, length)) if (byte === 10) this.start.line++;
		try {
			const peeked = await peek(prepend([prefix.subarray(length)], this.#chunks), PREFIX_LENGTH);
			this.prefix = peeked.prefix;
			this.#chunks = peeked.all;
		} catch (error) {
			throw error instanceof Failure ? error.at({ input: this.name }) : error;
		}
	}
	keepCopy() {
		this.#copy = [];
		return this.#copy;
	}
	async finish() {
		while (await this.read());
	}
};
// src/trusted/clausal/grammar.ts
const DIMACS = {
	grammar: 0,
	encoding: 0
};
const FORMATS = {
	[0]: "dimacs",
	[1]: "lrat",
	[2]: "drat",
	[3]: "grit",
	[4]: "model",
	[5]: "model"
};
function formatOf({ grammar }) {
	return FORMATS[grammar];
}
function isBinary({ encoding }) {
	return encoding !== 0;
}
function placeIn(reading, place) {
	return isBinary(reading) ? { byte: place } : { line: place };
}
// src/trusted/clausal/steps.ts
const StepKind = {
	clause: 0,
	lemma: 1,
	deletion: 2,
	original: 3,
	values: 4
};
const HEADER_WORDS = 8;
var StepCursor = class {
	words;
	at = 0;
	#next = 0;
	constructor(words) {
		this.words = words;
	}
	advance() {
		this.at = this.#next;
		if (this.at >= this.words.length) return false;
		this.#next = this.#hintsAt + 2 * this.hintCount;
		return true;
	}
	get kind() {
		return this.words[this.at];
	}
	get literalCount() {
		return this.words[this.at + 1];
	}
	get hintCount() {
		return this.words[this.at + 2];
	}
	get place() {
		return this.#wide(this.at + 4);
	}
	get id() {
		return this.#wide(this.at + 6);
	}
	get literals() {
		return this.words.subarray(this.at + HEADER_WORDS, this.at + HEADER_WORDS + this.literalCount);
	}
	literal(index) {
		return this.words[this.at + HEADER_WORDS + index];
	}
	hint(index) {
		return this.#wide(this.#hintsAt + 2 * index);
	}
	hintIndexAt(word) {
		return (word - this.#hintsAt) / 2;
	}
	get #hintsAt() {
		return this.at + HEADER_WORDS + (this.literalCount + 1 & -2);
	}
	#wide(at) {
		return (this.words[at] >>> 0) + this.words[at + 1] * 2 ** 32;
	}
};
function clauseBatch(clauses) {
	const sizeOf = ({ length }) => HEADER_WORDS + (length + 1 & -2);
	const words = new Int32Array(clauses.reduce((sum, clause) => sum + sizeOf(clause), 0));
	let at = 0;
	for (const clause of clauses) {
		words[at] = StepKind.clause;
		words[at + 1] = clause.length;
		words.set(clause, at + HEADER_WORDS);
		at += sizeOf(clause);
	}
	return words;
}
// src/advice/clausal/rank-grammars.ts
const reading = (grammar, encoding) => ({
	grammar,
	encoding
});
const TEXT = [
	1,
	2,
	3
].map((each) => reading(each, 0));
const BINARY = [
	reading(1, 1),
	reading(2, 1),
	reading(1, 2)
];
const STEPS_WEIGHED = 200;
function attempt(kernel, prefix, { grammar, encoding }) {
	const { exports } = kernel;
	exports.beginScan(grammar, encoding, 1e400, 1, 0);
	kernel.bytes(exports.blockAddress(), prefix.length).set(prefix);
	exports.scanBlock(prefix.length, prefix.length < PREFIX_LENGTH, false);
	const fits = !exports.syntaxError();
	const trial = {
		fits,
		reach: fits ? prefix.length : exports.syntaxErrorIndex(),
		places: [],
		freshIds: true,
		opensWithOriginal: false
	};
	for (const step = new StepCursor(kernel.batch); trial.places.length < STEPS_WEIGHED && step.advance();) {
		const isStale = step.kind === StepKind.lemma && step.id <= exports.formulaClauses();
		if (isStale) trial.freshIds = false;
		if (trial.places.length === 0) trial.opensWithOriginal = isStale && step.hintCount === 0;
		trial.places.push(step.place);
	}
	if (exports.openStepPlace() >= 0) trial.places.push(exports.openStepPlace());
	return trial;
}
function contentLines(prefix) {
	const lines = latin1(prefix).split("\n");
	const numbers = [];
	for (let index = 0; index < lines.length && numbers.length < STEPS_WEIGHED; index++) if (/^\s*[^cs\s]/.test(lines[index])) numbers.push(index + 1);
	return numbers;
}
function weighText(trial, format, isNamed, lines) {
	const { fits, places } = trial;
	const untidy = lines.findIndex((line, index) => places[index] !== line || places[index + 1] === line);
	const tidy = untidy < 0 ? lines.length : untidy;
	return [
		isNamed && fits && format === "lrat" && trial.freshIds,
		fits && untidy < 0,
		isNamed && (fits || tidy > 0),
		fits && format !== "drat",
		tidy,
		fits,
		isNamed,
		format !== "lrat" || !trial.opensWithOriginal
	];
}
function weighBinary(trial, format, isNamed) {
	const isPlausible = format === "drat" || trial.freshIds;
	return [
		trial.fits && isPlausible && isNamed,
		trial.fits && isPlausible,
		isNamed && isPlausible,
		trial.fits,
		trial.reach
	];
}
function chooseGrammar(kernel, { prefix }, clues) {
	const { isBinary, named, forced } = clues;
	const candidates = (isBinary && forced !== "grit" ? BINARY : TEXT).filter((candidate) => !forced || formatOf(candidate) === forced);
	if (candidates.length === 1) return candidates[0];
	const lines = isBinary ? [] : contentLines(prefix);
	const weighed = candidates.map((candidate) => {
		const [trial, format] = [attempt(kernel, prefix, candidate), formatOf(candidate)];
		return {
			candidate,
			weights: (isBinary ? weighBinary : weighText)(trial, format, format === named, lines).map(Number)
		};
	});
	weighed.sort((a, b) => b.weights.map((weight, index) => weight - a.weights[index]).find(Boolean) ?? 0);
	return weighed[0].candidate;
}
// src/advice/systems/clausal.ts
const SOLVER_LOG = {
	grammar: 4,
	encoding: 0
};
const BARE_MODEL = {
	grammar: 5,
	encoding: 0
};
function chatterLength(text) {
	const line = /[ \t\r]*(?:c[^\n]*|s[ \t][^\n]*)?\n/y;
	let length = 0;
	while (line.test(text)) length = line.lastIndex;
	return length;
}
async function pastChatter(input) {
	for (let inComment = false;;) {
		const text = latin1(input.prefix);
		const length = inComment ? text.indexOf("\n") + 1 : chatterLength(text);
		const isFull = text.length === PREFIX_LENGTH;
		const fillsPrefix = length === 0 && (inComment ? text !== "" : isFull && /^c[^\n]*$/.test(text));
		if (!inComment && !fillsPrefix && (!isFull || length === 0)) return text.slice(length);
		await input.skip(fillsPrefix ? text.length : length);
		inComment = fillsPrefix;
	}
}
function looksBinary(start) {
	if (!/^[ad]/.test(start)) return false;
	return start.includes("\0") || /^(?:a(?![a-z ])|d[^\n]*[^\t-~])/.test(start);
}
function refuseOtherFormats(start) {
	if (/^\s*p\s+w?cnf\s/.test(start)) throw rejected("swapped-arguments", "this is a formula, not a certificate: give the formula first, then its proof");
	if (/^o(?:\s+\d+\s[-\d \t]*\s0\s|[^\0]*\0)/.test(start)) throw undecided("unsupported", `this is a FRAT proof, which is not supported: turn it into LRAT with "frat-rs elab", or have the solver write LRAT or DRAT`);
	if (/^p\s+l?idrup\s/.test(start)) throw undecided("unsupported", "this is an incremental proof, which is not supported: write LRAT or DRAT");
}
function answersSatisfiable({ prefix }, reading) {
	return reading !== SOLVER_LOG || /^[ \t]*(?:v\b|(?:s\s+)?SAT)/m.test(latin1(prefix));
}
async function detectReading(kernel, input, forced) {
	const start = await pastChatter(input);
	const named = certificateFormatNamed(input.name);
	const isBinary = looksBinary(start);
	const isNumeric = /^\s*(?:[-+]?\d|d\s|$)/.test(start);
	if (!forced) refuseOtherFormats(start);
	if (forced ? forced === "model" : !isBinary) {
		if (/^[ \t]*v\s/m.test(start)) return SOLVER_LOG;
		if (/^\s*SAT\s+[-\d]/.test(start)) return BARE_MODEL;
		if (forced || named === "model") return isNumeric ? BARE_MODEL : SOLVER_LOG;
		if (!isNumeric && !named) return SOLVER_LOG;
		if (!named && /^s\s+SATISFIABLE/m.test(latin1(input.prefix))) return BARE_MODEL;
	}
	return chooseGrammar(kernel, input, {
		isBinary,
		named,
		forced
	});
}
// src/trusted/excerpt.ts
const CONTEXT = 48;
function excerptAround(before, culprit, after) {
	const show = (text) => printable(text.replaceAll("	", " "));
	const head = show(before.length > CONTEXT ? `...${before.slice(-48)}` : before);
	const middle = show(culprit.slice(0, 96));
	const rest = culprit.slice(96) + after;
	const tail = show(rest.length > CONTEXT ? `${rest.slice(0, CONTEXT)}...` : rest);
	return {
		text: head + middle + tail,
		start: head.length,
		length: Math.max(1, middle.length)
	};
}
function excerptOfLine(bytes, index) {
	const decode = (from, to) => new TextDecoder().decode(bytes.subarray(Math.max(0, from), to));
	const before = decode(index - 96, index).replace(/^.*\n|\r$/gs, "");
	const [, token, after] = /^([^\t-\r ]*)([^\r\n]*)/.exec(decode(index, index + 192));
	return {
		token,
		excerpt: excerptAround(before, token, after)
	};
}
// src/advice/clausal/step-text.ts
const WINDOW = 50;
function excerptOfStep(step, grammar, blamed) {
	const { literalCount, hintCount } = step;
	const isValues = step.kind === StepKind.values;
	const hasId = !isValues && grammar !== 2;
	const lead = hasId ? [String(step.id)] : grammar === 4 ? ["v"] : [];
	const count = lead.length + literalCount + (isValues ? 0 : 1) + (hasId ? hintCount + 1 : 0);
	const tokenAt = (position) => {
		const index = position - lead.length;
		if (index < 0) return lead[position];
		if (index < literalCount) return String(step.literal(index));
		return index === literalCount || position === count - 1 ? "0" : String(step.hint(index - literalCount - 1));
	};
	const tokens = (from, to) => Array.from({ length: Math.max(0, Math.min(to, count) - from) }, (_, offset) => tokenAt(from + offset));
	const index = blamed.hint === void 0 ? blamed.literal : literalCount + 1 + blamed.hint;
	const start = lead.length + (index ?? 0);
	const end = start + (index === void 0 ? Math.min(Math.max(literalCount, 1), WINDOW) : 1);
	return excerptAround([...tokens(Math.max(0, start - WINDOW), start), ""].join(" "), tokens(start, end).join(" "), ["", ...tokens(end, end + WINDOW)].join(" "));
}
function writeLrat(batch) {
	let text = "";
	for (const step = new StepCursor(batch); step.advance();) {
		text += step.kind === StepKind.deletion ? `${step.id} d` : [
			step.id,
			...step.literals,
			0
		].join(" ");
		for (let index = 0; index < step.hintCount; index++) text += ` ${step.hint(index)}`;
		text += " 0\n";
	}
	return new TextEncoder().encode(text);
}
// src/advice/clausal/explain-faults.ts
const LITERALS_SHOWN = 12;
function showClause(literals) {
	if (literals.length === 0) return "the empty clause";
	const shown = literals.subarray(0, LITERALS_SHOWN).join(" ");
	const more = literals.length - LITERALS_SHOWN;
	return `clause ${shown}${more > 0 ? ` and ${formatCount(more)} more literals` : ""}`;
}
function explainExhaustion({ fault }, budget) {
	if (fault === 2) return budget.exceeded("maxVariables");
	if (fault !== 1) return void 0;
	return undecided("limit-memory", `the live clauses need more memory than WebAssembly gives (4 GiB at most): split the proof into cubes, or have the solver log its deletions`);
}
function describe$1(kernel, { fault, subject }, step) {
	const lemma = showClause(step.literals);
	const cited = `${subject} (${showClause(kernel.clause(Math.abs(subject)))})`;
	const pivot = step.literal(0);
	switch (fault) {
		case 3: return rejected("unknown-hint", `hint ${subject} names no live clause: ${subject === step.id ? "a step cannot cite itself" : "it is deleted, or not yet derived"}`);
		case 4: {
			const [first, second] = kernel.clause(subject).filter((literal) => kernel.valueOf(literal) === 0);
			return rejected("hint-not-unit", `hint ${cited} is not unit: ${first} and ${second} are both open`);
		}
		case 5: return rejected("no-conflict", `${lemma} is not derived: ${step.hintCount === 0 ? "the step has no hints" : "its hints end without a conflict"}${subject ? `, and RAT on ${pivot} would need hints for ${cited}` : ""}`);
		case 6: return rejected("rat-failed", `${lemma} is not RAT on ${pivot}: the hints for candidate ${cited} give no conflict`);
		case 7: return rejected("rat-failed", `${lemma} is not RAT on ${pivot}: candidate ${cited} holds ${-pivot} and has no hints`);
		case 8: {
			const candidate = kernel.clause(subject).toSorted((a, b) => Math.abs(a) - Math.abs(b));
			return rejected("not-implied", `${lemma} is not derived: unit propagation finds no conflict${subject ? `, and it is not RAT on ${pivot} against ${showClause(candidate)}` : ""}`);
		}
		case 9: return rejected("foreign-original", `${lemma} is brought in as an original, but the formula does not hold it`);
		case 10: return rejected("inconsistent-model", `the model gives variable ${Math.abs(subject)} both values`);
		default: throw new Error(`the kernel reported the unknown fault ${fault}`);
	}
}
function explainFault(kernel, fault, reading) {
	const { batchAddress, checkedSize, hasSeenWitness } = kernel.exports;
	const step = new StepCursor(kernel.batch.subarray(checkedSize() >>> 2));
	step.advance();
	const isModel = fault.fault === 10;
	const stepAddress = batchAddress() + checkedSize() >>> 0;
	const excerpt = excerptOfStep(step, reading.grammar, {
		hint: fault.hintAddress ? step.hintIndexAt((fault.hintAddress - stepAddress) / 4) : void 0,
		literal: isModel ? step.literals.indexOf(fault.subject) : void 0
	});
	const place = {
		...placeIn(reading, step.place),
		excerpt
	};
	if (isModel || !hasSeenWitness()) return describe$1(kernel, fault, step).at(place);
	return undecided("unsupported", `a step repeats its first literal to start a witness, as in PR, LPR and SR, which are not supported: convert the proof to DRAT (with pr2drat, for one) or VeriPB`, place);
}
// src/advice/clausal/explain-syntax.ts
const HEADER = "\"p cnf VARIABLES CLAUSES\"";
function cut(kernel, reading) {
	const began = kernel.openStepPlace();
	const place = placeIn(reading, began >= 0 ? began : kernel.blockOffset() + kernel.syntaxErrorIndex());
	return rejected("cut-file", reading.grammar === 0 ? "the file ends inside this clause: it is cut, or the clause lacks its closing 0" : "the file ends inside this step, so it is cut: let the solver finish, and copy the whole file", place);
}
function notANumber(reading, token) {
	if (isBinary(reading)) return rejected("syntax-error", "these bytes are no number: the file is damaged");
	const format = formatOf(reading);
	const expected = `expected a number in this ${format === "model" ? format : `${format.toUpperCase()} file`}`;
	let cure = "";
	if (format === "dimacs" && /^(x-?\d*|[aek])$/.test(token)) cure = ": XOR, quantifier and cardinality lines are not CNF";
	if (format !== "dimacs" && token === "v") cure = ": if this is a solver's log with a model, give --format model";
	return rejected("syntax-error", `${expected}, found ${quote(token)}${cure}`);
}
function describe(kernel, reading, token, budget) {
	const declared = `the header declares ${plural(kernel.declaredClauses(), "clause")}`;
	const number = isBinary(reading) ? "this number" : quote(token);
	switch (kernel.syntaxError()) {
		case 2: {
			const found = token ? quote(token) : "the end of the file";
			return rejected("bad-header", `expected the header ${HEADER}, found ${found}: add it or, if this is the certificate, give the formula first`);
		}
		case 3: return rejected("bad-header", `the header must be ${HEADER}, alone on its line`);
		case 4: return rejected("bad-header", "a second header: were two formulas joined?");
		case 5: return rejected("variable-above-header", `literal ${number} is past the ${plural(kernel.declaredVariables(), "variable")} that the header declares`);
		case 6: return rejected("clause-count", `${declared}, but another starts here: remove it, or correct the header`);
		case 7: return rejected("clause-count", `${declared}, but there are ${formatCount(kernel.clausesRead())}: the file is cut, or its header is wrong`);
		case 8: return rejected("syntax-error", `only "0" may follow the "%" that ends the formula, not ${quote(token)}`);
		case 9: return rejected("syntax-error", "a clause's id must be above 0");
		case 10: return undecided("limit-number", `${number} is too large for a variable: they go up to 2^31 - 1`);
		case 11: return undecided("limit-number", `${number} is too large for a clause's id: they go up to 2^53`);
		case 12: return rejected("unknown-hint", `${number} is no clause's id: they go up to 2^53`);
		case 13: return budget.exceeded("maxStepLength").at(placeIn(reading, kernel.openStepPlace()));
		case 14: return rejected("syntax-error", `expected "a" or "d" to start a step, found ${quote(token)}: the file is damaged`);
		case 15: return cut(kernel, reading);
		default: return notANumber(reading, token);
	}
}
function explainSyntaxError(kernel, reading, block, budget) {
	const index = kernel.syntaxErrorIndex();
	if (isBinary(reading)) return describe(kernel, reading, String.fromCharCode(block[index]), budget).at({ byte: kernel.blockOffset() + index });
	const isAtEnd = index >= block.length && kernel.syntaxError() !== 3;
	const { token, excerpt } = excerptOfLine(block, index);
	const place = isAtEnd ? { line: Math.max(1, kernel.currentLine() - 1) } : {
		line: kernel.currentLine(),
		excerpt
	};
	return describe(kernel, reading, token, budget).at(place);
}
// src/trusted/clausal/blocks.ts
var BlockScanner = class {
	#kernel;
	#budget;
	#reading;
	supply;
	#rest = new Uint8Array();
	#filled = 0;
	#used = 0;
	constructor(kernel, budget, input, reading) {
		this.#kernel = kernel;
		this.#budget = budget;
		this.supply = input;
		this.#reading = reading;
		const { line, byte } = input.start;
		kernel.exports.beginScan(reading.grammar, reading.encoding, budget.limits.maxStepLength, line, byte);
	}
	get supplied() {
		return this.#rest && this.#kernel.exports.blockOffset() + this.#filled - this.#used + this.#rest.length;
	}
	get block() {
		return this.#kernel.bytes(this.#kernel.exports.blockAddress(), this.#filled);
	}
	async next() {
		const { exports } = this.#kernel;
		if (exports.syntaxError()) throw explainSyntaxError(exports, this.#reading, this.block, this.#budget);
		if (!this.#rest) return false;
		this.block.copyWithin(0, this.#used);
		this.#filled -= this.#used;
		while (this.#rest && this.#filled < 65536) {
			const part = this.#rest.subarray(0, BLOCK_SIZE - this.#filled);
			this.#kernel.bytes(exports.blockAddress() + this.#filled, part.length).set(part);
			this.#filled += part.length;
			this.#rest = this.#filled === 65536 ? this.#rest.subarray(part.length) : await this.supply.read();
		}
		const skims = this.supply.reach?.(exports.blockOffset()) ?? false;
		this.#used = exports.scanBlock(this.#filled, !this.#rest, skims);
		return true;
	}
};
// src/trusted/clausal/threads/sharing.ts
const WORTHY_WORK = 2e7;
const WORTHY_SIZE = 12e6;
var Sharing = class Sharing {
	#kernel;
	#run;
	#input;
	#scanner;
	#dueAt;
	#lead;
	constructor(kernel, run, input, scanner) {
		this.#kernel = kernel;
		this.#run = run;
		this.#input = input;
		this.#scanner = scanner;
		this.#dueAt = run.work + ((input.size ?? 0) >= WORTHY_SIZE ? 0 : WORTHY_WORK);
	}
	static of(kernel, run, input, scanner) {
		const { threads, onLrat, memoryPool } = run.options;
		return threads === 1 || onLrat || memoryPool || run.limits.maxWork < 1e400 || input.record.format === "model" ? void 0 : new Sharing(kernel, run, input, scanner);
	}
	get isDue() {
		return this.#run.work >= this.#dueAt;
	}
	async begin() {
		this.#dueAt = 1e400;
		const start = this.#scanner.supplied;
		const threads = await host.threads();
		const size = (threads?.count(this.#run.options.threads) ?? 1) - 1;
		if (!threads || start === void 0 || size < 1) return;
		const { Lead } = await Promise.resolve().then(() => require("./node-lead.js"));
		const crew = {
			size,
			start: (setup) => threads.start("helper", setup)
		};
		this.#lead = new Lead(this.#kernel, this.#run, this.#input, start, crew);
		this.#scanner.supply = this.#lead;
	}
	assertReadable() {
		this.#lead?.assertReadable();
	}
	end() {
		this.#lead?.dismiss();
	}
};
// src/trusted/clausal/wasm-instance.ts
var WasmFault = class extends Error {
	fault;
	hintAddress;
	subject;
	constructor(fault, hintAddress, subject) {
		super(`kernel fault ${fault}`);
		this.fault = fault;
		this.hintAddress = hintAddress >>> 0;
		this.subject = subject;
	}
};
const PAGE_SIZE = 65536;
var ClausalWasm = class {
	exports;
	#module;
	#budget;
	constructor(module, budget, deletedAbsent) {
		const host = {
			reserve: (bytes) => budget.reserve(bytes),
			spend: (units) => budget.spend(units),
			fail: (fault, hintAddress, subject) => {
				throw new WasmFault(fault, hintAddress, subject);
			},
			deletedAbsent
		};
		this.#module = module;
		this.#budget = budget;
		this.exports = new WebAssembly.Instance(module, { host }).exports;
		budget.reserve(this.exports.memory.buffer.byteLength);
	}
	image(spare) {
		const { buffer } = this.exports.memory;
		const memory = spare?.byteLength === buffer.byteLength ? spare : new SharedArrayBuffer(buffer.byteLength);
		new Uint8Array(memory).set(new Uint8Array(buffer));
		return {
			module: this.#module,
			memory,
			globals: this.#globals.map(({ value }) => value)
		};
	}
	restore(image) {
		const { memory } = this.exports;
		const missing = Math.max(0, image.memory.byteLength - memory.buffer.byteLength);
		this.#budget.reserve(missing);
		memory.grow(missing / PAGE_SIZE);
		new Uint8Array(memory.buffer).set(new Uint8Array(image.memory));
		for (const [index, global] of this.#globals.entries()) global.value = image.globals[index];
	}
	get #globals() {
		return Object.values(this.exports).filter((each) => each instanceof WebAssembly.Global);
	}
	bytes(address, length) {
		return new Uint8Array(this.exports.memory.buffer, address >>> 0, length);
	}
	words(address, size) {
		return new Int32Array(this.exports.memory.buffer, address >>> 0, size >>> 2);
	}
	get batch() {
		return this.words(this.exports.batchAddress(), this.exports.batchSize());
	}
	clause(id) {
		const { clauseWithId, clauseLength, clauseLiteral } = this.exports;
		const address = clauseWithId(id);
		const literals = new Int32Array(address ? clauseLength(address) : 0);
		for (let index = 0; index < literals.length; index++) literals[index] = clauseLiteral(address, index);
		return literals;
	}
	valueOf(literal) {
		return Math.sign(literal) * this.exports.variableValue(Math.abs(literal));
	}
};
// src/trusted/clausal/checker.ts
function showsCrlfConversion(bytes) {
	const first = bytes.indexOf(10, 1);
	return first > 0 && bytes.every((byte, index) => index < first || byte !== 10 || bytes[index - 1] === 13);
}
var ClausalChecker = class ClausalChecker {
	#run;
	#kernel;
	constructor(run, kernel) {
		this.#run = run;
		this.#kernel = kernel;
		this.reset();
	}
	static async create(run) {
		const kernel = new ClausalWasm(await loadModule("clausal"), run, (id) => run.warn("deleted-absent", `the proof deletes ${id ? `clause ${id}, which` : "a clause that"} is not there`));
		return new ClausalChecker(run, kernel);
	}
	reset() {
		this.#kernel.exports.reset(this.#run.limits.maxVariables);
	}
	async readFormula(input, onClauses) {
		input.record.format = formatOf(DIMACS);
		try {
			const scanner = new BlockScanner(this.#kernel, this.#run, input, DIMACS);
			while (await scanner.next()) await this.#checkBatch(false, onClauses);
		} catch (error) {
			throw this.#explain(error, DIMACS).at({ input: input.name });
		}
		const { declaredVariables, declaredClauses } = this.#kernel.exports;
		return {
			variables: declaredVariables(),
			clauses: declaredClauses()
		};
	}
	async addClauses(batch) {
		try {
			this.#kernel.words(this.#kernel.exports.supplyBatch(batch.byteLength), batch.byteLength).set(batch);
			await this.#checkBatch(false);
		} catch (error) {
			throw this.#explain(error, DIMACS);
		}
	}
	*clauses() {
		for (let id = 1; id <= this.#kernel.exports.formulaClauses(); id++) yield this.#kernel.clause(id);
	}
	valueOf(variable) {
		const value = this.#kernel.valueOf(variable);
		return value === 0 ? void 0 : value > 0;
	}
	release() {
		this.#run.release(this.#kernel.exports.memory.buffer.byteLength);
	}
	async checkCertificate(input, onSteps, mayShare = false) {
		let reading = DIMACS;
		let scanner;
		let sharing;
		try {
			reading = await detectReading(this.#kernel, input, this.#run.options.format);
			input.record.format = formatOf(reading);
			if (isBinary(reading)) input.record.binary = true;
			scanner = new BlockScanner(this.#kernel, this.#run, input, reading);
			if (mayShare && !onSteps) sharing = Sharing.of(this.#kernel, this.#run, input, scanner);
			await this.#checkSteps(scanner, reading, onSteps, sharing);
			sharing?.assertReadable();
			const conclusion = formatOf(reading) === "model" ? this.#concludeSat(input, reading) : this.#concludeUnsat(input);
			await input.finish();
			return conclusion;
		} catch (error) {
			const failure = this.#explain(error, reading).at({ input: input.name });
			const sample = input.prefix.includes(10) ? input.prefix : scanner?.block;
			if (!isBinary(reading) || !sample || !showsCrlfConversion(sample) || failure.status !== "rejected") throw failure;
			const { byte, message } = failure.detail;
			throw rejected("line-ends-converted", `${message}. Note that every line feed in this binary proof follows a carriage return, so its line ends were converted: mark it "binary" in .gitattributes, and commit the original again`, {
				input: input.name,
				byte
			});
		} finally {
			sharing?.end();
		}
	}
	async #checkSteps(scanner, reading, onSteps, sharing) {
		const { exports } = this.#kernel;
		const { onLrat, onLive } = this.#run.options;
		const isDrat = formatOf(reading) === "drat";
		if (onLrat && !isDrat) throw new UsageError(`only DRAT is turned into LRAT, and this is ${formatOf(reading)}`);
		const elaborates = isDrat && Boolean(onSteps ?? onLrat);
		const stepsBefore = this.#run.stats.steps;
		exports.beginProof(reading.grammar, elaborates);
		while (!exports.hasDerivedEmptyClause() && await scanner.next()) {
			await this.#checkBatch(elaborates, onSteps, onLive).finally(() => {
				this.#run.stats.steps = stepsBefore + exports.stepsChecked();
			});
			if (sharing?.isDue) await sharing.begin();
		}
	}
	async #checkBatch(elaborates, sink, onLive) {
		const { exports } = this.#kernel;
		for (let more = true; more; await this.#run.yieldIfDue()) {
			more = Boolean(exports.checkSteps(onLive ? 1 + (exports.stepsChecked() >>> 7) : -1));
			onLive?.(exports.stepsChecked(), exports.liveClauses());
			if (!elaborates) continue;
			const steps = this.#kernel.words(exports.elaboratedAddress(), exports.takeElaborated());
			sink?.(steps);
			await this.#run.options.onLrat?.(writeLrat(steps));
		}
		if (!elaborates) sink?.(this.#kernel.batch.subarray(0, exports.checkedSize() >>> 2));
		this.#run.liveConstraints = exports.liveClauses();
	}
	#concludeUnsat(input) {
		const { isRefuted, stepsChecked, currentLine } = this.#kernel.exports;
		if (isRefuted()) return "unsat";
		if (stepsChecked() === 0) throw this.#nothingToCheck(input);
		const cause = "it is cut, or the solver stopped early or found a model";
		const line = input.record.binary ? void 0 : currentLine() - 1;
		throw rejected("no-empty-clause", `every step holds, but the proof ends before the empty clause: ${cause}`, { line });
	}
	#concludeSat(input, reading) {
		const kernel = this.#kernel;
		const id = kernel.exports.firstUnsatisfiedClause();
		if (!(kernel.exports.hasSeenValues() || id === 0 && answersSatisfiable(input, reading))) throw this.#nothingToCheck(input);
		if (id === 0) return "sat";
		const literals = kernel.clause(id);
		const open = literals.find((literal) => kernel.valueOf(literal) === 0);
		const state = open ? `none is true, and variable ${Math.abs(open)} has no value` : "all are false";
		throw rejected("clause-not-satisfied", `${`the model does not satisfy clause number ${id} of the formula (${showClause(literals)})`}: of its literals, ${state}`);
	}
	#nothingToCheck({ prefix, start }) {
		const text = latin1(prefix);
		const claim = /^(?:s\s+)?(UN)?SAT(?:ISFIABLE)?\s*$/m.exec(text);
		let message = "the file holds no proof step and no model";
		if (claim?.[1]) message = "the file only claims the answer: have the solver write a proof, and give that";
		else if (claim) message = "the file only claims the answer: have the solver print its model (\"v\" lines) too";
		else if (!text.trim() && start.byte === 0) message = "the file is empty: see that the solver wrote its proof here";
		return rejected("empty-certificate", message);
	}
	#explain(error, reading) {
		if (error instanceof Failure) return error;
		if (!(error instanceof WasmFault)) throw error;
		return explainExhaustion(error, this.#run) ?? explainFault(this.#kernel, error, reading);
	}
};
// src/trusted/expectation.ts
const EXPECTATION = /^(?:unsat|sat|bounds|transformation|shard|optimal(?:=[+-]?\d+)?|enumeration(?:=\d+)?)$/;
const EXPECTATION_PATTERN = EXPECTATION.source;
const EXPECTATION_HELP = "unsat, sat, bounds, optimal[=VALUE], enumeration[=COUNT], transformation or shard";
const EXPECT_REJECTED = "rejected";
const NO_REFUSAL = [
	"unexpected-conclusion",
	"digest-mismatch",
	"nothing-to-check",
	"invalid-manifest",
	"invalid-claim",
	"unreadable-file",
	"outside-workspace",
	"lfs-pointer",
	"web-page",
	"missing-part",
	"missing-leaf",
	"leaf-count",
	"no-output-formula",
	"wrong-refutation-count"
];
function isRefusal({ status, error }) {
	return status === "rejected" && !NO_REFUSAL.includes(error.code);
}
function isExpectedRejection(verdict) {
	return verdict.expected === "rejected" && isRefusal(verdict);
}
function assertExpectation(text) {
	if (!EXPECTATION.test(text)) throw new UsageError(`cannot expect ${quote(text)}: use ${EXPECTATION_HELP}`);
}
function meetsExpectation(conclusion, expected) {
	if (expected === void 0) return conclusion.kind !== "transformation" && conclusion.kind !== "shard";
	assertExpectation(expected);
	const [kind, value] = expected.split("=");
	const isValue = (found) => value === void 0 || BigInt(value) === BigInt(found);
	if (kind === "optimal") {
		if (conclusion.kind !== "bounds" || conclusion.lower.endsWith("INF")) return false;
		return conclusion.lower === conclusion.upper && isValue(conclusion.lower);
	}
	if (kind === "enumeration") return conclusion.kind === "enumeration" && conclusion.complete && isValue(conclusion.count);
	return conclusion.kind === kind;
}
function describeUnmet({ kind }, expected) {
	return expected ? `${expected} was expected` : `that passes only with the expectation ${kind}`;
}
function bothExpectations(first, second) {
	const implies = (strong, weak) => strong === weak || strong.startsWith(`${weak}=`) || weak === "bounds" && strong.startsWith("optimal");
	return implies(first, second) ? first : implies(second, first) ? second : void 0;
}
// src/trusted/options.ts
const CERTIFICATE_FORMATS = [
	"lrat",
	"drat",
	"grit",
	"veripb",
	"model"
];
const ENGINES = ["fast", "proved"];
// src/trusted/limits.ts
const counted = (what) => (value) => `${formatCount(value)} ${what}`;
const DEFAULT_LIMITS = {
	maxMemory: 4e9,
	timeout: 1e400,
	maxVariables: 1e8,
	maxStepLength: 1e8,
	maxDepth: 1e3,
	maxDigits: 1e5,
	maxBytes: 1e400,
	maxWork: 1e400
};
const LIMIT_DESCRIPTIONS = {
	maxMemory: {
		code: "limit-memory",
		option: "--max-memory",
		amount: (bytes) => `${formatSize(bytes)} of memory`
	},
	timeout: {
		code: "limit-time",
		option: "--timeout",
		amount: (seconds) => `${seconds} s`
	},
	maxVariables: {
		code: "limit-variables",
		option: "--max-variables",
		amount: counted("variables")
	},
	maxStepLength: {
		code: "limit-step-length",
		option: "--max-step-length",
		amount: counted("items in one step")
	},
	maxDepth: {
		code: "limit-depth",
		option: "--max-depth",
		amount: counted("nested subproofs")
	},
	maxDigits: {
		code: "limit-digits",
		option: "--max-digits",
		amount: counted("digits in one number")
	},
	maxBytes: {
		code: "limit-size",
		option: "--max-bytes",
		amount: (bytes) => `${formatSize(bytes)} of one input`
	},
	maxWork: {
		code: "limit-work",
		option: "--max-work",
		amount: counted("units of work")
	}
};
function resolveLimits(given = {}) {
	const limits = { ...DEFAULT_LIMITS };
	for (const [name, value] of Object.entries(given)) {
		if (value === void 0) continue;
		if (!Object.hasOwn(limits, name)) throw new UsageError(`there is no limit called ${name}`);
		if (typeof value !== "number" || !(value > 0)) throw new UsageError(`the limit ${name} must be a number above 0`);
		limits[name] = value;
	}
	return limits;
}
function limitReached(name, limits, advice) {
	const { code, option, amount } = LIMIT_DESCRIPTIONS[name];
	const cure = advice ?? `raise the limit with ${option}`;
	return undecided(code, `the check needs more than ${amount(limits[name])}; ${cure}`);
}
// src/trusted/budget.ts
const WORK_BETWEEN_CLOCK_READS = 1e6;
const WORK_BETWEEN_PAUSES = 3e7;
const BYTES_BETWEEN_HEAP_CHECKS = 8e6;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
var Budget = class {
	limits;
	options;
	memory = 0;
	work = 0;
	#deadline;
	#nextClockRead = 0;
	#nextHeapCheck = 8 * BYTES_BETWEEN_HEAP_CHECKS;
	#nextPause = WORK_BETWEEN_PAUSES;
	constructor(options) {
		this.options = options;
		this.limits = resolveLimits(options.limits);
		this.#deadline = Date.now() + this.limits.timeout * 1e3;
	}
	exceeded(name) {
		return limitReached(name, this.limits, this.options.limitAdvice);
	}
	reserve(bytes) {
		if (this.memory + bytes > this.limits.maxMemory) throw this.exceeded("maxMemory");
		if (this.memory + bytes > this.#nextHeapCheck) this.#assertHeapRoom(this.memory + bytes);
		try {
			this.options.memoryPool?.take(bytes);
		} catch (error) {
			throw new Interruption(error);
		}
		this.memory += bytes;
	}
	release(bytes) {
		const held = Math.min(bytes, this.memory);
		this.memory -= held;
		this.options.memoryPool?.give(held);
	}
	spend(units) {
		this.work += units;
		if (this.work > this.limits.maxWork) throw this.exceeded("maxWork");
		if (this.work >= this.#nextClockRead) {
			this.#nextClockRead = this.work + WORK_BETWEEN_CLOCK_READS;
			this.#assertRunning();
		}
	}
	async yieldIfDue() {
		if (this.work >= this.#nextPause) {
			this.#nextPause = this.work + WORK_BETWEEN_PAUSES;
			await host.pause();
		}
		this.#assertRunning();
	}
	waitFor(pending) {
		const { signal } = this.options;
		const left = Math.max(0, this.#deadline - Date.now());
		if (!signal && left > LONGEST_TIMER_MS) return pending;
		return new Promise((resolve, reject) => {
			const end = (settle) => {
				clearTimeout(timer);
				signal?.removeEventListener("abort", abort);
				settle();
			};
			const fail = (error) => end(() => reject(error));
			const abort = () => fail(new Interruption(signal?.reason));
			const timer = left > LONGEST_TIMER_MS ? void 0 : setTimeout(() => fail(this.exceeded("timeout")), left);
			signal?.addEventListener("abort", abort);
			if (signal?.aborted) abort();
			pending.then((value) => end(() => resolve(value)), fail);
		});
	}
	liftDeadline() {
		this.#deadline = 1e400;
	}
	#assertHeapRoom(reserved) {
		this.#nextHeapCheck = reserved + BYTES_BETWEEN_HEAP_CHECKS;
		if (!host.isHeapNearlyFull?.()) return;
		throw undecided("limit-memory", `the check needs more of the JavaScript heap than Node gives; raise its limit with NODE_OPTIONS=--max-old-space-size=MEGABYTES`);
	}
	#assertRunning() {
		if (this.options.signal?.aborted) throw new Interruption(this.options.signal.reason);
		if (Date.now() > this.#deadline) throw this.exceeded("timeout");
	}
};
// src/trusted/input/source.ts
const LARGEST_PIECE = 1 << 20;
function readerOf(data) {
	if (typeof data === "string") return readerOf(new TextEncoder().encode(data));
	if (data instanceof Uint8Array) return readerOf([data]);
	if ("getReader" in data) return data.getReader();
	if ("stream" in data) return readerOf(data.stream());
	const iterator = Symbol.asyncIterator in data ? data[Symbol.asyncIterator]() : data[Symbol.iterator]();
	return {
		read: async () => iterator.next(),
		cancel: async () => iterator.return?.()
	};
}
function isByteSource(value) {
	if (typeof value !== "object" || value === null) return typeof value === "string";
	return [
		"getReader",
		"stream",
		Symbol.asyncIterator,
		Symbol.iterator
	].some((member) => member in value);
}
function asInputFile(role, given) {
	if (isByteSource(given)) return {
		name: typeof given === "object" && "name" in given && typeof given.name === "string" ? given.name : role,
		data: given
	};
	if (typeof given?.name === "string" && isByteSource(given.data)) return given;
	throw new UsageError(`the ${role} must be a stream, a Blob, bytes or text, or { name, data } with one of these`);
}
function sizeOf({ size, data }) {
	if (size !== void 0 || typeof data === "string") return size;
	if (data instanceof Uint8Array) return data.length;
	return "stream" in data ? data.size : void 0;
}
var Source = class {
	budget;
	record;
	size;
	#file;
	#owner;
	#reader;
	#hasher;
	#rest = new Uint8Array();
	#pending;
	constructor(budget, role, file, owner) {
		this.budget = budget;
		this.record = {
			role,
			name: file.name,
			format: "unknown",
			bytes: 0
		};
		this.size = sizeOf(file);
		this.#file = file;
		this.#owner = owner;
	}
	async read() {
		if (this.record.sha256 !== void 0) return void 0;
		this.#pending ??= this.#readAndHash().catch((error) => {
			throw new Interruption(error);
		});
		const piece = await this.budget.waitFor(this.#pending);
		this.#pending = void 0;
		return piece;
	}
	async *chunks() {
		for (let piece = await this.read(); piece; piece = await this.read()) yield piece;
	}
	async drain() {
		while (await this.read()) await this.budget.yieldIfDue();
	}
	close() {
		if (this.record.sha256 !== void 0) return;
		const cancel = async () => (this.#reader ?? readerOf(this.#file.data)).cancel();
		cancel().catch(() => {});
	}
	async #readAndHash() {
		this.#reader ??= readerOf(this.#file.data);
		this.#hasher ??= await host.sha256(this.#owner?.totalBytes());
		while (this.#rest.length === 0) {
			const next = await this.#reader.read();
			this.record.name = this.#file.name;
			if (next.done) {
				this.record.sha256 = await this.#hasher.hex();
				return;
			}
			if (!(next.value instanceof Uint8Array)) throw new UsageError(`the stream of ${this.record.name} must give bytes, not ${typeof next.value}s`);
			this.#rest = next.value;
		}
		const piece = this.#rest.subarray(0, LARGEST_PIECE);
		this.#rest = this.#rest.subarray(piece.length);
		await this.#hasher.update(piece);
		this.record.bytes += piece.length;
		this.#owner?.onRead();
		return piece;
	}
};
// src/trusted/run.ts
var Run = class extends Budget {
	stats = { steps: 0 };
	details = {};
	records = [];
	sources = [];
	liveConstraints = 0;
	#warnings = new Map();
	add(role, file) {
		const source = new Source(this, role, file, {
			totalBytes: () => this.#totalBytes(),
			onRead: () => this.#reportProgress(role)
		});
		this.sources.push(source);
		this.records.push(source.record);
		return source;
	}
	warn(kind, message, count = 1) {
		const known = this.#warnings.get(kind);
		if (known) known.count += count;
		else this.#warnings.set(kind, {
			first: message,
			count
		});
	}
	get warnings() {
		return Array.from(this.#warnings.values(), ({ first, count }) => count > 1 ? `${first} (and ${formatCount(count - 1)} more like it)` : first);
	}
	close() {
		for (const source of this.sources) source.close();
		this.release(this.memory);
	}
	#totalBytes() {
		const total = this.sources.reduce((sum, source) => sum + (source.size ?? NaN), 0);
		return Number.isNaN(total) ? void 0 : total;
	}
	#reportProgress(role) {
		this.options.onProgress?.({
			role,
			bytes: this.sources.reduce((sum, source) => sum + source.record.bytes, 0),
			totalBytes: this.#totalBytes(),
			steps: this.stats.steps,
			liveConstraints: this.liveConstraints
		});
	}
};
// src/trusted/verdict/describe.ts
function describeConclusion(conclusion) {
	switch (conclusion.kind) {
		case "unsat": return "the formula is unsatisfiable";
		case "sat": return "the formula is satisfiable";
		case "bounds": {
			const { lower, upper } = conclusion;
			if (lower !== upper) return `the optimum lies between ${lower} and ${upper}`;
			return lower.endsWith("INF") ? "the problem has no solution" : `the optimum is ${lower}`;
		}
		case "enumeration": {
			const { complete, count } = conclusion;
			return `the formula has ${`${complete ? "exactly" : "at least"} ${count} solution${count === "1" ? "" : "s"}`}, counted over its preserved variables if it names any`;
		}
		case "transformation": return `the output formula is ${conclusion.guarantee} with respect to the input`;
		case "shard": return `the cubes of shard ${conclusion.index} of ${conclusion.count} are refuted`;
	}
}
function labelConclusion(conclusion) {
	switch (conclusion.kind) {
		case "bounds": return `BOUNDS ${conclusion.lower} ${conclusion.upper}`;
		case "enumeration": return `ENUMERATION ${conclusion.count}${conclusion.complete ? "" : " PARTIAL"}`;
		case "transformation": return `TRANSFORMATION ${conclusion.guarantee.toUpperCase()}`;
		case "shard": return `SHARD ${conclusion.index}/${conclusion.count}`;
		default: return conclusion.kind.toUpperCase();
	}
}
function describeVerdict(verdict) {
	if (verdict.status !== "verified") return verdict.error.message;
	return verdict.statement ?? describeConclusion(verdict.conclusion);
}
function describePlace({ input, line, byte }) {
	if (input === void 0) return "";
	if (line !== void 0) return `${input}:${line}`;
	return byte === void 0 ? input : `${input}, byte ${byte}`;
}
function overallStatus(verdicts) {
	if (verdicts.length === 0) return "rejected";
	const failed = verdicts.filter((verdict) => verdict.status !== "verified" && !isExpectedRejection(verdict));
	if (failed.length === 0) return "verified";
	return failed.some(({ status }) => status === "rejected") ? "rejected" : "undecided";
}
function titleOf({ name, inputs, error }) {
	return name ?? (inputs.find(({ role }) => role === "certificate") ?? inputs[0])?.name ?? error?.input ?? "check";
}
// src/trusted/verdict/types.ts
const VERDICT_SCHEMA = "proofseal.verdict/v1";
// src/trusted/version.ts
const VERSION = "0.1.0";
// src/trusted/decide.ts
const decidedAt = new WeakMap();
function timeOfDecision(verdict) {
	const time = decidedAt.get(verdict);
	return time === void 0 ? void 0 : new Date(time);
}
async function decide(options, establish) {
	const run = new Run(validated(options));
	try {
		const outcome = await conclude(run, establish).catch(asFailure$1);
		if (outcome instanceof Failure && options.readToEnd) {
			run.liftDeadline();
			await drain(run);
		}
		return seal(run, outcome);
	} catch (error) {
		throw error instanceof Interruption ? error.cause : error;
	} finally {
		run.close();
	}
}
function validated(options) {
	const { expect, engine, format } = options;
	if (expect !== void 0) assertExpectation(expect);
	if (engine !== void 0 && !ENGINES.includes(engine)) throw new UsageError(`there is no engine ${quote(engine)}: use ${ENGINES.join(" or ")}`);
	if (format !== void 0 && !CERTIFICATE_FORMATS.includes(format)) throw new UsageError(`there is no format ${quote(format)}: use one of ${CERTIFICATE_FORMATS.join(", ")}`);
	return { ...options };
}
async function drain(run) {
	for (const source of run.sources) await source.drain();
}
async function conclude(run, establish) {
	const conclusion = await establish(run);
	await drain(run);
	assertPinnedFormula(run);
	const { expect } = run.options;
	if (meetsExpectation(conclusion, expect)) return conclusion;
	const but = describeUnmet(conclusion, expect);
	throw rejected("unexpected-conclusion", `the certificate proves that ${describeConclusion(conclusion)}, but ${but}`, { input: run.records.find(({ role }) => role === "certificate")?.name });
}
function assertPinnedFormula(run) {
	const pinned = run.options.formulaSha256?.toLowerCase();
	const formula = run.records.find(({ role }) => role === "formula");
	if (pinned === void 0 || formula?.sha256 === pinned) return;
	throw rejected("digest-mismatch", `${`the formula's SHA-256 is ${formula?.sha256}, not the pinned ${pinned}`}: restore the formula, or update the pin`, { input: formula?.name });
}
function asFailure$1(error) {
	if (error instanceof Failure) return error;
	if (error instanceof Interruption || error instanceof UsageError) throw error;
	if (error instanceof RangeError && /allocat|memory|maximum size|too big|array length/i.test(error.message)) return undecided("limit-memory", `the machine gave less memory than --max-memory allows (${error.message})`);
	return undecided("internal-error", `proofseal failed (${messageOf(error)}); please report this, with the files`);
}
function seal(run, outcome) {
	const { name, expect, engine = "fast" } = run.options;
	const result = outcome instanceof Failure ? {
		status: outcome.status,
		error: outcome.detail,
		...run.details,
		statement: void 0,
		witness: void 0
	} : {
		status: "verified",
		conclusion: outcome,
		...run.details
	};
	const json = JSON.stringify({
		schema: VERDICT_SCHEMA,
		name,
		...result,
		expected: expect,
		inputs: run.records,
		checker: {
			name: "proofseal",
			version: VERSION,
			engine
		},
		stats: run.stats,
		warnings: run.warnings
	});
	const verdict = frozen(JSON.parse(json));
	decidedAt.set(verdict, Date.now());
	return verdict;
}
function frozen(value) {
	if (typeof value === "object" && value !== null) for (const part of Object.values(value)) frozen(part);
	return Object.freeze(value);
}
// src/trusted/input/formula-format.ts
const VERIPB_HEADER = /^\s*(?:[*%][^\n]*\n\s*)*pseudo-Boolean\s+proof\s/i;
function isVeripb({ prefix }) {
	return VERIPB_HEADER.test(latin1(prefix.subarray(0, 4096)));
}
function isPseudoBooleanSolution({ prefix }) {
	const text = latin1(prefix);
	return !text.includes("\0") && /^[ \t]*v[ \t]+[-~]?x\d/m.test(text);
}
function looksLikeCertificate(input, content) {
	if (/^[ad][^\0]*\0|^\s*(?:v\s|s\s+(?:UN)?SAT|s\s+OPT|SAT\s)/.test(content)) return true;
	if (/^(?:\d+ )?d [-\d]|^[1-9]\d* (?:-?[1-9]\d* )*0 (?:-?[1-9]\d* )+0\r?$/m.test(content)) return true;
	return certificateFormatNamed(input.name) !== void 0 && !/[;*]/.test(content);
}
function detectFormulaFormat(input) {
	const content = latin1(input.prefix).replace(/^[ \t]*c[^\n]*\n?/gm, "");
	const header = /^\s*p\s+(\w*)/.exec(content);
	if (header) return header[1] === "wcnf" ? "wcnf" : "dimacs";
	if (isVeripb(input) || looksLikeCertificate(input, content)) throw rejected("swapped-arguments", "this is a certificate, not a formula: give the formula first, then its certificate", {
		input: input.name,
		line: 1
	});
	if (/^\s*(?:\*|min:|max:|preserved:|@|[-+]?\d+\s+~?[a-zA-Z_]|[<>]?=)/.test(content)) return "opb";
	return /^\s*h\s/m.test(content) ? "wcnf" : formulaFormatNamed(input.name) ?? "dimacs";
}
// src/claim/pair.ts
async function checkPair(run, pair) {
	const format = detectFormulaFormat(pair.formula);
	const start = format === "dimacs" ? await loadCnf(run, pair) : { format };
	if (start.format === "dimacs" && !needsCuttingPlanes(run, start.certificate)) {
		if (pair.outputFormula) throw new UsageError("only a VeriPB proof has an output formula");
		return checkClausal(run, start);
	}
	if (run.options.onLrat) throw new UsageError("only DRAT is turned into LRAT, and this is no DRAT proof");
	return (await Promise.resolve().then(() => require("./node-veripb2.js"))).checkPseudoBoolean(run, pair, start);
}
async function loadCnf(run, pair) {
	const text = run.options.engine === "proved" ? pair.formula.keepCopy() : void 0;
	const checker = await ClausalChecker.create(run);
	Object.assign(run.stats, await checker.readFormula(pair.formula));
	assertPinnedFormula(run);
	const certificate = await pair.certificate();
	await pastChatter(certificate);
	return {
		format: "dimacs",
		checker,
		text,
		certificate
	};
}
function needsCuttingPlanes({ options: { format } }, certificate) {
	if (format === "model") return isPseudoBooleanSolution(certificate);
	return format ? format === "veripb" : isVeripb(certificate) || isPseudoBooleanSolution(certificate);
}
async function checkClausal(run, { checker, text, certificate }) {
	const judge = text && await provedJudge(run, text);
	const kind = await checker.checkCertificate(certificate, judge?.takeSteps, true);
	judge?.confirm(kind);
	return {
		conclusion: { kind },
		valueOf: (variable) => checker.valueOf(variable)
	};
}
async function provedJudge(run, text) {
	const judge = (await Promise.resolve().then(() => require("./node-clausal-formula.js"))).createClausalJudge(run);
	text.reverse();
	for (let chunk = text.pop(); chunk; chunk = text.pop()) {
		judge.readFormula(chunk);
		run.release(chunk.length);
		await run.yieldIfDue();
	}
	judge.endFormula();
	return judge;
}
// src/library/check.ts
function check(request) {
	return decide(request, async (run) => {
		const opener = (role, file) => {
			const source = run.add(role, asInputFile(role, file));
			return () => Input.open(source);
		};
		const formula = opener("formula", request.formula);
		const certificate = opener("certificate", request.certificate);
		const outputFormula = request.outputFormula === void 0 ? void 0 : opener("output-formula", request.outputFormula);
		return (await checkPair(run, {
			formula: await formula(),
			certificate,
			outputFormula
		})).conclusion;
	});
}
// src/disk/sharding.ts
function shardNameOf({ name, workspace, leaves }) {
	return name ?? (workspace && leaves && (0, node_path.relative)(workspace, leaves).replaceAll(node_path.sep, "/"));
}
function isSplitByLeaves({ cubes, expect }) {
	return cubes !== void 0 && expect !== "rejected";
}
function underShard(claim, settings) {
	if (!settings.shard) return [claim, settings];
	if (!isSplitByLeaves(claim)) return [claim, {
		...settings,
		shard: void 0,
		expect: settings.expect === "shard" ? void 0 : settings.expect
	}];
	const named = {
		...claim,
		name: shardNameOf(claim),
		expect: void 0
	};
	if (claim.expect === void 0 || claim.expect === "unsat") return [named, settings];
	const { status, detail } = rejected("unexpected-conclusion", `the manifest expects ${claim.expect}, but cubes can only prove unsat`, claim.listedAt);
	return [{
		...named,
		fault: claim.fault ?? {
			status,
			error: detail
		}
	}, settings];
}
// src/disk/run-check.ts
function expectationOf(claim, settings) {
	if (claim.expect === void 0 || settings.expect === void 0) return claim.expect ?? settings.expect;
	const both = bothExpectations(claim.expect, settings.expect);
	if (both) return both;
	throw rejected("unexpected-conclusion", claim.listedAt ? `the manifest expects ${claim.expect}, but the run expects ${settings.expect}: drop one of them` : `a file of this name must prove ${claim.expect}, but the run expects ${settings.expect}`, claim.listedAt ?? { input: claim.certificate });
}
async function establish(claim, options, settings) {
	const { formula, certificate, outputFormula } = claim;
	const open = (path) => fromClaim(claim, path);
	if (claim.problem !== void 0) return (await Promise.resolve().then(() => require("./node-statements.js"))).checkStatement(claim, options, settings, open);
	if (claim.cubes !== void 0) return (await Promise.resolve().then(() => require("./node-open-claim.js"))).checkCubeClaim(claim, settings, options);
	return check({
		...options,
		formula: open(formula),
		certificate: open(certificate),
		outputFormula: outputFormula === void 0 ? void 0 : open(outputFormula)
	});
}
function asFailure(error, claim) {
	if (error instanceof Failure) return error;
	if (claim.workspace && error instanceof FileError) return rejected("unreadable-file", error.message, { input: error.path });
	if (claim.workspace && error instanceof UsageError) return rejected("invalid-claim", error.message, claim.listedAt ?? { input: claim.certificate });
	throw error;
}
async function checkClaim(claim, settings, hooks = {}, how = establish) {
	[claim, settings] = underShard(claim, settings);
	if (claim.expect === "rejected") {
		const expect = settings.expect === void 0 ? void 0 : claim.expect;
		const { asNegativeFixture, assertWhole } = await Promise.resolve().then(() => require("./node-negative-fixture.js"));
		const unsigned = {
			...settings,
			signingKey: void 0
		};
		const { verdict, seconds } = await checkHere({
			...claim,
			expect
		}, unsigned, hooks, async (...given) => {
			await assertWhole(claim);
			return how(...given);
		});
		return {
			verdict: asNegativeFixture(verdict),
			seconds
		};
	}
	if (settings.remote) return (await Promise.resolve().then(() => require("./node-check2.js"))).checkRemotely(claim, settings, hooks);
	return checkHere(claim, settings, hooks, how);
}
async function checkHere(claim, settings, hooks, how) {
	const started = process.uptime();
	const { expect, engine, format = claim.format, limits, threads, signingKey } = settings;
	const options = {
		name: claim.name,
		expect,
		engine,
		format,
		limits,
		threads,
		formulaSha256: claim.sha256,
		readToEnd: signingKey !== void 0,
		...hooks
	};
	let verdict;
	try {
		if (claim.fault) throw new Failure(claim.fault.status, claim.fault.error);
		verdict = await how(claim, {
			...options,
			expect: expectationOf(claim, settings)
		}, settings);
	} catch (error) {
		const failure = asFailure(error, claim);
		verdict = await decide(options, () => Promise.reject(failure));
	}
	const seconds = process.uptime() - started;
	if (!signingKey) return {
		verdict,
		seconds
	};
	const { signVerdict } = await Promise.resolve().then(() => require("./node-sign.js")).then((n) => n.sign_exports);
	return {
		verdict,
		seconds,
		envelope: await signVerdict(verdict, signingKey)
	};
}
// src/hosts/node/output-file.ts
var OutputFile = class {
	#path;
	#target;
	#draft;
	#descriptor;
	constructor(path) {
		this.#path = path;
		const existing = this.#attempt(() => (0, node_fs.statSync)(path, { throwIfNoEntry: false }));
		this.#target = existing?.isFile() ? (0, node_fs.realpathSync)(path) : path;
		this.#draft = existing && !existing.isFile() ? void 0 : `${this.#target}.${process.pid}.part`;
		this.#descriptor = this.#attempt(() => (0, node_fs.openSync)(this.#draft ?? path, this.#draft ? "wx" : "w"));
		process.once("exit", this.discard);
	}
	write(data) {
		this.#attempt(() => (0, node_fs.writeFileSync)(this.#descriptor, data));
	}
	keep() {
		this.#close();
		this.#attempt(() => this.#draft && (0, node_fs.renameSync)(this.#draft, this.#target));
	}
	discard = () => {
		this.#close();
		if (this.#draft) (0, node_fs.rmSync)(this.#draft, { force: true });
	};
	#close() {
		process.off("exit", this.discard);
		if (this.#descriptor !== void 0) (0, node_fs.closeSync)(this.#descriptor);
		this.#descriptor = void 0;
	}
	#attempt(action) {
		try {
			return action();
		} catch (error) {
			throw new FileError("write", this.#path, error);
		}
	}
};
function statIfAny(path) {
	try {
		return (0, node_fs.statSync)(path, { bigint: true });
	} catch {
		return;
	}
}
function identityOf(path) {
	const stats = statIfAny(path);
	if (!stats) return (0, node_path.resolve)(path);
	return stats.isFile() ? `${stats.dev} ${stats.ino}` : void 0;
}
function assertSpares(outputs, inputs) {
	const spared = [...inputs];
	for (const [option, path] of Object.entries(outputs)) {
		const target = path && identityOf(path);
		const victim = target && spared.find((other) => other && identityOf(other) === target);
		if (victim) throw new UsageError(`${option} would overwrite ${victim}: name another file`);
		spared.push(path);
	}
}
function assertWritable(path) {
	if (!statIfAny(path)?.isFIFO()) new OutputFile(path).discard();
}
// src/claim/describe-cubes.ts
function describeShare({ share, count }) {
	if (!share) return `all ${plural(count, "cube")}`;
	return `${share.last < share.first ? "none" : `${formatCount(share.first)} to ${formatCount(share.last)}`} of ${plural(count, "cube")}`;
}
function describeCubes(details) {
	if (!details) return [];
	const { units, cover, resumed, merged } = details;
	const covered = cover ? `the cover is proved by ${cover === "search" ? "the checker's own search" : "its certificate"}` : "the cover is left to shard 1";
	const lines = [`refuted ${describeShare(details)}, with their units ${units}; ${covered}`];
	if (resumed) lines.push(`resumed: ${plural(resumed.leaves, "leaf was", "leaves were")} taken from a journal, unchanged`);
	if (merged) {
		const grounds = merged.trust === "signed" ? `signed by ${merged.keyIds?.join(", ")}` : "unsigned and taken on trust";
		lines.push(`merged from ${plural(merged.shards, "shard")}, ${grounds}`);
	}
	return lines;
}
// src/trusted/signatures/dsse.ts
function preAuthEncoding(type, payload) {
	const encoder = new TextEncoder();
	const head = encoder.encode(`DSSEv1 ${encoder.encode(type).length} ${type} ${payload.length} `);
	const bytes = new Uint8Array(head.length + payload.length);
	bytes.set(head);
	bytes.set(payload, head.length);
	return bytes;
}
function formatEnvelopes(envelopes) {
	return envelopes.map((envelope) => `${JSON.stringify(envelope)}\n`).join("");
}
// src/claim/describe-witness.ts
function classes(coloring) {
	const members = new Map();
	for (const [index, color] of coloring.entries()) {
		if (!members.has(color)) members.set(color, []);
		members.get(color)?.push(index + 1);
	}
	return [...members].sort(([a], [b]) => a - b).map(([color, list]) => `color ${color}: ${list.join(" ")}`);
}
function describeWitness(witness) {
	switch (witness.kind) {
		case "number-coloring":
		case "vertex-coloring": return classes(witness.coloring);
		case "edge-coloring": return [`red edges: ${witness.red.map((edge) => edge.join("-")).join(" ") || "none"}`, "blue edges: the others"];
		case "vertex-set": return [`vertices: ${witness.members.join(" ")}`];
		case "sequence": return [`sequence: ${witness.sequence.join(" ")}`];
		case "packing": return witness.bins.flatMap((items, index) => {
			const sizes = witness.capacity > 1 ? ` (${items.map((item) => witness.sizes[item - 1]).join(" + ")})` : "";
			return items.length > 0 ? `bin ${index + 1}: item${items.length > 1 ? "s" : ""} ${items.join(" ")}${sizes}` : [];
		});
	}
}
Object.defineProperty(exports, "BLOCK_SIZE", {
	enumerable: true,
	get: function() {
		return BLOCK_SIZE;
	}
});
Object.defineProperty(exports, "Budget", {
	enumerable: true,
	get: function() {
		return Budget;
	}
});
Object.defineProperty(exports, "CERTIFICATE_FORMATS", {
	enumerable: true,
	get: function() {
		return CERTIFICATE_FORMATS;
	}
});
Object.defineProperty(exports, "ClausalChecker", {
	enumerable: true,
	get: function() {
		return ClausalChecker;
	}
});
Object.defineProperty(exports, "DEFAULT_LIMITS", {
	enumerable: true,
	get: function() {
		return DEFAULT_LIMITS;
	}
});
Object.defineProperty(exports, "ENGINES", {
	enumerable: true,
	get: function() {
		return ENGINES;
	}
});
Object.defineProperty(exports, "EXPECTATION_HELP", {
	enumerable: true,
	get: function() {
		return EXPECTATION_HELP;
	}
});
Object.defineProperty(exports, "EXPECTATION_PATTERN", {
	enumerable: true,
	get: function() {
		return EXPECTATION_PATTERN;
	}
});
Object.defineProperty(exports, "EXPECT_REJECTED", {
	enumerable: true,
	get: function() {
		return EXPECT_REJECTED;
	}
});
Object.defineProperty(exports, "Failure", {
	enumerable: true,
	get: function() {
		return Failure;
	}
});
Object.defineProperty(exports, "FileError", {
	enumerable: true,
	get: function() {
		return FileError;
	}
});
Object.defineProperty(exports, "Input", {
	enumerable: true,
	get: function() {
		return Input;
	}
});
Object.defineProperty(exports, "Interruption", {
	enumerable: true,
	get: function() {
		return Interruption;
	}
});
Object.defineProperty(exports, "LIMIT_DESCRIPTIONS", {
	enumerable: true,
	get: function() {
		return LIMIT_DESCRIPTIONS;
	}
});
Object.defineProperty(exports, "OutputFile", {
	enumerable: true,
	get: function() {
		return OutputFile;
	}
});
Object.defineProperty(exports, "Run", {
	enumerable: true,
	get: function() {
		return Run;
	}
});
Object.defineProperty(exports, "Source", {
	enumerable: true,
	get: function() {
		return Source;
	}
});
Object.defineProperty(exports, "StepCursor", {
	enumerable: true,
	get: function() {
		return StepCursor;
	}
});
Object.defineProperty(exports, "StepKind", {
	enumerable: true,
	get: function() {
		return StepKind;
	}
});
Object.defineProperty(exports, "UsageError", {
	enumerable: true,
	get: function() {
		return UsageError;
	}
});
Object.defineProperty(exports, "VERDICT_SCHEMA", {
	enumerable: true,
	get: function() {
		return VERDICT_SCHEMA;
	}
});
Object.defineProperty(exports, "VERSION", {
	enumerable: true,
	get: function() {
		return VERSION;
	}
});
Object.defineProperty(exports, "adoptHost", {
	enumerable: true,
	get: function() {
		return adoptHost;
	}
});
Object.defineProperty(exports, "asInputFile", {
	enumerable: true,
	get: function() {
		return asInputFile;
	}
});
Object.defineProperty(exports, "assertExpectation", {
	enumerable: true,
	get: function() {
		return assertExpectation;
	}
});
Object.defineProperty(exports, "assertPinnedFormula", {
	enumerable: true,
	get: function() {
		return assertPinnedFormula;
	}
});
Object.defineProperty(exports, "assertSpares", {
	enumerable: true,
	get: function() {
		return assertSpares;
	}
});
Object.defineProperty(exports, "assertWritable", {
	enumerable: true,
	get: function() {
		return assertWritable;
	}
});
Object.defineProperty(exports, "builtIn", {
	enumerable: true,
	get: function() {
		return builtIn;
	}
});
Object.defineProperty(exports, "certificateFormatNamed", {
	enumerable: true,
	get: function() {
		return certificateFormatNamed;
	}
});
Object.defineProperty(exports, "check", {
	enumerable: true,
	get: function() {
		return check;
	}
});
Object.defineProperty(exports, "checkClaim", {
	enumerable: true,
	get: function() {
		return checkClaim;
	}
});
Object.defineProperty(exports, "checkPair", {
	enumerable: true,
	get: function() {
		return checkPair;
	}
});
Object.defineProperty(exports, "clauseBatch", {
	enumerable: true,
	get: function() {
		return clauseBatch;
	}
});
Object.defineProperty(exports, "decide", {
	enumerable: true,
	get: function() {
		return decide;
	}
});
Object.defineProperty(exports, "describeConclusion", {
	enumerable: true,
	get: function() {
		return describeConclusion;
	}
});
Object.defineProperty(exports, "describeCubes", {
	enumerable: true,
	get: function() {
		return describeCubes;
	}
});
Object.defineProperty(exports, "describePlace", {
	enumerable: true,
	get: function() {
		return describePlace;
	}
});
Object.defineProperty(exports, "describeUnmet", {
	enumerable: true,
	get: function() {
		return describeUnmet;
	}
});
Object.defineProperty(exports, "describeVerdict", {
	enumerable: true,
	get: function() {
		return describeVerdict;
	}
});
Object.defineProperty(exports, "describeWitness", {
	enumerable: true,
	get: function() {
		return describeWitness;
	}
});
Object.defineProperty(exports, "detectFormulaFormat", {
	enumerable: true,
	get: function() {
		return detectFormulaFormat;
	}
});
Object.defineProperty(exports, "displayPath", {
	enumerable: true,
	get: function() {
		return displayPath;
	}
});
Object.defineProperty(exports, "distributed", {
	enumerable: true,
	get: function() {
		return distributed;
	}
});
Object.defineProperty(exports, "escapeRegExp", {
	enumerable: true,
	get: function() {
		return escapeRegExp;
	}
});
Object.defineProperty(exports, "excerptAround", {
	enumerable: true,
	get: function() {
		return excerptAround;
	}
});
Object.defineProperty(exports, "findSeries", {
	enumerable: true,
	get: function() {
		return findSeries;
	}
});
Object.defineProperty(exports, "formatCount", {
	enumerable: true,
	get: function() {
		return formatCount;
	}
});
Object.defineProperty(exports, "formatDuration", {
	enumerable: true,
	get: function() {
		return formatDuration;
	}
});
Object.defineProperty(exports, "formatEnvelopes", {
	enumerable: true,
	get: function() {
		return formatEnvelopes;
	}
});
Object.defineProperty(exports, "formatSize", {
	enumerable: true,
	get: function() {
		return formatSize;
	}
});
Object.defineProperty(exports, "formulaFormatNamed", {
	enumerable: true,
	get: function() {
		return formulaFormatNamed;
	}
});
Object.defineProperty(exports, "fromArgument", {
	enumerable: true,
	get: function() {
		return fromArgument;
	}
});
Object.defineProperty(exports, "fromClaim", {
	enumerable: true,
	get: function() {
		return fromClaim;
	}
});
Object.defineProperty(exports, "fromFile", {
	enumerable: true,
	get: function() {
		return fromFile;
	}
});
Object.defineProperty(exports, "fromWorkspace", {
	enumerable: true,
	get: function() {
		return fromWorkspace;
	}
});
Object.defineProperty(exports, "inert", {
	enumerable: true,
	get: function() {
		return inert;
	}
});
Object.defineProperty(exports, "isBelow", {
	enumerable: true,
	get: function() {
		return isBelow;
	}
});
Object.defineProperty(exports, "isExpectedRejection", {
	enumerable: true,
	get: function() {
		return isExpectedRejection;
	}
});
Object.defineProperty(exports, "isInside", {
	enumerable: true,
	get: function() {
		return isInside;
	}
});
Object.defineProperty(exports, "isPseudoBooleanSolution", {
	enumerable: true,
	get: function() {
		return isPseudoBooleanSolution;
	}
});
Object.defineProperty(exports, "isRefusal", {
	enumerable: true,
	get: function() {
		return isRefusal;
	}
});
Object.defineProperty(exports, "isSearchable", {
	enumerable: true,
	get: function() {
		return isSearchable;
	}
});
Object.defineProperty(exports, "isSplitByLeaves", {
	enumerable: true,
	get: function() {
		return isSplitByLeaves;
	}
});
Object.defineProperty(exports, "isVeripb", {
	enumerable: true,
	get: function() {
		return isVeripb;
	}
});
Object.defineProperty(exports, "joinParts", {
	enumerable: true,
	get: function() {
		return joinParts;
	}
});
Object.defineProperty(exports, "labelConclusion", {
	enumerable: true,
	get: function() {
		return labelConclusion;
	}
});
Object.defineProperty(exports, "latin1", {
	enumerable: true,
	get: function() {
		return latin1;
	}
});
Object.defineProperty(exports, "limitReached", {
	enumerable: true,
	get: function() {
		return limitReached;
	}
});
Object.defineProperty(exports, "loadModule", {
	enumerable: true,
	get: function() {
		return loadModule;
	}
});
Object.defineProperty(exports, "meetsExpectation", {
	enumerable: true,
	get: function() {
		return meetsExpectation;
	}
});
Object.defineProperty(exports, "messageOf", {
	enumerable: true,
	get: function() {
		return messageOf;
	}
});
Object.defineProperty(exports, "nodeHost", {
	enumerable: true,
	get: function() {
		return nodeHost;
	}
});
Object.defineProperty(exports, "openFile", {
	enumerable: true,
	get: function() {
		return openFile;
	}
});
Object.defineProperty(exports, "overallStatus", {
	enumerable: true,
	get: function() {
		return overallStatus;
	}
});
Object.defineProperty(exports, "pastChatter", {
	enumerable: true,
	get: function() {
		return pastChatter;
	}
});
Object.defineProperty(exports, "plural", {
	enumerable: true,
	get: function() {
		return plural;
	}
});
Object.defineProperty(exports, "preAuthEncoding", {
	enumerable: true,
	get: function() {
		return preAuthEncoding;
	}
});
Object.defineProperty(exports, "printable", {
	enumerable: true,
	get: function() {
		return printable;
	}
});
Object.defineProperty(exports, "quote", {
	enumerable: true,
	get: function() {
		return quote;
	}
});
Object.defineProperty(exports, "refusePlaceholder", {
	enumerable: true,
	get: function() {
		return refusePlaceholder;
	}
});
Object.defineProperty(exports, "rejected", {
	enumerable: true,
	get: function() {
		return rejected;
	}
});
Object.defineProperty(exports, "relativePath", {
	enumerable: true,
	get: function() {
		return relativePath;
	}
});
Object.defineProperty(exports, "resolveLimits", {
	enumerable: true,
	get: function() {
		return resolveLimits;
	}
});
Object.defineProperty(exports, "shardNameOf", {
	enumerable: true,
	get: function() {
		return shardNameOf;
	}
});
Object.defineProperty(exports, "splitName", {
	enumerable: true,
	get: function() {
		return splitName;
	}
});
Object.defineProperty(exports, "statOf", {
	enumerable: true,
	get: function() {
		return statOf;
	}
});
Object.defineProperty(exports, "timeOfDecision", {
	enumerable: true,
	get: function() {
		return timeOfDecision;
	}
});
Object.defineProperty(exports, "titleOf", {
	enumerable: true,
	get: function() {
		return titleOf;
	}
});
Object.defineProperty(exports, "toHex", {
	enumerable: true,
	get: function() {
		return toHex;
	}
});
Object.defineProperty(exports, "undecided", {
	enumerable: true,
	get: function() {
		return undecided;
	}
});
Object.defineProperty(exports, "underShard", {
	enumerable: true,
	get: function() {
		return underShard;
	}
});
Object.defineProperty(exports, "withoutCompression", {
	enumerable: true,
	get: function() {
		return withoutCompression;
	}
});
Object.defineProperty(exports, "workspaceOf", {
	enumerable: true,
	get: function() {
		return workspaceOf;
	}
});
