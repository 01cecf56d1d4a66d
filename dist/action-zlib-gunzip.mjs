import { createGunzip } from "node:zlib";
// src/hosts/zlib-gunzip.ts
const OUTPUT_CHUNK = 65536;
async function* gunzip(compressed) {
	const inflater = createGunzip({ chunkSize: OUTPUT_CHUNK });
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
export { gunzip };
