external address : 'a -> int = "proxima_address" [@@noalloc]

external launch : string array -> Unix.file_descr -> Unix.file_descr -> int = "proxima_launch"
