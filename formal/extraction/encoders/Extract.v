(** Extracts the encoders and the checks of witnesses. Numbers stay Coq's own, in binary. *)
From Coq Require Import Extraction ExtrOcamlBasic.
From Proofseal Require Import Problems.Loop Problems.Stepwise.

(** The one definition that is replaced: the identity, by an identity that counts its calls. *)
Extract Inlined Constant metered => "Host.metered".

Extraction "extracted.ml" cnf_writer_slowly opb_writer_slowly advance solves_slowly.
