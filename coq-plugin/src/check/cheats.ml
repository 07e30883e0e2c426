open Names

type t = GlobRef.Set.t

let create ~allowed = List.fold_right GlobRef.Set.add allowed GlobRef.Set.empty

(* A statement such as [check certificate = true] can take hours to compute. *)
let computing_seconds = 0.1

let in_full env term = Reduction.whd_all env term

let lightly env term =
  EConstr.(Unsafe.to_constr (Reductionops.whd_betaiota env Evd.empty (of_constr term)))

(* Each true lemma that is admitted costs this much, once. *)
let testing_seconds = 0.02

let is_refuted (body : Declarations.constant_body) =
  match body.const_body with
  | Undef _ -> Counterexample.is_false ~seconds:testing_seconds body
  | _ -> false

let is_absurd (body : Declarations.constant_body) =
  let absurd reduce () = Absurdity.is_absurd ~reduce (Global.env ()) body.const_type in
  match Time_limit.limit ~seconds:computing_seconds ~deadline:infinity (absurd in_full) with
  | Some (Ok verdict) -> verdict
  | Some (Error _) | None -> absurd lightly ()

(* After an undo or the end of a section, a name has another body. *)
let verdicts = ref Cmap_env.empty

let rec is_cheat = function
  | GlobRef.ConstRef constant when Environ.mem_constant constant (Global.env ()) ->
    let body = Global.lookup_constant constant in
    (match Cmap_env.find_opt constant !verdicts with
     | Some (judged, verdict) when judged == body -> verdict
     | _ ->
       let verdict = is_absurd body || is_refuted body in
       verdicts := Cmap_env.add constant (body, verdict) !verdicts;
       verdict)
  | VarRef name ->
    let body = Option.List.cons (Environ.named_body name (Global.env ())) [] in
    GlobRef.Set.exists is_cheat (Term_contents.of_terms Evd.empty body).globals
  | _ -> false

let find allowed globals = List.find_opt is_cheat GlobRef.Set.(elements (diff globals allowed))
