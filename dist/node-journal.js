"use strict";
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
let node_readline = require("node:readline");
const require_core = require("./node-core.js");
const require_sign = require("./node-sign.js");
const require_api = require("./node-api.js");
const require_schemas = require("./node-schemas.js");
// src/trusted/stored/journal.ts
const SCHEMA = "proofseal.journal/v1";
const LINE_START = "{\"schema\":\"proofseal.journal/";
const FORMATS = [
	"lrat",
	"drat",
	"grit"
];
const WORK_PER_LINE = 5e3;
const DIGEST_BYTES = 32;
const BYTES_PER_LEAF = DIGEST_BYTES + Float64Array.BYTES_PER_ELEMENT + 1;
const entryShape = require_schemas.object({
	schema: require_schemas.literal(SCHEMA),
	subject: require_schemas.string(),
	leaf: require_schemas.int(),
	sha256: require_schemas.string().check(require_api._regex(/^[0-9a-f]{64}$/)),
	format: require_schemas._enum(FORMATS),
	steps: require_schemas.int().check(require_api._gte(0)),
	sig: require_schemas.optional(require_schemas.string())
});
function signedText({ schema, subject, leaf, sha256, format, steps }) {
	return JSON.stringify([
		schema,
		subject,
		leaf,
		sha256,
		format,
		steps
	]);
}
function parseEntry(line) {
	try {
		return entryShape.safeParse(JSON.parse(line)).data;
	} catch {
		return;
	}
}
var FinishedLeaves = class {
	#share;
	#digests;
	#steps;
	#formats;
	constructor(run, share) {
		const count = share.last - share.first + 1;
		run.reserve(count * BYTES_PER_LEAF);
		this.#share = share;
		this.#digests = Buffer.alloc(count * DIGEST_BYTES);
		this.#steps = new Float64Array(count);
		this.#formats = new Uint8Array(count);
	}
	set({ leaf, sha256, format, steps }) {
		const at = leaf - this.#share.first;
		this.#digests.write(sha256, at * DIGEST_BYTES, "hex");
		this.#steps[at] = steps;
		this.#formats[at] = FORMATS.indexOf(format) + 1;
	}
	get(number) {
		const at = number - this.#share.first;
		if (!this.#formats[at]) return void 0;
		return {
			sha256: this.#digests.toString("hex", at * DIGEST_BYTES, (at + 1) * DIGEST_BYTES),
			format: FORMATS[this.#formats[at] - 1],
			steps: this.#steps[at]
		};
	}
};
var JournalFile = class {
	keyId;
	#path;
	#key;
	#descriptor;
	#subject = "";
	#finished;
	constructor(path, key) {
		this.keyId = key?.publicJwk.kid;
		this.#path = path;
		this.#key = key;
		try {
			this.#descriptor = (0, node_fs.openSync)(path, "a+");
		} catch (error) {
			throw new require_core.FileError("write", path, error);
		}
		if ((0, node_fs.fstatSync)(this.#descriptor).isFile() && LINE_START.startsWith(this.#textAt(0, 29).split("\n")[0])) return;
		this.close();
		throw new require_core.UsageError(`${path} is no journal, and is left as it is: name a new file`);
	}
	async open(run, about, share) {
		const subject = (0, node_crypto.createHash)("sha256").update(about).digest("hex");
		this.#subject = subject;
		this.#finished = new FinishedLeaves(run, share);
		const { size } = (0, node_fs.fstatSync)(this.#descriptor);
		if (size === 0) return;
		if (this.#textAt(size - 1, 1) !== "\n") this.#append("\n");
		const seen = {
			own: false,
			foreign: false
		};
		for await (const line of (0, node_readline.createInterface)({ input: (0, node_fs.createReadStream)(this.#path, { end: size - 1 }) })) {
			run.spend(WORK_PER_LINE);
			await run.yieldIfDue();
			const entry = parseEntry(line);
			if (entry) seen[entry.subject === subject ? "own" : "foreign"] = true;
			if (entry?.subject !== subject || entry.leaf < share.first || entry.leaf > share.last) continue;
			if (await this.#isVouchedFor(entry)) this.#finished.set(entry);
			else run.warn("journal-unsigned", `entries of ${this.#path} that this key did not sign do not count`, 0);
		}
		if (seen.foreign && !seen.own) run.warn("journal-foreign", `${this.#path} is about another formula, other cubes, other options or another version, so nothing is resumed`);
	}
	recall(number) {
		return this.#finished?.get(number);
	}
	async record({ number, sha256, format, steps }) {
		const entry = {
			schema: SCHEMA,
			subject: this.#subject,
			leaf: number,
			sha256,
			format,
			steps
		};
		const sig = this.#key && await require_sign.signNote(this.#key, "journal", signedText(entry));
		this.#append(`${JSON.stringify({
			...entry,
			sig
		})}\n`);
	}
	close() {
		(0, node_fs.closeSync)(this.#descriptor);
	}
	async #isVouchedFor(entry) {
		if (!this.#key) return true;
		return entry.sig !== void 0 && require_sign.noteHolds(this.#key.publicJwk, "journal", signedText(entry), entry.sig);
	}
	#textAt(position, length) {
		const bytes = Buffer.alloc(length);
		return bytes.toString("latin1", 0, (0, node_fs.readSync)(this.#descriptor, bytes, 0, length, position));
	}
	#append(text) {
		try {
			(0, node_fs.appendFileSync)(this.#descriptor, text);
		} catch (error) {
			throw new require_core.Interruption(new require_core.FileError("write", this.#path, error));
		}
	}
};
exports.JournalFile = JournalFile;
