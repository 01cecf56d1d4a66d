"use strict";
const require_rolldown_runtime = require("./node-rolldown-runtime.js");
const require_start_up = require("./node-start-up.js");
const require_helpers = require("./node-helpers.js");
const require_veripb = require("./node-veripb.js");
// src/trusted/proved/generated/pseudo-boolean.js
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
		function integer_narrow(big) {
			return big >= -0x80000000 && big <= 0x7fffffff ? Number(big) | 0 : big;
		}
		function integer_add(a, b) {
			if (typeof a === "number" && typeof b === "number" && a + b === (a + b | 0)) return a + b | 0;
			return integer_narrow(globalThis.BigInt(a) + globalThis.BigInt(b));
		}
		function integer_sub(a, b) {
			if (typeof a === "number" && typeof b === "number" && a - b === (a - b | 0)) return a - b | 0;
			return integer_narrow(globalThis.BigInt(a) - globalThis.BigInt(b));
		}
		function integer_modulo(a, b) {
			if (b === 0) return a;
			var rest = typeof a === "number" && typeof b === "number" ? a % b | 0 : integer_narrow(globalThis.BigInt(a) % globalThis.BigInt(b));
			return rest < 0 && b > 0 || rest > 0 && b < 0 ? integer_add(rest, b) : rest;
		}
		function integer_div(a, b) {
			if (b === 0) return 0;
			var multiple = integer_sub(a, integer_modulo(a, b));
			if (typeof multiple === "number" && typeof b === "number" && b > 0) return multiple / b | 0;
			return integer_narrow(globalThis.BigInt(multiple) / globalThis.BigInt(b));
		}
		function integer_eqb(a, b) {
			return a === b ? 1 : 0;
		}
		function integer_half(a) {
			return typeof a === "number" ? a >> 1 : integer_div(a, 2);
		}
		function integer_leb(a, b) {
			return a <= b ? 1 : 0;
		}
		function integer_ltb(a, b) {
			return a < b ? 1 : 0;
		}
		function integer_mul(a, b) {
			if (typeof a === "number" && typeof b === "number" && a * b === (a * b | 0)) return a * b | 0;
			return integer_narrow(globalThis.BigInt(a) * globalThis.BigInt(b));
		}
		function integer_odd(a) {
			return typeof a === "number" ? a & 1 : integer_modulo(a, 2);
		}
		function integer_of_js(a) {
			return typeof a === "number" && a === (a | 0) ? a | 0 : integer_narrow(globalThis.BigInt(a));
		}
		function integer_words(a) {
			return typeof a === "number" ? 1 : 4 + (a.toString(16).length >> 4);
		}
		function caml_call1(f, a0) {
			return f.length == 1 ? f(a0) : caml_call_gen(f, [a0]);
		}
		function caml_call2(f, a0, a1) {
			return f.length == 2 ? f(a0, a1) : caml_call_gen(f, [a0, a1]);
		}
		var no_objective = [
			0,
			0,
			0,
			0
		], new_reader = [
			1,
			0,
			0
		], no_names = [
			0,
			0,
			1
		], truth = [
			0,
			0,
			0
		], falsehood = [
			0,
			0,
			1
		];
		var _s_ = [3, 0], _t_ = [3, 1], _q_ = [
			0,
			1,
			0
		], _p_ = [
			0,
			112,
			0
		], _n_ = [
			0,
			112,
			0
		], _o_ = [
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
		], _c_ = [1, 8], _d_ = [1, 1], _f_ = [1, [2, 0]], _e_ = [1, [2, 1]], _g_ = [1, 7], _h_ = [1, 6], _i_ = [1, 3], _j_ = [1, 5], _k_ = [1, 4], _l_ = [1, 2], _m_ = [1, 0], _a_ = [0, 0], _b_ = [0, 1], _r_ = [
			0,
			0,
			0,
			0
		], _u_ = "forOpb", _v_ = "forDimacs", _w_ = "takeByte", _x_ = "endFormula", _y_ = "takeAdvice", _z_ = "confirmsUnsat", _A_ = "confirmsSat", _B_ = "confirmsBounds", _C_ = "maximises", _D_ = "refused", _E_ = "inWord", _F_ = "lastUsed", _G_ = "variableNamed", _H_ = "sizeOf", _I_ = "reach";
		function export$0(name, item) {
			return exported[name] = item;
		}
		function integer_min(a, b) {
			return integer_ltb(a, b) ? a : b;
		}
		function integer_max(a, b) {
			return integer_ltb(a, b) ? b : a;
		}
		function twice_plus_one(n) {
			return integer_add(integer_add(n, n), 1);
		}
		function negb(param) {
			return param ? 0 : 1;
		}
		function option_map(f, param) {
			if (param) return [0, caml_call1(f, param[1])];
			return 0;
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
		function rev(l) {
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
		function forallb(f, param) {
			var param$0 = param;
			for (;;) {
				if (param$0) {
					var l0 = param$0[2], _dX_ = caml_call1(f, param$0[1]);
					if (_dX_) {
						var param$0 = l0;
						continue;
					}
					return _dX_;
				}
				return 1;
			}
		}
		function negate(param) {
			if (0 === param[0]) return [1, param[1]];
			return [0, param[1]];
		}
		function same(s, t0) {
			var s$0 = s, t0$0 = t0;
			for (;;) {
				if (s$0) {
					var s$1 = s$0[2], a = s$0[1];
					if (t0$0) {
						var t = t0$0[2], _dW_ = integer_eqb(a, t0$0[1]);
						if (_dW_) {
							var s$0 = s$1, t0$0 = t;
							continue;
						}
						return _dW_;
					}
					return 0;
				}
				return t0$0 ? 0 : 1;
			}
		}
		function starts_with(b, param) {
			if (param) return integer_eqb(param[1], b);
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
				var so_far0 = 0, param = t0;
				for (;;) {
					if (param) {
						var rest = param[2], _dP_ = param[1] - 48 | 0;
						if (9 < _dP_ >>> 0) var match = 0;
						else switch (_dP_) {
							case 0:
								var match = _a_;
								break;
							case 1:
								var match = _b_;
								break;
							case 2:
								var match = [0, integer_add(1, 1)];
								break;
							case 3:
								var match = [0, twice_plus_one(1)];
								break;
							case 4:
								var _dQ_ = integer_add(1, 1), match = [0, integer_add(_dQ_, _dQ_)];
								break;
							case 5:
								var match = [0, twice_plus_one(integer_add(1, 1))];
								break;
							case 6:
								var _dR_ = twice_plus_one(1), match = [0, integer_add(_dR_, _dR_)];
								break;
							case 7:
								var match = [0, twice_plus_one(twice_plus_one(1))];
								break;
							case 8:
								var _dS_ = integer_add(1, 1), _dT_ = integer_add(_dS_, _dS_), match = [0, integer_add(_dT_, _dT_)];
								break;
							default: var _dU_ = integer_add(1, 1), match = [0, twice_plus_one(integer_add(_dU_, _dU_))];
						}
						if (match) {
							var d = match[1], _dV_ = twice_plus_one(integer_add(1, 1)), so_far0 = integer_add(integer_mul(integer_add(_dV_, _dV_), so_far0), d), param = rest;
							continue;
						}
						return 0;
					}
					return [0, so_far0];
				}
			}
			return 0;
		}
		function unsigned(w) {
			if (!starts_with(45, w) && !starts_with(43, w)) return w;
			if (w) return w[2];
			return 0;
		}
		function kind_of(param) {
			if (126 === param) return 2;
			if (32 <= param) {
				if (!(63 <= param)) switch (param - 32 | 0) {
					case 0: return 0;
					case 5: return 1;
					case 11: return 2;
					case 26: return 3;
					case 27: return 1;
					case 28: return 4;
					case 29: return 4;
					case 30: return 4;
				}
			} else if (!(14 <= param)) switch (param) {
				case 9: return 0;
				case 10: return 0;
				case 11: return 0;
				case 12: return 0;
				case 13: return 0;
			}
			return 5;
		}
		function between(low, high, b) {
			var _dN_ = integer_leb(low, b);
			return _dN_ ? integer_leb(b, high) : _dN_;
		}
		function integer(sign, digits) {
			if (digits) var _dB_ = 57, _dC_ = 48, _dD_ = forallb(function(_dM_) {
				return between(_dC_, _dB_, _dM_);
			}, digits);
			else var _dD_ = 0;
			if (_dD_) return [0, integer_mul(sign, fold_left(function(n0, b) {
				var _dG_ = twice_plus_one(1), _dH_ = integer_add(_dG_, _dG_), _dI_ = integer_add(_dH_, _dH_), _dJ_ = integer_add(_dI_, _dI_), _dK_ = integer_add(_dJ_, _dJ_), _dF_ = integer_eqb(b, 0) ? 0 : b, _dL_ = twice_plus_one(integer_add(1, 1));
				return integer_add(integer_mul(integer_add(_dL_, _dL_), n0), integer_sub(_dF_, _dK_));
			}, digits, 0))];
			return 8;
		}
		function classify(word) {
			function named(sign, name, other) {
				if (name) {
					var b = name[1];
					if (!between(97, 122, b) && !between(65, 90, b) && !between(95, 95, b) && !between(128, 255, b)) return [1, caml_call1(other, 0)];
					return [0, [
						0,
						sign,
						name
					]];
				}
				return _c_;
			}
			if (word) {
				var name = word[2], b = word[1];
				if (110 <= b) {
					if (112 === b) {
						if (name) {
							var l = name[2];
							if (114 === name[1]) {
								if (l) {
									var l0 = l[2];
									if (101 === l[1]) {
										if (l0) {
											var l1 = l0[2];
											if (115 === l0[1]) {
												if (l1) {
													var l2 = l1[2];
													if (101 === l1[1]) {
														if (l2) {
															var l3 = l2[2];
															if (114 === l2[1]) {
																if (l3) {
																	var l4 = l3[2];
																	if (118 === l3[1]) {
																		if (l4) {
																			var l5 = l4[2];
																			if (101 === l4[1]) {
																				if (l5) {
																					var l6 = l5[2];
																					if (100 === l5[1]) {
																						if (l6) {
																							var l7 = l6[2];
																							if (58 === l6[1]) {
																								if (l7) {
																									var _cT_ = function(param) {
																										return integer(1, word);
																									};
																									return named(function(x) {
																										return [0, x];
																									}, word, _cT_);
																								}
																								return _d_;
																							}
																							var _cU_ = function(param) {
																								return integer(1, word);
																							};
																							return named(function(x) {
																								return [0, x];
																							}, word, _cU_);
																						}
																						var _cV_ = function(param) {
																							return integer(1, word);
																						};
																						return named(function(x) {
																							return [0, x];
																						}, word, _cV_);
																					}
																					var _cW_ = function(param) {
																						return integer(1, word);
																					};
																					return named(function(x) {
																						return [0, x];
																					}, word, _cW_);
																				}
																				var _cX_ = function(param) {
																					return integer(1, word);
																				};
																				return named(function(x) {
																					return [0, x];
																				}, word, _cX_);
																			}
																			var _cY_ = function(param) {
																				return integer(1, word);
																			};
																			return named(function(x) {
																				return [0, x];
																			}, word, _cY_);
																		}
																		var _cZ_ = function(param) {
																			return integer(1, word);
																		};
																		return named(function(x) {
																			return [0, x];
																		}, word, _cZ_);
																	}
																	var _c0_ = function(param) {
																		return integer(1, word);
																	};
																	return named(function(x) {
																		return [0, x];
																	}, word, _c0_);
																}
																var _c1_ = function(param) {
																	return integer(1, word);
																};
																return named(function(x) {
																	return [0, x];
																}, word, _c1_);
															}
															var _c2_ = function(param) {
																return integer(1, word);
															};
															return named(function(x) {
																return [0, x];
															}, word, _c2_);
														}
														var _c3_ = function(param) {
															return integer(1, word);
														};
														return named(function(x) {
															return [0, x];
														}, word, _c3_);
													}
													var _c4_ = function(param) {
														return integer(1, word);
													};
													return named(function(x) {
														return [0, x];
													}, word, _c4_);
												}
												var _c5_ = function(param) {
													return integer(1, word);
												};
												return named(function(x) {
													return [0, x];
												}, word, _c5_);
											}
											var _c6_ = function(param) {
												return integer(1, word);
											};
											return named(function(x) {
												return [0, x];
											}, word, _c6_);
										}
										var _c7_ = function(param) {
											return integer(1, word);
										};
										return named(function(x) {
											return [0, x];
										}, word, _c7_);
									}
									var _c8_ = function(param) {
										return integer(1, word);
									};
									return named(function(x) {
										return [0, x];
									}, word, _c8_);
								}
								var _c9_ = function(param) {
									return integer(1, word);
								};
								return named(function(x) {
									return [0, x];
								}, word, _c9_);
							}
							var _c__ = function(param) {
								return integer(1, word);
							};
							return named(function(x) {
								return [0, x];
							}, word, _c__);
						}
						var _c$_ = function(param) {
							return integer(1, word);
						};
						return named(function(x) {
							return [0, x];
						}, word, _c$_);
					}
					if (126 === b) {
						var _da_ = function(param) {
							return 8;
						};
						return named(function(x) {
							return [1, x];
						}, name, _da_);
					}
				} else if (65 <= b) {
					if (109 <= b) {
						if (name) {
							var l$0 = name[2], b0$0 = name[1];
							if (97 === b0$0) {
								if (l$0) {
									var l0$0 = l$0[2];
									if (120 === l$0[1]) {
										if (l0$0) {
											var l1$0 = l0$0[2];
											if (58 === l0$0[1]) {
												if (l1$0) {
													var _dc_ = function(param) {
														return integer(1, word);
													};
													return named(function(x) {
														return [0, x];
													}, word, _dc_);
												}
												return _e_;
											}
											var _dd_ = function(param) {
												return integer(1, word);
											};
											return named(function(x) {
												return [0, x];
											}, word, _dd_);
										}
										var _de_ = function(param) {
											return integer(1, word);
										};
										return named(function(x) {
											return [0, x];
										}, word, _de_);
									}
									var _df_ = function(param) {
										return integer(1, word);
									};
									return named(function(x) {
										return [0, x];
									}, word, _df_);
								}
								var _dg_ = function(param) {
									return integer(1, word);
								};
								return named(function(x) {
									return [0, x];
								}, word, _dg_);
							}
							if (105 === b0$0) {
								if (l$0) {
									var l0$1 = l$0[2];
									if (110 === l$0[1]) {
										if (l0$1) {
											var l1$1 = l0$1[2];
											if (58 === l0$1[1]) {
												if (l1$1) {
													var _dh_ = function(param) {
														return integer(1, word);
													};
													return named(function(x) {
														return [0, x];
													}, word, _dh_);
												}
												return _f_;
											}
											var _di_ = function(param) {
												return integer(1, word);
											};
											return named(function(x) {
												return [0, x];
											}, word, _di_);
										}
										var _dj_ = function(param) {
											return integer(1, word);
										};
										return named(function(x) {
											return [0, x];
										}, word, _dj_);
									}
									var _dk_ = function(param) {
										return integer(1, word);
									};
									return named(function(x) {
										return [0, x];
									}, word, _dk_);
								}
								var _dl_ = function(param) {
									return integer(1, word);
								};
								return named(function(x) {
									return [0, x];
								}, word, _dl_);
							}
							var _dm_ = function(param) {
								return integer(1, word);
							};
							return named(function(x) {
								return [0, x];
							}, word, _dm_);
						}
						var _dn_ = function(param) {
							return integer(1, word);
						};
						return named(function(x) {
							return [0, x];
						}, word, _dn_);
					}
				} else if (43 <= b) switch (b - 43 | 0) {
					case 0: return [1, integer(1, name)];
					case 2: return [1, integer(integer_sub(0, 1), name)];
					case 16:
						if (name) {
							var _do_ = function(param) {
								return integer(1, word);
							};
							return named(function(x) {
								return [0, x];
							}, word, _do_);
						}
						return _g_;
					case 17:
						if (name) {
							var l$1 = name[2];
							if (61 === name[1]) {
								if (l$1) {
									var l0$2 = l$1[2];
									if (61 === l$1[1]) {
										if (l0$2) {
											var _dp_ = function(param) {
												return integer(1, word);
											};
											return named(function(x) {
												return [0, x];
											}, word, _dp_);
										}
										return _h_;
									}
									var _dq_ = function(param) {
										return integer(1, word);
									};
									return named(function(x) {
										return [0, x];
									}, word, _dq_);
								}
								return _i_;
							}
							var _dr_ = function(param) {
								return integer(1, word);
							};
							return named(function(x) {
								return [0, x];
							}, word, _dr_);
						}
						var _ds_ = function(param) {
							return integer(1, word);
						};
						return named(function(x) {
							return [0, x];
						}, word, _ds_);
					case 18:
						if (name) {
							var l$2 = name[2];
							if (61 === name[1]) {
								if (l$2) {
									var l0$3 = l$2[2];
									if (62 === l$2[1]) {
										if (l0$3) {
											var _dt_ = function(param) {
												return integer(1, word);
											};
											return named(function(x) {
												return [0, x];
											}, word, _dt_);
										}
										return _j_;
									}
									var _du_ = function(param) {
										return integer(1, word);
									};
									return named(function(x) {
										return [0, x];
									}, word, _du_);
								}
								var _dv_ = function(param) {
									return integer(1, word);
								};
								return named(function(x) {
									return [0, x];
								}, word, _dv_);
							}
							var _dw_ = function(param) {
								return integer(1, word);
							};
							return named(function(x) {
								return [0, x];
							}, word, _dw_);
						}
						return _k_;
					case 19:
						if (name) {
							var l$3 = name[2];
							if (61 === name[1]) {
								if (l$3) {
									var _dx_ = function(param) {
										return integer(1, word);
									};
									return named(function(x) {
										return [0, x];
									}, word, _dx_);
								}
								return _l_;
							}
							var _dy_ = function(param) {
								return integer(1, word);
							};
							return named(function(x) {
								return [0, x];
							}, word, _dy_);
						}
						var _dz_ = function(param) {
							return integer(1, word);
						};
						return named(function(x) {
							return [0, x];
						}, word, _dz_);
					case 21: return _m_;
				}
				var _db_ = function(param) {
					return integer(1, word);
				};
				return named(function(x) {
					return [0, x];
				}, word, _db_);
			}
			function _dA_(param) {
				return integer(1, word);
			}
			return named(function(x) {
				return [0, x];
			}, word, _dA_);
		}
		function take_literals(ts, ls) {
			var ts$0 = ts, ls$0 = ls;
			for (;;) {
				if (ts$0) {
					var ts0 = ts$0[2], t0 = ts$0[1];
					if (typeof t0 !== "number" && 1 === t0[0]) {
						var ls$1 = [
							0,
							t0[1],
							ls$0
						], ts$0 = ts0, ls$0 = ls$1;
						continue;
					}
					return [
						0,
						ls$0,
						ts$0
					];
				}
				return [
					0,
					ls$0,
					ts$0
				];
			}
		}
		function at_most(sum1, bound) {
			var _cR_ = integer_sub(0, bound);
			return [
				0,
				fold_left(function(opposite, pat) {
					var l = pat[2];
					return [
						0,
						[
							0,
							integer_sub(0, pat[1]),
							l
						],
						opposite
					];
				}, sum1, 0),
				_cR_
			];
		}
		function comparison(conditions, ts) {
			var l = ts, sum1 = 0;
			for (;;) {
				if (l) {
					var l0 = l[2], t0 = l[1];
					if (typeof t0 === "number" || !(0 === t0[0]));
					else {
						var c = t0[1];
						if (l0) {
							var ts0 = l0[2], t1 = l0[1];
							if (typeof t1 !== "number" && 1 === t1[0]) {
								var sum1$0 = [
									0,
									[
										0,
										c,
										t1[1]
									],
									sum1
								], l = ts0, sum1 = sum1$0;
								continue;
							}
						}
					}
				}
				if (l) {
					var l0$0 = l[2], t0$0 = l[1];
					if (typeof t0$0 === "number") switch (t0$0) {
						case 2:
							if (l0$0) {
								var l1 = l0$0[2], t1$0 = l0$0[1];
								if (typeof t1$0 !== "number" && 0 === t1$0[0]) {
									var d = t1$0[1];
									return l1 ? 0 : [0, [
										0,
										[
											0,
											conditions,
											[
												0,
												sum1,
												d
											]
										],
										0
									]];
								}
								return 0;
							}
							return 0;
						case 3:
							if (l0$0) {
								var l1$0 = l0$0[2], t1$1 = l0$0[1];
								if (typeof t1$1 !== "number" && 0 === t1$1[0]) {
									var d$0 = t1$1[1];
									return l1$0 ? 0 : [0, [
										0,
										[
											0,
											conditions,
											at_most(sum1, d$0)
										],
										0
									]];
								}
								return 0;
							}
							return 0;
						case 4:
							if (l0$0) {
								var l1$1 = l0$0[2], t1$2 = l0$0[1];
								if (typeof t1$2 !== "number" && 0 === t1$2[0]) {
									var d$1 = t1$2[1];
									return l1$1 ? 0 : [0, [
										0,
										[
											0,
											conditions,
											[
												0,
												sum1,
												d$1
											]
										],
										[
											0,
											[
												0,
												conditions,
												at_most(sum1, d$1)
											],
											0
										]
									]];
								}
								return 0;
							}
							return 0;
					}
					return 0;
				}
				return 0;
			}
		}
		function rules_of(ts) {
			var ts$0 = ts;
			for (;;) {
				if (ts$0) {
					var ts0 = ts$0[2], t0 = ts$0[1];
					if (typeof t0 === "number") {
						if (0 === t0) {
							var ts$0 = ts0;
							continue;
						}
					} else if (1 === t0[0]) {
						var match$1 = take_literals([
							0,
							[1, t0[1]],
							ts0
						], 0), l1$0 = match$1[2], conditions$0 = match$1[1];
						if (conditions$0) {
							var l2$0 = conditions$0[2], l$0 = conditions$0[1];
							if (l2$0) {
								if (l1$0) {
									var ts1$2 = l1$0[2], t1$2 = l1$0[1];
									if (typeof t1$2 === "number" && 5 === t1$2) return comparison(conditions$0, ts1$2);
									return comparison(0, ts$0);
								}
								return comparison(0, ts$0);
							}
							if (l1$0) {
								var ts1$3 = l1$0[2], t1$3 = l1$0[1];
								if (typeof t1$3 === "number") {
									if (5 === t1$3) return comparison(conditions$0, ts1$3);
									if (6 === t1$3) {
										var match$2 = comparison(0, ts1$3);
										if (match$2) {
											var l3$0 = match$2[1];
											if (l3$0) {
												var l4 = l3$0[2], c$0 = l3$0[1][2], d$0 = c$0[2], sum1$0 = c$0[1];
												if (l4) return 0;
												var _cP_ = at_most(sum1$0, integer_sub(d$0, 1));
												return [0, [
													0,
													[
														0,
														[
															0,
															negate(l$0),
															0
														],
														_cP_
													],
													0
												]];
											}
											return 0;
										}
										return 0;
									}
								}
								return comparison(0, ts$0);
							}
							return comparison(0, ts$0);
						}
						if (l1$0) {
							var ts1$4 = l1$0[2], t1$4 = l1$0[1];
							if (typeof t1$4 === "number" && 5 === t1$4) return comparison(conditions$0, ts1$4);
							return comparison(0, ts$0);
						}
						return comparison(0, ts$0);
					}
					var match = take_literals([
						0,
						t0,
						ts0
					], 0), l0 = match[2], conditions = match[1];
					if (conditions) {
						var l1 = conditions[2], l = conditions[1];
						if (l1) {
							if (l0) {
								var ts1 = l0[2], t1 = l0[1];
								if (typeof t1 === "number" && 5 === t1) return comparison(conditions, ts1);
								return comparison(0, ts$0);
							}
							return comparison(0, ts$0);
						}
						if (l0) {
							var ts1$0 = l0[2], t1$0 = l0[1];
							if (typeof t1$0 === "number") {
								if (5 === t1$0) return comparison(conditions, ts1$0);
								if (6 === t1$0) {
									var match$0 = comparison(0, ts1$0);
									if (match$0) {
										var l2 = match$0[1];
										if (l2) {
											var l3 = l2[2], c = l2[1][2], d = c[2], sum1 = c[1];
											if (l3) return 0;
											var _cO_ = at_most(sum1, integer_sub(d, 1));
											return [0, [
												0,
												[
													0,
													[
														0,
														negate(l),
														0
													],
													_cO_
												],
												0
											]];
										}
										return 0;
									}
									return 0;
								}
							}
							return comparison(0, ts$0);
						}
						return comparison(0, ts$0);
					}
					if (l0) {
						var ts1$1 = l0[2], t1$1 = l0[1];
						if (typeof t1$1 === "number" && 5 === t1$1) return comparison(conditions, ts1$1);
						return comparison(0, ts$0);
					}
					return comparison(0, ts$0);
				}
				var match$3 = take_literals(0, 0), l0$1 = match$3[2], conditions$1 = match$3[1];
				if (conditions$1) {
					var l1$1 = conditions$1[2], l$1 = conditions$1[1];
					if (l1$1) {
						if (l0$1) {
							var ts0$0 = l0$1[2], t0$0 = l0$1[1];
							if (typeof t0$0 === "number" && 5 === t0$0) return comparison(conditions$1, ts0$0);
							return comparison(0, ts$0);
						}
						return comparison(0, ts$0);
					}
					if (l0$1) {
						var ts0$1 = l0$1[2], t0$1 = l0$1[1];
						if (typeof t0$1 === "number") {
							if (5 === t0$1) return comparison(conditions$1, ts0$1);
							if (6 === t0$1) {
								var match$4 = comparison(0, ts0$1);
								if (match$4) {
									var l2$1 = match$4[1];
									if (l2$1) {
										var l3$1 = l2$1[2], c$1 = l2$1[1][2], d$1 = c$1[2], sum1$1 = c$1[1];
										if (l3$1) return 0;
										var _cQ_ = at_most(sum1$1, integer_sub(d$1, 1));
										return [0, [
											0,
											[
												0,
												[
													0,
													negate(l$1),
													0
												],
												_cQ_
											],
											0
										]];
									}
									return 0;
								}
								return 0;
							}
						}
						return comparison(0, ts$0);
					}
					return comparison(0, ts$0);
				}
				if (l0$1) {
					var ts0$2 = l0$1[2], t0$2 = l0$1[1];
					if (typeof t0$2 === "number" && 5 === t0$2) return comparison(conditions$1, ts0$2);
					return comparison(0, ts$0);
				}
				return comparison(0, ts$0);
			}
		}
		function take(p, t0$0) {
			var rules = p[3], aim0 = p[2], ts$0 = p[1];
			if (typeof t0$0 === "number" && 7 === t0$0) {
				var match = rev(ts$0);
				if (match) {
					var ts0$0 = match[2], t1$0 = match[1];
					if (typeof t1$0 === "number") {
						if (1 === t1$0) return [0, [
							0,
							0,
							aim0,
							rules
						]];
					} else if (2 === t1$0[0]) {
						var maximise = t1$0[1];
						if (aim0) return option_map(function(new0) {
							return [
								0,
								0,
								aim0,
								rev_append(new0, rules)
							];
						}, rules_of([
							0,
							[2, maximise],
							ts0$0
						]));
						var ts = ts0$0, sum1 = 0, offset0 = 0;
						for (;;) {
							if (ts) {
								var ts0 = ts[2], t0 = ts[1];
								if (typeof t0 !== "number" && 0 === t0[0]) {
									var c = t0[1];
									if (ts0) {
										var ts1 = ts0[2], t1 = ts0[1];
										if (typeof t1 !== "number" && 1 === t1[0]) {
											var sum1$0 = [
												0,
												[
													0,
													c,
													t1[1]
												],
												sum1
											], ts = ts1, sum1 = sum1$0;
											continue;
										}
										var offset0$0 = integer_add(offset0, c), ts = ts0, offset0 = offset0$0;
										continue;
									}
									var offset0$1 = integer_add(offset0, c), ts = ts0, offset0 = offset0$1;
									continue;
								}
								var _cN_ = 0;
							} else var _cN_ = [0, [
								0,
								maximise,
								sum1,
								offset0
							]];
							return option_map(function(o) {
								return [
									0,
									0,
									[0, o],
									rules
								];
							}, _cN_);
						}
					}
					return option_map(function(new0) {
						return [
							0,
							0,
							aim0,
							rev_append(new0, rules)
						];
					}, rules_of([
						0,
						t1$0,
						ts0$0
					]));
				}
				return [0, [
					0,
					0,
					aim0,
					rules
				]];
			}
			return [0, [
				0,
				[
					0,
					t0$0,
					ts$0
				],
				aim0,
				rules
			]];
		}
		function key(param) {
			if (0 === param[0]) {
				var v = param[1];
				return integer_add(v, v);
			}
			return twice_plus_one(param[1]);
		}
		function the_end(param) {
			if (typeof param !== "number") switch (param[0]) {
				case 1:
					var rows = param[5], open0 = param[4], seen = param[3], count = param[2];
					return open0 ? 0 : integer_eqb(seen, count) ? [0, rows] : 0;
				case 2: return [0, param[1]];
			}
			return 0;
		}
		function take_word(p, w) {
			if (typeof p === "number") switch (p) {
				case 0: return same(w, _n_) ? 1 : 3;
				case 1: return same(w, _o_) ? 2 : 3;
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
						if (integer_eqb(n0, 0)) {
							var param = open0;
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
											var _cJ_ = [
												2,
												a,
												b,
												c
											];
										} else var _cJ_ = [
											1,
											a,
											b
										];
									} else var _cJ_ = [0, a];
								} else var _cJ_ = 0;
								var ls = open0, r = _cJ_;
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
											}
										}
									}
									return [
										1,
										variables$1,
										count$0,
										integer_add(seen, 1),
										0,
										[
											0,
											r,
											rows
										]
									];
								}
							}
						}
						if (integer_leb(n0, variables$1)) return [
							1,
							variables$1,
							count$0,
							seen,
							[
								0,
								starts_with(45, w) ? [1, n0] : [0, n0],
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
		function twig(v, b, param) {
			if (param) {
				var rest0 = param[2];
				return [
					0,
					b,
					0,
					twig(v, param[1], rest0),
					0
				];
			}
			return [
				0,
				b,
				[0, v],
				0,
				0
			];
		}
		function graft(v, t0, b, rest) {
			if (t0) {
				var sibling = t0[4], child = t0[3], here = t0[2], key0 = t0[1];
				if (integer_eqb(key0, b)) {
					if (rest) {
						var rest0 = rest[2];
						return [
							0,
							key0,
							here,
							graft(v, child, rest[1], rest0),
							sibling
						];
					}
					return [
						0,
						key0,
						[0, v],
						child,
						sibling
					];
				}
				return [
					0,
					key0,
					here,
					child,
					graft(v, sibling, b, rest)
				];
			}
			return twig(v, b, rest);
		}
		function lookup(n0, name) {
			var t0 = n0[1], b = 0, rest = name;
			for (;;) {
				if (t0) {
					var sibling = t0[4], child = t0[3], here = t0[2];
					if (integer_eqb(t0[1], b)) {
						if (rest) {
							var rest$0 = rest[2], b$0 = rest[1], t0 = child, b = b$0, rest = rest$0;
							continue;
						}
						return here;
					}
					var t0 = sibling;
					continue;
				}
				return 0;
			}
		}
		function eval$0(a, param) {
			if (typeof param === "number") return 0;
			else {
				if (0 === param[0]) {
					var c = param[2];
					return caml_call1(a, param[1]) ? c : 0;
				}
				var r = param[3], m = param[2], l = param[1], _cH_ = eval$0(a, r), _cI_ = eval$0(a, m);
				return integer_add(integer_add(eval$0(a, l), _cI_), _cH_);
			}
		}
		function term(v, c) {
			return integer_eqb(c, 0) ? 0 : [
				0,
				v,
				c
			];
		}
		function fork(l, m, r) {
			if (typeof l === "number") {
				if (typeof m === "number") {
					if (typeof r !== "number" && 1 === r[0]) return [
						1,
						l,
						m,
						r
					];
					return r;
				}
				return typeof r === "number" ? m : [
					1,
					l,
					m,
					r
				];
			} else return 0 === l[0] ? typeof m === "number" ? typeof r === "number" ? l : [
				1,
				l,
				m,
				r
			] : [
				1,
				l,
				m,
				r
			] : [
				1,
				l,
				m,
				r
			];
		}
		function path(depth, v) {
			var depth$0 = depth, v$0 = v;
			for (;;) {
				if (integer_eqb(depth$0, 0)) return v$0;
				var depth$1 = integer_sub(depth$0, 1);
				if (integer_eqb(v$0, 1)) return v$0;
				if (integer_odd(v$0)) {
					var v$1 = integer_half(v$0), depth$0 = depth$1, v$0 = v$1;
					continue;
				}
				var v$2 = integer_half(v$0), depth$0 = depth$1, v$0 = v$2;
			}
		}
		function pair_up(p$0, p, s, t0) {
			if (integer_eqb(p$0, 1)) return integer_eqb(p, 1) ? [
				1,
				0,
				s,
				t0
			] : integer_odd(p) ? [
				1,
				0,
				s,
				t0
			] : [
				1,
				t0,
				s,
				0
			];
			if (integer_odd(p$0)) {
				var p0 = integer_half(p$0);
				if (integer_eqb(p, 1)) return [
					1,
					0,
					t0,
					s
				];
				if (integer_odd(p)) return [
					1,
					0,
					0,
					pair_up(p0, integer_half(p), s, t0)
				];
				return [
					1,
					t0,
					0,
					s
				];
			}
			var p0$0 = integer_half(p$0);
			if (integer_eqb(p, 1)) return [
				1,
				s,
				t0,
				0
			];
			if (integer_odd(p)) return [
				1,
				s,
				0,
				t0
			];
			return [
				1,
				pair_up(p0$0, integer_half(p), s, t0),
				0,
				0
			];
		}
		function insert(depth, p, v, c, s) {
			if (typeof s === "number") return [
				0,
				v,
				c
			];
			else {
				if (0 === s[0]) {
					var d = s[2], w = s[1];
					return integer_eqb(v, w) ? term(v, integer_add(c, d)) : pair_up(p, path(depth, w), [
						0,
						v,
						c
					], s);
				}
				var r = s[3], m = s[2], l = s[1];
				if (integer_eqb(p, 1)) return fork(l, insert(integer_add(depth, 1), 1, v, c, m), r);
				if (integer_odd(p)) {
					var q = integer_half(p);
					return fork(l, m, insert(integer_add(depth, 1), q, v, c, r));
				}
				var q$0 = integer_half(p);
				return fork(insert(integer_add(depth, 1), q$0, v, c, l), m, r);
			}
		}
		function plus(depth, s, t0) {
			if (typeof s === "number") return t0;
			else {
				if (0 === s[0]) {
					var c = s[2], v = s[1];
					return typeof t0 === "number" ? s : insert(depth, path(depth, v), v, c, t0);
				}
				var r = s[3], m = s[2], l = s[1];
				if (typeof t0 === "number") return s;
				else {
					if (0 === t0[0]) {
						var c$0 = t0[2], v$0 = t0[1];
						return insert(depth, path(depth, v$0), v$0, c$0, s);
					}
					var r$0 = t0[3], m$0 = t0[2], l$0 = t0[1], d = integer_add(depth, 1), _cF_ = plus(d, r, r$0), _cG_ = plus(d, m, m$0);
					return fork(plus(d, l, l$0), _cG_, _cF_);
				}
			}
		}
		function least(param) {
			if (typeof param === "number") return 0;
			else {
				if (0 === param[0]) {
					var c = param[2];
					return integer_ltb(c, 0) ? c : 0;
				}
				var r = param[3], m = param[2], l = param[1], _cD_ = least(r), _cE_ = least(m);
				return integer_add(integer_add(least(l), _cE_), _cD_);
			}
		}
		function within(low, high, param) {
			var param$0 = param;
			for (;;) if (typeof param$0 === "number") return 1;
			else {
				if (0 === param$0[0]) {
					var c = param$0[2], _cz_ = integer_leb(low, c);
					return _cz_ ? integer_leb(c, high) : _cz_;
				}
				var r = param$0[3], m = param$0[2], _cB_ = within(low, high, param$0[1]), _cC_ = _cB_ ? within(low, high, m) : _cB_;
				if (_cC_) {
					var param$0 = r;
					continue;
				}
				return _cC_;
			}
		}
		function last_variable(s, so_far0) {
			var s$0 = s, so_far0$0 = so_far0;
			for (;;) if (typeof s$0 === "number") return so_far0$0;
			else {
				if (0 === s$0[0]) return integer_max(s$0[1], so_far0$0);
				var r = s$0[3], m = s$0[2], s$1 = s$0[1], so_far0$1 = last_variable(m, last_variable(r, so_far0$0)), s$0 = s$1, so_far0$0 = so_far0$1;
				continue;
			}
		}
		function margin(a, c) {
			var _cy_ = c[2];
			return integer_sub(eval$0(a, c[1]), _cy_);
		}
		function literal_degree(c) {
			var _cx_ = least(c[1]);
			return integer_sub(c[2], _cx_);
		}
		function add(c, d) {
			var _cw_ = integer_add(c[2], d[2]);
			return [
				0,
				plus(0, c[1], d[1]),
				_cw_
			];
		}
		function multiply(k, c) {
			var _ct_ = integer_mul(k, c[2]);
			function map_sum(param) {
				if (typeof param === "number") return 0;
				else {
					if (0 === param[0]) {
						var c0 = param[2];
						return term(param[1], integer_mul(k, c0));
					}
					var r = param[3], m = param[2], l = param[1], _cu_ = map_sum(r), _cv_ = map_sum(m);
					return fork(map_sum(l), _cv_, _cu_);
				}
			}
			return [
				0,
				map_sum(c[1]),
				_ct_
			];
		}
		function lower(k, c) {
			return [
				0,
				c[1],
				integer_sub(c[2], k)
			];
		}
		function weighted(k, param) {
			if (0 === param[0]) return [
				0,
				term(param[1], k),
				0
			];
			return [
				0,
				term(param[1], integer_sub(0, k)),
				integer_sub(0, k)
			];
		}
		function negation(c) {
			var _cq_ = integer_sub(1, c[2]);
			function map_sum(param) {
				if (typeof param === "number") return 0;
				else {
					if (0 === param[0]) {
						var c0 = param[2];
						return term(param[1], integer_sub(0, c0));
					}
					var r = param[3], m = param[2], l = param[1], _cr_ = map_sum(r), _cs_ = map_sum(m);
					return fork(map_sum(l), _cs_, _cr_);
				}
			}
			return [
				0,
				map_sum(c[1]),
				_cq_
			];
		}
		function normalise(c) {
			var _co_ = [
				0,
				0,
				c[2]
			];
			return fold_left(function(total, t0) {
				return add(weighted(t0[1], t0[2]), total);
			}, c[1], _co_);
		}
		function cut_variables(f, c) {
			var _cl_ = caml_call1(f, c[2]);
			function map_sum(param) {
				if (typeof param === "number") return 0;
				else {
					if (0 === param[0]) {
						var c0 = param[2];
						return term(param[1], caml_call1(f, c0));
					}
					var r = param[3], m = param[2], l = param[1], _cm_ = map_sum(r), _cn_ = map_sum(m);
					return fork(map_sum(l), _cn_, _cm_);
				}
			}
			return [
				0,
				map_sum(c[1]),
				_cl_
			];
		}
		function ceiling(k, x) {
			return integer_add(integer_div(integer_sub(x, 1), k), 1);
		}
		function rounding(k, remainder, x) {
			return integer_add(integer_min(integer_modulo(x, k), remainder), integer_mul(integer_div(x, k), remainder));
		}
		var seen = 0;
		function find(i, param) {
			var i$0 = i, param$0 = param;
			for (;;) {
				if (param$0) {
					var param$1 = param$0[3], o = param$0[2], param$2 = param$0[1];
					if (integer_eqb(i$0, 1)) return o;
					if (integer_odd(i$0)) {
						var i$0 = integer_half(i$0), param$0 = param$1;
						continue;
					}
					var i$0 = integer_half(i$0), param$0 = param$2;
					continue;
				}
				return 0;
			}
		}
		function add$0(p, v, param) {
			if (param) {
				var r = param[3], o = param[2], l = param[1];
				if (integer_eqb(p, 1)) return [
					0,
					l,
					[0, v],
					r
				];
				if (integer_odd(p)) return [
					0,
					l,
					o,
					add$0(integer_half(p), v, r)
				];
				return [
					0,
					add$0(integer_half(p), v, l),
					o,
					r
				];
			}
			if (integer_eqb(p, 1)) return [
				0,
				0,
				[0, v],
				0
			];
			if (integer_odd(p)) return [
				0,
				0,
				0,
				add$0(integer_half(p), v, 0)
			];
			return [
				0,
				add$0(integer_half(p), v, 0),
				0,
				0
			];
		}
		function pack_onto(s, k) {
			var s$0 = s, k$0 = k;
			for (;;) if (typeof s$0 === "number") return k$0;
			else {
				if (0 === s$0[0]) {
					var c = s$0[2], v = s$0[1];
					if (1 === k$0[0]) {
						var rest = k$0[3], c1 = k$0[2], v1 = k$0[1];
						if (2 === rest[0]) {
							var rest0 = rest[5], c3 = rest[4], v3 = rest[3], c2 = rest[2], v2 = rest[1];
							if (3 === rest0[0]) {
								var rest1 = rest0[9], c7 = rest0[8], v7 = rest0[7], c6 = rest0[6], v6 = rest0[5], c5 = rest0[4], v5 = rest0[3], c4 = rest0[2];
								return [
									4,
									v,
									c,
									v1,
									c1,
									v2,
									c2,
									v3,
									c3,
									rest0[1],
									c4,
									v5,
									c5,
									v6,
									c6,
									v7,
									c7,
									rest1
								];
							}
							return [
								3,
								v,
								c,
								v1,
								c1,
								v2,
								c2,
								v3,
								c3,
								rest0
							];
						}
						return [
							2,
							v,
							c,
							v1,
							c1,
							rest
						];
					}
					return [
						1,
						v,
						c,
						k$0
					];
				}
				var r = s$0[3], m = s$0[2], s$1 = s$0[1], k$1 = pack_onto(m, pack_onto(r, k$0)), s$0 = s$1, k$0 = k$1;
				continue;
			}
		}
		function pack0(c) {
			return pack_onto(c[1], [0, c[2]]);
		}
		function with_term(v, c, s) {
			return insert(0, v, v, c, s);
		}
		function unpack0(k$4) {
			var k = k$4, s = 0;
			for (;;) switch (k[0]) {
				case 0: return [
					0,
					s,
					k[1]
				];
				case 1:
					var k$0 = k[3], c = k[2], s$0 = with_term(k[1], c, s), k = k$0, s = s$0;
					continue;
				case 2:
					var k$1 = k[5], c2 = k[4], v2 = k[3], c1 = k[2], s$1 = with_term(v2, c2, with_term(k[1], c1, s)), k = k$1, s = s$1;
					continue;
				case 3:
					var k$2 = k[9], c4 = k[8], v4 = k[7], c3 = k[6], v3 = k[5], c2$0 = k[4], v2$0 = k[3], c1$0 = k[2], s$2 = with_term(v4, c4, with_term(v3, c3, with_term(v2$0, c2$0, with_term(k[1], c1$0, s)))), k = k$2, s = s$2;
					continue;
				default:
					var k$3 = k[17], c8 = k[16], v8 = k[15], c7 = k[14], v7 = k[13], c6 = k[12], v6 = k[11], c5 = k[10], v5 = k[9], c4$0 = k[8], v4$0 = k[7], c3$0 = k[6], v3$0 = k[5], c2$1 = k[4], v2$1 = k[3], c1$1 = k[2], s$3 = with_term(v8, c8, with_term(v7, c7, with_term(v6, c6, with_term(v5, c5, with_term(v4$0, c4$0, with_term(v3$0, c3$0, with_term(v2$1, c2$1, with_term(k[1], c1$1, s)))))))), k = k$3, s = s$3;
					continue;
			}
		}
		function find_packed(i, param) {
			var i$0 = i, param$0 = param;
			for (;;) {
				if (param$0) {
					var param$1 = param$0[4], here = param$0[3], param$2 = param$0[2];
					if (integer_eqb(i$0, 1)) return here;
					if (integer_odd(i$0)) {
						var i$0 = integer_half(i$0), param$0 = param$1;
						continue;
					}
					var i$0 = integer_half(i$0), param$0 = param$2;
					continue;
				}
				return 0;
			}
		}
		function find0(i, s) {
			var match = find_packed(i, s);
			if (match) return [0, unpack0(match[1])];
			return 0;
		}
		function put_below(top, p, c, param) {
			if (param) {
				var r = param[4], here = param[3], l = param[2], old = param[1];
				if (integer_eqb(p, 1)) return [
					0,
					integer_max(top, old),
					l,
					[0, c],
					r
				];
				if (integer_odd(p)) {
					var _ck_ = put_below(top, integer_half(p), c, r);
					return [
						0,
						integer_max(top, old),
						l,
						here,
						_ck_
					];
				}
				var _cj_ = put_below(top, integer_half(p), c, l);
				return [
					0,
					integer_max(top, old),
					_cj_,
					here,
					r
				];
			}
			if (integer_eqb(p, 1)) return [
				0,
				top,
				0,
				[0, c],
				0
			];
			if (integer_odd(p)) return [
				0,
				top,
				0,
				0,
				put_below(top, integer_half(p), c, 0)
			];
			return [
				0,
				top,
				put_below(top, integer_half(p), c, 0),
				0,
				0
			];
		}
		function put(i, c, s) {
			var _ci_ = pack0(c);
			return put_below(last_variable(c[1], 1), i, _ci_, s);
		}
		function node(top, l, here, r) {
			return l ? [
				0,
				top,
				l,
				here,
				r
			] : here ? [
				0,
				top,
				l,
				here,
				r
			] : r ? [
				0,
				top,
				l,
				here,
				r
			] : 0;
		}
		function drop(p, param) {
			if (param) {
				var r = param[4], here = param[3], l = param[2], top = param[1];
				if (integer_eqb(p, 1)) return node(top, l, 0, r);
				if (integer_odd(p)) return node(top, l, here, drop(integer_half(p), r));
				return node(top, drop(integer_half(p), l), here, r);
			}
			return 0;
		}
		function greatest(p, param) {
			if (typeof param === "number") return 0;
			else {
				if (0 === param[0]) {
					var c = param[2], match = find(param[1], p);
					if (match) return match[1] ? c : 0;
					return integer_ltb(c, 0) ? 0 : c;
				}
				var r = param[3], m = param[2], l = param[1], _cg_ = greatest(p, r), _ch_ = greatest(p, m);
				return integer_add(integer_add(greatest(p, l), _ch_), _cg_);
			}
		}
		function slack(p, c) {
			var _cf_ = c[2];
			return integer_sub(greatest(p, c[1]), _cf_);
		}
		function conflicts(p, c) {
			return integer_ltb(slack(p, c), 0);
		}
		function force(p, low, high, s, result) {
			var s$0 = s, result$0 = result;
			for (;;) if (typeof s$0 === "number") return result$0;
			else {
				if (0 === s$0[0]) {
					var c = s$0[2], v = s$0[1];
					if (integer_leb(low, c) && integer_leb(c, high)) return result$0;
					return find(v, p) ? result$0 : add$0(v, integer_ltb(0, c), result$0);
				}
				var r = s$0[3], m = s$0[2], s$1 = s$0[1], result$1 = force(p, low, high, m, force(p, low, high, r, result$0)), s$0 = s$1, result$0 = result$1;
				continue;
			}
		}
		function propagate(c, p) {
			var room = slack(p, c);
			return integer_ltb(room, 0) ? 0 : [0, force(p, integer_sub(0, room), room, c[1], p)];
		}
		function clash(negated, premise, p) {
			var match = propagate(negated, p);
			if (match) {
				var p0 = match[1], _ce_ = conflicts(p0, premise);
				return _ce_ ? _ce_ : conflicts(p0, add(premise, negated));
			}
			return 1;
		}
		function implies(premise, goal0) {
			return clash(negation(goal0), premise, seen);
		}
		function shows(live0, premise, goal0) {
			if (premise) var i = premise[1], _cd_ = find0(i, live0);
			else var _cd_ = [0, truth];
			if (_cd_) return implies(_cd_[1], goal0);
			return 0;
		}
		function table(pairs) {
			return fold_left(function(t0, pair) {
				return add$0(pair[1], pair[2], t0);
			}, pairs, seen);
		}
		function add_substituted(w, s, total) {
			var s$0 = s, total$0 = total;
			for (;;) if (typeof s$0 === "number") return total$0;
			else {
				if (0 === s$0[0]) {
					var c = s$0[2], v = s$0[1], match = find(v, w);
					if (match) var i = match[1], match$0 = i;
					else var match$0 = [1, [0, v]];
					if (0 === match$0[0]) return match$0[1] ? lower(c, total$0) : total$0;
					return add(weighted(c, match$0[1]), total$0);
				}
				var r = s$0[3], m = s$0[2], s$1 = s$0[1], total$1 = add_substituted(w, m, add_substituted(w, r, total$0)), s$0 = s$1, total$0 = total$1;
				continue;
			}
		}
		function substitute(w, c) {
			return add_substituted(w, c[1], [
				0,
				0,
				c[2]
			]);
		}
		function untouched(w, param) {
			function test(v) {
				var i = v, param = w;
				for (;;) {
					if (param) {
						var param$0 = param[3], o = param[2], param$1 = param[1];
						if (!integer_eqb(i, 1)) {
							if (integer_odd(i)) {
								var i = integer_half(i), param = param$0;
								continue;
							}
							var i = integer_half(i), param = param$1;
							continue;
						}
						var _cc_ = o ? 1 : 0;
					} else var _cc_ = 0;
					return negb(_cc_);
				}
			}
			var param$0 = param;
			for (;;) switch (param$0[0]) {
				case 0: return 1;
				case 1:
					var rest = param$0[3], _bZ_ = test(param$0[1]);
					if (_bZ_) {
						var param$0 = rest;
						continue;
					}
					return _bZ_;
				case 2:
					var rest$0 = param$0[5], v2 = param$0[3], _b0_ = test(param$0[1]), _b1_ = _b0_ ? test(v2) : _b0_;
					if (_b1_) {
						var param$0 = rest$0;
						continue;
					}
					return _b1_;
				case 3:
					var rest$1 = param$0[9], v4 = param$0[7], v3 = param$0[5], v2$0 = param$0[3], _b2_ = test(param$0[1]), _b3_ = _b2_ ? test(v2$0) : _b2_, _b4_ = _b3_ ? test(v3) : _b3_, _b5_ = _b4_ ? test(v4) : _b4_;
					if (_b5_) {
						var param$0 = rest$1;
						continue;
					}
					return _b5_;
				default:
					var rest$2 = param$0[17], v8 = param$0[15], v7 = param$0[13], v6 = param$0[11], v5 = param$0[9], v4$0 = param$0[7], v3$0 = param$0[5], v2$1 = param$0[3], _b6_ = test(param$0[1]), _b7_ = _b6_ ? test(v2$1) : _b6_, _b8_ = _b7_ ? test(v3$0) : _b7_, _b9_ = _b8_ ? test(v4$0) : _b8_, _b__ = _b9_ ? test(v5) : _b9_, _b$_ = _b__ ? test(v6) : _b__, _ca_ = _b$_ ? test(v7) : _b$_, _cb_ = _ca_ ? test(v8) : _ca_;
					if (_cb_) {
						var param$0 = rest$2;
						continue;
					}
					return _cb_;
			}
		}
		function map(f, items) {
			return rev(fold_left(function(done0, x) {
				return [
					0,
					caml_call1(f, x),
					done0
				];
			}, items, 0));
		}
		function load(numbered, k) {
			var s = numbered[2], i = numbered[1];
			return [
				0,
				integer_add(i, 1),
				put_below(last_variable(unpack0(k)[1], 1), i, k, s)
			];
		}
		function least_of(bound, x) {
			if (bound) var y = bound[1], _bX_ = integer_min(x, y);
			else var _bX_ = x;
			return [0, _bX_];
		}
		function at_least(bound, k) {
			return lower(integer_sub(0, bound), k);
		}
		function provided(condition, result) {
			return condition ? [0, result] : 0;
		}
		function read_byte0(r, b) {
			var p$0 = r[3], n0 = r[2], at = r[1];
			if (typeof at === "number") var fresh = at ? 0 : 1;
			else var last$0 = at[1], _bU_ = 59 === last$0 ? 1 : 0, fresh = _bU_;
			if (10 === b) var next = 0;
			else if (37 === b) var next = 2;
			else if (42 === b) var next = fresh ? 2 : [
				0,
				b,
				0
			];
			else var _bT_ = kind_of(b) ? [
				0,
				b,
				0
			] : fresh ? 0 : 1, next = _bT_;
			if (typeof at === "number") if (2 <= at) var _bQ_ = 0, _bR_ = 10 === b ? 0 : 2, match$2 = [
				0,
				_bR_,
				_bQ_
			];
			else var match$2 = [
				0,
				next,
				0
			];
			else {
				var before = at[2], last = at[1];
				switch (kind_of(last)) {
					case 2:
						var _bO_ = kind_of(b), switch$0 = 0;
						if (3 <= _bO_) switch (_bO_ - 3 | 0) {
							case 0:
								var _bS_ = 1;
								break;
							case 1:
								switch$0 = 1;
								break;
							default: var _bS_ = 1;
						}
						else switch$0 = 1;
						if (switch$0) var _bS_ = 0;
						break;
					case 4:
						var _bS_ = 4 === kind_of(b) ? 1 : 0;
						break;
					case 5:
						var _bP_ = kind_of(b), switch$1 = 0;
						if (3 <= _bP_) switch (_bP_ - 3 | 0) {
							case 0:
								var _bS_ = 1;
								break;
							case 1:
								switch$1 = 1;
								break;
							default: var _bS_ = 1;
						}
						else switch$1 = 1;
						if (switch$1) var _bS_ = 0;
						break;
					default: var _bS_ = 0;
				}
				var match$2 = _bS_ ? [
					0,
					[
						0,
						b,
						[
							0,
							last,
							before
						]
					],
					0
				] : [
					0,
					next,
					[0, rev_append(before, [
						0,
						last,
						0
					])]
				];
			}
			var o = match$2[2], at_0 = match$2[1];
			if (o) {
				var match$0 = classify(o[1]);
				if (0 === match$0[0]) {
					var p = match$0[1], name = p[2], sign = p[1], match = lookup(n0, name);
					if (match) var v = match[1], match$1 = [
						0,
						n0,
						v
					];
					else var _bV_ = n0[2], _bW_ = integer_add(n0[2], 1), match$1 = [
						0,
						[
							0,
							graft(n0[2], n0[1], 0, name),
							_bW_
						],
						_bV_
					];
					var v$0 = match$1[2], match$3 = [
						0,
						match$1[1],
						[1, caml_call1(sign, v$0)]
					];
				} else var t0 = match$0[1], match$3 = [
					0,
					n0,
					t0
				];
				var t0$0 = match$3[2], n1$0 = match$3[1], match$4 = take(p$0, t0$0);
				if (match$4) return [0, [
					0,
					at_0,
					n1$0,
					match$4[1]
				]];
				return 0;
			}
			return [0, [
				0,
				at_0,
				n0,
				p$0
			]];
		}
		function unconditional(param) {
			var c = param[2], conditions = param[1];
			if (conditions) {
				var enough = integer_max(0, literal_degree(normalise(c))), _bM_ = c[2];
				return [
					0,
					fold_left(function(sum1, l) {
						return [
							0,
							[
								0,
								enough,
								negate(l)
							],
							sum1
						];
					}, conditions, c[1]),
					_bM_
				];
			}
			return c;
		}
		function of_row(r$1) {
			var r = r$1, ls = 0, _bK_ = 1, sum1$1 = 0;
			for (;;) {
				if (typeof r === "number") var _bL_ = ls;
				else switch (r[0]) {
					case 0:
						var _bL_ = [
							0,
							r[1],
							ls
						];
						break;
					case 1:
						var b = r[2], _bL_ = [
							0,
							r[1],
							[
								0,
								b,
								ls
							]
						];
						break;
					case 2:
						var c = r[3], b$0 = r[2], _bL_ = [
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
						break;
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
				var c$1 = _bL_, seen$0 = seen, sum1 = sum1$1;
				for (;;) {
					if (c$1) {
						var c0 = c$1[2], l = c$1[1];
						if (find(key(l), seen$0)) {
							var c$1 = c0;
							continue;
						}
						var sum1$0 = [
							0,
							[
								0,
								1,
								l
							],
							sum1
						], seen$1 = add$0(key(l), 0, seen$0), c$1 = c0, seen$0 = seen$1, sum1 = sum1$0;
						continue;
					}
					return [
						0,
						sum1,
						_bK_
					];
				}
			}
		}
		function optional(param) {
			if (typeof param !== "number" && 0 === param[0]) return [0, param[1]];
			return 0;
		}
		function add_operation(later, param) {
			if (typeof param !== "number") switch (param[0]) {
				case 0: return [
					0,
					[0, param[1]],
					later
				];
				case 1: return [
					0,
					[1, param[1]],
					later
				];
				case 3: return [
					0,
					param[1],
					later
				];
			}
			return later;
		}
		function terms_of(items, sum1) {
			var items$0 = items, sum1$0 = sum1;
			for (;;) {
				if (items$0) {
					var l0 = items$0[2], i = items$0[1];
					if (typeof i !== "number" && 1 === i[0]) {
						var l = i[1];
						if (l0) {
							var rest = l0[2], i0 = l0[1];
							if (typeof i0 !== "number" && 2 === i0[0]) {
								var sum1$1 = [
									0,
									[
										0,
										i0[1],
										l
									],
									sum1$0
								], items$0 = rest, sum1$0 = sum1$1;
								continue;
							}
							return [
								0,
								sum1$0,
								items$0
							];
						}
						return [
							0,
							sum1$0,
							items$0
						];
					}
					return [
						0,
						sum1$0,
						items$0
					];
				}
				return [
					0,
					sum1$0,
					items$0
				];
			}
		}
		function note(p$7, items) {
			if (integer_eqb(p$7, 1)) return items;
			if (integer_odd(p$7)) {
				var p$12 = integer_half(p$7);
				if (integer_eqb(p$12, 1)) return items;
				if (integer_odd(p$12)) {
					var p$10 = integer_half(p$12);
					if (integer_eqb(p$10, 1)) return items;
					if (integer_odd(p$10)) return items;
					return [
						0,
						[2, integer_sub(integer_half(p$10), 1)],
						items
					];
				}
				var p$11 = integer_half(p$12);
				if (integer_eqb(p$11, 1)) return items;
				if (integer_odd(p$11)) {
					var limb = integer_half(p$11);
					if (items) {
						var rest$0 = items[2], i$1 = items[1];
						if (typeof i$1 !== "number" && 2 === i$1[0]) {
							var z0 = i$1[1], _bn_ = integer_add(1, 1), _bo_ = integer_add(_bn_, _bn_), _bp_ = integer_add(_bo_, _bo_), _bq_ = integer_add(_bp_, _bp_), _br_ = integer_add(_bq_, _bq_), _bs_ = integer_add(_br_, _br_), _bt_ = integer_add(_bs_, _bs_), _bu_ = integer_add(_bt_, _bt_), _bv_ = integer_add(_bu_, _bu_), _bw_ = integer_add(_bv_, _bv_), _bx_ = integer_add(_bw_, _bw_), _by_ = integer_add(_bx_, _bx_), _bz_ = integer_add(_by_, _by_), _bA_ = integer_add(_bz_, _bz_), _bB_ = integer_add(_bA_, _bA_), _bC_ = integer_add(_bB_, _bB_), _bD_ = integer_add(_bC_, _bC_), _bE_ = integer_add(_bD_, _bD_), _bF_ = integer_add(_bE_, _bE_), _bG_ = integer_add(_bF_, _bF_), _bH_ = integer_add(_bG_, _bG_), _bI_ = integer_add(_bH_, _bH_), _bJ_ = integer_add(_bI_, _bI_);
							return [
								0,
								[2, integer_add(integer_mul(z0, integer_add(_bJ_, _bJ_)), integer_sub(limb, 1))],
								rest$0
							];
						}
						return items;
					}
					return items;
				}
				return [
					0,
					[1, [0, integer_half(p$11)]],
					items
				];
			}
			var p$13 = integer_half(p$7);
			if (integer_eqb(p$13, 1)) return items;
			if (integer_odd(p$13)) {
				var p$8 = integer_half(p$13);
				if (integer_eqb(p$8, 1)) return items;
				if (integer_odd(p$8)) {
					var code = integer_half(p$8);
					if (integer_eqb(code, 1)) return [
						0,
						0,
						items
					];
					if (integer_eqb(code, integer_add(1, 1))) return [
						0,
						_s_,
						items
					];
					if (integer_eqb(code, twice_plus_one(1))) return [
						0,
						_t_,
						items
					];
					if (items) {
						var rest = items[2], i = items[1];
						if (typeof i !== "number") switch (i[0]) {
							case 1:
								var l = i[1];
								if (0 === l[0]) return [
									0,
									[3, [2, l[1]]],
									rest
								];
								return items;
							case 2:
								var k = i[1];
								if (integer_eqb(code, 1)) var _bm_ = [8, k];
								else if (integer_odd(code)) {
									var p$5 = integer_half(code);
									if (integer_eqb(p$5, 1)) var _bk_ = [8, k];
									else if (integer_odd(p$5)) var p$3 = integer_half(p$5), _bi_ = integer_eqb(p$3, 1) ? [5, k] : integer_odd(p$3) ? [8, k] : [8, k], _bk_ = _bi_;
									else {
										var p$4 = integer_half(p$5);
										if (integer_eqb(p$4, 1)) var _bj_ = [3, k];
										else if (integer_odd(p$4)) var _bj_ = [8, k];
										else var p$2 = integer_half(p$4), _bj_ = integer_eqb(p$2, 1) ? [7, k] : integer_odd(p$2) ? [8, k] : [8, k];
										var _bk_ = _bj_;
									}
									var _bm_ = _bk_;
								} else {
									var p$6 = integer_half(code);
									if (integer_eqb(p$6, 1)) var _bl_ = [8, k];
									else if (integer_odd(p$6)) var p$0 = integer_half(p$6), _bg_ = integer_eqb(p$0, 1) ? [4, k] : integer_odd(p$0) ? [8, k] : [8, k], _bl_ = _bg_;
									else {
										var p$1 = integer_half(p$6);
										if (integer_eqb(p$1, 1) || integer_odd(p$1)) var _bh_ = [8, k];
										else var p = integer_half(p$1), _bh_ = integer_eqb(p, 1) ? [6, k] : integer_odd(p) ? [8, k] : [8, k];
										var _bl_ = _bh_;
									}
									var _bm_ = _bl_;
								}
								return [
									0,
									[3, _bm_],
									rest
								];
						}
						return items;
					}
					return items;
				}
				return [
					0,
					[1, [1, integer_half(p$8)]],
					items
				];
			}
			var p$9 = integer_half(p$13);
			if (integer_eqb(p$9, 1)) return items;
			if (integer_odd(p$9)) return [
				0,
				[2, integer_sub(0, integer_half(p$9))],
				items
			];
			return [
				0,
				[0, integer_half(p$9)],
				items
			];
		}
		var for_opb = [0, [
			0,
			0,
			no_names,
			_r_
		]], for_dimacs = [1, new_reader];
		function checking(n0, p) {
			var f = map(function(c) {
				return pack0(normalise(c));
			}, p[2]), _be_ = p[1], _bb_ = normalise([
				0,
				_be_[2],
				integer_sub(0, _be_[3])
			]), k = multiply(_be_[1] ? integer_sub(0, 1) : 1, _bb_), _bf_ = [
				0,
				0,
				[
					0,
					[
						0,
						f,
						k
					],
					[
						0,
						k,
						0,
						0
					],
					0,
					fold_left(load, f, _q_)[2]
				]
			];
			return [
				2,
				n0,
				p[1][1],
				_bf_
			];
		}
		function end_formula(param$0) {
			if (typeof param$0 !== "number") switch (param$0[0]) {
				case 0:
					var match$1 = read_byte0(param$0[1], 10);
					if (match$1) {
						var r0 = match$1[1], p = r0[3], param = 0;
						for (;;) {
							if (param) {
								var ts0 = param[2], match = take(p, param[1]);
								if (match) {
									var p = match[1], param = ts0;
									continue;
								}
								var match$2 = 0;
							} else {
								var rules = p[3], aim0 = p[2];
								if (p[1]) var match$2 = 0;
								else {
									var _a__ = rev(rules);
									if (aim0) var o = aim0[1], o$0 = o;
									else var o$0 = no_objective;
									var match$2 = [0, [
										0,
										o$0,
										_a__
									]];
								}
							}
							if (match$2) var p$4 = match$2[1], match$3 = [0, [
								0,
								r0[2],
								p$4
							]];
							else var match$3 = 0;
							break;
						}
					} else var match$3 = 0;
					if (match$3) {
						var p0 = match$3[1], p$5 = p0[2], n0 = p0[1], _ba_ = map(unconditional, p$5[2]);
						return checking(n0, [
							0,
							p$5[1],
							_ba_
						]);
					}
					return 0;
				case 1:
					var r$0 = param$0[1];
					switch (r$0[0]) {
						case 0:
							var _a$_ = r$0[1];
							break;
						case 1:
							var _a$_ = r$0[1];
							break;
						default: var reversed = r$0[2], _a$_ = take_word(r$0[1], rev(reversed));
					}
					var match$0 = option_map(rev, the_end(_a$_));
					if (match$0) return checking(no_names, [
						0,
						no_objective,
						map(of_row, match$0[1])
					]);
					return 0;
			}
			return 0;
		}
		function confirms(e, c) {
			if (typeof e !== "number" && 2 === e[0]) {
				var l$0 = e[3], _a7_ = l$0[1], default$0 = 0;
				if (_a7_) var x = _a7_[1], _a8_ = x;
				else var _a8_ = default$0;
				var premise = optional(_a8_), _a9_ = l$0[2], live0 = _a9_[4], open0 = _a9_[3], progress0 = _a9_[2], found0 = progress0[3], sought0 = progress0[2], k = progress0[1], refuted = sought0 ? 0 : shows(live0, premise, falsehood);
				if (open0) return 0;
				if (typeof c === "number") return c ? found0 ? 1 : 0 : refuted;
				var upper = c[2], lower0 = c[1];
				if (lower0) {
					var l = lower0[1];
					if (sought0) var v = sought0[1], _a3_ = integer_leb(l, v);
					else var _a3_ = 1;
					var _a5_ = _a3_ ? shows(live0, premise, at_least(l, k)) : _a3_;
				} else var _a5_ = refuted;
				if (_a5_) {
					if (upper) {
						var u = upper[1];
						if (found0) return integer_leb(found0[1], u);
						return 0;
					}
					var _a6_ = 1;
				} else var _a6_ = _a5_;
				return _a6_;
			}
			return 0;
		}
		function refused(param) {
			return typeof param === "number" ? 1 : 0;
		}
		function in_word(param) {
			if (typeof param !== "number") switch (param[0]) {
				case 0: return typeof param[1][1] === "number" ? 0 : 1;
				case 1: return 2 === param[1][0] ? 1 : 0;
			}
			return 0;
		}
		function names_of(param) {
			if (typeof param !== "number") switch (param[0]) {
				case 0: return param[1][2];
				case 2: return param[1];
			}
			return no_names;
		}
		function live_of(param) {
			if (typeof param !== "number" && 2 === param[0]) return param[3][2][4];
			return 0;
		}
		function last_used(e) {
			var match = live_of(e);
			if (match) var top = match[1], top$0 = top;
			else var top$0 = 0;
			return integer_max(integer_sub(names_of(e)[2], 1), top$0);
		}
		function reach(first, param) {
			if (param) {
				var r = param[4], l = param[2];
				if (integer_ltb(param[1], first)) return 0;
				var _a2_ = reach(first, r);
				return integer_add(integer_add(1, reach(first, l)), _a2_);
			}
			return 0;
		}
		function bound(finite, n) {
			return finite ? [0, integer_of_js(n)] : 0;
		}
		export$0(_u_, for_opb);
		export$0(_v_, for_dimacs);
		export$0(_w_, function(e, n) {
			var b = n & 255;
			if (typeof e !== "number") switch (e[0]) {
				case 0:
					var match = read_byte0(e[1], b);
					if (match) return [0, match[1]];
					return 0;
				case 1:
					var r$0 = e[1];
					switch (r$0[0]) {
						case 0:
							var p = r$0[1], _a1_ = integer_eqb(b, 10) ? [
								1,
								p,
								0
							] : r$0;
							break;
						case 1:
							var after_p = r$0[2], p$0 = r$0[1];
							if (integer_eqb(b, 10)) var _a1_ = [
								1,
								p$0,
								0
							];
							else if (blank(b)) var _a1_ = r$0;
							else {
								var switch$0 = 0;
								if (integer_eqb(b, 99) && negb(after_p)) var _a1_ = [0, p$0];
								else switch$0 = 1;
								if (switch$0) var _a1_ = [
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
							var reversed = r$0[2], p$1 = r$0[1];
							if (integer_eqb(b, 10)) var _a1_ = [
								1,
								take_word(p$1, rev(reversed)),
								0
							];
							else if (blank(b)) var w = rev(reversed), _a0_ = same(w, _p_), _a1_ = [
								1,
								take_word(p$1, w),
								_a0_
							];
							else var _a1_ = [
								2,
								p$1,
								[
									0,
									b,
									reversed
								]
							];
					}
					return [1, _a1_];
			}
			return 0;
		});
		export$0(_x_, end_formula);
		export$0(_y_, function(e, n) {
			var number = integer_of_js(n);
			if (integer_ltb(0, number)) {
				if (typeof e !== "number" && 2 === e[0]) {
					var l = e[3], m = e[2], n0 = e[1];
					if (integer_eqb(number, 1)) var _L_ = l[2], match = [0, [
						0,
						note(number, l[1]),
						_L_
					]];
					else if (integer_odd(number)) {
						var p$0 = integer_half(number);
						if (integer_eqb(p$0, 1)) var _N_ = l[2], _R_ = [0, [
							0,
							note(number, l[1]),
							_N_
						]];
						else if (integer_odd(p$0)) {
							var p = integer_half(p$0), if_odd = function(rule0) {
								var _az_ = l[1];
								if (integer_eqb(rule0, 1)) {
									if (_az_) {
										var rest$13 = _az_[2], i0$2 = _az_[1], switch$0 = 0;
										if (typeof i0$2 === "number" || !(0 === i0$2[0])) switch$0 = 1;
										else var i$11 = i0$2[1], _av_ = [0, [
											0,
											i$11,
											fold_left(add_operation, rest$13, 0)
										]];
										if (switch$0) var _av_ = 0;
									} else var _av_ = 0;
									var _ay_ = _av_;
								} else if (integer_odd(rule0)) {
									var p$11 = integer_half(rule0);
									if (integer_eqb(p$11, 1)) {
										if (_az_) {
											var l$11 = _az_[2], i0$7 = _az_[1], switch$1 = 0;
											if (typeof i0$7 === "number" || !(0 === i0$7[0])) switch$1 = 1;
											else {
												var i$16 = i0$7[1];
												if (l$11) {
													var rest$15 = l$11[2], i1$3 = l$11[1], switch$2 = 0;
													if (typeof i1$3 !== "number" && 2 === i1$3[0]) {
														var d$3 = i1$3[1], _as_ = [0, [
															2,
															i$16,
															[
																0,
																terms_of(rest$15, 0)[1],
																d$3
															]
														]];
														switch$2 = 1;
													}
													if (!switch$2) var _as_ = 0;
												} else var _as_ = 0;
											}
											if (switch$1) var _as_ = 0;
										} else var _as_ = 0;
										var _aw_ = _as_;
									} else if (integer_odd(p$11)) {
										var p$9 = integer_half(p$11);
										if (integer_eqb(p$9, 1)) var _ar_ = 0, _at_ = [0, [6, fold_left(function(vs, x) {
											if (typeof x !== "number" && 1 === x[0]) {
												var l = x[1];
												if (0 === l[0]) return [
													0,
													l[1],
													vs
												];
												return vs;
											}
											return vs;
										}, _az_, _ar_)]];
										else var _at_ = integer_odd(p$9) ? 0 : 0;
										var _aw_ = _at_;
									} else {
										var p$10 = integer_half(p$11);
										if (integer_eqb(p$10, 1)) if (_az_) {
											var l$12 = _az_[2], i0$8 = _az_[1], switch$3 = 0;
											if (typeof i0$8 === "number" || !(0 === i0$8[0])) switch$3 = 1;
											else {
												var i$17 = i0$8[1];
												if (l$12) {
													var l0$3 = l$12[2], own = l$12[1];
													if (l0$3) {
														var rest$16 = l0$3[2], objective0 = l0$3[1], rest0 = rest$16, cited$0 = 0;
														for (;;) {
															if (rest0) {
																var l$4 = rest0[2], i0 = rest0[1];
																if (typeof i0 === "number" || !(0 === i0[0]));
																else {
																	var j = i0[1];
																	if (l$4) {
																		var rest$10 = l$4[2], i1 = l$4[1];
																		if (typeof i1 !== "number" && 0 === i1[0]) {
																			var cited$1 = [
																				0,
																				[
																					0,
																					i1[1],
																					j
																				],
																				cited$0
																			], rest0 = rest$10, cited$0 = cited$1;
																			continue;
																		}
																	}
																}
															}
															var _ao_ = optional(objective0), items = rest0, w$2 = 0, _ap_ = [
																0,
																optional(own),
																_ao_,
																cited$0
															];
															for (;;) {
																if (items) {
																	var l0 = items[2], i$10 = items[1];
																	if (typeof i$10 === "number");
																	else switch (i$10[0]) {
																		case 1:
																			var l$5 = i$10[1];
																			if (l0) {
																				var rest$11 = l0[2], i0$0 = l0[1];
																				if (typeof i0$0 !== "number" && 1 === i0$0[0]) {
																					var l1 = i0$0[1];
																					if (0 === l1[0]) {
																						var w$3 = [
																							0,
																							[
																								0,
																								l1[1],
																								[1, l$5]
																							],
																							w$2
																						], items = rest$11, w$2 = w$3;
																						continue;
																					}
																				}
																			}
																			break;
																		case 2:
																			var z0 = i$10[1];
																			if (l0) {
																				var rest$12 = l0[2], i0$1 = l0[1];
																				if (typeof i0$1 !== "number" && 1 === i0$1[0]) {
																					var l$6 = i0$1[1];
																					if (0 === l$6[0]) {
																						var w$4 = [
																							0,
																							[
																								0,
																								l$6[1],
																								[0, integer_ltb(0, z0)]
																							],
																							w$2
																						], items = rest$12, w$2 = w$4;
																						continue;
																					}
																				}
																			}
																	}
																}
																var _au_ = [0, [
																	4,
																	i$17,
																	w$2,
																	_ap_
																]];
																break;
															}
															break;
														}
													} else var _au_ = 0;
												} else var _au_ = 0;
											}
											if (switch$3) var _au_ = 0;
										} else var _au_ = 0;
										else if (integer_odd(p$10)) var _au_ = 0;
										else {
											var p$8 = integer_half(p$10);
											if (integer_eqb(p$8, 1)) if (_az_) {
												var l$13 = _az_[2], premise$2 = _az_[1];
												if (l$13) {
													var rest$17 = l$13[2], i$18 = l$13[1], switch$8 = 0;
													if (typeof i$18 === "number" || !(2 === i$18[0])) switch$8 = 1;
													else var d$4 = i$18[1], _aq_ = optional(premise$2), _au_ = [0, [
														8,
														[
															0,
															terms_of(rest$17, 0)[1],
															d$4
														],
														_aq_
													]];
													if (switch$8) var _au_ = 0;
												} else var _au_ = 0;
											} else var _au_ = 0;
											else var _au_ = integer_odd(p$8) ? 0 : 0;
										}
										var _aw_ = _au_;
									}
									var _ay_ = _aw_;
								} else {
									var p$12 = integer_half(rule0);
									if (integer_eqb(p$12, 1)) {
										if (_az_) {
											var l$7 = _az_[2], i0$3 = _az_[1], switch$9 = 0;
											if (typeof i0$3 === "number" || !(0 === i0$3[0])) switch$9 = 1;
											else {
												var i$12 = i0$3[1];
												if (l$7) {
													var l0$0 = l$7[2], premise$1 = l$7[1];
													if (l0$0) {
														var rest$14 = l0$0[2], i1$0 = l0$0[1], switch$10 = 0;
														if (typeof i1$0 !== "number" && 2 === i1$0[0]) {
															var d$2 = i1$0[1], match$4 = terms_of(rest$14, 0), rest0$0 = match$4[2], sum1 = match$4[1], hints$2 = fold_left(function(later, x) {
																var switch$0 = 0;
																if (typeof x !== "number" && 0 === x[0]) {
																	var _aZ_ = [0, x[1]];
																	switch$0 = 1;
																}
																if (!switch$0) var _aZ_ = 0;
																return [
																	0,
																	_aZ_,
																	later
																];
															}, rest0$0, 0), _al_ = [0, [
																1,
																i$12,
																[
																	0,
																	sum1,
																	d$2
																],
																hints$2,
																optional(premise$1)
															]];
															switch$10 = 1;
														}
														if (!switch$10) var _al_ = 0;
													} else var _al_ = 0;
												} else var _al_ = 0;
											}
											if (switch$9) var _al_ = 0;
										} else var _al_ = 0;
										var _ax_ = _al_;
									} else if (integer_odd(p$12)) {
										var p$6 = integer_half(p$12);
										if (integer_eqb(p$6, 1)) if (_az_) {
											var l$10 = _az_[2], i0$6 = _az_[1], switch$11 = 0;
											if (typeof i0$6 === "number" || !(0 === i0$6[0])) switch$11 = 1;
											else var i$15 = i0$6[1], _am_ = l$10 ? 0 : [0, [5, i$15]];
											if (switch$11) var _am_ = 0;
										} else var _am_ = 0;
										else var _am_ = integer_odd(p$6) ? 0 : 0;
										var _ax_ = _am_;
									} else {
										var p$7 = integer_half(p$12);
										if (integer_eqb(p$7, 1)) if (_az_) {
											var l$8 = _az_[2], i0$4 = _az_[1], switch$12 = 0;
											if (typeof i0$4 === "number" || !(0 === i0$4[0])) switch$12 = 1;
											else {
												var i$13 = i0$4[1];
												if (l$8) {
													var l0$1 = l$8[2], i1$1 = l$8[1], switch$13 = 0;
													if (typeof i1$1 !== "number" && 0 === i1$1[0]) {
														var contradiction$0 = i1$1[1];
														if (l0$1) {
															var _an_ = 0;
															switch$13 = 1;
														} else {
															var _an_ = [0, [
																3,
																i$13,
																contradiction$0
															]];
															switch$13 = 1;
														}
													}
													if (!switch$13) var _an_ = 0;
												} else var _an_ = 0;
											}
											if (switch$12) var _an_ = 0;
										} else var _an_ = 0;
										else if (integer_odd(p$7)) var _an_ = 0;
										else {
											var p$5 = integer_half(p$7);
											if (integer_eqb(p$5, 1)) if (_az_) {
												var l$9 = _az_[2], i0$5 = _az_[1], switch$14 = 0;
												if (typeof i0$5 === "number" || !(0 === i0$5[0])) switch$14 = 1;
												else {
													var i$14 = i0$5[1];
													if (l$9) {
														var l0$2 = l$9[2], i1$2 = l$9[1], switch$15 = 0;
														if (typeof i1$2 !== "number" && 2 === i1$2[0]) {
															var bound$0 = i1$2[1];
															if (l0$2) {
																var _an_ = 0;
																switch$15 = 1;
															} else {
																var _an_ = [0, [
																	7,
																	i$14,
																	bound$0
																]];
																switch$15 = 1;
															}
														}
														if (!switch$15) var _an_ = 0;
													} else var _an_ = 0;
												}
												if (switch$14) var _an_ = 0;
											} else var _an_ = 0;
											else var _an_ = integer_odd(p$5) ? 0 : 0;
										}
										var _ax_ = _an_;
									}
									var _ay_ = _ax_;
								}
								if (_ay_) {
									var next = _ay_[1], _aA_ = l[2], live0 = _aA_[4], open0 = _aA_[3], p$4 = _aA_[2], o$0 = _aA_[1], found0 = p$4[3], sought0 = p$4[2], k$6 = p$4[1];
									switch (next[0]) {
										case 0:
											var operations$0 = next[2], i$2 = next[1], operations = operations$0, stack = 0;
											for (;;) {
												if (operations) {
													var rest$8 = operations[2], o = operations[1];
													if (typeof o === "number") if (0 === o) if (stack) {
														var l$0 = stack[2], c$0 = stack[1];
														if (l$0) var rest = l$0[2], d$1 = l$0[1], match$0 = [0, [
															0,
															add(c$0, d$1),
															rest
														]];
														else var match$0 = 0;
													} else var match$0 = 0;
													else if (stack) {
														var rest$0 = stack[2], c$1 = stack[1], d = literal_degree(c$1);
														if (integer_leb(d, 0)) var _X_ = [
															0,
															0,
															d
														];
														else if (within(integer_sub(0, d), d, c$1[1])) var _X_ = c$1;
														else var map_sum$4 = function(d) {
															function map_sum(param) {
																if (typeof param === "number") return 0;
																else {
																	if (0 === param[0]) {
																		var c0 = param[2];
																		return term(param[1], integer_ltb(c0, 0) ? integer_sub(0, integer_min(d, integer_sub(0, c0))) : integer_min(d, c0));
																	}
																	var r = param[3], m = param[2], l = param[1], _aM_ = map_sum(r), _aN_ = map_sum(m);
																	return fork(map_sum(l), _aN_, _aM_);
																}
															}
															return map_sum;
														}, map_sum = map_sum$4(d), s = map_sum(c$1[1]), _X_ = [
															0,
															s,
															integer_add(d, least(s))
														];
														var match$0 = [0, [
															0,
															_X_,
															rest$0
														]];
													} else var match$0 = 0;
													else switch (o[0]) {
														case 0:
															var match = find0(o[1], live0);
															if (match) var c$2 = match[1], match$0 = [0, [
																0,
																c$2,
																stack
															]];
															else var match$0 = 0;
															break;
														case 1:
															var match$0 = [0, [
																0,
																weighted(1, o[1]),
																stack
															]];
															break;
														case 2:
															var v = o[1];
															if (stack) {
																var rest$1 = stack[2], c$3 = stack[1], p = v, param = c$3[1];
																for (;;) {
																	if (typeof param === "number") var k = 0;
																	else {
																		if (0 !== param[0]) {
																			var param$0 = param[3], param$1 = param[2], param$2 = param[1];
																			if (integer_eqb(p, 1)) {
																				var p = 1, param = param$1;
																				continue;
																			}
																			if (integer_odd(p)) {
																				var p = integer_half(p), param = param$0;
																				continue;
																			}
																			var p = integer_half(p), param = param$2;
																			continue;
																		}
																		var c = param[2], k = integer_eqb(v, param[1]) ? c : 0;
																	}
																	var match$0 = [0, [
																		0,
																		add(integer_ltb(k, 0) ? weighted(integer_sub(0, k), [0, v]) : weighted(k, [1, v]), c$3),
																		rest$1
																	]];
																	break;
																}
															} else var match$0 = 0;
															break;
														case 3:
															var k$0 = o[1];
															if (stack) var rest$2 = stack[2], c$4 = stack[1], match$0 = integer_leb(0, k$0) ? [0, [
																0,
																multiply(k$0, c$4),
																rest$2
															]] : 0;
															else var match$0 = 0;
															break;
														case 4:
															var k$1 = o[1];
															if (stack) var rest$3 = stack[2], c$5 = stack[1], match$0 = integer_leb(0, k$1) ? [0, [
																0,
																lower(k$1, c$5),
																rest$3
															]] : 0;
															else var match$0 = 0;
															break;
														case 5:
															var k$2 = o[1];
															if (stack) {
																var rest$4 = stack[2], c$6 = stack[1];
																if (integer_ltb(0, k$2)) var map_sum$3 = function(k) {
																	function map_sum(param) {
																		if (typeof param === "number") return 0;
																		else {
																			if (0 === param[0]) {
																				var c0 = param[2];
																				return term(param[1], integer_ltb(c0, 0) ? integer_sub(0, ceiling(k, integer_sub(0, c0))) : ceiling(k, c0));
																			}
																			var r = param[3], m = param[2], l = param[1], _aV_ = map_sum(r), _aW_ = map_sum(m);
																			return fork(map_sum(l), _aW_, _aV_);
																		}
																	}
																	return map_sum;
																}, map_sum$0 = map_sum$3(k$2), s$0 = map_sum$0(c$6[1]), _T_ = least(s$0), match$0 = [0, [
																	0,
																	[
																		0,
																		s$0,
																		integer_add(ceiling(k$2, literal_degree(c$6)), _T_)
																	],
																	rest$4
																]];
																else var match$0 = 0;
															} else var match$0 = 0;
															break;
														case 6:
															var k$3 = o[1];
															if (stack) var rest$5 = stack[2], c$7 = stack[1], match$0 = integer_ltb(0, k$3) ? [0, [
																0,
																cut_variables(function(k) {
																	return function(_aT_) {
																		return ceiling(k, _aT_);
																	};
																}(k$3), c$7),
																rest$5
															]] : 0;
															else var match$0 = 0;
															break;
														case 7:
															var k$4 = o[1];
															if (stack) {
																var rest$6 = stack[2], c$8 = stack[1];
																if (integer_ltb(0, k$4)) var d$0 = literal_degree(c$8), _U_ = integer_modulo(d$0, k$4), f$0 = function(_aR_, k) {
																	function f(_aS_) {
																		return rounding(k, _aR_, _aS_);
																	}
																	return f;
																}, f = f$0(_U_, k$4), map_sum$2 = function(f) {
																	function map_sum(param) {
																		if (typeof param === "number") return 0;
																		else {
																			if (0 === param[0]) {
																				var c0 = param[2];
																				return term(param[1], integer_ltb(c0, 0) ? integer_sub(0, f(integer_sub(0, c0))) : f(c0));
																			}
																			var r = param[3], m = param[2], l = param[1], _aP_ = map_sum(r), _aQ_ = map_sum(m);
																			return fork(map_sum(l), _aQ_, _aP_);
																		}
																	}
																	return map_sum;
																}, map_sum$1 = map_sum$2(f), s$1 = map_sum$1(c$8[1]), _V_ = least(s$1), match$0 = [0, [
																	0,
																	[
																		0,
																		s$1,
																		integer_add(f(d$0), _V_)
																	],
																	rest$6
																]];
																else var match$0 = 0;
															} else var match$0 = 0;
															break;
														default:
															var k$5 = o[1];
															if (stack) {
																var rest$7 = stack[2], c$9 = stack[1];
																if (integer_ltb(0, k$5)) var _W_ = integer_modulo(c$9[2], k$5), match$0 = [0, [
																	0,
																	cut_variables(function(_aX_, k) {
																		return function(_aY_) {
																			return rounding(k, _aX_, _aY_);
																		};
																	}(_W_, k$5), c$9),
																	rest$7
																]];
																else var match$0 = 0;
															} else var match$0 = 0;
													}
													if (match$0) {
														var stack$0 = match$0[1], operations = rest$8, stack = stack$0;
														continue;
													}
													var match$3 = 0;
												} else if (stack) var l$2 = stack[2], c$10 = stack[1], match$3 = l$2 ? 0 : [0, c$10];
												else var match$3 = 0;
												if (match$3) var c$13 = match$3[1], match$5 = [0, [
													0,
													o$0,
													p$4,
													open0,
													put(i$2, c$13, live0)
												]];
												else var match$5 = 0;
												break;
											}
											break;
										case 1:
											var premise = next[4], hints$1 = next[3], c$14 = next[2], i$3 = next[1], goal0 = normalise(c$14), hints$0 = [
												0,
												0,
												hints$1
											], _ac_ = [
												0,
												o$0,
												p$4,
												open0,
												put(i$3, goal0, live0)
											], negated = negation(goal0), hints = hints$0, p$2 = seen;
											for (;;) {
												if (hints) {
													var rest$9 = hints[2], h = hints[1];
													if (h) var i$0 = h[1], _Y_ = find0(i$0, live0);
													else var _Y_ = [0, negated];
													if (_Y_) {
														var match$1 = propagate(_Y_[1], p$2);
														if (match$1) {
															var p$3 = match$1[1], hints = rest$9, p$2 = p$3;
															continue;
														}
														var _ad_ = 1;
													} else var _ad_ = 0;
												} else if (premise) {
													var match$2 = find0(premise[1], live0);
													if (match$2) var c$12 = match$2[1], _ad_ = clash(negated, c$12, p$2);
													else var _ad_ = 0;
												} else var _ad_ = 0;
												var match$5 = provided(_ad_, _ac_);
												break;
											}
											break;
										case 2:
											var c$15 = next[2], i$4 = next[1], c0 = normalise(c$15), match$5 = [0, [
												0,
												o$0,
												p$4,
												[
													0,
													[
														0,
														c0,
														live0
													],
													open0
												],
												put(i$4, negation(c0), live0)
											]];
											break;
										case 3:
											var contradiction = next[2], i$5 = next[1];
											if (open0) var open1 = open0[2], p0 = open0[1], outer = p0[2], c$16 = p0[1], _ae_ = [
												0,
												o$0,
												p$4,
												open1,
												put(i$5, c$16, outer)
											], match$5 = provided(shows(live0, [0, contradiction], falsehood), _ae_);
											else var match$5 = 0;
											break;
										case 4:
											var premises0 = next[3], w$1 = next[2], i$6 = next[1];
											if (open0) {
												var l$3 = open0[2], p0$0 = open0[1], outer$0 = p0$0[2], c$17 = p0$0[1];
												if (l$3) var match$5 = 0;
												else {
													var _af_ = [
														0,
														o$0,
														p$4,
														0,
														put(i$6, c$17, outer$0)
													], w$0 = table(w$1), cited = table(premises0[3]), negated$0 = negation(c$17), follows = function(premise, goal0) {
														var _aK_ = shows(live0, premise, goal0);
														return _aK_ ? _aK_ : implies(negated$0, goal0);
													}, _Z_ = substitute(w$0, c$17), ___ = follows(premises0[1], _Z_);
													if (___) {
														var _$_ = untouched(w$0, pack0(k$6));
														if (_$_) var _aa_ = _$_;
														else var _ab_ = add(k$6, multiply(integer_sub(0, 1), substitute(w$0, k$6))), _aa_ = follows(premises0[2], _ab_);
													} else var _aa_ = ___;
													if (_aa_) var test_from = function(i, bit, param) {
														var i$0 = i, bit$0 = bit, param$0 = param;
														for (;;) {
															if (param$0) {
																var r = param$0[4], here = param$0[3], l = param$0[2], top = param$0[1];
																if (w$1) var p = w$1[1], v = p[1], _aE_ = fold_left(function(first, pair) {
																	return integer_min(first, pair[1]);
																}, w$1, v);
																else var _aE_ = 1;
																var _aF_ = integer_ltb(top, _aE_);
																if (_aF_) var _aG_ = _aF_;
																else {
																	if (here) {
																		var c0 = here[1], _aB_ = untouched(w$0, c0), switch$0 = 0;
																		if (_aB_) var _aC_ = _aB_;
																		else {
																			var d = unpack0(c0), goal0 = substitute(w$0, d), _aD_ = implies(d, goal0);
																			if (_aD_) var _aC_ = _aD_;
																			else {
																				var _aH_ = follows(find(i$0, cited), goal0);
																				switch$0 = 1;
																			}
																		}
																		if (!switch$0) var _aH_ = _aC_;
																		var _aI_ = _aH_;
																	} else var _aI_ = 1;
																	var _aJ_ = _aI_ ? test_from(integer_add(i$0, bit$0), integer_add(bit$0, bit$0), l) : _aI_;
																	if (_aJ_) {
																		var bit$1 = integer_add(bit$0, bit$0), i$0 = integer_add(i$0, integer_add(bit$0, bit$0)), bit$0 = bit$1, param$0 = r;
																		continue;
																	}
																	var _aG_ = _aJ_;
																}
																return _aG_;
															}
															return 1;
														}
													}, _ag_ = test_from(1, 1, outer$0);
													else var _ag_ = _aa_;
													var match$5 = provided(_ag_, _af_);
												}
											} else var match$5 = 0;
											break;
										case 5:
											var match$5 = [0, [
												0,
												o$0,
												p$4,
												open0,
												drop(next[1], live0)
											]];
											break;
										case 6:
											var t0 = fold_left(function(t0, v) {
												return add$0(v, 1, t0);
											}, next[1], seen), a = function(v) {
												var match = find(v, t0);
												if (match) return match[1];
												return 0;
											}, _ah_ = [
												0,
												o$0,
												[
													0,
													k$6,
													sought0,
													least_of(found0, margin(a, o$0[2]))
												],
												open0,
												live0
											], match$5 = provided(forallb(function(c) {
												return integer_leb(0, margin(a, unpack0(c)));
											}, o$0[1]), _ah_);
											break;
										case 7:
											var bound = next[2], i$8 = next[1];
											if (open0) var match$5 = 0;
											else var _aj_ = put(i$8, negation(at_least(bound, k$6)), live0), match$5 = [0, [
												0,
												o$0,
												[
													0,
													k$6,
													least_of(sought0, bound),
													found0
												],
												0,
												_aj_
											]];
											break;
										default:
											var premise$0 = next[2], c$18 = next[1];
											if (open0) var match$5 = 0;
											else var c0$0 = normalise(c$18), match$5 = provided(shows(live0, premise$0, add(k$6, multiply(integer_sub(0, 1), c0$0))), [
												0,
												o$0,
												[
													0,
													c0$0,
													sought0,
													found0
												],
												0,
												live0
											]);
									}
									if (match$5) return [0, [
										0,
										0,
										match$5[1]
									]];
									return 0;
								}
								return 0;
							};
							if (integer_eqb(p, 1)) var _P_ = l[2], _R_ = [0, [
								0,
								note(number, l[1]),
								_P_
							]];
							else if (integer_odd(p)) var _R_ = if_odd(integer_half(p));
							else var _Q_ = l[2], _R_ = [0, [
								0,
								note(number, l[1]),
								_Q_
							]];
						} else var _O_ = l[2], _R_ = [0, [
							0,
							note(number, l[1]),
							_O_
						]];
						var match = _R_;
					} else var _M_ = l[2], match = [0, [
						0,
						note(number, l[1]),
						_M_
					]];
					if (match) return [
						2,
						n0,
						m,
						match[1]
					];
					return 0;
				}
				return 0;
			}
			return 0;
		});
		export$0(_z_, function(e) {
			return confirms(e, 0);
		});
		export$0(_A_, function(e) {
			return confirms(e, 1);
		});
		export$0(_B_, function(e, has_lower, lower, has_upper, upper) {
			var _K_ = bound(has_upper, upper);
			return confirms(e, [
				0,
				bound(has_lower, lower),
				_K_
			]);
		});
		export$0(_C_, function(param) {
			if (typeof param !== "number" && 2 === param[0]) return param[2];
			return 0;
		});
		export$0(_D_, refused);
		export$0(_E_, in_word);
		export$0(_F_, last_used);
		export$0(_G_, function(e, name, length) {
			var count = length, rest = 0;
			for (;;) {
				if (0 === count) {
					var match = lookup(names_of(e), rest);
					if (match) return match[1];
					return 0;
				}
				var rest$0 = [
					0,
					name[count - 1 | 0] & 255,
					rest
				], count = count - 1 | 0, rest = rest$0;
			}
		});
		export$0(_H_, function(e$1, i$0) {
			var match = find_packed(i$0, live_of(e$1));
			if (match) {
				var k = match[1], total = 0;
				for (;;) switch (k[0]) {
					case 0: return integer_add(total, integer_words(k[1]));
					case 1:
						var k$0 = k[3], total$0 = integer_add(total, integer_words(k[2])), k = k$0, total = total$0;
						continue;
					case 2:
						var k$1 = k[5], d$0 = k[4], total$1 = integer_add(integer_add(total, integer_words(k[2])), integer_words(d$0)), k = k$1, total = total$1;
						continue;
					case 3:
						var k$2 = k[9], f = k[8], e = k[6], d$1 = k[4], total$2 = integer_add(integer_add(integer_add(integer_add(total, integer_words(k[2])), integer_words(d$1)), integer_words(e)), integer_words(f)), k = k$2, total = total$2;
						continue;
					default:
						var k$3 = k[17], j = k[16], i = k[14], h = k[12], g = k[10], f$0 = k[8], e$0 = k[6], d$2 = k[4], total$3 = integer_add(integer_add(integer_add(integer_add(integer_add(integer_add(integer_add(integer_add(total, integer_words(k[2])), integer_words(d$2)), integer_words(e$0)), integer_words(f$0)), integer_words(g)), integer_words(h)), integer_words(i)), integer_words(j)), k = k$3, total = total$3;
						continue;
				}
			}
			return 0;
		});
		export$0(_I_, function(e, first) {
			var _J_ = live_of(e);
			return reach(integer_of_js(first), _J_);
		});
		return jsoo_exports;
	}
	link(globalThis);
	return exported;
}
// src/trusted/proved/pseudo-boolean-bindings.ts
const unit = instantiate();
// src/trusted/proved/pseudo-boolean-checker.ts
var pseudo_boolean_checker_exports = require_rolldown_runtime.n({ ProvedPseudoBooleanChecker: () => ProvedPseudoBooleanChecker });
const WORK_PER_BYTE = 150;
const WORK_PER_NUMBER = 100;
const WORD_BYTES = 120;
const NAME_BYTES = 88;
const STRIDE = 4096;
var ProvedPseudoBooleanChecker = class {
	#engine;
	#budget;
	#text;
	#words = 0;
	#wordLength = 0;
	#names = 0;
	#nameBytes = 0;
	constructor(budget, format) {
		this.#budget = budget;
		this.#text = new require_helpers.m(budget);
		this.#engine = format === "opb" ? unit.forOpb : unit.forDimacs;
	}
	get engine() {
		return this.#engine;
	}
	get hasRefused() {
		return unit.refused(this.#engine) === 1;
	}
	readFormula(chunk) {
		for (let start = 0; start < chunk.length; start += STRIDE) {
			const piece = chunk.subarray(start, start + STRIDE);
			this.#budget.spend(piece.length * WORK_PER_BYTE);
			this.#text.resize((this.#words + piece.length) * WORD_BYTES + this.#wordLength * 72 + this.#nameBytes);
			for (const byte of piece) this.#readByte(byte);
		}
		require_helpers.p(this.#budget)?.text(chunk);
	}
	endFormula() {
		this.#budget.assertHeapRoom(2 * this.#words * WORD_BYTES);
		this.#engine = unit.endFormula(this.#engine);
		if (this.hasRefused) throw require_helpers.g("the formula's text");
		this.#text.resize(this.#nameBytes);
	}
	advise(number) {
		this.#budget.spend(WORK_PER_NUMBER);
		this.#engine = unit.takeAdvice(this.#engine, number);
		require_helpers.p(this.#budget)?.advice(number);
	}
	confirm(conclusion, leastCost) {
		const maximised = unit.maximises(this.#engine) === 1;
		const claim = costClaimOf(conclusion, maximised);
		if (!claim || !confirms(this.#engine, claim)) throw require_helpers.g("the conclusion");
		if (conclusion.kind === "sat" && conclusion.value !== void 0) {
			const upper = (maximised ? -1n : 1n) * BigInt(conclusion.value);
			if (!confirms(this.#engine, {
				kind: "bounds",
				lower: leastCost,
				upper
			}) || maximised !== (conclusion.maximized ?? false)) throw require_helpers.g("the solution's value");
		}
		require_helpers.p(this.#budget)?.claim(claim);
		return require_start_up.Nn(conclusion);
	}
	#readByte(byte) {
		this.#engine = unit.takeByte(this.#engine, byte);
		if (unit.inWord(this.#engine)) this.#wordLength++;
		else if (this.#wordLength > 0) {
			const names = Number(unit.lastUsed(this.#engine));
			if (names > this.#names) this.#nameBytes += this.#wordLength * NAME_BYTES;
			this.#names = names;
			this.#words++;
			this.#wordLength = 0;
		}
	}
};
function costClaimOf(conclusion, maximised) {
	if (conclusion.kind === "unsat" || conclusion.kind === "sat") return { kind: conclusion.kind };
	if (conclusion.kind !== "bounds") return void 0;
	const { lower, upper } = conclusion;
	if (lower === "INF" && upper === "INF") return { kind: "bounds" };
	const [proved, witnessed, none, sign] = maximised ? [
		upper,
		lower,
		"-INF",
		-1n
	] : [
		lower,
		upper,
		"INF",
		1n
	];
	const cost = (bound) => /^-?\d+$/.test(bound) ? sign * BigInt(bound) : void 0;
	const claim = {
		kind: "bounds",
		lower: cost(proved),
		upper: cost(witnessed)
	};
	return claim.upper !== void 0 || witnessed === none ? claim : void 0;
}
function confirms(engine, claim) {
	if (claim.kind !== "bounds") return (claim.kind === "sat" ? unit.confirmsSat : unit.confirmsUnsat)(engine) === 1;
	const { lower, upper } = claim;
	const finite = (bound) => bound === void 0 ? 0 : 1;
	return unit.confirmsBounds(engine, finite(lower), lower ?? 0n, finite(upper), upper ?? 0n) === 1;
}
// src/advice/proved-veripb/hints.ts
const WORK_PER_REASON = 200;
const WORK_PER_TERM = 10;
var Hints = class {
	#budget;
	#writer;
	#store;
	#nameLemma;
	#units = new Map();
	constructor(budget, writer, store, nameLemma) {
		this.#budget = budget;
		this.#writer = writer;
		this.#store = store;
		this.#nameLemma = nameLemma;
	}
	of(constraint, { assignment, premise }, lemmasLast) {
		if (!assignment) return [];
		const assigned = (literal) => assignment.values[literal] ? [assignment.values[literal] > 0 ? literal : require_veripb.i(literal)] : [];
		const needed = premise ? [...constraint.literals, ...this.#store.read(premise).literals].flatMap(assigned) : this.#causes(assignment, assignment.conflict, assignment.height);
		const hints = [];
		for (const link of this.#trace(assignment, needed)) {
			const hint = this.#units.get(link.literal) ?? (lemmasLast && this.#learn(link) || link.reason);
			if (hint !== hints.at(-1)) hints.push(hint);
		}
		if (!premise) hints.push(this.#store.id(assignment.conflict));
		return hints;
	}
	forgetUnits(variables) {
		for (const variable of variables) for (const literal of [require_veripb.a(variable), require_veripb.i(require_veripb.a(variable))]) {
			const lemma = this.#units.get(literal);
			if (lemma !== void 0) this.#writer.remove(lemma);
			this.#units.delete(literal);
		}
	}
	#trace(assignment, needed) {
		const { reasons, positions } = assignment;
		const links = [];
		const reached = new Set(needed);
		for (const literal of reached) {
			const variable = require_veripb.o(literal);
			const causes = this.#units.has(literal) ? [] : this.#causes(assignment, reasons[variable], positions[variable]);
			links.push({
				literal,
				reason: this.#store.id(reasons[variable]),
				causes
			});
			for (const cause of causes) reached.add(cause);
		}
		return links.sort((a, b) => positions[require_veripb.o(a.literal)] - positions[require_veripb.o(b.literal)]);
	}
	#causes({ values, positions }, ref, height) {
		const store = this.#store;
		const causes = [];
		const size = store.size(ref);
		for (let index = 0; index < size; index++) {
			const literal = store.literal(ref, index);
			if (values[literal] < 0 && positions[require_veripb.o(literal)] < height) causes.push(require_veripb.i(literal));
		}
		this.#budget.spend(WORK_PER_REASON + WORK_PER_TERM * size);
		return causes;
	}
	#learn({ literal, reason, causes }) {
		if (reason === 0 || !causes.every((cause) => this.#units.has(cause))) return void 0;
		const lemma = this.#nameLemma();
		const hints = [...causes.map((cause) => this.#units.get(cause)), reason];
		this.#writer.derive(lemma, {
			literals: [literal],
			coefficients: [1],
			degree: 1
		}, hints);
		this.#units.set(literal, lemma);
		return lemma;
	}
};
// src/advice/proved-veripb/elaborator.ts
const FIRST_GOAL = -1;
const SECOND_GOAL = -2;
const FALSITY = {
	literals: [],
	coefficients: [],
	degree: 1
};
function outsideProvedPart(what) {
	return require_start_up.dr("unsupported", `the proved engine does not support ${what}: use --engine fast`);
}
function* citations({ premises }) {
	for (const [name, premise] of premises) {
		if (premise === void 0) continue;
		yield [name === FIRST_GOAL ? "constraint" : name === SECOND_GOAL ? "objective" : name, premise];
	}
}
var Elaborator = class {
	calculation;
	premise;
	#writer;
	#store;
	#hints;
	#frames = [];
	#lastLemma = 0;
	#leastDemanded = 0;
	#updatedObjective;
	constructor(budget, writer, store) {
		this.calculation = this.#writer = writer;
		this.#store = store;
		this.#hints = new Hints(budget, writer, store, () => --this.#lastLemma);
	}
	derived(id, constraint, justification) {
		const premise = justification.premise && this.#store.id(justification.premise);
		const hints = this.#hints.of(constraint, justification, this.#frames.length === 0);
		this.#writer.derive(id, constraint, hints, premise);
	}
	removed(id) {
		this.#writer.remove(id);
	}
	improved(id, value) {
		this.#leastDemanded = require_veripb.s(this.#leastDemanded, value);
		this.#writer.improve(id, value);
	}
	obligationOpened(current) {
		const { claim, goals, keeps } = current.obligation;
		if (keeps) this.#hints.forgetUnits(keeps.witness.keys());
		const isUpdate = claim === "objective";
		const constraint = isUpdate ? goals?.[1].statement() : claim;
		const negation = isUpdate ? --this.#lastLemma : current.firstId;
		this.#frames.push({
			current,
			constraint,
			negation,
			premises: new Map()
		});
		this.#writer.assume(negation, constraint);
	}
	goalAssumed(negation, goal) {
		this.#writer.assume(negation, goal);
	}
	goalRefuted(name, justification) {
		const contradiction = this.#premiseFor(FALSITY, justification);
		this.#writer.refute(--this.#lastLemma, contradiction);
		this.#frame.premises.set(name, this.#lastLemma);
	}
	goalAutoproved(name, goal, justification) {
		this.#frame.premises.set(name, this.#premiseFor(goal, justification));
	}
	goalRepeated(name, twin) {
		const { premises } = this.#frame;
		premises.set(name, premises.get(twin));
	}
	obligationMet(contradiction) {
		const frame = this.#frame;
		const { claim, keeps } = frame.current.obligation;
		if (contradiction) frame.contradiction = this.#premiseFor(FALSITY, contradiction);
		else if (!keeps?.witness.size) this.#contradictNegation(frame, claim === "objective" ? SECOND_GOAL : FIRST_GOAL);
		else if (keeps.coreOnly) this.#keepDerived(frame);
	}
	discharged(outcome) {
		const writer = this.#writer;
		const frame = this.#frames.pop();
		const { obligation, context } = frame.current;
		const id = outcome ?? --this.#lastLemma;
		if (frame.contradiction !== void 0) writer.refute(id, frame.contradiction);
		else writer.redundant(id, obligation.keeps?.witness ?? new Map(), citations(frame));
		if (obligation.claim !== "objective") return;
		this.#updatedObjective = context.proof.objective;
		writer.reformulate(context.proof.objective?.atLeast(context.terms, 0), id);
		writer.remove(id);
	}
	concluded({ premise }) {
		this.premise = premise && this.#store.id(premise);
	}
	leastCost(original) {
		return require_veripb.s(this.#leastDemanded, (this.#updatedObjective ?? original)?.least ?? 0);
	}
	unsupported(what) {
		throw outsideProvedPart(what);
	}
	get #frame() {
		return this.#frames[this.#frames.length - 1];
	}
	#premiseFor(goal, justification) {
		if (!justification.assignment) return justification.premise && this.#store.id(justification.premise);
		this.derived(--this.#lastLemma, goal, justification);
		return this.#lastLemma;
	}
	#contradictNegation(frame, name) {
		const writer = this.#writer;
		writer.derive(--this.#lastLemma, frame.constraint, [], frame.premises.get(name));
		writer.push(this.#lastLemma);
		writer.push(frame.negation);
		writer.add();
		frame.contradiction = --this.#lastLemma;
		writer.store(frame.contradiction);
	}
	#keepDerived({ current, premises }) {
		const inCore = new Set(current.keptConstraints(true));
		for (const ref of current.keptConstraints(false)) {
			const id = this.#store.id(ref);
			if (inCore.has(ref) || premises.has(id) || current.follows(id, current.imageOf(ref), [ref])) continue;
			this.unsupported(`strengthening_to_core where derived constraint ${id} does not follow under the witness`);
		}
	}
};
// src/advice/proved-veripb/slots.ts
var Slots = class {
	size = 0;
	#entries = new Map();
	#subproofs = [];
	#free = [];
	#used = 0;
	get count() {
		return this.#entries.size;
	}
	get(id) {
		return this.#entries.get(id);
	}
	take() {
		return this.#free.pop() ?? ++this.#used;
	}
	bind(id, slot, size) {
		this.#entries.set(id, {
			slot,
			size,
			depth: this.#subproofs.length
		});
		this.#subproofs.at(-1)?.stored.add(id);
		this.size += size;
	}
	remove(id) {
		const entry = this.#entries.get(id);
		if (!entry) return void 0;
		const subproof = this.#subproofs.at(-1);
		if (subproof && entry.depth < this.#subproofs.length) {
			subproof.deferred.push(id);
			return;
		}
		subproof?.stored.delete(id);
		this.#entries.delete(id);
		this.#free.push(entry.slot);
		this.size -= entry.size;
		return entry.slot;
	}
	open() {
		this.#subproofs.push({
			stored: new Set(),
			deferred: []
		});
	}
	close() {
		for (const id of this.#subproofs.at(-1)?.stored ?? []) this.remove(id);
		return this.#subproofs.pop()?.deferred ?? [];
	}
};
// src/advice/proved-veripb/step-encoding.ts
const RULES = {
	pol: 1,
	derivation: 2,
	assumption: 3,
	refutation: 4,
	redundance: 5,
	deletion: 6,
	solution: 7,
	improvement: 8,
	"objective update": 9
};
const NOTHING = 1;
const OPERATORS = {
	"+": 2,
	s: 3,
	w: 4,
	"*": 5,
	"-": 6,
	d: 7,
	c: 8,
	n: 9,
	m: 10
};
const [SLOT, PLAIN, NEGATED, NATURAL, NEGATIVE, LIMB, MARK, RULE] = [
	0,
	1,
	2,
	3,
	4,
	5,
	6,
	7
];
const KINDS = 8;
const LIMB_BITS = 24n;
const LIMB_RANGE = 2 ** Number(LIMB_BITS);
var StepEncoder = class {
	#send;
	constructor(send) {
		this.#send = send;
	}
	slot(slot) {
		if (slot === void 0) this.#item(MARK, NOTHING);
		else this.#item(SLOT, slot);
	}
	literal(variable, isNegated) {
		this.#item(isNegated ? NEGATED : PLAIN, variable);
	}
	integer(value) {
		if (typeof value === "number" && value >= 0 && value < LIMB_RANGE) this.#item(NATURAL, value + 1);
		else this.#inLimbs(value);
	}
	operator(operator) {
		this.#item(MARK, OPERATORS[operator]);
	}
	rule(rule) {
		this.#item(RULE, RULES[rule]);
	}
	#inLimbs(value) {
		const limbs = [];
		let head = value;
		for (; head >= LIMB_RANGE || head <= -LIMB_RANGE; head = BigInt(head) >> LIMB_BITS) limbs.push(Number(BigInt.asUintN(Number(LIMB_BITS), BigInt(head))));
		if (head < 0) this.#item(NEGATIVE, -Number(head));
		else this.#item(NATURAL, Number(head) + 1);
		for (const limb of limbs.reverse()) this.#item(LIMB, limb + 1);
	}
	#item(kind, content) {
		this.#send(content * KINDS + kind);
	}
};
// src/advice/proved-veripb/step-writer.ts
const CONSTRAINT_BYTES = 378;
const STORED_WORD_BYTES = 28;
const WORKING_BYTES = 160;
const WORK_PER_WORD = 60;
var StepWriter = class {
	#budget;
	#format;
	#checker;
	#share;
	#slots = new Slots();
	#encoder;
	#variables = new Map();
	#nameOf;
	#formulaVariables = 0;
	#lastVariable = 0;
	#items = 0;
	#largest = 0;
	#stack = [];
	constructor(budget, checker, format, nameOf) {
		this.#nameOf = nameOf;
		this.#budget = budget;
		this.#format = format;
		this.#checker = checker;
		this.#share = new require_helpers.m(budget);
		this.#encoder = new StepEncoder((number) => {
			if (++this.#items % 1024 === 0) this.#account();
			this.#checker.advise(number);
		});
	}
	bindFormula() {
		const { engine } = this.#checker;
		for (let id = 1, size = unit.sizeOf(engine, id); size > 0; size = unit.sizeOf(engine, ++id)) {
			this.#slots.bind(id, this.#slots.take(), size);
			this.#budget.spend(size * WORK_PER_WORD);
		}
		this.#formulaVariables = this.#lastVariable = Number(unit.lastUsed(engine));
		this.#account();
	}
	push(id) {
		this.#stack.push(this.#cite(id));
	}
	pushAxiom(literal) {
		this.#literal(literal);
		this.#stack.push(1);
	}
	add() {
		const [first = 0, second = 0] = [this.#stack.pop(), this.#stack.pop()];
		this.#stack.push(first + second);
		this.#encoder.operator("+");
	}
	apply(operator, operand) {
		this.#encoder.integer(operand);
		this.#rewrite(operator);
	}
	saturate() {
		this.#rewrite("s");
	}
	weaken(variable) {
		this.#literal(require_veripb.a(variable));
		this.#encoder.operator("w");
	}
	store(id) {
		this.#use(Math.min(this.#stack.pop() ?? 0, this.#lastVariable));
		this.#store("pol", id);
	}
	derive(id, constraint, hints, premise) {
		for (let index = 0; index < hints.length; index++) {
			if (hints[index] === 0) this.#use(constraint.literals.length);
			this.#cite(hints[index] === 0 ? void 0 : hints[index]);
		}
		this.#inequality(constraint);
		this.#cite(premise);
		this.#store("derivation", id);
	}
	assume(negation, constraint) {
		this.#inequality(constraint);
		this.#slots.open();
		this.#store("assumption", negation);
	}
	refute(id, contradiction) {
		this.#cite(contradiction);
		this.#close("refutation", id);
	}
	redundant(id, witness, premises) {
		let first = this.#lastVariable + 1;
		for (const [variable, image] of witness) {
			first = Math.min(first, this.#variable(variable));
			this.#literal(require_veripb.a(variable));
			if (image === 0 || image === 1) this.#encoder.integer(image === 0 ? 1 : 0);
			else this.#literal(image);
		}
		const special = {};
		for (const [goal, premise] of premises) if (typeof goal === "string") special[goal] = premise;
		else for (const cited of [goal, premise]) this.#cite(cited);
		this.#cite(special.objective);
		this.#cite(special.constraint);
		const averageSize = Math.ceil(this.#slots.size / (this.#slots.count || 1));
		const searched = first <= this.#formulaVariables ? this.#slots.count : unit.reach(this.#checker.engine, first);
		this.#budget.spend(searched * averageSize * WORK_PER_WORD);
		this.#close("redundance", id);
	}
	remove(id) {
		const slot = this.#slots.remove(id);
		if (slot === void 0) return;
		this.#encoder.slot(slot);
		this.#end("deletion");
	}
	solution(literals) {
		for (const literal of literals) if (!require_veripb.r(literal)) this.#literal(literal);
		this.#budget.spend(this.#slots.size * WORK_PER_WORD);
		this.#end("solution");
	}
	improve(id, value) {
		this.#encoder.integer(value);
		this.#store("improvement", id);
	}
	reformulate(objective, premise) {
		this.#inequality(objective);
		this.#cite(premise);
		this.#end("objective update");
	}
	citeForConclusion(premise) {
		this.#cite(premise);
	}
	#variable(variable) {
		let known = this.#variables.get(variable);
		if (known === void 0) {
			known = this.#inFormula(this.#nameOf(variable)) || ++this.#lastVariable;
			this.#variables.set(variable, known);
		}
		return known;
	}
	#inFormula(name) {
		if (this.#format === "opb") return unit.variableNamed(this.#checker.engine, name, name.length);
		const number = Number(/^x([1-9]\d*)$/.exec(require_start_up._r(name))?.[1] ?? 0);
		return number <= this.#formulaVariables ? number : 0;
	}
	#literal(literal) {
		this.#encoder.literal(this.#variable(require_veripb.o(literal)), require_veripb.r(literal));
	}
	#inequality({ coefficients, literals, degree }) {
		this.#use(literals.length);
		for (let index = 0; index < literals.length; index++) {
			this.#encoder.integer(coefficients[index]);
			this.#literal(literals[index]);
		}
		this.#encoder.integer(degree);
	}
	#cite(id) {
		const entry = id === void 0 ? void 0 : this.#slots.get(id);
		if (id !== void 0 && !entry) throw require_helpers.g(`a use of constraint ${id}`);
		this.#encoder.slot(entry?.slot);
		this.#use(entry?.size ?? 0);
		return entry?.size ?? 0;
	}
	#rewrite(operator) {
		this.#use(Math.min(this.#stack.at(-1) ?? 0, this.#lastVariable));
		this.#encoder.operator(operator);
	}
	#use(size) {
		this.#budget.spend(size * WORK_PER_WORD);
		this.#largest = Math.max(this.#largest, size);
	}
	#close(rule, id) {
		const deferred = this.#slots.close();
		const slot = this.#send(rule);
		for (const removed of deferred) this.remove(removed);
		this.#bind(id, slot);
	}
	#store(rule, id) {
		this.#bind(id, this.#send(rule));
	}
	#send(rule) {
		const slot = this.#slots.take();
		this.#encoder.slot(slot);
		this.#end(rule);
		return slot;
	}
	#bind(id, slot) {
		const size = unit.sizeOf(this.#checker.engine, slot);
		this.#budget.spend(size * WORK_PER_WORD);
		this.remove(id);
		this.#slots.bind(id, slot, size);
	}
	#end(rule) {
		this.#account();
		this.#encoder.rule(rule);
		if (this.#checker.hasRefused) throw require_helpers.g(`this ${rule}`);
		this.#items = this.#largest = 0;
	}
	#account() {
		const stored = this.#slots.count * CONSTRAINT_BYTES + this.#slots.size * STORED_WORD_BYTES;
		this.#share.resize(stored + this.#variables.size * 48 + (this.#items + this.#largest) * WORKING_BYTES);
	}
};
// src/advice/proved-veripb/adviser.ts
var adviser_exports = require_rolldown_runtime.n({ CUTTING_PLANES_ADVICE: () => CUTTING_PLANES_ADVICE });
const LOOSE_SPELLING = /~\s|(?:min|max|preserved)\s+:/;
const LONGEST_NAME = 1e3;
function assertOriginalSolution({ model, maximizes }, conclusion) {
	const claim = costClaimOf(conclusion, maximizes);
	const reached = claim?.kind === "bounds" ? claim.upper : void 0;
	if (model ? reached !== void 0 && model.cost > reached : reached !== void 0 || claim?.kind === "sat") throw outsideProvedPart("a solution that satisfies only what checked deletions have left of the formula");
}
function assertCovered({ format, variables, extension }) {
	if (format === "wcnf") throw outsideProvedPart("WCNF formulas");
	if (extension) throw outsideProvedPart(`OPB with ${extension}`);
	for (let variable = 1; variable <= variables.count; variable++) if (variables.bytesOf(variable).length > LONGEST_NAME) throw outsideProvedPart(`names of over ${LONGEST_NAME} bytes in a formula`);
}
function explainUnreadText(error, text) {
	if (error instanceof RangeError) return outsideProvedPart("so many long names that are so much alike");
	return error instanceof require_start_up.ar && error.detail.code === "engines-disagree" && text.some((chunk) => LOOSE_SPELLING.test(require_start_up._r(chunk))) ? outsideProvedPart("OPB with a space after \"~\" or before \":\"") : error;
}
function advise(budget, formula, checker) {
	const { format, variables, database } = formula;
	const writer = new StepWriter(budget, checker, format === "opb" ? format : "dimacs", (each) => variables.bytesOf(each));
	writer.bindFormula();
	const observer = new Elaborator(budget, writer, database.store);
	return {
		observer,
		prepareFor(conclusion) {
			assertOriginalSolution(formula, conclusion);
			if (formula.model) writer.solution(formula.model.literals);
			writer.citeForConclusion(observer.premise);
			return BigInt(observer.leastCost(formula.objective));
		}
	};
}
const CUTTING_PLANES_ADVICE = {
	assertCovered,
	explainUnreadText,
	advise
};
Object.defineProperty(exports, "n", {
	enumerable: true,
	get: function() {
		return pseudo_boolean_checker_exports;
	}
});
Object.defineProperty(exports, "t", {
	enumerable: true,
	get: function() {
		return adviser_exports;
	}
});
