(** Goals and declarations as a language model reads them in a prompt. *)

val print : Executor.t -> Wire.Print.t -> Wire.Printouts.t
(** A declaration is one sentence, and then a comment with its implicit arguments:

    {v Lemma rev_length : forall (A : Type) (l : list A), length (rev l) = length l. (* implicit: A *) v}

    What does not exist, or takes too long to print, is the empty text. *)
