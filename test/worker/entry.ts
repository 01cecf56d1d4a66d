// The service as the tests run it. A request's header X-Variables overrides variables, so that one workerd serves for
// many deployments, and a job's name says what goes wrong with its tasks.
import service from "../../worker/index.ts";

export { Ledger } from "../../worker/index.ts";

/** Every memory that was made. Holding them keeps the garbage collector from deciding whether one is reused. */
const memories = [];
WebAssembly.Memory = class extends WebAssembly.Memory {
  constructor(descriptor) {
    super(descriptor);
    memories.push(this);
  }
};

const describeMemory = ({ buffer }) => ({
  bytes: buffer.byteLength,
  isBlank: new Int32Array(buffer).every((word) => word === 0),
});

/** As a check would that never pauses. */
function occupyIsolate(milliseconds) {
  for (const end = Date.now() + milliseconds; Date.now() < end; );
  return new Response();
}

function failing(target, method) {
  const broken = () => Promise.reject(new Error(`${method} fails`));
  return new Proxy(target, { get: (_, name) => (name === method ? broken : target[name].bind(target)) });
}

function hanging(bucket) {
  const get = () => new Promise((resolve) => setTimeout(resolve, 600_000));
  return { head: (key) => bucket.head(key), get };
}

/** The first attempt fails while it reads, and the second once its result is stored. */
function unreliable(env, attempts) {
  if (attempts === 1) return { ...env, JOB_FILES: failing(env.JOB_FILES, "get") };
  if (attempts > 2) return env;
  const getByName = (owner) => {
    const ledger = env.JOB_LEDGERS.getByName(owner);
    const finish = () => Promise.reject(new Error("finish fails"));
    return { find: (id) => ledger.find(id), partKeys: (id) => ledger.partKeys(id), finish };
  };
  return { ...env, JOB_LEDGERS: { getByName } };
}

async function deliver(message, env) {
  const { body, attempts } = message;
  const name = (await env.JOB_LEDGERS.getByName(body.owner).find(body.job))?.request.name;
  const consume = (given) => service.queue({ messages: [{ body, attempts, retry: () => message.retry() }] }, given);
  if (env.HANGS_IN_BATCH === String(body.batch)) return consume({ ...env, JOB_FILES: hanging(env.JOB_FILES) });
  if (name === "hopeless") return consume(unreliable(env, 1));
  if (name === "unreliable") return consume(unreliable(env, attempts));
  if (name === "repeated") await Promise.all([consume(env), consume(env)]);
  return consume(env);
}

export default {
  async fetch(request, env, context) {
    const [, job] = /\/v1\/objects-of\/(.*)/.exec(request.url) ?? [];
    if (job) return Response.json((await env.JOB_FILES.list({ prefix: `v1/${job}/` })).objects.length);
    if (request.url.endsWith("/v1/memories")) return Response.json(memories.map(describeMemory));
    if (request.url.endsWith("/v1/occupy")) return occupyIsolate(3000);
    // A request that outlives its client only by waitUntil, and has no signal, then ends as if it had been killed.
    if (request.headers.has("X-Mortal")) {
      return service.fetch(new Request(request, { signal: new AbortController().signal }), env, { waitUntil() {} });
    }
    const variables = request.headers.get("X-Variables");
    return service.fetch(request, variables ? { ...env, ...JSON.parse(variables) } : env, context);
  },
  queue: ({ messages }, env) => Promise.all(messages.map((message) => deliver(message, env))),
};
