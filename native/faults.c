#define _GNU_SOURCE
#include "faults.h"

#include <stddef.h>

/* Only with glibc does the engine run in Coq's process. */
#ifdef __GLIBC__

static struct sigaction for_coq, for_java, on_broken_pipe;

/* Only OCaml's threads have an alternate stack. The JVM would pass their faults on, but its own
   handler cannot run on a stack that has overflowed. */
static void dispatch(int number, siginfo_t *fault, void *context) {
  stack_t stack;
  sigaltstack(NULL, &stack);
  const struct sigaction *action = stack.ss_flags & SS_ONSTACK ? &for_coq : &for_java;
  if (action->sa_flags & SA_SIGINFO) {
    action->sa_sigaction(number, fault, context);
  } else {
    signal(number, SIG_DFL);
  }
}

void faults_remember(void) {
  sigaction(SIGSEGV, NULL, &for_coq);
  sigaction(SIGPIPE, NULL, &on_broken_pipe);
}

void faults_share(void) {
  /* OCaml raises straight out of its handler, so nothing may be left blocked. */
  struct sigaction both = {.sa_sigaction = dispatch,
                           .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER | SA_RESTART};
  sigemptyset(&both.sa_mask);
  sigaction(SIGSEGV, NULL, &for_java);
  sigaction(SIGSEGV, &both, NULL);
  sigaction(SIGPIPE, &on_broken_pipe, NULL);
}

sigset_t faults_block_others(void) {
  sigset_t others, before;
  sigfillset(&others);
  sigdelset(&others, SIGSEGV);
  sigdelset(&others, SIGBUS);
  sigdelset(&others, SIGFPE);
  sigdelset(&others, SIGILL);
  pthread_sigmask(SIG_SETMASK, &others, &before);
  return before;
}
#endif
