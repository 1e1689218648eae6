<#--
  Weft's grammar. Tokens come from Tokens.java, so none is defined here: a label in angle brackets
  is a keyword unless it is listed under "symbols", and a keyword can also be a name unless it is
  reserved. Where one token does not decide a choice, a production asks GrammarBase, which never
  backtracks. LOOKAHEAD(1) says that the first choice is meant to win over a name or a later clause.
  JavaCC keeps the word SKIP for itself, so that keyword's label is SKIP_.
-->
<#include "/@parts/calcite.ftl">

<#assign symbols = "EOF IDENTIFIER QUOTED_IDENTIFIER QUOTED_STRING NATIONAL_STRING NUMERAL
  PLACEHOLDER LPAREN RPAREN LBRACKET RBRACKET COMMA SEMICOLON DOT COLON DOUBLE_COLON EQ STAR PLUS
  MINUS ARROW INFIX_SYMBOL SYMBOL STRAY"?word_list>

<#-- PostgreSQL's reserved words, with those that it lets name only a function or a type. -->
<#assign reserved = "ALL ANALYSE ANALYZE AND ANY ARRAY AS ASC ASYMMETRIC AUTHORIZATION BINARY BOTH
  CASE CAST CHECK COLLATE COLLATION COLUMN CONCURRENTLY CONSTRAINT CREATE CROSS CURRENT_CATALOG
  CURRENT_DATE CURRENT_ROLE CURRENT_SCHEMA CURRENT_TIME CURRENT_TIMESTAMP CURRENT_USER DEFAULT
  DEFERRABLE DESC DISTINCT DO ELSE END EXCEPT FALSE FETCH FOR FOREIGN FREEZE FROM FULL GRANT GROUP
  HAVING ILIKE IN INITIALLY INNER INTERSECT INTO IS ISNULL JOIN LATERAL LEADING LEFT LIKE LIMIT
  LOCALTIME LOCALTIMESTAMP NATURAL NOT NOTNULL NULL OFFSET ON ONLY OR ORDER OUTER OVERLAPS PLACING
  PRIMARY REFERENCES RETURNING RIGHT SELECT SESSION_USER SIMILAR SOME SYMMETRIC TABLE TABLESAMPLE
  THEN TO TRAILING TRUE UNION UNIQUE USER USING VARIADIC VERBOSE WHEN WHERE WINDOW WITH"?word_list>

<#assign productions>
<#include "/@parts/statements.ftl">
<#include "/@parts/queries.ftl">
<#include "/@parts/changes.ftl">
<#include "/@parts/operators.ftl">
<#include "/@parts/operands.ftl">
<#include "/@parts/names.ftl">
<#include "/@parts/create.ftl">
<#include "/@parts/constraints.ftl">
<#include "/@parts/alter.ftl">
</#assign>
<@checkPatchesEverywhere />

<#assign unreserved = []>
<#list productions?matches("<([A-Z_]{2,})>") as match>
  <#assign word = match?groups[1]>
  <#if !(unreserved + reserved + symbols)?seq_contains(word)>
    <#assign unreserved = (unreserved + [word])?sort>
  </#if>
</#list>

options {
  STATIC = false;
  USER_TOKEN_MANAGER = true;
  SUPPORT_CLASS_VISIBILITY_PUBLIC = false;
}

PARSER_BEGIN(Grammar)
package org.weftdb.sql.parse.grammar;

import java.util.*;
import org.weftdb.calcite.sql.*;
import org.weftdb.calcite.sql.fun.SqlCase;
import org.weftdb.calcite.sql.parser.SqlParserPos;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.parse.ast.*;

@SuppressWarnings("all")
final class Grammar extends GrammarBase {
  static final String RESERVED_WORDS = "${reserved?join(" ")?lower_case}";
  static final String UNRESERVED_WORDS = "${unreserved?join(" ")?replace("SKIP_", "SKIP")?lower_case}";

  /**
   * Gives back the tokens taken after {@code last}. A production whose choices begin by asking
   * GrammarBase is entered by taking its first token and giving it back: JavaCC then knows which
   * tokens start it, so it neither scans ahead nor leaves them out of an error.
   */
  private void backTo(Token last) {
    token = last;
    jj_ntk = -1;
  }
}
PARSER_END(Grammar)

${productions}

void ReservedWord() : {} { <#list reserved as word><${word}><#sep> | </#list> }

void UnreservedWord() : {} { <#list unreserved as word><${word}><#sep> | </#list> }

/** Never called: it gives a kind to the characters that no production takes. */
void Stray() : {} { <STRAY> }
