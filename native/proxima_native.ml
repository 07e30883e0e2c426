external address : 'a -> int = "proxima_address" [@@noalloc]

external launch : string array -> Unix.file_descr -> Unix.file_descr -> int = "proxima_launch"

external run_inside : string -> string array -> Unix.file_descr -> bool = "proxima_run_inside"

external skip_destructors : unit -> unit = "proxima_skip_destructors"

external cores : unit -> int = "proxima_cores"

external disown_files : kept:Unix.file_descr array -> unit = "proxima_disown_files"

external exit_with_parent : Unix.file_descr -> unit = "proxima_exit_with_parent"
