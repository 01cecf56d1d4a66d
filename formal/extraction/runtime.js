// biome-ignore-all lint: js_of_ocaml reads only ES5, and calls these functions itself.
// All of the runtime that extracted code needs, in the form that js_of_ocaml links. Its own would bring a file
// system and handlers for the whole process.

//Provides: caml_call_gen (const, shallow)
function caml_call_gen(f, args) {
  // Extraction passes a value where a proof was erased, and may apply it.
  if (typeof f !== "function") return f;
  var missing = f.length - args.length;
  if (f.length === 0 || missing === 0) return f.apply(null, args);
  if (missing < 0) return caml_call_gen(f.apply(null, args.slice(0, f.length)), args.slice(f.length));
  return function () {
    return caml_call_gen(f, args.concat(Array.prototype.slice.call(arguments)));
  };
}

//Provides: caml_register_global
function caml_register_global() {}

//Provides: caml_fs_init
function caml_fs_init() {}
