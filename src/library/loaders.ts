// The parts of the command line's and the Action's work that most runs do not need, and so do not wait for.

export const load = {
  coqExport: () => import("../export/coq/export.ts"),
  gatePlan: () => import("../gate/accounting.ts"),
  graphPath: () => import("../claim/graph-path.ts"),
  init: () => import("../gate/init/init.ts"),
  keyFiles: () => import("../hosts/node/keys.ts"),
  leanProject: () => import("./lean-project.ts"),
  leafFiles: () => import("../hosts/node/leaf-files.ts"),
  merge: () => import("../disk/merge-files.ts"),
  outputFiles: () => import("../hosts/node/output-file.ts"),
  solver: () => import("../solve/prove.ts"),
  solverForAll: () => import("../solve/prove-all.ts"),
  split: () => import("../solve/split.ts"),
  trim: () => import("../export/trim.ts"),
};
