import { n as objectionToSigning } from "./action-details.mjs";
import { r as UsageError } from "./action-failure.mjs";
import { a as statementOf, c as preAuthEncoding, h as toBase64, l as ALGORITHM, m as fromBase64, p as signatureHolds, t as PAYLOAD_TYPE } from "./action-statement.mjs";
// src/signing/sign.ts
async function sign(key, bytes) {
	return toBase64(new Uint8Array(await crypto.subtle.sign(ALGORITHM, key.privateKey, bytes)));
}
async function signVerdict(verdict, key) {
	const statement = await statementOf(verdict);
	const objection = objectionToSigning(verdict.cubes, key.publicJwk.kid);
	if (objection) throw new UsageError(objection);
	const payload = new TextEncoder().encode(JSON.stringify(statement));
	const sig = await sign(key, preAuthEncoding(PAYLOAD_TYPE, payload));
	return {
		payloadType: PAYLOAD_TYPE,
		payload: toBase64(payload),
		signatures: [{
			keyid: key.publicJwk.kid,
			sig
		}]
	};
}
function noteBytes(purpose, text) {
	return preAuthEncoding(`application/vnd.proofseal.note.${purpose}`, new TextEncoder().encode(text));
}
function signNote(key, purpose, text) {
	return sign(key, noteBytes(purpose, text));
}
async function noteHolds(key, purpose, text, signature) {
	const bytes = fromBase64(signature);
	return bytes !== void 0 && signatureHolds(key, bytes, noteBytes(purpose, text));
}
export { signNote as n, signVerdict as r, noteHolds as t };
