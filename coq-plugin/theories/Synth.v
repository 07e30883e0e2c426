(* All the set-up that a file needs. It adds no hints, notations, axioms or keywords. *)
From Proxima Require Export Plugin.
