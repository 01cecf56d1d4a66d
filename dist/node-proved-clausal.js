"use strict";
const require_rolldown_runtime = require("./node-rolldown-runtime.js");
const require_start_up = require("./node-start-up.js");
const require_helpers = require("./node-helpers.js");
// src/trusted/proved/generated/clausal.js
function instantiate() {
	const exported = {};
	function link(globalThis) {
		"use strict";
		var jsoo_exports = {};
		function caml_call_gen(f, args) {
			if (typeof f !== "function") return f;
			var missing = f.length - args.length;
			if (f.length === 0 || missing === 0) return f.apply(null, args);
			if (missing < 0) return caml_call_gen(f.apply(null, args.slice(0, f.length)), args.slice(f.length));
			return function() {
				return caml_call_gen(f, args.concat(Array.prototype.slice.call(arguments)));
			};
		}
		function number_at_most(a, b) {
			return a <= b ? 1 : 0;
		}
		function number_half(n) {
			return n <= 0x7fffffff ? n >> 1 : (n - (n & 1)) / 2;
		}
		function number_is_odd(n) {
			return n & 1;
		}
		function number_positive(n) {
			if (!(n > 0 && n === (n | 0))) throw new globalThis.RangeError("a number is not a positive integer");
			return n;
		}
		function number_exact(n) {
			if (n > 0x1fffffffffffff) throw new globalThis.RangeError("a number is too large");
			return n;
		}
		function number_product(a, b) {
			return number_exact(a * b);
		}
		function number_successor(n) {
			return number_exact(n + 1);
		}
		function number_sum(a, b) {
			return number_exact(a + b);
		}
		function number_twice(n) {
			return number_exact(n + n);
		}
		function number_twice_plus_one(n) {
			return number_exact(n + n + 1);
		}
		function table_cells(table) {
			return table.dense.length + 5 * table.sparse.size;
		}
		function table_constant(fallback) {
			return {
				dense: [null],
				sparse: new globalThis.Map(),
				fallback,
				keys: 0
			};
		}
		function table_get_far(table, key) {
			return table.sparse.has(key) ? table.sparse.get(key) : table.fallback;
		}
		function table_get(table, key) {
			var dense = table.dense;
			return key < dense.length ? dense[key] : table_get_far(table, key);
		}
		function table_set_far(table, key, value) {
			if (!table.sparse.has(key)) table.keys++;
			table.sparse.set(key, value);
			if (key >= 16 * table.keys + 1024) return;
			for (var next = table.dense.length; next <= key; next++) {
				table.dense.push(table_get_far(table, next));
				table.sparse.delete(next);
			}
		}
		function table_set(table, key, value) {
			var dense = table.dense;
			if (key < dense.length) dense[key] = value;
			else table_set_far(table, key, value);
			table.dense = null;
			return {
				dense,
				sparse: table.sparse,
				fallback: table.fallback,
				keys: table.keys
			};
		}
		function caml_call1(f, a0) {
			return f.length == 1 ? f(a0) : caml_call_gen(f, [a0]);
		}
		function caml_call2(f, a0, a1) {
			return f.length == 2 ? f(a0, a1) : caml_call_gen(f, [a0, a1]);
		}
		var new_reader = [
			1,
			0,
			0
		];
		var _g_ = [0, 0], _h_ = [0, 0], _i_ = [0, 0], _f_ = [
			0,
			112,
			0
		], _d_ = [
			0,
			112,
			0
		], _e_ = [
			0,
			99,
			[
				0,
				110,
				[
					0,
					102,
					0
				]
			]
		], _a_ = [0, 0], _b_ = [0, 1], _j_ = "newReader", _k_ = "read", _l_ = "finish", _m_ = "leaf", _n_ = "cover", _o_ = "start", _p_ = "derive", _q_ = "remove", _r_ = "recall", _s_ = "unindex", _t_ = "refuted", _u_ = "noValues", _v_ = "assign", _w_ = "allHold", _x_ = "eachRow", _y_ = "size", _z_ = "eachKey", _A_ = "valueCells", _B_ = "stateCells", _C_ = "indexCells";
		function export$0(name, item) {
			return exported[name] = item;
		}
		function negb(param) {
			return param ? 0 : 1;
		}
		function iter(f, x, n0) {
			var x$0 = x, n0$0 = n0;
			for (;;) {
				if (1 === n0$0) return caml_call1(f, x$0);
				if (number_is_odd(n0$0)) {
					var n = number_half(n0$0);
					return caml_call1(f, iter(f, iter(f, x$0, n), n));
				}
				var n0$1 = number_half(n0$0), x$0 = iter(f, x$0, n0$1), n0$0 = n0$1;
			}
		}
		function rev_append(l$0, l) {
			var l$2 = l$0, l$1 = l;
			for (;;) {
				if (l$2) {
					var l$3 = l$2[2], l$4 = [
						0,
						l$2[1],
						l$1
					], l$2 = l$3, l$1 = l$4;
					continue;
				}
				return l$1;
			}
		}
		function f(l) {
			return rev_append(l, 0);
		}
		function fold_left(f, l, a0) {
			var l$0 = l, a0$0 = a0;
			for (;;) {
				if (l$0) {
					var l$1 = l$0[2], a0$1 = caml_call2(f, a0$0, l$0[1]), l$0 = l$1, a0$0 = a0$1;
					continue;
				}
				return a0$0;
			}
		}
		function negate(l) {
			return number_is_odd(l) ? number_twice(number_half(l)) : number_twice_plus_one(number_half(l));
		}
		function same(s, t0) {
			var s$0 = s, t0$0 = t0;
			for (;;) {
				if (s$0) {
					var s$1 = s$0[2], a = s$0[1];
					if (t0$0) {
						var t = t0$0[2], _a6_ = a === t0$0[1] ? 1 : 0;
						if (_a6_) {
							var s$0 = s$1, t0$0 = t;
							continue;
						}
						return _a6_;
					}
					return 0;
				}
				return t0$0 ? 0 : 1;
			}
		}
		function starts_with(b, param) {
			if (param) return param[1] === b ? 1 : 0;
			return 0;
		}
		function blank(param) {
			if (32 === param) return 1;
			if (!(14 <= param)) switch (param) {
				case 9: return 1;
				case 11: return 1;
				case 12: return 1;
				case 13: return 1;
			}
			return 0;
		}
		function natural(t0) {
			if (t0) {
				var so_far = 0, param = t0;
				for (;;) {
					if (param) {
						var rest = param[2], _a5_ = param[1] - 48 | 0;
						if (9 < _a5_ >>> 0) var match = 0;
						else switch (_a5_) {
							case 0:
								var match = _a_;
								break;
							case 1:
								var match = _b_;
								break;
							case 2:
								var match = [0, number_twice(1)];
								break;
							case 3:
								var match = [0, number_twice_plus_one(1)];
								break;
							case 4:
								var match = [0, number_twice(number_twice(1))];
								break;
							case 5:
								var match = [0, number_twice_plus_one(number_twice(1))];
								break;
							case 6:
								var match = [0, number_twice(number_twice_plus_one(1))];
								break;
							case 7:
								var match = [0, number_twice_plus_one(number_twice_plus_one(1))];
								break;
							case 8:
								var match = [0, number_twice(number_twice(number_twice(1)))];
								break;
							default: var match = [0, number_twice_plus_one(number_twice(number_twice(1)))];
						}
						if (match) {
							var d = match[1], so_far = number_sum(number_product(number_twice(number_twice_plus_one(number_twice(1))), so_far), d), param = rest;
							continue;
						}
						return 0;
					}
					return [0, so_far];
				}
			}
			return 0;
		}
		function unsigned(w) {
			if (!starts_with(45, w) && !starts_with(43, w)) return w;
			if (w) return w[2];
			return 0;
		}
		var empty = 0;
		function find(i, param) {
			var i$0 = i, param$0 = param;
			for (;;) {
				if (param$0) {
					var param$1 = param$0[3], o = param$0[2], param$2 = param$0[1];
					if (1 === i$0) return o;
					if (number_is_odd(i$0)) {
						var i$0 = number_half(i$0), param$0 = param$1;
						continue;
					}
					var i$0 = number_half(i$0), param$0 = param$2;
					continue;
				}
				return 0;
			}
		}
		function add(p, v, param) {
			if (param) {
				var r = param[3], o = param[2], l = param[1];
				if (1 === p) return [
					0,
					l,
					[0, v],
					r
				];
				if (number_is_odd(p)) return [
					0,
					l,
					o,
					add(number_half(p), v, r)
				];
				return [
					0,
					add(number_half(p), v, l),
					o,
					r
				];
			}
			if (1 === p) return [
				0,
				0,
				[0, v],
				0
			];
			if (number_is_odd(p)) return [
				0,
				0,
				0,
				add(number_half(p), v, 0)
			];
			return [
				0,
				add(number_half(p), v, 0),
				0,
				0
			];
		}
		function unpack(r$1) {
			var r = r$1, ls = 0;
			for (;;) if (typeof r === "number") return ls;
			else switch (r[0]) {
				case 0: return [
					0,
					r[1],
					ls
				];
				case 1:
					var b = r[2];
					return [
						0,
						r[1],
						[
							0,
							b,
							ls
						]
					];
				case 2:
					var c = r[3], b$0 = r[2];
					return [
						0,
						r[1],
						[
							0,
							b$0,
							[
								0,
								c,
								ls
							]
						]
					];
				default:
					var r$0 = r[5], d = r[4], c$0 = r[3], b$1 = r[2], ls$0 = [
						0,
						r[1],
						[
							0,
							b$1,
							[
								0,
								c$0,
								[
									0,
									d,
									ls
								]
							]
						]
					], r = r$0, ls = ls$0;
					continue;
			}
		}
		function pack(ls$1) {
			var param = ls$1;
			for (;;) {
				if (param) {
					var l = param[2], a = param[1];
					if (l) {
						var l0 = l[2], b = l[1];
						if (l0) {
							var l1 = l0[2], c = l0[1];
							if (l1) {
								var param = l1[2];
								continue;
							}
							var _a4_ = [
								2,
								a,
								b,
								c
							];
						} else var _a4_ = [
							1,
							a,
							b
						];
					} else var _a4_ = [0, a];
				} else var _a4_ = 0;
				var ls = ls$1, r = _a4_;
				for (;;) {
					if (ls) {
						var l$0 = ls[2], a$0 = ls[1];
						if (l$0) {
							var l0$0 = l$0[2], b$0 = l$0[1];
							if (l0$0) {
								var l1$0 = l0$0[2], c$0 = l0$0[1];
								if (l1$0) {
									var ls$0 = l1$0[2], r$0 = [
										3,
										a$0,
										b$0,
										c$0,
										l1$0[1],
										r
									], ls = ls$0, r = r$0;
									continue;
								}
								return r;
							}
							return r;
						}
						return r;
					}
					return r;
				}
			}
		}
		function has(l, param) {
			var param$0 = param;
			for (;;) if (typeof param$0 === "number") return 0;
			else switch (param$0[0]) {
				case 0: return param$0[1] === l ? 1 : 0;
				case 1:
					var b = param$0[2];
					return (param$0[1] === l ? 1 : 0) || (b === l ? 1 : 0);
				case 2:
					var c = param$0[3], b$0 = param$0[2], _aW_ = param$0[1] === l ? 1 : 0;
					if (_aW_) var _aX_ = _aW_;
					else var _aY_ = b$0 === l ? 1 : 0, _aX_ = _aY_ || (c === l ? 1 : 0);
					return _aX_;
				default:
					var rest = param$0[5], d = param$0[4], c$0 = param$0[3], b$1 = param$0[2], _aZ_ = param$0[1] === l ? 1 : 0;
					if (_aZ_) var _a0_ = _aZ_;
					else {
						var _a1_ = b$1 === l ? 1 : 0;
						if (_a1_) var _a0_ = _a1_;
						else {
							var _a2_ = c$0 === l ? 1 : 0;
							if (_a2_) var _a0_ = _a2_;
							else {
								var _a3_ = d === l ? 1 : 0;
								if (!_a3_) {
									var param$0 = rest;
									continue;
								}
								var _a0_ = _a3_;
							}
						}
					}
					return _a0_;
			}
		}
		function falsify(shared, own, m, l) {
			var mark = table_get(m, l);
			return (mark === shared ? 1 : 0) || (mark === own ? 1 : 0) ? m : table_set(m, l, own);
		}
		function note(shared, own, m, l, found) {
			var mark = table_get(m, l);
			return (mark === shared ? 1 : 0) || (mark === own ? 1 : 0) ? found : 0 === found ? l : 1 === found ? 1 : found === l ? found : 1;
		}
		function propagate(shared, own, clauses0, m, param) {
			var m$0 = m, param$0 = param;
			a: for (;;) {
				if (param$0) {
					var param$1 = param$0[2], r = table_get(clauses0, param$0[1]), found = 0;
					for (;;) {
						if (typeof r === "number") var _aP_ = found;
						else switch (r[0]) {
							case 0:
								var _aP_ = note(shared, own, m$0, r[1], found);
								break;
							case 1:
								var _aP_ = note(shared, own, m$0, r[2], note(shared, own, m$0, r[1], found));
								break;
							case 2:
								var _aP_ = note(shared, own, m$0, r[3], note(shared, own, m$0, r[2], note(shared, own, m$0, r[1], found)));
								break;
							default:
								var r$0 = r[5], found$0 = note(shared, own, m$0, r[4], note(shared, own, m$0, r[3], note(shared, own, m$0, r[2], note(shared, own, m$0, r[1], found)))), r = r$0, found = found$0;
								continue;
						}
						if (0 === _aP_) return [0, m$0];
						if (1 === _aP_) {
							var param$0 = param$1;
							continue a;
						}
						var m$0 = falsify(shared, own, m$0, negate(_aP_)), param$0 = param$1;
						continue a;
					}
				}
				return [1, m$0];
			}
		}
		function refute(shared, own, clauses0, m, c, hints) {
			var m$0 = m, c$0 = c;
			for (;;) {
				if (c$0) {
					var rest = c$0[2], l = c$0[1], mark = table_get(m$0, negate(l));
					if ((mark === shared ? 1 : 0) || (mark === own ? 1 : 0)) return [0, m$0];
					var m$0 = falsify(shared, own, m$0, l), c$0 = rest;
					continue;
				}
				return propagate(shared, own, clauses0, m$0, hints);
			}
		}
		var _c_ = number_twice_plus_one(1), vacant = [
			1,
			number_twice(1),
			_c_
		];
		function depends_on(l, r) {
			var _aM_ = has(l, r);
			return _aM_ ? negb(has(negate(l), r)) : _aM_;
		}
		function enter(ix, s, param) {
			var ix$0 = ix, param$0 = param;
			for (;;) {
				if (param$0) {
					var param$1 = param$0[2], l = param$0[1], ix$0 = table_set(ix$0, l, [
						0,
						s,
						table_get(ix$0, l)
					]), param$0 = param$1;
					continue;
				}
				return ix$0;
			}
		}
		function build(clauses0, last) {
			return iter(function(param) {
				var ix = param[2], s = param[1], _aL_ = enter(ix, s, unpack(table_get(clauses0, s)));
				return [
					0,
					number_successor(s),
					_aL_
				];
			}, [
				0,
				1,
				table_constant(0)
			], last)[2];
		}
		function sift(test, items, kept) {
			var items$0 = items, kept$0 = kept;
			for (;;) {
				if (items$0) {
					var rest = items$0[2], x = items$0[1], kept$1 = caml_call1(test, x) ? [
						0,
						x,
						kept$0
					] : kept$0, items$0 = rest, kept$0 = kept$1;
					continue;
				}
				return kept$0;
			}
		}
		function gather(given) {
			return fold_left(function(found, group) {
				return add(group[1], group[2], found);
			}, given, empty);
		}
		function without(l, r) {
			return sift(function(k) {
				return negb(k === l ? 1 : 0);
			}, unpack(r), 0);
		}
		function store(st, target, r) {
			var _aB_ = typeof r === "number" ? 1 : st[7], _aE_ = st[4], _aC_ = st[6], _aD_ = st[5];
			if (_aE_) var ix = _aE_[1], _aF_ = [0, enter(ix, target, unpack(r))];
			else var _aF_ = 0;
			var _aG_ = number_at_most(target, st[3]) ? st[3] : target, _aH_ = table_set(st[2], target, r);
			return [
				0,
				st[1],
				_aH_,
				_aG_,
				_aF_,
				_aD_,
				_aC_,
				_aB_
			];
		}
		function take_step(st, param) {
			if (typeof param === "number") return [0, [
				0,
				st[1],
				st[2],
				st[3],
				0,
				st[5],
				st[6],
				st[7]
			]];
			else switch (param[0]) {
				case 0:
					var given = param[4], hints$0 = param[3], c = param[2], target = param[1], shared = number_successor(st[6]), match$1 = refute(shared, shared, st[2], st[5], c, hints$0);
					if (0 === match$1[0]) {
						var m$1 = match$1[1], _an_ = pack(c);
						return [0, store([
							0,
							st[1],
							st[2],
							st[3],
							st[4],
							m$1,
							shared,
							st[7]
						], target, _an_)];
					}
					var m$2 = match$1[1];
					if (c) {
						var lost = negate(c[1]), _ao_ = st[4];
						if (_ao_) var ix = _ao_[1], ix$0 = ix;
						else var ix$0 = build(st[2], st[3]);
						var _ap_ = st[2], candidates = sift(function(s) {
							return depends_on(lost, table_get(_ap_, s));
						}, table_get(ix$0, lost), 0), hints = gather(given), _aq_ = st[2], candidates$0 = candidates, m = m$2, now0 = shared;
						for (;;) {
							if (candidates$0) {
								var rest = candidates$0[2], s = candidates$0[1], own = number_successor(now0), match = find(s, hints);
								if (match) var found = match[1], own_hints = found;
								else var own_hints = 0;
								var match$0 = refute(shared, own, _aq_, m, without(lost, table_get(_aq_, s)), own_hints);
								if (0 === match$0[0]) {
									var m$0 = match$0[1], candidates$0 = rest, m = m$0, now0 = own;
									continue;
								}
								var match$2 = 0;
							} else var match$2 = [0, [
								0,
								m,
								now0
							]];
							if (match$2) {
								var p = match$2[1], later = p[2], m0 = p[1], pruned = [0, table_set(ix$0, lost, candidates)], _ar_ = pack(c), _as_ = st[7], _at_ = st[3], _au_ = st[2];
								return [0, store([
									0,
									table_constant(vacant),
									_au_,
									_at_,
									pruned,
									m0,
									later,
									_as_
								], target, _ar_)];
							}
							return 0;
						}
					}
					return 0;
				case 1:
					var target$0 = param[1], _av_ = st[7], _aw_ = st[6], _ax_ = st[5], _ay_ = st[4], _az_ = st[3], _aA_ = table_set(st[2], target$0, vacant);
					return [0, [
						0,
						st[1],
						_aA_,
						_az_,
						_ay_,
						_ax_,
						_aw_,
						_av_
					]];
				default:
					var number = param[2];
					return [0, store(st, param[1], table_get(st[1], number))];
			}
		}
		function start(rows) {
			var _aj_ = table_constant(1), _ak_ = table_constant(vacant), st = [
				0,
				table_constant(vacant),
				_ak_,
				1,
				0,
				_aj_,
				1,
				0
			], number = 1, param = rows;
			for (;;) {
				if (param) {
					var param$0 = param[2], r = param[1], _ad_ = st[7], _ae_ = st[6], _af_ = st[5], _ag_ = st[4], _ah_ = st[3], _ai_ = st[2], known = [
						0,
						table_set(st[1], number, r),
						_ai_,
						_ah_,
						_ag_,
						_af_,
						_ae_,
						_ad_
					], number$0 = number_successor(number), st = store(known, number, r), number = number$0, param = param$0;
					continue;
				}
				return st;
			}
		}
		function all_hold(rows, values) {
			var param$0 = rows;
			a: for (;;) {
				if (param$0) {
					var l0$0 = param$0[2], param$1 = unpack(param$0[1]), a$1 = function(_ac_) {
						return table_get(values, _ac_);
					}, param = param$1;
					for (;;) {
						if (param) {
							var l0 = param[2], a = param[1];
							if (number_is_odd(a)) var v = number_half(a), _aa_ = negb(a$1(v));
							else var v$0 = number_half(a), _aa_ = a$1(v$0);
							if (!_aa_) {
								var param = l0;
								continue;
							}
							var _ab_ = _aa_;
						} else var _ab_ = 0;
						if (_ab_) {
							var param$0 = l0$0;
							continue a;
						}
						return _ab_;
					}
				}
				return 1;
			}
		}
		function each(f$0, items) {
			return f(fold_left(function(done0, x) {
				return [
					0,
					caml_call1(f$0, x),
					done0
				];
			}, items, 0));
		}
		function join(front, back) {
			return rev_append(f(front), back);
		}
		function the_end(param) {
			if (typeof param !== "number") switch (param[0]) {
				case 1:
					var rows = param[5], open0 = param[4], seen = param[3], count = param[2];
					return open0 ? 0 : seen === count ? [0, rows] : 0;
				case 2: return [0, param[1]];
			}
			return 0;
		}
		function take_word(p, w) {
			if (typeof p === "number") switch (p) {
				case 0: return same(w, _d_) ? 1 : 3;
				case 1: return same(w, _e_) ? 2 : 3;
				case 2:
					var match = natural(unsigned(w));
					if (match) return [0, match[1]];
					return 3;
			}
			else switch (p[0]) {
				case 0:
					var variables$0 = p[1], match$0 = natural(unsigned(w));
					if (match$0) return [
						1,
						variables$0,
						match$0[1],
						0,
						0,
						0
					];
					return 3;
				case 1:
					var rows = p[5], open0 = p[4], seen = p[3], count$0 = p[2], variables$1 = p[1];
					if (starts_with(37, w)) {
						var match$1 = the_end(p);
						if (match$1) return [2, match$1[1]];
						return 3;
					}
					var match$2 = natural(unsigned(w));
					if (match$2) {
						var n0 = match$2[1];
						if (0 === n0) {
							var ___ = [
								0,
								pack(open0),
								rows
							];
							return [
								1,
								variables$1,
								count$0,
								number_successor(seen),
								0,
								___
							];
						}
						if (number_at_most(n0, variables$1)) return [
							1,
							variables$1,
							count$0,
							seen,
							[
								0,
								starts_with(45, w) ? number_twice_plus_one(n0) : number_twice(n0),
								open0
							],
							rows
						];
						return 3;
					}
					return 3;
			}
			return p;
		}
		function finish(r) {
			switch (r[0]) {
				case 0:
					var _Y_ = r[1];
					break;
				case 1:
					var _Y_ = r[1];
					break;
				default: var reversed = r[2], _Y_ = take_word(r[1], f(reversed));
			}
			var param = the_end(_Y_);
			if (param) return [0, f(param[1])];
			return 0;
		}
		function bind(t0, f) {
			if (0 === t0[0]) return caml_call1(f, t0[1]);
			var next = t0[2];
			return [
				1,
				t0[1],
				function(param) {
					return bind(caml_call1(next, 0), f);
				}
			];
		}
		function cells(r, so_far) {
			var r$0 = r, so_far$0 = so_far;
			for (;;) {
				if (typeof r$0 !== "number" && 3 === r$0[0]) {
					var r$1 = r$0[5], so_far$1 = number_successor(so_far$0), r$0 = r$1, so_far$0 = so_far$1;
					continue;
				}
				return number_successor(so_far$0);
			}
		}
		function propagate_slowly(shared, stored, own, hints, so_far) {
			if (hints) {
				var rest = hints[2], hint = hints[1];
				if (0 === so_far[0]) return [0, so_far];
				var m = so_far[1], _X_ = function(param) {
					return propagate_slowly(shared, stored, own, rest, propagate(shared, own, stored, m, [
						0,
						hint,
						0
					]));
				};
				return [
					1,
					cells(table_get(stored, hint), 0),
					_X_
				];
			}
			return [0, so_far];
		}
		function refute_slowly(short$0, shared, stored, own, m, c, hints) {
			return short$0 ? [0, refute(shared, own, stored, m, c, hints)] : propagate_slowly(shared, stored, own, hints, refute(shared, own, stored, m, c, 0));
		}
		function dependants_slowly(stored, l, listed, kept) {
			if (listed) {
				var rest = listed[2], s = listed[1], r = table_get(stored, s), _V_ = function(param) {
					return dependants_slowly(stored, l, rest, depends_on(l, r) ? [
						0,
						s,
						kept
					] : kept);
				};
				return [
					1,
					cells(r, 0),
					_V_
				];
			}
			return [0, kept];
		}
		function resolve_slowly(short$0, shared, stored, lost, hints, candidates, m, now0) {
			if (candidates) {
				var rest = candidates[2], s = candidates[1], own = number_successor(now0), match = find(s, hints);
				if (match) var found = match[1], own_hints = found;
				else var own_hints = 0;
				var r = table_get(stored, s), _Q_ = function(param) {
					function _U_(refutation) {
						if (0 === refutation[0]) return resolve_slowly(short$0, shared, stored, lost, hints, rest, refutation[1], own);
						return _g_;
					}
					return bind(refute_slowly(short$0, shared, stored, own, m, without(lost, r), own_hints), _U_);
				}, _S_ = fold_left(function(work, hint) {
					return cells(table_get(stored, hint), work);
				}, own_hints, 0), _T_ = cells(r, 0);
				return [
					1,
					number_sum(number_product(number_twice(number_twice(1)), _T_), _S_),
					_Q_
				];
			}
			return [0, [0, [
				0,
				m,
				now0
			]]];
		}
		function literal(n) {
			return 0 <= n ? number_twice(number_positive(n)) : number_twice_plus_one(number_positive(0 - n | 0));
		}
		function literals(words, from, until, rest) {
			var until$0 = until, rest$0 = rest;
			for (;;) {
				if (from < until$0) {
					var rest$1 = [
						0,
						literal(words[until$0 - 1 | 0]),
						rest$0
					], until$0 = until$0 - 1 | 0, rest$0 = rest$1;
					continue;
				}
				return rest$0;
			}
		}
		export$0(_j_, new_reader);
		export$0(_k_, function(reader$1, bytes, length) {
			var reader = reader$1, from = 0;
			for (;;) {
				if (from < length) {
					var from$0 = from + 1 | 0, b = bytes[from] & 255;
					switch (reader[0]) {
						case 0:
							var p = reader[1], reader$0 = 10 === b ? [
								1,
								p,
								0
							] : reader;
							break;
						case 1:
							var after_p = reader[2], p$0 = reader[1];
							if (10 === b) var reader$0 = [
								1,
								p$0,
								0
							];
							else if (blank(b)) var reader$0 = reader;
							else {
								var switch$0 = 0;
								if (99 === b && negb(after_p)) var reader$0 = [0, p$0];
								else switch$0 = 1;
								if (switch$0) var reader$0 = [
									2,
									p$0,
									[
										0,
										b,
										0
									]
								];
							}
							break;
						default:
							var reversed = reader[2], p$1 = reader[1];
							if (10 === b) var reader$0 = [
								1,
								take_word(p$1, f(reversed)),
								0
							];
							else if (blank(b)) var w = f(reversed), _P_ = same(w, _f_), reader$0 = [
								1,
								take_word(p$1, w),
								_P_
							];
							else var reader$0 = [
								2,
								p$1,
								[
									0,
									b,
									reversed
								]
							];
					}
					var reader = reader$0, from = from$0;
					continue;
				}
				return reader;
			}
		});
		export$0(_l_, finish);
		export$0(_m_, function(base, first, cube, length) {
			var cube$0 = literals(cube, 0, length, 0);
			return (0 < first ? 1 : 0) ? join(each(function(x) {
				return [0, x];
			}, cube$0), base) : join(base, each(function(x) {
				return [0, x];
			}, cube$0));
		});
		export$0(_n_, function(words, ends, count$1) {
			var count = count$1, rest = 0;
			for (;;) {
				if (0 === count) return each(function(cube) {
					return pack(each(negate, cube));
				}, rest);
				var rest$0 = [
					0,
					literals(words, ends[count - 1 | 0], ends[count], 0),
					rest
				], count = count - 1 | 0, rest = rest$0;
			}
		});
		export$0(_o_, start);
		export$0(_p_, function(short$0, state, target, clause, length, words, count$2) {
			var count = count$2, hints = 0, groups = 0;
			for (;;) {
				if (0 === count) {
					var c = literals(clause, 0, length, 0), target$0 = number_positive(target), short$1 = 0 < short$0 ? 1 : 0, shared = number_successor(state[6]), adding = function(kept, ix, m, stamp0) {
						var _O_ = pack(c);
						return [0, [0, store([
							0,
							kept,
							state[2],
							state[3],
							ix,
							m,
							stamp0,
							state[7]
						], target$0, _O_)]];
					}, _H_ = function(refutation) {
						if (0 === refutation[0]) {
							var m = refutation[1];
							return adding(state[1], state[4], m, shared);
						}
						var m$0 = refutation[1];
						if (c) {
							var lost = negate(c[1]), _I_ = state[4];
							if (_I_) var ix = _I_[1], ix$0 = ix;
							else var ix$0 = build(state[2], state[3]);
							var _J_ = function(candidates) {
								function _L_(resolved) {
									if (resolved) {
										var p = resolved[1], stamp0 = p[2], m0 = p[1], _N_ = [0, table_set(ix$0, lost, candidates)];
										return adding(table_constant(vacant), _N_, m0, stamp0);
									}
									return _h_;
								}
								var _M_ = gather(groups);
								return bind(resolve_slowly(short$1, shared, state[2], lost, _M_, candidates, m$0, shared), _L_);
							}, _K_ = table_get(ix$0, lost);
							return bind(dependants_slowly(state[2], lost, _K_, 0), _J_);
						}
						return _i_;
					};
					return bind(refute_slowly(short$1, shared, state[2], shared, state[5], c, hints), _H_);
				}
				var hint = words[count - 1 | 0];
				if (0 <= hint) {
					var hints$0 = [
						0,
						number_positive(hint),
						hints
					], count = count - 1 | 0, hints = hints$0;
					continue;
				}
				var groups$0 = [
					0,
					[
						0,
						number_positive(0 - hint | 0),
						hints
					],
					groups
				], count = count - 1 | 0, hints = 0, groups = groups$0;
			}
		});
		export$0(_q_, function(state, target) {
			return take_step(state, [1, number_positive(target)]);
		});
		export$0(_r_, function(state, target, number) {
			var _G_ = number_positive(number);
			return take_step(state, [
				2,
				number_positive(target),
				_G_
			]);
		});
		export$0(_s_, function(state) {
			return take_step(state, 0);
		});
		export$0(_t_, function(state) {
			return state[7];
		});
		export$0(_u_, function(param) {
			return table_constant(0);
		});
		export$0(_v_, function(values, n) {
			var l = literal(n);
			if (number_is_odd(l)) return table_set(values, number_half(l), 0);
			return table_set(values, number_half(l), 1);
		});
		export$0(_w_, all_hold);
		function visit(items, callback) {
			var items$0 = items;
			for (;;) {
				if (items$0) {
					var items$1 = items$0[2];
					caml_call1(callback, items$0[1]);
					var items$0 = items$1;
					continue;
				}
				return 0;
			}
		}
		export$0(_x_, visit);
		export$0(_y_, function(row$1) {
			var row = row$1, so_far = 0;
			for (;;) if (typeof row === "number") return so_far;
			else switch (row[0]) {
				case 0: return so_far + 1 | 0;
				case 1: return so_far + 2 | 0;
				case 2: return so_far + 3 | 0;
				default:
					var row$0 = row[5], so_far$0 = so_far + 4 | 0, row = row$0, so_far = so_far$0;
					continue;
			}
		});
		export$0(_z_, function(row, callback) {
			return visit(unpack(row), callback);
		});
		export$0(_A_, table_cells);
		export$0(_B_, function(state) {
			var _E_ = table_cells(state[5]), _F_ = table_cells(state[2]);
			return (table_cells(state[1]) + _F_ | 0) + _E_ | 0;
		});
		export$0(_C_, function(state) {
			var _D_ = state[4];
			if (_D_) return table_cells(_D_[1]);
			return 0;
		});
		return jsoo_exports;
	}
	link(globalThis);
	return exported;
}
// src/trusted/proved/clausal-bindings.ts
const unit = instantiate();
// src/advice/proved-clausal/slot-map.ts
const SPREAD = 4;
var SlotMap = class {
	static BYTES_PER_ENTRY = 144;
	#slots = new Map();
	#cachedIds = new Float64Array(SPREAD);
	#cachedSlots = new Int32Array(SPREAD);
	get(id) {
		const place = id & this.#cachedIds.length - 1;
		return this.#cachedIds[place] === id ? this.#cachedSlots[place] : this.#cache(id, this.#slots.get(id) ?? 0);
	}
	set(id, slot) {
		this.#slots.set(id, slot);
		if (this.#slots.size * SPREAD > this.#cachedIds.length) {
			this.#cachedIds = new Float64Array(2 * this.#cachedIds.length);
			this.#cachedSlots = new Int32Array(this.#cachedIds.length);
		}
		this.#cache(id, slot);
	}
	delete(id) {
		this.#slots.delete(id);
		this.#cache(id, 0);
	}
	#cache(id, slot) {
		const place = id & this.#cachedIds.length - 1;
		this.#cachedIds[place] = id;
		this.#cachedSlots[place] = slot;
		return slot;
	}
};
// src/advice/proved-clausal/slot-translator.ts
const WORK_PER_CLAUSE = 250;
const WORK_PER_STEP = 800;
const WORK_PER_ITEM = 40;
const MOST_YOUNG_ITEMS = 2e4;
const WORK_PER_OLD_ITEM = 250;
const WORK_PER_GROUP = 400;
const WORK_PER_LITERAL_READ = 5;
const MOST_READ_AT_ONCE = 5e5;
function nameOfSet(keys) {
	return [...new Set(keys)].sort((a, b) => a - b).join();
}
var SlotTranslator = class {
	liveLiterals = 0;
	storedLiterals = 0;
	#budget;
	#formula;
	#steps;
	#share;
	#clauseCount;
	#slots = new SlotMap();
	#freeSlots = [];
	#sizes = [0];
	#paidSizes = [-1];
	#bytes = 0;
	#hints = new Int32Array();
	#longestStep = 0;
	#originals;
	constructor(budget, formula, steps) {
		this.#budget = budget;
		this.#formula = formula;
		this.#steps = steps;
		this.#share = new require_helpers.g(budget);
		unit.eachRow(formula, (row) => this.#fill(this.#newSlot(), unit.size(row)));
		this.#clauseCount = this.#sizes.length - 1;
		budget.spend(this.#clauseCount * WORK_PER_CLAUSE + this.liveLiterals * WORK_PER_LITERAL_READ);
	}
	lemma(step) {
		const { literals, hintCount } = step;
		if (literals.length + hintCount > this.#longestStep) this.#makeRoom(literals.length + hintCount);
		const hints = this.#hints;
		let count = 0;
		let read = 0;
		for (let index = 0, inKnownGroup = true; index < hintCount; index++) {
			const id = step.hint(index);
			const slot = this.#slotOf(Math.abs(id));
			if (id < 0) inKnownGroup = slot !== 0;
			if (slot === 0 || !inKnownGroup) continue;
			hints[count++] = id < 0 ? -slot : slot;
			read += this.#sizes[slot];
			if (id < 0) this.#budget.spend(WORK_PER_GROUP);
		}
		const isShort = read <= MOST_READ_AT_ONCE;
		const items = literals.length + hintCount;
		this.#budget.spend(WORK_PER_STEP + items * (items > MOST_YOUNG_ITEMS ? WORK_PER_OLD_ITEM : WORK_PER_ITEM));
		if (isShort) this.#budget.spend(read * WORK_PER_LITERAL_READ);
		const slot = this.#claim(step.id, literals.length);
		this.#paidSizes[slot] = literals.length;
		this.#charge(require_helpers._(1, literals.length));
		this.#steps.derive(slot, literals, hints.subarray(0, count), isShort);
	}
	deletion(step) {
		this.#budget.spend(step.hintCount * WORK_PER_ITEM);
		for (let index = 0; index < step.hintCount; index++) {
			const id = step.hint(index);
			const slot = this.#slotOf(id);
			if (slot === 0) continue;
			this.#steps.remove(slot);
			this.#vacate(slot);
			if (id <= this.#clauseCount) continue;
			this.#slots.delete(id);
			this.#freeSlots.push(slot);
		}
	}
	*original(step) {
		const { literals } = step;
		this.#budget.spend((1 + literals.length) * WORK_PER_STEP);
		this.#originals ??= yield* this.#nameOriginals();
		const keys = Array.from(literals, (literal) => literal < 0 ? 1 - 2 * literal : 2 * literal);
		const number = this.#originals.get(nameOfSet(keys)) ?? this.#clauseCount + 1;
		this.#steps.recall(this.#claim(step.id, literals.length), number);
	}
	close() {
		this.#share.resize(0);
	}
	#slotOf(id) {
		return id > this.#clauseCount ? this.#slots.get(id) : Math.max(id, 0);
	}
	#claim(id, size) {
		let slot = this.#slotOf(id);
		if (slot === 0) {
			slot = this.#freeSlots.pop() ?? this.#newSlot(SlotMap.BYTES_PER_ENTRY);
			this.#slots.set(id, slot);
		}
		this.#vacate(slot);
		this.#fill(slot, size);
		return slot;
	}
	#newSlot(bytes = 0) {
		this.#bytes += bytes + 2 * Float64Array.BYTES_PER_ELEMENT;
		this.#paidSizes.push(-1);
		return this.#sizes.push(0) - 1;
	}
	#fill(slot, size) {
		this.#sizes[slot] = size;
		this.liveLiterals += size;
		this.storedLiterals += size;
	}
	#vacate(slot) {
		if (this.#paidSizes[slot] >= 0) this.#bytes -= require_helpers._(1, this.#paidSizes[slot]);
		this.liveLiterals -= this.#sizes[slot];
		this.#paidSizes[slot] = -1;
		this.#sizes[slot] = 0;
	}
	#charge(bytes) {
		this.#bytes += bytes;
		this.#share.resize(this.#bytes);
	}
	#makeRoom(length) {
		const room = Math.ceil(length * 1.25);
		this.#charge((room - this.#longestStep) * 72);
		this.#longestStep = room;
		this.#hints = new Int32Array(room);
	}
	*#nameOriginals() {
		const numbers = new Map();
		const rows = [];
		unit.eachRow(this.#formula, (row) => void rows.push(row));
		for (const [index, row] of rows.entries()) {
			const keys = [];
			unit.eachKey(row, (key) => void keys.push(key));
			const name = nameOfSet(keys);
			this.#budget.spend((1 + keys.length) * WORK_PER_STEP);
			this.#charge(48 + name.length);
			numbers.set(name, index + 1);
			if (this.#budget.isPauseDue) yield require_helpers.R;
		}
		return numbers;
	}
};
// src/advice/proved-clausal/adviser.ts
var adviser_exports = require_rolldown_runtime.n({ ClausalAdviser: () => ClausalAdviser });
const SPARE_INDEX_ENTRIES = 5e4;
const WORK_PER_VALUE = 80;
function mayBeRat(step) {
	for (let index = 0; index < step.hintCount; index++) if (step.hint(index) < 0) return true;
	return step.hintCount === 0;
}
var ClausalAdviser = class {
	#budget;
	#checker;
	#share;
	#translator;
	#indexEntries = 0;
	constructor(budget, checker) {
		this.#budget = budget;
		this.#checker = checker;
		this.#share = new require_helpers.g(budget);
		this.#translator = new SlotTranslator(budget, checker.formula, checker);
	}
	takeSteps(batch) {
		return require_helpers.B(this.#budget, this.passOn(batch));
	}
	*passOn(batch) {
		const translator = this.#translator;
		const { liveLiterals, storedLiterals } = translator;
		for (const step = new require_start_up.On(batch); step.advance();) {
			if (this.#budget.isPauseDue) yield require_helpers.R;
			if (step.kind === require_start_up.kn.lemma) this.#lemma(step);
			else if (step.kind === require_start_up.kn.deletion) translator.deletion(step);
			else if (step.kind === require_start_up.kn.original) yield* translator.original(step);
			else if (step.kind === require_start_up.kn.values) this.#assign(step.literals);
			if (this.#checker.isBusy) yield* this.#checker.finishStep();
			if (this.#checker.hasRefused) throw require_helpers.v(`the step that derives clause ${step.id}`);
		}
		this.#chargeMemory((this.#indexEntries || liveLiterals) + translator.storedLiterals - storedLiterals);
	}
	close() {
		this.#translator.close();
		this.#share.resize(0);
	}
	#lemma(step) {
		if (this.#indexEntries === 0 && mayBeRat(step) && this.#checker.cells.index === 0) this.#share.resize(this.#checker.cells.others * 12 + this.#translator.liveLiterals * 72);
		this.#translator.lemma(step);
	}
	#assign(literals) {
		this.#budget.spend(literals.length * WORK_PER_VALUE);
		this.#checker.assign(literals);
	}
	#chargeMemory(entries) {
		if (entries > 2 * this.#translator.liveLiterals + SPARE_INDEX_ENTRIES) this.#checker.dropIndex();
		const { index, others } = this.#checker.cells;
		const added = index ? Math.max(entries - this.#indexEntries, 0) : 0;
		this.#indexEntries = index ? entries : 0;
		this.#share.resize((index + others) * 12 + this.#indexEntries * 72);
		this.#budget.spend(added * WORK_PER_VALUE);
	}
};
// src/trusted/proved/task.ts
var Stepper = class {
	#budget;
	#unitsOf;
	#value;
	#unfinished;
	constructor(budget, value, unitsOf) {
		this.#budget = budget;
		this.#unitsOf = unitsOf;
		this.#value = value;
	}
	get isBusy() {
		return this.#unfinished !== void 0;
	}
	get value() {
		if (this.#unfinished) throw new Error("the extracted checker is in the middle of a step");
		return this.#value;
	}
	set value(value) {
		this.#value = value;
		this.#unfinished = void 0;
	}
	start(task) {
		this.#reach(task, 0);
		while (this.#unfinished && !this.#budget.isPauseDue) this.#runPiece(this.#unfinished);
	}
	*finish() {
		while (this.#unfinished) {
			this.#runPiece(this.#unfinished);
			if (this.#budget.isPauseDue) yield require_helpers.R;
		}
	}
	#runPiece(piece) {
		this.#reach(piece[2](0), piece[1]);
	}
	#reach(task, declared) {
		if (task[0] === 0) this.value = task[1];
		else this.#unfinished = task;
		this.#budget.spend(this.#unitsOf(declared));
	}
};
// src/trusted/proved/clausal-checker.ts
const WORK_PER_PIECE = 20;
const WORK_PER_CELL = 20;
var ProvedClausalChecker = class {
	#formula;
	#transcript;
	#state;
	#values = unit.noValues(0);
	constructor(budget, formula, transcript) {
		this.#formula = formula;
		this.#transcript = transcript;
		transcript?.start?.(formula);
		this.#state = new Stepper(budget, [0, unit.start(formula)], (cells) => WORK_PER_PIECE + WORK_PER_CELL * cells);
	}
	get formula() {
		return this.#formula;
	}
	get hasRefused() {
		return !this.#state.value;
	}
	get isBusy() {
		return this.#state.isBusy;
	}
	finishStep() {
		return this.#state.finish();
	}
	get cells() {
		const state = this.#current;
		return {
			index: unit.indexCells(state),
			others: unit.stateCells(state) + unit.valueCells(this.#values)
		};
	}
	derive(slot, clause, hints, isShort = false) {
		this.#state.start(unit.derive(isShort ? 1 : 0, this.#current, slot, clause, clause.length, hints, hints.length));
		this.#transcript?.derive(slot, clause, hints);
	}
	remove(slot) {
		this.#state.value = unit.remove(this.#current, slot);
		this.#transcript?.remove(slot);
	}
	recall(slot, number) {
		this.#state.value = unit.recall(this.#current, slot, number);
		this.#transcript?.recall(slot, number);
	}
	assign(literals) {
		for (const literal of literals) this.#values = unit.assign(this.#values, literal);
		this.#transcript?.assign(literals);
	}
	dropIndex() {
		this.#state.value = unit.unindex(this.#current);
	}
	confirm(kind) {
		if ((kind === "unsat" ? unit.refuted(this.#current) : unit.allHold(this.#formula, this.#values)) !== 1) throw require_helpers.v(kind === "unsat" ? "the refutation" : "the model");
		this.#transcript?.conclude(kind);
		return require_start_up.Vn({ kind });
	}
	close() {
		this.#state.value = 0;
	}
	get #current() {
		const state = this.#state.value;
		if (!state) throw require_helpers.v("an earlier step");
		return state[1];
	}
};
// src/trusted/proved/clausal-formula.ts
var clausal_formula_exports = require_rolldown_runtime.n({
	ProvedFormula: () => ProvedFormula,
	coverChecker: () => coverChecker
});
const WORK_PER_BYTE = 50;
const STRIDE = 65536;
const [LINE_FEED, SPACE, DIGIT_ZERO, LETTER_C] = [
	10,
	32,
	48,
	99
];
var SizeForecast = class {
	#words = 0;
	#clauses = 0;
	#inWord = false;
	#inComment = false;
	add(chunk) {
		for (let index = 0; index < chunk.length; index++) {
			const byte = chunk[index];
			if (byte === LINE_FEED) this.#inComment = false;
			if (byte > SPACE && !this.#inWord && !this.#inComment) {
				if (byte === LETTER_C) this.#inComment = true;
				else if (byte === DIGIT_ZERO) this.#clauses++;
				else this.#words++;
			}
			this.#inWord = byte > SPACE;
		}
		return require_helpers._(this.#clauses, this.#words) + this.#clauses * 72;
	}
};
function unlessInexact(read) {
	try {
		return read();
	} catch (error) {
		if (error instanceof RangeError) return void 0;
		throw error;
	}
}
var ProvedFormula = class ProvedFormula {
	#budget;
	#share;
	#forecast = new SizeForecast();
	#reader = unit.newReader;
	#rows;
	constructor(budget) {
		budget.warmUp("provedClausal");
		this.#budget = budget;
		this.#share = new require_helpers.g(budget);
	}
	static async read(budget, text, releases) {
		const formula = new ProvedFormula(budget);
		const unread = (releases ? text : [...text]).reverse();
		for (let chunk = unread.pop(); chunk; chunk = unread.pop()) {
			for (let start = 0; start < chunk.length; start += STRIDE) {
				formula.readFormula(chunk.subarray(start, start + STRIDE));
				await budget.yieldIfDue();
			}
			if (releases) budget.release(chunk.length);
		}
		formula.endFormula();
		return formula;
	}
	readFormula(chunk) {
		this.#budget.spend(chunk.length * WORK_PER_BYTE);
		this.#share.resize(this.#forecast.add(chunk));
		this.#reader = unlessInexact(() => this.#reader && unit.read(this.#reader, chunk, chunk.length));
		require_helpers.h(this.#budget)?.text(chunk);
	}
	endFormula() {
		const rows = unlessInexact(() => this.#reader && unit.finish(this.#reader));
		if (!rows) throw require_helpers.v("the formula's text");
		this.#rows = rows[1];
		this.#reader = void 0;
	}
	checker() {
		return new ProvedClausalChecker(this.#budget, this.#whole, require_helpers.h(this.#budget)?.whole());
	}
	leafChecker(cube, units) {
		const leaf = unit.leaf(this.#whole, units === "first" ? 1 : 0, cube, cube.length);
		return new ProvedClausalChecker(this.#budget, leaf, require_helpers.h(this.#budget)?.leaf(cube, units));
	}
	get #whole() {
		if (this.#rows === void 0) throw new Error("the formula has not been read to its end");
		return this.#rows;
	}
};
function coverChecker(budget, cubes) {
	const ends = [0];
	for (const cube of cubes) ends.push(ends[ends.length - 1] + cube.length);
	new require_helpers.g(budget).resize(require_helpers._(cubes.length, ends[cubes.length]) + ends[cubes.length] * 72);
	const literals = new Int32Array(ends[cubes.length]);
	for (const [index, cube] of cubes.entries()) literals.set(cube, ends[index]);
	return new ProvedClausalChecker(budget, unit.cover(literals, ends, cubes.length), require_helpers.h(budget)?.cover(cubes));
}
Object.defineProperty(exports, "i", {
	enumerable: true,
	get: function() {
		return unit;
	}
});
Object.defineProperty(exports, "n", {
	enumerable: true,
	get: function() {
		return Stepper;
	}
});
Object.defineProperty(exports, "r", {
	enumerable: true,
	get: function() {
		return adviser_exports;
	}
});
Object.defineProperty(exports, "t", {
	enumerable: true,
	get: function() {
		return clausal_formula_exports;
	}
});
