<#-- Queries. Their clauses are Calcite's; what goes round them and inside them is Weft's. -->

<#-- Not Calcite's Query: that one also takes an expression, and has no WITH over a change of rows. -->
Query Query() : { With with; Query query; }
{
  with = OptionalWith() query = QueryAfter(with) { return query; }
}

Query Subquery() : { Query query; }
{
  <LPAREN> query = Query() <RPAREN> { return query; }
}

With OptionalWith() : { SqlNodeList items; }
{
  items = WithList() { return CalciteNodes.with(items); }
| { return null; }
}

<@calcite "WithList", [[r"\[ <RECURSIVE>", "[ LOOKAHEAD(1) <RECURSIVE>"]] />
<@calcite "AddWithItem", [[r"ParenthesizedExpression\(.*?\)", "WithBody()"]] />

SqlNode WithBody() : { int mark = nesting.enter(Nesting.QUERY); Dml body; }
{
  [ [ <NOT> ] <MATERIALIZED> ] <LPAREN> body = Dml() <RPAREN>
  [ ( <SEARCH> | <CYCLE> ) { refuse("SEARCH or CYCLE in WITH"); } ]
  {
    nesting.leave(Nesting.QUERY, mark);
    return Carried.of(body);
  }
}

<#-- Not Calcite's OrderByLimitOpt: PostgreSQL takes LIMIT, OFFSET and FOR in any order. -->
Query QueryAfter(With with) :
{
  int mark = nesting.enter(Nesting.QUERY);
  Query body;
  QueryBuilder query;
  List<SortKey> keys;
}
{
  body = Unions() { query = new QueryBuilder(body); query.with(with); }
  [ keys = SortKeys() { query.orderBy(keys); } ]
  ( Limit(query) | Offset(query) | Locking(query) )*
  {
    nesting.leave(Nesting.QUERY, mark);
    return query.build();
  }
}

<#-- Not Calcite's AddSetOpQuery and BinaryQueryOperator: operator table. -->
Query Unions() : { Query input; SetChain chain; Query.SetOperator operator; boolean all; }
{
  input = Intersections() { chain = new SetChain(input, nesting); }
  (
    (
      <UNION> { operator = Query.SetOperator.UNION; }
    | <EXCEPT> { operator = Query.SetOperator.EXCEPT; }
    )
    all = KeepsDuplicates() input = Intersections() { chain.add(operator, all, input); }
  )*
  { return chain.build(); }
}

Query Intersections() : { Query input; SetChain chain; boolean all; }
{
  input = SimpleQuery() { chain = new SetChain(input, nesting); }
  (
    <INTERSECT> all = KeepsDuplicates() input = SimpleQuery()
    { chain.add(Query.SetOperator.INTERSECT, all, input); }
  )*
  { return chain.build(); }
}

boolean KeepsDuplicates() : {}
{
  [ AllOrDistinct() ] { return token.kind == ALL; }
}

<#-- Not Calcite's LeafQuery, TableConstructor and ExplicitTable: operator table, cold start. -->
Query SimpleQuery() :
{
  SqlSelect select;
  Query query;
  Name table;
  List<List<Expr>> rows = new ArrayList<List<Expr>>();
  List<Expr> row;
}
{
  select = SqlSelect() { return Query.of(CalciteNodes.select(select)); }
| <VALUES> row = ValuesRow() { rows.add(row); } ( <COMMA> row = ValuesRow() { rows.add(row); } )*
  { return Query.of(new Query.Values(List.copyOf(rows))); }
| <TABLE> table = TableName() { return Forms.selectAll(table); }
| query = Subquery() { return query; }
}

List<Expr> ValuesRow() : { List<Expr> row; }
{
  <LPAREN> row = Values() <RPAREN> { return row; }
}

<@calcite "SqlSelect", [
  [r"\[ <HINT_BEG> .*? <COMMENT_END> \] SqlSelectKeywords\(keywords\) \( <STREAM> .*?\)\?", ""],
  [r"(keywords\.add\(keyword\); \})", "$1 [ LOOKAHEAD({ token.kind == DISTINCT && at(ON) }) DistinctOn(hints) ]"],
  [r"(AddSelectItem\(selectList\) .*?\)\*)", "[ $1 ] [ <INTO> { refuse(\"SELECT INTO\"); } ]"],
  <#-- In PostgreSQL the other clauses need no FROM. -->
  [r"\( (<FROM> fromClause = FromClause\(\))", "( $1 | { fromClause = null; } )"],
  [r"\( qualify = Qualify\(\) .*? qualify = null; \} \) \{ final", "{ qualify = null; } { final"],
  [r"SqlByRewriter\.rewrite\(select, by\);", ""]] />
<@calcite "AllOrDistinct" />

void DistinctOn(List<SqlNode> keys) : {}
{
  <ON> <LPAREN> AddExpressions(keys) <RPAREN>
}

void AddSelectItem(List<SqlNode> items) : { SelectItem item; }
{
  item = SelectItem() { items.add(Carried.of(item)); }
}

<#-- Not Calcite's AddSelectItem: operator table, and most reserved words can be an alias here. -->
SelectItem SelectItem() : { Expr value; String alias = null; }
{
  <STAR> { return new SelectItem(new Expr.Star(null), null); }
| value = Value()
  (
    LOOKAHEAD({ atReservedAlias() }) alias = Label()
  | [ <AS> alias = Label() | alias = Identifier() ]
  )
  { return new SelectItem(value, alias); }
}

<#-- Not Calcite's FromClause: it reads a comma as a join that binds as tightly as JOIN. -->
SqlNode FromClause() : { List<From> items; SqlNodeList nodes = new SqlNodeList(SqlParserPos.ZERO); }
{
  items = FromItems()
  {
    for (From item : items) {
      nodes.add(Carried.of(item));
    }
    return nodes;
  }
}

List<From> FromItems() : { List<From> items = new ArrayList<From>(); From item; }
{
  item = Joins() { items.add(item); } ( <COMMA> item = Joins() { items.add(item); } )*
  { return List.copyOf(items); }
}

From Joins() : { int mark = nesting.enter(1); From from; SqlNode join; }
{
  from = FromItem()
  (
    LOOKAHEAD(1) join = JoinTable(Carried.of(from))
    { from = CalciteNodes.join(join); nesting.wrap(Nesting.QUERY); }
  )*
  {
    nesting.leave(1, mark);
    return from;
  }
}

<@calcite "Natural" />
<@calcite "JoinType", [
  [r"\| <ASOF> <JOIN> \{.*?\}", ""],
  [r"\| <ASOF> \{.*?\}", ""]] />
<@calcite "JoinTable", [
  [r"\| <CROSS> .*", "}"],
  [r"LOOKAHEAD\(4\)", ""],
  [r"e2 = TableRef1\(.*?\)", "{ boolean qualified = CalciteNodes.isQualified(natural, joinType); } e2 = JoinedTable(qualified)"],
  [r"\[ <MATCH_CONDITION> .*?\] <ON>", "LOOKAHEAD({ qualified && at(ON) }) <ON>"],
  [r"JoinType type = .*? (return new SqlJoin)", "$1"],
  [r"<USING>", "LOOKAHEAD({ qualified }) <USING>"]] />

/** The right side of a join. Before a condition that has yet to come, more joins can nest. */
SqlNode JoinedTable(boolean qualified) : { From from; }
{
  ( LOOKAHEAD({ qualified }) from = Joins() | from = FromItem() )
  {
    if (qualified && !at(ON) && !at(USING)) {
      throw expected("ON or USING");
    }
    return Carried.of(from);
  }
}

From FromItem() : { Token last = token; }
{
  ( Identifier() | <LPAREN> | <LATERAL> | <ONLY> ) { backTo(last); return TableOrCall(); }
}

<#-- Not Calcite's TableRef3: a function needs no TABLE(...) here, and most of it is other dialects. -->
From TableOrCall() :
{
  boolean lateral = false;
  boolean ordinality = false;
  Query query;
  Expr.Call call;
  From inner;
  Name name;
  From.Alias alias;
}
{
  [ <LATERAL> { lateral = true; } ]
  (
    LOOKAHEAD({ atSubquery() }) query = Subquery() alias = OptionalAlias()
    { return new From.Derived(query, lateral, alias); }
  | LOOKAHEAD({ getToken(0).kind == LATERAL || atCall() }) call = Call()
    [ LOOKAHEAD({ at(WITH, ORDINALITY) }) <WITH> <ORDINALITY> { ordinality = true; } ]
    {
      if (atColumnDefinitions()) {
        refuse("a list of column definitions after a function");
      }
    }
    alias = OptionalAlias() { return new From.Function(call, ordinality, alias); }
  | <LPAREN> inner = Joins() <RPAREN> alias = OptionalAlias() { return Forms.enclosed(inner, alias); }
  | name = TableName() alias = OptionalAlias() [ <TABLESAMPLE> { refuse("TABLESAMPLE"); } ]
    { return new From.Table(name, alias); }
  )
}

From.Alias OptionalAlias() : { String name; List<String> columns; }
{
  [ <AS> ] name = Identifier() columns = OptionalColumnNames()
  { return new From.Alias(name, columns); }
| { return null; }
}

<@calcite "Where" />
<@calcite "GroupBy", [[r"= distinct \?.*?: list;", "= list;"]] />
<@calcite "GroupingElementList" />

<#-- Not Calcite's AddGroupingElement: operator table, and ROLLUP and CUBE are not reserved here. -->
void AddGroupingElement(List<SqlNode> keys) : {}
{
  LOOKAHEAD({ at(ROLLUP, LPAREN) || at(CUBE, LPAREN) || at(GROUPING, SETS) })
  ( <ROLLUP> | <CUBE> | <GROUPING> <SETS> ) { refuse("ROLLUP, CUBE or GROUPING SETS"); }
| LOOKAHEAD({ at(LPAREN, RPAREN) }) <LPAREN> <RPAREN>
  { keys.add(Carried.of(new Expr.Row(List.of()))); }
| AddExpression(keys)
}

<@calcite "Having" />
<@calcite "Window" />
<@calcite "AddWindowSpec" />
<@calcite "WindowSpecification", [
  [r"id = SimpleIdentifier", "LOOKAHEAD({ atName() && !at(PARTITION) && !at(ROWS) && !at(RANGE) && !at(GROUPS) }) $0"],
  [r"OrderBy\(true\)", "OrderBy()"],
  [r"\| <RANGE>", "| <GROUPS> { isRows = null; } $0"],
  [r"\( <BETWEEN>", "( LOOKAHEAD(1) <BETWEEN>"],
  [r"\( <ALLOW> .*? (\{ allowPartial = null; \}) \)", "$1"]] />
<@calcite "WindowRange", [
  [r"LOOKAHEAD\(2\) <CURRENT>", "LOOKAHEAD({ at(CURRENT, ROW) }) <CURRENT>"],
  [r"LOOKAHEAD\(2\) <UNBOUNDED>", "LOOKAHEAD(1) <UNBOUNDED>"]] />
<@calcite "WindowExclusion" />

<@calcite "OrderBy", [["boolean accept", ""], [r"if \(!accept\) \{.*?\}", ""]] />
<@calcite "OrderItemList" />
<@calcite "withinGroup", [
  [r"SqlCall withinGroup\(SqlNode arg\)", "SqlNodeList WithinGroup()"],
  [r"OrderBy\(true\)", "OrderBy()"],
  [r"return SqlStdOperatorTable.*?;", "return orderList;"]] />

List<SortKey> SortKeys() : { SqlNodeList keys; }
{
  keys = OrderBy() { return CalciteNodes.all(keys, SortKey.class); }
}

void AddOrderItem(List<SqlNode> keys) : { Expr value; SortKey key; }
{
  value = Value() key = Direction(value) { keys.add(Carried.of(key)); }
}

<#-- Not Calcite's AddOrderItem: operator table, and the keys of an index share this (cold start). -->
SortKey Direction(Expr value) : { boolean descending = false; boolean nullsFirst; }
{
  [ <ASC> | <DESC> { descending = true; } | <USING> { refuse("ORDER BY with USING"); } ]
  { nullsFirst = descending; }
  [ <NULLS> ( <FIRST> | <LAST> ) { nullsFirst = token.kind == FIRST; } ]
  { return new SortKey(value, descending, nullsFirst); }
}

void Limit(QueryBuilder query) : { SqlNode[] offsetFetch = new SqlNode[2]; }
{
  LimitClause(offsetFetch) { query.limit(CalciteNodes.optional(offsetFetch[1]), false); }
| { offsetFetch[1] = Carried.of(new Expr.Literal(1)); } FetchClause(offsetFetch)
  { query.limit(CalciteNodes.optional(offsetFetch[1]), token.kind == TIES); }
}

void Offset(QueryBuilder query) : { SqlNode[] offsetFetch = new SqlNode[2]; }
{
  OffsetClause(offsetFetch) { query.offset(Carried.open(offsetFetch[0], Expr.class)); }
}

<@calcite "LimitClause", [[r"LOOKAHEAD\(2\) offsetFetch.*\} \} \|", ""]] />
<@calcite "OffsetClause" />
<@calcite "FetchClause", [
  [r"offsetFetch\[1\] = .*? (\( <ROW> \| <ROWS> \))", "( LOOKAHEAD(1) $1 | $0 )"],
  ["<ONLY>", "( <ONLY> | <WITH> <TIES> )"]] />

void Locking(QueryBuilder query) :
{
  Query.Strength strength;
  List<String> tables = List.of();
  Query.Wait wait = Query.Wait.WAIT;
}
{
  <FOR>
  (
    <READ> <ONLY>
  |
    (
      <UPDATE> { strength = Query.Strength.UPDATE; }
    | <NO> <KEY> <UPDATE> { strength = Query.Strength.NO_KEY_UPDATE; }
    | <SHARE> { strength = Query.Strength.SHARE; }
    | <KEY> <SHARE> { strength = Query.Strength.KEY_SHARE; }
    )
    [ <OF> tables = Identifiers() ]
    [ <NOWAIT> { wait = Query.Wait.NOWAIT; } | <SKIP_> <LOCKED> { wait = Query.Wait.SKIP_LOCKED; } ]
    { query.lock(new Query.Locking(strength, tables, wait)); }
  )
}
