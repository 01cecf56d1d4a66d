(** The edges of a graph, in ascending order. *)
From Coq Require Import List ZArith Lia ZifyBool.
From Proofseal Require Import Problems.Rules Problems.Table.
Import ListNotations.
Local Open Scope Z_scope.

Definition sum_of (parts : list positive) : Z := total (each parts (fun part => Yield (Zpos part))).

Definition vertex_count (g : graph) : Z :=
  match g with Paley order => Zpos order | Multipartite parts => sum_of parts | Listed n _ => Zpos n end.

Definition squares (order : Z) : loop Z := For 0 (order - 1) (fun root => Yield ((root * root) mod order)).

(** The parts before these have taken the vertices up to [taken]. *)
Fixpoint edges_across (n taken : Z) (parts : list positive) : loop (Z * Z) :=
  match parts with
  | [] => Skip
  | part :: rest =>
      let last := taken + Zpos part in
      For (taken + 1) last (fun u => For (last + 1) n (fun v => Yield (u, v))) ;; edges_across n last rest
  end.

Definition edges (g : graph) : loop (Z * Z) :=
  match g with
  | Paley order =>
      let steps := set_of (squares (Zpos order)) in
      For 1 (Zpos order) (fun u => For (u + 1) (Zpos order) (fun v => when member steps (v - u) do Yield (u, v)))
  | Multipartite parts => edges_across (sum_of parts) 0 parts
  | Listed n listed => each listed (fun '(u, v) => when ((1 <=? u) && (u <? v) && (v <=? Zpos n))%bool do Yield (u, v))
  end.

Lemma vertex_count_spec g : vertex_count g = vertices g.
Proof.
  destruct g; try reflexivity. cbn. unfold sum_of. rewrite total_spec, items_each, sum_flat_map. apply sum_ext.
  reflexivity.
Qed.

Lemma is_square order d : 0 <= d ->
  member (set_of (squares (Zpos order))) d = true <-> exists root, (root * root) mod Zpos order = d.
Proof.
  intros natural. unfold squares.
  rewrite member_spec, in_for; [| assumption | each_yield; intros; now apply Z.mod_pos_bound].
  cbn [items In]. split; [intros (root & _ & [| []]); eauto |]. intros (root & square). exists (root mod Zpos order).
  pose proof (Z.mod_pos_bound root (Zpos order)). rewrite <- Z.mul_mod; [split; [| left] | ]; lia.
Qed.

Lemma in_edges_across n u v parts : forall taken, In (u, v) (items (edges_across n taken parts)) <->
  taken < u /\ v <= n /\ exists k, u <= taken + sum Zpos (firstn k parts) < v.
Proof.
  induction parts as [| part rest IH]; intros taken.
  - setoid_rewrite firstn_nil. cbn. split; [tauto | intros (? & _ & _ & ?); lia].
  - change (items _) with
      (items (For (taken + 1) (taken + Zpos part) (fun u => For (taken + Zpos part + 1) n (fun v => Yield (u, v))))
      ++ items (edges_across n (taken + Zpos part) rest)).
    rewrite in_app_iff, IH, in_for. setoid_rewrite in_for. split.
    + intros [(? & ? & ? & ? & [[= -> ->] | []]) | (? & ? & k & ?)]; repeat split; try lia;
        [exists 1%nat; cbn | exists (S k); rewrite firstn_cons, sum_cons]; lia.
    + intros (? & ? & [| k] & between); [cbn in between; lia |]. rewrite firstn_cons, sum_cons in between.
      assert (0 <= sum Zpos (firstn k rest)) by now apply sum_nonnegative.
      destruct (Z_le_gt_dec u (taken + Zpos part)).
      * left. exists u. split; [lia |]. exists v. split; [lia | now left].
      * right. repeat split; try lia. exists k. lia.
Qed.

Theorem in_edges g u v : In (u, v) (items (edges g)) <-> edge g u v.
Proof.
  unfold edge. rewrite <- vertex_count_spec. destruct g as [order | parts | n listed]; cbn [edges vertex_count].
  - rewrite in_for. setoid_rewrite in_for. setoid_rewrite in_when. split.
    + intros (? & ? & ? & ? & square & [= -> ->]). apply is_square in square; repeat split; auto; lia.
    + intros (? & ? & square%is_square); [| lia]. exists u. split; [lia |]. exists v. repeat split; auto; lia.
  - rewrite in_edges_across. cbn [Z.add]. split; intros (? & ? & k & ?); repeat split; eauto; lia.
  - rewrite in_each. split.
    + intros ([? ?] & ? & (? & [= -> ->])%in_when). repeat split; auto; lia.
    + intros (? & ? & ?). exists (u, v). rewrite in_when. repeat split; auto; lia.
Qed.

Definition all_edges (g : graph) (test : Z -> Z -> bool) : bool := all (edges g) (fun '(u, v) => test u v).

Lemma all_edges_true g test : all_edges g test = true -> forall u v, edge g u v -> test u v = true.
Proof. unfold all_edges. rewrite all_true. intros passed u v listed%in_edges. apply (passed _ listed). Qed.
