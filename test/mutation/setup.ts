import { beforeEach, inject } from "vitest";
import { enter } from "./switch.ts";

enter({ ...inject("mutation"), test: "none" });
beforeEach(({ task }) => enter({ ...inject("mutation"), test: task.id }));
