// The service, with one more route: the bytes of WebAssembly memory not yet collected, which the inspector leaves out.
import service from "../worker/index.ts";

const memories = new Set<WeakRef<WebAssembly.Memory>>();

WebAssembly.Instance = class extends WebAssembly.Instance {
  constructor(module: WebAssembly.Module, imports?: WebAssembly.Imports) {
    super(module, imports);
    memories.add(new WeakRef(this.exports.memory as WebAssembly.Memory));
  }
};

function webAssemblyBytes(): number {
  let bytes = 0;
  for (const reference of memories) {
    const memory = reference.deref();
    if (memory) bytes += memory.buffer.byteLength;
    else memories.delete(reference);
  }
  return bytes;
}

const fetch: typeof service.fetch = (request, ...rest) =>
  request.url.endsWith("/v1/probe") ? Response.json(webAssemblyBytes()) : service.fetch(request, ...rest);

export { Ledger } from "../worker/index.ts";
export default { ...service, fetch };
