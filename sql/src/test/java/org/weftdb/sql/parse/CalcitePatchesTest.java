package org.weftdb.sql.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import freemarker.cache.StringTemplateLoader;
import freemarker.core.StopException;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Makes the grammar as the build does, from templates that a later Calcite might have. */
class CalcitePatchesTest {
  private static final Path SOURCES = Path.of("src/main/grammar");
  private static final Path TEMPLATE = Path.of("target/calcite/codegen/templates/Parser.jj");

  @Test
  void theTemplateAsItIsGivesTheBuildsGrammar() throws Exception {
    assertThat(grammarFrom(Files.readString(TEMPLATE)))
        .isEqualTo(Files.readString(Path.of("target/grammar/Grammar.jj")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          SqlNode Having( => SqlNode HavingClause( => has 0 productions Having
          SqlNode Qualify( => SqlNode Having( => has 2 productions Having
          SqlCase.createSwitched => SqlCase.switched => CaseExpression has 0 matches, not 1
          <ROWS> ) <ONLY> => <ROWS> ) <ONLY> <ONLY> => FetchClause has 2 matches, not 1
          LOOKAHEAD(2) <COMMA> => LOOKAHEAD(3) <COMMA> => of LOOKAHEAD\\(2\\) <COMMA>
          ExprContext exprContext => Context context => of ,? ?ExprContext exprContext
          <OFFSET> { s.add(this); } => <OFFSET> => of \\b(s|\\w+Span)\\.add
          """)
  void aPatchThatNoLongerFitsStopsTheBuild(String was, String becomes, String complaint)
      throws IOException {
    String template = Files.readString(TEMPLATE);
    assertThat(template).contains(was);
    assertThatThrownBy(() -> grammarFrom(template.replace(was, becomes)))
        .isInstanceOf(StopException.class)
        .hasMessageContaining(complaint);
  }

  private static String grammarFrom(String template) throws IOException, TemplateException {
    StringTemplateLoader files = new StringTemplateLoader();
    files.putTemplate("@calcite/Parser.jj", template);

    try (Stream<Path> parts = Files.list(SOURCES)) {
      for (Path part : parts.toList()) {
        files.putTemplate("@parts/" + part.getFileName(), Files.readString(part));
      }
    }
    Configuration freemarker = new Configuration(Configuration.VERSION_2_3_34);
    freemarker.setTemplateLoader(files);
    freemarker.setLogTemplateExceptions(false);
    StringWriter grammar = new StringWriter();
    freemarker.getTemplate("@parts/parser.ftl").process(Map.of(), grammar);
    return grammar.toString();
  }
}
