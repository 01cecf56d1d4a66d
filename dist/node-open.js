"use strict";
const require_keys = require("./node-keys.js");
const require_core = require("./node-core.js");
const require_statement = require("./node-statement.js");
const require_api = require("./node-api.js");
const require_schemas = require("./node-schemas.js");
// src/trusted/signatures/shapes.ts
const integer = require_schemas.string().check(require_api._regex(/^-?\d+$/));
const bound = require_schemas.string().check(require_api._regex(/^-?(?:\d+|INF)$/));
const envelopeShape = require_schemas.object({
	payloadType: require_schemas.string(),
	payload: require_schemas.string(),
	signatures: require_schemas.array(require_schemas.object({
		keyid: require_schemas.nullish(require_schemas.string()),
		sig: require_schemas.string()
	}))
});
const subjectsShape = require_schemas.array(require_schemas.object({
	name: require_schemas.string(),
	digest: require_schemas.object({ sha256: require_schemas.string() })
}));
const conclusion = require_schemas.discriminatedUnion("kind", [
	require_schemas.object({ kind: require_schemas.literal(["unsat", "sat"]) }),
	require_schemas.object({
		kind: require_schemas.literal("bounds"),
		lower: bound,
		upper: bound
	}),
	require_schemas.object({
		kind: require_schemas.literal("enumeration"),
		count: integer,
		complete: require_schemas.boolean()
	}),
	require_schemas.object({
		kind: require_schemas.literal("transformation"),
		guarantee: require_schemas.string()
	}),
	require_schemas.object({
		kind: require_schemas.literal("shard"),
		index: require_schemas.number(),
		count: require_schemas.number()
	})
]);
const common = {
	schema: require_schemas.literal(require_core.VERDICT_SCHEMA),
	checkedAt: require_schemas.string(),
	name: require_schemas.optional(require_schemas.string()),
	statement: require_schemas.optional(require_schemas.string()),
	inputs: require_schemas.array(require_schemas.object({
		role: require_schemas.string(),
		name: require_schemas.string(),
		bytes: require_schemas.number(),
		sha256: require_schemas.optional(require_schemas.string())
	})),
	checker: require_schemas.object({
		name: require_schemas.string(),
		version: require_schemas.string(),
		engine: require_schemas.string()
	}),
	cubes: require_schemas.optional(require_schemas.object({
		count: require_schemas.number(),
		merged: require_schemas.optional(require_schemas.object({ keyIds: require_schemas.optional(require_schemas.array(require_schemas.string())) }))
	})),
	stats: require_schemas.object({ leaves: require_schemas.optional(require_schemas.number()) }),
	warnings: require_schemas.array(require_schemas.string())
};
const predicateShape = require_schemas.discriminatedUnion("status", [require_schemas.object({
	...common,
	status: require_schemas.literal("verified"),
	conclusion,
	error: require_schemas.optional(require_schemas.never())
}), require_schemas.object({
	...common,
	status: require_schemas.literal(["rejected", "undecided"]),
	conclusion: require_schemas.optional(require_schemas.never()),
	error: require_schemas.object({
		code: require_schemas.string(),
		message: require_schemas.string()
	})
})]);
// src/trusted/signatures/open.ts
var EnvelopeError = class extends Error {
	name = "EnvelopeError";
	code;
	constructor(code, message) {
		super(message);
		this.code = code;
	}
};
function parseJson(text) {
	try {
		return JSON.parse(text);
	} catch {
		return;
	}
}
function splitEnvelopes(text) {
	const whole = parseJson(text.trim());
	if (whole !== void 0) return [whole].flat().map(unwrap);
	return text.split("\n").flatMap((line, index) => line.trim() ? {
		...unwrap(parseJson(line.trim())),
		line: index + 1
	} : []);
}
function unwrap(value) {
	if (typeof value !== "object" || value === null) return { envelope: value };
	const isAnswer = "envelope" in value && !("payload" in value);
	const copies = [..."verdict" in value ? [value.verdict] : [], ..."conclusion" in value ? [value] : []];
	return {
		envelope: isAnswer ? value.envelope : value,
		copies
	};
}
function decode(text, what) {
	const bytes = require_keys.fromBase64(text);
	if (!bytes) throw new EnvelopeError("malformed-envelope", `the envelope's ${what} is not base64: it is damaged`);
	return bytes;
}
async function signerOf({ keyid, sig }, signed, keys) {
	const candidates = keyid ? keys.filter(({ kid }) => kid === keyid) : keys;
	if (candidates.length === 0) throw new EnvelopeError("unknown-key", `the signature names the key ${/^[\w-]{43}$/.test(keyid ?? "") ? keyid : require_core.quote(keyid ?? "")}, but the keys given are: ${keys.map(({ kid }) => kid).join(", ")}`);
	const signature = decode(sig, "signature");
	for (const key of candidates) if (await require_keys.signatureHolds(key, signature, signed)) return key.kid;
	throw new EnvelopeError("bad-signature", "the signature does not hold: the envelope was changed after signing");
}
async function readStatement(payloadType, payload) {
	const foreign = (why) => new EnvelopeError("foreign-statement", `the signature holds, but not on a proofseal verdict: ${why}`);
	const expectType = (what, found, wanted) => {
		if (found !== wanted) throw foreign(`the ${what} is ${require_core.quote(String(JSON.stringify(found)).replaceAll("\"", ""))}, not ${wanted}`);
	};
	expectType("payload type", payloadType, require_statement.PAYLOAD_TYPE);
	const statement = parseJson(new TextDecoder().decode(payload)) ?? {};
	expectType("statement type", statement._type, require_statement.STATEMENT_TYPE);
	expectType("predicate type", statement.predicateType, require_statement.PREDICATE_TYPE);
	const { error } = predicateShape.safeParse(statement.predicate);
	if (error) throw foreign(`${["predicate", ...error.issues[0].path].join(".")} is not as this version knows it; a later version may read it`);
	const verdict = statement.predicate;
	const subjects = JSON.stringify(subjectsShape.safeParse(statement.subject).data);
	if (require_statement.lacksDigest(verdict) || subjects !== JSON.stringify(await require_statement.subjectsOf(verdict))) throw foreign("its subject is not the verdict's inputs");
	return verdict;
}
async function openEnvelope(envelope, keys) {
	const { data } = envelopeShape.safeParse(envelope);
	if (!data) throw new EnvelopeError("malformed-envelope", typeof envelope === "object" && envelope !== null && "status" in envelope ? "this is an unsigned verdict: give the envelope, the .intoto.jsonl file that a signing run writes" : "this is no DSSE envelope, which is JSON with payloadType, payload and signatures");
	if (data.signatures.length === 0) throw new EnvelopeError("no-signature", "the envelope has no signature");
	const payload = decode(data.payload, "payload");
	const signed = require_core.preAuthEncoding(data.payloadType, payload);
	const keyIds = new Set();
	for (const signature of data.signatures) keyIds.add(await signerOf(signature, signed, keys));
	return {
		verdict: await readStatement(data.payloadType, payload),
		keyIds: [...keyIds]
	};
}
Object.defineProperty(exports, "EnvelopeError", {
	enumerable: true,
	get: function() {
		return EnvelopeError;
	}
});
Object.defineProperty(exports, "envelopeShape", {
	enumerable: true,
	get: function() {
		return envelopeShape;
	}
});
Object.defineProperty(exports, "openEnvelope", {
	enumerable: true,
	get: function() {
		return openEnvelope;
	}
});
Object.defineProperty(exports, "splitEnvelopes", {
	enumerable: true,
	get: function() {
		return splitEnvelopes;
	}
});
