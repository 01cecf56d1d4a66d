(** From commands to the bytes of a WebAssembly module, by the standard's chapter "Binary Format". Trusted. *)
From Coq Require Import List ZArith Ascii String.
From Proofseal Require Import WebAssembly.Language.
Import ListNotations.
Local Open Scope list_scope.
Local Open Scope Z_scope.

(** LEB128, of at most [room] + 1 bytes. The last byte is the first that lies from [low] up to [low] + 128. *)
Fixpoint leb (room : nat) (low z : Z) : list Z :=
  match room with
  | S room => if ((low <=? z) && (z <? low + 128))%bool then [z mod 128] else z mod 128 + 128 :: leb room low (z / 128)
  | O => [z mod 128]
  end.

Definition unsigned (n : nat) : list Z := leb 9 0 (Z.of_nat n).
Definition signed (z : Z) : list Z := leb 4 (-64) (wrap (z + 2 ^ 31) - 2 ^ 31).

Definition opcode (o : operator) : Z :=
  match o with
  | Add => 0x6a | Sub => 0x6b | Mul => 0x6c | And => 0x71 | Or => 0x72 | Xor => 0x73 | Shl => 0x74 | ShrU => 0x76
  | LtU => 0x49 | LeU => 0x4d | Equal => 0x46 | Unequal => 0x47
  end.

Definition times_four : list Z := [0x41; 2; opcode Shl].
Definition aligned (offset : nat) : list Z := 2 :: unsigned (4 * offset).

Fixpoint of_expression (e : expression) : list Z :=
  match e with
  | Const z => 0x41 :: signed z
  | Register x => 0x20 :: unsigned x
  | Binary o a b => of_expression a ++ of_expression b ++ [opcode o]
  | Select a b c => of_expression a ++ of_expression b ++ of_expression c ++ [0x1b]
  | Load a offset => of_expression a ++ times_four ++ 0x28 :: aligned offset
  end.

Fixpoint of_command (c : command) : list Z :=
  match c with
  | Skip => []
  | Trap => [0x00]
  | Assign x e => of_expression e ++ 0x21 :: unsigned x
  | Store a offset e => of_expression a ++ times_four ++ of_expression e ++ 0x36 :: aligned offset
  | Seq first second => of_command first ++ of_command second
  | If c yes no => of_expression c ++ [0x04; 0x40] ++ of_command yes ++ [0x05] ++ of_command no ++ [0x0b]
  (* if c (loop body (br_if 0 c)): one jump a turn. *)
  | While c body =>
      of_expression c ++ [0x04; 0x40; 0x03; 0x40] ++ of_command body ++ of_expression c ++ [0x0d; 0; 0x0b; 0x0b]
  end.

Definition vector (items : list (list Z)) : list Z := unsigned (List.length items) ++ List.concat items.
Definition sized (bytes : list Z) : list Z := unsigned (List.length bytes) ++ bytes.
Definition section (id : Z) (items : list (list Z)) : list Z := id :: sized (vector items).
Definition name (s : string) : list Z := sized (map (fun c => Z.of_nat (nat_of_ascii c)) (list_ascii_of_string s)).
Definition i32 : Z := 0x7f.

(** Registers are locals, which are faster. Between calls, the persistent ones are kept in globals. *)
Definition persistent : list register := filter is_persistent (seq 0 64).
Definition global (x : register) : list Z := unsigned (x - 2).

Definition of_function (body : command) : list Z :=
  sized (vector [[62; i32]]
         ++ flat_map (fun x => 0x23 :: global x ++ 0x21 :: unsigned x) persistent
         ++ of_command body
         ++ flat_map (fun x => 0x20 :: unsigned x ++ 0x24 :: global x) persistent
         ++ [0x0b]).

(** Every global is exported, as "register" and two digits, so that a host can copy or clear an instance. *)
Definition numbered (x : register) : string * register :=
  let digit d := String (ascii_of_nat (48 + d)) in (append "register" (digit (x / 10) (digit (x mod 10) ""%string))%nat, x).

Definition of_module (functions : list (string * command)) (named : list (string * register)) : list Z :=
  [0; 0x61; 0x73; 0x6d; 1; 0; 0; 0]
  ++ section 1 [[0x60; 2; i32; i32; 0]]
  ++ section 2 [name "env" ++ name "memory" ++ [2; 0; 1]]
  ++ section 3 (map (fun _ => [0]) functions)
  ++ section 6 (map (fun _ => [i32; 1; 0x41; 0; 0x0b]) persistent)
  ++ section 7 (map (fun '(index, (n, _)) => name n ++ 0 :: unsigned index) (combine (seq 0 (List.length functions)) functions)
                ++ map (fun '(n, x) => name n ++ 3 :: global x) (named ++ map numbered persistent))
  ++ section 10 (map (fun '(_, body) => of_function body) functions).
