<#-- Operators, by precedence climbing over the levels in Precedence.java. -->

Expr Value() : { Expr value; }
{
  value = Tighter(Precedence.NONE) { return value; }
}

List<Expr> Values() : { List<Expr> values = new ArrayList<Expr>(); Expr value; }
{
  value = Value() { values.add(value); }
  ( <COMMA> value = Value() { values.add(value); } )*
  { return List.copyOf(values); }
}

/** What Calcite's productions call for an expression. */
SqlNode Expression() : { Expr value; }
{
  value = Value() { return Carried.of(value); }
}

<@calcite "AddExpression" />
<@calcite "AddExpressions" />
<@calcite "ExpressionCommaList" />

<#-- Not Calcite's Expression2: operator table, whose precedences are not PostgreSQL's. -->
/** An expression whose operators, outside parentheses, all bind tighter than the floor. */
Expr Tighter(Precedence floor) : { int mark = nesting.enter(1); Expr value; }
{
  (
    <NOT> value = Tighter(Precedence.NOT) { value = new Expr.Not(value); }
  | <MINUS> value = Tighter(Precedence.SIGN) { value = Forms.negate(value); }
  | <PLUS> value = Tighter(Precedence.SIGN) { value = new Expr.Unary("+", value); }
  | <SYMBOL> { String symbol = token.image; }
    value = Tighter(Precedence.OTHER) { value = new Expr.Unary(symbol, value); }
  | value = Operand() ( LOOKAHEAD(1) value = Suffix(value) { nesting.wrap(1); } )*
  )
  (
    LOOKAHEAD({ Precedence.after(getToken(1)).exceeds(floor) })
    value = Infix(value, Precedence.after(getToken(1)))
  )*
  {
    nesting.leave(1, mark);
    return value;
  }
}

Expr Suffix(Expr operand) : { TypeName type; Expr from = null; Expr to = null; }
{
  <DOUBLE_COLON> type = Type() { return new Expr.Cast(operand, type); }
| <LBRACKET>
  (
    <COLON> [ to = Value() ]
  | from = Value()
    ( <RBRACKET> { return new Expr.Subscript(operand, from); } | <COLON> [ to = Value() ] )
  )
  <RBRACKET> { return new Expr.Slice(operand, from, to); }
}

Expr Infix(Expr left, Precedence level) : { Expr right; Name name; boolean negated = false; }
{
  ( <OR> | <AND> ) right = Junction(left, level) { return right; }
| { nesting.wrap(1); }
  (
    <IS> right = Test(left) { return right; }
  | ( <ISNULL> | <NOTNULL> ) { return new Expr.Is(left, Expr.Test.NULL, token.kind == NOTNULL); }
  | ( <EQ> | <STAR> | <PLUS> | <MINUS> | <INFIX_SYMBOL> | <SYMBOL> ) { Token symbol = token; }
    (
      right = Quantified(symbol.image, left) { return right; }
    | right = LastOperand(level) { return placed(new Expr.Binary(symbol.image, left, right), symbol); }
    )
  | <OVERLAPS> right = Tighter(level) { return Forms.overlaps(left, right); }
  | <AT> <TIME> <ZONE> right = Tighter(level) { return Forms.call("timezone", right, left); }
  | <COLLATE> name = QualifiedName() { return new Expr.Collate(left, name.name()); }
  | [ <NOT> { negated = true; } ] right = Membership(left, negated) { return right; }
  )
}

Expr LastOperand(Precedence level) : { Expr operand; }
{
  operand = Tighter(level)
  {
    checkNotChained(level);
    return operand;
  }
}

/** The rest of a run of AND or of OR, whose first operator has been taken. */
Expr Junction(Expr first, Precedence level) :
{
  List<Expr> operands = new ArrayList<Expr>(List.of(first));
  int operator = token.kind;
  Expr operand;
}
{
  operand = Tighter(level) { operands.add(operand); }
  ( LOOKAHEAD({ at(operator) }) ( <OR> | <AND> ) operand = Tighter(level) { operands.add(operand); } )*
  { return Forms.junction(operator == AND, operands); }
}

Expr Test(Expr operand) : { boolean negated = false; Expr other; }
{
  [ <NOT> { negated = true; } ]
  (
    ( <NULL> | <TRUE> | <FALSE> | <UNKNOWN> )
    { return new Expr.Is(operand, Expr.Test.valueOf(token.image.toUpperCase(Locale.ROOT)), negated); }
  | <DISTINCT> <FROM> other = Tighter(Precedence.IS)
    { return new Expr.Distinct(operand, other, negated); }
  )
}

Expr Quantified(String symbol, Expr value) : { boolean all; Query query; Expr array; }
{
  ( <ANY> | <SOME> | <ALL> ) { all = token.kind == ALL; }
  (
    LOOKAHEAD({ atSubquery() }) query = Subquery()
    { return new Expr.QuantifiedQuery(symbol, all, value, query); }
  | <LPAREN> array = Value() <RPAREN> { return new Expr.QuantifiedArray(symbol, all, value, array); }
  )
}

Expr Membership(Expr value, boolean negated) :
{
  Expr first;
  Expr second = null;
  List<Expr> items;
  Query query;
  boolean symmetric = false;
}
{
  <IN>
  (
    LOOKAHEAD({ atSubquery() }) query = Subquery()
    { return Forms.not(negated, new Expr.QuantifiedQuery("=", false, value, query)); }
  | <LPAREN> items = Values() <RPAREN> { return Forms.not(negated, new Expr.InList(value, items)); }
  )
| <BETWEEN> [ <SYMMETRIC> { symmetric = true; } | <ASYMMETRIC> ]
  first = Tighter(Precedence.NOT) <AND> second = LastOperand(Precedence.MEMBERSHIP)
  { return Forms.not(negated, new Expr.Between(value, first, second, symmetric)); }
| ( <LIKE> | <ILIKE> ) { String symbol = (negated ? "!~~" : "~~") + (token.kind == ILIKE ? "*" : ""); }
  (
    first = Quantified(symbol, value) { return first; }
  | first = LastOperand(Precedence.MEMBERSHIP) second = Escape()
    { return Forms.like(symbol, value, first, second); }
  )
| <SIMILAR> <TO> first = LastOperand(Precedence.MEMBERSHIP) second = Escape()
  { return Forms.similar(negated, value, first, second); }
}

Expr Escape() : { Expr escape = null; }
{
  [ LOOKAHEAD(1) <ESCAPE> escape = LastOperand(Precedence.MEMBERSHIP) ] { return escape; }
}
