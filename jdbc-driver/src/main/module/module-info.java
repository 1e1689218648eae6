/*
 * Weft's other jars and Chronicle's are automatic modules, which cannot say what they need, so this
 * says it for them. The build adds it to the jar, since javac takes no directory for such a module.
 */
open module org.weftdb.jdbc {
  requires transitive java.sql;
  requires transitive org.weftdb.cc;
  requires org.weftdb.engine;
  requires java.management;
  requires jdk.unsupported;
  requires org.slf4j;

  exports org.weftdb.jdbc;

  provides java.sql.Driver with
      org.weftdb.jdbc.WeftDriver;
}
