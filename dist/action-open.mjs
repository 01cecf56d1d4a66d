import { c as preAuthEncoding, i as lacksDigest, m as fromBase64, n as PREDICATE_TYPE, o as subjectsOf, p as signatureHolds, r as STATEMENT_TYPE, t as PAYLOAD_TYPE } from "./action-statement.mjs";
import { l as quote } from "./action-text.mjs";
import { a as VERDICT_SCHEMA } from "./action-decide.mjs";
import { z as _regex } from "./action-api.mjs";
import { a as discriminatedUnion, c as never, d as object, f as optional, l as nullish, m as string, n as array, r as boolean, s as literal, u as number } from "./action-schemas.mjs";
// src/trusted/signatures/shapes.ts
const integer = string().check(_regex(/^-?\d+$/));
const bound = string().check(_regex(/^-?(?:\d+|INF)$/));
const envelopeShape = object({
	payloadType: string(),
	payload: string(),
	signatures: array(object({
		keyid: nullish(string()),
		sig: string()
	}))
});
const subjectsShape = array(object({
	name: string(),
	digest: object({ sha256: string() })
}));
const conclusion = discriminatedUnion("kind", [
	object({ kind: literal(["unsat", "sat"]) }),
	object({
		kind: literal("bounds"),
		lower: bound,
		upper: bound
	}),
	object({
		kind: literal("enumeration"),
		count: integer,
		complete: boolean()
	}),
	object({
		kind: literal("transformation"),
		guarantee: string()
	}),
	object({
		kind: literal("shard"),
		index: number(),
		count: number()
	})
]);
const common = {
	schema: literal(VERDICT_SCHEMA),
	checkedAt: string(),
	name: optional(string()),
	statement: optional(string()),
	inputs: array(object({
		role: string(),
		name: string(),
		bytes: number(),
		sha256: optional(string())
	})),
	checker: object({
		name: string(),
		version: string(),
		engine: string()
	}),
	cubes: optional(object({
		count: number(),
		merged: optional(object({ keyIds: optional(array(string())) }))
	})),
	stats: object({ leaves: optional(number()) }),
	warnings: array(string())
};
const predicateShape = discriminatedUnion("status", [object({
	...common,
	status: literal("verified"),
	conclusion,
	error: optional(never())
}), object({
	...common,
	status: literal(["rejected", "undecided"]),
	conclusion: optional(never()),
	error: object({
		code: string(),
		message: string()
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
	const bytes = fromBase64(text);
	if (!bytes) throw new EnvelopeError("malformed-envelope", `the envelope's ${what} is not base64: it is damaged`);
	return bytes;
}
async function signerOf({ keyid, sig }, signed, keys) {
	const candidates = keyid ? keys.filter(({ kid }) => kid === keyid) : keys;
	if (candidates.length === 0) throw new EnvelopeError("unknown-key", `the signature names the key ${/^[\w-]{43}$/.test(keyid ?? "") ? keyid : quote(keyid ?? "")}, but the keys given are: ${keys.map(({ kid }) => kid).join(", ")}`);
	const signature = decode(sig, "signature");
	for (const key of candidates) if (await signatureHolds(key, signature, signed)) return key.kid;
	throw new EnvelopeError("bad-signature", "the signature does not hold: the envelope was changed after signing");
}
async function readStatement(payloadType, payload) {
	const foreign = (why) => new EnvelopeError("foreign-statement", `the signature holds, but not on a proofseal verdict: ${why}`);
	const expectType = (what, found, wanted) => {
		if (found !== wanted) throw foreign(`the ${what} is ${quote(String(JSON.stringify(found)).replaceAll("\"", ""))}, not ${wanted}`);
	};
	expectType("payload type", payloadType, PAYLOAD_TYPE);
	const statement = parseJson(new TextDecoder().decode(payload)) ?? {};
	expectType("statement type", statement._type, STATEMENT_TYPE);
	expectType("predicate type", statement.predicateType, PREDICATE_TYPE);
	const { error } = predicateShape.safeParse(statement.predicate);
	if (error) throw foreign(`${["predicate", ...error.issues[0].path].join(".")} is not as this version knows it; a later version may read it`);
	const verdict = statement.predicate;
	const subjects = JSON.stringify(subjectsShape.safeParse(statement.subject).data);
	if (lacksDigest(verdict) || subjects !== JSON.stringify(await subjectsOf(verdict))) throw foreign("its subject is not the verdict's inputs");
	return verdict;
}
async function openEnvelope(envelope, keys) {
	const { data } = envelopeShape.safeParse(envelope);
	if (!data) throw new EnvelopeError("malformed-envelope", typeof envelope === "object" && envelope !== null && "status" in envelope ? "this is an unsigned verdict: give the envelope, the .intoto.jsonl file that a signing run writes" : "this is no DSSE envelope, which is JSON with payloadType, payload and signatures");
	if (data.signatures.length === 0) throw new EnvelopeError("no-signature", "the envelope has no signature");
	const payload = decode(data.payload, "payload");
	const signed = preAuthEncoding(data.payloadType, payload);
	const keyIds = new Set();
	for (const signature of data.signatures) keyIds.add(await signerOf(signature, signed, keys));
	return {
		verdict: await readStatement(data.payloadType, payload),
		keyIds: [...keyIds]
	};
}
export { envelopeShape as i, openEnvelope as n, splitEnvelopes as r, EnvelopeError as t };
