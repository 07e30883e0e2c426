open Names
open Tacexpr

let plain_argument name print =
  let wit = Genarg.make0 name in
  Geninterp.register_val0 wit None;
  Genintern.register_intern0 wit (fun sign value -> sign, value);
  Compat.never_substitute wit;
  Compat.never_evaluate wit;
  let printer value = Genprint.PrinterBasic (fun _ _ -> print value) in
  Genprint.register_print0 wit printer printer (fun value ->
      Genprint.TopPrinterBasic (fun () -> print value));
  wit

let argument wit value = TacGeneric (None, Genarg.in_gen (Genarg.rawwit wit) value)

let primitive name tactic =
  let mltac_name = { mltac_plugin = Compat.plugin; mltac_tactic = name } in
  Tacenv.register_ml_tactic mltac_name [| tactic |];
  { mltac_name; mltac_index = 0 }

let rec inside_assert (tactic : raw_tactic_expr) =
  match tactic.v, tactic.loc with
  | TacAtom (TacAssert (_, _, proof, Some name, claim)), Some place when name.loc = tactic.loc ->
    let last = Option.cata (fun proof -> Option.append (inside_assert proof) proof.loc) claim.loc (Option.flatten proof) in
    Some (Option.cata (Loc.merge place) place last)
  | _ -> None

type notation = Closing of string | Sequence

let kind_of_argument = function
  | TacGeneric (_, Genarg.GenArg (Genarg.Rawwit (Genarg.ExtraArg tag), _)) -> Genarg.ArgT.repr tag
  | _ -> ""

let is_now key =
  CString.is_prefix "now_" (Label.to_string (KerName.label key))
  && ModPath.to_string (KerName.modpath key) = Compat.core_library ^ ".Init.Tactics"

(* Linking SSReflect for its types would load its grammar, and so change what Coq accepts. Its
   arguments are known by their registered names instead, and these types repeat ssrast.mli. *)
type ssr_hint = bool * raw_tactic_expr option list
type ssr_sequence = int Locus.or_var * (ssr_hint * raw_tactic_expr option)

let is_single_hint = function
  | TacGeneric (_, Genarg.GenArg (_, value)) ->
    (match (Obj.magic value : ssr_hint) with false, [ Some _ ] -> true | _ -> false)
  | _ -> false

let notation tactic =
  match tactic.CAst.v with
  | TacAlias (key, arguments) ->
    (match List.map kind_of_argument arguments with
     | [ _ ] when is_now key -> Some (Closing "easy")
     | [ "ssrhintarg" ]
       when CString.is_prefix "by_" (Label.to_string (KerName.label key))
         && List.for_all is_single_hint arguments -> Some (Closing "done")
     | [ "ssrtclarg"; "ssrseqdir"; "ssrseqarg" ] -> Some Sequence
     | _ -> None)
  | _ -> None

let map_argument f argument =
  let map_hint ((alternatives, tactics) : ssr_hint) =
    alternatives, List.map (Option.map f) tactics in
  let map_sequence ((index, (hint, others)) : ssr_sequence) = index, (map_hint hint, others) in
  match argument with
  | Tacexp tactic -> Tacexp (f tactic)
  | TacGeneric (name, Genarg.GenArg (wit, value)) ->
    let mapped map = TacGeneric (name, Genarg.GenArg (wit, Obj.magic (map (Obj.magic value)))) in
    (match kind_of_argument argument with
     | "tactic" | "ssrtclarg" -> mapped f
     | "ssrhintarg" -> mapped map_hint
     | "ssrseqarg" -> mapped map_sequence
     | _ -> argument)
  | _ -> argument

let map_notation f =
  CAst.map (function
      | TacAlias (key, arguments) -> TacAlias (key, List.map (map_argument f) arguments)
      | other -> other)
