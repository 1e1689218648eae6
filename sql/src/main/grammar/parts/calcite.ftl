<#--
  <@calcite "Name", [[pattern, replacement], ...] /> copies a production out of Calcite's template.
  Patterns are regular expressions over the production on one line, with single spaces and without
  comments. A production or a pattern that is not found stops the build.
-->
<#assign template><#include "/@calcite/Parser.jj" parse=false></#assign>

<#-- Calcite's switches, all left off. -->
<#assign parser = {"joinTypes": []}>

<#assign everywhere = [
  <#-- Weft tells a query from an expression by looking ahead, so it passes no context down. -->
  [r",? ?(ExprContext exprContext|ExprContext\.\w+|exprContext)", ""],
  <#-- Errors take their place from the tokens, so nodes need none. -->
  [r"(Span\.of\(\w*\)|\b(s\d?|\w+Span))(\.\w+\(\w*\))*?\.(pos|end)\(\w*\)", "SqlParserPos.ZERO"],
  [r"getPos\(\)|\w+\.getParserPosition\(\)", "SqlParserPos.ZERO"],
  [r"final Span [^;:]*;|\b(s\d?) = span\(\);|\w+Span\.add\(this\);", ""],
  [r"final Span s|(?<=\()s\d?(?=\))", ""],
  <#-- With lists kept out of expressions, one token decides whether a list goes on. -->
  [r"LOOKAHEAD\(2\) <COMMA>", "<COMMA>"]
]>

<#macro calcite name patches=[]>
  <#-- A production is a head and two blocks, whose braces alone start a line. -->
  <#local found = template?matches(r"(?s)\n\S+ " + name + r"\(.*?\n\{.*?\n\{.*?\n\}")>
  <#if found?size == 0><#stop "Calcite's template has no production ${name}"></#if>
  <#local text><@found[0]?interpret /></#local>
  <#local text = text?replace("//.*", "", "r")?replace(r"\s+", " ", "r")?trim>
  <#list patches as patch>
    <#if text?matches(patch[0])?size == 0><#stop "${name} does not contain ${patch[0]}"></#if>
    <#local text = text?replace(patch[0], patch[1], "r")>
  </#list>
  <#list everywhere as patch>
    <#local text = text?replace(patch[0], patch[1], "r")>
  </#list>
${text}
</#macro>
