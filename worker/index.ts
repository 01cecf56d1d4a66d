import { adoptHost } from "../src/library/front-end.ts";
import { app } from "./app.ts";
import { workerHost } from "./host.ts";
import { consume } from "./jobs/consumer.ts";

adoptHost(workerHost);

export { Ledger } from "./jobs/ledger.ts";
export default { fetch: app.fetch, queue: consume };
