<#-- Names, types and plain constants. -->

<#-- Not Calcite's Identifier: the words that are reserved are PostgreSQL's, and the lexer folds names. -->
String Identifier() : {}
{
  ( <IDENTIFIER> | <QUOTED_IDENTIFIER> | UnreservedWord() ) { return token.image; }
}

/** A name in a place where even a reserved word can be nothing else. */
String Label() : {}
{
  ( Identifier() | ReservedWord() ) { return token.image; }
}

<#-- Not Calcite's AddSimpleIdentifiers: cold start. -->
List<String> Identifiers() : { List<String> names = new ArrayList<String>(); }
{
  Identifier() { names.add(token.image); }
  ( <COMMA> Identifier() { names.add(token.image); } )*
  { return List.copyOf(names); }
}

List<String> ColumnNames() : { List<String> names; }
{
  <LPAREN> names = Identifiers()
  {
    if (at(LBRACKET)) {
      refuse("assigning to an element of an array");
    }
  }
  <RPAREN> { return names; }
}

List<String> OptionalColumnNames() : { List<String> names = List.of(); }
{
  [ LOOKAHEAD(1) names = ColumnNames() ] { return names; }
}

<#-- Not Calcite's CompoundIdentifier: cold start. -->
/** Leaves a closing ".*" untaken. */
List<String> DottedName() : { List<String> parts = new ArrayList<String>(); }
{
  Identifier() { parts.add(token.image); }
  ( LOOKAHEAD({ at(DOT) && !at(DOT, STAR) }) <DOT> Identifier() { parts.add(token.image); } )*
  { return List.copyOf(parts); }
}

Name QualifiedName() : { List<String> parts; }
{
  parts = DottedName() { return Forms.name(parts); }
}

List<Name> QualifiedNames() : { List<Name> names = new ArrayList<Name>(); Name name; }
{
  name = TableName() { names.add(name); }
  ( <COMMA> name = TableName() { names.add(name); } )*
  { return List.copyOf(names); }
}

Name TableName() : { Token first; Name name; }
{
  [ <ONLY> ] { first = getToken(1); } name = QualifiedName() { return placed(name, first); }
}

SqlIdentifier SimpleIdentifier() : {}
{
  Identifier() { return new SqlIdentifier(token.image, SqlParserPos.ZERO); }
}

<@calcite "AddSimpleIdentifiers" />
<@calcite "ParenthesizedSimpleIdentifierList" />

String Text() : {}
{
  <QUOTED_STRING> { return token.image; }
}

<#-- Not Calcite's IntLiteral: that has 32 bits, and a sequence needs 64. -->
long WholeNumber() : { String sign = ""; }
{
  [ <PLUS> | <MINUS> { sign = "-"; } ] <NUMERAL> { return wholeNumber(sign); }
}

<#-- Not Calcite's DataType: it has a keyword for each type, where PostgreSQL has names, and no int[]. -->
TypeName Type() : { Token last = token; TypeName type; }
{
  Identifier() { backTo(last); } type = ScalarType(false)
  [ LOOKAHEAD(1)
    ( <ARRAY> [ LOOKAHEAD(1) ArrayBound() ] | ( LOOKAHEAD(1) ArrayBound() )+ )
    { type = TypeNames.arrayOf(type); }
  ]
  { return type; }
}

void ArrayBound() : {}
{
  <LBRACKET> [ <NUMERAL> ] <RBRACKET>
}

TypeName ScalarType(boolean beforeString) :
{
  Token first = getToken(1);
  Name name;
  TypeName type;
  List<Integer> modifiers;
  boolean varying = false;
}
{
  LOOKAHEAD({ at(DOUBLE, PRECISION) }) <DOUBLE> <PRECISION> { return TypeName.of("float8"); }
| LOOKAHEAD(1) <INTERVAL> modifiers = Modifiers() type = IntervalFields(modifiers) { return type; }
| LOOKAHEAD(1) ( <TIMESTAMP> | <TIME> ) modifiers = Modifiers()
  (
    LOOKAHEAD({ at(WITH, TIME) }) <WITH> <TIME> <ZONE>
    { return TypeNames.named(first.image + "tz", modifiers); }
  |
    [ LOOKAHEAD({ at(WITHOUT, TIME) }) <WITHOUT> <TIME> <ZONE> ]
    { return TypeNames.named(first.image, modifiers); }
  )
| name = QualifiedName()
  [ LOOKAHEAD({ at(VARYING) && TypeNames.canVary(first.image) }) <VARYING> { varying = true; } ]
  modifiers = Modifiers()
  {
    return placed(
        name.schema() == null && first.kind != QUOTED_IDENTIFIER
            ? TypeNames.standard(first.image, modifiers, varying, beforeString)
            : new TypeName(Forms.builtIn(name), modifiers, null, false),
        first);
  }
}

List<Integer> Modifiers() : { List<Integer> modifiers = List.of(); }
{
  [ LOOKAHEAD(1) modifiers = ModifierList() ] { return modifiers; }
}

List<Integer> ModifierList() : { List<Integer> modifiers = new ArrayList<Integer>(); }
{
  <LPAREN> AddModifier(modifiers) ( <COMMA> AddModifier(modifiers) )* <RPAREN>
  { return List.copyOf(modifiers); }
}

void AddModifier(List<Integer> modifiers) : { long number; }
{
  number = WholeNumber()
  {
    if (number != (int) number) {
      throw SyntaxErrors.at(script, token, "a smaller number");
    }
    modifiers.add((int) number);
  }
}

<#-- Not Calcite's IntervalQualifier: it also takes plurals, WEEK, QUARTER and a leading precision. -->
TypeName IntervalFields(List<Integer> modifiers) : { String fields = null; }
{
  [ LOOKAHEAD(1) IntervalField() { fields = token.image; }
    [ LOOKAHEAD(1) <TO> IntervalField() { fields += " to " + token.image; } ]
    [ LOOKAHEAD({ token.kind == SECOND && at(LPAREN) }) modifiers = ModifierList() ]
  ]
  { return TypeNames.interval(modifiers, fields); }
}

void IntervalField() : {}
{
  <YEAR> | <MONTH> | <DAY> | <HOUR> | <MINUTE> | <SECOND>
}
