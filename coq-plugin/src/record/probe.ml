open Proofview.Notations

type state = { sigma : Evd.evar_map; goals : Evar.t list }
type note = { words : Words.t; compound : bool; before : state; after : state }
type log = { entered : state list; notes : note list }
type event = Enter | Leave of Words.t * bool | Close of Words.t

let field : log Evd.Store.field = Compat.evar_map_field "proxima"

let log_of sigma =
  Option.default { entered = []; notes = [] } (Evd.Store.get (Evd.get_extra_data sigma) field)

let notes sigma = List.rev (log_of sigma).notes

let update log now = function
  | Enter -> { log with entered = now :: log.entered }
  | Close words ->
    let note = { words; compound = false; before = now; after = { now with goals = [] } } in
    { log with notes = note :: log.notes }
  | Leave (words, compound) ->
    match log.entered with
    | [] -> log
    | { goals = []; _ } :: entered -> { log with entered }
    | before :: entered ->
      { entered; notes = { words; compound; before; after = now } :: log.notes }

let observe event =
  Proofview.tclEVARMAP >>= fun sigma ->
  Proofview.Unsafe.tclGETGOALS >>= fun goals ->
  let goals =
    List.filter_map (fun goal -> Proofview.(Unsafe.advance sigma (drop_state goal))) goals in
  let log = update (log_of sigma) { sigma; goals } event in
  let store = Evd.Store.set (Evd.get_extra_data sigma) field log in
  Proofview.Unsafe.tclEVARS (Evd.set_extra_data store sigma)

let wit_event : (event, event, event) Genarg.genarg_type =
  Ltac_syntax.plain_argument "proxima_event" (fun _ -> Pp.mt ())

let primitive =
  Ltac_syntax.primitive "probe" (fun arguments _ ->
      observe (Tacinterp.Value.cast (Genarg.topwit wit_event) (List.hd arguments)))

let probe event = CAst.make (Tacexpr.TacML (primitive, [ Ltac_syntax.argument wit_event event ]))

let around ~compound words (tactic : Tacexpr.raw_tactic_expr) =
  let sequence first second = CAst.make ?loc:tactic.loc (Tacexpr.TacThen (first, second)) in
  sequence (sequence (probe Enter) tactic) (probe (Leave (words, compound)))

let closed_by words (tactic : Tacexpr.raw_tactic_expr) =
  CAst.make ?loc:tactic.loc (Tacexpr.TacThen (tactic, probe (Close words)))
