package proxima.predict.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Hashing;
import proxima.coq.release.Release;
import proxima.coq.wire.Wire.Label;
import proxima.predict.logic.Connective;

/** A global name or a variable, and what its definition says about it. */
public final class Symbol {
  /** The nodes of a global's type, and of its value or else -1. */
  public record Definition(SymbolGraph terms, int type, int value) {}

  /** This stands for the head of a term that has no name there. */
  public static final Symbol NONE = new Symbol("", SymbolTable.NO_LIBRARIES);

  /** A symbol that occurs in this many statements is worth nothing as evidence. */
  private static final double COMMON = 8000;

  private static final int SUBTERMS_IN_DEFINITION = 32;

  final int hash;
  LawUnfolder.@Nullable Law law;

  private final String name;
  private final long key;
  private final SymbolTable.Libraries libraries;
  private final Connective connective;
  private Connective hiddenConnective = Connective.OTHER;
  private @Nullable Definition declared;
  private @Nullable String standardName;
  private long dependentArguments;
  private boolean mayUnfold = true;
  private int inspectedArgument = -1;
  private Recursion recursion = Recursion.NONE;
  private List<Constructor> constructors = List.of();
  private boolean hidesMatch;
  private boolean wrapsRecursion;
  private Symbol aliased = this;
  private Supplier<Symbol[]> unfolded = () -> new Symbol[0];
  private boolean isRecursive;
  private boolean isType;
  private boolean isPredicate;
  private Connective resultConnective = Connective.OTHER;
  private float rarity = -1;

  Symbol(String name, SymbolTable.Libraries libraries) {
    this.name = name;
    this.libraries = libraries;
    key = Hashing.of(name);
    hash = (int) key;
    connective = Connective.named(name);
  }

  public String name() {
    return name;
  }

  /**
   * Returns the modules and the label of a standard library's global, and nothing for any other.
   */
  public String standardName() {
    if (standardName == null) {
      standardName = isGlobal() && Release.isStandard(name) ? GlobalName.inLibrary(name) : "";
    }
    return standardName;
  }

  /** Returns null for a variable, and for a global that no indexed library defines. */
  public @Nullable Definition definition() {
    return declared;
  }

  public boolean isGlobal() {
    return GlobalName.isGlobal(name);
  }

  /** Returns the connective that this symbol is. */
  public Connective connective() {
    return connective;
  }

  /** Returns the connective at the top of this symbol's definition, once that is unfolded. */
  public Connective hiddenConnective() {
    return hiddenConnective;
  }

  /**
   * Returns whether later arguments depend on this one. Such arguments are mostly implicit types.
   */
  public boolean isDependent(int argument) {
    return argument < Long.SIZE && (dependentArguments >>> argument & 1) != 0;
  }

  /** Returns false for an inductive type, a constructor, an axiom or an opaque constant. */
  public boolean mayUnfold() {
    return mayUnfold;
  }

  /** Returns the argument that the definition recurses or matches on, or -1. */
  public int inspectedArgument() {
    return inspectedArgument;
  }

  /** This says something only if it {@link #isRecursive}. */
  public Recursion recursion() {
    return recursion;
  }

  /** Returns the constructors of an inductive type, and none for any other symbol. */
  public List<Constructor> constructors() {
    return constructors;
  }

  /** Returns whether its definition is a {@code match} on something that it computes. */
  public boolean hidesMatch() {
    return hidesMatch;
  }

  /** Returns the symbol that is left at the head when all such definitions are unfolded. */
  public Symbol withoutAliases() {
    return aliased;
  }

  /** Returns the first symbols of its definition. */
  public Symbol[] unfolded() {
    return unfolded.get();
  }

  /** Returns whether it only hands its inspected argument to a recursive function. */
  public boolean wrapsRecursion() {
    return wrapsRecursion;
  }

  public boolean isRecursive() {
    return isRecursive;
  }

  /** Returns whether it makes a type of data, as {@code list} does, and not a proposition. */
  public boolean isType() {
    return isType;
  }

  /** Returns the connective at the top of the type of what it returns. */
  public Connective resultConnective() {
    return resultConnective;
  }

  public boolean isPredicate() {
    return isPredicate;
  }

  /** Returns 1 for a symbol that no loaded statement has, and 0 for a very common one. */
  public float rarity() {
    if (rarity < 0) {
      rarity = (float) Math.max(0, 1 - Math.log1p(libraries.statements(this)) / Math.log(COMMON));
    }
    return rarity;
  }

  /** Returns a hash of the name, which stands for it in a stored index. */
  public long key() {
    return key;
  }

  /** Reads the type of a goal's variable. */
  void declare(Graph graph, int type) {
    isType = graph.isSortOfData(graph.conclusion(type));
    isPredicate = graph.label(graph.conclusion(type)) == Label.PROP;
    resultConnective = Connective.of(graph, graph.conclusion(type));
  }

  /** Reads the symbol's definition, which is this member of this cluster. */
  public void define(SymbolGraph terms, int cluster, int definition) {
    Graph graph = terms.graph();
    dependentArguments = 0;
    int type = graph.child(definition, 0);
    for (int i = 0; i < Long.SIZE && graph.label(type) == Label.PRODUCT; i++) {
      type = graph.child(type, 1);
      dependentArguments |= (terms.freeIndices(type) & 1) << i;
    }
    isType = graph.isSortOfData(type);
    isPredicate = graph.label(type) == Label.PROP;
    resultConnective = Connective.of(graph, type);
    mayUnfold = graph.label(definition) == Label.DEFINE_CONSTANT && graph.arity(definition) > 1;
    declared =
        new Definition(
            terms, graph.child(definition, 0), mayUnfold ? graph.child(definition, 1) : -1);
    inspectedArgument = -1;
    isRecursive = false;
    law = null;
    hidesMatch = false;
    wrapsRecursion = false;
    aliased = this;
    unfolded = () -> new Symbol[0];
    constructors =
        graph.label(definition) == Label.DEFINE_INDUCTIVE
            ? constructorsIn(terms, cluster)
            : List.of();
    boolean isRecord =
        graph.label(definition) == Label.DEFINE_INDUCTIVE
            && graph.arity(cluster) == 2
            && !isType
            && !Release.isStandard(name);
    hiddenConnective = isRecord ? Connective.RECORD : Connective.OTHER;
    if (mayUnfold) {
      law = isType ? null : LawUnfolder.law(terms, graph.child(definition, 1));
      readValue(terms, graph.child(definition, 1));
    }
  }

  private List<Constructor> constructorsIn(SymbolGraph terms, int cluster) {
    Graph graph = terms.graph();
    List<Constructor> own = new ArrayList<>();
    for (int i = 0; i < graph.arity(cluster); i++) {
      int member = graph.child(cluster, i);
      if (graph.label(member) == Label.DEFINE_CONSTRUCTOR
          && terms.head(graph.conclusion(graph.child(member, 0))) == this) {
        own.add(new Constructor(graph.text(member), terms, graph.child(member, 0)));
      }
    }
    return own;
  }

  private void readValue(SymbolGraph terms, int value) {
    Graph graph = terms.graph();
    int body = value;
    int binders = 0;
    for (; graph.label(body) == Label.LAMBDA; binders++) {
      body = graph.child(body, 1);
    }
    hiddenConnective = isType ? Connective.OTHER : terms.unfoldedConnective(body);
    isRecursive = graph.label(body) == Label.FIX;
    aliased = terms.head(body).isGlobal() ? terms.head(body).aliased : this;
    unfolded = () -> terms.symbols(terms.subterms(value, SUBTERMS_IN_DEFINITION));
    hidesMatch = graph.label(body) == Label.CASES && terms.arguments(graph.child(body, 1)) > 0;
    if (isRecursive) {
      int which = Math.floorMod(graph.payload(body), graph.arity(body));
      inspectedArgument = binders + graph.payload(graph.child(body, which));
      recursion = Recursion.of(graph, body, binders);
    } else if (graph.label(body) == Label.CASES
        && graph.label(graph.child(body, 1)) == Label.BOUND) {
      inspectedArgument = binders - graph.payload(graph.child(body, 1));
    } else if (terms.head(body).isRecursive
        && terms.inspected(body) >= 0
        && graph.label(terms.inspected(body)) == Label.BOUND) {
      inspectedArgument = binders - graph.payload(terms.inspected(body));
      wrapsRecursion = true;
    }
  }
}
