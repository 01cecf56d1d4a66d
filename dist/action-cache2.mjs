import { closeSync, existsSync, lstatSync, mkdirSync, openSync, readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { t as checkClaim } from "./action-run-check.mjs";
import { t as FileError } from "./action-files.mjs";
import { i as isBelow, o as workspaceOf, t as displayPath } from "./action-workspace.mjs";
import { n as decide } from "./action-decide.mjs";
import "./action-options.mjs";
import { i as messageOf, r as UsageError } from "./action-failure.mjs";
import { s as plural } from "./action-text.mjs";
import { n as signNote, t as noteHolds } from "./action-sign2.mjs";
import { d as object, f as optional, m as string, s as literal } from "./action-schemas.mjs";
import { n as fingerprintOf, r as sha256Of, t as buildDigest } from "./action-fingerprint.mjs";
// src/hosts/node/output-file.ts
var OutputFile = class {
	#path;
	#target;
	#draft;
	#descriptor;
	constructor(path) {
		this.#path = path;
		const existing = this.#attempt(() => statSync(path, { throwIfNoEntry: false }));
		this.#target = existing?.isFile() ? realpathSync(path) : path;
		this.#draft = existing && !existing.isFile() ? void 0 : `${this.#target}.${process.pid}.part`;
		this.#descriptor = this.#attempt(() => openSync(this.#draft ?? path, this.#draft ? "wx" : "w"));
		process.once("exit", this.discard);
	}
	write(data) {
		this.#attempt(() => writeFileSync(this.#descriptor, data));
	}
	keep() {
		this.#close();
		this.#attempt(() => this.#draft && renameSync(this.#draft, this.#target));
	}
	discard = () => {
		this.#close();
		if (this.#draft) rmSync(this.#draft, { force: true });
	};
	#close() {
		process.off("exit", this.discard);
		if (this.#descriptor !== void 0) closeSync(this.#descriptor);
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
// src/gate/cache/entry.ts
const SCHEMA = "proofseal.cache/v1";
const PURPOSE = "cache";
const fileShape = object({
	schema: literal(SCHEMA),
	entry: string(),
	sha256: string(),
	sig: optional(string())
});
async function formatEntry(value, key) {
	const entry = JSON.stringify(value);
	const sig = key && await signNote(key, PURPOSE, entry);
	return `${JSON.stringify({
		schema: SCHEMA,
		entry,
		sha256: sha256Of(entry),
		sig
	})}\n`;
}
async function parseEntry(text, key) {
	const { entry, sha256, sig } = fileShape.parse(JSON.parse(text));
	if (sha256Of(entry) !== sha256) throw new Error("the entry does not have its digest");
	if (key && !(sig !== void 0 && await noteHolds(key.publicJwk, PURPOSE, entry, sig))) return void 0;
	return JSON.parse(entry);
}
// src/gate/cache/cache.ts
function futurePath(path) {
	let existing = path;
	while (!existsSync(existing) && existing !== dirname(existing)) existing = dirname(existing);
	return join(realpathSync.native(existing), relative(existing, path));
}
function checkoutOf(workspace) {
	const outer = lstatSync(join(workspace, ".git"), { throwIfNoEntry: false })?.isFile() ? workspaceOf(dirname(workspace)) : workspace;
	return outer !== workspace && existsSync(join(outer, ".git")) ? checkoutOf(outer) : workspace;
}
function assertOutside(folder, workspaces) {
	const spellings = [resolve(folder), futurePath(resolve(folder))];
	const holds = (workspace) => [workspace, realpathSync.native(workspace)].some((each) => spellings.some((path) => isBelow(each, path)));
	if (!workspaces.map(checkoutOf).some(holds)) return;
	throw new UsageError(`the cache ${folder} lies in the checkout, where a commit could plant a verdict: name a folder outside it, or one in its .git`);
}
function speaksOf({ inputs }, fingerprint) {
	return fingerprint.inputs.every(({ name, sha256 }) => inputs.some((input) => input.name === name && input.sha256 === sha256));
}
function renamed({ names, verdict }, { inputs }) {
	const nameOf = (old) => inputs[names.indexOf(old)]?.name ?? old;
	return {
		...verdict,
		inputs: verdict.inputs.map((input) => ({
			...input,
			name: nameOf(input.name)
		}))
	};
}
function reuse(claim, settings, earlier) {
	const { conclusion, expected, inputs, stats, warnings, problem, statement, witness, cubes } = earlier;
	return checkClaim(claim, settings, {}, (_claim, options) => decide({
		...options,
		expect: options.expect ?? expected
	}, async (run) => {
		for (const input of inputs) run.records.push(input);
		Object.assign(run.stats, stats);
		Object.assign(run.details, {
			problem,
			statement,
			witness,
			cubes,
			reused: true
		});
		for (const warning of warnings) run.warn(warning, warning);
		return conclusion;
	}));
}
var Cache = class {
	used = new Set();
	hasChanged = false;
	#folder;
	#settings;
	#build = buildDigest();
	#missed = new Map();
	#unsigned = 0;
	#damaged = 0;
	#writeError;
	constructor(folder, workspaces, settings) {
		assertOutside(folder, workspaces);
		this.#folder = folder;
		this.#settings = settings;
	}
	get warnings() {
		const entries = (count) => `${plural(count, "entry", "entries")} of the cache`;
		return [
			this.#unsigned > 0 && `${entries(this.#unsigned)} did not count, for lack of this key's signature`,
			this.#damaged > 0 && `${entries(this.#damaged)} did not count, being damaged`,
			this.#writeError !== void 0 && `the cache ${displayPath(this.#folder)} was not updated: ${this.#writeError}`
		].filter((warning) => warning !== false);
	}
	async recall(claim) {
		if (claim.fault || claim.expect === "rejected") return void 0;
		const started = process.uptime();
		const fingerprint = await fingerprintOf(claim, this.#settings, this.#build);
		if (!fingerprint) return void 0;
		const outcome = await this.#reuseEntry(claim, fingerprint).catch(() => void this.#damaged++);
		if (!outcome) {
			this.#missed.set(claim, fingerprint);
			return;
		}
		this.used.add(fileNameOf(fingerprint));
		return {
			...outcome,
			seconds: process.uptime() - started
		};
	}
	async record(claim, verdict) {
		const fingerprint = this.#missed.get(claim);
		if (!fingerprint || verdict.status !== "verified" || !speaksOf(verdict, fingerprint)) return;
		const text = await formatEntry({
			key: fingerprint.key,
			names: fingerprint.inputs.map(({ name }) => name),
			verdict
		}, this.#settings.signingKey);
		try {
			mkdirSync(this.#folder, { recursive: true });
			const path = join(this.#folder, fileNameOf(fingerprint));
			rmSync(path, {
				force: true,
				recursive: true
			});
			const file = new OutputFile(path);
			file.write(text);
			file.keep();
			this.used.add(fileNameOf(fingerprint));
			this.hasChanged = true;
		} catch (error) {
			this.#writeError ??= messageOf(error);
		}
	}
	async #reuseEntry(claim, fingerprint) {
		const path = join(this.#folder, fileNameOf(fingerprint));
		if (!existsSync(path)) return void 0;
		if (!lstatSync(path).isFile()) throw new Error("the entry is no file");
		const entry = await parseEntry(readFileSync(path, "utf8"), this.#settings.signingKey);
		if (!entry) return void this.#unsigned++;
		const earlier = renamed(entry, fingerprint);
		if (entry.key !== fingerprint.key || !speaksOf(earlier, fingerprint)) throw new Error("the entry is of another check");
		const outcome = await reuse(claim, this.#settings, earlier);
		return outcome.verdict.status === "verified" ? outcome : void 0;
	}
};
const fileNameOf = ({ key }) => `${key}.json`;
export { Cache };
