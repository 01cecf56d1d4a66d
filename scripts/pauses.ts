import binaryen from "assemblyscript/binaryen";

/** Makes the functions that can reach `pauseIfDue` (src/trusted/clausal/wasm/pause.ts) able to save their locals. */
export function allowPauses(module: binaryen.Module): void {
  if (!module.getFunction("src/trusted/clausal/wasm/asyncify/start_unwind")) return;
  // A call of the host never pauses, so the inner loops, which only report their work, stay as they are.
  binaryen.setPassArgument("asyncify-ignore-imports", "true");
  module.runPasses(["asyncify"]);
  for (const name of ["start_unwind", "stop_unwind", "start_rewind", "stop_rewind", "get_state"]) {
    module.removeExport(`asyncify_${name}`);
  }
}
