(** Lists the axioms, admitted lemmas and functor parameters from outside the standard library.

    They may contradict one another, and a goal that concludes [False] may be there to show it. *)

val all : unit -> Names.Constant.t list
