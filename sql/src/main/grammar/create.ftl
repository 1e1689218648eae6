<#-- CREATE, DROP and COMMENT. Calcite's template leaves all DDL to its users. -->

Ddl Create() : { Ddl statement = null; }
{
  <CREATE>
  (
    <OR> <REPLACE> ( statement = CreateView(true) | statement = CreateProcedure(true) )
  | statement = CreateView(false)
  | statement = CreateProcedure(false)
  | statement = CreateIndex()
  | statement = CreateSchema()
  | statement = CreateEnum()
  | [ <UNLOGGED> ] ( statement = CreateTable() | statement = CreateSequence() )
  | [ <GLOBAL> | <LOCAL> ] ( <TEMPORARY> | <TEMP> ) Label() { refuse("a temporary " + token.image); }
  )
  { return statement; }
}

boolean IfNotExists() : {}
{
  LOOKAHEAD({ at(IF, NOT) }) <IF> <NOT> <EXISTS> { return true; } | { return false; }
}

boolean IfExists() : {}
{
  LOOKAHEAD({ at(IF, EXISTS) }) <IF> <EXISTS> { return true; } | { return false; }
}

boolean Cascade() : {}
{
  <CASCADE> { return true; } | [ <RESTRICT> ] { return false; }
}

Ddl CreateTable() :
{
  boolean ifNotExists;
  Name name;
  List<ColumnDefinition> columns = new ArrayList<ColumnDefinition>();
  List<Constraint> constraints = new ArrayList<Constraint>();
  List<String> names;
  Query query;
  boolean withData = true;
}
{
  <TABLE> ifNotExists = IfNotExists() name = QualifiedName()
  (
    LOOKAHEAD({ at(LPAREN) && getToken(1).pastParentheses().kind != AS })
    <LPAREN>
    [ AddTableElement(columns, constraints) ( <COMMA> AddTableElement(columns, constraints) )* ]
    <RPAREN> TableOptions()
    {
      return new Ddl.CreateTable(
          name, ifNotExists, List.copyOf(columns), List.copyOf(constraints));
    }
  | names = OptionalColumnNames() TableOptions() <AS> query = Query()
    [ <WITH> [ <NO> { withData = false; } ] <DATA> ]
    { return new Ddl.CreateTableAs(name, ifNotExists, names, query, withData); }
  )
}

void AddTableElement(List<ColumnDefinition> columns, List<Constraint> constraints) :
{
  Token last = token;
}
{
  ( Identifier() | <CONSTRAINT> | <PRIMARY> | <UNIQUE> | <FOREIGN> | <CHECK> | <LIKE> )
  { backTo(last); AddColumnOrConstraint(columns, constraints); }
}

void AddColumnOrConstraint(List<ColumnDefinition> columns, List<Constraint> constraints) :
{
  ColumnDefinition column;
  Constraint constraint;
}
{
  LOOKAHEAD({ atTableConstraint() }) constraint = TableConstraint()
  [ <NOT> <VALID> { Forms.checkMayBeInvalid(constraint); } ]
  { constraints.add(constraint); }
| <LIKE> { refuse("CREATE TABLE with LIKE"); }
| column = Column(constraints) { columns.add(column); }
}

void TableOptions() : {}
{
  (
    <INHERITS> { refuse("table inheritance"); }
  | <PARTITION> { refuse("table partitioning"); }
  | <OF> { refuse("a typed table"); }
  | <USING> { refuse("a table's access method"); }
  | <WITH> StorageOptions()
  | <WITHOUT> <OIDS>
  | <TABLESPACE> Identifier()
  | <ON> <COMMIT>
    ( <PRESERVE> <ROWS> | ( <DELETE> | <DROP> ) { refuse("ON COMMIT DELETE ROWS or DROP"); } )
  )*
}

/** Options that tune PostgreSQL's storage and change no result. */
void StorageOptions() : { List<String[]> options; }
{
  options = Options() { TuningOptions.checkStorage(options); }
}

/** Returns the name and the value of each. */
List<String[]> Options() : { List<String[]> options = new ArrayList<String[]>(); }
{
  <LPAREN> AddOption(options) ( <COMMA> AddOption(options) )* <RPAREN> { return options; }
}

void AddOption(List<String[]> options) : { String name; String value = ""; }
{
  name = Label() [ <DOT> name = Identifier() ] [ [ <EQ> ] value = SettingValue() ]
  { options.add(new String[] {name, value}); }
}

Ddl CreateIndex() :
{
  boolean unique = false;
  boolean ifNotExists;
  String name = null;
  Name table;
  String method = "btree";
  List<Ddl.IndexKey> keys = new ArrayList<Ddl.IndexKey>();
  List<String> included;
  boolean nullsDistinct;
  Expr where = null;
}
{
  [ <UNIQUE> { unique = true; } ] <INDEX> [ <CONCURRENTLY> ] ifNotExists = IfNotExists()
  ( name = Identifier() | { if (ifNotExists) { throw expected("the index's name"); } } )
  <ON> table = TableName()
  [ <USING> method = Identifier() ]
  <LPAREN> AddIndexKey(keys) ( <COMMA> AddIndexKey(keys) )* <RPAREN>
  included = Included() nullsDistinct = NullsDistinct() [ <WITH> StorageOptions() ]
  [ <TABLESPACE> Identifier() ] [ <WHERE> where = Value() ]
  {
    return new Ddl.CreateIndex(
        name, ifNotExists, unique, nullsDistinct, table, method, List.copyOf(keys), included, where);
  }
}

void AddIndexKey(List<Ddl.IndexKey> keys) : { Expr value; SortKey key; }
{
  value = Value()
  [ LOOKAHEAD({ atName() && !at(NULLS) }) Identifier()
    {
      // Text sorts by code point, which is all that the pattern classes ask for.
      if (!token.image.endsWith("_pattern_ops")) {
        refuse("the operator class " + token.image);
      }
    }
  ]
  key = Direction(value)
  { keys.add(new Ddl.IndexKey(value, key.descending(), key.nullsFirst())); }
}

Ddl CreateView(boolean replace) : { Name name; List<String> columns; Query query; }
{
  <VIEW> name = QualifiedName() columns = OptionalColumnNames()
  [ <WITH> { refuse("a view with options"); } ]
  <AS> query = Query()
  [ <WITH> { refuse("WITH CHECK OPTION"); } ]
  { return new Ddl.CreateView(name, replace, columns, query); }
}

Ddl CreateSequence() : { boolean ifNotExists; Name name; SequenceBuilder options = new SequenceBuilder(); }
{
  <SEQUENCE> ifNotExists = IfNotExists() name = QualifiedName() ( SequenceOption(options) )*
  { return new Ddl.CreateSequence(name, ifNotExists, options.build()); }
}

void SequenceOption(SequenceBuilder options) : { TypeName type; List<String> column; Name name; }
{
  <AS> type = Type() { options.type(type); }
| <START> [ <WITH> ] SequenceNumber(options, SequenceOptions.Option.START)
| <INCREMENT> [ <BY> ] SequenceNumber(options, SequenceOptions.Option.INCREMENT)
| <MINVALUE> SequenceNumber(options, SequenceOptions.Option.MINVALUE)
| <MAXVALUE> SequenceNumber(options, SequenceOptions.Option.MAXVALUE)
| <RESTART>
  (
    [ <WITH> ] SequenceNumber(options, SequenceOptions.Option.RESTART)
  | { options.number(SequenceOptions.Option.RESTART, OptionalLong.empty()); }
  )
| <NO>
  (
    <MINVALUE> { options.number(SequenceOptions.Option.MINVALUE, OptionalLong.empty()); }
  | <MAXVALUE> { options.number(SequenceOptions.Option.MAXVALUE, OptionalLong.empty()); }
  | <CYCLE> { options.cycle(false); }
  )
| <CYCLE> { options.cycle(true); }
| <CACHE> SequenceNumber(options, SequenceOptions.Option.CACHE)
| <OWNED> <BY> column = DottedName() { options.ownedBy(column); }
| <SEQUENCE> <NAME> name = QualifiedName() { options.name(name); }
}

void SequenceNumber(SequenceBuilder options, SequenceOptions.Option option) : { long number; }
{
  number = WholeNumber() { options.number(option, OptionalLong.of(number)); }
}

Ddl CreateSchema() : { boolean ifNotExists; String name; }
{
  <SCHEMA> ifNotExists = IfNotExists()
  ( name = Identifier() [ <AUTHORIZATION> Label() ] | <AUTHORIZATION> name = Identifier() )
  [ <CREATE> { refuse("CREATE SCHEMA with its members"); } ]
  { return new Ddl.CreateSchema(name, ifNotExists); }
}

Ddl CreateEnum() : { Name name; List<String> labels = new ArrayList<String>(); }
{
  <TYPE> name = QualifiedName()
  {
    if (!at(AS, ENUM)) {
      refuse("CREATE TYPE other than AS ENUM");
    }
  }
  <AS> <ENUM> <LPAREN>
  [ Text() { labels.add(token.image); } ( <COMMA> Text() { labels.add(token.image); } )* ]
  <RPAREN> { return new Ddl.CreateEnum(name, List.copyOf(labels)); }
}

Ddl CreateProcedure(boolean replace) :
{
  Name name;
  List<Ddl.Parameter> parameters;
  String language;
  String body;
}
{
  <PROCEDURE> name = QualifiedName() parameters = Parameters()
  ( language = Language() body = ProcedureBody() | body = ProcedureBody() language = Language() )
  { return new Ddl.CreateProcedure(name, replace, parameters, language, body); }
}

String ProcedureBody() : {}
{
  [ <BEGIN> { refuse("BEGIN ATOMIC"); } ] <AS> Text() { return token.image; }
}

List<Ddl.Parameter> Parameters() : { List<Ddl.Parameter> parameters = new ArrayList<Ddl.Parameter>(); }
{
  <LPAREN> ( <RPAREN> | AddParameter(parameters) ( <COMMA> AddParameter(parameters) )* <RPAREN> )
  { return List.copyOf(parameters); }
}

void AddParameter(List<Ddl.Parameter> parameters) :
{
  int mode;
  String name = null;
  TypeName type;
  Expr value = null;
}
{
  mode = ParameterMode(IN)
  [ LOOKAHEAD({ atParameterName() }) name = Identifier() mode = ParameterMode(mode) ]
  type = Type() [ ( <DEFAULT> | <EQ> ) value = Value() ]
  { parameters.add(new Ddl.Parameter(name, type, mode != OUT, mode != IN, value)); }
}

int ParameterMode(int mode) : {}
{
  [ LOOKAHEAD(1)
    (
      <IN> { mode = IN; } [ LOOKAHEAD(1) <OUT> { mode = INOUT; } ]
    | ( <OUT> | <INOUT> ) { mode = token.kind; }
    | <VARIADIC> { refuse("VARIADIC"); }
    )
  ]
  { return mode; }
}

Ddl.Kind Kind() : {}
{
  ( <TABLE> | <VIEW> | <INDEX> | <SEQUENCE> | <TYPE> | <SCHEMA> | <PROCEDURE> )
  { return Ddl.Kind.valueOf(token.image.toUpperCase(Locale.ROOT)); }
}

Ddl.ObjectName ObjectName(Ddl.Kind kind) : { Name name; List<Ddl.Parameter> signature = null; }
{
  name = QualifiedName()
  {
    if (kind == Ddl.Kind.SCHEMA && name.schema() != null) {
      throw expected("a schema's name without a qualifier");
    }
  }
  [ LOOKAHEAD({ kind == Ddl.Kind.PROCEDURE && at(LPAREN) }) signature = Parameters() ]
  { return new Ddl.ObjectName(name, signature); }
}

Ddl Drop() :
{
  Ddl.Kind kind;
  boolean ifExists;
  List<Ddl.ObjectName> names = new ArrayList<Ddl.ObjectName>();
  Ddl.ObjectName name;
  boolean cascade;
}
{
  <DROP> kind = Kind() [ LOOKAHEAD({ kind == Ddl.Kind.INDEX && at(CONCURRENTLY) }) <CONCURRENTLY> ]
  ifExists = IfExists()
  name = ObjectName(kind) { names.add(name); }
  ( <COMMA> name = ObjectName(kind) { names.add(name); } )*
  cascade = Cascade() { return new Ddl.Drop(kind, List.copyOf(names), ifExists, cascade); }
}

Ddl Comment() :
{
  Ddl.Kind kind;
  Ddl.ObjectName object;
  Name name;
  String member;
  List<String> parts;
  String text;
}
{
  <COMMENT> <ON>
  (
    kind = Kind() object = ObjectName(kind) text = CommentText()
    { return new Ddl.Comment(kind, object, text); }
  | <COLUMN> parts = DottedName()
    {
      if (parts.size() == 1) {
        throw expected("a column's name after its table's");
      }
      name = Forms.name(parts.subList(0, parts.size() - 1));
    }
    text = CommentText() { return new Ddl.CommentOnColumn(name, parts.get(parts.size() - 1), text); }
  | <CONSTRAINT> member = Identifier() <ON> name = QualifiedName() text = CommentText()
    { return new Ddl.CommentOnConstraint(name, member, text); }
  )
}

String CommentText() : {}
{
  <IS> ( Text() { return token.image; } | <NULL> { return null; } )
}
