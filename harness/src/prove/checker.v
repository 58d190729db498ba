(** * A checker of refutations, and the proof that it is sound

    This part is the same in every file. The theorem does not mention it, so it need not be read. *)

Module Checker.
Import Bool.
Local Open Scope lazy_bool_scope.

(** ** Unification and matching *)

Definition rename (f : positive -> positive) := subst (fun v => Var (f v)).
Definition either (l r : positive -> type) (own : type) v :=
  match v with xO v => l v | xI v => r v | xH => own end.
Definition assign v u := subst (fun w => if Pos.eqb v w then u else Var w).
Definition nil := Con "->".
Definition tuple := fold_right App nil.
Fixpoint size t := match t with App f a => S (size f + size a) | _ => 0 end.

Lemma subst_subst s r t : subst s (subst r t) = subst (fun v => subst s (r v)) t.
Proof. induction t; simpl; congruence. Qed.
Lemma subst_ext s r t : (forall v, s v = r v) -> subst s t = subst r t.
Proof. induction t; simpl; intros; f_equal; auto. Qed.
Lemma subst_rename s r f t : (forall v, s (f v) = r v) -> subst s (rename f t) = subst r t.
Proof. intro. unfold rename. rewrite subst_subst. now apply subst_ext. Qed.
Lemma left_copy l r own t : subst (either l r own) (rename xO t) = subst l t.
Proof. now apply subst_rename. Qed.
Lemma right_copy l r own t : subst (either l r own) (rename xI t) = subst r t.
Proof. now apply subst_rename. Qed.
Lemma subst_tuple s ts : subst s (tuple ts) = tuple (map (subst s) ts).
Proof. induction ts; simpl; now f_equal. Qed.
Lemma tuple_injective ts : forall us, tuple ts = tuple us -> ts = us.
Proof. induction ts; destruct us; simpl; inversion 1; f_equal; auto. Qed.
Lemma size_subst s t : size t <= size (subst s t).
Proof. induction t; simpl; auto using le_0_n, le_n_S, PeanoNat.Nat.add_le_mono. Qed.

(** The first place at which two types differ. *)
Fixpoint difference a b : option (type * type) :=
  match a, b with
  | App f x, App g y => match difference f g with None => difference x y | found => found end
  | Var v, Var w => if Pos.eqb v w then None else Some (a, b)
  | Con c, Con d => if String.eqb c d then None else Some (a, b)
  | _, Var _ => Some (b, a)
  | _, _ => Some (a, b)
  end.
Definition same a b := match difference a b with None => true | _ => false end.
Fixpoint inside part whole :=
  match whole with
  | App f a => same part f ||| same part a ||| inside part f ||| inside part a
  | _ => false
  end.

Lemma same_sound a : forall b, same a b = true -> a = b.
Proof.
  unfold same. induction a as [v | c | f IHf x IHx]; intros [w | d | g y]; simpl; try easy.
  - destruct (Pos.eqb_spec v w); congruence.
  - destruct (String.eqb_spec c d); congruence.
  - specialize (IHf g). destruct (difference f g); [easy |]. intro. f_equal; auto.
Qed.
Lemma difference_sound s a : forall b x y, subst s a = subst s b -> difference a b = Some (x, y) ->
  exists v, x = Var v /\ s v = subst s y.
Proof.
  induction a as [v | c | f IHf a IHa]; intros [w | d | g b] x y E; simpl in *;
    try discriminate E; try (now inversion 1; subst; eauto).
  - destruct (Pos.eqb v w); inversion 1; subst; eauto.
  - destruct (String.eqb_spec c d); congruence.
  - injection E as Ef Ea. destruct (difference f g) eqn:D; [inversion 1; subst |]; eauto.
Qed.
Lemma inside_sound s part whole :
  inside part whole = true -> size (subst s part) < size (subst s whole).
Proof.
  induction whole as [| | f IHf a IHa]; simpl; try easy. intro H. apply le_n_S.
  pose proof (PeanoNat.Nat.le_add_r (size (subst s f)) (size (subst s a))) as F.
  pose proof (PeanoNat.Nat.le_add_r (size (subst s a)) (size (subst s f))) as A.
  rewrite PeanoNat.Nat.add_comm in A.
  destruct (same part f) eqn:E; [now rewrite (same_sound _ _ E) |].
  destruct (same part a) eqn:E'; [now rewrite (same_sound _ _ E') |].
  destruct (inside part f); eauto using PeanoNat.Nat.le_trans, PeanoNat.Nat.lt_le_incl.
Qed.

(** A type fits a clause over P if it is an instance of the head that gives P to all of the body.
    No type fits [None]. *)
Definition clause : Set := type * list type.
Definition fits (c : clause) (P : type -> Prop) t :=
  exists s, t = subst s (fst c) /\ Forall (fun u => P (subst s u)) (snd c).
Definition may_fit (c : option clause) P t := match c with Some c => fits c P t | None => False end.
Definition whenever {A} (found : option A) (check : A -> bool) :=
  match found with Some it => check it | None => true end.
Definition solves s := Forall (fun e : type * type => subst s (fst e) = subst s (snd e)).

Lemma fits_weaken c (P Q : type -> Prop) t : (forall u, P u -> Q u) -> fits c P t -> fits c Q t.
Proof. intros H (s & E & F). exists s. split; [easy |]. revert F. apply Forall_impl. auto. Qed.
Lemma fits_subst c (P : type -> Prop) r t :
  (forall u, P u -> P (subst r u)) -> fits c P t -> fits c P (subst r t).
Proof.
  intros H (s & -> & F). eexists. split; [apply subst_subst |].
  revert F. apply Forall_impl. intros u. rewrite <- subst_subst. auto.
Qed.

Fixpoint solve_within fuel (equations : list (type * type)) (c : clause) : option clause :=
  match fuel, equations with
  | S fuel, (a, b) :: rest =>
    match difference a b with
    | None => solve_within fuel rest c
    | Some (Var v, u) =>
      if inside (Var v) u then None else
      solve_within fuel (map (fun e => (assign v u (fst e), assign v u (snd e))) equations)
        (assign v u (fst c), map (assign v u) (snd c))
    | Some _ => None
    end
  | _, _ => Some c
  end.
Fixpoint count t n := match t with App f a => count f (count a n) | _ => S n end.
Definition solve equations :=
  solve_within (fold_right (fun e n => S (count (fst e) (count (snd e) n))) 0 equations) equations.

Lemma solve_sound s P equations c : solves s equations ->
  Forall (fun u => P (subst s u)) (snd c) -> may_fit (solve equations c) P (subst s (fst c)).
Proof.
  unfold solve. generalize (fold_right (fun e n => S (count (fst e) (count (snd e) n))) 0 equations).
  intro fuel. revert equations c. induction fuel as [| fuel IH]; intros equations c S F; [now exists s |].
  destruct equations as [| [a b] rest]; [now exists s |]. cbn [solve_within].
  destruct (difference a b) as [[x u] |] eqn:D; [| inversion S; auto].
  destruct (difference_sound s a b x u (Forall_inv S) D) as (v & -> & E).
  destruct (inside (Var v) u) eqn:I.
  - apply (inside_sound s) in I. simpl in I. rewrite E in I. now apply PeanoNat.Nat.lt_irrefl in I.
  - assert (K : forall t, subst s (assign v u t) = subst s t).
    { intro. unfold assign. rewrite subst_subst. apply subst_ext. intro w.
      destruct (Pos.eqb_spec v w); subst; auto. }
    rewrite <- K. apply (IH _ (_, _)); apply Forall_map; [revert S | revert F];
      apply Forall_impl; intro; simpl; now rewrite !K.
Qed.

(** A substitution that makes [pattern] into [t], if there is one. *)
Fixpoint pairs pattern t found : list (positive * type) :=
  match pattern, t with
  | Var v, _ => (v, t) :: found
  | App f x, App g y => pairs f g (pairs x y found)
  | _, _ => found
  end.
Definition matching pattern t :=
  let found := pairs pattern t [] in
  let s v := match find (fun it => Pos.eqb v (fst it)) found with Some it => snd it | None => nil end in
  if same (subst s pattern) t then Some s else None.
Definition subsumes (c d : clause) :=
  if matching (tuple (fst c :: snd c)) (tuple (fst d :: snd d)) then true else false.

Lemma matching_sound pattern t s : matching pattern t = Some s -> t = subst s pattern.
Proof. unfold matching. destruct same eqn:E; inversion 1. symmetry. now apply same_sound. Qed.
Lemma subsumes_sound c d P t : subsumes c d = true -> fits d P t -> fits c P t.
Proof.
  unfold subsumes. destruct matching as [r |] eqn:E; [| easy]. intros _ (s & -> & F).
  apply matching_sound in E. rewrite subst_tuple in E. apply tuple_injective in E.
  injection E as -> E. rewrite E, Forall_map in F. eexists. split; [apply subst_subst |].
  revert F. apply Forall_impl. intro. now rewrite subst_subst.
Qed.

(** ** From a program to a clause *)

(** The equations and the body for "e has the type t". [here] names new variables, [known] holds a
    type of which each definition's is an instance, and the body is about [members]. *)
Section Reduction.
Variables (known : table) (members : list string).

Fixpoint slots (f : string) (t : type) (here : positive -> positive) (names : list string) :=
  match names with
  | [] => nil
  | name :: rest =>
    App (if String.eqb f name then t else Var (here xH)) (slots f t (fun v => here (xO v)) rest)
  end.
Definition both {A B} (x y : list A * list B) := (fst x ++ fst y, snd x ++ snd y).
Fixpoint reduce e (here : positive -> positive) locals t : list (type * type) * list type :=
  let l v := here (xO v) in let r v := here (xI v) in
  let a := Var (here xH) in let b := Var (r xH) in
  match e with
  | Local x => (if existsb (fun it => String.eqb x (fst it)) locals then [(t, lookup x locals)] else [], [])
  | Defined f =>
    ([(t, rename l (lookup f known))], if existsb (String.eqb f) members then [slots f t r members] else [])
  | Constant _ scheme => ([(t, rename here scheme)], [])
  | Apply f x => both (reduce f l locals (a --> t)) (reduce x r locals a)
  | Lambda x body => both ([(t, a --> b)], []) (reduce body l ((x, a) :: locals) b)
  | Seq x y => both (reduce x l locals a) (reduce y r locals t)
  | Case x y => both (reduce x l locals a) (reduce y r locals (a --> t))
  | Bind x y => reduce y l ((x, a) :: locals) t
  | Alternative x y rest =>
    both (both ([(t, a --> b)], []) (reduce x l locals a))
      (both (reduce y (fun v => r (xO v)) locals b) (reduce rest (fun v => r (xI v)) locals t))
  | NoAlternative => ([(t, a --> b)], [])
  end.
Definition clause_of e := let found := reduce e xO [] (Var 1) in solve (fst found) (Var 1, snd found).

Variable types : table.
Hypothesis known_sound : forall f, instance (lookup f known) (lookup f types).
Definition tuple_of names := tuple (map (fun f => lookup f types) names).
Definition holds s (found : list (type * type) * list type) :=
  solves s (fst found) /\ Forall (fun u => instance (tuple_of members) (subst s u)) (snd found).

Lemma holds_both s x y : holds s x -> holds s y -> holds s (both x y).
Proof. intros [] []. split; apply Forall_app; auto. Qed.
Lemma holds_one s a b : subst s a = subst s b -> holds s ([(a, b)], []).
Proof. repeat constructor. assumption. Qed.
Lemma slots_sound f r names : exists own, forall s here t, (forall v, s (here v) = own v) ->
  subst s t = subst r (lookup f types) -> subst s (slots f t here names) = subst r (tuple_of names).
Proof.
  induction names as [| name rest [own IH]]; [now exists Var |].
  exists (either own Var (subst r (lookup name types))). intros s here t H E. simpl. f_equal.
  - destruct (String.eqb_spec f name); subst; simpl; now rewrite ?H.
  - apply IH; [intro; now rewrite H | easy].
Qed.
Lemma reduce_sound locals e t : has types locals e t -> exists own, forall s here patterns u,
  (forall v, s (here v) = own v) -> map (fun it => (fst it, subst s (snd it))) patterns = locals ->
  subst s u = t -> holds s (reduce e here patterns u).
Proof.
  induction 1 as [? x t E | ? f t [r E] | ? ? ? t [r E] | ? a ? ? ? _ [l IHl] _ [r IHr]
    | ? a b ? ? _ [l IHl] | ? a ? ? ? _ [l IHl] _ [r IHr] | ? a ? ? ? _ [l IHl] _ [r IHr]
    | ? a ? ? ? _ [l IHl] | ? a b ? ? ? _ [l IHl] _ [m IHm] _ [r IHr] | ? a b];
  [ exists Var | destruct (known_sound f) as [k K], (slots_sound f r members) as [own O];
    exists (either (fun v => subst r (k v)) own nil)
  | exists r | exists (either l r a) | exists (either l (fun _ => b) a) | exists (either l r a)
  | exists (either l r a) | exists (either l l a) | exists (either l (either m r b) a)
  | exists (either Var (fun _ => b) a) ]; intros s here patterns u H L U; cbn [reduce];
  try solve [repeat apply holds_both; first [apply holds_one | apply IHl | apply IHm | apply IHr];
    intros; simpl; rewrite ?H; simpl; congruence].
  - destruct existsb eqn:B; [apply holds_one | now repeat constructor]. rewrite U, <- E, <- L.
    clear - B. induction patterns as [| [y a] rest IH]; simpl in *; [easy |].
    destruct (String.eqb x y); auto.
  - split; cbn [fst snd]; [| destruct existsb]; repeat constructor.
    + simpl. rewrite U, E, K, subst_subst. symmetry. apply subst_rename. intro. now rewrite H.
    + exists r. apply O; [intro; now rewrite H | congruence].
  - apply holds_one. rewrite U, E. symmetry. now apply subst_rename.
Qed.
Lemma clause_sound e t : has types [] e t -> may_fit (clause_of e) (instance (tuple_of members)) t.
Proof.
  intro H. destruct (reduce_sound _ _ _ H) as [own R].
  destruct (R (either own own t) xO [] (Var 1)) as [S F]; auto.
  exact (solve_sound _ _ _ (Var 1, _) S F).
Qed.
End Reduction.

(** ** Size cycles *)

Fixpoint part (path : list bool) t :=
  match path, t with
  | [], _ => Some t
  | turn :: rest, App f a => part rest (if turn then a else f)
  | _, _ => None
  end.
Definition link (c : clause) (it : nat * list bool) :=
  match nth_error (snd c) (fst it) with
  | Some u => match part (snd it) u, part (snd it) (fst c) with
              | Some larger, Some smaller => Some (larger, smaller) | _, _ => None end
  | None => None
  end.
(** Whether [t] is at least as large as [goal], or larger if [strictly]. *)
Fixpoint descends c links (strictly : bool) t goal :=
  match links with
  | [] => inside goal t ||| (negb strictly &&& same goal t)
  | it :: rest =>
    match link c it with
    | Some (larger, smaller) =>
      if inside larger t then descends c rest false smaller goal
      else same larger t &&& descends c rest strictly smaller goal
    | None => false
    end
  end.
Definition cycle links c :=
  match links with
  | it :: _ => match link c it with Some (t, _) => descends c links true t t | None => false end
  | [] => false
  end.

Lemma part_subst s path : forall t u, part path t = Some u -> part path (subst s t) = Some (subst s u).
Proof. induction path as [| [] rest]; intros [] u; simpl; auto; now inversion 1. Qed.
Lemma cycle_sound links c t : cycle links c = true -> ~ fits c (instance t) t.
Proof.
  intros C (s & -> & F). rewrite Forall_forall in F. pose (z t := size (subst s t)).
  assert (L : forall it larger smaller, link c it = Some (larger, smaller) -> z smaller <= z larger).
  { unfold link. intros [n path] larger smaller. simpl. destruct nth_error as [u |] eqn:N; [| easy].
    destruct (F u (nth_error_In _ _ N)) as [r E].
    destruct (part path u) eqn:A, (part path (fst c)) eqn:B; inversion 1; subst.
    apply (part_subst s) in A, B. apply (part_subst r) in B. rewrite E, B in A.
    injection A as A. unfold z. rewrite <- A. apply size_subst. }
  assert (D : forall goal links strictly t, descends c links strictly t goal = true ->
    (if strictly then S (z goal) else z goal) <= z t).
  { intro goal. clear C links. induction links as [| it rest IH]; intros strictly t; simpl.
    - destruct inside eqn:I; [apply (inside_sound s) in I |]; destruct strictly; simpl;
        auto using PeanoNat.Nat.lt_le_incl; [easy |]. intro E. now rewrite (same_sound _ _ E).
    - destruct link as [[larger smaller] |] eqn:K; [apply L in K | easy]. destruct inside eqn:I.
      + apply (inside_sound s) in I. intro H. apply IH in H.
        assert (z goal < z t) by eauto using PeanoNat.Nat.le_lt_trans.
        destruct strictly; auto using PeanoNat.Nat.lt_le_incl.
      + destruct same eqn:E; [| easy]. rewrite <- (same_sound _ _ E).
        eauto using PeanoNat.Nat.le_trans. }
  unfold cycle in C. destruct links as [| it]; [easy |]. destruct (link c it) as [[t] |]; [| easy].
  now apply D, PeanoNat.Nat.lt_irrefl in C.
Qed.

(** ** Induction *)

Inductive treatment := Drop | Keep | Expand.
Definition context : Set := type * type.
Definition rule_of (it : context) : clause := (fst it, [snd it]).

(** One clause for [n] types side by side, with a rule for each. *)
Fixpoint product (rule : clause) (pass : list treatment) n : clause :=
  match n with
  | 0 => (nil, [])
  | S n =>
    let one := match hd Expand pass with Drop => (Var 1, []) | Keep => (Var 1, [Var 1]) | Expand => rule end in
    let rest := product rule (tl pass) n in
    (App (rename xI (fst one)) (rename xO (fst rest)), map (rename xI) (snd one) ++ map (rename xO) (snd rest))
  end.
Definition resolve (c rules : clause) :=
  solve [(rename xO (tuple (snd c)), rename xI (fst rules))] (rename xO (fst c), map (rename xI) (snd rules)).
Definition treat rule pass (c : clause) := resolve c (product rule pass (length (snd c))).
(** Whether the head matches, and [check] accepts its hole as the new head. *)
Definition peel (it : context) (check : clause -> bool) (c : clause) :=
  match matching (fst it) (fst c) with Some s => check (subst s (snd it), snd c) | None => false end.
Fixpoint unfolds layer invariant passes c :=
  match passes with
  | [] => subsumes invariant c
  | pass :: rest => whenever (treat (rule_of layer) pass c) (peel layer (unfolds layer invariant rest))
  end.
Fixpoint prepare rule passes (check : clause -> bool) c :=
  match passes with
  | [] => check c
  | pass :: rest => whenever (treat rule pass c) (prepare rule rest check)
  end.
Definition encloses whole hole := match hole with App first _ => inside first whole | _ => false end.
Definition grows (layer : context) :=
  match fst layer with App first _ => encloses first (snd layer) | _ => false end.
Definition induction passes frame layer invariant lead_in period (c : clause) :=
  grows layer &&& encloses (fst frame) (snd frame) &&& peel frame (fun _ => true) c
  &&& match period with [] => false | _ => unfolds layer invariant period invariant end
  &&& prepare c passes (fun d => whenever (treat (rule_of frame) [] d)
        (peel frame (peel layer (unfolds layer invariant lead_in)))) c.

Fixpoint deep layer k : type -> Prop :=
  match k with 0 => fun _ => True | S k => fits (rule_of layer) (deep layer k) end.
(** If all of the body has P, the head has Q. *)
Definition claim c (P Q : type -> Prop) := forall t, fits c P t -> Q t.

Lemma treat_sound rule pass c (P Q : type -> Prop) t : (forall u, P u -> fits rule Q u) ->
  pass = [] \/ (forall u, P u -> Q u) -> fits c P t -> may_fit (treat rule pass c) Q t.
Proof.
  intros R K (s & -> & F).
  assert (A : fits (product rule pass (length (snd c))) Q (subst s (tuple (snd c)))).
  { revert pass K. induction F as [| u us U _ IH]; intros pass K; [now exists s; split; constructor |].
    destruct (IH (tl pass)) as (l & E & L); [destruct K as [-> |]; auto |]. cbn [product length].
    set (one := match hd Expand pass with Drop => _ | _ => _ end).
    assert (O : fits one Q (subst s u)).
    { destruct pass as [| []]; subst one; simpl; auto; exists (fun _ => subst s u);
        repeat constructor. destruct K; [easy | auto]. }
    destruct O as (r & E' & O). exists (either l r nil). simpl.
    rewrite left_copy, right_copy, Forall_app, !Forall_map. repeat split; [congruence | |];
      [revert O | revert L]; apply Forall_impl; intro; now rewrite ?left_copy, ?right_copy. }
  destruct A as (r & E & A). rewrite <- (left_copy s r nil). apply (solve_sound _ _ _ (_, _)).
  - repeat constructor. simpl. now rewrite left_copy, right_copy.
  - apply Forall_map. revert A. apply Forall_impl. intro. now rewrite right_copy.
Qed.
Lemma whenever_sound found check P Q t : whenever found check = true ->
  (forall c, check c = true -> claim c P Q) -> may_fit found P t -> Q t.
Proof. destruct found; [| easy]. intros C H. now apply H. Qed.
Lemma peel_sound it check P Q : (forall c, check c = true -> claim c P Q) ->
  forall c, peel it check c = true -> claim c P (fits (rule_of it) Q).
Proof.
  unfold peel. intros H c. destruct matching as [r |] eqn:E; [| easy]. intros C t (s & -> & F).
  rewrite (matching_sound _ _ _ E). eexists. split; [apply subst_subst |]. repeat constructor.
  rewrite <- subst_subst. apply (H _ C). now exists s.
Qed.
Lemma deep_less layer k : forall t, deep layer (S k) t -> deep layer k t.
Proof. induction k as [| k IH]; [easy |]. intro. now apply fits_weaken. Qed.
Lemma deep_subst layer r k : forall t, deep layer k t -> deep layer k (subst r t).
Proof. induction k; [easy |]. intro. now apply fits_subst. Qed.
Lemma deep_size layer k : grows layer = true ->
  forall t, deep layer (S k) t -> exists f a, t = App f a /\ k <= size f.
Proof.
  destruct layer as [[| | whole ?] [| | hole ?]]; try easy. intro G.
  induction k as [| k IH]; intros t (s & -> & F); do 2 eexists; (split; [reflexivity |]); [apply le_0_n |].
  destruct (IH _ (Forall_inv F)) as (f & ? & [= <- _] & L).
  exact (PeanoNat.Nat.le_lt_trans _ _ _ L (inside_sound s _ _ G)).
Qed.
Lemma unfolds_sound layer invariant k : forall passes c, unfolds layer invariant passes c = true ->
  (forall j, j < k \/ j = k /\ passes = [] -> claim invariant (deep layer j) (deep layer j)) ->
  claim c (deep layer k) (deep layer k).
Proof.
  induction k as [| k IH]; [easy |]. intros [| pass rest] c U I t F.
  - apply (I (S k)); eauto using subsumes_sound.
  - apply (whenever_sound _ _ (deep layer k) _ _ U).
    + apply peel_sound. intros d D. apply (IH _ _ D). intros j [| [-> _]]; auto.
    + apply (treat_sound _ _ _ (deep layer (S k))); auto using deep_less.
Qed.
Lemma induction_sound passes frame layer invariant lead_in period c t :
  induction passes frame layer invariant lead_in period c = true -> ~ fits c (instance t) t.
Proof.
  unfold induction. destruct grows eqn:G; [| easy]. destruct encloses eqn:N; [| easy].
  destruct (peel frame _ c) eqn:B; [| easy].
  destruct period as [| pass period]; [easy |]. destruct (unfolds _ _ _ invariant) eqn:U; [| easy].
  intros C F. pose (framed k := fits (rule_of frame) (deep layer k)).
  assert (I : forall k, claim invariant (deep layer k) (deep layer k)).
  { intro k. induction (PeanoNat.Nat.lt_wf_0 k) as [k _ IH]. apply (unfolds_sound _ _ _ _ _ U).
    intros j [| []]; [auto | easy]. }
  assert (R : forall u, instance t u -> fits c (instance t) u).
  { intros u [r ->]. apply fits_subst; [| easy]. intros u [s ->]. eexists. apply subst_subst. }
  assert (D : forall k, framed k t).
  { induction k as [| k IH]; [now apply (peel_sound frame (fun _ => true) (instance t) _ (fun _ _ _ _ => Logic.I) c) |].
    clear B. revert C F. generalize c at 2 3. induction passes as [| p rest IHp]; intros d C F.
    - apply (whenever_sound _ _ (deep layer k) _ _ C).
      + apply peel_sound, peel_sound. intros e E. apply (unfolds_sound _ _ _ _ _ E). auto.
      + apply (treat_sound _ _ _ (instance t)); auto. intros u [r ->].
        apply fits_subst; auto using deep_subst.
    - apply (treat_sound c p _ _ (instance t)) in F; auto. simpl in C.
      destruct (treat c p d); [eauto | easy]. }
  destruct (D (S (size t))) as (s & E & H).
  destruct (deep_size _ _ G _ (Forall_inv H)) as (f & a & A & L).
  destruct frame as [whole [| | first ?]]; try easy. apply (inside_sound s) in N.
  injection A as <- _. rewrite E in L. now apply PeanoNat.Nat.lt_nge in N.
Qed.

(** ** Refutations *)

Definition body_of (program : list (string * term)) f :=
  match find (fun it => String.eqb f (fst it)) program with
  | Some it => snd it
  | None => Constant "" (Var 1)
  end.
Definition bundle program :=
  fold_right (fun f rest => Constant "" (Var 1 --> Var 2 --> App (Var 1) (Var 2)) @ body_of program f @ rest)
    (Constant "" nil).
Inductive argument :=
| Unification
| Cycle (links : list (nat * list bool))
| Induction (passes : list (list treatment)) (frame layer : context) (invariant : clause)
    (lead_in period : list (list treatment)).
(** Types each definition of [rounds] under what is known by then, and then [members] together. *)
Fixpoint refutes program known rounds members why :=
  match rounds with
  | f :: rest => whenever (clause_of known [] (body_of program f))
      (fun c => refutes program ((f, fst c) :: known) rest members why)
  | [] => whenever (clause_of known members (bundle program members))
      match why with
      | Unification => fun _ => false
      | Cycle links => cycle links
      | Induction passes frame layer invariant lead_in period =>
        induction passes frame layer invariant lead_in period
      end
  end.

Theorem refutation rounds members why program :
  refutes program [] rounds members why = true -> forall types, ~ typed program types.
Proof.
  intros R types T.
  assert (K : forall f, instance (lookup f []) (lookup f types)) by (intro f; now exists (fun _ => lookup f types)).
  assert (B : forall f, has types [] (body_of program f) (lookup f types)).
  { intro f. unfold body_of. destruct find eqn:E; [| constructor; apply K].
    apply find_some in E as [I ->%String.eqb_eq]. exact (proj1 (Forall_forall _ _) T _ I). }
  revert R K. generalize ([] : table). induction rounds as [| f rest IH]; intros known R K; cbn [refutes] in R.
  - assert (H : has types [] (bundle program members) (tuple_of types members)).
    { clear R. induction members as [| f rest IH]; [constructor; now exists Var |].
      eapply has_apply; [eapply has_apply; [| apply B] | apply IH]. constructor.
      now exists (either (fun _ => tuple_of types rest) Var (lookup f types)). }
    apply (clause_sound known members types K) in H. destruct clause_of; [| easy].
    destruct why; [easy | eapply cycle_sound | eapply induction_sound]; eassumption.
  - pose proof (clause_sound known [] types K _ _ (B f)) as H. destruct clause_of as [c |]; [| easy].
    apply (IH _ R). intro g. simpl. destruct (String.eqb_spec g f) as [-> |]; [| apply K].
    destruct H as (s & E & _). now exists s.
Qed.
End Checker.
