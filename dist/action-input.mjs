import { a as rejected, i as messageOf, n as Interruption, o as undecided, t as Failure } from "./action-failure.mjs";
import { o as latin1 } from "./action-text.mjs";
import { n as host } from "./action-host.mjs";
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
		open: async (compressed, budget) => (await import("./action-xz.mjs")).unxz(compressed, budget)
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
		open: async (compressed, budget) => (await import("./action-zstd.mjs")).unzstd(compressed, budget)
	},
	{
		name: "bzip2",
		matches: (start) => startsWith(start, [
			66,
			90,
			104
		]) && start[3] > 48 && start[3] <= 57,
		cost: 50,
		open: async (compressed, budget) => (await import("./action-bzip2.mjs")).bunzip2(compressed, budget)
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
export { PREFIX_LENGTH as n, refusePlaceholder as r, Input as t };
