const host = {
	async compile(name) {
		const response = await fetch(new URL(`${name}.wasm`, import.meta.url));
		return WebAssembly.compile(await response.arrayBuffer());
	},
	sha256: async () => (await import("./web-sha256.mjs").then((n) => n.n)).portableSha256(),
	async *gunzip(compressed) {
		yield* (await import("./web-gzip.mjs")).gunzip(compressed);
	},
	pause: () => new Promise((resolve) => setTimeout(resolve)),
	threads: async () => void 0
};
const modules = new Map();
function loadModule(name) {
	let module = modules.get(name);
	if (!module) {
		module = host.compile(name);
		modules.set(name, module);
		module.catch(() => modules.delete(name));
	}
	return module;
}
export { loadModule as n, host as t };
