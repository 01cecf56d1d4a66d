"use strict";
let node_fs = require("node:fs");
const require_keys = require("./node-keys.js");
const require_core = require("./node-core.js");
const require_decode_text = require("./node-decode-text.js");
// src/hosts/node/keys.ts
function readText(path) {
	try {
		return require_decode_text.decodeText((0, node_fs.readFileSync)(path === "-" ? 0 : path));
	} catch (error) {
		throw new require_core.FileError("read", path, error);
	}
}
async function readKey(path, read) {
	if (/^\s*\{.*"|-----BEGIN/s.test(path)) throw new require_core.UsageError("give the path of the key's file, not the key itself");
	try {
		return await read(readText(path));
	} catch (error) {
		throw error instanceof require_core.UsageError ? new require_core.UsageError(`${path}: ${error.message}`) : error;
	}
}
function readSigningKey(path) {
	return readKey(path, require_keys.importSigningKey);
}
function readPublicKeys(path) {
	return readKey(path, require_keys.importPublicKeys);
}
async function writeKeyPair(name) {
	const { privateJwk, publicJwk } = await require_keys.generateKeyPair();
	const [privatePath, publicPath] = [`${name}.private.jwk`, `${name}.public.jwk`];
	const created = [];
	const create = (path, jwk, mode) => {
		try {
			const file = (0, node_fs.openSync)(path, "wx", mode);
			created.push(path);
			(0, node_fs.writeFileSync)(file, `${JSON.stringify(jwk)}\n`);
			(0, node_fs.closeSync)(file);
		} catch (error) {
			for (const each of created) (0, node_fs.rmSync)(each);
			throw new require_core.FileError("write", path, error);
		}
	};
	create(privatePath, privateJwk, 384);
	create(publicPath, publicJwk, 420);
	return {
		privatePath,
		publicPath,
		keyId: publicJwk.kid
	};
}
exports.readPublicKeys = readPublicKeys;
exports.readSigningKey = readSigningKey;
exports.readText = readText;
exports.writeKeyPair = writeKeyPair;
