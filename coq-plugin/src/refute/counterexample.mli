(** Tests a goal on small values, to learn that it is false before time goes into proving it.

    For [forall n, n * 2 = n + 2] the answer is {!Refuted} with [n = 0]. Start here, and
    then read {!Value_search}, which finds the values, and {!Claim}, which says why they count. *)

type verdict =
  | Untestable  (** No instance could be evaluated, so asking again is useless. *)
  | Passed  (** Every instance that was tried holds. *)
  | Suspected  (** The conclusion fails, but a hypothesis or an axiom could not be decided. *)
  | Refuted  (** Every hypothesis holds, and the conclusion does not. *)

type t = {
  verdict : verdict;
  values : (string * string) list;
  (** The user's names with their printed values, the smallest that were found. A closed goal
      has none. *)
  undecided : string list;  (** The names of what could not be decided. *)
  axioms : string list;
  (** A goal that is {!Refuted} may still follow from these {!User_axioms.restrictive} axioms. *)
}

val of_goal : seconds:float -> deadline:float -> Evd.evar_map -> Evar.t -> t * int
(** Searches for at most this much processor time, and may take as long again to print what it
    found. Also returns the microseconds of work that it took.
    Only Ctrl-C raises. Call this only inside {!Time_limit.with_deadline}. *)

val is_false : seconds:float -> Declarations.constant_body -> bool
(** Returns whether the statement of a constant is refuted, under the same terms as {!of_goal}. *)
