declare module "*.wasm" {
  const module: WebAssembly.Module;
  export default module;
}

// The project is checked against the Web's globals, so workerd's types are imported rather than ambient.
declare module "cloudflare:workers" {
  export const DurableObject: typeof import("@cloudflare/workers-types").CloudflareWorkersModule.DurableObject;
}
