"use strict";
const require_rolldown_runtime = require("./node-rolldown-runtime.js");
const require_helpers = require("./node-helpers.js");
const require_threads = require("./node-threads.js");
const require_start_up = require("./node-start-up.js");
const require_proved_encoders = require("./node-proved-encoders.js");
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
		var integer_meter = { work: 0 }, integer_bounds = globalThis.Array.from({ length: 16 }, function(_, n) {
			var bound = globalThis.BigInt(1) << globalThis.BigInt(64 << n);
			return [-bound, bound];
		});
		function integer_span(a) {
			var n = 0;
			while (n < integer_bounds.length && (a < integer_bounds[n][0] || a > integer_bounds[n][1])) n++;
			return 1 << n;
		}
		function integer_narrow(big) {
			integer_meter.work += 20 + (integer_span(big) >> 1);
			return big >= -0x80000000 && big <= 0x7fffffff ? Number(big) | 0 : big;
		}
		function integer_add(a, b) {
			if (typeof a === "number" && typeof b === "number" && a + b === (a + b | 0)) return a + b | 0;
			return integer_narrow(globalThis.BigInt(a) + globalThis.BigInt(b));
		}
		function integer_sub(a, b) {
			integer_meter.work++;
			if (typeof a === "number" && typeof b === "number" && a - b === (a - b | 0)) return a - b | 0;
			return integer_narrow(globalThis.BigInt(a) - globalThis.BigInt(b));
		}
		function integer_count_product(a, b) {
			var lengths = [integer_span(a), integer_span(b)], shorter = globalThis.Math.min(lengths[0], lengths[1]);
			integer_meter.work += globalThis.Math.max(lengths[0], lengths[1]) * (globalThis.Math.sqrt(shorter) | 0);
		}
		function integer_modulo(a, b) {
			if (b === 0) return a;
			var small = typeof a === "number" && typeof b === "number";
			if (!small) integer_count_product(a, b);
			var rest = small ? a % b | 0 : integer_narrow(globalThis.BigInt(a) % globalThis.BigInt(b));
			return rest < 0 && b > 0 || rest > 0 && b < 0 ? integer_add(rest, b) : rest;
		}
		function integer_div(a, b) {
			if (b === 0) return 0;
			var multiple = integer_sub(a, integer_modulo(a, b));
			if (typeof multiple === "number" && typeof b === "number" && b > 0) return multiple / b | 0;
			integer_count_product(multiple, b);
			return integer_narrow(globalThis.BigInt(multiple) / globalThis.BigInt(b));
		}
		function integer_eqb(a, b) {
			return a === b ? 1 : 0;
		}
		function integer_half(a) {
			integer_meter.work++;
			return typeof a === "number" ? a >> 1 : integer_div(a, 2);
		}
		function integer_leb(a, b) {
			integer_meter.work++;
			return a <= b ? 1 : 0;
		}
		function integer_ltb(a, b) {
			integer_meter.work++;
			return a < b ? 1 : 0;
		}
		function integer_mul(a, b) {
			integer_meter.work += 4;
			if (typeof a === "number" && typeof b === "number" && a * b === (a * b | 0)) return a * b | 0;
			integer_count_product(a, b);
			return integer_narrow(globalThis.BigInt(a) * globalThis.BigInt(b));
		}
		function integer_odd(a) {
			return typeof a === "number" ? a & 1 : integer_modulo(a, 2);
		}
		function integer_of_js(a) {
			return typeof a === "number" && a === (a | 0) ? a | 0 : integer_narrow(globalThis.BigInt(a));
		}
		function integer_take_work() {
			var work = integer_meter.work;
			integer_meter.work = 0;
			return work;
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
		var _t_ = [0, 0], _u_ = [0, 1], _v_ = [0, 0], _P_ = [0, 0], _Q_ = [0, 1], _R_ = [0, 0], _X_ = [0, 0], _Y_ = [0, 0], _W_ = [0, 0], _V_ = [
			0,
			1,
			0
		], _U_ = [0, 0], _T_ = [0, 1], _S_ = [0, 1], _r_ = [3, 0], _s_ = [3, 1], _p_ = [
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
		], _c_ = [1, 8], _d_ = [1, 1], _f_ = [1, [2, 0]], _e_ = [1, [2, 1]], _g_ = [1, 7], _h_ = [1, 6], _i_ = [1, 3], _j_ = [1, 5], _k_ = [1, 4], _l_ = [1, 2], _m_ = [1, 0], _a_ = [0, 0], _b_ = [0, 1], _q_ = [
			0,
			0,
			0,
			0
		], _ac_ = [0, 0], _Z_ = "forOpb", ___ = "forDimacs", _$_ = "takeByte", _aa_ = "endFormula", _ab_ = "takeAdvice", _ad_ = "takeAdviceSlowly", _ae_ = "confirmsUnsat", _af_ = "confirmsSat", _ag_ = "confirmsBounds", _ah_ = "maximises", _ai_ = "refused", _aj_ = "inWord", _ak_ = "lastUsed", _al_ = "variableNamed", _am_ = "sizeOf", _an_ = "takeWork";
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
					var l0 = param$0[2], _eK_ = caml_call1(f, param$0[1]);
					if (_eK_) {
						var param$0 = l0;
						continue;
					}
					return _eK_;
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
						var t = t0$0[2], _eJ_ = integer_eqb(a, t0$0[1]);
						if (_eJ_) {
							var s$0 = s$1, t0$0 = t;
							continue;
						}
						return _eJ_;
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
						var rest = param[2], _eC_ = param[1] - 48 | 0;
						if (9 < _eC_ >>> 0) var match = 0;
						else switch (_eC_) {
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
								var _eD_ = integer_add(1, 1), match = [0, integer_add(_eD_, _eD_)];
								break;
							case 5:
								var match = [0, twice_plus_one(integer_add(1, 1))];
								break;
							case 6:
								var _eE_ = twice_plus_one(1), match = [0, integer_add(_eE_, _eE_)];
								break;
							case 7:
								var match = [0, twice_plus_one(twice_plus_one(1))];
								break;
							case 8:
								var _eF_ = integer_add(1, 1), _eG_ = integer_add(_eF_, _eF_), match = [0, integer_add(_eG_, _eG_)];
								break;
							default: var _eH_ = integer_add(1, 1), match = [0, twice_plus_one(integer_add(_eH_, _eH_))];
						}
						if (match) {
							var d = match[1], _eI_ = twice_plus_one(integer_add(1, 1)), so_far0 = integer_add(integer_mul(integer_add(_eI_, _eI_), so_far0), d), param = rest;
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
			var _eA_ = integer_leb(low, b);
			return _eA_ ? integer_leb(b, high) : _eA_;
		}
		function integer(sign, digits) {
			if (digits) var _eo_ = 57, _ep_ = 48, _eq_ = forallb(function(_ez_) {
				return between(_ep_, _eo_, _ez_);
			}, digits);
			else var _eq_ = 0;
			if (_eq_) return [0, integer_mul(sign, fold_left(function(n0, b) {
				var _et_ = twice_plus_one(1), _eu_ = integer_add(_et_, _et_), _ev_ = integer_add(_eu_, _eu_), _ew_ = integer_add(_ev_, _ev_), _ex_ = integer_add(_ew_, _ew_), _es_ = integer_eqb(b, 0) ? 0 : b, _ey_ = twice_plus_one(integer_add(1, 1));
				return integer_add(integer_mul(integer_add(_ey_, _ey_), n0), integer_sub(_es_, _ex_));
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
																									var _dG_ = function(param) {
																										return integer(1, word);
																									};
																									return named(function(x) {
																										return [0, x];
																									}, word, _dG_);
																								}
																								return _d_;
																							}
																							var _dH_ = function(param) {
																								return integer(1, word);
																							};
																							return named(function(x) {
																								return [0, x];
																							}, word, _dH_);
																						}
																						var _dI_ = function(param) {
																							return integer(1, word);
																						};
																						return named(function(x) {
																							return [0, x];
																						}, word, _dI_);
																					}
																					var _dJ_ = function(param) {
																						return integer(1, word);
																					};
																					return named(function(x) {
																						return [0, x];
																					}, word, _dJ_);
																				}
																				var _dK_ = function(param) {
																					return integer(1, word);
																				};
																				return named(function(x) {
																					return [0, x];
																				}, word, _dK_);
																			}
																			var _dL_ = function(param) {
																				return integer(1, word);
																			};
																			return named(function(x) {
																				return [0, x];
																			}, word, _dL_);
																		}
																		var _dM_ = function(param) {
																			return integer(1, word);
																		};
																		return named(function(x) {
																			return [0, x];
																		}, word, _dM_);
																	}
																	var _dN_ = function(param) {
																		return integer(1, word);
																	};
																	return named(function(x) {
																		return [0, x];
																	}, word, _dN_);
																}
																var _dO_ = function(param) {
																	return integer(1, word);
																};
																return named(function(x) {
																	return [0, x];
																}, word, _dO_);
															}
															var _dP_ = function(param) {
																return integer(1, word);
															};
															return named(function(x) {
																return [0, x];
															}, word, _dP_);
														}
														var _dQ_ = function(param) {
															return integer(1, word);
														};
														return named(function(x) {
															return [0, x];
														}, word, _dQ_);
													}
													var _dR_ = function(param) {
														return integer(1, word);
													};
													return named(function(x) {
														return [0, x];
													}, word, _dR_);
												}
												var _dS_ = function(param) {
													return integer(1, word);
												};
												return named(function(x) {
													return [0, x];
												}, word, _dS_);
											}
											var _dT_ = function(param) {
												return integer(1, word);
											};
											return named(function(x) {
												return [0, x];
											}, word, _dT_);
										}
										var _dU_ = function(param) {
											return integer(1, word);
										};
										return named(function(x) {
											return [0, x];
										}, word, _dU_);
									}
									var _dV_ = function(param) {
										return integer(1, word);
									};
									return named(function(x) {
										return [0, x];
									}, word, _dV_);
								}
								var _dW_ = function(param) {
									return integer(1, word);
								};
								return named(function(x) {
									return [0, x];
								}, word, _dW_);
							}
							var _dX_ = function(param) {
								return integer(1, word);
							};
							return named(function(x) {
								return [0, x];
							}, word, _dX_);
						}
						var _dY_ = function(param) {
							return integer(1, word);
						};
						return named(function(x) {
							return [0, x];
						}, word, _dY_);
					}
					if (126 === b) {
						var _dZ_ = function(param) {
							return 8;
						};
						return named(function(x) {
							return [1, x];
						}, name, _dZ_);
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
													var _d1_ = function(param) {
														return integer(1, word);
													};
													return named(function(x) {
														return [0, x];
													}, word, _d1_);
												}
												return _e_;
											}
											var _d2_ = function(param) {
												return integer(1, word);
											};
											return named(function(x) {
												return [0, x];
											}, word, _d2_);
										}
										var _d3_ = function(param) {
											return integer(1, word);
										};
										return named(function(x) {
											return [0, x];
										}, word, _d3_);
									}
									var _d4_ = function(param) {
										return integer(1, word);
									};
									return named(function(x) {
										return [0, x];
									}, word, _d4_);
								}
								var _d5_ = function(param) {
									return integer(1, word);
								};
								return named(function(x) {
									return [0, x];
								}, word, _d5_);
							}
							if (105 === b0$0) {
								if (l$0) {
									var l0$1 = l$0[2];
									if (110 === l$0[1]) {
										if (l0$1) {
											var l1$1 = l0$1[2];
											if (58 === l0$1[1]) {
												if (l1$1) {
													var _d6_ = function(param) {
														return integer(1, word);
													};
													return named(function(x) {
														return [0, x];
													}, word, _d6_);
												}
												return _f_;
											}
											var _d7_ = function(param) {
												return integer(1, word);
											};
											return named(function(x) {
												return [0, x];
											}, word, _d7_);
										}
										var _d8_ = function(param) {
											return integer(1, word);
										};
										return named(function(x) {
											return [0, x];
										}, word, _d8_);
									}
									var _d9_ = function(param) {
										return integer(1, word);
									};
									return named(function(x) {
										return [0, x];
									}, word, _d9_);
								}
								var _d__ = function(param) {
									return integer(1, word);
								};
								return named(function(x) {
									return [0, x];
								}, word, _d__);
							}
							var _d$_ = function(param) {
								return integer(1, word);
							};
							return named(function(x) {
								return [0, x];
							}, word, _d$_);
						}
						var _ea_ = function(param) {
							return integer(1, word);
						};
						return named(function(x) {
							return [0, x];
						}, word, _ea_);
					}
				} else if (43 <= b) switch (b - 43 | 0) {
					case 0: return [1, integer(1, name)];
					case 2: return [1, integer(integer_sub(0, 1), name)];
					case 16:
						if (name) {
							var _eb_ = function(param) {
								return integer(1, word);
							};
							return named(function(x) {
								return [0, x];
							}, word, _eb_);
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
											var _ec_ = function(param) {
												return integer(1, word);
											};
											return named(function(x) {
												return [0, x];
											}, word, _ec_);
										}
										return _h_;
									}
									var _ed_ = function(param) {
										return integer(1, word);
									};
									return named(function(x) {
										return [0, x];
									}, word, _ed_);
								}
								return _i_;
							}
							var _ee_ = function(param) {
								return integer(1, word);
							};
							return named(function(x) {
								return [0, x];
							}, word, _ee_);
						}
						var _ef_ = function(param) {
							return integer(1, word);
						};
						return named(function(x) {
							return [0, x];
						}, word, _ef_);
					case 18:
						if (name) {
							var l$2 = name[2];
							if (61 === name[1]) {
								if (l$2) {
									var l0$3 = l$2[2];
									if (62 === l$2[1]) {
										if (l0$3) {
											var _eg_ = function(param) {
												return integer(1, word);
											};
											return named(function(x) {
												return [0, x];
											}, word, _eg_);
										}
										return _j_;
									}
									var _eh_ = function(param) {
										return integer(1, word);
									};
									return named(function(x) {
										return [0, x];
									}, word, _eh_);
								}
								var _ei_ = function(param) {
									return integer(1, word);
								};
								return named(function(x) {
									return [0, x];
								}, word, _ei_);
							}
							var _ej_ = function(param) {
								return integer(1, word);
							};
							return named(function(x) {
								return [0, x];
							}, word, _ej_);
						}
						return _k_;
					case 19:
						if (name) {
							var l$3 = name[2];
							if (61 === name[1]) {
								if (l$3) {
									var _ek_ = function(param) {
										return integer(1, word);
									};
									return named(function(x) {
										return [0, x];
									}, word, _ek_);
								}
								return _l_;
							}
							var _el_ = function(param) {
								return integer(1, word);
							};
							return named(function(x) {
								return [0, x];
							}, word, _el_);
						}
						var _em_ = function(param) {
							return integer(1, word);
						};
						return named(function(x) {
							return [0, x];
						}, word, _em_);
					case 21: return _m_;
				}
				var _d0_ = function(param) {
					return integer(1, word);
				};
				return named(function(x) {
					return [0, x];
				}, word, _d0_);
			}
			function _en_(param) {
				return integer(1, word);
			}
			return named(function(x) {
				return [0, x];
			}, word, _en_);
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
			var _dE_ = integer_sub(0, bound);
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
				_dE_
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
												var _dC_ = at_most(sum1$0, integer_sub(d$0, 1));
												return [0, [
													0,
													[
														0,
														[
															0,
															negate(l$0),
															0
														],
														_dC_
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
											var _dB_ = at_most(sum1, integer_sub(d, 1));
											return [0, [
												0,
												[
													0,
													[
														0,
														negate(l),
														0
													],
													_dB_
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
										var _dD_ = at_most(sum1$1, integer_sub(d$1, 1));
										return [0, [
											0,
											[
												0,
												[
													0,
													negate(l$1),
													0
												],
												_dD_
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
								var _dA_ = 0;
							} else var _dA_ = [0, [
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
							}, _dA_);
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
											var _dw_ = [
												2,
												a,
												b,
												c
											];
										} else var _dw_ = [
											1,
											a,
											b
										];
									} else var _dw_ = [0, a];
								} else var _dw_ = 0;
								var ls = open0, r = _dw_;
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
				var r = param[3], m = param[2], l = param[1], _du_ = eval$0(a, r), _dv_ = eval$0(a, m);
				return integer_add(integer_add(eval$0(a, l), _dv_), _du_);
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
					var r$0 = t0[3], m$0 = t0[2], l$0 = t0[1], d = integer_add(depth, 1), _ds_ = plus(d, r, r$0), _dt_ = plus(d, m, m$0);
					return fork(plus(d, l, l$0), _dt_, _ds_);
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
				var r = param[3], m = param[2], l = param[1], _dq_ = least(r), _dr_ = least(m);
				return integer_add(integer_add(least(l), _dr_), _dq_);
			}
		}
		function within(low, high, param) {
			var param$0 = param;
			for (;;) if (typeof param$0 === "number") return 1;
			else {
				if (0 === param$0[0]) {
					var c = param$0[2], _dm_ = integer_leb(low, c);
					return _dm_ ? integer_leb(c, high) : _dm_;
				}
				var r = param$0[3], m = param$0[2], _do_ = within(low, high, param$0[1]), _dp_ = _do_ ? within(low, high, m) : _do_;
				if (_dp_) {
					var param$0 = r;
					continue;
				}
				return _dp_;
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
			var _dl_ = c[2];
			return integer_sub(eval$0(a, c[1]), _dl_);
		}
		function literal_degree(c) {
			var _dk_ = least(c[1]);
			return integer_sub(c[2], _dk_);
		}
		function add(c, d) {
			var _dj_ = integer_add(c[2], d[2]);
			return [
				0,
				plus(0, c[1], d[1]),
				_dj_
			];
		}
		function multiply(k, c) {
			var _dg_ = integer_mul(k, c[2]);
			function map_sum(param) {
				if (typeof param === "number") return 0;
				else {
					if (0 === param[0]) {
						var c0 = param[2];
						return term(param[1], integer_mul(k, c0));
					}
					var r = param[3], m = param[2], l = param[1], _dh_ = map_sum(r), _di_ = map_sum(m);
					return fork(map_sum(l), _di_, _dh_);
				}
			}
			return [
				0,
				map_sum(c[1]),
				_dg_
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
			var _dd_ = integer_sub(1, c[2]);
			function map_sum(param) {
				if (typeof param === "number") return 0;
				else {
					if (0 === param[0]) {
						var c0 = param[2];
						return term(param[1], integer_sub(0, c0));
					}
					var r = param[3], m = param[2], l = param[1], _de_ = map_sum(r), _df_ = map_sum(m);
					return fork(map_sum(l), _df_, _de_);
				}
			}
			return [
				0,
				map_sum(c[1]),
				_dd_
			];
		}
		function normalise(c) {
			var _db_ = [
				0,
				0,
				c[2]
			];
			return fold_left(function(total, t0) {
				return add(weighted(t0[1], t0[2]), total);
			}, c[1], _db_);
		}
		function cut_variables(f, c) {
			var _c__ = caml_call1(f, c[2]);
			function map_sum(param) {
				if (typeof param === "number") return 0;
				else {
					if (0 === param[0]) {
						var c0 = param[2];
						return term(param[1], caml_call1(f, c0));
					}
					var r = param[3], m = param[2], l = param[1], _c$_ = map_sum(r), _da_ = map_sum(m);
					return fork(map_sum(l), _da_, _c$_);
				}
			}
			return [
				0,
				map_sum(c[1]),
				_c__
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
					var _c9_ = put_below(top, integer_half(p), c, r);
					return [
						0,
						integer_max(top, old),
						l,
						here,
						_c9_
					];
				}
				var _c8_ = put_below(top, integer_half(p), c, l);
				return [
					0,
					integer_max(top, old),
					_c8_,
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
			var _c7_ = pack0(c);
			return put_below(last_variable(c[1], 1), i, _c7_, s);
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
		function operate(live0, o, stack) {
			if (typeof o === "number") {
				if (0 === o) {
					if (stack) {
						var l = stack[2], c$0 = stack[1];
						if (l) {
							var rest = l[2];
							return [0, [
								0,
								add(c$0, l[1]),
								rest
							]];
						}
						return 0;
					}
					return 0;
				}
				if (stack) {
					var rest$0 = stack[2], c$1 = stack[1], d = literal_degree(c$1);
					if (integer_leb(d, 0)) var _cU_ = [
						0,
						0,
						d
					];
					else if (within(integer_sub(0, d), d, c$1[1])) var _cU_ = c$1;
					else var map_sum = function(param) {
						if (typeof param === "number") return 0;
						else {
							if (0 === param[0]) {
								var c0 = param[2];
								return term(param[1], integer_ltb(c0, 0) ? integer_sub(0, integer_min(d, integer_sub(0, c0))) : integer_min(d, c0));
							}
							var r = param[3], m = param[2], l = param[1], _cW_ = map_sum(r), _cX_ = map_sum(m);
							return fork(map_sum(l), _cX_, _cW_);
						}
					}, s = map_sum(c$1[1]), _cU_ = [
						0,
						s,
						integer_add(d, least(s))
					];
					return [0, [
						0,
						_cU_,
						rest$0
					]];
				}
				return 0;
			} else switch (o[0]) {
				case 0:
					var match = find0(o[1], live0);
					if (match) return [0, [
						0,
						match[1],
						stack
					]];
					return 0;
				case 1: return [0, [
					0,
					weighted(1, o[1]),
					stack
				]];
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
							return [0, [
								0,
								add(integer_ltb(k, 0) ? weighted(integer_sub(0, k), [0, v]) : weighted(k, [1, v]), c$3),
								rest$1
							]];
						}
					}
					return 0;
				case 3:
					var k$0 = o[1];
					if (stack) {
						var rest$2 = stack[2], c$4 = stack[1];
						return integer_leb(0, k$0) ? [0, [
							0,
							multiply(k$0, c$4),
							rest$2
						]] : 0;
					}
					return 0;
				case 4:
					var k$1 = o[1];
					if (stack) {
						var rest$3 = stack[2], c$5 = stack[1];
						return integer_leb(0, k$1) ? [0, [
							0,
							lower(k$1, c$5),
							rest$3
						]] : 0;
					}
					return 0;
				case 5:
					var k$2 = o[1];
					if (stack) {
						var rest$4 = stack[2], c$6 = stack[1];
						if (integer_ltb(0, k$2)) {
							var map_sum$0 = function(param) {
								if (typeof param === "number") return 0;
								else {
									if (0 === param[0]) {
										var c0 = param[2];
										return term(param[1], integer_ltb(c0, 0) ? integer_sub(0, ceiling(k$2, integer_sub(0, c0))) : ceiling(k$2, c0));
									}
									var r = param[3], m = param[2], l = param[1], _c4_ = map_sum$0(r), _c5_ = map_sum$0(m);
									return fork(map_sum$0(l), _c5_, _c4_);
								}
							}, s$0 = map_sum$0(c$6[1]), _cQ_ = least(s$0);
							return [0, [
								0,
								[
									0,
									s$0,
									integer_add(ceiling(k$2, literal_degree(c$6)), _cQ_)
								],
								rest$4
							]];
						}
						return 0;
					}
					return 0;
				case 6:
					var k$3 = o[1];
					if (stack) {
						var rest$5 = stack[2], c$7 = stack[1];
						return integer_ltb(0, k$3) ? [0, [
							0,
							cut_variables(function(_c2_) {
								return ceiling(k$3, _c2_);
							}, c$7),
							rest$5
						]] : 0;
					}
					return 0;
				case 7:
					var k$4 = o[1];
					if (stack) {
						var rest$6 = stack[2], c$8 = stack[1];
						if (integer_ltb(0, k$4)) {
							var d$0 = literal_degree(c$8), _cR_ = integer_modulo(d$0, k$4), f = function(_c1_) {
								return rounding(k$4, _cR_, _c1_);
							}, map_sum$1 = function(param) {
								if (typeof param === "number") return 0;
								else {
									if (0 === param[0]) {
										var c0 = param[2];
										return term(param[1], integer_ltb(c0, 0) ? integer_sub(0, f(integer_sub(0, c0))) : f(c0));
									}
									var r = param[3], m = param[2], l = param[1], _cZ_ = map_sum$1(r), _c0_ = map_sum$1(m);
									return fork(map_sum$1(l), _c0_, _cZ_);
								}
							}, s$1 = map_sum$1(c$8[1]), _cS_ = least(s$1);
							return [0, [
								0,
								[
									0,
									s$1,
									integer_add(f(d$0), _cS_)
								],
								rest$6
							]];
						}
						return 0;
					}
					return 0;
				default:
					var k$5 = o[1];
					if (stack) {
						var rest$7 = stack[2], c$9 = stack[1];
						if (integer_ltb(0, k$5)) {
							var _cT_ = integer_modulo(c$9[2], k$5);
							return [0, [
								0,
								cut_variables(function(_c6_) {
									return rounding(k$5, _cT_, _c6_);
								}, c$9),
								rest$7
							]];
						}
						return 0;
					}
					return 0;
			}
		}
		function calculate(live0, operations, stack) {
			var operations$0 = operations, stack$0 = stack;
			for (;;) {
				if (operations$0) {
					var rest = operations$0[2], match = operate(live0, operations$0[1], stack$0);
					if (match) {
						var stack$1 = match[1], operations$0 = rest, stack$0 = stack$1;
						continue;
					}
					return 0;
				}
				if (stack$0) {
					var l = stack$0[2], c = stack$0[1];
					return l ? 0 : [0, c];
				}
				return 0;
			}
		}
		function greatest(p, param) {
			if (typeof param === "number") return 0;
			else {
				if (0 === param[0]) {
					var c = param[2], match = find(param[1], p);
					if (match) return match[1] ? c : 0;
					return integer_ltb(c, 0) ? 0 : c;
				}
				var r = param[3], m = param[2], l = param[1], _cN_ = greatest(p, r), _cO_ = greatest(p, m);
				return integer_add(integer_add(greatest(p, l), _cO_), _cN_);
			}
		}
		function slack(p, c) {
			var _cM_ = c[2];
			return integer_sub(greatest(p, c[1]), _cM_);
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
				var p0 = match[1], _cL_ = conflicts(p0, premise);
				return _cL_ ? _cL_ : conflicts(p0, add(premise, negated));
			}
			return 1;
		}
		function implies(premise, goal) {
			return clash(negation(goal), premise, seen);
		}
		function refutes(live0, negated, premise, hints, p) {
			var hints$0 = hints, p$0 = p;
			for (;;) {
				if (hints$0) {
					var rest = hints$0[2], h = hints$0[1];
					if (h) var i = h[1], _cK_ = find0(i, live0);
					else var _cK_ = [0, negated];
					if (_cK_) {
						var match = propagate(_cK_[1], p$0);
						if (match) {
							var p$1 = match[1], hints$0 = rest, p$0 = p$1;
							continue;
						}
						return 1;
					}
					return 0;
				}
				if (premise) {
					var match$0 = find0(premise[1], live0);
					if (match$0) return clash(negated, match$0[1], p$0);
					return 0;
				}
				return 0;
			}
		}
		function shows(live0, premise, goal) {
			if (premise) var i = premise[1], _cJ_ = find0(i, live0);
			else var _cJ_ = [0, truth];
			if (_cJ_) return implies(_cJ_[1], goal);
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
						var _cI_ = o ? 1 : 0;
					} else var _cI_ = 0;
					return negb(_cI_);
				}
			}
			var param$0 = param;
			for (;;) switch (param$0[0]) {
				case 0: return 1;
				case 1:
					var rest = param$0[3], _ct_ = test(param$0[1]);
					if (_ct_) {
						var param$0 = rest;
						continue;
					}
					return _ct_;
				case 2:
					var rest$0 = param$0[5], v2 = param$0[3], _cu_ = test(param$0[1]), _cv_ = _cu_ ? test(v2) : _cu_;
					if (_cv_) {
						var param$0 = rest$0;
						continue;
					}
					return _cv_;
				case 3:
					var rest$1 = param$0[9], v4 = param$0[7], v3 = param$0[5], v2$0 = param$0[3], _cw_ = test(param$0[1]), _cx_ = _cw_ ? test(v2$0) : _cw_, _cy_ = _cx_ ? test(v3) : _cx_, _cz_ = _cy_ ? test(v4) : _cy_;
					if (_cz_) {
						var param$0 = rest$1;
						continue;
					}
					return _cz_;
				default:
					var rest$2 = param$0[17], v8 = param$0[15], v7 = param$0[13], v6 = param$0[11], v5 = param$0[9], v4$0 = param$0[7], v3$0 = param$0[5], v2$1 = param$0[3], _cA_ = test(param$0[1]), _cB_ = _cA_ ? test(v2$1) : _cA_, _cC_ = _cB_ ? test(v3$0) : _cB_, _cD_ = _cC_ ? test(v4$0) : _cC_, _cE_ = _cD_ ? test(v5) : _cD_, _cF_ = _cE_ ? test(v6) : _cE_, _cG_ = _cF_ ? test(v7) : _cF_, _cH_ = _cG_ ? test(v8) : _cG_;
					if (_cH_) {
						var param$0 = rest$2;
						continue;
					}
					return _cH_;
			}
		}
		function first_mapped(pairs) {
			if (pairs) return fold_left(function(first, pair) {
				return integer_min(first, pair[1]);
			}, pairs, pairs[1][1]);
			return 1;
		}
		function goals(inner, c, cost, pairs, p) {
			var w = table(pairs), cited = table(p[3]), negated = negation(c);
			function follows(premise, goal) {
				var _cs_ = shows(inner, premise, goal);
				return _cs_ ? _cs_ : implies(negated, goal);
			}
			function kept(i, k) {
				var _cp_ = untouched(w, k);
				if (_cp_) var _cq_ = _cp_;
				else {
					var d = unpack0(k), goal = substitute(w, d), _cr_ = implies(d, goal);
					if (!_cr_) return follows(find(i, cited), goal);
					var _cq_ = _cr_;
				}
				return _cq_;
			}
			var _ck_ = substitute(w, c), _cl_ = follows(p[1], _ck_);
			if (_cl_) {
				var _cm_ = untouched(w, pack0(cost));
				if (_cm_) var _cn_ = _cm_;
				else var _co_ = add(cost, multiply(integer_sub(0, 1), substitute(w, cost))), _cn_ = follows(p[2], _co_);
			} else var _cn_ = _cl_;
			return [
				0,
				_cn_,
				kept
			];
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
			if (bound) var y = bound[1], _cj_ = integer_min(x, y);
			else var _cj_ = x;
			return [0, _cj_];
		}
		function at_least(bound, k) {
			return lower(integer_sub(0, bound), k);
		}
		function setting(true_variables) {
			var t0 = fold_left(function(t0, v) {
				return add$0(v, 1, t0);
			}, true_variables, seen);
			return function(v) {
				var match = find(v, t0);
				if (match) return match[1];
				return 0;
			};
		}
		function provided(condition, result) {
			return condition ? [0, result] : 0;
		}
		function advance(s, next) {
			var live0 = s[4], open0 = s[3], p = s[2], o = s[1], found0 = p[3], sought0 = p[2], k = p[1];
			switch (next[0]) {
				case 0:
					var operations = next[2], i = next[1], match$0 = calculate(live0, operations, 0);
					if (match$0) return [0, [
						0,
						o,
						p,
						open0,
						put(i, match$0[1], live0)
					]];
					return 0;
				case 1:
					var premise = next[4], hints = next[3], c$0 = next[2], i$0 = next[1], goal = normalise(c$0), _b__ = [
						0,
						o,
						p,
						open0,
						put(i$0, goal, live0)
					];
					return provided(refutes(live0, negation(goal), premise, [
						0,
						0,
						hints
					], seen), _b__);
				case 2:
					var c$1 = next[2], i$1 = next[1], c0 = normalise(c$1);
					return [0, [
						0,
						o,
						p,
						[
							0,
							[
								0,
								c0,
								live0
							],
							open0
						],
						put(i$1, negation(c0), live0)
					]];
				case 3:
					var contradiction = next[2], i$2 = next[1];
					if (open0) {
						var open1 = open0[2], p0 = open0[1], outer = p0[2], _b$_ = [
							0,
							o,
							p,
							open1,
							put(i$2, p0[1], outer)
						];
						return provided(shows(live0, [0, contradiction], falsehood), _b$_);
					}
					return 0;
				case 4:
					var premises0 = next[3], w = next[2], i$3 = next[1];
					if (open0) {
						var l = open0[2], p0$0 = open0[1], outer$0 = p0$0[2], c$3 = p0$0[1];
						if (l) return 0;
						var _ca_ = [
							0,
							o,
							p,
							0,
							put(i$3, c$3, outer$0)
						], match = goals(live0, c$3, k, w, premises0), kept = match[2], own = match[1];
						if (own) var test_from = function(i, bit, param) {
							var i$0 = i, bit$0 = bit, param$0 = param;
							for (;;) {
								if (param$0) {
									var r = param$0[4], here = param$0[3], l = param$0[2], _cf_ = integer_ltb(param$0[1], first_mapped(w));
									if (_cf_) var _cg_ = _cf_;
									else {
										if (here) var c0 = here[1], _ch_ = caml_call2(kept, i$0, c0);
										else var _ch_ = 1;
										var _ci_ = _ch_ ? test_from(integer_add(i$0, bit$0), integer_add(bit$0, bit$0), l) : _ch_;
										if (_ci_) {
											var bit$1 = integer_add(bit$0, bit$0), i$0 = integer_add(i$0, integer_add(bit$0, bit$0)), bit$0 = bit$1, param$0 = r;
											continue;
										}
										var _cg_ = _ci_;
									}
									return _cg_;
								}
								return 1;
							}
						}, _cb_ = test_from(1, 1, outer$0);
						else var _cb_ = own;
						return provided(_cb_, _ca_);
					}
					return 0;
				case 5: return [0, [
					0,
					o,
					p,
					open0,
					drop(next[1], live0)
				]];
				case 6:
					var a = setting(next[1]), _cc_ = [
						0,
						o,
						[
							0,
							k,
							sought0,
							least_of(found0, margin(a, o[2]))
						],
						open0,
						live0
					];
					return provided(forallb(function(c) {
						return integer_leb(0, margin(a, unpack0(c)));
					}, o[1]), _cc_);
				case 7:
					var bound = next[2], i$5 = next[1];
					if (open0) return 0;
					var _ce_ = put(i$5, negation(at_least(bound, k)), live0);
					return [0, [
						0,
						o,
						[
							0,
							k,
							least_of(sought0, bound),
							found0
						],
						0,
						_ce_
					]];
				default:
					var premise$0 = next[2], c$4 = next[1];
					if (open0) return 0;
					var c0$0 = normalise(c$4);
					return provided(shows(live0, premise$0, add(k, multiply(integer_sub(0, 1), c0$0))), [
						0,
						o,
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
		}
		function read_byte0(r, b) {
			var p$0 = r[3], n0 = r[2], at = r[1];
			if (typeof at === "number") var fresh = at ? 0 : 1;
			else var last$0 = at[1], _b7_ = 59 === last$0 ? 1 : 0, fresh = _b7_;
			if (10 === b) var next = 0;
			else if (37 === b) var next = 2;
			else if (42 === b) var next = fresh ? 2 : [
				0,
				b,
				0
			];
			else var _b6_ = kind_of(b) ? [
				0,
				b,
				0
			] : fresh ? 0 : 1, next = _b6_;
			if (typeof at === "number") if (2 <= at) var _b3_ = 0, _b4_ = 10 === b ? 0 : 2, match$2 = [
				0,
				_b4_,
				_b3_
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
						var _b1_ = kind_of(b), switch$0 = 0;
						if (3 <= _b1_) switch (_b1_ - 3 | 0) {
							case 0:
								var _b5_ = 1;
								break;
							case 1:
								switch$0 = 1;
								break;
							default: var _b5_ = 1;
						}
						else switch$0 = 1;
						if (switch$0) var _b5_ = 0;
						break;
					case 4:
						var _b5_ = 4 === kind_of(b) ? 1 : 0;
						break;
					case 5:
						var _b2_ = kind_of(b), switch$1 = 0;
						if (3 <= _b2_) switch (_b2_ - 3 | 0) {
							case 0:
								var _b5_ = 1;
								break;
							case 1:
								switch$1 = 1;
								break;
							default: var _b5_ = 1;
						}
						else switch$1 = 1;
						if (switch$1) var _b5_ = 0;
						break;
					default: var _b5_ = 0;
				}
				var match$2 = _b5_ ? [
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
					else var _b8_ = n0[2], _b9_ = integer_add(n0[2], 1), match$1 = [
						0,
						[
							0,
							graft(n0[2], n0[1], 0, name),
							_b9_
						],
						_b8_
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
				var enough = integer_max(0, literal_degree(normalise(c))), _bZ_ = c[2];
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
					_bZ_
				];
			}
			return c;
		}
		function of_row(r$1) {
			var r = r$1, ls = 0, _bX_ = 1, sum1$1 = 0;
			for (;;) {
				if (typeof r === "number") var _bY_ = ls;
				else switch (r[0]) {
					case 0:
						var _bY_ = [
							0,
							r[1],
							ls
						];
						break;
					case 1:
						var b = r[2], _bY_ = [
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
						var c = r[3], b$0 = r[2], _bY_ = [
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
				var c$1 = _bY_, seen$0 = seen, sum1 = sum1$1;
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
						_bX_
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
		function step_of(p, items$0) {
			if (integer_eqb(p, 1)) {
				if (items$0) {
					var rest$2 = items$0[2], i0$2 = items$0[1];
					if (typeof i0$2 !== "number" && 0 === i0$2[0]) return [0, [
						0,
						i0$2[1],
						fold_left(add_operation, rest$2, 0)
					]];
					return 0;
				}
				return 0;
			}
			if (integer_odd(p)) {
				var p$6 = integer_half(p);
				if (integer_eqb(p$6, 1)) {
					if (items$0) {
						var l$6 = items$0[2], i0$7 = items$0[1];
						if (typeof i0$7 !== "number" && 0 === i0$7[0]) {
							var i$6 = i0$7[1];
							if (l$6) {
								var rest$4 = l$6[2], i1$3 = l$6[1];
								if (typeof i1$3 !== "number" && 2 === i1$3[0]) {
									var d$0 = i1$3[1];
									return [0, [
										2,
										i$6,
										[
											0,
											terms_of(rest$4, 0)[1],
											d$0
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
				if (integer_odd(p$6)) {
					var p$4 = integer_half(p$6);
					if (integer_eqb(p$4, 1)) return [0, [6, fold_left(function(vs, x) {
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
					}, items$0, 0)]];
					return integer_odd(p$4) ? 0 : 0;
				}
				var p$5 = integer_half(p$6);
				if (integer_eqb(p$5, 1)) {
					if (items$0) {
						var l$7 = items$0[2], i0$8 = items$0[1];
						if (typeof i0$8 !== "number" && 0 === i0$8[0]) {
							var i$7 = i0$8[1];
							if (l$7) {
								var l0$3 = l$7[2], own = l$7[1];
								if (l0$3) {
									var rest$5 = l0$3[2], objective0 = l0$3[1], rest0 = rest$5, cited = 0;
									for (;;) {
										if (rest0) {
											var l = rest0[2], i0 = rest0[1];
											if (typeof i0 === "number" || !(0 === i0[0]));
											else {
												var j = i0[1];
												if (l) {
													var rest = l[2], i1 = l[1];
													if (typeof i1 !== "number" && 0 === i1[0]) {
														var cited$0 = [
															0,
															[
																0,
																i1[1],
																j
															],
															cited
														], rest0 = rest, cited = cited$0;
														continue;
													}
												}
											}
										}
										var _bS_ = optional(objective0), items = rest0, w = 0, _bT_ = [
											0,
											optional(own),
											_bS_,
											cited
										];
										for (;;) {
											if (items) {
												var l0 = items[2], i$0 = items[1];
												if (typeof i$0 === "number");
												else switch (i$0[0]) {
													case 1:
														var l$0 = i$0[1];
														if (l0) {
															var rest$0 = l0[2], i0$0 = l0[1];
															if (typeof i0$0 !== "number" && 1 === i0$0[0]) {
																var l1 = i0$0[1];
																if (0 === l1[0]) {
																	var w$0 = [
																		0,
																		[
																			0,
																			l1[1],
																			[1, l$0]
																		],
																		w
																	], items = rest$0, w = w$0;
																	continue;
																}
															}
														}
														break;
													case 2:
														var z0 = i$0[1];
														if (l0) {
															var rest$1 = l0[2], i0$1 = l0[1];
															if (typeof i0$1 !== "number" && 1 === i0$1[0]) {
																var l$1 = i0$1[1];
																if (0 === l$1[0]) {
																	var w$1 = [
																		0,
																		[
																			0,
																			l$1[1],
																			[0, integer_ltb(0, z0)]
																		],
																		w
																	], items = rest$1, w = w$1;
																	continue;
																}
															}
														}
												}
											}
											return [0, [
												4,
												i$7,
												w,
												_bT_
											]];
										}
									}
								}
								return 0;
							}
							return 0;
						}
						return 0;
					}
					return 0;
				}
				if (integer_odd(p$5)) return 0;
				var p$3 = integer_half(p$5);
				if (integer_eqb(p$3, 1)) {
					if (items$0) {
						var l$8 = items$0[2], premise$0 = items$0[1];
						if (l$8) {
							var rest$6 = l$8[2], i$8 = l$8[1];
							if (typeof i$8 !== "number" && 2 === i$8[0]) {
								var d$1 = i$8[1], _bU_ = optional(premise$0);
								return [0, [
									8,
									[
										0,
										terms_of(rest$6, 0)[1],
										d$1
									],
									_bU_
								]];
							}
							return 0;
						}
						return 0;
					}
					return 0;
				}
				return integer_odd(p$3) ? 0 : 0;
			}
			var p$7 = integer_half(p);
			if (integer_eqb(p$7, 1)) {
				if (items$0) {
					var l$2 = items$0[2], i0$3 = items$0[1];
					if (typeof i0$3 !== "number" && 0 === i0$3[0]) {
						var i$2 = i0$3[1];
						if (l$2) {
							var l0$0 = l$2[2], premise = l$2[1];
							if (l0$0) {
								var rest$3 = l0$0[2], i1$0 = l0$0[1];
								if (typeof i1$0 !== "number" && 2 === i1$0[0]) {
									var d = i1$0[1], match = terms_of(rest$3, 0), rest0$0 = match[2], sum1 = match[1], hints = fold_left(function(later, x) {
										var switch$0 = 0;
										if (typeof x !== "number" && 0 === x[0]) {
											var _bW_ = [0, x[1]];
											switch$0 = 1;
										}
										if (!switch$0) var _bW_ = 0;
										return [
											0,
											_bW_,
											later
										];
									}, rest0$0, 0);
									return [0, [
										1,
										i$2,
										[
											0,
											sum1,
											d
										],
										hints,
										optional(premise)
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
				return 0;
			}
			if (integer_odd(p$7)) {
				var p$1 = integer_half(p$7);
				if (integer_eqb(p$1, 1)) {
					if (items$0) {
						var l$5 = items$0[2], i0$6 = items$0[1];
						if (typeof i0$6 !== "number" && 0 === i0$6[0]) {
							var i$5 = i0$6[1];
							return l$5 ? 0 : [0, [5, i$5]];
						}
						return 0;
					}
					return 0;
				}
				return integer_odd(p$1) ? 0 : 0;
			}
			var p$2 = integer_half(p$7);
			if (integer_eqb(p$2, 1)) {
				if (items$0) {
					var l$3 = items$0[2], i0$4 = items$0[1];
					if (typeof i0$4 !== "number" && 0 === i0$4[0]) {
						var i$3 = i0$4[1];
						if (l$3) {
							var l0$1 = l$3[2], i1$1 = l$3[1];
							if (typeof i1$1 !== "number" && 0 === i1$1[0]) {
								var contradiction = i1$1[1];
								return l0$1 ? 0 : [0, [
									3,
									i$3,
									contradiction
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
			if (integer_odd(p$2)) return 0;
			var p$0 = integer_half(p$2);
			if (integer_eqb(p$0, 1)) {
				if (items$0) {
					var l$4 = items$0[2], i0$5 = items$0[1];
					if (typeof i0$5 !== "number" && 0 === i0$5[0]) {
						var i$4 = i0$5[1];
						if (l$4) {
							var l0$2 = l$4[2], i1$2 = l$4[1];
							if (typeof i1$2 !== "number" && 2 === i1$2[0]) {
								var bound = i1$2[1];
								return l0$2 ? 0 : [0, [
									7,
									i$4,
									bound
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
			return integer_odd(p$0) ? 0 : 0;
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
							var z0 = i$1[1], _bu_ = integer_add(1, 1), _bv_ = integer_add(_bu_, _bu_), _bw_ = integer_add(_bv_, _bv_), _bx_ = integer_add(_bw_, _bw_), _by_ = integer_add(_bx_, _bx_), _bz_ = integer_add(_by_, _by_), _bA_ = integer_add(_bz_, _bz_), _bB_ = integer_add(_bA_, _bA_), _bC_ = integer_add(_bB_, _bB_), _bD_ = integer_add(_bC_, _bC_), _bE_ = integer_add(_bD_, _bD_), _bF_ = integer_add(_bE_, _bE_), _bG_ = integer_add(_bF_, _bF_), _bH_ = integer_add(_bG_, _bG_), _bI_ = integer_add(_bH_, _bH_), _bJ_ = integer_add(_bI_, _bI_), _bK_ = integer_add(_bJ_, _bJ_), _bL_ = integer_add(_bK_, _bK_), _bM_ = integer_add(_bL_, _bL_), _bN_ = integer_add(_bM_, _bM_), _bO_ = integer_add(_bN_, _bN_), _bP_ = integer_add(_bO_, _bO_), _bQ_ = integer_add(_bP_, _bP_);
							return [
								0,
								[2, integer_add(integer_mul(z0, integer_add(_bQ_, _bQ_)), integer_sub(limb, 1))],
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
						_r_,
						items
					];
					if (integer_eqb(code, twice_plus_one(1))) return [
						0,
						_s_,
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
								if (integer_eqb(code, 1)) var _bt_ = [8, k];
								else if (integer_odd(code)) {
									var p$5 = integer_half(code);
									if (integer_eqb(p$5, 1)) var _br_ = [8, k];
									else if (integer_odd(p$5)) var p$3 = integer_half(p$5), _bp_ = integer_eqb(p$3, 1) ? [5, k] : integer_odd(p$3) ? [8, k] : [8, k], _br_ = _bp_;
									else {
										var p$4 = integer_half(p$5);
										if (integer_eqb(p$4, 1)) var _bq_ = [3, k];
										else if (integer_odd(p$4)) var _bq_ = [8, k];
										else var p$2 = integer_half(p$4), _bq_ = integer_eqb(p$2, 1) ? [7, k] : integer_odd(p$2) ? [8, k] : [8, k];
										var _br_ = _bq_;
									}
									var _bt_ = _br_;
								} else {
									var p$6 = integer_half(code);
									if (integer_eqb(p$6, 1)) var _bs_ = [8, k];
									else if (integer_odd(p$6)) var p$0 = integer_half(p$6), _bn_ = integer_eqb(p$0, 1) ? [4, k] : integer_odd(p$0) ? [8, k] : [8, k], _bs_ = _bn_;
									else {
										var p$1 = integer_half(p$6);
										if (integer_eqb(p$1, 1) || integer_odd(p$1)) var _bo_ = [8, k];
										else var p = integer_half(p$1), _bo_ = integer_eqb(p, 1) ? [6, k] : integer_odd(p) ? [8, k] : [8, k];
										var _bs_ = _bo_;
									}
									var _bt_ = _bs_;
								}
								return [
									0,
									[3, _bt_],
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
			_q_
		]], for_dimacs = [1, new_reader];
		function take_advice(e, number) {
			if (typeof e !== "number" && 2 === e[0]) {
				var l = e[3], m = e[2], n0 = e[1];
				if (integer_eqb(number, 1)) var _bg_ = l[2], match$1 = [0, [
					0,
					note(number, l[1]),
					_bg_
				]];
				else if (integer_odd(number)) {
					var p$0 = integer_half(number);
					if (integer_eqb(p$0, 1)) var _bi_ = l[2], _bm_ = [0, [
						0,
						note(number, l[1]),
						_bi_
					]];
					else if (integer_odd(p$0)) {
						var p = integer_half(p$0);
						if (integer_eqb(p, 1)) var _bk_ = l[2], _bm_ = [0, [
							0,
							note(number, l[1]),
							_bk_
						]];
						else if (integer_odd(p)) {
							var match = step_of(integer_half(p), l[1]);
							if (match) {
								var next = match[1], match$0 = advance(l[2], next);
								if (match$0) var s = match$0[1], _bm_ = [0, [
									0,
									0,
									s
								]];
								else var _bm_ = 0;
							} else var _bm_ = 0;
						} else var _bl_ = l[2], _bm_ = [0, [
							0,
							note(number, l[1]),
							_bl_
						]];
					} else var _bj_ = l[2], _bm_ = [0, [
						0,
						note(number, l[1]),
						_bj_
					]];
					var match$1 = _bm_;
				} else var _bh_ = l[2], match$1 = [0, [
					0,
					note(number, l[1]),
					_bh_
				]];
				if (match$1) return [
					2,
					n0,
					m,
					match$1[1]
				];
				return 0;
			}
			return 0;
		}
		function confirms(e, c) {
			if (typeof e !== "number" && 2 === e[0]) {
				var l$0 = e[3], _bd_ = l$0[1], default$0 = 0;
				if (_bd_) var x = _bd_[1], _be_ = x;
				else var _be_ = default$0;
				var premise = optional(_be_), _bf_ = l$0[2], live0 = _bf_[4], open0 = _bf_[3], progress0 = _bf_[2], found0 = progress0[3], sought0 = progress0[2], k = progress0[1], refuted = sought0 ? 0 : shows(live0, premise, falsehood);
				if (open0) return 0;
				if (typeof c === "number") return c ? found0 ? 1 : 0 : refuted;
				var upper = c[2], lower0 = c[1];
				if (lower0) {
					var l = lower0[1];
					if (sought0) var v = sought0[1], _a$_ = integer_leb(l, v);
					else var _a$_ = 1;
					var _bb_ = _a$_ ? shows(live0, premise, at_least(l, k)) : _a$_;
				} else var _bb_ = refuted;
				if (_bb_) {
					if (upper) {
						var u = upper[1];
						if (found0) return integer_leb(found0[1], u);
						return 0;
					}
					var _bc_ = 1;
				} else var _bc_ = _bb_;
				return _bc_;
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
		function fold_slowly(f, items, state0) {
			if (items) {
				var rest = items[2], x = items[1];
				return [
					1,
					0,
					function(param) {
						return fold_slowly(f, rest, caml_call2(f, state0, x));
					}
				];
			}
			return [0, state0];
		}
		function map_slowly(f, items, done0) {
			if (items) {
				var rest = items[2], x = items[1], _a__ = function(y) {
					return [
						1,
						0,
						function(param) {
							return map_slowly(f, rest, [
								0,
								y,
								done0
							]);
						}
					];
				};
				return bind(caml_call1(f, x), _a__);
			}
			return [0, rev(done0)];
		}
		function forall_slowly(test, param) {
			if (param) {
				var rest = param[2], x = param[1], _a9_ = function(holds) {
					return holds ? [
						1,
						0,
						function(param) {
							return forall_slowly(test, rest);
						}
					] : _t_;
				};
				return bind(caml_call1(test, x), _a9_);
			}
			return _u_;
		}
		function normalise_slowly(c) {
			var _a7_ = [
				0,
				0,
				c[2]
			];
			return fold_slowly(function(total, t0) {
				return add(weighted(t0[1], t0[2]), total);
			}, c[1], _a7_);
		}
		function map_terms_slowly(f, param) {
			if (typeof param === "number") return _v_;
			else {
				if (0 === param[0]) {
					var c = param[2], v = param[1];
					return [
						1,
						0,
						function(param) {
							return [0, term(v, caml_call1(f, c))];
						}
					];
				}
				var r = param[3], m = param[2], l = param[1], _a4_ = function(l0) {
					function _a5_(m0) {
						function _a6_(r0) {
							return [0, fork(l0, m0, r0)];
						}
						return bind(map_terms_slowly(f, r), _a6_);
					}
					return bind(map_terms_slowly(f, m), _a5_);
				};
				return bind(map_terms_slowly(f, l), _a4_);
			}
		}
		function cut_variables_slowly(f, c) {
			function _a3_(s) {
				return [0, [
					0,
					s,
					caml_call1(f, c[2])
				]];
			}
			return bind(map_terms_slowly(f, c[1]), _a3_);
		}
		function cut_literals_slowly(f, degree0, c) {
			function _a0_(s) {
				var _a2_ = least(s);
				return [0, [
					0,
					s,
					integer_add(caml_call1(f, degree0), _a2_)
				]];
			}
			return bind(map_terms_slowly(function(c0) {
				return integer_ltb(c0, 0) ? integer_sub(0, caml_call1(f, integer_sub(0, c0))) : caml_call1(f, c0);
			}, c[1]), _a0_);
		}
		var _w_ = integer_add(1, 1), _x_ = integer_add(_w_, _w_), _y_ = integer_add(_x_, _x_), _z_ = integer_add(_y_, _y_), _A_ = integer_add(_z_, _z_), _B_ = integer_add(_A_, _A_), _C_ = integer_add(_B_, _B_), _D_ = integer_add(_C_, _C_), _E_ = integer_add(_D_, _D_), _F_ = integer_add(_E_, _E_), _G_ = integer_add(_F_, _F_), _H_ = integer_add(_G_, _G_), _I_ = integer_add(_H_, _H_), _J_ = integer_add(_I_, _I_), _K_ = integer_add(_J_, _J_), _L_ = integer_add(_K_, _K_), _M_ = integer_mul(_L_, _L_), _N_ = integer_mul(_M_, _M_), _O_ = integer_mul(_N_, _N_), long$0 = integer_mul(_O_, _O_);
		function calculate_slowly(live0, operations, stack) {
			if (operations) {
				var rest$0 = operations[2], o = operations[1], _aP_ = function(next) {
					if (next) {
						var stack0 = next[1];
						return [
							1,
							0,
							function(param) {
								return calculate_slowly(live0, rest$0, stack0);
							}
						];
					}
					return _P_;
				}, at_once = function(param) {
					return [0, operate(live0, o, stack)];
				};
				if (stack) {
					var rest = stack[2], c = stack[1], if_long = function(k, slowly) {
						if (!integer_leb(k, 0)) {
							var switch$0 = 0;
							if (!integer_leb(k, long$0) || !within(integer_sub(0, long$0), long$0, c[1])) switch$0 = 1;
							if (switch$0) {
								var _aZ_ = function(c0) {
									return [0, [0, [
										0,
										c0,
										rest
									]]];
								};
								return bind(caml_call1(slowly, 0), _aZ_);
							}
						}
						return at_once(0);
					}, switch$0 = 0;
					if (typeof o === "number") switch$0 = 1;
					else switch (o[0]) {
						case 3:
							var k = o[1], _aQ_ = if_long(k, function(param) {
								return cut_variables_slowly(function(_aY_) {
									return integer_mul(k, _aY_);
								}, c);
							});
							break;
						case 5:
							var k$0 = o[1], _aQ_ = if_long(k$0, function(param) {
								return cut_literals_slowly(function(_aX_) {
									return ceiling(k$0, _aX_);
								}, literal_degree(c), c);
							});
							break;
						case 6:
							var k$1 = o[1], _aQ_ = if_long(k$1, function(param) {
								return cut_variables_slowly(function(_aV_) {
									return ceiling(k$1, _aV_);
								}, c);
							});
							break;
						case 7:
							var k$2 = o[1], _aQ_ = if_long(k$2, function(param) {
								var d = literal_degree(c), _aT_ = integer_modulo(d, k$2);
								return cut_literals_slowly(function(_aU_) {
									return rounding(k$2, _aT_, _aU_);
								}, d, c);
							});
							break;
						case 8:
							var k$3 = o[1], _aQ_ = if_long(k$3, function(param) {
								var _aR_ = integer_modulo(c[2], k$3);
								return cut_variables_slowly(function(_aS_) {
									return rounding(k$3, _aR_, _aS_);
								}, c);
							});
							break;
						default: switch$0 = 1;
					}
					if (switch$0) var _aQ_ = at_once(0);
				} else var _aQ_ = at_once(0);
				return bind(_aQ_, _aP_);
			}
			return [0, calculate(live0, 0, stack)];
		}
		function refutes_slowly(live0, negated, premise, hints, p) {
			if (hints) {
				var rest = hints[2], h = hints[1];
				if (h) var i = h[1], _aO_ = find0(i, live0);
				else var _aO_ = [0, negated];
				if (_aO_) {
					var match = propagate(_aO_[1], p);
					if (match) {
						var p0 = match[1];
						return [
							1,
							0,
							function(param) {
								return refutes_slowly(live0, negated, premise, rest, p0);
							}
						];
					}
					return _Q_;
				}
				return _R_;
			}
			return [0, refutes(live0, negated, premise, 0, p)];
		}
		function touched_from(first, w, i, bit, s, found0) {
			var i$0 = i, bit$0 = bit, s$0 = s, found0$0 = found0;
			for (;;) {
				if (s$0) {
					var r = s$0[4], here = s$0[3], l = s$0[2];
					if (integer_ltb(s$0[1], first)) return found0$0;
					if (here) var k = here[1], found0$1 = untouched(w, k) ? found0$0 : [
						0,
						[
							0,
							i$0,
							k
						],
						found0$0
					], found0$2 = found0$1;
					else var found0$2 = found0$0;
					var found0$3 = touched_from(first, w, integer_add(i$0, integer_add(bit$0, bit$0)), integer_add(bit$0, bit$0), r, found0$2), bit$1 = integer_add(bit$0, bit$0), i$0 = integer_add(i$0, bit$0), bit$0 = bit$1, s$0 = l, found0$0 = found0$3;
					continue;
				}
				return found0$0;
			}
		}
		function checking_slowly(n0, o, meant, items) {
			function _aI_(f) {
				function _aL_(loaded) {
					function _aM_(sum1) {
						var k = multiply(o[1] ? integer_sub(0, 1) : 1, sum1);
						return [0, [
							2,
							n0,
							o[1],
							[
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
									loaded[2]
								]
							]
						]];
					}
					return bind(normalise_slowly([
						0,
						o[2],
						integer_sub(0, o[3])
					]), _aM_);
				}
				return bind(fold_slowly(load, f, _V_), _aL_);
			}
			return bind(map_slowly(function(x) {
				function _aK_(c) {
					return [0, pack0(c)];
				}
				return bind(normalise_slowly(caml_call1(meant, x)), _aK_);
			}, items, 0), _aI_);
		}
		function end_formula_slowly(param$0) {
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
									var _aG_ = rev(rules);
									if (aim0) var o = aim0[1], o$0 = o;
									else var o$0 = no_objective;
									var match$2 = [0, [
										0,
										o$0,
										_aG_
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
						var p$5 = match$3[1], p0 = p$5[2], n0 = p$5[1], rules$0 = p0[2];
						return checking_slowly(n0, p0[1], unconditional, rules$0);
					}
					return _X_;
				case 1:
					var r$0 = param$0[1];
					switch (r$0[0]) {
						case 0:
							var _aH_ = r$0[1];
							break;
						case 1:
							var _aH_ = r$0[1];
							break;
						default: var reversed = r$0[2], _aH_ = take_word(r$0[1], rev(reversed));
					}
					var match$0 = option_map(rev, the_end(_aH_));
					if (match$0) return checking_slowly(no_names, no_objective, of_row, match$0[1]);
					return _Y_;
			}
			return _W_;
		}
		function bound(finite, n) {
			return finite ? [0, integer_of_js(n)] : 0;
		}
		export$0(_Z_, for_opb);
		export$0(___, for_dimacs);
		export$0(_$_, function(e, n) {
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
							var p = r$0[1], _aF_ = integer_eqb(b, 10) ? [
								1,
								p,
								0
							] : r$0;
							break;
						case 1:
							var after_p = r$0[2], p$0 = r$0[1];
							if (integer_eqb(b, 10)) var _aF_ = [
								1,
								p$0,
								0
							];
							else if (blank(b)) var _aF_ = r$0;
							else {
								var switch$0 = 0;
								if (integer_eqb(b, 99) && negb(after_p)) var _aF_ = [0, p$0];
								else switch$0 = 1;
								if (switch$0) var _aF_ = [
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
							if (integer_eqb(b, 10)) var _aF_ = [
								1,
								take_word(p$1, rev(reversed)),
								0
							];
							else if (blank(b)) var w = rev(reversed), _aE_ = same(w, _p_), _aF_ = [
								1,
								take_word(p$1, w),
								_aE_
							];
							else var _aF_ = [
								2,
								p$1,
								[
									0,
									b,
									reversed
								]
							];
					}
					return [1, _aF_];
			}
			return 0;
		});
		export$0(_aa_, end_formula_slowly);
		export$0(_ab_, function(e, n) {
			var n$0 = integer_of_js(n);
			return integer_ltb(0, n$0) ? take_advice(e, n$0) : 0;
		});
		export$0(_ad_, function(e, n) {
			var p$2 = integer_of_js(n);
			if (integer_ltb(0, p$2)) {
				if (typeof e !== "number" && 2 === e[0]) {
					var l$0 = e[3], m = e[2], n0 = e[1];
					if (integer_eqb(p$2, 1)) return [0, take_advice(e, p$2)];
					if (integer_odd(p$2)) {
						var p$1 = integer_half(p$2);
						if (integer_eqb(p$1, 1)) return [0, take_advice(e, p$2)];
						if (integer_odd(p$1)) {
							var p$0 = integer_half(p$1);
							if (integer_eqb(p$0, 1)) return [0, take_advice(e, p$2)];
							if (integer_odd(p$0)) {
								var match = step_of(integer_half(p$0), l$0[1]);
								if (match) {
									var next = match[1], _av_ = function(s) {
										if (s) var s0 = s[1], _aD_ = [
											2,
											n0,
											m,
											[
												0,
												0,
												s0
											]
										];
										else var _aD_ = 0;
										return [0, _aD_];
									}, _aw_ = l$0[2], live0 = _aw_[4], open0 = _aw_[3], p = _aw_[2], o = _aw_[1], found0 = p[3], sought0 = p[2], k = p[1];
									switch (next[0]) {
										case 0:
											var operations = next[2], i = next[1], _ap_ = function(c) {
												if (c) var c0 = c[1], _aC_ = [0, [
													0,
													o,
													p,
													open0,
													put(i, c0, live0)
												]];
												else var _aC_ = 0;
												return [0, _aC_];
											}, _ax_ = bind(calculate_slowly(live0, operations, 0), _ap_);
											break;
										case 1:
											var premise = next[4], hints = next[3], c = next[2], i$0 = next[1], _aq_ = function(c0) {
												function _aB_(holds) {
													return [0, provided(holds, [
														0,
														o,
														p,
														open0,
														put(i$0, c0, live0)
													])];
												}
												return bind(refutes_slowly(live0, negation(c0), premise, [
													0,
													0,
													hints
												], seen), _aB_);
											}, _ax_ = bind(normalise_slowly(c), _aq_);
											break;
										case 4:
											var premises0 = next[3], w = next[2], i$1 = next[1];
											if (open0) {
												var l = open0[2], p0 = open0[1], outer = p0[2], c$0 = p0[1];
												if (l) var _ax_ = [0, advance(_aw_, next)];
												else var own = goals(live0, c$0, k, w, premises0)[1], cited = table(premises0[3]), w$0 = table(w), negated = negation(c$0), _ar_ = function(others) {
													var _aA_ = [
														0,
														o,
														p,
														0,
														put(i$1, c$0, outer)
													];
													return [0, provided(own ? others : own, _aA_)];
												}, _as_ = touched_from(first_mapped(w), w$0, 1, 1, outer, 0), _ax_ = bind(forall_slowly(function(pat) {
													var k0 = pat[2], i0 = pat[1];
													if (untouched(w$0, k0)) return _S_;
													var d = unpack0(k0);
													return [
														1,
														0,
														function(param) {
															var goal = substitute(w$0, d);
															return [
																1,
																0,
																function(param) {
																	return implies(d, goal) ? _T_ : [
																		1,
																		0,
																		function(param) {
																			return [0, shows(live0, find(i0, cited), goal) || implies(negated, goal)];
																		}
																	];
																}
															];
														}
													];
												}, _as_), _ar_);
											} else var _ax_ = [0, advance(_aw_, next)];
											break;
										case 6:
											var a = setting(next[1]), _at_ = function(holds) {
												return [0, provided(holds, [
													0,
													o,
													[
														0,
														k,
														sought0,
														least_of(found0, margin(a, o[2]))
													],
													open0,
													live0
												])];
											}, _ax_ = bind(forall_slowly(function(c) {
												return [0, integer_leb(0, margin(a, unpack0(c)))];
											}, o[1]), _at_);
											break;
										default: var _ax_ = [0, advance(_aw_, next)];
									}
									return bind(_ax_, _av_);
								}
								return _U_;
							}
							return [0, take_advice(e, p$2)];
						}
						return [0, take_advice(e, p$2)];
					}
					return [0, take_advice(e, p$2)];
				}
				return [0, take_advice(e, p$2)];
			}
			return _ac_;
		});
		export$0(_ae_, function(e) {
			return confirms(e, 0);
		});
		export$0(_af_, function(e) {
			return confirms(e, 1);
		});
		export$0(_ag_, function(e, has_lower, lower, has_upper, upper) {
			var _ao_ = bound(has_upper, upper);
			return confirms(e, [
				0,
				bound(has_lower, lower),
				_ao_
			]);
		});
		export$0(_ah_, function(param) {
			if (typeof param !== "number" && 2 === param[0]) return param[2];
			return 0;
		});
		export$0(_ai_, refused);
		export$0(_aj_, in_word);
		export$0(_ak_, last_used);
		export$0(_al_, function(e, name, length) {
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
		export$0(_am_, function(e$1, i$0) {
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
		export$0(_an_, function(param) {
			return integer_take_work(0);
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
const WORK_PER_BYTE = 100;
const WORK_PER_PIECE = 80;
const WORK_PER_OPERATION = 5;
const WORD_BYTES = 120;
const NAME_BYTES = 88;
const STRIDE = 4096;
const takeWork = () => WORK_PER_OPERATION * unit.takeWork(0);
var ProvedPseudoBooleanChecker = class {
	#state;
	#beforeStep;
	#budget;
	#text;
	#words = 0;
	#wordLength = 0;
	#names = 0;
	#nameBytes = 0;
	constructor(budget, format) {
		takeWork();
		budget.warmUp("provedVeripb");
		this.#budget = budget;
		this.#text = new require_helpers.p(budget);
		this.#state = new require_proved_encoders.i(budget, format === "opb" ? unit.forOpb : unit.forDimacs, () => WORK_PER_PIECE + takeWork());
	}
	get engine() {
		return this.#state.value;
	}
	get lastEngine() {
		return this.#beforeStep ?? this.engine;
	}
	get isBusy() {
		return this.#state.isBusy;
	}
	*finishStep() {
		yield* this.#state.finish();
		this.#beforeStep = void 0;
	}
	get hasRefused() {
		return unit.refused(this.engine) === 1;
	}
	*readFormula(chunk) {
		for (let start = 0; start < chunk.length; start += STRIDE) {
			const piece = chunk.subarray(start, start + STRIDE);
			this.#text.resize((this.#words + piece.length) * WORD_BYTES + this.#wordLength * 72 + this.#nameBytes);
			for (const byte of piece) this.#readByte(byte);
			this.#budget.spend(piece.length * WORK_PER_BYTE + takeWork());
			if (this.#budget.isPauseDue) yield require_helpers.H;
		}
		require_helpers.g(this.#budget)?.text(chunk);
	}
	*endFormula() {
		this.#budget.assertHeapRoom(2 * this.#words * WORD_BYTES);
		this.#state.start(unit.endFormula(this.engine));
		yield* this.#state.finish();
		if (this.hasRefused) throw require_helpers.m("the formula's text");
		this.#text.resize(this.#nameBytes);
	}
	advise(number) {
		this.#state.value = unit.takeAdvice(this.engine, number);
		this.#budget.spend(WORK_PER_PIECE + takeWork());
		require_helpers.g(this.#budget)?.advice(number);
	}
	adviseSlowly(number) {
		this.#beforeStep = this.engine;
		this.#state.start(unit.takeAdviceSlowly(this.#beforeStep, number));
		if (!this.isBusy) this.#beforeStep = void 0;
		require_helpers.g(this.#budget)?.advice(number);
	}
	confirm(conclusion, leastCost) {
		const maximised = unit.maximises(this.engine) === 1;
		const claim = costClaimOf(conclusion, maximised);
		if (!claim || !confirms(this.engine, claim)) throw require_helpers.m("the conclusion");
		let withValue;
		if (conclusion.kind === "sat" && conclusion.value !== void 0) {
			withValue = {
				kind: "bounds",
				lower: leastCost,
				upper: (maximised ? -1n : 1n) * BigInt(conclusion.value)
			};
			if (!confirms(this.engine, withValue) || maximised !== (conclusion.maximized ?? false)) throw require_helpers.m("the solution's value");
		}
		require_helpers.g(this.#budget)?.claim(claim, withValue);
		return require_start_up.Kn(conclusion);
	}
	#readByte(byte) {
		this.#state.value = unit.takeByte(this.engine, byte);
		if (unit.inWord(this.engine)) this.#wordLength++;
		else if (this.#wordLength > 0) {
			const names = Number(unit.lastUsed(this.engine));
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
const WORK_PER_REASON = 400;
const WORK_PER_TERM = 15;
const MOST_CAUSES_KEPT = 64;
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
	*of(constraint, { assignment, premise }, lemmasLast) {
		if (!assignment) return [];
		const assigned = (literal) => assignment.values[literal] ? [assignment.values[literal] > 0 ? literal : require_veripb.i(literal)] : [];
		const needed = premise ? [...constraint.literals, ...this.#store.read(premise).literals].flatMap(assigned) : this.#causes(assignment, assignment.conflict, assignment.height);
		const hints = [];
		for (const link of yield* this.#trace(assignment, needed)) {
			const hint = this.#units.get(link.literal) ?? (lemmasLast && this.#learn(assignment, link) || link.reason);
			if (hint !== hints.at(-1)) hints.push(hint);
			if (this.#budget.isPauseDue) yield require_helpers.H;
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
	*#trace(assignment, needed) {
		const { reasons, positions } = assignment;
		const links = [];
		const reached = new Set(needed);
		for (const literal of reached) {
			const causes = this.#units.has(literal) ? [] : this.#causesOf(assignment, literal);
			const reason = this.#store.id(reasons[require_veripb.o(literal)]);
			links.push({
				literal,
				reason,
				causes: causes.length <= MOST_CAUSES_KEPT ? causes : void 0
			});
			for (const cause of causes) reached.add(cause);
			if (this.#budget.isPauseDue) yield require_helpers.H;
		}
		return links.sort((a, b) => positions[require_veripb.o(a.literal)] - positions[require_veripb.o(b.literal)]);
	}
	#causesOf(assignment, literal) {
		const variable = require_veripb.o(literal);
		return this.#causes(assignment, assignment.reasons[variable], assignment.positions[variable]);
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
	#learn(assignment, { literal, reason, causes: kept }) {
		if (reason === 0) return void 0;
		const causes = kept ?? this.#causesOf(assignment, literal);
		if (!causes.every((cause) => this.#units.has(cause))) return void 0;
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
const WORK_PER_WEIGHT = 70;
const FALSITY = {
	literals: [],
	coefficients: [],
	degree: 1
};
function* citations({ premises }) {
	for (const [name, premise] of premises) {
		if (premise === void 0) continue;
		yield [name === FIRST_GOAL ? "constraint" : name === SECOND_GOAL ? "objective" : name, premise];
	}
}
var Elaborator = class {
	calculation;
	premise;
	#budget;
	#writer;
	#store;
	#hints;
	#frames = [];
	#lastLemma = 0;
	#leastDemanded = 0;
	#updatedObjective;
	constructor(budget, writer, store) {
		this.calculation = this.#writer = writer;
		this.#budget = budget;
		this.#store = store;
		this.#hints = new Hints(budget, writer, store, () => --this.#lastLemma);
	}
	*derived(id, constraint, justification) {
		const premise = justification.premise && this.#store.id(justification.premise);
		const hints = yield* this.#hints.of(constraint, justification, this.#frames.length === 0);
		this.#writer.derive(id, constraint, hints, premise);
	}
	removed(id) {
		this.#writer.remove(id);
	}
	improved(id, value) {
		this.#leastDemanded = require_veripb.c(this.#leastDemanded, value);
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
	*goalRefuted(name, justification) {
		const contradiction = yield* this.#premiseFor(FALSITY, justification);
		this.#writer.refute(--this.#lastLemma, contradiction);
		this.#frame.premises.set(name, this.#lastLemma);
	}
	*goalAutoproved(name, goal, justification) {
		this.#frame.premises.set(name, yield* this.#premiseFor(goal, justification));
	}
	goalRepeated(name, twin) {
		const { premises } = this.#frame;
		premises.set(name, premises.get(twin));
	}
	*premisesRefuted(contradiction) {
		this.#frame.contradiction = yield* this.#premiseFor(FALSITY, contradiction);
	}
	*goalsProved() {
		const frame = this.#frame;
		const { claim, keeps } = frame.current.obligation;
		if (!keeps?.witness.size) this.#contradictNegation(frame, claim === "objective" ? SECOND_GOAL : FIRST_GOAL);
		else if (keeps.coreOnly) yield* this.#keepDerived(frame);
	}
	discharged(outcome) {
		const writer = this.#writer;
		const frame = this.#frames.pop();
		const { obligation, context } = frame.current;
		const id = outcome ?? --this.#lastLemma;
		if (frame.contradiction !== void 0) writer.refute(id, frame.contradiction);
		else {
			this.#budget.spend(WORK_PER_WEIGHT * (context.proof.objective?.weights.size ?? 0));
			writer.redundant(id, obligation.keeps?.witness ?? new Map(), citations(frame));
		}
		if (obligation.claim !== "objective") return;
		this.#updatedObjective = context.proof.objective;
		writer.reformulate(context.proof.objective?.atLeast(context.terms, 0), id);
		writer.remove(id);
	}
	concluded({ premise }) {
		this.premise = premise && this.#store.id(premise);
	}
	leastCost(original) {
		return require_veripb.c(this.#leastDemanded, (this.#updatedObjective ?? original)?.least ?? 0);
	}
	catchUp() {
		return this.#writer.catchUp();
	}
	unsupported(what) {
		throw require_threads.o(what);
	}
	get #frame() {
		return this.#frames[this.#frames.length - 1];
	}
	*#premiseFor(goal, justification) {
		if (!justification.assignment) return justification.premise && this.#store.id(justification.premise);
		yield* this.derived(--this.#lastLemma, goal, justification);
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
	*#keepDerived({ current, premises }) {
		const inCore = new Set(current.keptConstraints(true));
		for (const ref of current.keptConstraints(false)) {
			const id = this.#store.id(ref);
			if (current.context.run.isPauseDue) yield require_helpers.H;
			if (inCore.has(ref) || premises.has(id) || (yield* current.follows(id, current.imageOf(ref), [ref]))) continue;
			this.unsupported(`strengthening_to_core where derived constraint ${id} does not follow under the witness`);
		}
	}
};
// src/advice/proved-veripb/guarded-observer.ts
function guarded(attempt, observer) {
	attempt.onClose(() => {
		observer = void 0;
	});
	function tell(call) {
		try {
			if (observer) call(observer);
		} catch (error) {
			attempt.absorb(error);
		}
	}
	function* tellWithPauses(call) {
		try {
			if (observer) yield* call(observer);
		} catch (error) {
			attempt.absorb(error);
		}
	}
	return {
		get hasStopped() {
			return !observer;
		},
		calculation: {
			push: (id) => tell((to) => to.calculation.push(id)),
			pushAxiom: (literal) => tell((to) => to.calculation.pushAxiom(literal)),
			add: () => tell((to) => to.calculation.add()),
			apply: (operator, operand) => tell((to) => to.calculation.apply(operator, operand)),
			saturate: () => tell((to) => to.calculation.saturate()),
			weaken: (variable) => tell((to) => to.calculation.weaken(variable)),
			store: (id) => tell((to) => to.calculation.store(id))
		},
		derived: (...step) => tellWithPauses((to) => to.derived(...step)),
		removed: (id) => tell((to) => to.removed(id)),
		improved: (id, value) => tell((to) => to.improved(id, value)),
		obligationOpened: (current) => tell((to) => to.obligationOpened(current)),
		goalAssumed: (id, goal) => tell((to) => to.goalAssumed(id, goal)),
		goalRefuted: (...goal) => tellWithPauses((to) => to.goalRefuted(...goal)),
		goalAutoproved: (...goal) => tellWithPauses((to) => to.goalAutoproved(...goal)),
		goalRepeated: (name, twin) => tell((to) => to.goalRepeated(name, twin)),
		premisesRefuted: (contradiction) => tellWithPauses((to) => to.premisesRefuted(contradiction)),
		goalsProved: () => tellWithPauses((to) => to.goalsProved()),
		discharged: (outcome) => tell((to) => to.discharged(outcome)),
		concluded: (justification) => tell((to) => to.concluded(justification)),
		catchUp: () => tellWithPauses((to) => to.catchUp()),
		unsupported: (what) => tell((to) => to.unsupported(what))
	};
}
// src/advice/proved-veripb/advice-queue.ts
var AdviceQueue = class {
	#budget;
	#checker;
	#waiting = [];
	constructor(budget, checker) {
		this.#budget = budget;
		this.#checker = checker;
	}
	get length() {
		return this.#waiting.length;
	}
	add(item) {
		if (this.#waiting.length > 0 || this.#checker.isBusy || this.#budget.isPauseDue) this.#waiting.push(item);
		else this.#take(item);
	}
	*catchUp() {
		for (const item of this.#waiting) {
			if (this.#checker.isBusy) yield* this.#checker.finishStep();
			if (this.#budget.isPauseDue) yield require_helpers.H;
			this.#take(item);
		}
		this.#waiting = [];
		yield* this.#checker.finishStep();
	}
	#take(item) {
		if (typeof item === "number") this.#checker.advise(item);
		else item();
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
	bind(id, slot) {
		this.#entries.set(id, {
			slot,
			size: 0,
			depth: this.#subproofs.length
		});
		this.#subproofs.at(-1)?.stored.add(id);
	}
	setSize(id, size) {
		const entry = this.#entries.get(id);
		if (!entry) return;
		this.size += size - entry.size;
		entry.size = size;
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
function ruleNumber(rule) {
	return RULES[rule] * KINDS + RULE;
}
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
const WAITING_BYTES = 48;
const SHORT_STEP = {
	items: 1e3,
	words: 5e4
};
const WORK_PER_ITEM = 60;
const WORK_PER_STEP = 1500;
const WORK_PER_SEARCHED_CONSTRAINT = 90;
var StepWriter = class {
	#budget;
	#format;
	#checker;
	#share;
	#slots = new Slots();
	#queue;
	#encoder;
	#variables = new Map();
	#nameOf;
	#formulaVariables = 0;
	#lastVariable = 0;
	#items = 0;
	#largest = 0;
	#words = 0;
	#stack = [];
	constructor(budget, checker, format, nameOf) {
		this.#nameOf = nameOf;
		this.#budget = budget;
		this.#format = format;
		this.#checker = checker;
		this.#share = new require_helpers.p(budget);
		this.#queue = new AdviceQueue(budget, checker);
		this.#encoder = new StepEncoder((number) => {
			if (++this.#items % 1024 === 0) this.#account();
			this.#queue.add(number);
		});
	}
	*bindFormula() {
		const { engine } = this.#checker;
		for (let id = 1, size = unit.sizeOf(engine, id); size > 0; size = unit.sizeOf(engine, ++id)) {
			this.#slots.bind(id, this.#slots.take());
			this.#slots.setSize(id, size);
			this.#budget.spend(WORK_PER_STEP);
			this.#account();
			if (this.#budget.isPauseDue) yield require_helpers.H;
		}
		this.#formulaVariables = this.#lastVariable = Number(unit.lastUsed(engine));
		this.#account();
	}
	catchUp() {
		return this.#queue.catchUp();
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
		this.#rewrite(operator, require_veripb.s(operand) / require_veripb.s(0));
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
		if ([...witness.keys()].some((variable) => this.#variable(variable) <= this.#formulaVariables)) this.#budget.spend(this.#slots.count * WORK_PER_SEARCHED_CONSTRAINT);
		for (const [variable, image] of witness) {
			this.#literal(require_veripb.a(variable));
			if (image === 0 || image === 1) this.#encoder.integer(image === 0 ? 1 : 0);
			else this.#literal(image);
		}
		const special = {};
		for (const [goal, premise] of premises) if (typeof goal === "string") special[goal] = premise;
		else for (const cited of [goal, premise]) this.#cite(cited);
		this.#cite(special.objective);
		this.#cite(special.constraint);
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
		if (this.#format === "opb") return unit.variableNamed(this.#checker.lastEngine, name, name.length);
		const number = Number(/^x([1-9]\d*)$/.exec(require_start_up.Mr(name))?.[1] ?? 0);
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
		if (id !== void 0 && !entry) throw require_helpers.m(`a use of constraint ${id}`);
		this.#encoder.slot(entry?.slot);
		this.#use(entry?.size ?? 0);
		return entry?.size ?? 0;
	}
	#rewrite(operator, passes = 1) {
		this.#use(Math.min(this.#stack.at(-1) ?? 0, this.#lastVariable), passes);
		this.#encoder.operator(operator);
	}
	#use(size, passes = 1) {
		this.#words += size * passes;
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
		this.remove(id);
		this.#slots.bind(id, slot);
		this.#queue.add(() => this.#slots.setSize(id, unit.sizeOf(this.#checker.engine, slot)));
	}
	#end(rule) {
		this.#account();
		const isShort = this.#items <= SHORT_STEP.items && this.#words <= SHORT_STEP.words && this.#queue.length === 0 && rule !== "redundance" && rule !== "solution";
		this.#queue.add(isShort ? ruleNumber(rule) : () => this.#checker.adviseSlowly(ruleNumber(rule)));
		this.#budget.spend(WORK_PER_STEP + WORK_PER_ITEM * this.#items);
		this.#queue.add(() => {
			if (this.#checker.hasRefused) throw require_helpers.m(`this ${rule}`);
		});
		this.#items = this.#largest = this.#words = 0;
	}
	#account() {
		const stored = this.#slots.count * CONSTRAINT_BYTES + this.#slots.size * STORED_WORD_BYTES;
		const working = (this.#items + this.#largest) * WORKING_BYTES + this.#queue.length * WAITING_BYTES;
		this.#share.resize(stored + this.#variables.size * 48 + working);
	}
};
// src/advice/proved-veripb/adviser.ts
var adviser_exports = require_rolldown_runtime.n({ CUTTING_PLANES_ADVICE: () => CUTTING_PLANES_ADVICE });
const LONGEST_NAME = 1e3;
function assertOriginalSolution({ model, maximizes }, conclusion) {
	const claim = costClaimOf(conclusion, maximizes);
	const reached = claim?.kind === "bounds" ? claim.upper : void 0;
	if (model ? reached !== void 0 && model.cost > reached : reached !== void 0 || claim?.kind === "sat") throw require_threads.o("a solution that satisfies only what checked deletions have left of the formula");
}
function assertCovered({ format, variables, extension }) {
	if (format === "wcnf") throw require_threads.o("WCNF formulas");
	if (extension) throw require_threads.o(`OPB with ${extension}`);
	for (let variable = 1; variable <= variables.count; variable++) if (variables.bytesOf(variable).length > LONGEST_NAME) throw require_threads.o(`names of over ${LONGEST_NAME} bytes in a formula`);
}
function explainUnreadText(error) {
	return error instanceof RangeError ? require_threads.o("so many long names that are so much alike") : error;
}
async function advise(attempt, formula, checker) {
	const { format, variables, database } = formula;
	const writer = new StepWriter(attempt, checker, format === "opb" ? format : "dimacs", (each) => variables.bytesOf(each));
	await require_helpers.W(attempt, writer.bindFormula());
	const elaborator = new Elaborator(attempt, writer, database.store);
	return {
		observer: guarded(attempt, elaborator),
		async prepareFor(conclusion) {
			assertOriginalSolution(formula, conclusion);
			if (formula.model) writer.solution(formula.model.literals);
			writer.citeForConclusion(elaborator.premise);
			await require_helpers.W(attempt, writer.catchUp());
			return BigInt(elaborator.leastCost(formula.objective));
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
