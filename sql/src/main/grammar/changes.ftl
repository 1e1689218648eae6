<#-- Statements that change rows. -->

Dml Dml() : { With with; Dml statement; }
{
  with = OptionalWith()
  (
    statement = QueryAfter(with)
  | statement = Insert(with)
  | statement = Update(with)
  | statement = Delete(with)
  | statement = Merge(with)
  )
  { return statement; }
}

<#-- Not Calcite's SqlInsert: cold start, and its node has no WITH, OVERRIDING, ON CONFLICT or RETURNING. -->
Dml Insert(With with) :
{
  Name table;
  From.Alias alias = null;
  List<String> columns = List.of();
  Dml.Overriding overriding;
  Query source = null;
  Dml.OnConflict onConflict = null;
  List<SelectItem> returning;
}
{
  <INSERT> <INTO> table = QualifiedName()
  [ <AS> Identifier() { alias = new From.Alias(token.image, List.of()); } ]
  [ LOOKAHEAD({ at(LPAREN) && !atSubquery() }) columns = ColumnNames() ]
  overriding = Overriding()
  ( LOOKAHEAD({ at(DEFAULT) && columns.isEmpty() }) <DEFAULT> <VALUES> | source = Query() )
  [ onConflict = OnConflict() ]
  returning = Returning()
  {
    return new Dml.Insert(
        with, new From.Table(table, alias), columns, overriding, source, onConflict, returning);
  }
}

Dml.Overriding Overriding() : { Dml.Overriding kind = Dml.Overriding.NONE; }
{
  [ <OVERRIDING>
    ( <SYSTEM> { kind = Dml.Overriding.SYSTEM; } | <USER> { kind = Dml.Overriding.USER; } ) <VALUE>
  ]
  { return kind; }
}

Dml.OnConflict OnConflict() :
{
  List<Expr> keys = List.of();
  Expr keysWhere = null;
  String constraint = null;
  List<Dml.Assignment> set = List.of();
  Expr where = null;
}
{
  <ON> <CONFLICT>
  [
    <LPAREN> keys = Values() [ Identifier() { refuse("an operator class in ON CONFLICT"); } ] <RPAREN>
    keysWhere = OptionalWhere()
  | <ON> <CONSTRAINT> constraint = Identifier()
  ]
  <DO> ( <NOTHING> | <UPDATE> set = Assignments() where = OptionalWhere() )
  { return new Dml.OnConflict(keys, keysWhere, constraint, set, where); }
}

<#-- Not Calcite's SqlUpdate: its node has no WITH, FROM, RETURNING or assignment of a row. -->
Dml Update(With with) :
{
  From.Table table;
  List<Dml.Assignment> set;
  List<From> from = List.of();
  Expr where;
  List<SelectItem> returning;
}
{
  <UPDATE> table = Target() set = Assignments() [ <FROM> from = FromItems() ]
  where = OptionalWhere() returning = Returning()
  { return new Dml.Update(with, table, set, from, where, returning); }
}

<#-- Not Calcite's SqlDelete: its node has no WITH, USING or RETURNING. -->
Dml Delete(With with) :
{
  From.Table table;
  List<From> using = List.of();
  Expr where;
  List<SelectItem> returning;
}
{
  <DELETE> <FROM> table = Target() [ <USING> using = FromItems() ]
  where = OptionalWhere() returning = Returning()
  { return new Dml.Delete(with, table, using, where, returning); }
}

From.Table Target() : { Name name; String alias = null; }
{
  name = TableName()
  [ LOOKAHEAD({ at(AS) || (atName() && !at(SET)) }) [ <AS> ] alias = Identifier() ]
  { return new From.Table(name, alias == null ? null : new From.Alias(alias, List.of())); }
}

List<Dml.Assignment> Assignments() : { List<Dml.Assignment> set = new ArrayList<Dml.Assignment>(); }
{
  <SET> AddAssignment(set) ( <COMMA> AddAssignment(set) )* { return List.copyOf(set); }
}

void AddAssignment(List<Dml.Assignment> set) : { String column; List<String> columns; Expr value; }
{
  column = Identifier()
  [ LOOKAHEAD({ at(LBRACKET) }) <LBRACKET> { refuse("assigning to an element of an array"); }
  | LOOKAHEAD({ at(DOT) }) <DOT> { Forms.refuseQualifiedTarget(column); }
  ]
  <EQ> value = Value() { set.add(new Dml.Assignment(List.of(column), value)); }
| columns = ColumnNames() <EQ> value = Value() { set.addAll(Forms.assignments(columns, value)); }
}

Expr OptionalWhere() : { Expr condition = null; }
{
  [ <WHERE>
    [ LOOKAHEAD({ at(CURRENT, OF) }) <CURRENT> { refuse("WHERE CURRENT OF"); } ]
    condition = Value()
  ]
  { return condition; }
}

List<SelectItem> Returning() : { List<SelectItem> items = new ArrayList<SelectItem>(); SelectItem item; }
{
  [ <RETURNING> item = SelectItem() { items.add(item); }
    ( <COMMA> item = SelectItem() { items.add(item); } )*
  ]
  { return List.copyOf(items); }
}

<#-- Not Calcite's SqlMerge: it has one UPDATE and one INSERT, with no conditions and no DELETE. -->
Dml Merge(With with) :
{
  From.Table table;
  From source;
  Expr on;
  List<Dml.MergeWhen> whens = new ArrayList<Dml.MergeWhen>();
  Dml.MergeWhen when;
}
{
  <MERGE> <INTO> table = Target() <USING> source = Joins() <ON> on = Value()
  ( when = MergeWhen() { whens.add(when); } )+
  { return new Dml.Merge(with, table, source, on, List.copyOf(whens)); }
}

Dml.MergeWhen MergeWhen() :
{
  boolean matched = true;
  Expr condition = null;
  Dml.MergeAction action;
  List<Dml.Assignment> set;
  List<String> columns;
  Dml.Overriding overriding;
  List<Expr> values = List.of();
}
{
  <WHEN> [ <NOT> { matched = false; } ] <MATCHED> [ <AND> condition = Value() ] <THEN>
  (
    <DO> <NOTHING> { action = new Dml.MergeNothing(); }
  | LOOKAHEAD({ matched })
    (
      <UPDATE> set = Assignments() { action = new Dml.MergeUpdate(set); }
    | <DELETE> { action = new Dml.MergeDelete(); }
    )
  | <INSERT> columns = OptionalColumnNames() overriding = Overriding()
    ( <VALUES> values = ValuesRow() | <DEFAULT> <VALUES> )
    { action = new Dml.MergeInsert(columns, overriding, values); }
  )
  { return new Dml.MergeWhen(matched, condition, action); }
}
