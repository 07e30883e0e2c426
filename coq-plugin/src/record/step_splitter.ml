open Tacexpr

let rec has_own_tactic : Words.t -> bool = function
  | [] -> false
  | { text = "synth"; _ } :: _ | { text = "proxima"; _ } :: { text = "ignore"; _ } :: _ -> true
  | _ :: rest -> has_own_tactic rest

(* Runs its tactic as it is, and is a form that [map] does not enter. *)
let ignored ~loc tactic = CAst.make ~loc (TacDo (Locus.ArgArg 1, tactic))

let map ?(synth = ignore) ?(cache = Fun.id) ~step ~closing tactic =
  let rec split (tactic : raw_tactic_expr) =
    let rebuilt parts = CAst.make ?loc:tactic.loc parts and each = Array.map split in
    match tactic.v with
    | TacId _ | TacFail _ -> tactic
    | TacThen (first, second) ->
      let first = split first in
      rebuilt (TacThen (first, split second))
    | TacThens (first, branches) ->
      let first = split first in
      rebuilt (TacThens (first, List.map split branches))
    | TacThens3parts (first, left, middle, right) ->
      rebuilt (TacThens3parts (split first, each left, split middle, each right))
    | TacDispatch branches -> rebuilt (TacDispatch (List.map split branches))
    | TacExtendTac (left, middle, right) ->
      rebuilt (TacExtendTac (each left, split middle, each right))
    | TacSelect (selector, inner) -> rebuilt (TacSelect (selector, split inner))
    | TacArg (Tacexp inner) -> rebuilt (TacArg (Tacexp (split inner)))
    | TacML ({ mltac_name = { mltac_plugin; mltac_tactic = "synth" }; _ } as call, arguments)
      when mltac_plugin = Compat.plugin ->
      synth tactic;
      let in_cache = function Tacexp script -> Tacexp (split (cache script)) | other -> other in
      rebuilt (TacML (call, List.map in_cache arguments))
    | _ ->
      match Ltac_syntax.notation tactic with
      | Some Sequence -> Ltac_syntax.map_notation split tactic
      | Some (Closing closer) ->
        Ltac_syntax.map_notation (fun inner -> closing closer (split inner)) tactic
      | None -> step tactic in
  split tactic

let learnable words (tactic : raw_tactic_expr) =
  let around place = Words.around_assert place words in
  match Option.cata around (Words.within tactic.loc words) (Ltac_syntax.inside_assert tactic) with
  | [] -> None
  | own -> if has_own_tactic own then None else Some own

let watched words tactic =
  let count = ref 0 in
  let watch ~compound spelt tactic =
    incr count;
    Option.cata (fun own -> Probe.around ~compound own tactic) tactic (learnable words spelt) in
  let closing closer inner =
    incr count;
    if has_own_tactic words then inner else Probe.closed_by (Words.single closer) inner in
  let split = map ~step:(fun step -> watch ~compound:false step step) ~closing tactic in
  if !count > 1 then watch ~compound:true tactic split else split

let without_caches tactic =
  let fail = CAst.make (TacThen (CAst.make (TacId []), CAst.make (TacFail (TacLocal, Locus.ArgArg 0, [])))) in
  map ~cache:(fun _ -> fail) ~step:Fun.id ~closing:(fun _ inner -> inner) tactic

let is_synth words (tactic : raw_tactic_expr) =
  match tactic.v, Words.within tactic.loc words with
  | TacML ({ mltac_name = { mltac_plugin; mltac_tactic = "synth" }; _ }, _), _ -> mltac_plugin = Compat.plugin
  | _, [ { text = "synth"; _ } ] -> true
  | _ -> false

let synth_calls words tactic =
  let found = ref [] in
  let synth (call : raw_tactic_expr) = found := Option.List.cons call.loc !found in
  let step (tactic : raw_tactic_expr) =
    (match Words.within tactic.loc words with [ { text = "synth"; _ } ] -> synth tactic | _ -> ());
    tactic in
  ignore (map ~synth ~step ~closing:(fun _ inner -> inner) tactic);
  !found
