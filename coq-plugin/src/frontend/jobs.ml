type t = { count : int; is_chosen : bool }

let one = { count = 1; is_chosen = false }

(* Each worker can come to hold as much memory as Coq does. *)
let most_by_default = 4

let editors = [ "coqtop"; "coqidetop"; "coq-lsp"; "rocq-lsp"; "vscoqtop"; "vsrocqtop" ]

(* Compilers, Coq's own workers and the servers for agents often run many at a time. *)
let is_interactive () =
  let program = Filename.remove_extension (Filename.basename Sys.executable_name) in
  let has argument = Array.mem argument Sys.argv in
  (List.mem program editors || has "--kind=repl") && not (has "-batch")

(* A container may see all the machine's cores, and have the time of only a few. *)
let quota () =
  match List.map int_of_string_opt (String.split_on_char ' ' (Files.first_line "/sys/fs/cgroup/cpu.max")) with
  | [ Some time; Some period ] when period > 0 -> max 1 (time / period)
  | _ -> max_int

(* A server has a limit on its clients, and each worker would be one. *)
let by_default () =
  if is_interactive () && Options.engine () = "child"
  then min most_by_default (min (Proxima_native.cores ()) (quota ()))
  else 1

let chosen count = { count; is_chosen = true }

let of_synth () =
  match Options.jobs () with
  | Some count -> chosen count
  | None -> { count = by_default (); is_chosen = false }

let of_trial () = Option.cata chosen one (Options.trial_jobs ())

let heard = ref []

let warn_of_fewer jobs ~say advice =
  if jobs.is_chosen && not (List.mem advice !heard) then begin
    heard := advice :: !heard;
    say (Printf.sprintf "Proxima does not run the %d jobs that are set: %s." jobs.count advice)
  end
