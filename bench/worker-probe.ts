// The service, with one more route: the bytes of WebAssembly memory not yet collected, which the inspector leaves out.
import service from "../worker/index.ts";

/**
 * Looking through a weak reference can keep its target alive, so memories are written off by their finalizers. Those
 * may run late, so above this the references are asked too.
 */
const DOUBTED_BYTES = 90e6;

const sizes = new Map<WeakRef<WebAssembly.Memory>, number>();
const collected = new FinalizationRegistry<WeakRef<WebAssembly.Memory>>((reference) => sizes.delete(reference));
const total = (): number => [...sizes.values()].reduce((sum, bytes) => sum + bytes, 0);
let mostBytes = 0;

WebAssembly.Memory = class extends WebAssembly.Memory {
  readonly #reference = new WeakRef(this);

  constructor(descriptor: WebAssembly.MemoryDescriptor) {
    super(descriptor);
    collected.register(this, this.#reference);
    this.#count();
  }

  override grow(pages: number): number {
    const before = super.grow(pages);
    this.#count();
    return before;
  }

  #count(): void {
    sizes.set(this.#reference, this.buffer.byteLength);
    if (total() > DOUBTED_BYTES) for (const reference of sizes.keys()) if (!reference.deref()) sizes.delete(reference);
    mostBytes = Math.max(mostBytes, total());
  }
};

/** The most since the last call, so that a peak between two samples counts too. */
function takePeak(): number {
  const peak = mostBytes;
  mostBytes = total();
  return peak;
}

const fetch: typeof service.fetch = (request, ...rest) =>
  request.url.endsWith("/v1/probe") ? Response.json(takePeak()) : service.fetch(request, ...rest);

export { Ledger } from "../worker/index.ts";
export default { ...service, fetch };
