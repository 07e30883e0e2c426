open Names

(* A generated proof can have any number of steps, and would crowd out all others. *)
let most_steps = 2000

type dictionary = { places : (string, int) Hashtbl.t; mutable entries : Wire.Word.t list }

let place dictionary (word : Words.word) =
  match Hashtbl.find_opt dictionary.places word.text with
  | Some place -> place
  | None ->
    let place = Hashtbl.length dictionary.places in
    let global, tactic = if word.is_name then Global_names.resolve word.text else None, None in
    Hashtbl.add dictionary.places word.text place;
    dictionary.entries <-
      { text = word.text; is_name = word.is_name; global = Option.default "" global;
        tactic = Option.default "" tactic } :: dictionary.entries;
    place

let declares sigma (word : Words.word) goal =
  let hypotheses = Evd.evar_filtered_hyps (Evd.find_undefined sigma goal) in
  match Environ.lookup_named_ctxt (Id.of_string_soft word.text) hypotheses with
  | _ -> true
  | exception e when CErrors.noncritical e -> false

(* Only [proxima extract] sets this, because printing would slow ordinary builds. *)
let prints_goals = Option.has_some (Sys.getenv_opt "PROXIMA_PRINT_GOALS")

let encode name notes =
  let graph = Term_graph.create () in
  let dictionary = { places = Hashtbl.create 64; entries = [] } in
  let ever_introduced = Hashtbl.create 16 and steps = ref [] and count = ref 0 in
  let printer = Goal_text.create () and printed = ref [] in
  let record { Probe.words; compound; before; after } =
    let left = lazy (List.map (Term_graph.goal graph after.sigma) after.goals) in
    let spelt = lazy (CArray.map_of_list (fun (word : Words.word) ->
        (2 * place dictionary word) + Bool.to_int word.spaced) words) in
    let introduces goal (word : Words.word) =
      word.is_name
      && (List.exists (declares after.sigma word) after.goals
          || (compound && Hashtbl.mem ever_introduced word.text))
      && not (declares before.sigma word goal) in
    let step goal =
      let node = Term_graph.goal graph before.sigma goal in
      if not (List.mem node (Lazy.force left)) then begin
        let introduced = List.filter (introduces goal) words in
        List.iter (fun (word : Words.word) -> Hashtbl.replace ever_introduced word.text ())
          introduced;
        incr count;
        if prints_goals then
          printed := (if compound then "" else Goal_text.print printer before.sigma goal) :: !printed;
        steps :=
          { Wire.Step.goal = node; words = Lazy.force spelt; compound; closes = after.goals = [];
            introduced = CArray.map_of_list (place dictionary) introduced } :: !steps
      end in
    let was_touched goal = not (List.exists (Evar.equal goal) after.goals) in
    List.iter (fun goal -> if !count < most_steps && was_touched goal then step goal)
      before.goals in
  List.iter record notes;
  if !count = 0 then None
  else
    Some (Wire.Proof.encode
            { name = Id.to_string name; graph = Term_graph.flush graph;
              words = List.rev dictionary.entries; steps = List.rev !steps;
              printed_goals = List.rev !printed })
