package org.weftdb.sql.procedure;

import org.weftdb.sql.error.SqlState;

/** The names by which a body raises and catches errors. */
final class Conditions {
  /** PostgreSQL's names for whole classes, and for states that {@link SqlState} does not list. */
  private static final String MORE =
      """
      2200B=escape_character_conflict 22022=indicator_overflow
      22018=invalid_character_value_for_cast 22019=invalid_escape_character
      2200D=invalid_escape_octet 22P06=nonstandard_use_of_escape_character
      22010=invalid_indicator_parameter_value 2202H=invalid_tablesample_argument
      2202G=invalid_tablesample_repeat 2200C=invalid_use_of_escape_character
      2200G=most_specific_type_mismatch 22002=null_value_no_indicator_parameter
      22026=string_data_length_mismatch 22027=trim_error 22024=unterminated_c_string
      2200F=zero_length_character_string 22P01=floating_point_exception
      22P03=invalid_binary_representation 22P04=bad_copy_file_format
      22030=duplicate_json_object_key_value 22032=invalid_json_text
      22037=non_unique_keys_in_a_json_object 2203D=too_many_json_array_elements
      2203E=too_many_json_object_members 23000=integrity_constraint_violation
      23001=restrict_violation 23P01=exclusion_violation 25000=invalid_transaction_state
      25002=branch_transaction_already_active 25008=held_cursor_requires_same_isolation_level
      25003=inappropriate_access_mode_for_branch_transaction
      25004=inappropriate_isolation_level_for_branch_transaction
      25005=no_active_sql_transaction_for_branch_transaction
      25007=schema_and_data_statement_mixing_not_supported 25P02=in_failed_sql_transaction
      25P03=idle_in_transaction_session_timeout 28000=invalid_authorization_specification
      28P01=invalid_password 2B000=dependent_privilege_descriptors_still_exist
      3B000=savepoint_exception 3D000=invalid_catalog_name 40000=transaction_rollback
      40002=transaction_integrity_constraint_violation 40001=serialization_failure
      40003=statement_completion_unknown 40P01=deadlock_detected
      42000=syntax_error_or_access_rule_violation 42622=name_too_long 42P21=collation_mismatch
      42P22=indeterminate_collation 42P03=duplicate_cursor 42P04=duplicate_database
      42P05=duplicate_prepared_statement 42P08=ambiguous_parameter
      42P11=invalid_cursor_definition 42P12=invalid_database_definition
      42P14=invalid_prepared_statement_definition 42P15=invalid_schema_definition
      44000=with_check_option_violation 53000=insufficient_resources 53100=disk_full
      53300=too_many_connections 53400=configuration_limit_exceeded 55006=object_in_use
      55P04=unsafe_new_enum_value_usage 57000=operator_intervention 57014=query_canceled
      57P01=admin_shutdown 57P02=crash_shutdown 57P03=cannot_connect_now 57P04=database_dropped
      57P05=idle_session_timeout 58000=system_error 58030=io_error 58P01=undefined_file
      58P02=duplicate_file P0000=plpgsql_error XX000=internal_error XX002=index_corrupted
      """;

  private Conditions() {}

  /** Returns the SQLState of a condition's name. */
  static String codeOf(String name) {
    for (SqlState known : SqlState.values()) {
      if (known.name().equalsIgnoreCase(name)) {
        return known.code();
      }
    }
    for (String pair : MORE.split("\\s", -1)) {
      if (pair.endsWith("=" + name)) {
        return pair.substring(0, pair.indexOf('='));
      }
    }
    throw SqlState.UNDEFINED_OBJECT.error("unrecognized exception condition \"" + name + "\"");
  }
}
