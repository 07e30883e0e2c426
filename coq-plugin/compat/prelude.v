(* Ltac's grammar must be in place before the plugin extends it. *)

(* since 8.20 before 9.0 *)
Require Coq.Init.Ltac.

(* since 9.0 *)
Require Corelib.Init.Ltac.
