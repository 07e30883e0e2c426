#define _GNU_SOURCE
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <caml/fail.h>
#include <caml/memory.h>
#include <caml/mlvalues.h>

enum { HIGHEST_INHERITED_DESCRIPTOR = 1023, CANNOT_RUN = 127 };

static _Noreturn void become_engine(char **arguments, int input, int output, pid_t coq) {
#ifdef __linux__
  /* Reaches even an engine that is stopped, and so would never see its input end. */
  prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
  if (getppid() != coq) _exit(CANNOT_RUN);
  /* Ctrl-C goes to the whole process group, and is meant for Coq. */
  signal(SIGINT, SIG_IGN);
  if (dup2(input, 0) < 0 || dup2(output, 1) < 0 || dup2(output, 2) < 0) _exit(CANNOT_RUN);
  /* An editor waits for its pipes to close. */
  for (int descriptor = 3; descriptor <= HIGHEST_INHERITED_DESCRIPTOR; descriptor++)
    close(descriptor);
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, NULL);
  execv(arguments[0], arguments);
  _exit(CANNOT_RUN);
}

static pid_t start(char **arguments, int input, int output) {
  pid_t coq = getpid();
  sigset_t all, before;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &before);
#ifdef __linux__
  /* fork would copy the page tables of a Coq that may hold gigabytes. macOS has dropped vfork. */
  pid_t child = vfork();
#else
  pid_t child = fork();
#endif
  if (child == 0) become_engine(arguments, input, output, coq);
  pthread_sigmask(SIG_SETMASK, &before, NULL);
  return child;
}

CAMLprim value proxima_launch(value command, value input, value output) {
  mlsize_t count = Wosize_val(command);
  char **arguments = calloc(count + 1, sizeof(char *));
  if (arguments == NULL) caml_raise_out_of_memory();
  for (mlsize_t i = 0; i < count; i++) arguments[i] = (char *)String_val(Field(command, i));
  pid_t child = start(arguments, Int_val(input), Int_val(output));
  free(arguments);
  if (child < 0) caml_failwith("the system refused a new process");
  return Val_int(child);
}
