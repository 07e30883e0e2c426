open Names

(* Reading the proofs of a large library can take seconds. *)
let reading_seconds = 0.3

let module_of constant = KerName.modpath (Constant.canonical constant)

let library_of constant = fst (Global_names.module_path (module_of constant))

let rec is_parameter = function
  | MPbound _ -> true
  | MPdot (outer, _) -> is_parameter outer
  | MPfile _ -> false

let is_sealed constant = try Compat.is_sealed (module_of constant) with Not_found -> false

let lacks_body constant =
  match (Global.lookup_constant constant).const_body with
  | Undef _ -> not (is_parameter (module_of constant))
  | _ -> false

let is_theorem constant =
  let env = Global.env () in
  let statement = EConstr.of_constr (Global.lookup_constant constant).const_type in
  Compat.is_proposition env (Evd.from_env env) statement

(* A module's signature hides the bodies of such as [R] and [Rplus], which are no axioms. A hidden
   theorem may be an admitted one. *)
let is_assumption = function
  | GlobRef.ConstRef constant ->
    lacks_body constant && (not (is_sealed constant) || is_theorem constant)
  | _ -> false

let is_admitted constant = lacks_body constant && User_axioms.is_admitted constant

let constants = List.filter_map (function GlobRef.ConstRef constant -> Some constant | _ -> None)

let constants_of_file () =
  let file = Lib.library_dp () in
  let add constant _ own =
    if DirPath.equal (library_of constant) file then constant :: own else own in
  Environ.fold_constants add (Global.env ()) []

(* After an undo or the end of a section, a name has another body. *)
let known_uses = ref Cmap_env.empty

let uses constant =
  let body = Global.lookup_constant constant in
  match Cmap_env.find_opt constant !known_uses with
  | Some (read, used) when read == body -> used
  | _ ->
    let value = Option.map Util.pi1 (Global.body_of_constant Library.indirect_accessor constant) in
    let contents = Term_contents.of_terms Evd.empty (Option.List.cons value [ body.const_type ]) in
    let used = constants (GlobRef.Set.elements contents.globals) in
    known_uses := Cmap_env.add constant (body, used) !known_uses;
    used

(* A library that was loaded before those of all the targets cannot rest on them, so it is not read. *)
let rests_on targets =
  let rec earlier = function
    | library :: later
      when not (List.exists (fun target -> DirPath.equal (library_of target) library) targets) ->
      DPset.add library (earlier later)
    | _ -> DPset.empty in
  let unrelated = earlier (Library.loaded_libraries ()) in
  let is_target constant = List.exists (Constant.CanOrd.equal constant) targets in
  let answers = ref Cmap_env.empty in
  let rec visit constant =
    match Cmap_env.find_opt constant !answers with
    | Some answer -> answer
    | None ->
      let answer =
        is_target constant
        || (not (DPset.mem (library_of constant) unrelated) && List.exists visit (uses constant)) in
      answers := Cmap_env.add constant answer !answers;
      answer in
  visit

(* An editor may not have checked a proof yet, and then reading it raises. *)
let briefly ~otherwise read =
  match Time_limit.limit ~seconds:reading_seconds ~deadline:infinity read with
  | Some (Ok answer) -> answer
  | Some (Error _) | None -> otherwise

let is_relied_on ~by axiom =
  let others = List.filter (fun constant -> not (Constant.CanOrd.equal constant axiom)) by in
  briefly ~otherwise:true (fun () -> List.exists (rests_on [ axiom ]) others)

let doubtful ~allowed ~avoided globals =
  let allowed = constants allowed and file = constants_of_file () in
  let is_unasked constant = not (List.exists (Constant.CanOrd.equal constant) allowed) in
  (* A proof that [abstract] set aside is no longer in the environment. *)
  let exists constant = Environ.mem_constant constant (Global.env ()) in
  let used = List.filter (fun constant -> is_unasked constant && exists constant) (constants globals) in
  let is_new_axiom constant =
    lacks_body constant && not (is_sealed constant) && not (is_relied_on ~by:file constant) in
  let direct, others =
    List.partition (fun constant -> is_admitted constant || is_new_axiom constant) used in
  let indirect =
    match constants avoided @ List.filter (fun it -> is_admitted it && is_unasked it) file with
    | [] -> []
    | targets -> briefly ~otherwise:[] (fun () -> List.filter (rests_on targets) others) in
  List.map (fun constant -> GlobRef.ConstRef constant) (direct @ indirect)
