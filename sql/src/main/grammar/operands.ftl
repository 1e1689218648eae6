<#-- Operands: constants, columns, calls, and the forms that begin with a keyword. -->

<#-- Not Calcite's AtomicRowExpression and Literal: literals are lifted as tokens, and cold start. -->
Expr Operand() : { Token last = token; Expr value; Query query; TypeName type; SqlNode node; }
{
  ( <NUMERAL> | <QUOTED_STRING> | <PLACEHOLDER> ) { return value(); }
| <NATIONAL_STRING> { return new Expr.Cast(value(), TypeName.of("bpchar")); }
| <NULL> { return new Expr.Literal(null); }
| ( <TRUE> | <FALSE> ) { return new Expr.Literal(token.kind == TRUE); }
| <DEFAULT> { return new Expr.Default(); }
| value = Parenthesized() { return value; }
| node = CaseExpression() { return CalciteNodes.caseExpression(node); }
| <CAST> <LPAREN> value = Value() <AS> type = Type() <RPAREN> { return new Expr.Cast(value, type); }
| <ARRAY>
  ( query = Subquery() { return new Expr.ArrayQuery(query); } | value = Elements() { return value; } )
| value = SessionValue() { return value; }
| ( Identifier() | <LEFT> | <RIGHT> ) { backTo(last); return Named(); }
}

<@calcite "CaseExpression", [
  [r"e = ExpressionCommaList\(.*?\) \{ if .*? whenList", "e = Expression() { whenList"],
  [r"SqlCase\.createSwitched", "new SqlCase"]] />

<#-- Not Calcite's ParenthesizedExpression: it needs an ExprContext to tell a query from a value. -->
Expr Parenthesized() : { Expr value; Query query; List<Expr> values; }
{
  <LPAREN>
  (
    LOOKAHEAD({ atQuery() }) query = Query() { value = new Expr.Subquery(query); }
  | values = Values() { value = values.size() == 1 ? values.get(0) : new Expr.Row(values); }
  )
  <RPAREN>
  [ LOOKAHEAD({ at(DOT) }) <DOT> { refuse("selecting a field of a composite value"); } ]
  { return value; }
}

<#-- Not Calcite's ArrayConstructor: operator table. -->
Expr Elements() : { List<Expr> elements = List.of(); }
{
  <LBRACKET>
  [ <LBRACKET> { refuse("an array of more than one dimension"); } | elements = Values() ]
  <RBRACKET> { return new Expr.Array(elements); }
}

<#-- Not Calcite's ContextVariable: it takes no precision, and has words that are names here. -->
Expr SessionValue() : { String name = getToken(1).image; List<Expr> precision = List.of(); }
{
  (
    ( <CURRENT_TIME> | <CURRENT_TIMESTAMP> | <LOCALTIME> | <LOCALTIMESTAMP> )
    [ LOOKAHEAD(1) <LPAREN> <NUMERAL> { precision = List.of(value()); } <RPAREN> ]
  | <CURRENT_SCHEMA> [ LOOKAHEAD(1) <LPAREN> <RPAREN> ]
  | <CURRENT_DATE> | <CURRENT_CATALOG> | <CURRENT_ROLE> | <CURRENT_USER> | <SESSION_USER> | <USER>
  )
  { return Expr.Call.of(name, precision); }
}

/** Whatever begins with a word that could also name a column. */
Expr Named() :
{ Token first = getToken(1); Expr value; Query query; List<String> parts; List<Expr> fields = List.of(); }
{
  LOOKAHEAD({ atTypedString() }) value = TypedString() { return value; }
| LOOKAHEAD({ at(EXISTS, LPAREN) }) <EXISTS> query = Subquery() { return new Expr.Exists(query); }
| LOOKAHEAD({ at(ROW, LPAREN) }) <ROW> <LPAREN> [ fields = Values() ] <RPAREN>
  { return new Expr.Row(fields); }
| LOOKAHEAD({ atCall() }) value = Call()
  { return first.isJdbcFunction ? JdbcFunctions.translate((Expr.Call) value) : placed(value, first); }
| parts = DottedName()
  (
    LOOKAHEAD({ at(DOT) }) <DOT> <STAR> { return new Expr.Star(Forms.name(parts)); }
  | { return placed(new Expr.Column(parts), first); }
  )
}

<#-- Not Calcite's DateTimeLiteral and IntervalLiteral: any type can stand before a string. -->
Expr TypedString() : { boolean interval = at(INTERVAL); TypeName type; Expr text; }
{
  type = ScalarType(true) <QUOTED_STRING> { text = value(); }
  ( LOOKAHEAD({ interval }) type = IntervalFields(type.modifiers()) | {} )
  { return new Expr.Cast(text, type); }
}

Expr.Call Call() : { Expr.Call call; }
{
  ( LOOKAHEAD({ atKeywordCall() }) call = KeywordCall() | call = PlainCall() )
  { return call; }
}

<#-- Not Calcite's BuiltinFunctionCall: operator table. -->
/** The functions whose arguments the standard separates by keywords. */
Expr.Call KeywordCall() :
{
  String name = getToken(1).image;
  List<Expr> arguments = new ArrayList<Expr>();
  List<Expr> more;
  Expr value;
}
{
  (
    <EXTRACT> <LPAREN> ( Identifier() | Text() )
    { arguments.add(new Expr.Literal(token.image.toLowerCase(Locale.ROOT))); }
    <FROM> AddValue(arguments)
  | <POSITION> <LPAREN> value = Tighter(Precedence.MEMBERSHIP) <IN> AddValue(arguments)
    { arguments.add(value); }
  | <SUBSTRING> <LPAREN> AddValue(arguments)
    (
      <FROM> AddValue(arguments) [ <FOR> AddValue(arguments) ]
    | <SIMILAR> AddValue(arguments) <ESCAPE> AddValue(arguments)
    | <FOR> value = Value() ( <FROM> AddValue(arguments) | { arguments.add(new Expr.Literal(1)); } )
      { arguments.add(value); }
    | ( <COMMA> AddValue(arguments) )*
    )
  | <OVERLAY> <LPAREN> AddValue(arguments)
    (
      <PLACING> AddValue(arguments) <FROM> AddValue(arguments) [ <FOR> AddValue(arguments) ]
    | ( <COMMA> AddValue(arguments) )*
    )
  | <TRIM> <LPAREN> { name = "btrim"; }
    [ <BOTH> | <LEADING> { name = "ltrim"; } | <TRAILING> { name = "rtrim"; } ]
    [ more = Values() { arguments.addAll(more); } ]
    [ <FROM> more = Values() { arguments.addAll(0, more); } ]
  )
  <RPAREN> { return Expr.Call.of(name, List.copyOf(arguments)); }
}

void AddValue(List<Expr> values) : { Expr value; }
{
  value = Value() { values.add(value); }
}

<#-- Not Calcite's NamedFunctionCall: operator table. -->
Expr.Call PlainCall() :
{
  Name name;
  List<Expr> arguments = List.of();
  List<SortKey> orderBy = List.of();
  boolean star = false;
  boolean distinct = false;
  boolean withinGroup = false;
  Expr filter = null;
  Window over = null;
  SqlNodeList keys;
  SqlWindow window;
}
{
  ( ( <LEFT> | <RIGHT> ) { name = Name.of(token.image); } | name = QualifiedName() )
  <LPAREN>
  (
    <RPAREN>
  | <STAR> <RPAREN> { star = true; }
  | [ AllOrDistinct() { distinct = token.kind == DISTINCT; } ] arguments = Arguments()
    [ orderBy = SortKeys() ] <RPAREN>
  )
  [ LOOKAHEAD({ at(WITHIN, GROUP) && orderBy.isEmpty() })
    keys = WithinGroup() { orderBy = CalciteNodes.all(keys, SortKey.class); withinGroup = true; }
  ]
  [ LOOKAHEAD({ at(FILTER, LPAREN) }) <FILTER> <LPAREN> <WHERE> filter = Value() <RPAREN> ]
  [ LOOKAHEAD(1) <OVER>
    (
      Identifier() { over = new Window(token.image, List.of(), List.of(), null, false); }
    | window = WindowSpecification() { over = CalciteNodes.window(window); }
    )
  ]
  {
    return new Expr.Call(
        Forms.builtIn(name), arguments, star, distinct, orderBy, withinGroup, filter, over);
  }
}

List<Expr> Arguments() : { List<Expr> arguments = new ArrayList<Expr>(); }
{
  AddArgument(arguments) ( <COMMA> AddArgument(arguments) )* { return List.copyOf(arguments); }
}

<#-- Not Calcite's AddArg: operator table. -->
void AddArgument(List<Expr> arguments) : { String name = null; Expr value; }
{
  [ LOOKAHEAD({ getToken(2).kind == ARROW }) name = Identifier() <ARROW> ]
  {
    if (name == null
        && !arguments.isEmpty()
        && arguments.get(arguments.size() - 1) instanceof Expr.NamedArgument) {
      throw expected("a named argument, as the one before it is");
    }
  }
  [ <VARIADIC> { refuse("VARIADIC"); } ]
  value = Value() { arguments.add(name == null ? value : new Expr.NamedArgument(name, value)); }
}
