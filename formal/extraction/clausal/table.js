// biome-ignore-all lint: js_of_ocaml reads only ES5, and calls these functions itself.
// Realises Clausal/Table.v. An update is made in place and empties the table that it started from, so a use of an old
// table throws: it can never give a wrong answer. Keys too far apart for the array are kept in a map.

//Provides: table_constant
function table_constant(fallback) {
  // No key is 0. A null there gives all tables one kind of array, which V8 reads faster.
  return { dense: [null], sparse: new globalThis.Map(), fallback: fallback, keys: 0 };
}

//Provides: table_get_far
function table_get_far(table, key) {
  return table.sparse.has(key) ? table.sparse.get(key) : table.fallback;
}

//Provides: table_get
//Requires: table_get_far
function table_get(table, key) {
  var dense = table.dense;
  return key < dense.length ? dense[key] : table_get_far(table, key);
}

//Provides: table_set_far
//Requires: table_get_far
function table_set_far(table, key, value) {
  if (!table.sparse.has(key)) table.keys++;
  table.sparse.set(key, value);
  // The array grows only in step with the number of keys, so one large key cannot make it large.
  if (key >= 16 * table.keys + 1024) return;
  for (var next = table.dense.length; next <= key; next++) {
    table.dense.push(table_get_far(table, next));
    table.sparse.delete(next);
  }
}

//Provides: table_set
//Requires: table_set_far
function table_set(table, key, value) {
  var dense = table.dense;
  if (key < dense.length) dense[key] = value;
  else table_set_far(table, key, value);
  table.dense = null;
  return { dense: dense, sparse: table.sparse, fallback: table.fallback, keys: table.keys };
}

//Provides: table_cells
function table_cells(table) {
  return table.dense.length + 5 * table.sparse.size;
}
