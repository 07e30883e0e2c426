(lang dune 2.9)
(name coq-proxima)
(version 0.1.0)

(package
 (name coq-proxima)
 (synopsis "Proof automation for Coq that learns from the proofs above the goal"))
