// src/hosts/node/distribution.ts
function distributed(name) {
	return new URL(import.meta.url.endsWith(".ts") ? `../../../dist/${name}` : name, import.meta.url);
}
export { distributed as t };
