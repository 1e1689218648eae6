package org.weftdb.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest extends WithCommandLine {
  private static final String CLEAN =
      """
      id,full_name,price,sold
      1,"Zoë ""Z"", Ltd",1234.50,2025-04-03
      2,"two
      lines",,2025-04-13
      3,"",-0.25,
      """;

  @BeforeEach
  void createTable() {
    run("CREATE TABLE t (id int PRIMARY KEY, full_name text, price numeric(9,2), sold date)")
        .succeeded();
  }

  @Test
  void aFileMeansTheSameHoweverItWasSaved() {
    savedForms(CLEAN).forEach((form, bytes) -> assertImportsCleanRows(bytes));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ID;Full Name;PRICE;Sold\n1;\"Zoë \"\"Z\"\", Ltd\";1.234,50;03.04.2025\n2;\"two\nlines\";;13.04.2025\n3;\"\";-0,25;\n",
        "id\tfull_name\tprice\tsold\n1\tZoë \"Z\", Ltd\t1,234.50\t04/03/2025\n2\t\"two\nlines\"\t\t04/13/2025\n3\t\"\"\t-.25\t\n",
        "Sales, 2025\n\nsold,id,full_name,price,\n3/4/2025,1,\"Zoë \"\"Z\"\", Ltd\",\"1 234,5\",\n\n,,,,\n13/4/2025,2.0,\"two\nlines\",,\n,3,\"\",-0.25,\n",
        "sep=;\nid; full_name; price; sold\n1; \"Zoë \"\"Z\"\", Ltd\"; 1234.5; 2025-04-03\n2; \"two\nlines\"; ; 2025-04-13\n3; \"\"; -0.25; \n"
      })
  void aFileMeansTheSameHoweverItIsLaidOut(String text) {
    assertImportsCleanRows(text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          id,sold~1,2025-01-01~2,03/04/2025 => :3: => --date-order => dmy => 2,,,2025-04-03
          id,sold~1,03/04/25 => :2: => --date-order => mdy => 1,,,2025-03-04
          id;price~1;1.234 => :2: => --decimal => comma => 1,,1234.00,
          id,price~1,"1,234" => :2: => --decimal => point => 1,,1234.00,
          id~12.000 => :2: => --decimal => comma => 12000,,,
          id,price~1,1.234 => :2: => --decimal => comma => 1,,1234.00,
          id,sold~1,050324 => :2: => --date-order => dmy => 1,,,2024-03-05
          id,sold~1,050324 => :2: => --date-order => mdy => 1,,,2024-05-03
          id,sold~1,050324 => :2: => --date-order => ymd => 1,,,2005-03-24
          id,sold~1,24/03/05 => :2: => --date-order => ymd => 1,,,2024-03-05
          id,sold~1,05032024 => :2: => --date-order => dmy => 1,,,2024-03-05
          id,sold~1,5/3/4 => :2: => --date-order => dmy => 1,,,2004-03-05
          id,sold~1,05 / 03 / 2024 => :2: => --date-order => dmy => 1,,,2024-03-05
          id,sold~1,Tue 05/03/2024 => :2: => --date-order => dmy => 1,,,2024-03-05
          id,sold~1,10:30 05-03-2024 => :2: => --date-order => dmy => 1,,,2024-03-05
          1,a,2,2025-01-01 => :1: => --no-header => --raw => 1,a,2.00,2025-01-01
          7,x~id,full_name~1,a => :1: => --skip => 1 => 1,a,,
          """)
  void whatIsAmbiguousNamesTheOptionThatSettlesIt(
      String text, String line, String option, String value, String row) {
    importing(text).failedWith(line, option);
    assertThat(csv("SELECT count(*) FROM t")).isEqualTo("count\n0\n");
    importing(text, option, value).succeeded();
    assertThat(csv("TABLE t")).endsWith(row + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          id,full_name~1,"a~b"~~1,c => :5: ERROR 23505
          id,full_name~1,a~2,b,c => :3: expected 2 values, but there are 3
          id,full_name~1,a~2 => :3: expected 2 values, but there are 1
          id,full_name~1,a~2,"open~3,c => :3: a value in quotes
          id,ful_name~1,a => :1: the table has no column "ful_name"; perhaps you meant full_name
          id,price~1,12%~ => :2: ERROR 22P02
          id,price~1.5,1~ => :2: ERROR 22P02
          id,sold~1,13/01/2025~2,01/13/2025 => both orders
          id,sold~1,45356 => :2: "45356" in column sold is a number
          "id","full~name"~1,a~2 => :4: expected 2 values
          id,full_name~1,a~id,full_name => :3: this is a header
          """)
  void aBadRowIsNamedAndNothingIsImported(String text, String message) {
    importing(text).failedWith(message, "Nothing was imported");
    assertThat(csv("SELECT count(*) FROM t")).isEqualTo("count\n0\n");
  }

  @Test
  void aNegativeNumberCanBeWrittenAsInAccounts() {
    importing("id;price~1;(1.234,50)~2;7,25-").succeeded();
    assertThat(csv("SELECT price FROM t")).isEqualTo("price\n-1234.50\n-7.25\n");
  }

  @Test
  void aDateThatShowsItsYearIgnoresTheOrder() {
    importing("id,sold~1,20240305~2,2024/3/5~3,5 Mar 2024~4,05-Mar-24", "--date-order", "dmy")
        .succeeded();
    importing("id,sold~5,24-Mar-05~6,20240305", "--date-order", "ymd").succeeded();
    assertThat(csv("SELECT DISTINCT sold FROM t")).isEqualTo("sold\n2024-03-05\n");
  }

  @Test
  void withoutAHeaderTwoDelimitersThatFitAreRefused() {
    run("DROP TABLE t; CREATE TABLE t (name text, n numeric)").succeeded();
    importing("Ann;1,5~Bob;2,25", "--no-header").failedWith(":1:", "--delimiter");
    importing("Ann;1,5~Bob;2,25", "--no-header", "--delimiter", ";").succeeded();
    importing("Cy;3,5~Di;4", "--no-header").succeeded();
    importing("Ed; Jr,5", "--no-header").succeeded();
    assertThat(csv("TABLE t")).isEqualTo("name,n\nAnn,1.5\nBob,2.25\nCy,3.5\nDi,4\n\"Ed; Jr\",5\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void aHeadingCanRunOverLines(String rowEnd) {
    importing("Sales" + rowEnd + "\"Full~name\",id" + rowEnd + "a,1" + rowEnd).succeeded();
    assertThat(csv("TABLE t")).endsWith("sold\n1,a,,\n");
  }

  @Test
  void aGeneratedColumnIsComputedWhetherOrNotTheFileHasIt() {
    run("DROP TABLE t; CREATE TABLE t (v int, g int GENERATED ALWAYS AS (v * 2) STORED, w int)")
        .succeeded();
    assertThat(importing("v,g~1,9").succeeded().err()).contains("the table computes g");
    importing("2,4,5", "--no-header").succeeded();
    importing("3,7", "--no-header").succeeded();
    assertThat(csv("TABLE t")).isEqualTo("v,g,w\n1,2,\n2,4,5\n3,6,7\n");
  }

  @Test
  void anExportHoldsNoFormulaAndImportsAsItWas() throws IOException {
    run("INSERT INTO t (id, full_name, price) VALUES (1, '=1+1', -1), (2, '''@x', 0), (3, ' +1', 0), (4, 'a;=1', 0)")
        .succeeded();
    String before = csv("TABLE t");
    Path file = directory.resolve("t.csv");
    assertThat(weft("export", url, "TABLE t", "-o", file.toString()).succeeded().err())
        .contains("exported 4 rows");
    assertThat(Files.readString(file))
        .endsWith("1,'=1+1,-1.00,\n2,''@x,0.00,\n3,' +1,0.00,\n4,\"a;=1\",0.00,\n");
    run("DELETE FROM t").succeeded();
    weft("import", url, "T", file.toString()).succeeded();
    assertThat(csv("TABLE t")).isEqualTo(before);
  }

  @Test
  void aFailedExportChangesNothingAndLeavesNoFile() {
    String file = directory.resolve("t.csv").toString();
    weft("export", url, "INSERT INTO t VALUES (1) RETURNING id", "-o", file).failedWith("25006");
    weft("export", url, "SELECT 1 / (3000 - n) FROM generate_series(1, 3000) n", "-o", file)
        .failedWith("22012");
    assertThat(directory).isEmptyDirectory();
  }

  private void assertImportsCleanRows(byte[] file) {
    run("DELETE FROM t").succeeded();
    assertThat(weft(file, "import", url, "t", "-").succeeded().err()).contains("imported 3 rows");
    assertThat(csv("TABLE t")).isEqualTo(CLEAN);
  }

  private Ran importing(String text, String... options) {
    List<String> arguments = new ArrayList<>(List.of("import", url, "t", "-"));
    arguments.addAll(List.of(options));
    return weft(text.replace('~', '\n').getBytes(UTF_8), arguments.toArray(String[]::new));
  }
}
