let timeout =
  Goptions.declare_int_option_and_ref ~depr:false ~key:[ "Proxima"; "Timeout" ] ~value:30

let record =
  Goptions.declare_bool_option_and_ref ~depr:false ~key:[ "Proxima"; "Record" ] ~value:true

let solver =
  Goptions.declare_string_option_and_ref ~depr:false ~key:[ "Proxima"; "Solver" ] ~value:"combined"
