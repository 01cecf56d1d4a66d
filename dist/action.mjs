import { t as adoptHost } from "./action-host.mjs";
import { existsSync, mkdtempSync, readFileSync, readdirSync, realpathSync, statSync, writeFileSync } from "node:fs";
import { a as builtIn, i as statOf, n as fromArgument, t as FileError } from "./action-files.mjs";
import { n as distributed, t as threadsFor } from "./action-thread-count.mjs";
import { a as info$1, c as warning, i as getMultilineInput, l as summary, n as error, o as setOutput, r as getInput, s as setSecret } from "./action-core.mjs";
import { a as rejected, i as messageOf, n as Interruption, r as UsageError, t as Failure } from "./action-failure.mjs";
import { c as generateKeyPair, l as importPublicKeys, m as formatEnvelopes, n as PREDICATE_TYPE, o as subjectsOf, u as importSigningKey } from "./action-statement.mjs";
import { a as Run, d as describePlace, f as describeVerdict, g as asInputFile, m as titleOf, n as decide, p as overallStatus, s as LIMIT_DESCRIPTIONS, u as describeConclusion } from "./action-decide.mjs";
import { a as assertExpectation, c as meetsExpectation, n as ENGINES, s as describeUnmet } from "./action-options.mjs";
import { n as openEnvelope } from "./action-open.mjs";
import { c as quote, i as inert, n as formatDuration, o as plural, r as formatSize, s as printable, t as formatCount } from "./action-text.mjs";
import { Worker } from "node:worker_threads";
import { n as withShardFault, t as checkClaim } from "./action-check-claim.mjs";
import { r as signVerdict } from "./action-sign2.mjs";
import { randomBytes } from "node:crypto";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { tmpdir } from "node:os";
import { n as parseShard } from "./action-shard.mjs";
import { t as faultyClaim } from "./action-claim.mjs";
import { c as splitName, o as certificateFormatNamed, s as formulaFormatNamed } from "./action-formula-format.mjs";
import { a as workspaceOf, i as isInside, t as displayPath } from "./action-workspace.mjs";
// src/node/host.ts
const YOUNG_GENERATION = 192 * 2 ** 20;
const WORTH_NATIVE_HASH = 8192;
const nodeHost = {
	compile: async (name) => new WebAssembly.Module(readFileSync(distributed(`${name}.wasm`))),
	async sha256(expectedBytes = 1e400) {
		if (expectedBytes < WORTH_NATIVE_HASH) return (await import("./action-sha2562.mjs")).portableSha256();
		const hash = builtIn("node:crypto").createHash("sha256");
		return {
			update: (bytes) => void hash.update(bytes),
			hex: () => hash.digest("hex")
		};
	},
	async *gunzip(compressed) {
		yield* (await import("./action-gunzip.mjs")).gunzip(compressed);
	},
	pause: () => new Promise((resolve) => setImmediate(resolve)),
	isHeapNearlyFull() {
		const { used_heap_size: used, heap_size_limit: limit } = builtIn("node:v8").getHeapStatistics();
		return used > .75 * (limit - Math.min(limit / 2, YOUNG_GENERATION));
	},
	threads: async () => (await import("./action-threads.mjs")).nodeThreads
};
// src/core/signing/verify.ts
function objectionTo(verdict, expect) {
	if (verdict.status !== "verified") return {
		code: "not-verified",
		message: `the verdict is ${verdict.status}: ${verdict.error.message}`
	};
	const { conclusion } = verdict;
	if (conclusion.kind !== "shard" && meetsExpectation(conclusion, expect)) return void 0;
	const but = conclusion.kind === "shard" ? "a shard proves nothing by itself: merge the shards" : describeUnmet(conclusion, expect);
	return {
		code: "unexpected-conclusion",
		message: `the verdict is that ${describeConclusion(conclusion)}, but ${but}`
	};
}
// src/node/check-claims.ts
const WORTH_THREADS = 1 << 20;
function sizeOf({ formula, certificate, outputFormula, witness, refutations = [] }) {
	let size = 0;
	for (const path of [
		formula,
		certificate,
		outputFormula,
		witness,
		...refutations
	]) try {
		if (typeof path === "string") size += statSync(path).size;
	} catch {}
	return size;
}
var Thread = class {
	#settings;
	#worker;
	constructor(settings) {
		this.#settings = settings;
	}
	check = async (claim, onBytes) => {
		this.#worker ??= new Worker(distributed("claim-thread.js"), {
			workerData: this.#settings,
			execArgv: []
		});
		const worker = this.#worker;
		try {
			return await new Promise((resolve, reject) => {
				for (const event of [
					"message",
					"error",
					"exit"
				]) worker.removeAllListeners(event);
				worker.on("message", (sent) => "bytes" in sent ? onBytes(sent.bytes) : resolve(sent.outcome));
				worker.on("error", reject).on("exit", () => reject(new Error("it stopped")));
				worker.postMessage(claim);
			});
		} catch (cause) {
			this.#worker = void 0;
			const error = {
				code: cause.code === "ERR_WORKER_OUT_OF_MEMORY" ? "limit-memory" : "internal-error",
				message: `the checking thread failed: ${messageOf(cause)}`,
				input: claim.certificate
			};
			return checkClaim({
				...claim,
				fault: {
					status: "undecided",
					error
				}
			}, this.#settings);
		}
	};
	stop = () => void this.#worker?.terminate();
};
async function checkClaims(given, settings, hooks = {}) {
	const { signal, onProgress, onOutcome } = hooks;
	const all = withShardFault(given, settings).map((claim, index) => ({
		claim,
		index,
		size: sizeOf(claim)
	}));
	const queue = all.filter(({ claim }) => claim.cubes === void 0);
	const totalBytes = all.reduce((sum, { size }) => sum + size, 0);
	const outcomes = [];
	let bytes = 0;
	const drain = async (checker, from = queue) => {
		for (let next = from.shift(); next; next = from.shift()) {
			signal?.throwIfAborted();
			let counted = 0;
			const count = (read) => {
				bytes += read - counted;
				counted = read;
				onProgress?.({
					bytes,
					totalBytes: bytes > totalBytes ? void 0 : totalBytes
				});
			};
			const outcome = await checker(next.claim, count);
			signal?.throwIfAborted();
			count(next.size);
			outcomes[next.index] = outcome;
			onOutcome?.(outcome);
		}
	};
	const here = (claim, onBytes) => checkClaim(claim, settings, {
		signal,
		onProgress: (now) => onBytes(now.bytes)
	});
	await drain(here, all.filter(({ claim }) => claim.cubes !== void 0));
	const threadCount = Math.min(threadsFor(settings.threads), queue.length);
	if (settings.remote || threadCount < 2 || totalBytes < WORTH_THREADS) {
		await drain(here);
		return outcomes;
	}
	queue.sort((a, b) => b.size - a.size);
	const threads = Array.from({ length: threadCount }, () => new Thread({
		...settings,
		threads: 1
	}));
	const stop = () => {
		queue.length = 0;
		for (const thread of threads) thread.stop();
	};
	signal?.addEventListener("abort", stop);
	try {
		await Promise.all(threads.map((thread) => drain(thread.check)));
		return outcomes;
	} finally {
		signal?.removeEventListener("abort", stop);
		stop();
	}
}
// src/core/cubes/merge.ts
async function readAll({ shards, keys, signal }) {
	const { readShardFile } = await import("./action-shard-reader.mjs");
	const publicKeys = keys === void 0 ? void 0 : await importPublicKeys(keys);
	const run = new Run({ signal });
	try {
		const sources = shards.map((given, index) => {
			const file = asInputFile("certificate", given);
			return run.add("certificate", file === given ? file : {
				...file,
				name: `shard file ${index + 1}`
			});
		});
		const testimonies = [];
		for (const source of sources) testimonies.push(await readShardFile(source, publicKeys));
		return testimonies.flat();
	} catch (error) {
		throw error instanceof Interruption ? error.cause : error;
	} finally {
		run.close();
	}
}
async function mergeGroup(group, request) {
	const { joinShards } = await import("./action-join-shards.mjs");
	const { name, checker } = group[0].verdict;
	const { expect, signal, engine = checker.engine } = request;
	const isSigned = request.keys !== void 0;
	const keyIds = isSigned ? [...new Set(group.flatMap((each) => each.keyIds))].sort() : void 0;
	const { count = 0, units = "first" } = group.find(({ verdict }) => verdict.cubes)?.verdict.cubes ?? {};
	return decide({
		name,
		expect,
		engine,
		signal
	}, async (run) => {
		const trust = isSigned ? "signed" : "unsigned";
		run.details.cubes = {
			count,
			units,
			merged: {
				shards: group.length,
				trust,
				keyIds,
				version: checker.version
			}
		};
		return joinShards(run, group);
	});
}
async function mergeShards$1(request) {
	const { shards, keys, trustUnsigned, expect, engine } = request;
	if (keys === void 0 !== (trustUnsigned === true)) throw new UsageError("say why the shards are to be believed: give either keys or trustUnsigned");
	if (!Array.isArray(shards) || shards.length === 0) throw new UsageError("give at least one shard to merge");
	const groups = new Map();
	try {
		for (const testimony of await readAll(request)) {
			const group = groups.get(testimony.verdict.name) ?? [];
			group.push(testimony);
			groups.set(testimony.verdict.name, group);
		}
	} catch (error) {
		if (!(error instanceof Failure)) throw error;
		return [await decide({
			expect,
			engine
		}, () => Promise.reject(error))];
	}
	const verdicts = [];
	for (const group of groups.values()) verdicts.push(await mergeGroup(group, request));
	return verdicts;
}
// src/node/cubes/merge-files.ts
async function verdictsOf(paths, settings) {
	if (paths.length > 0) return mergeShards$1({
		...settings,
		shards: paths.map(fromArgument)
	});
	const failure = rejected("missing-shard", "there is no shard to merge: see that the jobs that check them have ended");
	return [await decide({
		expect: settings.expect,
		engine: settings.engine
	}, () => Promise.reject(failure))];
}
async function mergeFiles(paths, settings) {
	const { signingKey, trustUnsigned } = settings;
	if (signingKey && trustUnsigned) throw new UsageError("a merge signs only what came signed: sign the shards, and give --key, not --trust-unsigned");
	const started = performance.now();
	const verdicts = await verdictsOf(paths, settings);
	const seconds = (performance.now() - started) / 1e3;
	return Promise.all(verdicts.map(async (verdict) => ({
		verdict,
		seconds,
		envelope: signingKey && await signVerdict(verdict, signingKey)
	})));
}
// src/core/cubes/describe.ts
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
// src/action/log.ts
const HEARTBEAT_MS = 3e4;
function info(line) {
	info$1(inert(line));
}
function warn(message) {
	warning(inert(message), { title: "proofseal" });
}
function complain(message) {
	error(inert(message), { title: "proofseal" });
}
function annotate({ status, error: error$1, name, inputs }) {
	if (!error$1) return;
	const { code, message, line, byte, excerpt, input = inputs.findLast(({ role }) => role === "certificate")?.name } = error$1;
	const lines = [line === void 0 && byte !== void 0 ? `${message} (at byte ${byte})` : message];
	if (excerpt) lines.push(`| ${excerpt.text}`, `| ${" ".repeat(excerpt.start)}${"^".repeat(excerpt.length)}`);
	error(lines.map(inert).join("\n"), {
		title: inert(`proofseal: ${status} (${code})${name === void 0 ? "" : ` in ${name}`}`),
		file: input === void 0 ? void 0 : inert(input),
		startLine: line
	});
}
function logOutcome({ verdict, seconds }) {
	const place = verdict.error && describePlace(verdict.error);
	const result = verdict.error ? place && `, at ${place}` : `: ${describeVerdict(verdict)}`;
	info(`${verdict.status.padEnd(9)} ${titleOf(verdict)}${result} (${formatDuration(seconds)})`);
	for (const line of describeCubes(verdict.error ? void 0 : verdict.cubes)) info(`          ${line}`);
	for (const warning of verdict.warnings) info(`warning   ${titleOf(verdict)}: ${warning}`);
	annotate(verdict);
}
function heartbeat() {
	let due = performance.now() + HEARTBEAT_MS;
	return ({ bytes, totalBytes }) => {
		if (performance.now() < due) return;
		due = performance.now() + HEARTBEAT_MS;
		info(`read ${formatSize(bytes)}${totalBytes && totalBytes >= bytes ? ` of ${formatSize(totalBytes)}` : ""}`);
	};
}
// src/action/results.ts
const VERDICTS_FILE = "verdicts.json";
const ENVELOPES_FILE = "verdicts.intoto.jsonl";
const ATTESTATIONS_FILE = "verdicts.sigstore.jsonl";
function scratchFolder() {
	return mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), "proofseal-"));
}
var Results = class {
	folder = scratchFolder();
	paths = [];
	add(name, content) {
		const path = join(this.folder, name);
		writeFileSync(path, content);
		this.paths.push(path);
		return path;
	}
};
// src/action/artifacts.ts
const DEFAULT_STEM = "proofseal";
const SHARD_NAME = /^(?<stem>.*)-shard-(?<share>\d+-of-\d+)-attempt-(?<attempt>\d+)-[0-9a-f]+$/;
const unique = (name) => `${name}-${randomBytes(4).toString("hex")}`;
function whyUnavailable() {
	const { ACTIONS_RUNTIME_TOKEN, ACTIONS_RESULTS_URL, GITHUB_SERVER_URL } = process.env;
	const host = new URL(GITHUB_SERVER_URL || "https://github.com").hostname;
	if (!/^github\.com$|\.ghe\.com$|\.localhost$/.test(host)) return "GitHub Enterprise Server has no artifact service";
	return ACTIONS_RUNTIME_TOKEN && ACTIONS_RESULTS_URL ? void 0 : "this run has no artifact service";
}
async function connect() {
	const reason = whyUnavailable();
	if (reason) throw new Error(reason);
	return (await import("./action-artifact.mjs")).default;
}
function nameFor(given, shard) {
	const { GITHUB_JOB, GITHUB_RUN_ATTEMPT } = process.env;
	if (!shard) return given ?? unique(GITHUB_JOB ? `${DEFAULT_STEM}-${GITHUB_JOB}` : DEFAULT_STEM);
	return unique(`${given ?? DEFAULT_STEM}-shard-${shard.index}-of-${shard.count}-attempt-${GITHUB_RUN_ATTEMPT || 1}`);
}
async function uploadResults(results, given, shard) {
	try {
		const client = await connect();
		const upload = async (name) => {
			await client.uploadArtifact(name, results.paths, results.folder);
			return name;
		};
		return await upload(nameFor(given, shard)).catch((error) => {
			if (!messageOf(error).includes("(409)")) throw error;
			return upload(shard || given === void 0 ? nameFor(given, shard) : unique(given));
		});
	} catch (error) {
		warn(`the verdicts were not uploaded as an artifact: ${messageOf(error)}. The result stands; keep the file at the output verdicts-path some other way, and set upload-artifact: false`);
		return;
	}
}
function latestShards(artifacts, stem) {
	const shards = artifacts.flatMap((artifact) => {
		const parts = SHARD_NAME.exec(artifact.name)?.groups;
		return parts?.stem === stem ? {
			artifact,
			share: parts.share,
			attempt: Number(parts.attempt)
		} : [];
	});
	return shards.filter(({ share, attempt }) => !shards.some((other) => other.share === share && other.attempt > attempt)).map(({ artifact }) => artifact);
}
async function downloadShards(file, stem = DEFAULT_STEM) {
	const paths = [];
	try {
		const client = await connect();
		const folder = scratchFolder();
		for (const { id, name, digest } of latestShards((await client.listArtifacts()).artifacts, stem)) {
			const path = join(folder, String(id));
			const { digestMismatch } = await client.downloadArtifact(id, {
				path,
				expectedHash: digest
			});
			if (digestMismatch) throw new Error(`${name} arrived damaged; run this job again`);
			if (!existsSync(join(path, file))) throw new Error(`${name} holds no ${file}${file === "verdicts.intoto.jsonl" ? "; give the shards the same signing-key as the merge" : ""}`);
			paths.push(join(path, file));
		}
	} catch (error) {
		throw new UsageError(`cannot merge the shards' artifacts: ${messageOf(error)}`);
	}
	if (paths.length > 0) return paths;
	throw new UsageError(`this run has no artifact named ${stem}-shard-...: list the shards' job under needs, leave its upload-artifact on, and give both the same artifact-name`);
}
// src/action/attest.ts
const PERMISSIONS = "add \"id-token: write\" and \"attestations: write\" to the job's permissions";
function explain$1(error) {
	const cause = error instanceof Error && error.cause !== void 0 ? ` (${messageOf(error.cause)})` : "";
	const message = messageOf(error) + cause;
	return /not accessible by|identity token/i.test(message) ? `${message}: ${PERMISSIONS}` : message;
}
async function attestVerdicts(envelopes, key, token) {
	if (!process.env.ACTIONS_ID_TOKEN_REQUEST_URL) throw new UsageError(`cannot attest the verdicts: the job has no identity token: ${PERMISSIONS}`);
	const { attest } = await import("./action-lib.mjs");
	let bundles = "";
	for (const envelope of envelopes) {
		const { verdict } = await openEnvelope(envelope, [key]);
		const subjects = await subjectsOf(verdict);
		try {
			const { bundle } = await attest({
				subjects,
				predicateType: PREDICATE_TYPE,
				predicate: verdict,
				token
			});
			bundles += `${JSON.stringify(bundle)}\n`;
		} catch (error) {
			throw new UsageError(`cannot attest the verdicts: ${explain$1(error)}`);
		}
	}
	return bundles;
}
// src/node/amounts.ts
const SIZE = {
	read(text) {
		const [, amount, prefix, binary] = /^(\d+(?:\.\d+)?)\s*(?:([kmgt])(i)?)?b?$/i.exec(text) ?? [];
		const size = Number(amount) * (binary ? 1024 : 1e3) ** (prefix ? "kmgt".indexOf(prefix.toLowerCase()) + 1 : 0);
		return size >= 1 ? Math.floor(size) : void 0;
	},
	wanted: "a size such as 512M, 2GB or 1GiB"
};
const SECONDS = {
	read: (text) => /^\d*\.?\d+s?$/.test(text) && Number.parseFloat(text) > 0 ? Number.parseFloat(text) : void 0,
	wanted: "a number of seconds above 0"
};
const COUNT = {
	read: (text) => /^\d+(e\d+)?$/.test(text) && Number(text) > 0 ? Number(text) : void 0,
	wanted: "a whole number above 0"
};
const LIMIT_AMOUNTS = {
	maxMemory: SIZE,
	timeout: SECONDS,
	maxVariables: COUNT,
	maxStepLength: COUNT,
	maxDepth: COUNT,
	maxDigits: COUNT,
	maxBytes: SIZE,
	maxWork: COUNT
};
// src/action/inputs.ts
function optional(name, read) {
	const text = getInput(name);
	try {
		return text === "" ? void 0 : read(text);
	} catch (error) {
		throw new UsageError(`the input ${name}: ${messageOf(error)}`);
	}
}
function refuse(text, wanted) {
	throw new UsageError(`${quote(text)} is not ${wanted}`);
}
function flag(name) {
	return optional(name, (text) => /^(?:true|false)$/i.test(text) ? /^t/i.test(text) : refuse(text, "true or false"));
}
function amount(name, { read, wanted }) {
	return optional(name, (text) => read(text) ?? refuse(text, wanted));
}
function matching(name, pattern, wanted) {
	return optional(name, (text) => pattern.test(text) ? text : refuse(text, wanted));
}
function expectation(text) {
	assertExpectation(text);
	return text;
}
function engine(text) {
	return ENGINES.find((name) => name === text) ?? refuse(text, ENGINES.join(" or "));
}
function mask(key) {
	const jwkParts = Array.from(key.matchAll(/"d"\s*:\s*"([^"]+)"/g), ([, secret]) => secret);
	const lines = key.split(/[\r\n]+/).map((line) => line.trim());
	for (const secret of [...jwkParts, ...lines.filter((line) => lines.length === 1 || line.length > 8)]) setSecret(secret);
}
async function takeSigningKey() {
	const text = getInput("signing-key");
	delete process.env["INPUT_SIGNING-KEY"];
	if (text === "") return void 0;
	mask(text);
	try {
		return await importSigningKey(text);
	} catch (error) {
		throw new UsageError(`the input signing-key must be the text of a private key, from a secret: ${messageOf(error)}`);
	}
}
function limits() {
	const names = Object.keys(LIMIT_AMOUNTS);
	const inputOf = (name) => LIMIT_DESCRIPTIONS[name].option.slice(2);
	return Object.fromEntries(names.map((name) => [name, amount(inputOf(name), LIMIT_AMOUNTS[name])]));
}
function assertCoherent({ settings, merge, attest, releaseTag, token }) {
	if (settings.shard && merge) throw new UsageError("shard and merge exclude each other: merge in a job of its own, which needs the shards' job");
	if ((settings.shard || settings.expect === "shard") && (attest || releaseTag)) throw new UsageError("a shard proves nothing by itself: set release-tag and attest in the job that merges");
	if (merge && attest && !settings.signingKey) throw new UsageError("only what came signed is attested: give the shards and the merge the same signing-key");
	if ((attest || releaseTag) && token === "") throw new UsageError("release-tag and attest need the input github-token: leave it at its default");
}
async function readInputs() {
	const signingKey = await takeSigningKey();
	const paths = getMultilineInput("path").filter((line) => line !== "" && !line.startsWith("#"));
	const inputs = {
		paths: paths.length > 0 ? paths : ["."],
		settings: {
			expect: optional("expect", expectation),
			engine: optional("engine", engine),
			shard: optional("shard", parseShard),
			threads: amount("threads", COUNT),
			limits: limits(),
			signingKey
		},
		merge: flag("merge") ?? false,
		attest: flag("attest") ?? false,
		uploadArtifact: flag("upload-artifact") ?? true,
		artifactName: matching("artifact-name", /^(?!.*##\[)[^":<>|*?\\/\p{Cc}]{1,200}$/u, "a name of up to 200 characters without \" : < > | * ? \\ /"),
		releaseTag: optional("release-tag", (text) => text.replace(/^refs\/tags\//, "")),
		assetPrefix: matching("asset-prefix", /^\w[\w.-]*$/, "made of letters, digits, _, . and -") ?? "",
		token: getInput("github-token")
	};
	assertCoherent(inputs);
	return inputs;
}
// src/node/pairing.ts
const LOOSE_ENDINGS = ["proof", "sol"];
const OTHER_PROOFS = [
	"frat",
	"lpr",
	"dpr",
	"lsr",
	"dsr"
];
function isFormulaOrCertificate(name) {
	const { extension } = splitName(name);
	return Boolean(formulaFormatNamed(name) ?? certificateFormatNamed(name)) || [...LOOSE_ENDINGS, ...OTHER_PROOFS].includes(extension);
}
function formulasFor(certificate, byStem) {
	const { stem } = splitName(certificate);
	for (let end = stem.length; end > 0; end--) {
		const found = "._".includes(certificate[end]) && byStem.get(stem.slice(0, end));
		if (found) return found;
	}
	return [];
}
function bestSuited(certificate, formulas) {
	const format = certificateFormatNamed(certificate);
	if (format === void 0 || format === "model") return formulas;
	const suited = formulas.filter((name) => formulaFormatNamed(name) === "dimacs" === (format !== "veripb"));
	return suited.length > 0 ? suited : formulas;
}
function pairFiles(names, pathOf) {
	const unclaimed = new Set(names.filter(formulaFormatNamed));
	const byStem = new Map();
	for (const name of unclaimed) byStem.set(splitName(name).stem, [...byStem.get(splitName(name).stem) ?? [], name]);
	const claims = [];
	for (const name of names.filter((each) => isFormulaOrCertificate(each) && !formulaFormatNamed(each))) {
		const { stem, extension } = splitName(name);
		const formulas = bestSuited(name, formulasFor(name, byStem));
		for (const formula of formulas) {
			unclaimed.delete(formula);
			claims.push({
				formula: pathOf(formula),
				certificate: pathOf(name)
			});
		}
		if (formulas.length > 0 || LOOSE_ENDINGS.includes(extension)) continue;
		const cure = `put ${stem}.cnf, .opb or .wcnf beside it, or name its formula in a proofseal.json`;
		claims.push(faultyClaim("missing-formula", `this certificate has no formula: ${cure}`, pathOf(name)));
	}
	for (const name of unclaimed) {
		const cure = `put ${splitName(name).stem}.lrat, .drat, .pbp or .sol beside it, or list what to check in a proofseal.json`;
		claims.push(faultyClaim("missing-certificate", `this formula has no certificate: ${cure}`, pathOf(name)));
	}
	return claims;
}
// src/node/search.ts
const MANIFEST_NAME = "proofseal.json";
function isDirectory(entry, path) {
	try {
		return entry.isSymbolicLink() ? statSync(path).isDirectory() : entry.isDirectory();
	} catch {
		return false;
	}
}
var Search = class {
	claims = [];
	#workspace;
	#visited;
	constructor(workspace, visited) {
		this.#workspace = workspace;
		this.#visited = visited;
	}
	async manifest(path) {
		if (!this.#isNew(resolve(path))) return;
		const { readManifest } = await import("./action-manifest.mjs");
		this.#add(readManifest(displayPath(path), this.#workspace));
	}
	async directory(path, isTakenOver) {
		if (!this.#isNew(`${isTakenOver} ${realpathSync(path)}`)) return;
		const { files, folders } = this.#list(path);
		const hasManifest = files.includes(MANIFEST_NAME);
		if (hasManifest) await this.manifest(join(path, MANIFEST_NAME));
		else if (!isTakenOver) this.#add(pairFiles(files, (name) => displayPath(join(path, name))));
		for (const name of folders) if (!(name.startsWith(".") || name === "node_modules" || !isInside(this.#workspace, join(path, name)))) await this.directory(join(path, name), isTakenOver || hasManifest);
	}
	file(path) {
		const folder = dirname(path);
		const shown = displayPath(path);
		const own = pairFiles(this.#list(folder).files, (name) => displayPath(join(folder, name))).filter((claim) => [
			claim.formula,
			claim.certificate,
			claim.fault?.error.input
		].includes(shown));
		this.#add(own.length > 0 ? own : [faultyClaim("nothing-to-check", `this is not named like a formula, a certificate beside its formula, or a manifest: list it in a ${MANIFEST_NAME}`, shown)]);
	}
	#list(path) {
		const listing = {
			files: [],
			folders: []
		};
		try {
			for (const entry of readdirSync(path, { withFileTypes: true }).sort((a, b) => a.name < b.name ? -1 : 1)) {
				if (entry.name.startsWith("._")) continue;
				(isDirectory(entry, join(path, entry.name)) ? listing.folders : listing.files).push(entry.name);
			}
		} catch (error) {
			const shown = displayPath(path);
			this.#add([faultyClaim("unreadable-file", new FileError("read", shown, error).message, shown)]);
		}
		return listing;
	}
	#isNew(key) {
		return !this.#visited.has(key) && Boolean(this.#visited.add(key));
	}
	#add(claims) {
		for (const claim of claims) this.claims.push({
			...claim,
			workspace: this.#workspace
		});
	}
};
async function findClaims(paths, workspace) {
	const visited = new Set();
	const found = new Map();
	for (const path of paths) {
		const isFolder = statOf(path).isDirectory();
		const search = new Search(workspace ?? workspaceOf(isFolder ? path : dirname(path)), visited);
		if (isFolder) await search.directory(path, false);
		else if (/\.json$/i.test(basename(path))) await search.manifest(path);
		else search.file(path);
		const earlier = new Set(found.keys());
		for (const claim of search.claims) {
			const key = JSON.stringify(claim);
			if (!earlier.has(key)) found.set(found.has(key) ? `${key}${found.size}` : key, claim);
		}
	}
	if (found.size > 0) return [...found.values()];
	const where = paths.map(displayPath).join(", ") || "the paths given";
	return [faultyClaim("nothing-to-check", `no certificate in ${where}: ${`put NAME.cnf beside NAME.lrat (or .drat, .pbp, .sol), or list the files in a ${MANIFEST_NAME}`}`)];
}
// src/action/paths.ts
const nothingToCheck = (message) => faultyClaim("nothing-to-check", message);
function lineage(path) {
	return dirname(path) === path ? [path] : [path, ...lineage(dirname(path))];
}
async function expand(pattern) {
	const { create } = await import("./action-glob.mjs");
	return (await create(pattern, {
		followSymbolicLinks: false,
		implicitDescendants: false,
		omitBrokenSymbolicLinks: false
	})).glob();
}
async function rootsOf(pattern, workspace) {
	const named = new Set(pattern.split(/[\\/]/));
	const isPassedOver = (part) => /^\.(?!\.$)|^node_modules$/.test(part) && !named.has(part);
	const matches = new Set((await expand(pattern)).filter((path) => !relative(workspace, path).split(sep).some(isPassedOver)));
	const isSearched = (folder) => matches.has(folder) || matches.has(join(folder, "proofseal.json"));
	const roots = [...matches].flatMap((path) => {
		const isJson = /\.json$/i.test(path);
		if (isJson && (basename(path) === "proofseal.json" || /\.json$/i.test(pattern))) return path;
		return lineage(dirname(path)).findLast(isSearched) ?? (isJson ? [] : path);
	});
	return [...new Set(roots)].sort();
}
function boundaryFor(path, workspace) {
	const rest = relative(workspace, path);
	return rest.split(sep)[0] === ".." || isAbsolute(rest) ? void 0 : workspace;
}
async function claimsOfLine(line, workspace) {
	if (existsSync(line)) return findClaims([line], boundaryFor(line, workspace));
	const roots = await rootsOf(line, workspace);
	if (roots.length === 0) return [nothingToCheck(`nothing matches the path ${line}: correct it, or run actions/checkout first`)];
	const claims = (await findClaims(roots, boundaryFor(roots[0], workspace))).filter(({ fault }) => fault?.error.code !== "nothing-to-check");
	return claims.length > 0 ? claims : [nothingToCheck(`the path ${line} matches no certificate and no manifest`)];
}
function isExcluded(claim, excluded) {
	return [
		claim.formula,
		claim.certificate,
		claim.listedAt?.input,
		claim.fault?.error.input
	].some((path) => path !== void 0 && lineage(resolve(path)).some((each) => excluded.has(each)));
}
async function claimsIn(lines, workspace) {
	const exclusions = lines.filter((line) => line.startsWith("!")).map((line) => line.slice(1));
	const inclusions = lines.filter((line) => !line.startsWith("!"));
	const excluded = new Set((await Promise.all(exclusions.map(expand))).flat());
	const claims = [];
	for (const line of inclusions.length > 0 ? inclusions : ["."]) {
		const earlier = new Set(claims.map((claim) => JSON.stringify(claim)));
		for (const claim of await claimsOfLine(line, workspace)) if (!earlier.has(JSON.stringify(claim)) && !isExcluded(claim, excluded)) claims.push(claim);
	}
	return claims.length > 0 ? claims : [nothingToCheck("the lines of path that start with ! exclude every certificate")];
}
// src/action/github.ts
const RATE_LIMIT_RETRIES = 3;
const LONGEST_WAIT_SECONDS = 900;
const NOT_RETRIED = [
	400,
	401,
	403,
	404,
	410,
	422,
	429,
	451
];
function mayWait(seconds, _request, _api, retries) {
	if (retries >= RATE_LIMIT_RETRIES || seconds > LONGEST_WAIT_SECONDS) return false;
	info(`waiting ${formatDuration(seconds)} for GitHub's rate limit`);
	return true;
}
async function openRepository(token) {
	const [{ context, getOctokit }, { retry }, { throttling }] = await Promise.all([
		import("./action-github2.mjs"),
		import("./action-dist-bundle.mjs"),
		import("./action-dist-bundle3.mjs")
	]);
	return {
		api: getOctokit(token, {
			throttle: {
				onRateLimit: mayWait,
				onSecondaryRateLimit: mayWait
			},
			retry: { doNotRetry: NOT_RETRIED }
		}, retry, throttling),
		at: context.repo
	};
}
function statusOf(error) {
	return error?.status;
}
// src/action/release-assets.ts
const UPLOAD_ATTEMPTS = 3;
const STAGED = ".new";
const RETIRED = ".old";
var ReleaseAssets = class {
	#repository;
	#release;
	constructor(repository, release) {
		this.#repository = repository;
		this.#release = release;
	}
	async put(files) {
		const uploads = [];
		for (const file of files) uploads.push(await this.#upload(file));
		const assets = await this.list();
		for (const upload of uploads) {
			const leftovers = assets.filter(({ name }) => [STAGED, RETIRED].some((ending) => name === upload.name + ending));
			for (const asset of leftovers) if (asset.id !== upload.fresh.id) await this.#remove(asset);
			await this.#swap(upload);
		}
	}
	list() {
		const { api, at } = this.#repository;
		return api.paginate(api.rest.repos.listReleaseAssets, {
			...at,
			release_id: this.#release.id,
			per_page: 100
		});
	}
	async #upload(file, attempt = 1) {
		const assets = await this.list();
		const current = assets.find(({ name, state }) => name === file.name && state === "uploaded");
		const name = current ? file.name + STAGED : file.name;
		const obstacle = assets.find((asset) => asset.name === name);
		if (obstacle) await this.#remove(obstacle);
		try {
			const { data } = await this.#repository.api.request({
				method: "POST",
				url: this.#release.upload_url,
				name,
				headers: { "content-type": file.name.endsWith(".jsonl") ? "application/jsonl" : "application/json" },
				data: file.content
			});
			return {
				name: file.name,
				fresh: data,
				current
			};
		} catch (error) {
			if (!(statusOf(error) === 422 && messageOf(error).includes("already_exists")) || attempt === UPLOAD_ATTEMPTS) throw error;
			return this.#upload(file, attempt + 1);
		}
	}
	async #swap({ name, fresh, current }) {
		if (!current) return;
		try {
			await this.#rename(current, name + RETIRED);
			await this.#rename(fresh, name);
		} catch (error) {
			await this.#rename(current, name).catch(() => {});
			throw error;
		}
		await this.#remove(current);
	}
	async #rename({ id }, name) {
		const { api, at } = this.#repository;
		await api.rest.repos.updateReleaseAsset({
			...at,
			asset_id: id,
			name
		});
	}
	async #remove({ id }) {
		const { api, at } = this.#repository;
		try {
			await api.rest.repos.deleteReleaseAsset({
				...at,
				asset_id: id
			});
		} catch (error) {
			if (statusOf(error) !== 404) throw error;
		}
	}
};
// src/action/release.ts
const PERMISSION = "add \"contents: write\" to the job's permissions";
const IMMUTABLE = "it is published and immutable: create the release as a draft, run this step, then publish it";
async function findRelease({ api, at }, tag) {
	try {
		return (await api.rest.repos.getReleaseByTag({
			...at,
			tag
		})).data;
	} catch (error) {
		if (statusOf(error) !== 404) throw error;
	}
	const [draft, another] = (await api.paginate(api.rest.repos.listReleases, {
		...at,
		per_page: 100
	})).filter(({ tag_name }) => tag_name === tag);
	if (another) throw new UsageError("several drafts have this tag: delete all but one");
	if (draft) return draft;
	const cure = `correct release-tag, or create the release first (gh release create ${tag} --draft)`;
	throw new UsageError(`there is no such release: ${cure}. If it is a draft already, ${PERMISSION}`);
}
function explain(error) {
	const [status, message] = [statusOf(error), messageOf(error)];
	if (status === void 0) return message;
	if (status === 429 || /rate limit/i.test(message)) return "GitHub's rate limit is used up: run this job again later";
	if (/immutable/i.test(message)) return IMMUTABLE;
	if (status === 401) return "GitHub does not accept github-token: leave it at its default, or renew the token";
	if (status === 403 || status === 404) return `the token may not write to it (${status}): ${PERMISSION}`;
	return `the request failed with ${status} (${message})${status >= 500 ? ": run this job again" : ""}`;
}
async function attachToRelease(paths, tag, prefix, token) {
	const files = paths.map((path) => ({
		name: prefix + basename(path),
		content: readFileSync(path, "utf8")
	}));
	try {
		const repository = await openRepository(token);
		const release = await findRelease(repository, tag);
		if (release.immutable) throw new UsageError(IMMUTABLE);
		const assets = new ReleaseAssets(repository, release);
		await assets.put(files);
		const others = [ENVELOPES_FILE, ATTESTATIONS_FILE].filter((name) => !paths.some((path) => basename(path) === name));
		for (const { name } of await assets.list()) if (others.some((other) => name === prefix + other)) warn(`the release keeps ${name} from an earlier run`);
	} catch (error) {
		throw new UsageError(`cannot attach the verdicts to the release ${tag}: ${explain(error)}`);
	}
}
// src/action/summary.ts
const TABLE_BYTES = 1e6;
const DIGEST_DIGITS = 12;
const MARKS = {
	rejected: "❌",
	undecided: "⚠️",
	verified: "✅"
};
const COLUMNS = [
	"Claim",
	"Result",
	"Size",
	"Time",
	"SHA-256"
];
function text(value) {
	return printable(value).replace(/[&<>"|`[\]]/g, (character) => `&#${character.charCodeAt(0)};`);
}
const code = (value) => `<code>${text(value)}</code>`;
function row({ verdict, seconds }) {
	const { status, error, inputs } = verdict;
	const place = error && describePlace(error);
	const account = error ? code(error.message) : [describeVerdict(verdict), ...describeCubes(verdict.cubes)].map(text).join("<br>");
	const digests = inputs.flatMap(({ role, sha256 }) => sha256 ? `<span title="${text(sha256)}">${code(sha256.slice(0, DIGEST_DIGITS))}</span> ${text(role)}` : []);
	return `<tr>${[
		code(titleOf(verdict)),
		`${MARKS[status]} <b>${status}</b>${place ? ` at ${code(place)}` : ""}<br>${account}`,
		formatSize(inputs.reduce((sum, { bytes }) => sum + bytes, 0)),
		formatDuration(seconds),
		digests.join("<br>")
	].map((cell) => `<td>${cell}</td>`).join("")}</tr>`;
}
function withStatus(outcomes, status) {
	return outcomes.filter(({ verdict }) => verdict.status === status);
}
function tally(outcomes) {
	return Object.keys(MARKS).map((status) => ({
		status,
		count: withStatus(outcomes, status).length
	})).flatMap(({ status, count }) => count > 0 ? `${formatCount(count)} ${status}` : []).join(", ");
}
function renderSummary(outcomes, notes) {
	const rows = [];
	let bytes = 0;
	for (const outcome of Object.keys(MARKS).flatMap((status) => withStatus(outcomes, status))) {
		const html = row(outcome);
		bytes += Buffer.byteLength(html) + 1;
		if (bytes > TABLE_BYTES) break;
		rows.push(html);
	}
	const left = outcomes.length - rows.length;
	const remarks = left > 0 ? [`${plural(left, "more check")} did not fit here: see verdicts.json.`, ...notes] : notes;
	return [
		`<h3>proofseal: ${tally(outcomes)}</h3>`,
		`<table><tr>${COLUMNS.map((column) => `<th>${column}</th>`).join("")}</tr>`,
		...rows,
		"</table>",
		...remarks.map((remark) => `<p>${text(remark)}</p>`)
	].join("\n");
}
async function writeSummary(outcomes, notes) {
	if (!process.env.GITHUB_STEP_SUMMARY) return;
	try {
		await summary.addRaw(renderSummary(outcomes, notes), true).write();
	} catch (error) {
		warn(`the job summary was not written: ${messageOf(error)}`);
	}
}
// src/action/run.ts
async function checkPaths(paths, settings) {
	if (process.env.GITHUB_WORKSPACE) process.chdir(process.env.GITHUB_WORKSPACE);
	return checkClaims(await claimsIn(paths, process.cwd()), settings, {
		onOutcome: logOutcome,
		onProgress: heartbeat()
	});
}
async function mergeShards({ settings, artifactName }) {
	const { expect, engine, signingKey } = settings;
	const outcomes = await mergeFiles(await downloadShards(signingKey ? ENVELOPES_FILE : VERDICTS_FILE, artifactName), {
		...signingKey ? {
			keys: [signingKey.publicJwk],
			signingKey
		} : { trustUnsigned: true },
		expect,
		engine
	});
	for (const outcome of outcomes) logOutcome(outcome);
	return outcomes;
}
async function keyFor({ settings, attest }) {
	return settings.signingKey ?? (attest ? importSigningKey((await generateKeyPair()).privateJwk) : void 0);
}
function setResult(status, verified, failed) {
	for (const [name, value] of Object.entries({
		status,
		verified,
		failed
	})) setOutput(name, value);
}
function describeError(error) {
	if (error instanceof UsageError || error instanceof FileError) return error.message;
	return `proofseal failed (${messageOf(error)}); please report this`;
}
var Delivery = class {
	notes = [];
	hasFailed = false;
	note(text) {
		this.notes.push(text);
		info(text);
	}
	async attempt(part) {
		try {
			this.note(await part());
		} catch (error) {
			this.hasFailed = true;
			this.notes.push(`Error: ${describeError(error)}`);
			complain(describeError(error));
		}
	}
};
async function deliver(inputs, outcomes, key) {
	const { settings, attest, releaseTag, token } = inputs;
	const verdicts = outcomes.map(({ verdict }) => verdict);
	const envelopes = outcomes.flatMap(({ envelope }) => envelope ?? []);
	const [results, delivery] = [new Results(), new Delivery()];
	setOutput("verdicts-path", results.add(VERDICTS_FILE, `${JSON.stringify(verdicts, void 0, 2)}\n`));
	if (settings.signingKey) {
		setOutput("envelopes-path", results.add(ENVELOPES_FILE, formatEnvelopes(envelopes)));
		delivery.note(`Signed with the key ${settings.signingKey.publicJwk.kid}.`);
	}
	const objection = verdicts.map((verdict) => objectionTo(verdict, verdict.expected)).find(Boolean);
	if (objection && (attest || releaseTag)) {
		delivery.hasFailed = true;
		delivery.note(`Nothing is attested or attached to a release, since ${objection.message}`);
	}
	if (!objection && attest && key) await delivery.attempt(async () => {
		const bundles = await attestVerdicts(envelopes, key.publicJwk, token);
		setOutput("attestations-path", results.add(ATTESTATIONS_FILE, bundles));
		return `Attested ${plural(envelopes.length, "verdict")}.`;
	});
	if (inputs.uploadArtifact) {
		const name = await uploadResults(results, inputs.artifactName, settings.shard);
		if (name) setOutput("artifact-name", name);
		if (name) delivery.note(`Uploaded as the artifact ${name}.`);
	}
	if (releaseTag && !delivery.hasFailed) {
		if (!key) warn("the release gets unsigned verdicts: set attest, or signing-key (is its secret defined?)");
		await delivery.attempt(async () => {
			await attachToRelease(results.paths, releaseTag, inputs.assetPrefix, token);
			return `Attached to the release ${releaseTag}.`;
		});
	}
	return delivery;
}
async function run() {
	let outcomes;
	try {
		const inputs = await readInputs();
		const signingKey = await keyFor(inputs);
		outcomes = await (inputs.merge ? mergeShards(inputs) : checkPaths(inputs.paths, {
			...inputs.settings,
			signingKey
		}));
		const status = overallStatus(outcomes.map(({ verdict }) => verdict));
		const verified = outcomes.filter(({ verdict }) => verdict.status === "verified").length;
		setResult(status, verified, outcomes.length - verified);
		info(`proofseal: ${tally(outcomes)}`);
		const { notes, hasFailed } = await deliver(inputs, outcomes, signingKey);
		await writeSummary(outcomes, notes);
		return status === "verified" && !hasFailed;
	} catch (error) {
		complain(describeError(error));
		if (!outcomes) setResult("undecided", 0, 0);
		return false;
	}
}
// src/action/main.ts
adoptHost(nodeHost);
process.exitCode = 1;
if (await run()) process.exitCode = 0;
export {};
