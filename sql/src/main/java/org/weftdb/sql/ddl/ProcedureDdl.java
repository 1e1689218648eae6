package org.weftdb.sql.ddl;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.Procedure;
import org.weftdb.sql.catalog.Procedure.Parameter;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Ddl;
import org.weftdb.sql.parse.ast.Name;
import org.weftdb.sql.type.Type;

/** Makes and finds procedures, by PostgreSQL's rules for their parameters. */
final class ProcedureDdl {
  private final CatalogEditor editor;

  ProcedureDdl(CatalogEditor editor) {
    this.editor = editor;
  }

  Procedure create(Ddl.CreateProcedure create) {
    List<Parameter> parameters = resolve(create.parameters());
    check(parameters);
    QualifiedName name = editor.place(create.name());
    String comment = null;
    int id = editor.catalog.newId();
    if (editor.catalog.lock(new CatalogKey(CatalogKey.Space.PROCEDURE, name))
        instanceof Procedure old) {
      if (!types(inputs(old.parameters())).equals(types(inputs(parameters)))) {
        throw SqlError.unsupported(
            "a second procedure named \"" + name.name() + "\", with other parameters,");
      } else if (!create.orReplace()) {
        throw SqlState.DUPLICATE_FUNCTION.error("procedure \"" + name.name() + "\" already exists");
      }
      checkReplacement(old.parameters(), parameters);
      comment = old.comment();
      id = old.id();
    }
    Procedure procedure = new Procedure(id, name, parameters, create.body(), comment);
    editor.catalog.put(procedure);
    return procedure;
  }

  /** A signature gives the types of the inputs or, if it marks no output, of all parameters. */
  @Nullable Procedure find(Name name, List<Ddl.Parameter> signature, boolean ifExists) {
    List<Parameter> given;
    try {
      given = resolve(signature);
    } catch (SqlError e) {
      if (ifExists && e.code().equals(SqlState.UNDEFINED_OBJECT.code())) {
        return null;
      }
      throw e;
    }
    for (String schema : name.schemas(editor.environment.searchPath())) {
      if (editor.catalog.lock(
                  new CatalogKey(
                      CatalogKey.Space.PROCEDURE, new QualifiedName(schema, name.name())))
              instanceof Procedure found
          && (types(inputs(given)).equals(types(inputs(found.parameters())))
              || (outputs(given).isEmpty() && types(given).equals(types(found.parameters()))))) {
        return found;
      }
    }
    if (ifExists) {
      editor.skip(null, "procedure " + name + "(" + String.join(", ", types(given)) + ")");
      return null;
    }
    throw SqlState.UNDEFINED_FUNCTION.error(
        "procedure " + name + "(" + String.join(", ", types(given)) + ") does not exist");
  }

  private List<Parameter> resolve(List<Ddl.Parameter> written) {
    List<Parameter> parameters = new ArrayList<>();
    for (Ddl.Parameter parameter : written) {
      Type type = editor.type(parameter.type()).plain();
      parameters.add(
          new Parameter(
              Objects.requireNonNullElse(parameter.name(), ""),
              type,
              parameter.in(),
              parameter.out(),
              parameter.defaultValue() == null
                  ? null
                  : editor.binder.parameterDefault(parameter.defaultValue(), type)));
    }
    return parameters;
  }

  private static void check(List<Parameter> parameters) {
    List<String> names = new ArrayList<>();
    boolean afterDefault = false;
    for (Parameter parameter : parameters) {
      boolean hasDefault = parameter.defaultValue() != null;
      if (!parameter.name().isEmpty() && names.contains(parameter.name())) {
        throw invalid("parameter name \"" + parameter.name() + "\" used more than once");
      } else if (hasDefault && !parameter.in()) {
        throw invalid("only input parameters can have default values");
      } else if (afterDefault && !hasDefault) {
        throw invalid("a parameter after one with a default value must be an input with a default");
      }
      names.add(parameter.name());
      afterDefault = hasDefault;
    }
  }

  /** What callers may rely on has to stay: the outputs, and the inputs' names and defaults. */
  private static void checkReplacement(List<Parameter> old, List<Parameter> fresh) {
    if (!types(outputs(old)).equals(types(outputs(fresh)))
        || !names(outputs(old)).equals(names(outputs(fresh)))) {
      throw needsDrop("cannot change the outputs of an existing procedure");
    }
    List<Parameter> after = inputs(fresh);
    List<Parameter> before = inputs(old);
    for (int i = 0; i < before.size(); i++) {
      Parameter was = before.get(i);
      if (!was.name().isEmpty() && !was.name().equals(after.get(i).name())) {
        throw needsDrop("cannot change name of input parameter \"" + was.name() + "\"");
      } else if (was.defaultValue() != null && after.get(i).defaultValue() == null) {
        throw needsDrop("cannot remove parameter defaults from an existing procedure");
      }
    }
  }

  private static List<Parameter> inputs(List<Parameter> parameters) {
    return parameters.stream().filter(Parameter::in).toList();
  }

  private static List<Parameter> outputs(List<Parameter> parameters) {
    return parameters.stream().filter(Parameter::out).toList();
  }

  private static List<String> names(List<Parameter> parameters) {
    return parameters.stream().map(Parameter::name).toList();
  }

  private static List<String> types(List<Parameter> parameters) {
    return parameters.stream().map(parameter -> parameter.type().name()).toList();
  }

  private static SqlError needsDrop(String message) {
    return invalid(message).hint("Use DROP PROCEDURE first.");
  }

  private static SqlError invalid(String message) {
    return SqlState.INVALID_FUNCTION_DEFINITION.error(message);
  }
}
