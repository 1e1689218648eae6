<#-- ALTER. Calcite's template leaves all DDL to its users. -->

Ddl Alter() : { Ddl.Kind kind; boolean ifExists; Ddl.ObjectName name; Ddl statement = null; }
{
  <ALTER> kind = Kind() ifExists = IfExists() [ <ONLY> ] name = ObjectName(kind)
  (
    LOOKAHEAD({ at(RENAME, TO) }) <RENAME> <TO> Identifier()
    { return new Ddl.Rename(kind, name, ifExists, token.image); }
  | LOOKAHEAD({ at(SET, SCHEMA) }) <SET> <SCHEMA> Identifier()
    { return new Ddl.SetSchema(kind, name, ifExists, token.image); }
  | LOOKAHEAD(1) <OWNER> <TO> Label() { return new Ddl.SetOwner(kind, name, ifExists); }
  | LOOKAHEAD({ kind == Ddl.Kind.TABLE }) statement = AlterTable(name.name(), ifExists)
  | LOOKAHEAD({ kind == Ddl.Kind.VIEW && at(RENAME) }) statement = AlterTable(name.name(), ifExists)
  | LOOKAHEAD({ kind == Ddl.Kind.SEQUENCE }) statement = AlterSequence(name.name(), ifExists)
  | LOOKAHEAD({ kind == Ddl.Kind.TYPE }) statement = AlterEnum(name.name())
  | Label() { refuse("ALTER " + kind + " with " + token.image.toUpperCase(Locale.ROOT)); }
  )
  { return statement; }
}

Ddl AlterSequence(Name name, boolean ifExists) : { SequenceBuilder options = new SequenceBuilder(); }
{
  ( SequenceOption(options) )+ { return new Ddl.AlterSequence(name, ifExists, options.build()); }
}

Ddl AlterEnum(Name type) : { boolean ifNotExists; String label; String other = null; boolean before = false; }
{
  <ADD> <VALUE> ifNotExists = IfNotExists() label = Text()
  [ ( <BEFORE> { before = true; } | <AFTER> ) other = Text() ]
  { return new Ddl.AddEnumLabel(type, label, ifNotExists, other, before); }
| <RENAME> <VALUE> label = Text() <TO> other = Text()
  { return new Ddl.RenameEnumLabel(type, label, other); }
}

Ddl AlterTable(Name name, boolean ifExists) :
{
  List<Alteration> alterations = new ArrayList<Alteration>();
  Alteration alteration;
}
{
  alteration = Alteration() { alterations.add(alteration); }
  ( <COMMA> alteration = Alteration() { alterations.add(alteration); } )*
  { return new Ddl.AlterTable(name, ifExists, List.copyOf(alterations)); }
}

Alteration Alteration() : { Alteration alteration; String name; boolean ifExists; boolean cascade; }
{
  <ADD> alteration = Addition() { return alteration; }
| <DROP>
  (
    <CONSTRAINT> ifExists = IfExists() name = Identifier() cascade = Cascade()
    { return new Alteration.DropConstraint(name, ifExists, cascade); }
  | [ <COLUMN> ] ifExists = IfExists() name = Identifier() cascade = Cascade()
    { return new Alteration.DropColumn(name, ifExists, cascade); }
  )
| <RENAME>
  (
    <CONSTRAINT> name = Identifier() <TO> Identifier()
    { return new Alteration.RenameConstraint(name, token.image); }
  | [ <COLUMN> ] name = Identifier() <TO> Identifier()
    { return new Alteration.RenameColumn(name, token.image); }
  )
| <VALIDATE> <CONSTRAINT> name = Identifier() { return new Alteration.ValidateConstraint(name); }
| <ALTER> [ <COLUMN> | <CONSTRAINT> { refuse("ALTER CONSTRAINT"); } ]
  name = Identifier() alteration = AlterColumn(name) { return alteration; }
| ( <ENABLE> | <DISABLE> | <FORCE> | <CLUSTER> | <REPLICA> | <ATTACH> | <DETACH> | <INHERIT> | <SET>
  | <RESET> | <NO> | <NOT> | <OF>
  )
  { throw SqlError.unsupported("ALTER TABLE with " + token.image.toUpperCase(Locale.ROOT)); }
}

Alteration Addition() :
{
  Constraint constraint;
  boolean notValid = false;
  boolean ifNotExists;
  ColumnDefinition column;
  List<Constraint> constraints = new ArrayList<Constraint>();
}
{
  LOOKAHEAD({ atTableConstraint() }) constraint = TableConstraint()
  [ <NOT> <VALID> { notValid = true; Forms.checkMayBeInvalid(constraint); } ]
  { return new Alteration.AddConstraint(constraint, notValid); }
| [ <COLUMN> ] ifNotExists = IfNotExists() column = Column(constraints)
  { return new Alteration.AddColumn(column, List.copyOf(constraints), ifNotExists); }
}

Alteration AlterColumn(String column) :
{
  TypeName type;
  Name name;
  String collation = null;
  Expr using = null;
  Expr value;
  boolean flag;
  ColumnDefinition.Identity identity;
  Boolean always = null;
  SequenceBuilder options = new SequenceBuilder();
}
{
  LOOKAHEAD({ at(TYPE) || at(SET, DATA) }) [ <SET> <DATA> ] <TYPE> type = Type()
  [ <COLLATE> name = QualifiedName() { collation = name.name(); } ] [ <USING> using = Value() ]
  { return new Alteration.SetType(column, type, collation, using); }
| LOOKAHEAD({ at(SET, DEFAULT) }) <SET> <DEFAULT> value = Value()
  { return new Alteration.SetDefault(column, value); }
| LOOKAHEAD({ at(SET, NOT) }) <SET> <NOT> <NULL> { return new Alteration.SetNotNull(column, true); }
| <DROP>
  (
    <DEFAULT> { return new Alteration.SetDefault(column, null); }
  | <NOT> <NULL> { return new Alteration.SetNotNull(column, false); }
  | <IDENTITY> flag = IfExists() { return new Alteration.DropIdentity(column, flag); }
  )
| <ADD> flag = Generated() <AS> identity = Identity(flag)
  { return new Alteration.AddIdentity(column, identity); }
| (
    [ <SET> ]
    (
      flag = Generated() { always = flag; }
    | ( <STATISTICS> | <STORAGE> | <COMPRESSION> ) { refuse("setting a column's " + token.image); }
    | SequenceOption(options)
    )
  )+
  { return new Alteration.AlterIdentity(column, always, options.build()); }
}
