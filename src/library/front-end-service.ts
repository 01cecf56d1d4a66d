// What only the service needs besides: its host, and schemas for its requests. The package does not export it.
export { asDescription, type Medium, shapeOf } from "../claim/schema.ts";
export { workerdHost } from "../hosts/workerd/host.ts";
export { DisposableBuffers, freeBuffer } from "../trusted/disposable-buffers.ts";
export { verdictJsonSchema } from "../trusted/verdict/json-schema.ts";
export { ReusingInstances } from "../trusted/webassembly/reusing-instance.ts";
export { SpareMemories } from "../trusted/webassembly/spare-memories.ts";
