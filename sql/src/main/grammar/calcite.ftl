<#--
  <@calcite "Name", [[pattern, replacement], ...] /> copies a production out of Calcite's template.
  Patterns are regular expressions over the production on one line, with single spaces and without
  comments. The build stops unless the production is there once, and each pattern matches once.

  A production of Weft's own that has a counterpart there says why it is "Not Calcite's". Two
  reasons recur:
  - "operator table": Calcite's builds its node with SqlStdOperatorTable, which no parse may load.
  - "cold start": DDL and INSERT use it, and they run while another thread loads Calcite's nodes.
-->
<#assign template><#include "/@calcite/Parser.jj" parse=false></#assign>

<#-- Calcite's switches, all left off. -->
<#assign parser = {"joinTypes": []}>

<#-- Patches for all productions: a pattern, its replacement, and how often it must match in all. -->
<#assign everywhere = [
  <#-- Weft tells a query from an expression by looking ahead, so it passes no context down. -->
  [r",? ?ExprContext exprContext", "", 3],
  [r",? ?(ExprContext\.\w+|exprContext)", "", 12],
  <#-- Errors take their place from the tokens, so nodes need none. -->
  [r"(Span\.of\(\w*\)|\b(s\d?|\w+Span))(\.\w+\(\w*\))*?\.(pos|end)\(\w*\)", "SqlParserPos.ZERO", 17],
  [r"getPos\(\)|\w+\.getParserPosition\(\)", "SqlParserPos.ZERO", 24],
  [r"final Span [^;:]*;", "", 12],
  [r"\bs\d? = span\(\);", "", 12],
  [r"\b(s|\w+Span)\.add\(this\);", "", 4],
  [r"(final )?Span s\b(, )?|(?<=\()s\d?(?=\))", "", 4],
  <#-- With lists kept out of expressions, one token decides whether a list goes on. -->
  [r"LOOKAHEAD\(2\) <COMMA>", "<COMMA>", 4],
  <#-- PostgreSQL takes any expression for a number of rows. -->
  [r"UnsignedNumericLiteralOrParam\(\)", "Expression()", 3]
]>

<#-- The pattern of one of those, for each time that it has matched. -->
<#assign matched = []>

<#macro calcite name patches=[]>
  <#-- A production is a head and two blocks, whose braces alone start a line. -->
  <#local found = template?matches(r"(?s)\n\S+ " + name + r"\(.*?\n\{.*?\n\{.*?\n\}")>
  <#if found?size != 1><#stop "Calcite's template has ${found?size} productions ${name}"></#if>
  <#local text><@found[0]?interpret /></#local>
  <#local text = text?replace("//.*", "", "r")?replace(r"\s+", " ", "r")?trim>
  <#list patches as patch>
    <#local count = text?matches(patch[0])?size>
    <#if count != 1><#stop "Calcite's ${name} has ${count} matches, not 1, of ${patch[0]}"></#if>
    <#local text = text?replace(patch[0], patch[1], "r")>
  </#list>
  <#list everywhere as patch>
    <#list text?matches(patch[0]) as match><#assign matched += [patch[0]]></#list>
    <#local text = text?replace(patch[0], patch[1], "r")>
  </#list>
${text}
</#macro>

<#-- To be called after the last production has been copied. -->
<#macro checkPatchesEverywhere>
  <#local faults = []>
  <#list everywhere as patch>
    <#local count = matched?filter(pattern -> pattern == patch[0])?size>
    <#if count != patch[2]>
      <#local faults += ["Calcite's productions have ${count} matches, not ${patch[2]}, of ${patch[0]}"]>
    </#if>
  </#list>
  <#if faults?has_content><#stop faults?join("\n")></#if>
</#macro>
