<#-- Columns and constraints, as CREATE TABLE and ALTER TABLE write them. Calcite's has none. -->

ColumnDefinition Column(List<Constraint> constraints) :
{
  String name;
  TypeName type;
  ColumnBuilder column;
}
{
  name = Identifier() type = Type() { column = new ColumnBuilder(name, type); }
  ( ColumnProperty(column, constraints) )* { return column.build(); }
}

void ColumnProperty(ColumnBuilder column, List<Constraint> constraints) :
{
  List<String> self = List.of(column.name);
  List<String> included;
  String name = null;
  Name collation;
  Expr value;
  ColumnDefinition.Identity identity;
  Constraint constraint;
  boolean flag;
}
{
  [ <CONSTRAINT> name = Identifier() ]
  (
    <NOT> <NULL> { column.notNull(true); }
  | <COMPRESSION> { refuse("setting a column's compression"); }
  | <NULL> { column.notNull(false); }
  | <DEFAULT> value = Value() { column.defaultValue(value); }
  | <COLLATE> collation = QualifiedName() { column.collation(collation.name()); }
  | flag = Generated() <AS>
    (
      identity = Identity(flag) { column.identity(identity); }
    | <LPAREN> value = Value() <RPAREN> <STORED> { column.generated(value, flag); }
    )
  | <PRIMARY> <KEY> included = KeyOptions()
    { constraints.add(new Constraint.PrimaryKey(name, self, included)); }
  | <UNIQUE> flag = NullsDistinct() included = KeyOptions()
    { constraints.add(new Constraint.Unique(name, self, included, flag)); }
  | ( constraint = Check(name) | constraint = References(name, self) ) { constraints.add(constraint); }
  )
}

/** Returns whether it is ALWAYS. */
boolean Generated() : {}
{
  <GENERATED> ( <ALWAYS> | <BY> <DEFAULT> ) { return token.kind == ALWAYS; }
}

ColumnDefinition.Identity Identity(boolean always) : { SequenceBuilder options = new SequenceBuilder(); }
{
  <IDENTITY> [ <LPAREN> ( SequenceOption(options) )+ <RPAREN> ]
  { return new ColumnDefinition.Identity(always, options.build()); }
}

Constraint TableConstraint() :
{
  String name = null;
  List<String> columns;
  List<String> included;
  boolean nullsDistinct;
  Constraint constraint;
}
{
  [ <CONSTRAINT> name = Identifier() ]
  (
    <PRIMARY> <KEY> columns = KeyColumns() included = KeyOptions()
    { constraint = new Constraint.PrimaryKey(name, columns, included); }
  | <UNIQUE> nullsDistinct = NullsDistinct() columns = KeyColumns() included = KeyOptions()
    { constraint = new Constraint.Unique(name, columns, included, nullsDistinct); }
  | <FOREIGN> <KEY> columns = ColumnNames() constraint = References(name, columns)
  | [ <EXCLUDE> { refuse("an exclusion constraint"); } ] constraint = Check(name)
  )
  { return constraint; }
}

List<String> KeyColumns() : { List<String> columns; }
{
  [ <USING> { refuse("a constraint USING INDEX"); } ] columns = ColumnNames() { return columns; }
}

List<String> Included() : { List<String> columns = List.of(); }
{
  [ <INCLUDE> columns = ColumnNames() ] { return columns; }
}

/** Returns the included columns. */
List<String> KeyOptions() : { List<String> included; }
{
  included = Included() [ <WITH> StorageOptions() ]
  [ <USING> <INDEX> <TABLESPACE> Identifier() ]
  { Token first = getToken(1); }
  Deferral()
  {
    if (first.kind == DEFERRABLE || token.kind == DEFERRED) {
      refuse("a deferrable primary or unique key");
    }
    return included;
  }
}

boolean NullsDistinct() : { boolean distinct = true; }
{
  [ <NULLS> [ <NOT> { distinct = false; } ] <DISTINCT> ] { return distinct; }
}

Constraint Check(String name) : { Expr condition; }
{
  <CHECK> <LPAREN> condition = Value() <RPAREN> [ <NO> <INHERIT> ]
  { return new Constraint.Check(name, condition); }
}

Constraint References(String name, List<String> columns) :
{
  Name table;
  List<String> referenced;
  boolean full = false;
  Constraint.Action onDelete = Constraint.Action.NO_ACTION;
  Constraint.Action onUpdate = Constraint.Action.NO_ACTION;
  boolean deferred;
}
{
  <REFERENCES> table = QualifiedName() referenced = OptionalColumnNames()
  [ <MATCH> ( <FULL> { full = true; } | <SIMPLE> | <PARTIAL> { refuse("MATCH PARTIAL"); } ) ]
  [ <ON>
    (
      <DELETE> onDelete = KeyAction() [ <ON> <UPDATE> onUpdate = KeyAction() ]
    | <UPDATE> onUpdate = KeyAction() [ <ON> <DELETE> onDelete = KeyAction() ]
    )
  ]
  deferred = Deferral()
  {
    return new Constraint.ForeignKey(
        name, columns, table, referenced, full, onDelete, onUpdate, deferred);
  }
}

Constraint.Action KeyAction() : { Constraint.Action action; }
{
  <NO> <ACTION> { return Constraint.Action.NO_ACTION; }
| <RESTRICT> { return Constraint.Action.RESTRICT; }
| <CASCADE> { return Constraint.Action.CASCADE; }
| <SET>
  (
    <NULL> { action = Constraint.Action.SET_NULL; }
  | <DEFAULT> { action = Constraint.Action.SET_DEFAULT; }
  )
  [ <LPAREN> { refuse("a foreign-key action on some of its columns"); } ]
  { return action; }
}

/** Returns whether it says INITIALLY DEFERRED. */
boolean Deferral() : { List<String> said = new ArrayList<String>(); }
{
  (
    LOOKAHEAD({ at(DEFERRABLE) || at(NOT, DEFERRABLE) || at(INITIALLY) })
    ( <NOT> { said.add("not"); } <DEFERRABLE> | <DEFERRABLE> | <INITIALLY> ( <DEFERRED> | <IMMEDIATE> ) )
    { said.add(token.image); }
  )*
  { return Forms.isDeferred(said); }
}
