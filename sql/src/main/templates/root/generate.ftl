<#-- Writes the generated sources. One that is the same is left alone, so nothing is compiled again. -->
<@pp.dropOutputFile />
<#macro file name>
  <#local text><#nested></#local>
  <#if !pp.outputFileExists("/" + name) || pp.loadData("text", pp.outputRoot + name, "UTF-8") != text>
    <@pp.nestOutputFile name="/" + name>${text}</@pp.nestOutputFile>
  </#if>
</#macro>
<@file "Grammar.jj"><#include "/@parts/parser.ftl"></@file>
<@file "org/weftdb/sql/optimize/rule/Rules.java"><#include "/@templates/rules.ftl"></@file>
