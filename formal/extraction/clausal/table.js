// biome-ignore-all lint: js_of_ocaml reads only ES5, and calls these functions itself.
// Realises Clausal/Table.v. An update is made in place and empties the table that it started from, so a use of an old
// table throws: it can never give a wrong answer. Keys too far apart for the array are kept in a map.

//Provides: table_constant
function table_constant(fallback) {
  return { dense: [fallback], sparse: new globalThis.Map(), fallback: fallback, used: 0 };
}

//Provides: table_get
function table_get(table, key) {
  var dense = table.dense;
  if (key < dense.length) return dense[key];
  return table.sparse.has(key) ? table.sparse.get(key) : table.fallback;
}

//Provides: table_extend
function table_extend(table, key) {
  for (var next = table.dense.length; next <= key; next++) {
    table.dense.push(table.sparse.has(next) ? table.sparse.get(next) : table.fallback);
    table.sparse.delete(next);
  }
}

//Provides: table_set
//Requires: table_get, table_extend
function table_set(table, key, value) {
  var dense = table.dense;
  var used = table_get(table, key) === table.fallback ? table.used + 1 : table.used;
  if (key >= dense.length && key < 8 * used + 1024) table_extend(table, key);
  if (key < dense.length) dense[key] = value;
  else table.sparse.set(key, value);
  table.dense = null;
  return { dense: dense, sparse: table.sparse, fallback: table.fallback, used: used };
}

//Provides: table_cells
function table_cells(table) {
  return table.dense.length + 5 * table.sparse.size;
}
