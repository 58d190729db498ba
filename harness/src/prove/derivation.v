(** * Two abbreviations for the derivation *)

Definition images (types : list type) (v : positive) := nth (Nat.pred (Pos.to_nat v)) types (Var v).
Ltac by_instance types := constructor; exists (images types); exact eq_refl.
Lemma subst_app s f a g b : g = subst s f -> b = subst s a -> App g b = subst s (App f a).
Proof. now intros -> ->. Qed.
