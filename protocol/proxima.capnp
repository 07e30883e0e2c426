@0xcd200f927206995a;
# Everything that the plugin and the engine say to each other, and what a .vo file records.
# Both sides' accessors are generated from this file. Only append to Hello and to what is stored. Any
# other change that is not an addition takes a new protocolVersion.

const protocolVersion :Int32 = 5;
const recordingVersion :Int32 = 1;
const descriptionsVersion :Int32 = 1;
const sentencesVersion :Int32 = 1;

# ---- The graph

enum Label {
  # What a node is. Each comment gives the payload, if any, and then the children.
  sprop @0;
  prop @1;
  set @2;
  type @3;
  bound @4;              # de Bruijn index
  variable @5;           # text: a hypothesis's name
  evar @6;               # its number; the arguments that are not variables
  meta @7;               # its number
  cast @8;               # term, type
  product @9;            # type, body
  lambda @10;            # type, body
  letIn @11;             # type, value, body
  application @12;       # function, arguments
  constant @13;          # text: a global name, as "Library.Path:Module.label"
  inductive @14;         # text: a global name
  constructor @15;       # text: a global name
  projection @16;        # text: a global name; record
  cases @17;             # inductive type with its parameters, scrutinee, return clause, branches
  pattern @18;           # body; binds one variable of a branch or a return clause
  fix @19;               # which function is meant; functions
  cofix @20;             # which function is meant; functions
  recursive @21;         # decreasing argument; type, body
  integer @22;           # text: its digits
  real @23;              # text: a primitive float's digits
  array @24;             # type, default, elements
  goal @25;              # conclusion, hypotheses from the oldest
  hypothesis @26;        # text: name; type, value if it has one
  sectionVariable @27;   # text: name; type, value if it has one
  cluster @28;           # definitions that were made together
  defineConstant @29;    # text: a global name; type, value
  defineOpaque @30;      # text: a global name; type
  defineAxiom @31;       # text: a global name; type
  defineInductive @32;   # text: a global name; type
  defineConstructor @33; # text: a global name; type
}

struct Graph {
  # New nodes, numbered after those already sent in this search or proof. Equal terms are one node.
  nodes @0 :List(Int32);  # for each: label + 256 * arity, payload, then its (earlier) children
  texts @1 :List(Text);   # new texts, numbered likewise
}

# ---- Recorded proofs

struct Word {
  text @0 :Text;
  isName @1 :Bool;
  global @2 :Text;    # the global name that it stood for, if any
  tactic @3 :Text;    # the Ltac definition that it stood for, if any
}

struct Step {
  goal @0 :Int32;
  words @1 :List(Int32);       # 2 * its place in Proof.words, plus 1 if a space comes before it
  introduced @2 :List(Int32);  # the words that became names of new hypotheses
  compound @3 :Bool;           # a whole sentence, whose parts are steps too
  closes @4 :Bool;             # it left no goal
}

struct Proof {
  name @0 :Text;
  graph @1 :Graph;
  words @2 :List(Word);
  steps @3 :List(Step);
  printedGoals @4 :List(Text);   # for `proxima extract` only: one for each step, empty if compound
}

struct Recording {
  version @0 :Int32;
  library @1 :Text;
  loads @2 :List(Text);    # every library that it loads, directly or not
  proofs @3 :List(Data);   # one Proof message each, in the file's order
}

# ---- Definitions

struct Described {
  # A library's definitions, or what has changed among them since it was last described.
  library @0 :Text;
  graph @1 :Graph;
  clusters @2 :List(Int32);  # each after those that it rests on; it replaces any of the same name
  gone @3 :List(Text);       # names that a section or a functor took with it
  proofs @4 :Int32;          # how many of the library's proofs had been recorded by then
}

struct Descriptions {
  # The file that PROXIMA_DESCRIBE names.
  version @0 :Int32;
  parts @1 :List(Described);
}

struct Transcript {
  # What `proxima extract` keeps of one library, gzipped.
  recording @0 :Data;
  descriptions @1 :Data;
}

# ---- From Coq to the engine

struct Hello {
  protocol @0 :Int32;
  release @1 :Text;
  unused @2 :Text;
  nonce @3 :Text;   # with a server: see "The token" in docs/engines.md
  mac @4 :Text;
}

struct Library {
  name @0 :Text;
  path @1 :Text;       # empty for a server
  recorded @2 :Bool;   # its .vo file carries a Recording
  segments @3 :Data;   # for a server: the table at the end of the .vo file
  learnt @4 :Bool;     # for a server: Coq's machine has a knowledge file for some build of it
  rebuilt @5 :Int32;   # 0, unless the file is newer than Coq's process: then it changes with each loading
}

struct Goal {
  handle @0 :Int32;
  node @1 :Int32;
  evar @2 :Int32;            # the existential variable that the goal is
  mentions @3 :List(Int32);  # the open existential variables that it depends on
  continues @4 :Int32;       # its place in Run.goals if the tactic only updated it, else -1
}

struct Rename {
  old @0 :Text;
  now @1 :Text;
}

struct Following {
  # A broken proof, for `proxima repair`.
  script @0 :Data;          # all between its statement and the sentence that ends it
  goals @1 :List(Int32);    # the existential variables that it starts with; none if there is nothing to follow
  mayStayOpen @2 :Bool;     # it ends in Admitted or Abort
  selectsAll @3 :Bool;      # the default goal selector is "all"
  isStrict @4 :Bool;        # it is "!"
  renames @5 :List(Rename); # those that have mended other proofs
  defines @6 :Bool;         # it defines a value, so only its propositions may get other proofs
}

struct Start {
  suggest @0 :Bool;          # list next tactics instead of searching
  trace @1 :Bool;
  millis @2 :Int32;
  solver @3 :Text;
  library @4 :Text;          # the one being compiled
  libraries @5 :List(Library);  # in the order of loading
  keptProofs @6 :Int32;      # how many of the proofs sent so far still stand above the goal
  newProofs @7 :List(Data);
  graph @8 :Graph;
  goal @9 :Goal;
  lemmas @10 :List(Text);    # from "using"
  cache @11 :Text;           # the script in "with cache"
  model @12 :Text;           # a path, or empty for the shipped model
  device @13 :Text;
  theorem @14 :Text;         # the name of the one being proved, if any
  bullets @15 :List(Text);   # those that a script can use, if it can be several sentences
  watched @16 :Bool;         # somebody sees messages as they come
  round @17 :Int32;          # from 1, and one more after each Ending.again
  isArgument @18 :Bool;      # synth is only a part of its sentence
  ltacVariables @19 :List(Text);   # those in scope where it stands
  briefTrace @20 :Bool;      # a trace is to be a summary and the first steps
  effort @21 :Int32;         # the limit on work, or 0 if there is none
  seconds @22 :Int32;        # the whole time limit, of which millis is left
  ranker @23 :Text;          # a path, or empty for the shipped ranker
  searchLog @24 :Text;       # a folder for a record of the search, or empty
  generatedNames @25 :List(Text);   # hypotheses whose names Coq made up, which a script must not cite
  following @26 :Following;
}

enum Status {
  succeeded @0;
  failed @1;
  timedOut @2;
  unreadable @3;   # does not parse, or names a tactic that does not exist
  refused @4;      # ran, but gave up, cheated or left an existential variable behind
  stalled @5;      # took far more time than its work accounts for, and was stopped
}

struct Outcome {
  status @0 :Status;
  micros @1 :Int32;  # of work, like all the limits that the engine gives
  goals @2 :List(Goal);
  reason @3 :Text;   # why it did not succeed, if Start.trace is set
}

struct Ran {
  # Shorter than Run.tactics if a tactic left no goal or the time is up.
  graph @0 :Graph;
  outcomes @1 :List(Outcome);
  isFull @2 :Bool;   # the states of the goals take too much memory, so the search should start again
}

struct Checked {
  accepted @0 :Bool;
  reason @1 :Text;
  axioms @2 :List(Text);   # the axioms and admitted lemmas in the proof term
  timedOut @3 :Bool;       # the check did not end, so the script may still be a proof
  undeclared @4 :Bool;     # its only fault is to need what the theorem does not declare
  micros @5 :Int32;
}

enum Finding {
  untestable @0;   # no instance of the goal could be evaluated
  passed @1;
  suspected @2;    # the conclusion fails, but something that it rests on could not be decided
  refuted @3;
}

struct Tested {
  finding @0 :Finding;
  names @1 :List(Text);       # of the goal's variables
  values @2 :List(Text);      # one for each name
  undecided @3 :List(Text);
  axioms @4 :List(Text);      # if refuted: some axioms that may contradict one another, and so prove it
  micros @5 :Int32;
}

struct Doubted {
  names @0 :List(Text);
}

struct Meaning {
  query @0 :Int32;       # its place in LookUp.labels
  name @1 :Text;
  spelling @2 :Text;     # the shortest way to write it here
  statement @3 :Int32;   # a node, or -1 for an Ltac definition
}

struct Found {
  graph @0 :Graph;
  meanings @1 :List(Meaning);
}

struct Shown {
  text @0 :Text;
}

struct Fetched {
  recording @0 :Data;   # or the knowledge file up to its index; empty if there is none
}

struct Parsed {
  readable @0 :List(Int32);   # places in Parse.tactics
}

enum Form {
  # What a part of a script is. The first four are steps, by where they need no parentheses.
  tight @0;
  loose @1;
  swallowing @2;
  postfix @3;
  sequence @4;    # a; b
  branches @5;    # [a | b], after a semicolon
  solving @6;     # solve [a | b]
  trying @7;
  closing @8;     # by a, now a
  selecting @9;   # 2: a
  command @10;    # a sentence that is no tactic
  focus @11;      # a bullet or a brace
}

struct Part {
  form @0 :Form;
  start @1 :Int32;      # in bytes
  stop @2 :Int32;
  children @3 :Int32;   # how many it has; they follow it, each with its own
}

struct Syntax {
  parts @0 :List(Part);   # one tree, or one for each sentence of a proof
}

struct Advanced {
  state @0 :Int32;         # -1 if the tactic failed
  goals @1 :List(Int32);   # all of Advance.goals that are open, with the subgoals in place of the selected ones
  shelf @2 :List(Int32);
  missing @3 :Text;        # the name that does not exist, if that is why it failed
  error @4 :Text;
  micros @5 :Int32;
}

struct Exposed {
  graph @0 :Graph;
  goal @1 :Goal;
  isProposition @2 :Bool;
}

struct Labels {
  names @0 :Text;   # a line for each global name and Ltac definition
}

struct PrintedTerms {
  graph @0 :Graph;
  texts @1 :List(Text);    # for each of PrintTerms.nodes; empty if it was not found
  types @2 :List(Int32);   # a node for each, or -1
}

struct Reprinted {
  texts @0 :List(Text);   # for each of Reprint.terms; empty if it has no type there
}

struct Printouts {
  texts @0 :List(Text);   # for each of Print.goals, and then of Print.globals; empty if there is none
  release @1 :Text;       # Coq's version
}

struct Inspect {
  graph @0 :Graph;
  clusters @1 :List(Int32);   # a definition's cluster, last, after all those that it rests on
}

struct ToEngine {
  union {
    hello @0 :Hello;
    start @1 :Start;
    ran @2 :Ran;
    checked @3 :Checked;
    found @4 :Found;
    shown @5 :Shown;
    fetched @6 :Fetched;
    inspect @7 :Inspect;
    described @8 :Described;
    parsed @9 :Parsed;
    printedTerms @10 :PrintedTerms;
    reprinted @11 :Reprinted;
    tested @12 :Tested;
    doubted @13 :Doubted;
    syntax @14 :Syntax;
    advanced @15 :Advanced;
    exposed @16 :Exposed;
    labels @17 :Labels;
    printouts @18 :Printouts;
  }
}

# ---- From the engine to Coq

struct Run {
  # Tries each tactic on the first goal. The other goals share existential variables with it.
  goals @0 :List(Int32);
  tactics @1 :List(Text);
  millisEach @2 :Int32;
  avoided @3 :List(Text);   # names from Doubted; a tactic that uses one is refused
  clockMillis @4 :Int32;    # after this much time, the tactic that runs and the rest get no outcome
}

struct Check {
  goal @0 :Int32;
  script @1 :Text;
  millis @2 :Int32;
  admits @3 :Bool;   # the script is a partial proof, and may give up goals
}

struct Test {
  # Asks Coq to evaluate a goal on small values.
  goal @0 :Int32;
  millis @1 :Int32;
}

struct Doubt {
  # Asks which globals in a proof are admitted, rest on what the file has admitted or on what is
  # avoided, are axioms that the file has not relied on, or are internal lemmas that the script cites.
  script @0 :Text;   # one that Check accepted for the first goal
  avoided @1 :List(Text);
}

struct LookUp {
  # Asks for every global name and Ltac definition in scope that ends in one of these labels.
  labels @0 :List(Text);
}

struct Show {
  goal @0 :Int32;
  whole @1 :Bool;   # with its hypotheses, as in Proof.printedGoals
}

struct Fetch {
  library @0 :Text;
  digest @1 :Text;   # if not empty, asks for the knowledge file of this build instead
}

struct Describe {
  library @0 :Text;   # a loaded one, or the one being compiled
}

struct Parse {
  # Asks which tactics are well-formed here, and call only tactics that exist.
  tactics @0 :List(Text);
}

struct ParseScript {
  text @0 :Data;
  isProof @1 :Bool;   # it has sentences, and not one tactic
}

struct Advance {
  # Runs a tactic of an author's on some of the goals.
  state @0 :Int32;         # from Advanced, or 0 for the first
  goals @1 :List(Int32);   # existential variables
  first @2 :Int32;         # the place of the first that is selected
  count @3 :Int32;
  tactic @4 :Text;
  millis @5 :Int32;
  explains @6 :Bool;       # asks for Advanced.error
  isStrict @7 :Bool;       # a deprecated name or tactic makes it fail
}

struct Expose {
  # Asks for a goal of such a state, as one that a search can take.
  state @0 :Int32;
  goal @1 :Int32;
}

struct Accept {
  # Asks for Checked of the proof that such a state holds.
  state @0 :Int32;
  millis @1 :Int32;
}

struct ListLabels {
  unused @0 :Bool;
}

struct Gap {
  # A goal at which the follower has put an admit.
  goal @0 :Text;
  refuted @1 :Bool;
  counterexample @2 :Text;
}

struct Followed {
  # Comes before Finish.
  script @0 :Data;           # in place of Following.script
  gaps @1 :List(Gap);
  renames @2 :List(Rename);  # those that it has
  error @3 :Text;            # of the first step that failed
}

struct PrintTerms {
  # Asks for the types of closed subterms of a goal, and how to write them there.
  goal @0 :Int32;
  nodes @1 :List(Int32);
}

struct Reprint {
  # Asks how Coq itself would write these terms at a goal.
  goal @0 :Int32;
  terms @1 :List(Text);
}

struct Print {
  # Asks for goals and declarations as a prompt shows them.
  goals @0 :List(Int32);
  globals @1 :List(Text);   # as they are written at the goal
  whole @2 :Bool;           # with their values or constructors
}

struct Usage {
  # What one call has asked of a language model. Comes before Finish.
  requests @0 :Int32;
  promptTokens @1 :Int32;
  completionTokens @2 :Int32;
  faults @3 :List(Text);   # a sentence for each answer that was missing or not whole
}

struct Say {
  warning @0 :Bool;
  text @1 :Text;
}

enum Ending {
  proved @0;
  gaveUp @1;
  answered @2;   # Suggest or Inspect
  error @3;
  again @4;      # memory is full: forget every goal, and send the next round's Start
}

struct Failure {
  # What a search that gave up has to show.
  refuted @0 :Bool;
  counterexample @1 :Text;   # if refuted: a line for each variable
  script @2 :Text;           # a partial proof that Check accepted for the first goal, or empty
  outline @3 :Text;          # the same under Start.bullets, or empty
  suspicion @4 :Text;        # says for which values the conclusion fails, where a hypothesis is undecided
}

struct Finish {
  ending @0 :Ending;
  text @1 :Text;     # for the user
  script @2 :Text;   # if proved, one that Check accepted for the first goal
  outline @3 :Text;  # the same under Start.bullets, or empty
  predictions @4 :Int32;
  tactics @5 :Int32;
  failure @6 :Failure;
  pasted @7 :Text;   # the script in the form that can stand where synth does
}

struct ToCoq {
  union {
    greeting @0 :Hello;
    run @1 :Run;
    check @2 :Check;
    lookUp @3 :LookUp;
    show @4 :Show;
    fetch @5 :Fetch;
    say @6 :Say;
    finish @7 :Finish;
    describe @8 :Describe;
    parse @9 :Parse;
    printTerms @10 :PrintTerms;
    reprint @11 :Reprint;
    test @12 :Test;
    doubt @13 :Doubt;
    parseScript @14 :ParseScript;
    advance @15 :Advance;
    expose @16 :Expose;
    accept @17 :Accept;
    listLabels @18 :ListLabels;
    followed @19 :Followed;
    print @20 :Print;
    usage @21 :Usage;
  }
}

# ---- From coqc to `proxima prove` and `proxima bench`

enum Stage {
  began @0;      # an attempt, which may be one of several for a goal
  closed @1;
  missed @2;
  finished @3;   # all the attempts in one proof
}

struct Trial {
  # Printed in hexadecimal, on a line that starts with "proxima-trial ".
  stage @0 :Stage;
  admit @1 :Int32;           # which one the goal reached, or -1 if it was left open
  level @2 :Int32;           # how many bullets and braces it waits behind, or -1 on the shelf
  isProposition @3 :Bool;    # the goal, or when finished the theorem
  millis @4 :Int32;
  axioms @5 :List(Text);
  search @6 :Finish;         # of the tactic's last synth
  error @7 :Text;            # if the tactic could not even start
  theorem @8 :Text;          # this and the next three only when finished
  givenUp @9 :Int32;
  libraries @10 :List(Text);
  definitions @11 :List(Int32);   # how many clusters of each library the statement rests on
  instantiations @12 :List(Text);   # tactics that must run first, and give existential variables their values
  witness @13 :Text;         # if other goals have decided this one: the tactic that gives its value
  needsUsing @14 :Bool;      # when finished: it is in a section, and has no Proof using
  variables @15 :List(Text); # when finished: the section's variables that Admitted takes and the statement does not
  goal @16 :Text;            # as Coq prints it
  usage @17 :List(Usage);    # when finished
}

struct Effects {
  # What a new proof does beside proving its theorem. "Proxima Trial Finish" prints it in hexadecimal.
  variables @0 :List(Text);   # as in Trial, but those that the proof's term mentions
  hasDefaultUsing @1 :Bool;   # a plain "Proof." would take the file's default in their place
  constrainsUniverses @2 :Bool;   # it relates universes that were there before it in a new way
  keepsAdmittedVariables @3 :Bool;   # the flag of that name
}

enum Role {
  # What Coq takes a sentence for.
  command @0;
  opens @1;    # a proof
  step @2;     # a tactic, a bullet, a brace or "Proof"
  proves @3;   # ends a proof, as Qed and Defined do
  admits @4;
  aborts @5;
}

struct Sentence {
  role @0 :Role;
  start @1 :Int32;       # in bytes, after any byte order mark
  stop @2 :Int32;
  names @3 :List(Text);  # of the theorems that it opens, where it gives them
  theorem @4 :Text;      # if it ends a proof that Coq has run: Coq's name for that
  module @5 :Text;       # if it opens a proof: the library and the modules around it
  unused @6 :Bool;
}

struct Sentences {
  # The file that PROXIMA_SENTENCES names: what Coq parsed of its file, up to any error.
  version @0 :Int32;
  sentences @1 :List(Sentence);
}

# ---- Between `proxima repair` and coqc

struct Plan {
  # The argument of "Proxima Mend", in hexadecimal.
  source @0 :Text;   # a path
  log @1 :Text;      # the path of a file with a line for each Mended, in hexadecimal
  seconds @2 :Int32;
  sentenceSeconds @3 :Int32;
  only @4 :Text;           # the name of a theorem, or empty for all
  outlinesOnly @5 :Bool;   # only proofs that end in Admitted are mended
  inlines @6 :Bool;
  renames @7 :List(Rename);
  lemmas @8 :List(Text);
}

enum Cure {
  began @0;       # the follower has the proof now
  mended @1;
  unmended @2;
  engineFailed @3;
  passed @4;      # it is broken, and was not asked for
  blocked @5;     # it may fail only because of an error above it
  command @6;     # an error outside a proof
  refreshed @7;   # a script for a synth
  finished @8;    # the whole file
  abandoned @9;   # Coq hung or crashed in the follower
}

struct Mended {
  verdict @0 :Cure;
  theorem @1 :Text;     # empty outside a proof
  statement @2 :Int32;  # this and the other places count bytes
  start @3 :Int32;
  stop @4 :Int32;
  text @5 :Data;        # with this in place of that range, the file goes on
  error @6 :Text;
  errorAt @7 :Int32;
  millis @8 :Int32;     # when it has begun: how long it may take
  renames @9 :List(Rename);
  gaps @10 :List(Gap);
  note @11 :Text;
  infersVariables @12 :Bool;  # it is in a section, and has no "Proof using"
  usage @13 :List(Usage);
}
