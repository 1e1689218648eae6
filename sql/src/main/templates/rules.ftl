package org.weftdb.sql.optimize.rule;

import java.util.List;
import org.weftdb.sql.optimize.Rule;

/** Every class of this package. The build writes this file from the names of theirs. */
public final class Rules {
  /** The rules, in the order of their names. */
  public static final List<Rule> ALL =
      List.of(
<#list ruleFiles?filter(file -> file?matches("[A-Z]\\w*\\.java"))?sort as file>
          new ${file?remove_ending(".java")}()<#sep>,</#sep>
</#list>
      );

  private Rules() {}
}
