import { adoptHost } from "../src/library/front-end.ts";
import { app } from "./app.ts";
import { workerHost } from "./host.ts";
import { consume } from "./jobs/consumer.ts";

adoptHost(workerHost);

// Cloudflare keeps a Durable Object's data under its exported name, so a new one would cut deployments off from their
// jobs. wrangler.jsonc names it too.
export { JobStore as Ledger } from "./jobs/job-store.ts";
export default { fetch: app.fetch, queue: consume };
