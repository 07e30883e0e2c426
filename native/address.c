#include <caml/mlvalues.h>

/* Where a block lies now. The collector may move it, so this is a hint and no identity. */
CAMLprim value proxima_address(value block) { return Val_long((uintnat)block >> 3); }
