import { nodeHost } from "../hosts/node/host.ts";
import { adoptHost } from "../trusted/host.ts";
import { run } from "./run.ts";

adoptHost(nodeHost);
// Red unless the run gets to its end and says otherwise.
process.exitCode = 1;
if (await run()) process.exitCode = 0;
