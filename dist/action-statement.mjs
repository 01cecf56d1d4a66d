import { r as UsageError } from "./action-failure.mjs";
import { o as latin1, u as toHex } from "./action-text.mjs";
import { r as timeOfDecision } from "./action-decide.mjs";
// src/trusted/signatures/base64.ts
function toBase64(bytes) {
	return btoa(latin1(bytes));
}
const unpadded = (text) => text.replace(/==?$/, "");
const urlSafe = (text) => text.replaceAll("+", "-").replaceAll("/", "_");
function toBase64Url(bytes) {
	return unpadded(urlSafe(toBase64(bytes)));
}
function fromBase64(text) {
	let binary;
	try {
		binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
	} catch {
		return;
	}
	const standard = btoa(binary);
	return [standard, urlSafe(standard)].some((form) => text === form || text === unpadded(form)) ? Uint8Array.from(binary, (character) => character.charCodeAt(0)) : void 0;
}
// src/signing/keys.ts
const ALGORITHM = "Ed25519";
const KEY_BYTES = 32;
const isEd25519 = ({ kty, crv }) => kty === "OKP" && crv === "Ed25519";
function keyField(jwk, field) {
	const value = jwk[field];
	const bytes = typeof value === "string" ? fromBase64(value) : void 0;
	if (bytes?.length !== KEY_BYTES) throw new UsageError(`the key is damaged: "${field}" must be 32 bytes in base64url`);
	return toBase64Url(bytes);
}
async function publicHalf(jwk) {
	const x = keyField(jwk, "x");
	const members = new TextEncoder().encode(JSON.stringify({
		crv: "Ed25519",
		kty: "OKP",
		x
	}));
	return {
		kty: "OKP",
		crv: "Ed25519",
		x,
		kid: toBase64Url(new Uint8Array(await crypto.subtle.digest("SHA-256", members)))
	};
}
async function fromPem(label, body) {
	if (label !== "PRIVATE KEY" && label !== "PUBLIC KEY") throw new UsageError("this PEM is not an unencrypted PKCS#8 or SPKI key: convert it with openssl pkey");
	const der = fromBase64(body.replace(/\s|\\[rn]/g, ""));
	if (!der) throw new UsageError("the key is damaged: its PEM body is not base64");
	const [format, usage] = label === "PRIVATE KEY" ? ["pkcs8", "sign"] : ["spki", "verify"];
	try {
		return await crypto.subtle.exportKey("jwk", await crypto.subtle.importKey(format, der, ALGORITHM, true, [usage]));
	} catch {
		throw new UsageError("this PEM holds no Ed25519 key: make one with proofseal keygen");
	}
}
async function readJwks(source) {
	let parsed = source;
	if (typeof source === "string") {
		const blocks = [...source.matchAll(/-----BEGIN ([A-Z0-9 ]+)-----([^-]*)-----END \1-----/g)];
		if (blocks.length > 0) return Promise.all(blocks.map(([, label, body]) => fromPem(label, body)));
		try {
			parsed = JSON.parse(source.trim());
		} catch {
			throw new UsageError("this is no key: expected a JWK, a JWKS or PEM, such as proofseal keygen writes");
		}
	}
	const set = parsed?.keys;
	const usable = (Array.isArray(parsed) ? parsed : Array.isArray(set) ? set : [parsed]).filter((each) => typeof each === "object" && each !== null).filter(isEd25519).filter(({ use }) => use === void 0 || use === "sig");
	if (usable.length === 0) throw new UsageError("this holds no Ed25519 signature key: make one with proofseal keygen");
	return usable;
}
async function importSigningKey(source) {
	const [jwk, another] = (await readJwks(source)).filter(({ d }) => d !== void 0);
	if (!jwk) throw new UsageError("this is a public key: signing needs the private one, NAME.private.jwk");
	if (another) throw new UsageError("this holds several private keys: give the one to sign with");
	const publicJwk = await publicHalf(jwk);
	const secret = {
		...publicJwk,
		d: keyField(jwk, "d")
	};
	try {
		const privateKey = await crypto.subtle.importKey("jwk", secret, ALGORITHM, false, ["sign"]);
		const probe = new Uint8Array(1);
		if (await signatureHolds(publicJwk, await crypto.subtle.sign("Ed25519", privateKey, probe), probe)) return {
			privateKey,
			publicJwk
		};
	} catch {}
	throw new UsageError("the key is damaged: \"x\" is not the public half of \"d\"");
}
async function importPublicKeys(source) {
	const jwks = await readJwks(source);
	if (jwks.some(({ d }) => d !== void 0)) throw new UsageError("this is a private key: keep it secret, and verify with the public one, NAME.public.jwk");
	return Promise.all(jwks.map(publicHalf));
}
async function signatureHolds(key, signature, data) {
	const publicKey = await crypto.subtle.importKey("jwk", key, ALGORITHM, false, ["verify"]);
	return crypto.subtle.verify(ALGORITHM, publicKey, signature, data).catch(() => false);
}
async function generateKeyPair() {
	const pair = await crypto.subtle.generateKey(ALGORITHM, true, ["sign", "verify"]);
	const jwk = await crypto.subtle.exportKey("jwk", pair.privateKey);
	const publicJwk = await publicHalf(jwk);
	return {
		privateJwk: {
			...publicJwk,
			d: keyField(jwk, "d")
		},
		publicJwk
	};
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
// src/trusted/signatures/statement.ts
const PAYLOAD_TYPE = "application/vnd.in-toto+json";
const STATEMENT_TYPE = "https://in-toto.io/Statement/v1";
const PREDICATE_TYPE = "urn:proofseal:verdict:v1";
async function subjectsOf(verdict) {
	const subjects = verdict.inputs.flatMap(({ name, sha256 }) => sha256 ? {
		name,
		digest: { sha256 }
	} : []);
	if (subjects.length > 0) return subjects;
	const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(JSON.stringify(verdict)));
	return [{
		name: "verdict",
		digest: { sha256: toHex(new Uint8Array(digest)) }
	}];
}
function lacksDigest({ status, inputs }) {
	return inputs.find(({ role, sha256 }) => sha256 === void 0 && (role !== "leaves" || status === "verified"));
}
async function statementOf(verdict) {
	const time = timeOfDecision(verdict);
	if (!time) throw new UsageError("only a verdict straight from a check can be signed, not a copy or parsed JSON");
	const unread = lacksDigest(verdict);
	if (unread) throw new UsageError(`${unread.name} has no digest to sign: check with readToEnd set`);
	const predicate = {
		...verdict,
		checkedAt: time.toISOString()
	};
	return {
		_type: STATEMENT_TYPE,
		subject: await subjectsOf(predicate),
		predicateType: PREDICATE_TYPE,
		predicate
	};
}
export { statementOf as a, preAuthEncoding as c, importPublicKeys as d, importSigningKey as f, toBase64 as h, lacksDigest as i, ALGORITHM as l, fromBase64 as m, PREDICATE_TYPE as n, subjectsOf as o, signatureHolds as p, STATEMENT_TYPE as r, formatEnvelopes as s, PAYLOAD_TYPE as t, generateKeyPair as u };
