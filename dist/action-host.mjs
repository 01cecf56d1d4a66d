import { l as toHex } from "./action-text.mjs";
// src/core/host.ts
const webHost = {
	async compile(name) {
		const response = await fetch(new URL(`${name}.wasm`, import.meta.url));
		return WebAssembly.compile(await response.arrayBuffer());
	},
	async sha256() {
		const hash = (await import("./action-sha22.mjs")).sha256.create();
		return {
			update: (bytes) => void hash.update(bytes),
			hex: () => toHex(hash.digest())
		};
	},
	async *gunzip(compressed) {
		yield* (await import("./action-gzip.mjs")).gunzip(compressed);
	},
	pause: () => new Promise((resolve) => setTimeout(resolve)),
	threads: async () => void 0
};
const host = { ...webHost };
const modules = new Map();
function adoptHost(parts) {
	Object.assign(host, webHost, parts);
	modules.clear();
}
function loadModule(name) {
	let module = modules.get(name);
	if (!module) {
		module = host.compile(name);
		modules.set(name, module);
		module.catch(() => modules.delete(name));
	}
	return module;
}
export { host as n, loadModule as r, adoptHost as t };
