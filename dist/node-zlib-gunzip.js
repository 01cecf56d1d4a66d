"use strict";
let node_zlib = require("node:zlib");
// src/hosts/zlib-gunzip.ts
const OUTPUT_CHUNK = 65536;
async function* gunzip(compressed) {
	const inflater = (0, node_zlib.createGunzip)({ chunkSize: OUTPUT_CHUNK });
	const feed = async () => {
		for await (const chunk of compressed) {
			await new Promise((resolve) => inflater.write(chunk, resolve));
			if (inflater.destroyed) return;
		}
		inflater.end();
	};
	feed().catch((error) => inflater.destroy(error));
	yield* inflater;
}
exports.gunzip = gunzip;
