<#-- The entry, and the statements that are neither queries, changes of rows nor DDL. -->

Object Whole(Class<?> goal) : { Object tree; }
{
  (
    LOOKAHEAD({ goal == Expr.class }) tree = Value()
  | LOOKAHEAD({ goal == Query.class }) tree = Query()
  | LOOKAHEAD({ goal == TypeName.class }) tree = Type()
  | tree = Statement() [ <SEMICOLON> ]
  )
  <EOF> { return tree; }
}

<#-- Not Calcite's SqlStmt: the two share few statements. -->
Statement Statement() : { Statement statement; }
{
  (
    statement = Dml()
  | statement = Create()
  | statement = Alter()
  | statement = Drop()
  | statement = Comment()
  | statement = Truncate()
  | statement = Explain()
  | statement = Analyze()
  | statement = Lock()
  | statement = CallProcedure()
  | statement = Do()
  | statement = TransactionControl()
  | statement = Setting()
  | <SHUTDOWN> { statement = new Control.Shutdown(); }
  | <CHECKPOINT> { statement = new Control.Checkpoint(); }
  | <BACKUP> <TO> Text() { statement = new Control.Backup(token.image); }
  )
  { return statement; }
}

Statement Truncate() : { List<Name> tables; boolean restart = false; boolean cascade; }
{
  <TRUNCATE> [ <TABLE> ] tables = QualifiedNames()
  [ ( <RESTART> { restart = true; } | <CONTINUE> ) <IDENTITY> ] cascade = Cascade()
  { return new Statement.Truncate(tables, restart, cascade); }
}

<#-- Not Calcite's SqlExplain: that is EXPLAIN PLAN ... FOR, which PostgreSQL does not have. -->
Statement Explain() : { boolean analyze = false; Statement statement; }
{
  <EXPLAIN>
  (
    LOOKAHEAD({ at(LPAREN) && !atSubquery() })
    <LPAREN> analyze = ExplainOption(analyze) ( <COMMA> analyze = ExplainOption(analyze) )* <RPAREN>
  | [ ( <ANALYZE> | <ANALYSE> ) { analyze = true; } ] [ <VERBOSE> ]
  )
  ( statement = Dml() | statement = CallProcedure() )
  { return new Statement.Explain(statement, analyze); }
}

boolean ExplainOption(boolean analyze) : { String option; String value = "on"; }
{
  option = Label() [ value = SettingValue() ] { return Forms.explainOption(option, value, analyze); }
}

Statement Analyze() : { List<Name> tables = new ArrayList<Name>(); List<String[]> options; }
{
  ( <ANALYZE> | <ANALYSE> | <VACUUM> )
  (
    options = Options() { TuningOptions.checkVacuum(options); }
  | ( <FULL> | <FREEZE> | <VERBOSE> | <ANALYZE> | <ANALYSE> )*
  )
  [ AddAnalyzed(tables) ( <COMMA> AddAnalyzed(tables) )* ]
  { return new Statement.Analyze(List.copyOf(tables)); }
}

void AddAnalyzed(List<Name> tables) : { Name table; }
{
  table = QualifiedName() OptionalColumnNames() { tables.add(table); }
}

Statement Lock() : { List<Name> tables; String mode = "access exclusive"; boolean nowait = false; }
{
  <LOCK> [ <TABLE> ] tables = QualifiedNames()
  [ <IN> { StringJoiner words = new StringJoiner(" "); }
    ( ( <ACCESS> | <ROW> | <SHARE> | <UPDATE> | <EXCLUSIVE> ) { words.add(token.image); } )+
    <MODE> { mode = Forms.lockMode(words.toString()); }
  ]
  [ <NOWAIT> { nowait = true; } ]
  { return new Statement.Lock(tables, mode, nowait); }
}

<#-- Not Calcite's SqlProcedureCall: operator table. -->
Statement CallProcedure() : { Name name; List<Expr> arguments = List.of(); }
{
  <CALL> name = QualifiedName() [ <LPAREN> ( <RPAREN> | arguments = Arguments() <RPAREN> ) ]
  { return new Statement.Call(name, arguments); }
}

Statement Do() : { String body; String language = null; }
{
  <DO> ( body = Text() [ language = Language() ] | language = Language() body = Text() )
  { return new Statement.Do(body, language); }
}

String Language() : {}
{
  <LANGUAGE> ( Identifier() | Text() ) { return token.image; }
}

Control TransactionControl() : { Boolean readOnly = null; boolean chain; String name; }
{
  ( <BEGIN> Work() | <START> <TRANSACTION> ) [ readOnly = TransactionModes() ]
  { return new Control.Begin(readOnly); }
| ( <COMMIT> | <END> ) Work() chain = Chain() { return new Control.Commit(chain); }
| ( <ROLLBACK> | <ABORT> ) Work()
  (
    <TO> name = SavepointName() { return new Control.RollbackTo(name); }
  | chain = Chain() { return new Control.Rollback(chain); }
  )
| <SAVEPOINT> name = Identifier() { return new Control.Savepoint(name); }
| <RELEASE> name = SavepointName() { return new Control.Release(name); }
}

void Work() : {}
{
  [ <WORK> | <TRANSACTION> ]
}

boolean Chain() : { boolean chain = false; }
{
  [ <AND> { chain = true; } [ <NO> { chain = false; } ] <CHAIN> ] { return chain; }
}

String SavepointName() : {}
{
  [ LOOKAHEAD({ at(SAVEPOINT) && Keywords.isName(getToken(2).kind) }) <SAVEPOINT> ] Identifier()
  { return token.image; }
}

/** Returns whether the modes say READ ONLY, or null if they do not say. Every level is serializable. */
Boolean TransactionModes() : { Boolean readOnly = null; }
{
  readOnly = TransactionMode(readOnly) ( [ <COMMA> ] readOnly = TransactionMode(readOnly) )*
  { return readOnly; }
}

Boolean TransactionMode(Boolean readOnly) : {}
{
  (
    <ISOLATION> <LEVEL>
    ( <SERIALIZABLE> | <REPEATABLE> <READ> | <READ> ( <COMMITTED> | <UNCOMMITTED> ) )
  | <READ> ( <ONLY> | <WRITE> ) { readOnly = token.kind == ONLY; }
  | [ <NOT> ] <DEFERRABLE>
  )
  { return readOnly; }
}

Control Setting() : { String name; Control control; }
{
  <SET> control = Set() { return control; }
| <RESET>
  (
    <ALL> { return new Control.ResetAll(false); }
  | name = SettingName() { return Forms.set(name, List.of(), false); }
  )
| <DISCARD> <ALL> { return new Control.ResetAll(true); }
| <SHOW> ( <ALL> { name = "all"; } | name = SettingName() ) { return new Control.Show(name); }
}

<#-- Not Calcite's SqlSetOption: it has no TO, LOCAL or lists of values. -->
Control Set() :
{
  boolean local = false;
  Boolean readOnly;
  String name = null;
  List<String> values = new ArrayList<String>();
}
{
  LOOKAHEAD({ at(SESSION, CHARACTERISTICS) })
  <SESSION> <CHARACTERISTICS> <AS> <TRANSACTION> readOnly = TransactionModes()
  { return new Control.SetTransaction(readOnly, true); }
|
  [ LOOKAHEAD(1) ( <SESSION> | <LOCAL> { local = true; } ) ]
  (
    LOOKAHEAD(1) <TRANSACTION> readOnly = TransactionModes()
    { return new Control.SetTransaction(readOnly, false); }
  | LOOKAHEAD({ at(TIME, ZONE) }) name = SettingName()
    (
      LOOKAHEAD(1) ( <DEFAULT> | <LOCAL> )
    | LOOKAHEAD(1) <INTERVAL> Text() { values.add("interval '" + token.image + "'"); }
      [ <HOUR> ( <TO> <MINUTE> | { values.set(0, values.get(0) + " hour"); } ) ]
    | AddSettingValue(values)
    )
  | LOOKAHEAD({ at(SCHEMA, QUOTED_STRING) || at(NAMES, QUOTED_STRING) })
    ( <SCHEMA> { name = "search_path"; } | <NAMES> { name = "client_encoding"; } )
    AddSettingValue(values)
  | name = SettingName() ( <TO> | <EQ> )
    ( <DEFAULT> | AddSettingValue(values) ( <COMMA> AddSettingValue(values) )* )
  )
  { return Forms.set(name, List.copyOf(values), local); }
}

String SettingName() : { Token last = token; }
{
  Identifier() { backTo(last); return SettingWords(); }
}

String SettingWords() : { List<String> parts; }
{
  LOOKAHEAD({ at(TIME, ZONE) }) <TIME> <ZONE> { return "timezone"; }
| LOOKAHEAD({ at(TRANSACTION, ISOLATION) }) <TRANSACTION> <ISOLATION> <LEVEL>
  { return "transaction_isolation"; }
| parts = DottedName() { return String.join(".", parts).toLowerCase(Locale.ROOT); }
}

void AddSettingValue(List<String> values) : { String value; }
{
  value = SettingValue() { values.add(value); }
}

String SettingValue() : { String sign = ""; }
{
  ( Identifier() | Text() | <ON> | <TRUE> | <FALSE> | [ <PLUS> | <MINUS> { sign = "-"; } ] <NUMERAL> )
  { return sign + token.image; }
}
