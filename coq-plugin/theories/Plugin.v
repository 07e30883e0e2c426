(* The plugin alone. It needs no library, so that `proxima learn` can load it into Coq.Init. *)
Declare ML Module "coq-proxima.plugin".
