package proxima.search.agenda;

public final class Tuning { public static double get(String n,double d){String v=System.getProperty(n); return v==null?d:Double.parseDouble(v);} }
