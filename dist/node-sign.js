"use strict";
const require_rolldown_runtime = require("./node-rolldown-runtime.js");
const require_details = require("./node-details.js");
const require_core = require("./node-core.js");
const require_keys = require("./node-keys.js");
const require_statement = require("./node-statement.js");
// src/signing/sign.ts
var sign_exports = require_rolldown_runtime.__exportAll({ signVerdict: () => signVerdict });
async function sign(key, bytes) {
	return require_keys.toBase64(new Uint8Array(await crypto.subtle.sign(require_keys.ALGORITHM, key.privateKey, bytes)));
}
async function signVerdict(verdict, key) {
	const statement = await require_statement.statementOf(verdict);
	const objection = require_details.objectionToSigning(verdict.cubes, key.publicJwk.kid);
	if (objection) throw new require_core.UsageError(objection);
	const payload = new TextEncoder().encode(JSON.stringify(statement));
	const sig = await sign(key, require_core.preAuthEncoding(require_statement.PAYLOAD_TYPE, payload));
	return {
		payloadType: require_statement.PAYLOAD_TYPE,
		payload: require_keys.toBase64(payload),
		signatures: [{
			keyid: key.publicJwk.kid,
			sig
		}]
	};
}
function noteBytes(purpose, text) {
	return require_core.preAuthEncoding(`application/vnd.proofseal.note.${purpose}`, new TextEncoder().encode(text));
}
function signNote(key, purpose, text) {
	return sign(key, noteBytes(purpose, text));
}
async function noteHolds(key, purpose, text, signature) {
	const bytes = require_keys.fromBase64(signature);
	return bytes !== void 0 && require_keys.signatureHolds(key, bytes, noteBytes(purpose, text));
}
Object.defineProperty(exports, "noteHolds", {
	enumerable: true,
	get: function() {
		return noteHolds;
	}
});
Object.defineProperty(exports, "signNote", {
	enumerable: true,
	get: function() {
		return signNote;
	}
});
Object.defineProperty(exports, "signVerdict", {
	enumerable: true,
	get: function() {
		return signVerdict;
	}
});
Object.defineProperty(exports, "sign_exports", {
	enumerable: true,
	get: function() {
		return sign_exports;
	}
});
