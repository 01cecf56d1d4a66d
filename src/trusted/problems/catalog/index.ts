// Written by scripts/catalog.ts, which `npm run bundle` runs. Do not edit.
import type { Definition } from "../definition.ts";
import { binPacking } from "./bin-packing.ts";
import { equitableColoring } from "./equitable-coloring.ts";
import { independentSet } from "./independent-set.ts";
import { langford } from "./langford.ts";
import { pigeonhole } from "./pigeonhole.ts";
import { pythagorean } from "./pythagorean.ts";
import { ramsey } from "./ramsey.ts";
import { schur } from "./schur.ts";
import { vanDerWaerden } from "./van-der-waerden.ts";

export const CATALOG: readonly Definition[] = [
  binPacking,
  equitableColoring,
  independentSet,
  langford,
  pigeonhole,
  pythagorean,
  ramsey,
  schur,
  vanDerWaerden,
];
