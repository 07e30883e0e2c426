let oldest_version = 17

let cure =
  Printf.sprintf
    "Install Java %d or newer (on Debian: apt install default-jre-headless; on Ubuntu: apt install \
     openjdk-17-jre-headless), or set PROXIMA_JAVA to its path."
    oldest_version

let variable name = match Sys.getenv_opt name with Some "" -> None | value -> value

let is_program path =
  try Unix.access path [ X_OK ]; not (Sys.is_directory path) with Unix.Unix_error _ -> false

let on_path name =
  let folders = String.split_on_char ':' (Option.default "" (variable "PATH")) in
  List.find_opt is_program (List.map (fun folder -> Filename.concat folder name) folders)

(* Homebrew links its Java into no folder of the PATH, and that of macOS may be a mere stub. *)
let installed_java () =
  let prefixes = Option.List.cons (variable "HOMEBREW_PREFIX") [ "/opt/homebrew"; "/usr/local" ] in
  let brewed = List.map (fun prefix -> Filename.concat prefix "opt/openjdk/bin/java") prefixes in
  match on_path "java" with
  | (None | Some "/usr/bin/java") as found -> Option.append (List.find_opt is_program brewed) found
  | found -> found

let find () =
  let in_home = Option.map (fun home -> Filename.concat home "bin/java") (variable "JAVA_HOME") in
  let found, where =
    match variable "PROXIMA_JAVA", in_home with
    | Some path, _ when is_program path -> Some path, ""
    | Some name, _ -> on_path name, "at PROXIMA_JAVA (" ^ name ^ ")"
    | None, Some path when is_program path -> Some path, ""
    | None, _ -> installed_java (), "in JAVA_HOME or on the PATH" in
  Stdlib.Option.to_result found ~none:(Printf.sprintf "Proxima found no Java %s. %s" where cure)

(* The engine shares one core with Coq and must answer soon after it starts. *)
let tuning =
  [ "-XX:+UseSerialGC"; "-XX:TieredStopAtLevel=1"; "-XX:-UsePerfData"; "-Xshare:auto"; "-Xms128m";
    "-Xmn24m"; "-XX:MinHeapFreeRatio=20"; "-Xss16m" ]

(* Since Java 24, loading libtorch without this prints warnings. *)
let native_access = "--enable-native-access=ALL-UNNAMED"

(* OpenBLAS, and the OpenMP and MKL of a PyTorch, start a thread for each core unless these say
   otherwise. *)
let thread_counts = [ "OPENBLAS_NUM_THREADS"; "OMP_NUM_THREADS"; "MKL_NUM_THREADS" ]

(* In the C locale, Java cannot open a file whose name is not ASCII. *)
let locale () =
  match List.find_map variable [ "LC_ALL"; "LC_CTYPE"; "LANG" ] with
  | None | Some ("C" | "POSIX") -> [ "LC_ALL=C.UTF-8" ]
  | Some _ -> []

let with_engine f =
  let installed name = Filename.concat (Findlib.package_directory "coq-proxima") name in
  let jar = installed "proxima.jar" and classes = installed "proxima.jsa" in
  let words = String.split_on_char ' ' (Option.default "" (variable "PROXIMA_JAVA_OPTIONS")) in
  let options =
    (native_access :: tuning)
    @ (if Sys.file_exists classes then [ "-XX:SharedArchiveFile=" ^ classes ] else [])
    @ List.filter (( <> ) "") words in
  if Sys.file_exists jar then Result.map (fun java -> f java options jar) (find ())
  else
    Error (Printf.sprintf "Proxima's engine is missing: there is no %s. Install Proxima again." jar)

let engine_command () =
  with_engine @@ fun java options jar ->
  Array.of_list
    (("/usr/bin/env" :: List.map (fun name -> name ^ "=1") thread_counts)
     @ locale () @ (java :: options) @ [ "-cp"; jar; "proxima.engine.EngineMain" ])

(* -Xrs leaves Ctrl-C and the signals that end a process to Coq. *)
let engine_inside () =
  with_engine @@ fun java options jar ->
  let home = Filename.dirname (Filename.dirname (Unix.realpath java)) in
  List.iter (fun name -> Unix.putenv name "1") thread_counts;
  ( Filename.concat home "lib/server/libjvm.so",
    Array.of_list (options @ [ "-Xrs"; "-Djava.class.path=" ^ jar ]) )

(* Java prints: openjdk version "17.0.15", or before Java 9: java version "1.8.0". *)
let major_version banner =
  match String.split_on_char '"' banner with
  | _ :: version :: _ ->
    (match String.split_on_char '.' version with
     | "1" :: major :: _ | major :: _ -> int_of_string_opt major
     | [] -> None)
  | _ -> None

let too_old () =
  match find () with
  | Error _ -> None
  | Ok java ->
    let nothing = Unix.openfile Filename.null [ O_RDONLY; O_CLOEXEC ] 0 in
    let child = Child.start [| java; "-version" |] nothing in
    match major_version (Child.stop child ~patience:0.5) with
    | Some version when version < oldest_version ->
      Some (Printf.sprintf "%s is Java %d, which is too old for Proxima. %s" java version cure)
    | _ -> None
