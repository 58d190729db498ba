Require Import BinPos String List.
Import ListNotations.
Open Scope string_scope.
Open Scope list_scope.

(** * The rules of Milner-Mycroft typing *)

Inductive type := Var (number : positive) | Con (name : string) | App (f a : type).
Notation "a --> b" := (App (App (Con "->") a) b) (at level 55, right associativity).

Fixpoint subst (s : positive -> type) (t : type) : type :=
  match t with
  | Var v => s v
  | Con name => Con name
  | App f a => App (subst s f) (subst s a)
  end.

(** All the variables of [scheme] are quantified. *)
Definition instance (scheme t : type) : Prop := exists s, t = subst s scheme.

Inductive term :=
| Local (x : string)                        (* bound by a lambda or a pattern *)
| Defined (f : string)                      (* defined at the top level *)
| Constant (name : string) (scheme : type)  (* a literal, a constructor or a name of the prelude *)
| Apply (function argument : term)
| Lambda (x : string) (body : term)
| Seq (first second : term)
| Case (scrutinee alternatives : term)
| Bind (x : string) (alternatives : term)   (* brings a pattern's variable into scope *)
| Alternative (pattern body rest : term)
| NoAlternative.
Infix "@" := Apply (at level 50, left associativity).

Definition table := list (string * type).
Fixpoint lookup (name : string) (entries : table) : type :=
  match entries with
  | (key, t) :: rest => if String.eqb name key then t else lookup name rest
  | [] => Var 1                             (* the program below has no unbound name *)
  end.

(** [has defined locals e t]: e has the type t. A pattern is typed as a term, and the alternatives
    of a case as a function. Each use of a defined name, recursive or not, is an instance. *)
Inductive has (defined locals : table) : term -> type -> Prop :=
| has_local x t : lookup x locals = t -> has defined locals (Local x) t
| has_defined f t : instance (lookup f defined) t -> has defined locals (Defined f) t
| has_constant name scheme t : instance scheme t -> has defined locals (Constant name scheme) t
| has_apply a b function argument :
    has defined locals function (a --> b) -> has defined locals argument a ->
    has defined locals (function @ argument) b
| has_lambda a b x body :
    has defined ((x, a) :: locals) body b -> has defined locals (Lambda x body) (a --> b)
| has_seq a b first second :
    has defined locals first a -> has defined locals second b ->
    has defined locals (Seq first second) b
| has_case a b scrutinee alternatives :
    has defined locals scrutinee a -> has defined locals alternatives (a --> b) ->
    has defined locals (Case scrutinee alternatives) b
| has_bind a t x alternatives :
    has defined ((x, a) :: locals) alternatives t -> has defined locals (Bind x alternatives) t
| has_alternative a b pattern body rest :
    has defined locals pattern a -> has defined locals body b -> has defined locals rest (a --> b) ->
    has defined locals (Alternative pattern body rest) (a --> b)
| has_no_alternative a b : has defined locals NoAlternative (a --> b).

(** Each definition has its type, if all are assumed to have theirs. *)
Definition typed (program : list (string * term)) (types : table) : Prop :=
  Forall (fun definition => has types [] (snd definition) (lookup (fst definition) types)) program.
