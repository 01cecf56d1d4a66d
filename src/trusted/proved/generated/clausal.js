// Generated from formal/extraction/clausal by `npm run extract`. Do not edit.
export function instantiate() {
const exported = {};
function link(globalThis)
 {"use strict";
  var jsoo_exports={};
  function caml_call_gen(f,args)
   {if(typeof f !== "function")return f;
    var missing=f.length - args.length;
    if(f.length === 0 || missing === 0)return f.apply(null,args);
    if(missing < 0)
     return caml_call_gen
             (f.apply(null,args.slice(0,f.length)),args.slice(f.length));
    return function()
     {return caml_call_gen
              (f,args.concat(Array.prototype.slice.call(arguments)))}}
  function caml_fs_init(){}
  function caml_register_global(){}
  function number_at_most(a,b){return a <= b?1:0}
  function number_half(n){return n <= 0x7fffffff?n >> 1:(n - (n & 1)) / 2}
  function number_is_odd(n){return n & 1}
  function number_positive(n)
   {if(! (n > 0 && n === (n | 0)))
     throw new (globalThis.RangeError)("a number is not a positive integer");
    return n}
  function number_exact(n)
   {if(n > 9007199254740991)
     throw new (globalThis.RangeError)("a number is too large");
    return n}
  function number_product(a,b){return number_exact(a * b)}
  function number_successor(n){return number_exact(n + 1)}
  function number_sum(a,b){return number_exact(a + b)}
  function number_twice(n){return number_exact(n + n)}
  function number_twice_plus_one(n){return number_exact(n + n + 1)}
  function table_cells(table)
   {return table.dense.length + 5 * table.sparse.size}
  function table_constant(fallback)
   {return {dense:[null],
            sparse:new (globalThis.Map)(),
            fallback:fallback,
            keys:0}}
  function table_get_far(table,key)
   {return table.sparse.has(key)?table.sparse.get(key):table.fallback}
  function table_get(table,key)
   {var dense=table.dense;
    return key < dense.length?dense[key]:table_get_far(table,key)}
  function table_set_far(table,key,value)
   {if(! table.sparse.has(key))table.keys++;
    table.sparse.set(key,value);
    if(key >= 16 * table.keys + 1024)return;
    for(var next=table.dense.length;next <= key;next++)
     {table.dense.push(table_get_far(table,next));table.sparse.delete(next)}}
  function table_set(table,key,value)
   {var dense=table.dense;
    if(key < dense.length)
     dense[key] = value;
    else
     table_set_far(table,key,value);
    table.dense = null;
    return {dense:dense,
            sparse:table.sparse,
            fallback:table.fallback,
            keys:table.keys}}
  var
   cst_Assert_failure="Assert_failure",
   cst_Division_by_zero="Division_by_zero",
   cst_End_of_file="End_of_file",
   cst_Failure="Failure",
   cst_Invalid_argument="Invalid_argument",
   cst_Match_failure="Match_failure",
   cst_Not_found="Not_found",
   cst_Out_of_memory="Out_of_memory",
   cst_Stack_overflow="Stack_overflow",
   cst_Sys_blocked_io="Sys_blocked_io",
   cst_Sys_error="Sys_error",
   cst_Undefined_recursive_module="Undefined_recursive_module";
  function caml_call1(f,a0){return f.length == 1?f(a0):caml_call_gen(f,[a0])}
  function caml_call2(f,a0,a1)
   {return f.length == 2?f(a0,a1):caml_call_gen(f,[a0,a1])}
  caml_fs_init();
  var
   Out_of_memory=[248,cst_Out_of_memory,-1],
   Sys_error=[248,cst_Sys_error,-2],
   Failure=[248,cst_Failure,-3],
   Invalid_argument=[248,cst_Invalid_argument,-4],
   End_of_file=[248,cst_End_of_file,-5],
   Division_by_zero=[248,cst_Division_by_zero,-6],
   Not_found=[248,cst_Not_found,-7],
   Match_failure=[248,cst_Match_failure,-8],
   Stack_overflow=[248,cst_Stack_overflow,-9],
   Sys_blocked_io=[248,cst_Sys_blocked_io,-10],
   Assert_failure=[248,cst_Assert_failure,-11],
   Undefined_recursive_module=[248,cst_Undefined_recursive_module,-12],
   new_reader=[1,0,0];
  caml_register_global
   (11,Undefined_recursive_module,cst_Undefined_recursive_module);
  caml_register_global(10,Assert_failure,cst_Assert_failure);
  caml_register_global(9,Sys_blocked_io,cst_Sys_blocked_io);
  caml_register_global(8,Stack_overflow,cst_Stack_overflow);
  caml_register_global(7,Match_failure,cst_Match_failure);
  caml_register_global(6,Not_found,cst_Not_found);
  caml_register_global(5,Division_by_zero,cst_Division_by_zero);
  caml_register_global(4,End_of_file,cst_End_of_file);
  caml_register_global(3,Invalid_argument,cst_Invalid_argument);
  caml_register_global(2,Failure,cst_Failure);
  caml_register_global(1,Sys_error,cst_Sys_error);
  caml_register_global(0,Out_of_memory,cst_Out_of_memory);
  var
   _g_=[0,0],
   _h_=[0,0],
   _i_=[0,0],
   _f_=[0,112,0],
   _d_=[0,112,0],
   _e_=[0,99,[0,110,[0,102,0]]],
   _a_=[0,0],
   _b_=[0,1],
   _j_="newReader",
   _k_="read",
   _l_="finish",
   _m_="leaf",
   _n_="cover",
   _o_="start",
   _p_="derive",
   _q_="remove",
   _r_="recall",
   _s_="unindex",
   _t_="refuted",
   _u_="noValues",
   _v_="assign",
   _w_="allHold",
   _x_="eachRow",
   _y_="size",
   _z_="eachKey",
   _A_="valueCells",
   _B_="stateCells",
   _C_="indexCells";
  function export$0(name,item){return exported[name] = item}
  function negb(param){return param?0:1}
  function iter(f,x,n0)
   {var x$0=x,n0$0=n0;
    for(;;)
     {if(1 === n0$0)return caml_call1(f,x$0);
      if(number_is_odd(n0$0))
       {var n=number_half(n0$0);return caml_call1(f,iter(f,iter(f,x$0,n),n))}
      var n0$1=number_half(n0$0),x$1=iter(f,x$0,n0$1),x$0=x$1,n0$0=n0$1;
      continue}}
  function rev_append(l$0,l)
   {var l$2=l$0,l$1=l;
    for(;;)
     {if(l$2){var l$3=l$2[2],a=l$2[1],l$4=[0,a,l$1],l$2=l$3,l$1=l$4;continue}
      return l$1}}
  function f(l){return rev_append(l,0)}
  function fold_left(f,l,a0)
   {var l$0=l,a0$0=a0;
    for(;;)
     {if(l$0)
       {var l$1=l$0[2],b=l$0[1],a0$1=caml_call2(f,a0$0,b),l$0=l$1,a0$0=a0$1;
        continue}
      return a0$0}}
  function negate(l)
   {return number_is_odd(l)
            ?number_twice(number_half(l))
            :number_twice_plus_one(number_half(l))}
  function same(s,t0)
   {var s$0=s,t0$0=t0;
    for(;;)
     {if(s$0)
       {var s$1=s$0[2],a=s$0[1];
        if(t0$0)
         {var t=t0$0[2],b=t0$0[1],_a6_=a === b?1:0;
          if(_a6_){var s$0=s$1,t0$0=t;continue}
          return _a6_}
        return 0}
      return t0$0?0:1}}
  function starts_with(b,param)
   {if(param){var first=param[1];return first === b?1:0}return 0}
  function blank(param)
   {if(32 === param)return 1;
    if(! (14 <= param))
     switch(param)
      {case 9:return 1;case 11:return 1;case 12:return 1;case 13:return 1}
    return 0}
  function natural(t0)
   {if(t0)
     {var so_far=0,param=t0;
      for(;;)
       {if(param)
         {var rest=param[2],b=param[1],_a5_=b - 48 | 0;
          if(9 < _a5_ >>> 0)
           var match=0;
          else
           switch(_a5_)
            {case 0:var match=_a_;break;
             case 1:var match=_b_;break;
             case 2:var match=[0,number_twice(1)];break;
             case 3:var match=[0,number_twice_plus_one(1)];break;
             case 4:var match=[0,number_twice(number_twice(1))];break;
             case 5:
              var match=[0,number_twice_plus_one(number_twice(1))];break;
             case 6:
              var match=[0,number_twice(number_twice_plus_one(1))];break;
             case 7:
              var match=[0,number_twice_plus_one(number_twice_plus_one(1))];
              break;
             case 8:
              var match=[0,number_twice(number_twice(number_twice(1)))];break;
             default:
              var
               match=
                [0,number_twice_plus_one(number_twice(number_twice(1)))]}
          if(match)
           {var
             d=match[1],
             so_far$0=
              number_sum
               (number_product
                 (number_twice(number_twice_plus_one(number_twice(1))),so_far),
                d),
             so_far=so_far$0,
             param=rest;
            continue}
          return 0}
        return [0,so_far]}}
    return 0}
  function unsigned(w)
   {if(! starts_with(45,w) && ! starts_with(43,w))return w;
    if(w){var m=w[2];return m}
    return 0}
  var empty=0;
  function find(i,param)
   {var i$0=i,param$0=param;
    for(;;)
     {if(param$0)
       {var param$1=param$0[3],o=param$0[2],param$2=param$0[1];
        if(1 === i$0)return o;
        if(number_is_odd(i$0))
         {var i$1=number_half(i$0),i$0=i$1,param$0=param$1;continue}
        var i$2=number_half(i$0),i$0=i$2,param$0=param$2;
        continue}
      return 0}}
  function add(p,v,param)
   {if(param)
     {var r=param[3],o=param[2],l=param[1];
      if(1 === p)return [0,l,[0,v],r];
      if(number_is_odd(p)){var ii=number_half(p);return [0,l,o,add(ii,v,r)]}
      var ii$0=number_half(p);
      return [0,add(ii$0,v,l),o,r]}
    if(1 === p)return [0,0,[0,v],0];
    if(number_is_odd(p)){var ii$1=number_half(p);return [0,0,0,add(ii$1,v,0)]}
    var ii$2=number_half(p);
    return [0,add(ii$2,v,0),0,0]}
  function unpack(r$1)
   {var r=r$1,ls=0;
    for(;;)
     if(typeof r === "number")
      return ls;
     else
      switch(r[0])
       {case 0:var a=r[1];return [0,a,ls];
        case 1:var b=r[2],a$0=r[1];return [0,a$0,[0,b,ls]];
        case 2:var c=r[3],b$0=r[2],a$1=r[1];return [0,a$1,[0,b$0,[0,c,ls]]];
        default:
         var
          r$0=r[5],
          d=r[4],
          c$0=r[3],
          b$1=r[2],
          a$2=r[1],
          ls$0=[0,a$2,[0,b$1,[0,c$0,[0,d,ls]]]],
          r=r$0,
          ls=ls$0;
         continue}}
  function pack(ls$1)
   {var param=ls$1;
    for(;;)
     {if(param)
       {var l=param[2],a=param[1];
        if(l)
         {var l0=l[2],b=l[1];
          if(l0)
           {var l1=l0[2],c=l0[1];
            if(l1){var param$0=l1[2],param=param$0;continue}
            var _a4_=[2,a,b,c]}
          else
           var _a4_=[1,a,b]}
        else
         var _a4_=[0,a]}
      else
       var _a4_=0;
      var ls=ls$1,r=_a4_;
      for(;;)
       {if(ls)
         {var l$0=ls[2],a$0=ls[1];
          if(l$0)
           {var l0$0=l$0[2],b$0=l$0[1];
            if(l0$0)
             {var l1$0=l0$0[2],c$0=l0$0[1];
              if(l1$0)
               {var
                 ls$0=l1$0[2],
                 d=l1$0[1],
                 r$0=[3,a$0,b$0,c$0,d,r],
                 ls=ls$0,
                 r=r$0;
                continue}
              return r}
            return r}
          return r}
        return r}}}
  function has(l,param)
   {var param$0=param;
    for(;;)
     if(typeof param$0 === "number")
      return 0;
     else
      switch(param$0[0])
       {case 0:var a=param$0[1];return a === l?1:0;
        case 1:
         var
          b=param$0[2],
          a$0=param$0[1],
          _aU_=a$0 === l?1:0,
          _aV_=_aU_ || (b === l?1:0);
         return _aV_;
        case 2:
         var c=param$0[3],b$0=param$0[2],a$1=param$0[1],_aW_=a$1 === l?1:0;
         if(_aW_)
          var _aX_=_aW_;
         else
          var _aY_=b$0 === l?1:0,_aX_=_aY_ || (c === l?1:0);
         return _aX_;
        default:
         var
          rest=param$0[5],
          d=param$0[4],
          c$0=param$0[3],
          b$1=param$0[2],
          a$2=param$0[1],
          _aZ_=a$2 === l?1:0;
         if(_aZ_)
          var _a0_=_aZ_;
         else
          {var _a1_=b$1 === l?1:0;
           if(_a1_)
            var _a0_=_a1_;
           else
            {var _a2_=c$0 === l?1:0;
             if(_a2_)
              var _a0_=_a2_;
             else
              {var _a3_=d === l?1:0;
               if(! _a3_){var param$0=rest;continue}
               var _a0_=_a3_}}}
         return _a0_}}
  function falsify(shared,own,m,l)
   {var
     mark=table_get(m,l),
     _aS_=mark === shared?1:0,
     _aT_=_aS_ || (mark === own?1:0);
    return _aT_?m:table_set(m,l,own)}
  function note(shared,own,m,l,found)
   {var
     mark=table_get(m,l),
     _aQ_=mark === shared?1:0,
     _aR_=_aQ_ || (mark === own?1:0);
    return _aR_?found:0 === found?l:1 === found?1:found === l?found:1}
  function propagate(shared,own,clauses0,m,param)
   {var m$0=m,param$0=param;
    a:
    for(;;)
     {if(param$0)
       {var
         param$1=param$0[2],
         hint=param$0[1],
         r$1=table_get(clauses0,hint),
         r=r$1,
         found=0;
        for(;;)
         {if(typeof r === "number")
           var _aP_=found;
          else
           switch(r[0])
            {case 0:var a=r[1],_aP_=note(shared,own,m$0,a,found);break;
             case 1:
              var
               b=r[2],
               a$0=r[1],
               _aP_=note(shared,own,m$0,b,note(shared,own,m$0,a$0,found));
              break;
             case 2:
              var
               c=r[3],
               b$0=r[2],
               a$1=r[1],
               _aP_=
                note
                 (shared,
                  own,
                  m$0,
                  c,
                  note(shared,own,m$0,b$0,note(shared,own,m$0,a$1,found)));
              break;
             default:
              var
               r$0=r[5],
               d=r[4],
               c$0=r[3],
               b$1=r[2],
               a$2=r[1],
               found$0=
                note
                 (shared,
                  own,
                  m$0,
                  d,
                  note
                   (shared,
                    own,
                    m$0,
                    c$0,
                    note(shared,own,m$0,b$1,note(shared,own,m$0,a$2,found)))),
               r=r$0,
               found=found$0;
              continue}
          if(0 === _aP_)return [0,m$0];
          if(1 === _aP_){var param$0=param$1;continue a}
          var
           m$1=falsify(shared,own,m$0,negate(_aP_)),
           m$0=m$1,
           param$0=param$1;
          continue a}}
      return [1,m$0]}}
  function refute(shared,own,clauses0,m,c,hints)
   {var m$0=m,c$0=c;
    for(;;)
     {if(c$0)
       {var
         rest=c$0[2],
         l=c$0[1],
         mark=table_get(m$0,negate(l)),
         _aN_=mark === shared?1:0,
         _aO_=_aN_ || (mark === own?1:0);
        if(_aO_)return [0,m$0];
        var m$1=falsify(shared,own,m$0,l),m$0=m$1,c$0=rest;
        continue}
      return propagate(shared,own,clauses0,m$0,hints)}}
  var _c_=number_twice_plus_one(1),vacant=[1,number_twice(1),_c_];
  function depends_on(l,r)
   {var _aM_=has(l,r);return _aM_?negb(has(negate(l),r)):_aM_}
  function enter(ix,s,param)
   {var ix$0=ix,param$0=param;
    for(;;)
     {if(param$0)
       {var
         param$1=param$0[2],
         l=param$0[1],
         ix$1=table_set(ix$0,l,[0,s,table_get(ix$0,l)]),
         ix$0=ix$1,
         param$0=param$1;
        continue}
      return ix$0}}
  function build(clauses0,last)
   {var _aK_=[0,1,table_constant(0)];
    return iter
             (function(param)
               {var
                 ix=param[2],
                 s=param[1],
                 _aL_=enter(ix,s,unpack(table_get(clauses0,s)));
                return [0,number_successor(s),_aL_]},
              _aK_,
              last)
            [2]}
  function sift(test,items,kept)
   {var items$0=items,kept$0=kept;
    for(;;)
     {if(items$0)
       {var
         rest=items$0[2],
         x=items$0[1],
         kept$1=caml_call1(test,x)?[0,x,kept$0]:kept$0,
         items$0=rest,
         kept$0=kept$1;
        continue}
      return kept$0}}
  function gather(given)
   {return fold_left
            (function(found,group){return add(group[1],group[2],found)},
             given,
             empty)}
  function without(l,r)
   {var _aI_=0,_aJ_=unpack(r);
    return sift(function(k){return negb(k === l?1:0)},_aJ_,_aI_)}
  function store(st,target,r)
   {var _aB_=typeof r === "number"?1:st[7],_aE_=st[4],_aC_=st[6],_aD_=st[5];
    if(_aE_)
     var ix=_aE_[1],_aF_=[0,enter(ix,target,unpack(r))];
    else
     var _aF_=0;
    var
     _aG_=number_at_most(target,st[3])?st[3]:target,
     _aH_=table_set(st[2],target,r);
    return [0,st[1],_aH_,_aG_,_aF_,_aD_,_aC_,_aB_]}
  function take_step(st,param)
   {if(typeof param === "number")
     return [0,[0,st[1],st[2],st[3],0,st[5],st[6],st[7]]];
    else
     switch(param[0])
      {case 0:
        var
         given=param[4],
         hints$0=param[3],
         c=param[2],
         target=param[1],
         shared=number_successor(st[6]),
         match$1=refute(shared,shared,st[2],st[5],c,hints$0);
        if(0 === match$1[0])
         {var m$1=match$1[1],_an_=pack(c);
          return [0,
                  store
                   ([0,st[1],st[2],st[3],st[4],m$1,shared,st[7]],target,_an_)]}
        var m$2=match$1[1];
        if(c)
         {var pivot=c[1],lost=negate(pivot),_ao_=st[4];
          if(_ao_)var ix=_ao_[1],ix$0=ix;else var ix$0=build(st[2],st[3]);
          var
           _ap_=st[2],
           _al_=0,
           _am_=table_get(ix$0,lost),
           candidates=
            sift
             (function(s){return depends_on(lost,table_get(_ap_,s))},
              _am_,
              _al_),
           hints=gather(given),
           _aq_=st[2],
           candidates$0=candidates,
           m=m$2,
           now0=shared;
          for(;;)
           {if(candidates$0)
             {var
               rest=candidates$0[2],
               s=candidates$0[1],
               own=number_successor(now0),
               match=find(s,hints);
              if(match)
               var found=match[1],own_hints=found;
              else
               var own_hints=0;
              var
               match$0=
                refute
                 (shared,own,_aq_,m,without(lost,table_get(_aq_,s)),own_hints);
              if(0 === match$0[0])
               {var m$0=match$0[1],candidates$0=rest,m=m$0,now0=own;continue}
              var match$2=0}
            else
             var match$2=[0,[0,m,now0]];
            if(match$2)
             {var
               p=match$2[1],
               later=p[2],
               m0=p[1],
               pruned=[0,table_set(ix$0,lost,candidates)],
               _ar_=pack(c),
               _as_=st[7],
               _at_=st[3],
               _au_=st[2];
              return [0,
                      store
                       ([0,table_constant(vacant),_au_,_at_,pruned,m0,later,_as_],
                        target,
                        _ar_)]}
            return 0}}
        return 0;
       case 1:
        var
         target$0=param[1],
         _av_=st[7],
         _aw_=st[6],
         _ax_=st[5],
         _ay_=st[4],
         _az_=st[3],
         _aA_=table_set(st[2],target$0,vacant);
        return [0,[0,st[1],_aA_,_az_,_ay_,_ax_,_aw_,_av_]];
       default:
        var number=param[2],target$1=param[1];
        return [0,store(st,target$1,table_get(st[1],number))]}}
  function start(rows)
   {var
     _aj_=table_constant(1),
     _ak_=table_constant(vacant),
     st$1=[0,table_constant(vacant),_ak_,1,0,_aj_,1,0],
     st=st$1,
     number=1,
     param=rows;
    for(;;)
     {if(param)
       {var
         param$0=param[2],
         r=param[1],
         _ad_=st[7],
         _ae_=st[6],
         _af_=st[5],
         _ag_=st[4],
         _ah_=st[3],
         _ai_=st[2],
         known=[0,table_set(st[1],number,r),_ai_,_ah_,_ag_,_af_,_ae_,_ad_],
         number$0=number_successor(number),
         st$0=store(known,number,r),
         st=st$0,
         number=number$0,
         param=param$0;
        continue}
      return st}}
  function all_hold(rows,values)
   {var param$0=rows;
    a:
    for(;;)
     {if(param$0)
       {var
         l0$0=param$0[2],
         a$0=param$0[1],
         param$1=unpack(a$0),
         a$1=function(_ac_){return table_get(values,_ac_)},
         param=param$1;
        for(;;)
         {if(param)
           {var l0=param[2],a=param[1];
            if(number_is_odd(a))
             var v=number_half(a),_aa_=negb(a$1(v));
            else
             var v$0=number_half(a),_aa_=a$1(v$0);
            if(! _aa_){var param=l0;continue}
            var _ab_=_aa_}
          else
           var _ab_=0;
          if(_ab_){var param$0=l0$0;continue a}
          return _ab_}}
      return 1}}
  function each(f$0,items)
   {var _$_=0;
    return f
            (fold_left
              (function(done0,x){return [0,caml_call1(f$0,x),done0]},
               items,
               _$_))}
  function join(front,back){return rev_append(f(front),back)}
  function the_end(param)
   {if(typeof param !== "number")
     switch(param[0])
      {case 1:
        var rows=param[5],open0=param[4],seen=param[3],count=param[2];
        return open0?0:seen === count?[0,rows]:0;
       case 2:var rows$0=param[1];return [0,rows$0]
       }
    return 0}
  function take_word(p,w)
   {if(typeof p === "number")
     switch(p)
      {case 0:return same(w,_d_)?1:3;
       case 1:return same(w,_e_)?2:3;
       case 2:
        var match=natural(unsigned(w));
        if(match){var variables=match[1];return [0,variables]}
        return 3
       }
    else
     switch(p[0])
      {case 0:
        var variables$0=p[1],match$0=natural(unsigned(w));
        if(match$0){var count=match$0[1];return [1,variables$0,count,0,0,0]}
        return 3;
       case 1:
        var rows=p[5],open0=p[4],seen=p[3],count$0=p[2],variables$1=p[1];
        if(starts_with(37,w))
         {var match$1=the_end(p);
          if(match$1){var all=match$1[1];return [2,all]}
          return 3}
        var match$2=natural(unsigned(w));
        if(match$2)
         {var n0=match$2[1];
          if(0 === n0)
           {var ___=[0,pack(open0),rows];
            return [1,variables$1,count$0,number_successor(seen),0,___]}
          if(number_at_most(n0,variables$1))
           {var
             _Z_=
              starts_with(45,w)?number_twice_plus_one(n0):number_twice(n0);
            return [1,variables$1,count$0,seen,[0,_Z_,open0],rows]}
          return 3}
        return 3
       }
    return p}
  function finish(r)
   {switch(r[0])
     {case 0:var p=r[1],_Y_=p;break;
      case 1:var p$0=r[1],_Y_=p$0;break;
      default:var reversed=r[2],p$1=r[1],_Y_=take_word(p$1,f(reversed))}
    var param=the_end(_Y_);
    if(param){var a=param[1];return [0,f(a)]}
    return 0}
  function bind(t0,f)
   {if(0 === t0[0]){var value=t0[1];return caml_call1(f,value)}
    var next=t0[2],work=t0[1];
    return [1,work,function(param){return bind(caml_call1(next,0),f)}]}
  function cells(r,so_far)
   {var r$0=r,so_far$0=so_far;
    for(;;)
     {if(typeof r$0 !== "number" && 3 === r$0[0])
       {var
         r$1=r$0[5],
         so_far$1=number_successor(so_far$0),
         r$0=r$1,
         so_far$0=so_far$1;
        continue}
      return number_successor(so_far$0)}}
  function propagate_slowly(shared,stored,own,hints,so_far)
   {if(hints)
     {var rest=hints[2],hint=hints[1];
      if(0 === so_far[0])return [0,so_far];
      var
       m=so_far[1],
       _X_=
        function(param)
         {return propagate_slowly
                  (shared,
                   stored,
                   own,
                   rest,
                   propagate(shared,own,stored,m,[0,hint,0]))};
      return [1,cells(table_get(stored,hint),0),_X_]}
    return [0,so_far]}
  function refute_slowly(short$0,shared,stored,own,m,c,hints)
   {return short$0
            ?[0,refute(shared,own,stored,m,c,hints)]
            :propagate_slowly
              (shared,stored,own,hints,refute(shared,own,stored,m,c,0))}
  function dependants_slowly(stored,l,listed,kept)
   {if(listed)
     {var
       rest=listed[2],
       s=listed[1],
       r=table_get(stored,s),
       _V_=
        function(param)
         {var _W_=depends_on(l,r)?[0,s,kept]:kept;
          return dependants_slowly(stored,l,rest,_W_)};
      return [1,cells(r,0),_V_]}
    return [0,kept]}
  function resolve_slowly(short$0,shared,stored,lost,hints,candidates,m,now0)
   {if(candidates)
     {var
       rest=candidates[2],
       s=candidates[1],
       own=number_successor(now0),
       match=find(s,hints);
      if(match)var found=match[1],own_hints=found;else var own_hints=0;
      var
       r=table_get(stored,s),
       _Q_=
        function(param)
         {function _U_(refutation)
           {if(0 === refutation[0])
             {var after=refutation[1];
              return resolve_slowly
                      (short$0,shared,stored,lost,hints,rest,after,own)}
            return _g_}
          return bind
                  (refute_slowly
                    (short$0,shared,stored,own,m,without(lost,r),own_hints),
                   _U_)},
       _R_=0,
       _S_=
        fold_left
         (function(work,hint){return cells(table_get(stored,hint),work)},
          own_hints,
          _R_),
       _T_=cells(r,0);
      return [1,
              number_sum
               (number_product(number_twice(number_twice(1)),_T_),_S_),
              _Q_]}
    return [0,[0,[0,m,now0]]]}
  function literal(n)
   {return 0 <= n
            ?number_twice(number_positive(n))
            :number_twice_plus_one(number_positive(0 - n | 0))}
  function literals(words,from,until,rest)
   {var until$0=until,rest$0=rest;
    for(;;)
     {if(from < until$0)
       {var
         rest$1=[0,literal(words[until$0 - 1 | 0]),rest$0],
         until$1=until$0 - 1 | 0,
         until$0=until$1,
         rest$0=rest$1;
        continue}
      return rest$0}}
  export$0(_j_,new_reader);
  export$0
   (_k_,
    function(reader$1,bytes,length)
     {var reader=reader$1,from=0;
      for(;;)
       {if(from < length)
         {var from$0=from + 1 | 0,b=bytes[from] & 255;
          switch(reader[0])
           {case 0:var p=reader[1],reader$0=10 === b?[1,p,0]:reader;break;
            case 1:
             var after_p=reader[2],p$0=reader[1];
             if(10 === b)
              var reader$0=[1,p$0,0];
             else
              if(blank(b))
               var reader$0=reader;
              else
               {var switch$0=0;
                if(99 === b && negb(after_p))
                 var reader$0=[0,p$0];
                else
                 switch$0 = 1;
                if(switch$0)var reader$0=[2,p$0,[0,b,0]]}
             break;
            default:
             var reversed=reader[2],p$1=reader[1];
             if(10 === b)
              var reader$0=[1,take_word(p$1,f(reversed)),0];
             else
              if(blank(b))
               var
                w=f(reversed),
                _P_=same(w,_f_),
                reader$0=[1,take_word(p$1,w),_P_];
              else
               var reader$0=[2,p$1,[0,b,reversed]]}
          var reader=reader$0,from=from$0;
          continue}
        return reader}});
  export$0(_l_,finish);
  export$0
   (_m_,
    function(base,first,cube,length)
     {var cube$0=literals(cube,0,length,0),units_first=0 < first?1:0;
      return units_first
              ?join(each(function(x){return [0,x]},cube$0),base)
              :join(base,each(function(x){return [0,x]},cube$0))});
  export$0
   (_n_,
    function(words,ends,count$1)
     {var count=count$1,rest=0;
      for(;;)
       {if(0 === count)
         return each(function(cube){return pack(each(negate,cube))},rest);
        var
         rest$0=[0,literals(words,ends[count - 1 | 0],ends[count],0),rest],
         count$0=count - 1 | 0,
         count=count$0,
         rest=rest$0;
        continue}});
  export$0(_o_,start);
  export$0
   (_p_,
    function(short$0,state,target,clause,length,words,count$2)
     {var count=count$2,hints=0,groups=0;
      for(;;)
       {if(0 === count)
         {var
           c=literals(clause,0,length,0),
           target$0=number_positive(target),
           short$1=0 < short$0?1:0,
           shared=number_successor(state[6]),
           adding=
            function(kept,ix,m,stamp0)
             {var _O_=pack(c);
              return [0,
                      [0,
                       store
                        ([0,kept,state[2],state[3],ix,m,stamp0,state[7]],
                         target$0,
                         _O_)]]},
           _H_=
            function(refutation)
             {if(0 === refutation[0])
               {var m=refutation[1];return adding(state[1],state[4],m,shared)}
              var m$0=refutation[1];
              if(c)
               {var pivot=c[1],lost=negate(pivot),_I_=state[4];
                if(_I_)
                 var ix=_I_[1],ix$0=ix;
                else
                 var ix$0=build(state[2],state[3]);
                var
                 _J_=
                  function(candidates)
                   {function _L_(resolved)
                     {if(resolved)
                       {var
                         p=resolved[1],
                         stamp0=p[2],
                         m0=p[1],
                         _N_=[0,table_set(ix$0,lost,candidates)];
                        return adding(table_constant(vacant),_N_,m0,stamp0)}
                      return _h_}
                    var _M_=gather(groups);
                    return bind
                            (resolve_slowly
                              (short$1,shared,state[2],lost,_M_,candidates,m$0,shared),
                             _L_)},
                 _K_=table_get(ix$0,lost);
                return bind(dependants_slowly(state[2],lost,_K_,0),_J_)}
              return _i_};
          return bind
                  (refute_slowly
                    (short$1,shared,state[2],shared,state[5],c,hints),
                   _H_)}
        var hint=words[count - 1 | 0];
        if(0 <= hint)
         {var
           hints$0=[0,number_positive(hint),hints],
           count$0=count - 1 | 0,
           count=count$0,
           hints=hints$0;
          continue}
        var
         groups$0=[0,[0,number_positive(0 - hint | 0),hints],groups],
         count$1=count - 1 | 0,
         count=count$1,
         hints=0,
         groups=groups$0;
        continue}});
  export$0
   (_q_,
    function(state,target)
     {return take_step(state,[1,number_positive(target)])});
  export$0
   (_r_,
    function(state,target,number)
     {var _G_=number_positive(number);
      return take_step(state,[2,number_positive(target),_G_])});
  export$0(_s_,function(state){return take_step(state,0)});
  export$0(_t_,function(state){return state[7]});
  export$0(_u_,function(param){return table_constant(0)});
  export$0
   (_v_,
    function(values,n)
     {var l=literal(n);
      if(number_is_odd(l)){var v=number_half(l);return table_set(values,v,0)}
      var v$0=number_half(l);
      return table_set(values,v$0,1)});
  export$0(_w_,all_hold);
  function visit(items,callback)
   {var items$0=items;
    for(;;)
     {if(items$0)
       {var items$1=items$0[2],item=items$0[1];
        caml_call1(callback,item);
        var items$0=items$1;
        continue}
      return 0}}
  export$0(_x_,visit);
  export$0
   (_y_,
    function(row$1)
     {var row=row$1,so_far=0;
      for(;;)
       if(typeof row === "number")
        return so_far;
       else
        switch(row[0])
         {case 0:return so_far + 1 | 0;
          case 1:return so_far + 2 | 0;
          case 2:return so_far + 3 | 0;
          default:
           var row$0=row[5],so_far$0=so_far + 4 | 0,row=row$0,so_far=so_far$0;
           continue}});
  export$0(_z_,function(row,callback){return visit(unpack(row),callback)});
  export$0(_A_,table_cells);
  export$0
   (_B_,
    function(state)
     {var _E_=table_cells(state[5]),_F_=table_cells(state[2]);
      return (table_cells(state[1]) + _F_ | 0) + _E_ | 0});
  export$0
   (_C_,
    function(state)
     {var _D_=state[4];
      if(_D_){var index=_D_[1];return table_cells(index)}
      return 0});
  return jsoo_exports}
link(globalThis);
return exported;
}
