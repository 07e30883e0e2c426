external address : 'a -> int = "proxima_address" [@@noalloc]

external launch : string array -> Unix.file_descr -> Unix.file_descr -> int = "proxima_launch"

external run_inside : string -> string array -> Unix.file_descr -> bool = "proxima_run_inside"

external skip_destructors : unit -> unit = "proxima_skip_destructors"
