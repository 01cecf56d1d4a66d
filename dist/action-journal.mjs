import { createHash } from "node:crypto";
import { appendFileSync, closeSync, createReadStream, fstatSync, openSync, readSync } from "node:fs";
import { createInterface } from "node:readline";
import { t as FileError } from "./action-files.mjs";
import { n as signNote, t as noteHolds } from "./action-sign2.mjs";
import { n as Interruption, r as UsageError } from "./action-failure.mjs";
import { m as _gte, z as _regex } from "./action-api.mjs";
import { d as object, f as optional, m as string, o as int, s as literal, t as _enum } from "./action-schemas.mjs";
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
const entryShape = object({
	schema: literal(SCHEMA),
	subject: string(),
	leaf: int(),
	sha256: string().check(_regex(/^[0-9a-f]{64}$/)),
	format: _enum(FORMATS),
	steps: int().check(_gte(0)),
	sig: optional(string())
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
			this.#descriptor = openSync(path, "a+");
		} catch (error) {
			throw new FileError("write", path, error);
		}
		if (fstatSync(this.#descriptor).isFile() && LINE_START.startsWith(this.#textAt(0, 29).split("\n")[0])) return;
		this.close();
		throw new UsageError(`${path} is no journal, and is left as it is: name a new file`);
	}
	async open(run, about, share) {
		const subject = createHash("sha256").update(about).digest("hex");
		this.#subject = subject;
		this.#finished = new FinishedLeaves(run, share);
		const { size } = fstatSync(this.#descriptor);
		if (size === 0) return;
		if (this.#textAt(size - 1, 1) !== "\n") this.#append("\n");
		const seen = {
			own: false,
			foreign: false
		};
		for await (const line of createInterface({ input: createReadStream(this.#path, { end: size - 1 }) })) {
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
		const sig = this.#key && await signNote(this.#key, "journal", signedText(entry));
		this.#append(`${JSON.stringify({
			...entry,
			sig
		})}\n`);
	}
	close() {
		closeSync(this.#descriptor);
	}
	async #isVouchedFor(entry) {
		if (!this.#key) return true;
		return entry.sig !== void 0 && noteHolds(this.#key.publicJwk, "journal", signedText(entry), entry.sig);
	}
	#textAt(position, length) {
		const bytes = Buffer.alloc(length);
		return bytes.toString("latin1", 0, readSync(this.#descriptor, bytes, 0, length, position));
	}
	#append(text) {
		try {
			appendFileSync(this.#descriptor, text);
		} catch (error) {
			throw new Interruption(new FileError("write", this.#path, error));
		}
	}
};
export { JournalFile };
