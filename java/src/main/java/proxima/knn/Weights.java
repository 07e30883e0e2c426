package proxima.knn;

/**
 * The k-NN's tuned numbers. Scores are logarithms: a neighbour's vote is e to the sum of those that
 * apply to it.
 */
public final class Weights {
  public static final String[] NAMES = {"form","conclusion","context","newest","sameFile","samePackage","nearness","halfway","compound","closes","type","role","name","misfit","choice","unmentioned","sibling","sharpness","perArgument"};
  public static final double[] V = {4,6.4,3,1.5,0.7,0.5,1,100,-0.7,0.25,4,2,1,0.4,1.5,1.5,1.5,0.9,-0.12};
  public static int NEIGHBOURS = Integer.getInteger("k", 160);
  public static int CANDIDATES = Integer.getInteger("cand", 160);
  static { for (int i=0;i<V.length;i++) if (System.getProperty(NAMES[i])!=null) V[i]=Double.parseDouble(System.getProperty(NAMES[i])); }
  static double form() { return V[0]; }
  static double conclusion() { return V[1]; }
  static double context() { return V[2]; }
  static double newest() { return V[3]; }
  static double sameFile() { return V[4]; }
  static double samePackage() { return V[5]; }
  static double nearness() { return V[6]; }
  static double halfway() { return V[7]; }
  static double compound() { return V[8]; }
  static double closes() { return V[9]; }
  static double type() { return V[10]; }
  static double role() { return V[11]; }
  static double name() { return V[12]; }
  static double misfit() { return V[13]; }
  static double choice() { return V[14]; }
  static double unmentioned() { return V[15]; }
  static double sibling() { return V[16]; }
  static double sharpness() { return V[17]; }
  static double perArgument() { return V[18]; }
}
