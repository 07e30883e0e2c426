#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdint.h>
#include <unistd.h>
#ifdef __linux__
#include <sched.h>
#include <sys/prctl.h>
#endif

#include <caml/mlvalues.h>

/* OCaml's select takes no higher one, so a Coq that has one cannot talk to an engine. */
enum { HIGHEST_DESCRIPTOR = 1023 };

CAMLprim value proxima_cores(value unit) {
  (void)unit;
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return Val_int(CPU_COUNT(&allowed));
#endif
  long online = sysconf(_SC_NPROCESSORS_ONLN);
  return Val_long(online < 1 ? 1 : online);
}

static int is_among(value descriptors, int descriptor) {
  for (mlsize_t i = 0; i < Wosize_val(descriptors); i++)
    if (Int_val(Field(descriptors, i)) == descriptor) return 1;
  return 0;
}

/* Closing them would let a new file take the number that one of Coq's channels still writes to. */
CAMLprim value proxima_disown_files(value kept) {
  int null = open("/dev/null", O_RDWR);
  if (null < 0) _exit(1);
  for (int descriptor = 0; descriptor <= HIGHEST_DESCRIPTOR; descriptor++) {
    if (is_among(kept, descriptor) || fcntl(descriptor, F_GETFD) < 0) continue;
    if (dup2(null, descriptor) < 0) _exit(1);
  }
  return Val_unit;
}

static void *exit_at_end_of(void *socket) {
  char byte;
  while (read((int)(intptr_t)socket, &byte, 1) < 0 && errno == EINTR) continue;
  _exit(1);
}

CAMLprim value proxima_exit_with_parent(value socket) {
#ifdef __linux__
  /* Reaches even a worker that is stopped, and so would never see its socket end. */
  prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
  /* The thread must not take the timer's signals. */
  sigset_t all, before;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &before);
  pthread_t watcher;
  if (pthread_create(&watcher, NULL, exit_at_end_of, (void *)(intptr_t)Int_val(socket))) _exit(1);
  pthread_sigmask(SIG_SETMASK, &before, NULL);
  return Val_unit;
}
