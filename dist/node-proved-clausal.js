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
		var _f_ = [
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
		], _a_ = [0, 0], _b_ = [0, 1], _g_ = "newReader", _h_ = "read", _i_ = "finish", _j_ = "leaf", _k_ = "cover", _l_ = "start", _m_ = "derive", _n_ = "remove", _o_ = "recall", _p_ = "unindex", _q_ = "refuted", _r_ = "noValues", _s_ = "assign", _t_ = "allHold", _u_ = "eachRow", _v_ = "size", _w_ = "eachKey", _x_ = "valueCells", _y_ = "stateCells", _z_ = "indexCells";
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
						var t = t0$0[2], _aP_ = a === t0$0[1] ? 1 : 0;
						if (_aP_) {
							var s$0 = s$1, t0$0 = t;
							continue;
						}
						return _aP_;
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
						var rest = param[2], _aO_ = param[1] - 48 | 0;
						if (9 < _aO_ >>> 0) var match = 0;
						else switch (_aO_) {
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
							var _aN_ = [
								2,
								a,
								b,
								c
							];
						} else var _aN_ = [
							1,
							a,
							b
						];
					} else var _aN_ = [0, a];
				} else var _aN_ = 0;
				var ls = ls$1, r = _aN_;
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
					var c = param$0[3], b$0 = param$0[2], _aF_ = param$0[1] === l ? 1 : 0;
					if (_aF_) var _aG_ = _aF_;
					else var _aH_ = b$0 === l ? 1 : 0, _aG_ = _aH_ || (c === l ? 1 : 0);
					return _aG_;
				default:
					var rest = param$0[5], d = param$0[4], c$0 = param$0[3], b$1 = param$0[2], _aI_ = param$0[1] === l ? 1 : 0;
					if (_aI_) var _aJ_ = _aI_;
					else {
						var _aK_ = b$1 === l ? 1 : 0;
						if (_aK_) var _aJ_ = _aK_;
						else {
							var _aL_ = c$0 === l ? 1 : 0;
							if (_aL_) var _aJ_ = _aL_;
							else {
								var _aM_ = d === l ? 1 : 0;
								if (!_aM_) {
									var param$0 = rest;
									continue;
								}
								var _aJ_ = _aM_;
							}
						}
					}
					return _aJ_;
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
		function refute(shared, own, clauses0, m$1, c$1, hints) {
			var m$2 = m$1, c$2 = c$1;
			for (;;) {
				if (c$2) {
					var rest = c$2[2], l = c$2[1], mark = table_get(m$2, negate(l));
					if ((mark === shared ? 1 : 0) || (mark === own ? 1 : 0)) return [0, m$2];
					var m$2 = falsify(shared, own, m$2, l), c$2 = rest;
					continue;
				}
				var m = m$2, param = hints;
				a: for (;;) {
					if (param) {
						var param$0 = param[2], r = table_get(clauses0, param[1]), found = 0;
						for (;;) {
							if (typeof r === "number") var _aw_ = found;
							else switch (r[0]) {
								case 0:
									var _aw_ = note(shared, own, m, r[1], found);
									break;
								case 1:
									var _aw_ = note(shared, own, m, r[2], note(shared, own, m, r[1], found));
									break;
								case 2:
									var _aw_ = note(shared, own, m, r[3], note(shared, own, m, r[2], note(shared, own, m, r[1], found)));
									break;
								default:
									var r$0 = r[5], found$0 = note(shared, own, m, r[4], note(shared, own, m, r[3], note(shared, own, m, r[2], note(shared, own, m, r[1], found)))), r = r$0, found = found$0;
									continue;
							}
							if (0 === _aw_) return [0, m];
							if (1 === _aw_) {
								var param = param$0;
								continue a;
							}
							var m = falsify(shared, own, m, negate(_aw_)), param = param$0;
							continue a;
						}
					}
					return [1, m];
				}
			}
		}
		var _c_ = number_twice_plus_one(1), vacant = [
			1,
			number_twice(1),
			_c_
		];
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
		function store(st, target, r) {
			var _ap_ = typeof r === "number" ? 1 : st[7], _as_ = st[4], _aq_ = st[6], _ar_ = st[5];
			if (_as_) var ix = _as_[1], _at_ = [0, enter(ix, target, unpack(r))];
			else var _at_ = 0;
			var _au_ = number_at_most(target, st[3]) ? st[3] : target, _av_ = table_set(st[2], target, r);
			return [
				0,
				st[1],
				_av_,
				_au_,
				_at_,
				_ar_,
				_aq_,
				_ap_
			];
		}
		function take_step(st, param$3) {
			if (typeof param$3 === "number") return [0, [
				0,
				st[1],
				st[2],
				st[3],
				0,
				st[5],
				st[6],
				st[7]
			]];
			else switch (param$3[0]) {
				case 0:
					var given = param$3[4], hints = param$3[3], c = param$3[2], target = param$3[1], shared = number_successor(st[6]), match$1 = refute(shared, shared, st[2], st[5], c, hints);
					if (0 === match$1[0]) {
						var m$1 = match$1[1], _Z_ = pack(c);
						return [0, store([
							0,
							st[1],
							st[2],
							st[3],
							st[4],
							m$1,
							shared,
							st[7]
						], target, _Z_)];
					}
					var m$2 = match$1[1];
					if (c) {
						var lost = negate(c[1]), ___ = st[4];
						if (___) var ix = ___[1], ix$0 = ix;
						else var _af_ = st[3], _ag_ = st[2], _U_ = [
							0,
							1,
							table_constant(0)
						], ix$0 = iter(function(param) {
							var ix = param[2], s = param[1], _ao_ = enter(ix, s, unpack(table_get(_ag_, s)));
							return [
								0,
								number_successor(s),
								_ao_
							];
						}, _U_, _af_)[2];
						var _$_ = st[2], candidates = sift(function(s) {
							var r = table_get(_$_, s), _an_ = has(lost, r);
							return _an_ ? negb(has(negate(lost), r)) : _an_;
						}, table_get(ix$0, lost), 0), param$2 = fold_left(function(found, group) {
							return add(group[1], group[2], found);
						}, given, empty), _aa_ = st[2], candidates$0 = candidates, m = m$2, now0 = shared;
						b: for (;;) {
							if (candidates$0) {
								var rest = candidates$0[2], s = candidates$0[1], own = number_successor(now0), i = s, param = param$2;
								for (;;) {
									if (param) {
										var param$0 = param[3], o = param[2], param$1 = param[1];
										if (1 !== i) {
											if (number_is_odd(i)) {
												var i = number_half(i), param = param$0;
												continue;
											}
											var i = number_half(i), param = param$1;
											continue;
										}
										var match = o;
									} else var match = 0;
									if (match) var found = match[1], own_hints = found;
									else var own_hints = 0;
									var match$0 = refute(shared, own, _aa_, m, sift(function(k) {
										return negb(k === lost ? 1 : 0);
									}, unpack(table_get(_aa_, s)), 0), own_hints);
									if (0 === match$0[0]) {
										var m$0 = match$0[1], candidates$0 = rest, m = m$0, now0 = own;
										continue b;
									}
									var match$2 = 0;
									break;
								}
							} else var match$2 = [0, [
								0,
								m,
								now0
							]];
							if (match$2) {
								var p = match$2[1], later = p[2], m0 = p[1], pruned = [0, table_set(ix$0, lost, candidates)], _ab_ = pack(c), _ac_ = st[7], _ad_ = st[3], _ae_ = st[2];
								return [0, store([
									0,
									table_constant(vacant),
									_ae_,
									_ad_,
									pruned,
									m0,
									later,
									_ac_
								], target, _ab_)];
							}
							return 0;
						}
					}
					return 0;
				case 1:
					var target$0 = param$3[1], _ah_ = st[7], _ai_ = st[6], _aj_ = st[5], _ak_ = st[4], _al_ = st[3], _am_ = table_set(st[2], target$0, vacant);
					return [0, [
						0,
						st[1],
						_am_,
						_al_,
						_ak_,
						_aj_,
						_ai_,
						_ah_
					]];
				default:
					var number = param$3[2];
					return [0, store(st, param$3[1], table_get(st[1], number))];
			}
		}
		function start(rows) {
			var _S_ = table_constant(1), _T_ = table_constant(vacant), st = [
				0,
				table_constant(vacant),
				_T_,
				1,
				0,
				_S_,
				1,
				0
			], number = 1, param = rows;
			for (;;) {
				if (param) {
					var param$0 = param[2], r = param[1], _M_ = st[7], _N_ = st[6], _O_ = st[5], _P_ = st[4], _Q_ = st[3], _R_ = st[2], known = [
						0,
						table_set(st[1], number, r),
						_R_,
						_Q_,
						_P_,
						_O_,
						_N_,
						_M_
					], number$0 = number_successor(number), st = store(known, number, r), number = number$0, param = param$0;
					continue;
				}
				return st;
			}
		}
		function all_hold(rows, values) {
			var param$0 = rows;
			b: for (;;) {
				if (param$0) {
					var l0$0 = param$0[2], param$1 = unpack(param$0[1]), a$1 = function(_L_) {
						return table_get(values, _L_);
					}, param = param$1;
					for (;;) {
						if (param) {
							var l0 = param[2], a = param[1];
							if (number_is_odd(a)) var v = number_half(a), _J_ = negb(a$1(v));
							else var v$0 = number_half(a), _J_ = a$1(v$0);
							if (!_J_) {
								var param = l0;
								continue;
							}
							var _K_ = _J_;
						} else var _K_ = 0;
						if (_K_) {
							var param$0 = l0$0;
							continue b;
						}
						return _K_;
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
							var _H_ = [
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
								_H_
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
					var _F_ = r[1];
					break;
				case 1:
					var _F_ = r[1];
					break;
				default: var reversed = r[2], _F_ = take_word(r[1], f(reversed));
			}
			var param = the_end(_F_);
			if (param) return [0, f(param[1])];
			return 0;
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
		export$0(_g_, new_reader);
		export$0(_h_, function(reader$1, bytes, length) {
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
							else if (blank(b)) var w = f(reversed), _E_ = same(w, _f_), reader$0 = [
								1,
								take_word(p$1, w),
								_E_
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
		export$0(_i_, finish);
		export$0(_j_, function(base, first, cube, length) {
			var cube$0 = literals(cube, 0, length, 0);
			return (0 < first ? 1 : 0) ? join(each(function(x) {
				return [0, x];
			}, cube$0), base) : join(base, each(function(x) {
				return [0, x];
			}, cube$0));
		});
		export$0(_k_, function(words, ends, count$1) {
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
		export$0(_l_, start);
		export$0(_m_, function(state, target, clause, length, hints$1, count$2) {
			var clause$0 = literals(clause, 0, length, 0), target$0 = number_positive(target), count = count$2, hints = 0, groups = 0;
			for (;;) {
				if (0 === count) return take_step(state, [
					0,
					target$0,
					clause$0,
					hints,
					groups
				]);
				var hint = hints$1[count - 1 | 0];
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
		export$0(_n_, function(state, target) {
			return take_step(state, [1, number_positive(target)]);
		});
		export$0(_o_, function(state, target, number) {
			var _D_ = number_positive(number);
			return take_step(state, [
				2,
				number_positive(target),
				_D_
			]);
		});
		export$0(_p_, function(state) {
			return take_step(state, 0);
		});
		export$0(_q_, function(state) {
			return state[7];
		});
		export$0(_r_, function(param) {
			return table_constant(0);
		});
		export$0(_s_, function(values, n) {
			var l = literal(n);
			if (number_is_odd(l)) return table_set(values, number_half(l), 0);
			return table_set(values, number_half(l), 1);
		});
		export$0(_t_, all_hold);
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
		export$0(_u_, visit);
		export$0(_v_, function(row$1) {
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
		export$0(_w_, function(row, callback) {
			return visit(unpack(row), callback);
		});
		export$0(_x_, table_cells);
		export$0(_y_, function(state) {
			var _B_ = table_cells(state[5]), _C_ = table_cells(state[2]);
			return (table_cells(state[1]) + _C_ | 0) + _B_ | 0;
		});
		export$0(_z_, function(state) {
			var _A_ = state[4];
			if (_A_) return table_cells(_A_[1]);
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
const WORK_PER_STEP = 500;
const WORK_PER_ITEM = 40;
const WORK_PER_LITERAL_READ = 5;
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
		this.#share = new require_helpers.m(budget);
		unit.eachRow(formula, (row) => this.#fill(this.#newSlot(), unit.size(row)));
		this.#clauseCount = this.#sizes.length - 1;
		budget.spend(this.#clauseCount * WORK_PER_STEP);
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
		}
		this.#budget.spend(WORK_PER_STEP + (literals.length + hintCount) * WORK_PER_ITEM + read * WORK_PER_LITERAL_READ);
		const slot = this.#claim(step.id, literals.length);
		this.#paidSizes[slot] = literals.length;
		this.#charge(require_helpers.h(1, literals.length));
		this.#steps.derive(slot, literals, hints.subarray(0, count));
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
	original(step) {
		const { literals } = step;
		this.#budget.spend((1 + literals.length) * WORK_PER_STEP);
		this.#originals ??= this.#nameOriginals();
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
		if (this.#paidSizes[slot] >= 0) this.#bytes -= require_helpers.h(1, this.#paidSizes[slot]);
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
	#nameOriginals() {
		const numbers = new Map();
		let number = 0;
		unit.eachRow(this.#formula, (row) => {
			const keys = [];
			unit.eachKey(row, (key) => void keys.push(key));
			const name = nameOfSet(keys);
			this.#budget.spend((1 + keys.length) * WORK_PER_STEP);
			this.#charge(48 + name.length);
			numbers.set(name, ++number);
		});
		return numbers;
	}
};
// src/advice/proved-clausal/adviser.ts
var adviser_exports = require_rolldown_runtime.n({ ClausalAdviser: () => ClausalAdviser });
const SPARE_INDEX_ENTRIES = 5e4;
const WORK_PER_VALUE = 50;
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
		this.#share = new require_helpers.m(budget);
		this.#translator = new SlotTranslator(budget, checker.formula, checker);
	}
	takeSteps(batch) {
		const translator = this.#translator;
		const { liveLiterals, storedLiterals } = translator;
		for (const step = new require_start_up.bn(batch); step.advance();) {
			if (step.kind === require_start_up.xn.lemma) this.#lemma(step);
			else if (step.kind === require_start_up.xn.deletion) translator.deletion(step);
			else if (step.kind === require_start_up.xn.original) translator.original(step);
			else if (step.kind === require_start_up.xn.values) this.#assign(step.literals);
			if (this.#checker.hasRefused) throw require_helpers.g(`the step that derives clause ${step.id}`);
		}
		this.#chargeMemory((this.#indexEntries || liveLiterals) + translator.storedLiterals - storedLiterals);
	}
	close() {
		this.#translator.close();
		this.#share.resize(0);
	}
	#lemma(step) {
		if (this.#indexEntries === 0 && mayBeRat(step) && this.#checker.cells.index === 0) this.#budget.assertHeapRoom(this.#translator.liveLiterals * 72);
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
// src/trusted/proved/clausal-checker.ts
var ProvedClausalChecker = class {
	#formula;
	#transcript;
	#state;
	#values = unit.noValues(0);
	constructor(formula, transcript) {
		this.#formula = formula;
		this.#transcript = transcript;
		this.#state = [0, unit.start(formula)];
	}
	get formula() {
		return this.#formula;
	}
	get hasRefused() {
		return !this.#state;
	}
	get cells() {
		const state = this.#current;
		return {
			index: unit.indexCells(state),
			others: unit.stateCells(state) + unit.valueCells(this.#values)
		};
	}
	derive(slot, clause, hints) {
		this.#state = unit.derive(this.#current, slot, clause, clause.length, hints, hints.length);
		this.#transcript?.derive(slot, clause, hints);
	}
	remove(slot) {
		this.#state = unit.remove(this.#current, slot);
		this.#transcript?.remove(slot);
	}
	recall(slot, number) {
		this.#state = unit.recall(this.#current, slot, number);
		this.#transcript?.recall(slot, number);
	}
	assign(literals) {
		for (const literal of literals) this.#values = unit.assign(this.#values, literal);
		this.#transcript?.assign(literals);
	}
	dropIndex() {
		this.#state = unit.unindex(this.#current);
	}
	confirm(kind) {
		if ((kind === "unsat" ? unit.refuted(this.#current) : unit.allHold(this.#formula, this.#values)) !== 1) throw require_helpers.g(kind === "unsat" ? "the refutation" : "the model");
		if (this.#transcript) this.#transcript.conclusion = kind;
		return require_start_up.Nn({ kind });
	}
	close() {
		this.#state = 0;
	}
	get #current() {
		if (!this.#state) throw require_helpers.g("an earlier step");
		return this.#state[1];
	}
};
// src/trusted/proved/clausal-formula.ts
var clausal_formula_exports = require_rolldown_runtime.n({
	ProvedFormula: () => ProvedFormula,
	coverChecker: () => coverChecker
});
const WORK_PER_BYTE = 40;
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
		return require_helpers.h(this.#clauses, this.#words) + this.#clauses * 72;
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
		this.#budget = budget;
		this.#share = new require_helpers.m(budget);
	}
	static async read(budget, text, releases) {
		const formula = new ProvedFormula(budget);
		const unread = (releases ? text : [...text]).reverse();
		for (let chunk = unread.pop(); chunk; chunk = unread.pop()) {
			formula.readFormula(chunk);
			if (releases) budget.release(chunk.length);
			await budget.yieldIfDue();
		}
		formula.endFormula();
		return formula;
	}
	readFormula(chunk) {
		this.#budget.spend(chunk.length * WORK_PER_BYTE);
		this.#share.resize(this.#forecast.add(chunk));
		this.#reader = unlessInexact(() => this.#reader && unit.read(this.#reader, chunk, chunk.length));
		require_helpers.p(this.#budget)?.text(chunk);
	}
	endFormula() {
		const rows = unlessInexact(() => this.#reader && unit.finish(this.#reader));
		if (!rows) throw require_helpers.g("the formula's text");
		this.#rows = rows[1];
		this.#reader = void 0;
	}
	checker() {
		return new ProvedClausalChecker(this.#whole, require_helpers.p(this.#budget)?.whole());
	}
	leafChecker(cube, units) {
		return new ProvedClausalChecker(unit.leaf(this.#whole, units === "first" ? 1 : 0, cube, cube.length), require_helpers.p(this.#budget)?.leaf(cube, units));
	}
	get #whole() {
		if (this.#rows === void 0) throw new Error("the formula has not been read to its end");
		return this.#rows;
	}
};
function coverChecker(budget, cubes) {
	const ends = [0];
	for (const cube of cubes) ends.push(ends[ends.length - 1] + cube.length);
	new require_helpers.m(budget).resize(require_helpers.h(cubes.length, ends[cubes.length]) + ends[cubes.length] * 72);
	const literals = new Int32Array(ends[cubes.length]);
	for (const [index, cube] of cubes.entries()) literals.set(cube, ends[index]);
	return new ProvedClausalChecker(unit.cover(literals, ends, cubes.length), require_helpers.p(budget)?.cover(cubes));
}
Object.defineProperty(exports, "n", {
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
