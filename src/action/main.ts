import { adoptHost } from "../library/front-end.ts";
import { nodeHost } from "../library/front-end-node.ts";
import { run } from "./run.ts";

adoptHost(nodeHost);
// The step fails unless the run gets to its end and passes.
process.exitCode = 1;
if (await run()) process.exitCode = 0;
