(** The Pythagorean triples within 1..n, in ascending order. *)
From Coq Require Import List ZArith Znumtheory Lia ZifyBool Bool.
From Proofseal Require Import Problems.Rules Problems.Table.
Import ListNotations.
Local Open Scope Z_scope.

Notation triple := (Z * Z * Z)%type.
Definition is_triple (n : Z) : triple -> Prop := fun '(a, b, c) => 1 <= a <= b /\ 1 <= c <= n /\ a * a + b * b = c * c.

(** Euclid's formula, with a factor that may be half a whole number. It gives most triples more than once. *)
Definition by_euclid (n : Z) : loop triple :=
  For 1 (Z.sqrt (2 * n)) (fun p => For 1 (p - 1) (fun q => For 1 (2 * n / (p * p + q * q)) (fun m =>
    let c := Z.div2 (m * (p * p + q * q)) in
    let a := m * (p * p) - c in
    let b := m * p * q in
    when (1 <=? a) && (a <=? b) && (1 <=? c) && (c <=? n) && (a * a + b * b =? c * c) do Yield (a, b, c)))).

(** Write (c + a) / b in lowest terms as p / q. *)
Lemma euclid a b c : 1 <= a -> 1 <= b -> 1 <= c -> a * a + b * b = c * c ->
  exists m p q, 1 <= m /\ 1 <= p /\ 1 <= q /\ c + a = m * (p * p) /\ c - a = m * (q * q) /\ b = m * p * q.
Proof.
  intros ? ? ? right_angled. set (g := Z.gcd (c + a) b).
  destruct (Z.gcd_divide_l (c + a) b) as [p numerator], (Z.gcd_divide_r (c + a) b) as [q denominator].
  fold g in numerator, denominator. assert (1 <= g).
  { pose proof (Z.gcd_nonneg (c + a) b : 0 <= g).
    destruct (Z.eq_dec g 0) as [zero | ?]; [rewrite zero in denominator |]; lia. }
  assert (coprime : Z.gcd p q = 1).
  { apply (Z.mul_reg_r _ _ g); [lia |]. rewrite <- Z.gcd_mul_mono_r_nonneg, <- numerator, <- denominator; fold g; lia. }
  clearbody g. assert (1 <= p /\ 1 <= q) as [] by (clear right_angled; nia).
  assert (crossed : (c - a) * p = q * (q * g)).
  { apply (Z.mul_reg_r _ _ g); [lia |]. rewrite <- Z.mul_assoc, <- numerator. subst b. lia. }
  assert (p | g) as [m ->] by (do 2 (apply (Z.gauss _ q); [| assumption]); now exists (c - a)).
  exists m, p, q. clear right_angled. repeat split; try lia; first [apply (Z.mul_reg_r _ _ p); lia | nia].
Qed.

Theorem in_by_euclid n t : In t (items (by_euclid n)) <-> is_triple n t.
Proof.
  unfold by_euclid. split.
  - intros (p & _ & (q & _ & (m & _ & [tested <-]%in_when)%in_for)%in_for)%in_for. cbn [is_triple].
    rewrite !andb_true_iff, !Z.leb_le, Z.eqb_eq in tested. tauto.
  - destruct t as [[a b] c]. intros (? & ? & right_angled).
    destruct (euclid a b c) as (m & p & q & factor & ? & ? & above & below & product); try lia.
    assert (twice : m * (p * p + q * q) = c * 2) by lia.
    assert (q < p) by (clear right_angled product twice; apply Z.square_lt_simpl_nonneg; nia).
    assert (p * p <= m * (p * p) /\ 0 <= m * (q * q)) by (clear - factor; nia).
    apply in_for. exists p. split; [split; [| apply Z.sqrt_le_square]; lia |].
    apply in_for. exists q. split; [lia |].
    apply in_for. exists m. split; [split; [| apply Z.div_le_lower_bound]; lia |].
    cbv zeta. rewrite twice, Z.div2_div, Z.div_mul, <- above, <- product, Z.add_simpl_l by lia.
    apply in_when. split; [lia | reflexivity].
Qed.

(** Into a list that ascends by b, unless it is there. *)
Fixpoint insert (b c : Z) (l : list (Z * Z)) : list (Z * Z) :=
  match l with
  | [] => [(b, c)]
  | (b', c') :: rest =>
    if b <? b' then (b, c) :: l else if (b =? b') && (c =? c') then l else (b', c') :: insert b c rest
  end.

Definition by_least (l : loop triple) : table (list (Z * Z)) :=
  fold (fun t '(a, b, c) => put a (insert b c (get [] t a)) t) l blank.

Definition triples (n : Z) : list triple :=
  let sorted := by_least (by_euclid n) in
  collect (For 1 n (fun a => each (get [] sorted a) (fun '(b, c) => Yield (a, b, c)))).

Lemma in_insert x b c l : In x (insert b c l) <-> (b, c) = x \/ In x l.
Proof.
  induction l as [| [b' c'] rest IH]; cbn [insert]; [reflexivity |]. destruct (b <? b'); [reflexivity |].
  destruct (_ && _) eqn:same; cbn [In]; [| tauto]. replace b' with b by lia. replace c' with c by lia. tauto.
Qed.

Lemma in_by_least n l a b c : always (is_triple n) l -> 1 <= a ->
  In (b, c) (get [] (by_least l) a) <-> In (a, b, c) (items l).
Proof.
  unfold always, by_least. rewrite fold_spec. intros real ?.
  induction (items l) as [| [[a' b'] c'] rest IH] using rev_ind; [cbn [fold_left]; now rewrite get_blank |].
  destruct (real (a', b', c')) as [? _]; [auto with datatypes |].
  rewrite fold_left_app, in_app_iff, <- IH by auto with datatypes. cbn [fold_left In]. rewrite get_put by lia.
  destruct (Z.eqb_spec a' a) as [-> | ?]; [rewrite in_insert |]; intuition congruence.
Qed.

Lemma legs_are_shorter n a b c : is_triple n (a, b, c) -> b < c.
Proof. intros (? & ? & ?). nia. Qed.

Theorem in_triples n t : In t (triples n) <-> is_triple n t.
Proof.
  unfold triples. rewrite collect_spec, in_for. setoid_rewrite in_each.
  assert (real : always (is_triple n) (by_euclid n)) by (intros ?; apply in_by_euclid). split.
  - intros (a & ? & [b c] & listed & [<- | []]). apply real, (in_by_least n); auto; lia.
  - destruct t as [[a b] c]. intros right_angled. pose proof (legs_are_shorter _ _ _ _ right_angled).
    pose proof right_angled as (? & ? & _). exists a. split; [lia |]. exists (b, c). split; [| now left].
    apply (in_by_least n), in_by_euclid; auto; lia.
Qed.
