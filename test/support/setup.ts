import { adoptHost } from "../../src/core/host.ts";
import { nodeHost } from "../../src/node/host.ts";

adoptHost(nodeHost);
