import { t as checkClaim } from "./action-run-check.mjs";
import { d as importPublicKeys } from "./action-statement.mjs";
import { i as messageOf, o as undecided, r as UsageError, t as Failure } from "./action-failure.mjs";
import { g as resolveLimits, h as limitReached, i as VERSION } from "./action-decide.mjs";
import { t as parseProblem } from "./action-spec.mjs";
import { i as formatSize } from "./action-text.mjs";
import { u as meetsExpectation } from "./action-options.mjs";
import { n as openEnvelope, t as EnvelopeError } from "./action-open.mjs";
import { createHash, randomUUID } from "node:crypto";
import { t as FileError } from "./action-files.mjs";
import { request } from "node:http";
import { request as request$1 } from "node:https";
import { setTimeout as setTimeout$1 } from "node:timers/promises";
import { t as LeavesOnDisk } from "./action-leaf-files.mjs";
import { k as _lte, m as _gte, z as _regex } from "./action-api.mjs";
import { d as object, f as optional, h as unknown, m as string, n as array, o as int, p as record, r as boolean } from "./action-schemas.mjs";
import { n as fromClaim } from "./action-workspace.mjs";
import { t as countCubes } from "./action-cube-reader.mjs";
import { n as assertLeafCount } from "./action-leaf.mjs";
import { t as LeafTree } from "./action-leaf-tree.mjs";
// src/remote/confirm.ts
function distrust(why) {
	return undecided("untrusted-answer", `the service's answer cannot be relied on: ${why}`);
}
function confirmQuestion(verdict, { asked }) {
	const isVerified = verdict.status === "verified";
	const same = (what, signed, wanted) => {
		if (signed !== wanted) throw distrust(`its ${what} is ${signed ?? "none"}, not ${wanted ?? "none"}`);
	};
	same("expectation", verdict.expected, asked.expect);
	same("engine", verdict.checker.engine, asked.engine ?? "fast");
	if (!isVerified) return;
	same("problem", verdict.problem, asked.problem && parseProblem(asked.problem).text);
	if (verdict.conclusion.kind === "shard" || !meetsExpectation(verdict.conclusion, asked.expect)) throw distrust(`it passes the conclusion ${verdict.conclusion.kind}, which was not asked for`);
	const formula = verdict.inputs.find(({ role }) => role === "formula");
	if (asked.formulaSha256) same("formula's SHA-256", formula?.sha256, asked.formulaSha256.toLowerCase());
}
function confirmFiles(verdict, { asked, files }) {
	const sent = files.filter(({ role }) => role !== "leaf-sizes");
	const mayLack = verdict.status !== "verified" && sent.some(({ role }) => role === "cubes");
	for (const { role, name, sha256 } of sent) {
		const signed = verdict.inputs.filter((input) => input.role === role && input.sha256 !== void 0);
		if (mayLack && (signed.length === 0 || role === "leaves" || role === "certificate")) continue;
		if (signed.length !== 1 || signed[0].sha256 !== sha256) throw distrust(`${name} was sent with the SHA-256 ${sha256}, but the signed ${role} has ${signed[0]?.sha256}`);
	}
	const isKnown = (role) => sent.some((file) => file.role === role) || role === "formula" && asked.problem !== void 0;
	const stranger = verdict.status === "verified" && verdict.inputs.find(({ role }) => !isKnown(role));
	if (stranger) throw distrust(`it speaks of a ${stranger.role} that was not sent`);
}
async function confirm(envelope, keys, submission) {
	const { checkedAt: _time, ...verdict } = (await openEnvelope(envelope, keys).catch((error) => {
		throw error instanceof EnvelopeError ? distrust(error.message) : error;
	})).verdict;
	confirmQuestion(verdict, submission);
	confirmFiles(verdict, submission);
	return verdict;
}
// src/remote/service.ts
const MOST_ATTEMPTS = 6;
const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 6e4;
const SILENCE_MS = 6e5;
const LONGEST_ANSWER = 64e6;
var ConnectionError = class extends Error {};
function remoteFailure(message) {
	return undecided("remote-failed", message);
}
function reasonOf(error) {
	return error instanceof AggregateError ? error.errors.map(messageOf).join("; ") : error.message;
}
function replyTo(request) {
	return new Promise((resolve, reject) => {
		const fail = (error) => reject(new ConnectionError(reasonOf(error)));
		request.on("error", fail).on("timeout", () => request.destroy(new Error("it has fallen silent")));
		request.on("response", (response) => {
			let text = "";
			response.setEncoding("utf8").on("error", fail);
			response.on("data", (chunk) => {
				text += chunk;
				if (text.length > LONGEST_ANSWER) request.destroy(new Error("its answer has no end"));
			});
			response.on("end", () => {
				const head = {
					status: response.statusCode ?? 0,
					retryAfter: Number(response.headers["retry-after"])
				};
				try {
					resolve({
						...head,
						json: JSON.parse(text) ?? void 0
					});
				} catch {
					resolve({
						...head,
						json: void 0
					});
				}
			});
		});
	});
}
async function writeAll(request, body) {
	for await (const chunk of body) {
		if (request.destroyed) return;
		await new Promise((resolve) => request.write(chunk, resolve));
	}
	request.end();
}
function isPassing({ status, json }) {
	if (status === 429) return json?.code !== "quota-reached";
	return status === 503 ? json?.code === void 0 || json.code === "busy" : status >= 500;
}
var Service = class {
	#remote;
	#signal;
	constructor(remote, signal) {
		this.#remote = remote;
		this.#signal = signal;
	}
	async call(call) {
		for (let attempt = 1;; attempt++) {
			const isLast = call.once || attempt === MOST_ATTEMPTS;
			const reply = await this.#send(call).catch((error) => {
				this.#signal.throwIfAborted();
				if (!(error instanceof ConnectionError)) throw error;
				if (isLast) throw remoteFailure(`the connection to ${this.#remote.url} failed: ${messageOf(error)}`);
			});
			if (reply && (reply.status < 300 || reply.status === 422)) return reply.json;
			if (reply && (isLast || !isPassing(reply))) throw this.#refusal(reply);
			await this.pause((reply?.retryAfter || 0) * 1e3 * attempt + FIRST_PAUSE_MS * 2 ** (attempt - 1));
		}
	}
	async pause(milliseconds) {
		await setTimeout$1(Math.min(milliseconds, LONGEST_PAUSE_MS), void 0, { signal: this.#signal }).catch(() => {});
		this.#signal.throwIfAborted();
	}
	#refusal({ status, json }) {
		const said = typeof json?.detail === "string" ? json.detail.slice(0, 500) : "is this a proofseal service?";
		const detail = status === 401 ? "set PROOFSEAL_TOKEN to one of its tokens" : said;
		return remoteFailure(`${this.#remote.url} answered with HTTP ${status}: ${detail}`);
	}
	async #send({ method, path, headers, body }) {
		const { url, token } = this.#remote;
		const content = body?.() ?? [];
		const request$2 = (url.startsWith("https:") ? request$1 : request)(`${url}/${path}`, {
			method,
			headers: {
				"User-Agent": `proofseal/${VERSION}`,
				...token && { Authorization: `Bearer ${token}` },
				...headers
			},
			signal: this.#signal,
			timeout: SILENCE_MS
		});
		const reply = replyTo(request$2);
		try {
			return await Promise.race([reply, writeAll(request$2, content).then(() => reply)]);
		} finally {
			if (!request$2.writableEnded) request$2.destroy();
		}
	}
};
// src/remote/shapes.ts
const count = int().check(_gte(0));
const healthShape = object({
	needsToken: boolean(),
	jobs: boolean(),
	limits: object({ maxBodyBytes: count })
});
const answerShape = object({ envelope: unknown() });
const jobShape = object({
	id: string().check(_regex(/^[\w-]+$/)),
	state: string(),
	partBytes: int().check(_gte(1), _lte(5e8)),
	files: record(string(), object({ missing: array(count) })),
	progress: object({
		bytes: count,
		bytesDone: count
	}),
	failure: optional(string()),
	result: optional(answerShape)
});
function shaped(shape, answer) {
	const { data } = shape.safeParse(answer);
	if (data === void 0) throw remoteFailure("the answer is not that of a proofseal service: check the URL");
	return data;
}
// src/remote/submission.ts
function totalSize(files) {
	const total = files.reduce((sum, { size }) => sum + (size ?? NaN), 0);
	return Number.isNaN(total) ? void 0 : total;
}
// src/remote/job.ts
const PARTS_AT_ONCE = 3;
const FIRST_POLL_MS = 100;
const LONGEST_POLL_MS = 3e3;
async function* partsOf(file, partBytes) {
	const changed = new FileError("read", file.name, new Error("its size changed while it was sent"));
	let left = file.size ?? 0;
	let part = new Uint8Array(Math.min(left, partBytes));
	let filled = 0;
	for await (let chunk of file.read()) {
		if (chunk.length > left) throw changed;
		while (chunk.length > 0) {
			const piece = chunk.subarray(0, part.length - filled);
			part.set(piece, filled);
			filled += piece.length;
			left -= piece.length;
			chunk = chunk.subarray(piece.length);
			if (filled < part.length) continue;
			yield part;
			[part, filled] = [new Uint8Array(Math.min(left, partBytes)), 0];
		}
	}
	if (left > 0) throw changed;
}
async function upload(service, job, { files, onProgress }) {
	const underWay = [];
	const total = totalSize(files);
	let bytes = 0;
	for (const file of files) {
		const missing = new Set(job.files[file.role]?.missing);
		let number = 0;
		for await (const part of partsOf(file, job.partBytes)) {
			if (missing.has(++number)) {
				const path = `v1/jobs/${job.id}/files/${file.role}/${number}`;
				const sent = service.call({
					method: "PUT",
					path,
					headers: { "Content-Length": part.length },
					body: () => [part]
				});
				sent.catch(() => {});
				if (underWay.push(sent) === PARTS_AT_ONCE) await underWay.shift();
			}
			bytes += part.length;
			onProgress(bytes, total);
		}
	}
	await Promise.all(underWay);
}
async function create(service, { asked, files }) {
	const pipe = files.find(({ size }) => size === void 0);
	if (pipe) throw new UsageError(`a remote job must know its files' sizes: write ${pipe.name} to a file first`);
	const declared = files.map(({ role, name, size }) => [role, {
		name: name.slice(-255),
		bytes: size
	}]);
	const key = createHash("sha256").update(files.map(({ stamp }) => stamp).join("\n")).digest("hex");
	const request = JSON.stringify({
		...asked,
		key,
		files: Object.fromEntries(declared)
	});
	const headers = {
		"Content-Type": "application/json",
		"Content-Length": Buffer.byteLength(request)
	};
	return shaped(jobShape, await service.call({
		method: "POST",
		path: "v1/jobs",
		headers,
		body: () => [request]
	}));
}
async function checkInJob(service, submission) {
	let job = await create(service, submission);
	const path = `v1/jobs/${job.id}`;
	await upload(service, job, submission);
	await service.call({
		method: "POST",
		path: `${path}/start`
	});
	for (let pause = FIRST_POLL_MS; !job.result && job.state !== "failed"; pause = Math.min(1.3 * pause, LONGEST_POLL_MS)) {
		await service.pause(pause);
		job = shaped(jobShape, await service.call({
			method: "GET",
			path
		}));
		submission.onProgress(job.progress.bytesDone, job.progress.bytes);
	}
	await service.call({
		method: "DELETE",
		path,
		once: true
	}).catch(() => {});
	if (!job.result) throw remoteFailure(`the job failed: ${job.failure}`);
	return job.result.envelope;
}
// src/remote/outgoing-files.ts
const stampOf = ({ size, modified }) => size === void 0 ? "" : `${size} ${modified}`;
async function* hashed(file, onDigest) {
	const hash = createHash("sha256");
	for await (const chunk of file.data) {
		hash.update(chunk);
		yield chunk;
	}
	await onDigest(hash.digest("hex"));
}
function outgoingFile(role, open) {
	const file = open();
	const outgoing = {
		role,
		name: file.name,
		size: file.size,
		stamp: stampOf(file),
		read: () => hashed(open(), (sha256) => Object.assign(outgoing, { sha256 }))
	};
	return outgoing;
}
function outgoingLeaves(leaves, count) {
	assertLeafCount(leaves, count);
	const open = (number) => {
		try {
			return leaves.open(number);
		} catch (error) {
			if (!(error instanceof Failure)) throw error;
			throw new Failure(error.status, {
				...error.detail,
				message: `cube ${number}: ${error.message}`
			});
		}
	};
	const stamps = createHash("sha256");
	const sizes = Array.from({ length: count }, (_, index) => {
		const leaf = open(index + 1);
		stamps.update(`${stampOf(leaf)}\n`);
		return leaf.size ?? NaN;
	});
	const total = sizes.reduce((sum, size) => sum + size, 0);
	const all = {
		role: "leaves",
		name: leaves.name,
		size: Number.isNaN(total) ? void 0 : total,
		stamp: stamps.digest("hex"),
		async *read() {
			const tree = new LeafTree();
			for (let number = 1; number <= count; number++) yield* hashed(open(number), (sha256) => tree.add(sha256));
			all.sha256 = await tree.digest();
		}
	};
	const list = Buffer.from(sizes.map((size) => `${size}\n`).join(""));
	async function* readList() {
		yield list;
	}
	return [all, {
		role: "leaf-sizes",
		name: "leaf-sizes",
		size: list.length,
		stamp: "",
		read: readList
	}];
}
async function outgoingFilesOf(claim) {
	const { workspace, listedAt, graph, formula, certificate, outputFormula, cubes, cover, leaves } = claim;
	const open = (path) => fromClaim(claim, path);
	const files = Object.entries({
		graph,
		formula,
		certificate,
		"output-formula": outputFormula,
		cubes,
		cover
	}).flatMap(([role, path]) => path === void 0 ? [] : outgoingFile(role, () => open(path)));
	if (cubes === void 0 || leaves === void 0 || open(cubes).size === void 0) return files;
	const onDisk = new LeavesOnDisk({
		pattern: leaves,
		workspace,
		listedAt
	});
	return [...files, ...outgoingLeaves(onDisk, await countCubes(open(cubes)))];
}
// src/remote/upload.ts
function headerName(name) {
	return name.replace(/["\r\n]/g, encodeURIComponent).replace(/[\p{Cc}\\]/gu, (odd) => odd === "\\" ? "/" : "?");
}
async function checkInRequest(service, { asked, files, onProgress }) {
	const boundary = `proofseal-${randomUUID()}`;
	const total = totalSize(files);
	async function* body() {
		let sent = 0;
		for (const file of files) {
			const disposition = `form-data; name="${file.role}"; filename="${headerName(file.name)}"`;
			yield `--${boundary}\r\nContent-Disposition: ${disposition}\r\n\r\n`;
			for await (const chunk of file.read()) {
				yield chunk;
				sent += chunk.length;
				onProgress(sent, total);
			}
			yield "\r\n";
		}
		yield `--${boundary}--\r\n`;
	}
	const query = new URLSearchParams({ parts: files.map(({ role }) => role).join(",") });
	for (const [name, value] of Object.entries(asked)) if (value !== void 0) query.set(name, value);
	const headers = { "Content-Type": `multipart/form-data; boundary=${boundary}` };
	const answer = await service.call({
		method: "POST",
		path: `v1/check?${query}`,
		headers,
		body,
		once: total === void 0
	});
	return shaped(answerShape, answer).envelope;
}
// src/remote/check.ts
const FRAMING_BYTES = 250;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
async function submissionOf(claim, options) {
	const { problem, encoding, cubeUnits, value } = claim;
	const { name, expect, engine, format, formulaSha256 } = options;
	if (value !== void 0) throw undecided("unsupported", "the service checks one certificate at a time: check an exact value without --remote");
	if (problem !== void 0) parseProblem(problem);
	return {
		asked: {
			name,
			expect,
			engine,
			format,
			formulaSha256,
			problem,
			encoding,
			cubeUnits
		},
		files: await outgoingFilesOf(claim),
		onProgress: (bytes, totalBytes) => options.onProgress?.({
			role: "certificate",
			bytes,
			totalBytes,
			steps: 0,
			liveConstraints: 0
		})
	};
}
async function publishedKeys(service) {
	const keys = await service.call({
		method: "GET",
		path: ".well-known/jwks.json"
	});
	return importPublicKeys(keys).catch((error) => {
		throw remoteFailure(`the service's keys cannot be used: ${messageOf(error)}`);
	});
}
async function submit(service, remote, submission) {
	const { needsToken, jobs, limits } = shaped(healthShape, await service.call({
		method: "GET",
		path: "health"
	}));
	if (needsToken && !remote.token) throw remoteFailure(`${remote.url} needs a token: set PROOFSEAL_TOKEN`);
	const hasCubes = submission.files.some(({ role }) => role === "cubes");
	const known = submission.files.reduce((sum, { name, size = 0 }) => sum + size + 3 * name.length + FRAMING_BYTES, 0);
	if (!hasCubes && known <= limits.maxBodyBytes) return checkInRequest(service, submission);
	if (jobs) return checkInJob(service, submission);
	throw remoteFailure(`${hasCubes ? "cubes" : `files above ${formatSize(limits.maxBodyBytes)}`} need a job, and ${remote.url} offers none: its operator must set API_TOKENS`);
}
async function checkRemotely(claim, { remote, ...settings }, hooks) {
	if (!remote) throw new UsageError("no service is named");
	const limits = resolveLimits(settings.limits);
	const ending = new AbortController();
	const signal = hooks.signal ? AbortSignal.any([hooks.signal, ending.signal]) : ending.signal;
	const onTimeout = () => ending.abort(limitReached("timeout", limits));
	const timer = limits.timeout * 1e3 > LONGEST_TIMER_MS ? void 0 : setTimeout(onTimeout, limits.timeout * 1e3);
	let envelope;
	try {
		return {
			...await checkClaim(claim, settings, hooks, async (_claim, options) => {
				const submission = await submissionOf(claim, options);
				const service = new Service(remote, signal);
				const answer = await submit(service, remote, submission);
				const verdict = await confirm(answer, remote.keys ?? await publishedKeys(service), submission);
				envelope = answer;
				return verdict;
			}),
			envelope
		};
	} finally {
		clearTimeout(timer);
		ending.abort();
	}
}
export { checkRemotely };
