import { nodeHost } from "../../src/hosts/node/host.ts";
import { adoptHost } from "../../src/trusted/host.ts";

adoptHost(nodeHost);
