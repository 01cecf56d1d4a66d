// src/trusted/host.ts
const webHost = {
	async compile(name) {
		const response = await fetch(new URL(`${name}.wasm`, import.meta.url));
		return WebAssembly.compile(await response.arrayBuffer());
	},
	sha256: async () => (await import("./action-sha2562.mjs")).portableSha256(),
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
