type verdict = Untestable | Passed | Suspected | Refuted
type t = { verdict : verdict; values : (string * string) list; undecided : string list }

let of_goal ~seconds sigma goal =
  let info = Evd.find_undefined sigma goal in
  let env = Evd.evar_filtered_env (Global.env ()) info in
  let test () =
    let statement = Reductionops.nf_all env sigma (Evd.evar_concl info) in
    let rec clash left right =
      let (a, lefts), (b, rights) = Constr.decompose_appvect left, Constr.decompose_appvect right in
      Constr.isConstruct a && Constr.isConstruct b
      && ((not (Constr.equal a b)) || CArray.exists2 clash lefts rights) in
    match Constr.kind (EConstr.to_constr sigma statement) with
    | App (head, [| _; left; right |])
      when Environ.named_context env = []
        && Option.cata (fun eq -> Constr.isRefX eq head) false (Compat.registered "core.eq.type") ->
      if clash left right then Refuted else Passed
    | _ -> Untestable in
  let verdict =
    match Time_limit.limit ~seconds ~deadline:infinity test with
    | Some (Ok verdict) -> verdict
    | _ -> Untestable in
  { verdict; values = []; undecided = [] }
